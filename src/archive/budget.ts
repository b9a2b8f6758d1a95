import { LIMITS } from '../limits.ts';
import { formatBytes } from '../text/format.ts';
import { refusal, UNPACK_IT_YOURSELF } from './entry.ts';

/** How much an archive may unpack to. */
export class Budget {
  readonly #mostBytes: number;

  constructor(archiveBytes: number) {
    const byRatio = Math.max(LIMITS.unpackedBytesAtAnyRatio, archiveBytes * LIMITS.unpackRatio);
    this.#mostBytes = Math.min(LIMITS.unpackedBytes, byRatio);
  }

  checkBytes(bytes: number): void {
    if (bytes <= this.#mostBytes) return;
    throw refusal(
      `the archive unpacks to more than ${formatBytes(this.#mostBytes)}, the limit for its size`,
      UNPACK_IT_YOURSELF,
    );
  }

  checkEntries(entries: number): void {
    if (entries <= LIMITS.archiveEntries) return;
    throw refusal(`the archive has more than ${LIMITS.archiveEntries} entries`, UNPACK_IT_YOURSELF);
  }
}
