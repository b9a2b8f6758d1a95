// Makes a check of a file and a pointer. All reading happens here, before anything is sent.
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Browser, RetrievalError, value } from '@hyperjump/browser';
import { hasSchema, setShouldValidateSchema } from '@hyperjump/json-schema/draft-2020-12';
import {
  canonicalUri,
  compile,
  type CompiledSchema,
  getSchema,
  type SchemaDocument,
} from '@hyperjump/json-schema/experimental';
import type { Schema } from '../conditions/condition.ts';
import { messageOf, TaskError } from '../errors.ts';
import { Memo } from '../memo.ts';
import { Invalid } from '../syntax/problems.ts';
import { Documents, type TextReader } from './documents.ts';
import './keywords.ts';
import { misfitsOf } from './misfits.ts';
import { escapeReference } from './read.ts';
import { checkKeywords, checkTarget, misspeltKeywords } from './soundness.ts';

// The library would check whole files, and so none of the schemas in an OpenAPI file.
setShouldValidateSchema(false);

function nameOf(uri: string): string {
  const [base = '', pointer] = uri.split('#');
  const file = base.startsWith('file:') ? relative('.', fileURLToPath(base)) : base;
  return pointer ? `${file}#${decodeURI(pointer)}` : file;
}

function keywordsOf({
  ast,
}: CompiledSchema): Map<string, readonly (readonly [string, string, unknown])[]> {
  const urls = Object.keys(ast).filter((key) => key.includes('#'));
  return new Map(urls.map((url) => [url, typeof ast[url] === 'object' ? ast[url] : []]));
}

/** Gives the warnings. */
async function checkParts(
  compiled: CompiledSchema,
  root: Browser<SchemaDocument>,
): Promise<string[]> {
  const warnings: string[] = [];
  const parts = keywordsOf(compiled);
  const known = [...parts.values()].flat().filter(([id]) => !id.includes('/keyword/unknown'));
  const holders = new Set(known.map(([, url]) => url));
  for (const url of parts.keys()) {
    if (hasSchema(url.replace(/#.*/, ''))) continue;
    const part = await getSchema(url, root);
    const isNested = holders.has(url) || holders.has(url.slice(0, url.lastIndexOf('/')));
    if (!isNested && url !== compiled.schemaUri) await checkTarget(part, nameOf(url));
    checkKeywords(part, nameOf(url));
    warnings.push(...misspeltKeywords(part, nameOf(url)));
  }
  return warnings;
}

function refusal(error: unknown, name: string): unknown {
  const cause = error instanceof RetrievalError ? error.cause : error;
  if (cause instanceof Invalid || cause instanceof TaskError) return cause;
  if (cause instanceof RangeError)
    return new Invalid(`${name} has a $ref that leads back to itself without end`);
  const message = messageOf(error).replace(/^No schema found at/, 'a $ref leads to no schema at');
  return new Invalid(`${name} cannot be checked: ${message.replace(/file:[^']+/g, nameOf)}`);
}

async function compileAt(
  uri: string,
  name: string,
): Promise<{ compiled: CompiledSchema; warnings: string[] }> {
  const root = await getSchema(uri);
  if (value(root) === undefined)
    throw new Invalid(`there is nothing at ${nameOf(canonicalUri(root))}`);
  await checkTarget(root, name, true);
  const compiled = await compile(root);
  const warnings = await checkParts(compiled, root);
  // This throws for a schema that refers to itself in a circle.
  misfitsOf(compiled, null);
  return { compiled, warnings };
}

async function load(uri: string, readText: TextReader): Promise<Schema> {
  const name = nameOf(uri);
  const { compiled, warnings } = await new Documents(readText)
    .serve(() => compileAt(uri, name))
    .catch((error: unknown) => {
      throw refusal(error, name);
    });
  const keywords = [...keywordsOf(compiled).values()].flat();
  const hasFormats = keywords.some(([id]) => id.endsWith('/format'));
  const properties = keywords.flatMap(([id, , operand]) =>
    id.endsWith('/properties') ? Object.keys(operand as object) : [],
  );
  return {
    name,
    warnings,
    propertyNames: new Set(properties),
    misfits: (body) => misfitsOf(compiled, body),
    formatMisfits: (body) => (hasFormats ? misfitsOf(compiled, body, true) : undefined),
  };
}

const loaded = new Memo<string, Promise<Schema>>();

export function loadSchema(path: string, pointer: string, readText: TextReader): Promise<Schema> {
  const uri = `${pathToFileURL(path).href}#${escapeReference(pointer)}`;
  return loaded.get(uri, () => load(uri, readText));
}
