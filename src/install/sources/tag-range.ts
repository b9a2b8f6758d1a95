import { Problems } from '../../base/syntax/problems.ts';
import { isOnlyRange, splitTag } from './versions.ts';
import Range from 'semver/classes/range.js';
import parse from 'semver/functions/parse.js';
import type SemVer from 'semver/classes/semver.js';

interface TagRange {
  /** As in `cli/^1.2` and `jq-1.x`. */
  readonly prefix: string;
  readonly range: Range;
}

export function parseRange(typed: string): TagRange | undefined {
  const [, prefix = '', rest = typed] =
    /^(?!v?\d|x\b)([\w@][\w@./-]*[-_/@])(.+)$/is.exec(typed) ?? [];
  try {
    return { prefix, range: new Range(rest.replace(/,\s*/g, ' ').replace(/^V/, 'v')) };
  } catch {
    return undefined;
  }
}

/** This is no part of planning, so that a tool with an exact version does without semver. */
export function checkRange(version: string): void {
  const problems = new Problems();
  if (isOnlyRange(version) && !parseRange(version))
    problems.add('version', 'expected a tag, or a semver range such as ^1.2');
  problems.throwIfAny();
}

/** What marks a release or a patch of one, and no pre-release: `3.5a`, `6.2.Final`, `1.0.post1`, `9.8p1`. */
const RELEASED = /^(z?[a-z]|[-._](final|ga|release|stable)|[-._]?(post|sp|p)[-.]?\d+)$/i;

/** A date or a build's number, such as `20240606`, has no place among versions such as `3.20.1`. */
export const isStamp = (tag: string): boolean => /^\d{5}/.test(splitTag(tag).version);

/** A tag's version for a range: its first three numbers, with 0 for missing ones. `2024.01.05` is read too. */
export function semverOf(tag: string): SemVer | undefined {
  const [, numbers = '', suffix = ''] = /^(\d+(?:\.\d+)*)(.*)$/s.exec(splitTag(tag).version) ?? [];
  const three = [...numbers.split('.'), '0', '0'].slice(0, 3).join('.');
  return parse(three + suffix.replace(RELEASED, ''), { loose: true }) ?? undefined;
}

/** Orders tags that have a `semverOf`. What semver ignores, a fourth number or a build, breaks a tie. */
export function compareTags(one: string, other: string): number {
  const [first, second] = [splitTag(one).version, splitTag(other).version];
  return (
    semverOf(one)?.compare(semverOf(other) ?? '') ||
    first.localeCompare(second, 'en', { numeric: true })
  );
}
