import { CookieJar } from 'tough-cookie';
import type { Pair } from '../text/url.ts';
import type { Head, Request } from './message.ts';

/** The cookies that the hops of one redirect chain have set. */
export class Cookies {
  readonly #jar = new CookieJar(undefined, { allowSpecialUseDomain: true });

  keep({ headers, request }: Head): void {
    for (const line of headers['set-cookie'] ?? []) {
      this.#jar.setCookieSync(line, request.url.href, { ignoreError: true });
    }
  }

  /** Adds those that match the request. They replace the user's cookies of the same name. */
  addTo(request: Request): Request {
    const kept = this.#jar.getCookiesSync(request.url.href);
    if (kept.length === 0) return request;
    const isCookie = ([name]: Pair): boolean => /^cookie$/i.test(name);
    const names = new Set(kept.map(({ key }) => key));
    const own = request.headers
      .filter(isCookie)
      .flatMap(([, value]) => value.split(';').map((cookie) => cookie.trim()))
      .filter((cookie) => cookie && !names.has(cookie.split('=', 1).join('')));
    const header: Pair = [
      'Cookie',
      [...own, ...kept.map((cookie) => cookie.cookieString())].join('; '),
    ];
    return { ...request, headers: [...request.headers.filter((pair) => !isCookie(pair)), header] };
  }
}
