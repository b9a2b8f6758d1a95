// One request over HTTP, through its redirects.
import { TaskError } from '../../base/errors.ts';
import { count } from '../../base/text/format.ts';
import { bareUrl, isHttp, type Pair, parseUrl } from '../../base/text/url.ts';
import { showUrl } from '../../secrets/credential-signs.ts';
import { VERSION } from '../../base/version.ts';
import { forOtherOrigin, getsCredentials, sendWithAuth } from '../auth.ts';
import { withWideningTrust } from '../connection/connect.ts';
import type { Context, NetworkSettings } from '../connection/network.ts';
import { Cookies } from '../message/cookies.ts';
import {
  hasHeader,
  type Head,
  type Request,
  type Response,
  withDefaults,
} from '../message/message.ts';
import { exchangeHttp } from './exchange.ts';

const REDIRECTS = [301, 302, 303, 307, 308];

/** Where a response redirects to, if it does. */
function redirectTarget({ status = 0, headers, request }: Head): URL | undefined {
  const [location, ...others] = headers.location ?? [];
  if (!REDIRECTS.includes(status) || location === undefined) return undefined;
  const target = parseUrl(location, request.url);
  if (target && others.every((other) => other === location)) return bareUrl(target);
  throw new TaskError('redirect', `${showUrl(request.url)} redirects, but not to one valid URL`, {
    hint: 'To see its Location header, set `maxRedirects` to 0 and `show` to headers.',
  });
}

/** The look-behind keeps a long run of slashes from taking quadratic time. */
const withoutSlash = ({ pathname }: URL): string => pathname.replace(/(?<!\/)\/+$/, '');

/**
 * A 301 says that the POST came to the wrong URL, and so does a 302 that only respells it.
 * A form or a login that has been read leads on to another path or query, or back to its own URL.
 * A POST without a body may be a mere trigger, which any redirect to another path can follow.
 */
function refuseLostBody(request: Request, status: number | undefined, to: URL): void {
  const { method, body, url: from } = request;
  const isRespelled =
    withoutSlash(from) === withoutSlash(to) &&
    (from.origin !== to.origin || from.pathname !== to.pathname) &&
    [from.search, ''].includes(to.search);
  const hasMoved = isRespelled ? status === 301 || status === 302 : status === 301 && body?.length;
  if (method !== 'POST' || !hasMoved) return;
  const message = `The POST was redirected with ${status} to ${showUrl(to).slice(0, 500)}, and would go on as a GET${body?.length ? ', without its body' : ''}`;
  throw new TaskError('redirect', message, {
    hint: 'If you trust that place, give it as `url`. To go on as a GET, say what the answer must be, in `expect` or `expectStatus`.',
  });
}

/** The next request, by the rules of the Fetch standard. */
function redirected(request: Request, status: number | undefined, url: URL): Request {
  const hop = `${showUrl(request.url)} to ${isHttp(url) ? showUrl(url).slice(0, 500) : `a ${url.protocol.slice(0, 20)} URL`}`;
  if (!isHttp(url) || (request.url.protocol === 'https:' && url.protocol === 'http:')) {
    const why = isHttp(url) ? 'it would drop the encryption' : 'only http: and https: are followed';
    throw new TaskError('redirect', `Refused the redirect from ${hop}: ${why}`, {
      hint: 'If you trust that place, give it as `url`.',
    });
  }
  const { method } = request;
  const becomesGet =
    status === 303
      ? method !== 'GET' && method !== 'HEAD'
      : method === 'POST' && (status === 301 || status === 302);
  const next: Request = becomesGet
    ? {
        ...request,
        url,
        method: 'GET',
        body: undefined,
        signer: undefined,
        lostBody: request.body?.length ? { status } : undefined,
        headers: request.headers.filter(([name]) => !/^content-/i.test(name)),
      }
    : { ...request, url };
  if (getsCredentials(url, request.url)) return next;
  const auth = request.auth?.scheme === 'custom' && request.auth.redirected(request.url, url);
  if (auth)
    return { ...next, auth, headers: next.headers.filter(([name]) => !/^host$/i.test(name)) };
  return forOtherOrigin(next);
}

export function withDefaultHeaders(
  request: Request,
  { useCaches, asCurl }: NetworkSettings,
): Request {
  const { method, headers, body } = request;
  const defaults: Pair[] = [
    ['User-Agent', `http-tasks/${VERSION}`],
    ['Accept', '*/*'],
  ];
  // S3 and others store an upload's Cache-Control with the object.
  if (!useCaches && !asCurl && (method === 'GET' || method === 'HEAD')) {
    // Express and others never answer 304 to no-cache.
    const isConditional = hasHeader(headers, /^if-(none-match|modified-since)$/i);
    defaults.push(['Cache-Control', isConditional ? 'max-age=0' : 'no-cache']);
  }
  if (body?.type) defaults.push(['Content-Type', body.type]);
  if (body) defaults.push(['Content-Length', String(body.length)]);
  // These mean nothing when empty, so that is the way to leave one out.
  const isSent = ([name, value]: Pair): boolean =>
    value !== '' || !/^(accept|user-agent|content-type)$/i.test(name);
  return { ...request, headers: withDefaults(headers, defaults).filter(isSent) };
}

/** One hop over HTTP, with its credentials and the default headers. */
export function sendHop(
  request: Request,
  context: Context,
  cookies = new Cookies(),
): Promise<Response> {
  const { proxies, settings, trust } = context.network;
  const proxy = proxies.for(request);
  const exchange = async (hop: Request): Promise<Response> => {
    const whole = await cookies.addTo(hop);
    const signed = (await hop.signer?.sign(whole, context.signal)) ?? whole;
    const response = await withWideningTrust(trust, () => exchangeHttp(signed, proxy, context));
    cookies.keep(response);
    return response;
  };
  return sendWithAuth(withDefaultHeaders(request, settings), exchange, context);
}

export async function followRedirects(first: Request, context: Context): Promise<Response> {
  const { log } = context;
  const { maxRedirects } = context.network.settings;
  const cookies = new Cookies(context.session?.jar);
  for (let request = first, followed = 0; ; followed++) {
    const response = await sendHop(request, context, cookies);
    const target = maxRedirects > 0 ? redirectTarget(response) : undefined;
    if (!target) return { ...response, setCookies: cookies.lines };
    response.discard();
    log.secrets.addUrl(target, true);
    if (followed === maxRedirects) {
      const message = `Still redirected after ${count(followed, 'redirect')}, at ${showUrl(request.url).slice(0, 500)}`;
      throw new TaskError('redirect', message, {
        hint: 'The log lists each hop. If they go round, as to a login page, check the credentials; else raise `maxRedirects`.',
      });
    }
    const next = redirected(request, response.status, target);
    if (!context.mayLoseBody) refuseLostBody(request, response.status, target);
    const turned = next.method === request.method ? '' : `, as a ${next.method} without the body`;
    log.info(`${response.status ?? ''} redirects to ${log.quote(showUrl(target), 500)}${turned}`);
    request = next;
  }
}
