import { join } from 'node:path';
import { removeTree } from '../../base/files/workspace.ts';
import type { Filled } from '../fill.ts';
import type { Plan } from '../plan.ts';
import { layOut } from '../programs/lay-out.ts';
import { download } from '../sources/download.ts';
import type { Remote } from '../sources/remote.ts';
import { fileNameOf, type Resolved } from '../sources/resolved.ts';
import { hashFile } from '../../verify/sums/verify.ts';
import { takeInventory } from './inventory.ts';
import {
  FORMAT,
  givenDigest,
  policyKey,
  type Receipt,
  storedSource,
  sumsKey,
  type ToolCache,
} from './tool-cache.ts';

/** Downloads, verifies and unpacks a tool, and puts its tree in the cache. The receipt is still to be filed. */
export async function addToCache(
  resolved: Resolved,
  filled: Filled,
  plan: Plan,
  cache: ToolCache,
  remote: Remote,
): Promise<Receipt> {
  const { log, signal } = remote;
  const { checksum, bins } = filled;
  const { platform, repo, policy, isVouchedFor } = plan;
  const [name, url] = [fileNameOf(resolved), new URL(resolved.url)];
  const staging = await cache.stage();
  try {
    const [file, tree] = [join(staging, 'download', name), join(staging, 'tree')];
    const downloaded = await download(resolved, file, filled, policy, remote);
    const { sha256, met, isVerified, signedBy } = downloaded;
    const { algorithm = 'sha256' } = givenDigest(checksum, name, url) ?? {};
    const known = algorithm === 'sha256' ? sha256 : met?.algorithm === algorithm && met.hex;
    const digests = { sha256, [algorithm]: known || (await hashFile(file, algorithm, signal)) };
    const tool = { bins, platform, isVouchedFor, project: repo?.name.split('/')[1] };
    const layout = await layOut(file, tree, tool, { workspace: cache.workspace, signal });
    const receipt: Receipt = {
      format: FORMAT,
      tag: resolved.tag,
      ...storedSource(url, name, plan, log),
      assetId: resolved.assetId,
      digests,
      verified: isVerified,
      sums: checksum instanceof URL ? sumsKey(checksum) : undefined,
      signedBy,
      policy: policy && policyKey(policy),
      ...layout,
      ...(await takeInventory(tree, layout, signal)),
    };
    await cache.keep(tree, receipt, signal);
    return receipt;
  } finally {
    removeTree(staging);
  }
}
