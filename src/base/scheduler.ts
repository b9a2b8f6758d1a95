/**
 * Does `work` for each item, `limit` at a time, always starting the earliest one that is ready.
 * A limit that is a function is asked whenever one ends. An item is ready once the earlier ones at the positions that it needs are done.
 */
export function schedule<Item, Done>(
  items: readonly Item[],
  limit: number | (() => number),
  work: (item: Item, index: number) => Promise<Done>,
  needsOf: (item: Item) => readonly number[] = () => [],
): Promise<Done[]> {
  const tasks = items.map((item, index) => ({
    item,
    index,
    unmet: needsOf(item).length,
    dependents: [] as number[],
  }));
  for (const { item, index } of tasks)
    for (const need of needsOf(item)) tasks[need]?.dependents.push(index);
  // The earliest stands last, where taking it costs nothing.
  const ready = tasks.filter(({ unmet }) => unmet === 0).reverse();
  const release = (index: number): void => {
    const task = tasks[index];
    if (task && --task.unmet === 0)
      ready.splice(ready.findLastIndex((other) => other.index > index) + 1, 0, task);
  };

  const results: Done[] = [];
  let running = 0;
  return new Promise((resolve, reject) => {
    const startReady = (): void => {
      while (running < (typeof limit === 'number' ? limit : limit())) {
        const task = ready.pop();
        if (!task) break;
        running++;
        work(task.item, task.index).then((result) => {
          running--;
          results[task.index] = result;
          // From the last, so that each goes to the end of `ready`.
          task.dependents.toReversed().forEach(release);
          startReady();
        }, reject);
      }
      if (running === 0) resolve(results);
    };
    startReady();
  });
}
