import { type InputSource, lessOmitted } from '../inputs/declare.ts';
import { withPipesRead } from '../inputs/pipes.ts';
import { INPUTS, type Inputs } from '../inputs/table.ts';
import { isGlob } from '../inputs/uploads.ts';
import type { Log } from '../log/log.ts';
import { withBodyFile } from './body-file.ts';
import { fillFrom } from './placeholders/fill.ts';
import { NO_NAMES, readVars, type NameScope, scopeOf } from './placeholders/scope.ts';
import { requestFor, type Step } from './request.ts';
import { INPUT_NAMES } from './settings/read.ts';
import { settle } from './settings/settle.ts';
import { EntryTemplate, evaluate } from './template.ts';
import { readVarsFile } from './vars-file.ts';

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
  const typed = await withPipesRead(lessOmitted(INPUTS, given), signal);
  const [vars, varsFile, requests] = [typed('vars'), typed('varsFile'), typed('requests')];
  const ofFile = readVarsFile(varsFile.trim(), log.secrets);
  const scope = (vars + varsFile + requests).trim() ? scopeOf(new Map([...ofFile, ...readVars(vars, log.secrets)])) : NO_NAMES;
  const source = withBodyFile(typed, scope);
  // A list of nothing but white space is refused, unless a glob gives the step its requests.
  if (!requests || (!requests.trim() && isGlob(source('uploadFile').trim(), fillFrom(scope))))
    return planAsEntry(source, scope, log);
  return (await import('./plan-entries.ts')).planEntries(source, scope, log);
}
