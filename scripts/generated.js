import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { root } from './step.js';

function filesUnder(folder) {
  if (!folder || !existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
}

/** Writes generated files, or with --check compares them. `ownFolder` may hold nothing else. */
export function writeOrCheck(files, command, ownFolder) {
  const strays = filesUnder(ownFolder).filter((path) => !files.has(path));
  const contents = new Map([...files].map(([path, text]) => [path, text.replaceAll('\r\n', '\n')]));
  const changed = [...contents.keys()].filter(
    (path) =>
      !existsSync(join(root, path)) ||
      readFileSync(join(root, path), 'utf8') !== contents.get(path),
  );
  if (process.argv.includes('--check')) {
    if (strays.length + changed.length === 0) return;
    console.error(
      `Stale: ${[...changed, ...strays].join(', ')}\nRun "${command}" and commit the result.`,
    );
    process.exitCode = 1;
    return;
  }
  for (const path of strays) rmSync(join(root, path));
  for (const path of changed) {
    const text = contents.get(path);
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
}
