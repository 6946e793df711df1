import { code } from '../../messages/wording';
import type { Command, Redirect } from '../../shell/command';
import { packageOperationOf } from '../../shell/package-operation';
import type { Span } from '../../source/span';
import { insertAfter, insertBefore } from '../edits';
import { defineRule } from '../rule';

const OTHER_INSTALLS =
  /^(?:(?:conda|mamba|micromamba|pipx|pipenv) (?:install|create)|(?:poetry|uv|pdm) add|composer require)$/;

function installsPackages(command: Command): boolean {
  const verb = `${command.name} ${command.subcommand?.text ?? ''}`;
  return packageOperationOf(command)?.action === 'install' || OTHER_INSTALLS.test(verb);
}

/** `>=4.8` and `<2`, but not `2>1`. */
function isVersionBound({ operator, descriptor, target }: Redirect): boolean {
  return /^[<>]$/.test(operator) && descriptor === undefined && /^(?:=|v?\d[\d.*]*(?:$|,|[a-z]+\d))/.test(target.text);
}

/** Each package with the bounds that follow it. */
function requirementsOf({ args, setting }: Command): { name: string; span: Span; bounds: Redirect[] }[] {
  const bounds = setting.redirects.filter(isVersionBound);
  return args.flatMap((argument, index) => {
    const next = args[index + 1]?.span.start ?? Infinity;
    const own = bounds.filter(({ target }) => argument.span.end <= target.span.start && target.span.start < next);
    const end = own.at(-1)?.target.span.end;
    return end === undefined ? [] : { name: argument.shown, span: { start: argument.span.start, end }, bounds: own };
  });
}

export const accidentalRedirect = defineRule({
  id: 'dockerlint/accidental-redirect',
  name: 'accidental-redirect',
  category: 'reliability',
  severity: 'error',
  summary: 'Quote a package whose version has `>` or `<`.',
  why: 'The shell takes them for redirections. With `>=4.8` any version is installed, and the output goes into a file called `=4.8`. With `<5` the command fails, since there is no file `5` to read.',
  examples: { bad: 'FROM python:3.13\nRUN pip install django<6', good: "FROM python:3.13\nRUN pip install 'django<6'" },
  fixable: 'unsafe',
  fixTitle: 'Quote the requirement',

  check({ dockerfile: { file }, commands, image, report }) {
    for (const { command } of commands.all) {
      if (!command.setting.redirects.some(isVersionBound) || !installsPackages(command)) continue;
      for (const { name, span, bounds } of requirementsOf(command)) {
        const reads = bounds.some(({ operator }) => operator === '<');
        const outcome = reads ? 'tries to read a file' : 'writes a file, and any version is installed';
        const isPlain = /^[\w.,*@/<>=![\]-]+$/.test(file.slice(span)) && !command.setting.wrapper?.name.endsWith('sh');
        report({
          at: span,
          subject: name,
          message: `Put ${code(file.slice(span))} in quotes: the shell takes it for a redirection, and ${outcome}.`,
          fix: isPlain ? [insertBefore(span, "'"), insertAfter(span, "'")] : undefined,
          isUncertain: !reads || image.callOf(command)?.isFatal !== true,
        });
      }
    }
  },
});
