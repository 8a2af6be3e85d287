import { defineConfig } from 'vitest/config';

/** A run of only these starts no Postgres. */
const PURE = ['test/{domain,language,files,practice}/**/*.test.ts'];

export default defineConfig({
  test: {
    // Loading Bolt and Prisma afresh for every file would double the run.
    isolate: false,
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    teardownTimeout: 60_000,
    expect: { poll: { timeout: 60_000 } },
    coverage: {
      include: ['src/**/*.ts'],
      exclude: ['src/db/generated/**'],
      reporter: ['text-summary', 'html'],
    },
    projects: [
      { extends: true, test: { name: 'pure', include: PURE } },
      {
        extends: true,
        test: {
          name: 'postgres',
          include: ['test/**/*.test.ts'],
          exclude: PURE,
          globalSetup: 'test/support/global-setup.ts',
        },
      },
    ],
  },
});
