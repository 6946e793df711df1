import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need buildah or pre-commit: `npm run test:platforms`.
    exclude: ['test/platforms/**'],
    globalSetup: 'test/support/bundle-once.ts',
    // Generous on purpose: no test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    // The default spares a core, which leaves one worker on a machine with two.
    maxWorkers: '100%',
  },
});
