// What a placeholder stands for. A value knows its type, its origin and its secrecy, and so does each part of it.
import { asText, type Exact, readJson, stringify } from '../text/json.ts';
import type { Bytes } from './bytes.ts';

export interface Value {
  /** As an output shows it: a string bare, anything else as JSON. */
  readonly text: string;
  /** As one JSON value, if it has a type. A var is only text. */
  readonly json?: string;
  /** Its content, if that need not be text. `text` is then empty, until a placeholder ends in it. */
  readonly bytes?: Bytes;
  /** If a server had a say in it, the URL that answered. */
  readonly origin?: URL;
  readonly isSecret?: boolean;
  /** The texts of those of its members and items, at any depth, that are secrets. */
  readonly secretParts?: ReadonlySet<string>;
  /** It was a link on its page, so it is a URL even if it looks like a name. */
  readonly isLink?: boolean;
  /** It is the path of a file that a typed glob found, so it may name that file even if a server chose its name. */
  readonly isFound?: boolean;
  /** Why it can stand only in JSON, without quotes. */
  readonly onlyJson?: string | undefined;
  /** A slash in it separates folders. */
  readonly keepsSlashes?: boolean;
  /** Its items, if they have origins of their own, or if it is the only match of a path that may have several. */
  readonly items?: readonly Value[];
  /** It is not known yet, and this is where it will come from. */
  readonly pending?: 'server' | 'here';
}

/** A value in its place. Messages name it by its `label`, and never quote it, since it may be secret. */
export type Placed = Value & { readonly label: string };

/** Typed text, with values in place of its placeholders. The text of a pending one is its label. */
export type Filled = readonly (string | Placed)[];

/** A member's name, or an item's position. One that follows a dot is found in any letter case. */
export type Step = string | { readonly exactly: string };

export const isRemote = ({ origin, pending }: Value): boolean =>
  origin !== undefined || pending === 'server';

export const pendingFrom = (pending: Value['pending']): Value => ({ text: '', pending });

/** A value that is a part of another, or is made from it. */
export function partOf({ origin, isLink, secretParts, ...whole }: Value, exact: Exact): Value {
  const text = asText(exact);
  const isSecret = whole.isSecret === true || secretParts?.has(text);
  const part = { text, json: stringify(exact), origin, isSecret, secretParts, isLink };
  documents.set(part, exact);
  return part;
}

const documents = new WeakMap<Value, Exact | undefined>();

/** The JSON that a value holds, or that its text spells. */
export function exactOf(value: Value): Exact | undefined {
  if (!documents.has(value)) {
    const document = readJson(value.json ?? value.text);
    documents.set(value, typeof document === 'string' ? undefined : document.at([]));
  }
  return documents.get(value);
}

/** The same for a value with members, which a string may spell too. */
export function collectionIn(value: Value): Exact | undefined {
  const exact = exactOf(value);
  if (typeof exact !== 'string') return exact;
  const inner = texts.get(value) ?? { text: exact };
  texts.set(value, inner);
  return exactOf(inner);
}

const texts = new WeakMap<Value, Value>();

export function itemsOf(value: Value): readonly Value[] | undefined {
  if (value.items) return value.items;
  const list = collectionIn(value);
  return Array.isArray(list) ? list.map((item) => partOf(value, item)) : undefined;
}

export function listOf(items: readonly Value[]): Value & { readonly json: string } {
  const json = `[${items.map((item) => item.json ?? JSON.stringify(item.text)).join(',')}]`;
  return {
    text: json,
    json,
    items,
    origin: items.find((item) => item.origin)?.origin,
    isSecret: items.some(({ isSecret }) => isSecret),
  };
}

/** The keys that `steps` may start with, and how many steps each takes. A key may hold dots. */
function keysAtStart(members: Map<string, Exact>, steps: readonly Step[]): [string, number][] {
  const [first] = steps;
  if (typeof first === 'object') return members.has(first.exactly) ? [[first.exactly, 1]] : [];
  const bracket = steps.findIndex((step) => typeof step !== 'string');
  const dotted = steps.slice(0, bracket < 0 ? undefined : bracket) as string[];
  return dotted.flatMap((_, at) => {
    const name = dotted.slice(0, at + 1).join('.');
    const keys = members.has(name)
      ? [name]
      : [...members.keys()].filter((key) => key.toLowerCase() === name.toLowerCase());
    return keys.map((key): [string, number] => [key, at + 1]);
  });
}

/** Undefined if there is no such member, or if two could be meant. */
export function memberOf(value: Value, steps: readonly Step[]): Value | undefined {
  const [first] = steps;
  if (first === undefined || value.pending) return value;
  const exact = collectionIn(value);
  if (typeof first === 'string' && /^\d+$/.test(first) && (value.items ?? Array.isArray(exact))) {
    const plain = Array.isArray(exact) ? exact[Number(first)] : undefined;
    const item =
      value.items?.[Number(first)] ?? (plain === undefined ? plain : partOf(value, plain));
    return item && memberOf(item, steps.slice(1));
  }
  if (!(exact instanceof Map)) return undefined;
  const [found, rival] = keysAtStart(exact, steps).flatMap(([key, taken]) => {
    const member = memberOf(partOf(value, exact.get(key) ?? null), steps.slice(taken));
    return member ? [{ member, taken }] : [];
  });
  // The shortest key wins, since brackets can name a longer one.
  return rival && rival.taken === found?.taken ? undefined : found?.member;
}

export function valuesIn(filled: Filled): Placed[] {
  return filled.filter((piece) => typeof piece !== 'string');
}

export function isPending(filled: Filled): boolean {
  return filled.some((piece) => typeof piece !== 'string' && piece.pending);
}

/** It is given each value in turn, with the typed text since the one before it. */
export type Speller = (value: Placed, before: string) => string;

export const unchanged = ({ text }: Placed): string => text;

/** The text of each piece. */
export function spelled(filled: Filled, spell: Speller): string[] {
  let before = '';
  return filled.map((piece) => {
    const text = typeof piece === 'string' ? piece : spell(piece, before);
    before = typeof piece === 'string' ? before + piece : '';
    return text;
  });
}

export function join(filled: Filled, spell: Speller = unchanged): string {
  return spelled(filled, spell).join('');
}
