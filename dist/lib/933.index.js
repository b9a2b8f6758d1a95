"use strict";
exports.id = 933;
exports.ids = [933];
exports.modules = {

/***/ 80933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readRules: () => (/* binding */ readRules)
/* harmony export */ });
/* harmony import */ var _base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14432);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13537);
/* harmony import */ var _flow_yaml_input_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46004);
/* harmony import */ var _flow_yaml_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51622);
/* harmony import */ var _flow_yaml_syntax_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(39591);
/* harmony import */ var _inputs_declare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67303);
/* harmony import */ var _inputs_headers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6427);
/* harmony import */ var _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(84649);
/* harmony import */ var _upload_exclude_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(89959);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(99184);
// The YAML of `rules`.











/** Of several globs, the last that fits decides, and one with `!` says no. */
const isMatch = (lines, name) => lines.findLast(({ fits }) => fits(name))?.admits ?? false;
function checkDepth(lines, names, isTaken) {
    for (const [at, { glob, admits }] of lines.entries()) {
        if (!(0,_upload_exclude_js__WEBPACK_IMPORTED_MODULE_9__/* .isShallow */ .fE)(glob))
            continue;
        const deep = lines.with(at, { glob, admits, fits: (0,_upload_exclude_js__WEBPACK_IMPORTED_MODULE_9__/* .matcherBelow */ .aR)(`**/${glob}`) });
        const deeper = names.find((name) => isMatch(deep, name) !== isMatch(lines, name) && !isTaken(name));
        if (deeper)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`\`match\`: ${glob}: ${(0,_upload_exclude_js__WEBPACK_IMPORTED_MODULE_9__/* .ambiguity */ .Gv)(glob, deeper, admits ? '' : '!')}`);
    }
}
function parseMatch(typed) {
    const lines = (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .parseList */ .E1)(typed, (line) => {
        const glob = line.replace(/^!\s*/, '');
        return { glob, admits: glob === line, fits: (0,_upload_exclude_js__WEBPACK_IMPORTED_MODULE_9__/* .matcherBelow */ .aR)(glob) };
    });
    if (!lines.some(({ admits }) => admits))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('expected a glob such as assets/**');
    return lines;
}
const KEYS = {
    match: {
        kind: { name: 'list', repeats: true, parse: (typed) => () => parseMatch(typed) },
        help: 'Globs below the folder',
    },
    headers: { kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .headers */ .b3, help: 'Headers for those files' },
    contentType: { kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .headerValue */ .Z, help: 'Their media type, or none' },
    gzip: { kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .boolean */ .zM, help: 'Store them compressed' },
    last: { kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .boolean */ .zM, help: 'Upload them with the pages' },
};
const SHAPES = { match: 'list', headers: 'pairs' };
const A_RULE = 'a rule has `match`, and any of `headers`, `contentType`, `gzip` and `last`';
const readKeys = (0,_flow_yaml_input_text_js__WEBPACK_IMPORTED_MODULE_3__/* .keyReader */ .j6)(KEYS, {
    unknown: A_RULE,
    wholeStep: 'move it out of the rule',
    repeated: 'keep one, or start a new rule with "- "',
});
function typedRule(item, problems) {
    if (item.kind !== 'mapping')
        throw new _flow_yaml_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .LineProblem */ .YC(item.line, A_RULE);
    const typed = new Map();
    const before = problems.length;
    const lines = readKeys(item, problems, (key, value, line) => {
        const text = (0,_flow_yaml_input_text_js__WEBPACK_IMPORTED_MODULE_3__/* .typedAs */ .zI)(KEYS[key].kind, SHAPES[key] ?? 'single', value);
        if (!(0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(text).trim())
            throw new _flow_yaml_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .LineProblem */ .YC(line, `\`${key}\` is empty; is a variable unset?`);
        typed.set(key, text);
    });
    if (problems.length === before && (!lines.has('match') || lines.size < 2))
        throw new _flow_yaml_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .LineProblem */ .YC(item.line, A_RULE);
    return { line: item.line, typed, lines };
}
function rulesIn(root, problems) {
    if (root?.kind !== 'list')
        throw new _flow_yaml_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .LineProblem */ .YC(root?.line ?? 1, 'expected a list; start each rule with "- match: "');
    return root.items.flatMap((item) => (0,_flow_yaml_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .noting */ .E_)(problems, () => typedRule(item, problems)) ?? []);
}
function checkOwnHeaders(headers, contentType) {
    (0,_rules_js__WEBPACK_IMPORTED_MODULE_10__/* .checkHeaders */ .ZZ)(headers);
    const [name] = headers.find(_rules_js__WEBPACK_IMPORTED_MODULE_10__/* .isAccessHeader */ .qf) ?? [];
    if (name)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${name} is for all requests; give it to the step`);
    if (contentType && headers.some(_inputs_headers_js__WEBPACK_IMPORTED_MODULE_7__/* .isContentType */ .IU))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('has a Content-Type, and so has `contentType`; keep one');
}
async function ruleOf({ typed }, isFile, problems) {
    for (const [key, text] of isFile ? typed : [])
        if (_flow_yaml_source_js__WEBPACK_IMPORTED_MODULE_4__/* .EXPRESSION */ .N3.test((0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(text)))
            problems.add(key, '${{ }} is not filled in inside a file');
    const templates = await (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_6__/* .parseTemplates */ .D)(KEYS, (key) => typed.get(key) ?? '', problems);
    const values = await (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_6__/* .render */ .XX)(templates, _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_NAMES */ .p8, problems);
    const { match = [], headers = [], contentType, gzip, last } = values;
    problems.noting('headers', () => {
        checkOwnHeaders(headers, contentType);
    });
    const type = contentType ? [['Content-Type', contentType.replace(/^none$/i, '')]] : [];
    return {
        matches: (name) => (0,_base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)('`match`', () => isMatch(match, name)),
        checkDepth: checkDepth.bind(undefined, match),
        headers: [...type, ...headers],
        gzip,
        last,
    };
}
/** Throws one `input` error with all that is wrong. */
async function readRules(text) {
    const { file, yaml } = (0,_flow_yaml_source_js__WEBPACK_IMPORTED_MODULE_4__/* .sourceOf */ .vz)('rules', text, () => undefined);
    const { items, problems } = (0,_flow_yaml_source_js__WEBPACK_IMPORTED_MODULE_4__/* .readItems */ .F1)(yaml, rulesIn);
    const rules = [];
    for (const item of items) {
        const own = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Problems */ .Zw();
        rules.push(await ruleOf(item, file !== undefined, own));
        for (const { input, text: problem } of own.found)
            problems.push(new _flow_yaml_syntax_js__WEBPACK_IMPORTED_MODULE_5__/* .LineProblem */ .YC(item.lines.get(input) ?? item.line, problem));
    }
    (0,_flow_yaml_source_js__WEBPACK_IMPORTED_MODULE_4__/* .refuse */ .TR)(problems, file, 'rules');
    return rules;
}


/***/ }),

/***/ 46004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pn: () => (/* binding */ meantBy),
/* harmony export */   WV: () => (/* binding */ typedFor),
/* harmony export */   j6: () => (/* binding */ keyReader),
/* harmony export */   kZ: () => (/* binding */ isNull),
/* harmony export */   o_: () => (/* binding */ jsonOf),
/* harmony export */   sY: () => (/* binding */ uncut),
/* harmony export */   zI: () => (/* binding */ typedAs),
/* harmony export */   zW: () => (/* binding */ bodyJson)
/* harmony export */ });
/* unused harmony export shapeOf */
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37456);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13537);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75602);
/* harmony import */ var _inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69249);
/* harmony import */ var _syntax_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39591);
/* harmony import */ var _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84649);
/* harmony import */ var _base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(49134);
// Which input a key names, and what its value gives that input.








/** The key that a typo is near to. `keys` are in lower case. */
function meantBy(typed, keys) {
    if (keys.size === 0)
        return undefined;
    const letters = typed
        .slice(0, 40)
        .toLowerCase()
        .replace(/[^a-z]/g, '');
    const swapped = [...keys.keys()].find((key) => (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .lettersOf */ .bi)(key) === (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .lettersOf */ .bi)(letters));
    if (swapped)
        return keys.get(swapped);
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(letters, [...keys.keys()]);
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(letters, nearest) <= Math.ceil(nearest.length / 3)
        ? keys.get(nearest)
        : undefined;
}
/** The problem with a key that is none of `keys`, which are in lower case. */
function unknownKey({ text, line }, keys, rule) {
    const meant = (0,_inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_3__/* .inputKnownAs */ .SL)(text.slice(0, 40), [...keys.values()]) ?? meantBy(text, keys);
    // A typo can make a key of a secret, so only what looks like a word is repeated.
    const isWord = /^[A-Za-z][a-z]{0,11}([A-Z_-][A-Za-z][a-z]{1,11}){0,2}$/.test(text);
    const cure = meant
        ? `did you mean \`${meant}\`?`
        : `${rule}; check the spelling and the indentation`;
    return new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `there is no ${isWord ? `key "${text}"` : 'such key'}; ${cure}`);
}
/** Gives a function that hands each key of a mapping to `take`, and returns their lines. A key is in any letter case, or an alias. */
function keyReader(table, cures) {
    const keys = new Map();
    for (const key of Object.keys(table))
        for (const spelling of [key, table[key].alias ?? key])
            keys.set(spelling.toLowerCase(), key);
    return ({ members }, problems, take) => {
        const lines = new Map();
        for (const [typed, value] of members)
            (0,_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .noting */ .E_)(problems, () => {
                const { text, line } = typed;
                const key = keys.get(text.toLowerCase());
                if (!key)
                    throw unknownKey(typed, keys, cures.unknown);
                if (table[key].wholeStep)
                    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `\`${key}\` is about the whole step; ${cures.wholeStep}`);
                const first = lines.get(key);
                if (first)
                    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `\`${key}\` is already set on line ${first}; ${cures.repeated}`);
                lines.set(key, line);
                take(key, value, line);
            });
        return lines;
    };
}
/** Which YAML collection an input takes beside text. */
function shapeOf(name) {
    const { kind } = _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc[name];
    if (name === 'body')
        return 'json';
    if (kind.name === 'pairs')
        return 'pairs';
    return kind.repeats || kind.takesList ? 'list' : 'single';
}
const WORD_KINDS = ['boolean', 'duration', 'size', 'number', 'keyword', 'statuses'];
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
function isNull(value) {
    return value.kind === 'text' && value.plain && /^(~|null|Null|NULL|)$/.test(value.text);
}
const unlessNull = (value, text) => (isNull(value) ? '' : text);
function cutShort({ line }) {
    const cure = `${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}, or move the comment to a line of its own`;
    return new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `" #" starts a comment, which would cut the value short; ${cure}`);
}
/** `# note` is a comment, but `#12` and `#general` were surely meant as part of the value. */
function uncut(value) {
    if (value.comment && /^#\S/.test(value.comment))
        throw cutShort(value);
    return value.text;
}
function scalarText(value, kind) {
    if (WORD_KINDS.includes(kind.name))
        return value.text;
    // What is left of a condition may hold where the whole would not.
    if (value.comment && value.text && (kind === _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .conditions */ .jA || kind.exact))
        throw cutShort(value);
    if (value.folded && kind.repeats) {
        const cure = 'start each with "- ", or put | after the colon';
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(value.line, `YAML would join these lines into one; ${cure}`);
    }
    return uncut(value);
}
/** A collection as JSON, with its keys and its other texts as the two functions spell them. */
function jsonOf(value, ofKey, ofText) {
    if (value.kind === 'text')
        return ofText(value);
    const inner = (item) => jsonOf(item, ofKey, ofText);
    if (value.kind === 'list')
        return `[${value.items.map(inner).join(',')}]`;
    const lines = new Map();
    const members = value.members.map(([{ text, line }, item]) => {
        const first = lines.get(text);
        if (first)
            throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(line, `a key of line ${first} is repeated; keep one`);
        lines.set(text, line);
        return `${ofKey(text)}:${inner(item)}`;
    });
    return `{${members.join(',')}}`;
}
/** A placeholder in it stays as it was typed. */
function jsonString(typed) {
    const [text, restore] = (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__/* .numbered */ .j)(typed);
    return restore(JSON.stringify(text));
}
/** Numbers are copied, not converted, so they keep every digit. */
function scalarJson(value) {
    const text = uncut(value);
    if (!value.plain)
        return jsonString(text);
    if (isNull(value))
        return 'null';
    if (/^(true|True|TRUE|false|False|FALSE)$/.test(text))
        return text.toLowerCase();
    if (JSON_NUMBER.test(text) || _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__/* .WHOLE_PLACEHOLDER */ .e5.test(text))
        return text;
    if (value.comment)
        throw cutShort(value);
    return jsonString(text);
}
const bodyJson = (value) => jsonOf(value, jsonString, scalarJson);
function itemText(item, kind) {
    if (item.kind !== 'text') {
        const cause = item.kind === 'mapping' ? '": " or { } makes a mapping' : '[ ] or - makes a list';
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(item.line, `expected text, but ${cause} of it; ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
    }
    const text = scalarText(item, kind);
    if (isNull(item) || !text.trim())
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(item.line, 'an item is empty; fill it in or remove it');
    return text;
}
function pairValues(value) {
    return (value.kind === 'list' ? value.items : [value]).map((item) => {
        if (item.kind === 'text')
            return unlessNull(item, uncut(item));
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(item.line, `expected text, or a list of texts; ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
    });
}
function pairsIn(value, kind) {
    if (value.kind === 'list')
        return value.items.flatMap((item) => pairsIn(item, kind));
    if (value.kind === 'mapping') {
        return value.members.flatMap(([key, item]) => {
            if (key.plain && (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__/* .disguised */ .M)(key.text).includes('='))
                throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(key.line, `both = and ": " could end the name; ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
            return pairValues(item).map((text) => [key.text, text]);
        });
    }
    const text = itemText(value, kind);
    const at = (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_6__/* .disguised */ .M)(text).search(kind === _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .headers */ .b3 ? /[=:]/ : /=|:(\s|$)/);
    if (at < 0)
        throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(value.line, 'expected "name: value" or "name=value"');
    return [[text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}
/** An input's text or items. A collection in `body` is the JSON to send. */
function typedFor(name, value) {
    return typedAs(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc[name].kind, shapeOf(name), value);
}
function typedAs(kind, shape, value) {
    if (value.kind === 'text')
        return unlessNull(value, scalarText(value, kind));
    if (shape === 'json')
        return bodyJson(value);
    if (shape === 'pairs') {
        const pairs = pairsIn(value, kind);
        return pairs.length > 0 ? { pairs } : '';
    }
    if (shape === 'list') {
        const items = value.kind === 'list' ? value.items : [value];
        return items.length > 0 ? { list: items.map((item) => itemText(item, kind)) } : '';
    }
    throw new _syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .LineProblem */ .YC(value.line, `expected one value, not a ${value.kind}; if it is, ${_syntax_js__WEBPACK_IMPORTED_MODULE_4__/* .QUOTE_IT */ .jb}`);
}


/***/ }),

/***/ 51622:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N3: () => (/* binding */ EXPRESSION),
  F1: () => (/* binding */ readItems),
  TR: () => (/* binding */ refuse),
  vz: () => (/* binding */ sourceOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
// EXTERNAL MODULE: ./src/flow/yaml/syntax.ts
var syntax = __webpack_require__(39591);
// EXTERNAL MODULE: ./src/base/stubs/yaml.js
var yaml = __webpack_require__(78497);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
;// CONCATENATED MODULE: ./src/flow/yaml/tree.ts




/** To YAML, {{id}} is a mapping in a mapping, so these are hidden within a placeholder. */
const SIGNS = '{}[],:#"';
/** It is random, so that neither a typed character nor an escape is taken for it. */
const MARK = `\ufdd0${Math.random().toString(36).slice(2, 10)}`;
const HIDDEN_SIGN = new RegExp(`${MARK}(\\d)`, 'g');
/** Quotes that are escaped are YAML's to read. */
function disguised(placeholder) {
    const signs = placeholder.includes('\\') ? /[{}[\],:#]/g : /[{}[\],:#"]/g;
    return placeholder.replace(signs, (sign) => `${MARK}${SIGNS.indexOf(sign)}`);
}
const STARTS_UNSEEN = new RegExp(`^[${syntax/* WIDE_SPACES */.wt}${syntax/* INVISIBLES */.hg}]`);
/** What a value counts for beside its text, so that aliases of empty values are bounded too. */
const VALUE_WEIGHT = 8;
/** The depth of an entry's keys, which may be in any letter case. */
const ENTRY_DEPTH = 2;
/** Resolves aliases and merge keys in one pass. An alias shares its value, but counts in full. */
class TreeBuilder {
    #anchors = new Map();
    #source;
    #lineAt;
    #problems;
    #weight = 0;
    #aliasedWeight = 0;
    #deepest = 0;
    constructor(source, lineAt, problems) {
        this.#source = source;
        this.#lineAt = lineAt;
        this.#problems = problems;
    }
    build(node, depth) {
        const line = this.#lineAt(node.range[0]);
        if ((0,yaml/* isAlias */.Vj)(node))
            return this.#aliased(node.source, line, depth);
        if (node.tag && node.tag !== 'tag:yaml.org,2002:str') {
            this.#note(line, `a value that starts with ! is a YAML tag; ${syntax/* QUOTE_IT */.jb}`);
        }
        const [weightBefore, deepestBefore] = [this.#weight, this.#deepest];
        this.#weight += VALUE_WEIGHT;
        this.#deepest = depth;
        let value;
        if ((0,yaml/* isScalar */.jn)(node))
            value = this.#text(node, line);
        else if (depth >= limits/* LIMITS */.b1.yamlDepth)
            throw new syntax/* LineProblem */.YC(line, syntax/* TOO_DEEP */.gZ);
        else if ((0,yaml/* isSeq */.oP)(node)) {
            value = { kind: 'list', line, items: node.items.map((item) => this.build(item, depth + 1)) };
        }
        else
            value = { kind: 'mapping', line, members: this.#members(node, depth + 1) };
        if (node.anchor) {
            const [weight, height] = [this.#weight - weightBefore, this.#deepest - depth];
            this.#anchors.set(node.anchor, { value, weight, height });
        }
        this.#deepest = Math.max(this.#deepest, deepestBefore);
        return value;
    }
    #note(line, problem) {
        this.#problems.push(new syntax/* LineProblem */.YC(line, problem));
    }
    #aliased(name, line, depth) {
        const anchored = this.#anchors.get(name);
        if (!anchored) {
            const problem = 'a value that starts with * is an alias, and no finished &anchor has its name';
            throw new syntax/* LineProblem */.YC(line, `${problem}; if it is text, ${syntax/* QUOTE_IT */.jb}`);
        }
        this.#weight += anchored.weight;
        this.#aliasedWeight += anchored.weight;
        this.#deepest = Math.max(this.#deepest, depth + anchored.height);
        if (this.#deepest > limits/* LIMITS */.b1.yamlDepth)
            throw new syntax/* LineProblem */.YC(line, syntax/* TOO_DEEP */.gZ);
        if (this.#aliasedWeight > limits/* LIMITS */.b1.textFileBytes) {
            throw new syntax/* LineProblem */.YC(line, "aliases add over 16 MiB; put what is shared in the step's inputs");
        }
        return { ...anchored.value, line };
    }
    #text(node, line) {
        const [start, end, endOfComment] = node.range;
        const text = node.source.replace(HIDDEN_SIGN, (_, at) => SIGNS.charAt(Number(at)));
        const isBare = node.type === 'PLAIN';
        if (isBare && !text && node.anchor) {
            this.#note(line, `a value that starts with & is a YAML anchor; ${syntax/* QUOTE_IT */.jb}`);
        }
        this.#weight += text.length;
        const typed = this.#source.slice(start, end).trim();
        const typedLines = typed.split('\n').filter((part) => part.trim()).length;
        const headerLines = node.type?.startsWith('BLOCK') ? 1 : 0;
        const after = this.#source.slice(end, Math.max(endOfComment, end + 2));
        return {
            kind: 'text',
            line,
            text,
            plain: isBare && !node.tag,
            folded: node.type !== 'BLOCK_LITERAL' && typedLines - headerLines > 1,
            comment: isBare ? /^[ \t]*(#.*)/.exec(after)?.[1] : undefined,
        };
    }
    #members(node, depth) {
        const own = [];
        const merged = [];
        for (const pair of node.items) {
            const key = this.build(pair.key, depth);
            const value = pair.value && this.build(pair.value, depth);
            if (key.kind !== 'text') {
                this.#note(key.line, `a key must be text; if this is a value with braces, ${syntax/* QUOTE_IT */.jb}`);
            }
            else if (key.plain && STARTS_UNSEEN.test(key.text)) {
                this.#note(key.line, 'a key starts with a character that cannot be seen; retype it');
            }
            else if (!value) {
                const cure = `put a space after its colon, or if a value holds a comma, ${syntax/* QUOTE_IT */.jb}`;
                this.#note(key.line, `a key has no value; ${cure}`);
            }
            else if (key.plain && key.text === '<<') {
                for (const item of value.kind === 'list' ? value.items : [value]) {
                    if (item.kind === 'mapping')
                        merged.push(item);
                    else
                        this.#note(key.line, '<< takes the alias of a mapping, as in <<: *name');
                }
            }
            else
                own.push([key, value]);
        }
        return merged.length > 0 ? withMerged(own, merged, depth === ENTRY_DEPTH) : own;
    }
}
/** A mapping's own keys win, then those of the mapping that is merged first. */
function withMerged(own, mappings, isEntry) {
    const nameOf = ({ text }) => (isEntry ? text.toLowerCase() : text);
    const taken = new Set(own.map(([key]) => nameOf(key)));
    const inherited = mappings.flatMap(({ members }) => {
        const fresh = members.filter(([key]) => !taken.has(nameOf(key)));
        for (const [key] of fresh)
            taken.add(nameOf(key));
        return fresh;
    });
    return [...inherited, ...own];
}
/** The values of a YAML text. A problem that leaves the rest readable is noted; others are thrown. */
function readTree(typed, problems) {
    const source = (0,syntax/* withPlainLineEnds */.BF)(typed).replace(placeholder/* PLACEHOLDER */.Kx, disguised);
    const lineAt = (0,syntax/* lineFinder */.ze)(source);
    const root = (0,syntax/* parseYaml */.hN)(source, lineAt);
    return root && new TreeBuilder(source, lineAt, problems).build(root, 0);
}

;// CONCATENATED MODULE: ./src/flow/yaml/source.ts
// An input that holds YAML, or the path of a YAML file: from its text to its items and their problems.









/** The runner fills in expressions in the workflow only; in a file they would stay as text. */
const EXPRESSION = /\$\{\{\s*(secrets|github|env|vars|inputs|steps|needs|matrix|runner|job)\./;
/** `vetPath` refuses a line that is neither YAML nor meant as a path. `file` is absolute. */
function sourceOf(input, text, vetPath) {
    try {
        if (Buffer.byteLength(text) > limits/* LIMITS */.b1.textFileBytes)
            throw new syntax_problems/* Invalid */.WO('it is over 16 MiB; split it among several steps');
        const line = text.trim();
        const isYaml = /^([-\u2010-\u2015\u2022]\s|[[{#`]|-*$)|:(\s|$)/.test(line);
        if (/[\r\n]/.test(line) || (isYaml && !(0,external_node_fs_.existsSync)(line)))
            return { yaml: text };
        vetPath(line);
        const file = (0,scalars/* parsePath */.Rr)(line);
        return { file, yaml: (0,files/* readSavedText */.Zj)(file) };
    }
    catch (error) {
        throw new errors/* TaskError */.Ik('input', `Wrong input \`${input}\`: ${(0,syntax_problems/* problemsOf */.GW)(error).join(' ')}`);
    }
}
/** What a copy from a web page, a chat or a word processor brings along. It looks right, and is no YAML. */
const STRAYS = [
    {
        pattern: /^[ \t]*(```|~~~)[\w ]*$/gm,
        meant: '',
        problem: () => 'a Markdown code fence (``` or ~~~) is no YAML; remove the line',
    },
    {
        pattern: new RegExp(`[${syntax/* WIDE_SPACES */.wt}]`, 'g'),
        meant: ' ',
        problem: (code) => `${code}, ${/00A0|202F/.test(code) ? 'a no-break (non-breaking)' : 'a typographic'} space, is no space to YAML; type plain spaces`,
    },
    {
        pattern: new RegExp(`[${syntax/* INVISIBLES */.hg}]`, 'g'),
        meant: '',
        problem: (code) => `the line holds the invisible character ${code}; retype it`,
    },
    {
        pattern: /[\u2010-\u2015\u2022\u2212](?= )/g,
        meant: '-',
        problem: (code) => `${code}, a dash or bullet, starts no item; type a plain -`,
    },
    {
        pattern: /[\u2018\u2019\u201c\u201d]/g,
        meant: '"',
        problem: (code) => `${code}, a curly quote, is no quote to YAML; type straight quotes`,
    },
];
/**
 * The stray character behind some problems, if there is one. In a value it may be meant, so it is
 * blamed only if `problemsIn` finds that the first problem goes away with it.
 */
function strayBehind([first], yaml, problemsIn) {
    if (!first)
        return undefined;
    const text = (0,syntax/* withPlainLineEnds */.BF)(yaml);
    const lineAt = (0,syntax/* lineFinder */.ze)(text);
    const isFirst = ({ line, message }) => line === first.line && message === first.message;
    for (const { pattern, meant, problem } of STRAYS) {
        // The parser may notice a stray one line early.
        const places = Array.from(text.matchAll(pattern), ({ index }) => index);
        const at = places.find((index) => lineAt(index) >= first.line) ?? places.at(-1);
        if (at === undefined || problemsIn(text.replace(pattern, meant)).some(isFirst))
            continue;
        const code = text.charCodeAt(at).toString(16).toUpperCase().padStart(4, '0');
        return new syntax/* LineProblem */.YC(lineAt(at), problem(`U+${code}`));
    }
    return undefined;
}
/** The items that `itemsIn` finds, and the problems that it notes or throws. A stray character that explains them stands alone. */
function readItems(yaml, itemsIn) {
    const read = (text) => {
        const problems = [];
        const items = (0,syntax/* noting */.E_)(problems, () => itemsIn(readTree(text, problems), problems)) ?? [];
        return { items, problems };
    };
    const found = read(yaml);
    const stray = strayBehind(found.problems, yaml, (mended) => read(mended).problems);
    return stray ? { items: [], problems: [stray] } : found;
}
/** Throws one `input` error for all the problems, if there are any. */
function refuse(problems, file, input = 'requests') {
    const [first] = problems.sort((one, other) => one.line - other.line);
    const of = file ? ` of ${(0,external_node_path_.relative)('.', file)}` : '';
    const all = new syntax_problems/* Problems */.Zw();
    for (const { line, message } of problems)
        all.add(input, `line ${line}${of}: ${message}`);
    all.throwIfAny(file && first ? { file, line: first.line } : undefined);
}


/***/ }),

