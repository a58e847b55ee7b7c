// Bundles the command and the server into dist/cli. Packages stay outside the bundle, except the web framework.
import { readFile, rm } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { transform } from '@swc/core';
import { build } from 'esbuild';
import { withFramework, writeNotices } from './bundled-framework.mjs';

// Nest's injection needs decorator metadata, which esbuild does not emit.
const decoratorMetadata = {
  name: 'decorator-metadata',
  setup(bundler) {
    bundler.onLoad({ filter: /\.(controller|service|module|guard|filter|store)\.ts$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, 'utf8'), {
        filename: path,
        sourceMaps: 'inline',
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, decoratorMetadata: true },
        },
      });
      return { contents: code, loader: 'js' };
    });
  },
};

// Imported, cephes compiles in the background and fails until it is done. Required, it is ready at once, and so can
// wait for its first use.
const cephesOnDemand = {
  name: 'cephes-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /^cephes$/ }, ({ path }) => ({ path, namespace: 'on-demand' }));
    bundler.onLoad({ filter: /^/, namespace: 'on-demand' }, () => ({
      contents: `const load = process.getBuiltinModule('node:module').createRequire(import.meta.url);
        let cephes;
        export default new Proxy({}, { get: (_, name) => (cephes ??= load('cephes'))[name] });`,
    }));
  },
};

export const serverBundle = {
  entryPoints: { main: 'apps/cli/src/main.ts', worker: 'apps/api/src/operations/worker.ts' },
  outdir: 'dist/cli',
  outExtension: { '.js': '.mjs' },
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  // `plan` and `check` then start without loading the server.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  loader: { '.csv': 'text' },
  sourcemap: true,
  plugins: [decoratorMetadata, cephesOnDemand],
};

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await rm(serverBundle.outdir, { recursive: true, force: true });
  const { metafile } = await build(withFramework(serverBundle));
  await writeNotices(metafile, `${serverBundle.outdir}/THIRD-PARTY-LICENCES.txt`);
}
