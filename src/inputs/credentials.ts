import { type Login, loginOf } from '../text/url.ts';
import type { Values } from './table.ts';

export type Credentials = Pick<Values, 'auth' | 'username' | 'password' | 'token' | 'audience'>;

export type Auth =
  | { readonly scheme: 'basic' | 'digest'; readonly login: Login }
  | { readonly scheme: 'bearer'; readonly token: string }
  | { readonly scheme: 'oidc'; readonly audience: string | undefined };

export function givenLogin({ username, password }: Partial<Credentials>): Login | undefined {
  if (username === undefined && password === undefined) return undefined;
  return { username: username ?? '', password: password ?? '' };
}

/** How to authenticate to `url`. Unless it is `trusted`, only a login in the URL itself is used. */
export function authFor(url: URL, values: Credentials, trusted: boolean): Auth | undefined {
  const { auth, token, audience } = values;
  if (auth === 'none') return undefined;
  if (trusted && auth === 'oidc') return { scheme: 'oidc', audience };
  if (trusted && token && (auth ?? 'bearer') === 'bearer') return { scheme: 'bearer', token };
  const login = (trusted ? givenLogin(values) : undefined) ?? loginOf(url);
  return login && { scheme: auth === 'digest' ? 'digest' : 'basic', login };
}
