// Follows a parsed JSONPath. The library's own walk makes a generator and a location for each value that it passes.
import { jsonpath, JSONPathNode } from 'json-p3';
import type { Json } from '../base/text/json.ts';

const { selectors } = jsonpath;

export type Location = (string | number)[];

interface Run {
  readonly root: Json;
  readonly location: Location;
  /** Is called with each match, in order. Its location is good only until that call ends. */
  readonly found: (value: Json, location: Location) => void;
}

type Visit = (value: Json, run: Run) => void;

export function isDescent(segment: jsonpath.JSONPathSegment): boolean {
  return segment.toString().startsWith('..');
}

function enter(key: string | number, child: Json | undefined, visit: Visit, run: Run): void {
  if (child === undefined) return;
  run.location.push(key);
  visit(child, run);
  run.location.pop();
}

function eachChild(visit: Visit): Visit {
  return (value, run) => {
    if (Array.isArray(value))
      for (let at = 0; at < value.length; at++) enter(at, value[at], visit, run);
    else if (typeof value === 'object') for (const key in value) enter(key, value[key], visit, run);
  };
}

function selecting(selector: jsonpath.JSONPathSelector, next: Visit): Visit {
  if (selector instanceof selectors.NameSelector) {
    const { name } = selector;
    return (value, run) => {
      if (!value || typeof value !== 'object' || Array.isArray(value)) return;
      if (Object.hasOwn(value, name)) enter(name, value[name], next, run);
    };
  }
  if (selector instanceof selectors.WildcardSelector) return eachChild(next);
  if (selector instanceof selectors.FilterSelector) {
    const { expression, environment } = selector;
    return eachChild((currentValue, run) => {
      if (expression.evaluate({ environment, currentValue, rootValue: run.root }))
        next(currentValue, run);
    });
  }
  return (value, run) => {
    if (!Array.isArray(value)) return;
    for (const node of selector.resolve(new JSONPathNode(value, [], value)))
      enter(node.location[0] ?? 0, node.value as Json, next, run);
  };
}

function following(next: Visit, segment: jsonpath.JSONPathSegment): Visit {
  const selections = segment.selectors.map((selector) => selecting(selector, next));
  const visit: Visit = (value, run) => {
    if (typeof value === 'object') for (const select of selections) select(value, run);
  };
  if (isDescent(segment)) selections.push(eachChild(visit));
  return visit;
}

/** `root` is what `$` means in the walk's filters. */
export function walkOf(
  segments: readonly jsonpath.JSONPathSegment[],
): (start: Json, root: Json, found: Run['found']) => void {
  const walk = segments.reduceRight(following, (value, { found, location }) => {
    found(value, location);
  });
  return (start, root, found) => {
    walk(start, { root, found, location: [] });
  };
}
