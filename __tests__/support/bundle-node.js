// What the Node that runs the bundle can do. It need not be the one that runs the tests.
import { execFileSync } from 'node:child_process';
import { nodePath } from './index.js';

const facts = `JSON.stringify({
  nodeMajor: parseInt(process.versions.node),
  readsZstd: Boolean(zlib.createZstdDecompress),
  hasExecve: Boolean(process.execve),
  // A build that may use io_uring, such as conda-forge's Node 20, refuses.
  changesUser: (() => { try { return !process.setuid(process.getuid()) } catch { return false } })(),
})`;

export const { nodeMajor, readsZstd, hasExecve, changesUser } = JSON.parse(
  execFileSync(nodePath, ['-p', facts]),
);
