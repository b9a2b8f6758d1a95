import { hyphenate } from '../assets/platform.ts';
import type { Checksum } from '../../verify/sums/parse.ts';

const withoutV = (tag: string): string => tag.replace(/^v(?=\d)/i, '');

/** A number is tried only from its first digit, and the rest always fits, so the time is linear. */
const TAG = /^([a-z@].*?)??v?(?<!\d)(\d+\.\d.*)$/is;

/** `cli/v1.2.3` is the prefix `cli/` and the version `1.2.3`. */
export function splitTag(tag: string): { readonly prefix: string; readonly version: string } {
  const [, prefix = '', version = withoutV(tag)] = TAG.exec(tag) ?? [];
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

/** The text of a server or a file goes into a URL, a glob and a variable, so it may hold nothing that means more there. */
export function isPlainVersion(text: string): boolean {
  return /^(?=.*\d)(?!.*\.\.)[a-z\d][\w.+-]{0,127}$/i.test(text) && !isOnlyRange(text);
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

interface Tagged {
  readonly tag: string;
}

/** A repository may release several products, each with a prefix to its tags. */
export function productOf({ tag }: Tagged): string {
  return splitTag(tag)
    .prefix.replace(/[-_/@]$/, '')
    .toLowerCase();
}

export function isOwn(release: Tagged, repo: string): boolean {
  return ['', repo.split('/')[1]?.toLowerCase()].includes(productOf(release));
}

/** Words of a prefix that name no other product. */
const PLAIN_WORDS = ['cli', 'cmd', 'rel', 'release', 'version', 'stable', 'edge', 'rust', 'cargo'];

/** Whether the prefix may be another name for the repository's tool, as `cli/` and `owner-` are. */
export function mayBeOwn(release: Tagged, repo: string): boolean {
  const known = ['', ...PLAIN_WORDS, ...hyphenate(repo).split('-')];
  const words = hyphenate(productOf(release)).split('-');
  return words.every((word) => known.includes(word.replace(/cli$/, '')));
}
