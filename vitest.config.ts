import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,plugins,test}/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    // Only a guard against hanging: no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Loading the numerical libraries once a worker, not once a file, is most of the suite's speed.
    isolate: false,
    maxWorkers: '100%',
  },
});
