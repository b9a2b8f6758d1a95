import { createCipheriv, createHash } from 'node:crypto';

/** Choices that a seed repeats. */
export function seeded(seed) {
  const stream = createCipheriv(
    'aes-256-ctr',
    createHash('sha256').update(String(seed)).digest(),
    Buffer.alloc(16),
  );
  const bytes = (length) => stream.update(Buffer.alloc(length));
  const below = (limit) => bytes(4).readUInt32BE() % limit;
  return {
    bytes,
    below,
    pick: (items) => items[below(items.length)],
    oneIn: (odds) => below(odds) === 0,
  };
}
