// Finds the fields of a text that look like credentials, whatever its format.
// While a search is within no secret field, it skips ahead to the next landmark.
import { decodePercent } from '../base/text/decode.ts';
import {
  looksSecret,
  passwordsIn,
  namesCredential,
  isPlainPhrase,
  isProse,
} from './credential-signs.ts';
import { isMemberName, nextBracket, parseJson, tokenEnd, tokenStart } from '../base/text/json.ts';
import { cursorOver, Landmarks } from './landmarks.ts';
import { MOST_LAYERS, unescapeOnce } from './secret-index.ts';

/** Such a field names its neighbour: `name="password" value="…"`. */
const LABEL = /^(name|key|(parameter|output)_?key)$/i;
const LABELLED = /^(value|content|string|(parameter|output)_?value)$/i;
const LABEL_TEXT = /^\s*["']?([\w.:/-]{1,100})(?:[\s"',<]|$)/;
/** These lead a server's reason. So does `code`, except in a query, where it is OAuth's. */
const EXPLAINS =
  /^(code|unauthori[sz]ed|unauthenticated)$|(error|exception|failed|failure|denied|reason|message)$/i;
const VALUE = /^\s{0,200}(?:"([^"]{0,200})"|'([^']{0,200})'|([^\r\n]{0,200}))/;
const LONGEST_NAME = 200;
const MOST_REMEMBERED = 1000;

/** A large body repeats a few names very often. */
const answers = new Map<string, boolean>();

function isTelling(whole: string): boolean {
  const name = whole.slice(-LONGEST_NAME);
  let answer = answers.get(name);
  if (answer === undefined) {
    answer = !EXPLAINS.test(name) && namesCredential(name);
    if (answers.size >= MOST_REMEMBERED) answers.clear();
    // A copy, since a slice would keep its whole body in memory.
    answers.set(Buffer.from(name).toString(), answer);
  }
  return answer;
}

/** Tells of the fields of one text, in their order, whose values are secret. */
class FieldNames {
  /** Whether the next value may be secret though its own name does not say so. */
  isAnnounced = false;
  #unlabelled: string | undefined;

  /** `value` need only start with the field's value. */
  holdsSecret(name: string, value = ''): boolean {
    if (this.isAnnounced && LABELLED.test(name)) {
      this.isAnnounced = false;
      return true;
    }
    if (LABELLED.test(name)) this.#unlabelled = value;
    if (value && LABEL.test(name)) this.isAnnounced = isTelling(LABEL_TEXT.exec(value)?.[1] ?? '');
    if (!isTelling(name)) return false;
    const [, double, single = double, bare = single] = VALUE.exec(value) ?? [];
    // With no value on its line, all that is nested under the name counts.
    return !bare?.trim() || looksSecret(name.slice(-LONGEST_NAME), decodePercent(bare.trim()));
  }

  /** The value that stood before its label, if that label has just shown it to be secret. */
  earlierSecret(): string | undefined {
    if (!this.isAnnounced) return undefined;
    const value = this.#unlabelled;
    this.#unlabelled = undefined;
    return value;
  }

  /** A label names nothing outside its own object. */
  endObject(): void {
    this.#unlabelled = undefined;
    this.isAnnounced = false;
  }
}

