import type { Checksum } from '../checksums/parse.ts';
import type { Plan } from './plan.ts';
import { isOnlyRange } from './versions.ts';

const CHANNEL =
  /(?<![a-z])(stable|latest|current|lts|nightly|snapshot|canary|edge|dev|next|main|master)(?![a-z])/i;
/** Three numbers, a date or a commit. */
const WHOLE = /\d\.\d+\.\d|\d{4}-?\d\d-?\d\d|[\da-f]{40}/i;

/** Whether `version` stands for one file for good, as `stable-4.14` and `v1` do not. */
export function isFinal({ version, repo }: Plan, checksum: Checksum | undefined): boolean {
  if (isOnlyRange(version) || CHANNEL.test(version)) return false;
  if (WHOLE.test(version)) return true;
  // Two numbers may be a release or a series of them. A sums file's URL leaves that to the server.
  return !(checksum instanceof URL) && (repo ? /\d\.\d/ : /^v?\d+\.\d+$/i).test(version);
}
