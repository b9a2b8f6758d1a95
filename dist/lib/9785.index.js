"use strict";
exports.id = 9785;
exports.ids = [9785,5602];
exports.modules = {

/***/ 75602:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RR: () => (/* binding */ listing),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   X: () => (/* binding */ byCodeUnit),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   bi: () => (/* binding */ lettersOf),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];
function rounded(value) {
    return String(Number(value.toFixed(value < 100 ? 1 : 0)));
}
function formatBytes(bytes) {
    const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), BYTE_UNITS.length - 1);
    return `${rounded(bytes / 1000 ** power)} ${BYTE_UNITS[power] ?? ''}`;
}
function formatDuration(ms) {
    if (ms < 999.5)
        return `${Math.round(ms)}ms`;
    if (ms < 59_950)
        return `${rounded(ms / 1000)}s`;
    const seconds = Math.round(ms / 1000);
    const parts = {
        h: Math.floor(seconds / 3600),
        m: Math.floor(seconds / 60) % 60,
        s: seconds % 60,
    };
    return Object.entries(parts)
        .map(([unit, amount]) => (amount ? `${amount}${unit}` : ''))
        .join('');
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
const LONGEST_NAME = 200;
/** Names from a release or an archive, fit to stand in one line of a message. */
function listing(names, most = 60) {
    const shown = names
        .slice(0, most)
        .map((name) => name.slice(0, LONGEST_NAME))
        .map((name) => (/[\s,\p{C}]/u.test(name) ? JSON.stringify(name) : name));
    const more = names.length - shown.length;
    return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
/** The order of a locale differs among machines. */
const byCodeUnit = (one, other) => Number(one > other) - Number(one < other);
/** The same for two words whose letters have only changed places. */
const lettersOf = (word) => Array.from(word).sort().join('');


/***/ }),

