"use strict";
exports.id = 4370;
exports.ids = [4370];
exports.modules = {

/***/ 4370:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readRows: () => (/* binding */ readRows)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/files/relative-path.ts
var relative_path = __webpack_require__(89481);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/base/text/json.ts
var json = __webpack_require__(92019);
// EXTERNAL MODULE: ./src/flow/yaml/input-text.ts
var input_text = __webpack_require__(46004);
// EXTERNAL MODULE: ./src/flow/yaml/source.ts + 1 modules
var source = __webpack_require__(51622);
// EXTERNAL MODULE: ./src/flow/yaml/syntax.ts
var syntax = __webpack_require__(39591);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
// EXTERNAL MODULE: ./node_modules/csv-parse/lib/sync.js + 9 modules
var sync = __webpack_require__(25175);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
;// CONCATENATED MODULE: ./src/features/loop/csv.ts
// The rows of a CSV file with a header, as spreadsheets save it. No problem quotes a cell, which may be secret.




const SEPARATORS = new Map([
    [',', 'a comma'],
    [';', 'a semicolon'],
    ['\t', 'a tab'],
]);
/** Excel's way to name the separator. It may pad the line when it saves the file again. */
const DECLARATION = /^("?)sep=([^\n"])\1\2*(?=\n|$)/i;
/** Each row repeats the names of the columns. */
const MOST_IN_NAMES = 64 * limits/* MiB */.lv;
/** A number, a URL or an e-mail address. */
const DATUM = /^([+-]?\d[\d.,]*|[a-z]+:\/\/\S+|[^\s@]+@[^\s@.]+\.[^\s@]+)$/i;
/** The cells of a row, by the names of their columns. */
class CsvRow extends Map {
    line;
    constructor(line, members) {
        super(members);
        this.line = line;
    }
}
const isBlank = (cell = '') => !cell.trim();
/** The first rows that are not empty. */
function rowsIn(text, dialect, most) {
    const rows = [];
    let [end, skipped] = [0, 0];
    const nextLine = (emptyLines) => end + 1 + emptyLines - skipped;
    try {
        (0,sync/* parse */.qg)(text, {
            ...dialect,
            record_delimiter: '\n',
            relax_column_count: true,
            skip_empty_lines: true,
            skip_records_with_empty_values: true,
            to: most,
            on_record: (cells, { lines, empty_lines }) => {
                rows.push({ cells, line: lines - (cells.join('').split('\n').length - 1) });
                [end, skipped] = [lines, empty_lines];
                return cells;
            },
        });
    }
    catch (error) {
        if (!(error instanceof sync/* CsvError */.J$))
            throw error;
        if (error.code === 'CSV_QUOTE_NOT_CLOSED')
            throw new syntax/* LineProblem */.YC(nextLine(Number(error.empty_lines)), 'a closing quote is missing');
        throw new syntax/* LineProblem */.YC(Number(error.lines), 'a quote stands within a cell; put the whole cell in quotes, and double each quote in it');
    }
    return rows;
}
function columnsOf({ cells, line }) {
    const names = cells.map((cell) => cell.trim().replace(/\s+/g, ' ').normalize());
    if (names.every((name) => !name || DATUM.test(name)))
        throw new syntax/* LineProblem */.YC(line, 'the first row is the header, but holds data; add a line above it that names each column');
    const places = new Map();
    for (const [at, name] of names.entries()) {
        const first = places.get(name);
        if (first !== undefined && name)
            throw new syntax/* LineProblem */.YC(line, `columns ${first + 1} and ${at + 1} have the same name; the first row must name each column`);
        places.set(name, at);
    }
    return names;
}
/** A cell too many or too few may have moved the others to the wrong columns. */
function membersOf({ cells, line }, header, names) {
    const isPaddedLess = cells.length < names.length && !names.slice(cells.length).some(Boolean);
    if (cells.length !== names.length && !isPaddedLess) {
        const cure = cells.length > names.length
            ? 'put a cell that holds a separator in quotes, and nothing above the header'
            : 'give every row a cell for each column, even an empty one';
        throw new syntax/* LineProblem */.YC(line, `the row has ${(0,format/* count */.U9)(cells.length, 'cell')}, and the header on line ${header.line} has ${names.length}; ${cure}`);
    }
    const unnamed = cells.findIndex((cell, at) => !names[at] && !isBlank(cell));
    if (unnamed >= 0)
        throw new syntax/* LineProblem */.YC(line, `column ${unnamed + 1} has a value, but no name in the header on line ${header.line}; name it, and put nothing above the header`);
    if (cells.every((cell, at) => cell.trim() === header.cells[at]?.trim()))
        throw new syntax/* LineProblem */.YC(line, 'the row repeats the header; remove it');
    return new CsvRow(line, names.flatMap((name, at) => (name ? [[name, cells[at] ?? '']] : [])));
}
function tableIn(text, dialect) {
    // One row more than a loop takes is enough to refuse the file.
    const [header, ...rows] = rowsIn(text, dialect, limits/* LIMITS */.b1.items + 2);
    if (!header)
        throw new syntax/* LineProblem */.YC(1, 'the file is empty; expected a row that names the columns');
    const names = columnsOf(header);
    if (JSON.stringify(names).length * rows.length > MOST_IN_NAMES)
        throw new syntax/* LineProblem */.YC(header.line, 'the header, once for each row, is over 64 MiB; shorten it');
    return rows.map((row) => membersOf(row, header, names));
}
function attempt(read) {
    try {
        return read();
    }
    catch (error) {
        if (error instanceof syntax/* LineProblem */.YC)
            return error;
        throw error;
    }
}
/** How the header reads with a separator, if that splits it. */
function dialectOf(text, separator) {
    const [exact, trimmed] = [false, true].map((trim) => {
        const rows = attempt(() => rowsIn(text, { delimiter: [separator], trim }, 1));
        return rows instanceof syntax/* LineProblem */.YC ? undefined : rows[0];
    });
    const header = exact ?? trimmed;
    if (!header || header.cells.length < 2)
        return [];
    const trim = !exact || exact.cells.slice(1).every((cell) => cell.startsWith(' '));
    return [{ delimiter: [separator], trim, header }];
}
/** No separator splits the header, so any that splits no row fits. */
function columnIn(text, separators) {
    const read = (delimiter) => tableIn(text, { delimiter, trim: false });
    for (const delimiter of [separators, ...separators.map((one) => [one])]) {
        const table = attempt(() => read(delimiter));
        if (!Array.isArray(table))
            continue;
        const isInEach = (one) => table.every((row) => [...row.values()].join('').includes(one));
        const [first, second] = table;
        if (first && second && separators.some((one) => !delimiter.includes(one) && isInEach(one)))
            throw new syntax/* LineProblem */.YC(first.line, `each row has a separator that the first lacks; put nothing above the header, or for one column add a first line sep=${delimiter.join('')}`);
        return table;
    }
    return read(separators);
}
/** Throws a `LineProblem`. The separator is the one that splits the header and fits every row. */
function readCsv(saved, isTsv) {
    const whole = (0,syntax/* withPlainLineEnds */.BF)(saved);
    const declared = DECLARATION.exec(whole)?.[2] ?? (isTsv ? '\t' : undefined);
    const text = whole.replace(DECLARATION, '');
    const separators = declared ? [declared] : [...SEPARATORS.keys()];
    const dialects = separators
        .flatMap((separator) => dialectOf(text, separator))
        .sort((one, other) => other.header.cells.length - one.header.cells.length);
    const readings = dialects.map((dialect) => ({
        ...dialect,
        table: attempt(() => tableIn(text, { delimiter: dialect.delimiter, trim: dialect.trim })),
    }));
    const [fitting = readings[0], rival] = readings.filter(({ table }) => Array.isArray(table));
    if (!fitting)
        return columnIn(text, separators);
    if (fitting.table instanceof syntax/* LineProblem */.YC)
        throw fitting.table;
    if (!rival)
        return fitting.table;
    const [one, other] = [fitting, rival].map(({ delimiter }) => SEPARATORS.get(delimiter.join()));
    throw new syntax/* LineProblem */.YC(fitting.header.line, `both ${one} and ${other} could be the separator; name it in a first line such as sep=;`);
}

