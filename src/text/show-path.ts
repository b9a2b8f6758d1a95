import { relative, sep } from 'node:path';

/** A path from the working folder, if it is within that, with forward slashes on every system. */
export function showPath(path: string): string {
  const near = relative('', path);
  return (near.startsWith(`..${sep}`) ? path : near).replaceAll(sep, '/');
}
