"use strict";
exports.id = 1525;
exports.ids = [1525];
exports.modules = {

/***/ 89043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ nameInUrl),
/* harmony export */   V: () => (/* binding */ refuseSameNames)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90963);
/* harmony import */ var _text_safe_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24978);
/* harmony import */ var _staged_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97350);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51524);
// The file that a URL names.






function nameInUrl(url) {
    return (0,_text_safe_name_js__WEBPACK_IMPORTED_MODULE_5__/* .safeFileName */ .T)((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePercent */ .gr)(url.pathname));
}
/** Where each symbolic link in a folder leads, by its name. A link to a neighbour is spelled as that is. */
function linksIn(folder) {
    const links = new Map();
    // What is wrong with a path is for its own request to report.
    (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(() => {
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
        for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })) {
            if (!entry.isSymbolicLink())
                continue;
            (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(() => {
                links.set(entry.name, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(real, (0,_staged_file_js__WEBPACK_IMPORTED_MODULE_3__/* .linkTarget */ .Cm)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, entry.name)).path)));
            });
        }
    });
    return links;
}
/** Finds two URLs for one file before anything is sent, where the URLs leave no doubt of it. */
function refuseSameNames(urls, folder) {
    const trial = new _workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .Workspace */ .aR();
    const links = linksIn(folder);
    for (const url of urls) {
        const name = nameInUrl(url);
        // For `download?id=1` and the like, the server is going to give the name.
        if (name.includes('.') && !url.search)
            trial.claim(links.get(name) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), url);
    }
}


/***/ }),

/***/ 60820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UK: () => (/* binding */ isGenerated),
/* harmony export */   lS: () => (/* binding */ isLate),
/* harmony export */   ml: () => (/* binding */ OIDC_TOKEN),
/* harmony export */   oH: () => (/* binding */ UPLOAD),
/* harmony export */   s: () => (/* binding */ withGenerated),
/* harmony export */   vf: () => (/* binding */ SUMS),
/* harmony export */   wq: () => (/* binding */ generator),
/* harmony export */   z: () => (/* binding */ cureForLate)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _placeholder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13537);
// The placeholders with a `$`, whose values the step makes itself.


const MAKERS = new Map([
    ['$uuid', () => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()],
    ['$timestamp', (now) => String(Math.floor(now.getTime() / 1000))],
    ['$isotimestamp', (now) => now.toISOString()],
]);
const [UPLOAD, SUMS, OIDC_TOKEN] = ['$upload', '$sums', '$oidctoken'];
/** Whether its value is known only when a request is about to be sent. */
const isLate = (name) => [UPLOAD, SUMS, OIDC_TOKEN].includes(name);
const isGenerated = (name) => MAKERS.has(name) || isLate(name);
const cureForLate = (name) => isLate(name) ? 'it has a value only in what a request sends or checks' : undefined;
/** One set of values, which are made when first asked for. */
function generator() {
    let made;
    return (name) => {
        if (!MAKERS.has(name))
            return undefined;
        const now = new Date();
        made ??= new Map(Array.from(MAKERS, ([key, make]) => [key, { text: make(now) }]));
        return made.get(name);
    };
}
/** A scope with a new `{{$uuid}}` and new times. What other tools call them is refused. */
function withGenerated(outer) {
    const cure = (name) => {
        if (isLate(name))
            return cureForLate(name);
        return name.startsWith('$')
            ? 'there are {{$uuid}}, {{$timestamp}}, {{$isoTimestamp}}, {{$upload}}, {{$sums}} and {{$oidcToken}}; to send the braces, put them in a var'
            : outer.cure?.(name);
    };
    return { ...(0,_placeholder_js__WEBPACK_IMPORTED_MODULE_1__/* .withNames */ .B1)(outer, generator()), cure };
}


/***/ }),

/***/ 63832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ withFilename),
/* harmony export */   Br: () => (/* binding */ pathBelow),
/* harmony export */   Gz: () => (/* binding */ withMatch),
/* harmony export */   Sz: () => (/* binding */ uploadsIn),
/* harmony export */   fL: () => (/* binding */ withMatchPath),
/* harmony export */   ol: () => (/* binding */ checkMatchNames),
/* harmony export */   zO: () => (/* binding */ refuseOverwrites)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89481);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13537);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11164);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90963);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75602);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56800);
/* harmony import */ var _request_build_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38817);
// The rules for the requests that a glob in `uploadFile` makes, one for each file.








const [FILENAME, PATH] = ['filename', 'path'];
const PLACES = ['url', 'query', 'headers'];
/** The placeholders that stand for each match. Notes those that stand where they cannot. */
function checkMatchNames(templates, source, scope, problems) {
    const placesOf = (name) => [...templates].flatMap(([input, template]) => template?.placeholders.some((one) => (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(one, scope.get) === name) ? input : []);
    // A var or a capture may be called `path`, and elsewhere the braces may be meant as text.
    const meansPath = !scope.get(PATH) && placesOf(PATH).some((place) => PLACES.includes(place));
    const used = [FILENAME, ...(meansPath ? [PATH] : [])].filter((name) => placesOf(name).length > 0);
    for (const name of used) {
        for (const place of placesOf(name)) {
            if (!source?.matches && !source?.packed) {
                // Nothing would fill it in, and the file would be stored under its braces.
                if (source && !scope.get(name) && (place === 'url' || place === 'query'))
                    problems.add(place, `{{${name}}} needs a glob in \`uploadFile\`; for one file, write its name here`);
            }
            else if (scope.get(name)) {
                const [cause, meant] = source.packed ? ['`pack`', 'archive'] : ['a glob', 'match'];
                problems.add(place, `with ${cause}, {{${name}}} is the ${meant}; rename the var or capture`);
            }
            else if (!PLACES.includes(place))
                problems.add(place, `{{${name}}} can stand only in \`url\`, \`query\` and \`headers\``);
        }
    }
    return used;
}
/** The scope of one match, or of those that are not known yet. */
function withMatch(outer, match, names) {
    const values = new Map(names.map((name) => {
        const text = match && (name === PATH ? pathBelow(match) : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(match.path));
        return [
            name,
            { ...(text === undefined ? (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__/* .pendingFrom */ .Uv)('here') : { text }), keepsSlashes: true },
        ];
    }));
    return (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__/* .withNames */ .B1)(outer, (name) => values.get(name));
}
/** A match's path below the fixed folders, with a slash between folders on every system. */
function pathBelow({ root = '', path }) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(root, path).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
}
/** A part without a file name is a plain field. */
const uploadsIn = (files = []) => files.filter(({ filename }) => filename !== '');
/** Appends a match's path to a URL that ends in a slash. */
function withMatchPath(request, match) {
    if (!request.url.pathname.endsWith('/'))
        return request;
    const url = new URL(request.url);
    url.pathname += pathBelow(match).split('/').map(_base_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .percentEncode */ .a).join('/');
    return { ...request, url };
}
/** The same for the PUT of one file, as with `curl -T`. A `#` says that the URL is whole. */
function withFilename(request) {
    const { url, settings } = request;
    const { method, uploadFile, asCurl } = settings;
    if (method !== 'PUT' || !uploadFile || asCurl || url.href.includes('#'))
        return request;
    // S3 and its like keep a bucket's settings at `/?cors`.
    const isSetting = /^\?[\w-]+=?(&|$)/.test((0,_request_build_js__WEBPACK_IMPORTED_MODULE_6__/* .requestUrl */ .Fl)(settings, url).search);
    const { path } = uploadFile;
    return isSetting ? request : withMatchPath(request, { path, root: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(path) });
}
/** Many files may be posted to one URL, unless it or a header names the file. The items of a loop share `senders`. */
function refuseOverwrites(requests, problems, senders = new Map()) {
    for (const { url, settings, complete } of requests) {
        if (!settings.uploadFile)
            continue;
        const { path, packed } = settings.uploadFile;
        const isPut = settings.method === 'PUT';
        const naming = isPut
            ? []
            : settings.headers.filter(([, text]) => text.includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)));
        const { href } = (0,_request_build_js__WEBPACK_IMPORTED_MODULE_6__/* .requestUrl */ .Fl)(settings, url);
        if (!isPut && naming.length === 0 && !(0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodePercent */ .gr)(href).includes((0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(path)))
            continue;
        // Each file's digest is going to make another URL of it.
        if (complete && /\{\{\W?upload\b/i.test((0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodePercent */ .gr)(href)))
            continue;
        const target = JSON.stringify([href, naming]);
        // Archives of different files may have one name.
        const sender = packed?.lines ?? path;
        const rival = senders.get(target) ?? sender;
        senders.set(target, sender);
        if (rival === sender)
            continue;
        if (packed) {
            const [one, other] = [(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .listing */ .RR)([rival]), (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .listing */ .RR)([sender])];
            problems.add('uploadFile', `the archives of ${one} and ${other} would go to the same URL, where one would replace the other; give each its own`);
            return;
        }
        const remedy = [rival, path].some((one) => pathBelow({ ...settings.uploadFile, path: one }).includes('/'))
            ? 'to keep their folders, name them with {{path}}'
            : 'put {{filename}} in the URL';
        problems.add('uploadFile', `${(0,_base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_1__/* .pathFrom */ .I)('.', rival)} and ${(0,_base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_1__/* .pathFrom */ .I)('.', path)} would go to the same URL, where one would replace the other; ${remedy}`);
        return;
    }
}


/***/ }),

/***/ 45609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ joinCaptures),
/* harmony export */   x: () => (/* binding */ CaptureHistory)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11164);
/* harmony import */ var _request_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24944);




/** These lists already lack what came with a refused status. */
const JOINED = new WeakSet();
/** Entries may end in any order, and may repeat a name. */
class CaptureHistory {
    /** For each name in lower case, its values in the order of their entries. */
    #made = new Map();
    /** How each entry that has ended fared, by its position. */
    results = [];
    /** How many entries at the start are those of `setup`, whose captures every file sees. */
    #shared;
    constructor(shared = 0) {
        this.#shared = shared;
    }
    add(position, result) {
        this.results[position] = result;
        for (const [name, value] of result.captures ?? []) {
            const made = this.#made.get(name.toLowerCase()) ?? [];
            const at = made.findLastIndex((one) => one.position <= position) + 1;
            const isRefused = (0,_request_result_js__WEBPACK_IMPORTED_MODULE_3__/* .hasRefusedStatus */ .pR)(result) && !JOINED.has(value);
            made.splice(at, 0, { name, value, position, result, isRefused });
            this.#made.set(name.toLowerCase(), made);
        }
    }
    /** The latest capture of a name among some entries. One with a refused status counts only if there is no other. */
    find(name, start = 0, end = Infinity) {
        const isAmong = ({ position }) => (position >= start || position < this.#shared) && position < end;
        const made = this.#made.get(name);
        return made?.findLast((one) => isAmong(one) && !one.isRefused) ?? made?.findLast(isAmong);
    }
    /** What an entry sees of `setup`, and of those between `start` and itself. */
    between(start, position) {
        return (name) => {
            const made = this.find(name, start, position);
            return made?.isRefused ? undefined : made?.value;
        };
    }
    get latest() {
        return [...this.#made.keys()].flatMap((name) => this.find(name) ?? []);
    }
}
/**
 * The captures of several results as lists, whose items keep their origins. A loop lists each
 * item's value, and other requests of one entry join what `all` found. What a failure did not
 * bring is left out, so that a clean-up gets all that was made.
 */
function joinCaptures({ capture }, results, lead, isLoop) {
    const accepted = results.filter((result) => !(0,_request_result_js__WEBPACK_IMPORTED_MODULE_3__/* .hasRefusedStatus */ .pR)(result));
    const captures = new Map(lead.captures);
    let error = lead.error;
    for (const { name } of capture.filter(({ words }) => isLoop || words.has('all'))) {
        const values = accepted.flatMap((result) => result.captures?.get(name) ?? []);
        if (!isLoop && values.length === 0)
            continue;
        const list = (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(isLoop ? values : values.flatMap((value) => (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_2__/* .itemsOf */ .S3)(value) ?? []));
        JOINED.add(list);
        if (Buffer.byteLength(list.text) <= _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.outputBytes)
            captures.set(name, list);
        else {
            captures.delete(name);
            const message = `Cannot capture ${name}: the list is over the 1 MiB that an output holds`;
            error ??= new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('too-large', message, { hint: 'Capture less of each item.' });
        }
    }
    return { captures, error };
}


/***/ }),

/***/ 99291:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ tally),
/* harmony export */   o: () => (/* binding */ EntryLogs)
/* harmony export */ });
/* harmony import */ var _secrets_log_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75327);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(75602);
/* harmony import */ var _request_result_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24944);



/**
 * A folded group for each entry, in their order. The earliest entry that is not done writes as it
 * goes, and what later ones have to say is held back until their turn.
 */
