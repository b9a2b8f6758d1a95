// What a placeholder stands for among the names of a scope.
import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { isAbsolute, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Invalid, within } from '../syntax/problems.ts';
import { fileBytes } from './bytes.ts';
import { applyFilter, type Made } from './chain.ts';
import { asTextValue } from './filters.ts';
import { PLACEHOLDER, type Placeholder, placeholderOf, WHOLE_PLACEHOLDER } from './grammar.ts';
import { memberOf, pendingFrom, type Placed, type Value } from './value.ts';

export { PLACEHOLDER, type Placeholder, WHOLE_PLACEHOLDER };

/** Typed text, cut at its placeholders. */
export type Pieces = readonly (string | Placeholder)[];

/** A path that is read, or with `fits` the files below it that have such a name. It may hold labels. */
export interface FileUse {
  readonly path: string;
  readonly fits?: (name: string) => boolean;
}

/** All that a template can reach. An inner scope wraps the `get` of the outer one. */
export interface NameScope {
  /** The name is in lower case. */
  readonly get: (name: string) => Value | undefined;
  /** What to do about an unknown name. Without it, such a name is no placeholder. */
  readonly cure?: (name: string) => string | undefined;
  /** What a URL without a scheme is appended to. */
  readonly base?: URL | undefined;
  /** The last of the earlier entries that write a file. */
  readonly writerOf?: (file: FileUse) => object | undefined;
  /** Nothing has been sent yet, so a file that has a writer is not there. */
  readonly isEarly?: boolean;
  /** The media type of the body, which says how values are escaped in it. */
  readonly bodyType?: string | undefined;
  /** The format in which `uploadFile` is packed, so that it may be a folder. Empty while that is not known. */
  readonly pack?: string;
  /** Sees what the filters of a placeholder have made, and registers it if it is a secret. */
  readonly disclose?: (made: Made, placeholder: Placeholder) => Value;
}

/** A scope in which braces are text. */
export const NO_NAMES: NameScope = { get: () => undefined };

export function withNames(outer: NameScope, get: NameScope['get']): NameScope {
  return { ...outer, get: (name) => outer.get(name) ?? get(name) };
}

/** Placeholders that are typed alike are one object, so that a long body is no more work than its names. */
export function cut(typed: string): Pieces {
  if (!typed.includes('{{')) return typed ? [typed] : [];
  const known = new Map<string, Placeholder>();
  const placeholderFor = (inside: string): Placeholder => {
    const placeholder = known.get(inside) ?? placeholderOf(inside);
    known.set(inside, placeholder);
    return placeholder;
  };
  return typed
    .split(PLACEHOLDER)
    .map((piece, index) => (index % 2 ? placeholderFor(piece) : piece))
    .filter((piece) => piece !== '');
}

/** The name that a placeholder reads, among those that exist. Else it is its first word. */
export function nameOf({ readings }: Placeholder, exists: (name: string) => unknown): string {
  return (readings.find(({ name }) => exists(name)) ?? readings.at(-1))?.name ?? '';
}

/** The whole value that a placeholder reads a part of. */
export function rootOf(placeholder: Placeholder, scope: NameScope): Value | undefined {
  return scope.get(nameOf(placeholder, scope.get)) ?? placeholder.literal;
}

export function awaits(scope: NameScope, file: FileUse): boolean {
  return scope.isEarly === true && scope.writerOf?.(file) !== undefined;
}

function headOf({ readings, literal }: Placeholder, scope: NameScope): Value | undefined {
  for (const { name, members } of readings) {
    const whole = scope.get(name);
    if (whole) return memberOf(whole, members);
  }
  return literal;
}

/** Whether the braces are another language's. Without `vars` or entries, most are. */
function isText(placeholder: Placeholder, scope: NameScope): boolean {
  const { literal, calls, isForeign, mayBeMissing, problem } = placeholder;
  const name = nameOf(placeholder, scope.get);
  if (scope.get(name)) return false;
  if (isForeign) return true;
  if (scope.cure?.(name) !== undefined) return false;
  return literal ? calls.length === 0 && !problem : !mayBeMissing;
}

function unknown(placeholder: Placeholder, scope: NameScope): string {
  const name = nameOf(placeholder, scope.get);
  if (scope.get(name))
    return `{{${name}}} has no such field, or two that differ only in letter case`;
  return scope.cure?.(name) ?? 'declare it in `vars`';
}

