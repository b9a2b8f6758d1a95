// The rules for the requests that a glob in `uploadFile` makes, one for each file.
import { basename, relative, sep } from 'node:path';
import { pathFrom } from '../files/relative-path.ts';
import type { InputName } from '../inputs/table.ts';
import type { UploadSource } from '../inputs/uploads.ts';
import type { Problems } from '../syntax/problems.ts';
import { FILENAME, PATH, percentEncode } from '../syntax/template.ts';
import { decodePercent } from '../text/decode.ts';
import { requestUrl } from '../verbs/request.ts';
import type { NameScope } from './placeholders/scope.ts';
import type { PlannedRequest } from './request.ts';

const PLACES: readonly InputName[] = ['url', 'query', 'headers'];
const DROPS_FOLDERS =
  '`uploadFile` matches files in subfolders, but a URL that ends in "/" gets only their names. To keep the folders, end it in {{path}}; to drop them, in {{filename}}.';

/**
 * The placeholders that stand for each match, given the names in each input. Notes those that
 * stand where they cannot.
 */
export function matchNamesIn(
  names: ReadonlyMap<InputName, readonly string[]>,
  scope: NameScope,
  problems: Problems,
): string[] {
  const placesOf = (name: string): InputName[] =>
    [...names].flatMap(([input, held]) => (held.includes(name) ? input : []));
  // A var or a capture may be called `path`, and elsewhere the braces may be meant as text.
  const meansPath = !scope.get(PATH) && placesOf(PATH).some((place) => PLACES.includes(place));
  const used = [FILENAME, ...(meansPath ? [PATH] : [])].filter((name) => placesOf(name).length > 0);
  for (const name of used) {
    for (const place of placesOf(name)) {
      if (scope.get(name))
        problems.add(place, `with a glob, {{${name}}} is the match; rename the var or capture`);
      else if (!PLACES.includes(place))
        problems.add(place, `{{${name}}} can stand only in \`url\`, \`query\` and \`headers\``);
    }
  }
  return used;
}

/** With one plain file nothing fills them in, and the file would be stored under their braces. */
export function refuseMatchNames(
  names: ReadonlyMap<InputName, readonly string[]>,
  scope: NameScope,
  problems: Problems,
): void {
  for (const place of ['url', 'query'] as const) {
    for (const name of [FILENAME, PATH]) {
      if (!names.get(place)?.includes(name) || scope.get(name)) continue;
      problems.add(
        place,
        `{{${name}}} needs a glob in \`uploadFile\`; for one file, write its name here`,
      );
    }
  }
}

/** A match's path below the glob's fixed folders, with a slash between folders on every system. */
export function pathBelow({ root = '', path }: UploadSource): string {
  return relative(root, path).replaceAll(sep, '/');
}

/** Appends the bare name to a URL that ends in a slash. */
export function withFilename(
  request: PlannedRequest,
  match: UploadSource,
  problems: Problems,
): PlannedRequest {
  if (!request.url.pathname.endsWith('/')) return request;
  if (pathBelow(match).includes('/')) problems.warnings.add(DROPS_FOLDERS);
  const url = new URL(request.url);
  url.pathname += percentEncode(basename(match.path));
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
    const remedy = [rival, path].some((one) =>
      pathBelow({ ...settings.uploadFile, path: one }).includes('/'),
    )
      ? 'to keep their folders, put {{path}} in the URL'
      : 'put {{filename}} in the URL';
    problems.add(
      'uploadFile',
      `${pathFrom('.', rival)} and ${pathFrom('.', path)} would go to the same URL, where one would replace the other; ${remedy}`,
    );
    return;
  }
}
