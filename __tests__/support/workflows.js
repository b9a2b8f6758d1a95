import { readFileSync } from 'node:fs';
import { registerHooks } from 'node:module';
import { join } from 'node:path';
import { root } from '../../scripts/step.js';

// The parser imports its schemas without the attribute that Node asks of JSON.
const hooks = registerHooks({
  load: (url, context, next) =>
    next(url, url.endsWith('.json') ? { ...context, importAttributes: { type: 'json' } } : context),
});
const { NoOperationTraceWriter, parseWorkflow } = await import('@actions/workflow-parser');
const { parseAction } = await import('@actions/workflow-parser/actions/action-parser');
hooks.deregister();

export const projectFile = (path) => readFileSync(join(root, path), 'utf8');

const errorsBy = (parse) => (content) =>
  parse({ name: 'file.yml', content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

/** What GitHub's own parser finds wrong with a workflow, and with an action.yml. */
export const workflowErrors = errorsBy(parseWorkflow);
export const actionErrors = errorsBy(parseAction);
