import { type InputSource, lessOmitted } from '../inputs/declare.ts';
import { isPipe } from '../inputs/files.ts';
import { AS_TYPED, type Fill } from '../inputs/fill.ts';
import { Problems } from '../inputs/problems.ts';
import type { Settings } from '../inputs/settings.ts';
import { INPUTS } from '../inputs/table.ts';
import { isGlob } from '../inputs/uploads.ts';
import type { Log } from '../log/log.ts';
import { slipsInText } from '../slips/typed-text.ts';
import type { Vars } from './placeholders/vars.ts';
import type { PlannedEntry, PlannedRequest } from './request.ts';
import { addSecrets } from './secret-values.ts';
import { readInputs, requestFor, settle, settleDefaults, withBodyFilled } from './settings.ts';

export interface Step {
  /** The step's own inputs. */
  readonly settings: Settings;
  readonly requests: readonly PlannedRequest[];
  /** With `requests`, these take the place of the requests above. */
  readonly entries?: readonly PlannedEntry[];
}

/** These take text or a path, and a shell's `<(command)` makes that path a pipe. */
const TEXT_OR_PATH = ['checksum', 'caCert', 'clientCert', 'clientKey'];

export async function withPipesRead(
  source: InputSource,
  signal: AbortSignal,
): Promise<InputSource> {
  const piped = TEXT_OR_PATH.filter((name) => source(name) && isPipe(source(name).trim()));
  return piped.length > 0
    ? (await import('../inputs/pipes.ts')).readPipes(piped, source, signal)
    : source;
}

async function placeholdersOf(source: InputSource, log: Log): Promise<{ vars: Vars; fill: Fill }> {
  if (!source('vars').trim() && !source('requests').trim())
    return { vars: new Map(), fill: AS_TYPED };
  const [{ readVars }, { fillFrom }] = await Promise.all([
    import(/* webpackChunkName: 'placeholders' */ './placeholders/vars.ts'),
    import(/* webpackChunkName: 'placeholders' */ './placeholders/fill.ts'),
  ]);
  const vars = readVars(source('vars'), log.secrets);
  return { vars, fill: fillFrom({ vars }) };
}

/** Turns the text of the inputs into requests, or throws one `input` error with all that is wrong. */
export async function planStep(given: InputSource, signal: AbortSignal, log: Log): Promise<Step> {
  const source = await withPipesRead(lessOmitted(INPUTS, given), signal);
  const { vars, fill } = await placeholdersOf(source, log);
  const problems = new Problems();
  const reading = { source, fill, problems, log };
  const checked = (step: Step): Step => {
    problems.throwIfAny();
    for (const warning of problems.warnings) log.warning(warning);
    return step;
  };
  if (!source('requests').trim() && isGlob(source('uploadFile').trim(), fill)) {
    const { planUploads } = await import(/* webpackChunkName: 'placeholders' */ './uploads.ts');
    return checked(await planUploads(reading, vars));
  }
  const inputs = await readInputs(source, problems, fill);

  if (inputs.given.has('requests')) {
    // These are only defaults, so how they go together is checked in each entry.
    const settings = settleDefaults(withBodyFilled(inputs, reading));
    addSecrets(settings, source, log.secrets);
    problems.throwIfAny();
    for (const slip of slipsInText(source, inputs.given)) log.warning(slip);
    const { planEntries } = await import(
      /* webpackChunkName: 'placeholders' */ './plan-entries.ts'
    );
    return { settings, requests: [], entries: await planEntries(inputs, vars, log) };
  }
  const settings = settle(inputs, reading);
  return checked({ settings, requests: settings.url.map((url) => requestFor(url, settings)) });
}
