import { type InputSource, lessOmitted } from '../inputs/declare.ts';
import { withPipesRead } from '../inputs/pipes.ts';
import { INPUTS, type Inputs } from '../inputs/table.ts';
import { isGlob } from '../inputs/uploads.ts';
import type { Log } from '../log/log.ts';
import { fillFrom } from './placeholders/fill.ts';
import { NO_NAMES, readVars, type NameScope, scopeOf } from './placeholders/scope.ts';
import { requestFor, type Step } from './request.ts';
import { INPUT_NAMES } from './settings/read.ts';
import { settle } from './settings/settle.ts';
import { EntryTemplate, evaluate } from './template.ts';

/** A step without `requests` is its own only entry, which has no label and waits for nothing. */
async function planAsEntry(source: InputSource, scope: NameScope, log: Log): Promise<Step> {
  const template = new EntryTemplate(INPUT_NAMES, source, (inputs, context) => {
    const settings = settle(inputs as Inputs, context, log.secrets);
    return { settings, requests: settings.url.map((url) => requestFor(url, settings)) };
  });
  const { settings, requests, problems } = await evaluate(template, scope);
  problems.throwIfAny();
  for (const warning of problems.warnings) log.warning(warning);
  const plan = () => Promise.resolve(requests);
  return { settings, entries: [{ label: undefined, settings, needs: [], uses: [], plan }] };
}

/** Turns the text of the inputs into entries, or throws one `input` error with all that is wrong. */
export async function planStep(given: InputSource, signal: AbortSignal, log: Log): Promise<Step> {
  const source = await withPipesRead(lessOmitted(INPUTS, given), signal);
  const [vars, requests] = [source('vars'), source('requests')];
  const scope = (vars + requests).trim() ? scopeOf(readVars(vars, log.secrets)) : NO_NAMES;
  // A list of nothing but white space is refused, unless a glob gives the step its requests.
  if (!requests || (!requests.trim() && isGlob(source('uploadFile').trim(), fillFrom(scope))))
    return planAsEntry(source, scope, log);
  return (await import('./plan-entries.ts')).planEntries(source, scope, log);
}
