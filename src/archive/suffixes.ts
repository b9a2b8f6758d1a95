const COMPRESSION = /\.(gz|gzip|xz|zst|zstd|bz2|bzip2)$/i;
const ARCHIVE = /\.(tar|tgz|txz|tzst|tbz2?|zip)$/i;

export function hasCompressionSuffix(name: string): boolean {
  return COMPRESSION.test(name);
}

export function withoutCompressionSuffix(name: string): string {
  return name.replace(COMPRESSION, '');
}

export function isArchiveName(name: string): boolean {
  return ARCHIVE.test(name);
}

/** Of the names that a download goes by, the first that tells what it is, else the first. */
export function tellingName(names: readonly string[]): string | undefined {
  return (
    names.find((name) => hasCompressionSuffix(name) || isArchiveName(name)) ?? names.find(Boolean)
  );
}
