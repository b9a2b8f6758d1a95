"use strict";
exports.id = 27;
exports.ids = [27];
exports.modules = {

/***/ 5236:
/***/ ((__unused_webpack_module, __unused_webpack___webpack_exports__, __webpack_require__) => {


// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(3916);
// EXTERNAL MODULE: ./src/hosts/process.ts
var hosts_process = __webpack_require__(530);
// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __webpack_require__(4659);
// EXTERNAL MODULE: ./src/run/result.ts
var result = __webpack_require__(4612);
;// CONCATENATED MODULE: ./src/report/json.ts


function maskedCaptures({ settings }) {
    return settings?.capture.filter(({ name }) => settings.mask.includes(name.toLowerCase())) ?? [];
}
function hidesBody(result) {
    const { settings, captures, head } = result;
    // A good response holds the secret even if a capture missed it.
    const wasMissed = (head?.status ?? 0) < 400 &&
        maskedCaptures(result).some((capture) => (0,condition/* needsBody */.Mw)(capture) && !captures?.has(capture.name));
    return wasMissed || Boolean(settings?.mask.includes('body'));
}
/** The outputs that are hidden whole. Any entry may have set one, but `body` is the leading one's. */
function maskedOutputs({ results }) {
    const captures = results.flatMap(maskedCaptures).map(({ name }) => name);
    const bodies = results
        .filter(hidesBody)
        .flatMap((one) => one.settings?.destinationProperty ?? []);
    if (hidesBody((0,result/* leadingResult */.w7)(results)))
        bodies.push('body');
    return [...captures, ...bodies].map((name) => name.toLowerCase());
}
function maskedHeaders(result) {
    return maskedCaptures(result).flatMap(({ subject }) => {
        if (subject.kind === 'cookie')
            return ['set-cookie'];
        return subject.kind === 'header' ? [subject.name.toLowerCase()] : [];
    });
}
/** The outputs for `--json`. No runner stands between them and a CI log, so `mask` is applied here. */
function outputsAsJson(outputs, run) {
    const { results, log } = run;
    if (!results.some(({ settings }) => settings?.mask.length))
        return `${JSON.stringify(outputs, null, 2)}\n`;
    const hiddenIn = new Map([
        [outputs, new Set(maskedOutputs(run))],
        [outputs.headers, new Set(maskedHeaders((0,result/* leadingResult */.w7)(results)))],
    ]);
    function hide(name, value) {
        if (hiddenIn.get(this)?.has(name.toLowerCase()))
            return Array.isArray(value) ? ['***'] : '***';
        const isText = typeof value === 'string' && name !== 'errorCode';
        return isText ? log.secrets.scrubValue(value) : value;
    }
    return `${JSON.stringify(outputs, hide, 2)}\n`;
}

// EXTERNAL MODULE: ./src/report/outputs.ts
var outputs = __webpack_require__(5468);
// EXTERNAL MODULE: ./src/hosts/junit.ts
var junit = __webpack_require__(2051);
// EXTERNAL MODULE: ./src/log/log.ts + 1 modules
var log = __webpack_require__(3638);
// EXTERNAL MODULE: ./src/hosts/conclude.ts
var conclude = __webpack_require__(8834);
// EXTERNAL MODULE: ./src/files/relative-path.ts
var relative_path = __webpack_require__(8627);
;// CONCATENATED MODULE: ./src/hosts/cli/terminal.ts

const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';
const [BOLD, RED, YELLOW] = [1, 31, 33];
/** As a compiler gives it, so that a terminal or an editor can make a link of it. */
function place(at) {
    return at ? `${(0,relative_path/* pathFrom */.I)(process.cwd(), at.file)}:${at.line}: ` : '';
}
/** Reports on standard error, with colour and a progress bar only where a person is watching. */
function terminalReporter(reword) {
    const { stderr, env } = process;
    const interactive = stderr.isTTY && env.TERM !== 'dumb';
    const paint = (colour, word) => interactive && !env.NO_COLOR ? `\x1b[${colour}m${word}\x1b[0m` : word;
    let barShown = false;
    let indent = '';
    const write = (text, isBar = false) => {
        stderr.write((barShown ? CLEAR_LINE : '') + text);
        barShown = isBar;
    };
    const bar = (progress) => {
        if (!progress) {
            if (barShown)
                write('');
            return;
        }
        const { fraction, text } = progress;
        const filled = '#'.repeat(Math.round((fraction ?? 0) * BAR_WIDTH));
        const line = fraction === undefined ? text : `[${filled.padEnd(BAR_WIDTH, '-')}] ${text}`;
        write(line.slice(0, (stderr.columns || 80) - 1), true);
    };
    // The log is not worth failing for when its reader has gone.
    stderr.on('error', () => undefined);
    return {
        info: (line) => {
            write(`${indent}${line}\n`);
        },
        warning: (text, at) => {
            write(`${place(at)}${paint(YELLOW, 'warning:')} ${text}\n`);
        },
        error: (text, at) => {
            write(`${place(at)}${paint(RED, 'error:')} ${text}\n`);
        },
        mask: () => undefined,
        group: (title) => {
            if (title !== undefined)
                write(`${paint(BOLD, title)}\n`);
            indent = title === undefined ? '' : '  ';
        },
        bar: interactive ? bar : undefined,
        reword,
    };
}

// EXTERNAL MODULE: ./src/sinks/output-stream.ts + 1 modules
var output_stream = __webpack_require__(2663);
// EXTERNAL MODULE: ./src/run/run.ts + 2 modules
var run = __webpack_require__(6669);
// EXTERNAL MODULE: ./src/inputs/table.ts
var table = __webpack_require__(5541);
// EXTERNAL MODULE: ./src/slips/empty-inputs.ts
var empty_inputs = __webpack_require__(1774);
// EXTERNAL MODULE: ./src/version.ts
var version = __webpack_require__(311);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
;// CONCATENATED MODULE: ./src/hosts/cli/flags.ts

function kebab(name) {
    return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
const TABLE = new Map(Object.entries(table/* INPUTS */.mc));
/** The flag that help and messages show for an input. */
function flagOf(name) {
    return `--${TABLE.get(name)?.flag ?? kebab(name)}`;
}
/** The input behind each way to spell a flag. */
const FLAGS = new Map([...TABLE].flatMap(([name, { alias, short, kind }]) => [flagOf(name), `--${kebab(name)}`, alias && `--${kebab(alias)}`, short && `-${short}`]
    .filter((flag) => flag !== undefined)
    .map((flag) => [flag, { name, kind }])));
/** Turns the input names in a message into flags. */
function nameFlags(text) {
    return text.replace(/`(\w+)`(, line\b)?/g, (whole, name, line) => {
        if (!TABLE.has(name))
            return whole;
        return (name === 'url' ? 'URL' : flagOf(name)) + (line ? ', value' : '');
    });
}

;// CONCATENATED MODULE: ./src/hosts/cli/arguments.ts



const SWITCHES = new Map(Object.entries({
    '--json': 'json',
    '--help': 'help',
    '-h': 'help',
    '--version': 'version',
    '-V': 'version',
}));
const USER_FLAGS = ['-u', '--user'];
const SECRET_VARIABLES = { token: 'HTTP_TASKS_TOKEN', password: 'HTTP_TASKS_PASSWORD' };
/** What people who know curl will try. */
const CURL_HABITS = new Map(Object.entries({
    '-X': 'Give the method first, as in: http-tasks POST URL.',
    '-d': 'Use --body or --param.',
    '--data': 'Use --body or --param.',
    '-F': 'Use --file or --param.',
    '-T': 'Use --upload-file.',
    '-O': 'Use -o ./ to save under the name in the URL.',
    '--output': 'Use -o or --dest.',
    '-x': 'Use --proxy.',
    '-I': 'Give the method first, as in: http-tasks HEAD URL.',
    '-m': 'Use --timeout, with a unit.',
    '--max-time': 'Use --timeout, with a unit.',
    '--retry': 'Use --retries.',
    '-L': 'Redirects are followed anyway.',
    '-f': 'A bad status fails anyway.',
    '-s': 'The log goes to standard error; redirect that to silence it.',
}));
function usageError(message, hint = 'See http-tasks --help.') {
    return new errors/* TaskError */.Ik('input', message, { hint });
}
function unknownFlag(flag) {
    const known = [...FLAGS.keys(), ...SWITCHES.keys(), ...USER_FLAGS].filter((name) => name.startsWith('--'));
    const typed = kebab(flag).slice(0, 40);
    const guess = known.find((name) => typed.length > 4 && name.startsWith(typed)) ?? (0,mod/* closest */.kp)(typed, known);
    const isNear = flag.startsWith('--') &&
        (guess.startsWith(typed) || (0,mod/* distance */.Io)(typed, guess) <= typed.length / 3);
    return usageError(`Unknown flag ${flag.slice(0, 40)}`, CURL_HABITS.get(flag) ?? (isNear ? `Did you mean ${guess}?` : undefined));
}
class Parser {
    command = { inputs: new Map(), switches: new Set() };
    /** The arguments still to read, last first. */
    #ahead;
    constructor(args) {
        this.#ahead = args.toReversed();
    }
    parse() {
        let takesFlags = true;
        for (let word = this.#ahead.pop(); word !== undefined; word = this.#ahead.pop()) {
            if (takesFlags && word === '--')
                takesFlags = false;
            else if (takesFlags && word.startsWith('--'))
                this.#long(word);
            else if (takesFlags && /^-./.test(word))
                this.#short(word);
            else
                this.#positional(word);
        }
        return this.command;
    }
    #positional(word) {
        const { inputs } = this.command;
        const isMethod = /^[a-z][\w-]*$/i.test(word) &&
            !inputs.has('method') &&
            !inputs.has('url') &&
            word !== 'localhost';
        this.#set(isMethod ? 'method' : 'url', word, !isMethod);
    }
    #long(word) {
        const [, flag = word, attached] = /^([^=]*)=(.*)$/s.exec(word) ?? [];
        const negated = FLAGS.get(flag.replace(/^--no-/, '--'));
        if (flag.startsWith('--no-') && negated?.kind.name === 'boolean' && attached === undefined)
            this.#set(negated.name, 'false');
        else
            this.#flag(flag, attached);
    }
    /** Short flags may be run together, and the last may have its value attached: `-kvofile`. */
    #short(word) {
        const [flag, rest] = [word.slice(0, 2), word.slice(2)];
        const takesValue = !SWITCHES.has(flag) && FLAGS.get(flag)?.kind.name !== 'boolean';
        if (rest && !takesValue)
            this.#ahead.push(`-${rest}`);
        this.#flag(flag, rest && takesValue ? rest : undefined);
    }
    #flag(flag, attached) {
        const [input, name] = [FLAGS.get(flag), SWITCHES.get(flag)];
        if (name)
            this.command.switches.add(name);
        else if (USER_FLAGS.includes(flag)) {
            const [, username = '', password] = /^([^:]*)(?::(.*))?$/s.exec(attached ?? this.#value(flag)) ?? [];
            this.#set('username', username);
            if (password !== undefined)
                this.#set('password', password);
        }
        else if (!input)
            throw unknownFlag(flag);
        else if (input.kind.name !== 'boolean')
            this.#set(input.name, attached ?? this.#value(flag), input.kind.repeats);
        else {
            const isSpelledOut = /^(true|false|yes|no|on|off|1|0)$/i.test(this.#ahead.at(-1) ?? '');
            this.#set(input.name, attached ?? (isSpelledOut ? this.#value(flag) : 'true'));
        }
    }
    #value(flag) {
        const value = this.#ahead.pop();
        if (value === undefined ||
            (value.startsWith('--') && (FLAGS.has(value) || SWITCHES.has(value)))) {
            throw usageError(`${flag} needs a value`);
        }
        return value;
    }
    #set(name, value, repeats = false) {
        const { inputs } = this.command;
        const earlier = inputs.get(name);
        if (earlier !== undefined && !repeats && earlier !== value)
            throw usageError(`${flagOf(name)} is given twice`, 'Keep one.');
        if (name === 'vars' && /[\r\n]/.test(value.trim()) && !/^\s*\{/.test(value)) {
            throw usageError('--var takes one value, on one line', 'Put longer text in an environment variable, and give its name: --var NAME.');
        }
        // A second line would become an item of its own, such as a header that nobody meant to send.
        if (repeats &&
            /[\r\n]/.test(value.trim()) &&
            /^(headers|params|query)$/.test(name) &&
            !/^\s*\{/.test(value)) {
            throw usageError(`${flagOf(name)} takes one pair, on one line`, 'Repeat the flag, or give a JSON object.');
        }
        inputs.set(name, earlier !== undefined && repeats ? `${earlier}\n${value}` : value);
    }
}
/** Takes a secret from the environment where the flags call for one and do not give it. */
function addSecrets(inputs, env) {
    const auth = inputs.get('auth')?.toLowerCase();
    const hasOwnLogin = /^\s*"?authorization/im.test(inputs.get('headers') ?? '') ||
        /\/\/[^/\n]*@|^ftp:/im.test(inputs.get('url') ?? '');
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
function parseArguments(args, env) {
    const command = new Parser(args).parse();
    if (['-', '/dev/stdout'].includes(command.inputs.get('dest') ?? ''))
        command.inputs.delete('dest');
    addSecrets(command.inputs, env);
    return command;
}

;// CONCATENATED MODULE: ./src/hosts/cli/help.ts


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
function line(flags, help) {
    return `  ${flags.padEnd(27)}${help}`;
}
function inputLine([name, { kind, short, help, default: fallback }]) {
    const isOn = fallback === 'true';
    const flags = (short ? `-${short}, ` : '') + (isOn ? flagOf(name).replace('--', '--[no-]') : flagOf(name));
    if (kind.name === 'boolean')
        return line(flags, nameFlags(help));
    const placeholder = PLACEHOLDERS[kind.name] ?? kind.name.toUpperCase();
    return line(`${flags} ${placeholder}`, nameFlags(help) + (fallback ? ` [${fallback}]` : ''));
}
function helpText() {
    const groups = Object.entries(table/* INPUT_GROUPS */.ak).flatMap(([title, inputs]) => [
        '',
        title,
        ...Object.entries(inputs)
            .filter(([name]) => !UNLISTED.includes(name))
            .map(inputLine),
        ...('username' in inputs ? [line('-u, --user USER:PASSWORD', 'Both at once')] : []),
    ]);
    return [
        'Usage: http-tasks [METHOD] URL... [--flags]',
        '       http-tasks install OWNER/NAME[@VERSION] [--flags]',
        '',
        '  http-tasks POST https://example.com/api --body \'{"name": "x"}\'',
        "  http-tasks GET https://example.com/health --wait-for 5m --expect '$.db == up'",
        '  http-tasks GET https://example.com/tool.tgz --checksum sha256:HEX -o vendor/',
        ...groups,
        '',
        'Output',
        line('--json', 'Print the outputs as JSON instead of the body'),
        line('-h, --help; -V, --version', ''),
        '',
        'The body goes to standard output, the log to standard error. K=V and ITEM flags',
        'repeat. HTTP_TASKS_TOKEN and HTTP_TASKS_PASSWORD keep secrets off the command',
        'line. Exit status: 0 success, 1 failed request, 2 wrong input, 130 interrupted.',
        'While HTTP_TASKS_SIGNING_KEY is set, each request is signed with it.',
        '',
    ]
        .map((text) => text.trimEnd())
        .join('\n');
}

;// CONCATENATED MODULE: ./src/hosts/cli/main.ts
















const STATUS = {
    passed: 0,
    failed: 1,
    'wrong input': 2,
    cancelled: 130,
};
const reporter = terminalReporter(nameFlags);
const stdout = new output_stream/* OutputStream */.eG();
function noIdToken() {
    return Promise.reject(new errors/* TaskError */.Ik('auth', 'Only the action can ask GitHub for an OIDC token', {
        hint: 'On the command line, get one yourself and pass it as `token`.',
    }));
}
async function install(args) {
    const { loadCommand } = await Promise.all(/* import() | files */[__webpack_require__.e(284), __webpack_require__.e(664)]).then(__webpack_require__.bind(__webpack_require__, 3263));
    const { installCommand } = await loadCommand();
    const print = (text) => stdout.write(Buffer.from(text));
    return installCommand(args, { flagOf: flagOf, reporter: terminalReporter, print });
}
async function main(args) {
    if (args[0] === 'install')
        return install(args.slice(1));
    const { inputs, switches } = parseArguments(args, process.env);
    if (switches.has('help') || switches.has('version')) {
        await stdout.write(Buffer.from(switches.has('help') ? helpText() : `${version/* VERSION */.x}\n`));
        return STATUS.passed;
    }
    // A report is owed even then, and the engine's own refusal leads to one.
    if (!inputs.has('url') && !inputs.has('requests') && !inputs.has('junit')) {
        throw new errors/* TaskError */.Ik('input', 'No URL is given', {
            hint: 'Usage: http-tasks [METHOD] URL... [--flags]. See http-tasks --help.',
        });
    }
    const source = (name) => inputs.get(name) ?? '';
    const finished = await (0,run/* run */.e)({
        inputs: source,
        reporter,
        signal: (0,hosts_process/* cancellation */.W)(),
        idToken: noIdToken,
        slips: () => (0,empty_inputs/* slipsInGiven */.U)(inputs, table/* INPUTS */.mc),
        stdout: switches.has('json') ? undefined : stdout,
    });
    const conclusion = (0,conclude/* conclude */.E)(finished);
    const unwritten = await (0,junit/* reportToJunit */.W)(finished, source);
    if (switches.has('json')) {
        const json = outputsAsJson({ ...(0,outputs/* outputsOf */.Y)(finished), ...unwritten?.outputs }, finished);
        await stdout.write(Buffer.from(json)).catch(output_stream/* ignoreClosedPipe */.Dg);
    }
    return STATUS[unwritten && conclusion === 'passed' ? 'failed' : conclusion];
}
function reportCrash(error) {
    if (error === output_stream/* CLOSED_PIPE */.Qo)
        return STATUS.passed;
    const { code, sentence } = (0,errors/* asTaskError */.eJ)(error);
    new log/* Log */.t(reporter).error(sentence);
    return code === 'input' ? STATUS['wrong input'] : STATUS.failed;
}
// Every write to standard output was awaited, unless Ctrl-C came while its reader was stuck.
void main(process.argv.slice(2))
    .catch(reportCrash)
    .then((status) => {
    (0,hosts_process/* exit */.N)(status, process.stderr);
});


/***/ })

};
;