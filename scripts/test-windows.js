// Runs "npm test" on Windows Node under Wine, on x64 Linux. Arguments go to Vitest.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { fetchWindowsNode } from './nodes.js';
import { cacheFolder, npm } from './packages.js';
import { cleanEnv, root } from './step.js';

const prefix = join(cacheFolder, 'wine');
const copy = join(prefix, 'drive_c/http-tasks');
const env = {
  ...cleanEnv(),
  WINEPREFIX: prefix,
  WINEDEBUG: '-all',
  // Without this, Wine offers to download .NET and a browser engine.
  WINEDLLOVERRIDES: 'mscoree,mshtml=',
  UNDER_WINE: 'true',
};

function wineMajor() {
  const { error, stdout } = spawnSync('wine', ['--version'], { env, encoding: 'utf8' });
  if (error) throw new Error('Wine is missing. On Debian: apt-get install wine wine64');
  return Number(/\d+/.exec(stdout)[0]);
}

function createPrefix() {
  const done = join(prefix, 'configured');
  if (fs.existsSync(done)) return;
  fs.mkdirSync(prefix, { recursive: true });
  execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
  fs.writeFileSync(done, '');
}

/** The test runner has native parts, so Windows needs a copy with packages of its own. */
function copyProject(cpu) {
  const wanted = cpu + fs.readFileSync(join(root, 'package-lock.json'), 'utf8');
  const installedFor = join(copy, 'node_modules/.installed-for');
  const isOwn = (name) => !['node_modules', '.git', '.conda'].includes(name);
  fs.mkdirSync(copy, { recursive: true });
  for (const name of fs.readdirSync(copy).filter(isOwn))
    fs.rmSync(join(copy, name), { recursive: true });
  for (const name of fs.readdirSync(root).filter(isOwn))
    fs.cpSync(join(root, name), join(copy, name), { recursive: true });
  if (fs.existsSync(installedFor) && fs.readFileSync(installedFor, 'utf8') === wanted) return;
  npm(
    [
      'ci',
      '--ignore-scripts',
      '--loglevel=error',
      '--no-audit',
      '--no-bin-links',
      '--os=win32',
      `--cpu=${cpu}`,
    ],
    copy,
  );
  fs.writeFileSync(installedFor, wanted);
}

/** Node under Wine cannot write to a Linux pipe, so its output goes to a file that is followed. */
async function runUnderWine(command) {
  const log = join(prefix, 'output.log');
  fs.writeFileSync(log, '');
  const [writer, reader] = [fs.openSync(log, 'a'), fs.openSync(log, 'r')];
  const showNew = () => process.stdout.write(fs.readFileSync(reader));
  const following = setInterval(showNew, 500);
  const child = spawn('wine', command, { cwd: copy, env, stdio: ['ignore', writer, writer] });
  const [code] = await once(child, 'exit').finally(() => clearInterval(following));
  showNew();
  return code ?? 1;
}

// Before Wine 10, Node 24 does not start, and the test runner's bundler loads only as WebAssembly.
const wine = wineMajor();
const node = fetchWindowsNode(wine >= 10 ? '24' : '22');
createPrefix();
copyProject(wine >= 10 ? 'x64' : 'wasm32');
console.log(`Windows Node ${node.version} under Wine ${wine}`);
process.exitCode = await runUnderWine([
  node.path,
  '--disable-warning=ExperimentalWarning',
  ...['node_modules/vitest/vitest.mjs', 'run', '--project=default', '--configLoader=native'],
  ...process.argv.slice(2),
]);