function unquoted(token: string): string {
  const value = token.startsWith('"') && token.includes('\\') ? parseJson(token) : undefined;
  return typeof value === 'string' ? value : token.replace(/^["']|["']$/g, '');
}

/** The place after the last bracket before `landmark` that ends all that a label can name. */
function lastFreshStart(json: string, from: number, landmark: number): number {
  if (landmark === Infinity) return json.length;
  let start = from;
  let at = nextBracket(json, from, landmark);
  for (; at < landmark; at = nextBracket(json, at + 1, landmark))
    if (json[at] !== '[') start = at + 1;
  return start;
}

/**
 * Finds values at any depth under a telling name. Broken JSON counts too: servers quote that most.
 * Every other string goes to `visitText`, since it may be a document of its own.
 */
function secretsInJson(landmarks: Landmarks, visitText?: (text: string) => void): string[] {
  const json = landmarks.text;
  const nextLandmark = landmarks.all();
  const found: string[] = [];
  const names = new FieldNames();
  let depth = 0;
  /** The depth of the outermost collection that is open and secret. */
  let secretFrom = Infinity;
  let name: string | undefined;
  let isFresh = true;
  for (let end = 0; ;) {
    if (isFresh) end = lastFreshStart(json, end, nextLandmark(end));
    const start = tokenStart(json, end);
    if (start >= json.length) return found;
    end = tokenEnd(json, start);
    const token = json.slice(start, end);
    const isMarked = name !== undefined && names.holdsSecret(name, token);
    const isSecret = isMarked || depth >= secretFrom;
    const earlier = names.earlierSecret();
    if (earlier) found.push(unquoted(earlier));
    name = undefined;
    if (token === '{') names.endObject();
    if ('[{'.includes(token)) {
      depth++;
      if (isSecret) secretFrom = Math.min(secretFrom, depth);
    } else if (']}'.includes(token)) {
      if (--depth < secretFrom) secretFrom = Infinity;
      names.endObject();
    } else if (isMemberName(json, end) && !isMarked) name = unquoted(token);
    else if (!isSecret) {
      if (nextLandmark(start) < end) visitText?.(unquoted(token));
    } else if (!/^(true|false|null)$/.test(token)) found.push(unquoted(token));
    isFresh = secretFrom === Infinity && (token === '{' || token === '}' || token === ']');
  }
}

const NAME = /(?<![\w.-])([\w.-]{1,200})\]?(["']?)[ \t]{0,20}(=>|=(?!=)|:(?![:/]))[ \t]{0,20}/g;
const BARE_VALUE = /(?:(?:bearer|basic|token) )?([^\s&"<>]*)/iy;
const LABEL_REACH = 104;
/** More than a name, its sign and a label can take. */
const PAIR_REACH = 400;

/** A list or an object, up to its closing bracket or the end of its line. */
function bracketedAt(text: string, start: number): string {
  let [end, depth] = [start, 0];
  do {
    const character = text.charAt(end++);
    if (character === '\n') break;
    if ('[{'.includes(character)) depth++;
    else if (']}'.includes(character)) depth--;
  } while (depth > 0 && end < text.length);
  return text.slice(start, end);
}

/** Finds named values within a line: of forms, queries, attributes, logs, and JSON amid other text. */
function secretsInPairs(landmarks: Landmarks): string[] {
  const { text } = landmarks;
  const nextName = landmarks.names();
  const found: string[] = [];
  const names = new FieldNames();
  const pairs = new RegExp(NAME);
  const nextPair = (): RegExpExecArray | null => {
    const from = pairs.lastIndex;
    if (!names.isAnnounced) pairs.lastIndex = Math.max(from, nextName(from) - PAIR_REACH);
    return pairs.exec(text);
  };
  for (let pair; (pair = nextPair());) {
    const [, name = '', nameQuote, sign] = pair;
    const start = pairs.lastIndex;
    const before = text.slice(Math.max(pair.index - 2, 0), pair.index);
    const isOAuthCode = name === 'code' && sign === '=' && /^$|[?&]$/.test(before);
    if (!names.holdsSecret(name, text.slice(start, start + LABEL_REACH)) && !isOAuthCode) continue;

    const quoted = quotedAt(text, start);
    if (quoted) {
      found.push(quoted.value);
      pairs.lastIndex = quoted.end;
      continue;
    }
    if (/[[{]/.test(text.charAt(start))) {
      const nested = bracketedAt(text, start);
      for (const value of secretsInJson(new Landmarks(`{"secret":${nested}}`))) found.push(value);
      pairs.lastIndex += nested.length;
      continue;
    }
    BARE_VALUE.lastIndex = start;
    const bare = BARE_VALUE.exec(text)?.[1] ?? '';
    pairs.lastIndex = BARE_VALUE.lastIndex;
    const value = bare.replace(/[',;)}\]]{1,9}$/, '');
    // A sentence has colons too: "Missing key: user_id".
    const isField = sign !== ':' || Boolean(nameQuote) || /[{,] ?$/.test(before);
    if (isField || !isPlainPhrase(value)) found.push(value);
  }
  return found;
}

/** The text within the quotes that open at `start`, and where they end. They may never be closed. */
function quotedAt(text: string, start: number): { value: string; end: number } | undefined {
  const mark = text.charAt(start);
  if (!mark || !'"\'`'.includes(mark)) return undefined;
  // TOML has strings in three quotes.
  const quote = text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
  let at = start + quote.length;
  while (at < text.length) {
    if (text[at] === '\\' || (quote === "'" && text.startsWith("''", at))) at += 2;
    else if (text.startsWith(quote, at)) break;
    else at++;
  }
  const isClosed = at < text.length;
  const rest = text.slice(start + quote.length, at);
  const value = isClosed ? rest : (rest.split('\n', 1)[0] ?? '');
  return { value, end: start + value.length + quote.length * (isClosed ? 2 : 1) };
}

/** The indent, with the marks of a list, a comment or a trace; a shell's keyword; the name; its sign. */
const FIELD =
  /^([ \t#<>+-]{0,200})(?:(?:export|set|declare -x|ENV)[ \t]+|\$env:)?["']?(\w[\w./@[\]-]{0,200})["']?[ \t]{0,100}(=|:(?=\s|$))[ \t]*/;
/** YAML's anchors and tags, and the sign of a block. */
const PREAMBLE = /^(?:(?:&[\w-]+|!![a-z]+)(?:\s+|$)){0,2}(?:[|>][\d+-]{0,2}(?=\s*$|\s+#))?/;
const FORM = /^[a-z][^\s&]*&[\w.%[\]-]+=\S*$/;

function withoutComment(value: string): string {
  const comment = value.search(/(?:^|\s)#(?:\s|$)|\s#/);
  return (comment < 0 ? value : value.slice(0, comment)).trim();
}

/** The start of the line that has `landmark`, but not before `from`. */
function lineStart(text: string, from: number, landmark: number): number {
  if (landmark === Infinity) return text.length;
  let at = landmark;
  while (at > from && text[at] !== '\n' && text[at] !== '\r') at--;
  return at;
}

/** Finds the values of YAML, dotenv, INI and TOML lines with a telling name, and all that is indented under one. */
function secretsInLines(landmarks: Landmarks): string[] {
  const { text } = landmarks;
  const nextName = landmarks.names();
  const found: string[] = [];
  const names = new FieldNames();
  /** The field that the lines now belong to. In a block they are its text, not fields. */
  let outer: { indent: number; isBlock: boolean } | undefined;
  const lines = /[^\r\n]+/g;
  const nextLine = (): RegExpExecArray | null => {
    const from = lines.lastIndex;
    if (!outer && !names.isAnnounced) lines.lastIndex = lineStart(text, from, nextName(from));
    return lines.exec(text);
  };
  for (let match; (match = nextLine());) {
    const [line] = match;
    const indent = line.search(/\S/);
    if (indent < 0) continue;
    const item = /^\s*- +/.exec(line)?.[0];
    // A list may stand at the indent of its name.
    if (outer && indent + (item ? 1 : 0) <= outer.indent) outer = undefined;
    if (outer?.isBlock) {
      found.push(line.trim());
      continue;
    }
    const [head = item ?? '', lead = '', name = '', sign] = FIELD.exec(line) ?? [];
    const rest = line.slice(head.length).trimStart();
    if (item) names.endObject();
    if (!(names.holdsSecret(name, rest) || outer) || FORM.test(line)) continue;

    const preamble = sign === '=' ? '' : (PREAMBLE.exec(rest)?.[0] ?? '');
    const value = rest.slice(preamble.length);
    const quoted = quotedAt(text, match.index + line.length - value.length);
    if (quoted) lines.lastIndex = Math.max(lines.lastIndex, quoted.end);
    const plain = withoutComment(value);
    // Base64 that ends in `=` looks like a name with its sign.
    const isPadded = outer && sign === '=' && /^=?$/.test(plain);
    found.push(isPadded ? line.trim() : (quoted?.value ?? plain));
    if (sign === ':') outer ??= { indent: lead.length, isBlock: /[|>]/.test(preamble) };
  }
  return found;
}

const TAG = /<!\[CDATA\[|<(\/?)(?:[\w.-]{1,100}:)?([\w.-]{1,200})(?![\w.-])([^<>]*)>/g;
const LABEL_ATTRIBUTE = /\s(?:name|key)\s*=\s*(["'][^"']{1,100}["'])/i;
const VALUE_ATTRIBUTE = /\s(?:value|content)\s*=\s*(?:"([^"]*)"|'([^']*)')/i;
/** An envelope is named for its call, as `GetSessionTokenResponse` is, and not for all that it holds. */
const ENVELOPE = /(response|result|request|error|fault|exception)$/i;
/** In these documents of S3, a `Key` is a file's name. */
const OBJECT_STORE = /<(Error|\w{1,40}Result)[\s>]/;

/** Finds the text of XML elements with a telling name, and of the elements within those. */
function secretsInMarkup(landmarks: Landmarks): string[] {
  const { text } = landmarks;
  const nextName = landmarks.names();
  const [nextOpening, nextData] = [cursorOver(text, '<'), cursorOver(text, '<![CDATA[')];
  const found: string[] = [];
  const names = new FieldNames();
  const keysAreFiles = OBJECT_STORE.test(text.slice(0, 500));
  // What an element holds counts once it is closed: `<token>` may be a word in a sentence.
  let outer: { name: string; texts: string[] } | undefined;
  let isSecret = false;
  const tags = new RegExp(TAG);
  const textUntil = (mark: string): string => {
    const end = text.indexOf(mark, tags.lastIndex);
    return text.slice(tags.lastIndex, end < 0 ? undefined : end);
  };
  const nextTag = (): RegExpExecArray | null => {
    const from = tags.lastIndex;
    if (!outer && !isSecret && !names.isAnnounced) {
      // What looks like a tag within CDATA is none.
      const [name, data] = [nextName(from), nextData(from)];
      if (name === Infinity || nextOpening(from) === Infinity) return null;
      if (data < name) tags.lastIndex = data;
      else if (nextOpening(from) < name) tags.lastIndex = text.lastIndexOf('<', name);
    }
    return tags.exec(text);
  };
  for (let tag; (tag = nextTag());) {
    const [, slash, name, attributes = ''] = tag;
    const content = textUntil(name ? '<' : ']]>');
    if (!name) tags.lastIndex += content.length;
    else if (slash || attributes.endsWith('/')) {
      isSecret = false;
      if (slash && name === outer?.name) {
        for (const inner of outer.texts) found.push(inner);
        outer = undefined;
      }
    } else {
      const label = LABEL_ATTRIBUTE.exec(attributes)?.[1]?.slice(1, -1);
      const isLabelled = label !== undefined && names.holdsSecret(label);
      const [, double, value = double] = (isLabelled && VALUE_ATTRIBUTE.exec(attributes)) || [];
      if (value) found.push(value);
      isSecret =
        (names.holdsSecret(name, content) && !(keysAreFiles && name === 'Key')) ||
        (isLabelled && !/^(meta|input|a)$/i.test(name));
      if (isSecret && !ENVELOPE.test(name)) outer ??= { name, texts: [] };
    }
    if (content.trim()) (isSecret ? found : outer?.texts)?.push(content);
  }
  return found;
}

const PRIVATE_KEY = /(?<=PRIVATE KEY-----\r?\n)[A-Za-z\d+/=\s]+(?=-----END|$)/g;

/** Most strings in JSON, times and plain links among them, need no closer look. */
const MAY_HOLD_FIELDS = /[=<%&@]|[a-z_"'] ?:(?!\/\/)|\d:\s|PRIVATE KEY/i;

function secretsInText(landmarks: Landmarks): string[] {
  const { text } = landmarks;
  const keys = text.includes('PRIVATE KEY-') ? text.match(PRIVATE_KEY) : null;
  const unnamed = [...(text.includes('@') ? passwordsIn(text) : []), ...(keys ?? [])];
  // A value of several lines may be shown with another indent, or in part.
  return [secretsInMarkup(landmarks), secretsInLines(landmarks), secretsInPairs(landmarks), unnamed]
    .flat()
    .flatMap((value) => value.split(/[\r\n]+/))
    .map((line) => line.trim());
}

/** JSON, XML or a form. In other text within a text, a plain word after a name is part of a sentence. */
const DOCUMENT = /^\s*[[{<]|^\S+=|\{\s?"|<\//;
const FORM_VALUE = /(?<==)[^\s&="<>]+/g;

function collect(text: string, layer: number, found: Set<string>, isJson = false): void {
  const landmarks = new Landmarks(text);
  if (landmarks.all()(0) === Infinity) return;
  const collectWithin = (inner: string): void => {
    if (layer < MOST_LAYERS && MAY_HOLD_FIELDS.test(inner)) collect(inner, layer + 1, found);
  };
  const keep = (values: readonly string[]): void => {
    const keepsAll = values.length === 0 || layer === 0 || DOCUMENT.test(text);
    for (const value of values) if (value && (keepsAll || !isProse(value))) found.add(value);
  };
  if (/^\s*[[{]/.test(text)) {
    keep(secretsInJson(landmarks, collectWithin));
    if (isJson || parseJson(text) !== undefined) return;
  }
  keep(secretsInText(landmarks));
  // A form spells a space as a plus, which would part a name from its value.
  for (const [value] of text.includes('%') && text.includes('+') ? text.matchAll(FORM_VALUE) : [])
    if (value.includes('+')) collectWithin(decodePercent(value.replaceAll('+', ' ')));
  const unescaped = unescapeOnce(text);
  if (unescaped !== text) collectWithin(unescaped);
}

/**
 * The values with a secret name in JSON, XML, YAML, a form or dotenv text, or in one within another.
 * A body's declared type is often wrong, so it is not asked. The time is linear in the length.
 * `isJson` says that the text has been parsed as that already.
 */
export function secretsIn(text: string, isJson = false): Set<string> {
  const found = new Set<string>();
  collect(text.replace(/^\ufeff/, ''), 0, found, isJson);
  return found;
}

/** The same for a value that may be a document, such as a parameter's or a header's. */
export function secretsWithin(value: string): Set<string> {
  const found = new Set<string>();
  if (MAY_HOLD_FIELDS.test(value)) collect(value, 1, found);
  return found;
}

interface Learner {
  addBody(body: string, search: () => readonly string[]): void;
}

/** A login's answer holds tokens that the user may not have thought to mask. All of it is scanned. */
export function learnSecretsIn(body: string, secrets: Learner, isJson = false): void {
  // A refusal may well say "password": "is too short".
  secrets.addBody(body, () => [...secretsIn(body, isJson)].filter((value) => !isProse(value)));
}