/***/ 79624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DI: () => (/* binding */ needsSize),
/* harmony export */   DJ: () => (/* binding */ checksSize),
/* harmony export */   EK: () => (/* binding */ hasChecks),
/* harmony export */   FE: () => (/* binding */ needsWholeBody),
/* harmony export */   Ir: () => (/* binding */ checksBody),
/* harmony export */   Ki: () => (/* binding */ namedStatuses),
/* harmony export */   Mw: () => (/* binding */ needsBody),
/* harmony export */   Nb: () => (/* binding */ needsAllRequests),
/* harmony export */   UX: () => (/* binding */ replacedChecks),
/* harmony export */   ew: () => (/* binding */ namedStatus),
/* harmony export */   hW: () => (/* binding */ isOnContentType),
/* harmony export */   kc: () => (/* binding */ futileConditions),
/* harmony export */   u2: () => (/* binding */ isAboutAnswer),
/* harmony export */   yd: () => (/* binding */ checksHeaders)
/* harmony export */ });
function allOf({ expect, abortIf, capture }) {
    return [...expect, ...abortIf, ...capture];
}
function hasChecks(checks) {
    return (Boolean(checks.schema ?? checks.openapi) ||
        allOf(checks).length > 0 ||
        Boolean(checks.replaced?.length));
}
function needsBody({ subject }) {
    return subject.needs === 'body';
}
/** A contract may describe a stream or a large file, and ask only for its type. Any other check needs all of it. */
function needsWholeBody(checks) {
    const binding = checks.replaced?.flatMap((one) => (one.isExcused ? [] : one.condition)) ?? [];
    return checks.schema !== undefined || [...allOf(checks), ...binding].some(needsBody);
}
function checksBody(checks) {
    return checks.openapi !== undefined || needsWholeBody(checks);
}
function isOnContentType({ subject }) {
    return subject.kind === 'header' && subject.name === 'content-type';
}
function needsSize({ subject }) {
    return subject.needs === 'size';
}
function needsAllRequests({ subject }) {
    return subject.needs === 'all requests';
}
/** A time limit or a certificate's age says nothing of whether the answer is the right one. */
function isAboutAnswer({ subject: { needs, kind } }) {
    return needs !== 'time' && needs !== 'all requests' && kind !== 'certificateDays';
}
function checksSize(checks) {
    return allOf(checks).some(needsSize);
}
/** Whether a check reads a header that a 304 need not repeat. */
function checksHeaders(checks) {
    return (checks.openapi !== undefined ||
        allOf(checks).some(({ subject }) => subject.needs === 'headers' && !(subject.kind === 'header' && subject.name === 'etag')));
}
/** The status of a `status == 404`. No other condition says plainly which status is good. */
function namedStatus(condition) {
    if (condition.subject.kind !== 'status' || condition.negated)
        return undefined;
    return condition.operator === '==' ? Number(condition.operand.spelling) : undefined;
}
function namedStatuses(expect) {
    return expect.flatMap((condition) => namedStatus(condition) ?? []);
}
const ROLES = ['expect', 'abortIf'];
/** Whether a condition names what must not be there. Only then does a miss let the step pass. */
function looksForTrouble(role, { operator, negated }) {
    const deniesValue = negated !== (operator === '!=');
    return deniesValue === (role === 'expect');
}
/** The steps to a subject, each ending in a dot, so that its parts start with the same text. */
function placeOf(subject) {
    if (subject.name)
        return `${subject.kind} ${subject.name}.`;
    const isMeasure = subject.kind === 'count' || subject.kind === 'length';
    if (isMeasure)
        return placeOf({ ...subject, kind: 'path', text: subject.text.replace(/^\w+\(|\)$/g, '') });
    const steps = subject.text.split(/[$.[\]'"]+/).filter(Boolean);
    return `${subject.kind} ${steps.join('.')}.`;
}
/** An entry's `expect` replaces the step's lines that are on the same subject. These are the others. */
function replacedChecks(step, { values, given }) {
    const { expect = [] } = values;
    const isExcused = given.has('expectStatus') ||
        expect.some((one) => needsBody(one) || isOnContentType(one) || one.subject.kind === 'status');
    const named = expect.map(({ subject }) => placeOf(subject));
    const isNamed = (subject) => {
        if (subject.kind === 'status' && given.has('expectStatus'))
            return true;
        const place = placeOf(subject);
        return named.some((own) => own.startsWith(place) || place.startsWith(own));
    };
    return ROLES.filter((role) => values[role]?.length).flatMap((role) => (step[role] ?? []).flatMap((condition) => isNamed(condition.subject) ? [] : { role, condition, isExcused }));
}
function namesRedirect({ subject, operator, operand, choices = [operand], pattern, }) {
    if (subject.kind !== 'status' || /[<>]/.test(operator))
        return false;
    if (!pattern)
        return choices.some(({ spelling }) => /^30[12378]$/.test(spelling));
    // ^[345] and its like say which statuses are good.
    return (['301', '302'].some((one) => pattern.test(one)) &&
        !['402', '502'].some((one) => pattern.test(one)));
}
/** Conditions that are to catch a redirect, and cannot while redirects are followed. */
function futileConditions(settings) {
    return (settings.maxRedirects > 0 ? ROLES : []).flatMap((role) => settings[role]
        .filter((condition) => looksForTrouble(role, condition) && namesRedirect(condition))
        .map(({ text }) => [
        role,
        `${text} cannot notice a redirect, since it is followed and the status is that of the last answer; set \`maxRedirects\` to 0, or drop that status`,
    ]));
}


/***/ }),

/***/ 87405:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ learnSecretsIn),
  m: () => (/* binding */ secretsIn)
});

// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/base/text/json.ts
var text_json = __webpack_require__(92019);
;// CONCATENATED MODULE: ./src/secrets/landmarks.ts
// The places in a text where a credential's name may stand. A search for secrets skips the rest.

