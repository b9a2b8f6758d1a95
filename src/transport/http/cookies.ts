import type { CookieJar } from 'tough-cookie';
import type { Pair } from '../../text/url.ts';
import type { Head, Request } from '../message/message.ts';

const isCookie = ([name]: Pair): boolean => /^cookie$/i.test(name);

/** The cookies that earlier responses have set. They are parsed only once a request follows. */
export class Cookies {
  readonly #unread: (readonly [line: string, url: string])[] = [];
  #jar: CookieJar | undefined;

  keep({ headers, request }: Head): void {
    for (const line of headers['set-cookie'] ?? []) this.#unread.push([line, request.url.href]);
  }

  /** Adds those that match the request. They replace the user's cookies of the same name. */
  async addTo(request: Request): Promise<Request> {
    if (this.#unread.length > 0) {
      const { CookieJar } = await import('tough-cookie');
      this.#jar ??= new CookieJar(undefined, { allowSpecialUseDomain: true });
      for (const [line, url] of this.#unread.splice(0))
        this.#jar.setCookieSync(line, url, { ignoreError: true });
    }
    const kept = this.#jar?.getCookiesSync(request.url.href) ?? [];
    if (kept.length === 0) return request;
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
