import { expect, test } from 'vitest';
import { checkFit } from '../../src/conditions/fit.ts';
import { parseSchema } from '../../src/inputs/schema.ts';
import { Log } from '../../src/log/log.ts';
import { AS_TYPED } from '../../src/syntax/fill.ts';
import { at, write } from '../support/index.js';

/** What is logged when two bodies are held against the schema. */
async function warningsOf(content) {
  const schema = await parseSchema(at(write('a.json', JSON.stringify(content))), AS_TYPED);
  const warnings = [];
  const log = new Log({ warning: (text) => warnings.push(text), mask() {} });
  for (const text of ['{}', '[]']) checkFit(schema, { body: { text } }, { body: 'open' }, log);
  return warnings;
}

test.each([
  ['requierd', 'required'],
  ['Required', 'required'],
  ['additionalProperty', 'additionalProperties'],
  ['min_length', 'minLength'],
  ['maxItem', 'maxItems'],
  ['tpye', 'type'],
  ['ref', '$ref'],
])('%s gets one warning, which names %s and the place', async (typed, meant) => {
  expect(await warningsOf({ properties: { id: { minimum: 1, [typed]: 1 } } })).toEqual([
    expect.stringContaining(
      `a.json#/properties/id, "${typed}" is no keyword and checks nothing; did you mean "${meant}"?`,
    ),
  ]);
});

test("other keys, the names of fields and a schema's data get none", async () => {
  const data = { requierd: true };
  const others = { id: 1, name: 1, note: 1, version: 1, enumNames: 1, 'x-type': 1, nullable: true };
  expect(await warningsOf({ ...others, properties: data, default: data, enum: [data] })).toEqual(
    [],
  );
});
