// The JSON Schema of a `tools` file, for editors. It checks shapes; the action checks values.
import { INSTALL_INPUTS } from '../src/install/table.ts';
import { MOST_TOOLS, takesItems, TOOL_NAME } from '../src/install/toolchain/parse.ts';
import { anyCase, ref, SHAPES } from './requests-schema.js';

export function toolsSchema(notice, describe) {
  const inputs = Object.entries(INSTALL_INPUTS).filter(
    ([name, input]) => !input.wholeStep && name !== 'dest',
  );
  const { single, pairs, pairValue } = SHAPES;
  const tool = {
    type: ['string', 'object'],
    description: 'owner/repo@version, a URL, or the inputs of one install.',
    minLength: 1,
    properties: Object.fromEntries(
      inputs.map(([name, input]) => [name, { description: describe(input) }]),
    ),
    patternProperties: {
      ...Object.fromEntries(
        inputs.map(([name, input]) => [anyCase(name), ref(takesItems(input) ? 'pairs' : 'single')]),
      ),
      '^<<$': { type: ['object', 'array'] },
    },
    additionalProperties: false,
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    $comment: notice,
    title: 'http-tasks tools',
    type: 'object',
    minProperties: 1,
    maxProperties: MOST_TOOLS,
    propertyNames: { pattern: TOOL_NAME.source },
    additionalProperties: tool,
    definitions: { single, pairs, pairValue },
  };
}
