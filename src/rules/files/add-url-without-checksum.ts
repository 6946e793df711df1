import { flagOf } from '../../dockerfile/nodes';
import { runsLaterInStage } from '../../model/commands';
import { defineRule } from '../rule';

const DOWNLOAD = /^https?:\/\//i;

/** A git URL is pinned by its commit. GitHub's API is fetched on purpose, to end the cache when its answer changes. */
const NOT_A_FILE = /\.git([#?]|$)|^https:\/\/api\.github\.com\//;

const VERIFIERS = ['b2sum', 'cosign', 'gpg', 'gpgv', 'minisign', 'sha256sum', 'sha384sum', 'sha512sum', 'shasum'];

/** The same for every release of a file, and free of credentials. */
function withoutVersions(url: string): string {
  return url.replace(/(?<=\/\/)[^/]*@|[?#].*/g, '').replace(/(?<![a-z\d])v?\d+(\.\d+)+/gi, '*');
}

export const addUrlWithoutChecksum = defineRule({
  id: 'dockerlint/add-url-without-checksum',
  name: 'add-url-without-checksum',
  category: 'security',
  severity: 'info',
  summary: 'Give `ADD` the checksum of what it downloads.',
  why: 'Otherwise the build takes whatever the server sends. A stage that goes on to run `sha256sum`, `gpg` or the like is taken to check the file itself.',
  examples: {
    bad: 'ADD https://example.com/tool.tar.gz /tmp/',
    good: 'ADD --checksum=sha256:2c26b46b68ffc68ff99b453c1d30413413422d706483bfa0f98a5e886266e7ae \\\n    https://example.com/tool.tar.gz /tmp/',
  },

  check(context) {
    const unchecked = context.steps('ADD').filter(({ instruction }) => !flagOf(instruction, 'checksum'));
    if (unchecked.length === 0) return;
    const isVerifiedLater = runsLaterInStage(context.commands.named(...VERIFIERS));
    for (const { instruction, expand } of unchecked.filter((step) => !isVerifiedLater(step))) {
      for (const source of instruction.sources) {
        const { shape } = expand(source);
        if (!DOWNLOAD.test(shape) || NOT_A_FILE.test(shape)) continue;
        const how = instruction.sources.length > 1 ? 'Give this download an ADD of its own, with' : 'Add';
        context.report({
          at: source,
          subject: withoutVersions(source.text),
          message: `${how} \`--checksum=sha256:…\`: nothing checks what the server sends.`,
        });
      }
    }
  },
});
