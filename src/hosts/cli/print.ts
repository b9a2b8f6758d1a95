// What goes to standard output: the bodies, and what comes after them or in their place.
import { outputBody, whyNoOutput } from '../../request/judge/received.ts';
import { TaskError } from '../../base/errors.ts';
import { saveWhole } from '../../base/files/staged-file.ts';
import { Workspace } from '../../base/files/workspace.ts';
import { isVerified, type Settings } from '../../inputs/settings.ts';
import { OUTPUTS, OVERVIEW_OUTPUTS } from '../../inputs/table.ts';
import type { Log } from '../../secrets/log.ts';
import { warning } from '../../base/warnings.ts';
import { outputsAsJson, type Outputs, type OutputValue } from '../../report/outputs.ts';
import { hasPassed, type Result } from '../../request/result.ts';
import type { Run } from '../../flow/run.ts';
import { CLOSED_PIPE, ignoreClosedPipe, OutputStream } from '../../request/sinks/output-stream.ts';
import { makeWayFor } from './bar.ts';
import { type Command, type Switch, usageError } from './command.ts';
import { type Head, headerPairs } from '../../net/message/message.ts';

const SAMPLE_BYTES = 2000;

/** Text has no NUL, and few bytes that are controls or no UTF-8. */
function isBinary(chunk: Buffer): boolean {
  const sample = chunk.toString('utf8', 0, SAMPLE_BYTES);
  const odd = sample.match(/(?!\s)[\p{Cc}\ufffd]/gu)?.length ?? 0;
  return chunk.includes(0) || odd > Math.max(8, sample.length / 3);
}

function headText(head: Head): string {
  const lines = headerPairs(head).map(([name, value]) => `${name}: ${value}`);
  return [`HTTP/1.1 ${head.status ?? ''} ${head.statusText}`, ...lines, '', ''].join('\r\n');
}

/** Standard output. It can put the head before a body, and keeps a binary one off a terminal. */
export class Printout extends OutputStream {
  readonly #log: Log;
  readonly #switches: ReadonlySet<Switch>;
  readonly #shown = new WeakSet<Head['headers']>();
  #isRefused = false;

  constructor(log: Log, switches: ReadonlySet<Switch>) {
    super();
    this.#log = log;
    this.#switches = switches;
  }

  /** Prints text of our own. */
  print(text: string): Promise<void> {
    return this.#put(Buffer.from(text));
  }

  override async startBody(head: Head | undefined): Promise<void> {
    this.#isRefused = this.#switches.has('hideBody');
    const isWanted = this.#switches.has('showHead') && head?.status !== undefined;
    if (!isWanted || this.#shown.has(head.headers)) return;
    this.#shown.add(head.headers);
    await this.print(headText(head));
  }

  override async write(chunk: Buffer): Promise<void> {
    if (this.isScreen && !this.#isRefused && isBinary(chunk)) {
      this.#isRefused = true;
      await this.finishBody();
      const text = 'The body is binary, so it is not shown. Save it with -o FILE, or pipe it.';
      this.#log.warning(warning('terminal', text));
    }
    if (this.#isRefused) throw CLOSED_PIPE;
    await this.#put(chunk);
  }

  #put(chunk: Buffer): Promise<void> {
    if (this.isScreen) makeWayFor(chunk);
    return super.write(chunk);
  }
}

async function send(page: Buffer, output: OutputStream): Promise<void> {
  await output.write(page).catch(ignoreClosedPipe);
  await output.finishBody();
}

/**
 * --fail-with-body: the page of a bad status goes where the body would have gone.
 * Without `stdout`, which something else has then taken, it can only be saved.
 */
async function deliverErrorPage(
  { isErrorPage, content, bytes, settings, dest: file }: Result,
  stdout: OutputStream | undefined,
  log: Log,
): Promise<void> {
  if (!isErrorPage || !settings || settings.mask.length > 0) return;
  if (!content) {
    const text = '--fail-with-body has no page to give: it broke off, or is over 1 MiB.';
    if (bytes > 0) log.warning(warning('terminal', text));
    return;
  }
  // A file that is to be verified or unpacked never gives way to a page.
  const dest = settings.extract || isVerified(settings) ? undefined : settings.dest;
  if (dest?.kind === 'device')
    await send(content, new OutputStream(dest.path, settings.idleTimeout));
  else if (dest && file) await saveWhole(file, content, new Workspace());
  else if (stdout) await send(content, stdout);
}

const isSame = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();

/** Refuses a name that neither the step nor one of its entries will set. */
export function checkPrinted(name: string, step: Settings, entries: readonly Settings[]): void {
  const named = [step, ...entries].flatMap(({ capture, destinationProperty, successProperty }) => [
    ...capture.map((one) => one.name),
    ...[destinationProperty, successProperty].filter((one) => one !== undefined),
  ]);
  const names = [...new Set([...named, ...Object.keys({ ...OUTPUTS, ...OVERVIEW_OUTPUTS })])];
  if (!names.some((known) => isSame(known, name))) {
    throw usageError(
      `--print names no output: "${name.slice(0, 40)}"`,
      `Define it with --capture, or choose from ${names.slice(0, 40).join(', ')}.`,
    );
  }
  if (isSame(name, 'body') && (step.dest ?? step.extract))
    throw usageError('--print body has nothing to print when the body is saved', 'Keep one.');
}

function textOf(value: OutputValue | undefined): string {
  if (value === undefined || value === null || value === '') return '';
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return text.endsWith('\n') ? text : `${text}\n`;
}

/** A masked value comes out only where it is asked for by name, and not on a screen. */
function oneOutput(name: string, outputs: Outputs, run: Run, isScreen: boolean): string {
  const { leading } = run;
  const body = outputBody(leading);
  if (isSame(name, 'body') && hasPassed(leading) && !('text' in body)) {
    throw new TaskError('binary-body', `The body ${whyNoOutput(body)}, so no output holds it`, {
      hint: 'Without --print it goes to standard output as it is.',
    });
  }
  const isAskedFor = run.rows.some(({ settings }) => settings?.mask.includes(name.toLowerCase()));
  const shown =
    isAskedFor && !isScreen ? outputs : (JSON.parse(outputsAsJson(outputs, run)) as Outputs);
  return textOf(Object.entries(shown).find(([known]) => isSame(known, name))?.[1]);
}

export async function printResults(
  { switches, print, aroundStatus }: Command,
  outputs: () => Outputs,
  run: Run,
  stdout: Printout,
): Promise<void> {
  const forPages = switches.has('json') || print !== undefined ? undefined : stdout;
  for (const result of run.isFlow ? [run.leading] : run.rows) {
    const { head, error } = result;
    // A body that failed was not printed, and so its head is still owed.
    await forPages?.startBody(head);
    if (switches.has('showErrorPage')) await deliverErrorPage(result, forPages, run.log);
    if (aroundStatus && !run.isDry && error?.code !== 'input')
      await stdout.print(aroundStatus.join(String(head?.status ?? '000')));
  }
  if (switches.has('json')) await stdout.print(outputsAsJson(outputs(), run));
  if (print !== undefined) await stdout.print(oneOutput(print, outputs(), run, stdout.isScreen));
}
