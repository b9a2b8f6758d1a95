import { statSync } from 'node:fs';
import { devNull } from 'node:os';
import { onFile, TaskError } from '../errors.ts';
import { linkTarget, StagedFile } from '../files/staged-file.ts';
import { Workspace } from '../files/workspace.ts';
import type { InputSource } from '../inputs/declare.ts';
import { parsePath } from '../syntax/scalars.ts';
import type { Run } from '../run/run.ts';
import { placeOf } from './failure.ts';
import { junitOf } from './junit.ts';

/** Wrong inputs leave no settings, but the report of an earlier run must not stand for this one. */
function typedPath(inputs: InputSource): string | undefined {
  const text = inputs('junit').trim();
  const awaitsValue = text.includes('{{') && Boolean(inputs('vars') || inputs('requests'));
  return awaitsValue || /\p{Cc}|[\\/]$/u.test(text) ? undefined : parsePath(text);
}

function obstacleAt(path: string, { rows }: Run, inputs: InputSource): string | undefined {
  const stats = onFile('write', path, () => statSync(path, { throwIfNoEntry: false }));
  if (!stats) return undefined;
  if (!stats.isFile()) return `it is ${stats.isDirectory() ? 'a folder' : 'a pipe or device'}`;
  const isUsed =
    inputs('requests').trim() === inputs('junit').trim() ||
    rows.some((row) => [placeOf(row)?.file, row.dest].includes(path));
  return isUsed ? 'the step uses that file for something else' : undefined;
}

/** Replaces the file that `junit` names with the run's report, whole or not at all. */
export async function writeJunit(finished: Run, inputs: InputSource): Promise<void> {
  const path = finished.settings?.junit ?? typedPath(inputs);
  if (path === undefined || path === devNull) return;
  const obstacle = obstacleAt(path, finished, inputs);
  if (obstacle)
    throw new TaskError('file', `Cannot write ${path}: ${obstacle}`, {
      hint: 'Name another file.',
    });
  const file = await StagedFile.beside(linkTarget(path), new Workspace());
  try {
    file.write([Buffer.from(junitOf(finished))], 0);
    await file.commit();
  } catch (error) {
    file.discard();
    throw error;
  }
}
