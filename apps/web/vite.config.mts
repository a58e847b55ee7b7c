import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

const workspace = fileURLToPath(new URL('../..', import.meta.url));
const outDir = join(workspace, 'dist/web');

const tsconfig = JSON.parse(readFileSync(join(workspace, 'tsconfig.base.json'), 'utf8'));
const alias = Object.entries<[string]>(tsconfig.compilerOptions.paths).map(([name, [target]]) => ({
  find: new RegExp(`^${name.replace('*', '(.*)')}$`),
  replacement: join(workspace, target.replace('*', '$$1')),
}));

/** The server sends these as they are, and spends no time compressing. */
const precompress: Plugin = {
  name: 'precompress',
  writeBundle() {
    const assets = join(outDir, 'assets');
    for (const name of readdirSync(assets).filter((file) => /\.(js|css)$/.test(file))) {
      writeFileSync(join(assets, `${name}.gz`), gzipSync(readFileSync(join(assets, name)), { level: 9 }));
    }
  },
};

/**
 * Every dialog and table imports Mantine's ScrollArea, which takes one small hook from Floating UI. A module is never
 * split between downloads, so that hook would bring all 11 kB of the library to screens that have nothing floating.
 */
const OWN_MERGE_REFS = '\0merge-refs';
const scrollAreaWithoutFloating: Plugin = {
  name: 'scroll-area-without-floating',
  apply: 'build',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^@floating-ui\/react$/ },
    handler: (_, importer) => (importer?.endsWith('ScrollArea.mjs') ? OWN_MERGE_REFS : null),
  },
  load: {
    filter: { id: /merge-refs$/ },
    handler: (id) =>
      id === OWN_MERGE_REFS
        ? `import { useMergedRef } from '@mantine/hooks'; export const useMergeRefs = (refs) => useMergedRef(...refs);`
        : null,
  },
};

const installable = VitePWA({
  injectRegister: 'script-defer',
  manifest: {
    name: 'Gearcheck',
    short_name: 'Gearcheck',
    description: 'Inspection of splines and gears',
    theme_color: '#14304f',
    background_color: '#f4f6f9',
    icons: [{ src: '/icon.svg', sizes: 'any', type: 'image/svg+xml' }],
  },
  workbox: {
    globPatterns: ['**/*.{js,css,html,svg,woff2}'],
    // The PDF renderer is large, and only an engineer who attaches a drawing needs it.
    globIgnores: ['**/render-pdf-*.js'],
    navigateFallbackDenylist: [/^\/api\//],
    clientsClaim: true,
    // A terminal keeps one tab open for months, and must not wait for it to close to get a new release.
    skipWaiting: true,
  },
});

export default defineConfig({
  plugins: [react(), scrollAreaWithoutFloating, precompress, installable],
  resolve: { alias },
  build: {
    outDir,
    emptyOutDir: true,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 800,
    rolldownOptions: {
      // What every page needs compresses better as one file than as twenty.
      output: { codeSplitting: { groups: [{ name: 'shell', tags: ['$initial'] }] } },
      // Only the server computes distributions. Pages that take a constant from `quality` must not get them.
      treeshake: { moduleSideEffects: [{ test: /[\\/](cephes|libs[\\/]quality)[\\/]/, sideEffects: false }] },
    },
  },
  // The Host header stays the browser's, so that the API sees its writes as same-site.
  server: { proxy: { '/api': { target: process.env.GEARCHECK_API ?? 'http://127.0.0.1:8080' } } },
});
