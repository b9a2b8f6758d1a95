"use strict";
exports.id = 310;
exports.ids = [310];
exports.modules = {

/***/ 89675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dw: () => (/* binding */ makeWayFor),
/* harmony export */   iA: () => (/* binding */ drawBar),
/* harmony export */   oG: () => (/* binding */ writeAboveBar)
/* harmony export */ });
/* unused harmony export barLine */
const CLEAR_LINE = '\r\x1b[K';
const [NARROWEST_GAUGE, WIDEST_GAUGE] = [6, 24];
const TEXT_COLUMNS = 56;
/** A line that wraps cannot be cleared, and the terminal adds "^C" to it. */
const SPARE_COLUMNS = 3;
let shown = '';
let isBodyMidLine = false;
/** Terminals disagree on widths, so all that is not ASCII gets two columns. */
function cut(text, columns) {
    let [kept, used] = ['', 0];
    for (const character of text) {
        used += character <= '~' ? 1 : 2;
        if (used > columns)
            break;
        kept += character;
    }
    return kept;
}
/** The gauge gives way to the text as the terminal narrows. */
function barLine({ fraction, text }, columns) {
    const width = Math.min(Math.floor((columns - TEXT_COLUMNS) / 2), WIDEST_GAUGE);
    const hasGauge = fraction !== undefined && width >= NARROWEST_GAUGE;
    const gauge = hasGauge ? `[${'#'.repeat(Math.round(fraction * width)).padEnd(width, '-')}] ` : '';
    return cut(gauge + text, columns - SPARE_COLUMNS);
}
/** Writes whole lines to standard error. The bar stays below them. */
function writeAboveBar(lines, bar = shown) {
    process.stderr.write((shown && CLEAR_LINE) + lines + bar);
    shown = bar;
}
/** Redraws the bar, or removes it. */
function drawBar(state) {
    const line = state && !isBodyMidLine ? barLine(state, process.stderr.columns || 80) : '';
    if (line !== shown)
        writeAboveBar('', line);
}
/** Removes the bar before a body is printed to the same screen, and keeps it off an unfinished line. */
function makeWayFor(chunk) {
    drawBar();
    if (chunk.length > 0)
        isBodyMidLine = chunk.at(-1) !== 0x0a;
}


/***/ }),

/***/ 4947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SH: () => (/* binding */ givenTwice),
/* harmony export */   TF: () => (/* binding */ STDIN),
/* harmony export */   Wn: () => (/* binding */ urlsOf),
/* harmony export */   Wp: () => (/* binding */ usageError),
/* harmony export */   jD: () => (/* binding */ isStdin),
/* harmony export */   zF: () => (/* binding */ setInput)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7845);


/** The path that stands for standard input. */
const STDIN = '-';
const isStdin = (path) => path === STDIN || path === '/dev/stdin';
function usageError(message, hint = 'See http-tasks --help.') {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', message, { hint });
}
function givenTwice(flag) {
    const forSeveral = /^(-o|--output|--dest)$/.test(flag) ? ' For several URLs, name a folder.' : '';
    return usageError(`${flag} is given twice`, `Keep one.${forSeveral}`);
}
function setInput({ inputs }, name, value, repeats = false, flag = (0,_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .flagOf */ .iP)(name)) {
    const earlier = inputs.get(name);
    if (earlier !== undefined && !repeats && earlier !== value)
        throw givenTwice(flag);
    // Among several lines it would go unnoticed: every entry would run, or what is to be spared be deleted.
    if (/^(only|exclude)$/.test(name) && !value.trim())
        throw usageError(`${flag} is empty`, 'Is a variable unset?');
    const hasLines = /[\r\n]/.test(value.trim()) && !/^\s*\{/.test(value);
    if (hasLines && name === 'vars') {
        throw usageError('--var takes one value, on one line', 'Put longer text in an environment variable, and give its name: --var NAME.');
    }
    // A second line would become an item of its own, such as a header that nobody meant to send.
    if (hasLines && /^(headers|params|query)$/.test(name)) {
        throw usageError(`${(0,_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .flagOf */ .iP)(name)} takes one pair, on one line`, 'Repeat the flag, or give a JSON object.');
    }
    inputs.set(name, earlier !== undefined && repeats ? `${earlier}\n${value}` : value);
}
function urlsOf({ inputs }) {
    return (inputs.get('url') ?? '').split('\n').flatMap((line) => line.trim() || []);
}


/***/ }),

/***/ 7845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JG: () => (/* binding */ nameFlags),
/* harmony export */   Zo: () => (/* binding */ flagsOf),
/* harmony export */   i9: () => (/* binding */ kebab),
/* harmony export */   iP: () => (/* binding */ flagOf)
/* harmony export */ });
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37456);

function kebab(name) {
    return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
/** The flag that help and messages show for an input. */
function flagOf(name) {
    return `--${_inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc[name]?.flag ?? kebab(name)}`;
}
/** The input behind each way to spell a flag. */
function flagsOf(table) {
    const flags = new Map();
    for (const [name, input] of Object.entries(table)) {
        const { alias = name, short } = input;
        for (const flag of [flagOf(name), `--${kebab(name)}`, `--${kebab(alias)}`])
            flags.set(flag, { ...input, name });
        if (short)
            flags.set(`-${short}`, { ...input, name });
    }
    return flags;
}
/** What a message says about a line of the user's YAML, where an input is a key and not a flag. */
const ABOUT_YAML = /(?<=`(?:requests|setup|rules|tools)`, line )(\d.*)/;
/** Turns the input names in a message into flags, or into their `spellings`. */
function nameFlags(text, spellings, table = _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc) {
    const reword = (whole, name, line) => {
        if (!Object.hasOwn(table, name))
            return whole;
        // A repeated flag makes a line of each value, while the lines of YAML are the user's own.
        const place = line && !/^(requests|setup|rules|tools)$/.test(name) ? ', value' : (line ?? '');
        const isArgument = name === 'url' && table === _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc;
        return (isArgument ? 'URL' : (spellings?.get(name) ?? flagOf(name))) + place;
    };
    return text
        .split(ABOUT_YAML)
        .map((part, index) => (index % 2 ? part : part.replace(/`(\w+)`(, line\b)?/g, reword)))
        .join('');
}


/***/ }),

/***/ 45919:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Grammar),
/* harmony export */   X: () => (/* binding */ SWITCHES)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4947);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7845);



const SWITCHES = new Map([
    ['--json', 'json'],
    ['--help', 'help'],
    ['-h', 'help'],
]);
/** Reads a command's words from left to right. Each input of its table is a flag. */
class Grammar {
    command = {
        inputs: new Map(),
        switches: new Set(),
        words: [],
        spellings: new Map(),
        headerFiles: [],
    };
    flags;
    switches = SWITCHES;
    /** The words still to read, last first. */
    #ahead;
    #seeHelp;
    constructor(args, table, seeHelp) {
        this.#ahead = args.toReversed();
        this.flags = (0,_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .flagsOf */ .Zo)(table);
        this.#seeHelp = seeHelp;
    }
    parse() {
        let takesFlags = true;
        for (let word = this.#ahead.pop(); word !== undefined; word = this.#ahead.pop()) {
            if (takesFlags && word === '--')
                takesFlags = false;
            else if (takesFlags && word.startsWith('--')) {
                const [, flag = word, attached] = /^([^=]*)=(.*)$/s.exec(word) ?? [];
                this.flag(flag, attached);
            }
            else if (takesFlags && /^-./.test(word))
                this.#shortFlags(word);
            else
                this.positional(word);
        }
        return this.command;
    }
    /** Short flags may be run together, and the last may have its value attached: `-kvofile`. */
    #shortFlags(word) {
        let last = 1;
        while (last < word.length - 1 && this.standsAlone(`-${word.charAt(last)}`))
            last++;
        if (last === 1) {
            this.flag(word.slice(0, 2), word.slice(2) || undefined);
            return;
        }
        this.#ahead.push(`-${word.slice(last)}`);
        while (--last > 0)
            this.#ahead.push(`-${word.charAt(last)}`);
    }
    get next() {
        return this.#ahead.at(-1) ?? '';
    }
    standsAlone(flag) {
        return this.switches.has(flag) || this.isSwitchable(flag);
    }
    /** Whether a flag means true by itself, and false after `--no-`. */
    isSwitchable(flag) {
        return this.flags.get(flag)?.kind.name === 'boolean';
    }
    /** Whether the next word is the value of such a flag. */
    isNextValueOf(flag) {
        return this.isSwitchable(flag) && /^(true|false|yes|no|on|off|1|0)$/i.test(this.next);
    }
    /** Whether a word is surely a flag, and so not the value of the one before it. */
    isFlag(word) {
        return word.startsWith('--');
    }
    positional(word) {
        this.command.words.push(word);
    }
    flag(flag, attached) {
        const [input, name] = [this.flags.get(flag), this.switches.get(flag)];
        const affirmed = flag.replace(/^--no-/, '--');
        if (input) {
            const isBare = this.isSwitchable(flag) && !this.isNextValueOf(flag);
            this.set(input, attached ?? (isBare ? 'true' : this.value(flag)), flag);
        }
        else if (this.isSwitchable(affirmed) && attached === undefined)
            this.flag(affirmed, 'false');
        else if (!name)
            throw this.unknown(flag);
        else if (attached !== undefined)
            throw (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)(`${flag} takes no value`, this.#seeHelp);
        else
            this.command.switches.add(name);
    }
    set({ name, kind }, value, flag) {
        (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .setInput */ .zF)(this.command, name, value, kind.repeats, flag);
    }
    /** What is attached to a flag, else the next word. */
    value(flag, attached) {
        if (attached !== undefined)
            return attached;
        const value = this.#ahead.pop();
        if (value === undefined || (value.startsWith('--') && this.isFlag(value)))
            throw (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)(`${flag} needs a value`, this.#seeHelp);
        return value;
    }
    unknown(flag, others = []) {
        const known = [...this.flags.keys(), ...this.switches.keys(), ...others].filter((name) => name.startsWith('--'));
        const typed = (0,_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .kebab */ .i9)(flag).slice(0, 40);
        const guess = known.find((name) => typed.length > 4 && name.startsWith(typed)) ?? (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(typed, known);
        const isNear = flag.startsWith('--') &&
            (guess.startsWith(typed) || (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, guess) <= typed.length / 3);
        return (0,_command_js__WEBPACK_IMPORTED_MODULE_1__/* .usageError */ .Wp)(`Unknown flag ${flag.slice(0, 40)}`, isNear ? `Did you mean ${guess}?` : this.#seeHelp);
    }
}


/***/ }),

/***/ 24283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ helpText),
/* harmony export */   r: () => (/* binding */ helpPage)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37456);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7845);