/** The last six letters are kept in one number, at five bits each. */
const [BITS, KEPT] = [5, 6];
const LAST_THREE = 2 ** (3 * BITS) - 1;
/** Each letter's number, in either case, and one for all digits. A name may have punctuation anywhere, so that has none. */
const LETTERS = Uint8Array.from({ length: 128 }, (_, code) => {
    const digit = parseInt(String.fromCharCode(code), 36);
    return digit < 10 ? 27 : digit - 9;
});
const SHIFTS = LETTERS.map((letter) => letter && BITS);
const ENDINGS = [...credential_signs/* STEMS */.Xt.anywhere, ...credential_signs/* STEMS */.Xt.words].map((stem) => {
    const letters = Buffer.from(stem.slice(-KEPT));
    return {
        packed: letters.reduce((packed, code) => (packed << BITS) | (LETTERS[code] ?? 0), 0),
        mask: (1 << (letters.length * BITS)) - 1,
        isWord: credential_signs/* STEMS */.Xt.words.includes(stem),
    };
});
/** By the last three letters, whether a stem may end there. */
const MAY_END = new Uint8Array(LAST_THREE + 1);
for (const { packed, mask } of ENDINGS)
    for (let last = packed & LAST_THREE; last <= LAST_THREE; last += mask + 1)
        MAY_END[last] = 1;
