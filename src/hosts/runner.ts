// What the actions ask of the runner, with no tie to this process. `toolkit.ts` makes that tie.
import type { Environment } from '../base/environment.ts';
import { messageOf, TaskError } from '../base/errors.ts';
import type { Warning } from '../base/warnings.ts';
import type { Exporter } from '../flow/exports.ts';
import { type InputSource, lessOmitted, type Table } from '../inputs/declare.ts';
import { type OtherNames, warningsInGiven, warningsInUnknown } from '../inputs/rules/as-given.ts';
import { Log, type Reporter } from '../secrets/log.ts';

export interface Runner {
  readonly env: Environment;
  readonly signal: AbortSignal;
  readonly reporter: Reporter;
  readonly setOutput: (name: string, value: unknown) => void;
  readonly exportVariable: (name: string, value: string) => void;
  readonly addPath: (folder: string) => void;
  readonly summarize: (markdown: string) => Promise<unknown>;
}

export function inputsIn(env: Environment): InputSource {
  return (name) => env[`INPUT_${name.toUpperCase()}`] ?? '';
}

/** Sets a step's outputs, and gives its exit status. */
export function finishWith(outputs: { readonly errorCode: string }, runner: Runner): number {
  try {
    for (const [name, value] of Object.entries(outputs)) runner.setOutput(name, value);
  } catch (error) {
    new Log(runner.reporter).error(`The outputs were not set: ${messageOf(error)}`);
    return 1;
  }
  return outputs.errorCode ? 1 : 0;
}

/** The way to later steps, if a runner has started this program. */
export function exporterOf(runner: Runner): Exporter | undefined {
  if (!runner.env.GITHUB_ENV || !runner.env.GITHUB_PATH) return undefined;
  return ({ env, paths }) => {
    try {
      for (const [name, value] of env) runner.exportVariable(name, value);
      // The runner puts the last one first.
      for (const folder of paths.toReversed()) runner.addPath(folder);
    } catch (error) {
      throw new TaskError('file', `The runner's file was not written: ${messageOf(error)}`);
    }
  };
}

/** The names, in lower case, of the variables that look like inputs and are not in the table. */
function unknownInputs(table: Table, env: Environment): string[] {
  const known = Object.entries(table).flatMap(([name, { alias = name }]) => [name, alias]);
  return Object.keys(env)
    .filter((variable) => variable.startsWith('INPUT_'))
    .map((variable) => variable.slice('INPUT_'.length).toLowerCase())
    .filter((name) => !known.some((input) => input.toLowerCase() === name));
}

/** Refuses what would skip a check in a step's `with`, and gives warnings about the rest. */
export function warningsInWith(table: Table, env: Environment, others: OtherNames = []): Warning[] {
  // The runner passes an omitted input as empty too, unless `action.yml` has a default for it.
  const given = Object.keys(table).flatMap((name): [string, string][] => {
    const text = table[name]?.omitted && env[`INPUT_${name.toUpperCase()}`];
    return text === undefined ? [] : [[name, text]];
  });
  const source = lessOmitted(table, inputsIn(env));
  return [
    ...warningsInGiven(new Map(given), table),
    ...warningsInUnknown(unknownInputs(table, env), table, source, others),
  ];
}
