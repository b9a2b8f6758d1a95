// How each file is to be sent, by the step's `headers` and its `rules`.
import { TaskError } from '../../base/errors.ts';
import { Memo } from '../../base/memo.ts';
import { Invalid } from '../../base/syntax/problems.ts';
import { byCodeUnit, listing } from '../../base/text/format.ts';
import type { Pair } from '../../base/text/url.ts';
import { isNested } from '../../inputs/headers.ts';
import { typeOf } from '../upload/file-body.ts';
import { digestOf } from './digest.ts';

export interface Rule {
  readonly matches: (name: string) => boolean;
  /** Throws `Invalid` if, for a file that no later rule takes, it matters whether a glob applies at any depth. */
  readonly checkDepth: (names: readonly string[], isTaken: Rule['matches']) => void;
  /** Its `contentType` is among these. */
  readonly headers: readonly Pair[];
  readonly gzip: boolean | undefined;
  readonly last: boolean | undefined;
}

export interface Treatment {
  readonly headers: readonly Pair[];
  readonly digest: string;
  readonly gzip: boolean;
  readonly last: boolean;
}

/** These get a request through to the store, and say nothing about an object. */
export const isAccessHeader = ([name]: Pair): boolean =>
  /^(proxy-authorization|cookie|user-agent|cf-access-.+|x-amz-(request-payer|expected-bucket-owner|security-token))$/i.test(
    name,
  );

const OF_ONE_REQUEST =
  /^(host|authorization|content-(length|md5|range)|if-.+|x-amz-(date|content-sha256|copy-source.*|checksum-(crc|sha).+))$/i;

/** A path or a glob in the place of a name, in a line or in JSON, or a header in the place of a value. */
const NAMES_FILES =
  /^(?![ \t]*#)[^:="\n]*([/*]|"[^:"\n]*[/*][^:"\n]*" *:|: *(cache-control|content-\w+):)/im;

/** Whether the text of `headers` tries to pick files. */
export const picksFiles = (text: string): boolean => isNested(text) || NAMES_FILES.test(text);

export function checkHeaders(headers: readonly Pair[]): void {
  const [name] = headers.find(([one]) => OF_ONE_REQUEST.test(one)) ?? [];
  if (name) throw new Invalid(`${name} cannot be the same for many objects; leave it out`);
}

/** A name takes all its values from the last list that has it. An empty value removes the header. */
function merged(lists: readonly (readonly Pair[])[]): Pair[] {
  const all = lists.reduce((earlier, later) => {
    const names = new Set(later.map(([name]) => name.toLowerCase()));
    return [...earlier.filter(([name]) => !names.has(name.toLowerCase())), ...later];
  });
  return all.filter(([, value]) => value !== '');
}

/** Neither the order of the names nor their letter case counts. */
export function headersDigest(headers: readonly Pair[], gzip: boolean): string {
  const lines = headers
    .map(([name, value]) => [name.toLowerCase(), value] as const)
    .sort(([one], [other]) => byCodeUnit(one, other))
    .map(([name, value]) => `${name}: ${value}\n`);
  return digestOf('headers', lines.join('') + (gzip ? 'gzip' : ''));
}

function treatmentBy(name: string, lists: (readonly Pair[])[], rules: readonly Rule[]): Treatment {
  const headers = merged([...lists, ...rules.map((rule) => rule.headers)]);
  const valueOf = (wanted: string): string | undefined =>
    headers.find(([one]) => one.toLowerCase() === wanted)?.[1];
  const gzip = rules.findLast((rule) => rule.gzip !== undefined)?.gzip ?? false;
  if (gzip && !/^gzip$/i.test(valueOf('content-encoding') ?? 'gzip'))
    throw new TaskError('input', `${listing([name])} gets both gzip and another Content-Encoding`, {
      hint: 'In `rules`, give it only one of them.',
    });
  if (gzip && !valueOf('content-encoding')) headers.push(['Content-Encoding', 'gzip']);
  const isPage = [valueOf('content-type') ?? '', typeOf(name)].some((type) =>
    /^(text\/html|application\/xhtml\+xml)/i.test(type),
  );
  const last = rules.findLast((rule) => rule.last !== undefined)?.last ?? isPage;
  return { headers, digest: headersDigest(headers, gzip), gzip, last };
}

/** Files that are sent alike share one treatment. */
export function treatmentsBy(
  headers: readonly Pair[],
  rules: readonly Rule[],
): (name: string) => Treatment {
  const made = new Memo<string, Treatment>();
  return (name) => {
    const [type, fits] = [typeOf(name), rules.map(({ matches }) => matches(name))];
    return made.get(`${type} ${fits.join()}`, () => {
      const own = rules.filter((_, at) => fits[at]);
      return treatmentBy(name, [[['Content-Type', type]], headers], own);
    });
  };
}
