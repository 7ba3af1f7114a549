import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LAYERS = [
  'problem',
  'checker',
  'solver',
  'formats',
  'exercises',
  'library',
  'worker',
  'cli',
  'store',
  'views',
  'lessons',
  'pages',
  'build',
];
const SOLVER_DESCRIPTIONS = '(methods|settings|setting-definitions|description)$';
const NODE = { regex: '^node:', message: 'Only the command may use Node.' };
const INTERFACE = {
  regex: '^(react|react-dom|zustand)($|/)',
  message: 'This layer has no interface.',
};

const CLIMBING = {
  regex: `^(\\.\\./){3}|^(\\.\\./)+(${LAYERS.join('|')})/`,
  message: 'Use a subpath import, such as #solver/….',
};

/** `layer` may import the `allowed` layers, and types alone from the `typesOnly` ones. */
function imports(layer, { allowed = [], typesOnly = [], also = [] }, files = [`src/${layer}/**`]) {
  const barred = LAYERS.filter((name) => ![layer, ...allowed, ...typesOnly].includes(name));
  const patterns = [
    CLIMBING,
    ...barred.map((name) => ({ regex: `^#${name}/`, message: `${layer} is not above ${name}.` })),
    ...typesOnly.map((name) => ({
      regex:
        `^#${name}/` +
        (['solver', 'exercises'].includes(name) ? `(?!(.*/)?${SOLVER_DESCRIPTIONS})` : ''),
      allowTypeImports: true,
      message: `${name} runs in the worker: the page takes only its types and descriptions.`,
    })),
    ...also,
  ];
  return { files, rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } };
}

const solver = (regex, message, files) =>
  imports(
    'solver',
    { allowed: ['problem', 'checker'], also: [NODE, INTERFACE, { regex, message }] },
    files,
  );
const RELAXATIONS = readdirSync(new URL('src/solver/relaxations', import.meta.url)).join('|');
const INSIDE_A_RELAXATION = `(^(\\.\\./)+|relaxations/)(${RELAXATIONS})/(?!(index|description|proof|judge/index)$)`;

/** The part of a lesson that runs in the worker. */
const FACTS = {
  regex: '(^|/)(facts$|solving/)',
  allowTypeImports: true,
  message: 'This runs in the worker: call it through calculationsOf.',
};

const page = (...above) => ({
  allowed: ['problem', 'formats', ...above],
  typesOnly: ['exercises', 'solver', 'worker'],
  also: [NODE, FACTS],
});

export default defineConfig(
  { ignores: ['dist', '.cache', '**/*.css', '**/*.mdx', '**/*.json'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'import-x': importX, 'react-hooks': reactHooks },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx'] })],
    },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  imports('problem', { also: [NODE, INTERFACE] }),
  imports('checker', {
    also: [{ regex: '^(?!\\./)', message: 'The checker stands alone.' }],
  }),
  solver('relaxations/', 'Shared machinery knows no relaxation by name.'),
  solver(INSIDE_A_RELAXATION, 'Build on a relaxation through its index.ts.', [
    'src/solver/{relaxations,methods}/**',
  ]),
  imports('formats', {
    allowed: ['problem'],
    typesOnly: ['checker', 'solver'],
    also: [NODE, INTERFACE],
  }),
  imports('exercises', { allowed: ['problem', 'solver', 'formats'], also: [NODE, INTERFACE] }),
  imports('library', {
    allowed: ['problem', 'checker', 'solver', 'formats'],
    also: [NODE, INTERFACE],
  }),
  imports('worker', {
    allowed: ['exercises', 'problem', 'checker', 'solver', 'formats', 'library'],
    also: [NODE, INTERFACE],
  }),
  imports('cli', {
    allowed: ['exercises', 'problem', 'solver', 'formats', 'library'],
    also: [INTERFACE],
  }),
  imports('store', page()),
  imports('views', page('store')),
  imports('lessons', page('store', 'views')),
  imports('lessons', { allowed: ['problem', 'solver', 'worker'], also: [NODE, INTERFACE] }, [
    'src/lessons/*/facts.ts',
    'src/lessons/*/solving/**',
  ]),
  imports('pages', page('store', 'views', 'lessons')),
  {
    files: ['src/{exercises,solver,problem}/**', 'src/lessons/other-problems/solving/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Date', 'performance'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'A run must be replayable: use a seed.' },
      ],
    },
  },
);
