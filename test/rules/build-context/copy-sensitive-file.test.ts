import { copySensitiveFile } from '../../../src/rules/build-context/copy-sensitive-file';
import { testRule } from '../../support/rule-tester';

const pem = (label: string) => `-----BEGIN ${label}-----\nAAAA\n-----END ${label}-----\n`;
const files = { '.env': 'DB_PASS=heron4kite', '.git/HEAD': '', 'tls/site.pem': pem('PRIVATE KEY'), 'src/main.py': '' };

const harmless = {
  '.env': 'PORT=80\nCACHE_KEY=a\nAPI_TOKEN=\n# DB_PASSWORD=a',
  'truststore.p12': '',
  '.env.development': 'DB_PASSWORD=heron4kite',
  '.env.example': 'PASSWORD=example',
  '.env.production': 'API_URL=/api\nTOKEN=',
  '.npmrc': '//registry.example.com/:_authToken=${NPM_TOKEN}',
  'ca.pem': pem('CERTIFICATE'),
  'apt.key': pem('PGP PUBLIC KEY BLOCK'),
  'id_rsa.pub': '',
  'venv/.env/pyvenv.cfg': '',
  'test/site.pem': pem('PRIVATE KEY'),
};

testRule(copySensitiveFile, {
  valid: [
    'COPY .env /',
    { code: 'COPY src /', files },
    { code: 'COPY . /harmless', files: harmless },
    { code: 'COPY . /ignored', files: { ...files, '.dockerignore': '.*\n**/*.pem\n!.git/HEAD' } },
    { code: 'COPY --exclude=.* --exclude=tls . /', files },
    { code: 'COPY --exclude=*.pem tls /', files },
    { code: 'FROM a AS build\nCOPY . /\nFROM b\nCOPY --from=build /out /', files },
  ],
  invalid: [
    { code: 'COPY . /', files, at: ['.', '.', '.'], subject: ['.env', '.git', 'tls/site.pem'], message: 'Add it to' },
    { code: 'COPY .env /', files: { '.env': 'A=1', '.gitignore': '.env' }, at: '.env', message: 'Mount it' },
    { code: 'FROM a AS base\nADD t*/ /\nFROM base', files, at: 't*/', subject: 'tls/site.pem' },
    {
      code: 'COPY . /nested',
      files: { 'api/.env': 'DB=pg://me:heron4kite@db/a', '.dockerignore': '.env' },
      at: '.',
      subject: 'api/.env',
    },
    { code: 'COPY . /again', files: { ...files, '.dockerignore': '*\n!tls/*' }, at: '.', subject: 'tls/site.pem' },
    {
      code: 'COPY home /',
      files: { 'home/.env.production': 'DB_PASSWORD=a', 'home/.npmrc': '_authToken=a', 'home/.ssh/id_rsa': '' },
      at: ['home', 'home', 'home'],
      subject: ['home/.env.production', 'home/.npmrc', 'home/.ssh/id_rsa'],
    },
  ],
});
