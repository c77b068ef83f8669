import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const FLOORS = ['app', 'server', 'collab', 'compute'];
const WEB = ['react', 'react-dom', 'react-konva', 'konva', 'konva/*', 'next', 'next/*'];
const BACK_END = ['@prisma/*', '@trpc/*', 'node:http', 'node:https', 'node:net', '@/generated/prisma/*'];
const LUCIA = { group: ['lucia'], message: 'Lucia stays inside server/auth.' };
const PARENT = { group: ['../*'], message: 'Import from another folder by its @/ path.' };

const above = (...floors) => ({ group: floors.map((floor) => `@/${floor}/*`), message: 'Imports point down only.' });
const restrict = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [PARENT, ...patterns] }] },
});

export default defineConfig(
  globalIgnores(['dist', 'generated', '.next*', 'next-env.d.ts', 'test-results', 'playwright-report']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: [...FLOORS, 'training'].map((floor) => `${floor}/**/*.{ts,tsx}`),
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      ...importX.flatConfigs.typescript.settings,
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  restrict(['compute/**'], above('app', 'server', 'collab'), LUCIA, {
    group: [...WEB, ...BACK_END, 'yjs', 'y-*'],
    message: 'compute is functions over plain data.',
  }),
  restrict(['collab/**'], above('app', 'server'), LUCIA, {
    group: [...WEB, ...BACK_END, 'node:*'],
    message: 'collab runs in the browser and on the server alike.',
  }),
  restrict(['server/**'], above('app'), LUCIA),
  restrict(['server/auth/**'], above('app')),
  restrict(
    ['app/**'],
    LUCIA,
    { regex: '^@/server/(?!trpc/router$)', message: "app takes nothing from server but the router's type." },
    { regex: '^@/server/trpc/router$', allowTypeImports: true, message: 'Import the router as a type.' },
  ),
  { files: ['app/**'], ...reactHooks.configs.flat.recommended },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