/***/ 39591:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ withPlainLineEnds),
/* harmony export */   E_: () => (/* binding */ noting),
/* harmony export */   Ot: () => (/* binding */ tooMany),
/* harmony export */   YC: () => (/* binding */ LineProblem),
/* harmony export */   gZ: () => (/* binding */ TOO_DEEP),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   hg: () => (/* binding */ INVISIBLES),
/* harmony export */   jb: () => (/* binding */ QUOTE_IT),
/* harmony export */   wt: () => (/* binding */ WIDE_SPACES),
/* harmony export */   ze: () => (/* binding */ lineFinder)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78497);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);


/** What is wrong at a line, and its cure. It never quotes a value, which may be secret. */
class LineProblem extends Error {
    line;
    constructor(line, problem) {
        super(problem);
        this.line = line;
    }
}
/** Runs one part of the reading, and notes its problem so that the other parts are still read. */
function noting(problems, read) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof LineProblem))
            throw error;
        problems.push(error);
        return undefined;
    }
}
const QUOTE_IT = "put the whole value in 'single quotes'";
const WIDE_SPACES = '\\u00a0\\u2000-\\u200a\\u202f\\u205f\\u3000';
const INVISIBLES = '\\u00ad\\u200b\\u200e\\u200f\\u2060\\ufeff';
const withPlainLineEnds = (text) => text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
const COLON = `if a value holds ": ", ${QUOTE_IT}; else check the indentation`;
const ALIGN = 'check the indentation: the keys of an entry line up, and a space follows - and :';
/** The library's own messages can quote the text, and name no cure. */
const CURES = {
    BAD_DQ_ESCAPE: `a backslash in double quotes starts an escape; double it, or ${QUOTE_IT}`,
    BAD_INDENT: `${ALIGN}; and close every [ and {`,
    BAD_SCALAR_START: `a value cannot start with this character; ${QUOTE_IT}`,
    BLOCK_AS_IMPLICIT_KEY: COLON,
    BLOCK_IN_FLOW: `inside [ ] or { }, a comma is missing or a value holds ": "; add it, or ${QUOTE_IT}`,
    MISSING_CHAR: `a bracket, a comma, a - or a ": " is missing, or the indentation is uneven; if not, ${QUOTE_IT}`,
    MULTILINE_IMPLICIT_KEY: ALIGN,
    TAG_RESOLVE_FAILED: `a value that starts with ! is a YAML tag; ${QUOTE_IT}`,
};
function cureFor(code, lines) {
    if (code === 'TAB_AS_INDENT' || /^ *\t/m.test(lines))
        return 'indent with spaces, not tabs';
    return CURES[code] ?? `check the indentation; if a value holds quotes or brackets, ${QUOTE_IT}`;
}
function lineFinder(text) {
    const lines = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    for (const { index } of text.matchAll(/^|(?<=\n)/g))
        lines.addNewLine(index);
    return (offset) => lines.linePos(offset).line;
}
const TOO_DEEP = `lists and mappings nest over ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlDepth} deep`;
/** A function, since the first number that is formatted for a locale takes some milliseconds. */
const tooMany = () => `there are over ${_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.entries.toLocaleString('en')} entries; split them among several steps`;
/** Feeds the parser a token at a time, so that it stops as soon as a limit is passed. */
function* boundedTokens(text, lineAt) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX();
    let tokens = 0;
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        // The library would name the line where it gives up, which may be the last.
        if (/^["']/.test(lexeme) && !lexeme.slice(1).endsWith(lexeme.charAt(0)))
            throw new LineProblem(lineAt(parser.offset), 'not valid YAML; a closing quote is missing');
        for (const token of parser.next(lexeme)) {
            yield token;
            // Text that is no YAML at all would otherwise make an error of every token.
            if (token.type === 'error')
                return;
        }
        const list = parser.stack[1];
        let problem;
        // The parser's stack and lists run slightly ahead; the exact counts are taken later.
        if (parser.stack.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlDepth + 2)
            problem = TOO_DEEP;
        else if (list && 'items' in list && list.items.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.entries + 1)
            problem = tooMany();
        else if (++tokens > _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.yamlTokens)
            problem = 'there is too much YAML; send a large body with `uploadFile`';
        if (problem)
            throw new LineProblem(lineAt(parser.offset - 1), problem);
    }
    yield* parser.end();
}
/** The one document of the text, with every scalar a string. Later syntax errors only echo the first. */
function parseYaml(text, lineAt) {
    // The library's check for repeated keys takes quadratic time.
    const composer = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Composer */ .Dk({ schema: 'failsafe', uniqueKeys: false });
    let found;
    for (const { contents, errors, range } of composer.compose(boundedTokens(text, lineAt))) {
        const [error] = errors.sort((one, other) => one.pos[0] - other.pos[0]);
        if (error) {
            const line = lineAt(Math.min(error.pos[0], text.trimEnd().length));
            const lines = text.split('\n', lineAt(error.pos[1])).slice(line - 1);
            throw new LineProblem(line, `not valid YAML; ${cureFor(error.code, lines.join('\n'))}`);
        }
        if (!contents || contents.range[0] === contents.range[1])
            continue;
        if (found) {
            throw new LineProblem(lineAt(range[0]), 'a second YAML document starts; remove the --- line');
        }
        found = contents;
    }
    return found;
}


/***/ }),

/***/ 78497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Dk),
/* harmony export */   HN: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.HN),
/* harmony export */   JG: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.JG),
/* harmony export */   Tp: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Tp),
/* harmony export */   Vj: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Vj),
/* harmony export */   iX: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.iX),
/* harmony export */   jn: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.jn),
/* harmony export */   oP: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.oP)
/* harmony export */ });
/* harmony import */ var _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84844);
// The bundle takes the build that `yaml` publishes for other hosts than Node. Its build for Node
// prints all that it reads, secrets too, in a job that has LOG_STREAM or LOG_TOKENS set.



/***/ })

};
;