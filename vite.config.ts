import { readFileSync } from 'node:fs';
import mdx from '@mdx-js/rollup';
import react from '@vitejs/plugin-react';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { parseAst, runnerImport, type Plugin, type UserConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig } from 'vitest/config';
import { keepNamesWhole } from './src/build/unbroken-names.ts';

/** In the page itself, since a static host may not let anyone set headers. KaTeX and Radix need inline styles. */
const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
].join('; ');

const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
    ),
};

/** KaTeX offers each font in three formats, and every browser that runs the app reads the first. */
const onlyWoff2: Plugin = {
  name: 'only-woff2',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('katex.min.css')
      ? code.replace(/,url\([^)]+\.(woff|ttf)\) format\([^)]+\)/g, '')
      : null,
};

/** Lets a lesson's prose say `{facts.optimum}`, where MDX alone would need `{props.facts.optimum}`. */
const factsInScope = () => (program) => {
  const content = program.body.find((node) => node.id?.name === '_createMdxContent');
  content.body.body.unshift(...parseAst('const { facts } = props;').body);
};

const openingFormula: Plugin = {
  name: 'opening-formula',
  resolveId: (id) => (id === 'virtual:opening-formula' ? `\0${id}` : null),
  async load(id) {
    if (id !== '\0virtual:opening-formula') return null;
    const { module } = await runnerImport('./src/build/opening-formula.ts');
    return `export default ${JSON.stringify(module.OPENING_FORMULA)};`;
  },
};

const offline = VitePWA({
  // A new release waits, so that an open tab keeps the files that it was built with.
  registerType: 'prompt',
  injectRegister: false,
  manifest: false,
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,woff2,json}'],
    ignoreURLParametersMatching: [/./],
    navigateFallback: null,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    // HiGHS is larger than all the rest, so it is no part of the first download.
    runtimeCaching: [
      {
        urlPattern: /\.wasm$/,
        handler: 'CacheFirst',
        options: { cacheName: 'tourbound-highs', expiration: { maxEntries: 2 } },
      },
      // A tab that declined this release asks for the files of its own: see pages/shell/offline.ts.
      {
        urlPattern: /\/assets\//,
        handler: async ({ request }) =>
          (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
      },
    ],
  },
});

const checks = { pluginTimings: false };
const license = { fileName: 'third-party-licences.md' };

const declarations: Plugin = {
  name: 'declarations',
  generateBundle() {
    const source = readFileSync('src/library/api.d.ts');
    this.emitFile({ type: 'asset', fileName: 'index.d.ts', source });
  },
};

/** One build for Node and for bundlers, so it takes the forms of its libraries that need neither. */
const library: UserConfig = {
  plugins: [declarations],
  build: {
    outDir: 'dist/library',
    copyPublicDir: false,
    minify: false,
    license,
    lib: { entry: 'src/library/index.ts', formats: ['es'], fileName: 'index' },
    rolldownOptions: { external: ['highs'], checks },
  },
};

export default defineConfig(({ isSsrBuild, mode }) =>
  mode === 'library'
    ? library
    : isSsrBuild
      ? {
          // The command carries its libraries inside it, but for HiGHS, which must find its WebAssembly.
          ssr: { noExternal: true, external: ['highs'] },
          build: { outDir: 'dist/cli', copyPublicDir: false, target: 'node20', license },
        }
      : {
          // Relative, so that the site works under any sub-path.
          base: './',
          cacheDir: '.cache/vite',
          plugins: [
            {
              enforce: 'pre',
              ...mdx({
                remarkPlugins: [remarkMath],
                rehypePlugins: [() => keepNamesWhole, rehypeKatex],
                recmaPlugins: [factsInScope],
              }),
            },
            react(),
            onlyWoff2,
            openingFormula,
            contentSecurityPolicy,
            offline,
          ],
          // HiGHS asks for this only under Node.
          worker: { format: 'es', rolldownOptions: { external: ['node:module'], checks } },
          build: {
            outDir: 'dist/site',
            license,

            modulePreload: { polyfill: false },
            chunkSizeWarningLimit: 700,
            rolldownOptions: { checks },
          },
          test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 120_000, maxWorkers: '100%' },
        },
);
