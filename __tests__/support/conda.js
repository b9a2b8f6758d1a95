import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { toolsPrefix } from '../../scripts/conda.js';

/** The path of a program from a package in .ci/conda-packages.txt. */
export function condaProgram(name) {
  const path = join(toolsPrefix, 'bin', name);
  if (existsSync(path)) return path;
  throw new Error(
    `${path} is missing. Run "node scripts/conda.js", or set TEST_CONDA_PREFIX to a prefix that has it.`,
  );
}
