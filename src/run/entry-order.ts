interface Task {
  /** The positions of earlier tasks that must be done first. */
  readonly needs: readonly number[];
}

/** Does `work` for each task, `limit` at a time, always starting the earliest whose needs are done. */
export function inOrderOfNeed<T extends Task>(
  tasks: readonly T[],
  limit: number,
  work: (task: T, index: number) => Promise<void>,
): Promise<void> {
  const waiting = [...tasks.entries()];
  const done = new Set<number>();
  let running = 0;
  const takeReady = (): [number, T] | undefined => {
    const place = waiting.findIndex(([, { needs }]) => needs.every((need) => done.has(need)));
    return place < 0 ? undefined : waiting.splice(place, 1)[0];
  };
  return new Promise((resolve, reject) => {
    const fill = (): void => {
      while (running < limit) {
        const ready = takeReady();
        if (!ready) break;
        const [index, task] = ready;
        running++;
        work(task, index).then(() => {
          running--;
          done.add(index);
          fill();
        }, reject);
      }
      if (running === 0) resolve();
    };
    fill();
  });
}
