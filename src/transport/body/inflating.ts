import { PassThrough, type Transform } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import zlib from 'node:zlib';
import type { Consumer, Response } from '../message/message.ts';
import { decompressionError, encodingsOf, hasZlibWrapper, requireZstd } from './in-memory.ts';

function decoder(encoding: string, start: Buffer | undefined): Transform {
  if (encoding === 'gzip') return zlib.createGunzip();
  if (encoding === 'br') return zlib.createBrotliDecompress();
  if (encoding === 'zstd') {
    requireZstd(zlib);
    return zlib.createZstdDecompress();
  }
  return !start || hasZlibWrapper(start) ? zlib.createInflate() : zlib.createInflateRaw();
}

/** Reads a compressed body of any size, and hands it on decompressed. */
export async function readInflating(response: Response, consume: Consumer): Promise<void> {
  const input = new PassThrough();
  let decoded: Promise<void> | undefined;
  const decode = async (start: Buffer): Promise<void> => {
    const decoders = encodingsOf(response).map((encoding, index) =>
      decoder(encoding, index ? undefined : start),
    );
    const output = new PassThrough();
    const drain = async (): Promise<void> => {
      for await (const chunk of output) await consume(chunk as Buffer);
    };
    try {
      await Promise.all([pipeline([input, ...decoders, output]), drain()]);
    } catch (error) {
      throw decompressionError(error);
    }
  };
  try {
    await response.read((chunk) => {
      if (!decoded) {
        decoded = decode(chunk);
        decoded.then(response.discard.bind(response), response.discard.bind(response));
      }
      return input.write(chunk)
        ? undefined
        : new Promise((resolve) => input.once('drain', resolve));
    });
    input.end();
    await decoded;
  } finally {
    input.destroy();
  }
}
