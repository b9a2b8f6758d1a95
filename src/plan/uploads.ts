// Makes a request of each file that a glob in `uploadFile` matches.
import { basename } from 'node:path';
import type { InputSource } from '../inputs/declare.ts';
import type { Problems } from '../syntax/problems.ts';
import { type InputName, INPUTS } from '../inputs/table.ts';
import { pathFrom } from '../files/relative-path.ts';
import { decodePercent } from '../text/decode.ts';
import type { Log } from '../log/log.ts';
import { requestUrl } from '../verbs/request.ts';
import { fillFrom, type Reach } from './placeholders/fill.ts';
import { FILENAME, namesIn, percentEncode } from '../syntax/template.ts';
import { type PlannedRequest, requestFor, type Step, stepOf } from './request.ts';
import { type OwnInputs, type Reading, readInputs, readOwnInputs } from './settings/read.ts';
import { settle } from './settings/settle.ts';

const PLACES: readonly InputName[] = ['url', 'query', 'headers'];

interface Surroundings {
  readonly source: InputSource;
  readonly problems: Problems;
  readonly reach: Reach;
}

/** The inputs that hold `{{filename}}`. */
function placesIn(source: InputSource): InputName[] {
  const names = Object.keys(INPUTS) as InputName[];
  return names.filter((name) => name !== 'vars' && namesIn(source(name)).includes(FILENAME));
}

/** For reading the inputs before any file is known. */
export function withAnyFilename({ source, problems, reach }: Surroundings): Reach {
  const isTaken = reach.vars.has(FILENAME) || reach.capture?.(FILENAME) !== undefined;
  for (const place of placesIn(source)) {
    if (isTaken)
      problems.add(place, 'with a glob, {{filename}} is the match; rename the var or capture');
    else if (!PLACES.includes(place))
      problems.add(place, '{{filename}} can stand only in `url`, `query` and `headers`');
  }
  return { ...reach, filename: FILENAME };
}

function withName(url: URL, name: string): URL {
  if (!url.pathname.endsWith('/')) return url;
  const named = new URL(url);
  named.pathname += percentEncode(name);
  return named;
}

/** Many files may be posted to one URL, unless it names the file. */
function refuseOverwrites(requests: readonly PlannedRequest[], problems: Problems): void {
  const senders = new Map<string, string>();
  for (const { url, settings } of requests) {
    if (!settings.uploadFile) continue;
    const { path } = settings.uploadFile;
    const target = requestUrl(settings, url).href.replace(/#.*/, '');
    if (settings.method !== 'PUT' && !decodePercent(target).includes(basename(path))) continue;
    const rival = senders.get(target) ?? path;
    senders.set(target, path);
    if (rival === path) continue;
    const remedy =
      basename(rival) === basename(path)
        ? 'send each folder to a URL of its own'
        : 'put {{filename}} in the URL';
    problems.add(
      'uploadFile',
      `${pathFrom('.', rival)} and ${pathFrom('.', path)} would go to the same URL, where one would replace the other; ${remedy}`,
    );
    return;
  }
}

/** `plan` makes the requests for one file, given the inputs that are that file's own. */
export async function requestsForMatches(
  matches: readonly string[],
  { source, problems, reach }: Surroundings,
  plan: (values: OwnInputs['values']) => readonly PlannedRequest[],
): Promise<PlannedRequest[]> {
  const places = placesIn(source);
  const requests: PlannedRequest[] = [];
  for (const path of matches) {
    if (problems.found.length > 0) return [];
    const fill = fillFrom({ ...reach, filename: basename(path) });
    const { values } = await readOwnInputs(places, { source, fill, problems });
    for (const request of plan({ ...values, uploadFile: { path, matches } }))
      requests.push(
        places.length > 0 ? request : { ...request, url: withName(request.url, basename(path)) },
      );
  }
  refuseOverwrites(requests, problems);
  return requests;
}

/** Plans a step that has a glob and no entries. */
export async function planUploads(
  { source, problems }: Reading,
  log: Log,
  vars: Reach['vars'],
): Promise<Step> {
  const surroundings = { source, problems, reach: { vars, keepsUnknown: !source('vars').trim() } };
  const fill = fillFrom(withAnyFilename(surroundings));
  const inputs = await readInputs({ source, fill, problems });
  // Else there would be a warning that it stays as it is.
  const lessFilename: InputSource = (name) => source(name).replace(/\{\{ *filename *\}\}/gi, '_');
  const reading = { source: lessFilename, fill, problems };
  const settings = settle(inputs, reading, log.secrets);
  const matches = settings.uploadFile?.matches ?? [];
  const requests = await requestsForMatches(matches, surroundings, (values) => {
    const own = settle(
      { ...inputs, values: { ...inputs.values, ...values } },
      reading,
      log.secrets,
    );
    return own.url.map((url) => requestFor(url, own));
  });
  return stepOf(settings, requests);
}
