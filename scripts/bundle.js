// Builds dist/ from src/. With --check it only compares, and fails if dist/ is stale.
import { join, posix, relative, sep } from 'node:path';
import ncc from '@vercel/ncc';
import { writeOrCheck } from './generated.js';
import { root } from './step.js';

/** Each entry file starts the host that src/hosts/bundle/root.ts exports under that name. */
const ENTRIES = {
  'dist/index.js': 'action',
  'dist/cli/index.js': 'cli',
  'dist/set-proxy/index.js': 'setProxy',
};
const LIB = 'dist/lib';
const LICENSES = 'licenses.txt';

function entryFile(path, host) {
  const shebang = host === 'cli' ? '#!/usr/bin/env node\n' : '';
  return `${shebang}require('./${posix.relative(posix.dirname(path), LIB)}/index.js').${host}();\n`;
}

/** ncc numbers its chunks and cannot name them, so this lists the chunk that holds each source. */
function contents({ chunks, chunkGraph }) {
  const lines = [...chunks].flatMap((chunk) =>
    chunkGraph
      .getChunkModules(chunk)
      .flatMap((module) => module.modules ?? [module])
      .filter(({ resource }) => resource)
      .map(
        ({ resource }) => `${relative(root, resource).replaceAll(sep, '/')} ${[...chunk.files]}\n`,
      ),
  );
  return lines.sort().join('');
}

// Modules and chunks are numbered by their paths from the working folder.
process.chdir(root);
const { code, assets, stats } = await ncc(join(root, 'src/hosts/bundle/root.ts'), {
  // CommonJS, because Node's ES module loader adds half to the time of a small request.
  esm: false,
  transpileOnly: true,
  cache: false,
  quiet: true,
  license: LICENSES,
  // A proxy agent's optional native module, for a kind of login that is not offered here.
  externals: ['kerberos'],
});

const files = new Map([
  ...Object.entries(ENTRIES).map(([path, host]) => [path, entryFile(path, host)]),
  [`${LIB}/index.js`, code],
  ...Object.entries(assets).map(([name, { source }]) => [
    name === LICENSES ? `dist/${name}` : `${LIB}/${name}`,
    source.toString(),
  ]),
  ['dist/contents.txt', contents(stats.compilation)],
  ['dist/package.json', '{ "type": "commonjs" }\n'],
]);
writeOrCheck(files, 'npm run bundle', 'dist');
