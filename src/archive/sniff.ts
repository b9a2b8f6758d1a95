import type { Compression } from './decompress.ts';
import { refusal } from './entry.ts';
import { BLOCK, isHeader, isZeros } from './tar-header.ts';
import { type ZipBounds, zipBounds } from './zip-bounds.ts';

export const SNIFF_BYTES = BLOCK;

const UNSUPPORTED: Record<string, string> = {
  xz: 'fd377a585a00',
  '7z': '377abcaf271c',
  bzip2: '425a68',
  zstd: '28b52ffd',
  rar: '526172211a07',
  lz4: '04224d18',
};

export type Format =
  | { readonly type: 'tar'; readonly compression?: Compression }
  | { readonly type: 'zip'; readonly bounds: ZipBounds };

/** An archive's format, from its first bytes. Only a zip is known by its last, as anything may precede it. */
export function formatOf(path: string, start: Buffer): Format {
  const magic = start.toString('hex', 0, 6);
  if (isHeader(start)) return { type: 'tar' };
  if (magic.startsWith('1f8b')) return { type: 'tar', compression: 'gzip' };
  const [other] = Object.entries(UNSUPPORTED).find(([, bytes]) => magic.startsWith(bytes)) ?? [];
  if (other) {
    throw refusal(
      `the file is ${other}, which is not supported`,
      'Only tar, tar.gz and zip are. Save it with `dest` and unpack it yourself.',
    );
  }
  if (start.toString('latin1', 257, 262) === 'ustar')
    throw new Error('its first header is cut or fails its checksum');
  const bounds = zipBounds(path);
  if (bounds) return { type: 'zip', bounds };
  if (/^504b(0304|0506|0708)/.test(magic))
    throw new Error('the list of entries that ends a zip is missing or broken');
  // An empty tar is all zeros.
  if (start.length === BLOCK && isZeros(start)) return { type: 'tar' };
  const isPage = /^\s*<(!doctype|html)/i.test(start.toString());
  throw refusal(
    `the file is ${isPage ? 'a web page, ' : ''}not a tar, tar.gz or zip archive`,
    'Check that `url` leads to the archive itself.',
  );
}
