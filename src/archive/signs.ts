// How a name, or the first bytes, show that a file is packed.
export type Compression = 'gzip' | 'xz' | 'zstd' | 'bzip2';

/** How each starts, in hex. */
const COMPRESSIONS: readonly (readonly [Compression, RegExp])[] = [
  ['gzip', /^1f8b/],
  ['xz', /^fd377a585a00/],
  // pzstd starts with a skippable frame.
  ['zstd', /^(28b52ffd|5.2a4d18)/],
  ['bzip2', /^425a683[1-9]/],
];

export const magicOf = (start: Buffer): string => start.toString('hex', 0, 6);
export const looksLikeZip = (start: Buffer): boolean =>
  /^504b(0304|0506|0708)/.test(magicOf(start));

export function compressionOf(start: Buffer): Compression | undefined {
  return COMPRESSIONS.find(([, magic]) => magic.test(magicOf(start)))?.[0];
}

export const COMPRESSION_SUFFIX = /\.(gz|gzip|xz|zst|zstd|bz2|bzip2)$/i;
export const ARCHIVE_SUFFIX = /\.(tar|tgz|txz|tzst|tbz2?|zip)$/i;

export function withoutCompressionSuffix(name: string): string {
  return name.replace(COMPRESSION_SUFFIX, '');
}

/** Of the names that a download goes by, the first that tells what it is, else the first. */
export function tellingName(names: readonly string[]): string | undefined {
  const tells = (name: string) => COMPRESSION_SUFFIX.test(name) || ARCHIVE_SUFFIX.test(name);
  return names.find(tells) ?? names.find(Boolean);
}
