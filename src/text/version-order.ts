// The order of versions: that of Semantic Versioning, with any number of parts.

/** Letters may follow the numbers directly only after a dot, or a commit's hash would count. */
const VERSION =
  /^v?(\d+(?:\.\d+)*)(?:(?:[-_~]|(?=\.?[a-z])(?<=\.\d+)\.?)([\w.-]+))?(?:\+[\w.-]+)?$/i;

function partsOf(text: string): { numbers: string[]; preRelease: string[] } | undefined {
  const [, numbers, preRelease = ''] = VERSION.exec(text.trim()) ?? [];
  if (!numbers) return undefined;
  return {
    numbers: numbers.split('.'),
    preRelease: preRelease.toLowerCase().match(/\d+|[a-z]+/g) ?? [],
  };
}

/** Numbers of any length go by their value, and come before words. */
function compareParts(one: string, other: string): number {
  const [a, b] = [one, other].map((part) => /^\d/.test(part));
  if (a && b) return Math.sign(Number(BigInt(one) - BigInt(other)));
  if (a !== b) return a ? -1 : 1;
  return one === other ? 0 : one < other ? -1 : 1;
}

export function isVersion(text: string): boolean {
  return partsOf(text) !== undefined;
}

/** Negative if `one` is the lower. Undefined if either is no version. */
export function compareVersions(one: string, other: string): number | undefined {
  const [a, b] = [partsOf(one), partsOf(other)];
  if (!a || !b) return undefined;
  for (let at = 0; at < Math.max(a.numbers.length, b.numbers.length); at++) {
    const order = compareParts(a.numbers[at] ?? '0', b.numbers[at] ?? '0');
    if (order) return order;
  }
  // A release comes after its pre-releases.
  if (a.preRelease.length === 0 || b.preRelease.length === 0)
    return Math.sign(b.preRelease.length - a.preRelease.length);
  for (const [at, part] of a.preRelease.entries()) {
    const rival = b.preRelease[at];
    const order = rival === undefined ? 1 : compareParts(part, rival);
    if (order) return order;
  }
  return Math.sign(a.preRelease.length - b.preRelease.length);
}