class EntryLogs {
    #reporter;
    #secrets;
    #held = new Map();
    #done = new Set();
    #current = 0;
    constructor(reporter, secrets) {
        this.#reporter = reporter;
        this.#secrets = secrets;
    }
    /** The log of the entry at `index`. */
    for(index, verbose) {
        const reporter = this.#reporter;
        const held = [];
        this.#held.set(index, held);
        const inTurn = (write) => (...args) => {
            const writeNow = () => {
                write(...args);
            };
            if (index <= this.#current)
                writeNow();
            else
                held.push(writeNow);
        };
        // The runner cannot nest groups, so within the entry's own a title is only a line.
        let depth = 0;
        const group = (title) => {
            const isInner = title === undefined ? --depth > 0 : depth++ > 0;
            if (!isInner)
                reporter.group(title);
            else if (title !== undefined)
                reporter.info(`${title}:`);
        };
        const bar = (state) => {
            if (index === this.#current)
                reporter.bar?.(state);
        };
        const own = {
            ...reporter,
            info: inTurn(reporter.info.bind(reporter)),
            warning: inTurn(reporter.warning.bind(reporter)),
            group: inTurn(group),
            bar: reporter.bar && bar,
        };
        return new _secrets_log_js__WEBPACK_IMPORTED_MODULE_0__/* .Log */ .tG(own, verbose, this.#secrets);
    }
    /** Passes the turn on, once every earlier entry has done so. */
    finish(index) {
        this.#done.add(index);
        while (this.#done.delete(this.#current)) {
            this.#held.delete(this.#current++);
            for (const write of this.#held.get(this.#current)?.splice(0) ?? [])
                write();
        }
    }
}
function fateOf(result) {
    if (result.isUnselected)
        return 'not selected';
    if (result.skipped !== undefined)
        return 'skipped';
    if (result.wasStopped)
        return 'stopped';
    if (result.error)
        return (0,_request_result_js__WEBPACK_IMPORTED_MODULE_1__/* .failsStep */ .ug)(result) ? 'failed' : 'failed with a warning';
    const items = result.items?.map(({ overall }) => fateOf(overall)) ?? [];
    return items.length > 0 && items.every((fate) => fate === 'skipped') ? 'skipped' : 'passed';
}
/** The closing line: `5 entries in 1.2s: 3 passed, 1 failed, 1 skipped`. */
function tally(results, duration) {
    const fates = results.map(fateOf);
    const counts = ['passed', 'failed', 'failed with a warning', 'stopped', 'skipped', 'not selected']
        .map((fate) => ({ fate, times: fates.filter((one) => one === fate).length }))
        .filter(({ fate, times }) => times > 0 || fate === 'passed')
        .map(({ fate, times }) => `${times} ${fate}`);
    const entries = results.length === 1 ? '1 entry' : `${results.length} entries`;
    return `${entries} in ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a3)(duration)}: ${counts.join(', ')}`;
}


/***/ }),

/***/ 25666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  n0: () => (/* binding */ NO_BODY),
  v7: () => (/* binding */ STOPPED_BY_ENTRY),
  RO: () => (/* binding */ concurrencyOf),
  Zk: () => (/* binding */ gravest),
  Fp: () => (/* binding */ leadFinder),
  U3: () => (/* binding */ loadUploadCheck),
  Qx: () => (/* binding */ runRequests),
  uN: () => (/* binding */ withheld)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/inputs/settings.ts
var settings = __webpack_require__(70900);
// EXTERNAL MODULE: ./src/base/progress.ts + 1 modules
var progress = __webpack_require__(12948);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/base/scope.ts
var base_scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/base/files/file-name.ts
var file_name = __webpack_require__(89043);
// EXTERNAL MODULE: ./src/request/build.ts
var build = __webpack_require__(38817);
// EXTERNAL MODULE: ./src/request/request-log.ts
var request_log = __webpack_require__(82607);
// EXTERNAL MODULE: ./src/request/request.ts + 1 modules
var request_request = __webpack_require__(35896);
// EXTERNAL MODULE: ./src/request/result.ts
var request_result = __webpack_require__(24944);
// EXTERNAL MODULE: ./src/request/sinks/memory-sink.ts
var memory_sink = __webpack_require__(15423);
;// CONCATENATED MODULE: ./src/features/upload/in-order.ts

/** Prints the answers to requests that run side by side, each whole and in the order of their starts. */
class InOrder {
    #output;
    #earlier = Promise.resolve();
    constructor(output) {
        this.#output = output;
    }
    run(settings, context, send) {
        const earlier = this.#earlier;
        const memory = new memory_sink/* MemorySink */.$(settings, this.#output);
        const store = memory.store.bind(memory);
        const sent = send({ output: undefined, decodes: true, passesThrough: false, store });
        const printed = sent.then(async (result) => {
            if (result.error || (result.bytes === 0 && !this.#output.startBody))
                return result;
            await earlier;
            return { ...result, ...(await memory.commit(result, context)) };
        });
        this.#earlier = Promise.allSettled([earlier, printed]).then(() => undefined);
        return printed;
    }
}

// EXTERNAL MODULE: ./src/base/files/relative-path.ts
var relative_path = __webpack_require__(89481);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
;// CONCATENATED MODULE: ./src/features/upload/log.ts




/** There is a line for each tenth of the files. */
const STEPS = 10;
const pathOf = ({ settings }) => settings.uploadFile?.path ?? '';
function uploadSizes(requests) {
    return requests.map(pathOf).map(files/* sizeOf */.$d);
}
/** The log of many uploads: a running count, and the lines of those that fail. */
class UploadLog {
    #log;
    #files;
    #bytes;
    #started = (0,base_scope/* now */.tB)();
    #tally = { ended: 0, sent: 0, bytes: 0, failed: 0, retried: 0 };
    constructor(requests, log, sizes = uploadSizes(requests)) {
        this.#log = log;
        this.#files = requests.map((one, index) => ({ path: pathOf(one), bytes: sizes[index] ?? 0 }));
        this.#bytes = this.#files.reduce((sum, { bytes }) => sum + bytes, 0);
        const all = `${(0,format/* count */.U9)(requests.length, 'file')}, ${(0,format/* formatBytes */.z3)(this.#bytes)}`;
        log.info(`Sending ${all}. Only those that fail are logged.`);
    }
    /** Sends the upload at `index`. Its lines reach its `own` log only if it fails. */
    async count(index, own, send) {
        const held = [];
        const result = await send(own.holding(held));
        const { error, attempts } = result;
        if (error?.code === 'cancelled' || (error && attempts === 0))
            return result;
        const { path = '', bytes = 0 } = this.#files[index] ?? {};
        const tally = this.#tally;
        if (error) {
            tally.failed++;
            for (const line of [...held, `Failed: ${(0,relative_path/* pathFrom */.I)('.', path)}: ${error.message}`])
                own.info(line);
        }
        else {
            tally.sent++;
            tally.bytes += bytes;
            if (attempts > 1)
                tally.retried++;
        }
        const { length } = this.#files;
        const isStep = ++tally.ended % Math.ceil(length / STEPS) === 0;
        if (tally.ended < length && isStep)
            this.show();
        return result;
    }
    show() {
        const { sent, bytes, failed, retried } = this.#tally;
        const files = `${sent} of ${(0,format/* count */.U9)(this.#files.length, 'file')}`;
        const size = `${(0,format/* formatBytes */.z3)(bytes)} of ${(0,format/* formatBytes */.z3)(this.#bytes)}`;
        const parts = [`Sent ${files}, ${size}, in ${(0,format/* formatDuration */.a3)((0,base_scope/* now */.tB)() - this.#started)}`];
        if (retried > 0)
            parts.push(`${retried} took more than one attempt`);
        if (failed > 0)
            parts.push(`${failed} failed`);
        this.#log.info(parts.join('; '));
    }
}

;// CONCATENATED MODULE: ./src/flow/entry.ts
// Runs the requests of one entry.














const STOPPED_BY_ENTRY = new errors/* TaskError */.Ik('cancelled', 'Stopped, because another entry ended the step');
const STOPPED_BY_URL = new errors/* TaskError */.Ik('aborted', 'Stopped, because `abortIf` held for another URL');
const NO_BODY = { body: undefined, content: undefined, opening: undefined };
function concurrencyOf(settings, { client, stdout }) {
    const output = client.sinks.outputFor(settings, stdout);
    // Bodies that share a stream must not interleave.
    return output && !output.forgets ? 1 : settings.concurrency;
}
/** Uploads need not wait for each other merely because their answers, which are brief, are printed. */
function printsInOrder(settings, output) {
    const { uploadFile, dest, waitFor, isRepeated, concurrency } = settings;
    const isPlainGlob = uploadFile?.matches && !dest && !waitFor && !isRepeated;
    return output && isPlainGlob && concurrency !== 1 ? new InOrder(output) : undefined;
}
/** The result that stands for an entry's requests. No milder failure hides one that ends the step. */
function gravest(results) {
    const failures = results.filter(request_result/* hasFailed */.WN);
    return (failures.find(request_result/* endsAnyStep */.N2) ?? failures[0] ?? results.find(({ error }) => error) ?? results[0]);
}
/** Says of each result, as they come, whether it may be the gravest. Thousands of others need not keep their bodies. */
function leadFinder() {
    const earliest = { failure: Infinity, pass: Infinity };
    return (result, index) => {
        if (!(0,request_result/* hasFailed */.WN)(result) && !(0,request_result/* hasPassed */.Pc)(result))
            return false;
        const kind = result.error ? 'failure' : 'pass';
        earliest[kind] = Math.min(earliest[kind], index);
        return earliest[kind] === index || (0,request_result/* endsAnyStep */.N2)(result);
    };
}
/** The result of an entry or item that its `if` leaves out. With an `if`, so does a `lack`. */
function withheld(entry, firstUnmet, lack) {
    try {
        const unmet = firstUnmet();
        const skipped = unmet ? `Its \`if\` does not hold: ${unmet}` : lack;
        return skipped ? (0,request_result/* notSent */.eE)(entry, { skipped, isLeftOut: true }) : undefined;
    }
    catch (error) {
        return (0,request_result/* notSent */.eE)(entry, { error: (0,errors/* asTaskError */.eJ)(error) });
    }
}
const loadUploadCheck = () => Promise.all(/* import() */[__webpack_require__.e(7497), __webpack_require__.e(7309)]).then(__webpack_require__.bind(__webpack_require__, 7309));
/** Runs them side by side, by the settings that they have in `common`. They end together on `abortIf`. */
async function runTogether(planned, common, context) {
    const { client, stdout, session, signal, log } = context;
    for (const { url, settings } of planned)
        log.secrets.addUrl((0,build/* requestUrl */.Fl)(settings, url));
    const { uploadFile, files = [] } = planned[0]?.settings ?? common;
    for (const note of new Set([uploadFile, ...files].map((one) => one?.note)))
        if (note)
            log.info(note);
    const checking = (0,settings/* checksUploads */.Oz)(common) ? await loadUploadCheck() : undefined;
    const requests = (await checking?.checkUploads(planned, { ...client.poolFor(common), session, signal, log })) ??
        planned;
    const urls = requests.map(({ url }) => url);
    if (common.dest?.kind === 'folder' && urls.length > 1)
        (0,file_name/* refuseSameNames */.V)(urls, common.dest.path);
    const scope = new base_scope/* Scope */.HG(signal);
    const isGlob = common.uploadFile?.matches !== undefined;
    const sizes = isGlob ? uploadSizes(requests) : undefined;
    const batch = new progress/* Batch */.lP(log, { count: requests.length, sizes, hasFailed: request_result/* hasFailed */.WN });
    const uploads = isGlob && (0,request_log/* isTooManyToLog */.VV)(requests.length, common, log)
        ? new UploadLog(requests, log, sizes)
        : undefined;
    const mayLead = leadFinder();
    const inOrder = requests.length > 1 ? printsInOrder(common, client.sinks.outputFor(common, stdout)) : undefined;
    const asked = inOrder ? common.concurrency : concurrencyOf(common, context);
    const concurrency = common.waitFor ? Infinity : asked;
    const throttle = client.throttleFor(concurrency);
    const runOne = async (request, index) => {
        const { url, settings } = request;
        const send = async (own) => {
            const sending = {
                ...client.poolFor(settings),
                session,
                sharesConnections: session !== undefined || isGlob,
                signal: scope.signal,
                log: own,
            };
            const into = (sink) => (0,request_request/* runRequest */.B)({ ...request, throttle }, sink, sending);
            if (inOrder)
                return inOrder.run(settings, sending, into);
            const isRead = index === 0 || context.late?.note !== undefined;
            return into(await client.sinks.choose(url, settings, stdout, isRead, context.group));
        };
        const own = requests.length > 1 ? log.prefixed(`[${index + 1}] `) : log;
        const result = await batch.run(index, own, (one) => uploads?.count(index, one, send) ?? send(one));
        context.late?.note?.(result);
        const { error } = result;
        if (error?.code === 'aborted')
            scope.close(STOPPED_BY_URL);
        else if (error?.code === 'cancelled')
            scope.close(error);
        const whole = { ...result, wasStopped: error === STOPPED_BY_URL || error === STOPPED_BY_ENTRY };
        const isOwed = result.isErrorPage && client.sinks.habits.keepsErrorPages;
        return mayLead(whole, index) || isOwed ? whole : { ...whole, ...NO_BODY };
    };
    try {
        return await client.each(requests, concurrency, runOne);
    }
    finally {
        scope.close();
        batch.end();
        uploads?.show();
    }
}
/** Gives the requests what is known only now: the `archive` that they send, and the late values. */
async function runCompleted(outlines, common, context, archive) {
    const { late, client, signal, log } = context;
    if (!late && !archive)
        return runTogether(outlines, common, context);
    const surroundings = { ...client.poolFor(common), signal, log };
    const planned = (await late?.complete(outlines, archive, surroundings)) ?? outlines;
    const sending = (settings) => {
        if (!archive)
            return settings;
        const { sha256 } = settings.uploadFile ?? {};
        return { ...settings, uploadFile: { path: archive, shownAs: (0,external_node_path_.basename)(archive), sha256 } };
    };
    const requests = planned.map(({ url, settings }) => ({ url, settings: sending(settings) }));
    const lead = requests.find(({ url }) => !(0,text_url/* isProbe */.Tb)(url));
    return runTogether(requests, lead?.settings ?? sending(common), context);
}
/** Runs an entry's requests. With `pack`, they all send one archive, which is made now. */
async function runRequests(planned, common, context) {
    const packed = planned[0]?.settings.uploadFile?.packed;
    if (!packed)
        return runCompleted(planned, common, context);
    const problems = new syntax_problems/* Problems */.Zw();
    // The entries before this one may have taken long, and had a server fill the folder.
    const current = context.session && problems.noting('uploadFile', packed.listAgain);
    problems.throwIfAny();
    const { withArchive } = await __webpack_require__.e(/* import() */ 7696).then(__webpack_require__.bind(__webpack_require__, 67696));
    return withArchive(current ?? packed.contents, { ...context, env: common.env }, (path) => runCompleted(planned, common, context, path));
}


/***/ }),

/***/ 54887:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IL: () => (/* binding */ readExports),
/* harmony export */   MB: () => (/* binding */ renderExports),
/* harmony export */   Sh: () => (/* binding */ checkExports),
/* harmony export */   hf: () => (/* binding */ describeExports)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14432);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(95408);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13537);
/* harmony import */ var _base_templates_places_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41581);
/* harmony import */ var _base_templates_template_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(88655);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(11164);
// `setEnv` and `addPath`: what a step that passes hands to the later steps of its job.











/** Linux starts no program with a longer variable, so every later step would fail. */
const LONGEST_VARIABLE = 128 * _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty - 1;
const RUNNERS_OWN = /^(NODE_OPTIONS|RUNNER_(ARCH|ENVIRONMENT|NAME|OS|TEMP|TOOL_CACHE|WORKSPACE)|GITHUB_((ACTIONS?|ACTOR|EVENT|REF|REPOSITORY|RUN|WORKFLOW)(_(ID|NAME|PATH|REF|TYPE|SHA|OWNER|NUMBER|ATTEMPT))?|(API|GRAPHQL|SERVER)_URL|(BASE|HEAD)_REF|ENV|JOB|OUTPUT|PATH|SHA|STATE|STEP_SUMMARY|WORKSPACE))$/i;
const HOLDS_FOLDER = /\{\{ *(dest|extract|root) *\}\}[\\/]/i;
function exported(typed, parse, spell) {
    const reader = new _base_templates_template_js__WEBPACK_IMPORTED_MODULE_9__/* .Reader */ .mP();
    const template = reader.template(reader.text(typed, parse, spell));
    return { ...template, typed, fill: new _base_templates_template_js__WEBPACK_IMPORTED_MODULE_9__/* .Reader */ .mP().piece(typed) };
}
function parseVariable([name, typed], earlier) {
    // The name is not quoted: it may be a piece of a secret of several lines.
    if (!/^[a-z_][\w.-]*$/i.test(name))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('expected a name of letters, digits and "_", with no placeholder in it');
    if (/^path$/i.test(name))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('to put a folder on PATH, use `addPath`');
    if (RUNNERS_OWN.test(name))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the runner lets no step set ${name}`);
    if (earlier.has(name))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${name} is set twice; keep one`);
    earlier.add(name);
    const checked = (value) => {
        if (value.includes('\0'))
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the value of ${name} holds a NUL character`);
        if (Buffer.byteLength(`${name}=${value}`) > LONGEST_VARIABLE)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`the value of ${name} is over 128 KiB; save it in a file, with \`dest\``);
        return [name, value];
    };
    const spell = HOLDS_FOLDER.test(typed)
        ? (filled) => (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_10__/* .join */ .fj)((0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_8__/* .withoutNull */ .Ms)(filled), _base_templates_places_js__WEBPACK_IMPORTED_MODULE_8__/* .pathPart */ .nq)
        : _base_templates_places_js__WEBPACK_IMPORTED_MODULE_8__/* .inText */ .tg;
    return { name, ...exported(typed, checked, spell) };
}
function folderAt(text) {
    if (!text)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO('a folder is empty; is the variable set?');
    const folder = (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_6__/* .parsePath */ .Rr)(text);
    if (folder.includes(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${folder} holds "${node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter}", which parts PATH; give one folder a line`);
    const stats = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('use', folder, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false }));
    if (stats?.isDirectory())
        return folder;
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(stats ? `${folder} is a file, not a folder` : `there is no folder ${folder}`);
}
/** The two inputs, unless both are empty. `canExport` says whether there is a runner. */
function readExports(source, canExport) {
    const given = ['setEnv', 'addPath'].filter((input) => source(input).trim());
    if (given.length === 0)
        return undefined;
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Zw();
    for (const input of canExport ? [] : given)
        problems.add(input, `works only in an action on a runner; in a shell, use what --json prints${input === 'setEnv' ? ', or --dotenv FILE' : ''}`);
    const names = new Set();
    const declare = (pair) => parseVariable(pair, names);
    const parseFolder = (typed) => exported(typed, folderAt, _base_templates_places_js__WEBPACK_IMPORTED_MODULE_8__/* .inPath */ .H9);
    const setEnv = problems.noting('setEnv', () => (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePairs */ .xg)(source('setEnv'), declare));
    const addPath = problems.noting('addPath', () => (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .parseList */ .E1)(source('addPath'), parseFolder));
    problems.throwIfAny();
    return { setEnv: setEnv ?? [], addPath: addPath ?? [] };
}
/** Refuses, before anything is sent, each name in which `problemWith` finds a fault. */
function checkExports(templates, problemWith, vars = _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__/* .NO_NAMES */ .p8) {
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Zw();
    const scope = {
        ...(0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__/* .withNames */ .B1)(vars, (name) => (problemWith(name) ? undefined : (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_10__/* .pendingFrom */ .Uv)('here'))),
        // The step may yet write any file.
        isEarly: true,
        writerOf: () => templates,
    };
    for (const input of ['setEnv', 'addPath']) {
        for (const placeholder of templates[input].flatMap(({ placeholders }) => placeholders)) {
            const name = (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__/* .nameOf */ .Vb)(placeholder, (one) => !problemWith(one));
            const problem = problemWith(name);
            if (problem && (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__/* .needsName */ .dG)(placeholder))
                problems.add(input, `{{${name}}} ${problem}`);
            else
                problems.noting(input, () => (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_7__/* .lookUp */ .TE)(placeholder, scope));
        }
    }
    problems.throwIfAny();
}
/** It throws if anything is wrong, so that all is handed over or nothing. */
function renderExports({ setEnv, addPath }, scope) {
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Problems */ .Zw();
    const all = (input, templates) => templates
        .map(({ render }) => problems.noting(input, () => render(scope)))
        .filter((value) => value !== undefined);
    const exports = { env: all('setEnv', setEnv), paths: all('addPath', addPath) };
    problems.throwIfAny();
    return exports;
}
/** Values stay out of the log. */
function describeExports({ env, paths }) {
    return [
        ...(env.length > 0 ? [`Set for later steps: ${env.map(([name]) => name).join(', ')}`] : []),
        ...paths.map((folder) => `Added to PATH: ${folder}`),
    ].join('\n');
}


/***/ }),

/***/ 94517:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cx: () => (/* binding */ checkHandOver),
  Sh: () => (/* binding */ foresee),
  Cl: () => (/* binding */ handOver),
  em: () => (/* binding */ scopeBefore)
});

// EXTERNAL MODULE: ./src/flow/exports.ts
var flow_exports = __webpack_require__(54887);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/templates/generated.ts
var generated = __webpack_require__(60820);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
// EXTERNAL MODULE: ./src/base/templates/places.ts
var places = __webpack_require__(41581);
// EXTERNAL MODULE: ./src/base/templates/value.ts
var templates_value = __webpack_require__(11164);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/files/relative-path.ts
var relative_path = __webpack_require__(89481);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
;// CONCATENATED MODULE: ./src/flow/unpacked-path.ts
// Holds a folder of `addPath` against what the step has unpacked.






const DEEPEST = 4;
/** The folders that hold a file, the nearest first. */
function filledFolders(level, depth = DEEPEST) {
    const deeper = [];
    const filled = level.filter((folder) => {
        try {
            const entries = (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true });
            for (const one of entries)
                if (one.isDirectory())
                    deeper.push((0,external_node_path_.join)(folder, one.name));
            return entries.some((one) => !one.isDirectory());
        }
        catch {
            return false;
        }
    });
    return depth > 0 ? [...filled, ...filledFolders(deeper, depth - 1)] : filled;
}
function programsIn(folders) {
    const filled = filledFolders(folders);
    return filled.find((one) => (0,external_node_path_.basename)(one) === 'bin') ?? filled[0];
}
const isWithin = (roots, path) => roots.some((root) => (0,external_node_path_.join)(path, external_node_path_.sep).startsWith((0,external_node_path_.join)(root, external_node_path_.sep)));
/** The unpacked folder that a relative path may mean, at any depth. */
function namesakeOf(text, roots) {
    const path = (0,external_node_path_.relative)('.', text);
    if ((0,external_node_path_.isAbsolute)(text) || text.startsWith('~') || path.split(external_node_path_.sep)[0] === '..')
        return undefined;
    const atTop = roots.map((root) => (0,external_node_path_.join)(root, path));
    const [direct] = filledFolders(atTop, 0);
    // A path that leads into a root already allows for its wrapping folders.
    if (direct ?? (isWithin(roots, (0,external_node_path_.resolve)(path)) && (0,external_node_fs_.existsSync)(path)))
        return direct;
    return path ? filledFolders(roots).find((one) => one.endsWith(external_node_path_.sep + path)) : programsIn(roots);
}
/** Refuses a folder of `addPath`, with its values put in, that misses the programs in `roots` or has two meanings. */
function checkUnpackedPath(text, roots) {
    const [root = '', other] = roots;
    const spelt = (path) => {
        const whole = other ? (0,relative_path/* pathFrom */.I)('.', path) : (0,external_node_path_.join)('{{extract}}', (0,external_node_path_.relative)(root, path));
        return (0,format/* listing */.RR)([whole.replaceAll(external_node_path_.sep, '/')]);
    };
    const folder = (0,scalars/* parsePath */.Rr)(text);
    const namesake = namesakeOf(text, roots);
    if (!(0,external_node_fs_.existsSync)(folder)) {
        const meant = /^true$/i.test(text) ? programsIn(roots) : namesake;
        if (meant)
            throw new problems/* Invalid */.WO(`there is no folder ${(0,format/* listing */.RR)([text])}; write ${spelt(meant)}`);
    }
    else if (isWithin(roots, folder) && filledFolders([folder], 0).length === 0) {
        const meant = programsIn([folder]);
        if (meant)
            throw new problems/* Invalid */.WO(`${spelt(folder)} holds only folders; write ${spelt(meant)}, or set \`stripComponents\``);
    }
    else if (namesake && (0,external_node_fs_.realpathSync)(namesake) !== (0,external_node_fs_.realpathSync)(folder)) {
        const own = external_node_path_.posix.join('${{ github.workspace }}', (0,relative_path/* pathFrom */.I)('.', folder));
        throw new problems/* Invalid */.WO(`${(0,format/* listing */.RR)([text])} names a folder in both the workspace and what was unpacked; write ${own} for the first, or ${spelt(namesake)} for the second`);
    }
}

// EXTERNAL MODULE: ./src/request/result.ts
var result = __webpack_require__(24944);
;// CONCATENATED MODULE: ./src/flow/hand-over.ts
// Gives `setEnv` and `addPath` the values of a step that has passed.









