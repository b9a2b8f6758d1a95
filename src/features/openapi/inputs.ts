import { Invalid, type Problems } from '../../base/syntax/problems.ts';
import { isInRanges } from '../../base/syntax/scalars.ts';
import { isHttp } from '../../base/text/url.ts';
import type { Checked } from '../../inputs/core.ts';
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

export function check(inputs: Checked<typeof rows>, problems: Problems): void {
  const { openapi, url: urls = [] } = inputs.values;
  if (!openapi || inputs.inUse.some(([name]) => name === 'expectError')) return;
  if (urls.length > 0 && !urls.some(isHttp))
    problems.ofIdle('openapi', inputs.inherited).add('openapi', 'needs an http: or https: URL');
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