;// CONCATENATED MODULE: ./src/features/loop/rows.ts
// The items of a file for `forEach: {rows: PATH}`: the rows of a CSV file, or a JSON or YAML list.












const NO_LIST = 'expected a list, with an item for each request';
function jsonList(text) {
    const document = (0,json/* readJson */.Vh)(text);
    if (document === 'too deep')
        throw new problems/* Invalid */.WO(`it nests over ${limits/* LIMITS */.b1.jsonDepth} deep`);
    if (document === 'not JSON') {
        const isLines = typeof (0,json/* readJson */.Vh)(text.trimStart().replace(/\n.*/s, '')) !== 'string';
        const cure = isLines ? '; JSON Lines is not read, so make one list of the lines' : '';
        throw new problems/* Invalid */.WO(`not valid JSON at ${(0,json/* jsonErrorPlace */.AA)(text)}${cure}`);
    }
    const list = document.at([]);
    if (!Array.isArray(list))
        throw new problems/* Invalid */.WO(NO_LIST);
    return list;
}
/** In a file of data, braces are text, and `# note` is a comment like any other. */
function dataJson(value) {
    const text = (0,input_text/* uncut */.sY)(value);
    return text.includes('{{') ? JSON.stringify(text) : (0,input_text/* bodyJson */.zW)({ ...value, comment: undefined });
}
function yamlList(text) {
    const { items, problems } = (0,source/* readItems */.F1)(text, (root) => {
        if (root?.kind !== 'list')
            throw new syntax/* LineProblem */.YC(root?.line ?? 1, NO_LIST);
        return [(0,input_text/* jsonOf */.o_)(root, JSON.stringify, dataJson)];
    });
    if (problems[0])
        throw problems[0];
    return items.flatMap(jsonList);
}
/** By the file's name, and if that does not tell, by how it starts. */
function listIn(text, extension) {
    if (/^\.[ct]sv$/.test(extension))
        return readCsv(text, extension === '.tsv');
    if (/^\.ya?ml$/.test(extension))
        return yamlList(text);
    if (/^\.(jsonl?|ndjson)$/.test(extension) || /^\s*[[{]/.test(text))
        return jsonList(text);
    return /^(\s*#.*\n)*\s*(-|---)\s/.test(text) ? yamlList(text) : readCsv(text, false);
}
/** A list without a header has lost its first value, which only the use of a bare row gives away. */
function rowOf(exact, file) {
    if (!(exact instanceof CsvRow))
        return { exact };
    const onlyJson = exact.size === 1
        ? `is a whole row, not its cell; the first line of ${file} is the header, so write {{item.NAME}} with the name on that line`
        : undefined;
    return { exact, place: `${file}, line ${exact.line}`, onlyJson };
}
function readRows(typed) {
    if (/[*?]/.test(typed) && !(0,external_node_fs_.existsSync)((0,scalars/* parsePath */.Rr)(typed)))
        throw new problems/* Invalid */.WO('`rows` takes one file, and no glob; give each file an entry of its own');
    const text = (0,files/* readTextFile */.Gu)(typed);
    const file = (0,relative_path/* pathFrom */.I)('.', (0,scalars/* parsePath */.Rr)(typed));
    try {
        return listIn(text, (0,external_node_path_.extname)(typed).toLowerCase())
            .slice(0, limits/* LIMITS */.b1.items + 1)
            .map((exact) => rowOf(exact, file));
    }
    catch (error) {
        if (error instanceof syntax/* LineProblem */.YC)
            throw new problems/* Invalid */.WO(`${file}, line ${error.line}: ${error.message}`);
        throw error instanceof problems/* Invalid */.WO ? new problems/* Invalid */.WO(`${file}: ${error.message}`) : error;
    }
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


/***/ })

};
;