import { compressionOf, looksLikeZip } from '../../archive/signs.ts';
import { onFile } from '../../errors.ts';
import { readStart } from '../../inputs/files.ts';

export type Content = 'native' | 'script' | 'archive' | 'package' | 'page' | 'empty' | 'other';

/** ELF; Mach-O, thin and universal; and Windows's. */
const NATIVE = /^(7f454c46|c[ef]faedfe|feedfac[ef]|cafebab[ef]|4d5a)/;
/** deb, rpm, msi and pkg. */
const PACKAGE = /^(213c617263683e|edabeedb|d0cf11e0|78617221)/;

/** What a file is, by its first bytes. */
export function contentOf(path: string): Content {
  const block = Buffer.alloc(512);
  const size = onFile('read', path, () => readStart(path, block).length);
  const [magic, text] = [block.toString('hex', 0, 8), block.toString('latin1', 0, size)];
  if (size === 0) return 'empty';
  if (text.startsWith('ustar', 257)) return 'archive';
  if (NATIVE.test(magic)) return 'native';
  if (text.startsWith('#!')) return 'script';
  if (compressionOf(block) || looksLikeZip(block)) return 'archive';
  if (PACKAGE.test(magic)) return 'package';
  return /^(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml)/i.test(text) ? 'page' : 'other';
}
