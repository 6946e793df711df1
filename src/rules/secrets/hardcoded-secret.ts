import { declarationsIn } from '../../model/declarations';
import { type Secret, secretsOf } from '../../source/secrets';
import { sha256Of } from '../../source/sha256';
import { contains, lastIndexStartingBy } from '../../source/span';
import { defineRule } from '../rule';

/** 16 bits: enough to notice another token, and nothing to find one by. */
const DIGEST_LENGTH = 4;
const HOST_AFTER_PASSWORD = /@([\w.-]{1,253})/y;

/** A person may have chosen a password, and a digest would help to guess it. So the baseline gets its URL's host. */
function variantOf(text: string, { kind, span }: Secret): string | undefined {
  HOST_AFTER_PASSWORD.lastIndex = span.end;
  if (kind === 'password') return HOST_AFTER_PASSWORD.exec(text)?.[1];
  // A key may be wrapped and indented anew.
  const characters = text.slice(span.start, span.end).replace(/\\n|\W/g, '');
  return sha256Of(characters).slice(0, DIGEST_LENGTH);
}

export const hardcodedSecret = defineRule({
  id: 'dockerlint/hardcoded-secret',
  name: 'hardcoded-secret',
  category: 'security',
  severity: 'error',
  summary: 'Keep tokens, private keys and passwords out of the file.',
  why: 'Whoever can read the repository or the image’s history has the secret, also after the line is removed. Comments and heredocs are searched too. Variables, placeholders such as `user:password@`, and documented example keys are left alone.',
  examples: {
    bad: 'RUN git clone https://deploy:tr0ub4dor@git.example.com/app.git',
    good: 'RUN --mount=type=ssh git clone git@git.example.com:app.git',
  },

  check({ dockerfile, steps, report }) {
    const secrets = secretsOf(dockerfile.file).filter(({ isPlaceholder }) => !isPlaceholder);
    const declarations = secrets.length > 0 ? steps('ARG', 'ENV').flatMap(declarationsIn) : [];
    for (const secret of secrets) {
      const { kind, span } = secret;
      const declaration = declarations[lastIndexStartingBy(declarations, span.start, (each) => each.span.start)];
      report({
        at: span,
        subject: declaration && contains(declaration.span, span) ? declaration.key.text : kind,
        variant: variantOf(dockerfile.file.text, secret),
        message: `Remove this ${kind} and revoke it. Pass secrets with \`RUN --mount=type=secret\`, or when the container starts.`,
      });
    }
  },
});
