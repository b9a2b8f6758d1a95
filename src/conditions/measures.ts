// What count() and length() make of the values of a path.
import { type Exact, Numeral } from './exact-json.ts';
import { sizeOf } from './value-types.ts';

export type Measure = 'count' | 'length';

/** The number, none if there is nothing to measure; or why there is no telling. */
export function measure(name: Measure, values: readonly Exact[]): Exact[] | string {
  const [first] = values;
  if (name === 'count') return [new Numeral(String(values.length))];
  if (first === undefined) return [];
  if (values.length > 1)
    return `length() measures one value, and its path has ${values.length}; for their number, use count()`;
  const size = sizeOf(first);
  return size === undefined
    ? 'length() found no array, object or string'
    : [new Numeral(String(size))];
}

/** The warning for a measure that was likely meant as the other one. */
export function mistakenMeasure(
  name: Measure,
  path: { readonly text: string; readonly isPlural?: boolean },
  values: readonly Exact[],
): string | undefined {
  const { text, isPlural } = path;
  if (name === 'count' && !isPlural && Array.isArray(values[0]))
    return `count(${text}) is 1, since the array is one match. For its items, write length(${text}).`;
  const picksItems = isPlural && /(\*|\[\*?\]|\[\?.*\])$/.test(text);
  return name === 'length' && picksItems && values.length === 1
    ? `length(${text}) is the size of its one match. For the number of matches, write count(${text}).`
    : undefined;
}
