"use strict";
exports.id = 3481;
exports.ids = [3481];
exports.modules = {

/***/ 14113:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PO: () => (/* binding */ warningsInWith),
/* harmony export */   RN: () => (/* binding */ inputsIn),
/* harmony export */   Xt: () => (/* binding */ exporterOf),
/* harmony export */   ok: () => (/* binding */ finishWith)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _inputs_declare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67303);
/* harmony import */ var _inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69249);
/* harmony import */ var _secrets_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75327);




function inputsIn(env) {
    return (name) => env[`INPUT_${name.toUpperCase()}`] ?? '';
}
/** Sets a step's outputs, and gives its exit status. */
function finishWith(outputs, runner) {
    try {
        for (const [name, value] of Object.entries(outputs))
            runner.setOutput(name, value);
    }
    catch (error) {
        new _secrets_log_js__WEBPACK_IMPORTED_MODULE_3__/* .Log */ .tG(runner.reporter).error(`The outputs were not set: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
        return 1;
    }
    return outputs.errorCode ? 1 : 0;
}
/** The way to later steps, if a runner has started this program. */
function exporterOf(runner) {
    if (!runner.env.GITHUB_ENV || !runner.env.GITHUB_PATH)
        return undefined;
    return ({ env, paths }) => {
        try {
            for (const [name, value] of env)
                runner.exportVariable(name, value);
            // The runner puts the last one first.
            for (const folder of paths.toReversed())
                runner.addPath(folder);
        }
        catch (error) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('file', `The runner's file was not written: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
        }
    };
}
/** The names, in lower case, of the variables that look like inputs and are not in the table. */
function unknownInputs(table, env) {
    const known = Object.entries(table).flatMap(([name, { alias = name }]) => [name, alias]);
    return Object.keys(env)
        .filter((variable) => variable.startsWith('INPUT_'))
        .map((variable) => variable.slice('INPUT_'.length).toLowerCase())
        .filter((name) => !known.some((input) => input.toLowerCase() === name));
}
/** Refuses what would skip a check in a step's `with`, and gives warnings about the rest. */
function warningsInWith(table, env, others = []) {
    // The runner passes an omitted input as empty too, unless `action.yml` has a default for it.
    const given = Object.keys(table).flatMap((name) => {
        const text = table[name]?.omitted && env[`INPUT_${name.toUpperCase()}`];
        return text === undefined ? [] : [[name, text]];
    });
    const source = (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_1__/* .lessOmitted */ .C3)(table, inputsIn(env));
    return [
        ...(0,_inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_2__/* .warningsInGiven */ .I3)(new Map(given), table),
        ...(0,_inputs_rules_as_given_js__WEBPACK_IMPORTED_MODULE_2__/* .warningsInUnknown */ .tf)(unknownInputs(table, env), table, source, others),
    ];
}


/***/ }),

/***/ 33481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main),
  readSettings: () => (/* binding */ readSettings)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __webpack_require__(67303);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/secrets/log.ts
var secrets_log = __webpack_require__(75327);
// EXTERNAL MODULE: ./src/base/text/url.ts
var url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/hosts/runner.ts
var runner = __webpack_require__(14113);
// EXTERNAL MODULE: ./src/hosts/toolkit.ts
var toolkit = __webpack_require__(60581);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./src/base/syntax/collections.ts
var collections = __webpack_require__(14432);
// EXTERNAL MODULE: ./src/inputs/kinds.ts + 1 modules
var kinds = __webpack_require__(84649);
// EXTERNAL MODULE: ./src/base/syntax/urls.ts
var urls = __webpack_require__(31259);
;// CONCATENATED MODULE: ./src/hosts/set-proxy/table.ts





