// The one place that decides which vars, captures and members are secrets. It does so before anything is sent.
import { isUtf8 } from 'node:buffer';
import { LIMITS } from '../../base/limits.ts';
import type { Problems } from '../../base/syntax/problems.ts';
import { bufferOf } from '../../base/templates/bytes.ts';
import type { Made } from '../../base/templates/chain.ts';
import { numbered } from '../../base/templates/disguise.ts';
import { NO_NAMES, type Placeholder, placeholdersIn } from '../../base/templates/placeholder.ts';
import { exactOf, itemsOf, memberOf, type Step, type Value } from '../../base/templates/value.ts';
import type { Exact } from '../../base/text/json.ts';
import type { Pair } from '../../base/text/url.ts';
import { type MarkedCapture, SOME_MEMBERS, sourceName } from '../../checks/disclosure.ts';
import type { Capture } from '../../checks/condition.ts';
import type { Settings } from '../../inputs/settings.ts';
import { secretsWithin } from '../../secrets/body-secrets.ts';
import { looksSecret, namesId, namesSecret, passwordsIn } from '../../secrets/credential-signs.ts';
import type { Secrets } from '../../secrets/secrets.ts';
import type { ExportTemplates } from '../exports.ts';
import type { ItemSource } from '../yaml/read.ts';
import type { YamlValue } from '../yaml/tree.ts';
import type { InputTemplates } from './inputs.ts';

/** The step's inputs, or an entry's. */
export interface Written {
  readonly own: InputTemplates;
  readonly textOf: (input: string) => string;
  /** All that it reads, in `if` and `forEach` too. */
  readonly placeholders: readonly Placeholder[];
  /** The names that it captures, in lower case. */
  readonly captures: readonly string[];
  readonly forEach?: ItemSource;
}

/** `masked` and `plain` are what `mask` asks for. */
type Role = 'read' | 'exported' | 'secret' | 'masked' | 'plain';
/** Stands in a path for every item of a list. */
const EACH = Symbol('each');
type Path = readonly (Step | typeof EACH)[];
interface Use {
  readonly role: Role;
  readonly path: Path;
}

