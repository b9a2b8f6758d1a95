// Paths that are valid, and miss for a reason that their author did not have in mind.
import { jsonpath, JSONPathNodeList, type JSONPathQuery } from 'json-p3';
import type { Json } from '../base/text/json.ts';
import { isDescent, walkOf } from './path-walk.ts';

const { expressions, selectors } = jsonpath;
export type Expression = jsonpath.expressions.FilterExpression;

/** Looks at the item that a filter is about to judge, and tells what is amiss. False withdraws that for all items. */
export type FilterRule = (context: jsonpath.FilterContext) => string | false | undefined;

function valueOf(expression: Expression, context: jsonpath.FilterContext): unknown {
  const result = expression.evaluate(context);
  return result instanceof JSONPathNodeList ? result.nodes[0]?.value : result;
}

export function isScalar(value: unknown): value is string | number | boolean {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

function literalOf(expression: Expression): string | number | boolean | undefined {
  return 'value' in expression && isScalar(expression.value) ? expression.value : undefined;
}

function comparisonRules(
  comparison: jsonpath.expressions.InfixExpression,
  all: Expression[],
): FilterRule[] {
  const { left, right, operator } = comparison;
  const literal = literalOf(left) ?? literalOf(right);
  const query = [left, right].find((side) => side instanceof expressions.FilterQuery);
  if (literal === undefined || !query) return [];
  const isTwin = (value: unknown): boolean =>
    isScalar(value) && typeof value !== typeof literal && String(value) === String(literal);
  const literals = all.map(literalOf);
  // The filter allows for both types.
  if (literals.some(isTwin)) return [];
  const fold = (text: string): string => text.trim().toLowerCase();
  const spellingRule: FilterRule = (context) => {
    const value = valueOf(query, context);
    if (typeof value !== 'string' || typeof literal !== 'string') return undefined;
    // The server has that spelling too, so the other one means something else.
    if (value === literal) return false;
    return fold(literal) && fold(value) === fold(literal) && !literals.includes(value)
      ? `${query.toString()} differs from the filter's text only in letter case or in the spaces around it; write it as the server does, or use match()`
      : undefined;
  };
  const isNumeric = (value: unknown): boolean =>
    isScalar(value) && /^-?\d+(\.\d+)?$/.test(String(value));
  return [
    ...(/^[=!]=$/.test(operator) ? [spellingRule] : []),
    (context) => {
      const value = valueOf(query, context);
      const isMixed = /[<>]/.test(operator)
        ? typeof value !== typeof literal && isNumeric(value) && isNumeric(literal)
        : isTwin(value);
      return isMixed
        ? `${query.toString()} is a ${typeof value}, which a filter does not compare with a ${typeof literal}; write the value as a ${typeof value}, name it as both, or use match()`
        : undefined;
    },
  ];
}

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
    if (expression instanceof expressions.InfixExpression) return comparisonRules(expression, all);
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

/** A filter rounds a long integer, so it takes a neighbour in the `text` of the body for the one in `path`. */
export function roundingDoubt(path: string, text: string): string | undefined {
  const longIn = (json: string): string[] => json.match(/(?<!["'\w.])\d{16,}/g) ?? [];
  const asked = new Map(longIn(path).map((digits) => [Number(digits), digits]));
  return asked.size > 0 && longIn(text).some((one) => (asked.get(Number(one)) ?? one) !== one)
    ? 'a filter rounds a number of this size, and cannot tell it from another in the body; compare it outside the filter, with any'
    : undefined;
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function has(value: unknown, name: string): boolean {
  return isObject(value) && Object.hasOwn(value, name) && value[name] !== null;
}

/** What is amiss if the first of these segments is asked of this value. */
function misfit(
  [segment, next]: jsonpath.JSONPathSegment[],
  context: jsonpath.FilterContext,
): string | undefined {
  const value = context.currentValue;
  const [selector] = segment?.selectors ?? [];
  if (selector instanceof selectors.FilterSelector) {
    // What is missing from the object makes `!=` hold too, so it must have what is asked for.
    return isObject(value) &&
      /@[.[]/.test(selector.toString()) &&
      selector.expression.evaluate(context) &&
      !selector.expression.evaluate({ ...context, currentValue: {} })
      ? "a filter tests an object's members, and this one holds for the object itself; name its field without a filter"
      : undefined;
  }
  const [name, nextName] = [nameIn(segment), next && !isDescent(next) && nameIn(next)];
  if (name === undefined)
    return nextName && has(value, nextName)
      ? `the path asks for the items of an object, which has ${nextName} itself; drop the brackets before that name`
      : undefined;
  if (Array.isArray(value)) {
    if (name === 'length') return 'an array has no .length; write length($.items)';
    // Else `$.errors not exists` in `expectEach` would fail every list.
    return value.some((item) => has(item, name))
      ? `an array has no names, but its items have ${name}; put [*] before that name`
      : undefined;
  }
  const lower = name.toLowerCase();
  return isObject(value) &&
    !Object.hasOwn(value, name) &&
    Object.keys(value).some((key) => key.toLowerCase() === lower)
    ? `the body has ${name} only in another letter case; write it as the server does, or search the body with contains`
    : undefined;
}

/** Why a query found nothing, if it met a value of another shape than it was written for. */
export function shapeDoubt(
  { environment, segments }: JSONPathQuery,
  rootValue: Json,
): string | undefined {
  for (const [at, segment] of segments.entries()) {
    if (isDescent(segment)) continue;
    const rest = segments.slice(at);
    const met: Json[] = [];
    walkOf(segments.slice(0, at))(rootValue, rootValue, (value) => met.push(value));
    for (const currentValue of met) {
      const doubt = misfit(rest, { environment, currentValue, rootValue });
      if (doubt) return doubt;
    }
  }
  return undefined;
}

/** For a path such as `$.jobs[*].state`: how many items of a document it asks for their field. */
export function itemCounter({
  environment,
  segments,
}: JSONPathQuery): ((document: Json) => number) | undefined {
  const last = segments.findLastIndex(
    (segment) => !new jsonpath.JSONPathQuery(environment, [segment]).singularQuery(),
  );
  const segment = segments[last];
  if (!segment || last === segments.length - 1 || isDescent(segment)) return undefined;
  const walk = walkOf(segments.slice(0, last + 1));
  return (document) => {
    let amount = 0;
    walk(document, document, (value, location) => {
      // An object may have a version or a total beside its items.
      if (typeof location.at(-1) === 'number' || (typeof value === 'object' && value)) amount++;
    });
    return amount;
  };
}