/** Inputs that are arguments here, or that mean something only in a workflow. Their flags work all the same. */
const UNLISTED = ['url', 'method', 'audience', 'summary', 'destinationProperty', 'successProperty'];
const PLACEHOLDERS = {
    pairs: 'K=V',
    list: 'ITEM',
    number: 'N',
    duration: 'TIME',
    keyword: 'WORD',
    statuses: 'LIST',
};
const line = (flags, help) => `  ${flags.padEnd(27)}${help}`;
function inputLine([name, { kind, short, help, default: fallback }]) {
    const isOn = fallback === 'true';
    const flags = (short ? `-${short}, ` : '') + (isOn ? (0,_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .flagOf */ .iP)(name).replace('--', '--[no-]') : (0,_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .flagOf */ .iP)(name));
    if (kind.name === 'boolean')
        return line(flags, (0,_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .nameFlags */ .JG)(help));
    const placeholder = PLACEHOLDERS[kind.name] ?? kind.name.toUpperCase();
    return line(`${flags} ${placeholder}`, (0,_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .nameFlags */ .JG)(help) + (fallback ? ` [${fallback}]` : ''));
}
function allFlags() {
    const groups = Object.entries(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUT_GROUPS */ .ak).flatMap(([title, inputs]) => [
        '',
        title,
        ...Object.entries(inputs)
            .filter(([name]) => !UNLISTED.includes(name))
            .map(inputLine),
        ...('username' in inputs
            ? [line('-u, --user USER:PASSWORD', 'The user and the password at once')]
            : []),
    ]);
    return [
        ...groups,
        '',
        'Output',
        line('--json', 'Print the outputs as JSON instead of the body'),
        line('--print NAME', 'Print one output or capture instead of the body'),
        line('--dotenv FILE', 'Write what --set-env gives to this file'),
        line('-i; -I', 'Print the status line and headers; the same by HEAD'),
        line("-w '%{http_code}'", 'Print the status after the body'),
        line('-s, --quiet', 'Log only warnings and errors'),
        line('-h, --help; -V, --version', ''),
        '',
        'As in curl, with their long names; @FILE and @- read a file or standard input',
        line('-X, -A, -e, -b, -x', 'Method, user agent, referrer, cookie, proxy'),
        line('-d, --data-binary', 'A body; also --data-raw, --data-urlencode, -G'),
        line('-F NAME=@FILE; -T FILE', 'A multipart field; a file to PUT'),
        line('-O, -J, --output-dir DIR', "Save under the URL's name, or the server's"),
        line('--compressed', 'Ask for a compressed body, and decompress it'),
        line('-m SECONDS, --retry N', 'A time limit; retries'),
        line('-f, -S, -L', 'Accepted, since this is done anyway'),
    ];
}
const FIRST_SCREEN = [
    'Usage: http-tasks [METHOD] URL... [--flags]',
    '       http-tasks install OWNER/NAME[@VERSION]    (see install --help)',
    '       http-tasks sync FOLDER s3://BUCKET/PREFIX  (see sync --help)',
    '',
    'Examples',
    '  http-tasks POST https://example.com/api --body \'{"name": "x"}\'',
    "  http-tasks GET https://example.com/health --wait-for 5m --expect '$.db == up'",
    '  http-tasks GET https://example.com/tool.tgz --checksum sha256:HEX -o vendor/',
    '  http-tasks https://example.com --requests smoke.yml',
    '',
    'Common flags',
    line("-H, --header 'NAME: VALUE'", 'Add a request header; repeat it for more'),
    line('--body TEXT', 'Send this text, such as JSON'),
    line('--upload-file PATH', 'Send this file'),
    line('--expect CONDITION', 'Fail unless it holds; repeat it for more'),
    line('--expect-status LIST', 'Accept these statuses instead of 200-299'),
    line('--wait-for TIME', 'Ask again until it passes, for at most this long'),
    line('--retries N', 'Try again after a temporary failure'),
    line('-o, --dest PATH', 'Save the body to this file or folder'),
    line('--checksum TEXT', 'Verify it: sha256:HEX, or the URL of a sums file'),
    line('--extract PATH', 'Unpack it into this folder'),
    line('--requests PATH', 'Send the requests in this YAML file'),
    line('--json', 'Print the outputs as JSON instead of the body'),
    "  Most of curl's everyday flags work too, such as -fsSL, -X, -d and -u.",
    '',
    'The body goes to standard output, and the log to standard error.',
    'Exit status: 0 success, 1 failed request, 2 wrong input, 130 interrupted.',
    'HTTP_TASKS_TOKEN and HTTP_TASKS_PASSWORD keep secrets off the command line.',
    'While HTTP_TASKS_SIGNING_KEY is set, each request is signed with it.',
];
/**
 * On a screen, the list of all flags would scroll the examples away.
 * A pipe always gets it, since a script may look there for a flag.
 */
function helpPage(command, firstScreen, allFlags, isScreen) {
    const rest = isScreen ? [`For all flags, run: ${command} --help | more`] : allFlags;
    // The bundle is in dist/lib.
    const manual = [
        'The manual starts in this file, which lists its pages:',
        `  ${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(__dirname, '..', '..', 'README.md')}`,
    ];
    return [...firstScreen, '', ...manual, '', ...rest].map((text) => `${text.trimEnd()}\n`).join('');
}
function helpText(isScreen) {
    const all = ['All flags follow. Those with K=V or ITEM may be repeated.', ...allFlags()];
    return helpPage('http-tasks', FIRST_SCREEN, all, isScreen);
}


/***/ }),

