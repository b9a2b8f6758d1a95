// What a tool asks for, in the words that a lock keeps.
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { nameInUrl } from '../../base/files/file-name.ts';
import { Invalid, WrongInputs } from '../../base/syntax/problems.ts';
import { decodePercent } from '../../base/text/decode.ts';
import { parseUrl } from '../../base/text/url.ts';
import { parsePlatform } from '../assets/platform.ts';
import { givenDigest, keyOf } from '../cache/tool-cache.ts';
import { fill } from '../fill.ts';
import type { Plan } from '../plan.ts';
import type { Digest } from '../../verify/sums/digests.ts';
import { localSums } from '../../verify/sums/parse.ts';
import { isSecretParameter, looksLikeToken, namesCredential, tokensInUrl } from './frozen-signs.ts';
import type { LockedFile, LockedTool } from './lock.ts';

export const ASKED = [
  'asset',
  'bin',
  'checksum',
  'issuer',
  'publicKey',
  'repo',
  'signature',
  'signedBy',
  'spellings',
  'trustedRoot',
  'url',
  'version',
  'versionUrl',
] as const;

const HIDDEN = '***';

/** A long random text may be a secret, or a build's id. Its digest shows a change and gives nothing away. */
const standIn = (token: string): string =>
  HIDDEN + createHash('sha256').update(token).digest('hex').slice(0, 8);

export function withoutCredentials(address: string): string {
  return address
    .replace(/(?<=:\/\/)[^/?#]*@/, '')
    .replace(/(?<=[?&])([^=&#]+)(?:=([^&#]*))?/g, (pair, name: string, value?: string) => {
      if (value === undefined || !isSecretParameter(name, value)) return pair;
      const mayBeId = looksLikeToken(value) && !namesCredential(decodePercent(name));
      return `${name}=${mayBeId ? standIn(value) : HIDDEN}`;
    });
}

/** For what was typed. It goes by the text and not by the run's secrets, so that every machine writes the same. */
export function withoutSecrets(text: string): string {
  if (!text.includes('://')) return text;
  const bare = withoutCredentials(text);
  const url = parseUrl(bare.slice(Math.max(bare.search(/[a-z]+:\/\//i), 0)));
  const tokens = url ? tokensInUrl(url) : [];
  return tokens.reduce((rest, token) => rest.replaceAll(token, standIn(token)), bare);
}

/** A file's line ends depend on the checkout. */
const digestOfText = (text = ''): string =>
  text && `sha256:${createHash('sha256').update(text.replace(/\r\n?/g, '\n')).digest('hex')}`;

/** How a file is reached or chosen among releases, as by `apiUrl` or `minAge`, may differ from run to run. */
export function askedBy(plan: Plan): Map<string, string> {
  const { signedBy = '', issuer = '', publicKey, trustedRoot } = plan.policy ?? {};
  const asked: Record<(typeof ASKED)[number], string> = {
    asset: plan.asset,
    bin: plan.bin.join(', '),
    checksum: withoutSecrets(plan.checksum.trim()),
    issuer,
    publicKey: digestOfText(publicKey),
    repo: plan.repo?.name.toLowerCase() ?? '',
    signature: withoutSecrets(plan.signature),
    signedBy,
    spellings: Array.from(plan.spellings, (pair) => pair.join('='))
      .sort()
      .join(', '),
    trustedRoot: digestOfText(trustedRoot),
    url: withoutSecrets(plan.url),
    version: plan.version,
    versionUrl: withoutSecrets(plan.versionUrl?.href ?? ''),
  };
  return new Map(Object.entries(asked).filter(([, text]) => text));
}

type Named = Pick<LockedFile, 'url' | 'name'>;

/**
 * A sums file on this machine is a part of what a tool asks for, though `checksum` has only its path.
 * This is the digest on a file's line, so that other lines may change. If no line has its name, it is all.
 */
export function localDigests(plan: Plan, tag: string, file: Named): Digest[] | undefined {
  const { checksum: typed, url = new URL(file.url) } = fill(plan, tag);
  const isFileUrl = typed instanceof URL && typed.protocol === 'file:';
  const checksum = isFileUrl ? localSums(fileURLToPath(typed), typed.algorithm) : typed;
  if (checksum instanceof URL || !checksum?.bytes) return undefined;
  const listed = givenDigest(checksum, file.name ?? nameInUrl(url), url);
  return listed ? [listed] : checksum.map(({ digest }) => digest);
}

export const digestsKey = (digests: readonly Digest[]): string =>
  keyOf(...digests.map(({ hex }) => hex));

function fitsLocalSums(plan: Plan, tag: string, file: LockedFile): boolean {
  try {
    const digests = localDigests(plan, tag, file);
    if (file.sums) return file.sums === digestsKey(digests ?? []);
    // A lock of an earlier release has no key, so only a SHA-256 can differ from it.
    const mayFit = ({ algorithm, hex }: Digest) => algorithm !== 'sha256' || hex === file.sha256;
    return digests?.some(mayFit) ?? true;
  } catch (error) {
    if (error instanceof WrongInputs || error instanceof Invalid) return false;
    throw error;
  }
}

/** The inputs that are not asked alike. */
export function differing(one: LockedTool['asked'], other: LockedTool['asked']): string[] {
  const names = new Set([...one.keys(), ...other.keys()]);
  return [...names].filter((name) => one.get(name) !== other.get(name));
}

/** The inputs of a plan that differ from those that were locked. */
export function changedInputs(plan: Plan, { asked, tag, files }: LockedTool): string[] {
  const changed = differing(askedBy(plan), asked);
  const fits = ([name, file]: [string, LockedFile]): boolean =>
    fitsLocalSums({ ...plan, platform: parsePlatform(name) }, tag, file);
  return changed.length > 0 || !plan.checksum || [...files].every(fits)
    ? changed
    : ['checksum file'];
}
