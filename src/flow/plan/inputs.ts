// Reads each input of a request by itself. How they go together is for `settle`.
import {
  defaultsOf,
  type InputSource,
  parseTemplates,
  render,
  templateOf,
  type Templates,
} from '../../inputs/declare.ts';
import { type InputName, INPUTS, type Values } from '../../inputs/table.ts';
import { textOf, type Typed } from '../../base/syntax/collections.ts';
import { Invalid, Problems } from '../../base/syntax/problems.ts';
import type { NameScope } from '../../base/templates/placeholder.ts';
import { readTextFile } from '../../inputs/files.ts';
import type { TypedEntry } from '../yaml/read.ts';
import { inPath } from '../../base/templates/places.ts';
import { Reader } from '../../base/templates/template.ts';
import { extname } from 'node:path';
import { keyPairProblem } from '../../inputs/pem.ts';
import { BODIES } from '../../inputs/core.ts';

export type InputTemplates = Templates<typeof INPUTS>;

/** Some of the inputs of a request. One that is wrong or pending is `given`, and has no value. */
export interface OwnInputs {
  readonly values: Partial<Values>;
  readonly given: ReadonlySet<InputName>;
}

let defaults: Promise<Values> | undefined;
export const defaultValues = (): Promise<Values> => (defaults ??= defaultsOf(INPUTS));

/** The client's key may stand in the same text as its certificate. */
export async function parseOwn(
  source: (name: string) => Typed,
  problems: Problems,
  names?: readonly InputName[],
): Promise<InputTemplates> {
  const templates = await parseTemplates(INPUTS, source, problems, names);
  const certificate = templates.get('clientCert');
  if (!certificate || templates.get('clientKey')) return templates;
  const key = await templateOf(INPUTS.clientKey.kind, textOf(source('clientCert')).trim());
  const renderKey: typeof key.render = (scope) => {
    try {
      void certificate.render(scope);
    } catch {
      return undefined;
    }
    try {
      return key.render(scope);
    } catch {
      throw new Invalid('is empty, and `clientCert` holds no key; is the secret set?');
    }
  };
  return new Map(templates).set('clientKey', { ...key, render: renderKey });
}

export function givenIn(templates: InputTemplates): Set<InputName> {
  return new Set([...templates].flatMap(([name, template]) => (template ? name : [])));
}

/** To open a key takes long, and many requests have the same. */
let checkedPair = '';

export async function renderOwn(
  templates: InputTemplates,
  scope: NameScope,
  problems: Problems,
): Promise<Partial<Values>> {
  const values = await render<typeof INPUTS>(templates, scope, problems);
  const { clientCert, clientKey, clientKeyPassword } = values;
  const lacksPassword = clientKeyPassword === undefined && templates.get('clientKeyPassword');
  const pair = [clientCert, clientKey, clientKeyPassword].join();
  if (!clientCert || !clientKey || lacksPassword || pair === checkedPair) return values;
  const problem = keyPairProblem(clientCert, clientKey, clientKeyPassword);
  if (problem) problems.add(...problem);
  else checkedPair = pair;
  return values;
}

function bodyIn(source: InputSource, vars: NameScope, problems: Problems): string {
  const read = (): string => {
    const rival = BODIES.find((name) => source(name).trim());
    if (rival) throw new Invalid(`cannot be sent with \`${rival}\`; a request has one body`);
    if (/^(\[\s*)?\{\s*"|^<|\n/.test(source('bodyFile').trim()))
      throw new Invalid('expected the path of a file; give the text itself in `body`');
    const cure = (name: string): string =>
      `only \`vars\` can stand in this path${name === 'item' ? '; to send a file for each item, use `uploadFile`' : ''}`;
    const scope = vars.cure ? { ...vars, cure } : vars;
    const path = inPath(new Reader().piece(source('bodyFile').trim())(scope));
    const text = readTextFile(path);
    if (!text) throw new Invalid(`${path} is empty`);
    return text;
  };
  return problems.noting('bodyFile', read) ?? '';
}

/** The text of `bodyFile` becomes `body` before any input is parsed. Throws an `input` error. */
export function withBodyFile(source: InputSource, vars: NameScope): InputSource {
  if (!source('bodyFile').trim()) return source;
  const problems = new Problems();
  const body = bodyIn(source, vars, problems);
  problems.throwIfAny();
  return (name) => (name === 'body' ? body : source(name));
}

/** The same for an entry, where an empty `bodyFile` clears the step's. */
export function entryWithBodyFile(
  entry: TypedEntry,
  vars: NameScope,
  problems: Problems,
): TypedEntry {
  const inputs = new Map(entry.inputs);
  const file = inputs.get('bodyFile');
  const isCleared = !file || !textOf(file.typed).trim();
  if (!file || (isCleared && inputs.has('body'))) return entry;
  const source = (name: string): string => textOf(inputs.get(name as InputName)?.typed ?? '');
  const body = isCleared ? '' : bodyIn(source, vars, problems);
  return { ...entry, inputs: inputs.set('body', { ...file, typed: body }) };
}

/** The text formats that a body with placeholders comes in. Any other is typed by its content. */
const TEXT_TYPES = new Map([
  ['.json', 'application/json'],
  ['.xml', 'application/xml'],
  ['.yaml', 'application/yaml'],
  ['.yml', 'application/yaml'],
  ['.toml', 'application/toml'],
  ['.graphql', 'application/graphql'],
  ['.html', 'text/html; charset=utf-8'],
  ['.htm', 'text/html; charset=utf-8'],
  ['.md', 'text/markdown; charset=utf-8'],
  ['.csv', 'text/csv; charset=utf-8'],
  ['.txt', 'text/plain; charset=utf-8'],
]);

export function textTypeOf(path: string): string | undefined {
  return TEXT_TYPES.get(extname(path).toLowerCase());
}
