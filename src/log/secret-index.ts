import { readingsOf } from './escapes.ts';

/** Anything shorter occurs by chance in ordinary text. */
export const SHORTEST = 4;
/** Values learnt from servers are forgotten oldest first, so that a long wait stays small. */
const MOST_LEARNT = 4000;
/** The most characters in which layers of escapes are expected to spell one. */
const LONGEST_ESCAPE = 24;

export interface Traits {
  /** It is hidden in our own words too, and not only in what a server said. */
  readonly everywhere: boolean;
  /** It came from a server. */
  readonly learnt: boolean;
  /** It is secret only if the URL that it came from is. */
  readonly urlPart: boolean;
}

export interface Span extends Traits {
  readonly start: number;
  readonly end: number;
}

/** Finds known values in text, however they are escaped. */
export class SecretIndex {
  readonly #known = new Map<string, Traits>();
  /** Lengths by first characters: a scan then costs the same however many secrets there are. */
  readonly #lengths = new Map<string, Set<number>>();
  readonly #learnt = new Set<string>();
  #longest = 0;

  add(value: string, traits: Traits): void {
    // The last is how a header's UTF-8 arrives.
    for (const form of new Set([value, value.trim(), Buffer.from(value).toString('latin1')])) {
      for (const { text } of readingsOf(form)) this.#index(text, traits);
    }
  }

  /** Where secrets stand that start in the first `length` characters, in order. */
  find(text: string, length = text.length): Span[] {
    if (this.#known.size === 0) return [];
    const spans: Span[] = [];
    for (const reading of readingsOf(text.slice(0, length + this.#longest * LONGEST_ESCAPE))) {
      for (let at = 0; at < Math.min(length, reading.text.length); at++) {
        for (const size of this.#lengths.get(reading.text.slice(at, at + SHORTEST)) ?? []) {
          const found = reading.text.slice(at, at + size);
          const traits = found.length === size && this.#known.get(found);
          if (traits)
            spans.push({ ...traits, start: reading.origin(at), end: reading.origin(at + size) });
        }
      }
    }
    return spans.filter(({ start }) => start < length).sort((a, b) => a.start - b.start);
  }

  #index(text: string, traits: Traits): void {
    if (text.length < SHORTEST) return;
    const before = this.#known.get(text) ?? traits;
    // What a server repeats stays what the user made it.
    if (traits.learnt && !before.learnt && traits.urlPart) return;
    const learnt = before.learnt && traits.learnt;
    this.#known.set(text, {
      everywhere: before.everywhere || traits.everywhere,
      urlPart: before.urlPart && traits.urlPart,
      learnt,
    });
    if (learnt) this.#learnt.add(text);
    else this.#learnt.delete(text);
    const start = text.slice(0, SHORTEST);
    this.#lengths.set(start, (this.#lengths.get(start) ?? new Set<number>()).add(text.length));
    this.#longest = Math.max(this.#longest, text.length);
    for (const oldest of this.#learnt) {
      if (this.#learnt.size <= MOST_LEARNT) break;
      this.#learnt.delete(oldest);
      this.#known.delete(oldest);
    }
  }
}

/** The first `length` characters of the text, with `***` for each of the ordered spans. */
export function blankOut(text: string, spans: readonly Span[], length = text.length): string {
  let shown = '';
  let done = 0;
  for (const { start, end } of spans) {
    if (start >= done) shown += `${text.slice(done, start)}***`;
    done = Math.max(done, end);
  }
  return shown + text.slice(done, Math.max(done, length));
}
