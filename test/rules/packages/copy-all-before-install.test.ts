import { copyAllBeforeInstall } from '../../../src/rules/packages/copy-all-before-install';
import { testRule } from '../../support/rule-tester';

testRule(copyAllBeforeInstall, {
  valid: [
    'COPY package.json .\nRUN npm ci\nCOPY . .',
    'COPY . .\nRUN npm run build',
    'COPY . .\nRUN pip install .',
    'COPY . .\nRUN go install ./cmd/a',
    'COPY --from=a . .\nRUN npm ci',
    'COPY uv.lock .\nRUN uv sync --no-install-project\nCOPY . .\nRUN uv sync',
    'FROM a\nCOPY . .\nFROM b\nRUN npm ci',
    'ONBUILD COPY . .\nONBUILD RUN npm ci',
    'WORKDIR /a\nCOPY patches patches\nRUN npm ci',
    'COPY package.json .\nCOPY scripts .\nRUN npm ci',
    'COPY requirements .\nRUN pip install -r base.txt',
    'COPY web .\nRUN apk add jq',
  ],
  invalid: [
    {
      code: 'COPY . .\nRUN npm ci\nRUN pip install -r a.txt',
      at: '.',
      subject: 'npm ci',
      message: /only `package.json`/,
    },
    { code: 'ADD ./ /src\nRUN go mod download', at: './', subject: 'go mod download' },
    { code: 'COPY . .\nRUN apk add jq', at: '.', message: /^Move this copy below `apk add`/ },
    { code: 'WORKDIR /a\nCOPY apps/web/ ./\nRUN npm ci', at: 'apps/web/' },
    { code: 'COPY api /api\nRUN cd /api && bundle install', at: 'api' },
  ],
});
