import { type Build, readBuild } from './build.ts';
import type { Names } from './project.ts';

const MAC = /\.(?:dmg|pkg|app)(?:\.zip|\.tar\.gz)?$/i;

/** The builds of a release, with what one name leaves open settled by the others. */
export function readRelease(assets: readonly string[], names: Names): Build[] {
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
