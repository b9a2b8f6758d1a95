// A validator ignores what it does not know, so nearly anything would do as a schema that passes every body.
import { type Browser, value } from '@hyperjump/browser';
import {
  compile,
  type CompiledSchema,
  getKeywordId,
  getSchema,
  type SchemaDocument,
} from '@hyperjump/json-schema/experimental';
import { Reference } from '@hyperjump/browser/jref';
import { Memo } from '../../base/memo.ts';
import { Invalid } from '../../base/syntax/problems.ts';
import { lettersOf } from '../../base/text/format.ts';
import type { Json } from '../../base/text/json.ts';
import { BY_NAME, isOpenApi, membersOf } from './dialects.ts';
import { misfitsOf } from './misfits.ts';
import { distance } from 'fastest-levenshtein';

const ANNOTATION =
  /^(title|description|default|examples?|deprecated|(read|write)Only|nullable|discriminator|xml|externalDocs|\$comment|\$defs|definitions|x-.*)$/;
/** In an OpenAPI file, the way to the outermost schema. */
const OPENAPI_SCHEMA = /^\/components\/schemas\/[^/]+|^\/x-[^/]+\/.*|^.*?\/(itemS|s)chema(?=\/|$)/;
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

/** The part of a schema that has a say in a verdict. A slip in the rest is no reason to refuse it. */
function essenceOf(schema: Json, document: SchemaDocument): Json {
  if (schema instanceof Reference) return {};
  if (Array.isArray(schema)) return schema.map((item) => essenceOf(item, document));
  const members = membersOf(schema);
  if (!members) return schema;
  const kept = Object.entries(members).flatMap(([key, member]): [string, Json][] => {
    if (!isKnown(key, document) || ANNOTATION.test(key) || key === '$ref') return [];
    if ((key === 'required' || key === 'enum') && Array.isArray(member))
      return member.length > 0 ? [[key, [...new Set(member)]]] : [];
    const byName = (BY_NAME.test(key) || key === 'dependentRequired') && membersOf(member);
    if (!byName) return [[key, essenceOf(member, document)]];
    const named = Object.entries(byName).map(
      ([name, one]) => [name, essenceOf(one, document)] as const,
    );
    return [[key, Object.fromEntries(named)]];
  });
  return Object.fromEntries(kept);
}

/** Refuses what a pointer or a `$ref` leads to, if it is no schema or breaks its draft's rules. */
export async function checkTarget(
  schema: Browser<SchemaDocument>,
  name: string,
  isRoot = false,
): Promise<void> {
  const cause = whyNoSchema(schema, name, isRoot);
  if (cause) throw new Invalid(cause);
  const { dialectId } = schema.document;
  const meta = await metaSchemas.get(dialectId, async () => compile(await getSchema(dialectId)));
  const misfits = misfitsOf(meta, essenceOf(value<Json>(schema), schema.document));
  if (!misfits) return;
  const [first = ''] = misfits.map(
    ({ location, demand }) => `${location.join('/') || 'it'} ${demand}`,
  );
  throw new Invalid(`${name} is not a valid schema by ${dialectId}: ${first}`);
}

/** Those that check something, but for `if` and `not`, which are too short to tell a slip from another word. */
const KEYWORDS = `$ref type enum const required properties additionalProperties patternProperties
  propertyNames minProperties maxProperties unevaluatedProperties dependencies dependentRequired
  dependentSchemas items prefixItems additionalItems unevaluatedItems uniqueItems minItems maxItems
  contains minContains maxContains minLength maxLength pattern minimum maximum exclusiveMinimum
  exclusiveMaximum multipleOf allOf anyOf oneOf then else`.split(/\s+/);

const plain = (word: string): string => word.toLowerCase().replace(/^\$|(?!^)[\s_-]/g, '');

/** The keyword that an unknown key is close to, among those that `isKnown` to its draft. */
export function keywordMeantBy(
  key: string,
  isKnown: (keyword: string) => boolean,
): string | undefined {
  const typed = plain(key);
  const close = KEYWORDS.filter(isKnown).flatMap((keyword) => {
    // Other programs have words such as `href`, `_type`, `$type` and `requiredIf`.
    const isLonger = key.startsWith(keyword) && /^[A-Z_]/.test(key.slice(keyword.length));
    if (isLonger || key === `$${keyword}` || typed[0] !== plain(keyword)[0]) return [];
    const slips = distance(typed, plain(keyword));
    // Two letters that changed places count as two slips.
    const isLenient = keyword.length > 7 || lettersOf(typed) === lettersOf(plain(keyword));
    return slips <= (keyword.length > 14 ? 3 : isLenient ? 2 : 1) ? { keyword, slips } : [];
  });
  return close.sort((one, other) => one.slips - other.slips)[0]?.keyword;
}

/** Refuses a key that was meant to check, and that the draft would ignore. Any other may be for another program. */
export function checkKeywords(schema: Browser<SchemaDocument>, name: string): void {
  const members = membersOf(value(schema)) ?? {};
  const isOfDraft = (key: string): boolean => isKnown(key, schema.document);
  const keys = Object.keys(members).filter((key) => !ANNOTATION.test(key));
  const isBareObject = members.type === 'object' && keys.filter(isOfDraft).length === 1;
  for (const key of keys.filter((one) => !isOfDraft(one))) {
    if (KEYWORDS.includes(key) || /^(if|\$(dynamic|recursive)Ref)$/.test(key)) {
      throw new Invalid(
        `${name} has "${key}", which ${schema.document.dialectId} would ignore; name its draft in $schema, or write x-${key} to leave it unchecked`,
      );
    }
    const meant = keywordMeantBy(key, (keyword) => isOfDraft(keyword) && !(keyword in members));
    const isField = isBareObject && typeof membersOf(members[key])?.type === 'string';
    if (!meant && !isField) continue;
    throw new Invalid(
      `in ${name}, "${key}" is no keyword and checks nothing; ${meant ? `write "${meant}"` : 'put it under "properties"'}, or write x-${key} to leave it unchecked`,
    );
  }
}
