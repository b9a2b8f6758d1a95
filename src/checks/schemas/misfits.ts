// Finds the places at which a value misses a schema, and words what each should be.
import { setShouldValidateFormat } from '@hyperjump/json-schema/draft-2020-12';
import '@hyperjump/json-schema/formats-lite';
import {
  type CompiledSchema,
  type EvaluationPlugin,
  interpret,
} from '@hyperjump/json-schema/experimental';
import * as Instance from '@hyperjump/json-schema/instance/experimental';
import type { Misfit } from '../condition.ts';
import type { Json } from '../../base/text/json.ts';

/** One more than an error gives, to tell that there are more. */
const MOST_KEPT = 6;

interface Fault {
  readonly node: Instance.JsonNode;
  /** Absent where the schema is `false`. */
  readonly keyword?: string;
  /** The keyword's value, as the library has compiled it. */
  readonly operand?: unknown;
}

/** What a keyword asks, with # for its value. */
const DEMANDS: Record<string, string | undefined> = {
  minimum: 'be at least #',
  maximum: 'be at most #',
  exclusiveMinimum: 'be more than #',
  exclusiveMaximum: 'be less than #',
  multipleOf: 'be a multiple of #',
  minLength: 'have a length of at least #',
  maxLength: 'have a length of at most #',
  minItems: 'have a length of at least #',
  maxItems: 'have a length of at most #',
  format: 'have the format #',
  uniqueItems: 'have no item twice',
  anyOf: 'fit one of its "anyOf"',
  oneOf: 'fit exactly one of its "oneOf"',
};

function demandOf({ node, keyword, operand }: Fault): string {
  if (keyword === undefined) return 'not be there';
  const items = [operand].flat();
  if (keyword === 'required')
    return `have ${items.filter((name) => !Instance.has(String(name), node)).join(', ')}`;
  if (keyword === 'type') return `be of type ${items.join(' or ')}`;
  if (keyword === 'pattern') return `match ${String(operand)}`.replace(/u$/, '');
  const words = DEMANDS[keyword]?.replace('#', () => String(items[0])) ?? `meet its "${keyword}"`;
  // OpenAPI 3.0 makes a bound exclusive by a flag beside it.
  const isExclusive = items[1] === true;
  return isExclusive
    ? words.replace('at least', 'more than').replace('at most', 'less than')
    : words;
}

function locationOf({ pointer, root }: Instance.JsonNode): (string | number)[] {
  let parent = Instance.value<unknown>(root);
  return pointer
    .split('/')
    .slice(1)
    .map((escaped) => {
      const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      const step = Array.isArray(parent) ? Number(key) : key;
      parent = (parent as Record<string, unknown>)[key];
      return step;
    });
}

/** What explains a failed keyword, of the faults in each of its failed subschemas. */
function causesOf(own: Fault, branches: Fault[][]): Fault[] {
  if (own.keyword === 'not' || own.keyword === 'contains' || own.keyword === 'propertyNames')
    return [own];
  if (own.keyword !== 'anyOf' && own.keyword !== 'oneOf')
    return branches.length > 0 ? branches.flat() : [own];
  // If only one choice has the value's type, that is the one that was meant.
  const [meant, ...others] = branches.filter(
    (faults) => !faults.some(({ node, keyword }) => node === own.node && keyword === 'type'),
  );
  const haveAllFailed = branches.length === [own.operand].flat().length;
  return meant && others.length === 0 && haveAllFailed ? meant : [own];
}

function faultsIn(schema: CompiledSchema, root: Instance.JsonNode): Fault[] {
  // For each keyword under way, the faults of each of its subschemas.
  const open: Fault[][][] = [[]];
  const plugin: EvaluationPlugin = {
    beforeSchema: () => open.at(-1)?.push([]),
    beforeKeyword: () => open.push([]),
    afterKeyword([, url, operand], node, _context, isValid) {
      const branches = open.pop() ?? [];
      if (isValid) return;
      const own = { node, keyword: url.slice(url.lastIndexOf('/') + 1), operand };
      open
        .at(-1)
        ?.at(-1)
        ?.push(...causesOf(own, branches).slice(0, MOST_KEPT));
    },
    afterSchema(_url, node, _context, isValid) {
      const branches = open.at(-1);
      if (isValid) branches?.pop();
      else if (branches?.at(-1)?.length === 0) branches.at(-1)?.push({ node });
    },
  };
  interpret(schema, root, { plugins: [plugin] });
  return open.flat(2).slice(0, MOST_KEPT);
}

/** Undefined if the value fits. */
export function misfitsOf(
  schema: CompiledSchema,
  value: Json,
  checksFormats = false,
): Misfit[] | undefined {
  setShouldValidateFormat(checksFormats);
  const root = Instance.fromJs(value);
  if (interpret(schema, root).valid) return undefined;
  return faultsIn(schema, root).map((fault) => ({
    location: locationOf(fault.node),
    demand: `must ${demandOf(fault)}`,
    isAboutValue: fault.keyword !== undefined && fault.keyword !== 'required',
  }));
}
