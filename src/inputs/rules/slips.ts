// Slips in the inputs as they were typed, and in what they come to.
import { existsSync, statSync } from 'node:fs';
import { futileConditions } from '../../checks/condition.ts';
import { readStart } from '../files.ts';
import { declaredType, isUntyped } from '../headers.ts';
import type { Settings } from '../settings.ts';
import type { InputName, Inputs } from '../table.ts';
import { KiB } from '../../base/limits.ts';
import { cut, type NameScope, type Placeholder, rootOf } from '../../base/templates/placeholder.ts';
import type { Problems } from '../../base/syntax/problems.ts';
import { decodeSavedText } from '../../base/text/decode.ts';
import { jsonErrorPlace, parseJson } from '../../base/text/json.ts';
import type { InputSource } from '../declare.ts';
import { BODIES } from '../core.ts';
import { disguised } from '../../base/templates/disguise.ts';

interface Slip {
  readonly inputs: readonly InputName[];
  readonly sign: RegExp;
  /** What else must hold, if the sign is not enough. */
  readonly when?: (text: string, source: InputSource) => boolean;
  readonly problem: string;
}

const PATHS = ['dest', 'extract', 'cacheDir', 'junit'] as const;
/** One with a default needs no var. */
const PLACEHOLDER = /\{\{ *[a-z_][\w.-]* *(\}\}|(?![^{}]{0,500}\| *default )\|)/i;

