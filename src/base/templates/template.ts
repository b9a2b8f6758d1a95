// An input is parsed once, into a template. That lists what it reads, and gives its value in a scope.
import type { Located, Typed } from '../syntax/collections.ts';
import { gather, within } from '../syntax/problems.ts';
import { parsePath } from '../syntax/scalars.ts';
import { refuseOverLimit } from './bytes.ts';
import {
  awaits,
  cut,
  filesOf,
  type FileUse,
  type NameScope,
  rootOf,
  type Placeholder,
  valueOf,
  withOperands,
} from './placeholder.ts';
import { inPath, inText } from './places.ts';
import { type Filled, isPending } from './value.ts';

/** It gives no value while that depends on an entry that is still to run. */
export type Render<T> = (scope: NameScope) => T | undefined;

/** A piece of an input, with its values. Some of them may be pending. */
export type Piece = (scope: NameScope) => Filled;

export interface Template<T> {
  readonly placeholders: readonly Placeholder[];
  readonly reads: readonly ((scope: NameScope) => FileUse[])[];
  /** Of an input with an item a line. */
  readonly lines?: readonly Line<T>[];
  readonly render: Render<T | Promise<T>>;
  /** The input that it is, as that was typed. */
  readonly source?: readonly [name: string, typed: Typed];
}

export interface Line<T> extends Template<T> {
  /** Of a pair, its name as typed. */
  readonly key: string;
  readonly render: Render<T>;
}

export { awaits };

export function filesRead(
  { reads }: Pick<Template<unknown>, 'reads'>,
  scope: NameScope,
): FileUse[] {
  return reads.flatMap((read) => {
    try {
      return read(scope);
    } catch {
      // Rendering reports what is wrong with the path.
      return [];
    }
  });
}

/** A mistake in the syntax is thrown when rendering, so that one run reports it with all the others. */
export function deferring<T>(parse: () => Render<T>): Render<T> {
  try {
    return parse();
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

export function renderLines<T>(lines: readonly Line<T[]>[], scope: NameScope): T[] {
  return gather(lines, (line) => line.render(scope) ?? []);
}

/** A parser gives it each piece of an input that may hold placeholders, so that no value is read as syntax. */
export class Reader {
  readonly #placeholders: Placeholder[] = [];
  readonly #reads: Template<unknown>['reads'][number][] = [];
  #lines: Line<unknown>[] | undefined;
  #isFresh = false;

  piece(typed: string): Piece {
    const pieces = cut(typed);
    const distinct = [...new Set(pieces.filter((piece) => typeof piece !== 'string'))];
    for (const placeholder of distinct) {
      this.#placeholders.push(...withOperands(placeholder));
      if (placeholder.calls.some(({ name }) => name === 'file'))
        this.reads((scope) => filesOf(placeholder, scope));
    }
    return (scope) => {
      const values = new Map<Placeholder, Filled[number]>();
      let made = 0;
      return pieces.map((piece) => {
        if (typeof piece === 'string') return piece;
        const value = values.get(piece) ?? valueOf(piece, scope);
        values.set(piece, value);
        if (piece.calls.length > 0 && typeof value !== 'string')
          refuseOverLimit((made += value.text.length));
        return value;
      });
    };
  }

  /** The piece as `spell` puts its values in, parsed once they are all known. Until then, `check` is given it with labels. */
  text<T>(
    typed: string,
    parse: (text: string) => T,
    spell = inText,
    check?: (outline: string) => unknown,
  ): Render<T> {
    const fill = this.piece(typed);
    return (scope) => {
      const filled = fill(scope);
      const text = spell(filled);
      if (!isPending(filled)) return parse(text);
      check?.(text);
      return undefined;
    };
  }

  /** A path to write to. A label stands for what is pending, so that its readers can be found. */
  pathToWrite<T>(typed: string, parse: (path: string) => T): Render<T> {
    const fill = this.piece(typed);
    // An earlier entry may make it a folder.
    this.#isFresh = true;
    return (scope) => parse(inPath(fill(scope)));
  }

  /** The path of a file to read, once it is known and written. With `isPath`, the piece may be text instead. */
  file(fill: Piece, isPath: (filled: Filled) => boolean = () => true): Render<string> {
    const usesIn = (filled: Filled): FileUse[] =>
      isPath(filled) ? [{ path: parsePath(inPath(filled)) }] : [];
    this.reads((scope) => usesIn(fill(scope)));
    return (scope) => {
      const filled = fill(scope);
      const isAwaited = usesIn(filled).some((use) => awaits(scope, use));
      if (isAwaited || isPending(filled)) return undefined;
      return isPath(filled) ? inPath(filled) : inText(filled);
    };
  }

  reads(files: (scope: NameScope) => FileUse[]): void {
    this.#reads.push(files);
  }

  /** Each item as a template of its own. Those that are not known yet are left out of the value. */
  lines<Item, T>(
    items: readonly Located<Item>[],
    parse: (item: Item, reader: Reader) => Render<T | T[]>,
  ): Render<T[]> {
    const lines = items.map(([place, take]): Line<T[]> => {
      const reader = new Reader();
      let key = '';
      const render = deferring(() => {
        const item = take();
        if (Array.isArray(item)) key = String(item[0]);
        return parse(item, reader);
      });
      const line = reader.template((scope) =>
        [within(place, () => render(scope))].flatMap((value) => value ?? []),
      );
      for (const placeholder of line.placeholders) this.#placeholders.push(placeholder);
      this.#reads.push(...line.reads);
      return { ...line, key };
    });
    this.#lines = lines;
    return (scope) => renderLines(lines, scope);
  }

  /** Ends the parsing. The template renders anew only if something that it reads has changed. */
  template<T>(render: Render<T>): Omit<Template<Awaited<T>>, 'render'> & { render: Render<T> } {
    const [placeholders, reads] = [this.#placeholders, this.#reads];
    const lines = this.#lines as Line<Awaited<T>>[] | undefined;
    let last: { sources: unknown[]; value: T | undefined } | undefined;
    const remembered: Render<T> = (scope) => {
      const writers = filesRead({ reads }, scope).flatMap((file) => scope.writerOf?.(file) ?? []);
      const sources = [
        ...placeholders.map((placeholder) => rootOf(placeholder, scope)),
        ...writers,
        writers.length > 0 && scope.isEarly,
        scope.bodyType,
        scope.pack,
      ];
      const isSame =
        last?.sources.length === sources.length &&
        last.sources.every((one, at) => one === sources[at]);
      if (!isSame) last = { sources, value: render(scope) };
      return last?.value;
    };
    return { placeholders, reads, lines, render: this.#isFresh ? render : remembered };
  }
}
