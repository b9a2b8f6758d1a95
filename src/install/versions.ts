import Range from 'semver/classes/range.js';
import parse from 'semver/functions/parse.js';
import type SemVer from 'semver/classes/semver.js';
import type { Checksum } from '../checksums/parse.ts';

const withoutV = (tag: string): string => tag.replace(/^v(?=\d)/i, '');

/** `cli/v1.2.3` is the prefix `cli/` and the version `1.2.3`. */
export function splitTag(tag: string): { readonly prefix: string; readonly version: string } {
  const [, prefix = '', version = withoutV(tag)] = /^([a-z@].*?)??v?(\d+\.\d.*)$/i.exec(tag) ?? [];
  return { prefix, version };
}

/** `{{version}}`. With `url` there is no tag, so the typed version has no prefix to drop. */
export function versionOf(tag: string, isRelease: boolean): string {
  return isRelease ? splitTag(tag).version : withoutV(tag);
}

export function isLatest(version: string): boolean {
  return /^latest$/i.test(version);
}

/** Whether the text can only be a range. `1.7` may be a tag too. */
export function isOnlyRange(version: string): boolean {
  return /[\s^~<>=*|]|(^|\d\.)x(\.|$)/i.test(version);
}

const CHANNEL =
  /(?<![a-z])(stable|latest|current|lts|nightly|snapshot|canary|edge|dev|next|main|master)(?![a-z])/i;
/** Three numbers, a date or a commit. */
const WHOLE = /\d\.\d+\.\d|\d{4}-?\d\d-?\d\d|[\da-f]{40}/i;

/** Whether `version` stands for one file for good, as `stable-4.14` and `v1` do not. */
export function isFinal(version: string, isRelease: boolean, checksum?: Checksum): boolean {
  if (isOnlyRange(version) || CHANNEL.test(version)) return false;
  if (WHOLE.test(version)) return true;
  // Two numbers may be a release or a series of them. A sums file's URL leaves that to the server.
  return !(checksum instanceof URL) && (isRelease ? /\d\.\d/ : /^v?\d+\.\d+$/i).test(version);
}

/** The tags that a typed version stands for: itself, and the same with or without `v`. */
export function spellingsOfTag(typed: string): string[] {
  const { prefix, version } = splitTag(typed);
  const others = /^\d/.test(version) ? [`${prefix}v${version}`, prefix + version] : [];
  return [...new Set([typed, ...others])];
}

export interface TagRange {
  /** As in `cli/^1.2` and `jq-1.x`. */
  readonly prefix: string;
  readonly range: Range;
}

export function parseRange(typed: string): TagRange | undefined {
  const [, prefix = '', rest = typed] =
    /^(?!v?\d|x\b)([\w@][\w@./-]*[-_/@])(.+)$/i.exec(typed) ?? [];
  try {
    return { prefix, range: new Range(rest.replace(/,\s*/g, ' ').replace(/^V/, 'v')) };
  } catch {
    return undefined;
  }
}

/** A tag's version for a range: its first three numbers, with 0 for missing ones. `2024.01.05` is read too. */
export function semverOf(tag: string): SemVer | undefined {
  const [, numbers = '', suffix = ''] = /^(\d+(?:\.\d+)*)(.*)$/.exec(splitTag(tag).version) ?? [];
  const three = [...numbers.split('.'), '0', '0'].slice(0, 3).join('.');
  return parse(three + suffix, { loose: true }) ?? undefined;
}

/** Orders tags that have a `semverOf`. What semver ignores, a fourth number or a build, breaks a tie. */
export function compareTags(one: string, other: string): number {
  const [first, second] = [splitTag(one).version, splitTag(other).version];
  return (
    semverOf(one)?.compare(semverOf(other) ?? '') ||
    first.localeCompare(second, 'en', { numeric: true })
  );
}
