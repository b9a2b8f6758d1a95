// Builds archives byte by byte, since real tools refuse to make the broken and hostile ones.
import { crc32, deflateRawSync } from 'node:zlib';

/** Entries are `{ path, text, mode, type, link, size }`, with tar's type flags. */
export function tarOf(entries) {
  const blocks = entries.flatMap(
    ({ path, text = '', mode = 0o644, type = '0', link = '', size }) => {
      const [header, content] = [Buffer.alloc(512), Buffer.from(text)];
      header.write(path);
      header.write(mode.toString(8).padStart(7, '0'), 100);
      header.write((size ?? content.length).toString(8).padStart(11, '0'), 124);
      header.write('14000000000', 136);
      header.write(`        ${type}${link}`, 148);
      header.write('ustar\x0000', 257);
      header.write(
        `${header
          .reduce((sum, byte) => sum + byte, 0)
          .toString(8)
          .padStart(6, '0')}\0`,
        148,
      );
      return [header, content, Buffer.alloc(-content.length & 511)];
    },
  );
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

/** The entry that gives the next one these pax records. */
export function paxOf(records) {
  const lines = Object.entries(records).map(([key, value]) => {
    const line = ` ${key}=${value}\n`;
    const bytes = Buffer.byteLength(line);
    return `${bytes + String(bytes + String(bytes).length).length}${line}`;
  });
  return { path: 'pax', type: 'x', text: lines.join('') };
}

function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([bytes, value]) => Buffer.from(new Uint32Array([value]).buffer, 0, bytes)),
  );
}

/** Entries are `{ path, text, mode, crc, size, flags, host, stored }`. Host 3 is Unix, and 0 is DOS. */
export function zipOf(entries) {
  const [files, listing] = [[], []];
  let offset = 0;
  for (const {
    path,
    text = '',
    mode = 0o100644,
    crc = crc32(text),
    size = Buffer.byteLength(text),
    flags = 0,
    host = 3,
    stored = false,
    data = stored ? Buffer.from(text) : deflateRawSync(text),
  } of entries) {
    const name = Buffer.from(path);
    const common = fields(
      [2, 20],
      [2, flags],
      [2, stored ? 0 : 8],
      [2, 0],
      [2, 0x5021],
      [4, crc],
      [4, data.length],
      [4, size],
      [2, name.length],
      [2, 0],
    );
    listing.push(
      fields([4, 0x02014b50], [2, host * 256 + 20]),
      common,
      Buffer.alloc(6),
      fields([4, mode * 65536], [4, offset]),
      name,
    );
    files.push(Buffer.concat([fields([4, 0x04034b50]), common, name, data]));
    offset += files.at(-1).length;
  }
  const directory = Buffer.concat(listing);
  const end = fields(
    [4, 0x06054b50],
    [4, 0],
    [2, entries.length],
    [2, entries.length],
    [4, directory.length],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...files, directory, end]);
}
