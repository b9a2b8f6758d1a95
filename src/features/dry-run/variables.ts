// Takes each secret out of a line, and puts a shell variable in its place.
import { randomUUID } from 'node:crypto';
import type { Environment } from '../../base/environment.ts';
import { Problems } from '../../base/syntax/problems.ts';
import { lookUp, nameOf, WHOLE_PLACEHOLDER } from '../../base/templates/placeholder.ts';
import { exactOf } from '../../base/templates/value.ts';
import { encodeForm, type Pair, percentEncode } from '../../base/text/url.ts';
import {
  isNamedParameter,
  isPlainPhrase,
  isSecretParameter,
  namesCredential,
} from '../../secrets/credential-signs.ts';
import { SHORTEST, unescapeOnce } from '../../secrets/secret-index.ts';
import type { Secrets } from '../../secrets/secrets.ts';
import { ofItem } from '../loop/loop.ts';
import type { Outline } from './outline.ts';
import { comment, type Word } from './shell.ts';

/** What a secret is called, and the words that tell a person its value. */
type Source = readonly [name: string, about: string];

/** A shell sets these itself, or changes its ways by them. */
const OF_THE_SHELL =
  /^(\d|_?$|BASH|ZSH|LC_|LD_|HIST|OPT(ARG|IND)$|PS\d$|(OLD)?PWD$|[EP]?[PUG]ID$|(CD)?PATH$|(HOME|IFS|ENV|LANG|LINENO|S?RANDOM|SECONDS|GROUPS|SHELL(OPTS)?|USER(NAME)?|(HTTPS?|ALL|NO)_PROXY)$)/;
