// A validator ignores what it does not know, so nearly anything would do as a schema that passes every body.
import { type Browser, value } from '@hyperjump/browser';
import {
  compile,
  type CompiledSchema,
  getKeywordId,
  getSchema,
  type SchemaDocument,
} from '@hyperjump/json-schema/experimental';
import { Memo } from '../memo.ts';
import { Invalid } from '../syntax/problems.ts';
import type { Json } from '../text/json.ts';
import { isOpenApi, membersOf } from './dialects.ts';
import { misfitsOf } from './misfits.ts';
import { keywordMeantBy } from './misspellings.ts';

/** Keywords that check something in some drafts, and mean nothing in others. */
const OF_SOME_DRAFTS =
  /^(dependencies|dependent(Required|Schemas)|prefixItems|unevaluated(Items|Properties)|(min|max)Contains|\$(dynamic|recursive)Ref)$/;
const ANNOTATION =
  /^(title|description|default|examples?|deprecated|(read|write)Only|nullable|discriminator|xml|externalDocs|\$comment|\$defs|definitions|x-.*)$/;
/** In an OpenAPI file, the way to the outermost schema. */
const OPENAPI_SCHEMA = /^\/components\/schemas\/[^/]+|^\/x-[^/]+\/.*|^.*?\/schema(?=\/|$)/;
const SCHEMAS_BY_NAME =
  /\/(properties|patternProperties|dependentSchemas|\$defs|definitions)(\/[^/]*)?/g;

const metaSchemas = new Memo<string, Promise<CompiledSchema>>();

function isKnown(keyword: string, { dialectId }: SchemaDocument): boolean {
  const id: unknown = getKeywordId(keyword, dialectId);
  return typeof id === 'string' && !id.includes('/keyword/unknown');
}

/** Why what a pointer or a `$ref` leads to is not meant as a schema. */
function whyNoSchema(
  schema: Browser<SchemaDocument>,
  name: string,
  isRoot: boolean,
): string | undefined {
  const { document, cursor } = schema;
  const isApi = isOpenApi(document.root);
  const example = 'as in #/components/schemas/Order';
  if (isApi && !cursor)
    return `${name} is a whole OpenAPI file; point to one schema in it, ${example}`;
  if (isApi && !OPENAPI_SCHEMA.test(cursor))
    return `${name} is no schema; point to one, ${example}, or to the "schema" of a response`;
  const steps = [
    ...(isApi ? cursor.replace(OPENAPI_SCHEMA, '') : cursor).matchAll(SCHEMAS_BY_NAME),
  ];
  if (steps.some(([, , member]) => member === undefined))
    return `${name} holds schemas by name; point to one of them`;
  const keys = Object.keys(membersOf(value(schema)) ?? {});
  const others = keys.filter((key) => !ANNOTATION.test(key));
  if (others.length > 0 && !others.some((key) => isKnown(key, document)))
    return `${name} is no schema, since "${others[0] ?? ''}" is no keyword and nothing else in it checks anything`;
  const isLibrary = isRoot && (keys.includes('$defs') || keys.includes('definitions'));
  return isLibrary && others.length === 0
    ? `${name} only holds definitions; point to one, as in #/$defs/Order`
    : undefined;
}

/** Refuses a schema that breaks its draft's rules. */
async function checkSyntax(schema: Browser<SchemaDocument>, name: string): Promise<void> {
  const { dialectId } = schema.document;
  const meta = await metaSchemas.get(dialectId, async () => compile(await getSchema(dialectId)));
  const misfits = misfitsOf(meta, value<Json>(schema));
  if (!misfits) return;
  const causes = misfits
    .slice(0, 1)
    .map(({ location, demand }) => `${location.join('/') || 'it'} ${demand}`);
  throw new Invalid(`${name} is not a valid schema by ${dialectId}: ${causes.join()}`);
}

/** The same for a schema that is reached by a pointer or a `$ref`, and so may be anything. */
export async function checkTarget(
  schema: Browser<SchemaDocument>,
  name: string,
  isRoot = false,
): Promise<void> {
  const cause = whyNoSchema(schema, name, isRoot);
  if (cause) throw new Invalid(cause);
  await checkSyntax(schema, name);
}

/** Refuses a keyword that was meant to check, and that the draft would ignore. */
export function checkKeywords(schema: Browser<SchemaDocument>, name: string): void {
  const keys = Object.keys(membersOf(value(schema)) ?? {});
  const idle = keys.find((key) => OF_SOME_DRAFTS.test(key) && !isKnown(key, schema.document));
  if (!idle) return;
  throw new Invalid(
    `${name} has "${idle}", which ${schema.document.dialectId} would ignore; name its draft in $schema`,
  );
}

/** Warnings, since any other key is allowed, and may be meant for another program. */
export function misspeltKeywords(schema: Browser<SchemaDocument>, name: string): string[] {
  const isOfDraft = (key: string): boolean => isKnown(key, schema.document);
  return Object.keys(membersOf(value(schema)) ?? {})
    .filter((key) => !isOfDraft(key) && !ANNOTATION.test(key))
    .flatMap((key) => {
      const meant = keywordMeantBy(key, isOfDraft);
      return meant
        ? `In ${name}, "${key}" is no keyword and checks nothing; did you mean "${meant}"?`
        : [];
    });
}