/** The runner passes an omitted input as an empty one, and empty means off. */
const UNCHANGED = 'unchanged';
function host(schemes, expected) {
    const parse = (typed) => {
        if (typed.toLowerCase() === UNCHANGED)
            return UNCHANGED;
        const text = (0,external_node_net_.isIP)(typed) === 6 ? `[${typed}]` : typed;
        const url = (0,urls/* parseProxyUrl */.P)(text);
        const scheme = text.includes('://') ? url.protocol : undefined;
        if (scheme && !schemes.test(scheme))
            throw new syntax_problems/* Invalid */.WO(`expected a host, host:port, or ${expected}`);
        return { url, scheme, port: Number(/:(\d+)\/?$/.exec(text)?.[1]) || undefined };
    };
    return kinds/* plain */.pj('host', parse);
}
/** Java's wildcards become what curl and git understand. */
function parseExemption(entry) {
    const octets = /^((?:\d{1,3}\.){1,3})\*(?:\.\*)*$/.exec(entry)?.[1]?.split('.').filter(Boolean);
    if (octets)
        return `${[...octets, 0, 0, 0].slice(0, 4).join('.')}/${octets.length * 8}`;
    if (/^(\*|(\*\.)?[\p{L}\w.:[\]-]+(\/\d+)?)$/u.test(entry))
        return entry.replace(/^\*\./, '.');
    // Anything else may be a URL with a password.
    const found = /^[\w*.<>-]{1,100}$/.test(entry) ? `; found ${entry}` : '';
    throw new syntax_problems/* Invalid */.WO(`expected hosts, domains (*.example.com), addresses or CIDR ranges, with no scheme${found}`);
}
const exemptions = kinds/* plain */.pj('list', (text) => {
    if (text.toLowerCase() === UNCHANGED)
        return UNCHANGED;
    const parseItem = (item) => item
        .split(/[\s,|]+/)
        .filter(Boolean)
        .map(parseExemption);
    // A list may start with an IPv6 address in brackets, which is not JSON.
    return (0,collections/* parseList */.E1)(/^\[[\da-f:]+\]/i.test(text) ? `,${text}` : text, parseItem)
        .flat()
        .join(',');
});
const PROXY_INPUTS = {
    proxyHost: {
        kind: host(/^https?:$/, 'an http: or https: URL'),
        help: 'The web proxy: a host, host:port or URL',
        more: 'An empty value turns this proxy off. Leave the input out to keep the current setting.',
        defaultNote: `\`${UNCHANGED}\``,
    },
    proxyPort: { kind: kinds/* integer */.nd(1, 65_535), default: '80', help: "The web proxy's port" },
    socksProxyHost: {
        kind: host(/^socks/, 'a socks4:, socks4a:, socks5: or socks5h: URL'),
        help: 'The SOCKS proxy: a host, host:port or URL',
        more: 'An empty value turns this proxy off. Leave the input out to keep the current setting.',
        defaultNote: `\`${UNCHANGED}\``,
    },
    socksProxyPort: {
        kind: kinds/* integer */.nd(1, 65_535),
        default: '1080',
        help: "The SOCKS proxy's port",
    },
    socksVersion: {
        kind: kinds/* keyword */.Si('4', '5'),
        help: 'The version of SOCKS: 4 or 5',
        defaultNote: '4; 5 with `proxyUser`',
    },
    proxyUser: { kind: kinds/* line */.n8, help: 'The user for the proxies that this step sets' },
    proxyPassword: { kind: kinds/* exactText */.ns, help: 'The password of `proxyUser`' },
    nonProxyHosts: {
        kind: exemptions,
        help: 'Hosts to reach directly, separated by commas, lines or `|`',
        more: 'An empty value clears the list. Leave the input out to keep the current list.',
        defaultNote: `\`${UNCHANGED}\``,
    },
};
/** The inputs that `action.yml` must give the default `unchanged`. */
const SWITCHES = (/* unused pure expression or super */ null && (['proxyHost', 'socksProxyHost', 'nonProxyHosts']));

;// CONCATENATED MODULE: ./src/hosts/set-proxy/main.ts








