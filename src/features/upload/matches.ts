// The rules for the requests that a glob in `uploadFile` makes, one for each file.
import { basename, dirname, relative, sep } from 'node:path';
import { pathFrom } from '../../base/files/relative-path.ts';
import type { InputName } from '../../inputs/table.ts';
import type { FormFile } from './file-body.ts';
import type { UploadSource } from './input.ts';
import type { Problems } from '../../base/syntax/problems.ts';
import { nameOf, type NameScope, withNames } from '../../base/templates/placeholder.ts';
import { pendingFrom } from '../../base/templates/value.ts';
import { decodePercent } from '../../base/text/decode.ts';
import { listing } from '../../base/text/format.ts';
import { percentEncode } from '../../base/text/url.ts';
import { requestUrl } from '../../request/build.ts';
import type { PlannedRequest } from '../../inputs/settings.ts';
import type { InputTemplates } from '../../flow/plan/inputs.ts';

const [FILENAME, PATH] = ['filename', 'path'];
const PLACES: readonly InputName[] = ['url', 'query', 'headers'];

/** The placeholders that stand for each match. Notes those that stand where they cannot. */
export function checkMatchNames(
  templates: InputTemplates,
  source: UploadSource | undefined,
  scope: NameScope,
  problems: Problems,
): string[] {
  const placesOf = (name: string): InputName[] =>
    [...templates].flatMap(([input, template]) =>
      template?.placeholders.some((one) => nameOf(one, scope.get) === name) ? input : [],
    );
  // A var or a capture may be called `path`, and elsewhere the braces may be meant as text.
  const meansPath = !scope.get(PATH) && placesOf(PATH).some((place) => PLACES.includes(place));
  const used = [FILENAME, ...(meansPath ? [PATH] : [])].filter((name) => placesOf(name).length > 0);
  for (const name of used) {
    for (const place of placesOf(name)) {
      if (!source?.matches && !source?.packed) {
        // Nothing would fill it in, and the file would be stored under its braces.
        if (source && !scope.get(name) && (place === 'url' || place === 'query'))
          problems.add(
            place,
            `{{${name}}} needs a glob in \`uploadFile\`; for one file, write its name here`,
          );
      } else if (scope.get(name)) {
        const [cause, meant] = source.packed ? ['`pack`', 'archive'] : ['a glob', 'match'];
        problems.add(
          place,
          `with ${cause}, {{${name}}} is the ${meant}; rename the var or capture`,
        );
      } else if (!PLACES.includes(place))
        problems.add(place, `{{${name}}} can stand only in \`url\`, \`query\` and \`headers\``);
    }
  }
  return used;
}

/** The scope of one match, or of those that are not known yet. */
export function withMatch(
  outer: NameScope,
  match: UploadSource | undefined,
  names: readonly string[],
): NameScope {
  const values = new Map(
    names.map((name) => {
      const text = match && (name === PATH ? pathBelow(match) : basename(match.path));
      return [
        name,
        { ...(text === undefined ? pendingFrom('here') : { text }), keepsSlashes: true },
      ];
    }),
  );
  return withNames(outer, (name) => values.get(name));
}

/** A match's path below the fixed folders, with a slash between folders on every system. */
export function pathBelow({ root = '', path }: UploadSource): string {
  return relative(root, path).replaceAll(sep, '/');
}

/** A part without a file name is a plain field. */
export const uploadsIn = (files: readonly FormFile[] = []): FormFile[] =>
  files.filter(({ filename }) => filename !== '');

/** Appends a match's path to a URL that ends in a slash. */
export function withMatchPath(request: PlannedRequest, match: UploadSource): PlannedRequest {
  if (!request.url.pathname.endsWith('/')) return request;
  const url = new URL(request.url);
  url.pathname += pathBelow(match).split('/').map(percentEncode).join('/');
  return { ...request, url };
}

/** The same for the PUT of one file, as with `curl -T`. A `#` says that the URL is whole. */
export function withFilename(request: PlannedRequest): PlannedRequest {
  const { url, settings } = request;
  const { method, uploadFile, asCurl } = settings;
  if (method !== 'PUT' || !uploadFile || asCurl || url.href.includes('#')) return request;
  // S3 and its like keep a bucket's settings at `/?cors`.
  const isSetting = /^\?[\w-]+=?(&|$)/.test(requestUrl(settings, url).search);
  const { path } = uploadFile;
  return isSetting ? request : withMatchPath(request, { path, root: dirname(path) });
}

/** Many files may be posted to one URL, unless it or a header names the file. The items of a loop share `senders`. */
export function refuseOverwrites(
  requests: readonly PlannedRequest[],
  problems: Problems,
  senders = new Map<string, string>(),
): void {
  for (const { url, settings, complete } of requests) {
    if (!settings.uploadFile) continue;
    const { path, packed } = settings.uploadFile;
    const isPut = settings.method === 'PUT';
    const naming = isPut
      ? []
      : settings.headers.filter(([, text]) => text.includes(basename(path)));
    const { href } = requestUrl(settings, url);
    if (!isPut && naming.length === 0 && !decodePercent(href).includes(basename(path))) continue;
    // Each file's digest is going to make another URL of it.
    if (complete && /\{\{\W?upload\b/i.test(decodePercent(href))) continue;
    const target = JSON.stringify([href, naming]);
    // Archives of different files may have one name.
    const sender = packed?.lines ?? path;
    const rival = senders.get(target) ?? sender;
    senders.set(target, sender);
    if (rival === sender) continue;
    if (packed) {
      const [one, other] = [listing([rival]), listing([sender])];
      problems.add(
        'uploadFile',
        `the archives of ${one} and ${other} would go to the same URL, where one would replace the other; give each its own`,
      );
      return;
    }
    const remedy = [rival, path].some((one) =>
      pathBelow({ ...settings.uploadFile, path: one }).includes('/'),
    )
      ? 'to keep their folders, name them with {{path}}'
      : 'put {{filename}} in the URL';
    problems.add(
      'uploadFile',
      `${pathFrom('.', rival)} and ${pathFrom('.', path)} would go to the same URL, where one would replace the other; ${remedy}`,
    );
    return;
  }
}
