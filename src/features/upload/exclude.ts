// Which paths below a folder stay out: a few names that hold secrets or litter, and the lines of `exclude`.
import { TaskError } from '../../base/errors.ts';
import { problemsOf } from '../../base/syntax/problems.ts';
import { listing } from '../../base/text/format.ts';
import { hasWildcard } from '../../inputs/files.ts';
import { type FitTest, globBelow, refuseJoined } from './glob.ts';

/** In any letter case, since macOS and Windows take those for one name. */
export const isPrivate = (name: string): boolean => /^\.(git$|env|npmrc$|ds_store$)/i.test(name);

/** Whether a path below a folder, or a folder above that path, fits a glob. Throws `Invalid`. */
export function matcherBelow(glob: string): (name: string) => boolean {
  const test = globBelow(glob, isPrivate);
  return (name) => test(name.split('/'), true).fits;
}

/** Other tools apply such a glob at any depth, and here it starts in the folder. */
export const isShallow = (glob: string): boolean => /[*?[]/.test(glob) && !/^\*\*|[\\/]/.test(glob);

export const ambiguity = (glob: string, deeper: string, sign = ''): string =>
  `it is ambiguous, since the name of ${listing([deeper])} fits too; write ${sign}**/${glob} for any depth, or ${sign}./${glob} for the top only`;

interface Line {
  readonly glob: string;
  readonly bringsBack: boolean;
  readonly test: FitTest;
}

function wrongLine(typed: string, problem: string): TaskError {
  return new TaskError('input', `Wrong input \`exclude\`: ${listing([typed])}: ${problem}`);
}

function blaming<T>(typed: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw wrongLine(typed, problemsOf(error).join('; '));
  }
}

function lineOf(typed: string): Line {
  const glob = typed.replace(/^!\s*/, '');
  const test = blaming(typed, () => globBelow(glob, isPrivate));
  return {
    glob,
    bringsBack: glob !== typed,
    test: (names, seesHidden) => blaming(typed, () => test(names, seesHidden)),
  };
}

/** The last line that fits a path decides on it. A private name comes back only if its dot is typed. */
export class Exclusions {
  readonly #lines: readonly Line[];
  readonly #used = new Set<Line>();

  constructor(lines: readonly string[]) {
    this.#lines = lines.map(lineOf);
  }

  /** Why a path stays out, if it does. */
  reasonFor(names: readonly string[]): 'private' | 'excluded' | undefined {
    const line = this.#lines.findLast(({ test, bringsBack }) => test(names, !bringsBack).fits);
    if (!line) return names.some(isPrivate) ? 'private' : undefined;
    this.#used.add(line);
    return line.bringsBack ? undefined : 'excluded';
  }

  /** Whether a file counts, or any file in a folder could. */
  admits(names: readonly string[], isFolder: boolean): boolean {
    if (!isFolder) return !this.reasonFor(names);
    const line = this.#lines.findLast(({ test, bringsBack }) =>
      bringsBack ? test(names, false).mayFit : test(names, true).holdsOnlyFits,
    );
    if (line && !line.bringsBack) this.#used.add(line);
    return line ? line.bringsBack : !names.some(isPrivate);
  }

  /** Whether a line with `!` spells out this very path. */
  vouchesFor(name: string): boolean {
    return this.#lines.some(
      ({ glob, bringsBack }) => bringsBack && glob.replace(/^\.?\/|\/$/g, '') === name,
    );
  }

  /** Refuses a line that misses, although it may well be meant for, some of the files that are `taken`, to send or to delete. */
  refuseAstray(folderName: string, taken: readonly { readonly name: string }[]): void {
    for (const [at, line] of this.#lines.entries()) {
      const { glob, bringsBack } = line;
      if (bringsBack) continue;
      if (isShallow(glob)) {
        const [{ test }, later] = [lineOf(`**/${glob}`), this.#lines.slice(at + 1)];
        const deeper = taken.find(({ name }) => {
          const names = name.split('/');
          return test(names, true).fits && !later.some((one) => one.test(names, false).fits);
        });
        if (deeper) throw wrongLine(glob, ambiguity(glob, deeper.name));
      }
      if (this.#used.has(line)) continue;
      const fitsSome = (meant: string): boolean => {
        const fits = matcherBelow(meant);
        return taken.some(({ name }) => fits(name));
      };
      blaming(glob, () => {
        refuseJoined(glob, fitsSome);
      });
      const start = `/${glob}`.indexOf(`/${folderName}/`);
      if (start < 0 || hasWildcard(glob.slice(0, start))) continue;
      const meant = glob.slice(start + folderName.length + 1);
      if (meant && fitsSome(meant))
        throw wrongLine(
          glob,
          `it leaves nothing out, since a glob starts in the folder; write ${meant}, or remove it`,
        );
    }
  }
}