const isPlace = (name) => name === 'dest' || name === 'extract';
const capturesOf = (name, all) => all.flatMap(({ capture }) => capture.filter((one) => one.name.toLowerCase() === name));
const isMade = (name, all) => capturesOf(name, all).length > 0 || (isPlace(name) && all.some((one) => one[name]));
const DIFFERS = 'differs among the entries; write the path itself';
/** The places that are written whenever the step passes, as far as no answer bears on that. */
async function certainPlaces({ parts }) {
    const places = { dest: new Set(), extract: new Set() };
    for (const entry of parts.flatMap(({ entries }) => entries)) {
        const { label, settings, guard, uses, writers = [], isUnselected } = entry;
        const mayBeLeftOut = guard && (guard.occasion === 'failure' || uses.length + writers.length > 0);
        if (!label || isUnselected || mayBeLeftOut || !settings.failOnError)
            continue;
        for (const outline of await entry.outline()) {
            const { unmet, undecided, scope, requests } = outline;
            if (unmet || undecided.length > 0 || (entry.items && scope.get('item')?.pending))
                continue;
            for (const { settings: own } of requests.length > 0 ? requests : [outline]) {
                if (own.dest?.path.includes('{{') === false)
                    places.dest.add(own.dest.path);
                if (own.extract?.includes('{{') === false)
                    places.extract.add(own.extract);
            }
        }
    }
    return places;
}
/** Refuses a placeholder that nothing in the step can fill, or that would have several values. */
async function checkHandOver(typed, plan) {
    const { vars, planned } = plan;
    const namesPlace = [...typed.setEnv, ...typed.addPath].some(({ placeholders }) => placeholders.some(({ readings }) => readings.some(({ name }) => isPlace(name))));
    const places = namesPlace ? await certainPlaces(plan) : undefined;
    const problemWith = (name) => {
        const cure = (0,generated/* cureForLate */.z)(name);
        if (cure)
            return `is unknown; ${cure}`;
        if (vars.get(name) ?? (capturesOf(name, planned).length > 0 || (0,generated/* isGenerated */.UK)(name)))
            return undefined;
        if (!isPlace(name))
            return 'is unknown; declare it in `vars`, or capture it';
        if (!isMade(name, planned))
            return `needs \`${name}\`, which is not set`;
        return places && places[name].size > 1 ? DIFFERS : undefined;
    };
    (0,flow_exports/* checkExports */.Sh)(typed, problemWith, vars);
}
/** What the exports see before anything is sent. `sent` are the entries that may be. */
function scopeBefore(vars, sent) {
    const writer = sent.find(({ dest, extract }) => dest ?? extract);
    return (0,generated/* withGenerated */.s)({
        ...(0,placeholder/* withNames */.B1)(vars, (name) => (isMade(name, sent) ? (0,templates_value/* pendingFrom */.Uv)('here') : undefined)),
        cure: () => 'each entry that makes it is skipped',
        isEarly: true,
        writerOf: () => writer,
    });
}
/** The runner prints the variables at the top of each later step. */
function learnSecrets([name, value], secrets) {
    for (const password of (0,credential_signs/* passwordsIn */.gW)(value))
        secrets.addPassword(password);
    if (!(0,credential_signs/* namesSecret */.L4)(name) && (0,credential_signs/* looksSecret */.n0)(name, value))
        secrets.addPossible(name, value, true);
    secrets.addUrlsIn(value);
    secrets.maskWithin(value);
}
function foresee(typed, plan, secrets) {
    const scope = scopeBefore(plan.vars, plan.planned);
    const awaitsSecret = ({ readings }) => {
        const { name = '', members = [] } = readings.find((one) => scope.get(one.name)) ?? {};
        const makers = plan.vars.get(name) ? [] : capturesOf(name, plan.planned);
        return makers.length > 0 && makers.every((one) => one.isSecretAt?.(members));
    };
    const { env } = (0,flow_exports/* renderExports */.MB)({ ...typed, addPath: [] }, scope);
    for (const pair of env)
        learnSecrets(pair, secrets);
    return typed.setEnv.map(({ name, fill, placeholders }) => {
        const filled = fill(scope);
        const value = (0,templates_value/* join */.fj)(filled, (one) => (one.pending ? '\0' : one.text));
        const isSecret = secrets.isIn(value) ||
            (0,templates_value/* valuesIn */.aC)(filled).some((one) => one.isSecret && one.text) ||
            placeholders.some(awaitsSecret);
        return { name, known: value.split('\0'), isSecret };
    });
}
/** The one file or folder that was written. For several files, it is the folder that `dest` names. */
function placeOf(name, results) {
    const candidates = name === 'dest'
        ? [results.map(({ dest }) => dest), results.map(({ settings }) => settings?.dest?.path)]
        : [results.map(({ settings }) => settings?.extract)];
    for (const paths of candidates) {
        const [text, ...others] = new Set(paths.filter((path) => path !== undefined));
        if (others.length === 0)
            return text === undefined ? undefined : { text };
    }
    throw new problems/* Invalid */.WO(`{{${name}}} ${DIFFERS}`);
}
function handOver(typed, vars, { rows, captures, log }, exporter) {
    const passed = rows.filter(result/* hasPassed */.Pc);
    // `failOnError: false` keeps the job going, but a failed download leaves nothing to point to.
    if (passed.length < rows.length && !rows.some(({ entry }) => entry.label)) {
        log.info('A request failed, so `setEnv` and `addPath` do nothing.');
        return;
    }
    // A loop may pass with items that its `if` left out.
    const results = passed.flatMap(({ entry }) => entry.requests).filter(result/* hasPassed */.Pc);
    const named = (0,placeholder/* withNames */.B1)(vars, (name) => {
        const made = captures.find(name);
        if (made)
            return made.isRefused ? undefined : made.value;
        return isPlace(name) ? placeOf(name, results) : undefined;
    });
    const scope = (0,generated/* withGenerated */.s)({
        ...named,
        cure: () => 'no entry whose status was accepted has made it',
    });
    const roots = [...new Set(results.flatMap(({ settings }) => settings?.extract ?? []))];
    const addPath = typed.addPath.map((folder) => ({
        ...folder,
        render: () => {
            checkUnpackedPath((0,places/* inPath */.H9)(folder.fill(scope)), roots);
            return folder.render(scope);
        },
    }));
    const exports = (0,flow_exports/* renderExports */.MB)({ ...typed, addPath }, scope);
    for (const pair of exports.env)
        learnSecrets(pair, log.secrets);
    exporter(exports);
    log.info((0,flow_exports/* describeExports */.hf)(exports));
}


/***/ }),

/***/ 36058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ runParts),
  G: () => (/* binding */ titleOf)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/files/relative-path.ts
var relative_path = __webpack_require__(89481);
// EXTERNAL MODULE: ./src/base/files/staged-file.ts
var staged_file = __webpack_require__(97350);
// EXTERNAL MODULE: ./src/base/files/workspace.ts
var workspace = __webpack_require__(51524);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/net/message/cookies.ts
var cookies = __webpack_require__(51780);
// EXTERNAL MODULE: ./src/request/client.ts
var request_client = __webpack_require__(29174);
// EXTERNAL MODULE: ./src/request/result.ts
var request_result = __webpack_require__(24944);
// EXTERNAL MODULE: ./src/flow/captures.ts
var captures = __webpack_require__(45609);
// EXTERNAL MODULE: ./src/flow/plan/request.ts
var request = __webpack_require__(49783);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/flow/entry-log.ts
var entry_log = __webpack_require__(99291);
// EXTERNAL MODULE: ./src/flow/entry.ts + 2 modules
var flow_entry = __webpack_require__(25666);
// EXTERNAL MODULE: ./src/base/templates/generated.ts
var generated = __webpack_require__(60820);
// EXTERNAL MODULE: ./src/base/scheduler.ts
var scheduler = __webpack_require__(69540);
// EXTERNAL MODULE: ./src/base/throttle.ts
var throttle = __webpack_require__(19925);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/flow/step.ts
// Runs the entries of a step, and decides what the result of one means for the others.












/** The positions that each entry waits for. One with a function runs alone, between its neighbours. */
function waitsOf(entries) {
    let barrier = [];
    let since = [];
    const uploaders = [];
    return new Map(entries.map((entry, index) => {
        const isAlone = entry.guard?.occasion !== undefined;
        const listed = entry.settings.lateNames?.has(generated/* SUMS */.vf) ? uploaders : [];
        const waits = new Set([...entry.needs, ...listed, ...barrier, ...(isAlone ? since : [])]);
        if (entry.settings.sendsFiles)
            uploaders.push(index);
        if (isAlone)
            [barrier, since] = [[index], []];
        else
            since.push(index);
        return [entry, [...waits]];
    }));
}
/** A cancellation that met only clean-ups has stopped no entry, so it gets a row of its own. */
async function withCancellation(results, { earlier, host }) {
    // Node may report the last answer ahead of a signal that came before it. Two turns span a poll.
    await (0,promises_.setImmediate)();
    await (0,promises_.setImmediate)();
    const last = results.at(-1)?.label;
    const isTold = [...earlier, ...results.map(({ overall }) => overall)].some((result) => (0,request_result/* failsStep */.ug)(result) && result.error?.code === 'cancelled');
    if (!host.signal.aborted || isTold || !last)
        return results;
    const label = { ...last, name: 'The step', isSetup: false };
    const error = (0,errors/* asTaskError */.eJ)(host.signal.reason);
    return [...results, (0,request_result/* notSent */.eE)({ label, settings: undefined }, { error })];
}
const MAY_BE_LEFT_OUT = 'If this entry may be left out, give it `failOnError: false` too.';
const COOKIE_LOGIN = 'If an entry that was not selected logs in with a cookie, name it in `only` too, or move it to `setup`.';
/** An optional entry's `abortIf`, or a forgiven `setup`, ends the step without failing it. The first required entry that this cuts off does. */
function withCutOffFailed(entries, planned, hasSetupFailed = false) {
    const results = entries.map(({ overall }) => overall);
    const cause = results.findIndex(({ error }) => error?.code === 'aborted');
    const at = results.findIndex(({ settings, skipped, isLeftOut, wasStopped }) => settings?.failOnError && !isLeftOut && (skipped !== undefined || wasStopped));
    const cutOff = entries[at];
    // A clean-up that fails afterwards is not the first failure.
    const isLater = (index) => index > at && planned[index]?.guard?.occasion !== undefined;
    const failsAnyway = results.some((result, index) => (0,request_result/* failsStep */.ug)(result) && !isLater(index));
    if ((cause < 0 && !hasSetupFailed) || !cutOff || failsAnyway)
        return entries;
    const fate = cutOff.overall.wasStopped ? 'Stopped' : 'Not sent';
    const why = cause < 0 ? '`setup` failed' : `the \`abortIf\` of entry ${cause + 1} ended the step`;
    const code = cause < 0 ? 'expectation' : 'aborted';
    const error = new errors/* TaskError */.Ik(code, `${fate}, because ${why}`, { hint: MAY_BE_LEFT_OUT });
    const overall = { ...cutOff.overall, skipped: undefined, wasStopped: false, error };
    return entries.with(at, { ...cutOff, overall });
}
/** The entries of one step, and what they have brought so far. */
class StepRun {
    #step;
    #shared;
    #logs;
    /** The position of the last entry without an `if`. Any from there on may be the last that is sent. */
    #lastCertain;
    /** The position of the entry whose body is the step's, if all goes well. */
    #last;
    /** The positions of the earliest entry that has failed, and of the earliest that fails the step. */
    #earliest = { failure: Infinity, fatal: Infinity };
    /** Why no further entry starts, other than a clean-up. */
    #ending;
    constructor(step, shared) {
        this.#step = step;
        this.#shared = shared;
        this.#logs = new entry_log/* EntryLogs */.o(shared.host.reporter, shared.log.secrets);
        if (shared.earlier.some(request_result/* failsStep */.ug))
            this.#earliest.fatal = -1;
        if (shared.earlier.some(request_result/* endsAnyStep */.N2))
            this.#ending = 'The step has ended';
        this.#lastCertain = step.entries.findLastIndex(({ guard, isUnselected }) => !guard && !isUnselected);
        this.#last = step.entries.findLastIndex(({ guard, isUnselected }) => guard?.occasion !== 'failure' && !isUnselected);
    }
    async run() {
        const { entries, settings } = this.#step;
        // Bodies that share a device or a pipe must not interleave.
        const streaming = entries.filter(({ settings: { dest } }) => dest?.kind === 'device' && dest.path !== external_node_os_.devNull);
        const waits = waitsOf(entries);
        // Entries differ too much for their rate to mean anything. Their loops and lists may grow.
        const atOnce = settings.concurrency === 'auto' ? throttle/* USUAL_AT_ONCE */.P : settings.concurrency;
        const results = await (0,scheduler/* schedule */._)(entries, streaming.length > 1 ? 1 : atOnce, (entry, index) => this.#take(entry, index), (entry) => waits.get(entry) ?? []);
        const judged = withCutOffFailed(results, entries);
        return entries.some(({ guard }) => guard) ? withCancellation(judged, this.#shared) : judged;
    }
    async #take(entry, index) {
        const { history, host, log } = this.#shared;
        if (entry.isUnselected) {
            this.#logs.finish(index);
            return (0,request_result/* unselected */.tP)(entry);
        }
        const result = this.#ending && !(0,request/* isCleanUp */.v)(entry)
            ? this.#cutOff(entry, index)
            : await this.#inGroup(entry, index);
        this.#logs.finish(index);
        const kept = this.#withUsefulBodies(result, index);
        this.#note(kept.overall, index);
        const latest = [...(kept.overall.captures ?? [])].filter(([name, value]) => history.find(name.toLowerCase())?.value === value);
        if (entry.label)
            host.onCaptures?.({ ...kept.overall, captures: new Map(latest) }, log.secrets);
        return { ...kept, isCleanUp: (0,request/* isCleanUp */.v)(entry) };
    }
    async #inGroup(entry, index) {
        const log = this.#logs.for(index, entry.settings.verbose);
        if (!entry.label)
            return this.#send(entry, index, log);
        log.startGroup(`${index + 1}/${this.#step.entries.length} ${entry.label.name}`);
        const result = this.#withheld(entry, index) ?? (await this.#send(entry, index, log));
        const { skipped, error } = result.overall;
        if (skipped)
            log.info(`Skipped. ${skipped}`);
        else if (error)
            log.info(error.message);
        if (error && this.#mayLackLogin(result.overall, index))
            log.info(COOKIE_LOGIN);
        log.endGroup();
        return result;
    }
    /** No template shows that an entry needs another's cookie. */
    #mayLackLogin({ head, settings }, index) {
        if (!settings?.cookies || (head?.status !== 401 && head?.status !== 403))
            return false;
        return this.#step.entries.slice(0, index).some(({ isUnselected }) => isUnselected);
    }
    /** An entry after the end of the step. It is not missed if its `if` would have left it out. */
    #cutOff(entry, index) {
        const isLeftOut = entry.guard && this.#withheld(entry, index)?.overall.isLeftOut;
        return (0,request_result/* notSent */.eE)(entry, { skipped: this.#ending, isLeftOut });
    }
    /** The result of an entry that is not to be sent. */
    #withheld(entry, index) {
        const { guard, settings } = entry;
        const lack = this.#lack(entry, index);
        if (guard) {
            const unmet = () => this.#unmetOccasion(entry) ?? guard.unmet(this.#capturesFor(index));
            return (0,flow_entry/* withheld */.uN)(entry, unmet, lack);
        }
        if (!lack)
            return undefined;
        // Skipping an entry that must pass is fine only in a step that fails anyway.
        if (!settings.failOnError || this.#earliest.fatal < Infinity)
            return (0,request_result/* notSent */.eE)(entry, { skipped: lack });
        const error = new errors/* TaskError */.Ik('expectation', `Not sent. ${lack}`, { hint: MAY_BE_LEFT_OUT });
        return (0,request_result/* notSent */.eE)(entry, { error });
    }
    #unmetOccasion({ guard }) {
        const isFailing = this.#earliest.fatal < Infinity;
        if (guard?.occasion === 'success' && isFailing)
            return 'success()';
        const hasTrouble = isFailing || this.#ending !== undefined || this.#shared.host.signal.aborted;
        return guard?.occasion === 'failure' && !hasTrouble ? 'failure()' : undefined;
    }
    /** What an entry needs that an earlier one did not bring. A file from an earlier run will not do. */
    #lack({ uses, writers }, index) {
        const { start } = this.#step;
        const { history } = this.#shared;
        for (const name of uses) {
            const made = history.find(name, start, start + index);
            if (!made)
                return `It needs {{${name}}}, which was not captured`;
            if (!made.isRefused)
                continue;
            const { position } = made;
            const entry = position < start ? `${position + 1} of \`setup\`` : position - start + 1;
            return `It needs {{${name}}}, but the status of entry ${entry} was refused. If that status is fine, accept it there with \`expectStatus\``;
        }
        const writer = writers?.find(({ position }) => {
            const result = history.results[position];
            return result && !(0,request_result/* hasPassed */.Pc)(result);
        });
        if (!writer)
            return undefined;
        const { position, label } = writer;
        const list = label.isSetup ? '`setup`' : 'an earlier file';
        const whose = position < start ? `${label.name} in ${list}` : `entry ${position - start + 1}`;
        return `It needs a file that ${whose} did not save`;
    }
    #capturesFor(index) {
        return this.#shared.history.between(this.#step.start, this.#step.start + index);
    }
    async #send(entry, index, log) {
        const { host, client, late, session, cleanUpTime } = this.#shared;
        const { label, items } = entry;
        const stdout = index === this.#last ? host.stdout : undefined;
        try {
            const concurrency = (0,flow_entry/* concurrencyOf */.RO)(entry.settings, { client, stdout });
            if (items)
                return await items(this.#capturesFor(index), {
                    entry,
                    log,
                    each: (all, work) => client.each(all, concurrency, work),
                    send: (plan, own) => this.#send({ ...entry, items: undefined, plan }, index, own),
                });
            const planned = await entry.plan(this.#capturesFor(index));
            for (const one of new Set(planned.map(({ settings }) => settings)))
                host.vet?.(one);
            const { settings } = planned.find(({ url }) => !(0,text_url/* isProbe */.Tb)(url)) ?? entry;
            const requests = await (0,flow_entry/* runRequests */.Qx)(planned, settings, {
                client,
                group: this.#step.entries[index],
                signal: (0,request/* isCleanUp */.v)(entry) ? cleanUpTime : client.scope.signal,
                log,
                stdout,
                late: late?.forEntry(this.#step.start + index, entry.settings),
                // Only the entries of `requests` share cookies.
                session: label && session,
            });
            const lead = (0,flow_entry/* gravest */.Zk)(requests);
            if (!lead)
                throw new errors/* TaskError */.Ik('input', 'The entry has no `url`');
            const joined = requests.length > 1 && (0,captures/* joinCaptures */.e)(settings, requests, lead, false);
            return { label, requests, overall: joined ? { ...lead, ...joined } : lead };
        }
        catch (error) {
            return (0,request_result/* notSent */.eE)(entry, { error: (0,errors/* asTaskError */.eJ)(error) });
        }
    }
    /** Few bodies can become an output, so thousands of others need not stay in memory. */
    #withUsefulBodies(entry, index) {
        const { requests, overall } = entry;
        const rival = (0,request_result/* failsStep */.ug)(overall) ? this.#earliest.fatal : this.#earliest.failure;
        const mayBeLast = index >= this.#lastCertain;
        const mayLead = mayBeLast || (overall.error !== undefined && index < rival);
        const body = mayLead || overall.settings?.destinationProperty ? overall.body : undefined;
        return {
            ...entry,
            requests: index === this.#last ? requests : requests.map((one) => ({ ...one, ...flow_entry/* NO_BODY */.n0 })),
            overall: { ...overall, body, content: undefined },
        };
    }
    /** Keeps what later entries depend on: the captures, and whether the step goes on. */
    #note(result, index) {
        this.#shared.history.add(this.#step.start + index, result);
        if ((0,request_result/* hasFailed */.WN)(result))
            this.#earliest.failure = Math.min(this.#earliest.failure, index);
        if ((0,request_result/* failsStep */.ug)(result))
            this.#earliest.fatal = Math.min(this.#earliest.fatal, index);
        const endsStep = (0,request_result/* endsAnyStep */.N2)(result) || ((0,request_result/* failsStep */.ug)(result) && !this.#step.settings.keepGoing);
        if (this.#ending || !endsStep)
            return;
        this.#ending = `The step ended at entry ${index + 1}`;
        this.#shared.client.scope.close(flow_entry/* STOPPED_BY_ENTRY */.v7);
    }
}

;// CONCATENATED MODULE: ./src/flow/parts.ts
// Runs the parts of a step in turn: `setup`, each file of `requests`, and the clean-ups of `setup`.












