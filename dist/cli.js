#!/usr/bin/env node
if (parseInt(process.versions.node, 10) < 18) {
  console.error('dockerlint: This is Node ' + process.versions.node + '. Use Node 18 or later, or in pre-commit give the hook `language_version: 22.11.0`.');
  process.exit(2);
}
require('./lib/launcher.js').launch(require.resolve('./lib/index.js'), 'b7b3494695103a49');
