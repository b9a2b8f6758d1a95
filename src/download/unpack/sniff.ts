import { refusal } from './entry.ts';

export const SNIFF_BYTES = 512;

const UNSUPPORTED: Record<string, string> = {
  xz: 'fd377a585a00',
  '7z': '377abcaf271c',
  bzip2: '425a68',
  zstd: '28b52ffd',
  rar: '526172211a07',
  lz4: '04224d18',
};

/** A tar header holds the sum of its own bytes. An empty archive is all zeros. */
export function isTar(start: Buffer): boolean {
  const header = start.subarray(0, SNIFF_BYTES);
  if (header.length < SNIFF_BYTES) return false;
  const sum = header.reduce((total, byte, at) => total + (at >= 148 && at < 156 ? 0x20 : byte), 0);
  return (
    sum === parseInt(header.toString('latin1', 148, 156), 8) || header.every((byte) => byte === 0)
  );
}

/** An archive's type, from its first bytes. */
export function archiveType(start: Buffer): 'tar' | 'tar.gz' | 'zip' {
  const magic = start.toString('hex', 0, 6);
  if (isTar(start)) return 'tar';
  if (magic.startsWith('1f8b')) return 'tar.gz';
  if (/^504b(0304|0506)/.test(magic)) return 'zip';
  const [other] = Object.entries(UNSUPPORTED).find(([, bytes]) => magic.startsWith(bytes)) ?? [];
  if (other) {
    throw refusal(
      `the file is ${other}, which is not supported`,
      'Only tar, tar.gz and zip are. Save it with `dest` and unpack it yourself.',
    );
  }
  const isPage = /^\s*<(!doctype|html)/i.test(start.toString());
  throw refusal(
    `the file is ${isPage ? 'a web page, ' : ''}not a tar, tar.gz or zip archive`,
    'Check that `url` leads to the archive itself.',
  );
}