const isWanted = ({ entries }) => entries.some(({ isUnselected }) => !isUnselected);
/** What stands above a part's entries, in a step that has several parts. */
function titleOf({ role, entries }) {
    const file = entries[0]?.label?.file;
    if (!role)
        return file ? (0,relative_path/* pathFrom */.I)('.', file) : 'requests';
    const title = role === 'setup' ? 'setup' : 'Clean-ups of setup';
    return file ? `${title} (${(0,relative_path/* pathFrom */.I)('.', file)})` : title;
}
/** The entries of a file that does not start, so it has nothing to clean up either. */
function unstarted({ entries }, skipped) {
    return entries.map((entry) => entry.isUnselected
        ? (0,request_result/* unselected */.tP)(entry)
        : { ...(0,request_result/* notSent */.eE)(entry, { skipped }), isCleanUp: (0,request/* isCleanUp */.v)(entry) });
}
/** The step must end as cancelled, also if that came between two parts. */
function cancelled(part, before, host) {
    const results = unstarted(part, 'The step was cancelled');
    const at = part.entries.findIndex(({ isUnselected }) => !isUnselected);
    const first = part.entries[at];
    if (!first || before.some(({ overall }) => overall.error?.code === 'cancelled'))
        return results;
    return results.with(at, (0,request_result/* notSent */.eE)(first, { error: (0,errors/* asTaskError */.eJ)(host.signal.reason) }));
}
const wasSent = ({ overall: { items, skipped } }) => items ? items.some(wasSent) : skipped === undefined;
/** A step that sent nothing of what `only` asked for has not passed. */
function withUnsentFailed(entries, planned, counts) {
    // A cancellation adds a row, but then the step has failed already.
    const named = entries.filter((_, at) => planned[at]?.isNamed);
    const [first] = named;
    if (!first || named.some(wasSent) || entries.some(({ overall }) => counts(overall)))
        return entries;
    const { settings, skipped = 'Its loop had no item to send' } = first.overall;
    const error = new errors/* TaskError */.Ik('input', `No entry that \`only\` names was sent. ${skipped}`);
    return entries.with(entries.indexOf(first), (0,request_result/* notSent */.eE)({ ...first, settings }, { error }));
}
/** Notes the files that a part has saved for good. */
function noteKept({ entries }, results, kept) {
    for (const [index, { isScratch }] of entries.entries()) {
        for (const { dest, settings } of results[index]?.requests.filter(request_result/* hasPassed */.Pc) ?? []) {
            if (!dest || settings?.dest?.kind === 'device' || isScratch?.(dest))
                continue;
            (0,workspace/* quietly */.gd)(() => kept.push((0,staged_file/* linkTarget */.Cm)(dest).path));
        }
    }
}
async function runParts({ parts, settings }, host, log, late) {
    const history = new captures/* CaptureHistory */.x(parts.find(({ role }) => role === 'setup')?.entries.length);
    const setupJar = new cookies/* Jar */.k();
    // All clean-ups share one stretch of time after a cancellation.
    const cleanUps = new scope/* Scope */.HG(new AbortController().signal);
    const release = (0,scope/* onAbort */.u7)(host.signal, (reason) => cleanUps.limit(limits/* LIMITS */.b1.cleanUpMs, () => reason));
    // Only the step's last body is printed, and that is none of `setup` if a file has one.
    const last = parts.findLast((part) => !part.role && isWanted(part)) ?? parts.at(-1);
    // The step's own `failOnError: false` keeps the job going, but does not make a login optional.
    const counts = settings.failOnError ? request_result/* failsStep */.ug : request_result/* hasFailed */.WN;
    let entries = [];
    let client;
    let ofSetup = [];
    const kept = [];
    const hasSetupFailed = () => ofSetup.some(({ overall }) => counts(overall) || (0,request_result/* endsAnyStep */.N2)(overall));
    const send = async (part) => {
        if (parts.length > 1)
            log.info(`${titleOf(part)}:`);
        const own = part === last ? host : { ...host, stdout: undefined };
        client = new request_client/* Client */.K(own, log, client);
        client.sinks.reserve(kept);
        const results = await new StepRun(part, {
            host: own,
            client,
            history,
            log,
            late,
            session: { jar: part.role ? setupJar : setupJar.copy() },
            cleanUpTime: cleanUps.signal,
            earlier: part.role === 'teardown' ? entries.map(({ overall }) => overall) : [],
        }).run();
        client.end(results.flatMap(request_result/* rowsOf */.RO));
        if (part !== parts.at(-1))
            noteKept(part, results, kept);
        if (part.role === 'setup')
            ofSetup = results;
        return results;
    };
    const withheld = (part) => {
        if (part.role)
            return undefined;
        if (host.signal.aborted && part !== parts[0])
            return cancelled(part, entries, host);
        return hasSetupFailed() || !isWanted(part) ? unstarted(part, '`setup` failed') : undefined;
    };
    for (const part of parts)
        entries = entries.concat(withheld(part) ?? (await send(part)));
    release();
    cleanUps.close();
    client?.close();
    const planned = parts.flatMap((part) => part.entries);
    if (hasSetupFailed())
        entries = withCutOffFailed(entries, planned, true);
    return {
        entries: withUnsentFailed(entries, planned, counts),
        history,
        visited: client?.visited ?? [],
    };
}


/***/ }),

/***/ 89781:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D8: () => (/* binding */ readDefaults),
/* harmony export */   Lk: () => (/* binding */ hasCredentials),
/* harmony export */   Zu: () => (/* binding */ merged),
/* harmony export */   _A: () => (/* binding */ inheritedBy),
/* harmony export */   i9: () => (/* binding */ trusts),
/* harmony export */   jv: () => (/* binding */ checkStatuses)
/* harmony export */ });
/* harmony import */ var _checks_condition_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(79624);
/* harmony import */ var _inputs_headers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6427);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95408);
/* harmony import */ var _base_templates_generated_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60820);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13537);
/* harmony import */ var _base_templates_template_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88655);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11164);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(72631);
/* harmony import */ var _net_auth_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(38709);
/* harmony import */ var _late_names_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(17857);
/* harmony import */ var _inputs_core_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(46230);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(52821);
/* harmony import */ var _inputs_rules_secret_values_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(99896);
// How the step's inputs serve as an entry's defaults, and to which URLs its secrets may go.














const LOGIN = ['token', 'username', 'password'];
const CREDENTIALS = ['auth', ...LOGIN, 'audience'];
const CERTIFICATE = ['clientCert', 'clientKey', 'clientKeyPassword'];
const KEYS = [...CREDENTIALS, ...CERTIFICATE, 'signingKey'];
/** An entry's own lines join the step's, and replace those of the same name. */
const MERGED = ['headers', 'query'];
/** The step's inputs that may hold a capture. Entries before that capture go without them. */
const TAKE_CAPTURES = [...LOGIN, ...MERGED];
/** An entry that has the first input does not inherit the others, which would contradict it. */
const DISPLACES = [
    ['body', ['bodyFile', 'uploadFile', 'files', 'params']],
    ['uploadFile', ['body', 'bodyFile', 'files', 'params']],
    ['files', ['body', 'bodyFile', 'uploadFile']],
    ['params', ['body', 'bodyFile']],
    ['token', CREDENTIALS],
    ['username', ['token', 'audience']],
    ['password', ['token', 'audience']],
    ['clientCert', CERTIFICATE],
    ['signedBy', ['publicKey']],
    ['publicKey', ['signedBy', 'issuer']],
];
function withheld(step, { values, given }, isTrusted) {
    const names = DISPLACES.flatMap(([name, others]) => (given.has(name) ? others : []));
    const hasLogin = given.has('username') || given.has('password');
    if (hasLogin && ['none', 'basic', 'bearer', 'oidc'].includes(step.auth ?? 'none'))
        names.push('auth');
    if (given.has('auth') && values.auth !== 'oidc')
        names.push('audience');
    if (values.headers?.some(_inputs_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .isAuthorization */ .sC))
        names.push(...CREDENTIALS);
    if (isTrusted)
        return names;
    if (!(0,_inputs_core_js__WEBPACK_IMPORTED_MODULE_10__/* .sendsForm */ .Wb)(values.method ?? step.method))
        names.push('params');
    return [...names, ...KEYS, ...MERGED, 'unixSocket'];
}
function isReplaced(input, pair, { values, given }) {
    if (input === 'query')
        return values.query?.some(([name]) => name === pair[0]) ?? false;
    return (((0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .isAuthorization */ .sC)(pair) && ['auth', ...LOGIN].some((name) => given.has(name))) ||
        ((0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .isContentType */ .IU)(pair) && given.has('contentType')) ||
        (values.headers?.some(([name]) => name.toLowerCase() === pair[0].toLowerCase()) ?? false));
}
function hasCredentials({ templates, values }) {
    return (KEYS.some((name) => templates.has(name)) ||
        MERGED.some((input) => values[input]?.some(([name]) => (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_7__/* .namesCredential */ .si)(name))));
}
/** Whether the step's credentials, headers and query may go to a URL. Early, no server has had a say in it. */
function trusts({ typed, values }, url, { isEarly }) {
    const place = url.protocol + url.host;
    if (isEarly)
        typed.set(place, url);
    return (0,_net_auth_js__WEBPACK_IMPORTED_MODULE_8__/* .getsCredentials */ .WL)(url, values.url?.[0] ?? typed.get(place));
}
/** What an entry takes. `isReady` says whether the entries before it capture all that a template needs. */
function inheritedBy({ templates: step, values, scope }, templates, own, isTrusted, isReady) {
    const dropped = withheld(values, own, isTrusted);
    const isTaken = (name) => !dropped.includes(name) && !templates.has(name);
    const login = LOGIN.flatMap((name) => (isTaken(name) && step.get(name)) || []);
    // Until the login is captured, there is none.
    if (!login.every(isReady))
        dropped.push(...CREDENTIALS);
    const inherited = new Map([...step].filter(([name]) => isTaken(name)));
    for (const name of MERGED) {
        const lines = (step.get(name)?.lines ?? []);
        const isCleared = templates.has(name) && !own.given.has(name);
        if (lines.length === 0 || isCleared || dropped.includes(name))
            continue;
        const kept = lines.filter((line) => isReady(line) && !line.render(scope)?.some((pair) => isReplaced(name, pair, own)));
        inherited.set(name, {
            placeholders: kept.flatMap((line) => line.placeholders),
            reads: kept.flatMap((line) => line.reads),
            render: (names) => (0,_base_templates_template_js__WEBPACK_IMPORTED_MODULE_5__/* .renderLines */ .ET)(kept, names),
        });
    }
    // It is no secret, and without it the token would be meant for someone else.
    const audience = !templates.has('audience') && step.get('audience');
    if (audience && (0,_late_names_js__WEBPACK_IMPORTED_MODULE_9__/* .lateNamesIn */ ._w)([...templates.values(), ...inherited.values()]).has(_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_3__/* .OIDC_TOKEN */ .ml))
        inherited.set('audience', audience);
    return inherited;
}
/** An entry's whole inputs. */
function merged(defaults, step, own) {
    // `status == 200` says which status is good, as the entry's `expectStatus` does.
    const expect = own.given.has('expectStatus')
        ? step.values.expect?.filter((condition) => (0,_checks_condition_js__WEBPACK_IMPORTED_MODULE_13__/* .namedStatus */ .ew)(condition) === undefined)
        : step.values.expect;
    const values = { ...defaults, ...step.values, expect, ...own.values };
    const [headers, query] = MERGED.map((name) => [step, own].flatMap((inputs) => inputs.values[name] ?? []));
    return {
        values: { ...values, headers, query },
        given: new Set([...step.given, ...own.given]),
        inherited: new Set([...step.given].filter((name) => !own.given.has(name))),
    };
}
/** No answer could meet both, and the status of a condition is always an accepted one. */
function checkStatuses(step, { values }, problems) {
    for (const status of (0,_checks_condition_js__WEBPACK_IMPORTED_MODULE_13__/* .namedStatuses */ .Ki)(step.expectEach ?? []))
        if (values.expectStatus && !(0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .isInRanges */ .op)(status, values.expectStatus))
            problems.add('expectStatus', `leaves out ${status}, which \`expectEach\` demands of every entry; move that line to the step's \`expect\``);
}
/** The step's inputs are only defaults, so how they go together is checked in each entry. */
async function readDefaults({ step: templates, vars, log, env }, captured, typed) {
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Problems */ .Zw();
    // Each entry reads the files for itself, since one before it may write them.
    const known = (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_4__/* .withNames */ .B1)(vars, _late_names_js__WEBPACK_IMPORTED_MODULE_9__/* .PENDING_LATE */ .P9);
    const scope = (0,_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_3__/* .withGenerated */ .s)({ ...known, isEarly: true, writerOf: () => templates });
    const later = {
        ...(0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_4__/* .withNames */ .B1)(scope, (name) => (captured.has(name) ? (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_6__/* .pendingFrom */ .Uv)('server') : undefined)),
        cure: () => 'declare it in `vars`, or capture it in an entry',
    };
    const among = (takes) => new Map([...templates].filter(([name]) => TAKE_CAPTURES.includes(name) === takes && !/^(body|bodyFile|schema|openapi)$/.test(name)));
    const values = {
        ...(await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .defaultValues */ .gH)()),
        ...(await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .renderOwn */ .BF)(among(false), scope, problems)),
        ...(await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .renderOwn */ .BF)(among(true), later, problems)),
    };
    (0,_inputs_rules_secret_values_js__WEBPACK_IMPORTED_MODULE_12__/* .addSecrets */ .Nc)((0,_inputs_rules_secret_values_js__WEBPACK_IMPORTED_MODULE_12__/* .lessPending */ .xB)({ ...values, env }, (0,_inputs_js__WEBPACK_IMPORTED_MODULE_11__/* .givenIn */ .JS)(templates)), log.secrets);
    if ((values.url?.length ?? 0) > 1)
        problems.add('url', 'is the base of `requests`, so it must be one URL');
    if ((0,_late_names_js__WEBPACK_IMPORTED_MODULE_9__/* .lateNamesIn */ ._w)([templates.get('url')]).size > 0)
        problems.add('url', 'is the base of `requests`, so it cannot hold {{$upload}}, {{$sums}} or {{$oidcToken}}; put that in an entry, or in `query`');
    problems.throwIfAny();
    return { templates, values, scope: later, typed };
}


/***/ }),

/***/ 52821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ renderOwn),
/* harmony export */   F9: () => (/* binding */ withBodyFile),
/* harmony export */   JS: () => (/* binding */ givenIn),
/* harmony export */   LR: () => (/* binding */ entryWithBodyFile),
/* harmony export */   gH: () => (/* binding */ defaultValues),
/* harmony export */   pf: () => (/* binding */ textTypeOf),
/* harmony export */   yQ: () => (/* binding */ parseOwn)
/* harmony export */ });
/* harmony import */ var _inputs_declare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67303);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(37456);
/* harmony import */ var _base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14432);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27529);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3622);
/* harmony import */ var _base_templates_places_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41581);
/* harmony import */ var _base_templates_template_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88655);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var _inputs_pem_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(89695);
/* harmony import */ var _inputs_core_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(46230);
// Reads each input of a request by itself. How they go together is for `settle`.










let defaults;
const defaultValues = () => (defaults ??= (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_0__/* .defaultsOf */ .Gf)(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc));
/** The client's key may stand in the same text as its certificate. */
async function parseOwn(source, problems, names) {
    const templates = await (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTemplates */ .D)(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc, source, problems, names);
    const certificate = templates.get('clientCert');
    if (!certificate || templates.get('clientKey'))
        return templates;
    const key = await (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_0__/* .templateOf */ .kW)(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.clientKey.kind, (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(source('clientCert')).trim());
    const renderKey = (scope) => {
        try {
            void certificate.render(scope);
        }
        catch {
            return undefined;
        }
        try {
            return key.render(scope);
        }
        catch {
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('is empty, and `clientCert` holds no key; is the secret set?');
        }
    };
    return new Map(templates).set('clientKey', { ...key, render: renderKey });
}
function givenIn(templates) {
    return new Set([...templates].flatMap(([name, template]) => (template ? name : [])));
}
/** To open a key takes long, and many requests have the same. */
let checkedPair = '';
async function renderOwn(templates, scope, problems) {
    const values = await (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_0__/* .render */ .XX)(templates, scope, problems);
    const { clientCert, clientKey, clientKeyPassword } = values;
    const lacksPassword = clientKeyPassword === undefined && templates.get('clientKeyPassword');
    const pair = [clientCert, clientKey, clientKeyPassword].join();
    if (!clientCert || !clientKey || lacksPassword || pair === checkedPair)
        return values;
    const problem = (0,_inputs_pem_js__WEBPACK_IMPORTED_MODULE_8__/* .keyPairProblem */ .BF)(clientCert, clientKey, clientKeyPassword);
    if (problem)
        problems.add(...problem);
    else
        checkedPair = pair;
    return values;
}
function bodyIn(source, vars, problems) {
    const read = () => {
        const rival = _inputs_core_js__WEBPACK_IMPORTED_MODULE_9__/* .BODIES */ .zt.find((name) => source(name).trim());
        if (rival)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`cannot be sent with \`${rival}\`; a request has one body`);
        if (/^(\[\s*)?\{\s*"|^<|\n/.test(source('bodyFile').trim()))
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('expected the path of a file; give the text itself in `body`');
        const cure = (name) => `only \`vars\` can stand in this path${name === 'item' ? '; to send a file for each item, use `uploadFile`' : ''}`;
        const scope = vars.cure ? { ...vars, cure } : vars;
        const path = (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_5__/* .inPath */ .H9)(new _base_templates_template_js__WEBPACK_IMPORTED_MODULE_6__/* .Reader */ .mP().piece(source('bodyFile').trim())(scope));
        const text = (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readTextFile */ .Gu)(path);
        if (!text)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`${path} is empty`);
        return text;
    };
    return problems.noting('bodyFile', read) ?? '';
}
/** The text of `bodyFile` becomes `body` before any input is parsed. Throws an `input` error. */
function withBodyFile(source, vars) {
    if (!source('bodyFile').trim())
        return source;
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Problems */ .Zw();
    const body = bodyIn(source, vars, problems);
    problems.throwIfAny();
    return (name) => (name === 'body' ? body : source(name));
}
/** The same for an entry, where an empty `bodyFile` clears the step's. */
function entryWithBodyFile(entry, vars, problems) {
    const inputs = new Map(entry.inputs);
    const file = inputs.get('bodyFile');
    const isCleared = !file || !(0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(file.typed).trim();
    if (!file || (isCleared && inputs.has('body')))
        return entry;
    const source = (name) => (0,_base_syntax_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(inputs.get(name)?.typed ?? '');
    const body = isCleared ? '' : bodyIn(source, vars, problems);
    return { ...entry, inputs: inputs.set('body', { ...file, typed: body }) };
}
/** The text formats that a body with placeholders comes in. Any other is typed by its content. */
const TEXT_TYPES = new Map([
    ['.json', 'application/json'],
    ['.xml', 'application/xml'],
    ['.yaml', 'application/yaml'],
    ['.yml', 'application/yaml'],
    ['.toml', 'application/toml'],
    ['.graphql', 'application/graphql'],
    ['.html', 'text/html; charset=utf-8'],
    ['.htm', 'text/html; charset=utf-8'],
    ['.md', 'text/markdown; charset=utf-8'],
    ['.csv', 'text/csv; charset=utf-8'],
    ['.txt', 'text/plain; charset=utf-8'],
]);
function textTypeOf(path) {
    return TEXT_TYPES.get((0,node_path__WEBPACK_IMPORTED_MODULE_7__.extname)(path).toLowerCase());
}


/***/ }),

/***/ 17857:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $b: () => (/* binding */ checkLateNames),
/* harmony export */   N4: () => (/* binding */ loadLate),
/* harmony export */   P9: () => (/* binding */ PENDING_LATE),
/* harmony export */   _w: () => (/* binding */ lateNamesIn)
/* harmony export */ });
/* harmony import */ var _base_templates_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87318);
/* harmony import */ var _base_templates_generated_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60820);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13537);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11164);
/* harmony import */ var _features_upload_matches_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63832);