const SLIPS: readonly Slip[] = [
  {
    inputs: ['params', 'query'],
    // A value that is a URL may have a query of its own.
    sign: /^[ \t]*(- )?[\w.[\]-]+=[^&?\s]*&[\w.[\]-]+=/m,
    problem:
      'name=value&name=value on one line would be sent as one field; give each its own line, or if it is one value, write name: value',
  },
  {
    inputs: PATHS,
    sign: /^\s*(true|false|yes|no)\s*$/i,
    problem: 'takes a path and is no switch; give one, or for that very name, put ./ before it',
  },
  {
    inputs: PATHS,
    // Not the $ of `Outer$Inner.class` or `$Recycle.Bin`, nor the % of `%C3%A9`.
    sign: /(?<![a-zA-Z\d])\$([A-Z][A-Z_\d]+\b|env:)|\$\{\w+\}|\$\(\w|%[A-Z][A-Z_]{2,}%/,
    problem:
      'holds a shell variable, which nothing expands here; use ${{ env.NAME }}, or ~ for the home folder, or for that very name, pass it in `vars`',
  },
  {
    inputs: ['url'],
    // What comes before an @ is a login. Lambda has $LATEST, and message brokers have $SYS.
    sign: /^([^?#\n]*@)?(?![^@\n]*@)[^?#\n]*\/[\w.-]*\$(\{\w+\}|(?!LATEST\b|SYS\b)[A-Z][A-Z_\d]{2,}\b)/m,
    problem:
      'holds a shell variable, which nothing expands here; use ${{ env.NAME }}, or to send the sign itself, write %24',
  },
  {
    inputs: ['body'],
    sign: /^@/,
    when: (text, source) => !source('bodyFile') && existsSync(text.slice(1).trimEnd()),
    problem:
      'names a file after "@", and would send just that name; send the file with `uploadFile`, or to send this very text, pass it in `vars`',
  },
  {
    inputs: ['url', 'query'],
    sign: /(?<!\{)\{ *(filename|path) *\}/i,
    when: (_, source) => source('uploadFile') !== '',
    problem: 'a placeholder has two braces, as in {{filename}}; to send one, write %7B in `url`',
  },
];

/** In a step without `vars`, braces are text. No server or disk means them in these. */
const UNFILLED: readonly Slip[] = [
  {
    inputs: ['token', 'signingKey', 'dest', 'extract'],
    sign: PLACEHOLDER,
    problem:
      'holds {{…}}, and the step has no `vars` to fill it; declare it there, or start an expression of the workflow with $',
  },
  {
    inputs: ['url'],
    sign: new RegExp(`^[^?#\\n]*${PLACEHOLDER.source}`, 'im'),
    problem:
      'holds {{…}}, and the step has no `vars` to fill it; declare it there, start an expression of the workflow with $, or to send a brace, write %7B',
  },
];

/** These may carry a template that is for the server. */
const MAY_HOLD_TEMPLATE = ['url', 'params', 'query', 'headers', 'body', 'expect', 'abortIf'];

/** What a placeholder brings is never a slip. `fills` says whether the step has names for its placeholders. */
export function checkText(typed: InputSource, fills: boolean, problems: Problems): void {
  const source: InputSource = (name) =>
    typed('uploadFile')
      ? typed(name).replace(/\{\{ *(filename|path) *(\}\}|\|)/gi, '_')
      : typed(name);
  const check = (slips: readonly Slip[], textOf: InputSource): void => {
    for (const { inputs, sign, when = () => true, problem } of slips)
      for (const input of inputs)
        if (sign.test(textOf(input)) && when(textOf(input), source)) problems.add(input, problem);
  };
  check(SLIPS, (name) => disguised(typed(name)));
  if (!fills) check(UNFILLED, source);

  const holder = fills ? '' : MAY_HOLD_TEMPLATE.find((input) => PLACEHOLDER.test(source(input)));
  if (holder)
    problems.warn(
      'braces',
      `\`${holder}\` holds {{…}}, which stays as it is, since the step has no \`vars\`. To fill it in, declare it there; an expression of the workflow starts with $.`,
    );
}

/** An object or a list, however broken. Not `[1] Build passed`, nor GraphQL's `{ viewer { id } }`. */
const STARTS_AS_JSON = /^\s*(\[\s*["']|(\[\s*)?\{\s*(["']|\w+\s*:\s*["'\d]))/;

/** One document, or one a line, as bulk APIs take them. */
function isJson(body: string): boolean {
  const parses = (text: string): boolean => !text.trim() || parseJson(text) !== undefined;
  return parses(body) || body.split('\n').every(parses);
}

function isBrokenJson(body: string, type: string | undefined): boolean {
  if (type) return /[/+]json\s*(;|$)/i.test(type) && !isJson(body);
  // A template for the server need not parse yet.
  const isTemplate = () => /\{\{[^{}"]*\}\}|\{%/.test(body.replace(/"[^"\n]*"/g, ''));
  return STARTS_AS_JSON.test(body) && !isTemplate() && !isJson(body);
}

/** Base64 ends in = too, but has no value after it. */
function fieldsIn(text: string): number {
  const fields = text.trim().split('&');
  const isForm = /^[^=]+=[^=]/.test(text) && fields.every((one) => /^[\w.[\]%-]+=\S*$/.test(one));
  return isForm ? fields.length : 0;
}

function checkBody(settings: Settings, problems: Problems): void {
  const { body } = settings;
  if (body === undefined) return;
  const type = declaredType(settings);
  if (isBrokenJson(body, type))
    problems.add(
      'body',
      `is not valid JSON at ${jsonErrorPlace(body)}; put values into JSON with \`vars\`, or to send it as it is, say in \`expectStatus\` what the answer must be`,
    );
  if (/urlencoded/i.test(type ?? '') && /^\s*\{\s*"/.test(body))
    problems.warn(
      'bodyType',
      `\`body\` is JSON, but its type says that it is a form. For a form use \`params\`; for JSON, set \`contentType\` to application/json.`,
    );
  const fields = type || isUntyped(settings) ? 0 : fieldsIn(body);
  if (fields > 1)
    problems.add(
      'body',
      'is a form, and as text/plain the server would see no fields; give them in `params` with `method` POST, or set `contentType`',
    );
  else if (fields === 1)
    problems.warn(
      'bodyType',
      `\`body\` looks like a form's field, but is sent as text/plain. For a form, use \`params\` with \`method\` POST; for text, set \`contentType\`.`,
    );
}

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

function checkUploads({ uploadFile, files = [] }: Settings, scope: NameScope, problems: Problems) {
  // A step without vars has nothing that the file could mean.
  if (!scope.cure?.('name')) return;
  const [input, cure] = uploadFile ? ['uploadFile', 'body'] : ['files', 'params'];
  const isOurs = (one: string | Placeholder): one is Placeholder => {
    const root = typeof one === 'string' || one.literal ? undefined : rootOf(one, scope);
    return root !== undefined && (root.isFound ?? !root.keepsSlashes);
  };
  for (const { path } of uploadFile ? [uploadFile] : files) {
    const placeholder = cut(openingOf(path)).find(isOurs);
    if (!placeholder) continue;
    problems.warn(
      'braces',
      `A file in \`${input}\` holds ${placeholder.label}, which stays as it is, since files are sent unchanged. To fill it in, put the text in \`${cure}\`.`,
    );
    return;
  }
}

/** Many services take a key or a token in the query, and next to none a password. */
function checkLogin({ method, params = [] }: Settings, problems: Problems): void {
  const isPassword = /(passw(or)?d|pwd|^pass|passphrase|client.?secret)\]?$/i;
  if (method === 'GET' && params.some(([name]) => isPassword.test(name)))
    problems.add(
      'params',
      'has a password, which would go in the URL, where servers log it; for a form set `method` to POST, or if it is meant so, to GET',
    );
}

/** An unset variable leaves no trace in `body`, and in `url` only two slashes. */
function checkUnset(settings: Settings, given: Inputs['given'], problems: Problems): void {
  const { method, url, signingKey, contentType = '' } = settings;
  const lacksBody = ![...BODIES, 'params' as const].some((name) => given.has(name));
  if (lacksBody && signingKey && contentType && !given.has('method') && !given.has('requests'))
    problems.add(
      'body',
      'is empty, so a GET would be signed; is a variable unset? If that is meant, set `method`',
    );
  if (lacksBody && method === 'PUT' && /json/i.test(contentType))
    problems.add(
      'body',
      'is empty, so nothing would be stored as JSON; is a variable unset? If that is meant, leave `contentType` out',
    );
  if (/^(PUT|PATCH|DELETE)$/.test(method) && url.some(({ pathname }) => /[^:]\/\//.test(pathname)))
    problems.add(
      'url',
      'has an empty part between two slashes; is a variable unset? If it is meant, say in `expectStatus` what the answer must be',
    );
}

export function checkRequest(
  settings: Settings,
  given: Inputs['given'],
  scope: NameScope,
  problems: Problems,
): void {
  if (settings.asCurl) return;
  if (!given.has('method')) checkLogin(settings, problems);
  // A step that says what the answer must be may send a wrong body on purpose.
  if (!given.has('expect') && !given.has('expectStatus')) {
    checkBody(settings, problems);
    checkUnset(settings, given, problems);
  }
  for (const [input, problem] of futileConditions(settings)) problems.add(input, problem);
  checkUploads(settings, scope, problems);
}
