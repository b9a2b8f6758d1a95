// What the tools of one step share.
import { asTaskError, type TaskError } from '../base/errors.ts';
import type { Host } from '../flow/host.ts';
import { Log } from '../secrets/log.ts';
import type { Plan } from './plan.ts';
import { INSTALL_INPUTS, INSTALL_OUTPUTS } from './table.ts';
import type * as Online from './online.ts';

export type InstallOutputs = Readonly<
  Record<Exclude<keyof typeof INSTALL_OUTPUTS, 'cacheHit'>, string> & { cacheHit: boolean }
>;

export const NO_OUTPUTS = {
  ...Object.fromEntries(Object.keys(INSTALL_OUTPUTS).map((name) => [name, ''])),
  cacheHit: false,
} as InstallOutputs;

export interface InstallHost extends Pick<
  Host,
  'inputs' | 'env' | 'reporter' | 'signal' | 'warnings' | 'exporter'
> {
  /** Makes the folders' programs callable, the last one first. */
  readonly use?: (...folders: string[]) => void;
  /** Adds Markdown to the job's summary. */
  readonly summarize?: (markdown: string) => Promise<unknown>;
}

/** The work on one tool. */
export interface Job {
  readonly log: Log;
  readonly signal: AbortSignal;
  /** Loads the code that sends requests, which a tool in the cache does without. */
  readonly online: () => Promise<typeof Online & { readonly remote: Online.Remote }>;
}

export class Step {
  readonly host: InstallHost;
  readonly log: Log;
  #client: Online.Client | undefined;

  constructor(host: InstallHost) {
    this.host = host;
    this.log = new Log(host.reporter);
  }

  jobFor(plan: Plan, log = this.log): Job {
    const { signal, env } = this.host;
    let remote: Online.Remote | undefined;
    const online: Job['online'] = async () => {
      const loaded = await import('./online.ts');
      this.#client ??= new loaded.Client({ signal, env }, this.log);
      return { ...loaded, remote: (remote ??= new loaded.Remote(plan, this.#client, log)) };
    };
    return { log, signal, online };
  }

  close(): void {
    this.#client?.close();
  }
}

/** Advice may name inputs that only the main action has. For an archive, those are the way out. */
export function sentenceOf(error: TaskError): string {
  const { code, remedies } = error;
  const needs = remedies.flatMap((remedy) => remedy.needs);
  if (code === 'extract' && (needs.includes('dest') || needs.includes('include')))
    return error.with({ hint: ['Fetch it with the main action instead.', ...remedies] }).sentence;
  return error.sentenceFor((name) => name in INSTALL_INPUTS);
}

/** Logs a step's failure, and gives its outputs. */
export function failure(thrown: unknown, log: Log): InstallOutputs {
  const error = asTaskError(thrown);
  const sentence = sentenceOf(error);
  log.error(sentence, error.at);
  return { ...NO_OUTPUTS, error: log.clean(sentence), errorCode: error.code };
}
