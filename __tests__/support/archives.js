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

function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([bytes, value]) => Buffer.from(new Uint32Array([value]).buffer, 0, bytes)),
  );
}

/** Entries are `{ path, text, mode, crc, size, flags }`. */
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
  } of entries) {
    const [name, data] = [Buffer.from(path), deflateRawSync(text)];
    const common = fields(
      [2, 20],
      [2, flags],
      [2, 8],
      [2, 0],
      [2, 0x5021],
      [4, crc],
      [4, data.length],
      [4, size],
      [2, name.length],
      [2, 0],
    );
    listing.push(
      fields([4, 0x02014b50], [2, 0x0314]),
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
