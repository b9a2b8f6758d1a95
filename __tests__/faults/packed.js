// A small tool in every format that `extract` reads, and ways to damage it.
import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { tarOf, zipOf } from '../support/archives.js';
import { seeded } from './random.js';

const COMPRESSORS = { xz: 'xz', zst: 'zstd', bz2: 'bzip2' };
const SUFFIXES = ['gz', ...Object.keys(COMPRESSORS)];
const FORMATS = ['tar', 'zip', 'zip', ...SUFFIXES.flatMap((suffix) => [`tar.${suffix}`, suffix])];
/** Each format is packed with this many trees, once. */
const TREES = 8;

/** `npm test` needs no system package, so it skips the cases that need one of these. */
export const missingCompressors = Object.values(COMPRESSORS).filter(
  (program) => spawnSync(program, ['--help']).error,
);

export class MissingCompressor extends Error {}

function compress(suffix, input) {
  if (suffix === 'gz') return gzipSync(input);
  if (missingCompressors.includes(COMPRESSORS[suffix]))
    throw new MissingCompressor(`${COMPRESSORS[suffix]} is not installed`);
  const { status, stdout, stderr } = spawnSync(COMPRESSORS[suffix], ['-c', '-1'], { input });
  if (status !== 0) throw new Error(`${COMPRESSORS[suffix]} failed: ${stderr}`);
  return stdout;
}

function treeOf(number) {
  const random = seeded(`tree ${number}`);
  const text = (most) => Buffer.from(random.bytes(1 + random.below(most)).toString('hex'));
  const small = Array.from({ length: 2 + random.below(20) }, (_, index) => [
    `${random.pick(['', 'lib/', 'lib/deep/', 'share/'])}part-${index}.txt`,
    text(1500),
  ]);
  return {
    tool: Buffer.concat([Buffer.from('#!/bin/sh\n'), random.bytes(30_000), text(50_000)]),
    'lib/data': random.bytes(1 + random.below(40_000)),
    'share/empty': Buffer.alloc(0),
    ...Object.fromEntries(small),
  };
}

function pack(format, number) {
  const files = treeOf(number);
  const entries = Object.entries(files).map(([path, text], index) => ({
    path,
    text,
    mode: (format === 'zip' ? 0o100000 : 0) + (path === 'tool' ? 0o755 : 0o644),
    stored: index % 3 === 1,
  }));
  if (format === 'zip') return { files, bytes: zipOf(entries) };
  if (format === 'tar') return { files, bytes: tarOf(entries) };
  if (format.startsWith('tar.')) return { files, bytes: compress(format.slice(4), tarOf(entries)) };
  return { files: { tool: files.tool }, bytes: compress(format, files.tool) };
}

const made = new Map();

/** An archive, and the `files` that it holds. */
export function pickPacked(random) {
  const format = random.pick(FORMATS);
  const number = random.below(TREES);
  const key = `${format} ${number}`;
  if (!made.has(key)) made.set(key, { format, ...pack(format, number) });
  return made.get(key);
}

function offsetsOf(bytes, mark) {
  const offsets = [];
  for (let at = bytes.indexOf(mark); at >= 0; at = bytes.indexOf(mark, at + 1)) offsets.push(at);
  return offsets;
}

/** A seeded offset. Half are near an end, where a format keeps its headers, lists and checks. */
function placeIn({ length }, random) {
  const near = random.below(random.pick([32, 1500]));
  return random.pick([near, length - 1 - near, random.below(length), random.below(length)]);
}

/** An offset where the format itself can tell a change: not in a tar's files, or a zip's modes. */
function guardedPlaceIn({ format, bytes }, random) {
  if (format === 'tar') return random.pick(offsetsOf(bytes, 'ustar\0')) - 257 + random.below(512);
  const place = placeIn(bytes, random);
  const records = format === 'zip' ? offsetsOf(bytes, 'PK\x01\x02') : [];
  const isMode = records.some((record) => [5, 38, 39, 40, 41].includes(place - record));
  return isMode ? guardedPlaceIn({ format, bytes }, random) : place;
}

/** The archive as a server may hold it after a bad copy. With a checksum, any byte may change. */
export function damaged(packed, random, hasChecksum) {
  const damage = random.pick(['cut archive', 'flipped bit', 'changed byte']);
  if (damage === 'cut archive')
    return { damage, bytes: packed.bytes.subarray(0, Math.max(16, placeIn(packed.bytes, random))) };
  const bytes = Buffer.from(packed.bytes);
  const place = hasChecksum ? placeIn(bytes, random) : guardedPlaceIn(packed, random);
  bytes[place] ^= damage === 'flipped bit' ? 1 << random.below(8) : 1 + random.below(255);
  return { damage, bytes };
}