const NAME_BEFORE = /([A-Za-z][\w-]{0,40})(?:["']? ?[:=] ?["']?|>)$/;
const PARAMETER = /(?<=^|[?&])([^\s=?&]{1,100})=([^\s&>"]+)/g;
const SCHEME = /^(bearer|basic|token|dpop) +/i;
const LABEL = /(\{\{[^{}]*\}\})/;

const inForm = (text: string): string => encodeForm([['', text]]).slice(1);
const ESCAPES: readonly (readonly [suffix: string, how: string, (text: string) => string])[] = [
  ['URL', 'percent-encoded', percentEncode],
  ['URL', 'percent-encoded', (text) => inForm(text).replaceAll('+', '%20')],
  ['FORM', 'encoded as in a form', inForm],
  ['JSON', 'escaped as in a JSON string', (text) => JSON.stringify(text).slice(1, -1)],
  ['YAML', "with each ' twice", (text) => text.replaceAll("'", "''")],
];

function escapedSource([name, about]: Source, suffix: string, how: string): Source {
  return [`${name}_${suffix}`, `${about}, ${how}`];
}

const partOf = ([name, about]: Source): Source => [name, `a part of ${about}`];
/** A few signs only part one value from the next. */
const isTypedText = (piece: string): boolean =>
  !LABEL.test(piece) && !/^[^\p{L}\d]{0,3}$/u.test(piece);

/** What the syntax of a header makes a name. In any other, all that is typed may be the secret. */
const NAMES: readonly (readonly [header: RegExp, names: RegExp])[] = [
  [/^cookie$/i, /(?:^|;) ?[\w.-]{1,100}=(?![=\s;])/g],
  [
    /^(proxy-)?authorization$/i,
    /^[a-z][\w-]{0,40} |(?:(?<=^(?!bearer|basic)[a-z][\w-]{0,40} )|"?, ?)[\w-]{1,40}=(?![=\s])"?/gi,
  ],
];

/** Base64 ends in "=" too, so a name has to be plain words. */
const isName = (text: string): boolean =>
  isPlainPhrase(text.replace(/(?<=[a-z]{2})(?=[A-Z])|[;="]/g, ' '));

/** The variables of one script. */
export class Variables {
  readonly #secrets: Secrets;
  readonly #env: Environment;
  readonly #byValue = new Map<string, string>();
  readonly #about = new Map<string, string>();
  readonly #idTokens = new Map<string | undefined, string>();
  /** Of the entry in hand: the values that have names, each spelling of its secrets, and of its pending labels. */
  readonly #named = new Map<string, Source>();
  readonly #spellings = new Set<string>();
  readonly #labels = new Map<string, string>();

  constructor(secrets: Secrets, env: Environment) {
    this.#secrets = secrets;
    this.#env = env;
  }

  /** The lines that list them, and that stop the script if one is not set. */
  get preamble(): string[] {
    if (this.#about.size === 0) return [];
    const lines = Array.from(this.#about, ([name, about]) => `  ${name}: ${about}`);
    const checks = Array.from(this.#about.keys(), (name) => `"\${${name}:?}"`);
    return [...['Set these variables first:', ...lines].map(comment), `: ${checks.join(' ')}`];
  }

  /** Learns the names that an entry has for its values, and says what its labels with filters stand for. */
  enter({ placeholders, scope, settings: { query = [], params = [] } }: Outline): string[] {
    const legend = new Map<string, string>();
    for (const known of [this.#named, this.#spellings, this.#labels]) known.clear();
    for (const one of placeholders) {
      const { outline, label, calls } = one;
      const value = new Problems().noting('', () => lookUp(one, scope));
      if (!value || value.pending) {
        const spellings = [outline, ...ESCAPES.map(([, , escape]) => escape(outline))];
        for (const spelled of spellings) this.#labels.set(spelled, outline);
        if (value && outline !== label) legend.set(outline, `${outline} stands for ${label}`);
        continue;
      }
      const head = one.literal ? 'secret' : label.slice(2, -2).replace(/\|.*/, '');
      const name = [head, ...calls.map((call) => call.name)].join(' ');
      const about = one.literal ? 'what filters make of a quoted text' : `the value of ${label}`;
      this.name(value.text, [name, ofItem(about, scope, [one])], value.isSecret);
      // A secret may be a member of what is sent whole.
      const whole = value.secretParts && exactOf(value);
      for (const part of value.secretParts ?? []) {
        const [key] = (whole instanceof Map && [...whole].find(([, text]) => text === part)) || [];
        const within = `the secret ${key ? `"${key}" ` : ''}within ${label}`;
        this.name(part, [nameOf(one, scope.get), ofItem(within, scope, [one])], true);
      }
    }
    // The log learns such a secret only once it is whole.
    for (const [name, value] of [...query, ...params]) {
      if (!this.isPending(value) || !isNamedParameter(name, value)) continue;
      for (const piece of value.split(LABEL).filter(isTypedText))
        this.name(piece, partOf([name, name]), true);
    }
    return [...legend.values()];
  }

  /** Gives a value a name, in case it is hidden. One that `isSecret` is hidden for sure. */
  name(text: string, source: Source, isSecret = false): void {
    if (!text) return;
    const forms = ESCAPES.map(
      ([suffix, how, escape]) => [escape(text), escapedSource(source, suffix, how)] as const,
    );
    for (const [spelled, its] of [[text, source] as const, ...forms]) {
      if (!this.#named.has(spelled)) this.#named.set(spelled, its);
      if (isSecret) this.#spellings.add(spelled);
    }
  }

  /** Whether the text holds a label of what is not known yet. */
  isPending(text: string): boolean {
    return [...this.#labels.keys()].some((label) => text.includes(label));
  }

  /** Stands for the job's OIDC token, until a variable takes its place. */
  idToken(audience: string | undefined): string {
    const token = this.#idTokens.get(audience) ?? randomUUID();
    this.#idTokens.set(audience, token);
    this.name(token, ['OIDC_TOKEN', `an OIDC token${audience ? ` for ${audience}` : ''}`], true);
    return token;
  }

  /** A variable for something that this run has no value for. */
  ask(name: string, about: string): Word {
    return this.#variable(`\0${name}\0${about}`, [name, about]);
  }

  /** Text that is a credential as a whole, but for its labels. */
  secret(text: string, source: Source): Word {
    if (this.isPending(text)) return this.#parts(text, source);
    return text ? this.#variable(text, source) : [];
  }

  #parts(text: string, source: Source): Word {
    return text
      .split(LABEL)
      .flatMap((piece) =>
        isTypedText(piece) ? this.#variable(piece, partOf(source)) : this.in(piece, source[1]),
      );
  }

  /** The same for a header's value, whose scheme and names are kept beside a label. */
  #fields([name, value]: Pair, source: Source): Word {
    const scheme = SCHEME.exec(value)?.[0] ?? '';
    const names = this.isPending(value) && NAMES.find(([header]) => header.test(name))?.[1];
    if (!names) return [scheme, ...this.secret(value.slice(scheme.length), source)];
    // What the log takes for a secret with a label in it is only a guess at the whole.
    const known = this.#spansIn(value.replaceAll('{{', '  '), false);
    const word: Word[number][] = [];
    let done = 0;
    for (const { 0: found, index } of value.matchAll(names)) {
      const end = index + found.length;
      const isInSecret = known.some(([from, to]) => from < end && index < to);
      if (isInSecret || !(found === scheme || isName(found))) continue;
      word.push(...this.#parts(value.slice(done, index), source), found);
      done = end;
    }
    return [...word, ...this.#parts(value.slice(done), source)];
  }

  header([name, value]: Pair): Word {
    this.#secrets.addUrlsIn(this.isPending(value) ? '' : value);
    const source = [name, `the header ${name}`] as const;
    const scheme = SCHEME.exec(value)?.[0] ?? '';
    const about = scheme ? `${source[1]}, after "${scheme.trim()}"` : source[1];
    const shown = namesCredential(name)
      ? this.#fields([name, value], [name, about])
      : this.in(value, source[1]);
    return [...this.in(name, "a header's name"), ...(value ? [': ', ...shown] : [';'])];
  }

  /** The text, less all that the log would hide in it. A URL keeps the ids that the log shows. */
  in(typed: string, place: string, isUrl = false): Word {
    let text = typed;
    for (const [spelled, label] of this.#labels) text = text.replaceAll(spelled, label);
    const word: Word[number][] = [];
    let done = 0;
    for (const [start, end] of this.#spansIn(text, isUrl)) {
      const found = text.slice(start, end);
      if (WHOLE_PLACEHOLDER.test(found) && this.isPending(found)) continue;
      const before = text.slice(done, start);
      word.push(before, ...this.#variable(found, this.#sourceOf(found, before, place)));
      done = end;
    }
    return [...word, text.slice(done)];
  }

  /** The same for a comment. */
  blanked(text: string): string {
    const runs = this.#spansIn(text, false);
    const shown = runs.map(([start], at) => `${text.slice(runs[at - 1]?.[1] ?? 0, start)}***`);
    return shown.join('') + text.slice(runs.at(-1)?.[1] ?? 0);
  }

  /** In order, with those that overlap made one. */
  #spansIn(text: string, isUrl: boolean): [start: number, end: number][] {
    const spans = this.#secrets.spansIn(text, isUrl).map(({ start, end }) => [start, end] as const);
    const parameters = text.includes('?') ? text.matchAll(PARAMETER) : [];
    for (const { 0: pair, 1: name = '', 2: value = '', index } of parameters)
      if (!this.isPending(value) && isSecretParameter(name, value))
        spans.push([index + name.length + 1, index + pair.length]);
    for (const secret of this.#spellings) {
      for (let at = -1; (at = text.indexOf(secret, at + 1)) >= 0;) {
        // A very short one occurs by chance within words, numbers and addresses.
        const around = text.charAt(at - 1) + text.charAt(at + secret.length);
        if (secret.length >= SHORTEST || !/[\p{L}\d.]/u.test(around))
          spans.push([at, at + secret.length]);
      }
    }
    const whole: [number, number][] = [];
    for (const [start, end] of spans.sort(([one], [other]) => one - other)) {
      const last = whole.at(-1);
      if (last && start < last[1]) last[1] = Math.max(last[1], end);
      else whole.push([start, end]);
    }
    return whole;
  }

  #sourceOf(found: string, before: string, place: string): Source {
    const plain = this.#named.get(unescapeOnce(found));
    if (plain) return escapedSource(plain, 'ESCAPED', `escaped as in ${place}`);
    const name = NAME_BEFORE.exec(before.slice(-50))?.[1];
    return name
      ? [name, `${name} as it is spelled in ${place}`]
      : ['secret', `what is hidden in ${place}, as it is spelled there`];
  }

  #variable(value: string, fallback: Source): Word {
    const known = this.#byValue.get(value);
    if (known) return [{ variable: known }];
    const [wanted, about] = this.#named.get(value) ?? fallback;
    const words = wanted.replace(/(?<=[a-z])(?=[A-Z])/g, '_').match(/[A-Za-z\d]+/g) ?? [];
    const own = words.join('_').toUpperCase();
    // A name that gives its secret away would be hidden too.
    const isFit = (name: string): boolean =>
      !OF_THE_SHELL.test(name) && this.blanked(name) === name;
    const stem = [own, 'SECRET'].find(isFit) ?? 'V';
    // A variable that is set to something else would be sent in silence.
    const isTaken = (name: string): boolean =>
      this.#about.has(name) || (!value.startsWith('\0') && (this.#env[name] ?? value) !== value);
    let variable = stem;
    for (let number = 2; isTaken(variable); number++) variable = `${stem}_${number}`;
    this.#byValue.set(value, variable);
    this.#about.set(variable, this.blanked(about));
    return [{ variable }];
  }
}
