// `setup`: one list that stands around all the files of `requests`.
import { realpathSync } from 'node:fs';
import { Problems } from '../../base/syntax/problems.ts';
import { parsePath } from '../../base/syntax/scalars.ts';
import type { ParsedList } from '../../flow/plan/planner.ts';
import { isCleanUp } from '../../flow/plan/request.ts';
import { looksLikeGlob } from '../upload/input.ts';

const YAML_OR_URL = /^(-\s|[[{#])|:(\s|\/\/)|\n/;

function realFile(text: string): string | undefined {
  try {
    return realpathSync.native(parsePath(text.trim()));
  } catch {
    // It is YAML, or reading it reports what is wrong.
    return undefined;
  }
}

/** The lists of `requests` without the file of `setup`, which a glob may match too. */
export function lessSetup(lists: readonly string[], setup: string): readonly string[] {
  const file = setup.trim() && realFile(setup);
  const others = file ? lists.filter((list) => realFile(list) !== file) : lists;
  const problems = new Problems();
  if (!file && !YAML_OR_URL.test(setup.trim()) && looksLikeGlob(setup.trim()))
    problems.add('setup', 'takes no glob; name one file, or give the entries');
  if (others.length === 0) problems.add('requests', 'names no file but that of `setup`');
  problems.throwIfAny();
  return others;
}

/** All lists in the order that they run. The clean-ups of `setup` become a list of their own. */
export function aroundFiles<List extends ParsedList>(setup: List, files: readonly List[]): List[] {
  const before = setup.parsed.filter((one) => !isCleanUp(one));
  const cleanUps = setup.parsed.filter(isCleanUp);
  const inFiles = files.flatMap((file) => file.parsed);
  const lists: List[] = [
    { ...setup, role: 'setup', parsed: before, after: [...inFiles, ...cleanUps] },
    ...files.map((file) => ({ ...file, before })),
    // The step's own inputs may hold what only the files capture.
    { ...setup, role: 'teardown', parsed: cleanUps, before, after: inFiles },
  ];
  return lists.filter((list) => list.parsed.length > 0);
}
