declare module 'unbzip2-stream/lib/bit_iterator.js' {
  export interface Bits {
    /** Takes that many bits. `null` goes on to the next whole byte. */
    (count: number | null): number;
    readonly bytesRead: number;
  }
  export default function bitIterator(nextBuffer: () => Buffer): Bits;
}

declare module 'unbzip2-stream/lib/bzip2.js' {
  import type { Bits } from 'unbzip2-stream/lib/bit_iterator.js';

  const bzip2: {
    /** Reads the start of a stream, and gives its level. */
    header(bits: Bits): number;
    /** Decodes one block, and gives the stream's CRC so far, or `null` once that has matched at its end. */
    decompress(
      bits: Bits,
      write: (byte: number) => void,
      work: Int32Array,
      blockBytes: number,
      crc: number,
    ): number | null;
  };
  export default bzip2;
}
