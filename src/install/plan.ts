import type { Environment } from '../base/environment.ts';
import { parseList, parsePairs } from '../base/syntax/collections.ts';
import { Invalid, Problems } from '../base/syntax/problems.ts';
import { parseDuration } from '../base/syntax/scalars.ts';
import { parseTargetUrl } from '../base/syntax/urls.ts';
import { numbered } from '../base/templates/disguise.ts';
import { namesIn } from '../base/templates/placeholder.ts';
import { isHttp, parseUrl } from '../base/text/url.ts';
import { defaultCacheFolder } from '../base/files/cache-folder.ts';
import { checkExports, type ExportTemplates, readExports } from '../flow/exports.ts';
import type { Host } from '../flow/host.ts';
import { type InputSource, lessOmitted, parseInputs, type ValuesOf } from '../inputs/declare.ts';
import { withPipesRead } from '../inputs/pipes.ts';
import { addSecrets, addTypedUrls } from '../inputs/rules/secret-values.ts';
import { checkSigner } from '../inputs/signers.ts';
import { getsCredentials } from '../net/auth.ts';
import type { Log } from '../secrets/log.ts';
import type { Policy } from '../verify/signatures/policy.ts';
import { parsePlatform, thisPlatform } from './assets/platform.ts';
import { fill, type Fillable, isOfRelease, NAMES, parseTemplates, type Typed } from './fill.ts';
import { isLatest, isOnlyRange } from './sources/versions.ts';
import { ACCESS_INPUTS, JOB_TOKEN_MARK, TOOL_INPUTS } from './table.ts';
import { versionIn } from './version-file.ts';

export interface Repository {
  /** `owner/name`. */
  readonly name: string;
  /** The API's address, ending in `/`. */
  readonly api: URL;
  /** `token` is the job's, and this is another server. */
  readonly withholdsToken: boolean;
}

/** One tool's inputs, checked as far as they can be without a request. */
export interface Plan extends Typed, Fillable {
  readonly repo: Repository | undefined;
  /** Empty only with `url` or `versionUrl`. */
  readonly version: string;
  readonly versionUrl: URL | undefined;
  /** Milliseconds; 0 leaves out no release. */
  readonly minAge: number;
  /** The release that a lock holds. `minAge` does not leave it out. */
  readonly lockedTag?: string;
  readonly dest: string | undefined;
  readonly cacheDir: string;
  /** The user gave `checksum`, and so has said which file is right. A lock's digest does not count. */
  readonly isVouchedFor: boolean;
  /** Whose signature the file must have, if anyone's. */
  readonly policy: Policy | undefined;
  /** A lock needs it even without a policy. */
  readonly trustedRoot: string | undefined;
  /** The tool must be able to start on this machine. A `platform` that names its libc waives that. */
  readonly mustStart: boolean;
  readonly access: ValuesOf<typeof ACCESS_INPUTS>;
  /** `setEnv` and `addPath`. */
  readonly exports?: ExportTemplates;
}

export const PUBLIC_API = 'https://api.github.com';
export const GITLAB =
  "is GitLab's, whose releases `repo` cannot read; give the file's address in `url`";
export const GITHUB_PAGE = /^(https:\/\/)?(www\.)?github\.com\/(?=[^/]+\/[^/]+\/?$)/i;

function parseRepo(text: string): { name: string; version: string | undefined } {
  const [, name, version] =
    /^(\w[\w-]*\/[\w.-]+?)(?:\.git)?\/?(?:@(.+))?$/.exec(text.replace(GITHUB_PAGE, '')) ?? [];
  if (text.endsWith('@')) throw new Invalid('no version follows the @; is the variable set?');
  if (name && !/\/\.\.?$/.test(name)) return { name, version };
  throw new Invalid('expected owner/name; for a file at an address, use `url`');
}

