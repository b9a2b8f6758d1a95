// Warnings about what a request's inputs come to, seen before it is sent.
import { existsSync, statSync } from 'node:fs';
import { futileConditions } from '../conditions/warnings.ts';
import type { InputSource } from '../inputs/declare.ts';
import { readStart } from '../inputs/files.ts';
import { declaredType, isUntyped } from '../inputs/headers.ts';
import type { Settings } from '../inputs/settings.ts';
import type { Inputs } from '../inputs/table.ts';
import { KiB } from '../limits.ts';
import { type Rule, warningsBy } from '../log/warnings.ts';
import type { Fill } from '../syntax/fill.ts';
import { decodeSavedText } from '../text/decode.ts';
import { jsonErrorPlace, parseJson } from '../text/json.ts';
import { warningsInText } from './typed-text.ts';

interface TypedBody {
  readonly body: string;
  readonly type: string | undefined;
  readonly settings: Settings;
}

const fileAfterAtSign: Rule<TypedBody> = ({ body }) =>
  body.startsWith('@') && existsSync(body.slice(1))
    ? '`body` is sent as it is, "@" included. To send the file, use `uploadFile`.'
    : undefined;

const jsonTypedAsForm: Rule<TypedBody> = ({ body, type = '' }) =>
  /urlencoded/i.test(type) && /^\s*\{\s*"/.test(body)
    ? '`body` is JSON, but its type says that it is a form. For a form use `params`; for JSON, set `contentType` to application/json.'
    : undefined;

const brokenJson: Rule<TypedBody> = ({ body, type }) => {
  const meantAsJson = type ? /[/+]json\s*(;|$)/i.test(type) : /^\s*(\{|\[\s*["{[\d])/.test(body);
  return meantAsJson && parseJson(body) === undefined
    ? `\`body\` is not valid JSON at ${jsonErrorPlace(body)}; it is sent as it is. To put a value into JSON safely, use \`vars\`.`
    : undefined;
};

const isField = (text: string): boolean => /^[\w.[\]%-]+=\S*$/.test(text);

/** Base64 ends in = too, but has no value after it. */
const formWithoutType: Rule<TypedBody> = ({ body, type, settings }) => {
  const text = body.trim();
  return /^[^=]+=[^=]/.test(text) && !type && !isUntyped(settings) && text.split('&').every(isField)
    ? '`body` looks like a form, but is sent as text/plain, so the server may see no fields. Give them in `params` with `method` POST, or set `contentType`.'
    : undefined;
};

const RULES = [fileAfterAtSign, jsonTypedAsForm, brokenJson, formWithoutType];

const SEARCHED_BYTES = 1024 * KiB;

/** The start of a text file. A pipe is left alone, since what is read from it is gone. */
function openingOf(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return '';
    const bytes = readStart(path, Buffer.alloc(Math.min(stats.size, SEARCHED_BYTES)));
    return decodeSavedText(bytes) ?? '';
  } catch {
    // Sending the file reports what is wrong with it.
    return '';
  }
}

function warningsInUploads({ uploadFile, files = [] }: Settings, fill: Fill): string[] {
  const [input, cure] = uploadFile ? ['uploadFile', 'body'] : ['files', 'params'];
  for (const { path } of uploadFile ? [uploadFile] : files) {
    const placeholder = fill.placeholderIn(() => openingOf(path));
    if (placeholder)
      return [
        `A file in \`${input}\` holds ${placeholder}, which stays as it is, since files are sent unchanged. To fill it in, put the text in \`${cure}\`.`,
      ];
  }
  return [];
}

/** Many services take a key or a token in the query, and next to none a password. */
const loginInQuery = (
  { method, params = [] }: Settings,
  given: Inputs['given'],
): string | undefined =>
  method === 'GET' &&
  !given.has('method') &&
  params.some(([name]) => /(passw(or)?d|pwd|^pass|client.?secret)\]?$/i.test(name))
    ? '`params` has a password, and without `method` it goes in the URL of a GET, which servers log. For a form, set `method` to POST.'
    : undefined;

export function warningsInRequest(
  settings: Settings,
  given: Inputs['given'],
  source: InputSource,
  fill: Fill,
): string[] {
  const { body } = settings;
  return [
    body === undefined ? [] : warningsBy(RULES, { body, type: declaredType(settings), settings }),
    warningsInUploads(settings, fill),
    warningsInText(source, given),
    loginInQuery(settings, given) ?? [],
    futileConditions(settings),
  ].flat();
}