const CREDENTIALS = ['token', 'password', 'signingKey', 'clientKeyPassword'] as const;
const URLS = ['url', 'mirrors', 'proxy', 'checksum', 'signature'];
const LONE_USER = /(?<=https?:\/\/)[^\s/:@]+(?=@)/gi;
/** What a login's answer gives beside its token, for the same header. */
const SCHEME = /^(bearer|basic|token|dpop)$/i;
const PARAMETER = /[?&]([\w.-]{1,100})=([^&#\r\n]*)/g;

/** What `find` finds in a text, whatever the placeholders in that hold. */
function foundIn(typed: string, find: (text: string) => string[]): string[] {
  const [text, restore] = numbered(typed);
  return find(text).map(restore);
}

function credentialsInUrl(url: string): string[] {
  const parameters = [...url.matchAll(PARAMETER)].filter(([, name = '']) => namesSecret(name));
  return [...(url.match(LONE_USER) ?? []), ...parameters.map(([, , value = '']) => value)];
}

const keyOf = (step: Path[number] | undefined): string =>
  typeof step === 'object' ? step.exactly : typeof step === 'string' ? step : '';
const isSecret = ({ role }: Use): boolean => role === 'secret' || role === 'masked';
const isWhole = ({ path }: Use): boolean => path.every((step) => step === EACH);
const covers = (use: Use, members: Path): boolean =>
  isWhole(use) ||
  use.path.every((step, at) => keyOf(step).toLowerCase() === keyOf(members[at]).toLowerCase());

/** A value may yet become an item of a list, as a loop's captures do, so it counts as one. */
function partsAt(value: Value, path: Path): Value[] {
  const each = path.indexOf(EACH);
  const steps = path.slice(0, each < 0 ? undefined : each) as Step[];
  const isItem = /^\d+$/.test(keyOf(steps[0])) && !itemsOf(value);
  const part = memberOf(value, steps) ?? (isItem && memberOf(value, steps.slice(1)));
  if (!part || each < 0) return part ? [part] : [];
  return [part, ...(itemsOf(part) ?? [])].flatMap((item) => partsAt(item, path.slice(each + 1)));
}

/** The members, at any depth, that are named as secrets. */
function namedSecrets(value: Exact | undefined, above: Path = []): Path[] {
  if (Array.isArray(value))
    return value.flatMap((item, at) => namedSecrets(item, [...above, String(at)]));
  if (!(value instanceof Map)) return [];
  return [...value].flatMap(([name, member]) => {
    const path = [...above, { exactly: name }];
    return namesSecret(name) ? [path] : namedSecrets(member, path);
  });
}

/** The part of its value that a placeholder's first filters pick. */
function pickedBy({ calls }: Placeholder): Path {
  const path: Path[number][] = [];
  for (const { name, operands } of calls) {
    const member = name === 'map' ? operands[0]?.literal?.text : undefined;
    if (member === undefined && name !== 'first' && name !== 'last') break;
    path.push(EACH, ...(member?.split('.') ?? []));
  }
  return path;
}

/** The name under which the content of the file that a placeholder starts with is noted. */
function fileIn({ calls, literal, readings }: Placeholder): string | undefined {
  return calls[0]?.name === 'file' ? JSON.stringify(literal?.text ?? readings[0]) : undefined;
}

/** Bytes count if they are text, and not too many to be encoded. */
function textIn({ text, bytes }: Value): string {
  const buffer = bytes && bytes.size <= LIMITS.textFileBytes && bufferOf(bytes);
  return buffer && isUtf8(buffer) ? buffer.toString() : text;
}

function maskOf({ own }: Written): readonly string[] {
  try {
    return (own.get('mask')?.render(NO_NAMES) ?? []) as string[];
  } catch {
    // Rendering reports it.
    return [];
  }
}

const inMask = (word: string): Placeholder | undefined =>
  placeholdersIn(`{{${word.replace(/^!/, '')}}}`)[0];

export class Secrecy {
  /** By their names in lower case. They know their secrecy after `markVars`. */
  readonly vars: Map<string, Value>;
  readonly #spellings: ReadonlyMap<string, string>;
  readonly #secrets: Secrets;
  /** For each name in lower case, and for the items of each file or glob, the distinct things that are done with it. */
  readonly #uses = new Map<string | ItemSource, Map<string, Use>>();
  readonly #noted: Written[] = [];

  constructor(vars: readonly Pair[], secrets: Secrets) {
    this.vars = new Map(vars.map(([name, text]) => [name.toLowerCase(), { text }]));
    this.#spellings = new Map(vars.map(([name]) => [name.toLowerCase(), name]));
    this.#secrets = secrets;
  }

  /** Takes in the step's inputs, and after them each entry's. */
  note(written: Written): void {
    const { own, textOf, forEach } = written;
    const [step = written] = this.#noted;
    this.#noted.push(written);
    const hasPassword = own.get('password') ?? step.own.get('password');
    const lines = (['headers', 'query', 'params'] as const).flatMap((name) => own.get(name)?.lines);
    const inUrls = URLS.flatMap((name) => foundIn(textOf(name), credentialsInUrl));
    const inCredentials = [
      ...CREDENTIALS.map((name) => own.get(name)),
      // With no password, the user name is the token.
      hasPassword ? undefined : own.get('username'),
      ...lines.filter((line) => line && namesSecret(line.key)),
    ].flatMap((template) => template?.placeholders ?? []);
    const passwords = [...own.keys()].flatMap((name) => foundIn(textOf(name), passwordsIn));
    for (const one of written.placeholders) this.#use(one, 'read', forEach);
    for (const one of [...inCredentials, ...[...inUrls, ...passwords].flatMap(placeholdersIn)])
      this.#use(one, 'secret', forEach);
    for (const word of maskOf(written)) {
      const placeholder = inMask(word);
      if (placeholder) this.#use(placeholder, word.startsWith('!') ? 'plain' : 'masked');
    }
  }

  noteExports({ setEnv }: ExportTemplates): void {
    for (const { name, typed, placeholders } of setEnv) {
      for (const one of placeholders) this.#use(one, 'exported');
      for (const text of namesSecret(name) ? [typed] : foundIn(typed, passwordsIn))
        this.#useText(text, 'secret', []);
    }
  }

  /** An entry's `mask` may name its own outputs, and the step's those of any entry. */
  checkMask(problems: Problems, entry?: Written): void {
    const [step] = this.#noted;
    const words = step ? maskOf(entry ?? step) : [];
    if (!step || words.length === 0) return;
    const outputs = new Set(
      (entry ? [entry] : this.#noted).flatMap(({ captures, textOf }) => [
        ...captures,
        ...[textOf, step.textOf].map((one) => one('destinationProperty').trim().toLowerCase()),
      ]),
    );
    const isKnown = ({ name }: { name: string }): boolean =>
      name === 'body' || outputs.has(name) || this.vars.has(name);
    if (!words.every((word) => inMask(word)?.readings.some(isKnown)))
      problems.add('mask', 'expected names, not their values: body, a capture or a var');
  }

  /** Registers the secrets among the vars, once all that reads them has been noted. */
  markVars(): void {
    for (const [name, value] of this.vars) {
      const typed = this.#spellings.get(name) ?? name;
      this.vars.set(name, this.#marked(value, this.#usesOf(name, namesSecret(typed)), [typed]));
    }
  }

  /** Registers the secrets in an item of a file. A column that is named as one counts though nothing reads it. */
  markItem(source: ItemSource, item: Value): Value {
    const named = namedSecrets(exactOf(item)).map((path): Use => ({ role: 'secret', path }));
    return this.#marked(item, [...this.#usesOf(source), ...named], []);
  }

  /** What filters have made is marked as a capture is, under the label of its placeholder. */
  readonly disclose = ({ value, sources }: Made, one: Placeholder): Value => {
    // Once a document is encoded, its fields can no longer be told.
    if (one.calls.some(({ name }) => name === 'base64'))
      for (const source of sources) this.#secrets.addFields(secretsWithin(textIn(source)), true);
    const made = this.#secrets.addMadeFrom(value, sources);
    const isOfSecret = made.isSecret === true || this.#usesOf(fileIn(one) ?? '').some(isSecret);
    return this.#marked(made, this.#usesOf(one.label, isOfSecret), []);
  };

  /** A request's secret outputs, and captures that register what is secret in them. `typed` is its `mask`. */
  outputsOf(
    { capture, destinationProperty = 'body' }: Settings,
    typed: readonly string[],
  ): Pick<Settings, 'mask' | 'capture'> {
    const bodies = ['body', destinationProperty.toLowerCase()];
    const mask = typed.some((name) => bodies.includes(name.toLowerCase())) ? ['body'] : [];
    const marking = (one: Capture): MarkedCapture => {
      const [name, names] = [one.name.toLowerCase(), [one.name, sourceName(one.subject)]];
      const isExported = this.#usesOf(name).some(({ role }) => role === 'exported');
      const isCookie = one.subject.kind === 'cookie' && isExported;
      const uses = this.#usesOf(name, isCookie || names.some(namesSecret));
      const secret = uses.filter(isSecret);
      if (secret.length > 0) mask.push(secret.some(isWhole) ? name : name + SOME_MEMBERS);
      const isSecretAt = (members: Path): boolean => {
        const roles = uses.filter((use) => covers(use, members)).map(({ role }) => role);
        return roles.includes('masked') || (roles.includes('secret') && !roles.includes('plain'));
      };
      return { ...one, isSecretAt, mark: (value) => this.#marked(value, uses, names) };
    };
    const marked = capture.map(marking);
    this.#secrets.expectsMore ||= mask.length > 0;
    return { mask, capture: marked };
  }

  /** `!name` overrules all but `mask` itself. */
  #usesOf(name: string | ItemSource, isNamedSecret = false): Use[] {
    const uses = [...(this.#uses.get(name)?.values() ?? [])];
    if (isNamedSecret) uses.push({ role: 'secret', path: [] });
    if (uses.some((use) => use.role === 'masked' && isWhole(use)))
      return uses.filter((use) => use.role !== 'plain' || !isWhole(use));
    const isPlain = uses.some((use) => use.role === 'plain' && isWhole(use));
    return isPlain ? uses.filter(({ role }) => role !== 'secret') : uses;
  }

  /** `names` are the value's own and its source's. */
  #marked<T extends Value>(value: T, asked: readonly Use[], names: readonly string[]): T {
    const secrets = this.#secrets;
    // A member that `mask` misspells may be any.
    const uses = asked.map((use) =>
      use.role === 'masked' && partsAt(value, use.path).length === 0 ? { ...use, path: [] } : use,
    );
    const found = (some: readonly Use[]): [Value, Use][] =>
      some.flatMap((use) => partsAt(value, use.path).map((part): [Value, Use] => [part, use]));
    const plain = found(uses.filter(({ role }) => role === 'plain')).map(([{ text }]) => text);
    for (const text of plain) secrets.keepPlain(text);

    // Whatever is read of a secret is one too, however short.
    const isAll = uses.some((use) => isSecret(use) && isWhole(use));
    const secretParts = new Set(value.secretParts);
    const kept = new Set(plain);
    for (const [part, { role }] of found(uses.filter((use) => isAll || isSecret(use))))
      if (role === 'masked' || !(kept.has(part.text) || SCHEME.test(part.text)))
        secretParts.add(secrets.add(part, role === 'masked').text);
    for (const text of passwordsIn(value.text)) secrets.addPassword(text);
    if (secretParts.has(value.text)) return { ...value, isSecret: true };

    // What is left only bears on what is shown.
    const isTyped = !value.origin;
    const telling = names.find((name) => looksSecret(name, value.text));
    const mayShow = isTyped || uses.some(({ role }) => role === 'exported');
    if (telling && mayShow && !kept.has(value.text))
      secrets.addPossible(telling, value.text, !isTyped);
    for (const [{ text }, { path }] of found([{ role: 'read', path: [] }, ...uses])) {
      const all = [...names, ...path.map(keyOf)];
      if (!isTyped || path.includes(EACH) || all.some(namesId)) secrets.addId(all, text);
    }
    return secretParts.size > 0 ? { ...value, secretParts } : value;
  }

  /** A name may hold dots, so each way to read it is noted. What is done with `{{item}}` is done with its source. */
  #use(one: Placeholder, wanted: Role, forEach?: ItemSource, rest: Path = []): void {
    const { label, readings, calls } = one;
    // A file's name is no part of its content, and a member of what filters make is none of their value.
    const file = fileIn(one);
    const isOfMember = calls.length > 0 && rest.some((step) => step !== EACH);
    const paths = [
      ...(calls.length > 0 ? [{ name: label, members: [] }] : []),
      ...(file && !isOfMember ? [{ name: file, members: [] }] : []),
      ...(file !== undefined || isOfMember ? [] : readings).map(({ name, members }) => ({
        name,
        members: [...members, ...pickedBy(one)],
      })),
    ];
    for (const { name, members } of paths) {
      const isRead = wanted === 'read' || wanted === 'exported';
      const role = isRead && namesSecret(keyOf(members.at(-1))) ? 'secret' : wanted;
      const path = [...members, ...rest];
      const source = name === 'item' ? forEach : undefined;
      if (source && !('path' in source)) this.#useTyped(source, role, [EACH, ...path]);
      const key = source && 'path' in source && !this.vars.has(name) ? source : name;
      const uses = this.#uses.get(key) ?? new Map<string, Use>();
      this.#uses.set(key, uses.set(JSON.stringify([role, path]), { role, path }));
    }
  }

  #useTyped(node: YamlValue, role: Role, [step, ...rest]: Path, names: string[] = []): void {
    if (node.kind === 'text') {
      this.#useText(node.text, role, step === undefined ? [] : [step, ...rest]);
      if (role === 'read') this.#secrets.addId(names, node.text);
      return;
    }
    const parts =
      node.kind === 'list'
        ? node.items.map((item, at) => [String(at), item] as const)
        : node.members.map(([key, item]) => [key.text, item] as const);
    const wanted = keyOf(step).toLowerCase();
    for (const [key, part] of parts)
      if (!wanted || key.toLowerCase() === wanted)
        this.#useTyped(part, role, rest, [...names, key]);
  }

  #useText(typed: string, role: Role, rest: Path): void {
    const placeholders = placeholdersIn(typed);
    const isOne = placeholders[0]?.typed === typed.trim();
    for (const one of placeholders) this.#use(one, role, undefined, isOne ? rest : []);
    if (placeholders.length > 0) return;
    if (role === 'secret') this.#secrets.add({ text: typed });
    for (const text of passwordsIn(typed)) this.#secrets.addPassword(text);
  }
}
