import type { Login, Pair } from '../../base/text/url.ts';
import type { Log } from '../../secrets/log.ts';

export interface FilePart {
  readonly path: string;
  /** With this, it is a range of the file, and not all of it. */
  readonly start?: number;
  readonly length: number;
  /** What the file was found to hold, in hex. If it holds anything else, its end is not sent. */
  readonly sha256?: string;
}

/** A description, not a stream, so that a redirect or a retry can send it again. */
export interface Body {
  readonly parts: readonly (Buffer | FilePart)[];
  readonly length: number;
  readonly type: string | undefined;
  /** It is multipart, and only its own `type` names the boundary. */
  readonly hasOwnBoundary?: boolean;
  /** What it was found to hold earlier, in hex. */
  readonly sha256?: string;
  /** For each sending, a function that sees each block before it goes out, and throws to stop it. */
  readonly newGuard?: () => (block: Buffer) => void;
}

export function bodyOf(parts: Body['parts'], type: string | undefined): Body {
  return { parts, type, length: parts.reduce((sum, part) => sum + part.length, 0) };
}

/** Adds a signature to each exchange anew, so that a redirect has none to carry along. */
export interface Signer {
  sign(request: Request, signal: AbortSignal): Promise<Request>;
  /** What it last signed for the first URL. */
  readonly opening: Request | undefined;
}

export type Send = (request: Request) => Promise<Response>;

/** A way to authenticate that a feature brings along. */
export interface CustomAuth {
  readonly scheme: 'custom';
  /** Tells one user's cached downloads from another's. */
  readonly owner: string;
  /** Sends one hop with its credentials. */
  send(request: Request, send: Send, context: { log: Log; signal: AbortSignal }): Promise<Response>;
  /** The credentials for a redirect to another origin, if it may have any. */
  redirected(from: URL, to: URL): CustomAuth | undefined;
}

export type Auth =
  | { readonly scheme: 'basic' | 'digest'; readonly login: Login }
  | { readonly scheme: 'bearer'; readonly token: string }
  | { readonly scheme: 'oidc'; readonly audience: string | undefined }
  | CustomAuth;

export interface Request {
  readonly method: string;
  readonly url: URL;
  readonly headers: readonly Pair[];
  readonly body?: Body;
  readonly auth?: Auth;
  readonly signer?: Signer;
  /** Whether the client certificate may be shown to this server. */
  readonly offersCertificate: boolean;
  /** The socket or pipe that leads to this origin, in place of its host and port. */
  readonly unixSocket?: string;
  /** What to do about a refusal with this error page, if the way it was signed tells. */
  readonly explainRefusal?: (head: Head, page: string) => string | undefined;
  /** Set once a redirect has left credentials behind, to explain a 401. */
  readonly lostCredentials?: boolean;
  /** S3 answered it with 200, and with an error in the body. */
  readonly failedLate?: boolean;
  /** The hop on which a redirect left the body behind. */
  readonly lostBody?: { readonly status: number | undefined };
}

/** Each header's lines by lower-case name. */
export type Headers = Readonly<Record<string, readonly string[] | undefined>>;

export const NO_HEADERS = Object.freeze(Object.create(null) as Headers);

export interface Head {
  readonly request: Request;
  /** Absent for schemes that have none. */
  readonly status: number | undefined;
  readonly statusText: string;
  readonly headers: Headers;
  /** The promised length of the body. */
  readonly length: number | undefined;
  /** A `tcp:` port accepted the connection, and closed it without a byte. */
  readonly closedAtOnce?: boolean;
  /** The `Set-Cookie` lines of every hop that led here, in order. */
  readonly setCookies?: readonly string[];
  /** When the server's certificate expires, in milliseconds since 1970. */
  readonly certificateExpiry?: number;
  /** Its number in a list, if it came in place of a page after the first. */
  readonly page?: number;
}

export type Headed = Pick<Head, 'headers'>;

/** The head of a response in a scheme that has neither statuses nor headers. */
export function bareHead(request: Request, statusText: string, length: number | undefined): Head {
  return { request, status: undefined, statusText, headers: NO_HEADERS, length };
}

/** Takes a piece of a body, and owns it from then on. A promise holds back the next piece until it settles. */
export type Consumer = (chunk: Buffer) => Promise<void> | undefined;