const PENDING = new Map([
    [_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_1__/* .UPLOAD */ .oH, { ...(0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__/* .pendingFrom */ .Uv)('here'), bytes: (0,_base_templates_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesFrom */ .sd)(Buffer.alloc(0)) }],
    [_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_1__/* .SUMS */ .vf, (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__/* .pendingFrom */ .Uv)('here')],
    [_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_1__/* .OIDC_TOKEN */ .ml, (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_3__/* .pendingFrom */ .Uv)('here')],
]);
/** Only a step that reads one loads what gives them their values. */
const loadLate = () => Promise.all(/* import() */[__webpack_require__.e(7497), __webpack_require__.e(713)]).then(__webpack_require__.bind(__webpack_require__, 30713));
const PENDING_LATE = (name) => PENDING.get(name);
function lateNamesIn(templates) {
    const placeholders = [...templates].flatMap((template) => template?.placeholders ?? []);
    return new Set(placeholders.map((one) => (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOf */ .Vb)(one, _base_templates_generated_js__WEBPACK_IMPORTED_MODULE_1__/* .isLate */ .lS)).filter(_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_1__/* .isLate */ .lS));
}
/** Refuses `{{$upload}}` unless it is clear which file it stands for. */
function checkLateNames(own, ofStep = new Map(), { lateNames, sendsFiles, files }, problems) {
    if (!lateNames?.has(_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_1__/* .UPLOAD */ .oH))
        return;
    const [input = 'url'] = [...own, ...ofStep].find(([, template]) => lateNamesIn([template]).has(_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_1__/* .UPLOAD */ .oH)) ?? [];
    const { length } = (0,_features_upload_matches_js__WEBPACK_IMPORTED_MODULE_4__/* .uploadsIn */ .Sz)(files);
    if (!sendsFiles)
        problems.add(input, '{{$upload}} needs `uploadFile` or `files` in the same request; for any other file, write {{"its/path" | file | sha256}}');
    else if (length > 1)
        problems.add(input, `{{$upload}} stands for one file, and \`files\` has ${length}; send each by itself with \`forEach\`, or write {{"its/path" | file | sha256}}`);
}


/***/ }),

/***/ 90456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ renderEntry)
/* harmony export */ });
/* harmony import */ var _checks_condition_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(79624);
/* harmony import */ var _inputs_headers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6427);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _base_templates_generated_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60820);
/* harmony import */ var _base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13537);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52821);
/* harmony import */ var _inherit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89781);
/* harmony import */ var _inputs_core_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46230);
/* harmony import */ var _late_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17857);
/* harmony import */ var _request_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49783);
/* harmony import */ var _inputs_rules_secret_values_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(99896);
/* harmony import */ var _inputs_rules_settle_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(83349);
/* harmony import */ var _features_upload_matches_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(63832);
/* harmony import */ var _features_openapi_inputs_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(58931);
// Gives the requests of an entry in a scope: one for each URL, and with a glob for each of its files.














/** These are rendered by themselves, since the others depend on them or they on the others. */
const APART = ['url', 'uploadFile', 'body'];
const lessApart = (templates) => new Map([...templates].filter(([name]) => !APART.includes(name)));
function renderOne({ own, problems, inherited }, name, template, scope) {
    return (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .renderOwn */ .BF)(new Map([[name, template]]), scope, own.has(name) ? problems : inherited);
}
/** With `pack`, the same text names other files. */
async function renderUpload(entry, typed, scope) {
    const { own, list, templates } = entry;
    const format = (own.has('pack') ? own : list?.defaults.templates)?.get('pack');
    if (!format)
        return (await renderOne(entry, 'uploadFile', typed, scope)).uploadFile;
    const { pack = '' } = await renderOne(entry, 'pack', format, scope);
    const reads = typed.reads.map((read) => (inner) => read({ ...inner, pack }));
    templates.add({ ...typed, reads });
    return (await renderOne(entry, 'uploadFile', typed, { ...scope, pack })).uploadFile;
}
/** Unless the URL `isTrusted`, the step's secrets are left out. */
async function renderInputs(entry, scope, isTrusted) {
    const { own: templates, list, env, asCurl, problems, inherited } = entry;
    const values = await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .renderOwn */ .BF)(lessApart(templates), scope, problems);
    const own = { values, given: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .givenIn */ .JS)(templates) };
    const usual = await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .defaultValues */ .gH)();
    if (!list) {
        const inputs = { ...own, values: { ...usual, ...values }, env, asCurl };
        return withBody(entry, inputs, templates, scope);
    }
    const { defaults, isReady, handedOn } = list;
    const taken = (0,_inherit_js__WEBPACK_IMPORTED_MODULE_5__/* .inheritedBy */ ._A)(defaults, templates, own, isTrusted, isReady);
    for (const template of taken.values())
        if (template)
            entry.templates.add(template);
    const ofStep = await (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .renderOwn */ .BF)(lessApart(taken), { ...scope, base: undefined }, inherited);
    const inputs = (0,_inherit_js__WEBPACK_IMPORTED_MODULE_5__/* .merged */ .Zu)(usual, { values: ofStep, given: (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .givenIn */ .JS)(taken) }, own);
    for (const name of inputs.inherited ?? [])
        entry.taken.add(name);
    (0,_inherit_js__WEBPACK_IMPORTED_MODULE_5__/* .checkStatuses */ .jv)(defaults.values, own, problems);
    const mask = [...(defaults.values.mask ?? []), ...(values.mask ?? [])];
    const capture = inputs.values.capture?.map((one) => ({
        ...one,
        isHandedOn: handedOn.has(one.name.toLowerCase()),
    }));
    const whole = { ...inputs, values: { ...inputs.values, mask, capture }, env };
    return {
        ...(await withBody(entry, whole, templates.has('body') ? templates : taken, scope)),
        replaced: (0,_checks_condition_js__WEBPACK_IMPORTED_MODULE_13__/* .replacedChecks */ .UX)(defaults.values, own),
    };
}
/** The body comes last, since its type says how values are escaped in it. */
async function withBody(entry, inputs, templates, scope) {
    const template = templates.get('body');
    if (!template)
        return inputs;
    const { bodyFile } = inputs.values;
    if (bodyFile)
        for (const { origins } of [entry.problems, entry.inherited])
            origins.set('body', 'bodyFile');
    const contentType = inputs.values.contentType ?? (bodyFile && (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .textTypeOf */ .pf)(bodyFile));
    const values = { ...inputs.values, contentType };
    const bodyType = (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .declaredType */ .t1)(values);
    const { body } = await renderOne(entry, 'body', template, { ...scope, bodyType });
    return { ...inputs, values: { ...values, body } };
}
function targetsOf({ own, list, problems }, outer) {
    const template = own.get('url');
    const base = own.has('url') ? undefined : list?.defaults.values.url?.[0];
    if (!template)
        return [{ scope: (0,_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_2__/* .withGenerated */ .s)(outer), url: base }];
    return (template.lines?.length ? template.lines : [template]).map((line) => {
        const scope = (0,_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_2__/* .withGenerated */ .s)(outer);
        const urls = problems.noting('url', () => line.render(scope));
        return { scope, url: urls?.[0] };
    });
}
/** Without `late`, what is known only at the last moment is pending. */
async function renderWith(entry, outer, late) {
    const { own, list, log, secrecy } = entry;
    const templates = new Set([...own.values()].filter((template) => template !== undefined));
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Problems */ .Zw();
    const found = { templates, problems, taken: new Set(), inherited: new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Problems */ .Zw() };
    const rendering = { ...entry, ...found };
    const hasOwnBody = own.has('uploadFile') || _inputs_core_js__WEBPACK_IMPORTED_MODULE_6__/* .BODIES */ .zt.some((name) => own.get(name));
    const upload = (hasOwnBody ? own : list?.defaults.templates)?.get('uploadFile');
    const uploadFile = upload && (await renderUpload(rendering, upload, (0,_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_2__/* .withGenerated */ .s)(outer)));
    const matchNames = upload ? (0,_features_upload_matches_js__WEBPACK_IMPORTED_MODULE_11__/* .checkMatchNames */ .ol)(own, uploadFile, outer, problems) : [];
    const matches = uploadFile?.matches?.map((path) => ({ ...uploadFile, path }));
    // The rules are the same for every request, but for those about credentials.
    const settled = new Map();
    let varies;
    let firstInputs;
    const settingsFor = async ({ scope, url }, urls) => {
        const isTrusted = !url || !list || (0,_inherit_js__WEBPACK_IMPORTED_MODULE_5__/* .trusts */ .i9)(list.defaults, url, scope);
        const common = settled.get(isTrusted);
        if (common && !varies)
            return common;
        const { replaced, ...inputs } = await renderInputs(rendering, scope, isTrusted);
        const isAwaited = urls.length === 0 && own.get('url')?.lines?.length !== 0;
        const lateNames = (0,_late_names_js__WEBPACK_IMPORTED_MODULE_7__/* .lateNamesIn */ ._w)(templates);
        const whole = {
            ...inputs,
            readsIdToken: lateNames.has(_base_templates_generated_js__WEBPACK_IMPORTED_MODULE_2__/* .OIDC_TOKEN */ .ml),
            values: { ...inputs.values, url: isAwaited ? undefined : urls, uploadFile },
        };
        firstInputs ??= whole;
        const plain = common ? (0,_inputs_rules_settle_js__WEBPACK_IMPORTED_MODULE_10__/* .settleDefaults */ .O6)(whole) : (0,_inputs_rules_settle_js__WEBPACK_IMPORTED_MODULE_10__/* .settle */ .G9)(whole, scope, problems);
        const settings = {
            ...plain,
            ...secrecy.outputsOf(plain, inputs.values.mask ?? []),
            replaced,
            leavesCredentials: !isTrusted && (0,_inherit_js__WEBPACK_IMPORTED_MODULE_5__/* .hasCredentials */ .Lk)(list.defaults),
        };
        const isOutline = scope.isEarly === true || (!late && lateNames.size > 0);
        const known = isOutline ? (0,_inputs_rules_secret_values_js__WEBPACK_IMPORTED_MODULE_9__/* .lessPending */ .xB)(settings, whole.given) : settings;
        (0,_inputs_rules_secret_values_js__WEBPACK_IMPORTED_MODULE_9__/* .addSecrets */ .Nc)(common ? { ...known, url: [] } : known, log.secrets);
        varies ??= [...templates].some((template) => template !== own.get('url') &&
            template.placeholders.some((one) => (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_3__/* .rootOf */ .I5)(one, scope) !== (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_3__/* .rootOf */ .I5)(one, outer)));
        if (!common)
            settled.set(isTrusted, settings);
        return settings;
    };
    const requests = [];
    let first;
    for (const match of matches ?? [undefined]) {
        const named = uploadFile?.packed ? uploadFile : match;
        const isNamed = upload && (named ?? !uploadFile);
        const lateValues = late ? await late((match ?? uploadFile)?.path) : _late_names_js__WEBPACK_IMPORTED_MODULE_7__/* .PENDING_LATE */ .P9;
        const scope = (0,_base_templates_placeholder_js__WEBPACK_IMPORTED_MODULE_3__/* .withNames */ .B1)(outer, lateValues);
        const targets = targetsOf(rendering, isNamed ? (0,_features_upload_matches_js__WEBPACK_IMPORTED_MODULE_11__/* .withMatch */ .Gz)(scope, named, matchNames) : scope);
        const urls = targets.flatMap(({ url }) => url ?? []);
        for (const target of targets) {
            const settings = await settingsFor(target, urls);
            first ??= settings;
            if (!target.url)
                continue;
            const sent = match ? { ...settings, url: urls, uploadFile: match } : settings;
            const request = (0,_request_js__WEBPACK_IMPORTED_MODULE_8__/* .requestFor */ .p)(target.url, sent);
            if (named && matchNames.length > 0)
                requests.push(request);
            else
                requests.push(match ? (0,_features_upload_matches_js__WEBPACK_IMPORTED_MODULE_11__/* .withMatchPath */ .fL)(request, match) : (0,_features_upload_matches_js__WEBPACK_IMPORTED_MODULE_11__/* .withFilename */ .A3)(request));
        }
        if (problems.found.length > 0)
            break;
    }
    if (!first || !firstInputs)
        throw new Error('The entry has no settings');
    (0,_features_openapi_inputs_js__WEBPACK_IMPORTED_MODULE_12__.vetRequests)(requests, firstInputs, problems);
    const sendsFiles = Boolean(upload ?? own.get('files')) || found.taken.has('files');
    return { ...found, requests, settings: sendsFiles ? { ...first, sendsFiles } : first };
}
async function renderEntry(entry, outer) {
    const rendered = await renderWith(entry, outer);
    const lateNames = (0,_late_names_js__WEBPACK_IMPORTED_MODULE_7__/* .lateNamesIn */ ._w)(rendered.templates);
    if (lateNames.size === 0)
        return rendered;
    const settings = { ...rendered.settings, lateNames };
    (0,_late_names_js__WEBPACK_IMPORTED_MODULE_7__/* .checkLateNames */ .$b)(entry.own, entry.list?.defaults.templates, settings, rendered.problems);
    if (!outer.isEarly && rendered.requests.length + rendered.problems.found.length === 0)
        rendered.problems.add('url', '{{$upload}}, {{$sums}} and {{$oidcToken}} can stand only after its host, so a relative URL needs a / or a folder before them');
    const complete = async (late, log) => {
        const { requests, problems, inherited } = await renderWith(entry, outer, late);
        problems.addAll(inherited);
        problems.throwIfAny();
        for (const one of problems.warnings)
            if (!rendered.problems.warnings.has(one))
                log.warning(one);
        return requests;
    };
    const requests = rendered.requests.map((request) => ({ ...request, complete }));
    return { ...rendered, settings, requests };
}


/***/ }),

/***/ 49783:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ requestFor),
/* harmony export */   v: () => (/* binding */ isCleanUp)
/* harmony export */ });
/* harmony import */ var _checks_condition_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79624);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56800);
/* harmony import */ var _features_s3_implied_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28686);
/* harmony import */ var _features_s3_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56611);




/** Whether it runs even after the step has ended. */
function isCleanUp({ guard }) {
    return guard?.occasion === 'always' || guard?.occasion === 'failure';
}
function requestFor(url, settings) {
    if ((0,_features_s3_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isS3Url */ .At)(url))
        return (0,_features_s3_implied_js__WEBPACK_IMPORTED_MODULE_1__/* .objectRequest */ .t)(url, settings);
    if (!(0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .isProbe */ .Tb)(url))
        return { url, settings };
    // Among other URLs, a port succeeds on its own terms: there is nothing to save, or to check but a canary's percentiles.
    const unsaved = { dest: undefined, extract: undefined, checksum: undefined };
    const unsigned = { signature: undefined, signedBy: undefined, publicKey: undefined };
    return {
        url,
        settings: {
            ...settings,
            ...unsaved,
            ...unsigned,
            expect: settings.expect.filter(_checks_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .needsAllRequests */ .Nb),
            schema: undefined,
            openapi: undefined,
            abortIf: settings.abortIf.filter(_checks_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .needsAllRequests */ .Nb),
            capture: settings.capture.filter(_checks_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .needsAllRequests */ .Nb),
            replaced: [],
            mirrors: [],
        },
    };
}


/***/ }),

/***/ 33749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
// EXTERNAL MODULE: ./src/secrets/log.ts
var secrets_log = __webpack_require__(75327);
// EXTERNAL MODULE: ./src/base/warnings.ts
var warnings = __webpack_require__(44420);
// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __webpack_require__(67303);
// EXTERNAL MODULE: ./src/inputs/pipes.ts
var pipes = __webpack_require__(16356);
// EXTERNAL MODULE: ./src/inputs/table.ts + 5 modules
var table = __webpack_require__(37456);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
// EXTERNAL MODULE: ./src/inputs/rules/slips.ts
var slips = __webpack_require__(98030);
// EXTERNAL MODULE: ./src/flow/plan/inputs.ts
var inputs = __webpack_require__(52821);
// EXTERNAL MODULE: ./src/flow/plan/render.ts
var render = __webpack_require__(90456);
// EXTERNAL MODULE: ./src/flow/exports.ts
var flow_exports = __webpack_require__(54887);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/templates/bytes.ts
var templates_bytes = __webpack_require__(87318);
// EXTERNAL MODULE: ./src/base/templates/disguise.ts
var disguise = __webpack_require__(49134);
// EXTERNAL MODULE: ./src/base/templates/value.ts
var templates_value = __webpack_require__(11164);
// EXTERNAL MODULE: ./src/checks/disclosure.ts
var disclosure = __webpack_require__(60788);
// EXTERNAL MODULE: ./src/secrets/body-secrets.ts + 1 modules
var body_secrets = __webpack_require__(87405);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
;// CONCATENATED MODULE: ./src/flow/plan/secrecy.ts
// The one place that decides which vars, captures and members are secrets. It does so before anything is sent.