/** Each input, and those of which it needs one. */
const NEEDS = [
    ['proxyPort', ['proxyHost']],
    ['socksProxyPort', ['socksProxyHost']],
    ['socksVersion', ['socksProxyHost']],
    ['proxyUser', ['proxyHost', 'socksProxyHost']],
];
function loginFor(host, { values }) {
    const { proxyUser, proxyPassword = '' } = values;
    return proxyUser ? { username: proxyUser, password: proxyPassword } : (0,url/* loginOf */.DQ)(host.url);
}
function proxyUrl(scheme, login, host, port) {
    const password = login?.password ? `:${encodeURIComponent(login.password)}` : '';
    const userinfo = login ? `${encodeURIComponent(login.username)}${password}@` : '';
    // The port is always spelled out: without one, curl assumes 1080.
    return `${scheme}//${userinfo}${host.url.hostname}:${port}`;
}
function portFor(host, input, { values, given }, problems) {
    if (host.port && given.has(input) && host.port !== values[input])
        problems.add(input, 'differs from the port given with the host; keep one');
    return host.port ?? (host.scheme === 'https:' && !given.has(input) ? 443 : values[input]);
}
function webUrl(host, inputs, problems) {
    const port = portFor(host, 'proxyPort', inputs, problems);
    return proxyUrl(host.scheme ?? 'http:', loginFor(host, inputs), host, port);
}
function socksUrl(host, inputs, problems) {
    const { socksVersion, proxyHost } = inputs.values;
    const login = loginFor(host, inputs);
    if (host.scheme && socksVersion && !host.scheme.includes(socksVersion))
        problems.add('socksVersion', 'differs from the scheme of `socksProxyHost`; keep one');
    const version = socksVersion ?? (login ? '5' : '4');
    const scheme = host.scheme ?? (version === '5' ? 'socks5h:' : 'socks4:');
    const isVersion4 = scheme.startsWith('socks4');
    if (isVersion4 && login?.password && typeof proxyHost !== 'object')
        problems.add('proxyPassword', 'SOCKS4 has no passwords; set `socksVersion` to 5');
    const usable = login && isVersion4 ? { ...login, password: '' } : login;
    return proxyUrl(scheme, usable, host, portFor(host, 'socksProxyPort', inputs, problems));
}
function checkOrphans({ values, given }, problems) {
    for (const [name, hosts] of NEEDS) {
        if (given.has(name) && hosts.every((host) => values[host] === UNCHANGED))
            problems.add(name, `needs \`${hosts.join('` or `')}\`; add that, or leave this out`);
    }
    if (given.has('proxyPassword') && !given.has('proxyUser'))
        problems.add('proxyPassword', 'needs `proxyUser`');
    if (/[\r\n]$/.test(values.proxyPassword ?? ''))
        problems.warn('spaceInSecret', '`proxyPassword` ends with a line break, which is sent as part of it. Was the secret saved with one?');
}
/** Reads the inputs of `set-proxy`, masks their secrets, and gives what is to change. */
async function readSettings(source, log) {
    const problems = new syntax_problems/* Problems */.Zw();
    const inputs = await (0,declare/* parseInputs */.TL)(PROXY_INPUTS, source, problems);
    const { proxyHost, socksProxyHost, nonProxyHosts = '', proxyPassword } = inputs.values;
    if (proxyPassword)
        log.secrets.addCredential(proxyPassword);
    for (const host of [proxyHost, socksProxyHost]) {
        const login = typeof host === 'object' ? loginFor(host, inputs) : undefined;
        if (login?.password)
            log.secrets.addLogin(login);
    }
    checkOrphans(inputs, problems);
    const settings = [];
    if (proxyHost !== UNCHANGED) {
        const value = proxyHost ? webUrl(proxyHost, inputs, problems) : '';
        const variables = ['http_proxy', 'https_proxy', 'ftp_proxy'];
        settings.push({ title: 'Web proxy', variables, value });
    }
    if (socksProxyHost !== UNCHANGED) {
        const value = socksProxyHost ? socksUrl(socksProxyHost, inputs, problems) : '';
        settings.push({ title: 'SOCKS proxy', variables: ['all_proxy'], value });
    }
    if (nonProxyHosts !== UNCHANGED)
        settings.push({ title: 'Reached directly', variables: ['no_proxy'], value: nonProxyHosts });
    problems.throwIfAny();
    for (const one of problems.warnings)
        log.warning(one);
    return settings;
}
async function setProxy({ env, exportVariable }, log) {
    const settings = await readSettings((0,runner/* inputsIn */.RN)(env), log);
    if (settings.length === 0)
        log.info('Nothing to change');
    const after = { ...env };
    for (const { title, variables, value } of settings) {
        for (const name of variables.flatMap((lower) => [lower, lower.toUpperCase()])) {
            exportVariable(name, value);
            after[name] = value;
        }
        log.info(`${title}: ${value.replace(/\/\/.*@/, '//***@') || 'none'} (${variables.join(', ')})`);
    }
    const setsSocks = settings.some(({ variables, value }) => value && variables[0] === 'all_proxy');
    const web = [after.http_proxy, after.https_proxy, after.HTTP_PROXY, after.HTTPS_PROXY];
    if (setsSocks && web.some(Boolean)) {
        log.info("A web proxy is set too, and comes first. To use SOCKS for everything, set `proxyHost` to ''.");
    }
}
async function runSetProxy(runner) {
    const log = new secrets_log/* Log */.tG(runner.reporter);
    try {
        await setProxy(runner, log);
        return 0;
    }
    catch (error) {
        log.error((0,errors/* asTaskError */.eJ)(error).sentence);
        return 1;
    }
}
const main = (runner) => (0,toolkit/* start */.n)(runSetProxy, runner);


/***/ }),

/***/ 60581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ start)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46058);
/* harmony import */ var _base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89481);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(530);
// Ties an action to this process, and through `@actions/core` to the runner that started it.



function annotation(at) {
    return at ? { file: (0,_base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInWorkspace */ .e)(at.file, process.env), startLine: at.line } : {};
}
/** Lines of one turn of the event loop go out in one write, since each write wakes the runner. */
function gatherLines() {
    if (process.stdout.writableCorked)
        return;
    process.stdout.cork();
    setImmediate(() => {
        process.stdout.uncork();
    });
}
const reporter = {
    info: (line) => {
        gatherLines();
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .info */ .pq(line);
    },
    warning: (text, at) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .warning */ .$e(text, annotation(at));
    },
    error: (text, at) => {
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3(text, annotation(at));
    },
    mask: (secret) => {
        // The runner must know a secret before an output can hold it.
        process.stdout.uncork();
        _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setSecret */ .Pq(secret);
    },
    group: (title) => {
        if (title === undefined)
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .endGroup */ .N4();
        else
            _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .startGroup */ .Oh(title);
    },
};
/** Runs an action under the runner that is given. With none, it is this process's work and ends it. */
async function start(action, given) {
    if (given)
        return action(given);
    const status = await action({
        env: process.env,
        signal: (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .cancellation */ .W)(),
        reporter,
        setOutput: _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .setOutput */ .uH,
        exportVariable: _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .exportVariable */ .dN,
        addPath: _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .addPath */ .fM,
        summarize: (markdown) => _actions_core__WEBPACK_IMPORTED_MODULE_0__/* .summary */ .z.addRaw(markdown, true).write(),
    });
    (0,_process_js__WEBPACK_IMPORTED_MODULE_2__/* .exit */ .N)(status, process.stdout);
    return status;
}


/***/ })

};
;