/***/ 20310:
/***/ ((__unused_webpack_module, __unused_webpack___webpack_exports__, __webpack_require__) => {


// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/hosts/process.ts
var hosts_process = __webpack_require__(530);
// EXTERNAL MODULE: ./src/secrets/log.ts
var log = __webpack_require__(75327);
// EXTERNAL MODULE: ./src/report/conclude.ts
var conclude = __webpack_require__(74505);
// EXTERNAL MODULE: ./src/hosts/cli/terminal.ts
var terminal = __webpack_require__(25344);
// EXTERNAL MODULE: ./src/request/sinks/output-stream.ts
var output_stream = __webpack_require__(45522);
// EXTERNAL MODULE: ./src/flow/run.ts + 4 modules
var run = __webpack_require__(33749);
// EXTERNAL MODULE: ./src/inputs/table.ts + 5 modules
var table = __webpack_require__(37456);
// EXTERNAL MODULE: ./src/inputs/rules/as-given.ts
var as_given = __webpack_require__(69249);
// EXTERNAL MODULE: ./src/base/version.ts + 1 modules
var version = __webpack_require__(30852);
// EXTERNAL MODULE: ./src/hosts/cli/command.ts
var cli_command = __webpack_require__(4947);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
;// CONCATENATED MODULE: ./src/hosts/cli/curl-values.ts
// The small languages in the values of curl's flags.


/** curl knows these alone, and calls any other file application/octet-stream. */
const PART_TYPES = new Map([
    ['gif', 'image/gif'],
    ['jpg', 'image/jpeg'],
    ['jpeg', 'image/jpeg'],
    ['png', 'image/png'],
    ['svg', 'image/svg+xml'],
    ['txt', 'text/plain'],
    ['htm', 'text/html'],
    ['html', 'text/html'],
    ['pdf', 'application/pdf'],
    ['xml', 'application/xml'],
]);
function seconds(text) {
    return /^(\d+(\.\d+)?|\.\d+)$/.test(text) ? `${text}s` : text;
}
/** curl takes larger counts than our inputs do, and -1 for no limit. */
function atMost(most) {
    return (text) => (text === '-1' || Number(text) > most ? String(most) : text);
}
/** Its suffixes count in 1024s, and 0 is no limit. */
function size(text) {
    return /^0+[kmgt]?$/i.test(text) ? '' : text.replace(/(?<=\d)[kmgt]$/i, '$&iB');
}
/** Without a port, a proxy is at 1080, unless it is reached by TLS. */
function proxy(text, scheme = 'http') {
    if (!text)
        return 'none';
    const url = text.includes('://') ? text : `${scheme}://${text}`;
    return /^https:|:\d+\/?$/i.test(url) ? url : `${url.replace(/\/$/, '')}:1080`;
}
/** `FILE` or `FILE:PASSWORD`. A colon in the name is a drive's, or has a backslash before it. */
function certificate(text) {
    if (text.includes('-----BEGIN'))
        return [text, undefined];
    const [, file = '', password] = /^((?:[a-z]:[\\/])?(?:\\:|[^:])*)(?::(.*))?$/is.exec(text) ?? [];
    return [file.replaceAll('\\:', ':'), password];
}
function percentEncoded(bytes) {
    return bytes
        .toString('latin1')
        .replace(/[^\w.~-]/g, (byte) => byte === ' ' ? '+' : `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`);
}
function textOrFile(value, as) {
    return value.startsWith('@') ? { path: value.slice(1), as } : value;
}
/** `text`, `=text`, `name=text`, `@file` or `name@file`. */
function urlencoded(value) {
    const at = value.indexOf(value.includes('=') ? '=' : '@');
    const [label, rest] = [at > 0 ? `${value.slice(0, at)}=` : '', value.slice(at + 1)];
    return value[at] === '@'
        ? { path: rest, as: 'percent-encoded', label }
        : label + percentEncoded(Buffer.from(rest));
}
function literalField(value, flag) {
    const at = value.indexOf('=');
    if (at < 1)
        throw (0,cli_command/* usageError */.Wp)(`${flag} needs a name`, 'Write name=value, or name=@FILE.');
    return { name: value.slice(0, at), content: value.slice(at + 1) };
}
/** Splits at the first ";" that no double quotes protect. */
function firstWord(text) {
    const [whole, quoted] = /^"((?:[^"\\]|\\.)*)"/s.exec(text) ?? [];
    if (whole && quoted !== undefined)
        return [quoted.replace(/\\(["\\])/g, '$1'), text.slice(whole.length).trim()];
    const [word = ''] = text.split(';', 1);
    return [word.trim(), text.slice(word.length)];
}
function partType(name) {
    return PART_TYPES.get(/\.(\w+)"?$/.exec(name)?.[1]?.toLowerCase() ?? '');
}
/** `name=text`, `name=<file` or `name=@file`, which `;type=…` and `;filename=…` may follow. */
function formField(value, flag) {
    const { name, content: text } = literalField(value, flag);
    const [word, options] = firstWord(text.replace(/^[@<]/, '').trimStart());
    if (!/^(;\s*(type|filename)=|$)/i.test(options) || /;\s*(headers|encoder)=/i.test(options)) {
        throw (0,cli_command/* usageError */.Wp)(`${flag} takes only ;type= and ;filename= after its value`, 'For text as it is, use --form-string.');
    }
    const isFile = text.startsWith('@');
    const content = /^[@<]/.test(text) ? { path: word, as: 'binary' } : word;
    if (/;\s*type=/i.test(options) || !(isFile || options))
        return { name, content, isFile, options };
    const type = partType(options) ?? partType(isFile ? word : '') ?? 'application/octet-stream';
    return { name, content, isFile, options: `${options};type=${type}` };
}
const ESCAPES = new Map([
    ['\\n', '\n'],
    ['\\r', '\r'],
    ['\\t', '\t'],
    ['%%', '%'],
]);
function unescaped(text) {
    return text.replace(/\\.|%%/g, (escape) => ESCAPES.get(escape) ?? escape);
}
/** The text before and after the one variable that is supported. */
function statusFormat(format, flag) {
    const [, before, after] = /^(?!@)((?:[^%]|%%)*)%\{(?:http|response)_code\}((?:[^%]|%%)*)$/.exec(format) ?? [];
    if (before !== undefined && after !== undefined)
        return [unescaped(before), unescaped(after)];
    throw (0,cli_command/* usageError */.Wp)(`${flag} takes only '%{http_code}', once, with any text around it`, 'For another value use --print NAME, as in --print url or --print duration; --json has them all.');
}
/** A header as `headers` takes it. `Name;` is an empty one, and `Expect:` removes what we never send. */
function headerLine(line) {
    return /^expect:\s*$/i.test(line) ? '' : line.replace(/^([\w-]+);$/, '$1:');
}
/** To curl, `Name:` is no header. The engine removes its own that way, and refuses an empty credential. */
function unlessNoHeader(line) {
    const name = /^([\w-]+):\s*$/.exec(line)?.[1];
    if (!name || (0,credential_signs/* suggestsCredential */.vC)(name))
        return line;
    return /^(accept|user-agent|content-type)$/i.test(name) ? line : '';
}
/** The last line for a host and port counts, and of its addresses we take the first. */
function resolutions(lines) {
    const last = lines.split('\n').map((line) => {
        const [, from, to = ''] = /^\+?((?:\[[^\]]*\]|[^=:]+):\d+:)([^,]*)/.exec(line) ?? [];
        return from ? [from, from + to] : [line, line];
    });
    return [...new Map(last).values()].join('\n');
}

;// CONCATENATED MODULE: ./src/hosts/cli/curl-flags.ts


const withValue = (apply) => ({ takesValue: true, apply });
const alone = (apply) => ({ takesValue: false, apply });
const instead = (way) => ({ instead: way });
/** It asks for what happens anyway. */
const ANYWAY = alone(() => undefined);
/** Of several flags for one thing, curl takes the last. */
function replace(command, name, value, flag) {
    if (command.spellings.has(name))
        command.inputs.delete(name);
    (0,cli_command/* setInput */.zF)(command, name, value);
    command.spellings.set(name, flag);
}
function input(name, convert = (value) => value) {
    return withValue(({ command }, value, flag) => {
        const text = convert(value);
        replace(command, name, text, flag);
        // A limit of 0 is none, while a value that was typed empty is for the engine to judge.
        if (value && !text)
            command.inputs.delete(name);
    });
}
function fixed(name, value) {
    return alone(({ command }, _, flag) => {
        replace(command, name, value, flag);
    });
}
function note(name) {
    return ({ notes }, value) => notes.set(name, value);
}
/** Messages about the input name this flag. */
function spelling(name, add) {
    return withValue((line, value, flag) => {
        add(line, value, flag);
        line.command.spellings.set(name, flag);
    });
}
function data(parse) {
    return spelling('body', (line, value) => line.data.push(parse(value)));
}
function field(parse) {
    return spelling('files', ({ fields }, value, flag) => fields.push(parse(value, flag)));
}
/** A flag of which only some values have a meaning here. */
function only(pattern, what, hint, apply) {
    return withValue((line, value, flag) => {
        if (!pattern.test(value))
            throw (0,cli_command/* usageError */.Wp)(`${flag} takes only ${what}`, hint);
        apply(line, value, flag);
    });
}
const TABLE = {
    '-X --request': input('method'),
    '-I --head': alone(note('head')),
    '-G --get': alone(note('get')),
    '-g --globoff': alone(note('noGlob')),
    '-d --data --data-ascii': data((value) => textOrFile(value, 'one line')),
    '--data-binary': data((value) => textOrFile(value, 'binary')),
    '--data-raw': data((value) => value),
    '--data-urlencode': data(urlencoded),
    '-F --form': field(formField),
    '--form-string': field(literalField),
    '-T': spelling('uploadFile', ({ uploads }, path) => uploads.push(path)),
    '-A --user-agent': withValue(({ headers }, value) => headers.set('User-Agent', value)),
    '-e --referer': withValue(({ headers }, value) => {
        const url = value.replace(/;auto$/, '');
        if (url)
            headers.set('Referer', url);
        else
            headers.delete('Referer');
    }),
    '-b --cookie': only(/=|^$/, 'name=value, and no file', 'The entries of --requests share a cookie jar.', ({ headers }, value) => {
        const earlier = headers.get('Cookie');
        if (value)
            headers.set('Cookie', earlier ? `${earlier}; ${value}` : value);
    }),
    '--basic': fixed('auth', 'basic'),
    '--digest': fixed('auth', 'digest'),
    '--aws-sigv4': only(/^aws(:amz(:[^:]*){0,2})?$/i, 'aws:amz, or aws:amz:REGION:SERVICE', "Other providers' names are not supported; most stores take AWS's too.", ({ command }, value, flag) => {
        const [, , region, service] = value.split(':');
        replace(command, 'auth', 'aws', flag);
        if (region)
            replace(command, 'awsRegion', region, flag);
        if (service)
            replace(command, 'awsService', service, flag);
    }),
    '--oauth2-bearer': input('token'),
    '--output': spelling('dest', ({ command }, path, flag) => {
        // A second one is for another URL, and does not replace the first.
        (0,cli_command/* setInput */.zF)(command, 'dest', path, false, flag);
    }),
    '--compressed': alone(note('compressed')),
    '-O --remote-name --remote-name-all': alone(note('urlName')),
    '-J --remote-header-name': alone(note('serverName')),
    '--output-dir': withValue(note('folder')),
    '-i --include --show-headers': alone(({ command }) => command.switches.add('showHead')),
    '-s --silent': alone(({ command }) => command.switches.add('quiet')),
    '-w --write-out': withValue(({ command }, format, flag) => {
        command.aroundStatus = statusFormat(format, flag);
    }),
    '--fail-with-body': alone(({ command, notes }) => {
        command.switches.add('showErrorPage');
        notes.delete('noFail');
    }),
    '-f --fail': alone(({ command, notes }) => {
        command.switches.delete('showErrorPage');
        notes.delete('noFail');
    }),
    '--no-fail': alone(note('noFail')),
    '--no-location': alone(note('noLocation')),
    '-L --location': alone(({ notes }) => notes.set('location', '').delete('noLocation')),
    '-m --max-time': input('timeout', seconds),
    '--connect-timeout': only(/^(\d{1,6}(\.\d+)?|\.\d+)s?$/, 'seconds', 'Write 5 or 0.5.', ({ command }, value) => {
        command.connectTimeout = Math.ceil(parseFloat(value) * 1000);
    }),
    '--retry': input('retries', atMost(1000)),
    '--max-redirs': input('maxRedirects', atMost(1000)),
    '--max-filesize': input('maxSize', size),
    '-Z --parallel': alone(note('parallel')),
    '--parallel-max': input('concurrency', (count) => count === '0' ? '' : atMost(256)(count)),
    '-x': input('proxy', proxy),
    '--socks5': input('proxy', (address) => proxy(address, 'socks5')),
    '--socks5-hostname': input('proxy', (address) => proxy(address, 'socks5h')),
    '--noproxy': only(/^\*$/, "'*'", 'List hosts in the variable NO_PROXY.', note('noProxy')),
    '--proto': only(/^=https$/, "'=https'", 'Leave it out.', note('httpsOnly')),
    '--cacert': input('caCert'),
    '-E --cert': withValue(({ command }, value, flag) => {
        const [file, password] = certificate(value);
        replace(command, 'clientCert', file, flag);
        if (password)
            replace(command, 'clientKeyPassword', password, flag);
    }),
    // The kind of a file is told from its content.
    '--cert-type --key-type': only(/^(pem|der|p12)$/i, 'PEM, DER or P12', 'Export it to a file.', () => undefined),
    '--key': input('clientKey'),
    '--pass': input('clientKeyPassword'),
    '-S --show-error --create-dirs': ANYWAY,
    '-N --no-buffer -q --disable -# --progress-bar --no-progress-meter': ANYWAY,
    '--retry-connrefused --remove-on-error --http1.1 --tlsv1.2': ANYWAY,
    '-D --dump-header': instead('Use -i, --print headers or --show headers.'),
    '-c --cookie-jar': instead("Use --requests, whose entries share cookies, or --capture 'c=cookie NAME'."),
    '-C --continue-at': instead('Leave it out: a retry of a download resumes by itself.'),
    '-z --time-cond -R --remote-time': instead('Use --use-timestamp.'),
    '--etag-save --etag-compare': instead('Use --use-caches.'),
    '-r --range': instead("Use -H 'Range: bytes=FROM-TO'."),
    '--url-query': instead('Use --query name=value.'),
    '--retry-all-errors --retry-max-time': instead('Use --wait-for 2m to repeat after any failure.'),
    '-y --speed-time -Y --speed-limit': instead('Use --idle-timeout, with a unit.'),
    '-K --config -: --next': instead('Use --requests, with a YAML file.'),
    '-n --netrc --netrc-file --netrc-optional': instead('Use -u USER with HTTP_TASKS_PASSWORD.'),
    '--anyauth --ntlm --negotiate': instead('Use --auth basic, digest or bearer.'),
    '--location-trusted': instead('Credentials never follow a redirect to another origin; give that URL.'),
    '--post301 --post302 --post303': instead('Only 307 and 308 keep a POST; give the final URL.'),
    '-U --proxy-user': instead('Use --proxy http://USER:PASSWORD@HOST:PORT.'),
    '--connect-to': instead('Use --resolve host=address:port.'),
    '-4 --ipv4 -6 --ipv6': instead('Both are tried; to choose, use --resolve host=address.'),
    '--capath': instead('Use --ca-cert FILE, or the variable SSL_CERT_DIR.'),
    '--trace --trace-ascii': instead('Use -v, or --show request,headers,body.'),
    '--stderr': instead('Redirect standard error in the shell.'),
    '-0 --http1.0 --http2 --http2-prior-knowledge --http3': instead('Leave it out: requests use HTTP/1.1.'),
    '--tlsv1.3': instead('Leave it out: the newest version that the server has is used.'),
    '--abstract-unix-socket': instead('Use --unix-socket with the path of a socket.'),
    '--limit-rate': instead('The rate cannot be limited; --connections 1 keeps to one connection.'),
};
const CURL_FLAGS = new Map(Object.entries(TABLE).flatMap(([flags, meaning]) => flags.split(' ').map((flag) => [flag, meaning])));

// EXTERNAL MODULE: ./src/base/text/safe-name.ts
var safe_name = __webpack_require__(24978);
// EXTERNAL MODULE: ./src/hosts/cli/flags.ts
var flags = __webpack_require__(7845);
;// CONCATENATED MODULE: ./src/hosts/cli/curl-line.ts
// What curl's flags mean together, once the whole line has been read.




function setDefault({ inputs }, name, value) {
    if (!inputs.has(name))
        inputs.set(name, value);
}
function hasHeader({ inputs }, name) {
    return new RegExp(`^[ \\t]*${name}[ \\t]*[:=;]`, 'im').test(inputs.get('headers') ?? '');
}
function payloadOf({ command, data, fields, uploads, notes }) {
    const [path, second] = uploads;
    if (second !== undefined)
        throw (0,cli_command/* usageError */.Wp)((0,cli_command/* givenTwice */.SH)('-T').message, "Use a glob: -T 'dist/*'.");
    const given = new Map();
    if (data.length > 0)
        given.set('-d', { kind: notes.has('get') ? 'query' : 'body', pieces: data });
    if (fields.length > 0)
        given.set('-F', { kind: 'form', fields });
    if (path !== undefined)
        given.set('-T', { kind: 'file', path: path === '.' ? cli_command/* STDIN */.TF : path });
    if (given.size === 0)
        return undefined;
    const own = ['body', 'uploadFile', 'files', 'params'].filter((name) => command.inputs.has(name));
    const [one = '', other] = [...given.keys(), ...own.map(flags/* flagOf */.iP)];
    if (other)
        throw (0,cli_command/* usageError */.Wp)(`${one} cannot be sent with ${other}`, 'A request has one body.');
    return given.get(one);
}
const DEFAULTS = {
    body: { method: 'POST', type: 'application/x-www-form-urlencoded' },
    form: { method: 'POST', type: 'multipart/form-data' },
    file: { method: 'PUT', type: 'none' },
};
function settleUpload({ command, uploads }) {
    const { inputs, asCurl } = command;
    const path = inputs.get('uploadFile');
    if (path !== undefined && asCurl) {
        uploads.push(path);
        inputs.delete('uploadFile');
    }
    else if (path !== undefined && !inputs.has('method')) {
        throw (0,cli_command/* usageError */.Wp)("--upload-file sends a POST, and curl's a PUT, and this line has flags of both", 'Name the method, as in -X PUT.');
    }
    if (asCurl && uploads.length === 1 && (0,cli_command/* urlsOf */.Wn)(command).length > 1)
        throw (0,cli_command/* usageError */.Wp)('curl would upload to the first URL only', 'To upload to all, begin with PUT.');
}
/** The flags that both have, in what only curl means by them. */
function settleShared({ command: { inputs, asCurl } }) {
    const [headers, resolve] = [inputs.get('headers'), inputs.get('resolve')];
    if (headers && asCurl)
        inputs.set('headers', headers.replace(/^.+$/gm, unlessNoHeader));
    if (resolve)
        inputs.set('resolve', resolutions(resolve));
}
/** A range or a list, but no placeholder. */
const CURL_GLOB = /\[(\d+-\d+|[a-z]-[a-z])(:\d+)?\]|(?<!\{)\{[^{},]*,[^{}]*\}/i;
function settleRequest(line) {
    const { command, notes, headers } = line;
    for (const [name, value] of headers) {
        if (!hasHeader(command, name))
            (0,cli_command/* setInput */.zF)(command, 'headers', `${name}: ${value}`, true);
    }
    if (notes.has('head'))
        setDefault(command, 'method', 'HEAD');
    command.payload = payloadOf(line);
    if (command.payload && command.payload.kind !== 'query') {
        const { method, type } = DEFAULTS[command.payload.kind];
        setDefault(command, 'method', method);
        if (!hasHeader(command, 'Content-Type') && !command.inputs.has('pack'))
            setDefault(command, 'contentType', type);
    }
    const isMislabelled = /^[ \t]*content-type[ \t]*[:=](?![ \t]*multipart\/)/im;
    if (line.fields.length > 0 && isMislabelled.test(command.inputs.get('headers') ?? '')) {
        throw (0,cli_command/* usageError */.Wp)('-F sends a multipart form, but the Content-Type header says otherwise', 'Leave the header out, or send the body with -d.');
    }
    const hasGlob = (0,cli_command/* urlsOf */.Wn)(command).some((url) => CURL_GLOB.test(url));
    if (hasGlob && command.asCurl && !notes.has('noGlob'))
        throw (0,cli_command/* usageError */.Wp)('curl would expand the [1-9] or {a,b} in this URL, and we do not', 'Give each URL, or add -g to send the brackets as they are.');
    if (notes.has('httpsOnly') && !(0,cli_command/* urlsOf */.Wn)(command).every((url) => /^https:/i.test(url)))
        throw (0,cli_command/* usageError */.Wp)('--proto allows only https:', 'Start each URL with https://.');
}
/** The last part of the path that is not empty, with its escapes as they are. */
function nameInUrl({ pathname }) {
    return (0,safe_name/* safeFileName */.T)(pathname.split('/').findLast(Boolean) ?? '') || 'curl_response';
}
function settleDest({ command, notes }) {
    const { inputs } = command;
    if (notes.has('urlName')) {
        if (inputs.has('dest'))
            throw (0,cli_command/* usageError */.Wp)('-O cannot be used with -o', 'For a folder, use --output-dir.');
        inputs.set('dest', './');
    }
    const [dest, folder] = [inputs.get('dest'), notes.get('folder')];
    if (folder && dest && dest !== '-')
        inputs.set('dest', `${folder}/${dest}`);
    const serverNames = notes.has('urlName') && notes.has('serverName');
    command.habits = {
        decodes: notes.has('compressed') || (command.asCurl ? false : undefined),
        nameFor: notes.has('urlName') && !serverNames ? nameInUrl : undefined,
        sparesFiles: serverNames,
        keepsErrorPages: command.switches.has('showErrorPage'),
    };
}
/** These win over the flags that they make pointless, wherever those stand. */
function settleRefusals({ command, notes }) {
    const { inputs } = command;
    if (notes.has('noProxy'))
        inputs.set('proxy', 'none');
    // Who asks for the status or the head without -L wants that of the redirect.
    const asksForHead = command.aroundStatus !== undefined || notes.has('head') || command.switches.has('showHead');
    if (notes.has('noLocation') || (command.asCurl && asksForHead && !notes.has('location'))) {
        inputs.set('maxRedirects', '0');
        if (!notes.has('noFail') && /^https?:/im.test(inputs.get('url') ?? 'http:'))
            setDefault(command, 'expectStatus', '200-399');
    }
    if (notes.has('noFail'))
        inputs.set('useResponseCode', 'false');
}
function settleHead({ command, notes }) {
    const { inputs, switches } = command;
    const dest = inputs.get('dest') ?? '-';
    const isDiscarded = /^(\/dev\/null|nul)$/i.test(dest);
    if (notes.has('head')) {
        if (command.print === undefined && !switches.has('json'))
            switches.add('showHead');
        if (isDiscarded)
            inputs.delete('dest');
        switches.add('hideBody');
    }
    if (isDiscarded) {
        switches.delete('showHead');
        // Whoever asks for the status alone wants the first one.
        if (command.aroundStatus)
            setDefault(command, 'retries', '0');
    }
    else if (switches.has('showHead') && dest !== '-' && dest !== '/dev/stdout') {
        throw (0,cli_command/* usageError */.Wp)('-i and -I do not write headers into a file', 'Redirect standard output, or use --print headers.');
    }
}
function settleTimes({ command, notes }) {
    const { inputs, spellings } = command;
    const delay = inputs.get('retryDelay');
    // Without --retry the line is not curl's, and a bare number may as well be milliseconds.
    if (delay && spellings.has('retries')) {
        if (Number(delay) === 0)
            inputs.delete('retryDelay');
        else
            inputs.set('retryDelay', seconds(delay));
    }
    // Requests that change something may rely on curl's order.
    const isOrdered = command.asCurl && !notes.has('parallel') && (0,cli_command/* urlsOf */.Wn)(command).length > 1;
    if (isOrdered && inputs.has('method'))
        inputs.set('concurrency', '1');
    // curl sits out any silence until its --max-time.
    if (spellings.has('timeout'))
        setDefault(command, 'idleTimeout', '0');
}
function settleCurlLine(line) {
    line.command.asCurl = !line.notes.has('methodWord') && !line.notes.has('ownFlag');
    settleUpload(line);
    settleRequest(line);
    settleShared(line);
    settleDest(line);
    settleRefusals(line);
    settleHead(line);
    settleTimes(line);
}

// EXTERNAL MODULE: ./src/hosts/cli/grammar.ts
var grammar = __webpack_require__(45919);
;// CONCATENATED MODULE: ./src/hosts/cli/arguments.ts






/** JSON or `@file`, but neither a placeholder nor a list of URLs. */
const CURL_JSON = /^\s*(@|\{(?!\{)|\[(?!\s*"(\w+:\/\/|\{\{)))/;
/** Those of the inputs' flags that curl has too. */
const SHARED_FLAG = /^(-[Hkov]|--(header|insecure|proxy|resolve|retry-delay|unix-socket|upload-file|url|verbose))$/;
/** The words of a request: our flags, and curl's. */
class RequestGrammar extends grammar/* Grammar */.I {
    switches = new Map(grammar/* SWITCHES */.X)
        .set('--quiet', 'quiet')
        .set('--version', 'version')
        .set('-V', 'version');
    #curl = {
        command: this.command,
        data: [],
        fields: [],
        uploads: [],
        headers: new Map(),
        notes: new Map(),
    };
    /** Only then is --include ours, and not curl's. */
    #mayUnpack;
    #texts;
    #hasCurlFlag = false;
    #hasLogin = false;
    constructor(args, texts) {
        super(args, table/* INPUTS */.mc);
        this.#texts = texts;
        this.#mayUnpack = args.some((word) => /^--(extract|requests|include(?==))(=|$)/.test(word));
    }
    parse() {
        const { inputs } = super.parse();
        if (this.#hasCurlFlag)
            settleCurlLine(this.#curl);
        const headers = inputs.get('headers');
        if (headers)
            inputs.set('headers', headers.replace(/^.+$/gm, headerLine));
        return this.command;
    }
    standsAlone(flag) {
        const curls = CURL_FLAGS.get(flag);
        return curls ? 'apply' in curls && !curls.takesValue : super.standsAlone(flag);
    }
    isFlag(word) {
        return this.flags.has(word) || this.switches.has(word);
    }
    positional(word) {
        const { inputs } = this.command;
        const isMethod = /^[a-z][\w-]*$/i.test(word) &&
            !inputs.has('method') &&
            !inputs.has('url') &&
            word !== 'localhost';
        if (isMethod)
            this.#curl.notes.set('methodWord', word);
        (0,cli_command/* setInput */.zF)(this.command, isMethod ? 'method' : 'url', word, !isMethod);
    }
    flag(flag, attached) {
        if (flag === '--json' && CURL_JSON.test(attached ?? this.next)) {
            throw (0,cli_command/* usageError */.Wp)('--json prints the outputs, and takes no body', "To send JSON, use --body '{…}' or --upload-file FILE.json.");
        }
        const meaning = flag === '--include' && this.#mayUnpack ? undefined : CURL_FLAGS.get(flag);
        if (meaning)
            this.#curlFlag(meaning, flag, attached);
        else if (flag === '-u' || flag === '--user')
            this.#login(this.value(flag, attached));
        else if (flag === '--print')
            this.#once('print', this.value(flag, attached).trim());
        else if (flag === '--dotenv')
            this.#once('dotenv', this.value(flag, attached));
        else
            super.flag(flag, attached);
    }
    set(input, value, flag) {
        if (!SHARED_FLAG.test(flag))
            this.#curl.notes.set('ownFlag', flag);
        if (input.name === 'headers' && value.startsWith('@'))
            this.#headerFile(value.slice(1));
        else
            super.set(input, value, flag);
    }
    unknown(flag) {
        const curls = [...CURL_FLAGS].flatMap(([name, meaning]) => ('apply' in meaning ? name : []));
        return super.unknown(flag, ['--user', '--print', '--dotenv', ...curls]);
    }
    #login(login) {
        const [, username = '', password] = /^([^:]*)(?::(.*))?$/s.exec(login) ?? [];
        if (this.#hasLogin)
            for (const name of ['username', 'password'])
                this.command.inputs.delete(name);
        this.#hasLogin = true;
        (0,cli_command/* setInput */.zF)(this.command, 'username', username);
        if (password !== undefined)
            (0,cli_command/* setInput */.zF)(this.command, 'password', password);
    }
    #once(name, value) {
        if (this.command[name] !== undefined)
            throw (0,cli_command/* givenTwice */.SH)(`--${name}`);
        this.command[name] = value;
    }
    #headerFile(path) {
        this.command.headerFiles.push(path);
        const text = this.#texts.get(path)?.trim();
        for (const line of text?.split(/[\r\n]+/) ?? [])
            (0,cli_command/* setInput */.zF)(this.command, 'headers', line, true);
    }
    #curlFlag(meaning, flag, attached) {
        if ('instead' in meaning)
            throw (0,cli_command/* usageError */.Wp)(`curl's ${flag} is not supported`, meaning.instead);
        if (!meaning.takesValue && attached !== undefined)
            throw (0,cli_command/* usageError */.Wp)(`${flag} takes no value`);
        meaning.apply(this.#curl, meaning.takesValue ? this.value(flag, attached) : '', flag);
        this.#hasCurlFlag = true;
    }
}
const SECRET_VARIABLES = { token: 'HTTP_TASKS_TOKEN', password: 'HTTP_TASKS_PASSWORD' };
/** Takes a secret from the environment where the flags call for one and do not give it. */
function addSecrets(inputs, env) {
    const auth = inputs.get('auth')?.toLowerCase();
    const hasOwnLogin = /^[^\S\r\n]*"?authorization/im.test(inputs.get('headers') ?? '') ||
        /\/\/[^/\n]*@|^(ftp|s3):/im.test(inputs.get('url') ?? '');
    const wantsPassword = inputs.has('username') || inputs.has('password') || auth === 'basic' || auth === 'digest';
    const name = wantsPassword ? 'password' : 'token';
    const secret = env[SECRET_VARIABLES[name]];
    if (secret && !inputs.has(name) && (wantsPassword || !hasOwnLogin))
        inputs.set(name, secret);
    // An empty one is passed on too, for its warning.
    const signingKey = env.HTTP_TASKS_SIGNING_KEY;
    if (signingKey !== undefined && !inputs.has('signingKey'))
        inputs.set('signingKey', signingKey);
}
/** Standard output has room for one kind of thing. */
function checkPrinting(command) {
    const { inputs, switches, print, aroundStatus } = command;
    const [first = '', second] = [
        switches.has('json') && '--json',
        print !== undefined && '--print',
        aroundStatus ? '-w' : switches.has('showHead') && '-i',
    ].filter((flag) => flag !== false);
    if (second)
        throw (0,cli_command/* usageError */.Wp)(`${first} cannot be used with ${second}`, 'Keep one.');
    if (switches.has('showHead') && /(^|[\s,])[^\s,!]/.test(inputs.get('mask') ?? ''))
        throw (0,cli_command/* usageError */.Wp)('-i and -I would show what --mask hides', 'Use --print headers.');
    if (aroundStatus && (0,cli_command/* urlsOf */.Wn)(command).length > 1 && !inputs.has('dest'))
        throw (0,cli_command/* usageError */.Wp)('-w with several URLs needs -o', 'Add -o /dev/null, or use --print results.');
}
/**
 * A function of its arguments alone: it reads no file, and is given the text of any `headerFiles`.
 * What is wrong is an `input` error.
 */
function parseArguments(args, env, texts = new Map()) {
    const command = new RequestGrammar(args, texts).parse();
    const { inputs } = command;
    if (['-', '/dev/stdout'].includes(inputs.get('dest') ?? ''))
        inputs.delete('dest');
    if ((0,cli_command/* isStdin */.jD)(inputs.get('uploadFile')))
        command.payload = { kind: 'file', path: cli_command/* STDIN */.TF };
    if (inputs.has('pack') && command.payload?.kind === 'file' && (0,cli_command/* isStdin */.jD)(command.payload.path))
        throw (0,cli_command/* usageError */.Wp)('--pack cannot pack standard input', 'Give a folder or globs in --upload-file.');
    if (inputs.get('body') === '-')
        throw (0,cli_command/* usageError */.Wp)('--body does not read standard input', 'Use --upload-file -, or for a dash --data-raw -.');
    checkPrinting(command);
    addSecrets(inputs, env);
    return command;
}

// EXTERNAL MODULE: ./src/hosts/cli/help.ts
var help = __webpack_require__(24283);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
// EXTERNAL MODULE: ./src/inputs/core.ts
var core = __webpack_require__(46230);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/base/files/workspace.ts
var workspace = __webpack_require__(51524);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/warnings.ts
var warnings = __webpack_require__(44420);
;// CONCATENATED MODULE: ./src/hosts/cli/payload.ts
// Turns what curl's flags send into inputs. Unlike the parser, it reads files and standard input.













const CONVERSIONS = {
    binary: (chunk) => chunk,
    'one line': (chunk) => Buffer.from(chunk.toString('latin1').replace(/[\r\n\0]/g, ''), 'latin1'),
    'percent-encoded': (chunk) => Buffer.from(percentEncoded(chunk)),
};
/** If this run is killed, the next that makes such a folder knows it by its name, and removes it. */
async function privateFolder() {
    const path = await new workspace/* Workspace */.aR().temporaryPath((0,external_node_os_.tmpdir)());
    (0,errors/* onFile */.Wl)('write to', (0,external_node_os_.tmpdir)(), () => {
        (0,external_node_fs_.mkdirSync)(path, 0o700);
    });
    return path;
}
/** Gathers pieces into a private file, so that a body of any size can be measured, signed and sent again. */
class Spool {
    #signal;
    #log;
    #allowsEmpty;
    #folder;
    #files = 0;
    #hasReadStdin = false;
    constructor(signal, log, allowsEmpty) {
        this.#signal = signal;
        this.#log = log;
        this.#allowsEmpty = allowsEmpty;
    }
    /** The path of a file that holds the pieces until `remove`. */
    async file(pieces) {
        this.#folder ??= await privateFolder();
        const path = (0,external_node_path_.join)(this.#folder, `body-${++this.#files}`);
        // Opened at once, so that it cannot appear after its folder has been emptied.
        const fd = (0,errors/* onFile */.Wl)('write', path, () => (0,external_node_fs_.openSync)(path, 'wx', 0o600));
        try {
            for await (const chunk of this.#bytes(pieces))
                (0,errors/* onFile */.Wl)('write', path, () => {
                    (0,external_node_fs_.writeFileSync)(fd, chunk);
                });
        }
        finally {
            // Windows cannot remove the folder while the file is open.
            (0,external_node_fs_.closeSync)(fd);
        }
        return path;
    }
    async text(pieces, what = 'A field or a query', hint = 'Send it as a file.') {
        const chunks = [];
        let length = 0;
        for await (const chunk of this.#bytes(pieces)) {
            chunks.push(chunk);
            if ((length += chunk.length) > limits/* LIMITS */.b1.textFileBytes)
                throw (0,cli_command/* usageError */.Wp)(`${what} holds over 16 MiB`, hint);
        }
        const bytes = Buffer.concat(chunks);
        if (!(0,external_node_buffer_.isUtf8)(bytes))
            throw (0,cli_command/* usageError */.Wp)(`${what} is not UTF-8 text`, hint);
        return bytes.toString();
    }
    remove() {
        if (this.#folder)
            (0,workspace/* removeTree */.dM)(this.#folder);
    }
    /** As in curl, a piece gets an `&` before it once there is anything to join it to. */
    async *#bytes(pieces) {
        let hasBegun = false;
        for (const piece of pieces) {
            if (hasBegun)
                yield Buffer.from('&');
            const chunks = typeof piece === 'string' ? [Buffer.from(piece)] : this.#read(piece);
            for await (const chunk of chunks) {
                hasBegun ||= chunk.length > 0;
                yield chunk;
            }
        }
    }
    async *#read({ path, as, label = '' }) {
        let isEmpty = true;
        try {
            for await (const chunk of (0,external_node_stream_.addAbortSignal)(this.#signal, this.#open(path))) {
                if (isEmpty)
                    yield Buffer.from(label);
                isEmpty = false;
                yield CONVERSIONS[as](chunk);
            }
        }
        catch (error) {
            this.#signal.throwIfAborted();
            if (error instanceof errors/* TaskError */.Ik)
                throw error;
            if ((0,cli_command/* isStdin */.jD)(path))
                throw (0,cli_command/* usageError */.Wp)(`Cannot read standard input: ${(0,errors/* messageOf */.bD)(error)}`);
            throw new errors/* TaskError */.Ik('input', (0,errors/* fileError */.zS)('read', path, error).sentence);
        }
        if (!isEmpty || !(0,cli_command/* isStdin */.jD)(path))
            return;
        const doubt = 'Standard input is empty. Did the command before the pipe fail?';
        if (!this.#allowsEmpty)
            throw (0,cli_command/* usageError */.Wp)(doubt, 'If that is meant, set --expect-status.');
        this.#log.warning((0,warnings/* warning */.$e)('emptyStdin', doubt));
    }
    #open(path) {
        if (!path)
            throw (0,cli_command/* usageError */.Wp)('A file name is missing', 'Is the variable set?');
        if (!(0,cli_command/* isStdin */.jD)(path))
            return (0,files/* isPipe */.Ju)(path) ? (0,files/* pipeReader */.gG)(path) : (0,external_node_fs_.createReadStream)(path);
        if (this.#hasReadStdin)
            throw (0,cli_command/* usageError */.Wp)('Standard input is named twice', 'Keep one.');
        this.#hasReadStdin = true;
        if (process.stdin.isTTY)
            this.#log.warning((0,warnings/* warning */.$e)('terminal', 'The body is read from the keyboard; Ctrl-D ends it.'));
        return process.stdin;
    }
}
function isFile(path) {
    return !(0,cli_command/* isStdin */.jD)(path) && (0,files/* statsOf */.LZ)(path)?.isFile() === true;
}
function isStream(path) {
    return !path || (0,cli_command/* isStdin */.jD)(path) || (0,files/* isPipe */.Ju)(path);
}
function changeUrls(command, change) {
    return ['url', (0,cli_command/* urlsOf */.Wn)(command).map(change).join('\n')];
}
function withQuery(url, query) {
    const [start = ''] = url.split('#', 1);
    const joint = !query || /[?&]$/.test(start) ? '' : start.includes('?') ? '&' : '?';
    // A line break would begin another URL.
    return start + joint + query.replace(/[\s#]/g, encodeURIComponent);
}
/** A URL that names no file gets the name of the one that is sent, unless it has a query. */
function withFileName(url, path) {
    // A key is literal text, so it has no query and takes no escapes.
    if (/^s3:/i.test(url))
        return /^s3:\/\/[^/]+(\/|\/.*\/)?$/i.test(url)
            ? `${url.replace(/\/$/, '')}/${(0,external_node_path_.basename)(path)}`
            : url;
    const folder = /^(\w+:\/\/[^/?#]+(?:\/|\/[^?#]*\/)?)\??(?:#|$)/.exec(url)?.[1];
    const name = percentEncoded(Buffer.from((0,external_node_path_.basename)(path))).replaceAll('+', '%20');
    return folder ? `${folder.replace(/\/$/, '')}/${name}` : url;
}
/** As JSON, which keeps white space. Written by hand, since names may repeat. */
function jsonInput(name, pairs) {
    const members = pairs.map((pair) => pair.map((text) => JSON.stringify(text)).join(':'));
    return members.length > 0 ? [[name, `{${members.join()}}`]] : [];
}
async function bodyInput(pieces, spool) {
    if (pieces.every((piece) => typeof piece === 'string'))
        return ['body', await spool.text(pieces)];
    const [only] = pieces;
    const isWhole = pieces.length === 1 && typeof only === 'object' && only.as === 'binary';
    if (isWhole && isFile(only.path))
        return ['uploadFile', (0,external_node_path_.resolve)(only.path)];
    return ['uploadFile', await spool.file(pieces)];
}
async function formInputs(fields, { inputs }, spool) {
    const [params, files] = [[], []];
    // Without a file, `params` would go into the URL of a DELETE.
    const takesParams = (0,core/* sendsForm */.Wb)(inputs.get('method')?.toUpperCase()) || fields.some(({ isFile }) => isFile);
    for (const { name, content, isFile, options = '' } of fields) {
        const path = isFile && typeof content === 'object' ? content.path : '';
        if (!isFile && !options && takesParams)
            params.push([name, await spool.text([content])]);
        else if (!isStream(path))
            files.push([name, path + options]);
        else {
            const label = /;\s*filename=/i.test(options) ? '' : `;filename="${(0,external_node_path_.basename)(path)}"`;
            files.push([name, (await spool.file([content])) + options + label]);
        }
    }
    return [...jsonInput('params', params), ...jsonInput('files', files)];
}
async function inputsFor(payload, command, spool) {
    switch (payload.kind) {
        case 'body':
            return [await bodyInput(payload.pieces, spool)];
        case 'form':
            return formInputs(payload.fields, command, spool);
        case 'query': {
            const query = await spool.text(payload.pieces);
            return [changeUrls(command, (url) => withQuery(url, query))];
        }
        case 'file': {
            const { path } = payload;
            if (isStream(path))
                return [['uploadFile', await spool.file([{ path, as: 'binary' }])]];
            // What is no file may be a glob, whose names the engine appends.
            if (!isFile(path))
                return [['uploadFile', path]];
            return [['uploadFile', (0,external_node_path_.resolve)(path)], changeUrls(command, (url) => withFileName(url, path))];
        }
    }
}

// EXTERNAL MODULE: ./src/request/judge/received.ts
var received = __webpack_require__(77642);
// EXTERNAL MODULE: ./src/base/files/staged-file.ts
var staged_file = __webpack_require__(97350);
// EXTERNAL MODULE: ./src/inputs/settings.ts
var inputs_settings = __webpack_require__(70900);
// EXTERNAL MODULE: ./src/report/outputs.ts
var report_outputs = __webpack_require__(65468);
// EXTERNAL MODULE: ./src/request/result.ts
var result = __webpack_require__(24944);
// EXTERNAL MODULE: ./src/hosts/cli/bar.ts
var bar = __webpack_require__(89675);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
;// CONCATENATED MODULE: ./src/hosts/cli/print.ts
// What goes to standard output: the bodies, and what comes after them or in their place.













const SAMPLE_BYTES = 2000;
/** Text has no NUL, and few bytes that are controls or no UTF-8. */
function isBinary(chunk) {
    const sample = chunk.toString('utf8', 0, SAMPLE_BYTES);
    const odd = sample.match(/(?!\s)[\p{Cc}\ufffd]/gu)?.length ?? 0;
    return chunk.includes(0) || odd > Math.max(8, sample.length / 3);
}
function headText(head) {
    const lines = (0,message/* headerPairs */.Ro)(head).map(([name, value]) => `${name}: ${value}`);
    return [`HTTP/1.1 ${head.status ?? ''} ${head.statusText}`, ...lines, '', ''].join('\r\n');
}
/** Standard output. It can put the head before a body, and keeps a binary one off a terminal. */
class Printout extends output_stream/* OutputStream */.eG {
    #log;
    #switches;
    #shown = new WeakSet();
    #isRefused = false;
    constructor(log, switches) {
        super();
        this.#log = log;
        this.#switches = switches;
    }
    /** Prints text of our own. */
    print(text) {
        return this.#put(Buffer.from(text));
    }
    async startBody(head) {
        this.#isRefused = this.#switches.has('hideBody');
        const isWanted = this.#switches.has('showHead') && head?.status !== undefined;
        if (!isWanted || this.#shown.has(head.headers))
            return;
        this.#shown.add(head.headers);
        await this.print(headText(head));
    }
    async write(chunk) {
        if (this.isScreen && !this.#isRefused && isBinary(chunk)) {
            this.#isRefused = true;
            await this.finishBody();
            const text = 'The body is binary, so it is not shown. Save it with -o FILE, or pipe it.';
            this.#log.warning((0,warnings/* warning */.$e)('terminal', text));
        }
        if (this.#isRefused)
            throw output_stream/* CLOSED_PIPE */.Qo;
        await this.#put(chunk);
    }
    #put(chunk) {
        if (this.isScreen)
            (0,bar/* makeWayFor */.dw)(chunk);
        return super.write(chunk);
    }
}
async function send(page, output) {
    await output.write(page).catch(output_stream/* ignoreClosedPipe */.Dg);
    await output.finishBody();
}
/**
 * --fail-with-body: the page of a bad status goes where the body would have gone.
 * Without `stdout`, which something else has then taken, it can only be saved.
 */
async function deliverErrorPage({ isErrorPage, content, bytes, settings, dest: file }, stdout, log) {
    if (!isErrorPage || !settings || settings.mask.length > 0)
        return;
    if (!content) {
        const text = '--fail-with-body has no page to give: it broke off, or is over 1 MiB.';
        if (bytes > 0)
            log.warning((0,warnings/* warning */.$e)('terminal', text));
        return;
    }
    // A file that is to be verified or unpacked never gives way to a page.
    const dest = settings.extract || (0,inputs_settings/* isVerified */.p4)(settings) ? undefined : settings.dest;
    if (dest?.kind === 'device')
        await send(content, new output_stream/* OutputStream */.eG(dest.path, settings.idleTimeout));
    else if (dest && file)
        await (0,staged_file/* saveWhole */.LM)(file, content, new workspace/* Workspace */.aR());
    else if (stdout)
        await send(content, stdout);
}
const isSame = (one, other) => one.toLowerCase() === other.toLowerCase();
/** Refuses a name that neither the step nor one of its entries will set. */
function checkPrinted(name, step, entries) {
    const named = [step, ...entries].flatMap(({ capture, destinationProperty, successProperty }) => [
        ...capture.map((one) => one.name),
        ...[destinationProperty, successProperty].filter((one) => one !== undefined),
    ]);
    const names = [...new Set([...named, ...Object.keys({ ...table/* OUTPUTS */.py, ...table/* OVERVIEW_OUTPUTS */.tP })])];
    if (!names.some((known) => isSame(known, name))) {
        throw (0,cli_command/* usageError */.Wp)(`--print names no output: "${name.slice(0, 40)}"`, `Define it with --capture, or choose from ${names.slice(0, 40).join(', ')}.`);
    }
    if (isSame(name, 'body') && (step.dest ?? step.extract))
        throw (0,cli_command/* usageError */.Wp)('--print body has nothing to print when the body is saved', 'Keep one.');
}
function textOf(value) {
    if (value === undefined || value === null || value === '')
        return '';
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    return text.endsWith('\n') ? text : `${text}\n`;
}
/** A masked value comes out only where it is asked for by name, and not on a screen. */
function oneOutput(name, outputs, run, isScreen) {
    const { leading } = run;
    const body = (0,received/* outputBody */.O8)(leading);
    if (isSame(name, 'body') && (0,result/* hasPassed */.Pc)(leading) && !('text' in body)) {
        throw new errors/* TaskError */.Ik('binary-body', `The body ${(0,received/* whyNoOutput */.nm)(body)}, so no output holds it`, {
            hint: 'Without --print it goes to standard output as it is.',
        });
    }
    const isAskedFor = run.rows.some(({ settings }) => settings?.mask.includes(name.toLowerCase()));
    const shown = isAskedFor && !isScreen ? outputs : JSON.parse((0,report_outputs/* outputsAsJson */.Lk)(outputs, run));
    return textOf(Object.entries(shown).find(([known]) => isSame(known, name))?.[1]);
}
async function printResults({ switches, print, aroundStatus }, outputs, run, stdout) {
    const forPages = switches.has('json') || print !== undefined ? undefined : stdout;
    for (const result of run.isFlow ? [run.leading] : run.rows) {
        const { head, error } = result;
        // A body that failed was not printed, and so its head is still owed.
        await forPages?.startBody(head);
        if (switches.has('showErrorPage'))
            await deliverErrorPage(result, forPages, run.log);
        if (aroundStatus && !run.isDry && error?.code !== 'input')
            await stdout.print(aroundStatus.join(String(head?.status ?? '000')));
    }
    if (switches.has('json'))
        await stdout.print((0,report_outputs/* outputsAsJson */.Lk)(outputs(), run));
    if (print !== undefined)
        await stdout.print(oneOutput(print, outputs(), run, stdout.isScreen));
}

;// CONCATENATED MODULE: ./src/hosts/cli/main.ts
















const STATUS = { passed: 0, failed: 1, 'wrong input': 2, cancelled: 130 };
function statusOf(errorCode) {
    if (errorCode === 'cancelled')
        return STATUS.cancelled;
    if (errorCode === 'input')
        return STATUS['wrong input'];
    return errorCode ? STATUS.failed : STATUS.passed;
}
const reporter = (0,terminal/* terminalReporter */.C)(flags/* nameFlags */.JG);
const stdout = new output_stream/* OutputStream */.eG();
function reporterFor({ inputs, switches, spellings }) {
    const full = (0,terminal/* terminalReporter */.C)((text) => (0,flags/* nameFlags */.JG)(text, spellings));
    if (!switches.has('quiet'))
        return full;
    // What is asked for by name is still shown, as with curl's -sv.
    if (inputs.get('verbose') === 'true' || inputs.has('show'))
        return { ...full, bar: undefined };
    return { ...full, info: () => undefined, group: () => undefined, bar: undefined };
}
async function request(command, signal, dotenv) {
    const { inputs, switches, print } = command;
    const source = (name) => inputs.get(name) ?? '';
    const ownReporter = reporterFor(command);
    const printout = new Printout(new log/* Log */.tG(ownReporter), switches);
    const finished = await (0,run/* run */.e)({
        inputs: source,
        env: process.env,
        reporter: ownReporter,
        signal,
        connectTimeout: command.connectTimeout,
        habits: command.habits,
        asCurl: command.asCurl,
        exporter: dotenv?.exporter,
        vetExports: dotenv?.vet,
        vet: (settings, entries) => {
            if (print !== undefined && entries)
                checkPrinted(print, settings, entries);
        },
        warnings: () => (0,as_given/* warningsInGiven */.I3)(inputs, table/* INPUTS */.mc),
        stdout: switches.has('json') || print !== undefined ? undefined : printout,
    });
    const { conclusion, outputs } = await (0,conclude/* conclude */.E)(finished, source, () => dotenv?.write(finished.log.secrets));
    if (conclusion !== 'cancelled' || switches.has('json'))
        await printResults(command, outputs, finished, printout).catch(output_stream/* ignoreClosedPipe */.Dg);
    // --no-fail-on-error forgives a request, but not an output that was lost.
    return STATUS[printout.isCut && conclusion === 'passed' ? 'failed' : conclusion];
}
/** Reads the line again with its files of headers, since they bear on what other flags mean. */
async function withHeaderFiles(command, args, spool) {
    const texts = new Map();
    const hint = 'Save the headers as UTF-8, one on each line.';
    for (const path of command.headerFiles)
        texts.set(path, await spool.text([{ path, as: 'binary' }], `-H @${path}`, hint));
    return texts.size > 0 ? parseArguments(args, process.env, texts) : command;
}
async function main(args) {
    if (args[0] === 'install' || args[0] === 'sync') {
        const { runSubcommand } = await __webpack_require__.e(/* import() */ 562).then(__webpack_require__.bind(__webpack_require__, 50562));
        return statusOf(await runSubcommand(args[0], args.slice(1), stdout));
    }
    const typed = parseArguments(args, process.env);
    const { inputs, switches } = typed;
    if (switches.has('help') || switches.has('version')) {
        const text = switches.has('help') ? (0,help/* helpText */.B)(stdout.isScreen) : `${version/* VERSION */.x}\n`;
        await stdout.write(Buffer.from(text));
        return STATUS.passed;
    }
    const dotenv = typed.dotenv === undefined
        ? undefined
        : new (await __webpack_require__.e(/* import() */ 5710).then(__webpack_require__.bind(__webpack_require__, 35710))).Dotenv(typed.dotenv, typed, args);
    // A report is owed even then, and the engine's own refusal leads to one.
    if (!inputs.has('url') && !inputs.has('requests') && !inputs.has('junit')) {
        const hint = 'Usage: http-tasks [METHOD] URL... [--flags]. See http-tasks --help.';
        throw (0,cli_command/* usageError */.Wp)('No URL is given', hint);
    }
    const signal = (0,hosts_process/* cancellation */.W)();
    const isTakenAtItsWord = ['expectStatus', 'expect', 'checksum'].some((name) => inputs.has(name));
    const spool = new Spool(signal, new log/* Log */.tG(reporter), typed.asCurl === true || isTakenAtItsWord);
    let status = STATUS.failed;
    try {
        const command = await withHeaderFiles(typed, args, spool);
        const sent = command.payload ? await inputsFor(command.payload, command, spool) : [];
        const whole = { ...command, inputs: new Map([...command.inputs, ...sent]) };
        status = await request(whole, signal, dotenv);
        return status;
    }
    finally {
        spool.remove();
        // Printing may fail after the file was written.
        if (status !== STATUS.passed)
            dotenv?.remove();
    }
}
function reportCrash(error) {
    if (error === output_stream/* CLOSED_PIPE */.Qo)
        return STATUS.passed;
    const { code, sentence } = (0,errors/* asTaskError */.eJ)(error);
    new log/* Log */.tG(reporter).error(sentence);
    return statusOf(code);
}
// Every write to standard output was awaited, unless Ctrl-C came while its reader was stuck.
void main(process.argv.slice(2))
    .catch(reportCrash)
    .then((status) => {
    (0,hosts_process/* exit */.N)(status, process.stderr);
});


/***/ }),

/***/ 25344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ terminalReporter)
/* harmony export */ });
/* harmony import */ var _base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89481);
/* harmony import */ var _bar_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89675);


const [BOLD, RED, YELLOW] = [1, 31, 33];
/** As a compiler gives it, so that a terminal or an editor can make a link of it. */
function place(at) {
    return at ? `${(0,_base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_0__/* .pathFrom */ .I)(process.cwd(), at.file)}:${at.line}: ` : '';
}
/** Reports on standard error, with colour and a progress bar only where a person is watching. */
function terminalReporter(reword) {
    const { stderr, env } = process;
    const interactive = stderr.isTTY && env.TERM !== 'dumb';
    const paint = (colour, word) => interactive && !env.NO_COLOR ? `\x1b[${colour}m${word}\x1b[0m` : word;
    // A runner may give a step a terminal, but its log keeps every redrawing.
    const hasBar = interactive && env.GITHUB_ACTIONS !== 'true';
    let indent = '';
    // The log is not worth failing for when its reader has gone.
    stderr.on('error', () => undefined);
    return {
        info: (line) => {
            (0,_bar_js__WEBPACK_IMPORTED_MODULE_1__/* .writeAboveBar */ .oG)(`${indent}${line}\n`);
        },
        warning: (text, at) => {
            (0,_bar_js__WEBPACK_IMPORTED_MODULE_1__/* .writeAboveBar */ .oG)(`${place(at)}${paint(YELLOW, 'warning:')} ${text}\n`);
        },
        error: (text, at) => {
            (0,_bar_js__WEBPACK_IMPORTED_MODULE_1__/* .writeAboveBar */ .oG)(`${place(at)}${paint(RED, 'error:')} ${text}\n`);
        },
        mask: () => undefined,
        group: (title) => {
            if (title !== undefined)
                (0,_bar_js__WEBPACK_IMPORTED_MODULE_1__/* .writeAboveBar */ .oG)(`${paint(BOLD, title)}\n`);
            indent = title === undefined ? '' : '  ';
        },
        bar: hasBar ? _bar_js__WEBPACK_IMPORTED_MODULE_1__/* .drawBar */ .iA : undefined,
        reword,
    };
}


/***/ })

};
;