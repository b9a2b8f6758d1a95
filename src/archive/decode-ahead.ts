import { createReadStream } from 'node:fs';
import { PassThrough, pipeline } from 'node:stream';
import { MiB } from '../limits.ts';
import { type Decoder, decodeWhole } from '../transport/body/whole-stream.ts';

export const DECODED_CHUNK_BYTES = MiB;
const CHUNKS_AHEAD = 8;

/** Decodes a file some chunks ahead of its reader, so that the thread pool works while files are written. */
export async function* decodeAhead(
  path: string,
  decoder: Decoder,
  range: { readonly start?: number; readonly end?: number } = {},
): AsyncGenerator<Buffer> {
  const file = createReadStream(path, { ...range, highWaterMark: MiB });
  const ahead = new PassThrough({ objectMode: true, highWaterMark: CHUNKS_AHEAD });
  try {
    yield* pipeline(decodeWhole(file, decoder), ahead, () => undefined) as AsyncIterable<Buffer>;
  } finally {
    file.destroy();
  }
}
