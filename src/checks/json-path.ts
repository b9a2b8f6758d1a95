// json-p3 evaluates the paths. jsonpath-rfc9535 gave wrong results for a filter with two &&.
import {
  type FilterFunction,
  FunctionExpressionType,
  jsonpath,
  JSONPathEnvironment,
  JSONPathNode,
  JSONPathNodeList,
  type JSONPathQuery,
} from 'json-p3';
import { messageOf } from '../base/errors.ts';
import { Invalid } from '../base/syntax/problems.ts';
import type { Json } from '../base/text/json.ts';
import { type Location, walkOf } from './path-walk.ts';
import { inMessage } from '../base/templates/places.ts';
import type { Filled } from '../base/templates/value.ts';
import { cureForPath, fillJsonPath, standardPath } from './query-text.ts';
import { BEYOND_ASCII, GARBLED, type Subject, undecided } from './subjects.ts';
import {
  type Expression,
  filterRules,
  type FilterRule,
  isScalar,
  itemCounter,
  roundingDoubt,
  shapeDoubt,
} from './path-doubts.ts';

const { expressions, functions, selectors } = jsonpath;
const { LogicalType, ValueType } = FunctionExpressionType;

// I-Regexp (RFC 9485) is the language of the patterns in a JSONPath.
const CATEGORY = 'L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?';
const ESCAPE = new RegExp(String.raw`^\\([-()*+.?[\\\]^nrt{|}]|[pP]\{(${CATEGORY})\})$`);
const ESCAPES = /\\[pP]\{\w*\}|\\./gsu;
const TOKENS = /\\[pP]\{\w*\}|\\.|\[(?:\\.|[^\\\]])*\]|./gsu;

const INSTEAD: Record<string, string> = {
  '\\d': '[0-9]',
  '\\D': '[^0-9]',
  '\\w': '[A-Za-z0-9_]',
  '\\W': '[^A-Za-z0-9_]',
  '\\s': '[ \\t\\r\\n]',
  '\\S': '[^ \\t\\r\\n]',
  '\\$': '[$]',
  '\\/': '/',
};
/** Where JavaScript spells the same thing differently. */
const IN_JAVASCRIPT: Record<string, string> = { '.': '[^\\n\\r]', '\\-': '-' };

class PatternError extends Invalid {
  constructor(reason: string) {
    super(`match() and search() take an I-Regexp (RFC 9485), ${reason}`);
  }
}

