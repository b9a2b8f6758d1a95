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
  const bytesOf = (content) =>
    Buffer.from(typeof content === 'string' ? content.replaceAll('\r\n', '\n') : content);
  const contents = new Map([...files].map(([path, content]) => [path, bytesOf(content)]));
  const changed = [...contents.keys()].filter(
    (path) =>
      !existsSync(join(root, path)) || !readFileSync(join(root, path)).equals(contents.get(path)),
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
    const bytes = contents.get(path);
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), bytes, {
      mode: bytes.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644,
    });
  }
}
