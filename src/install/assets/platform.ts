import { readFileSync } from 'node:fs';
import { endianness } from 'node:os';
import { Invalid } from '../../inputs/problems.ts';
import { ARCHITECTURES, LIBCS, meaningOf, SYSTEMS } from './spellings.ts';

/** A system and an architecture, both in Go's spelling. Linux without a `libc` has glibc. */
export interface Platform {
  readonly os: string;
  readonly arch: string;
  readonly libc?: 'glibc' | 'musl';
}

export function parsePlatform(text: string): Platform {
  const [system = '', arch = '', ...rest] = text
    .trim()
    .toLowerCase()
    .replace(/x86[_-]64/, 'amd64')
    .split(/[\s/_-]+/);
  const os = meaningOf(system, SYSTEMS);
  const cpu = meaningOf(arch, ARCHITECTURES);
  if (!os || !cpu) throw new Invalid('expected a system and an architecture, as in linux/amd64');
  const libc = meaningOf(rest.at(-1) ?? '', LIBCS);
  return libc === 'musl' || libc === 'glibc' ? { os, arch: cpu, libc } : { os, arch: cpu };
}

export function thisPlatform(): Platform {
  const os = process.platform === 'win32' ? 'windows' : process.platform;
  const cpu = process.arch === 'ppc64' && endianness() === 'LE' ? 'ppc64le' : process.arch;
  const arch = meaningOf(cpu, ARCHITECTURES) ?? cpu;
  if (os !== 'linux') return { os: meaningOf(os, SYSTEMS) ?? os, arch };
  return { os, arch, libc: hasMusl() ? 'musl' : 'glibc' };
}

function hasMusl(): boolean {
  try {
    return readFileSync('/proc/self/maps', 'latin1').includes('/ld-musl-');
  } catch {
    return false;
  }
}
