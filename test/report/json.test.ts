import { expect, test } from 'vitest';
import { render } from '../../src/report/formats';
import { build, fileOf, resultOf, RULE, violationOf } from './results';

test('has the fields that scripts depend on, and lists clean files too', () => {
  const region = { line: 2, column: 5, endLine: 2, endColumn: 9 };
  const fix = { safety: 'unsafe', edits: [{ ...region, text: '' }] } as const;
  const score = { value: 91, grade: 'A' };
  const flawed = { ...fileOf('api/Dockerfile', [violationOf({ invocations: [build('bake', 'api')], fix })]), score };
  const result = resultOf([flawed, fileOf('web/Dockerfile', [])], { score, debt: new Map([[RULE.id, 3]]) });
  expect(JSON.parse(render('json', result))).toStrictEqual({
    version: 1,
    files: [
      {
        file: 'api/Dockerfile',
        kind: 'dockerfile',
        score,
        violations: [
          {
            rule: 'hadolint/DL3004',
            name: 'no-sudo',
            severity: 'warning',
            message: 'Drop `sudo`.',
            ...region,
            fingerprint: 'f1',
            invocations: [{ kind: 'bake', file: 'builds', name: 'api' }],
            subjects: ['sudo'],
            related: [],
            relatedLocations: [],
            snippet: 'RUN sudo make',
            url: expect.stringMatching(/hadolint\.md#dl3004$/),
            fix,
          },
        ],
      },
      { file: 'web/Dockerfile', kind: 'dockerfile', violations: [] },
    ],
    summary: {
      total: 1,
      bySeverity: { error: 0, warning: 1, info: 0, style: 0 },
      baselined: 3,
      preexisting: 0,
      suppressed: 0,
      stale: 0,
      fixed: 0,
    },
    score,
    debt: { 'hadolint/DL3004': 3 },
    stale: [],
    origins: [],
    skipped: [],
    failures: [],
    warnings: [],
    files_scanned: 2,
    invocations_scanned: 2,
  });
});
