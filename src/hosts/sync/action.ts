import { syncStep } from '../../features/sync/sync.ts';
import { SYNC_INPUTS } from '../../features/sync/table.ts';
import type { OtherNames } from '../../inputs/rules/as-given.ts';
import { finishWith, inputsIn, type Runner, warningsInWith } from '../runner.ts';
import { start } from '../toolkit.ts';

/** What other tools for S3 call the inputs without which other files would be sent, or to another place. */
const OTHER_NAMES: OtherNames = [
  [/^(exclude[sd]?|ignore)(files|paths|patterns|globs)?$/, 'did you mean `exclude`?'],
  [/^include[sd]?(files|paths|patterns|globs)?$/, 'add a line that starts with ! to `exclude`'],
  [/^(aws)?(s3)?endpoint(url)?$/, 'did you mean `awsEndpoint`?'],
  [/^(delete(removed|extra|stale)|prune)$/, 'did you mean `delete`?'],
  [/^(prefix|dest(ination)?(dir|prefix))$/, 'write the prefix in `to`'],
  [
    /^(cachecontrol|acl|storageclass)$/,
    'write it as a line of `headers`, or for some files in `rules`',
  ],
  [/^(gzip|contenttype)$/, 'write it in `rules`'],
];

async function runSync(runner: Runner): Promise<number> {
  const { env, reporter, signal, summarize } = runner;
  const warnings = () => warningsInWith(SYNC_INPUTS, env, OTHER_NAMES);
  const host = { inputs: inputsIn(env), env, reporter, signal, warnings, summarize };
  return finishWith(await syncStep(host), runner);
}

export const main = (runner?: Runner): Promise<number> => start(runSync, runner);
