// Holds a body against its `schema`, and words the outcome with no more of the body than may be shown.
import type { Log } from '../secrets/log.ts';
import { learnSecretsIn } from '../secrets/body-secrets.ts';
import { warning } from '../base/warnings.ts';
import type { Misfit, Schema } from './condition.ts';
import { describer, type Disclosure } from './disclosure.ts';
import type { JsonDocument } from '../base/text/json.ts';
import { documentIn, type Observed, type Subject } from './subjects.ts';

const MOST_PLACES = 5;

/** Looks at a response, and gives a function that words the failure, if there is one. */
export type Fit = (
  observed: Observed,
  disclosure: Disclosure,
  log: Log,
) => () => string | undefined;

export function checkFit(
  schema: Schema,
  observed: Observed,
  disclosure: Disclosure,
  log: Log,
  input = 'schema',
): () => string | undefined {
  const start = `Expected the body to fit ${schema.name}, but`;
  const json = documentIn(observed.body);
  if ('unreadable' in json) return () => `${start} ${json.unreadable}`;

  const stepTo = (key: string | number): string => {
    if (typeof key === 'number') return `[${key}]`;
    // A name that only the response knows is as secret as the rest of it.
    if (disclosure.body !== 'open' && !schema.propertyNames.has(key)) return '.***';
    const shown = log.quote(key);
    return /^[a-z_]\w*$/i.test(shown) ? `.${shown}` : `['${shown}']`;
  };
  const describe = ({ location, demand, isAboutValue }: Misfit, document: JsonDocument): string => {
    const text = `$${location.map(stepTo).join('')}`;
    if (!isAboutValue) return `${text} ${demand}`;
    const reading = { values: [document.at(location)] };
    const subject: Subject = { kind: 'path', needs: 'body', text, read: () => reading };
    return `${text} ${demand} (${describer(disclosure, observed, log)(subject, reading)})`;
  };
  const list = (misfits: readonly Misfit[]): string => {
    if ('text' in observed.body) learnSecretsIn(observed.body.text, log.secrets, true);
    const places = misfits.slice(0, MOST_PLACES).map((misfit) => describe(misfit, json));
    return [...new Set(places), ...(misfits.length > MOST_PLACES ? ['and more'] : [])].join('; ');
  };

  const misfits = schema.misfits(json.plain);
  if (misfits) return () => `${start} ${list(misfits)}`;
  const formats = schema.formatMisfits(json.plain)?.slice(0, 1);
  return () => {
    if (formats)
      log.warning(
        warning(
          'format',
          `In \`${input}\`, "format" fails no body, but ${list(formats)}. To demand it, add a "pattern".`,
        ),
      );
    return undefined;
  };
}
