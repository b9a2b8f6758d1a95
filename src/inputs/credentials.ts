import { isGrpc, isHttp, isLoopback, type Login, loginOf } from '../base/text/url.ts';
import { isAuthorization } from './headers.ts';
import type { Problems } from '../base/syntax/problems.ts';
import { suggestsCredential } from '../secrets/credential-signs.ts';
import { destinationOf } from '../net/resolve.ts';
import type { Checked, Settled } from './core.ts';
import type { Auth } from '../net/message/message.ts';

export function givenLogin({ username, password }: Settled): Login | undefined {
  if (username === undefined && password === undefined) return undefined;
  return { username: username ?? '', password: password ?? '' };
}

/** How to authenticate to `url`. Unless it is `trusted`, only a login in the URL itself is used. */
export function authFor(url: URL, values: Settled, trusted: boolean): Auth | undefined {
  const { auth, token, audience } = values;
  if (auth === 'none') return undefined;
  if (trusted && auth === 'oidc') return { scheme: 'oidc', audience };
  if (trusted && token && (auth ?? 'bearer') === 'bearer') return { scheme: 'bearer', token };
  const login = (trusted ? givenLogin(values) : undefined) ?? loginOf(url);
  if (values.customAuth && (trusted || (login && isHttp(url)))) return values.customAuth(login);
  return login && { scheme: auth === 'digest' ? 'digest' : 'basic', login };
}

export function checkCredentials(
  { values, given, settled, inherited, readsIdToken }: Checked,
  problems: Problems,
): void {
  const { auth, url: urls = [], headers = [] } = values;
  const hasLogin = given.has('username') || given.has('password');
  if (!given.has('auth') && hasLogin && given.has('token')) {
    problems.add('token', 'is given with `username` or `password`; set `auth` to say which to use');
  }
  if (auth === 'bearer' && !given.has('token')) {
    problems.add('token', 'is empty, and bearer authentication needs it; is the secret set?');
  }
  if ((auth === 'basic' || auth === 'digest') && !hasLogin && !urls.every(loginOf)) {
    problems.add(
      'username',
      `is empty, as is \`password\`, and ${auth} authentication needs one; is the secret set?`,
    );
  }
  if (given.has('audience') && auth !== 'oidc' && !readsIdToken)
    problems
      .ofIdle('audience', inherited)
      .add('audience', 'needs `auth` to be oidc, or {{$oidcToken}}');
  // Otherwise a stranger's text that is pasted into any input could have the token sent.
  if (readsIdToken && !given.has('audience'))
    problems.add(
      'audience',
      'is empty, and {{$oidcToken}} needs it; name the service that gets the token',
    );
  if (!settled.customAuth && /[\r\n]$/.test(values.password ?? '')) {
    problems.warn(
      'spaceInSecret',
      '`password` ends with a line break, which is sent as part of it. Was the secret saved with one?',
    );
  }

  const hasSecretHeader = headers.some(([name]) => suggestsCredential(name));
  const hasAuthHeader = headers.some(isAuthorization);
  for (const url of urls) {
    const chosen = authFor(url, settled, true);
    if (chosen && hasAuthHeader) {
      problems.add('headers', 'sets Authorization, and so do the credentials given; keep one');
    }
    if (url.protocol === 'ftp:') {
      if (chosen && chosen.scheme !== 'basic')
        problems.add('auth', 'ftp: takes only `username` and `password`');
      if (/\p{Cc}/u.test(values.password ?? ''))
        problems.add('password', 'cannot hold a line break for ftp:');
    } else if (chosen?.scheme === 'basic' && chosen.login.username.includes(':')) {
      problems.add('username', 'cannot hold a colon; give the password in `password`');
    }
    const isPlain = ['http:', 'ftp:', 'grpc:'].includes(url.protocol) && !values.unixSocket;
    if ((chosen ?? hasSecretHeader) && isPlain && !isLoopback(destinationOf(url, values.resolve))) {
      problems.warn(
        'unencrypted',
        `Credentials go to ${url.host} unencrypted, since the URL starts with ${url.protocol}//. Use ${isGrpc(url) ? 'grpcs' : 'https'}:// if you can.`,
      );
    }
  }
}
