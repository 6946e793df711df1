import { accidentalRedirect } from '../../../src/rules/mistakes/accidental-redirect';
import { doubleDollar } from '../../../src/rules/mistakes/double-dollar';
import { execFormShellSyntax } from '../../../src/rules/mistakes/exec-form-shell-syntax';
import { listensOnLoopback } from '../../../src/rules/mistakes/listens-on-loopback';
import { lostShellState } from '../../../src/rules/mistakes/lost-shell-state';
import { trailingComment } from '../../../src/rules/mistakes/trailing-comment';
import { testRule } from '../../support/rule-tester';

testRule(execFormShellSyntax, {
  valid: [
    'CMD ["sh", "-c", "a && b"]',
    'CMD ["/opt/my app/run"]',
    'RUN ["find", "/", "-exec", "ls", "{}", ";"]',
    'CMD ["java", "-cp", "lib/*", "Main"]',
    'ENTRYPOINT ["/run.sh"]\nCMD ["serve --fast"]',
    'FROM example.com/base:1\nCMD ["serve --fast"]',
  ],
  invalid: [
    { code: 'CMD ["tail -f", "/dev/null"]', at: 'tail -f', fixed: 'CMD ["tail", "-f", "/dev/null"]' },
    { code: 'RUN ["/usr/bin/make all | tee log"]', at: '/usr/bin/make all | tee log', fixed: null },
    { code: 'ENTRYPOINT ["app", ">", "/log"]', at: '>', subject: 'ENTRYPOINT >', fixed: null },
    { code: 'CMD ["java", "-jar", "/app/*.jar"]', at: '/app/*.jar', fixed: null },
    { code: 'CMD ["MODE=live", "app"]', at: 'MODE=live', fixed: null },
  ],
});

testRule(trailingComment, {
  valid: ['COPY #draft# /tmp/', 'RUN ls # list', 'ENV COLOUR #fff', 'ENV NOTE "see # 4"', 'WORKDIR /src/c#'],
  invalid: [
    { code: 'COPY a /etc/  # config', at: '# config', fixed: '# config\nCOPY a /etc/' },
    { code: '  USER app #no root', at: '#no root', fixed: '  #no root\n  USER app' },
    { code: 'ENV TZ UTC # zone', at: '# zone', message: /part of the value/, fixed: '# zone\nENV TZ UTC' },
  ],
});

testRule(doubleDollar, {
  valid: ['RUN echo $$ > /pid', 'RUN mkdir /tmp/$$x /tmp/a.$$_1', "RUN echo 'x: $$HOME' > Makefile"],
  invalid: [
    { code: 'CMD serve "$${PORT}"', at: '$$', subject: 'PORT', fixed: 'CMD serve "${PORT}"' },
    { code: 'CMD ["sh", "-c", "serve $$PORT"]', at: '$$', fixed: 'CMD ["sh", "-c", "serve $PORT"]' },
  ],
});

testRule(accidentalRedirect, {
  valid: ['RUN pip install "a>=1" > /dev/null', 'RUN pip install a 2>1', 'RUN echo a>1'],
  invalid: [
    {
      code: 'RUN pip install a>=1.2,<2 b c>3',
      at: ['a>=1.2,<2', 'c>3'],
      fixed: "RUN pip install 'a>=1.2,<2' b 'c>3'",
    },
    { code: 'RUN conda install numpy >= 2', at: 'numpy >=', fixed: null },
  ],
});

testRule(lostShellState, {
  valid: [
    'RUN cd /src\nWORKDIR /src\nRUN ./configure',
    'RUN cd /src\nRUN cd /src && ./configure',
    'RUN cd /src\nRUN ls /etc',
    'RUN export MODE=live\nENV MODE=live\nRUN echo "$MODE"',
    'RUN . /venv/bin/activate\nRUN /venv/bin/pip install a',
    'RUN . /venv/bin/activate\nENV PATH=/venv/bin:$PATH\nRUN pip install a',
  ],
  invalid: [
    { code: 'RUN cd /src\nRUN ls\nRUN make', at: 'cd /src', message: /`make` on line 4 .* `WORKDIR \/src`/ },
    { code: 'RUN export MODE=live\nRUN echo "${MODE}"', at: 'export MODE=live', subject: 'MODE' },
    { code: 'RUN export PATH=/go/bin:$PATH\nRUN go version', at: 'export PATH=/go/bin:$PATH' },
    { code: 'RUN . /venv/bin/activate\nRUN pip install a', at: '. /venv/bin/activate' },
  ],
});

const serving = (port: number, command: string) => `FROM python:3.13\nEXPOSE ${port}\nCMD ${command}`;

testRule(listensOnLoopback, {
  valid: [
    serving(80, 'nginx && uvicorn shop:app'),
    serving(8000, 'gunicorn shop:app'),
    serving(8000, 'python manage.py runserver 0:8000'),
    `${serving(5000, 'flask run')}\nENV FLASK_RUN_HOST=0.0.0.0`,
  ],
  invalid: [
    { code: serving(81, '["uvicorn", "shop:app", "--port=81"]'), at: 'uvicorn', message: /`--host 0.0.0.0`/ },
    { code: serving(90, 'gunicorn -b localhost:90 shop:app'), at: 'localhost:90', message: /`--bind 0.0.0.0:90`/ },
    { code: serving(8000, 'python manage.py runserver'), at: 'python', message: /`runserver 0.0.0.0:8000`/ },
  ],
});
