// Gives `setEnv` and `addPath` the values of a step that has passed.
import {
  checkExports,
  describeExports,
  type Exporter,
  type ExportTemplates,
  type Foreseen,
  renderExports,
} from './exports.ts';
import type { Log } from '../secrets/log.ts';
import type { Plan } from './plan/plan.ts';
import { Invalid } from '../base/syntax/problems.ts';
import { cureForLate, isGenerated, withGenerated } from '../base/templates/generated.ts';
import { type NameScope, type Placeholder, withNames } from '../base/templates/placeholder.ts';
import { inPath } from '../base/templates/places.ts';
import { join, pendingFrom, type Value, valuesIn } from '../base/templates/value.ts';
import type { Pair } from '../base/text/url.ts';
import type { MarkedCapture } from '../checks/disclosure.ts';
import type { Settings } from '../inputs/settings.ts';
import type { Secrets } from '../secrets/secrets.ts';
import { looksSecret, namesSecret, passwordsIn } from '../secrets/credential-signs.ts';
import type { CaptureHistory } from './captures.ts';
import { checkUnpackedPath } from './unpacked-path.ts';
import { hasPassed, type Result, type Row } from '../request/result.ts';

const isPlace = (name: string): name is 'dest' | 'extract' => name === 'dest' || name === 'extract';

const capturesOf = (name: string, all: readonly Settings[]): MarkedCapture[] =>
  all.flatMap(({ capture }) => capture.filter((one) => one.name.toLowerCase() === name));

const isMade = (name: string, all: readonly Settings[]): boolean =>
  capturesOf(name, all).length > 0 || (isPlace(name) && all.some((one) => one[name]));

const DIFFERS = 'differs among the entries; write the path itself';

/** The places that are written whenever the step passes, as far as no answer bears on that. */
async function certainPlaces({ parts }: Plan): Promise<Record<'dest' | 'extract', Set<string>>> {
  const places = { dest: new Set<string>(), extract: new Set<string>() };
  for (const entry of parts.flatMap(({ entries }) => entries)) {
    const { label, settings, guard, uses, writers = [], isUnselected } = entry;
    const mayBeLeftOut =
      guard && (guard.occasion === 'failure' || uses.length + writers.length > 0);
    if (!label || isUnselected || mayBeLeftOut || !settings.failOnError) continue;
    for (const outline of await entry.outline()) {
      const { unmet, undecided, scope, requests } = outline;
      if (unmet || undecided.length > 0 || (entry.items && scope.get('item')?.pending)) continue;
      for (const { settings: own } of requests.length > 0 ? requests : [outline]) {
        if (own.dest?.path.includes('{{') === false) places.dest.add(own.dest.path);
        if (own.extract?.includes('{{') === false) places.extract.add(own.extract);
      }
    }
  }
  return places;
}

/** Refuses a placeholder that nothing in the step can fill, or that would have several values. */
export async function checkHandOver(typed: ExportTemplates, plan: Plan): Promise<void> {
  const { vars, planned } = plan;
  const namesPlace = [...typed.setEnv, ...typed.addPath].some(({ placeholders }) =>
    placeholders.some(({ readings }) => readings.some(({ name }) => isPlace(name))),
  );
  const places = namesPlace ? await certainPlaces(plan) : undefined;
  const problemWith = (name: string): string | undefined => {
    const cure = cureForLate(name);
    if (cure) return `is unknown; ${cure}`;
    if (vars.get(name) ?? (capturesOf(name, planned).length > 0 || isGenerated(name)))
      return undefined;
    if (!isPlace(name)) return 'is unknown; declare it in `vars`, or capture it';
    if (!isMade(name, planned)) return `needs \`${name}\`, which is not set`;
    return places && places[name].size > 1 ? DIFFERS : undefined;
  };
  checkExports(typed, problemWith, vars);
}

