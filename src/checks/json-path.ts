import { JSONPathEnvironment } from 'json-p3';
import { LIMITS } from '../limits.ts';
import type { Select } from './condition.ts';

const environment = new JSONPathEnvironment({ maxRecursionDepth: LIMITS.jsonDepth + 10 });

export function compilePath(path: string): Select {
  const query = environment.compile(path);
  // The eager query overflows the stack on an array of some 100,000 items.
  return (document) => Array.from(query.lazyQuery(document), (node) => node.location);
}
