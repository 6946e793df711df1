import { pointlessCommand } from '../../../src/rules/commands/pointless-command';
import { testRule } from '../../support/rule-tester';

testRule(pointlessCommand, {
  valid: [
    'RUN apt-get install -y vim',
    'RUN vim +PlugInstall +qall',
    'RUN ssh -V',
    'RUN --mount=type=ssh ssh git@example.com',
    'RUN daemon & seed; kill $!',
    'RUN service mysql start && mysql < seed.sql',
    'RUN kill -l',
    'RUN mount > /mounts',
  ],
  invalid: [
    { code: 'RUN make && service nginx start', at: 'service', message: /ends with the RUN/ },
    { code: 'RUN top; free -m', at: ['top', 'free'] },
    { code: 'RUN mount -a', at: 'mount' },
  ],
});
