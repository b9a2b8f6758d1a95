// Which operation a method and a URL belong to.
import { Memo } from '../../base/memo.ts';
import { decodePercent } from '../../base/text/decode.ts';
import type { Place } from './place.ts';

const METHOD = /^(get|put|post|delete|options|head|patch|trace|query)$/;
const VARIABLE = /\{([^{}]*)\}/g;
/** OpenAPI has no way to say that the last parameter holds slashes, so its name must tell. */
const TAKES_REST = /^\{([+*].*|.*[+*]|.*path|ref)\}$/i;
/** Stands in a URL for what an earlier entry will bring. */
export const PENDING = /\{\{.*\}\}/;

export interface Operation {
  /** Such as "GET /orders/{id}". */
  readonly name: string;
  readonly method: string;
  readonly segments: readonly string[];
  /** Some files tell two operations apart by a query or a fragment in the path. */
  readonly suffix: string;
  readonly place: () => Place;
  /** The paths of its servers. */
  readonly bases: () => string[];
}

const segmentsOf = (path: string): string[] => path.replace(/^\/$/, '').split('/').slice(1);

function pathsOf(server: Place): string[] {
  const typed = String(server.get('url'));
  let urls = [typed];
  for (const { 0: whole, 1: name = '', index } of typed.matchAll(VARIABLE)) {
    const variable = server.at('variables').at(name);
    const listed = variable.at('enum').members.map(({ value }) => String(value));
    const usual = variable.get('default') === undefined ? whole : String(variable.get('default'));
    // Without an `enum` it may be anything, but of a path only one segment can be told.
    const isFree = typed[index - 1] === '/' || !usual.includes('/');
    const values = listed.length > 0 ? listed : [usual, ...(isFree ? [whole] : [])];
    urls = [...new Set(urls.flatMap((url) => values.map((one) => url.replace(whole, () => one))))];
  }
  return urls.map((url) =>
    `/${url.replace(/^([^/]*\/\/[^/]*|[^/]*[.:{][^/]*)/, '')}`
      .replace(/\/+/g, '/')
      .replace(/\/$/, ''),
  );
}

export function operationsIn(root: Place): Operation[] {
  const paths = root.at('paths').followed();
  const basePath = root.get('basePath');
  const usual = typeof basePath === 'string' ? basePath.replace(/\/$/, '') : '';
  return paths.keys.flatMap((path) => {
    if (!path.startsWith('/')) return [];
    const [own, shared] = [paths.at(path), paths.at(path).followed()];
    const [bare = '', suffix = ''] = path.split(/([?#].*)/);
    const listed = [shared, own].flatMap((item) => [
      ...item.keys.filter((key) => METHOD.test(key)).map((key) => [key, item] as const),
      ...item
        .at('additionalOperations')
        .keys.map((key) => [key, item.at('additionalOperations')] as const),
    ]);
    return [...new Map(listed)].map(([key, item]): Operation => {
      const place = (): Place => item.at(key).followed();
      const bases = (): string[] =>
        [place(), own, shared, root]
          .map((level) => level.at('servers').members)
          .find((servers) => servers.length > 0)
          ?.flatMap(pathsOf) ?? [usual];
      const method = key.toUpperCase();
      return {
        name: `${method} ${path}`,
        method,
        segments: segmentsOf(bare).map(decodePercent),
        suffix,
        place,
        bases,
      };
    });
  });
}

const patterns = new Memo<string, RegExp>();

function fits(template: string, segment: string): boolean {
  if (!template.includes('{')) return template === segment;
  const pattern = patterns.get(template, () => {
    const literals = template.split(/\{[^{}]*\}/).map((text) => text.replace(/\W/g, '\\$&'));
    return new RegExp(`^${literals.join('.+')}$`, 's');
  });
  return pattern.test(segment);
}

/** Each way in which the path is that of the operation: the server's path that it needs, and a rank. The lowest is the best. */
function waysOf({ segments }: Operation, path: readonly string[], fitting: typeof fits) {
  // Most are ruled out by a literal segment that the path lacks.
  if (!segments.every((one) => one.includes('{') || path.some((own) => fitting(one, own))))
    return [];
  const takesRest = TAKES_REST.test(segments.at(-1) ?? '');
  const last = path.length - segments.length;
  return Array.from({ length: last + 1 }, (_, start) => start)
    .filter(
      (start) =>
        start === last || takesRest || (!segments[0] && path[start] === '' && start === last - 1),
    )
    .filter((start) => segments.every((one, at) => fitting(one, path[start + at] ?? '')))
    .map((start) => {
      const kinds = segments.map((one) =>
        /^\{[^{}]*\}$/.test(one) ? 2 : Number(one.includes('{')),
      );
      const rank = `${Number(start < last)}${'0'.repeat(start)}${kinds.join('')}`;
      return { base: path.slice(0, start), rank };
    });
}

/**
 * The operations that a request may belong to, the best first. With `isEarly`, a pending segment fits
 * any. With `anyBase`, the paths of the servers do not count.
 */
export function matching(
  operations: readonly Operation[],
  url: URL,
  { isEarly = false, anyBase = false } = {},
): Operation[] {
  const path = segmentsOf(url.pathname).map(decodePercent);
  const fitting: typeof fits = (template, segment) =>
    fits(template, segment) || (isEarly && PENDING.test(segment));
  const isBase = (typed: string, base: readonly string[]): boolean => {
    const segments = segmentsOf(typed).map(decodePercent);
    return (
      segments.length === base.length && segments.every((one, at) => fitting(one, base[at] ?? ''))
    );
  };
  const rankOfSuffix = (suffix: string): number => {
    if (!suffix.startsWith('?')) return suffix ? 2 : 1;
    const isAsked = [...new URLSearchParams(suffix)].every(
      ([name, value]) =>
        url.searchParams.has(name) && fits(value, url.searchParams.get(name) ?? ''),
    );
    return isAsked ? 0 : 3;
  };
  return operations
    .flatMap((operation) =>
      waysOf(operation, path, fitting)
        .filter(({ base }) => anyBase || operation.bases().some((one) => isBase(one, base)))
        .map(({ rank }) => ({ operation, rank: `${rank}${rankOfSuffix(operation.suffix)}` })),
    )
    .sort((one, other) => one.rank.localeCompare(other.rank))
    .map(({ operation }) => operation);
}
