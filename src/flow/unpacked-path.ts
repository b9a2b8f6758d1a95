// Holds a folder of `addPath` against what the step has unpacked.
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { pathFrom } from '../base/files/relative-path.ts';
import { Invalid } from '../base/syntax/problems.ts';
import { parsePath } from '../base/syntax/scalars.ts';
import { listing } from '../base/text/format.ts';

const DEEPEST = 4;

/** The folders that hold a file, the nearest first. */
function filledFolders(level: readonly string[], depth = DEEPEST): string[] {
  const deeper: string[] = [];
  const filled = level.filter((folder) => {
    try {
      const entries = readdirSync(folder, { withFileTypes: true });
      for (const one of entries) if (one.isDirectory()) deeper.push(join(folder, one.name));
      return entries.some((one) => !one.isDirectory());
    } catch {
      return false;
    }
  });
  return depth > 0 ? [...filled, ...filledFolders(deeper, depth - 1)] : filled;
}

function programsIn(folders: readonly string[]): string | undefined {
  const filled = filledFolders(folders);
  return filled.find((one) => basename(one) === 'bin') ?? filled[0];
}

const isWithin = (roots: readonly string[], path: string): boolean =>
  roots.some((root) => join(path, sep).startsWith(join(root, sep)));

/** The unpacked folder that a relative path may mean, at any depth. */
function namesakeOf(text: string, roots: readonly string[]): string | undefined {
  const path = relative('.', text);
  if (isAbsolute(text) || text.startsWith('~') || path.split(sep)[0] === '..') return undefined;
  const atTop = roots.map((root) => join(root, path));
  const [direct] = filledFolders(atTop, 0);
  // A path that leads into a root already allows for its wrapping folders.
  if (direct ?? (isWithin(roots, resolve(path)) && existsSync(path))) return direct;
  return path ? filledFolders(roots).find((one) => one.endsWith(sep + path)) : programsIn(roots);
}

/** Refuses a folder of `addPath`, with its values put in, that misses the programs in `roots` or has two meanings. */
export function checkUnpackedPath(text: string, roots: readonly string[]): void {
  const [root = '', other] = roots;
  const spelt = (path: string): string => {
    const whole = other ? pathFrom('.', path) : join('{{extract}}', relative(root, path));
    return listing([whole.replaceAll(sep, '/')]);
  };
  const folder = parsePath(text);
  const namesake = namesakeOf(text, roots);
  if (!existsSync(folder)) {
    const meant = /^true$/i.test(text) ? programsIn(roots) : namesake;
    if (meant) throw new Invalid(`there is no folder ${listing([text])}; write ${spelt(meant)}`);
  } else if (isWithin(roots, folder) && filledFolders([folder], 0).length === 0) {
    const meant = programsIn([folder]);
    if (meant)
      throw new Invalid(
        `${spelt(folder)} holds only folders; write ${spelt(meant)}, or set \`stripComponents\``,
      );
  } else if (namesake && realpathSync(namesake) !== realpathSync(folder)) {
    const own = posix.join('${{ github.workspace }}', pathFrom('.', folder));
    throw new Invalid(
      `${listing([text])} names a folder in both the workspace and what was unpacked; write ${own} for the first, or ${spelt(namesake)} for the second`,
    );
  }
}
