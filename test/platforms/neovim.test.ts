import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { shop } from '../lsp/shop';
import { bundleFolder } from '../support/process';
import { scratchFolder } from '../support/scratch';

/** A Lua error still exits with 0, so each step prints what it saw. */
const SESSION = `
vim.cmd('edit Dockerfile')
local dockerfile = vim.api.nvim_get_current_buf()

local function say(...)
  io.stdout:write(table.concat({ ... }, ' '), '\\n')
end
local function finding(code)
  return vim.tbl_filter(function(each) return each.code == code end, vim.diagnostic.get(dockerfile))[1]
end
local function await(code, is_wanted)
  assert(vim.wait(60000, function() return (finding(code) ~= nil) == is_wanted end), code)
  return finding(code)
end
local function ask(method, params)
  return select(2, next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 60000))).result
end

local casing = await('buildkit/FromAsCasing', true)
say('found', casing.lnum + 1, casing.col + 1)

vim.api.nvim_win_set_cursor(0, { casing.lnum + 1, casing.col })
local params = vim.lsp.util.make_range_params(0, 'utf-16')
params.context = { diagnostics = {} }
vim.lsp.util.apply_workspace_edit(ask('codeAction', params)[1].edit, 'utf-16')
await('buildkit/FromAsCasing', false)
say('fixed', vim.api.nvim_get_current_line())

vim.cmd('split compose.yaml')
vim.cmd([[silent %s/'13'/latest/]])
say('unsaved', await('hadolint/DL3007', true).message:match('%[.*%]'))

vim.fn.search('target: \\\\zsapp')
say('definition', ask('definition', vim.lsp.util.make_position_params(0, 'utf-16'))[1].range.start.line + 1)

vim.fn.writefile({ 'rules: { DL3007: off }' }, '.dockerlint.yaml')
await('hadolint/DL3007', false)
say('reloaded')
`;

test('Neovim, set up as the manual says, shows and fixes findings', () => {
  const home = scratchFolder({
    'init.lua': /^```lua\n(.*?)^```/ms.exec(readFileSync('docs/editors.md', 'utf8'))![1]!,
    'session.lua': SESSION,
    dockerlint: `#!/bin/sh\nexec '${process.execPath}' '${join(bundleFolder(), 'cli.js')}' "$@"\n`,
  });
  chmodSync(join(home, 'dockerlint'), 0o755);
  const args = ['--headless', '-n', '-i', 'NONE', '-u', join(home, 'init.lua')];
  const { stdout, stderr, error } = spawnSync('nvim', [...args, '-c', `luafile ${home}/session.lua`, '-c', 'qa!'], {
    cwd: shop(),
    env: { HOME: home, PATH: home + delimiter + process.env.PATH },
    encoding: 'utf8',
  });
  expect(error).toBeUndefined();
  expect(stdout.trimEnd().split('\n'), stderr).toEqual([
    'found 7 11',
    'fixed FROM base AS app',
    'unsaved [compose: api]',
    'definition 7',
    'reloaded',
  ]);
});
