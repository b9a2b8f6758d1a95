import { lessOmitted } from '../../inputs/declare.ts';
import { withPipesRead } from '../../inputs/pipes.ts';
import type { Settings } from '../../inputs/settings.ts';
import { INPUTS } from '../../inputs/table.ts';
import type { Log } from '../../secrets/log.ts';
import { Problems } from '../../base/syntax/problems.ts';
import { type NameScope, NO_NAMES } from '../../base/templates/placeholder.ts';
import { checkText } from '../../inputs/rules/slips.ts';
import { parseOwn, withBodyFile } from './inputs.ts';
import { type EntryTemplate, renderEntry } from './render.ts';
import type { Host } from '../host.ts';
import type { Step } from './request.ts';
import { type ExportTemplates, readExports } from '../exports.ts';
import { Secrecy } from './secrecy.ts';
import { addTypedUrls } from '../../inputs/rules/secret-values.ts';
import { refuseOverwrites } from '../../features/upload/matches.ts';
import { readVars, scopeOf } from './vars.ts';

export interface Plan {
  /** The step's own inputs. */
  readonly settings: Settings;
  /** In the order that they run: `setup`, each list of `requests`, and the clean-ups of `setup`. */
  readonly parts: readonly Step[];
  /** Those of every entry, as far as they are known before any has run. */
  readonly planned: readonly Settings[];
  readonly vars: NameScope;
  readonly exports: ExportTemplates | undefined;
}

/** A step without `requests` is its own only entry, which has no label and waits for nothing. */
async function planAsEntry(
  entry: EntryTemplate,
  vars: NameScope,
  problems: Problems,
): Promise<Step> {
  const { settings, requests, ...rendered } = await renderEntry(entry, vars);
  refuseOverwrites(requests, rendered.problems);
  rendered.problems.addAll(problems);
  rendered.problems.throwIfAny();
  for (const warning of rendered.problems.warnings) entry.log.warning(warning);
  const plan = () => Promise.resolve(requests);
  const outline = async () =>
    (await import('../../features/dry-run/outlines.ts')).outlinesOf(entry, vars);
  const entries = [{ label: undefined, settings, needs: [], uses: [], plan, outline }];
  return { settings, start: 0, entries };
}

/** Turns the text of the inputs into entries, or throws one `input` error with all that is wrong. */
export async function planStep(
  { inputs: given, signal, env, asCurl }: Pick<Host, 'inputs' | 'signal' | 'env' | 'asCurl'>,
  log: Log,
  canExport = true,
): Promise<Plan> {
  const typed = await withPipesRead(lessOmitted(INPUTS, given), signal);
  const declared = typed('vars');
  const varsFile = typed('varsFile').trim();
  const requests = typed('requests');
  const hasNames = (declared + varsFile + requests).trim() !== '';
  const secrecy = new Secrecy(hasNames ? readVars(declared, varsFile, env) : [], log.secrets);
  const vars = { ...(hasNames ? scopeOf(secrecy.vars) : NO_NAMES), disclose: secrecy.disclose };
  try {
    const source = withBodyFile(typed, vars);
    addTypedUrls(source, log.secrets);
    const problems = new Problems();
    const own = await parseOwn(source, problems);
    if (!asCurl) checkText(source, hasNames, problems);
    // Entries are noted one by one, and their text is not the step's.
    const textOf = (name: string): string =>
      /^(requests|setup|only|vars)$/.test(name) ? '' : source(name);
    const placeholders = [...own.values()].flatMap((template) => template?.placeholders ?? []);
    const captures = own.get('capture')?.lines?.map(({ key }) => key.toLowerCase()) ?? [];
    secrecy.note({ own, textOf, placeholders, captures });
    const exports = readExports(typed, canExport);
    if (exports) secrecy.noteExports(exports);

    let parts: Step[];
    if (requests) {
      problems.throwIfAny();
      // The YAML library is too heavy for a plain request.
      const { planLists } = await import('./lists.ts');
      parts = await planLists(typed, { step: own, vars, secrecy, env, log }, exports, signal);
    } else {
      secrecy.markVars();
      secrecy.checkMask(problems);
      parts = [await planAsEntry({ own, log, secrecy, env, asCurl }, vars, problems)];
    }
    const [first] = parts;
    if (!first) throw new Error('The step has no entry');
    const planned = parts.flatMap(({ entries }) => entries.map(({ settings }) => settings));
    return { settings: first.settings, parts, planned, vars, exports };
  } catch (error) {
    // The error may quote a var.
    secrecy.markVars();
    throw error;
  }
}
