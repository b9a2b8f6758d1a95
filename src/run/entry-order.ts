interface Dependent {
  /** The positions of earlier entries that must be done first. */
  readonly needs: readonly number[];
}

/** Does `work` for each entry, `limit` at a time, always starting the earliest whose needs are done. */
export function inOrderOfNeed<T extends Dependent>(
  entries: readonly T[],
  limit: number,
  work: (entry: T, index: number) => Promise<void>,
): Promise<void> {
  const waiting = [...entries.entries()];
  const done = new Set<number>();
  let running = 0;
  const takeReady = (): [number, T] | undefined => {
    const place = waiting.findIndex(([, { needs }]) => needs.every((need) => done.has(need)));
    return place < 0 ? undefined : waiting.splice(place, 1)[0];
  };
  return new Promise((resolve, reject) => {
    const startReady = (): void => {
      while (running < limit) {
        const ready = takeReady();
        if (!ready) break;
        const [index, entry] = ready;
        running++;
        work(entry, index).then(() => {
          running--;
          done.add(index);
          startReady();
        }, reject);
      }
      if (running === 0) resolve();
    };
    startReady();
  });
}
