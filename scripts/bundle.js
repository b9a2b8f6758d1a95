// Builds dist/ from src/. With --check it only compares, and fails if dist/ is stale.
import { join } from 'node:path';
import ncc from '@vercel/ncc';
import { writeOrCheck } from './generated.js';
import { compileModulesEagerly, deferNodeModules, shrink } from './start-up.js';
import { root } from './step.js';

const ENTRIES = {
  dist: 'src/hosts/action/main.ts',
  'dist/set-proxy': 'src/hosts/set-proxy/main.ts',
  'dist/cli': 'src/hosts/cli/main.ts',
};

const files = new Map();
for (const [folder, entry] of Object.entries(ENTRIES)) {
  const { code, assets } = await ncc(join(root, entry), {
    // CommonJS, because Node's ES module loader adds half to the time of a small request.
    esm: false,
    transpileOnly: true,
    cache: false,
    quiet: true,
    license: 'licenses.txt',
    // A proxy agent's optional native module, for a kind of login that is not offered here.
    externals: ['kerberos'],
  });
  files.set(
    `${folder}/index.js`,
    folder === 'dist' ? compileModulesEagerly(await shrink(deferNodeModules(code))) : code,
  );
  for (const [name, { source }] of Object.entries(assets))
    files.set(`${folder}/${name}`, source.toString());
  files.set(`${folder}/package.json`, '{ "type": "commonjs" }\n');
}
writeOrCheck(files, 'npm run bundle', 'dist');
