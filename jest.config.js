const { availableParallelism } = require('node:os');

module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts', '**/*.steps.ts'],
  // These need Chromium or Python, and have commands of their own.
  testPathIgnorePatterns: ['<rootDir>/test/browser/', '<rootDir>/test/deploy/'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1', '^music-metadata$': '<rootDir>/test/support/music-metadata.js' },
  globalSetup: '<rootDir>/test/support/fresh-build.js',
  setupFiles: ['<rootDir>/test/support/offline.ts', '<rootDir>/test/support/unhurried.ts'],
  // Jest would leave one core idle, which on a small machine is half of them.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  // A global is slow to look up in Jest's sandbox, and matching a misheard name needs this one often.
  sandboxInjectedGlobals: ['Math'],
  testTimeout: 120_000,
};
