// Paths that are valid, and find nothing for a reason that their author did not have in mind.
import { jsonpath, JSONPathNodeList, type JSONPathQuery } from 'json-p3';
import type { Json } from '../text/json.ts';

const { expressions, selectors } = jsonpath;
export type Expression = jsonpath.expressions.FilterExpression;

/** Looks at the item that a filter is about to judge, and tells what is amiss. */
export type FilterRule = (context: jsonpath.FilterContext) => string | undefined;

function valueOf(expression: Expression, context: jsonpath.FilterContext): unknown {
  const result = expression.evaluate(context);
  return result instanceof JSONPathNodeList ? result.nodes[0]?.value : result;
}

function isScalar(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function literalOf(expression: Expression): string | number | boolean | undefined {
  return 'value' in expression && isScalar(expression.value) ? expression.value : undefined;
}

function typeRules(
  comparison: jsonpath.expressions.InfixExpression,
  all: Expression[],
): FilterRule[] {
  const { left, right, operator } = comparison;
  const literal = literalOf(left) ?? literalOf(right);
  const query = [left, right].find((side) => side instanceof expressions.FilterQuery);
  if (literal === undefined || !query) return [];
  const isTwin = (value: unknown): boolean =>
    isScalar(value) && typeof value !== typeof literal && String(value) === String(literal);
  // The filter allows for both types.
  if (all.map(literalOf).some(isTwin)) return [];
  const isNumeric = (value: unknown): boolean =>
    isScalar(value) && /^-?\d+(\.\d+)?$/.test(String(value));
  return [
    (context) => {
      const value = valueOf(query, context);
      if (
        value === literal &&
        typeof value === 'number' &&
        Math.abs(value) > Number.MAX_SAFE_INTEGER
      )
        return 'a filter rounds a number of this size, and cannot tell it from its neighbours';
      const isMixed = /[<>]/.test(operator)
        ? typeof value !== typeof literal && isNumeric(value) && isNumeric(literal)
        : isTwin(value);
      return isMixed
        ? `${query.toString()} is a ${typeof value}, which a filter does not compare with a ${typeof literal}`
        : undefined;
    },
  ];
}

/** Warns if the query's value is an array. */
function arrayRule(query: Expression, message: string): FilterRule {
  return (context) => (Array.isArray(valueOf(query, context)) ? message : undefined);
}

function nameIn(segment: jsonpath.JSONPathSegment | undefined): string | undefined {
  const [selector] = segment?.selectors ?? [];
  return selector instanceof selectors.NameSelector ? selector.name : undefined;
}

/** What to watch for in a filter, given all of its expressions. */
export function filterRules(all: Expression[]): FilterRule[] {
  return all.flatMap((expression) => {
    if (expression instanceof expressions.InfixExpression) return typeRules(expression, all);
    if (expression instanceof expressions.FunctionExtension && expression.name === 'count') {
      const [query] = expression.args;
      return query instanceof expressions.FilterQuery && query.path.singularQuery()
        ? arrayRule(query, 'count() takes an array for one value; use length() for its items')
        : [];
    }
    if (!(expression instanceof expressions.RelativeQuery)) return [];
    const { environment, segments } = expression.path;
    if (nameIn(segments.at(-1)) !== 'length' || !expression.path.singularQuery()) return [];
    const parent = new jsonpath.JSONPathQuery(environment, segments.slice(0, -1));
    return arrayRule(
      new expressions.RelativeQuery(expression.token, parent),
      'an array has no .length; use the function length()',
    );
  });
}

/** Why a query found nothing, if its leading names and indexes end at a value of the wrong shape. */
export function shapeWarning(
  { environment, segments }: JSONPathQuery,
  document: Json,
): string | undefined {
  for (const [at, segment] of segments.entries()) {
    const upTo = (end: number): JSONPathQuery =>
      new jsonpath.JSONPathQuery(environment, segments.slice(0, end));
    const value = upTo(at).match(document)?.value;
    const [selector] = segment.selectors;
    if (selector instanceof selectors.FilterSelector) {
      const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
      const holdsForItself =
        isObject &&
        /@[.[]/.test(selector.toString()) &&
        selector.expression.evaluate({ environment, currentValue: value, rootValue: document });
      // What is missing from the object makes `!=` hold too, so it must have what is asked for.
      const holdsForNothing = selector.expression.evaluate({
        environment,
        currentValue: {},
        rootValue: document,
      });
      return holdsForItself && !holdsForNothing
        ? "a filter tests an object's members, not the object itself, for which this one would hold"
        : undefined;
    }
    if (!upTo(at + 1).singularQuery()) return undefined;
    const name = nameIn(segment);
    if (name === undefined || !Array.isArray(value)) continue;
    if (name === 'length')
      return 'an array has no .length; put its path in length(), as in length($.items)';
    // Else `$.errors not exists` in `expectEach` would warn of every list.
    const wouldMatch = value.some(
      (item) => typeof item === 'object' && item !== null && Object.hasOwn(item, name),
    );
    return wouldMatch ? `an array has no names; put [*] before ${name}` : undefined;
  }
  return undefined;
}

/** The items of arrays that a path ending in `[*]` and names asks for their field. For other paths, none. */
export function countItems({ environment, segments }: JSONPathQuery, document: Json): number {
  const queryOf = (part: typeof segments): JSONPathQuery =>
    new jsonpath.JSONPathQuery(environment, part);
  const end = segments.findLastIndex((segment) => !queryOf([segment]).singularQuery()) + 1;
  const items = queryOf(segments.slice(0, end));
  if (end === segments.length || !/(?<!\.)\[\*\]$/.test(items.toString())) return 0;
  let count = 0;
  for (const { location } of items.lazyQuery(document))
    if (typeof location.at(-1) === 'number') count++;
  return count;
}
