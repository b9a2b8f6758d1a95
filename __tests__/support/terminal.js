import { spawnSync } from 'node:child_process';

/** util-linux's `script` gives a command a terminal. That of macOS takes other flags. */
export const hasScript = process.platform === 'linux' && !spawnSync('script', ['-V']).error;
