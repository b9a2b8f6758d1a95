import { TaskError } from '../../base/errors.ts';
import { listing } from '../../base/text/format.ts';
import type { Plan } from '../plan.ts';
import type { Log } from '../../secrets/log.ts';
import type { GitHub, Release } from './github.ts';
import { compareTags, isStamp, parseRange, semverOf } from './tag-range.ts';
import {
  isLatest,
  isOnlyRange,
  isOwn,
  mayBeOwn,
  productOf,
  spellingsOfTag,
  splitTag,
} from './versions.ts';

interface Found {
  readonly release: Release;
  /** The version names this release for good, as a range does not. */
  readonly isNamed: boolean;
}

function ofOneProduct(releases: readonly Release[], repo: string): readonly Release[] {
  const own = releases.filter((one) => isOwn(one, repo));
  if (own.length > 0) return own;
  const examples = new Map(releases.toReversed().map((one) => [productOf(one), one.tag]));
  if (examples.size <= 1) return releases;
  throw new TaskError(
    'not-found',
    `Tags of several products fit: ${listing([...examples.values()])}`,
    {
      hint: 'Start `version` with the prefix of one.',
    },
  );
}

/** The release whose tag is the typed version behind a prefix. */
function withVersion(all: readonly Release[], typed: string, repo: string): Release | undefined {
  const { prefix, version } = splitTag(typed);
  const fitting = prefix ? [] : all.filter(({ tag }) => splitTag(tag).version === version);
  return ofOneProduct(fitting, repo)[0];
}

/** The releases in a range, highest first. */
function inRange(releases: readonly Release[], typed: string, repo: string): readonly Release[] {
  const wanted = parseRange(typed);
  const takesStamps =
    /\d{5}/.test(typed) || releases.every(({ tag }) => isStamp(tag) || !semverOf(tag));
  const fitting = releases.filter(({ tag, isPrerelease }) => {
    if (isStamp(tag) && !takesStamps) return false;
    const version = semverOf(tag);
    const isOurs = !wanted?.prefix || splitTag(tag).prefix === wanted.prefix;
    return version && isOurs && !isPrerelease && wanted?.range.test(version);
  });
  fitting.sort((one, other) => compareTags(other.tag, one.tag));
  return ofOneProduct(fitting, repo);
}

/** What may stand in for the latest release, best first: the same product's, and none above it. */
function upTo(latest: Release, releases: readonly Release[]): readonly Release[] {
  const stable = releases.filter(({ isPrerelease }) => !isPrerelease);
  if (!semverOf(latest.tag))
    return stable.sort((one, other) => (other.published ?? 0) - (one.published ?? 0));
  const [product, isStamped] = [productOf(latest), isStamp(latest.tag)];
  const lower = stable
    .filter((one) => productOf(one) === product && isStamp(one.tag) === isStamped)
    .filter(({ tag }) => semverOf(tag)?.prerelease.length === 0 && compareTags(tag, latest.tag) < 0)
    .sort((one, other) => compareTags(other.tag, one.tag));
  return [latest, ...lower];
}

type Age = Pick<Plan, 'minAge' | 'lockedTag'>;

const isOldEnough = ({ tag, published }: Release, { minAge, lockedTag }: Age): boolean =>
  minAge === 0 ||
  tag === lockedTag ||
  (published !== undefined && Date.now() - published >= minAge);

function withDate({ tag, published }: Release): string {
  const date = published ? new Date(published).toISOString().slice(0, 10) : 'no date';
  return `${listing([tag])} (${date})`;
}

function firstOldEnough(
  fitting: readonly Release[],
  age: Age,
  repo: string,
  log: Log,
): Release | undefined {
  const [best] = fitting;
  const release = fitting.find((one) => isOldEnough(one, age));
  if (!best || release === best) return release;
  if (!release) {
    const young = fitting.slice(0, 5).map(withDate).join(', ');
    throw new TaskError(
      'not-found',
      `No release of ${repo} that fits is as old as \`minAge\` asks: ${young}`,
      {
        hint: 'Wait, lower `minAge`, or give the whole tag in `version`.',
      },
    );
  }
  log.info(`\`minAge\` leaves out ${withDate(best)}, so ${withDate(release)} is taken`);
  return release;
}

function noSuchRelease(releases: readonly Release[], version: string, repo: string): TaskError {
  if (releases.length === 0)
    return new TaskError('not-found', `${repo} has no published release`, {
      hint: 'A tag alone has no assets; if the tool is elsewhere, use `url`.',
    });
  const tags = releases.map(({ tag }) => tag);
  const hint = releases.some(({ isPrerelease }) => isPrerelease)
    ? 'A pre-release is taken only by its tag.'
    : 'Check `version`.';
  const message = `${repo} has no release for ${version}; the newest are ${listing(tags, 10)}`;
  return new TaskError('not-found', message, { hint });
}

/** A tool may have moved on to a prefix such as `cli/`, and then none of its plain tags is higher. */
function refuseOtherProduct(
  release: Release,
  releases: readonly Release[],
  version: string,
  repo: string,
): void {
  if (isOwn(release, repo)) return;
  const isRival = (one: Release): boolean =>
    mayBeOwn(release, repo)
      ? isOwn(one, repo) && !isStamp(one.tag) && compareTags(one.tag, release.tag) > 0
      : mayBeOwn(one, repo);
  const rival = releases.find((one) => one.assets.length > 0 && semverOf(one.tag) && isRival(one));
  if (!rival) return;
  const [found, own] = [listing([release.tag]), listing([rival.tag])];
  throw new TaskError(
    'not-found',
    `For ${version}, ${repo} has ${found}, which seems to be another product than ${own}`,
    {
      hint: `Set \`version\` to a release or a range of the tool itself, or to ${found} if that is meant.`,
    },
  );
}

/** The release for `latest`, a tag, a version whose tag has a prefix, or a range, in that order. */
export async function findRelease(
  github: GitHub,
  { version, versionUrl, asset, bin, ...age }: Plan,
  log: Log,
): Promise<Found> {
  const { name } = github.repo;
  const mayBeTag = !isLatest(version) && !isOnlyRange(version);
  const latest = isLatest(version) && (await github.latest());
  // `asset` and `bin` say what is wanted of the latest release, and fail on another product.
  const isMeant = latest
    ? mayBeOwn(latest, name) || asset !== '' || bin.length > 0
    : Boolean(parseRange(version)?.prefix);
  if (latest && isMeant && isOldEnough(latest, age)) return { release: latest, isNamed: false };
  for (const tag of mayBeTag ? spellingsOfTag(version) : []) {
    const release = await github.tagged(tag);
    if (release) return { release, isNamed: true };
  }
  const published = (await github.all()).filter(({ isDraft }) => !isDraft);
  const named = mayBeTag ? withVersion(published, version, name) : undefined;
  // What a server gave is never read as a range.
  const fitting =
    named || versionUrl ? [] : latest ? upTo(latest, published) : inRange(published, version, name);
  const release = named ?? firstOldEnough(fitting, age, name, log);
  if (!release) throw noSuchRelease(published, version, name);
  if (!isMeant && !bin.includes(productOf(release)))
    refuseOtherProduct(release, published, version, name);
  return { release, isNamed: named !== undefined };
}
