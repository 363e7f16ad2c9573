import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { PURE_FOLDERS as PURE, TAG_FOLDERS } from './scripts/folders.mjs';

/** Each folder of `src/` may import from those before it, and from the `SHARED` modules. */
const FOLDERS = [...PURE, 'dom', ...TAG_FOLDERS, 'features'];
const SHARED = ['limits', 'tags', 'memoize', 'fingerprint', 'page-wide', 'signals', 'registry'];
const WITHOUT_PAGE = [...PURE, ...TAG_FOLDERS, 'features', 'standalone', 'pictures', 'publish'];
const TESTS = ['**/*.test.ts'];

const UNSAFE = {
  regex: '/directives/(unsafe-(html|svg|mathml)|style-map)',
  message: 'A strict Content-Security-Policy blocks it. Use templates, static styles or style.setProperty.',
};
const LIT = { regex: '^@?lit(-[a-z]+)?(/|$)', message: 'This code also runs without a DOM.' };
const NODE = { regex: '^node:', message: 'Only the command runs in Node alone.' };

const OTHER_TAG = {
  regex: '^\\.\\./(?!common/)[\\w-]+/',
  message: 'A tag can be deleted by itself. What two have in common goes into common/.',
};
const INSIDE_OTHER_FEATURE = {
  regex: '^\\.\\./[\\w-]+/(?!index\\.js)',
  message: 'A feature can be deleted by itself. Import only the index of another.',
};

const NOT_ASCII = {
  selector: 'Literal[regex.pattern=/[^ -~]/]',
  message:
    'Write it as an escape: bundlers leave it as it is, and it breaks on a page that declares no encoding.',
};
const WRITE_PAST_STORE = {
  selector: 'AssignmentExpression > MemberExpression.left[object.object.property.name="state"]',
  message: 'Only model/store/ changes an item. Use write() or one of its neighbours.',
};

/** Refuses every folder and top-level module of `src/` but the `allowed` ones. */
function only(allowed) {
  const others = (names) => names.filter((name) => !allowed.includes(name)).join('|');
  const folders = others([...FOLDERS, 'core', 'define', 'auto', 'publish', 'cli', 'embed']);
  const modules = others(['index', 'classes', 'static', 'standalone', 'pictures', 'types']);
  return {
    regex: `^(\\.\\./)+((${folders})/|(${modules})\\.js$)|^\\./(${folders})/`,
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
  globalIgnores(['dist/', 'site/', 'demo/built/', 'demo/manual/']),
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
  // Each has an interface of its name, for the properties whose accessors `BaseElement` makes.
  {
    files: ['src/**/{figure,companion,prose}-element.ts', 'src/children/*/element.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
    },
  },
  {
    files: TESTS,
    rules: { '@typescript-eslint/no-unused-expressions': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },

  {
    files: ['src/**'],
    ignores: TESTS,
    rules: { 'no-restricted-syntax': ['error', NOT_ASCII, WRITE_PAST_STORE] },
  },
  { files: ['src/model/store/**'], ignores: TESTS, rules: { 'no-restricted-syntax': ['error', NOT_ASCII] } },

  PURE.map((folder) => withoutDOM([`src/${folder}/**`], NODE, only(upTo(folder)))),
  withoutDOM([`src/{${SHARED}}.ts`], NODE, only([])),
  imports(['src/dom/**'], NODE, only(upTo('dom'))),
  TAG_FOLDERS.flatMap((folder) => [
    imports([`src/${folder}/*.ts`], NODE, only(upTo(folder))),
    imports([`src/${folder}/*/**`], NODE, only(upTo(folder)), OTHER_TAG),
  ]),
  withoutDOM(['src/figures/*/!(element).ts'], NODE, only([...PURE, 'figures']), OTHER_TAG),
  withoutDOM(['src/children/*/!(element).ts'], NODE, only([...PURE, 'children']), OTHER_TAG),
  imports(['src/features/*/*.ts'], NODE, only(FOLDERS), INSIDE_OTHER_FEATURE),
  withoutDOM(['src/features/*/headless.ts'], NODE, only(PURE), INSIDE_OTHER_FEATURE),
  withoutDOM(['src/features/*/*/**'], NODE, only(PURE)),
  withoutDOM(['src/{static,standalone,pictures}.ts', 'src/publish/**'], NODE, only(WITHOUT_PAGE)),
  withoutDOM(['src/cli/**'], only([...WITHOUT_PAGE, 'cli', 'static'])),
  imports(
    ['src/{core,define}/**', 'src/{index,classes,types,editing}.ts'],
    NODE,
    only([...FOLDERS, 'core', 'types']),
  ),
  imports(['demo/builder/**'], {
    regex: '/(src|dist)/',
    message: "The builder uses the package's public entry points alone.",
  }),
  imports(['src/auto/**'], NODE, only([...upTo('dom'), 'auto', 'index'])),
  imports(['src/embed/**'], NODE, only([...upTo('dom'), 'embed'])),
);