/** Stands in a path for every item of a list. */
const EACH = Symbol('each');
const CREDENTIALS = ['token', 'password', 'signingKey', 'clientKeyPassword'];
const URLS = ['url', 'mirrors', 'proxy', 'checksum', 'signature'];
const LONE_USER = /(?<=https?:\/\/)[^\s/:@]+(?=@)/gi;
/** What a login's answer gives beside its token, for the same header. */
const SCHEME = /^(bearer|basic|token|dpop)$/i;
const PARAMETER = /[?&]([\w.-]{1,100})=([^&#\r\n]*)/g;
/** What `find` finds in a text, whatever the placeholders in that hold. */
function foundIn(typed, find) {
    const [text, restore] = (0,disguise/* numbered */.j)(typed);
    return find(text).map(restore);
}
function credentialsInUrl(url) {
    const parameters = [...url.matchAll(PARAMETER)].filter(([, name = '']) => (0,credential_signs/* namesSecret */.L4)(name));
    return [...(url.match(LONE_USER) ?? []), ...parameters.map(([, , value = '']) => value)];
}
const keyOf = (step) => typeof step === 'object' ? step.exactly : typeof step === 'string' ? step : '';
const isSecret = ({ role }) => role === 'secret' || role === 'masked';
const isWhole = ({ path }) => path.every((step) => step === EACH);
const covers = (use, members) => isWhole(use) ||
    use.path.every((step, at) => keyOf(step).toLowerCase() === keyOf(members[at]).toLowerCase());
/** A value may yet become an item of a list, as a loop's captures do, so it counts as one. */
function partsAt(value, path) {
    const each = path.indexOf(EACH);
    const steps = path.slice(0, each < 0 ? undefined : each);
    const isItem = /^\d+$/.test(keyOf(steps[0])) && !(0,templates_value/* itemsOf */.S3)(value);
    const part = (0,templates_value/* memberOf */.C5)(value, steps) ?? (isItem && (0,templates_value/* memberOf */.C5)(value, steps.slice(1)));
    if (!part || each < 0)
        return part ? [part] : [];
    return [part, ...((0,templates_value/* itemsOf */.S3)(part) ?? [])].flatMap((item) => partsAt(item, path.slice(each + 1)));
}
/** The members, at any depth, that are named as secrets. */
function namedSecrets(value, above = []) {
    if (Array.isArray(value))
        return value.flatMap((item, at) => namedSecrets(item, [...above, String(at)]));
    if (!(value instanceof Map))
        return [];
    return [...value].flatMap(([name, member]) => {
        const path = [...above, { exactly: name }];
        return (0,credential_signs/* namesSecret */.L4)(name) ? [path] : namedSecrets(member, path);
    });
}
/** The part of its value that a placeholder's first filters pick. */
function pickedBy({ calls }) {
    const path = [];
    for (const { name, operands } of calls) {
        const member = name === 'map' ? operands[0]?.literal?.text : undefined;
        if (member === undefined && name !== 'first' && name !== 'last')
            break;
        path.push(EACH, ...(member?.split('.') ?? []));
    }
    return path;
}
/** The name under which the content of the file that a placeholder starts with is noted. */
function fileIn({ calls, literal, readings }) {
    return calls[0]?.name === 'file' ? JSON.stringify(literal?.text ?? readings[0]) : undefined;
}
/** Bytes count if they are text, and not too many to be encoded. */
function textIn({ text, bytes }) {
    const buffer = bytes && bytes.size <= limits/* LIMITS */.b1.textFileBytes && (0,templates_bytes/* bufferOf */.Kb)(bytes);
    return buffer && (0,external_node_buffer_.isUtf8)(buffer) ? buffer.toString() : text;
}
function maskOf({ own }) {
    try {
        return (own.get('mask')?.render(placeholder/* NO_NAMES */.p8) ?? []);
    }
    catch {
        // Rendering reports it.
        return [];
    }
}
const inMask = (word) => (0,placeholder/* placeholdersIn */.Qf)(`{{${word.replace(/^!/, '')}}}`)[0];
class Secrecy {
    /** By their names in lower case. They know their secrecy after `markVars`. */
    vars;
    #spellings;
    #secrets;
    /** For each name in lower case, and for the items of each file or glob, the distinct things that are done with it. */
    #uses = new Map();
    #noted = [];
    constructor(vars, secrets) {
        this.vars = new Map(vars.map(([name, text]) => [name.toLowerCase(), { text }]));
        this.#spellings = new Map(vars.map(([name]) => [name.toLowerCase(), name]));
        this.#secrets = secrets;
    }
    /** Takes in the step's inputs, and after them each entry's. */
    note(written) {
        const { own, textOf, forEach } = written;
        const [step = written] = this.#noted;
        this.#noted.push(written);
        const hasPassword = own.get('password') ?? step.own.get('password');
        const lines = ['headers', 'query', 'params'].flatMap((name) => own.get(name)?.lines);
        const inUrls = URLS.flatMap((name) => foundIn(textOf(name), credentialsInUrl));
        const inCredentials = [
            ...CREDENTIALS.map((name) => own.get(name)),
            // With no password, the user name is the token.
            hasPassword ? undefined : own.get('username'),
            ...lines.filter((line) => line && (0,credential_signs/* namesSecret */.L4)(line.key)),
        ].flatMap((template) => template?.placeholders ?? []);
        const passwords = [...own.keys()].flatMap((name) => foundIn(textOf(name), credential_signs/* passwordsIn */.gW));
        for (const one of written.placeholders)
            this.#use(one, 'read', forEach);
        for (const one of [...inCredentials, ...[...inUrls, ...passwords].flatMap(placeholder/* placeholdersIn */.Qf)])
            this.#use(one, 'secret', forEach);
        for (const word of maskOf(written)) {
            const placeholder = inMask(word);
            if (placeholder)
                this.#use(placeholder, word.startsWith('!') ? 'plain' : 'masked');
        }
    }
    noteExports({ setEnv }) {
        for (const { name, typed, placeholders } of setEnv) {
            for (const one of placeholders)
                this.#use(one, 'exported');
            for (const text of (0,credential_signs/* namesSecret */.L4)(name) ? [typed] : foundIn(typed, credential_signs/* passwordsIn */.gW))
                this.#useText(text, 'secret', []);
        }
    }
    /** An entry's `mask` may name its own outputs, and the step's those of any entry. */
    checkMask(problems, entry) {
        const [step] = this.#noted;
        const words = step ? maskOf(entry ?? step) : [];
        if (!step || words.length === 0)
            return;
        const outputs = new Set((entry ? [entry] : this.#noted).flatMap(({ captures, textOf }) => [
            ...captures,
            ...[textOf, step.textOf].map((one) => one('destinationProperty').trim().toLowerCase()),
        ]));
        const isKnown = ({ name }) => name === 'body' || outputs.has(name) || this.vars.has(name);
        if (!words.every((word) => inMask(word)?.readings.some(isKnown)))
            problems.add('mask', 'expected names, not their values: body, a capture or a var');
    }
    /** Registers the secrets among the vars, once all that reads them has been noted. */
    markVars() {
        for (const [name, value] of this.vars) {
            const typed = this.#spellings.get(name) ?? name;
            this.vars.set(name, this.#marked(value, this.#usesOf(name, (0,credential_signs/* namesSecret */.L4)(typed)), [typed]));
        }
    }
    /** Registers the secrets in an item of a file. A column that is named as one counts though nothing reads it. */
    markItem(source, item) {
        const named = namedSecrets((0,templates_value/* exactOf */.LN)(item)).map((path) => ({ role: 'secret', path }));
        return this.#marked(item, [...this.#usesOf(source), ...named], []);
    }
    /** What filters have made is marked as a capture is, under the label of its placeholder. */
    disclose = ({ value, sources }, one) => {
        // Once a document is encoded, its fields can no longer be told.
        if (one.calls.some(({ name }) => name === 'base64'))
            for (const source of sources)
                this.#secrets.addFields((0,body_secrets/* secretsWithin */.VK)(textIn(source)), true);
        const made = this.#secrets.addMadeFrom(value, sources);
        const isOfSecret = made.isSecret === true || this.#usesOf(fileIn(one) ?? '').some(isSecret);
        return this.#marked(made, this.#usesOf(one.label, isOfSecret), []);
    };
    /** A request's secret outputs, and captures that register what is secret in them. `typed` is its `mask`. */
    outputsOf({ capture, destinationProperty = 'body' }, typed) {
        const bodies = ['body', destinationProperty.toLowerCase()];
        const mask = typed.some((name) => bodies.includes(name.toLowerCase())) ? ['body'] : [];
        const marking = (one) => {
            const [name, names] = [one.name.toLowerCase(), [one.name, (0,disclosure/* sourceName */.VZ)(one.subject)]];
            const isExported = this.#usesOf(name).some(({ role }) => role === 'exported');
            const isCookie = one.subject.kind === 'cookie' && isExported;
            const uses = this.#usesOf(name, isCookie || names.some(credential_signs/* namesSecret */.L4));
            const secret = uses.filter(isSecret);
            if (secret.length > 0)
                mask.push(secret.some(isWhole) ? name : name + disclosure/* SOME_MEMBERS */.ts);
            const isSecretAt = (members) => {
                const roles = uses.filter((use) => covers(use, members)).map(({ role }) => role);
                return roles.includes('masked') || (roles.includes('secret') && !roles.includes('plain'));
            };
            return { ...one, isSecretAt, mark: (value) => this.#marked(value, uses, names) };
        };
        const marked = capture.map(marking);
        this.#secrets.expectsMore ||= mask.length > 0;
        return { mask, capture: marked };
    }
    /** `!name` overrules all but `mask` itself. */
    #usesOf(name, isNamedSecret = false) {
        const uses = [...(this.#uses.get(name)?.values() ?? [])];
        if (isNamedSecret)
            uses.push({ role: 'secret', path: [] });
        if (uses.some((use) => use.role === 'masked' && isWhole(use)))
            return uses.filter((use) => use.role !== 'plain' || !isWhole(use));
        const isPlain = uses.some((use) => use.role === 'plain' && isWhole(use));
        return isPlain ? uses.filter(({ role }) => role !== 'secret') : uses;
    }
    /** `names` are the value's own and its source's. */
    #marked(value, asked, names) {
        const secrets = this.#secrets;
        // A member that `mask` misspells may be any.
        const uses = asked.map((use) => use.role === 'masked' && partsAt(value, use.path).length === 0 ? { ...use, path: [] } : use);
        const found = (some) => some.flatMap((use) => partsAt(value, use.path).map((part) => [part, use]));
        const plain = found(uses.filter(({ role }) => role === 'plain')).map(([{ text }]) => text);
        for (const text of plain)
            secrets.keepPlain(text);
        // Whatever is read of a secret is one too, however short.
        const isAll = uses.some((use) => isSecret(use) && isWhole(use));
        const secretParts = new Set(value.secretParts);
        const kept = new Set(plain);
        for (const [part, { role }] of found(uses.filter((use) => isAll || isSecret(use))))
            if (role === 'masked' || !(kept.has(part.text) || SCHEME.test(part.text)))
                secretParts.add(secrets.add(part, role === 'masked').text);
        for (const text of (0,credential_signs/* passwordsIn */.gW)(value.text))
            secrets.addPassword(text);
        if (secretParts.has(value.text))
            return { ...value, isSecret: true };
        // What is left only bears on what is shown.
        const isTyped = !value.origin;
        const telling = names.find((name) => (0,credential_signs/* looksSecret */.n0)(name, value.text));
        const mayShow = isTyped || uses.some(({ role }) => role === 'exported');
        if (telling && mayShow && !kept.has(value.text))
            secrets.addPossible(telling, value.text, !isTyped);
        for (const [{ text }, { path }] of found([{ role: 'read', path: [] }, ...uses])) {
            const all = [...names, ...path.map(keyOf)];
            if (!isTyped || path.includes(EACH) || all.some(credential_signs/* namesId */.w))
                secrets.addId(all, text);
        }
        return secretParts.size > 0 ? { ...value, secretParts } : value;
    }
    /** A name may hold dots, so each way to read it is noted. What is done with `{{item}}` is done with its source. */
    #use(one, wanted, forEach, rest = []) {
        const { label, readings, calls } = one;
        // A file's name is no part of its content, and a member of what filters make is none of their value.
        const file = fileIn(one);
        const isOfMember = calls.length > 0 && rest.some((step) => step !== EACH);
        const paths = [
            ...(calls.length > 0 ? [{ name: label, members: [] }] : []),
            ...(file && !isOfMember ? [{ name: file, members: [] }] : []),
            ...(file !== undefined || isOfMember ? [] : readings).map(({ name, members }) => ({
                name,
                members: [...members, ...pickedBy(one)],
            })),
        ];
        for (const { name, members } of paths) {
            const isRead = wanted === 'read' || wanted === 'exported';
            const role = isRead && (0,credential_signs/* namesSecret */.L4)(keyOf(members.at(-1))) ? 'secret' : wanted;
            const path = [...members, ...rest];
            const source = name === 'item' ? forEach : undefined;
            if (source && !('path' in source))
                this.#useTyped(source, role, [EACH, ...path]);
            const key = source && 'path' in source && !this.vars.has(name) ? source : name;
            const uses = this.#uses.get(key) ?? new Map();
            this.#uses.set(key, uses.set(JSON.stringify([role, path]), { role, path }));
        }
    }
    #useTyped(node, role, [step, ...rest], names = []) {
        if (node.kind === 'text') {
            this.#useText(node.text, role, step === undefined ? [] : [step, ...rest]);
            if (role === 'read')
                this.#secrets.addId(names, node.text);
            return;
        }
        const parts = node.kind === 'list'
            ? node.items.map((item, at) => [String(at), item])
            : node.members.map(([key, item]) => [key.text, item]);
        const wanted = keyOf(step).toLowerCase();
        for (const [key, part] of parts)
            if (!wanted || key.toLowerCase() === wanted)
                this.#useTyped(part, role, rest, [...names, key]);
    }
    #useText(typed, role, rest) {
        const placeholders = (0,placeholder/* placeholdersIn */.Qf)(typed);
        const isOne = placeholders[0]?.typed === typed.trim();
        for (const one of placeholders)
            this.#use(one, role, undefined, isOne ? rest : []);
        if (placeholders.length > 0)
            return;
        if (role === 'secret')
            this.#secrets.add({ text: typed });
        for (const text of (0,credential_signs/* passwordsIn */.gW)(typed))
            this.#secrets.addPassword(text);
    }
}

// EXTERNAL MODULE: ./src/inputs/rules/secret-values.ts
var secret_values = __webpack_require__(99896);
// EXTERNAL MODULE: ./src/features/upload/matches.ts
var matches = __webpack_require__(63832);
// EXTERNAL MODULE: ./src/base/syntax/collections.ts
var collections = __webpack_require__(14432);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
;// CONCATENATED MODULE: ./src/base/syntax/dotenv.ts


