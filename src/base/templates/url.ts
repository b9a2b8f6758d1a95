// How values are spelled in each part of a URL.
import { LIMITS } from '../limits.ts';
import { Invalid } from '../syntax/problems.ts';
import { isHttp, parseUrl, percentEncode } from '../text/url.ts';
import { withFieldsEscaped } from './body.ts';
import { withoutNull } from './places.ts';
import { type Filled, join, type Placed, valuesIn } from './value.ts';

const HOST = /^([\p{L}\d_.-]+|\[[\da-f:.]+\])(:\d+)?$/iu;
const UP_TO_HOST = /^[a-z][a-z\d+.-]+:\/\/[^/?#\\]*/i;
/** Follows each value in a path. It cannot be typed there: a URL holds no control character. */
const MARK = '\0';
/** The optional parameters of a URI template (RFC 6570), such as end GitHub's `upload_url`. */
const QUERY_TEMPLATE = /\{[?&][\w,.*-]+\}$/;

export function refuseInPath(value: Placed): void {
  const { label } = value;
  // Else /orders/{{id}}.json would name another resource.
  if (value.origin && !value.text)
    throw new Invalid(
      `${label} is empty, so the URL would name something else; to skip the entry then, give it if: '${label} is not empty'`,
    );
  const opener = value.json?.charAt(0);
  if (opener === '[')
    throw new Invalid(
      `${label} is a list, which cannot stand in a URL's path; for a request to each value, set \`forEach\` to it and use {{item}}`,
    );
  if (opener === '{')
    throw new Invalid(
      `${label} is an object, which cannot stand in a URL's path; capture one of its fields, or with \`forEach\` write {{item.name}}`,
    );
}

function leadingUrl({ label, text, origin, isLink }: Placed): string {
  if (!text.trim()) throw new Invalid(`${label} is empty, and should start the URL`);
  if (!origin) return text.trim();
  const link = text.trim().replace(QUERY_TEMPLATE, '');
  if (/^https?:\/\//i.test(link) && parseUrl(link)) return link;
  const url = isLink === true || /^(\.{0,2}\/|\?)/.test(link) ? parseUrl(link, origin) : undefined;
  if (url && isHttp(url)) return url.href;
  throw new Invalid(
    `${label} starts the URL, so it must hold an http: or https: URL, or start with "/"; to use it within a path, write /${label}`,
  );
}

function hostPart(before: string, { label, text, keepsSlashes }: Placed, after: string): string {
  if (keepsSlashes) throw new Invalid(`${label} stands in the host; put a "/" before it`);
  const isLogin = /^[^/?#]*@/.test(after);
  if (isLogin) return percentEncode(text);
  const isPort = /:\d*$/.test(before);
  if (isPort ? /^\d+$/.test(text) : HOST.test(text)) return text;
  const place = isPort ? 'the port, and is not a number' : 'the host, and is not a host name';
  throw new Invalid(`${label} stands in ${place}`);
}

function markedSegments({ text, keepsSlashes }: Placed): string {
  const segments = keepsSlashes ? text.split('/') : [text];
  return segments.map((segment) => percentEncode(segment) + MARK).join('/');
}

/** A server would take these for another resource: `/users/` or `/users/..` is no user. */
function refuseHollowSegments(marked: string): void {
  const [path = ''] = marked.split(/[?#]/);
  const filled = path.split(/[/\\]/).filter((segment) => segment.includes(MARK));
  if (filled.some((segment) => /^(\.|%2e){0,2}$/i.test(segment.replaceAll(MARK, ''))))
    throw new Invalid('a placeholder leaves a part of the path empty, or makes it "." or ".."');
}

/** Undefined while its origin is pending. Elsewhere, a label stands for what is. */
export function fillUrl(typed: Filled, base?: URL): string | undefined {
  if (valuesIn(typed).length > LIMITS.placeholdersInUrl)
    throw new Invalid(`the URL has over ${LIMITS.placeholdersInUrl} placeholders`);
  const filled = withFieldsEscaped(withoutNull(typed));
  let url = '';
  for (const [index, piece] of filled.entries()) {
    if (typeof piece === 'string') {
      url += piece;
      continue;
    }
    if (!/[?#]/.test(url)) refuseInPath(piece);
    const leads = index === 0 && !piece.keepsSlashes;
    if (!leads && UP_TO_HOST.exec(url)?.[0] !== url) url += markedSegments(piece);
    else if (piece.pending && !piece.keepsSlashes) return undefined;
    else if (leads) url = leadingUrl(piece);
    else
      url += hostPart(
        url,
        piece,
        join(filled.slice(index + 1), () => ''),
      );
  }
  refuseHollowSegments(url);
  return onBase(url.replaceAll(MARK, ''), base);
}

/** Appends a URL without a scheme to the path of `base`, and keeps the query of both. */
function onBase(text: string, base: URL | undefined): string {
  if (!base || /^([a-z][a-z\d+.-]+:\/\/|file:)/i.test(text)) return text;
  const [, path = '', query = '', fragment = ''] = /^([^?#]*)\??([^#]*)(.*)/s.exec(text) ?? [];
  const root = base.href.replace(/[?#].*/, '');
  const search = [base.search.slice(1), query].filter(Boolean).join('&');
  const whole = path ? `${root.replace(/\/$/, '')}/${path.replace(/^\//, '')}` : root;
  return (search ? `${whole}?${search}` : whole) + fragment;
}
