import { meaningOf, type Spellings } from './spellings.ts';

/** The ways in which a program can be packed, best first: an archive has the files around it too. */
const PACKINGS = {
  'tar.gz': 'tar\\.gz|tgz',
  'tar.xz': 'tar\\.xz|txz',
  'tar.zst': 'tar\\.zstd?|tzst',
  'tar.bz2': 'tar\\.bz2?|tbz2?',
  tar: 'tar',
  zip: 'zip',
  gz: 'gz',
  xz: 'xz',
  zst: 'zstd?',
  bz2: 'bz2',
  exe: 'exe',
  bare: '',
  appimage: 'appimage',
} satisfies Spellings;

export type Packing = keyof typeof PACKINGS;

const SUFFIX = new RegExp(`\\.(${Object.values(PACKINGS).join('|')})$`);

/** Splits a name in lower case into its packing and what stands before that. */
export function splitPacking(name: string): { stem: string; packing: Packing } {
  const suffix = SUFFIX.exec(name)?.[1] ?? '';
  return { stem: name.replace(SUFFIX, ''), packing: meaningOf(suffix, PACKINGS) ?? 'bare' };
}

export function packingRank(packing: Packing, os: string): number {
  return os === 'windows' && packing === 'zip' ? -1 : Object.keys(PACKINGS).indexOf(packing);
}