/** What the exports see before anything is sent. `sent` are the entries that may be. */
export function scopeBefore(vars: NameScope, sent: readonly Settings[]): NameScope {
  const writer = sent.find(({ dest, extract }) => dest ?? extract);
  return withGenerated({
    ...withNames(vars, (name) => (isMade(name, sent) ? pendingFrom('here') : undefined)),
    cure: () => 'each entry that makes it is skipped',
    isEarly: true,
    writerOf: () => writer,
  });
}

/** The runner prints the variables at the top of each later step. */
function learnSecrets([name, value]: Pair, secrets: Secrets): void {
  for (const password of passwordsIn(value)) secrets.addPassword(password);
  if (!namesSecret(name) && looksSecret(name, value)) secrets.addPossible(name, value, true);
  secrets.addUrlsIn(value);
  secrets.maskWithin(value);
}

export function foresee(typed: ExportTemplates, plan: Plan, secrets: Secrets): Foreseen[] {
  const scope = scopeBefore(plan.vars, plan.planned);
  const awaitsSecret = ({ readings }: Placeholder): boolean => {
    const { name = '', members = [] } = readings.find((one) => scope.get(one.name)) ?? {};
    const makers = plan.vars.get(name) ? [] : capturesOf(name, plan.planned);
    return makers.length > 0 && makers.every((one) => one.isSecretAt?.(members));
  };
  const { env } = renderExports({ ...typed, addPath: [] }, scope);
  for (const pair of env) learnSecrets(pair, secrets);
  return typed.setEnv.map(({ name, fill, placeholders }) => {
    const filled = fill(scope);
    const value = join(filled, (one) => (one.pending ? '\0' : one.text));
    const isSecret =
      secrets.isIn(value) ||
      valuesIn(filled).some((one) => one.isSecret && one.text) ||
      placeholders.some(awaitsSecret);
    return { name, known: value.split('\0'), isSecret };
  });
}

/** The one file or folder that was written. For several files, it is the folder that `dest` names. */
function placeOf(name: 'dest' | 'extract', results: readonly Result[]): Value | undefined {
  const candidates =
    name === 'dest'
      ? [results.map(({ dest }) => dest), results.map(({ settings }) => settings?.dest?.path)]
      : [results.map(({ settings }) => settings?.extract)];
  for (const paths of candidates) {
    const [text, ...others] = new Set(paths.filter((path) => path !== undefined));
    if (others.length === 0) return text === undefined ? undefined : { text };
  }
  throw new Invalid(`{{${name}}} ${DIFFERS}`);
}

export function handOver(
  typed: ExportTemplates,
  vars: NameScope,
  { rows, captures, log }: { rows: readonly Row[]; captures: CaptureHistory; log: Log },
  exporter: Exporter,
): void {
  const passed = rows.filter(hasPassed);
  // `failOnError: false` keeps the job going, but a failed download leaves nothing to point to.
  if (passed.length < rows.length && !rows.some(({ entry }) => entry.label)) {
    log.info('A request failed, so `setEnv` and `addPath` do nothing.');
    return;
  }
  // A loop may pass with items that its `if` left out.
  const results = passed.flatMap(({ entry }) => entry.requests).filter(hasPassed);
  const named = withNames(vars, (name) => {
    const made = captures.find(name);
    if (made) return made.isRefused ? undefined : made.value;
    return isPlace(name) ? placeOf(name, results) : undefined;
  });
  const scope = withGenerated({
    ...named,
    cure: () => 'no entry whose status was accepted has made it',
  });
  const roots = [...new Set(results.flatMap(({ settings }) => settings?.extract ?? []))];
  const addPath = typed.addPath.map((folder) => ({
    ...folder,
    render: () => {
      checkUnpackedPath(inPath(folder.fill(scope)), roots);
      return folder.render(scope);
    },
  }));
  const exports = renderExports({ ...typed, addPath }, scope);
  for (const pair of exports.env) learnSecrets(pair, log.secrets);
  exporter(exports);
  log.info(describeExports(exports));
}
