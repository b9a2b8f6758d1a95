/** The release's sums files that may cover the asset, best first. */
export function sumsAssetsFor(asset: string, names: readonly string[]): string[] {
  return [
    ...names.filter((name) => name === `${asset}.sha256`),
    ...names.filter((name) => /(?:checksums|sha256sums)(?:\.txt)?$/i.test(name)),
  ];
}