function parseApiUrl(text: string): URL {
  const url = parseTargetUrl(text);
  if (!isHttp(url) || url.search || url.username || url.password)
    throw new Invalid(`expected an address such as ${PUBLIC_API} or https://HOST/api/v3`);
  if (/^(www\.)?github\.com$/.test(url.host)) throw new Invalid(`the API is at ${PUBLIC_API}`);
  if (url.host === 'gitlab.com' || /\/api\/v4(\/|$)/.test(url.pathname)) throw new Invalid(GITLAB);
  return new URL(url.pathname.replace(/(?<!\/)\/*$/, '/').replace(/^\/+/, '/'), url);
}

/** A word with `=` takes the following words that have none. */
const BIN_ITEM = /[^\s=]*=\S*(?:\s+[^\s=]+(?!\S))*|\S+/g;

/** Items may share a line. A space within a placeholder, or in the path after `=`, parts nothing. */
function parseBinList(text: string): string[] {
  return parseList(text, (typed) => {
    const [line, restore] = numbered(typed);
    const items = line.replace(/((?<!\s)\s+)?(=|:\s)\s*/g, '=').split(',');
    return items.flatMap((item) => item.match(BIN_ITEM) ?? []).map(restore);
  }).flat();
}

const BEFORE_PAIR = /(?<![, ])[, ]+(?=[^\s,=:]+ *[=:])/g;

function parseSpellings(text: string): Map<string, string> {
  const lines = /^\s*\{/.test(text)
    ? text
    : text.replace(/[=:].*/g, (rest) => rest.replace(BEFORE_PAIR, '\n'));
  return new Map(parsePairs(lines, ([from, to]) => [from.toLowerCase(), to] as const));
}

function parseVersionUrl(text: string): URL {
  if (namesIn(text).length > 0)
    throw new Invalid('takes no placeholders, as a tool has one version on all platforms');
  const url = parseTargetUrl(text);
  if (!isHttp(url)) throw new Invalid('expected an http or https URL');
  return url;
}

const LONGEST_AGE_DAYS = 36_500;

function parseAge(text: string): number {
  if (/^[\d.]+$/.test(text) && Number(text) > 0)
    throw new Invalid(`an age needs a unit: write ${text}d for days`);
  if (/^[\d.]+ *(w|mo|y)/i.test(text)) throw new Invalid('give the age in days, as in 14d or 90d');
  if (/^[\d.]+ *m$/i.test(text))
    throw new Invalid('m may mean minutes or months; write min, or days as in 90d');
  return parseDuration(text, LONGEST_AGE_DAYS);
}

/** The version that an address spells out, if it is not the one asked for. */
function otherVersionIn(url: string, version: string): string | undefined {
  const wanted = /(?<!\d)\d+(\.\d+)+/.exec(version)?.[0];
  if (!wanted || namesIn(url).some(isOfRelease)) return undefined;
  const path = url.replace(/^\w+:\/\/[^/]*/, '');
  const named: string[] = path.match(/(?<!\d)\d+(\.\d+)+/g) ?? [];
  if (path.replace(/[-_]/g, '.').includes(wanted)) return undefined;
  if (named.some((one) => wanted.startsWith(`${one}.`))) return undefined;
  // Fewer numbers are those of something else, as in ubuntu-22.04.
  return named.find((one) => one.split('.').length >= wanted.split('.').length);
}

/** The job's token is for the server that runs the job. */
function jobsApi({
  GITHUB_API_URL: own = '',
  GITHUB_SERVER_URL: site = '',
}: Environment): URL | undefined {
  const isPublic = !site || parseUrl(site)?.host === 'github.com';
  return parseUrl(own || (isPublic ? PUBLIC_API : site));
}

export const isNone = (text = ''): boolean => text.trim().toLowerCase() === 'none';

export const apiAddress = (typed: string | undefined, env: Environment): string =>
  [typed, env.GITHUB_API_URL].find(Boolean) ?? PUBLIC_API;

function problemWith(
  name: string,
  known: readonly string[],
  { version, versionUrl }: Plan,
  cure = '',
): string | undefined {
  if (!known.includes(name)) return `is unknown; there are {{${known.join('}}, {{')}}}`;
  const lacksVersion = isOfRelease(name) && !version && !versionUrl;
  return lacksVersion ? `needs \`version\`, which is empty${cure}` : undefined;
}

/** Refuses all that is known to be wrong with the placeholders before the release is. */
function checkPlaceholders(plan: Plan, urlCure: string | undefined): void {
  const problems = new Problems();
  for (const [input, { placeholders }] of Object.entries(plan.templates)) {
    for (const name of placeholders.flatMap(({ readings }) => readings[0]?.name ?? [])) {
      const problem = problemWith(name, NAMES, plan, input === 'url' ? urlCure : '');
      if (problem) problems.add(input, `{{${name}}} ${problem}`);
    }
  }
  problems.throwIfAny();
  if (plan.repo ?? plan.versionUrl) fill(plan);
}

export interface Planning extends Pick<Host, 'inputs' | 'env' | 'signal'> {
  /** Whether `setEnv` and `addPath` can be used. */
  readonly canExport?: boolean;
  /** What to add if `url` needs a version that is not given. */
  readonly urlCure?: string;
  /** The tool's key in `tools`. */
  readonly name?: string;
  /** Other tools take the same `versionFile` from the step. */
  readonly sharesFile?: boolean;
}

/** Turns the text of the inputs into a plan, or throws one `input` error with all that is wrong. */
export async function planInstall(planning: Planning, log: Log): Promise<Plan> {
  const { inputs: typed, env, signal, canExport = true, urlCure, name, sharesFile } = planning;
  const isMarked = typed('token').endsWith(JOB_TOKEN_MARK);
  const own: InputSource = (input) => {
    if (input === 'token' && isMarked) return typed(input).slice(0, -JOB_TOKEN_MARK.length);
    if (input === 'checksum' && isNone(typed(input))) return '';
    return input in TOOL_INPUTS || input in ACCESS_INPUTS ? typed(input) : '';
  };
  const source = await withPipesRead(lessOmitted(TOOL_INPUTS, own), signal);
  const problems = new Problems();
  const { values: access } = await parseInputs(ACCESS_INPUTS, source, problems);
  addSecrets(access, log.secrets);
  addTypedUrls(source, log.secrets);
  const { values, given } = await parseInputs(TOOL_INPUTS, source, problems);
  const { url = '', asset = '', checksum = '', signature = '' } = values;
  const { signedBy, issuer, publicKey, trustedRoot } = values;
  const parsed = <T>(name: keyof typeof values, parse: (text: string) => T): T | undefined => {
    const text = values[name];
    return text ? problems.noting(name, () => parse(text)) : undefined;
  };

  if (!given.has('repo') && !given.has('url'))
    problems.add('repo', 'is required, or else `url`, and is empty; is the variable set?');
  if (given.has('repo') && given.has('url')) problems.add('url', 'cannot go with `repo`; keep one');
  if (asset && !given.has('repo')) problems.add('asset', 'needs `repo`');

  const asksSigner = checkSigner({ values, given }, problems) !== undefined;
  if (asksSigner && url && !signature)
    problems.add('signature', 'is required with `url`, as only a `repo` can be searched for one');

  const repo = parsed('repo', parseRepo);
  if (repo?.version && values.version && repo.version !== values.version)
    problems.add('version', 'differs from the one in `repo`; keep one');
  const versionUrl = parsed('versionUrl', parseVersionUrl);
  if (versionUrl && (repo?.version ?? values.version))
    problems.add('versionUrl', 'cannot go with a version; keep one');
  const bin = parsed('bin', parseBinList) ?? [];
  const inFile = parsed('versionFile', (file) => {
    if (repo?.version ?? values.version ?? versionUrl)
      throw new Invalid('cannot go with a version or `versionUrl`; keep one');
    return versionIn(file, { name, repo: repo?.name, url, bin, sharesFile });
  });
  if (values.dest && values.bin)
    problems.add('bin', 'cannot go with `dest`, which unpacks nothing');
  for (const name of ['setEnv', 'addPath'])
    if (values.dest && typed(name).trim())
      problems.add(name, 'cannot go with `dest`, which installs nothing');
  const typedVersion =
    repo?.version ?? values.version ?? inFile ?? (repo && !versionUrl ? 'latest' : '');
  const version = isLatest(typedVersion) ? 'latest' : typedVersion.replace(/^refs\/tags\//, '');
  if (version.length > 255 || /^\.+$/.test(version))
    problems.add('version', 'expected a tag or a semver range');
  else if (isOnlyRange(version) && !given.has('repo'))
    problems.add('version', 'a range needs `repo`; with `url`, give the version itself');
  const other = otherVersionIn(url, version);
  const giver = inFile ? 'versionFile' : 'version';
  if (other)
    problems.add(
      giver,
      `${inFile ? `its ${inFile} ` : ''}is not the ${other} that \`url\` names; write {{version}} there, or leave \`${giver}\` out`,
    );
  const api = repo && problems.noting('apiUrl', () => parseApiUrl(apiAddress(values.apiUrl, env)));
  const withholdsToken =
    isMarked && Boolean(access.token && api && !getsCredentials(api, jobsApi(env)));
  const [here, platform] = [thisPlatform(), parsed('platform', parsePlatform)];
  const isHere = platform?.os === here.os && platform.arch === here.arch;

  const texts = { url, asset, checksum, signature, bin };
  const plan = {
    ...texts,
    templates: parseTemplates(texts),
    version,
    versionUrl,
    minAge: parsed('minAge', parseAge) ?? 0,
    dest: values.dest,
    cacheDir: values.cacheDir ?? defaultCacheFolder(env),
    isVouchedFor: checksum !== '',
    policy: asksSigner ? { signedBy, issuer, publicKey, trustedRoot, repo: repo?.name } : undefined,
    trustedRoot,
    access,
    repo: repo && api && { name: repo.name, api, withholdsToken },
    platform: platform ?? here,
    mustStart: !platform || (isHere && !platform.libc),
    spellings: parsed('spellings', parseSpellings) ?? new Map<string, string>(),
  };
  if (plan.minAge && (versionUrl || (!repo && version === 'latest')))
    problems.add(
      'minAge',
      'only chooses among the releases of a `repo`, and holds nothing back here; set it to none',
    );
  problems.throwIfAny();
  checkPlaceholders(plan, urlCure);
  const exports = readExports(typed, canExport);
  if (exports) checkExports(exports, (name) => problemWith(name, ['root', ...NAMES], plan));
  return { ...plan, exports };
}
