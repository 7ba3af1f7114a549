import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LAYERS = [
  'problem',
  'solver',
  'formats',
  'worker',
  'cli',
  'store',
  'views',
  'pages',
  'build',
];
const SOLVER_DESCRIPTIONS = '(methods|settings|setting-definitions|description)$';
const NODE = { regex: '^node:', message: 'Only the command may use Node.' };
const INTERFACE = {
  regex: '^(react|react-dom|zustand)($|/)',
  message: 'This layer has no interface.',
};

/** `layer` may import the `allowed` layers, and types alone from the `typesOnly` ones. */
function imports(layer, { allowed = [], typesOnly = [], also = [] }) {
  const folder = (name) => `^(\\.\\./)+${name}/`;
  const barred = LAYERS.filter((name) => ![layer, ...allowed, ...typesOnly].includes(name));
  const patterns = [
    ...barred.map((name) => ({ regex: folder(name), message: `${layer} is not above ${name}.` })),
    ...typesOnly.map((name) => ({
      regex: folder(name) + (name === 'solver' ? `(?!(.*/)?${SOLVER_DESCRIPTIONS})` : ''),
      allowTypeImports: true,
      message: `${name} runs in the worker: the page takes only its types and descriptions.`,
    })),
    ...also,
  ];
  return {
    files: [`src/${layer}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

const page = (...above) => ({
  allowed: ['problem', 'formats', ...above],
  typesOnly: ['solver', 'worker'],
  also: [NODE],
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
  imports('solver', { allowed: ['problem'], also: [NODE, INTERFACE] }),
  imports('formats', { allowed: ['problem'], typesOnly: ['solver'], also: [NODE, INTERFACE] }),
  imports('worker', { allowed: ['problem', 'solver', 'formats'], also: [NODE, INTERFACE] }),
  imports('cli', { allowed: ['problem', 'solver', 'formats'], also: [INTERFACE] }),
  imports('store', page()),
  imports('views', page('store')),
  imports('pages', page('store', 'views')),
  {
    files: ['src/{solver,problem}/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'Date', 'performance'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'A run must be replayable: use a seed.' },
      ],
    },
  },
);
