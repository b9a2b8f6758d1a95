"use strict";
exports.id = 4647;
exports.ids = [4647];
exports.modules = {

/***/ 4647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseCaptures: () => (/* binding */ parseCaptures),
  parseConditions: () => (/* binding */ parseConditions)
});

// EXTERNAL MODULE: ./src/inputs/collections.ts
var collections = __webpack_require__(1892);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/text/json.ts
var text_json = __webpack_require__(1789);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(114);
// EXTERNAL MODULE: ./src/inputs/problems.ts
var problems = __webpack_require__(8925);
// EXTERNAL MODULE: ./src/inputs/scalars.ts
var scalars = __webpack_require__(4964);
;// CONCATENATED MODULE: ./src/inputs/condition-operand.ts





const NUMERIC = ['status', 'bytes', 'duration', 'certificateDays'];
const OPERATORS = '==, !=, <, <=, >, >=, contains, matches or exists';
/** Bare text that was surely meant as something else would make `!=` and `not` hold for ever. */
function refuseLookalikes(text, isPattern) {
    if (/^["'“‘„]/.test(text)) {
        throw new problems/* Invalid */.WO('a value that starts with a quote must be one JSON string: straight double quotes around it, and \\" or \\\\ for a quote or backslash inside');
    }
    if (/\s(&&|\|\||(and|or)\s+(\$|(status|body|duration|header)\b))/i.test(text) ||
        /\s(and|or)\s+(url|bytes|certificateDays|cookie \S+)\s*([=!<>]|(not )?(contains|matches|exists))/i.test(text)) {
        throw new problems/* Invalid */.WO('expected one condition a line; if that is all one value, put it in double quotes');
    }
    if (/\s(#\s|\$[.[])/.test(text)) {
        throw new problems/* Invalid */.WO('a comment or a further condition needs its own line; or put the value in double quotes');
    }
    if (!isPattern && text.startsWith('${'))
        throw new problems/* Invalid */.WO('nothing expands ${…} here; pass the value in `vars`, and write {{NAME}}');
    if (!isPattern && /^([=<>~]\s|=|\$[.[])/.test(text)) {
        throw new problems/* Invalid */.WO(`expected ${OPERATORS}, then a value; if this is the value, put it in double quotes`);
    }
    if (isPattern && /^\/.*\/[gimsu]{1,3}$/.test(text)) {
        throw new problems/* Invalid */.WO('write the pattern without slashes; start it with (?i) to ignore case');
    }
}
/** Spelled as the final URL will be, or `!=` would hold for ever. */
function wholeUrl(spelling, shown) {
    const url = /^[a-z]+:\/\//i.test(spelling) ? (0,text_url/* parseUrl */.Dl)(spelling) : undefined;
    // A capture that is still to come shows as its placeholder, and is checked when it is there.
    if (!url && !shown.includes('{{'))
        throw new problems/* Invalid */.WO('expected a whole URL; for a part of one use contains, as in url contains /login');
    return { json: undefined, spelling: url ? (0,text_url/* bareUrl */.cq)(url).href : spelling };
}
function parseOperand(text, subject, operator, fill) {
    if (!text)
        throw new problems/* Invalid */.WO(`a value must follow ${operator}; is a variable empty? The empty text is ""`);
    const isSearch = operator === 'contains' || operator === 'matches';
    const isNumeric = NUMERIC.includes(subject.kind);
    const literal = (0,text_json/* parseJson */.qF)(text);
    if (literal === undefined)
        refuseLookalikes(text, operator === 'matches');
    const typed = { json: literal, spelling: typeof literal === 'string' ? literal : text };
    const { json, spelling } = fill.operand(typed, operator === 'matches');
    if (isSearch && !spelling)
        throw new problems/* Invalid */.WO(`${operator} "" holds for anything; is a variable empty?`);
    if (subject.kind === 'url' && !isSearch)
        return wholeUrl(spelling, fill.shown(text));
    if (isSearch || !(isNumeric || /[<>]/.test(operator)))
        return { json, spelling };
    const number = (0,text_json/* parseJson */.qF)(spelling);
    if (typeof number === 'number')
        return { json: number, spelling };
    if (subject.kind === 'duration' || subject.kind === 'bytes') {
        const amount = (subject.kind === 'bytes' ? scalars/* parseSize */.DB : scalars/* parseDuration */.E9)(spelling);
        return { json: amount, spelling: String(amount) };
    }
    const hint = subject.kind === 'status' ? '; for a range such as 2xx use `expectStatus`' : '';
    throw new problems/* Invalid */.WO(`expected a number after ${operator}${hint}`);
}
function compilePattern(source) {
    const [prefix = '', flags] = /^\(\?([ims]{1,3})\)/.exec(source) ?? [];
    try {
        return new RegExp(source.slice(prefix.length), (flags ?? '') + (/\\p\{/.test(source) ? 'u' : ''));
    }
    catch (error) {
        throw new problems/* Invalid */.WO(`not a valid regular expression (${(0,errors/* messageOf */.bD)(error).split(': ').at(-1) ?? ''})`);
    }
}

// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __webpack_require__(4659);
;// CONCATENATED MODULE: ./src/conditions/path-spellings.ts
// How jq and Jayway's JsonPath spell what RFC 9535 has too.
const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/.source;
/** After `..` the dots stay, and after a single one it goes. */
const bracketed = (dots, name) => `${dots === '..' ? dots : ''}[${name}]`;
/** Each is tried outside strings only. None fits a path that is valid as it is. */
const SPELLINGS = [
    [new RegExp(`(\\.\\.?)(${STRING})`), bracketed],
    [/(?<!\.)\.(?=\[)/, () => ''],
    [/\[ *\]/, () => '[*]'],
    [/\[\( *@\.length *- *([1-9]\d*) *\)\]/, (back = '') => `[-${back}]`],
    [/(?<=[\w\]])\?(?=[.[]|$)/, () => ''],
    // With a dot after it, `@odata.count` may be one name or two.
    [/(\.\.?)([@$][\w-]+)(?=\[|$)/, (dots = '', name = '') => bracketed(dots, `"${name}"`)],
];
function standardPath(typed) {
    return SPELLINGS.reduce((path, [pattern, spell]) => {
        const outsideStrings = new RegExp(`(${pattern.source})|${STRING}`, 'g');
        return path.replace(outsideStrings, (all, found, ...groups) => found === undefined ? all : spell(...groups));
    }, typed);
}
/** Spellings that have no twin or more than one meaning, and what to write. */
const CURES = [
    [
        /\.(length|size)\(\)|\| *length/,
        'for at least three items, write $.items[2] exists; in a filter, length(@.items)',
    ],
    [/=~/, "in a filter, write a pattern as search(@.name, 'pattern')"],
    [/\[\?.* n?in /, "in a filter, join the choices with ||, as in [?@.a == 'x' || @.a == 'y']"],
    [/\[\?.*[^=!<>](=|===|!==)[^=]/, 'in a filter, compare with == or !='],
    [/\[\?.* (and|or) /i, 'in a filter, join comparisons with && or ||'],
    [
        /\[\?.*[=<>] *(?!true|false|null)[a-z]/i,
        "in a filter, text needs quotes, as in [?@.state == 'done']",
    ],
    [
        /(?<!\|)\|(?!\|)/,
        "there are no pipes; for select(), use a filter, as in $.jobs[?@.state == 'done'].id",
    ],
    [/(?<!\d)\.\d+(?=[.[]|$)/, "write an index as [0], and a name of digits as ['0']"],
    [/\.$/, 'a name must follow the last dot'],
];
function cureForPath(typed) {
    const bare = typed.replace(new RegExp(STRING, 'g'), "''");
    return CURES.find(([sign]) => sign.test(bare))?.[1] ?? "write an unusual name as $['my name']";
}

;// CONCATENATED MODULE: ./src/inputs/condition-subject.ts
// The left side of a condition, and the source of a capture.




const WORDS = ['status', 'body', 'url', 'bytes', 'duration', 'certificateDays'];
const SUBJECTS = `${WORDS.join(', ')}, header NAME, cookie NAME, or a JSONPath such as $.state`;
/** The JSONPath library is loaded only for text that can hold a path. */
async function compilerFor(text) {
    return /\$|\\u0024|(^|[\s=:"])\./.test(text)
        ? (await Promise.all(/* import() */[__webpack_require__.e(393), __webpack_require__.e(1991)]).then(__webpack_require__.bind(__webpack_require__, 1991))).compilePath
        : undefined;
}
/** jq starts a path with a dot. */
function startsPath(text) {
    return /^[$.]/.test(text);
}
/** A path ends at the first space or operator outside its brackets and placeholders. */
function pathLength(text) {
    let depth = 0;
    let quote = '';
    for (let at = 0; at < text.length; at++) {
        const character = text.charAt(at);
        if (quote) {
            if (character === '\\')
                at++;
            else if (character === quote)
                quote = '';
        }
        else if ((depth > 0 || text[at - 1] === '.') && `"'`.includes(character))
            quote = character;
        else if (character === '[' || character === '{')
            depth++;
        else if (character === ']' || character === '}')
            depth--;
        else if (depth <= 0 && /[\s=!<>]/.test(character))
            return at;
    }
    return text.length;
}
function splitSubject(text, compile, fill) {
    if (compile && startsPath(text)) {
        const path = text.slice(0, pathLength(text));
        const rest = text.slice(path.length).trim();
        if (rest.startsWith('|'))
            throw new problems/* Invalid */.WO(`not a valid JSONPath; ${cureForPath(rest)}`);
        const filled = standardPath(fill.jsonPath(path.replace(/^\.$|^(?=\.)/, '$')));
        try {
            const subject = { kind: 'path', text: fill.shown(path), ...compile(filled) };
            return [subject, rest];
        }
        catch (error) {
            if (error instanceof condition/* PathError */.ER)
                throw new problems/* Invalid */.WO(error.message);
            const reason = (0,errors/* messageOf */.bD)(error).replace(/ \('.*$/s, '');
            throw new problems/* Invalid */.WO(`not a valid JSONPath (${reason}); ${cureForPath(path)}`);
        }
    }
    const [header, name] = /^header\s+([\w#$%&*+.^|~-]+)/i.exec(text) ?? [];
    if (header && name) {
        return [
            { kind: 'header', text: header, name: name.toLowerCase() },
            text.slice(header.length).trim(),
        ];
    }
    const [cookie, cookieName] = /^cookie\s+([^\s=!<>;{}]+)/i.exec(text) ?? [];
    if (cookie && cookieName)
        return [{ kind: 'cookie', text: cookie, name: cookieName }, text.slice(cookie.length).trim()];
    const typed = /^\w*/.exec(text)?.[0].toLowerCase();
    const word = WORDS.find((each) => each.toLowerCase() === typed);
    if (!word)
        throw new problems/* Invalid */.WO(`expected a subject: ${SUBJECTS}`);
    return [{ kind: word, text: word }, text.slice(word.length).trim()];
}

// EXTERNAL MODULE: ./src/inputs/fill.ts
var inputs_fill = __webpack_require__(6440);
;// CONCATENATED MODULE: ./src/inputs/conditions.ts






function splitQuantifier(text) {
    const [typed, word] = /^(any|all)(?:\s+|(?=\$))/i.exec(text) ?? [];
    if (!typed || !word)
        return [undefined, text];
    const rest = text.slice(typed.length);
    if (!startsPath(rest))
        throw new problems/* Invalid */.WO(`${word} goes only before a JSONPath, as in ${word} $.jobs[*].state == done`);
    return [word.toLowerCase(), rest];
}
function parseCondition(text, compile, fill) {
    const [quantifier, statement] = splitQuantifier(text);
    const [subject, rest] = splitSubject(statement, compile, fill);
    const match = /^(not\s+)?(==|!=|<=|>=|<(?!>)|>|(?:contains|matches|exists)(?=\s|$))/i.exec(rest);
    if (!match)
        throw new problems/* Invalid */.WO(`expected an operator after the subject: ${OPERATORS}`);
    const operator = match[2]?.toLowerCase();
    const value = rest.slice(match[0].length).trim();
    const base = { text: fill.shown(text), quantifier, subject, negated: Boolean(match[1]) };
    if (operator === 'exists') {
        if (value)
            throw new problems/* Invalid */.WO('nothing may follow exists');
        // A path yields only what is there, so these two could never notice the item that lacks it.
        if (quantifier === (base.negated ? 'any' : 'all')) {
            throw new problems/* Invalid */.WO(`a path skips the items that lack a field; ask for those with a filter, as in $.jobs[?!@.id] ${base.negated ? '' : 'not '}exists`);
        }
        return { ...base, operator };
    }
    const operand = parseOperand(value, subject, operator, fill);
    if (operator === 'matches')
        return { ...base, operator, pattern: compilePattern(operand.spelling) };
    return { ...base, operator, operand };
}
async function parseConditions(text, fill = inputs_fill/* AS_TYPED */.w) {
    const compile = await compilerFor(text);
    return (0,collections/* parseList */.E1)(text, (line) => parseCondition(line, compile, fill));
}
async function parseCaptures(text, fill) {
    const compile = await compilerFor(text);
    return (0,collections/* parsePairs */.xg)(text, ([name, value]) => {
        const [subject, rest] = splitSubject(value.trim(), compile, fill);
        const capture = { name: (0,scalars/* parseOutputName */.yj)(name), subject };
        if (!rest)
            return capture;
        const [keyword] = /^matches(\s+|$)/i.exec(rest) ?? [];
        if (!keyword)
            throw new problems/* Invalid */.WO('only matches and a pattern may follow the subject; a condition goes in `expect`');
        const { spelling } = parseOperand(rest.slice(keyword.length), subject, 'matches', fill);
        return { ...capture, pattern: compilePattern(spelling) };
    });
}


/***/ })

};
;