import { release } from '../transport/body/release.ts';
import type { Verifier } from '../files/checksum.ts';
import type { StagedFile } from '../files/staged-file.ts';

/** A stretch of the file that is still missing. */
export class Gap {
  /** Where the next byte that arrives belongs. */
  next: number;
  end: number;
  /** A response is filling it. */
  busy = false;
  /** Bytes before `next` that wait for their block to fill. */
  held: Buffer[] = [];
  heldBytes = 0;

  constructor(next: number, end: number) {
    this.next = next;
    this.end = end;
  }
}

/** A file being put together, and the gaps that it still has, in order. */
export class Assembly {
  readonly file: StagedFile;
  readonly verifier: Verifier | undefined;
  readonly gaps: Gap[];
  total: number | undefined;
  received = 0;
  readonly #blockBytes: number;

  constructor(
    file: StagedFile,
    total: number | undefined,
    blockBytes: number,
    verifier: Verifier | undefined,
  ) {
    this.file = file;
    this.total = total;
    this.verifier = verifier;
    this.gaps = [new Gap(0, total ?? Infinity)];
    this.#blockBytes = blockBytes;
  }

  /** Takes as much of the chunk as the gap has room for, and returns how much that is. */
  fill(gap: Gap, chunk: Buffer): number {
    const room = gap.end - gap.next;
    const taken = Math.min(chunk.length, room);
    gap.held.push(taken < chunk.length ? chunk.subarray(0, taken) : chunk);
    gap.heldBytes += taken;
    gap.next += taken;
    this.received += taken;
    if (gap.heldBytes >= this.#blockBytes) this.#flush(gap);
    return taken;
  }

  /** Writes what a gap holds once its response is over, and forgets the gap if it is closed. */
  settle(gap: Gap): void {
    gap.busy = false;
    this.#flush(gap);
    if (gap.next < gap.end) return;
    this.gaps.splice(this.gaps.indexOf(gap), 1);
    const [first] = this.gaps;
    this.verifier?.catchUp(first ? first.next - first.heldBytes : this.received);
  }

  /** Gives the bytes from `position` on a gap of their own, unless they have arrived by now. */
  split(position: number): Gap | undefined {
    const index = this.gaps.findIndex(({ next, end }) => next < position && position < end);
    const before = this.gaps[index];
    if (!before) return undefined;
    const after = new Gap(position, before.end);
    before.end = position;
    this.gaps.splice(index + 1, 0, after);
    return after;
  }

  /** Sets the length of a file that began without one. */
  endAt(total: number): void {
    this.total = total;
    for (const gap of this.gaps) gap.end = Math.min(gap.end, total);
  }

  #flush(gap: Gap): void {
    const { held, heldBytes } = gap;
    if (heldBytes === 0) return;
    gap.held = [];
    gap.heldBytes = 0;
    this.file.write(held, gap.next - heldBytes);
    this.verifier?.written(held, gap.next - heldBytes);
    held.forEach(release);
  }
}
