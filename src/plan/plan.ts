import type { InputSource } from '../inputs/declare.ts';
import { isPipe } from '../inputs/files.ts';
import type { Settings } from '../inputs/settings.ts';
import type { Log } from '../log/log.ts';
import type { PlannedEntry, PlannedRequest } from './request.ts';
import { readSettings } from './settings.ts';

export interface Step {
  /** The step's own inputs. */
  readonly settings: Settings;
  readonly requests: readonly PlannedRequest[];
  /** With `requests`, these take the place of the requests above. */
  readonly entries?: readonly PlannedEntry[];
}

/** These take text or a path, and a shell's `<(command)` makes that path a pipe. */
const TEXT_OR_PATH = ['checksum', 'caCert', 'clientCert', 'clientKey'];

async function withPipesRead(source: InputSource, signal: AbortSignal): Promise<InputSource> {
  const piped = TEXT_OR_PATH.filter((name) => source(name) && isPipe(source(name).trim()));
  return piped.length > 0
    ? (await import('../inputs/pipes.ts')).readPipes(piped, source, signal)
    : source;
}

/** Among other URLs, a port succeeds on its own terms: there is nothing to check or to save. */
function forPort(settings: Settings): Settings {
  const unsaved = { dest: undefined, extract: undefined, checksum: undefined };
  return { ...settings, ...unsaved, expect: [], abortIf: [], capture: [], mirrors: [] };
}

/** Turns the text of the inputs into a list of requests, or throws an `input` error. */
export async function planStep(source: InputSource, signal: AbortSignal, log: Log): Promise<Step> {
  const settings = await readSettings(await withPipesRead(source, signal), log);
  const requests = settings.url.map((url) => ({
    url,
    settings: url.protocol === 'tcp:' ? forPort(settings) : settings,
  }));
  return { settings, requests };
}
