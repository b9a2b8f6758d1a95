import { closeSync, existsSync, openSync } from 'node:fs';
import { readAt } from '../../base/blocks.ts';
import { compareVersions } from '../../base/text/version-order.ts';
import { meaningOf, type Platform, thisPlatform } from '../assets/platform.ts';

/** A program that starts with `MZqF` is built to run on every system. */
const MAGIC = { linux: '7f454c46', darwin: 'c[ef]faedfe|cafebabe', windows: '4d5a(?!7146).*' };
const MACHINES: Partial<Record<number, string>> = { 62: 'amd64', 183: 'arm64' };
/** A 64-bit, little-endian ELF file, as on every runner. */
const ELF_64 = '7f454c460201';
const [PT_INTERP, SHT_GNU_VERNEED, VER_FLG_WEAK] = [3, 0x6ffffffe, 2];
const LARGEST_TABLE = 16 * 1024 * 1024;
const LONGEST_NAME = 64;

const read = (file: number, offset: number, length: number): Buffer =>
  readAt(file, offset, Math.min(length, LARGEST_TABLE));
const offsetAt = (bytes: Buffer, at: number): number => Number(bytes.readBigUInt64LE(at));
const textIn = (bytes: Buffer): string => bytes.toString('latin1', 0, bytes.indexOf(0));
const byVersion = (one: string, other: string): number => compareVersions(one, other) ?? 0;

/** The table whose offset stands `at` in the header. Its rows' size stands at `sizeAt`, and then their count. */
function rowsOf(file: number, header: Buffer, at: number, sizeAt: number): Buffer[] {
  const [size, count] = [header.readUInt16LE(sizeAt), header.readUInt16LE(sizeAt + 2)];
  const table = read(file, offsetAt(header, at), size * count);
  return Array.from({ length: count }, (_, row) => table.subarray(row * size, (row + 1) * size));
}

function loaderOf(file: number, header: Buffer): string | undefined {
  const segments = rowsOf(file, header, 32, 54);
  const segment = segments.find((row) => row.readUInt32LE(0) === PT_INTERP);
  return segment && textIn(read(file, offsetAt(segment, 8), offsetAt(segment, 32)));
}

/** The versions of libraries, such as GLIBC_2.34, without which the loader refuses the program. */
function* versionsNeeded(file: number, header: Buffer): Generator<string> {
  const sections = rowsOf(file, header, 40, 58);
  const section = sections.find((row) => row.readUInt32LE(4) === SHT_GNU_VERNEED);
  const names = section && sections[section.readUInt32LE(40)];
  if (!section || !names) return;
  const needs = read(file, offsetAt(section, 24), offsetAt(section, 32));
  // Records are 16 bytes. That of a library starts with the format, 1; that of a version with a hash.
  for (let at = 0; at + 16 <= needs.length; at += 16) {
    const isVersion = needs.readUInt16LE(at) !== 1;
    if (isVersion && !(needs.readUInt16LE(at + 4) & VER_FLG_WEAK))
      yield textIn(read(file, offsetAt(names, 24) + needs.readUInt32LE(at + 8), LONGEST_NAME));
  }
}

/** Kept, since a report takes some milliseconds. */
let glibc: string | undefined;

function reportedGlibc(): string | undefined {
  // Else the report looks up the name of every open connection's address.
  Object.assign(process.report, { excludeNetwork: true });
  const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
  return header.glibcVersionRuntime;
}

function lackOf(file: number, here: Platform): string | undefined {
  const header = read(file, 0, 64);
  const system = meaningOf(header.toString('hex', 0, 4), MAGIC);
  if (system && system !== here.os && here.os in MAGIC) return `is for ${system}`;
  if (here.os !== 'linux' || header.toString('hex', 0, 6) !== ELF_64) return undefined;
  const arch = MACHINES[header.readUInt16LE(18)];
  if (arch && arch !== here.arch) return `is for ${arch}`;
  const loader = loaderOf(file, header);
  if (loader === undefined) return undefined;
  if (!existsSync(loader))
    return `needs ${loader.includes('musl') ? 'musl' : 'glibc'}'s loader, which this machine lacks`;
  const needed = [...versionsNeeded(file, header)]
    .flatMap((name) => /^GLIBC_(\d+(?:\.\d+)+)$/.exec(name)?.[1] ?? [])
    .sort(byVersion)
    .at(-1);
  const own = needed && (glibc ??= reportedGlibc());
  return needed && own && byVersion(needed, own) > 0
    ? `needs glibc ${needed}, and this machine has ${own}`
    : undefined;
}

/** Why the system's loader would not start a program here, as far as its file tells. */
export function loaderLack(path: string): string | undefined {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    return lackOf(file, thisPlatform());
  } catch {
    // An odd file tells nothing, and may run all the same.
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
