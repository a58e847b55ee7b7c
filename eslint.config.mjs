import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// Nx names one project's, which loads faster. For the whole workspace two large programs cost less than ten small ones.
const TSCONFIGS = process.env.LINT_TSCONFIG ?? ['tsconfig.server.json', 'apps/web/tsconfig.json'];
const TESTS = ['**/*.spec.ts', '**/test/**', 'test/**'];
const PURE = ['layer:tolerance', 'layer:quality', 'layer:standing'];
const SHARED = [...PURE, 'layer:messages', 'layer:contracts', 'layer:sketches'];

const boundaries = (allow = []) => ({
  '@nx/enforce-module-boundaries': [
    'error',
    {
      allow,
      checkDynamicDependenciesExceptions: ['@gearcheck/.*'],
      depConstraints: [
        {
          sourceTag: 'layer:tolerance',
          onlyDependOnLibsWithTags: [],
          allowedExternalImports: ['decimal.js'],
        },
        {
          sourceTag: 'layer:quality',
          onlyDependOnLibsWithTags: ['layer:tolerance'],
          allowedExternalImports: ['cephes'],
        },
        {
          sourceTag: 'layer:standing',
          onlyDependOnLibsWithTags: ['layer:tolerance'],
          allowedExternalImports: [],
        },
        { sourceTag: 'layer:messages', onlyDependOnLibsWithTags: PURE },
        { sourceTag: 'layer:contracts', onlyDependOnLibsWithTags: PURE, allowedExternalImports: ['zod'] },
        { sourceTag: 'layer:files', onlyDependOnLibsWithTags: PURE },
        {
          sourceTag: 'layer:sketches',
          onlyDependOnLibsWithTags: ['layer:tolerance', 'layer:messages'],
          allowedExternalImports: ['react', 'react-dom/server'],
        },
        {
          sourceTag: 'layer:library',
          onlyDependOnLibsWithTags: ['layer:tolerance', 'layer:messages'],
          allowedExternalImports: [],
        },
        { sourceTag: 'layer:web', onlyDependOnLibsWithTags: SHARED },
        { sourceTag: 'layer:server', onlyDependOnLibsWithTags: [...SHARED, 'layer:files'] },
      ],
    },
  ],
});

const forbid = (files, ...patterns) => ({
  files,
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});
const NO_GEARS = {
  regex: '^@gearcheck/tolerance/(spline|cylindrical|bevel|worm)$',
  message: 'Past the plan nothing knows about gears: work with characteristics.',
};
const features = readdirSync(new URL('apps/web/src/features', import.meta.url));
const noFolders = (folders, message) => ({ regex: `^(\\.\\./)+(${folders.join('|')})(/|$)`, message });

// Each folder of the API may import only those before it, so there is no cycle.
const API_FOLDERS =
  `platform audit health status settings users auth drawings parts tables ledger inspections attachments lots pieces
  gauges gauge-studies decisions reports overview sheets imports inbox exports documents app operations demo`.split(
    /\s+/,
  );
const unlisted = readdirSync(new URL('apps/api/src', import.meta.url)).filter(
  (name) => !name.includes('.') && !API_FOLDERS.includes(name),
);
if (unlisted.length > 0) throw new Error(`Give ${unlisted.join(', ')} a place in API_FOLDERS.`);

export default defineConfig(
  globalIgnores(['dist', '.nx', 'data', 'demo-data', '**/generated']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['apps/web/public/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['{apps,libs}/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.recommendedTypeChecked],
    plugins: { '@nx': nx },
    languageOptions: { parserOptions: { project: TSCONFIGS } },
    rules: {
      ...boundaries(),
      eqeqeq: 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'VariableDeclarator[id.type=ArrayPattern] > ArrayExpression.init:not(:has(> SpreadElement))',
          message: 'Declare one name at a time.',
        },
        {
          selector: ':matches(SpreadElement, JSXSpreadAttribute) > ObjectExpression',
          message: 'List these fields in place.',
        },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  // The command hosts the server in its own process.
  { files: ['apps/cli/src/**/*.ts'], ignores: TESTS, rules: boundaries(['@gearcheck/api']) },
  { files: ['{apps/web,libs/sketches}/src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  forbid(['libs/{tolerance,quality,standing,contracts,messages,sketches}/src/**'], {
    regex: '^node:',
    message: 'This library also runs in the browser and does no I/O.',
  }),
  forbid(['apps/api/src/**', 'libs/files/src/**'], NO_GEARS),
  ...API_FOLDERS.slice(0, -1).map((folder, index) =>
    forbid(
      [`apps/api/src/${folder}/**`],
      NO_GEARS,
      noFolders(
        API_FOLDERS.slice(index + 1),
        `${folder}/ may import only the folders before it in API_FOLDERS.`,
      ),
    ),
  ),
  ...features.map((feature) =>
    forbid(
      [`apps/web/src/features/${feature}/**`],
      NO_GEARS,
      noFolders(
        ['app', 'features', ...features.filter((other) => other !== feature)],
        'Features never import each other: compose them in app/ or move the piece to shared/.',
      ),
    ),
  ),
  forbid(
    ['apps/web/src/shared/**'],
    NO_GEARS,
    noFolders(['app', 'features'], 'shared/ sits below the features.'),
  ),
  forbid(['apps/web/src/families/**'], noFolders(['app', 'features'], 'families/ sits below the features.')),
  { files: TESTS, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
);