function refuseForeignSyntax(pattern: string, tokens: readonly string[]): void {
  const escape = pattern.match(ESCAPES)?.find((each) => !ESCAPE.test(each));
  if (escape) {
    const instead = INSTEAD[escape];
    throw new PatternError(
      `which has no ${escape.slice(0, 30)}${instead ? `; write ${instead}` : ''}`,
    );
  }
  if (tokens.some((token, at) => token === '?' && /^[(*+?}]$/.test(tokens[at - 1] ?? '')))
    throw new PatternError('which has no (?…) and no lazy quantifier');
  if (tokens.some((token) => /^\[(\^?\]$|.*\[)/s.test(token.replace(ESCAPES, '_'))))
    throw new PatternError('in which a class is not empty and holds no bare [');
}

/** With `isWhole` the pattern must fit all of a text, unless it sets an anchor of its own. */
function compileIRegexp(pattern: string, isWhole: boolean): RegExp {
  const tokens = pattern.match(TOKENS) ?? [];
  refuseForeignSyntax(pattern, tokens);
  const source = tokens.map((token) => IN_JAVASCRIPT[token] ?? token).join('');
  const isAnchored = tokens[0] === '^' || tokens.at(-1) === '$';
  try {
    // Alone first, since the wrapping would balance `a)(b`.
    const anywhere = new RegExp(source, 'u');
    return isWhole && !isAnchored ? new RegExp(`^(?:${source})$`, 'u') : anywhere;
  } catch {
    throw new PatternError('and a bracket, range or quantifier of this one is out of place');
  }
}

/** The library's own are false for a pattern that they cannot read, and for some valid ones. */
function patternFunction(isWhole: boolean): FilterFunction {
  let last: { pattern: string; compiled: RegExp } | undefined;
  return {
    argTypes: [ValueType, ValueType],
    returnType: LogicalType,
    call(value: unknown, pattern: unknown) {
      if (typeof pattern !== 'string') return false;
      if (last?.pattern !== pattern) last = { pattern, compiled: compileIRegexp(pattern, isWhole) };
      return isScalar(value) && last.compiled.test(String(value));
    },
  };
}

/** Counts a string's characters, where the library counts UTF-16 units. */
class Length extends functions.Length {
  override call(value: unknown): ReturnType<jsonpath.functions.Length['call']> {
    return super.call(typeof value === 'string' ? Array.from(value) : value);
  }
}

const environment = new JSONPathEnvironment();
environment.functionRegister
  .set('match', patternFunction(true))
  .set('search', patternFunction(false))
  .set('length', new Length());

function operandsOf(expression: Expression): Expression[] {
  if (expression instanceof expressions.InfixExpression) return [expression.left, expression.right];
  if (expression instanceof expressions.PrefixExpression) return [expression.right];
  if (expression instanceof expressions.LogicalExpression) return [expression.expression];
  return expression instanceof expressions.FunctionExtension ? expression.args : [];
}

function partsOf(expression: Expression): Expression[] {
  return [expression, ...operandsOf(expression).flatMap(partsOf)];
}

function isTest(expression: Expression): boolean {
  return (
    expression instanceof expressions.InfixExpression ||
    expression instanceof expressions.PrefixExpression
  );
}

/** Refuses what RFC 9535 does not allow, and the library would take for false. */
function validate(expression: Expression): void {
  const operands = operandsOf(expression);
  if (
    expression instanceof expressions.InfixExpression &&
    !expression.logical &&
    operands.some(isTest)
  )
    throw new Invalid(
      'only values can be compared: join comparisons with &&, and negate one as !(…)',
    );
  if (
    !(expression instanceof expressions.FunctionExtension) ||
    !/^(match|search)$/.test(expression.name)
  )
    return;
  const [, pattern] = operands;
  if (pattern instanceof expressions.StringLiteral) compileIRegexp(pattern.value, false);
  else if (pattern instanceof expressions.FilterExpressionLiteral)
    throw new PatternError('written in quotes');
}

/** Inside another filter, the library's own would take that filter's item for `$`. */
function useOwnWalk(query: jsonpath.expressions.FilterQuery): void {
  const walk = walkOf(query.path.segments);
  const from = query instanceof expressions.RelativeQuery ? 'currentValue' : 'rootValue';
  query.evaluate = (context) => {
    const nodes: JSONPathNode[] = [];
    const [start, root] = [context[from] as Json, context.rootValue as Json];
    walk(start, root, (value) => nodes.push(new JSONPathNode(value, [], null)));
    return new JSONPathNodeList(nodes);
  };
}

/** What the filters of one path have found amiss in the document that it searches. */
type Doubts = Map<FilterRule, string | false>;

function watch(filter: jsonpath.expressions.LogicalExpression, doubts: Doubts): void {
  const rules = filterRules(partsOf(filter.expression));
  const evaluate = filter.evaluate.bind(filter);
  filter.evaluate = (context) => {
    for (const rule of rules) {
      const doubt = doubts.get(rule) === false ? undefined : rule(context);
      if (doubt !== undefined) doubts.set(rule, doubt);
    }
    return evaluate(context);
  };
}

function prepareFilters(query: JSONPathQuery, doubts: Doubts): void {
  for (const selector of query.segments.flatMap((segment) => segment.selectors)) {
    if (!(selector instanceof selectors.FilterSelector)) continue;
    for (const part of partsOf(selector.expression)) {
      validate(part);
      if (!(part instanceof expressions.FilterQuery)) continue;
      prepareFilters(part.path, doubts);
      useOwnWalk(part);
    }
    watch(selector.expression, doubts);
  }
}

/** `path` is the standard spelling of what was `typed`. */
function compileQuery(path: string, typed: string, doubts: Doubts): JSONPathQuery {
  try {
    const query = environment.compile(path);
    prepareFilters(query, doubts);
    return query;
  } catch (error) {
    if (error instanceof Invalid) throw error;
    const reason = messageOf(error).replace(/ \('.*$/s, '');
    throw new Invalid(`not a valid JSONPath (${reason}); ${cureForPath(typed)}`);
  }
}

export function pathSubject(pieces: Filled, typed: string): Subject {
  const path = standardPath(
    typed === '.' ? '$' : fillJsonPath(typed.startsWith('.') ? ['$', ...pieces] : pieces),
  );
  const doubts: Doubts = new Map();
  const query = compileQuery(path, typed, doubts);
  const [walk, countItems] = [walkOf(query.segments), itemCounter(query)];

  /** Where in a document it finds its values, or why there is no telling. */
  const select = (document: Json, text: string): Location[] | string => {
    const found: Location[] = [];
    doubts.clear();
    try {
      walk(document, document, (_, location) => found.push(location.slice()));
      const doubt =
        [...doubts.values()].find((one) => one !== false) ??
        roundingDoubt(path, text) ??
        (found.length > 0 ? undefined : shapeDoubt(query, document));
      return doubt ?? found;
    } catch (error) {
      if (error instanceof PatternError) return 'a pattern in the body is no I-Regexp';
      throw error;
    }
  };
  return {
    kind: 'path',
    needs: 'body',
    text: inMessage(pieces),
    isPlural: !query.singularQuery(),
    asksItems: Boolean(countItems),
    endsInItems: /^(\.\.)?\[[*?]/.test(query.segments.at(-1)?.toString() ?? ''),
    read(source, shapeOnly) {
      const json = source.json();
      if ('unreadable' in json) return json;
      const found = select(json.plain, source.text);
      if (typeof found === 'string') return undecided(found);
      if (found.length === 0 && source.isGarbled && BEYOND_ASCII.test(path)) return GARBLED;
      return {
        values: found.map((location) => (shapeOnly ? json.shapeAt(location) : json.at(location))),
        countLacking: countItems && (() => Math.max(countItems(json.plain) - found.length, 0)),
        isGarbled: source.isGarbled,
      };
    },
  };
}
