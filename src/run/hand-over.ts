// Gives `setEnv` and `addPath` the values of a step that has passed.
import {
  checkExports,
  describeExports,
  type Exporter,
  type Exports,
  fillExports,
} from '../plan/exports.ts';
import { hasSecretName } from '../conditions/disclosure.ts';
import type { Log } from '../log/log.ts';
import type { Binding, NameScope } from '../plan/placeholders/scope.ts';
import type { Plan } from '../plan/plan.ts';
import { Invalid } from '../syntax/problems.ts';
import { namesIn } from '../syntax/template.ts';
import { namesCredential } from '../text/credential-signs.ts';
import { hasPassed, type Row } from './result.ts';

const isPlace = (name: string): name is 'dest' | 'extract' => name === 'dest' || name === 'extract';

/** Refuses a placeholder that nothing in the step can fill. */
export function checkHandOver(typed: Exports, { vars, parts }: Plan): void {
  const all = parts.flatMap(({ entries }) => entries.map(({ settings }) => settings));
  const captures = new Set(
    all.flatMap(({ capture }) => capture.map(({ name }) => name.toLowerCase())),
  );
  checkExports(typed, (name) => {
    if (vars.get(name) ?? captures.has(name)) return undefined;
    if (!isPlace(name)) return 'is unknown; declare it in `vars`, or capture it';
    return all.some((settings) => settings[name])
      ? undefined
      : `needs \`${name}\`, which is not set`;
  });
}

/** The one file or folder that was written. For several files, it is the folder that `dest` names. */
function placeOf(name: 'dest' | 'extract', rows: readonly Row[]): Binding | undefined {
  const results = rows.flatMap(({ entry }) => entry.requests);
  const candidates =
    name === 'dest'
      ? [results.map(({ dest }) => dest), results.map(({ settings }) => settings?.dest?.path)]
      : [results.map(({ settings }) => settings?.extract)];
  for (const paths of candidates) {
    const [text, ...others] = new Set(paths.filter((path) => path !== undefined));
    if (others.length === 0) return text === undefined ? undefined : { text };
  }
  throw new Invalid(`{{${name}}} differs among the entries; write the path itself`);
}

/** The latest capture of each name. A cookie, or what is to be a credential, becomes a secret. */
function capturesIn(rows: readonly Row[], typed: Exports, log: Log): Map<string, Binding> {
  const usedBy = (pairs: Exports['env']): string[] => pairs.flatMap(([, value]) => namesIn(value));
  const used = usedBy(typed.env);
  const credentials = usedBy(typed.env.filter(([name]) => namesCredential(name)));
  const captures = new Map<string, Binding>();
  for (const { captures: made, settings, head, url: asked } of rows) {
    const url = head?.request.url ?? asked;
    for (const { name, subject } of settings?.capture ?? []) {
      const [key, value] = [name.toLowerCase(), made?.get(name)];
      if (!value || !url) continue;
      captures.set(key, { text: value.text, captured: { json: value.json, url } });
      const isNamed = hasSecretName({ name, subject }, value);
      if (credentials.includes(key) || (isNamed && used.includes(key)))
        log.secrets.addCredential(value.text);
    }
  }
  return captures;
}

export function handOver(
  typed: Exports,
  vars: NameScope,
  rows: readonly Row[],
  exporter: Exporter,
  log: Log,
): void {
  const passed = rows.filter(hasPassed);
  // `failOnError: false` keeps the job going, but a failed download leaves nothing to point to.
  if (passed.length < rows.length && !rows.some(({ entry }) => entry.label)) {
    log.info('A request failed, so `setEnv` and `addPath` do nothing.');
    return;
  }
  const captures = capturesIn(passed, typed, log);
  const exports = fillExports(typed, {
    get: (name) =>
      vars.get(name) ?? captures.get(name) ?? (isPlace(name) ? placeOf(name, passed) : undefined),
    cure: 'no entry that passed has made it',
  });
  // The runner prints the variables at the top of each later step.
  for (const [, value] of exports.env) {
    log.secrets.addUrlsIn(value);
    log.secrets.maskWithin(value);
  }
  exporter(exports);
  log.info(describeExports(exports));
}
