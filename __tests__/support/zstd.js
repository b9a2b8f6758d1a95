import { spawnSync } from 'node:child_process';
import { nodePath } from './index.js';

/** Whether the Node that runs the bundle has zstd. */
export const readsZstd = spawnSync(nodePath, ['-e', 'zlib.createZstdDecompress()']).status === 0;
