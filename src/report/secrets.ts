import { decodePercent } from '../text/decode.ts';
import { isMemberName, parseJson, scanJson } from '../text/json.ts';
import { encodeBasic, encodeForm, type Login, loginOf, queryOf } from '../text/url.ts';

/** Anything shorter occurs by chance in ordinary text. */
const SHORTEST = 4;
/** A value that only may be secret (`json`, `true`) is hidden in our own words from this length. */
export const TELLING_LENGTH = 8;
/** Values learnt from servers are forgotten oldest first, so that a long wait stays small. */
const MOST_LEARNT = 4000;

export function suggestsCredential(name: string): boolean {
  return /auth|token|key|secret|signature|cookie|passw|pwd|credential|session|jwt|^sig$/i.test(
    name,
  );
}

/** Whether a part of a path has a long run of mixed case and digits, as a webhook's token has. */
function looksRandom(segment: string): boolean {
  const runs = segment.match(/[a-z\d]{16,}/gi) ?? [];
  return runs.some((run) => /[a-z]/.test(run) && /[A-Z]/.test(run) && /\d/.test(run));
}

const HTML_ESCAPES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

/** The spellings in which a server may send a value back. */
function spellings(value: string): string[] {
  if (/^[\w.-]*$/.test(value)) return [value];
  const form = encodeForm([['', value]]).slice(1);
  const json = JSON.stringify(value).slice(1, -1);
  return [
    value,
    value.trim(),
    form,
    form.replaceAll('+', '%20'),
    encodeURIComponent(Buffer.from(value).toString()),
    json,
    JSON.stringify(json).slice(1, -1),
    json.replaceAll('/', '\\/'),
    json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
    value.replace(/[&<>"']/g, (character) => `&${HTML_ESCAPES[character] ?? '#39'};`),
    Buffer.from(value).toString('latin1'),
  ];
}

/** What must not be shown, and the means to take it out of text. */
export class Secrets {
  /** Set when a response is going to hold a secret whose value is not known yet. */
  expectsMore = false;
  /** Each spelling, and whether it is hidden everywhere or only in what a server said. */
  readonly #known = new Map<string, boolean>();
  /** Lengths by first characters: a scan then costs the same however many secrets there are. */
  readonly #lengths = new Map<string, Set<number>>();
  readonly #short = new Set<string>();
  readonly #learnt = new Set<string>();
  readonly #registered = new Set<string>();
  readonly #register: (secret: string) => void;

  /** `register` tells the runner, which then hides the value in later steps too. */
  constructor(register: (secret: string) => void) {
    this.#register = register;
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
    for (const text of [value, ...telling]) {
      for (const spelling of spellings(text)) this.#index(spelling, true);
    }
    if (value.length >= SHORTEST) {
      this.#index(Buffer.from(value).toString('base64').replace(/=+$/, ''), true);
    }
  }

  /** An output that the user asked to mask: however short, and each string in it if it is JSON. */
  addOutput(value: string): void {
    this.addCredential(value);
    if (value.trim() && !/[\r\n]/.test(value.trim())) this.#tellRunner(value.trim());
    if (typeof parseJson(value) !== 'object') return;
    scanJson(value, (start, end) => {
      const text = parseJson(value.slice(start, end));
      if (typeof text === 'string' && !isMemberName(value, end) && text.length >= TELLING_LENGTH) {
        this.addCredential(text);
      }
    });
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
    const everywhere = value.length >= TELLING_LENGTH || suggestsCredential(name);
    for (const spelling of spellings(value)) this.#index(spelling, everywhere, learnt);
  }

  addUrl(url: URL, learnt = false): void {
    const login = loginOf(url);
    if (login && !learnt) {
      this.addLogin(login);
      this.addCredential(url.password);
    }
    // The runner masks a secret URL only as a whole, and with its query hidden it is no longer that.
    if (url.search && !learnt) {
      for (const segment of url.pathname.split('/').filter(looksRandom))
        this.addPossible('', segment);
    }
    for (const [name, value] of queryOf(url)) {
      for (const text of new Set([
        value,
        decodePercent(value),
        decodePercent(value.replaceAll('+', ' ')),
      ])) {
        this.addPossible(name, text, learnt);
      }
    }
  }

  addCookies(header: string, learnt = false): void {
    for (const cookie of header.split(';')) {
      this.addPossible('', cookie.slice(cookie.indexOf('=') + 1).trim(), learnt);
    }
  }

  /** Hides secrets in our own words. */
  scrub(text: string): string {
    return this.#hide(text, text.length, (_, everywhere) => everywhere);
  }

  /** Whether the text repeats a secret that came from the user, rather than from a server. */
  holdsInput(text: string): boolean {
    return (
      this.#hide(
        text,
        text.length,
        (found, everywhere) => everywhere && !this.#learnt.has(found),
      ) !== text
    );
  }

  /** Hides secrets in a server's words, cut to `length`. A secret that the cut splits is hidden too. */
  scrubQuote(text: string, length: number): string {
    const hidden = this.#hide(text, Math.min(length, text.length), () => true);
    if (this.#short.size === 0) return hidden;
    return hidden.replace(/[^\s"'<>=:,;&]+/g, (word) => (this.#short.has(word) ? '***' : word));
  }

  #hide(
    text: string,
    length: number,
    applies: (found: string, everywhere: boolean) => boolean,
  ): string {
    let shown = '';
    let done = 0;
    for (let at = 0; at < length && this.#known.size > 0; at++) {
      for (const size of this.#lengths.get(text.slice(at, at + SHORTEST)) ?? []) {
        const found = text.slice(at, at + size);
        const everywhere = this.#known.get(found);
        if (everywhere === undefined || !applies(found, everywhere)) continue;
        if (at >= done) shown += `${text.slice(done, at)}***`;
        done = Math.max(done, at + size);
      }
    }
    return shown + text.slice(done, Math.max(done, length));
  }

  #index(spelling: string, everywhere: boolean, learnt = false): void {
    if (spelling.length < SHORTEST) return;
    if (!learnt) this.#learnt.delete(spelling);
    else if (!this.#known.has(spelling)) this.#learnt.add(spelling);
    this.#known.set(spelling, everywhere || (this.#known.get(spelling) ?? false));
    const start = spelling.slice(0, SHORTEST);
    this.#lengths.set(start, (this.#lengths.get(start) ?? new Set<number>()).add(spelling.length));
    for (const oldest of this.#learnt) {
      if (this.#learnt.size <= MOST_LEARNT) break;
      this.#learnt.delete(oldest);
      this.#known.delete(oldest);
    }
  }

  #tellRunner(secret: string): void {
    if (this.#registered.has(secret)) return;
    this.#registered.add(secret);
    this.#register(secret);
  }
}