const BLANK = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y;
const START = new RegExp(`[^\\S\\n]*(?:export[^\\S\\n]+)?(${scalars/* NAME */.o_})[^\\S\\n]*=`, 'uy');
const OPENING = /[^\S\n]*(["'`])/y;
const BARE = /[^\n]*/y;
const ESCAPES = { n: '\n', r: '\r', t: '\t' };
function closingQuote(text, from, quote) {
    for (let at = from; at < text.length; at++) {
        if (text[at] === quote)
            return at;
        if (quote === '"' && text[at] === '\\')
            at++;
    }
    return -1;
}
/** The names and values of a dotenv file. Nothing is expanded, and no message quotes a line. */
function parseDotenv(saved) {
    const text = saved.replace(/\r\n?/g, '\n');
    let at = 0;
    const take = (pattern) => {
        pattern.lastIndex = at;
        const match = pattern.exec(text);
        if (match)
            at = pattern.lastIndex;
        return match;
    };
    const invalid = (problem) => new syntax_problems/* Invalid */.WO(`line ${text.slice(0, at).split('\n').length}: ${problem}`);
    const takeValue = () => {
        const quote = take(OPENING)?.[1];
        if (!quote)
            return (take(BARE)?.[0] ?? '').replace(/\s#.*/s, '').trim();
        const end = closingQuote(text, at, quote);
        if (end < 0)
            throw invalid('the quote is never closed');
        const value = text.slice(at, end);
        at = end + 1;
        if (!take(BLANK))
            throw invalid('only a comment may follow the closing quote');
        if (quote !== '"')
            return value;
        return value.replace(/\\([nrt"\\$])/g, (_, letter) => ESCAPES[letter] ?? letter);
    };
    const pairs = [];
    while (at < text.length) {
        if (take(BLANK))
            continue;
        const name = take(START)?.[1];
        if (!name)
            throw invalid('expected NAME=value; put a value of several lines in quotes');
        pairs.push([name, takeValue()]);
    }
    return pairs;
}

// EXTERNAL MODULE: ./src/base/templates/generated.ts
var generated = __webpack_require__(60820);
;// CONCATENATED MODULE: ./src/flow/plan/vars.ts








const WHOLE_NAME = new RegExp(`^${scalars/* NAME */.o_}$`, 'u');
const DECLARATION = new RegExp(`^(${scalars/* NAME */.o_})\\s*(?:(=|<|:(?=\\s|$))\\s*(.*))?$`, 'su');
const FORMS = 'name=value, NAME of an environment variable, or name < path; pass text of several lines in the environment';
function fromEnvironment(name, env) {
    const value = env[name];
    if (value !== undefined)
        return value;
    // The line is not quoted: it may be a piece of a secret of several lines.
    throw new syntax_problems/* Invalid */.WO('no environment variable has that name; set it in `env`, or write name=value');
}
/** Any placeholder but a generated one stays as it is. */
function withValuesMade(typed) {
    const scope = { get: (0,generated/* generator */.wq)() };
    const filled = (0,placeholder/* cut */.Jj)(typed).map((one) => {
        if (typeof one === 'string')
            return one;
        // A var may hold a stranger's text, which must not read a file.
        const isMade = one.label.startsWith('{{$') && !one.calls.some(({ name }) => name === 'file');
        return isMade ? (0,placeholder/* valueOf */.RP)(one, scope) : one.typed;
    });
    return (0,templates_value/* join */.fj)(filled);
}
/** Such filters are plainly meant to be applied. They never are, since a var may hold a stranger's text. */
function refuseFilters(value, earlier) {
    const exists = (name) => earlier.has(name) || (0,generated/* isLate */.lS)(name);
    for (const one of (0,placeholder/* cut */.Jj)(value)) {
        if (typeof one === 'string' || one.calls.length === 0)
            continue;
        if (exists((0,placeholder/* nameOf */.Vb)(one, exists)) || one.calls.some(({ name }) => name === 'file'))
            throw new syntax_problems/* Invalid */.WO("a var's value cannot read another var, a file or an upload; write the filters where the var is used, or, to send the braces, pass the value in the environment");
    }
}
function parseDeclaration(line, env, earlier) {
    const [, name, sign, rest = ''] = DECLARATION.exec(line) ?? [];
    if (!name)
        throw new syntax_problems/* Invalid */.WO(`expected ${FORMS}`);
    if (sign && sign !== '<')
        refuseFilters(rest, earlier);
    earlier.add(name.toLowerCase());
    if (!sign)
        return [name, fromEnvironment(name, env)];
    return [name, sign === '<' ? (0,files/* readTextFile */.Gu)(rest).replace(/\r?\n$/, '') : withValuesMade(rest)];
}
function parseVars(text, env) {
    const [names, earlier] = [new Set(), new Set()];
    const pairs = (0,collections/* pairsBy */.$u)(text, (line) => parseDeclaration(line, env, earlier));
    return (0,collections/* parseEach */.lc)(pairs, ([name, value]) => {
        if (!WHOLE_NAME.test(name))
            throw new syntax_problems/* Invalid */.WO('expected a name made of letters, digits, "_", "-" and "."');
        if (names.has(name.toLowerCase()))
            throw new syntax_problems/* Invalid */.WO(`${name} is declared twice; keep one`);
        names.add(name.toLowerCase());
        return [name, value];
    });
}
function parseVarsFile(path) {
    const earlier = new Map();
    return parseDotenv((0,files/* readTextFile */.Gu)(path)).map(([name, value]) => {
        const [spelling = name, before] = earlier.get(name.toLowerCase()) ?? [];
        if (spelling !== name && before !== value)
            throw new syntax_problems/* Invalid */.WO(`${spelling} and ${name} are the same var; keep one`);
        earlier.set(name.toLowerCase(), [name, value]);
        return [name, withValuesMade(value)];
    });
}
function scopeOf(vars) {
    return { get: (name) => vars.get(name), cure: () => 'declare it in `vars`' };
}
/** Reads both inputs. Of two names that differ only in letter case, the later counts. Throws an `input` error. */
function readVars(text, file, env) {
    const problems = new syntax_problems/* Problems */.Zw();
    const pairs = [
        ...(problems.noting('varsFile', () => (file ? parseVarsFile(file) : [])) ?? []),
        ...(problems.noting('vars', () => parseVars(text, env)) ?? []),
    ];
    problems.throwIfAny();
    return pairs;
}

;// CONCATENATED MODULE: ./src/flow/plan/plan.ts













/** A step without `requests` is its own only entry, which has no label and waits for nothing. */
async function planAsEntry(entry, vars, problems) {
    const { settings, requests, ...rendered } = await (0,render/* renderEntry */.F)(entry, vars);
    (0,matches/* refuseOverwrites */.zO)(requests, rendered.problems);
    rendered.problems.addAll(problems);
    rendered.problems.throwIfAny();
    for (const warning of rendered.problems.warnings)
        entry.log.warning(warning);
    const plan = () => Promise.resolve(requests);
    const outline = async () => (await Promise.all(/* import() */[__webpack_require__.e(8756), __webpack_require__.e(3839), __webpack_require__.e(6993)]).then(__webpack_require__.bind(__webpack_require__, 59374))).outlinesOf(entry, vars);
    const entries = [{ label: undefined, settings, needs: [], uses: [], plan, outline }];
    return { settings, start: 0, entries };
}
/** Turns the text of the inputs into entries, or throws one `input` error with all that is wrong. */
async function planStep({ inputs: given, signal, env, asCurl }, log, canExport = true) {
    const typed = await (0,pipes/* withPipesRead */.G)((0,declare/* lessOmitted */.C3)(table/* INPUTS */.mc, given), signal);
    const declared = typed('vars');
    const varsFile = typed('varsFile').trim();
    const requests = typed('requests');
    const hasNames = (declared + varsFile + requests).trim() !== '';
    const secrecy = new Secrecy(hasNames ? readVars(declared, varsFile, env) : [], log.secrets);
    const vars = { ...(hasNames ? scopeOf(secrecy.vars) : placeholder/* NO_NAMES */.p8), disclose: secrecy.disclose };
    try {
        const source = (0,inputs/* withBodyFile */.F9)(typed, vars);
        (0,secret_values/* addTypedUrls */.aV)(source, log.secrets);
        const problems = new syntax_problems/* Problems */.Zw();
        const own = await (0,inputs/* parseOwn */.yQ)(source, problems);
        if (!asCurl)
            (0,slips/* checkText */.q)(source, hasNames, problems);
        // Entries are noted one by one, and their text is not the step's.
        const textOf = (name) => /^(requests|setup|only|vars)$/.test(name) ? '' : source(name);
        const placeholders = [...own.values()].flatMap((template) => template?.placeholders ?? []);
        const captures = own.get('capture')?.lines?.map(({ key }) => key.toLowerCase()) ?? [];
        secrecy.note({ own, textOf, placeholders, captures });
        const exports = (0,flow_exports/* readExports */.IL)(typed, canExport);
        if (exports)
            secrecy.noteExports(exports);
        let parts;
        if (requests) {
            problems.throwIfAny();
            // The YAML library is too heavy for a plain request.
            const { planLists } = await Promise.all(/* import() */[__webpack_require__.e(4844), __webpack_require__.e(8756), __webpack_require__.e(3839), __webpack_require__.e(3251), __webpack_require__.e(1953)]).then(__webpack_require__.bind(__webpack_require__, 1953));
            parts = await planLists(typed, { step: own, vars, secrecy, env, log }, exports, signal);
        }
        else {
            secrecy.markVars();
            secrecy.checkMask(problems);
            parts = [await planAsEntry({ own, log, secrecy, env, asCurl }, vars, problems)];
        }
        const [first] = parts;
        if (!first)
            throw new Error('The step has no entry');
        const planned = parts.flatMap(({ entries }) => entries.map(({ settings }) => settings));
        return { settings: first.settings, parts, planned, vars, exports };
    }
    catch (error) {
        // The error may quote a var.
        secrecy.markVars();
        throw error;
    }
}

// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/flow/captures.ts
var flow_captures = __webpack_require__(45609);
// EXTERNAL MODULE: ./src/flow/entry-log.ts
var entry_log = __webpack_require__(99291);
// EXTERNAL MODULE: ./src/flow/hand-over.ts + 1 modules
var hand_over = __webpack_require__(94517);
// EXTERNAL MODULE: ./src/flow/plan/late-names.ts
var late_names = __webpack_require__(17857);
// EXTERNAL MODULE: ./src/request/result.ts
var result = __webpack_require__(24944);
// EXTERNAL MODULE: ./src/flow/parts.ts + 1 modules
var flow_parts = __webpack_require__(36058);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./src/net/resolve.ts
var resolve = __webpack_require__(56551);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
;// CONCATENATED MODULE: ./src/flow/run.ts
















/** The first failure leads, else the first URL or the last entry. An entry that only warns gives way. */
function runOf(entries, settings, log, { env }, captures = new flow_captures/* CaptureHistory */.x()) {
    const rows = entries.flatMap(result/* rowsOf */.RO);
    const isFlow = entries.some(({ label }) => label);
    const leading = isFlow
        ? (rows.find(result/* failsStep */.ug) ??
            rows.find(result/* hasFailed */.WN) ??
            rows.findLast((row) => (0,result/* hasPassed */.Pc)(row) && !row.entry.label?.isSetup) ??
            rows.findLast(result/* hasPassed */.Pc) ??
            rows.findLast((row) => !row.isUnselected))
        : (rows.find(result/* hasFailed */.WN) ?? rows[0]);
    if (!leading)
        throw new Error('The step has no entry');
    return { settings, rows, isFlow, leading, captures, log, env };
}
/** What would fail only after other requests have gone out. */
function checkPaths({ dest, extract, junit, signature }) {
    const places = [
        dest,
        extract && { path: extract, kind: 'folder' },
        junit && { path: junit, kind: 'file' },
    ];
    for (const place of places) {
        const file = place && (0,files/* fileInTheWay */.Io)(place);
        if (file)
            throw new errors/* TaskError */.Ik('file', `Cannot write ${place.path}: ${file} is a file, not a folder`, {
                hint: 'Check the path.',
            });
    }
    if (typeof signature === 'string')
        (0,errors/* onFile */.Wl)('read', signature, () => (0,external_node_fs_.statSync)(signature));
}
/** Lets the host refuse any entry before the first is sent. */
function vetEntries({ entries, start }, host, late) {
    for (const [index, entry] of entries.entries()) {
        const { settings, label } = entry;
        try {
            host.vet?.(settings);
            if (settings.failOnError)
                checkPaths(settings);
            late?.check(entry, start + index);
        }
        catch (thrown) {
            if (!label)
                throw thrown;
            const error = (0,errors/* asTaskError */.eJ)(thrown);
            const { name, file, line } = label;
            throw error.with({
                message: `${name}: ${error.message}`,
                ...(file && { at: { file, line } }),
            });
        }
    }
}
/**
 * A request that `resolve` missed went where DNS points: to production, say, and not to its successor.
 * `visited` has all that was asked for, and `ends` the URLs at which the requests ended.
 */
function missOfResolve(settings, visited, ends) {
    const lines = [...new Set(settings.flatMap(({ resolve = [] }) => resolve))];
    const missed = visited.filter((url) => !(0,resolve/* resolutionFor */.ir)(url, lines));
    const endings = new Set(ends.map(text_url/* addressOf */.ci));
    const atOtherPort = missed.find((url) => endings.has((0,text_url/* addressOf */.ci)(url)) && lines.some((line) => (0,resolve/* isFor */.Gi)(url, line)));
    if (atOtherPort) {
        const address = (0,text_url/* addressOf */.ci)(atOtherPort);
        return `\`resolve\` names ${atOtherPort.hostname}, but not its port ${(0,text_url/* portOf */.HM)(atOtherPort)}, which is left to DNS. Leave the port out, or if that is meant, add ${address}=${atOtherPort.hostname}`;
    }
    // A mirror, a sums file or an entry may have had no turn.
    const typed = settings
        .flatMap(({ url, mirrors, checksum, signature }) => [...url, ...mirrors, checksum, signature])
        .filter((url) => url instanceof URL);
    const urls = [...visited, ...typed];
    const unused = lines.find((line) => !urls.some((url) => (0,resolve/* isFor */.Gi)(url, line) || (0,resolve/* resolutionFor */.ir)(url, [line])));
    const stray = missed.find((url) => !(0,external_node_net_.isIP)((0,text_url/* hostOf */.w4)(url)));
    return unused && stray
        ? `\`resolve\` names ${unused.host}${unused.port ? `:${unused.port}` : ''}, which no URL of this step has, while ${(0,text_url/* addressOf */.ci)(stray)} is left to DNS. Spell the host as in \`url\`, or remove that line`
        : undefined;
}
/** Only the end tells whether `resolve` missed, since a redirect or a capture may bring its host. */
function withResolveChecked(finished, visited) {
    const { rows, log } = finished;
    if (visited.length === 0)
        return finished;
    const entries = new Set((0,result/* withItemRows */.hf)(rows).map(({ entry }) => entry));
    const results = [...entries].flatMap(({ requests }) => requests);
    const settings = [...new Set([...rows, ...results].flatMap((result) => result.settings ?? []))];
    const ends = results.flatMap(({ head, url }) => head?.request.url ?? url ?? []);
    const miss = missOfResolve(settings, visited, ends);
    if (!miss)
        return finished;
    if (rows.some(result/* failsStep */.ug) || settings[0]?.asCurl) {
        log.warning((0,warnings/* warning */.$e)('resolveMissed', `${miss}.`));
        return finished;
    }
    const leading = { ...finished.leading, error: new errors/* TaskError */.Ik('input', miss) };
    return { ...finished, leading, rows: rows.with(rows.indexOf(finished.leading), leading) };
}
/** A request that changes something cannot wait for that. */
function checkResolveEarly(settings) {
    const { method, requests, asCurl, url } = settings;
    const miss = !requests && !asCurl && missOfResolve([settings], url, url);
    if (miss && !/^(GET|HEAD)$/.test(method))
        throw new errors/* TaskError */.Ik('input', miss);
}
/** No request has passed, so none stands for the step, which passes if nothing is wrong. */
async function runDry(plan, host, log) {
    const { dryRun } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(4844), __webpack_require__.e(5086), __webpack_require__.e(8756), __webpack_require__.e(3839), __webpack_require__.e(1317), __webpack_require__.e(3251), __webpack_require__.e(1961)]).then(__webpack_require__.bind(__webpack_require__, 31961));
    const entries = await dryRun(plan, host, log);
    const finished = runOf(entries, plan.settings, log, host);
    const requests = entries.flatMap((entry) => entry.requests);
    const urls = requests.flatMap(({ url }) => url ?? []);
    const settings = [plan.settings, ...requests.flatMap((one) => one.settings ?? [])];
    // A redirect may yet bring the host, so this is no error.
    const miss = missOfResolve([...new Set(settings)], urls, urls);
    if (miss)
        log.warning((0,warnings/* warning */.$e)('resolveMissed', `${miss}.`));
    const [checked] = (0,result/* rowsOf */.RO)((0,result/* notSent */.eE)({ label: undefined, settings: undefined }, {}));
    const leading = finished.rows.some(result/* hasFailed */.WN) ? undefined : checked;
    return { ...finished, leading: leading ?? finished.leading, isDry: true };
}
async function runPlan(plan, host, log) {
    const { parts, settings, planned } = plan;
    const late = planned.some(({ lateNames }) => lateNames)
        ? new (await (0,late_names/* loadLate */.N4)()).Late(planned, host)
        : undefined;
    for (const part of parts)
        vetEntries(part, host, late);
    checkResolveEarly(settings);
    if (settings.dryRun)
        return runDry(plan, host, log);
    const started = (0,scope/* now */.tB)();
    const { entries, history, visited } = await (0,flow_parts/* runParts */.e)(plan, host, log, late);
    const finished = runOf(entries, settings, log, host, history);
    if (finished.isFlow)
        log.info((0,entry_log/* tally */.N)(finished.rows, (0,scope/* now */.tB)() - started));
    return withResolveChecked(finished, visited);
}
/** The whole way from text inputs to results. It never throws. */
async function run(host) {
    let log = new secrets_log/* Log */.tG(host.reporter);
    let settings;
    const { exporter } = host;
    try {
        const plan = await planStep(host, log, exporter !== undefined);
        settings = plan.settings;
        const { exports } = plan;
        if (exports)
            await (0,hand_over/* checkHandOver */.cx)(exports, plan);
        if (exports)
            host.vetExports?.((0,hand_over/* foresee */.Sh)(exports, plan, log.secrets));
        host.vet?.(settings, plan.planned);
        for (const one of host.warnings?.() ?? [])
            log.warning(one);
        log = new secrets_log/* Log */.tG(host.reporter, settings.verbose, log.secrets);
        const finished = await runPlan(plan, host, log);
        if (!exports || !exporter || finished.isDry)
            return finished;
        return {
            ...finished,
            handOver: () => {
                (0,hand_over/* handOver */.Cl)(exports, plan.vars, finished, exporter);
            },
        };
    }
    catch (error) {
        const entry = (0,result/* notSent */.eE)({ label: undefined, settings }, { error: (0,errors/* asTaskError */.eJ)(error) });
        // Wrong inputs leave only their text.
        const isDry = settings?.dryRun ?? !/^(false|no|off|0|)$/i.test(host.inputs('dryRun').trim());
        return { ...runOf([entry], settings, log, host), isDry };
    }
}


/***/ }),

/***/ 74505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ conclude)
/* harmony export */ });
/* harmony import */ var _base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89481);
/* harmony import */ var _secrets_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75327);
/* harmony import */ var _request_result_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24944);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(93897);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73122);
/* harmony import */ var _outputs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65468);
// Ends a run, and gives the outputs that speak for all of it.







const MOST_FAILURES = 5;
const NAMING_INPUTS = ['capture', 'destinationProperty', 'successProperty', 'requests', 'setup'];
/** An entry that was not sent, or that failed though none of its requests did, counts once. */
function countedIn({ requests, overall }) {
    if (overall.isUnselected)
        return [];
    if (requests.length === 0)
        return (0,_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPassed */ .Pc)(overall) ? [] : [overall];
    return (0,_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN)(overall) && !requests.some(_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN) ? [overall] : requests;
}
function failureLines({ rows, env }) {
    const hasSeveralFiles = new Set(rows.map(({ entry }) => entry.label?.file)).size > 1;
    const failed = rows.filter(_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN);
    return [...failed.filter(_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .failsStep */ .ug), ...failed.filter((row) => !(0,_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .failsStep */ .ug)(row))].map((row) => {
        const file = row.entry.label?.file;
        const place = hasSeveralFiles && file ? `${(0,_base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_0__/* .pathInWorkspace */ .e)(file, env)}: ` : '';
        return place + (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .describeFailure */ .Ic)(row, row.error?.message);
    });
}
/** Whoever reads of a failure wants to know whether anything was left behind. */
function cleanUpLines({ rows, isDry, log }) {
    if (isDry)
        return [];
    const ran = rows.filter((row) => row.entry.isCleanUp && row.skipped === undefined);
    const line = (fate, some) => {
        const names = some.map(_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .nameOf */ .Vb).join(', ');
        return names ? [`Clean-up ${fate}: ${(0,_secrets_log_js__WEBPACK_IMPORTED_MODULE_1__/* .chatLine */ .$v)(names, log)}`] : [];
    };
    const failed = ran.filter(({ error }) => error);
    return [...line('ran and passed', ran.filter(_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPassed */ .Pc)), ...line('failed', failed)];
}
function verdictOf({ rows, isDry }, lateFailure) {
    if (rows.some(({ error }) => error?.code === 'cancelled'))
        return 'Cancelled';
    if (lateFailure ?? rows.some(_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .failsStep */ .ug))
        return 'Failed';
    if (isDry)
        return 'Dry run';
    return rows.some(_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN) ? 'Passed with warnings' : 'Passed';
}
/** Whether the user's own output has this name, even if it stays unset. Wrong inputs leave only their text. */
function isClaimed(name, { rows, settings }, inputs) {
    const typed = new RegExp(`Property: *${name}\\b|(^|[\\s{,])${name} *[:=]|^${name}$`, 'im');
    if (!settings)
        return NAMING_INPUTS.some((input) => typed.test(inputs(input)));
    return [settings, ...rows.flatMap((row) => row.settings ?? [])].some((one) => [
        ...one.capture.map((capture) => capture.name),
        one.destinationProperty,
        one.successProperty,
    ].some((own) => own?.toLowerCase() === name.toLowerCase()));
}
/** `lateFailure` is what failed the step after its requests. */
function overviewOf(run, inputs, lateFailure) {
    const requests = [...new Set(run.rows.map(({ entry }) => entry))].flatMap(countedIn);
    const [passed, failed] = [requests.filter(_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPassed */ .Pc).length, requests.filter(_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .hasFailed */ .WN).length];
    const skipped = requests.length - passed - failed;
    const failures = [...failureLines(run), ...(lateFailure ? [lateFailure] : [])];
    const more = failures.length - MOST_FAILURES;
    const unselected = run.rows.filter(({ isUnselected }) => isUnselected).length;
    const rest = unselected > 0 ? `, ${unselected} not selected` : '';
    const report = [
        `${verdictOf(run, lateFailure)}: ${passed} passed, ${failed} failed, ${skipped} skipped${rest}`,
        ...failures.slice(0, MOST_FAILURES).map((line) => `- ${(0,_secrets_log_js__WEBPACK_IMPORTED_MODULE_1__/* .chatLine */ .$v)(line, run.log)}`),
        ...(more > 0 ? [`- and ${more} more`] : []),
        ...cleanUpLines(run),
    ].join('\n');
    const signedBy = [...new Set(requests.flatMap((one) => one.signedBy ?? []))].join('\n');
    const outputs = { passed, failed, skipped, report, signedBy };
    return Object.fromEntries(Object.entries(outputs).filter(([name]) => !isClaimed(name, run, inputs)));
}
function conclusionOf({ rows }) {
    const codes = new Set(rows.filter(_request_result_js__WEBPACK_IMPORTED_MODULE_2__/* .failsStep */ .ug).map(({ error }) => error?.code));
    if (codes.has('cancelled'))
        return 'cancelled';
    if (codes.has('input'))
        return 'wrong input';
    return codes.size > 0 ? 'failed' : 'passed';
}
async function writeReport(run, inputs) {
    try {
        if (inputs('junit').trim() && !run.isDry)
            await (await __webpack_require__.e(/* import() */ 2998).then(__webpack_require__.bind(__webpack_require__, 42998))).writeJunit(run, inputs);
    }
    catch (error) {
        const cause = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .asTaskError */ .eJ)(error).sentence;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TaskError */ .Ik('file', `The \`junit\` report was not written. ${cause}`);
    }
}
/** Ends a run, for every host alike: logs its failures, writes the JUnit report, and serves later steps. */
async function conclude(run, inputs, afterHandOver) {
    const { rows, log } = run;
    const conclusion = conclusionOf(run);
    (0,_coverage_js__WEBPACK_IMPORTED_MODULE_5__/* .logCoverage */ .v)(run);
    (0,_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .logFailures */ .yn)(run);
    let late;
    try {
        await writeReport(run, inputs);
        if (conclusion === 'passed') {
            run.handOver?.();
            await afterHandOver?.();
        }
    }
    catch (error) {
        late = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .asTaskError */ .eJ)(error);
        log.error(late.sentence);
    }
    // A late failure fails the step, but the error of a request comes first in the outputs.
    const failure = late && { success: false, error: log.clean(late.sentence), errorCode: late.code };
    return {
        conclusion: late && conclusion === 'passed' ? 'failed' : conclusion,
        outputs: () => ({
            ...(0,_outputs_js__WEBPACK_IMPORTED_MODULE_6__/* .outputsOf */ .Yz)(run),
            ...overviewOf(run, inputs, late?.sentence),
            ...(!rows.some((row) => row.error) && failure),
        }),
    };
}


/***/ }),

/***/ 73122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ coverageOf),
/* harmony export */   v: () => (/* binding */ logCoverage)
/* harmony export */ });
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75602);
/* harmony import */ var _request_result_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24944);
// Which operations of each OpenAPI file got no request.


const MOST_IN_LOG = 10;
function coverageOf({ rows }) {
    if (!rows.some(({ settings }) => settings?.openapi))
        return [];
    const entries = new Set((0,_request_result_js__WEBPACK_IMPORTED_MODULE_0__/* .withItemRows */ .hf)(rows).map(({ entry }) => entry));
    const sent = [...entries].flatMap(({ requests }) => requests).filter(({ attempts }) => attempts);
    return [...new Set(sent.flatMap(({ settings }) => settings?.openapi ?? []))].map((contract) => {
        const calls = sent.flatMap(({ settings, url, head }) => settings?.openapi === contract && url && head
            ? [{ method: settings.method, url }, head.request]
            : []);
        const { total, untried } = contract.coverage(calls);
        const tally = `tried ${total - untried.length} of ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(total, 'operation')}`;
        return { file: contract.name, tally, untried };
    });
}
function logCoverage(run) {
    for (const { file, tally, untried } of coverageOf(run)) {
        const more = untried.length > MOST_IN_LOG ? ` and ${untried.length - MOST_IN_LOG} more` : '';
        const names = untried.slice(0, MOST_IN_LOG).join(', ');
        run.log.info(run.log.quote(`${file}: ${tally}${names && `; not tried: ${names}${more}`}`, 2000));
    }
}


