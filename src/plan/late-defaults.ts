// The step's inputs that each entry reads anew, since they hold a capture or a generated value.
import type { InputSource } from '../inputs/declare.ts';
import { type InputName, INPUTS, type Inputs } from '../inputs/table.ts';
import { parsePairs, type Typed } from '../syntax/collections.ts';
import type { Fill } from '../syntax/fill.ts';
import type { Problems } from '../syntax/problems.ts';
import { holdsGenerated, namesIn, PLACEHOLDER } from '../syntax/template.ts';
import { namesCredential } from '../text/credential-signs.ts';
import type { Pair } from '../text/url.ts';
import type { NameScope } from './placeholders/scope.ts';
import { INPUT_NAMES, type InputContext, readOwnInputs } from './settings/read.ts';

const LOGIN: readonly InputName[] = ['token', 'username', 'password'];
const TAKE_CAPTURES: readonly InputName[] = [...LOGIN, 'headers', 'query'];

/** What one entry takes of the step's inputs. */
export interface Heir {
  /** The captures that the entries before it make. */
  readonly earlier: ReadonlySet<string>;
  /** Gathers those that it turns out to use. */
  readonly uses: Set<string>;
  readonly inherits: (input: InputName) => boolean;
  /** Whether it has nothing of its own in place of a header or a query parameter. */
  readonly keeps: (input: InputName, pair: Pair) => boolean;
}

export class LateDefaults {
  /** The names that only a capture can bring, by input. */
  readonly #awaited: ReadonlyMap<InputName, readonly string[]>;
  readonly #inputs: readonly InputName[];
  readonly #source: InputSource;
  readonly #vars: NameScope;

  constructor(source: InputSource, vars: NameScope) {
    this.#source = source;
    this.#vars = vars;
    this.#awaited = new Map(
      TAKE_CAPTURES.map((input) => [input, this.#capturesIn(source(input))] as const).filter(
        ([, names]) => names.length > 0,
      ),
    );
    this.#inputs = INPUT_NAMES.filter(
      (input) =>
        this.#awaited.has(input) ||
        (holdsGenerated(source(input)) && !('wholeStep' in INPUTS[input]) && input !== 'url'),
    );
  }

  /** The step's inputs before any entry has run. What awaits a capture is given, but has no value. */
  async readStep({ fill, problems }: InputContext): Promise<Inputs> {
    const settled = INPUT_NAMES.filter((input) => !this.#awaited.has(input));
    const patient: Fill = { ...fill, isKnown: (typed) => this.#capturesIn(typed).length === 0 };
    const now = await readOwnInputs(settled, this.#source, fill, problems);
    const later = await readOwnInputs([...this.#awaited.keys()], this.#source, patient, problems);
    return {
      values: { ...now.values, ...later.values },
      given: new Set([...now.given, ...later.given]),
    } as Inputs;
  }

  /** The captures that the step's inputs await. */
  get names(): string[] {
    return [...this.#awaited.values()].flat();
  }

  /** Notes each name that is neither a var nor `captured`. */
  check(captured: readonly string[], problems: Problems): void {
    for (const [input, names] of this.#awaited) {
      for (const [, typed = ''] of this.#source(input).matchAll(PLACEHOLDER)) {
        const name = typed.trim().toLowerCase();
        if (names.includes(name) && !captured.includes(name))
          problems.add(
            input,
            `{{${typed.trim()}}} is unknown; declare it in \`vars\`, or capture it in an entry`,
          );
      }
    }
  }

  /** The captures that serve as credentials. Masking any other, such as a tenant, would do harm. */
  secretNames(): string[] {
    return [...this.#awaited].flatMap(([input, names]) => {
      if (input === 'username') return this.#source('password') ? [] : names;
      if (LOGIN.includes(input)) return names;
      return this.#pairsOf(input).flatMap(([name, value]) =>
        namesCredential(name) || /^(bearer|basic|token)\s/i.test(value)
          ? this.#capturesIn(value)
          : [],
      );
    });
  }

  /** The values for one entry, and whether it comes too early for the step's login. */
  async readFor(
    heir: Heir,
    { fill, problems }: InputContext,
  ): Promise<{ values: Partial<Inputs['values']>; lacksLogin: boolean }> {
    const isReady = (text: string): boolean =>
      this.#capturesIn(text).every((name) => heir.earlier.has(name));
    const inherited = this.#inputs.filter(heir.inherits);
    const lacksLogin = inherited.some(
      (input) => LOGIN.includes(input) && !isReady(this.#source(input)),
    );
    const used = (text: string): string => {
      for (const name of this.#capturesIn(text)) heir.uses.add(name);
      return text;
    };
    const typedOf = (input: InputName): Typed => {
      if (!this.#awaited.has(input)) return this.#source(input);
      if (LOGIN.includes(input)) return lacksLogin ? '' : used(this.#source(input));
      const pairs = this.#pairsOf(input).filter(
        (pair) => isReady(pair.join(' ')) && heir.keeps(input, pair),
      );
      return { pairs: pairs.map(([name, value]) => [used(name), used(value)]) };
    };
    const typed = new Map<string, Typed>(inherited.map((input) => [input, typedOf(input)]));
    const { values } = await readOwnInputs(
      inherited,
      (input) => typed.get(input) ?? '',
      fill,
      problems,
    );
    return { values, lacksLogin };
  }

  #capturesIn(typed: string): string[] {
    return namesIn(typed).filter((name) => !this.#vars.get(name));
  }

  #pairsOf(input: InputName): Pair[] {
    return parsePairs(
      this.#source(input),
      (pair) => pair,
      input === 'headers' ? /[=:]/ : undefined,
    );
  }
}
