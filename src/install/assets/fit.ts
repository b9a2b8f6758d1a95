import type { Build, Runtime } from './build.ts';
import type { Platform } from './platform.ts';

/** The ways in which a build can suit an architecture, best first. */
export const FITS = ['exact', 'universal', 'unstated', 'emulated'] as const;
export type Fit = (typeof FITS)[number];

/** How a build suits a platform, if it runs there at all. */
export function fitOf(build: Build, platform: Platform): Fit | undefined {
  const { os, arch } = platform;
  if (build.os !== os || runtimeRank(build, platform) < 0) return undefined;
  if (build.arch === arch) return 'exact';
  if (arch !== 'amd64' && arch !== 'arm64') return undefined;
  if (build.arch === 'universal') return 'universal';
  const emulates = arch === 'arm64' && (os === 'darwin' || os === 'windows');
  if (arch !== 'amd64' && !emulates) return undefined;
  if (build.arch === undefined) return 'unstated';
  // `win32` is also the name of Windows itself, and a 32-bit program runs there too.
  const isWin32 = os === 'windows' && build.archWord === '32';
  return build.arch === 'amd64' || isWin32 ? 'emulated' : undefined;
}

// With glibc, a musl build comes last: most are static, but some need musl's loader.
const RUNTIMES: Record<string, readonly (Runtime | undefined)[]> = {
  glibc: ['glibc', undefined, 'static', 'musl'],
  musl: ['musl', 'static', undefined],
  other: ['msvc', undefined, 'static', 'glibc', 'mingw', 'musl'],
};

/** Lower is better, and below 0 does not run. */
export function runtimeRank({ runtime, variant }: Build, { os, libc = 'glibc' }: Platform): number {
  if (libc === 'glibc' && variant.some((word) => /^(?:alpine|musllinux)$/.test(word))) return -1;
  return RUNTIMES[os === 'linux' ? libc : 'other']?.indexOf(runtime) ?? -1;
}

/** Among builds for one architecture: `win64` before `win32`, `amd64` before `64`, ARMv7 before older ones. */
export function archWordRank({ arch, archWord }: Build): number {
  if (arch !== 'arm') return ['64', '32'].indexOf(archWord.slice(0, 2));
  return [/7/, /hf/, /^\D*(?:32)?(?<!el)$/, /6/, /./].findIndex((kind) => kind.test(archWord));
}