/***/ }),

/***/ 93897:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ic: () => (/* binding */ describeFailure),
  yn: () => (/* binding */ logFailures),
  Vb: () => (/* binding */ nameOf),
  $t: () => (/* binding */ placeOf),
  Aq: () => (/* binding */ uploadedPath),
  NK: () => (/* binding */ uploadsNote),
  y8: () => (/* binding */ uploadsOf)
});

// EXTERNAL MODULE: ./src/base/files/relative-path.ts
var relative_path = __webpack_require__(89481);
// EXTERNAL MODULE: ./src/base/warnings.ts
var warnings = __webpack_require__(44420);
// EXTERNAL MODULE: ./src/request/result.ts
var request_result = __webpack_require__(24944);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/inputs/core.ts
var core = __webpack_require__(46230);
// EXTERNAL MODULE: ./src/net/http/header-log.ts
var header_log = __webpack_require__(61928);
// EXTERNAL MODULE: ./src/request/judge/status.ts
var judge_status = __webpack_require__(10163);
// EXTERNAL MODULE: ./src/secrets/brief.ts
var brief = __webpack_require__(88149);
;// CONCATENATED MODULE: ./src/report/transcript.ts
// A failed request in a few lines: what was sent, and what came back. It is only for the log,
// since a CI system masks its own secrets there, and not in a file.









const marked = (mark, text) => text ? text.split('\n').map((line) => `${mark} ${line}`) : [];
/** Those that the user set. */
function headerText({ headers, contentType }, url, secrets) {
    const lines = headers.map((header) => `${header[0]}: ${(0,header_log/* showHeader */.Pl)(header, url, secrets)}`);
    const hasType = headers.some(([name]) => /^content-type$/i.test(name));
    if (contentType && !hasType)
        lines.push(`Content-Type: ${contentType}`);
    return lines.join('\n');
}
function bodyText(settings, { head }) {
    const { method, uploadFile, files, params = [] } = settings;
    const named = (path) => `(the file ${(0,relative_path/* pathFrom */.I)('.', path)})`;
    if (method === 'HEAD')
        return '';
    if (uploadFile)
        return uploadFile.shownAs ? `(${uploadFile.shownAs})` : named(uploadFile.path);
    // A later page has a body of its own.
    const [paged] = (head?.page && head.request.body?.parts) || [];
    const body = Buffer.isBuffer(paged) ? paged.toString() : settings.body;
    if (body !== undefined)
        return body.includes('\0') ? `(${(0,format/* formatBytes */.z3)(Buffer.byteLength(body))}, binary)` : body;
    return [
        ...((0,core/* sendsForm */.Wb)(method) || files ? params : []).map(([name, value]) => `${name}=${(0,credential_signs/* isNamedParameter */.p2)(name, value) ? '***' : value}`),
        ...(files ?? []).map(({ field, path }) => `${field} ${named(path)}`),
    ].join('\n');
}
/** It is made at the end of the step, when all secrets are known, and only for what is reported. */
function transcriptOf(result, { rows, isFlow, log }) {
    const { settings, url, head, error, attempts, excerpt = '' } = result;
    const isOwn = (0,request_result/* hasFailed */.WN)(result) && error?.code !== 'cancelled' && error?.code !== 'input';
    if (!isOwn || !settings || !url || !(0,text_url/* isHttp */.Zc)(url) || attempts === 0)
        return [];
    const { secrets } = log;
    const { show = [], verbose } = settings;
    const headers = verbose ? '' : headerText(settings, url, secrets);
    const parts = show.includes('request') ? [] : [headers, bodyText(settings, result)];
    const sent = parts.flatMap((text) => marked('>', (0,brief/* hideSent */.Hw)((0,brief/* briefly */.m_)(text, secrets))));
    // Without entries, the log has the rest just above.
    if (!isFlow && sent.length === 0)
        return [];
    const request = [`> ${settings.method} ${(0,credential_signs/* showUrl */.jr)(url)}`, ...sent];
    if (!isFlow && rows.length === 1)
        return request;
    const end = head?.request.url;
    const from = end && end.href !== url.href ? `, from ${log.quote((0,credential_signs/* showUrl */.jr)(end), 500)}` : '';
    const status = head ? [`< ${(0,judge_status/* showStatus */.wc)(head, log)}${from}`] : [];
    const answer = show.includes('body') ? '' : secrets.scrubQuote(excerpt, excerpt.length);
    return [...request, ...status, ...marked('<', answer)];
}

;// CONCATENATED MODULE: ./src/report/failure.ts





/** The runner shows no more annotations of one kind for a step. */
const MOST_FAILURES_NAMED = 10;
const MOST_TRANSCRIPTS = 3;
/** What a report calls a request. It may hold a secret. */
function nameOf({ entry, url }) {
    return entry.label?.name ?? (url ? (0,credential_signs/* showUrl */.jr)(url) : '');
}
/** Where to look for the cause of a failure, if in a file. */
function placeOf({ error, entry: { label } }) {
    return error?.at ?? (label?.file ? { file: label.file, line: label.line } : undefined);
}
/** The requests of an entry, if each sent a match of a glob. */
function uploadsOf({ overall, requests }) {
    return overall.settings?.uploadFile?.matches ? requests : [];
}
function uploadedPath({ settings }) {
    return (0,relative_path/* pathFrom */.I)('.', settings?.uploadFile?.path ?? '');
}
/** Says, after a failure among a glob's uploads, which of them went through. */
function uploadsNote({ entry }) {
    const uploads = uploadsOf(entry);
    if (uploads.length < 2)
        return '';
    const list = (wanted) => {
        const paths = uploads.filter(({ error }) => !error === wanted).map(uploadedPath);
        const more = paths.length - MOST_FAILURES_NAMED;
        const named = paths.slice(0, MOST_FAILURES_NAMED).join(', ') || 'none';
        return more > 0 ? `${named} and ${more} more (see \`results\`)` : named;
    };
    return `\nSent: ${list(true)}. Failed: ${list(false)}.`;
}
/** The text, after the request's name unless it starts with that. */
function describeFailure(row, text = row.error?.sentence ?? '') {
    const [name, { label }] = [nameOf(row), row.entry];
    const isNamed = text.startsWith(label ? `${name} ` : name);
    return (label?.isSetup ? 'setup: ' : '') + (isNamed ? text : `${name}: ${text}`);
}
/** The failures that did not merely follow from another one, if there are any such. */
function causesAmong(rows) {
    const causes = rows.filter(request_result/* hasFailed */.WN);
    return causes.length > 0 ? causes : rows.filter(({ error }) => error).slice(0, 1);
}
function listOf(failed, outOf, describe) {
    const lines = failed.slice(0, MOST_FAILURES_NAMED).map((row) => describe(row));
    if (failed.length > lines.length)
        lines.push(`and ${failed.length - lines.length} more`);
    return [`${failed.length} of ${outOf} failed:`, ...lines].join('\n');
}
/** The failure of a step without `requests`, naming the URL if there were several. */
function stepFailure({ rows, leading }) {
    const { error, entry } = leading;
    if (!error)
        return [];
    if (rows.length === 1)
        return [{ text: error.sentence, at: error.at }];
    const all = `${rows.length} ${uploadsOf(entry).length > 0 ? 'uploads' : 'URLs'}`;
    return [{ text: listOf(causesAmong(rows), all, describeFailure) + uploadsNote(leading) }];
}
/** The failures among some of a step's entries. Those from a file each get a notice, at their line. */
function entryFailures(some, { rows }) {
    const failed = causesAmong(some);
    const describe = (row) => describeFailure(row) + uploadsNote(row);
    if (failed.length > 1 && !failed.some(placeOf))
        return [{ text: listOf(failed, `${rows.length} entries`, describe) }];
    const notices = failed
        .slice(0, MOST_FAILURES_NAMED)
        .map((row) => ({ text: describe(row), at: placeOf(row) }));
    const more = failed.length - notices.length;
    return more > 0 ? [...notices, { text: `And ${more} more failed.` }] : notices;
}
/** Puts the place, the request and the answer together, outside any folded group. */
function logTranscript(row, run) {
    const { isFlow, log, env } = run;
    const transcript = transcriptOf(row, run);
    if (transcript.length === 0)
        return;
    const at = placeOf(row);
    const { label } = row.entry;
    const line = label && `\`${label.isSetup ? 'setup' : 'requests'}\`, line ${label.line}`;
    const place = at ? `${(0,relative_path/* pathInWorkspace */.e)(at.file, env)}:${at.line}` : line;
    log.info(isFlow ? `Failed at ${place ?? ''}: ${nameOf(row)}` : 'The request that failed:');
    log.passage(transcript);
}
/** Logs each failure: as an error, or as a warning where it is forgiven. */
function logFailures(run) {
    const { rows, isFlow, log } = run;
    const fatal = rows.filter(request_result/* failsStep */.ug);
    const forgiven = rows.filter((row) => (0,request_result/* hasFailed */.WN)(row) && !(0,request_result/* failsStep */.ug)(row));
    for (const row of [...fatal, ...forgiven].slice(0, MOST_TRANSCRIPTS))
        logTranscript(row, run);
    const noticesOf = (some) => (isFlow ? entryFailures(some, run) : stepFailure(run));
    // Without entries, one notice tells of all the requests.
    if (isFlow || fatal.length === 0)
        for (const { text, at } of noticesOf(forgiven))
            log.warning((0,warnings/* warning */.$e)('forgiven', text), at);
    if (fatal.length > 0)
        for (const { text, at } of noticesOf(fatal))
            log.error(text, at);
}


/***/ }),

/***/ 65468:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kt: () => (/* binding */ fitResults),
/* harmony export */   Lk: () => (/* binding */ outputsAsJson),
/* harmony export */   N1: () => (/* binding */ addCapturedSecrets),
/* harmony export */   Yz: () => (/* binding */ outputsOf),
/* harmony export */   ry: () => (/* binding */ maskForDebugLog)
/* harmony export */ });
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58369);
/* harmony import */ var _request_result_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24944);
/* harmony import */ var _request_judge_received_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77642);
/* harmony import */ var _net_http_header_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61928);
/* harmony import */ var _checks_disclosure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60788);
/* harmony import */ var _base_warnings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44420);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(93897);
/* harmony import */ var _secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87405);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72631);









function headersOf({ head }, show) {
    return Object.fromEntries(Object.entries(head?.headers ?? {}).map(([name, lines = []]) => {
        const shown = lines.map((line) => show([name, line]));
        return [name, name === 'set-cookie' ? shown : shown.join(', ')];
    }));
}
function commonOutputs(result, { log, rows }, headers) {
    const { head, error } = result;
    return {
        success: (0,_request_result_js__WEBPACK_IMPORTED_MODULE_1__/* .hasPassed */ .Pc)(result),
        status: head?.status ?? null,
        headers,
        url: (head?.request.url ?? result.url)?.href ?? '',
        dest: result.dest ?? '',
        changed: result.changed ?? false,
        bytes: result.bytes,
        attempts: result.attempts,
        duration: Math.round(result.duration),
        error: error ? log.clean(rows.length > 1 ? (0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .describeFailure */ .Ic)(result) : error.sentence) : '',
        errorCode: error?.code ?? '',
    };
}
/** Which match of a glob a request sent. An entry of `requests` has one row, so it lists them all. */
function uploadOutputs(row, { isFlow, log }) {
    const uploads = (0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .uploadsOf */ .y8)(row.entry);
    if (uploads.length === 0)
        return {};
    const named = (upload) => ({
        uploadFile: log.secrets.scrub((0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .uploadedPath */ .Aq)(upload)),
    });
    if (!isFlow)
        return named(row);
    return { uploads: uploads.map((upload) => ({ ...named(upload), success: !upload.error })) };
}
/** One item of `results`. People print that output whole, so it holds no secrets. */
function listed(result, run, isUnsure) {
    const { secrets } = run.log;
    const url = result.head?.request.url ?? result.url;
    const captures = Array.from(result.captures ?? [], ([name, { text }]) => {
        const kind = result.settings?.capture.find((capture) => capture.name === name)?.subject.kind;
        if (kind === 'cookie' || result.disclosure?.maskedCaptures.has(name))
            return [name, '***'];
        const nested = /^[[{]/.test(text) ? [...(0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .secretsIn */ .VY)(text)] : [];
        for (const value of nested)
            secrets.addPossible('', value, true);
        const isQuote = kind === 'url' || nested.length > 0;
        return [name, isQuote ? secrets.scrubQuote(text, text.length) : secrets.scrubValue(text)];
    });
    const isGuarded = isUnsure || Boolean(result.settings?.mask.length);
    const headers = url
        ? headersOf(result, (one) => (0,_net_http_header_log_js__WEBPACK_IMPORTED_MODULE_3__/* .showResponseHeader */ .ib)(one, url, secrets, isGuarded))
        : {};
    return {
        ...commonOutputs(result, run, headers),
        url: url ? secrets.scrub((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_8__/* .showUrl */ .jr)(url)) : '',
        ...uploadOutputs(result, run),
        ...(result.items && {
            items: result.items.flatMap(_request_result_js__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO).map((item) => listed(item, run, isUnsure)),
        }),
        ...(run.settings?.only && { selected: !result.isUnselected }),
        ...Object.fromEntries(captures),
        ...(run.isFlow && {
            name: secrets.scrubValue(secrets.scrub((0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOf */ .Vb)(result), false)),
            skipped: result.skipped !== undefined,
        }),
    };
}
/** `results` as JSON that an output can hold. With thousands of URLs the headers go first, and then all. */
function fitResults(results, log) {
    const fits = (json) => Buffer.byteLength(json) <= _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.outputBytes;
    const whole = JSON.stringify(results);
    if (fits(whole))
        return whole;
    const brief = JSON.stringify(results, (name, value) => name === 'headers' && typeof value === 'object' ? {} : value);
    const kept = fits(brief) ? brief : '';
    log.warning((0,_base_warnings_js__WEBPACK_IMPORTED_MODULE_5__/* .warning */ .$e)('notKept', `The results output would be over 1 MiB, so it is left ${kept ? 'without headers' : 'empty'}. Split the URLs among several steps.`));
    return kept;
}
function bodyOf(result) {
    const output = (0,_request_judge_received_js__WEBPACK_IMPORTED_MODULE_2__/* .outputBody */ .O8)(result);
    return 'text' in output ? output.text : '';
}
/** The outputs that the user named. Where results share a name, the later one counts. */
function namedOutputs(results, { captures }) {
    // Entries may share a `successProperty`, which then speaks for them all.
    const unearned = new Set(results
        .filter((one) => !(0,_request_result_js__WEBPACK_IMPORTED_MODULE_1__/* .hasPassed */ .Pc)(one) && !one.isLeftOut)
        .map((one) => one.settings?.successProperty));
    const outputs = new Map();
    for (const result of results.filter(({ skipped }) => skipped === undefined)) {
        const { destinationProperty, successProperty } = result.settings ?? {};
        for (const { name, words } of result.settings?.capture ?? [])
            if (words.has('optional') && !outputs.has(name))
                outputs.set(name, '');
        if (destinationProperty)
            outputs.set(destinationProperty, bodyOf(result));
        if (successProperty && !unearned.has(successProperty))
            outputs.set(successProperty, true);
    }
    // An entry's captures were set when it ended, so each spelling of a name is set again.
    const spellings = results.flatMap((result) => [...(result.captures?.keys() ?? [])]);
    for (const name of new Set([...outputs.keys(), ...spellings])) {
        const made = captures.find(name.toLowerCase());
        if (made)
            outputs.set(name, made.value.text);
    }
    for (const { name, value } of captures.latest)
        outputs.set(name, value.text);
    return Object.fromEntries(outputs);
}
function outputsOf(run) {
    const { rows, isFlow, leading } = run;
    // A secret that could not be hidden may be in any response's headers.
    const isUnsure = (0,_request_result_js__WEBPACK_IMPORTED_MODULE_1__/* .withItemRows */ .hf)(rows).some(hidesBody);
    const headers = headersOf(leading, ([, value]) => value);
    const note = leading.error ? (0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .uploadsNote */ .NK)(leading) : '';
    return {
        ...commonOutputs(leading, run, headers),
        ...(note && { error: run.log.clean((0,_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .describeFailure */ .Ic)(leading) + note) }),
        body: bodyOf(leading),
        results: rows.map((row) => listed(row, run, isUnsure)),
        ...namedOutputs(isFlow ? [...rows, leading] : [leading], run),
    };
}
function hidesBody({ disclosure }) {
    return disclosure?.body === 'withheld';
}
/** The outputs that are hidden whole. Any entry may have set one, but `body` is the leading one's. */
function maskedOutputs({ rows, leading }) {
    const captures = rows.flatMap(({ disclosure }) => [...(disclosure?.maskedCaptures ?? [])]);
    const bodies = rows.filter(hidesBody).flatMap((one) => one.settings?.destinationProperty ?? []);
    if (hidesBody(leading))
        bodies.push('body');
    return [...captures, ...bodies].map((name) => name.toLowerCase());
}
/** The outputs for `--json`. No runner stands between them and a CI log, so secrets are hidden here: those in the outputs, and those that an error page repeats. */
function outputsAsJson(outputs, run) {
    const { rows, leading, log } = run;
    if (!rows.some(({ settings, error }) => error ?? settings?.mask.length))
        return `${JSON.stringify(outputs, null, 2)}\n`;
    const hiddenIn = new Map([
        [outputs, new Set(maskedOutputs(run))],
        [outputs.headers, new Set(leading.disclosure?.maskedHeaders)],
    ]);
    function hide(name, value) {
        if (hiddenIn.get(this)?.has(name.toLowerCase()))
            return Array.isArray(value) ? ['***'] : '***';
        const isText = typeof value === 'string' && name !== 'errorCode';
        return isText ? log.secrets.scrubValue(value) : value;
    }
    return `${JSON.stringify(outputs, hide, 2)}\n`;
}
function addSecretsIn(text, secrets) {
    for (const value of (0,_secrets_body_secrets_js__WEBPACK_IMPORTED_MODULE_7__/* .secretsIn */ .VY)(text))
        secrets.addPossible('', value, true);
}
/** An entry's captures outlive its response, so their names must tell what looks like a credential. */
function addCapturedSecrets({ settings, captures }, secrets) {
    for (const capture of settings?.capture ?? []) {
        const value = captures?.get(capture.name);
        if (!value)
            continue;
        if ((0,_checks_disclosure_js__WEBPACK_IMPORTED_MODULE_4__/* .hasSecretName */ ._o)(capture, value))
            secrets.addPossible('', value.text, true);
        secrets.addUrlsIn(value.text);
        addSecretsIn(value.text, secrets);
    }
}
/** A runner that prints every output must first learn the secrets in them. */
function maskForDebugLog(outputs, { rows, leading, log: { secrets } }) {
    for (const [name, values = []] of Object.entries(leading.head?.headers ?? {})) {
        if (!(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_8__/* .namesCredential */ .si)(name) || /^set-cookie$|authenticate$/.test(name))
            continue;
        for (const value of values)
            secrets.addPossible(name, value, true);
    }
    for (const result of rows) {
        addCapturedSecrets(result, secrets);
        if (result !== leading && !result.settings?.destinationProperty)
            continue;
        addSecretsIn(bodyOf(result), secrets);
    }
    for (const value of Object.values(outputs)) {
        secrets.maskWithin(typeof value === 'string' ? value : JSON.stringify(value));
    }
}


/***/ })

};
;