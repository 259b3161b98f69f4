import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point inwards: `files` may not import anything that matches `regex`. */
const forbidImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  { ignores: ['dist', '.sibyl', 'src/**/generated', 'test/fixtures', '**/*.d.ts'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts', 'client/**/*.{ts,tsx}'],
    ignores: ['client/*.config.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/await-thenable': 'error',
    },
  },
  {
    files: ['client/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  forbidImports(
    ['src/engine/**'],
    '^node:|^@nestjs|^@prisma|^pg$|^socket\\.io|\\.\\./(formats|protocol|sale|rehearsal|server|cli|workers)/',
    'The engine is pure: it imports nothing from the layers around it.',
  ),
  forbidImports(
    ['src/formats/**', 'src/protocol/**', 'src/workers/**', 'src/bidder/**', 'client/**'],
    '^@nestjs|^@prisma|/(server|cli)/',
    'Only the server and the command line may import the server.',
  ),
  forbidImports(
    ['src/sale/**', 'src/rehearsal/**', 'src/practice/**'],
    '^node:(?!crypto$|util$)|^@nestjs|^@prisma|^pg$|^socket\\.io|/(server|cli|workers)/|\\./\\.\\./formats/',
    "A sale's rules are pure: they have no database, socket, file or server.",
  ),
  {
    files: ['src/engine/**', 'src/sale/**', 'src/rehearsal/**', 'src/practice/**'],
    rules: {
      'no-restricted-globals': ['error', 'performance', 'process', 'setTimeout', 'setInterval'],
      'no-restricted-syntax': [
        'error',
        {
          selector: [
            'NewExpression[callee.name="Date"][arguments.length=0]',
            'MemberExpression[object.name="Date"][property.name="now"]',
            'MemberExpression[object.name="Math"][property.name="random"]',
            'ImportDeclaration[source.value="node:crypto"] > [local.name!="createHash"].specifiers',
          ].join(),
          message: 'The time and all randomness come in as arguments.',
        },
      ],
    },
  },
);
