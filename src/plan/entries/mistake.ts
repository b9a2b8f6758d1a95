/** What is wrong at a line, and its cure. It never quotes a value, which may be secret. */
export class Mistake extends Error {
  readonly line: number;

  constructor(line: number, problem: string) {
    super(problem);
    this.line = line;
  }
}

/** Runs one part of the reading, and notes its mistake so that the other parts are still read. */
export function noting<T>(mistakes: Mistake[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    mistakes.push(error);
    return undefined;
  }
}

export const QUOTE_IT = "put the whole value in 'single quotes'";
