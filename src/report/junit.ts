import { statSync } from 'node:fs';
import { devNull } from 'node:os';
import { onFile, TaskError } from '../base/errors.ts';
import { pathInWorkspace } from '../base/files/relative-path.ts';
import { saveWhole } from '../base/files/staged-file.ts';
import { Workspace } from '../base/files/workspace.ts';
import type { InputSource } from '../inputs/declare.ts';
import type { Log } from '../secrets/log.ts';
import { type Row, withItemRows } from '../request/result.ts';
import type { Run } from '../flow/run.ts';
import { parsePath } from '../base/syntax/scalars.ts';
import { showUrl } from '../secrets/credential-signs.ts';
import { nameOf, placeOf } from './failure.ts';

type Attributes = Readonly<Record<string, string | number | undefined>>;
type Mark = 'failure' | 'error' | 'skipped';

const SUITE = 'http-tasks';
/** What XML 1.0 cannot hold, even as a reference. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A reader would turn a tab or a line break in an attribute into a space, so they are escaped too. */
function escapeXml(text: string): string {
  return text
    .replace(NOT_XML, '\ufffd')
    .replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function element(name: string, attributes: Attributes, content = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeXml(String(value))}"`,
  );
  return `<${name}${pairs.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

function nested(elements: readonly string[]): string {
  return elements.length > 0 ? `\n${elements.join('\n').replace(/^(?=<)/gm, '  ')}\n` : '';
}

function seconds(ms: number): string {
  return (ms / 1000).toFixed(3);
}

/** In JUnit's terms a failure is a test's finding, and an error is a test that could not be carried out. */
function markOf({ error, skipped, wasStopped }: Row): Mark | undefined {
  if (skipped !== undefined || wasStopped) return 'skipped';
  if (!error) return undefined;
  return error.code === 'input' || error.code === 'cancelled' ? 'error' : 'failure';
}

function markElement(result: Row, log: Log): string[] {
  const { error, skipped, url, history } = result;
  const mark = markOf(result);
  if (!mark) return [];
  const message = log.cleanForReport(skipped ?? error?.message ?? '');
  if (mark === 'skipped') return [element(mark, { message })];
  const details = [
    error?.sentence,
    url && `URL: ${showUrl(url)}`,
    history && `Attempts: ${history}`,
  ];
  // GitLab's reader takes the type `file` for an attachment, and decodes the text as Base64.
  const type = error?.code === 'file' ? 'file-error' : error?.code;
  const text = escapeXml(log.cleanForReport(details.filter(Boolean).join('\n')));
  return [element(mark, { message, type }, text)];
}

/** Readers take test cases of one name for runs of the same test, and keep only one of them. */
function numberingRepeats(): (name: string) => string {
  const counts = new Map<string, number>();
  return function distinct(name): string {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : distinct(`${name} (${count})`);
  };
}

function totalsOf(name: string, rows: readonly Row[]): Attributes {
  const count = (mark: Mark): number => rows.filter((one) => markOf(one) === mark).length;
  return {
    name,
    tests: rows.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
    time: seconds(rows.reduce((sum, { duration }) => sum + duration, 0)),
  };
}

function suiteOf(name: string, rows: readonly Row[], { log, env }: Run): string {
  const distinct = numberingRepeats();
  const cases = rows.map((result) => {
    const place = placeOf(result);
    const file = place && log.cleanForReport(pathInWorkspace(place.file, env));
    const attributes = {
      name: distinct(log.cleanForReport(nameOf(result)) || 'Inputs'),
      classname: file ?? SUITE,
      time: seconds(result.duration),
      file,
      line: place?.line,
    };
    return element('testcase', attributes, nested(markElement(result, log)));
  });
  const timestamp = new Date(performance.timeOrigin).toISOString().replace(/\.\d+Z$/, '');
  return element('testsuite', { ...totalsOf(name, rows), timestamp }, nested(cases));
}

/** A JUnit XML report with a test case for each row, and a suite for each of several files. */
function junitOf(run: Run): string {
  const { rows: entries, log, env } = run;
  const rows = withItemRows(entries);
  const files = [...new Set(rows.map(({ entry }) => entry.label?.file))];
  const suites = files.map((file) => {
    const name = file && files.length > 1 ? log.cleanForReport(pathInWorkspace(file, env)) : SUITE;
    const own = rows.filter(({ entry }) => entry.label?.file === file);
    return suiteOf(name, own, run);
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', totalsOf(SUITE, rows), nested(suites))}\n`;
}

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
    ['requests', 'setup'].some((list) => inputs(list).trim() === inputs('junit').trim()) ||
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
  await saveWhole(path, Buffer.from(junitOf(finished)), new Workspace());
}
