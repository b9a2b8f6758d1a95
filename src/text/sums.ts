/** Bytes in a digest of each algorithm, strongest first. */
const SIZES = { sha512: 64, sha384: 48, sha256: 32, sha1: 20, md5: 16 } as const;

export type Algorithm = keyof typeof SIZES;
export const ALGORITHMS = Object.keys(SIZES) as Algorithm[];

export interface Digest {
  readonly algorithm: Algorithm;
  readonly hex: string;
}

export interface SumsEntry {
  readonly digest: Digest;
  /** The path as listed, with forward slashes. A lone hash has none. */
  readonly name: string | undefined;
}

function digestOf(hex: string, label?: string): Digest | undefined {
  const algorithm = ALGORITHMS.find((candidate) => SIZES[candidate] * 2 === hex.length);
  const named = label?.toLowerCase().replace(/^sha2?-/, 'sha') ?? algorithm;
  if (!algorithm || named !== algorithm || !/^[\da-f]+$/i.test(hex)) return undefined;
  return { algorithm, hex: hex.toLowerCase() };
}

/** Reads `sha256:HEX`, bare hex, or `sha256-BASE64`. */
export function parseDigest(text: string): Digest | undefined {
  const [, label, value = text] = /^(md5|sha(?:2?-)?\d{1,3})\s*[:=-]\s*(\S+)$/i.exec(text) ?? [];
  const isBase64 = label && /^[\w+/-]+={0,2}$/.test(value);
  return (
    digestOf(value, label) ??
    (isBase64 ? digestOf(Buffer.from(value, 'base64').toString('hex'), label) : undefined)
  );
}

function entryOf(digest: Digest | undefined, listed: string): SumsEntry | undefined {
  const name = listed.replace(/\\+/g, '/').replace(/^\.\//, '').normalize();
  // "-" and "stdin" are what the tools print for a pipe.
  return digest && { digest, name: ['', '-', 'stdin'].includes(name) ? undefined : name };
}

function parseLine(line: string): SumsEntry | undefined {
  const bsd = /^([\w-]+)\s?\((.*)\)\s?=\s?(\w+)$/.exec(line);
  if (bsd) return entryOf(digestOf(bsd[3] ?? '', bsd[1]), bsd[2] ?? '');
  const [first = '', second = ''] = line.split(/\s+/, 2);
  const after = (word: string): string => line.slice(line.indexOf(word) + word.length).trim();
  return (
    entryOf(parseDigest(line), '') ??
    entryOf(parseDigest(first), after(first).replace(/^\*/, '')) ??
    // The table that PowerShell's Get-FileHash prints: algorithm, hash, path.
    entryOf(digestOf(second, first), after(second))
  );
}

/** Reads a sums file. Lines of any other shape, such as a PGP signature's, are passed over. */
export function parseSums(text: string): SumsEntry[] {
  return text.split(/[\r\n]+/).flatMap((line) => {
    // PGP escapes a line with "- ", and GNU marks one whose name has escapes with a backslash.
    return parseLine(line.trim().replace(/^-\s+|^\\/, '')) ?? [];
  });
}
