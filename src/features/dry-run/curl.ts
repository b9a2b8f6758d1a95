// The curl line that sends what a request does.
import { readFileSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { nameInUrl } from '../../base/files/file-name.ts';
import { pathFrom } from '../../base/files/relative-path.ts';
import { TEMPORARY_NAME } from '../../base/files/workspace.ts';
import { KiB } from '../../base/limits.ts';
import { addressOf, isHttp, type Login, loginOf, type Pair } from '../../base/text/url.ts';
import { givenLogin } from '../../inputs/credentials.ts';
import { declaredType, isContentLength, isContentType } from '../../inputs/headers.ts';
import type { Settings } from '../../inputs/settings.ts';
import type { Context } from '../../net/connection/network.ts';
import { hasHeader, type Request } from '../../net/message/message.ts';
import { isProxyAuthorization, isSocks } from '../../net/proxy.ts';
import { pkcs12In } from '../../net/trust.ts';
import { suggestsCredential } from '../../secrets/credential-signs.ts';
import { scopeFor, usualRegionIn, variable } from '../aws/scope.ts';
import { typeOf } from '../upload/file-body.ts';
import { type Draft, fileIn, UNKNOWN_ORIGIN } from './draft.ts';
import type { Outline } from './outline.ts';
import { command, isPrintable, pipeline, printf, type Word } from './shell.ts';
import type { Variables } from './variables.ts';

type Words = (Word | string)[];

/** Linux takes no argument of over 128 KiB. */
const LONGEST_ARGUMENT = 100 * KiB;
const OF_THE_SIGNATURE = /^(authorization|x-amz-date)$/i;
const OF_A_LOGIN: Pair = ['username', 'password'];
const USUAL_REDIRECTS = 20;

/** What `-F` takes without reading any of it as its own syntax, and sends as we do. */
export function fitsForm({ params = [], files = [], ...settings }: Settings): boolean {
  const isName = (text: string): boolean =>
    /^[^"\\=;,\p{Cc}]+$/u.test(text) && text === text.trim();
  return (
    (declaredType(settings) ?? 'multipart/form-data') === 'multipart/form-data' &&
    !settings.signingKey &&
    !settings.customAuth &&
    params.length + files.length > 0 &&
    params.every(([name, value]) => isName(name) && isPrintable(value) && value.length < KiB) &&
    files.every(
      ({ field, path, filename = basename(path), type = typeOf(path) }) =>
        [field, pathFrom('.', path), filename].every(isName) && /^[\w.+-]+\/[\w.+-]+$/.test(type),
    )
  );
}

/** Within a folder, a server's own name for the file would come first. */
export function savedAs(url: URL, { dest }: Settings): string | undefined {
  return dest?.kind === 'folder' ? join(dest.path, nameInUrl(url) || 'index.html') : dest?.path;
}

export interface Line {
  readonly draft: Draft;
  readonly settings: Settings;
  readonly variables: Variables;
  readonly context: Context;
  readonly outline: Outline;
  /** With the headers that are added on the way. */
  readonly request: Request;
  readonly isForm: boolean;
  readonly decodes: boolean;
  /** The files that its cookies come from and go to. */
  readonly jars?: { readonly from: string | undefined; readonly to: string };
}

/** A path never passes for an option, or for standard input. */
function pathWord(path: string, variables: Variables): Word {
  if (path.split(/[\\/]/).some((name) => TEMPORARY_NAME.test(name)))
    return variables.ask(basename(path), 'a file with the bytes that the command has read');
  const near = pathFrom('.', path);
  return variables.in(/^[-@<:]|^\.$/.test(near) ? `./${near}` : near, 'a path', true);
}

function headerFlags({ request, isForm, decodes, variables }: Line): Words {
  const { headers, body, auth } = request;
  const isLeftToCurl = (header: Pair): boolean =>
    isProxyAuthorization(header) ||
    isContentLength(header) ||
    (isForm && isContentType(header)) ||
    (auth?.scheme === 'custom' && OF_THE_SIGNATURE.test(header[0]));
  const sent = headers.filter((header) => !isLeftToCurl(header));
  const usual = ['Accept', 'User-Agent', ...(body && !isForm ? ['Content-Type'] : [])];
  const absent = usual.filter((name) => !hasHeader(headers, new RegExp(`^${name}$`, 'i')));
  // curl would ask for leave to send a large body, or any file.
  const mayExpect = body && (body.length > KiB || !body.parts.every((one) => Buffer.isBuffer(one)));
  if ((isForm || mayExpect) && !hasHeader(headers, /^expect$/i)) absent.push('Expect');
  const isCurlsOwn = ([name, value]: Pair): boolean =>
    /^accept$/i.test(name) &&
    value === '*/*' &&
    sent.filter(([other]) => /^accept$/i.test(other)).length === 1;
  return [
    ...sent.flatMap((one) => (isCurlsOwn(one) ? [] : ['-H', variables.header(one)])),
    ...absent.flatMap((name) => ['-H', `${name}:`]),
    ...(decodes ? ['--compressed'] : []),
  ];
}

interface SpelledBody {
  readonly flags: Words;
  /** The method that curl takes those flags to mean. */
  readonly implied: string;
  /** The commands that write the body, if it comes through a pipe. */
  readonly sources?: string[];
}

function spelledBody(line: Line): SpelledBody {
  const { request, isForm, variables } = line;
  const { body, method, url } = request;
  if (isForm) return { flags: formFlags(line), implied: 'POST' };
  if (!body || !isHttp(url)) return { flags: [], implied: 'GET' };
  const [only = Buffer.alloc(0), ...more] = body.parts;
  if (more.length === 0 && !Buffer.isBuffer(only)) {
    const file = pathWord(only.path, variables);
    // To a URL that names no file, -T would add the name.
    if (method === 'PUT' && !url.pathname.endsWith('/'))
      return { flags: ['-T', file], implied: 'PUT' };
    return { flags: ['--data-binary', ['@', ...file]], implied: 'POST' };
  }
  const textOf = (part: Buffer): Word => variables.in(part.toString(), 'the body');
  if (more.length === 0 && Buffer.isBuffer(only) && only.length < LONGEST_ARGUMENT) {
    const text = textOf(only);
    if (text.every((part) => typeof part !== 'string' || isPrintable(part)))
      return { flags: ['--data-raw', text], implied: 'POST' };
  }
  const sources = body.parts.map((part) =>
    Buffer.isBuffer(part) ? printf(textOf(part)) : command(['cat', pathWord(part.path, variables)]),
  );
  return { flags: ['--data-binary', '@-'], implied: 'POST', sources };
}

function formFlags({ settings: { params = [], files = [] }, variables }: Line): Words {
  const shown = (text: string): Word => variables.in(text, 'the form');
  return [
    ...params.flatMap(([name, value]) => ['--form-string', shown(`${name}=${value}`)]),
    ...files.flatMap(({ field, path, filename = basename(path), type = typeOf(path) }) => {
      const file = pathWord(path, variables);
      const isOwnName = filename === basename(path) && file.length === 1;
      const options = `${isOwnName ? '' : `;filename=${filename}`};type=${type}`;
      return ['-F', [...shown(field), '=@', ...file, ...shown(options)]];
    }),
  ];
}

function loginWord(login: Login, variables: Variables, [user, secret] = OF_A_LOGIN): Word {
  const { username, password } = login;
  // With no password, the user name is the token.
  const name =
    password && user !== 'AWS_ACCESS_KEY_ID'
      ? variables.in(username, 'the user name')
      : variables.secret(username, [user, 'the user name or key of a login']);
  const about = 'the password or secret of a login';
  return [...name, ':', ...variables.secret(password, [secret, about])];
}

function awsFlags({ request, draft, settings, variables }: Line): Words {
  // A presigned link is not signed again.
  if (!hasHeader(request.headers, /^authorization$/i)) return [];
  const { awsRegion, awsService, env } = settings;
  const { region, service } = scopeFor(request.url, {
    region: awsRegion?.toLowerCase(),
    service: awsService?.toLowerCase(),
    usualRegion: usualRegionIn(env),
  });
  const names = ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY'] as const;
  const [username = '', password = ''] = names.map((name) => variable(env, name));
  const token = ['AWS_SESSION_TOKEN', "the token of the key's session"] as const;
  variables.name(variable(env, token[0]) ?? '', token);
  const login = givenLogin(settings) ?? loginOf(draft.url) ?? { username, password };
  const keys = { username: login.username.trim(), password: login.password.trim() };
  const scope = variables.in(`aws:amz:${region}:${service}`, 'the scope');
  return ['--aws-sigv4', scope, '-u', loginWord(keys, variables, names)];
}

function credentialFlags(line: Line): Words {
  const { request, variables } = line;
  const { auth } = request;
  const bearer = (token: Word): Words => ['-H', ['Authorization: Bearer ', ...token]];
  switch (auth?.scheme) {
    case undefined:
      return [];
    case 'basic':
      return ['-u', loginWord(auth.login, variables)];
    case 'digest':
      return ['--digest', '-u', loginWord(auth.login, variables)];
    case 'bearer':
      return bearer(variables.secret(auth.token, ['token', 'the bearer token']));
    case 'oidc':
      return bearer(variables.in(variables.idToken(auth.audience), 'a header'));
    case 'custom':
      return awsFlags(line);
  }
}

/** Even a lone request takes its cookies through its redirects. */
function cookieFlags({ jars }: Line, follows: boolean): Words {
  if (!jars) return follows ? ['-b', ''] : [];
  return [...(jars.from ? ['-b', jars.from] : []), '-c', jars.to];
}

function outputFlags({ draft, settings, variables }: Line): Words {
  const { dest, extract, useTimestamp } = settings;
  const path = savedAs(draft.url, settings);
  if (!path) return extract ? ['-o', '/dev/null'] : [];
  const file = pathWord(path, variables);
  if (dest?.kind === 'device') return ['-o', file];
  // -z reads a leading sign, and takes a bare name for a date if it can.
  const dated = isAbsolute(pathFrom('.', path)) ? file : ['./', ...file];
  return ['--create-dirs', '-o', file, ...(useTimestamp ? ['-R', '-z', dated] : [])];
}

function routeFlags({ request, draft, settings, variables, context }: Line): Words {
  const { resolve = [], env, proxy: chosen } = settings;
  if (request.unixSocket) return ['--unix-socket', pathWord(request.unixSocket, variables)];
  // curl takes the first line that fits.
  const rank = ({ host, port }: (typeof resolve)[number]): number =>
    (host === '*' ? 2 : 0) + (port ? 0 : 1);
  const words: Words = resolve
    .toSorted((one, other) => rank(one) - rank(other))
    .flatMap(({ host, port = '', target, targetPort = '' }) => {
      const from = host.includes(':') && !host.startsWith('[') ? `[${host}]` : host;
      const line = [host === '*' ? '' : from, port, target, targetPort].join(':');
      return ['--connect-to', variables.in(line, '`resolve`', true)];
    });
  if (draft.start && !chosen) return words;
  // curl has other rules for the proxy variables, so the line says what ours come to.
  const proxy = context.network.proxies.for(request);
  const isSet = (pattern: RegExp): boolean =>
    Object.keys(env).some((name) => pattern.test(name) && env[name]);
  if (!proxy)
    return chosen || isSet(/^(https?|ftp|all)_proxy$/i) ? [...words, '--noproxy', '*'] : words;
  const login = loginOf(proxy.url);
  const address = `${proxy.url.protocol}//${addressOf(proxy.url)}`;
  const own = settings.headers.find(isProxyAuthorization);
  return [
    ...words,
    ...['-x', variables.in(address, "the proxy's URL", true)],
    ...(isSet(/^no_proxy$/i) ? ['--noproxy', ''] : []),
    ...(proxy.mustTunnel && !isSocks(proxy) ? ['-p'] : []),
    ...(login ? ['-U', loginWord(login, variables, ['proxy user', 'proxy password'])] : []),
    ...(own && !login ? ['--proxy-header', variables.header(own)] : []),
  ];
}

function certificateFlags({ settings, outline, variables }: Line): Words {
  const { caCert, clientCert, clientKey, clientKeyPassword, insecure } = settings;
  const isPkcs12 = Boolean(clientCert && pkcs12In(clientCert));
  const file = (input: string): Word => {
    const path = fileIn(outline, input);
    const format = isPkcs12 && input === 'clientCert' ? 'PKCS#12' : 'PEM';
    const start = path ? readFileSync(path, 'latin1') : '';
    const isFit = format === 'PEM' ? start.includes('-----BEGIN') : start.startsWith('0');
    // After a colon, --cert reads a password.
    return path && isFit && !/[:\\]/.test(pathFrom('.', path))
      ? pathWord(path, variables)
      : variables.ask(`${input} file`, `the path of a ${format} file with ${input}`);
  };
  const hasOwnKey = outline.typed.some(([name]) => name === 'clientKey');
  const words: Words = insecure ? ['-k'] : [];
  if (caCert) words.push('--cacert', file('caCert'));
  if (!clientCert) return words;
  words.push('--cert', file('clientCert'), ...(isPkcs12 ? ['--cert-type', 'P12'] : []));
  if (clientKey && hasOwnKey && !isPkcs12) words.push('--key', file('clientKey'));
  const source = ['clientKeyPassword', "the password of the client's key"] as const;
  if (clientKeyPassword) words.push('--pass', variables.secret(clientKeyPassword, source));
  return words;
}

/** With `stopsAtRedirects`, it follows none, though a run would. */
export function curlLine(line: Line): { text: string; stopsAtRedirects: boolean } {
  const { request, draft, settings, variables } = line;
  const { url } = request;
  const { dest, maxRedirects, timeout } = settings;
  const href = url.href.replace(
    new RegExp(`^${UNKNOWN_ORIGIN}(/\\.unknown)?`),
    () => draft.start ?? '',
  );
  const target = variables.in(href, 'the URL', true);
  const { flags: body, implied, sources = [] } = spelledBody(line);
  const isCustom = request.method !== implied && request.method !== 'HEAD';
  // curl repeats the method of -X after a 303, and takes such a header to any other host.
  const hasOwnSecret = request.headers.some(
    ([name]) => suggestsCredential(name) && !/^((proxy-)?authorization|cookie)$/i.test(name),
  );
  const mayFollow = isHttp(url) && maxRedirects > 0;
  const follows = mayFollow && !isCustom && !hasOwnSecret;
  const mayGlob = [...target, settings.uploadFile?.path ?? '', dest?.path ?? ''].some(
    (part) => typeof part !== 'string' || /[[\]{}#]/.test(part),
  );
  const words: Words = [
    `-sS${dest ? 'f' : ''}${follows ? 'L' : ''}${mayGlob ? 'g' : ''}`,
    ...(isCustom ? ['-X', variables.in(request.method, 'the method')] : []),
    ...(request.method === 'HEAD' ? ['-I'] : []),
    target,
    ...credentialFlags(line),
    ...(isHttp(url) ? [...headerFlags(line), ...body, ...cookieFlags(line, follows)] : []),
    ...outputFlags(line),
    ...(follows && maxRedirects !== USUAL_REDIRECTS ? ['--max-redirs', `${maxRedirects}`] : []),
    ...(timeout ? ['-m', String(timeout / 1000)] : []),
    ...(url.protocol === 'file:' ? [] : [...routeFlags(line), ...certificateFlags(line)]),
  ];
  const text = pipeline(sources, command(['curl', ...words]));
  return { text, stopsAtRedirects: mayFollow && !follows };
}
