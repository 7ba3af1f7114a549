import mdx from '@mdx-js/rollup';
import react from '@vitejs/plugin-react';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ isSsrBuild }) => ({
  // Relative, so that the site works under any sub-path.
  base: './',
  cacheDir: '.cache/vite',
  plugins: [
    { enforce: 'pre', ...mdx({ remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex] }) },
    react(),
  ],
  worker: { format: 'es' },
  // The command carries its libraries inside it, but for HiGHS, which must find its WebAssembly.
  ssr: isSsrBuild ? { noExternal: true, external: ['highs'] } : {},
  build: isSsrBuild
    ? { outDir: 'dist/cli', copyPublicDir: false, target: 'node20' }
    : { outDir: 'dist/site' },
  test: { include: ['test/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
}));
