import { asTaskError } from '../../base/errors.ts';
import { type InputSource, type Parsed, parseInputs } from '../../inputs/declare.ts';
import { Problems } from '../../base/syntax/problems.ts';
import { Log } from '../../secrets/log.ts';
import { type Login, loginOf } from '../../base/text/url.ts';
import { inputsIn, type Runner } from '../runner.ts';
import { start } from '../toolkit.ts';
import { PROXY_INPUTS, type ProxyHost, UNCHANGED } from './table.ts';

type ProxyInputs = Parsed<typeof PROXY_INPUTS>;

/** One thing that the step changes. An empty value turns it off. */
interface Setting {
  readonly title: string;
  readonly variables: readonly string[];
  readonly value: string;
}

/** Each input, and those of which it needs one. */
const NEEDS = [
  ['proxyPort', ['proxyHost']],
  ['socksProxyPort', ['socksProxyHost']],
  ['socksVersion', ['socksProxyHost']],
  ['proxyUser', ['proxyHost', 'socksProxyHost']],
] as const;

function loginFor(host: ProxyHost, { values }: ProxyInputs): Login | undefined {
  const { proxyUser, proxyPassword = '' } = values;
  return proxyUser ? { username: proxyUser, password: proxyPassword } : loginOf(host.url);
}

function proxyUrl(scheme: string, login: Login | undefined, host: ProxyHost, port: number): string {
  const password = login?.password ? `:${encodeURIComponent(login.password)}` : '';
  const userinfo = login ? `${encodeURIComponent(login.username)}${password}@` : '';
  // The port is always spelled out: without one, curl assumes 1080.
  return `${scheme}//${userinfo}${host.url.hostname}:${port}`;
}

function portFor(
  host: ProxyHost,
  input: 'proxyPort' | 'socksProxyPort',
  { values, given }: ProxyInputs,
  problems: Problems,
): number {
  if (host.port && given.has(input) && host.port !== values[input])
    problems.add(input, 'differs from the port given with the host; keep one');
  return host.port ?? (host.scheme === 'https:' && !given.has(input) ? 443 : values[input]);
}

function webUrl(host: ProxyHost, inputs: ProxyInputs, problems: Problems): string {
  const port = portFor(host, 'proxyPort', inputs, problems);
  return proxyUrl(host.scheme ?? 'http:', loginFor(host, inputs), host, port);
}

function socksUrl(host: ProxyHost, inputs: ProxyInputs, problems: Problems): string {
  const { socksVersion, proxyHost } = inputs.values;
  const login = loginFor(host, inputs);
  if (host.scheme && socksVersion && !host.scheme.includes(socksVersion))
    problems.add('socksVersion', 'differs from the scheme of `socksProxyHost`; keep one');
  const version = socksVersion ?? (login ? '5' : '4');
  const scheme = host.scheme ?? (version === '5' ? 'socks5h:' : 'socks4:');
  const isVersion4 = scheme.startsWith('socks4');
  if (isVersion4 && login?.password && typeof proxyHost !== 'object')
    problems.add('proxyPassword', 'SOCKS4 has no passwords; set `socksVersion` to 5');
  const usable = login && isVersion4 ? { ...login, password: '' } : login;
  return proxyUrl(scheme, usable, host, portFor(host, 'socksProxyPort', inputs, problems));
}

function checkOrphans({ values, given }: ProxyInputs, problems: Problems): void {
  for (const [name, hosts] of NEEDS) {
    if (given.has(name) && hosts.every((host) => values[host] === UNCHANGED))
      problems.add(name, `needs \`${hosts.join('` or `')}\`; add that, or leave this out`);
  }
  if (given.has('proxyPassword') && !given.has('proxyUser'))
    problems.add('proxyPassword', 'needs `proxyUser`');
  if (/[\r\n]$/.test(values.proxyPassword ?? ''))
    problems.warn(
      'spaceInSecret',
      '`proxyPassword` ends with a line break, which is sent as part of it. Was the secret saved with one?',
    );
}

/** Reads the inputs of `set-proxy`, masks their secrets, and gives what is to change. */
export async function readSettings(source: InputSource, log: Log): Promise<Setting[]> {
  const problems = new Problems();
  const inputs = await parseInputs(PROXY_INPUTS, source, problems);
  const { proxyHost, socksProxyHost, nonProxyHosts = '', proxyPassword } = inputs.values;
  if (proxyPassword) log.secrets.addCredential(proxyPassword);
  for (const host of [proxyHost, socksProxyHost]) {
    const login = typeof host === 'object' ? loginFor(host, inputs) : undefined;
    if (login?.password) log.secrets.addLogin(login);
  }
  checkOrphans(inputs, problems);

  const settings: Setting[] = [];
  if (proxyHost !== UNCHANGED) {
    const value = proxyHost ? webUrl(proxyHost, inputs, problems) : '';
    const variables = ['http_proxy', 'https_proxy', 'ftp_proxy'];
    settings.push({ title: 'Web proxy', variables, value });
  }
  if (socksProxyHost !== UNCHANGED) {
    const value = socksProxyHost ? socksUrl(socksProxyHost, inputs, problems) : '';
    settings.push({ title: 'SOCKS proxy', variables: ['all_proxy'], value });
  }
  if (nonProxyHosts !== UNCHANGED)
    settings.push({ title: 'Reached directly', variables: ['no_proxy'], value: nonProxyHosts });
  problems.throwIfAny();
  for (const one of problems.warnings) log.warning(one);
  return settings;
}

async function setProxy({ env, exportVariable }: Runner, log: Log): Promise<void> {
  const settings = await readSettings(inputsIn(env), log);
  if (settings.length === 0) log.info('Nothing to change');
  const after = { ...env };
  for (const { title, variables, value } of settings) {
    for (const name of variables.flatMap((lower) => [lower, lower.toUpperCase()])) {
      exportVariable(name, value);
      after[name] = value;
    }
    log.info(`${title}: ${value.replace(/\/\/.*@/, '//***@') || 'none'} (${variables.join(', ')})`);
  }
  const setsSocks = settings.some(({ variables, value }) => value && variables[0] === 'all_proxy');
  const web = [after.http_proxy, after.https_proxy, after.HTTP_PROXY, after.HTTPS_PROXY];
  if (setsSocks && web.some(Boolean)) {
    log.info(
      "A web proxy is set too, and comes first. To use SOCKS for everything, set `proxyHost` to ''.",
    );
  }
}

async function runSetProxy(runner: Runner): Promise<number> {
  const log = new Log(runner.reporter);
  try {
    await setProxy(runner, log);
    return 0;
  } catch (error) {
    log.error(asTaskError(error).sentence);
    return 1;
  }
}

export const main = (runner?: Runner): Promise<number> => start(runSetProxy, runner);
