import { asSentence, type SourceLine, TaskError } from '../errors.ts';
import { type Warning, warning, type WARNINGS } from '../warnings.ts';

/** What is wrong with a value. It says what was expected, and never quotes text that may be secret. */
export class Invalid extends Error {
  readonly problems: readonly string[];

  constructor(problems: string | readonly string[]) {
    const all = typeof problems === 'string' ? [problems] : problems;
    super(all.join('\n'));
    this.problems = all;
  }
}

export function problemsOf(error: unknown): readonly string[] {
  if (error instanceof Invalid) return error.problems;
  if (error instanceof TaskError) return [error.sentence];
  throw error;
}

/** What `work` gives. Its problems are thrown with their place in front. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Invalid(problemsOf(error).map((problem) => `${place}: ${problem}`));
  }
}

/** Like `flatMap`, but it goes on after a problem, and throws those of all items. */
export function gather<T, R>(items: readonly T[], take: (item: T) => readonly R[]): R[] {
  const problems: string[] = [];
  const taken = items.flatMap((item) => {
    try {
      return take(item);
    } catch (error) {
      problems.push(...problemsOf(error));
      return [];
    }
  });
  if (problems.length > 0) throw new Invalid(problems);
  return taken;
}

/** An `input` error that still knows which input each of its problems is about. */
export class WrongInputs extends TaskError {
  readonly found: Problems['found'];

  constructor(message: string, found: Problems['found'], at?: SourceLine) {
    super('input', message, { at });
    this.found = found;
  }
}

const MOST_SHOWN = 50;

/** Gathers the problems of all inputs, so that one run shows them together. */
export class Problems {
  /** Each problem, with the input that it is about. */
  readonly #found = new Map<string, string>();
  readonly warnings = new Set<Warning>();
  /** Inputs whose text came from another input, which the messages name instead. */
  readonly origins = new Map<string, string>();

  /** For each of the step's inputs that does nothing in this entry, what to say if it does nothing in any. */
  readonly idle = new Map<string, Problems>();

  /** Where to note that an input does nothing. One that is `inherited` need not apply to every entry. */
  ofIdle(input: string, inherited: ReadonlySet<string> | undefined): Problems {
    if (!inherited?.has(input)) return this;
    const idle = this.idle.get(input) ?? new Problems();
    this.idle.set(input, idle);
    return idle;
  }

  addAll(other: Problems): void {
    for (const [text, input] of other.#found) this.#found.set(text, input);
    for (const warning of other.warnings) this.warnings.add(warning);
  }

  add(input: string, problem: string): void {
    const text = `\`${input}\`${/^(line|item) \d/.test(problem) ? ',' : ':'} ${problem}`;
    const named = text.replace(/(?<=`)\w+(?=`)/g, (name) => this.origins.get(name) ?? name);
    this.#found.set(named, input);
  }

  warn(kind: keyof typeof WARNINGS, text: string): void {
    this.warnings.add(warning(kind, text));
  }

  /** Adds what a parser threw. Anything but a problem with the value is thrown on. */
  addThrown(input: string, error: unknown): void {
    for (const problem of problemsOf(error)) this.add(input, problem);
  }

  /** What `parse` gives, or else its problems are added under the input's name. */
  noting<T>(input: string, parse: () => T): T | undefined {
    try {
      return parse();
    } catch (error) {
      this.addThrown(input, error);
      return undefined;
    }
  }

  get found(): { readonly input: string; readonly text: string }[] {
    return Array.from(this.#found, ([text, input]) => ({ input, text }));
  }

  throwIfAny(at?: SourceLine): void {
    const found = [...this.#found.keys()];
    if (found.length === 0) return;
    if (found.length === 1) throw new WrongInputs(`Wrong input ${found.join('')}`, this.found, at);
    const lines = found.slice(0, MOST_SHOWN).map((problem) => `- ${asSentence(problem)}`);
    if (found.length > MOST_SHOWN) lines.push(`- and ${found.length - MOST_SHOWN} more`);
    throw new WrongInputs([`${found.length} wrong inputs:`, ...lines].join('\n'), this.found, at);
  }
}
