import { type InputSource, lessOmitted } from '../inputs/declare.ts';
import { AS_TYPED, type Fill } from '../syntax/fill.ts';
import { Problems } from '../syntax/problems.ts';
import { INPUTS } from '../inputs/table.ts';
import { isGlob } from '../inputs/uploads.ts';
import type { Log } from '../log/log.ts';
import type { Vars } from './placeholders/vars.ts';
import { requestFor, type Step, stepOf } from './request.ts';
import { type Reading, readInputs, withPipesRead } from './settings/read.ts';
import { settle } from './settings/settle.ts';

type Planner = (reading: Reading, log: Log, vars: Vars) => Promise<Step>;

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

async function planUrls(reading: Reading, log: Log): Promise<Step> {
  const settings = settle(await readInputs(reading), reading, log.secrets);
  return stepOf(
    settings,
    settings.url.map((url) => requestFor(url, settings)),
  );
}

/** A step is a list of a glob's matches, of entries, or of URLs. */
async function plannerFor({ source, fill }: Reading): Promise<Planner> {
  const requests = source('requests');
  if (!requests.trim() && isGlob(source('uploadFile').trim(), fill))
    return (await import(/* webpackChunkName: 'placeholders' */ './uploads.ts')).planUploads;
  if (requests)
    return (await import(/* webpackChunkName: 'placeholders' */ './plan-entries.ts')).planEntries;
  return planUrls;
}

/** Turns the text of the inputs into requests, or throws one `input` error with all that is wrong. */
export async function planStep(given: InputSource, signal: AbortSignal, log: Log): Promise<Step> {
  const source = await withPipesRead(lessOmitted(INPUTS, given), signal);
  const { vars, fill } = await placeholdersOf(source, log);
  const problems = new Problems();
  const reading = { source, fill, problems };
  const plan = await plannerFor(reading);
  const step = await plan(reading, log, vars);
  problems.throwIfAny();
  for (const warning of problems.warnings) log.warning(warning);
  return step;
}
