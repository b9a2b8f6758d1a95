import { type Build, readBuild } from './build.ts';
import { archWordRank, fitOf, FITS, runtimeRank } from './fit.ts';
import { packingRank } from './packing.ts';
import type { Platform } from './platform.ts';
import { type Names, namesOf, type Project } from './project.ts';

const MAC = /\.(?:dmg|pkg|app)(?:\.zip|\.tar\.gz)?$/i;

/** The builds of a release, with what one name leaves open settled by the others. */
function readRelease(assets: readonly string[], names: Names): Build[] {
  const builds = [...new Set(assets)].flatMap((asset) => readBuild(asset, names) ?? []);
  const archOf = architectures(builds);
  return builds.map((build) => ({
    ...build,
    arch: archOf(build),
    ...(isUnsaidLinux(build, builds, assets) && { os: 'linux', isOsAssumed: true }),
  }));
}

/** Some projects write `arm` and `x86` for the 64-bit ones. Their other builds give that away. */
function architectures(builds: readonly Build[]): (build: Build) => string | undefined {
  const has = (arch: string) => builds.some((build) => build.arch === arch);
  const spells = (word: string, system: string) =>
    builds.some(({ os, archWord }) => os === system && archWord === word);
  const armIs64 =
    !has('arm64') && (spells('arm', 'darwin') || (spells('arm', 'windows') && !has('386')));
  const x86Is64 = !has('amd64') && (spells('x86', 'darwin') || has('arm64'));
  return ({ os, arch, archWord }) => {
    if (archWord === 'arm' && (armIs64 || os === 'darwin')) return 'arm64';
    return archWord === 'x86' && x86Is64 ? 'amd64' : arch;
  };
}

/** Linux often goes without saying: in `tool` beside `tool-darwin`, and in `tool.amd64` on its own. */
function isUnsaidLinux(build: Build, builds: readonly Build[], assets: readonly string[]): boolean {
  const { os, arch, packing, program } = build;
  if (os || arch === 'universal' || builds.some((other) => other.os === 'linux')) return false;
  // An archive that names no platform at all may well hold the source.
  if (builds.some((other) => other.os === 'darwin' && other.program.join() === program.join()))
    return arch !== undefined || packing === 'bare';
  if (arch === undefined || packing === 'zip' || assets.some((name) => MAC.test(name)))
    return false;
  return builds.every((other) => !other.os || (other.os === 'windows' && packing === 'bare'));
}

export type { Project };

export type Choice =
  | { readonly chosen: string; readonly note?: string }
  | { readonly candidates: readonly string[]; readonly reason: 'none' | 'tie' };

/** The asset to install. The candidates of a tie are those that fit equally; with none, they are all. */
export function chooseAsset(
  assets: readonly string[],
  platform: Platform,
  project: Project,
): Choice {
  const names = namesOf(project);
  const builds = readRelease(assets, names).filter(({ os }) => os);
  const fit = (build: Build) => FITS.findIndex((kind) => kind === fitOf(build, platform));

  let left = ofWantedProgram(builds, names).filter((build) => fit(build) >= 0);
  left = best(left, (build) => nameRank(build, names));
  left = best(left, (build) => Math.max(fit(build), FITS.indexOf('universal')));
  if (platform.libc === 'musl') left = best(left, (build) => runtimeRank(build, platform));
  left = left.filter((build) => !left.some((other) => addsTo(wordsOf(build), wordsOf(other))));
  // Nothing but a name tells two programs apart.
  if (allAlike(left, ({ program }) => program.join(''))) {
    left = best(left, fit);
    left = best(left, archWordRank);
    left = best(left, (build) => runtimeRank(build, platform));
  }
  if (allAlike(left, (build) => wordsOf(build).join(''))) {
    left = best(left, ({ packing }) => packingRank(packing, platform.os));
    left = best(left, ({ hasVersion }) => (hasVersion ? 0 : 1));
  }

  const [build] = left;
  if (!build) return { candidates: assets, reason: 'none' };
  if (left.length > 1) return { candidates: left.map(({ name }) => name), reason: 'tie' };
  const note = noteOn(build, platform);
  return note ? { chosen: build.name, note } : { chosen: build.name };
}

function best(builds: readonly Build[], rank: (build: Build) => number): Build[] {
  const lowest = Math.min(...builds.map(rank));
  return builds.filter((build) => rank(build) === lowest);
}

const allAlike = (builds: readonly Build[], key: (build: Build) => string) =>
  new Set(builds.map(key)).size === 1;

const wordsOf = ({ program, variant }: Build) => [...program, ...variant];

/** Whether `words` are all of `base` and more, as `tool-server` is of `tool`. */
const addsTo = (words: readonly string[], base: readonly string[]) =>
  words.length > base.length && base.every((word) => words.includes(word));

const isCalled = (build: Build, names: readonly string[]) =>
  names.some((name) =>
    [build.program, wordsOf(build)].some((words) => words.join('') === name.replaceAll('-', '')),
  );

function nameRank(build: Build, { asked, main }: Names): number {
  if (isCalled(build, asked)) return -1;
  const rank = main.findIndex((group) => isCalled(build, group));
  return rank < 0 ? main.length : rank;
}

/** Looks at all platforms, so that a sibling never stands in where the program itself is missing. */
function ofWantedProgram(builds: readonly Build[], { asked, main, own }: Names): Build[] {
  const wanted = builds.filter((build) => isCalled(build, asked));
  if (wanted.length > 0) return wanted;
  const named = builds.filter((build) => isCalled(build, main.flat()));
  if (named.length > 0) return named;
  const libraries = own.map((name) => `lib${name}`);
  const programs = builds.filter((build) => !isCalled(build, libraries));
  return programs.filter(
    ({ program }) => !programs.some((other) => addsTo(program, other.program)),
  );
}

function noteOn(build: Build, platform: Platform): string | undefined {
  const fit = fitOf(build, platform);
  if (build.isOsAssumed) return `${build.name} names no system, and is taken to be for Linux.`;
  const lack = `The release has no build for ${platform.os}/${platform.arch}`;
  if (fit === 'emulated' && platform.arch === 'arm64')
    return `${lack}, so ${build.name} is taken, which needs ${platform.os === 'darwin' ? 'Rosetta' : 'emulation'}.`;
  if (fit === 'emulated') return `${build.name} may be a 32-bit build.`;
  if (fit === 'unstated' && platform.arch === 'arm64')
    return `${build.name} names no architecture, and may need emulation.`;
  return undefined;
}
