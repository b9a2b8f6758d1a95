// Slips in `body`, with its placeholders filled in.
import { existsSync } from 'node:fs';
import { declaredType, isUntyped } from '../inputs/headers.ts';
import type { Settings } from '../inputs/settings.ts';
import { jsonErrorPlace, parseJson } from '../text/json.ts';
import { type Rule, slipsBy } from '../log/warnings.ts';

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

export function slipsInBody(settings: Settings): string[] {
  const { body } = settings;
  return body === undefined ? [] : slipsBy(RULES, { body, type: declaredType(settings), settings });
}
