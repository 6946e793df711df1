import { execFormVariable } from '../../../src/rules/runtime/exec-form-variable';
import { testRule } from '../../support/rule-tester';

const behindScript = (script: string) => ({
  code: 'COPY app /app/\nENTRYPOINT ["/app/start.sh"]\nCMD ["serve", "$PORT"]',
  files: { 'app/start.sh': `#!/bin/bash\n${script}\n` },
});

testRule(execFormVariable, {
  valid: [
    'CMD serve $PORT',
    'CMD ["sh", "-c", "serve $PORT"]',
    'CMD ["tini", "--", "/bin/bash", "-c", "serve $PORT"]',
    'CMD ["serve $PORT"]\nENTRYPOINT ["sh", "-c"]',
    'CMD ["powershell.exe", "echo $PSHOME"]',
    'CMD ["proxy", "--log", "$host $1 $$HOME"]',
    'RUN ["php", "-r", "echo $_ENV;"]',
    'CMD ["java", "-jar", "a.jar", "--server.port=${PORT}"]',
    behindScript('eval exec "$@"'),
    behindScript('exec sh -c "$*"'),
    behindScript('if [[ $2 == "\\$PORT" ]]; then set -- "$1" "$PORT"; fi\nexec "$@"'),
  ],
  invalid: [
    { ...behindScript('PORT=${PORT:-80}\neval "$(ssh-agent)"\nexec "$@"'), at: '$PORT' },
    {
      code: 'CMD ["serve", "--port=$PORT", "${HOST:-any}"]',
      at: ['$PORT', '${HOST:-any}'],
      subject: ['CMD PORT', 'CMD HOST'],
    },
    { code: 'ARG name=a\nENTRYPOINT ["/srv/$name"]', at: '$name' },
    { code: 'ENTRYPOINT ["java", "$JAVA_OPTS", "-jar", "a.jar"]', at: '$JAVA_OPTS' },
    { code: 'HEALTHCHECK CMD ["curl", "localhost:${PORT}"]', at: '${PORT}' },
  ],
});
