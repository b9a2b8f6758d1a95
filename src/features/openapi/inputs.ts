import { Invalid, type Problems } from '../../base/syntax/problems.ts';
import { isInRanges } from '../../base/syntax/scalars.ts';
import { isHttp } from '../../base/text/url.ts';
import { type Checked, methodOf } from '../../inputs/core.ts';
import type { Table } from '../../inputs/declare.ts';
import { parseReadableFile, readTextFile, refuseAllButPath } from '../../inputs/files.ts';
import * as kinds from '../../inputs/kinds.ts';

export const rows = {
  openapi: {
    kind: kinds.single('path', async (typed, reader) => {
      refuseAllButPath(typed);
      const { loadContract } = await import('./contract.ts');
      const render = reader.file(reader.piece(typed));
      return (scope) => {
        const path = render(scope);
        if (path === undefined)
          throw new Invalid('cannot come from an earlier entry; save the file in an earlier step');
        return loadContract(parseReadableFile(path), readTextFile);
      };
    }),
    omitted: 'none',
    help: 'An OpenAPI file that each response must fit',
    more: 'The file is OpenAPI 3 or Swagger 2, in JSON or YAML. A method, path, status or media type that it does not describe fails. The summary lists the operations that were not tried.',
  },
} satisfies Table;

const acceptsBy =
  (ranges: readonly (readonly [number, number])[]) =>
  (status: number): boolean =>
    ranges.some(([least, most]) => status >= least && status <= most);

interface Upload {
  readonly url: URL;
  readonly settings: Checked<typeof rows>['settled'] &
    Checked<typeof rows>['values'] & { readonly method: string; readonly expectError?: unknown };
}

/** The URLs of a glob's uploads are known only once each has its file's name. */
export function checkMatches(requests: readonly Upload[], problems: Problems): void {
  for (const { url, settings } of requests) {
    const { openapi, uploadFile, expectError, method, expectStatus } = settings;
    if (!uploadFile?.matches || expectError || !isHttp(url) || /%7B%7B|\/$/i.test(url.pathname))
      continue;
    problems.noting('openapi', () => openapi?.vet({ method, url }, acceptsBy(expectStatus)));
  }
}

export function check(inputs: Checked<typeof rows>, problems: Problems): void {
  const { openapi, url: urls = [], uploadFile } = inputs.values;
  const { expectStatus } = inputs.settled;
  if (!openapi || inputs.inUse.some(([name]) => name === 'expectError')) return;
  if (urls.length > 0 && !urls.some(isHttp))
    problems.ofIdle('openapi', inputs.inherited).add('openapi', 'needs an http: or https: URL');
  // A method that an earlier entry brings is not known yet.
  if (inputs.given.has('method') && !inputs.values.method) return;
  const accepts = acceptsBy(expectStatus);
  for (const url of urls.filter(isHttp)) {
    // The name of a file is still to be added, or a pending value may bring several segments.
    const isOpen =
      (inputs.given.has('uploadFile') && (url.pathname.endsWith('/') || uploadFile?.matches)) ||
      /%7B%7B[^/]*path[^/]*%7D%7D/i.test(url.pathname);
    if (!isOpen)
      problems.noting('openapi', () => {
        openapi.vet({ method: methodOf(inputs), url }, accepts);
      });
  }
}

interface Planned {
  readonly url: URL;
  readonly settings: Checked<typeof rows>['settled'] &
    Checked<typeof rows>['values'] & { readonly method: string; readonly expectError?: unknown };
}

/** Holds the requests of an entry against the contract, as far as earlier entries leave them known. */
export function vetRequests(
  requests: readonly Planned[],
  { given, values }: Pick<Checked<typeof rows>, 'given' | 'values'>,
  problems: Problems,
): void {
  if (given.has('method') && !values.method) return;
  const awaitsFile = given.has('uploadFile') && !values.uploadFile;
  for (const { url, settings } of requests) {
    const { openapi, expectError, method, expectStatus } = settings;
    if (!openapi || expectError || !isHttp(url)) continue;
    // The name of a file is still to be added, or a pending value may bring several segments.
    if (awaitsFile && url.pathname.endsWith('/')) continue;
    if (/%7B%7B[^/]*path[^/]*%7D%7D/i.test(url.pathname)) continue;
    problems.noting('openapi', () => {
      openapi.vet({ method, url }, (status) => isInRanges(status, expectStatus));
    });
  }
}
