"use strict";
exports.id = 5723;
exports.ids = [5723];
exports.modules = {

/***/ 25723:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkParameters: () => (/* reexport */ checkParameters),
  sendOther: () => (/* binding */ sendOther)
});

// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/basic-ftp/dist/index.js
var dist = __webpack_require__(67382);
// EXTERNAL MODULE: ./node_modules/basic-ftp/dist/transfer.js
var transfer = __webpack_require__(55115);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/net/connection/body-reader.ts
var body_reader = __webpack_require__(53640);
// EXTERNAL MODULE: ./src/net/connection/connect.ts
var connect = __webpack_require__(23258);
// EXTERNAL MODULE: ./src/net/connection/explain.ts
var explain = __webpack_require__(20447);
// EXTERNAL MODULE: ./src/net/connection/watchdog.ts
var connection_watchdog = __webpack_require__(10501);
// EXTERNAL MODULE: ./src/net/http/send.ts
var send = __webpack_require__(16804);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/net/proxy.ts
var net_proxy = __webpack_require__(51987);
;// CONCATENATED MODULE: ./src/features/ftp/ftp.ts



// Every socket must come from our `connect`, so we open the data connection and need these parsers.












/** How long the EPSV port may stay silent, as it does behind a firewall that knows only PASV. */
const EPSV_PATIENCE_MS = 5000;
/** Resolves to undefined if the server does not know or refuses the command. */
function optional(command) {
    return command.catch((error) => {
        if (error instanceof dist.FTPError)
            return undefined;
        throw error;
    });
}
/** Opens the data connection to `peer`, by EPSV, or by PASV if that is unknown or its port is blocked. */
async function openDataConnection(ftp, peer, watchdog, context) {
    const { proxy } = watchdog;
    const dialPort = (port, watcher) => (0,connect/* dial */.zy)((0,connect/* routeTo */.Bv)({ url: peer }, proxy, context, port), watcher, context);
    const adopt = async (socket, reply) => {
        // The SOCKS library sets its socket flowing a moment later, which would lose early data.
        await (0,scope/* breathe */.q7)(context.signal);
        ftp.dataSocket = socket.pause();
        return reply;
    };
    // The host in a PASV reply is ignored: a server must not steer us to another machine.
    const usePasv = async (reply) => adopt(await dialPort((0,transfer.parsePasvResponse)(reply.message).port, watchdog), reply);
    const extended = await optional(ftp.request('EPSV'));
    if (!extended)
        return usePasv(await ftp.request('PASV'));
    // This try may fail without ending the exchange, whose own watchdog minds the silence.
    const trial = new connection_watchdog/* Watchdog */.I(peer, proxy, context);
    trial.holding = true;
    watchdog.onEnd(() => {
        trial.end();
    });
    const dialing = (async () => dialPort((0,transfer.parseEpsvResponse)(extended.message), trial))();
    const patience = Math.min(EPSV_PATIENCE_MS, (context.network.settings.idleTimeout || Infinity) / 2);
    const socket = await Promise.race([
        dialing.catch(() => undefined),
        (0,promises_.setTimeout)(patience, undefined, { ref: false }),
    ]);
    if (socket)
        return adopt(socket, extended);
    const passive = await optional(ftp.request('PASV'));
    if (!passive)
        return adopt(await dialing, extended);
    trial.end();
    return usePasv(passive);
}
const LOGIN_HINT = 'Check `username` and `password`.';
const PATH_HINT = 'Check the path; it starts in the login folder, and %2F starts it at the root.';
function explainFtp(error, url, log) {
    if (error instanceof errors/* TaskError */.Ik)
        return error;
    const reply = log.quote((0,errors/* messageOf */.bD)(error));
    if (!(error instanceof dist.FTPError))
        return (0,explain/* explain */.WE)(new Error(reply), url);
    if (error.code === 530 || error.code === 332) {
        return new errors/* TaskError */.Ik('auth', `The FTP server refused the login: ${reply}`, {
            hint: LOGIN_HINT,
        });
    }
    if (error.code === 550) {
        return new errors/* TaskError */.Ik('not-found', `The FTP server cannot give ${(0,credential_signs/* showUrl */.jr)(url)}: ${reply}`, {
            hint: PATH_HINT,
        });
    }
    return new errors/* TaskError */.Ik('network', `The FTP server answered: ${reply}`, {
        hint: error.code < 500
            ? 'It calls this temporary; `retries` tries again.'
            : 'It must allow binary downloads in passive mode.',
        transient: error.code < 500,
    });
}
async function getThroughGateway(request, context, proxy) {
    // Without the type code of RFC 1738, Squid fetches a .txt file as text and rewrites its line ends.
    const url = new URL(request.url);
    url.pathname = url.pathname.replace(/(;type=i)?$/i, ';type=i');
    const response = await (0,send/* sendHop */.uN)({ ...request, url }, context);
    const { status = 0 } = response;
    if (status === 200)
        return { ...response, request, status: undefined, statusText: 'Transferred' };
    response.discard();
    const message = `The proxy ${(0,net_proxy/* showProxy */.CK)(proxy)} answered ${status} for ${(0,credential_signs/* showUrl */.jr)(request.url)}`;
    if (status === 404)
        throw new errors/* TaskError */.Ik('not-found', message, { hint: PATH_HINT });
    if (status === 401)
        throw new errors/* TaskError */.Ik('auth', message, { hint: LOGIN_HINT });
    throw new errors/* TaskError */.Ik('proxy', message, {
        hint: 'Check the login, that the FTP server is up, and that the proxy allows FTP.',
        transient: status >= 500,
    });
}
/** Logs in, and sets the client up to make its data connection the way that it made this one. */
async function logIn({ url, auth }, watchdog, context) {
    const client = new dist.Client(0);
    const { ftp } = client;
    const { proxy } = watchdog;
    watchdog.onEnd(() => {
        client.close();
    });
    ftp.log = (line) => {
        watchdog.touch();
        context.log.detail(context.log.quote(line.trim().replace(/^> USER .*/, '> USER ***')));
    };
    ftp.socket = await (0,connect/* dial */.zy)((0,connect/* routeTo */.Bv)({ url }, proxy, context), watchdog, context);
    watchdog.touch('waiting for the response');
    await ftp.handle(undefined, (greeting, settings) => {
        if (greeting instanceof Error)
            settings.reject(greeting);
        else if (greeting.code >= 200)
            settings.resolve(greeting);
    });
    const login = auth && 'login' in auth ? auth.login : undefined;
    await client.login(login?.username ?? 'anonymous', login?.password ?? 'anonymous@');
    await client.send('TYPE I');
    await optional(client.send('OPTS UTF8 ON'));
    // A name may have several addresses, of which only this one waits for the data connection.
    const peer = new URL(url);
    const address = proxy ? undefined : ftp.socket.remoteAddress;
    if (address)
        peer.hostname = address.includes(':') ? `[${address}]` : address;
    client.prepareTransfer = () => openDataConnection(ftp, peer, watchdog, context);
    return client;
}
async function getFtp(request, context) {
    const { url } = request;
    const proxy = context.network.proxies.for(request);
    if (proxy && (0,net_proxy/* readsRequests */.mG)(proxy))
        return getThroughGateway(request, context, proxy);
    const watchdog = new connection_watchdog/* Watchdog */.I(url, proxy, context);
    const path = (0,decode/* decodePercent */.gr)(url.pathname.slice(1).replace(/;type=i$/i, ''));
    const guarded = (work) => watchdog.guard(work).catch((error) => {
        watchdog.end();
        throw explainFtp(error, url, context.log);
    });
    const client = await guarded(logIn(request, watchdog, context));
    const length = await guarded(optional(client.size(path)));
    const data = new external_node_stream_.PassThrough();
    const reader = new body_reader/* BodyReader */.W(data, watchdog);
    data.on('error', () => undefined);
    const transfer = async () => {
        watchdog.touch('reading the body');
        try {
            await client.downloadTo(data, path);
        }
        catch (error) {
            const brokeOff = reader.received > 0 || (error instanceof dist.FTPError && error.code === 426);
            watchdog.fail(brokeOff ? (0,explain/* truncated */.ps)(reader.received, length) : explainFtp(error, url, context.log));
        }
    };
    return {
        ...(0,message/* bareHead */.ZD)(request, 'Transferred', length),
        read: async (consume) => {
            const transferred = transfer();
            await reader.read(consume);
            if (!watchdog.ended)
                await watchdog.guard(transferred);
            if (length !== undefined && reader.received !== length)
                watchdog.fail((0,explain/* truncated */.ps)(reader.received, length));
            await watchdog.finish();
        },
        discard: reader.discard,
    };
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
;// CONCATENATED MODULE: ./src/features/probes/conversation.ts



const READY = { is: 'ready' };
const WANTS_LOGIN = { is: 'ready', note: 'wants a login' };
const FOREIGN = { is: 'foreign' };
/** No reply that a probe waits for comes near this. */
const LONGEST_REPLY = 16_384;
const HUNG_UP = { is: 'busy', reason: 'it closed the connection without an answer' };
/** Questions and replies, in turn, on one connection. */
class Conversation {
    #watchdog;
    #socket;
    /** What has come since the last question. */
    #heard = Buffer.alloc(0);
    #wake = () => undefined;
    constructor(socket, watchdog) {
        this.#watchdog = watchdog;
        this.#socket = this.#listenTo(socket);
    }
    say(bytes) {
        this.#socket.write(bytes);
    }
    async hear(parse) {
        for (;;) {
            const reply = parse(this.#heard);
            if (reply !== undefined)
                return reply;
            if (this.#heard.length > LONGEST_REPLY)
                return FOREIGN;
            if (this.#socket.destroyed || this.#socket.readableEnded)
                return HUNG_UP;
            await this.#watchdog.guard(new Promise((resolve) => (this.#wake = resolve)));
        }
    }
    ask(question, parse) {
        this.#heard = Buffer.alloc(0);
        this.say(question);
        return this.hear(parse);
    }
    /** Goes on over TLS. */
    async encrypt(url, options) {
        const socket = this.#socket.off('data', this.#onData);
        const secure = this.#listenTo((0,connect/* encrypt */.w)(socket, url, options));
        this.#watchdog.onEnd(() => secure.destroy());
        this.#socket = secure;
        await this.#watchdog.guard((0,external_node_events_.once)(secure, 'secureConnect')).catch((error) => {
            throw (0,explain/* explain */.WE)(error, url);
        });
    }
    #listenTo(socket) {
        const wake = () => {
            this.#wake();
        };
        return socket.on('data', this.#onData).on('error', wake).on('end', wake).on('close', wake);
    }
    #onData = (chunk) => {
        if (this.#heard.length <= LONGEST_REPLY)
            this.#heard = Buffer.concat([this.#heard, chunk]);
        this.#wake();
    };
}

;// CONCATENATED MODULE: ./src/features/probes/mysql.ts

/** Not the URL's user, whose account failed logins could lock. */
const USER = 'http-tasks';
/** LONG_PASSWORD, PROTOCOL_41, SECURE_CONNECTION and PLUGIN_AUTH. */
const CAPABILITIES = 0x1 | 0x200 | 0x8000 | 0x8_0000;
const UTF8 = 33;
const [OK, QUIT, MORE_DATA, GREETING, SWITCH_METHOD, ERROR] = [0, 1, 1, 10, 0xfe, 0xff];
const MOST_ROUNDS = 4;
/** This host is blocked, or has no account. */
const BARRED = [1129, 1130];
/** Too many connections, out of memory, a cluster's node not ready, shutting down, no thread, offline. */
const BUSY = [1040, 1041, 1047, 1053, 1135, 1203, 3032];
/** Gives the first packet to `read`, once it is whole. */
function parsePacket(bytes, read) {
    if (bytes.length < 4)
        return undefined;
    const length = bytes.readUIntLE(0, 3);
    if (length > LONGEST_REPLY)
        return FOREIGN;
    if (bytes.length < 4 + length)
        return undefined;
    return read(bytes.subarray(4, 4 + length), bytes.readUInt8(3));
}
function errorIn(payload) {
    if (payload[0] !== ERROR || payload.length < 3)
        return undefined;
    const code = payload.readUInt16LE(1);
    return { code, reason: `${payload.toString('utf8', 3).replace(/^#\w{5}/, '')} (${code})` };
}
function parseGreeting(bytes) {
    return parsePacket(bytes, (payload, sequence) => {
        const error = errorIn(payload);
        if (error)
            return { is: BARRED.includes(error.code) ? 'barred' : 'busy', reason: error.reason };
        const greets = sequence === 0 && payload[0] === GREETING && payload.includes(0);
        return greets ? { is: 'prompt', sequence: 1 } : FOREIGN;
    });
}
function parseLoginReply(bytes) {
    return parsePacket(bytes, (payload, sequence) => {
        const error = errorIn(payload);
        if (error)
            return BUSY.includes(error.code) ? { is: 'busy', reason: error.reason } : WANTS_LOGIN;
        if (payload[0] === OK)
            return READY;
        const asksOn = payload[0] === SWITCH_METHOD || payload[0] === MORE_DATA;
        return asksOn ? { is: 'prompt', sequence: (sequence + 1) % 256 } : FOREIGN;
    });
}
function packetOf(sequence, payload) {
    const head = Buffer.from([0, 0, 0, sequence]);
    head.writeUIntLE(payload.length, 0, 3);
    return Buffer.concat([head, payload]);
}
function emptyLogin() {
    const fixed = Buffer.alloc(32);
    fixed.writeUInt32LE(CAPABILITIES, 0);
    fixed.writeUInt32LE(LONGEST_REPLY, 4);
    fixed.writeUInt8(UTF8, 8);
    return Buffer.concat([fixed, Buffer.from(`${USER}\0\0mysql_native_password\0`)]);
}
/**
 * The greeting would nearly do. But the server blocks a host that breaks off `max_connect_errors`
 * handshakes, and does not count a refused login. So each prompt is answered, with no password.
 */
async function askMysql(conversation) {
    let reply = await conversation.hear(parseGreeting);
    for (let round = 0; reply.is === 'prompt'; round++) {
        if (round === MOST_ROUNDS)
            return WANTS_LOGIN;
        const answer = round === 0 ? emptyLogin() : Buffer.alloc(0);
        reply = await conversation.ask(packetOf(reply.sequence, answer), parseLoginReply);
    }
    if (reply === READY)
        conversation.say(packetOf(0, Buffer.from([QUIT])));
    return reply;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/inputs/pem.ts
var pem = __webpack_require__(89695);
// EXTERNAL MODULE: ./src/net/trust.ts
var trust = __webpack_require__(47837);
;// CONCATENATED MODULE: ./src/features/probes/postgres.ts








/** The last is node-postgres's word for `require`. */
const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'];
const VERSIONS = ['TLSv1.2', 'TLSv1.3'];
/** As libpq reads a parameter: the last one wins, and a plus is no space. */
function parameterOf(url, name) {
    return (0,decode/* decodePercent */.gr)((0,text_url/* queryOf */.E2)(url).findLast(([key]) => key === name)?.[1] ?? '');
}
function badParameter(name, problem) {
    return new errors/* TaskError */.Ik('input', `The URL's ${name} cannot be used: ${problem}`, {
        hint: 'Correct it, or take it out of the URL.',
    });
}
function modeOf(url) {
    const isRequired = parameterOf(url, 'ssl') === 'true' || parameterOf(url, 'requiressl') === '1';
    const usual = isRequired ? 'require' : 'prefer';
    const implied = parameterOf(url, 'sslrootcert') === 'system' ? 'verify-full' : usual;
    const mode = parameterOf(url, 'sslmode').toLowerCase().replace('_', '-') || implied;
    if (MODES.includes(mode))
        return mode;
    throw badParameter('sslmode', `expected one of ${MODES.slice(0, -1).join(', ')}`);
}
/** libpq passes over a file that does not exist. */
function readParameter(url, name, parse) {
    const path = parameterOf(url, name);
    try {
        if (!path || !(0,external_node_fs_.existsSync)((0,scalars/* parsePath */.Rr)(path)))
            return undefined;
        const text = (0,decode/* decodeSavedText */.t)((0,decode/* readSmallFile */.EW)((0,scalars/* parsePath */.Rr)(path)));
        if (!text?.includes('-----'))
            throw new Error('the file is not PEM; convert it with openssl');
        return parse(text);
    }
    catch (error) {
        throw badParameter(name, (0,errors/* messageOf */.bD)(error));
    }
}
function identityIn(url) {
    const clientKey = readParameter(url, 'sslkey', pem/* parsePrivateKey */.QW);
    const clientCert = clientKey && readParameter(url, 'sslcert', pem/* parseCertificates */.WW);
    if (!clientCert)
        return undefined;
    return { clientCert, clientKey, clientKeyPassword: parameterOf(url, 'sslpassword') };
}
function versionIn(url, name) {
    return VERSIONS.find((version) => version.toLowerCase() === parameterOf(url, name).toLowerCase());
}
/** What the URL's parameters mean to psql, together with the step's own certificates. */
function tlsFor(mode, { url, offersCertificate }, { network: { settings, env } }) {
    const rootFile = parameterOf(url, 'sslrootcert');
    const namesRoots = rootFile !== '' && rootFile !== 'system';
    const mayVerify = /^(verify|require)/.test(mode);
    const roots = namesRoots && mayVerify ? readParameter(url, 'sslrootcert', pem/* parseCertificates */.WW) : undefined;
    const verifies = mode.startsWith('verify') || roots !== undefined;
    if (verifies && namesRoots && !roots && !settings.caCert && !settings.insecure)
        throw badParameter('sslrootcert', 'there is no such file');
    if (verifies && parameterOf(url, 'sslcrldir'))
        throw badParameter('sslcrldir', 'is not supported; name one file with sslcrl, or leave it out');
    const identity = settings.clientCert ? undefined : identityIn(url);
    const options = (0,trust/* tlsOptions */.YF)({ ...settings, ...identity }, env, { identifies: offersCertificate, includesMachine: verifies && !roots }, {
        ...(roots && { ca: roots + (settings.caCert ?? '') }),
        crl: readParameter(url, 'sslcrl', (text) => text.match(/-----BEGIN[^]+?-----END.+/g) ?? text),
        minVersion: versionIn(url, 'ssl_min_protocol_version'),
        maxVersion: versionIn(url, 'ssl_max_protocol_version'),
    });
    return {
        ...options,
        ...(parameterOf(url, 'sslsni') === '0' && { servername: '' }),
        ...(!verifies && { rejectUnauthorized: false }),
        ...(mode !== 'verify-full' && { checkServerIdentity: () => undefined }),
    };
}
/** Throws what a connection would, if a parameter of the URL is wrong. */
function checkParameters(url, context) {
    const mode = modeOf(url);
    if (mode !== 'disable')
        tlsFor(mode, { url, offersCertificate: true }, context);
}
const TLS_REQUEST = Buffer.from([0, 0, 0, 8, 4, 210, 22, 47]);
const TERMINATE = Buffer.from('X\0\0\0\x04');
const PROTOCOL_3 = 0x3_0000;
/** PgBouncer gives every error this code, even when it is full or its server is down, so its words decide. */
const POOLER_ERROR = '08P01';
const POOLER_LACKS_DATABASE = /^(no such database|database ".*" does not exist)/;
const POOLER_WANTS_LOGIN = /^(no such user|(\S+ )?auth(entication)? failed|login rejected|not allowed|(SSL|TLS .*) required|role ".*" does not exist)/i;
function parseTlsReply(bytes) {
    const text = bytes.toString('latin1');
    if (!text)
        return undefined;
    if (text === 'S' || text === 'N')
        return { is: text === 'S' ? 'tls' : 'plain' };
    // A server that cannot start a process for the connection says so at once.
    const isError = text.startsWith('E\0') || text.startsWith('Ecould not');
    return isError ? { is: 'busy', reason: 'it turned the connection away' } : FOREIGN;
}
/** The server looks at a login only once it takes connections, so a complaint about one means ready. */
function judgeError(body) {
    const fields = body.toString().split('\0');
    const field = (tag) => fields.find((text) => text.startsWith(tag))?.slice(1);
    const code = field('C');
    if (!code)
        return FOREIGN;
    const message = field('M') ?? 'error';
    const poolerSays = (words) => code === POOLER_ERROR && words.test(message);
    if (code === '3D000' || poolerSays(POOLER_LACKS_DATABASE))
        return { is: 'ready', note: 'has no such database' };
    if (code.startsWith('28') || code === '42501' || poolerSays(POOLER_WANTS_LOGIN))
        return WANTS_LOGIN;
    return { is: 'busy', reason: `${message} (${code})` };
}
function parseStartupReply(bytes) {
    for (let rest = bytes; rest.length > 0;) {
        const type = rest.toString('latin1', 0, 1);
        if (!'REZSKNv'.includes(type))
            return FOREIGN;
        if (rest.length < 5)
            break;
        const end = 1 + rest.readUInt32BE(1);
        if (end < 5 || end > LONGEST_REPLY)
            return FOREIGN;
        if (rest.length < end)
            break;
        const body = rest.subarray(5, end);
        if (type === 'E')
            return judgeError(body);
        if (type === 'Z')
            return READY;
        // After "authentication OK", which is all zeros, it may yet find that it is full.
        if (type === 'R' && body.some(Boolean))
            return WANTS_LOGIN;
        rest = rest.subarray(end);
    }
    return undefined;
}
function startupMessage({ url, auth }) {
    const named = auth && 'login' in auth ? auth.login.username : '';
    const user = parameterOf(url, 'user') || named;
    const parameters = {
        user: user || 'postgres',
        database: parameterOf(url, 'dbname') || (0,decode/* decodePercent */.gr)(url.pathname.slice(1)) || 'postgres',
        application_name: 'http-tasks',
    };
    const body = Buffer.from(`${Object.entries(parameters).flat().join('\0')}\0\0`);
    const head = Buffer.alloc(8);
    head.writeUInt32BE(head.length + body.length, 0);
    head.writeUInt32BE(PROTOCOL_3, 4);
    return Buffer.concat([head, body]);
}
async function askPostgres(conversation, request, context) {
    const { url } = request;
    const mode = modeOf(url);
    if (mode !== 'disable') {
        const offer = await conversation.ask(TLS_REQUEST, parseTlsReply);
        if (offer.is === 'foreign' || offer.is === 'busy')
            return offer;
        if (offer.is === 'tls')
            await conversation.encrypt(url, tlsFor(mode, request, context));
        else if (/require|verify/.test(mode)) {
            throw new errors/* TaskError */.Ik('tls', `PostgreSQL at ${(0,text_url/* addressOf */.ci)(url)} offers no TLS`, {
                hint: 'Turn on its "ssl" setting, or take sslmode out of the URL.',
            });
        }
    }
    const readiness = await conversation.ask(startupMessage(request), parseStartupReply);
    if (readiness === READY)
        conversation.say(TERMINATE);
    return readiness;
}

// EXTERNAL MODULE: ./src/features/probes/probe.ts
var probe = __webpack_require__(77069);
;// CONCATENATED MODULE: ./src/features/probes/database.ts







const PING = Buffer.from('*1\r\n$4\r\nPING\r\n');
function parsePong(bytes) {
    const text = bytes.toString();
    if (/^[^+-]/.test(text))
        return FOREIGN;
    if (!text.includes('\r\n'))
        return undefined;
    const line = text.slice(0, text.indexOf('\r\n'));
    if (line === '+PONG')
        return READY;
    if (/^-(NOAUTH|NOPERM)\b/.test(line))
        return WANTS_LOGIN;
    if (!/^-[A-Z]+\b/.test(line))
        return FOREIGN;
    return { is: line.startsWith('-DENIED') ? 'barred' : 'busy', reason: line.slice(1) };
}
function askRedis(conversation) {
    return conversation.ask(PING, parsePong);
}
function databaseAt({ protocol }) {
    if (protocol.startsWith('redis'))
        return ['Redis', askRedis];
    return protocol.startsWith('postgres') ? ['PostgreSQL', askPostgres] : ['MySQL', askMysql];
}
function failure(readiness, name, address, context) {
    if (!('reason' in readiness)) {
        return new errors/* TaskError */.Ik('network', `${address} answers, but not as ${name} does`, {
            hint: 'Check the scheme and the port.',
            transient: false,
            label: 'garbled',
        });
    }
    const reason = context.log.quote(readiness.reason).replace(/\.$/, '');
    if (readiness.is === 'barred') {
        return new errors/* TaskError */.Ik('auth', `${name} at ${address} turns this machine away: ${reason}`, {
            hint: 'Have the server allow connections from this machine.',
        });
    }
    return new errors/* TaskError */.Ik('connect', `${name} at ${address} is not ready: ${reason}`, {
        hint: "Check the port and the server's log; `waitFor` waits for it.",
        label: 'not ready',
    });
}
/** Succeeds when the server says, in its own protocol, that it is ready. */
function probeDatabase(request, context) {
    const [name, ask] = databaseAt(request.url);
    return (0,probe/* probe */.d)(request, context, async (socket, watchdog) => {
        watchdog.touch(`waiting for an answer from ${name}`);
        // With TLS 1.3, a server turns down a client's certificate only after the handshake.
        socket.on('error', (error) => {
            const explained = (0,explain/* explain */.WE)(error, request.url);
            if (explained.code === 'tls')
                watchdog.fail(explained);
        });
        const readiness = await ask(new Conversation(socket, watchdog), request, context);
        if (readiness.is !== 'ready')
            throw failure(readiness, name, (0,text_url/* addressOf */.ci)(request.url), context);
        return { statusText: readiness.note ? `Ready (it ${readiness.note})` : 'Ready' };
    });
}

// EXTERNAL MODULE: external "node:http2"
var external_node_http2_ = __webpack_require__(32467);
var external_node_http2_default = /*#__PURE__*/__webpack_require__.n(external_node_http2_);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/version.ts + 1 modules
var version = __webpack_require__(30852);
// EXTERNAL MODULE: ./src/net/auth.ts
var auth = __webpack_require__(38709);
// EXTERNAL MODULE: ./src/net/connection/tunnel.ts
var tunnel = __webpack_require__(25512);
// EXTERNAL MODULE: ./src/net/http/exchange.ts + 2 modules
var exchange = __webpack_require__(37166);
;// CONCATENATED MODULE: ./src/features/probes/grpc.ts












// The two messages of grpc.health.v1.Health/Check, each in gRPC's frame.
const FRAME_HEAD = 5;
const [VARINT, FIXED_64, DELIMITED, FIXED_32] = [0, 1, 2, 5];
/** Each message has this one field: the service in the request, and the status in the reply. */
const FIELD = 1;
const STATUSES = ['UNKNOWN', 'SERVING', 'NOT_SERVING', 'SERVICE_UNKNOWN'];
function varintOf(value) {
    return value < 128 ? [value] : [(value % 128) + 128, ...varintOf(Math.floor(value / 128))];
}
function healthRequest(service) {
    const name = Buffer.from(service);
    const field = name.length > 0 ? [FIELD * 8 + DELIMITED, ...varintOf(name.length)] : [];
    const frame = Buffer.concat([Buffer.alloc(FRAME_HEAD), Buffer.from(field), name]);
    frame.writeUInt32BE(frame.length - FRAME_HEAD, 1);
    return frame;
}
/** The status by its name, if the body is exactly one uncompressed message. Unknown fields are passed over. */
function parseHealthReply(body) {
    const length = body.length - FRAME_HEAD;
    if (length < 0 || body[0] !== 0 || body.readUInt32BE(1) !== length)
        return undefined;
    let at = FRAME_HEAD;
    /** NaN, which no later test passes, for a number that is too wide for its place. */
    const varint = (bits) => {
        for (let value = 0, shift = 0; shift < bits; shift += 7) {
            const byte = body[at++] ?? 0;
            value += (byte % 128) * 2 ** shift;
            if (byte < 128)
                return bits === 64 || value < 2 ** bits ? value : NaN;
        }
        return NaN;
    };
    let status = 0;
    while (at < body.length) {
        const tag = varint(32);
        const type = tag % 8;
        if (type === VARINT) {
            const value = varint(tag === FIELD * 8 ? 32 : 64);
            if (Number.isNaN(value))
                return undefined;
            if (tag === FIELD * 8)
                status = value;
        }
        else if (type === DELIMITED) {
            const size = varint(32);
            at += size;
        }
        else if (type === FIXED_64 || type === FIXED_32)
            at += type === FIXED_64 ? 8 : 4;
        else
            return undefined;
    }
    return at === body.length ? (STATUSES[status] ?? `status ${status}`) : undefined;
}
const SETTINGS_FRAME = 4;
function notGrpc(url, cause, hint = 'Check the scheme and the port.') {
    return new errors/* TaskError */.Ik('network', `${(0,text_url/* addressOf */.ci)(url)} answers, but not as gRPC does: ${cause}`, {
        hint,
        transient: false,
        label: 'garbled',
    });
}
/** An HTTP/2 server opens with its settings, whose type is the fourth byte. */
function wrongOpening(url, opening) {
    if (opening.length < 4 || opening[3] === SETTINGS_FRAME)
        return undefined;
    const text = opening.toString('latin1');
    if (text === 'HTTP')
        return notGrpc(url, 'it speaks HTTP/1.1', 'Check the port, or use http://.');
    if (text.startsWith('\x15\x03'))
        return notGrpc(url, 'it speaks TLS', 'Use grpcs://.');
    return notGrpc(url, 'it does not speak HTTP/2');
}
/** Counts all that comes, since frames that carry no answer would keep a call alive for ever. */
function watchBytes(socket, url, watchdog) {
    let opening = Buffer.alloc(0);
    let received = 0;
    socket.on('data', (packet) => {
        received += packet.length;
        opening = Buffer.concat([opening, packet.subarray(0, 4 - opening.length)]);
        const wrong = wrongOpening(url, opening);
        if (wrong)
            watchdog.fail(wrong);
        if (received <= limits/* LIMITS */.b1.headerBytes)
            return;
        watchdog.fail(new errors/* TaskError */.Ik('too-large', `The gRPC answer from ${(0,text_url/* addressOf */.ci)(url)} is over 256 KiB`, {
            hint: 'A health check has a few bytes; check the port.',
        }));
    });
}
/** Makes one unary call on an open connection. */
async function call(socket, watchdog, { url, headers, message }) {
    const fail = (error) => {
        const explained = (0,explain/* explain */.WE)(error, url);
        const mayWantTls = explained.label === 'reset' && url.protocol === 'grpc:';
        const hint = 'The server may be starting, or expect grpcs://; `waitFor` waits for it.';
        watchdog.fail(mayWantTls ? explained.with({ hint }) : explained);
    };
    watchBytes(socket.on('error', fail), url, watchdog);
    // Given the socket itself, the session would read it where no listener sees the bytes.
    const session = external_node_http2_default().connect(`${url.protocol === 'grpcs:' ? 'https' : 'http'}://localhost`, {
        createConnection: () => new tunnel/* Relay */.Wj(socket),
        settings: { enablePush: false },
    });
    session.on('error', fail);
    const hungUp = () => {
        fail(new Error('it closed without an answer'));
    };
    session.once('close', hungUp);
    watchdog.onEnd(() => {
        session.destroy();
    });
    // A further write to a server that has hung up would fail before its own words were read.
    await watchdog.guard(new Promise((resolve) => session.once('remoteSettings', resolve)));
    session.off('close', hungUp);
    const reply = new Promise((resolve) => {
        const stream = session.request(headers).on('error', fail);
        const chunks = [];
        let head;
        let trailers;
        stream.on('response', (fields, flags) => {
            head = fields;
            if (flags & (external_node_http2_default()).constants.NGHTTP2_FLAG_END_STREAM)
                trailers = fields;
        });
        stream.on('trailers', (fields) => (trailers = fields));
        stream.on('data', (chunk) => chunks.push(chunk));
        const end = () => {
            if (head)
                resolve({ headers: head, trailers: trailers ?? {}, body: Buffer.concat(chunks) });
            else
                hungUp();
        };
        stream.on('end', end).on('close', end).end(message);
    });
    return watchdog.guard(reply);
}
/** gRPC's status codes, in the order of their numbers. */
const CODES = `OK CANCELLED UNKNOWN INVALID_ARGUMENT DEADLINE_EXCEEDED NOT_FOUND ALREADY_EXISTS
  PERMISSION_DENIED RESOURCE_EXHAUSTED FAILED_PRECONDITION ABORTED OUT_OF_RANGE UNIMPLEMENTED
  INTERNAL UNAVAILABLE DATA_LOSS UNAUTHENTICATED`.split(/\s+/);
/** What a gateway means when it answers in the server's place, without a `grpc-status`. */
const CODES_BY_STATUS = {
    400: 'INTERNAL',
    401: 'UNAUTHENTICATED',
    403: 'PERMISSION_DENIED',
    404: 'UNIMPLEMENTED',
    429: 'UNAVAILABLE',
    502: 'UNAVAILABLE',
    503: 'UNAVAILABLE',
    504: 'UNAVAILABLE',
};
/** These are about the connection or the body, which are ours. A step's HTTP URLs may share its `headers`. */
const NOT_METADATA = /^(host|connection|keep-alive|upgrade|te|transfer-encoding|http2-settings|(proxy|content)-.*|grpc-(accept-)?encoding)$/i;
const serviceOf = (url) => (0,decode/* decodePercent */.gr)(url.pathname.replace(/^\/|\/$/g, ''));
function headersOf({ url, headers }) {
    const metadata = headers.filter(([name]) => !NOT_METADATA.test(name));
    const fields = (0,exchange/* outgoingHeaders */.j0)((0,message/* withDefaults */.rO)(metadata, [['user-agent', `http-tasks/${version/* VERSION */.x}`]]));
    return {
        ...fields,
        ':method': 'POST',
        ':path': '/grpc.health.v1.Health/Check',
        ':authority': headers.find(([name]) => /^host$/i.test(name))?.[1] ?? url.host,
        'content-type': 'application/grpc',
        te: 'trailers',
    };
}
/** Gives the health status, or else the code of the call that failed, with the server's words. */
function readReply({ headers, trailers, body }, url) {
    const status = Number(headers[':status']);
    const isGrpc = /^application\/grpc($|[+;])/i.test(headers['content-type'] ?? '');
    const number = String(trailers['grpc-status'] ?? headers['grpc-status']);
    // It counts under any HTTP status and type. nginx sends its own errors as a 204.
    if (/^[1-9]\d{0,8}$/.test(number)) {
        const detail = (0,decode/* decodePercent */.gr)(String(trailers['grpc-message'] ?? headers['grpc-message'] ?? ''));
        return [CODES[Number(number)] ?? `code ${number}`, detail];
    }
    if (status !== 200 || !isGrpc) {
        const code = CODES_BY_STATUS[status];
        if (code)
            return [code, `HTTP ${status}`];
        throw notGrpc(url, `it sent an ordinary HTTP ${status}`);
    }
    if (trailers['grpc-status'] !== '0')
        throw (0,explain/* explain */.WE)(new Error('the answer has no grpc-status'), url);
    const health = parseHealthReply(body);
    if (!health)
        throw notGrpc(url, 'its message is no health status');
    return [health];
}
function grpc_failure(word, said, url) {
    const server = `The gRPC server at ${(0,text_url/* addressOf */.ci)(url)}`;
    switch (word) {
        case 'NOT_FOUND':
        case 'SERVICE_UNKNOWN':
            return new errors/* TaskError */.Ik('not-found', `${server} does not know this service: ${said}`, {
                hint: 'End the URL with the name that the server registers, such as /shop.v1.Orders, or with none for the whole server.',
                label: word,
            });
        case 'UNIMPLEMENTED':
            return new errors/* TaskError */.Ik('not-found', `${server} has no health service: ${said}`, {
                hint: 'Register grpc.health.v1.Health in it, or wait for its port with tcp://.',
                label: word,
            });
        case 'UNAUTHENTICATED':
        case 'PERMISSION_DENIED':
            return new errors/* TaskError */.Ik('auth', `${server} refused the health check: ${said}`, {
                hint: 'Check `token` and `headers`.',
                label: word,
            });
        default:
            return new errors/* TaskError */.Ik('connect', `${server} is not ready: ${said}`, {
                hint: "Check the server's log; `waitFor` waits for it.",
                label: 'not ready',
            });
    }
}
/** Succeeds when the standard health check says SERVING. */
function probeGrpc(first, context) {
    const { url } = first;
    const check = (request) => (0,probe/* probe */.d)(request, context, async (socket, watchdog) => {
        watchdog.touch('waiting for the gRPC health status');
        const message = healthRequest(serviceOf(url));
        const reply = await call(socket, watchdog, { url, headers: headersOf(request), message });
        const [word, detail] = readReply(reply, url);
        if (word === 'SERVING')
            return { statusText: word };
        throw grpc_failure(word, detail ? `${word} (${context.log.quote(detail)})` : word, url);
    });
    return (0,auth/* sendWithAuth */.hQ)(first, check, context);
}

;// CONCATENATED MODULE: ./src/features/probes/protocols.ts
// The protocols that few steps speak, which load together on first use.





function sendOther(request, context) {
    if (request.url.protocol === 'ftp:')
        return getFtp(request, context);
    return ((0,text_url/* isGrpc */.rv)(request.url) ? probeGrpc : probeDatabase)(request, context);
}


/***/ })

};
;