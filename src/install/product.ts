import type { Log } from '../log/log.ts';
import { listing } from '../text/format.ts';
import type { Release } from './github.ts';
import { splitTag } from './versions.ts';

/** A repository may release several products, each with a prefix to its tags. */
export function productOf({ tag }: Pick<Release, 'tag'>): string {
  return splitTag(tag)
    .prefix.replace(/[-_/@]$/, '')
    .toLowerCase();
}

export function isOwn(release: Pick<Release, 'tag'>, repo: string): boolean {
  return ['', repo.split('/')[1]?.toLowerCase()].includes(productOf(release));
}

export function warnOfProduct(tag: string, version: string, repo: string, log: Log): void {
  log.warning(
    `Only ${listing([tag])} fits ${version}, and it may be another product of ${repo}. If it is meant, start \`version\` with its prefix.`,
  );
}
