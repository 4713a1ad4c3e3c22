import { builtinModules } from 'node:module'
import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'
import { layers } from './build/layers.js'
import { noImportCycle } from './build/no-import-cycle.js'

const folders = (...names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})(/|$)`,
  message: 'This import runs against the direction in docs/architecture.md.',
})
const node = {
  regex: `^(node:.*|${builtinModules.join('|')})$|/disk(/|$)|/cli/`,
  message: 'Only app/cli, app/project/disk and main touch Node.',
}
const electron = { regex: '^electron(/|$)', message: 'Only main imports Electron.' }
const views = { regex: '^(vue|pinia|chart\\.js)(/|$)', message: 'Only renderer imports view libraries.' }
const allButMathjs = { regex: '^(?!\\.|mathjs(/|$))', message: 'calc imports only mathjs.' }

/** The parts of calc/. Each may import those before it. */
const CALC_LAYERS = [
  ['project', 'survey'],
  ['math', 'working'],
  ...['circuit', 'layout', 'ground', 'questions', 'power', 'rules', 'block', 'single-track', 'not-checked'],
  ...['verification', 'verify', 'explain', 'studies', 'field-work', 'edits', 'design', 'remedies', 'released'],
]

const forbid = (files, ...patterns) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

export default ts.config(
  { ignores: ['dist', 'out', 'release'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['{app,build,calc,main,renderer}/**/*.{ts,vue}'],
    ignores: ['**/*.test.ts'],
    plugins: { binario: { rules: { layers, 'no-import-cycle': noImportCycle } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'binario/no-import-cycle': 'error',
    },
  },
  { files: ['**/*.test.ts', 'tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  forbid(['calc/**'], folders('app', 'main', 'renderer', 'assets', 'build'), allButMathjs),
  {
    files: ['calc/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      'binario/layers': ['error', { folder: 'calc', order: CALC_LAYERS }],
      'no-restricted-globals': ['error', 'Date', 'Intl', 'document', 'window', 'process', 'performance'],
    },
  },
  forbid(['app/**'], folders('main', 'renderer', 'build'), node, electron, views),
  forbid(['app/cli/**', 'app/project/disk/**'], folders('main', 'renderer', 'build'), electron, views),
  forbid(['renderer/**'], folders('main', 'build'), node, electron),
  forbid(['main/**'], folders('calc', 'renderer', 'build'), views),
)
