import { secretsWithin } from './body-secrets.ts';
import {
  holdsOnlyIds,
  isPlainPhrase,
  isPlainWord,
  isSecretParameter,
  looksLikeDigest,
  looksLikeId,
  looksLikeKey,
  namesCredential,
  namesId,
  namesSecretId,
  passwordsIn,
  tokensInUrl,
} from './credential-signs.ts';
import { WHOLE_PLACEHOLDER } from '../base/templates/grammar.ts';
import type { Value } from '../base/templates/value.ts';
import { decodePercent } from '../base/text/decode.ts';
import { isMemberName, parseJson, scanJson } from '../base/text/json.ts';
import { encodeBasic, isProbe, type Login, loginOf, parseUrl, queryOf } from '../base/text/url.ts';
import {
  base64FormsOf,
  blankOut,
  joined,
  SecretIndex,
  SHORTEST,
  type Span,
  type Traits,
} from './secret-index.ts';

/** A value that only may be secret (`json`, `true`) is hidden in our own words from this length. */
const TELLING_LENGTH = 8;
/** Servers seldom send a longer URL. */
const LONGEST_URL = 8192;
/** A URL within a sentence, without the punctuation after it. */
const URL_IN_TEXT =
  /\b(?:https?|ftp|file|tcp|postgres(?:ql)?|mysql|mariadb|rediss?|grpcs?):\/\/[^\s"<>]*[^\s"'<>.,:;)]/gi;

/** The login in a typed URL, whose host may be a placeholder. */
const TYPED_LOGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#\\]*@/i;
/** The name and sign before a value. */
const LEAD = /(?:[\w-]*(?:[/.>]|["']? ?[:=] ?["']?)|\[CDATA\[)$/;

/** A short secret counts only as a whole word, or as a number that stands against a bracket of JSON. */
const WORDS = [/[^\s"'<>=:,;&]+/g, /(?<=[\s:,[])[\d.-]+(?=[\]},])/g];

const NO_VALUE = /^(true|false|null)$/i;
const CREDENTIAL = { everywhere: true, learnt: false, urlPart: false };

function isGiven({ everywhere, learnt, urlPart }: Span): boolean {
  return everywhere && !learnt && !urlPart;
}

/** The strings and numbers in a JSON value, at any depth. */
export function scalarsIn(json: string, kinds = /^["\d-]/): string[] {
  const found: string[] = [];
  scanJson(json, (start, end) => {
    const token = json.slice(start, end);
    if (!kinds.test(token) || isMemberName(json, end)) return;
    const value = parseJson(token);
    found.push(typeof value === 'string' ? value : token);
  });
  return found;
}

/** What must not be shown, and the means to take it out of text. */
export class Secrets {
  /** Set when a response is going to hold a secret whose value is not known yet. */
  expectsMore = false;
  readonly #index = new SecretIndex();
  readonly #short = new Set<string>();
  readonly #typedUrls = new Set<string>();
  readonly #ids = new Set<string>();
  readonly #plain = new Set<string>();
  readonly #registered = new Set<string>();
  readonly #register: (secret: string) => void;
  #lastBody: string | undefined;

  /** `register` tells the runner, which then hides the value in later steps too. */
  constructor(register: (secret: string) => void) {
    this.#register = register;
  }

  /**
   * Makes a value a secret, with each part of it. Whatever is made from a secret must come through
   * here too. The runner is told of a very short one only if it `isMasked` by name.
   */
  add<T extends Value>(value: T, isMasked = false): T {
    const { text } = value;
    if (text === 'null' || (NO_VALUE.test(text) && !isMasked)) return value;
    if (isMasked) this.#plain.delete(text.trim());
    this.addCredential(text);
    // A method is put in capitals, and a host in small letters.
    for (const form of [text.toUpperCase(), text.toLowerCase()]) this.#index.add(form, CREDENTIAL);
    if (isMasked && text.trim() && !/[\r\n]/.test(text.trim())) this.#tellRunner(text.trim());
    if (typeof parseJson(text) === 'object') {
      for (const part of scalarsIn(text, /^"/))
        if (part.length >= TELLING_LENGTH) this.addCredential(part);
      for (const part of scalarsIn(text)) if (!isPlainPhrase(part)) this.addPossible('', part);
    }
    return { ...value, isSecret: true };
  }

  /** What was made from these texts is as hidden as the most secret thing within them. */
  addMadeFrom<T extends Value>(value: T, sources: readonly Value[]): T {
    let mayBeSecret = false;
    for (const { text, secretParts = [] } of sources) {
      const spans = this.#index.find(text).filter(({ everywhere }) => everywhere);
      const isWithin = (part: string): boolean =>
        part !== '' && (text.includes(part) || text.includes(JSON.stringify(part)));
      const isRegistered = ({ start, end }: Span): boolean =>
        this.#registered.has(text.slice(start, end));
      if ([...secretParts].some(isWithin) || spans.some(isRegistered)) return this.add(value);
      mayBeSecret ||= spans.some(({ urlPart }) => !urlPart);
    }
    if (mayBeSecret) this.addPossible('', value.text);
    return value.isSecret ? this.add(value) : value;
  }

  /** Keeps a value from the runner, which would drop a job output that holds it. */
  keepPlain(text: string): void {
    const passwords = passwordsIn(text).flatMap((one) => [one, decodePercent(one)]);
    const parts = typeof parseJson(text) === 'object' ? scalarsIn(text) : [];
    for (const one of [...text.split(/[\r\n]+/), ...passwords, ...parts])
      this.#plain.add(one.trim());
  }

  /** A password, token or key. */
  addCredential(value: string): void {
    // The runner masks each line by itself, and a line such as `{` would be hidden everywhere.
    const lines = value.split(/[\r\n]+/).map((line) => line.trim());
    const telling = lines.filter((line) => lines.length === 1 || /[\p{L}\d]{2}/u.test(line));
    for (const line of telling) {
      if (line.length >= SHORTEST) this.#tellRunner(line);
      else if (line) this.#short.add(line);
    }
    for (const text of new Set([value, ...telling])) this.#index.add(text, CREDENTIAL);
    if (value.length >= SHORTEST) this.#addBase64(value, CREDENTIAL);
  }

  /** An output that `mask` names. */
  addOutput(text: string): void {
    this.add({ text }, true);
  }

  /** A password as a URL spells it. */
  addPassword(spelled: string): void {
    for (const form of [decodePercent(spelled), spelled]) this.addCredential(form);
  }

  addLogin(login: Login): void {
    // With no password, the user name is the token.
    const secret = login.password || login.username;
    this.addCredential(secret);
    this.addCredential(encodeURIComponent(secret));
    this.addCredential(encodeBasic(login));
  }

  /** A value that may be secret. It stays out of this log, but masking it for the job would do harm. */
  addPossible(name: string, value: string, learnt = false): void {
    if (NO_VALUE.test(value)) return;
    const everywhere = value.length >= TELLING_LENGTH || namesCredential(name);
    const traits = { everywhere, learnt, urlPart: false };
    this.#index.add(value, traits);
    if (!learnt && value.length >= TELLING_LENGTH) this.#addBase64(value, traits);
  }

  /** The secret fields of a document that is sent. With `everywhere`, our own words lose short ones too. */
  addFields(values: Iterable<string>, everywhere = false): void {
    for (const value of values) {
      if (WHOLE_PLACEHOLDER.test(value)) continue;
      // It may have used up the layers of escapes before a server that repeats it adds one.
      for (const form of new Set([value, JSON.stringify(value).slice(1, -1)]))
        this.addPossible(everywhere ? 'secret' : '', form);
      if (everywhere && value.length >= SHORTEST && !NO_VALUE.test(value))
        this.#addBase64(value, CREDENTIAL);
    }
  }

  /** The secrets in a server's body. It may be quoted many times, and is searched once. */
  addBody(body: string, search: () => readonly string[]): void {
    if (body === this.#lastBody) return;
    this.#index.addAll(
      search().filter((value) => !NO_VALUE.test(value)),
      ({ length }) => ({ everywhere: length >= TELLING_LENGTH, learnt: true, urlPart: false }),
    );
    // Only now, since a check's time limit may cut the search short.
    this.#lastBody = body;
  }

  /** Keeps a value readable in URLs if it is an id. `names` are its own and its source's. */
  addId(names: readonly string[], value: string): void {
    // Most values are too short to be taken for a token.
    if (!/^[\w:-]{8,140}$/.test(value) || names.some(namesSecretId)) return;
    const isId = looksLikeId(value) || (value.length <= 64 && names.some(namesId));
    // A token in a typed URL stays one, though a server calls it an id.
    if (isId && this.#index.release(value)) this.#ids.add(value);
  }

  /** A URL in the user's own spelling, whose ids stay readable. The runner hides it if it is a secret. */
  addTypedUrl(text: string): void {
    const whole = parseUrl(text);
    if (whole && holdsOnlyIds(whole)) this.#typedUrls.add(text);
    const start = TYPED_LOGIN.exec(text)?.[0];
    const url = start ? parseUrl(`${start}host`) : undefined;
    if (url && !decodePercent(url.password || url.username).includes('{{')) this.addUrl(url);
  }

  addUrl(url: URL, learnt = false): void {
    // A database's user name is no token.
    const login = isProbe(url) && !url.password ? undefined : loginOf(url);
    if (login && learnt) this.addPossible('', login.password || login.username, true);
    else if (login) {
      this.addLogin(login);
      this.addCredential(url.password);
    }
    for (const token of tokensInUrl(url, this.#ids)) this.#addUrlPart(token, learnt);
    if (!learnt) for (const text of documentsIn(url)) this.addFields(secretsWithin(text), true);
    for (const [name, value] of queryOf(url)) {
      if (!isSecretParameter(name, value) || WHOLE_PLACEHOLDER.test(decodePercent(value))) continue;
      if (namesCredential(name)) this.addPossible(name, value, learnt);
      else if (this.#ids.has(value)) continue;
      else if (looksLikeDigest(value)) this.#addUrlPart(value, learnt);
      else this.addPossible(name, value, learnt);
    }
  }

  /** Learns the secret parts of each URL in a server's text. */
  addUrlsIn(text: string): void {
    if (!text.includes('/')) return;
    for (const [word] of text.replace(/\\\/|\\u0026|&amp;/g, unescapeUrl).matchAll(URL_IN_TEXT)) {
      const url = parseUrl(word.replace(/(?<!\\)\\+$/, ''));
      if (url) this.addUrl(url, true);
    }
  }

  addCookies(header: string, learnt = false): void {
    for (const cookie of header.split(';')) {
      const name = cookie.slice(0, cookie.indexOf('=') + 1);
      const value = cookie.slice(name.length).trim().replace(/^"|"$/g, '');
      if (namesCredential(name) || value.length >= 12 || !isPlainPhrase(value))
        this.addPossible('', value, learnt);
    }
  }

  /** Hides secrets in our own words. Unless the text `staysWhole`, the runner's mask is no help. */
  scrub(text: string, staysWhole = true): string {
    return blankOut(text, this.#inOwnWords(text, staysWhole));
  }

  /** Hides the user's credentials and masked outputs in a value that is otherwise to stay exact. */
  scrubValue(text: string): string {
    return this.#hideShort(blankOut(text, this.#index.find(text).filter(isGiven)));
  }

  /** Whether the text repeats a secret that came from the user, rather than from a server. */
  holdsInput(text: string): boolean {
    return this.#index.find(text).some(({ start, end, everywhere, learnt, urlPart }) => {
      // Many servers make an ETag or a file name of a digest or an id in the path.
      return everywhere && !learnt && (!urlPart || looksLikeKey(text.slice(start, end)));
    });
  }

  /** The places that `scrubQuote` hides, or for text that `isOwn`, `scrub` and `scrubValue`. They may overlap. */
  spansIn(text: string, isOwn: boolean): Span[] {
    const short = WORDS.flatMap((pattern) => [...text.matchAll(pattern)])
      .filter(([word]) => this.#short.has(word))
      .map(({ 0: word, index }) => ({ ...CREDENTIAL, start: index, end: index + word.length }));
    return [...(isOwn ? this.#inOwnWords(text, true) : this.#index.find(text)), ...short];
  }

  /** Whether a value holds a secret, so that a runner would not pass it on to another job. */
  isIn(value: string): boolean {
    if (this.#plain.has(value.trim())) return false;
    return this.#short.has(value) || [...this.#registered].some((one) => value.includes(one));
  }

  /** Hides secrets in a server's words, cut to `length`. A secret that the cut splits is hidden too. */
  scrubQuote(text: string, length: number): string {
    this.addUrlsIn(text.slice(0, length + LONGEST_URL));
    return this.#hideShort(blankOut(text, this.#index.find(text, length), length));
  }

  /** Has the runner mask each secret in a text that it is going to print, as it is spelled there. */
  maskWithin(text: string): void {
    const short = this.#index
      .find(text)
      .filter(({ everywhere, urlPart }) => !everywhere && !urlPart);
    const spans = [...this.#inOwnWords(text, true), ...short].sort((a, b) => a.start - b.start);
    for (const { start, end, everywhere } of joined(spans)) {
      const [found = '', ...more] = text.slice(start, end).split(/[\r\n]+/);
      for (const line of more)
        if (line.trim().length >= TELLING_LENGTH) this.#tellRunner(line.trim());
      // With what stands before it, a word or a commit is still free to be a job's output.
      const before = text.slice(Math.max(start - 40, 0), start);
      const lead = LEAD.exec(before)?.[0];
      if (everywhere && !isPlainPhrase(found)) this.#tellRunner(found);
      else if (lead) this.#tellRunner(lead + found);
      else if (everywhere && !isPlainWord(found)) this.#tellRunner(found);
    }
  }

  #addBase64(value: string, traits: Traits): void {
    for (const form of base64FormsOf(value)) this.#index.add(form, traits);
  }

  #addUrlPart(token: string, learnt: boolean): void {
    const everywhere = !learnt && !looksLikeDigest(token);
    this.#index.add(token, { everywhere, learnt, urlPart: true });
  }

  /** The runner masks a secret URL only as a whole, so its tokens may show only in that very spelling. */
  #inOwnWords(text: string, staysWhole: boolean): Span[] {
    const spans = this.#index.find(text);
    if (spans.length === 0) return spans;
    const hidden = new Set(spans.filter(({ everywhere }) => everywhere));
    let next = 0;
    for (const { 0: url, index } of text.matchAll(URL_IN_TEXT)) {
      const first = next;
      while ((spans[next]?.start ?? Infinity) < index + url.length) next++;
      const within = spans.slice(first, next).filter(({ end }) => end > index);
      // A URL with a query is often put together from pieces, of which the runner may know none.
      const mustChange = within.some(
        ({ everywhere, urlPart }) => everywhere && (!urlPart || url.includes('?')),
      );
      const isAsTyped = staysWhole && !mustChange && this.#typedUrls.has(url);
      for (const span of within.filter(({ urlPart }) => urlPart)) {
        if (isAsTyped) hidden.delete(span);
        else hidden.add(span);
      }
    }
    return spans.filter((span) => hidden.has(span));
  }

  #hideShort(text: string): string {
    if (this.#short.size === 0) return text;
    return WORDS.reduce(
      (rest, pattern) => rest.replace(pattern, (word) => (this.#short.has(word) ? '***' : word)),
      text,
    );
  }

  #tellRunner(secret: string): void {
    if (this.#registered.has(secret) || this.#plain.has(secret)) return;
    this.#registered.add(secret);
    this.#register(secret);
  }
}

/** The parts of a URL that may be documents. In a path, a colon alone leads a tag or a verb. */
function documentsIn({ pathname, search }: URL): string[] {
  const path = decodePercent(pathname);
  const query = search ? [...new URLSearchParams(search)].flat() : [];
  return /[{<=%]/.test(path) ? [path, ...query] : query;
}

function unescapeUrl(escape: string): string {
  return escape === '\\/' ? '/' : '&';
}
