import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each folder of `src/` may import from those before it, and from `strings.ts` and `limits.ts`. */
const PURE = ['geometry', 'notation', 'scene', 'figures', 'companions'];
const FOLDERS = [...PURE, 'controllers', 'elements', 'define'];
const SHARED = ['strings', 'limits'];
const TESTS = ['**/*.test.ts', 'src/testing/**'];

const UNSAFE = {
  regex: '/directives/(unsafe-(html|svg|mathml)|style-map)',
  message: 'A strict Content-Security-Policy blocks it. Use templates, static styles or style.setProperty.',
};
const LIT = { regex: '^@?lit(-[a-z]+)?(/|$)', message: 'Lit belongs in controllers/ and elements/.' };
const NODE = { regex: '^node:', message: 'Only the command runs in Node alone.' };

/** Refuses every folder and top-level module of `src/` but the `allowed` ones. */
function only(allowed) {
  const others = (names) => names.filter((name) => !allowed.includes(name)).join('|');
  const folders = others([...FOLDERS, 'cli', 'embed', 'testing']);
  const modules = others(['index', 'classes', 'static', 'types']);
  return {
    regex: `^(\\.\\.?/)+((${folders})/|(${modules})\\.js$)`,
    message: `Imports go one way. This file may use: ${[...allowed, ...SHARED].join(', ')}.`,
  };
}

const upTo = (folder) => FOLDERS.slice(0, FOLDERS.indexOf(folder) + 1);

/** What only a page has. Node's own `navigator` and storage are no use to pure code either. */
const DOM_GLOBALS = [
  ...Object.keys(globals.browser).filter((name) => !(name in globals['shared-node-browser'])),
  ...['navigator', 'localStorage', 'sessionStorage', 'globalThis'],
].map((name) => ({ name, message: 'This code also runs without a DOM.' }));

const imports = (files, ...patterns) => ({
  files,
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns: [UNSAFE, ...patterns] }] },
});

const withoutDOM = (files, ...patterns) => [
  imports(files, LIT, ...patterns),
  { files, ignores: TESTS, rules: { 'no-restricted-globals': ['error', ...DOM_GLOBALS] } },
];

export default defineConfig(
  globalIgnores(['dist/']),
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-var': 'error',
      'prefer-const': ['error', { destructuring: 'all' }],
      'no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'no-restricted-imports': ['error', { patterns: [UNSAFE] }],
    },
  },
  { files: ['**/*.{js,mjs}'], ignores: ['demo/**'], languageOptions: { globals: globals.node } },
  // Tests and benchmarks hold functions that run in a page.
  { files: ['{demo,test,bench}/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.recommended, lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    settings: { wc: { elementBaseClasses: ['LitElement'] } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: TESTS,
    rules: { '@typescript-eslint/no-unused-expressions': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },

  {
    files: ['src/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal[regex.pattern=/[^ -~]/]',
          message:
            'Write it as an escape: bundlers leave it as it is, and it breaks on a page that declares no encoding.',
        },
      ],
    },
  },

  PURE.map((folder) => withoutDOM([`src/${folder}/**`], NODE, only(upTo(folder)))),
  withoutDOM(['src/{strings,limits}.ts'], NODE, only([])),
  withoutDOM(['src/static.ts'], NODE, only(PURE)),
  withoutDOM(['src/cli/**'], only([...PURE, 'cli', 'static'])),
  imports(['src/controllers/**'], NODE, only(upTo('controllers'))),
  imports(['src/elements/**', 'src/{classes,types}.ts'], NODE, only([...upTo('elements'), 'types'])),
  imports(['src/define/**', 'src/index.ts'], NODE, only([...FOLDERS, 'types'])),
  imports(['src/embed/**'], NODE, only([...upTo('controllers'), 'embed'])),
);
