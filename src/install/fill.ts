import type { Checksum } from '../checksums/parse.ts';
import { scopeOf } from '../plan/placeholders/scope.ts';
import * as kinds from '../inputs/kinds.ts';
import { Invalid, Problems } from '../syntax/problems.ts';
import { parseTargetUrl } from '../syntax/urls.ts';
import { fillFrom } from '../plan/placeholders/fill.ts';
import { namesIn } from '../syntax/template.ts';
import { isProbe } from '../text/url.ts';
import type { Plan } from './plan.ts';
import { type Bin, parseBins } from './programs/bin.ts';
import { versionOf } from './versions.ts';

/** The inputs that take placeholders, for one tag. */
export interface Filled {
  readonly url: URL | undefined;
  readonly asset: string;
  readonly bins: readonly Bin[];
  readonly checksum: Checksum | undefined;
  /** A text is a path, or an asset's name. */
  readonly signature: URL | string | undefined;
}

export const NAMES = ['version', 'tag', 'os', 'arch', 'exe', 'ext'];
export const STAND_IN_TAG = 'v0.0.0';

export function valuesFor({ platform, spellings, repo }: Plan, tag: string): Map<string, string> {
  const { os, arch } = platform;
  const isWindows = os === 'windows';
  const values = {
    ...(tag && { version: versionOf(tag, repo !== undefined), tag }),
    os,
    arch,
    exe: isWindows ? '.exe' : '',
    ext: isWindows ? 'zip' : 'tar.gz',
  };
  return new Map(
    Object.entries(values).map(([name, text]) => [name, spellings.get(text.toLowerCase()) ?? text]),
  );
}

function parseDownloadUrl(text: string): URL {
  const url = parseTargetUrl(text);
  if (isProbe(url)) throw new Invalid(`a ${url.protocol} URL has no file`);
  return url;
}

/** Refuses all that is known to be wrong with these inputs before the release is. */
export async function checkPlaceholders(plan: Plan): Promise<void> {
  const { url, asset, bin, checksum, signature, version, versionUrl } = plan;
  const problems = new Problems();
  const texts = { url, asset, bin: bin.join(), checksum, signature };
  for (const [input, text] of Object.entries(texts)) {
    for (const name of namesIn(text)) {
      if (!NAMES.includes(name))
        problems.add(input, `{{${name}}} is unknown; there are {{${NAMES.join('}}, {{')}}}`);
      else if (!version && !versionUrl && (name === 'version' || name === 'tag'))
        problems.add(input, `{{${name}}} needs \`version\`, which is empty`);
    }
  }
  problems.throwIfAny();
  if (!plan.repo && !versionUrl) return;
  const needsRelease = namesIn(checksum).some((name) => name === 'version' || name === 'tag');
  await fillPlan({ ...plan, checksum: needsRelease ? '' : checksum }, STAND_IN_TAG);
}

export async function fillPlan(plan: Plan, tag: string): Promise<Filled> {
  const fill = fillFrom(scopeOf(valuesFor(plan, tag)));
  const problems = new Problems();
  const url = plan.url
    ? problems.noting('url', () => parseDownloadUrl(fill.url(plan.url)))
    : undefined;
  const bins = problems.noting('bin', () => parseBins(plan.bin, fill)) ?? [];
  let checksum: Checksum | undefined;
  try {
    if (plan.checksum) checksum = await kinds.checksum.parse(plan.checksum, fill);
  } catch (error) {
    problems.addThrown('checksum', error);
  }
  let signature: Filled['signature'];
  try {
    if (plan.signature) signature = await kinds.signature.parse(plan.signature, fill);
    if (typeof signature === 'string' && !/[\\/]/.test(plan.signature))
      signature = fill.pathPart(plan.signature);
  } catch (error) {
    problems.addThrown('signature', error);
  }
  problems.throwIfAny();
  return { url, asset: fill.text(plan.asset), bins, checksum, signature };
}