/** An input may hold a stranger's text, such as a pull request's title, which must not reach credentials. */
function refuseFarFile(path: string): void {
  const isBelow = (folder: string): boolean => {
    const way = relative(realpathSync(folder), realpathSync(path));
    return !isAbsolute(way) && !/(^|[\\/])\./.test(way);
  };
  if (!isBelow('.') && !isBelow(tmpdir()))
    throw new Invalid(
      'the file is hidden, or outside the working folder; give its whole path in `vars`',
    );
}

/** What an earlier entry has downloaded is a server's text. */
function contentOf(name: Value, scope: NameScope, isDeclared: boolean): Value {
  const file = { path: name.text };
  if (awaits(scope, file)) return pendingFrom('here');
  const origin = scope.writerOf?.(file) && pathToFileURL(file.path);
  const bytes = fileBytes(file.path);
  if (!isDeclared) refuseFarFile(file.path);
  return { ...name, text: '', bytes, origin };
}

/** The value after all filters, or why there is none. */
function filtered(placeholder: Placeholder, scope: NameScope, open = contentOf): Made | string {
  const head = headOf(placeholder, scope);
  let made: Made | string = head ? { value: head, sources: [] } : unknown(placeholder, scope);
  for (const call of placeholder.calls) {
    const operands = call.operands.map(
      (one) =>
        headOf(one, scope) ??
        `${one.label.slice(2, -2)} has no value; if it is text, put it in quotes, or else ${unknown(one, scope)}`,
    );
    made = applyFilter(call, made, operands);
    const isDeclared = !placeholder.literal && call === placeholder.calls[0];
    if (call.name === 'file' && typeof made !== 'string' && !made.value.pending)
      made = { ...made, value: open(made.value, scope, isDeclared) };
  }
  return made;
}

function placed(placeholder: Placeholder, scope: NameScope): Placed | { missing: string } {
  const { label, outline, problem, calls } = placeholder;
  return within(label, () => {
    if (problem) throw new Invalid(problem);
    const made = filtered(placeholder, scope);
    if (typeof made === 'string') return { missing: made };
    if (made.value.pending)
      return { ...made.value, label, text: outline, json: JSON.stringify(outline) };
    const value = asTextValue(made.value);
    const shown = calls.length > 0 ? scope.disclose?.({ ...made, value }, placeholder) : undefined;
    return { ...(shown ?? value), label };
  });
}

/** Undefined if the scope lacks the name, or the value lacks the member. */
export function lookUp(placeholder: Placeholder, scope: NameScope): Placed | undefined {
  const value = isText(placeholder, scope) ? undefined : placed(placeholder, scope);
  return value && 'missing' in value ? undefined : value;
}

/** The value, or the braces as they were typed if they are text. */
export function valueOf(placeholder: Placeholder, scope: NameScope): Placed | string {
  if (isText(placeholder, scope)) return placeholder.typed;
  const value = placed(placeholder, scope);
  if ('missing' in value) throw new Invalid(`${placeholder.label} is unknown; ${value.missing}`);
  return value;
}

/** The files that its filters read. The last of them is not opened for that. */
export function filesOf(placeholder: Placeholder, scope: NameScope): FileUse[] {
  const files: FileUse[] = [];
  const all = placeholder.calls.filter(({ name }) => name === 'file').length;
  if (!isText(placeholder, scope))
    filtered(placeholder, scope, (name, _, isDeclared) =>
      files.push({ path: name.text }) < all
        ? contentOf(name, scope, isDeclared)
        : pendingFrom('here'),
    );
  return files;
}

/** A placeholder, and the names among the arguments of its filters. */
export function withOperands(placeholder: Placeholder): Placeholder[] {
  const operands = placeholder.calls.flatMap((call) => call.operands);
  return [placeholder, ...operands.filter(({ readings }) => readings.length > 0)];
}

/** Whether it cannot be filled without its name. */
export const needsName = ({ literal, isForeign, mayBeMissing }: Placeholder): boolean =>
  !literal && !isForeign && !mayBeMissing;

export function placeholdersIn(typed: string): Placeholder[] {
  return cut(typed).flatMap((piece) => (typeof piece === 'string' ? [] : withOperands(piece)));
}

/** The names in a text, for inputs whose values have no members. */
export function namesIn(typed: string): string[] {
  return placeholdersIn(typed).flatMap(({ readings }) => readings[0]?.name ?? []);
}
