// Installs programs from conda-forge. Run by itself, it installs those in .ci/conda-packages.txt.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from './step.js';

/** Outside node_modules, which "npm ci" empties. */
export const condaFolder = join(root, '.conda');
export const toolsPrefix = resolve(process.env.TEST_CONDA_PREFIX || join(condaFolder, 'tools'));

function installedIn(prefix) {
  const records = join(prefix, 'conda-meta');
  const files = existsSync(records) ? readdirSync(records) : [];
  return files.flatMap((file) => /^(.+)-[^-]+-[^-]+\.json$/.exec(file)?.[1] ?? []);
}

/** Makes `prefix` anew, with the newest releases that fit `packages`. */
export function createPrefix(prefix, packages) {
  const from = ['--override-channels', '--channel', 'conda-forge'];
  const args = ['create', '--yes', '--quiet', '--prefix', prefix, ...from, ...packages];
  const { error, status } = spawnSync('micromamba', args, { stdio: 'inherit' });
  const wanted = packages.join(', ');
  if (error?.code === 'ENOENT')
    throw new Error(`micromamba is not on PATH. Install it, to get ${wanted} from conda-forge.`);
  if (status !== 0) throw new Error(`micromamba could not install ${wanted}.`, { cause: error });
}

function installTools() {
  const packages = readFileSync(join(root, '.ci/conda-packages.txt'), 'utf8').match(/^[^#\s]+/gm);
  const installed = installedIn(toolsPrefix);
  const missing = packages.filter((name) => !installed.includes(name));
  if (missing.length === 0) return;
  // A prefix that someone points at is theirs, and is left as it is.
  if (process.env.TEST_CONDA_PREFIX)
    throw new Error(`TEST_CONDA_PREFIX names ${toolsPrefix}, which lacks ${missing.join(', ')}.`);
  createPrefix(toolsPrefix, packages);
}

if (process.argv[1] === import.meta.filename) {
  try {
    installTools();
  } catch (error) {
    console.error(error.message);
    process.exitCode = 1;
  }
}