function endsStem(recent, next) {
    const goesOn = next >= 'a' && next <= 'z';
    return ENDINGS.some(({ packed, mask, isWord }) => (recent & mask) === packed && !(isWord && goesOn));
}
/** Where the last letter of each stem is. */
function stemsIn(text) {
    const found = [];
    const [letters, shifts, mayEnd, { length }] = [LETTERS, SHIFTS, MAY_END, text];
    for (let at = 0, recent = 0; at < length; at++) {
        const code = text.charCodeAt(at);
        if (code > 127)
            continue;
        const letter = letters[code] ?? 0;
        recent = (recent << (shifts[code] ?? 0)) | letter;
        if (mayEnd[recent & LAST_THREE] && letter && endsStem(recent, text.charAt(at + 1)))
            found.push(at);
    }
    return found;
}
/** A cursor over the places of a character or a text. */
function cursorOver(text, sought) {
    let next = -1;
    return (from) => {
        if (next >= from)
            return next;
        next = text.indexOf(sought, from);
        return next < 0 ? (next = Infinity) : next;
    };
}
/** Each name for which `namesCredential` holds has a landmark, unless it is escaped. */
class Landmarks {
    text;
    #places;
    constructor(text) {
        this.text = text;
        this.#places = stemsIn(text);
    }
    names() {
        let at = 0;
        return (from) => {
            while ((this.#places[at] ?? Infinity) < from)
                at++;
            return this.#places[at] ?? Infinity;
        };
    }
    /** Also where an escape may hide a name, or a URL have a password. */
    all() {
        const cursors = [this.names(), ...Array.from('%\\&@', (sign) => cursorOver(this.text, sign))];
        let next = -1;
        return (from) => (next >= from ? next : (next = Math.min(...cursors.map((one) => one(from)))));
    }
}

// EXTERNAL MODULE: ./src/secrets/secret-index.ts
var secret_index = __webpack_require__(72620);
;// CONCATENATED MODULE: ./src/secrets/body-secrets.ts
// Finds the fields of a text that look like credentials, whatever its format.
// While a search is within no secret field, it skips ahead to the next landmark.





/** Such a field names its neighbour: `name="password" value="…"`. */
const LABEL = /^(name|key|(parameter|output)_?key)$/i;
const LABELLED = /^(value|content|string|(parameter|output)_?value)$/i;
const LABEL_TEXT = /^\s*["']?([\w.:/-]{1,100})(?:[\s"',<]|$)/;
/** These lead a server's reason. So does `code`, except in a query, where it is OAuth's. */
const EXPLAINS = /^(code|unauthori[sz]ed|unauthenticated)$|(error|exception|failed|failure|denied|reason|message)$/i;
const VALUE = /^\s{0,200}(?:"([^"]{0,200})"|'([^']{0,200})'|([^\r\n]{0,200}))/;
const LONGEST_NAME = 200;
const MOST_REMEMBERED = 1000;
/** A large body repeats a few names very often. */
const answers = new Map();
function isTelling(whole) {
    const name = whole.slice(-LONGEST_NAME);
    let answer = answers.get(name);
    if (answer === undefined) {
        answer = !EXPLAINS.test(name) && (0,credential_signs/* namesCredential */.si)(name);
        if (answers.size >= MOST_REMEMBERED)
            answers.clear();
        // A copy, since a slice would keep its whole body in memory.
        answers.set(Buffer.from(name).toString(), answer);
    }
    return answer;
}
/** Tells of the fields of one text, in their order, whose values are secret. */
class FieldNames {
    /** Whether the next value may be secret though its own name does not say so. */
    isAnnounced = false;
    #unlabelled;
    /** `value` need only start with the field's value. */
    holdsSecret(name, value = '') {
        if (this.isAnnounced && LABELLED.test(name)) {
            this.isAnnounced = false;
            return true;
        }
        if (LABELLED.test(name))
            this.#unlabelled = value;
        if (value && LABEL.test(name))
            this.isAnnounced = isTelling(LABEL_TEXT.exec(value)?.[1] ?? '');
        if (!isTelling(name))
            return false;
        const [, double, single = double, bare = single] = VALUE.exec(value) ?? [];
        // With no value on its line, all that is nested under the name counts.
        return !bare?.trim() || (0,credential_signs/* looksSecret */.n0)(name.slice(-LONGEST_NAME), (0,decode/* decodePercent */.gr)(bare.trim()));
    }
    /** The value that stood before its label, if that label has just shown it to be secret. */
    earlierSecret() {
        if (!this.isAnnounced)
            return undefined;
        const value = this.#unlabelled;
        this.#unlabelled = undefined;
        return value;
    }
    /** A label names nothing outside its own object. */
    endObject() {
        this.#unlabelled = undefined;
        this.isAnnounced = false;
    }
}
function unquoted(token) {
    const value = token.startsWith('"') && token.includes('\\') ? (0,text_json/* parseJson */.qF)(token) : undefined;
    return typeof value === 'string' ? value : token.replace(/^["']|["']$/g, '');
}
/** The place after the last bracket before `landmark` that ends all that a label can name. */
function lastFreshStart(json, from, landmark) {
    if (landmark === Infinity)
        return json.length;
    let start = from;
    let at = (0,text_json/* nextBracket */.qs)(json, from, landmark);
    for (; at < landmark; at = (0,text_json/* nextBracket */.qs)(json, at + 1, landmark))
        if (json[at] !== '[')
            start = at + 1;
    return start;
}
/**
 * Finds values at any depth under a telling name. Broken JSON counts too: servers quote that most.
 * Every other string goes to `visitText`, since it may be a document of its own.
 */
function secretsInJson(landmarks, visitText) {
    const json = landmarks.text;
    const nextLandmark = landmarks.all();
    const found = [];
    const names = new FieldNames();
    let depth = 0;
    /** The depth of the outermost collection that is open and secret. */
    let secretFrom = Infinity;
    let name;
    let isFresh = true;
    for (let end = 0;;) {
        if (isFresh)
            end = lastFreshStart(json, end, nextLandmark(end));
        const start = (0,text_json/* tokenStart */.cs)(json, end);
        if (start >= json.length)
            return found;
        end = (0,text_json/* tokenEnd */.$m)(json, start);
        const token = json.slice(start, end);
        const isMarked = name !== undefined && names.holdsSecret(name, token);
        const isSecret = isMarked || depth >= secretFrom;
        const earlier = names.earlierSecret();
        if (earlier)
            found.push(unquoted(earlier));
        name = undefined;
        if (token === '{')
            names.endObject();
        if ('[{'.includes(token)) {
            depth++;
            if (isSecret)
                secretFrom = Math.min(secretFrom, depth);
        }
        else if (']}'.includes(token)) {
            if (--depth < secretFrom)
                secretFrom = Infinity;
            names.endObject();
        }
        else if ((0,text_json/* isMemberName */.wt)(json, end) && !isMarked)
            name = unquoted(token);
        else if (!isSecret) {
            if (nextLandmark(start) < end)
                visitText?.(unquoted(token));
        }
        else if (!/^(true|false|null)$/.test(token))
            found.push(unquoted(token));
        isFresh = secretFrom === Infinity && (token === '{' || token === '}' || token === ']');
    }
}
const NAME = /(?<![\w.-])([\w.-]{1,200})\]?(["']?)[ \t]{0,20}(=>|=(?!=)|:(?![:/]))[ \t]{0,20}/g;
const BARE_VALUE = /(?:(?:bearer|basic|token) )?([^\s&"<>]*)/iy;
const LABEL_REACH = 104;
/** More than a name, its sign and a label can take. */
const PAIR_REACH = 400;
/** A list or an object, up to its closing bracket or the end of its line. */
function bracketedAt(text, start) {
    let [end, depth] = [start, 0];
    do {
        const character = text.charAt(end++);
        if (character === '\n')
            break;
        if ('[{'.includes(character))
            depth++;
        else if (']}'.includes(character))
            depth--;
    } while (depth > 0 && end < text.length);
    return text.slice(start, end);
}
/** Finds named values within a line: of forms, queries, attributes, logs, and JSON amid other text. */
function secretsInPairs(landmarks) {
    const { text } = landmarks;
    const nextName = landmarks.names();
    const found = [];
    const names = new FieldNames();
    const pairs = new RegExp(NAME);
    const nextPair = () => {
        const from = pairs.lastIndex;
        if (!names.isAnnounced)
            pairs.lastIndex = Math.max(from, nextName(from) - PAIR_REACH);
        return pairs.exec(text);
    };
    for (let pair; (pair = nextPair());) {
        const [, name = '', nameQuote, sign] = pair;
        const start = pairs.lastIndex;
        const before = text.slice(Math.max(pair.index - 2, 0), pair.index);
        const isOAuthCode = name === 'code' && sign === '=' && /^$|[?&]$/.test(before);
        if (!names.holdsSecret(name, text.slice(start, start + LABEL_REACH)) && !isOAuthCode)
            continue;
        const quoted = quotedAt(text, start);
        if (quoted) {
            found.push(quoted.value);
            pairs.lastIndex = quoted.end;
            continue;
        }
        if (/[[{]/.test(text.charAt(start))) {
            const nested = bracketedAt(text, start);
            for (const value of secretsInJson(new Landmarks(`{"secret":${nested}}`)))
                found.push(value);
            pairs.lastIndex += nested.length;
            continue;
        }
        BARE_VALUE.lastIndex = start;
        const bare = BARE_VALUE.exec(text)?.[1] ?? '';
        pairs.lastIndex = BARE_VALUE.lastIndex;
        const value = bare.replace(/[',;)}\]]{1,9}$/, '');
        // A sentence has colons too: "Missing key: user_id".
        const isField = sign !== ':' || Boolean(nameQuote) || /[{,] ?$/.test(before);
        if (isField || !(0,credential_signs/* isPlainPhrase */.eF)(value))
            found.push(value);
    }
    return found;
}
/** The text within the quotes that open at `start`, and where they end. They may never be closed. */
function quotedAt(text, start) {
    const mark = text.charAt(start);
    if (!mark || !'"\'`'.includes(mark))
        return undefined;
    // TOML has strings in three quotes.
    const quote = text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
    let at = start + quote.length;
    while (at < text.length) {
        if (text[at] === '\\' || (quote === "'" && text.startsWith("''", at)))
            at += 2;
        else if (text.startsWith(quote, at))
            break;
        else
            at++;
    }
    const isClosed = at < text.length;
    const rest = text.slice(start + quote.length, at);
    const value = isClosed ? rest : (rest.split('\n', 1)[0] ?? '');
    return { value, end: start + value.length + quote.length * (isClosed ? 2 : 1) };
}
/** The indent, with the marks of a list, a comment or a trace; a shell's keyword; the name; its sign. */
const FIELD = /^([ \t#<>+-]{0,200})(?:(?:export|set|declare -x|ENV)[ \t]+|\$env:)?["']?(\w[\w./@[\]-]{0,200})["']?[ \t]{0,100}(=|:(?=\s|$))[ \t]*/;
/** YAML's anchors and tags, and the sign of a block. */
const PREAMBLE = /^(?:(?:&[\w-]+|!![a-z]+)(?:\s+|$)){0,2}(?:[|>][\d+-]{0,2}(?=\s*$|\s+#))?/;
const FORM = /^[a-z][^\s&]*&[\w.%[\]-]+=\S*$/;
function withoutComment(value) {
    const comment = value.search(/(?:^|\s)#(?:\s|$)|\s#/);
    return (comment < 0 ? value : value.slice(0, comment)).trim();
}
/** The start of the line that has `landmark`, but not before `from`. */
function lineStart(text, from, landmark) {
    if (landmark === Infinity)
        return text.length;
    let at = landmark;
    while (at > from && text[at] !== '\n' && text[at] !== '\r')
        at--;
    return at;
}
/** Finds the values of YAML, dotenv, INI and TOML lines with a telling name, and all that is indented under one. */
function secretsInLines(landmarks) {
    const { text } = landmarks;
    const nextName = landmarks.names();
    const found = [];
    const names = new FieldNames();
    /** The field that the lines now belong to. In a block they are its text, not fields. */
    let outer;
    const lines = /[^\r\n]+/g;
    const nextLine = () => {
        const from = lines.lastIndex;
        if (!outer && !names.isAnnounced)
            lines.lastIndex = lineStart(text, from, nextName(from));
        return lines.exec(text);
    };
    for (let match; (match = nextLine());) {
        const [line] = match;
        const indent = line.search(/\S/);
        if (indent < 0)
            continue;
        const item = /^\s*- +/.exec(line)?.[0];
        // A list may stand at the indent of its name.
        if (outer && indent + (item ? 1 : 0) <= outer.indent)
            outer = undefined;
        if (outer?.isBlock) {
            found.push(line.trim());
            continue;
        }
        const [head = item ?? '', lead = '', name = '', sign] = FIELD.exec(line) ?? [];
        const rest = line.slice(head.length).trimStart();
        if (item)
            names.endObject();
        if (!(names.holdsSecret(name, rest) || outer) || FORM.test(line))
            continue;
        const preamble = sign === '=' ? '' : (PREAMBLE.exec(rest)?.[0] ?? '');
        const value = rest.slice(preamble.length);
        const quoted = quotedAt(text, match.index + line.length - value.length);
        if (quoted)
            lines.lastIndex = Math.max(lines.lastIndex, quoted.end);
        const plain = withoutComment(value);
        // Base64 that ends in `=` looks like a name with its sign.
        const isPadded = outer && sign === '=' && /^=?$/.test(plain);
        found.push(isPadded ? line.trim() : (quoted?.value ?? plain));
        if (sign === ':')
            outer ??= { indent: lead.length, isBlock: /[|>]/.test(preamble) };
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
function secretsInMarkup(landmarks) {
    const { text } = landmarks;
    const nextName = landmarks.names();
    const [nextOpening, nextData] = [cursorOver(text, '<'), cursorOver(text, '<![CDATA[')];
    const found = [];
    const names = new FieldNames();
    const keysAreFiles = OBJECT_STORE.test(text.slice(0, 500));
    // What an element holds counts once it is closed: `<token>` may be a word in a sentence.
    let outer;
    let isSecret = false;
    const tags = new RegExp(TAG);
    const textUntil = (mark) => {
        const end = text.indexOf(mark, tags.lastIndex);
        return text.slice(tags.lastIndex, end < 0 ? undefined : end);
    };
    const nextTag = () => {
        const from = tags.lastIndex;
        if (!outer && !isSecret && !names.isAnnounced) {
            // What looks like a tag within CDATA is none.
            const [name, data] = [nextName(from), nextData(from)];
            if (name === Infinity || nextOpening(from) === Infinity)
                return null;
            if (data < name)
                tags.lastIndex = data;
            else if (nextOpening(from) < name)
                tags.lastIndex = text.lastIndexOf('<', name);
        }
        return tags.exec(text);
    };
    for (let tag; (tag = nextTag());) {
        const [, slash, name, attributes = ''] = tag;
        const content = textUntil(name ? '<' : ']]>');
        if (!name)
            tags.lastIndex += content.length;
        else if (slash || attributes.endsWith('/')) {
            isSecret = false;
            if (slash && name === outer?.name) {
                for (const inner of outer.texts)
                    found.push(inner);
                outer = undefined;
            }
        }
        else {
            const label = LABEL_ATTRIBUTE.exec(attributes)?.[1]?.slice(1, -1);
            const isLabelled = label !== undefined && names.holdsSecret(label);
            const [, double, value = double] = (isLabelled && VALUE_ATTRIBUTE.exec(attributes)) || [];
            if (value)
                found.push(value);
            isSecret =
                (names.holdsSecret(name, content) && !(keysAreFiles && name === 'Key')) ||
                    (isLabelled && !/^(meta|input|a)$/i.test(name));
            if (isSecret && !ENVELOPE.test(name))
                outer ??= { name, texts: [] };
        }
        if (content.trim())
            (isSecret ? found : outer?.texts)?.push(content);
    }
    return found;
}
const PRIVATE_KEY = /(?<=PRIVATE KEY-----\r?\n)[A-Za-z\d+/=\s]+(?=-----END|$)/g;
/** Most strings in JSON, times and plain links among them, need no closer look. */
const MAY_HOLD_FIELDS = /[=<%&@]|[a-z_"'] ?:(?!\/\/)|\d:\s|PRIVATE KEY/i;
function secretsInText(landmarks) {
    const { text } = landmarks;
    const keys = text.includes('PRIVATE KEY-') ? text.match(PRIVATE_KEY) : null;
    const unnamed = [...(text.includes('@') ? (0,credential_signs/* passwordsIn */.gW)(text) : []), ...(keys ?? [])];
    // A value of several lines may be shown with another indent, or in part.
    return [secretsInMarkup(landmarks), secretsInLines(landmarks), secretsInPairs(landmarks), unnamed]
        .flat()
        .flatMap((value) => value.split(/[\r\n]+/))
        .map((line) => line.trim());
}
function collect(text, layer, found, isJson = false) {
    const landmarks = new Landmarks(text);
    if (landmarks.all()(0) === Infinity)
        return;
    const collectWithin = (inner) => {
        if (layer < secret_index/* MOST_LAYERS */.bl && MAY_HOLD_FIELDS.test(inner))
            collect(inner, layer + 1, found);
    };
    const keep = (values) => {
        for (const value of values)
            if (value && (layer === 0 || !(0,credential_signs/* isProse */.y6)(value)))
                found.add(value);
    };
    if (/^\s*[[{]/.test(text)) {
        keep(secretsInJson(landmarks, collectWithin));
        if (isJson || (0,text_json/* parseJson */.qF)(text) !== undefined)
            return;
    }
    keep(secretsInText(landmarks));
    const unescaped = (0,secret_index/* unescapeOnce */.SC)(text);
    if (unescaped !== text)
        collectWithin(unescaped);
}
/**
 * The values with a secret name in JSON, XML, YAML, a form or dotenv text, or in one within another.
 * A body's declared type is often wrong, so it is not asked. The time is linear in the length.
 * `isJson` says that the text has been parsed as that already.
 */
function secretsIn(text, isJson = false) {
    const found = new Set();
    collect(text.replace(/^\ufeff/, ''), 0, found, isJson);
    return found;
}
/** A login's answer holds tokens that the user may not have thought to mask. All of it is scanned. */
function learnSecretsIn(body, secrets, isJson = false) {
    // A refusal may well say "password": "is too short".
    secrets.addBody(body, () => [...secretsIn(body, isJson)].filter((value) => !(0,credential_signs/* isProse */.y6)(value)));
}


/***/ })

};
;