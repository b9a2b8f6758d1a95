// The rules for the requests that a glob in `uploadFile` makes, one for each file.
import { basename } from 'node:path';
import { pathFrom } from '../files/relative-path.ts';
import type { InputName } from '../inputs/table.ts';
import type { Problems } from '../syntax/problems.ts';
import { percentEncode } from '../syntax/template.ts';
import { decodePercent } from '../text/decode.ts';
import { requestUrl } from '../verbs/request.ts';
import type { PlannedRequest } from './request.ts';

const PLACES: readonly InputName[] = ['url', 'query', 'headers'];

/** `places` are the inputs that hold `{{filename}}`. */
export function checkFilenamePlaces(
  places: readonly InputName[],
  isTaken: boolean,
  problems: Problems,
): void {
  for (const place of places) {
    if (isTaken)
      problems.add(place, 'with a glob, {{filename}} is the match; rename the var or capture');
    else if (!PLACES.includes(place))
      problems.add(place, '{{filename}} can stand only in `url`, `query` and `headers`');
  }
}

/** Appends the name to a URL that ends in a slash. */
export function withFilename(request: PlannedRequest, name: string): PlannedRequest {
  if (!request.url.pathname.endsWith('/')) return request;
  const url = new URL(request.url);
  url.pathname += percentEncode(name);
  return { ...request, url };
}

/** Many files may be posted to one URL, unless it names the file. */
export function refuseOverwrites(requests: readonly PlannedRequest[], problems: Problems): void {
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
