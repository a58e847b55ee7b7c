import { readFileSync } from 'node:fs';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url))).compilerOptions;

const shared = {
  testEnvironment: '<rootDir>/test/support/environment.cjs',
  moduleNameMapper: {
    // It is exported only to `import`.
    '^unpdf/pdfjs$': '<rootDir>/node_modules/unpdf/dist/pdfjs.mjs',
    '^playwright-core$': '<rootDir>/test/support/playwright.cjs',
    '^(.+\\.csv)\\?raw$': '$1',
    ...Object.fromEntries(
      Object.entries(paths).map(([alias, [target]]) => [
        `^${alias.replace('*', '(.*)')}$`,
        `<rootDir>/${target.replace('*', '$1')}`,
      ]),
    ),
  },
  modulePathIgnorePatterns: ['<rootDir>/.nx', '<rootDir>/dist'],
  transform: {
    '\\.csv$': '<rootDir>/tools/jest-text.cjs',
    '^.+\\.(m?js|tsx?)$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true, react: { runtime: 'automatic' } },
        },
      },
    ],
  },
  // These packages ship as ES modules only; swc turns them into CommonJS for Jest.
  transformIgnorePatterns: [
    '/node_modules/(?!.*(@nestjs|@noble|@formatjs|intl-messageformat|path-to-regexp|content-disposition|cookie|uuid|saxen|fontkit|restructure|unicode-\\w+|dfa|brotli|linebreak|png-js|pdfkit|@pdfmake)/)(?!.*\\.mjs$)',
  ],
};

const withPostgres = {
  ...shared,
  globalSetup: '<rootDir>/apps/api/test/support/start-postgres.ts',
  globalTeardown: '<rootDir>/apps/api/test/support/stop-postgres.ts',
};

// The install tests pack, which builds again, so they join the others only when given a tarball.
const withInstall = process.env.TEST_TARBALL !== undefined || process.argv.includes('install');

export default {
  testTimeout: 120_000,
  maxWorkers: 2,
  // A worker that holds nothing open still has its heap to free, which can outlast Jest's half second: see architecture.md.
  workerGracefulExitTimeout: 10_000,
  testSequencer: '<rootDir>/test/support/slowest-first.cjs',
  projects: [
    { ...shared, displayName: 'unit', testMatch: ['<rootDir>/{libs/*,apps/web,apps/library}/**/*.spec.ts'] },
    { ...withPostgres, displayName: 'api', testMatch: ['<rootDir>/apps/api/**/*.spec.ts'] },
    {
      ...withPostgres,
      displayName: 'system',
      testMatch: ['<rootDir>/test/journeys/*.spec.ts', '<rootDir>/test/*.spec.ts'],
    },
    ...(withInstall
      ? [{ ...shared, displayName: 'install', testMatch: ['<rootDir>/test/install/*.spec.ts'] }]
      : []),
  ],
};
