import { flagOf } from '../../dockerfile/nodes';
import { isRootName, runsAsRoot } from '../../image/accounts';
import type { ImageFile } from '../../image/files/file';
import { code } from '../../messages/wording';
import { isStep } from '../../model/model';
import { type Edit, insertAfter } from '../edits';
import { defineRule } from '../rule';
import { checksOf, type FindInCall, inEachCall, lineOf, relatedTo } from './breakage';
import { executedFileOf } from './executed-file';

/** Only where the instruction copies nothing else. */
function chmodFix({ cause, content, mode = 0 }: ImageFile): Edit | undefined {
  const step = cause?.step;
  if (!step || (mode & 0o111) !== 0 || !isStep(step, 'COPY', 'ADD')) return undefined;
  const { sources, heredocs, keyword } = step.instruction;
  const written = sources[0] && step.expand(sources[0]).shape.replace(/^\.?\//, '');
  const isItself =
    content === undefined ? written?.startsWith('http') : 'text' in content || content.path.endsWith(written ?? '');
  const isAlone = sources.length + heredocs.length === 1 && isItself;
  return isAlone && !flagOf(step.instruction, 'chmod') ? insertAfter(keyword, ' --chmod=755') : undefined;
}

const lacksBit: FindInCall = (call, { source }) => {
  const file = executedFileOf(call);
  if (file?.mode === undefined || !file.cause) return undefined;
  const { program } = call.command;
  const isOnlyRoots = (file.mode & 0o011) === 0 && isRootName(file.owner) && runsAsRoot(call.image) === 'no';
  if ((file.mode & 0o111) !== 0 && !isOnlyRoots) return undefined;

  const place = lineOf(file.cause, call.launch.at.file);
  const isCopied = file.cause.command === undefined;
  const inGit =
    file.content && 'path' in file.content
      ? `, or run ${code(`git update-index --chmod=+x ${file.content.path}`)}`
      : '';
  const cure = isCopied ? `Add \`--chmod=755\` on ${place}${inGit}.` : `Run \`chmod 755\` on it after ${place}.`;
  const fault = (file.mode & 0o111) === 0 ? 'is not executable' : 'is executable only for root';
  return {
    at: program,
    subject: program.shown,
    message: `${code(program.shown)} ${fault}. ${cure}`,
    related: relatedTo(file.cause, 'the file comes from here'),
    fix: file.cause.file === source.model.dockerfile.file ? chmodFix(file) : undefined,
  };
};

export const notExecutable = defineRule({
  id: 'dockerlint/not-executable',
  name: 'not-executable',
  category: 'reliability',
  severity: 'error',
  summary: 'Give a script its executable bit before it is run.',
  why:
    '`COPY` keeps a file’s mode, and heredocs and downloads have no executable bit. Running such a file fails with ' +
    '"permission denied". For a tracked file, git’s mode counts, so the verdict is the same on Windows.',
  examples: {
    bad: 'FROM alpine:3.21\nADD https://example.com/start.sh /start.sh\nCMD ["/start.sh"]',
    good: 'FROM alpine:3.21\nADD --chmod=755 https://example.com/start.sh /start.sh\nCMD ["/start.sh"]',
  },
  fixable: 'unsafe',
  fixTitle: 'Add `--chmod=755`',

  ...checksOf(inEachCall(lacksBit)),
});
