// A name in an archive is bytes. In one that is no UTF-8, each byte over 127 is held as the lone
// surrogate U+DC00 + byte, so that different names stay different strings.
import { isUtf8 } from 'node:buffer';
import { sep } from 'node:path';

const ESCAPE = 0xdc00;
const REPLACEMENT = '\ufffd';
const ESCAPED_BYTE = /([\udc80-\udcff])/u;

export function decodeName(bytes: Buffer, start = 0, end = bytes.length): string {
  const text = bytes.toString('utf8', start, end);
  if (!text.includes(REPLACEMENT)) return text;
  return bytes.toString('latin1', start, end).replace(/[^/]+/g, (part) => {
    const raw = Buffer.from(part, 'latin1');
    if (isUtf8(raw)) return raw.toString();
    return part.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(ESCAPE + byte.charCodeAt(0)));
  });
}

/** A name as the file system takes it. macOS and Windows take only Unicode, and get Latin-1. */
export function encodeName(name: string, platform = process.platform): string | Buffer {
  if (!ESCAPED_BYTE.test(name)) return name;
  const isUnicodeOnly = platform === 'darwin' || platform === 'win32';
  const pieces = name.split(ESCAPED_BYTE).map((piece, index) => {
    if (index % 2 === 0) return Buffer.from(piece);
    const byte = String.fromCharCode(piece.charCodeAt(0) - ESCAPE);
    return Buffer.from(byte, isUnicodeOnly ? 'utf8' : 'latin1');
  });
  return isUnicodeOnly ? Buffer.concat(pieces).toString() : Buffer.concat(pieces);
}

/** The parts are plain names by now, so there is nothing to normalize. */
export function onDisk(root: string, ...parts: readonly string[]): string | Buffer {
  return encodeName([root, ...parts].join(sep));
}