/** Either `read` or `discard` must be called. */
export interface Response extends Head {
  /** Resolves when the body is whole, or has been discarded; rejects if it is anything less. */
  read(consume: Consumer): Promise<void>;
  /** Drops the rest of the body. A consumer may call it too. */
  discard(): void;
}

/** A response whose body is at hand. */
export function responseOf(head: Head, body: Buffer = Buffer.alloc(0)): Response {
  const read: Response['read'] = async (consume) => {
    if (body.length > 0) await consume(body);
  };
  return { ...head, length: body.length, read, discard: () => undefined };
}

/** A response's head alone. Its methods would keep the whole exchange in memory. */
export function headOnly(response: Head): Head {
  const head = { ...response, read: undefined, discard: undefined };
  return head;
}

/** Each line of each header. */
export function headerPairs({ headers }: Headed): Pair[] {
  return Object.entries(headers).flatMap(([name, lines = []]) =>
    lines.map((line): Pair => [name, line]),
  );
}

/** A header's value. One that is no list may still come twice, from a server and from its proxy. */
export function headerOf({ headers }: Headed, name: string): string | undefined {
  const lines = headers[name];
  if (!lines) return undefined;
  if (name === 'date' || lines.length === 1) return lines[0];
  if (name === 'content-type')
    return lines.findLast((line) => /charset/i.test(line)) ?? lines.at(-1);
  if (/^retry-after$|ratelimit-reset$/.test(name))
    return lines.toSorted((a, b) => Number(b) - Number(a))[0];
  // Validators and lengths that differ stay joined, and so fit nothing.
  const mayRepeat = /^(etag|last-modified|accept-ranges|content-(length|range))$/.test(name);
  return (mayRepeat ? [...new Set(lines)] : lines).join(', ');
}

export function hasHeader(headers: readonly Pair[], pattern: RegExp): boolean {
  return headers.some(([name]) => pattern.test(name));
}

/** `headers`, and those of `defaults` whose names they do not have. */
export function withDefaults(headers: readonly Pair[], defaults: readonly Pair[]): Pair[] {
  const names = new Set(headers.map(([name]) => name.toLowerCase()));
  return [...defaults.filter(([name]) => !names.has(name.toLowerCase())), ...headers];
}

/** The request with further headers, which replace its own of the same names. */
export function withHeaders(request: Request, headers: readonly Pair[]): Request {
  return { ...request, headers: withDefaults(headers, request.headers) };
}

export function isWebPage(head: Head): boolean {
  return /^text\/html/i.test(headerOf(head, 'content-type') ?? '');
}

export function isSuccess({ status }: Head): boolean {
  return status === undefined || (status >= 200 && status < 300);
}

/** The time in an HTTP date, in milliseconds. `Date.parse` alone takes "0" for a date, and local time for granted. */
export function parseHttpDate(text: string | undefined): number | undefined {
  if (!text || !/\d\d:\d\d:\d\d/.test(text)) return undefined;
  const time = Date.parse(/(GMT|UTC|Z|[+-]\d\d:?\d\d)$/i.test(text) ? text : `${text} GMT`);
  return Number.isNaN(time) ? undefined : time;
}

/** A target, or a parameter, of RFC 8288. Either may hold commas and semicolons. */
const LINK_PART = /<([^<>]*)>|;\s*([\w*-]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;,]*))/g;

/** Sentry always gives a next link, and marks one that leads to nothing with `results="false"`. */
export function nextLink({ headers }: Headed): string | undefined {
  const links: { target: string; isNext?: boolean; isEmpty?: boolean }[] = [];
  for (const [, target, name, quoted, bare] of (headers.link ?? []).join().matchAll(LINK_PART)) {
    if (target !== undefined) links.push({ target });
    const [link, key, value] = [links.at(-1), name?.toLowerCase(), quoted ?? bare ?? ''];
    if (link && key === 'rel') link.isNext ||= /(^|[\s'])next([\s']|$)/i.test(value);
    if (link && key === 'results') link.isEmpty = /^false/i.test(value);
  }
  return links.find(({ isNext, isEmpty }) => isNext && !isEmpty)?.target.trim();
}
