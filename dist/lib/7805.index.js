"use strict";
exports.id = 7805;
exports.ids = [7805];
exports.modules = {

/***/ 17805:
/***/ ((__unused_webpack_module, __unused_webpack___webpack_exports__, __webpack_require__) => {


// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 8 modules
var core = __webpack_require__(46058);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/log/log.ts + 1 modules
var log = __webpack_require__(43638);
// EXTERNAL MODULE: ./src/hosts/runner.ts + 1 modules
var runner = __webpack_require__(98258);
// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __webpack_require__(67303);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var syntax_problems = __webpack_require__(37267);
// EXTERNAL MODULE: ./src/text/url.ts
var url = __webpack_require__(80114);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./src/syntax/collections.ts
var collections = __webpack_require__(15182);
// EXTERNAL MODULE: ./src/inputs/kinds.ts + 2 modules
var kinds = __webpack_require__(74669);
// EXTERNAL MODULE: ./src/syntax/urls.ts
var urls = __webpack_require__(93789);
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
    return { name: 'host', parse };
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
const exemptions = {
    name: 'list',
    parse: (text) => {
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
    },
};
const PROXY_INPUTS = {
    proxyHost: {
        kind: host(/^https?:$/, 'an http: or https: URL'),
        help: 'The web proxy: a host, host:port or URL',
        more: 'Empty turns it off; omitted leaves it as it is.',
        defaultNote: `\`${UNCHANGED}\``,
    },
    proxyPort: { kind: kinds/* integer */.nd(1, 65_535), default: '80', help: "The web proxy's port" },
    socksProxyHost: {
        kind: host(/^socks/, 'a socks4:, socks4a:, socks5: or socks5h: URL'),
        help: 'The SOCKS proxy: a host, host:port or URL',
        more: 'Empty turns it off; omitted leaves it as it is.',
        defaultNote: `\`${UNCHANGED}\``,
    },
    socksProxyPort: {
        kind: kinds/* integer */.nd(1, 65_535),
        default: '1080',
        help: "The SOCKS proxy's port",
    },
    socksVersion: {
        kind: kinds/* keyword */.Si('4', '5'),
        help: '4 or 5',
        defaultNote: '4; 5 with `proxyUser`',
    },
    proxyUser: { kind: kinds/* line */.n8, help: 'The user for the proxies that this step sets' },
    proxyPassword: { kind: kinds/* exactText */.ns, help: "That user's password" },
    nonProxyHosts: {
        kind: exemptions,
        help: 'Hosts to reach directly, separated by commas, lines or `|`',
        more: 'Empty clears the list; omitted leaves it as it is.',
        defaultNote: `\`${UNCHANGED}\``,
    },
};
/** The inputs that `action.yml` must give the default `unchanged`. */
const SWITCHES = (/* unused pure expression or super */ null && (['proxyHost', 'socksProxyHost', 'nonProxyHosts']));

;// CONCATENATED MODULE: ./src/hosts/set-proxy/settings.ts




function loginFor(host, { values }) {
    const { proxyUser, proxyPassword = '' } = values;
    return proxyUser ? { username: proxyUser, password: proxyPassword } : (0,url/* loginOf */.DQ)(host.url);
}
function proxyUrl(scheme, login, host, port) {
    const parts = login
        ? [login.username, login.password].filter((part, index) => part || index === 0)
        : [];
    const userinfo = parts.length > 0 ? `${parts.map(encodeURIComponent).join(':')}@` : '';
    // The port is always spelled out: without one, curl assumes 1080.
    return `${scheme}//${userinfo}${host.url.hostname}:${port}`;
}
function portFor(host, input, { values, given }, problems) {
    if (host.port && given.has(input) && host.port !== values[input]) {
        problems.add(input, 'differs from the port given with the host; keep one');
    }
    return host.port ?? (host.scheme === 'https:' && !given.has(input) ? 443 : values[input]);
}
function socksUrl(host, inputs, problems) {
    const { socksVersion, proxyHost } = inputs.values;
    const login = loginFor(host, inputs);
    if (host.scheme && socksVersion && !host.scheme.includes(socksVersion)) {
        problems.add('socksVersion', 'differs from the scheme of `socksProxyHost`; keep one');
    }
    const scheme = host.scheme ?? ((socksVersion ?? (login ? '5' : '4')) === '5' ? 'socks5h:' : 'socks4:');
    const isVersion4 = scheme.startsWith('socks4');
    if (isVersion4 && login?.password && typeof proxyHost !== 'object') {
        problems.add('proxyPassword', 'SOCKS4 has no passwords; set `socksVersion` to 5');
    }
    const usable = login && isVersion4 ? { ...login, password: '' } : login;
    return proxyUrl(scheme, usable, host, portFor(host, 'socksProxyPort', inputs, problems));
}
function checkOrphans({ values, given }, problems) {
    const [keepsWeb, keepsSocks] = [
        values.proxyHost === UNCHANGED,
        values.socksProxyHost === UNCHANGED,
    ];
    if (keepsWeb && given.has('proxyPort'))
        problems.warnings.add('`proxyPort` does nothing without `proxyHost`.');
    for (const name of ['socksProxyPort', 'socksVersion']) {
        if (keepsSocks && given.has(name))
            problems.warnings.add(`\`${name}\` does nothing without \`socksProxyHost\`.`);
    }
    if (keepsWeb && keepsSocks && given.has('proxyUser'))
        problems.add('proxyUser', 'needs `proxyHost` or `socksProxyHost`');
    if (given.has('proxyPassword') && !given.has('proxyUser'))
        problems.add('proxyPassword', 'needs `proxyUser`');
    if (/[\r\n]$/.test(values.proxyPassword ?? '')) {
        problems.warnings.add('`proxyPassword` ends with a line break, which is sent as part of it. Was the secret saved with one?');
    }
}
/** Reads the inputs of `set-proxy`, masks their secrets, and gives what is to change. */
async function readSettings(source, log) {
    const problems = new syntax_problems/* Problems */.Zw();
    const inputs = await (0,declare/* parseInputs */.T)(PROXY_INPUTS, source, problems);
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
        const value = proxyHost
            ? proxyUrl(proxyHost.scheme ?? 'http:', loginFor(proxyHost, inputs), proxyHost, portFor(proxyHost, 'proxyPort', inputs, problems))
            : '';
        settings.push({
            title: 'Web proxy',
            variables: ['http_proxy', 'https_proxy', 'ftp_proxy'],
            value,
        });
    }
    if (socksProxyHost !== UNCHANGED) {
        const value = socksProxyHost ? socksUrl(socksProxyHost, inputs, problems) : '';
        settings.push({ title: 'SOCKS proxy', variables: ['all_proxy'], value });
    }
    if (nonProxyHosts !== UNCHANGED)
        settings.push({ title: 'Reached directly', variables: ['no_proxy'], value: nonProxyHosts });
    problems.throwIfAny();
    for (const warning of problems.warnings)
        log.warning(warning);
    return settings;
}

;// CONCATENATED MODULE: ./src/hosts/set-proxy/main.ts





async function setProxy(log) {
    const settings = await readSettings((name) => (0,core/* getInput */.V4)(name, { trimWhitespace: false }), log);
    if (settings.length === 0)
        log.info('Nothing to change');
    for (const { title, variables, value } of settings) {
        for (const name of variables) {
            (0,core/* exportVariable */.dN)(name, value);
            (0,core/* exportVariable */.dN)(name.toUpperCase(), value);
        }
        log.info(`${title}: ${value.replace(/\/\/.*@/, '//***@') || 'none'} (${variables.join(', ')})`);
    }
    const { env } = process;
    const setsSocks = settings.some(({ variables, value }) => value && variables.includes('all_proxy'));
    if (setsSocks &&
        [env.http_proxy, env.https_proxy, env.HTTP_PROXY, env.HTTPS_PROXY].some(Boolean)) {
        log.info("A web proxy is set too, and comes first. To use SOCKS for everything, set `proxyHost` to ''.");
    }
}
const main_log = new log/* Log */.t(runner/* runnerReporter */.Ms);
setProxy(main_log).catch((error) => {
    main_log.error((0,errors/* asTaskError */.eJ)(error).sentence);
    process.exitCode = 1;
});


/***/ })

};
;