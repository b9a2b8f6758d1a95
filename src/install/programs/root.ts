import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, FILES } from './layout.ts';

const MAC_LITTER = /^(__MACOSX$|\.DS_Store$|\._)/;

/** The top of what was unpacked, less one wrapping folder. For a bare program, it is its folder. */
export function rootOf(tree: string): string {
  if (!readdirSync(tree).includes(FILES)) return join(tree, BIN);
  const top = join(tree, FILES);
  const [first, ...others] = readdirSync(top, { withFileTypes: true }).filter(
    ({ name }) => !MAC_LITTER.test(name),
  );
  // A compressed program leaves this folder empty.
  if (!first) return join(tree, BIN);
  const wraps = others.length === 0 && first.isDirectory() && first.name !== BIN;
  return wraps ? join(top, first.name) : top;
}
