/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 770:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/* unused reexport */ __nccwpck_require__(218);


/***/ }),

/***/ 218:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";
var __webpack_unused_export__;


var net = __nccwpck_require__(278);
var tls = __nccwpck_require__(756);
var http = __nccwpck_require__(611);
var https = __nccwpck_require__(692);
var events = __nccwpck_require__(434);
var assert = __nccwpck_require__(613);
var util = __nccwpck_require__(23);


__webpack_unused_export__ = httpOverHttp;
__webpack_unused_export__ = httpsOverHttp;
__webpack_unused_export__ = httpOverHttps;
__webpack_unused_export__ = httpsOverHttps;


function httpOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  return agent;
}

function httpsOverHttp(options) {
  var agent = new TunnelingAgent(options);
  agent.request = http.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}

function httpOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  return agent;
}

function httpsOverHttps(options) {
  var agent = new TunnelingAgent(options);
  agent.request = https.request;
  agent.createSocket = createSecureSocket;
  agent.defaultPort = 443;
  return agent;
}


function TunnelingAgent(options) {
  var self = this;
  self.options = options || {};
  self.proxyOptions = self.options.proxy || {};
  self.maxSockets = self.options.maxSockets || http.Agent.defaultMaxSockets;
  self.requests = [];
  self.sockets = [];

  self.on('free', function onFree(socket, host, port, localAddress) {
    var options = toOptions(host, port, localAddress);
    for (var i = 0, len = self.requests.length; i < len; ++i) {
      var pending = self.requests[i];
      if (pending.host === options.host && pending.port === options.port) {
        // Detect the request to connect same origin server,
        // reuse the connection.
        self.requests.splice(i, 1);
        pending.request.onSocket(socket);
        return;
      }
    }
    socket.destroy();
    self.removeSocket(socket);
  });
}
util.inherits(TunnelingAgent, events.EventEmitter);

TunnelingAgent.prototype.addRequest = function addRequest(req, host, port, localAddress) {
  var self = this;
  var options = mergeOptions({request: req}, self.options, toOptions(host, port, localAddress));

  if (self.sockets.length >= this.maxSockets) {
    // We are over limit so we'll add it to the queue.
    self.requests.push(options);
    return;
  }

  // If we are under maxSockets create a new one.
  self.createSocket(options, function(socket) {
    socket.on('free', onFree);
    socket.on('close', onCloseOrRemove);
    socket.on('agentRemove', onCloseOrRemove);
    req.onSocket(socket);

    function onFree() {
      self.emit('free', socket, options);
    }

    function onCloseOrRemove(err) {
      self.removeSocket(socket);
      socket.removeListener('free', onFree);
      socket.removeListener('close', onCloseOrRemove);
      socket.removeListener('agentRemove', onCloseOrRemove);
    }
  });
};

TunnelingAgent.prototype.createSocket = function createSocket(options, cb) {
  var self = this;
  var placeholder = {};
  self.sockets.push(placeholder);

  var connectOptions = mergeOptions({}, self.proxyOptions, {
    method: 'CONNECT',
    path: options.host + ':' + options.port,
    agent: false,
    headers: {
      host: options.host + ':' + options.port
    }
  });
  if (options.localAddress) {
    connectOptions.localAddress = options.localAddress;
  }
  if (connectOptions.proxyAuth) {
    connectOptions.headers = connectOptions.headers || {};
    connectOptions.headers['Proxy-Authorization'] = 'Basic ' +
        new Buffer(connectOptions.proxyAuth).toString('base64');
  }

  debug('making CONNECT request');
  var connectReq = self.request(connectOptions);
  connectReq.useChunkedEncodingByDefault = false; // for v0.6
  connectReq.once('response', onResponse); // for v0.6
  connectReq.once('upgrade', onUpgrade);   // for v0.6
  connectReq.once('connect', onConnect);   // for v0.7 or later
  connectReq.once('error', onError);
  connectReq.end();

  function onResponse(res) {
    // Very hacky. This is necessary to avoid http-parser leaks.
    res.upgrade = true;
  }

  function onUpgrade(res, socket, head) {
    // Hacky.
    process.nextTick(function() {
      onConnect(res, socket, head);
    });
  }

  function onConnect(res, socket, head) {
    connectReq.removeAllListeners();
    socket.removeAllListeners();

    if (res.statusCode !== 200) {
      debug('tunneling socket could not be established, statusCode=%d',
        res.statusCode);
      socket.destroy();
      var error = new Error('tunneling socket could not be established, ' +
        'statusCode=' + res.statusCode);
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    if (head.length > 0) {
      debug('got illegal response body from proxy');
      socket.destroy();
      var error = new Error('got illegal response body from proxy');
      error.code = 'ECONNRESET';
      options.request.emit('error', error);
      self.removeSocket(placeholder);
      return;
    }
    debug('tunneling connection has established');
    self.sockets[self.sockets.indexOf(placeholder)] = socket;
    return cb(socket);
  }

  function onError(cause) {
    connectReq.removeAllListeners();

    debug('tunneling socket could not be established, cause=%s\n',
          cause.message, cause.stack);
    var error = new Error('tunneling socket could not be established, ' +
                          'cause=' + cause.message);
    error.code = 'ECONNRESET';
    options.request.emit('error', error);
    self.removeSocket(placeholder);
  }
};

TunnelingAgent.prototype.removeSocket = function removeSocket(socket) {
  var pos = this.sockets.indexOf(socket)
  if (pos === -1) {
    return;
  }
  this.sockets.splice(pos, 1);

  var pending = this.requests.shift();
  if (pending) {
    // If we have pending requests and a socket gets closed a new one
    // needs to be created to take over in the pool for the one that closed.
    this.createSocket(pending, function(socket) {
      pending.request.onSocket(socket);
    });
  }
};

function createSecureSocket(options, cb) {
  var self = this;
  TunnelingAgent.prototype.createSocket.call(self, options, function(socket) {
    var hostHeader = options.request.getHeader('host');
    var tlsOptions = mergeOptions({}, self.options, {
      socket: socket,
      servername: hostHeader ? hostHeader.replace(/:.*$/, '') : options.host
    });

    // 0 is dummy port for v0.6
    var secureSocket = tls.connect(0, tlsOptions);
    self.sockets[self.sockets.indexOf(socket)] = secureSocket;
    cb(secureSocket);
  });
}


function toOptions(host, port, localAddress) {
  if (typeof host === 'string') { // since v0.10
    return {
      host: host,
      port: port,
      localAddress: localAddress
    };
  }
  return host; // for v0.11 or later
}

function mergeOptions(target) {
  for (var i = 1, len = arguments.length; i < len; ++i) {
    var overrides = arguments[i];
    if (typeof overrides === 'object') {
      var keys = Object.keys(overrides);
      for (var j = 0, keyLen = keys.length; j < keyLen; ++j) {
        var k = keys[j];
        if (overrides[k] !== undefined) {
          target[k] = overrides[k];
        }
      }
    }
  }
  return target;
}


var debug;
if (process.env.NODE_DEBUG && /\btunnel\b/.test(process.env.NODE_DEBUG)) {
  debug = function() {
    var args = Array.prototype.slice.call(arguments);
    if (typeof args[0] === 'string') {
      args[0] = 'TUNNEL: ' + args[0];
    } else {
      args.unshift('TUNNEL:');
    }
    console.error.apply(console, args);
  }
} else {
  debug = function() {};
}
__webpack_unused_export__ = debug; // for test


/***/ }),

/***/ 916:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ik: () => (/* binding */ TaskError),
/* harmony export */   KG: () => (/* binding */ asSentence),
/* harmony export */   Wl: () => (/* binding */ onFile),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eJ: () => (/* binding */ asTaskError),
/* harmony export */   xU: () => (/* binding */ systemCode)
/* harmony export */ });
/* unused harmony exports ERROR_CODES, forbiddenName, fileError */
const ERROR_CODES = (/* unused pure expression or super */ null && ([
    'input',
    'dns',
    'connect',
    'tls',
    'proxy',
    'auth',
    'timeout',
    'network',
    'truncated',
    'redirect',
    'status',
    'not-found',
    'expectation',
    'aborted',
    'checksum',
    'too-large',
    'binary-body',
    'extract',
    'file',
    'cancelled',
]));
const TRANSIENT_CODES = ['dns', 'connect', 'timeout', 'network', 'truncated'];
function asSentence(text) {
    return /[.?]$/.test(text) ? text : `${text}.`;
}
class TaskError extends Error {
    code;
    hint;
    transient;
    label;
    pause;
    constructor(code, message, details = {}) {
        super(message);
        this.code = code;
        this.hint = details.hint ?? '';
        this.transient = details.transient ?? TRANSIENT_CODES.includes(code);
        this.label = details.label ?? code;
        this.pause = details.pause ?? 0;
    }
    get sentence() {
        const cause = asSentence(this.message);
        return this.hint ? `${cause} ${this.hint}` : cause;
    }
    with(changes) {
        const { hint, transient, label, pause } = this;
        return new TaskError(changes.code ?? this.code, changes.message ?? this.message, {
            hint,
            transient,
            label,
            pause,
            ...changes,
        });
    }
}
function systemCode(error) {
    return typeof error === 'object' && error && 'code' in error ? String(error.code) : '';
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
function asTaskError(error) {
    if (error instanceof TaskError)
        return error;
    return new TaskError('network', `Unexpected failure: ${messageOf(error)}`, { transient: false });
}
const FILE_CAUSES = {
    ENOSPC: ['the disk is full', 'Free some space, or choose a path on another disk.'],
    EDQUOT: ['the disk quota is used up', 'Free some space, or choose a path on another disk.'],
    EFBIG: ['the file is larger than this system allows', 'Choose a path on another disk.'],
    EACCES: ['permission is denied', 'Check who owns the file and its folder.'],
    EPERM: ['it is not permitted', 'Check who owns the file, and that no program holds it open.'],
    EBUSY: ['it is in use', 'Close the program that holds it open.'],
    EROFS: ['the file system is read-only', 'Choose another path.'],
    ENOENT: ['it does not exist', 'Check the path.'],
    EISDIR: ['it is a folder', 'Name a file.'],
    ENOTDIR: ['a part of the path is a file, not a folder', 'Check the path.'],
    EEXIST: ['a file is in the way', 'Check the path.'],
    EPIPE: ['its reader has closed it', 'Check the program that reads from it.'],
    ENXIO: ['it is a socket, or a device that is not there', 'Name a file.'],
    ELOOP: ['its links form a loop', 'Check the path.'],
    ENAMETOOLONG: ['the name is too long', 'Choose a shorter one.'],
};
function forbiddenName(verb, path, platform = process.platform) {
    if (platform !== 'win32')
        return undefined;
    const afterDrive = path.replace(/^(\\\\[?.]\\)?([a-z]:)?/i, '');
    const character = /[<>:"|?*]/.exec(afterDrive)?.[0];
    if (!character)
        return undefined;
    return new TaskError('file', `Cannot ${verb} ${path}: Windows allows no ${character} in a name`, {
        hint: 'Choose a name without < > : " | ? and *.',
    });
}
function fileError(verb, path, error) {
    if (error instanceof TaskError)
        return error;
    const badName = /^(ENOENT|EINVAL)$/.test(systemCode(error)) && forbiddenName(verb, path);
    if (badName)
        return badName;
    const [cause, hint] = FILE_CAUSES[systemCode(error)] ?? [messageOf(error), ''];
    return new TaskError('file', `Cannot ${verb} ${path}: ${cause}`, { hint });
}
function onFile(verb, path, operation) {
    try {
        return operation();
    }
    catch (error) {
        throw fileError(verb, path, error);
    }
}


/***/ }),

/***/ 892:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseList),
/* harmony export */   x: () => (/* binding */ parsePairs)
/* harmony export */ });
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(789);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(925);


function parseEach(items, parse) {
    const problems = [];
    const parsed = items.flatMap(([place, item]) => {
        try {
            return [parse(item)];
        }
        catch (error) {
            problems.push(...(0,_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsOf */ .GW)(error).map((problem) => `${place}: ${problem}`));
            return [];
        }
    });
    if (problems.length > 0)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(problems);
    return parsed;
}
function parseLines(text, parse) {
    const lines = text
        .split('\n')
        .map((line, index) => [`line ${index + 1}`, line.trim()])
        .filter(([, line]) => line && !line.startsWith('#'));
    return parseEach(lines, (line) => {
        if (line.includes('\r'))
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('a carriage return (CR) stands inside the line');
        return parse(line.replace(/^-\s+/, ''));
    });
}
function jsonIn(text, opener, forms) {
    const json = text
        .split('\n')
        .map((line) => (line.trim().startsWith('#') ? '' : line.trim()))
        .join('\n');
    if (!json.trimStart().startsWith(opener))
        return undefined;
    if ((0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(json) !== undefined)
        return json;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`not valid JSON at ${(0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonErrorPlace */ .AA)(json)}; expected ${forms}`);
}
function scalarText(token) {
    return token.startsWith('"') ? JSON.parse(token) : token;
}
function jsonPairs(json) {
    const pairs = [];
    let depth = 0;
    let member = 0;
    let name;
    (0,_text_json_js__WEBPACK_IMPORTED_MODULE_0__/* .scanJson */ .Ey)(json, (start, end) => {
        const token = json.slice(start, end);
        if (token === 'null' || (token === '{' && depth > 0) || (token === '[' && depth > 1)) {
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`item ${member}: expected a string, number or boolean, or an array of those`);
        }
        if (token === '{' || token === '[')
            depth++;
        else if (name === undefined)
            [name, member] = [scalarText(token), member + 1];
        else {
            if (token === ']')
                depth--;
            else
                pairs.push([`item ${member}`, [name, scalarText(token)]]);
            if (depth === 1)
                name = undefined;
        }
    });
    return pairs;
}
const PAIR_FORMS = 'one "name: value" or "name=value" a line, or one JSON object in double quotes such as {"name": "value"}';
function parsePairs(text, parse, separator = /=|:(\s|$)/) {
    const parseNamed = (pair) => {
        if (!pair[0])
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`the name is missing; expected ${PAIR_FORMS}`);
        return parse(pair);
    };
    const json = jsonIn(text, '{', PAIR_FORMS);
    if (json !== undefined)
        return parseEach(jsonPairs(json), parseNamed);
    return parseLines(text, (line) => {
        const at = line.search(separator);
        if (at < 0)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected ${PAIR_FORMS}`);
        return parseNamed([line.slice(0, at).trim(), line.slice(at + 1).trim()]);
    });
}
const LIST_FORMS = 'one item a line, or a JSON array of strings';
function parseList(text, parse) {
    const json = jsonIn(text, '[', LIST_FORMS);
    if (json === undefined)
        return parseLines(text, parse);
    const items = JSON.parse(json).map((item, index) => [
        `item ${index + 1}`,
        item,
    ]);
    return parseEach(items, (item) => {
        if (typeof item !== 'string')
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected ${LIST_FORMS}`);
        return parse(item.trim());
    });
}


/***/ }),

/***/ 925:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   WO: () => (/* binding */ Invalid),
/* harmony export */   Zw: () => (/* binding */ Problems)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(916);

class Invalid extends Error {
    problems;
    constructor(problems) {
        const all = typeof problems === 'string' ? [problems] : problems;
        super(all.join('\n'));
        this.problems = all;
    }
}
function problemsOf(error) {
    if (error instanceof Invalid)
        return error.problems;
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return [error.sentence];
    throw error;
}
const MOST_SHOWN = 50;
class Problems {
    #found = new Set();
    warnings = new Set();
    add(input, problem) {
        this.#found.add(`\`${input}\`${/^(line|item) \d/.test(problem) ? ',' : ':'} ${problem}`);
    }
    throwIfAny() {
        const found = [...this.#found];
        if (found.length === 0)
            return;
        if (found.length === 1)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', `Wrong input ${found.join('')}`);
        const lines = found.slice(0, MOST_SHOWN).map((problem) => `- ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asSentence */ .KG)(problem)}`);
        if (found.length > MOST_SHOWN)
            lines.push(`- and ${found.length - MOST_SHOWN} more`);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', [`${found.length} wrong inputs:`, ...lines].join('\n'));
    }
}


/***/ }),

/***/ 964:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ parseMethod),
/* harmony export */   A: () => (/* binding */ parseLine),
/* harmony export */   Bf: () => (/* binding */ keywordParser),
/* harmony export */   DB: () => (/* binding */ parseSize),
/* harmony export */   E9: () => (/* binding */ parseDuration),
/* harmony export */   Rr: () => (/* binding */ parsePath),
/* harmony export */   Zn: () => (/* binding */ HTTP_TOKEN),
/* harmony export */   o4: () => (/* binding */ integerParser),
/* harmony export */   pI: () => (/* binding */ parseToken),
/* harmony export */   yG: () => (/* binding */ parseBoolean),
/* harmony export */   yj: () => (/* binding */ parseOutputName)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(925);



function parseBoolean(text) {
    if (/^(true|yes|on|1)$/i.test(text))
        return true;
    if (/^(false|no|off|0)$/i.test(text))
        return false;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected true or false (or yes/no, on/off, 1/0)');
}
function keywordParser(words) {
    return (text) => {
        const word = words.find((candidate) => candidate === text.toLowerCase());
        if (word === undefined)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected one of ${words.join(', ')}`);
        return word;
    };
}
function integerParser(least, most) {
    return (text) => {
        if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most)
            return Number(text);
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected a whole number from ${least} to ${most}`);
    };
}
const DURATION_UNITS = [
    [/^(ms|msecs?|millis|milliseconds?)$/, 1],
    [/^(s|secs?|seconds?)$/, 1000],
    [/^(m|mins?|minutes?)$/, 60_000],
    [/^(h|hrs?|hours?)$/, 3_600_000],
    [/^(d|days?)$/, 86_400_000],
];
const LONGEST_DAYS = 24;
function parseDuration(text) {
    if (/^\d{1,15}(\.\d{1,15})?$/.test(text)) {
        if (Number(text) === 0)
            return 0;
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`a duration needs a unit: write ${text}s for seconds or ${text}ms for milliseconds`);
    }
    const part = /(\d+(?:\.\d+)?|\.\d+)\s*([a-z]+)\s*/iy;
    let total = 0;
    do {
        const [, amount, name = ''] = part.exec(text) ?? [];
        const unit = DURATION_UNITS.find(([pattern]) => pattern.test(name.toLowerCase()));
        if (!unit)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a duration such as 250ms, 30s, 1.5m, 1m30s or 2 hours');
        total += Number(amount) * unit[1];
    } while (part.lastIndex < text.length);
    if (total > LONGEST_DAYS * 86_400_000)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected at most ${LONGEST_DAYS} days`);
    return total > 0 ? Math.max(Math.round(total), 1) : 0;
}
function parseSize(text) {
    const match = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?(?:b|bytes?)?$/i.exec(text);
    const [, amount = '', prefix = ' ', binary] = match ?? [];
    const power = ' kmgt'.indexOf(prefix.toLowerCase());
    const bytes = Math.round(Number(amount) * (binary ? 1024 : 1000) ** power);
    if (!match || !Number.isSafeInteger(bytes) || (power === 0 && amount.includes('.'))) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a size such as 500, 64kB, 10 MB or 2GiB');
    }
    return bytes;
}
function parsePath(text) {
    if (/\p{Cc}/u.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected one path, on one line');
    return /^~($|[\\/])/.test(text) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), text.slice(1)) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(text);
}
function parseLine(text) {
    if (/\p{Cc}/u.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected one line, with no control characters');
    return text;
}
const HTTP_TOKEN = /^[!#$%&'*+.^`|~\w-]+$/;
function parseMethod(text) {
    if (!HTTP_TOKEN.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a method such as GET, HEAD, POST or PUT');
    if (/^connect$/i.test(text))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('CONNECT is for proxies; use a tcp: URL and `proxy`');
    return text.toUpperCase();
}
function parseToken(text) {
    const token = text.replace(/^bearer(\s+|$)/i, '');
    if (!token)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('nothing follows "Bearer"; is the secret set?');
    if (/[^ -~]/.test(token))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected one line of printable ASCII');
    return token;
}
function parseOutputName(text) {
    if (/^[\p{L}\d_][\p{L}\d_.-]*$/u.test(text))
        return text;
    throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected an output name made of letters, digits, "_", "-" and "."');
}


/***/ }),

/***/ 896:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  P: () => (/* binding */ parseProxyUrl),
  Y: () => (/* binding */ parseTargetUrl)
});

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = require("node:url");
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __nccwpck_require__(261);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
// EXTERNAL MODULE: ./src/inputs/problems.ts
var problems = __nccwpck_require__(925);
;// CONCATENATED MODULE: ./src/inputs/urls.ts




const SCHEMES = ['http:', 'https:', 'ftp:', 'file:', 'tcp:'];
const PROXY_SCHEMES = ['http:', 'https:', 'socks4:', 'socks4a:', 'socks5:', 'socks5h:'];
const IS_WINDOWS = process.platform === 'win32';
const FILE_ROOT = IS_WINDOWS ? 'file:///C:/' : 'file:///';
const ENCODE_HINT = 'percent-encode any "/", "#" or "?" in a password';
function missingScheme(text) {
    if (/^["']/.test(text))
        return new problems/* Invalid */.WO('expected a URL without quotes around it');
    if (/^([/.~]|[a-z]:[\\/])/i.test(text)) {
        return new problems/* Invalid */.WO(`expected a URL, found a path; is the variable with the host empty? A local file is ${FILE_ROOT}path`);
    }
    const host = /^(localhost|[\da-z-]{1,63}(\.[\da-z-]{1,63}){1,8})(:\d+)?(?=\/|$)/.exec(text)?.[0];
    const scheme = /^(localhost|127\.)/.test(text) ? 'http' : 'https';
    const start = host && !text.includes('@') ? host : '';
    return new problems/* Invalid */.WO(`the URL has no scheme; start it with ${scheme}://${start}`);
}
function checkFileUrl(url) {
    try {
        (0,external_node_url_namespaceObject.fileURLToPath)(url);
    }
    catch {
        if (/%2f|%5c/i.test(url.pathname))
            throw new problems/* Invalid */.WO('a file: URL cannot hold an encoded slash');
        if (/%(?![\da-f]{2})/i.test(url.pathname))
            throw new problems/* Invalid */.WO('in a file: URL, write "%" as %25');
        const path = IS_WINDOWS ? 'on Windows a path with a drive letter' : 'an absolute path';
        throw new problems/* Invalid */.WO(`expected file:// and ${path}, such as ${FILE_ROOT}data/report.txt`);
    }
}
function parseTargetUrl(text) {
    if (!/^([a-z][a-z\d+.-]+:\/\/|file:)/i.test(text))
        throw missingScheme(text);
    if (/(\s|^[^?]*[,;])(https?|ftp|file|tcp):\/\/|\p{Cc}/iu.test(text)) {
        throw new problems/* Invalid */.WO('expected one URL a line, with no tabs; in YAML, start a list with "|"');
    }
    const url = (0,text_url/* parseUrl */.Dl)(text);
    if (!url || /^(?!file)\w+:\/\/[/\\]/i.test(text)) {
        throw new problems/* Invalid */.WO(`not a valid URL; check the host and the port, and ${ENCODE_HINT}`);
    }
    if (!SCHEMES.includes(url.protocol)) {
        throw new problems/* Invalid */.WO(`the scheme ${url.protocol} is not supported; use ${SCHEMES.join(', ')}`);
    }
    if (url.protocol === 'file:')
        checkFileUrl(url);
    if (url.protocol === 'tcp:' && !Number(url.port))
        throw new problems/* Invalid */.WO('expected tcp://host:port');
    if (url.protocol === 'ftp:' &&
        (url.pathname.endsWith('/') || /\p{Cc}/u.test((0,decode/* decodePercent */.gr)(url.href)))) {
        throw new problems/* Invalid */.WO('an ftp: URL must name a file, with no control characters');
    }
    return url;
}
function parseProxyUrl(text) {
    const url = (0,text_url/* parseUrl */.Dl)(text.includes('://') ? text : `http://${text}`);
    const isOrigin = url?.hostname && url.pathname.length <= 1 && !url.search && !url.hash;
    if (!url || !isOrigin || /\p{Cc}/u.test(text) || !PROXY_SCHEMES.includes(url.protocol)) {
        throw new problems/* Invalid */.WO(`expected host:port or a proxy URL (${PROXY_SCHEMES.join(', ')}) with no path; ${ENCODE_HINT}`);
    }
    url.username = encodeURIComponent((0,decode/* decodePercent */.gr)(url.username));
    url.password = encodeURIComponent((0,decode/* decodePercent */.gr)(url.password));
    return url;
}


/***/ }),

/***/ 351:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b1: () => (/* binding */ LIMITS)
/* harmony export */ });
/* unused harmony exports KiB, MiB, GiB */
const KiB = 1024;
const MiB = 1024 * KiB;
const GiB = 1024 * MiB;
const LIMITS = {
    outputBytes: MiB,
    checkedBodyBytes: 16 * MiB,
    textFileBytes: 16 * MiB,
    headerBytes: 256 * KiB,
    interimResponses: 1000,
    jsonDepth: 500,
    checkMs: 5000,
    retryAfterMs: 5 * 60_000,
    backoffMs: 30_000,
    unpackedBytes: 32 * GiB,
    unpackedBytesAtAnyRatio: GiB,
    unpackRatio: 200,
    archiveEntries: 1_000_000,
    summaryRows: 500,
};


/***/ }),

/***/ 433:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   eF: () => (/* binding */ isPlainPhrase),
/* harmony export */   gF: () => (/* binding */ tokensIn),
/* harmony export */   qc: () => (/* binding */ isSecretParameter),
/* harmony export */   si: () => (/* binding */ namesCredential),
/* harmony export */   vC: () => (/* binding */ suggestsCredential),
/* harmony export */   yw: () => (/* binding */ looksLikeDigest),
/* harmony export */   zC: () => (/* binding */ looksLikeKey)
/* harmony export */ });
/* unused harmony exports looksLikeToken, isPlainWord */
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(261);

function suggestsCredential(name) {
    return /auth|token|key|secret|signature|cookie|passw|pwd|credential|session|jwt|^sig$/i.test(name);
}
const LOOK_ALIKES = /author(?!i[sz])|keyword|keyboard|monkey|tokeni[sz]er|secretar|(max|num) \w* ?tokens|(surrogate|cache|idempoten\w+|partition|routing|shard|sort|project|issue|public) ?key/g;
const DESCRIBES = / (enabled|disabled|required|type|mode|method|version|algorithm|count|ttl)$/;
const SHORT_NAMES = /\b(sig|sign|hmac|pass|passphrase|passcode|pw|pin|otp|sid|sessid|phpsessid|ticket|bearer|assertion|appid)\b|^(access |invite |device )?code$|verifier$/;
function namesCredential(name) {
    const words = name
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .replace(/[\W_]+/g, ' ')
        .trim()
        .toLowerCase();
    if (DESCRIBES.test(words))
        return false;
    return (SHORT_NAMES.test(words) ||
        suggestsCredential(words.replace(LOOK_ALIKES, '').replaceAll(' ', '')));
}
const HEX_OR_UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{16,}/gi;
function isRandomRun(run) {
    if (/\d/.test(run))
        return true;
    const capitals = run.replace(/[^A-Z]/g, '').length / run.length;
    return capitals === 0 || capitals === 1 ? run.length >= 20 : capitals >= 0.3;
}
function switchesOften(piece) {
    const switches = piece.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])/g)?.length ?? 0;
    const capitals = piece.replace(/[^A-Z]/g, '').length;
    const isMixed = piece.length >= 16 && /[a-z]/.test(piece) && capitals >= piece.length / 4;
    return switches >= (isMixed ? 3 : Math.max(4, piece.length / 4));
}
function isPaddedBase64(piece) {
    return /^[a-z\d+/]{16,}==?$/i.test(piece) && /[a-z]/.test(piece) && /[A-Z]/.test(piece);
}
function tokensIn(text) {
    const pieces = (text.match(/[\w+/~-]{8,}={0,2}/g) ?? []).filter((piece) => piece.search(HEX_OR_UUID) >= 0 ||
        (piece.match(/[a-z\d]{16,}/gi) ?? []).some(isRandomRun) ||
        switchesOften(piece) ||
        isPaddedBase64(piece));
    return [...new Set(pieces.flatMap((piece) => [piece, ...(piece.match(HEX_OR_UUID) ?? [])]))];
}
function looksLikeToken(text) {
    return tokensIn(text).length > 0;
}
function looksLikeKey(text) {
    const runs = text.match(/[a-z\d]{16,}/gi) ?? [];
    return runs.some((run) => /[a-z]/.test(run) && /[A-Z]/.test(run) && /\d/.test(run));
}
function looksLikeDigest(text) {
    return /^([\da-f]{40}|[\da-f]{64}|[\da-f]{128})$/i.test(text);
}
function isPlainWord(text) {
    return /^(\p{Lu}?\p{Ll}{1,19}|\p{Lu}{1,19}|v?\d{1,5})$/u.test(text) && !looksLikeToken(text);
}
function isPlainPhrase(text) {
    return text.split(/[\s,./:_-]+/).every((word) => !word || isPlainWord(word));
}
function isSecretParameter(name, value) {
    if (namesCredential((0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(name)))
        return true;
    const text = (0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)((0,_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(value));
    const innerNames = text.match(/[\w-]{1,100}(?=["']?=|["']:)/g) ?? [];
    return looksLikeToken(text) || innerNames.some(namesCredential) || /\/\/[^\s/@]+@/.test(text);
}


/***/ }),

/***/ 261:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EW: () => (/* binding */ readSmallFile),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gr: () => (/* binding */ decodePercent),
/* harmony export */   t: () => (/* binding */ decodeSavedText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(24);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(351);



function markedEncoding(bytes) {
    if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf)
        return 'utf-8';
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'utf-16le';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'utf-16be';
    return undefined;
}
function knownEncoding(label) {
    try {
        return label && new TextDecoder(label).encoding;
    }
    catch {
        return undefined;
    }
}
function decodeText(bytes, contentType = '') {
    const charset = /charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1];
    const encoding = markedEncoding(bytes) ?? knownEncoding(charset) ?? 'utf-8';
    const fatal = !/^text\/|json|xml/i.test(contentType);
    try {
        const decoder = new TextDecoder(encoding, { fatal });
        const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
        return text.includes('\0') ? undefined : text;
    }
    catch {
        return undefined;
    }
}
function decodeSavedText(bytes) {
    const charset = bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0 ? 'utf-16be' : 'utf-8';
    return decodeText(bytes, `text/plain; charset=${charset}`);
}
function readSmallFile(path) {
    return (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
        if (stats.size > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.textFileBytes || stats.isCharacterDevice()) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('file', `${path} is not a text file of at most 16 MiB`);
        }
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    });
}
function decodePercent(text) {
    return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
}


/***/ }),

/***/ 789:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ jsonErrorPlace),
/* harmony export */   Ey: () => (/* binding */ scanJson),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   wt: () => (/* binding */ isMemberName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(916);

function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function parseError(text) {
    try {
        JSON.parse(text);
        return '';
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error);
    }
}
function errorOffset(text) {
    const isStray = (message) => /^Unexpected token|not valid JSON$/.test(message);
    const message = parseError(text);
    if (!isStray(message))
        return Number(/at position (\d+)/.exec(message)?.[1] ?? text.length);
    let [low, high] = [0, text.length];
    while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (isStray(parseError(text.slice(0, middle))))
            high = middle;
        else
            low = middle;
    }
    return low;
}
function jsonErrorPlace(text) {
    const offset = errorOffset(text);
    const lines = text.slice(0, offset).split('\n');
    return `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1} (position ${offset})`;
}
function scanJson(text, visit) {
    for (let start = 0, end = 1; start < text.length; start = end++) {
        const first = text.charAt(start);
        if (' \t\r\n,:'.includes(first))
            continue;
        if (first === '"') {
            while (end < text.length && text[end] !== '"')
                end += text[end] === '\\' ? 2 : 1;
            end++;
        }
        else if (!'[]{}'.includes(first)) {
            while (end < text.length && !' \t\r\n,:[]{}"'.includes(text.charAt(end)))
                end++;
        }
        visit(start, end);
    }
}
function isMemberName(text, end) {
    return /^\s*:/.test(text.slice(end, end + 8));
}


/***/ }),

/***/ 114:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ loginOf),
/* harmony export */   Dl: () => (/* binding */ parseUrl),
/* harmony export */   E2: () => (/* binding */ queryOf),
/* harmony export */   rY: () => (/* binding */ encodeBasic)
/* harmony export */ });
/* unused harmony exports isHttp, hostOf, portOf, addressOf, sameOrigin, isLoopback, bareUrl, withoutQuery, showUrl, encodeForm, withQuery */
/* harmony import */ var _credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(433);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(261);


const DEFAULT_PORTS = { 'http:': 80, 'https:': 443, 'ftp:': 21 };
function isHttp(url) {
    return url.protocol === 'http:' || url.protocol === 'https:';
}
function hostOf(url) {
    return url.hostname.replace(/^\[|\]$/g, '').toLowerCase();
}
function portOf(url) {
    return Number(url.port) || (DEFAULT_PORTS[url.protocol] ?? 1080);
}
function addressOf(url) {
    return `${url.hostname}:${portOf(url)}`;
}
function sameOrigin(one, other) {
    return one.protocol === other.protocol && one.host === other.host;
}
function isLoopback(url) {
    return /^(localhost\.?|127(\.\d+){3}|::1|::ffff:7f\w\w:\w+)$/.test(hostOf(url));
}
function parseUrl(text, base) {
    try {
        return new URL(text, base);
    }
    catch {
        return undefined;
    }
}
function loginOf(url) {
    if (!url.username && !url.password)
        return undefined;
    return { username: (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePercent */ .gr)(url.username), password: (0,_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePercent */ .gr)(url.password) };
}
function encodeBasic({ username, password }) {
    return Buffer.from(`${username}:${password}`).toString('base64');
}
function bareUrl(url) {
    const bare = new URL(url);
    bare.username = bare.password = bare.hash = '';
    return bare;
}
function withoutQuery(url) {
    return `${url.protocol}//${url.host}${url.pathname}`;
}
function queryOf(url) {
    if (!url.search)
        return [];
    return url.search
        .slice(1)
        .split('&')
        .map((part) => {
        const [, name = '', value = part] = /^([^=]*)=(?!=*$)(.*)$/.exec(part) ?? [];
        return [name, value];
    });
}
function showUrl(url) {
    const query = queryOf(url).map(([name, value]) => {
        const shown = isSecretParameter(name, value) ? '***' : value;
        return name ? `${name}=${shown}` : shown;
    });
    return withoutQuery(url) + (query.length ? `?${query.join('&')}` : '');
}
function encodeForm(pairs) {
    return new URLSearchParams(pairs.map(([name, value]) => [name, value])).toString();
}
function withQuery(url, pairs) {
    if (pairs.length === 0)
        return url;
    const extended = new URL(url);
    extended.search = `${url.search}${url.search ? '&' : ''}${encodeForm(pairs).replaceAll('+', '%20')}`;
    return extended;
}


/***/ }),

/***/ 613:
/***/ ((module) => {

"use strict";
module.exports = require("assert");

/***/ }),

/***/ 434:
/***/ ((module) => {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 611:
/***/ ((module) => {

"use strict";
module.exports = require("http");

/***/ }),

/***/ 692:
/***/ ((module) => {

"use strict";
module.exports = require("https");

/***/ }),

/***/ 278:
/***/ ((module) => {

"use strict";
module.exports = require("net");

/***/ }),

/***/ 598:
/***/ ((module) => {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 24:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 161:
/***/ ((module) => {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 756:
/***/ ((module) => {

"use strict";
module.exports = require("tls");

/***/ }),

/***/ 23:
/***/ ((module) => {

"use strict";
module.exports = require("util");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it need to be in strict mode.
(() => {
"use strict";

;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = require("os");
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function utils_toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function utils_toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_namespaceObject.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "crypto"
const external_crypto_namespaceObject = require("crypto");
;// CONCATENATED MODULE: external "fs"
const external_fs_namespaceObject = require("fs");
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/file-command.js
// For internal use, subject to change.
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */




function file_command_issueFileCommand(command, message) {
    const filePath = process.env[`GITHUB_${command}`];
    if (!filePath) {
        throw new Error(`Unable to find environment variable for file command ${command}`);
    }
    if (!external_fs_namespaceObject.existsSync(filePath)) {
        throw new Error(`Missing file at path: ${filePath}`);
    }
    external_fs_namespaceObject.appendFileSync(filePath, `${utils_toCommandValue(message)}${external_os_namespaceObject.EOL}`, {
        encoding: 'utf8'
    });
}
function file_command_prepareKeyValueMessage(key, value) {
    const delimiter = `ghadelimiter_${external_crypto_namespaceObject.randomUUID()}`;
    const convertedValue = utils_toCommandValue(value);
    // These should realistically never happen, but just in case someone finds a
    // way to exploit uuid generation let's not allow keys or values that contain
    // the delimiter.
    if (key.includes(delimiter)) {
        throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
    }
    if (convertedValue.includes(delimiter)) {
        throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
    }
    return `${key}<<${delimiter}${external_os_namespaceObject.EOL}${convertedValue}${external_os_namespaceObject.EOL}${delimiter}`;
}
//# sourceMappingURL=file-command.js.map
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = require("path");
// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(611);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(692);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/proxy.js
function getProxyUrl(reqUrl) {
    const usingSsl = reqUrl.protocol === 'https:';
    if (checkBypass(reqUrl)) {
        return undefined;
    }
    const proxyVar = (() => {
        if (usingSsl) {
            return process.env['https_proxy'] || process.env['HTTPS_PROXY'];
        }
        else {
            return process.env['http_proxy'] || process.env['HTTP_PROXY'];
        }
    })();
    if (proxyVar) {
        try {
            return new DecodedURL(proxyVar);
        }
        catch (_a) {
            if (!proxyVar.startsWith('http://') && !proxyVar.startsWith('https://'))
                return new DecodedURL(`http://${proxyVar}`);
        }
    }
    else {
        return undefined;
    }
}
function checkBypass(reqUrl) {
    if (!reqUrl.hostname) {
        return false;
    }
    const reqHost = reqUrl.hostname;
    if (isLoopbackAddress(reqHost)) {
        return true;
    }
    const noProxy = process.env['no_proxy'] || process.env['NO_PROXY'] || '';
    if (!noProxy) {
        return false;
    }
    // Determine the request port
    let reqPort;
    if (reqUrl.port) {
        reqPort = Number(reqUrl.port);
    }
    else if (reqUrl.protocol === 'http:') {
        reqPort = 80;
    }
    else if (reqUrl.protocol === 'https:') {
        reqPort = 443;
    }
    // Format the request hostname and hostname with port
    const upperReqHosts = [reqUrl.hostname.toUpperCase()];
    if (typeof reqPort === 'number') {
        upperReqHosts.push(`${upperReqHosts[0]}:${reqPort}`);
    }
    // Compare request host against noproxy
    for (const upperNoProxyItem of noProxy
        .split(',')
        .map(x => x.trim().toUpperCase())
        .filter(x => x)) {
        if (upperNoProxyItem === '*' ||
            upperReqHosts.some(x => x === upperNoProxyItem ||
                x.endsWith(`.${upperNoProxyItem}`) ||
                (upperNoProxyItem.startsWith('.') &&
                    x.endsWith(`${upperNoProxyItem}`)))) {
            return true;
        }
    }
    return false;
}
function isLoopbackAddress(host) {
    const hostLower = host.toLowerCase();
    return (hostLower === 'localhost' ||
        hostLower.startsWith('127.') ||
        hostLower.startsWith('[::1]') ||
        hostLower.startsWith('[0:0:0:0:0:0:0:1]'));
}
class DecodedURL extends URL {
    constructor(url, base) {
        super(url, base);
        this._decodedUsername = decodeURIComponent(super.username);
        this._decodedPassword = decodeURIComponent(super.password);
    }
    get username() {
        return this._decodedUsername;
    }
    get password() {
        return this._decodedPassword;
    }
}
//# sourceMappingURL=proxy.js.map
// EXTERNAL MODULE: ./node_modules/tunnel/index.js
var node_modules_tunnel = __nccwpck_require__(770);
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/index.js
/* eslint-disable @typescript-eslint/no-explicit-any */
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};





var HttpCodes;
(function (HttpCodes) {
    HttpCodes[HttpCodes["OK"] = 200] = "OK";
    HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
    HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
    HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
    HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
    HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
    HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
    HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
    HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
    HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
    HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
    HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
    HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
    HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
    HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
    HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
    HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
    HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
    HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
    HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
    HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
    HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
    HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
    HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
    HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
    HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
    HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function (Headers) {
    Headers["Accept"] = "accept";
    Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function (MediaTypes) {
    MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
/**
 * Returns the proxy URL, depending upon the supplied url and proxy environment variables.
 * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
 */
function lib_getProxyUrl(serverUrl) {
    const proxyUrl = pm.getProxyUrl(new URL(serverUrl));
    return proxyUrl ? proxyUrl.href : '';
}
const HttpRedirectCodes = [
    HttpCodes.MovedPermanently,
    HttpCodes.ResourceMoved,
    HttpCodes.SeeOther,
    HttpCodes.TemporaryRedirect,
    HttpCodes.PermanentRedirect
];
const HttpResponseRetryCodes = [
    HttpCodes.BadGateway,
    HttpCodes.ServiceUnavailable,
    HttpCodes.GatewayTimeout
];
const RetryableHttpVerbs = (/* unused pure expression or super */ null && (['OPTIONS', 'GET', 'DELETE', 'HEAD']));
const ExponentialBackoffCeiling = 10;
const ExponentialBackoffTimeSlice = 5;
class HttpClientError extends Error {
    constructor(message, statusCode) {
        super(message);
        this.name = 'HttpClientError';
        this.statusCode = statusCode;
        Object.setPrototypeOf(this, HttpClientError.prototype);
    }
}
class HttpClientResponse {
    constructor(message) {
        this.message = message;
    }
    readBody() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                let output = Buffer.alloc(0);
                this.message.on('data', (chunk) => {
                    output = Buffer.concat([output, chunk]);
                });
                this.message.on('end', () => {
                    resolve(output.toString());
                });
            }));
        });
    }
    readBodyBuffer() {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve) => __awaiter(this, void 0, void 0, function* () {
                const chunks = [];
                this.message.on('data', (chunk) => {
                    chunks.push(chunk);
                });
                this.message.on('end', () => {
                    resolve(Buffer.concat(chunks));
                });
            }));
        });
    }
}
function isHttps(requestUrl) {
    const parsedUrl = new URL(requestUrl);
    return parsedUrl.protocol === 'https:';
}
class lib_HttpClient {
    constructor(userAgent, handlers, requestOptions) {
        this._ignoreSslError = false;
        this._allowRedirects = true;
        this._allowRedirectDowngrade = false;
        this._maxRedirects = 50;
        this._allowRetries = false;
        this._maxRetries = 1;
        this._keepAlive = false;
        this._disposed = false;
        this.userAgent = this._getUserAgentWithOrchestrationId(userAgent);
        this.handlers = handlers || [];
        this.requestOptions = requestOptions;
        if (requestOptions) {
            if (requestOptions.ignoreSslError != null) {
                this._ignoreSslError = requestOptions.ignoreSslError;
            }
            this._socketTimeout = requestOptions.socketTimeout;
            if (requestOptions.allowRedirects != null) {
                this._allowRedirects = requestOptions.allowRedirects;
            }
            if (requestOptions.allowRedirectDowngrade != null) {
                this._allowRedirectDowngrade = requestOptions.allowRedirectDowngrade;
            }
            if (requestOptions.maxRedirects != null) {
                this._maxRedirects = Math.max(requestOptions.maxRedirects, 0);
            }
            if (requestOptions.keepAlive != null) {
                this._keepAlive = requestOptions.keepAlive;
            }
            if (requestOptions.allowRetries != null) {
                this._allowRetries = requestOptions.allowRetries;
            }
            if (requestOptions.maxRetries != null) {
                this._maxRetries = requestOptions.maxRetries;
            }
        }
    }
    options(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('OPTIONS', requestUrl, null, additionalHeaders || {});
        });
    }
    get(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('GET', requestUrl, null, additionalHeaders || {});
        });
    }
    del(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('DELETE', requestUrl, null, additionalHeaders || {});
        });
    }
    post(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('POST', requestUrl, data, additionalHeaders || {});
        });
    }
    patch(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PATCH', requestUrl, data, additionalHeaders || {});
        });
    }
    put(requestUrl, data, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('PUT', requestUrl, data, additionalHeaders || {});
        });
    }
    head(requestUrl, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request('HEAD', requestUrl, null, additionalHeaders || {});
        });
    }
    sendStream(verb, requestUrl, stream, additionalHeaders) {
        return __awaiter(this, void 0, void 0, function* () {
            return this.request(verb, requestUrl, stream, additionalHeaders);
        });
    }
    /**
     * Gets a typed object from an endpoint
     * Be aware that not found returns a null.  Other errors (4xx, 5xx) reject the promise
     */
    getJson(requestUrl_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, additionalHeaders = {}) {
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            const res = yield this.get(requestUrl, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    postJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.post(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    putJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.put(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    patchJson(requestUrl_1, obj_1) {
        return __awaiter(this, arguments, void 0, function* (requestUrl, obj, additionalHeaders = {}) {
            const data = JSON.stringify(obj, null, 2);
            additionalHeaders[Headers.Accept] = this._getExistingOrDefaultHeader(additionalHeaders, Headers.Accept, MediaTypes.ApplicationJson);
            additionalHeaders[Headers.ContentType] =
                this._getExistingOrDefaultContentTypeHeader(additionalHeaders, MediaTypes.ApplicationJson);
            const res = yield this.patch(requestUrl, data, additionalHeaders);
            return this._processResponse(res, this.requestOptions);
        });
    }
    /**
     * Makes a raw http request.
     * All other methods such as get, post, patch, and request ultimately call this.
     * Prefer get, del, post and patch
     */
    request(verb, requestUrl, data, headers) {
        return __awaiter(this, void 0, void 0, function* () {
            if (this._disposed) {
                throw new Error('Client has already been disposed.');
            }
            const parsedUrl = new URL(requestUrl);
            let info = this._prepareRequest(verb, parsedUrl, headers);
            // Only perform retries on reads since writes may not be idempotent.
            const maxTries = this._allowRetries && RetryableHttpVerbs.includes(verb)
                ? this._maxRetries + 1
                : 1;
            let numTries = 0;
            let response;
            do {
                response = yield this.requestRaw(info, data);
                // Check if it's an authentication challenge
                if (response &&
                    response.message &&
                    response.message.statusCode === HttpCodes.Unauthorized) {
                    let authenticationHandler;
                    for (const handler of this.handlers) {
                        if (handler.canHandleAuthentication(response)) {
                            authenticationHandler = handler;
                            break;
                        }
                    }
                    if (authenticationHandler) {
                        return authenticationHandler.handleAuthentication(this, info, data);
                    }
                    else {
                        // We have received an unauthorized response but have no handlers to handle it.
                        // Let the response return to the caller.
                        return response;
                    }
                }
                let redirectsRemaining = this._maxRedirects;
                while (response.message.statusCode &&
                    HttpRedirectCodes.includes(response.message.statusCode) &&
                    this._allowRedirects &&
                    redirectsRemaining > 0) {
                    const redirectUrl = response.message.headers['location'];
                    if (!redirectUrl) {
                        // if there's no location to redirect to, we won't
                        break;
                    }
                    const parsedRedirectUrl = new URL(redirectUrl);
                    if (parsedUrl.protocol === 'https:' &&
                        parsedUrl.protocol !== parsedRedirectUrl.protocol &&
                        !this._allowRedirectDowngrade) {
                        throw new Error('Redirect from HTTPS to HTTP protocol. This downgrade is not allowed for security reasons. If you want to allow this behavior, set the allowRedirectDowngrade option to true.');
                    }
                    // we need to finish reading the response before reassigning response
                    // which will leak the open socket.
                    yield response.readBody();
                    // strip authorization header if redirected to a different hostname
                    if (parsedRedirectUrl.hostname !== parsedUrl.hostname) {
                        for (const header in headers) {
                            // header names are case insensitive
                            if (header.toLowerCase() === 'authorization') {
                                delete headers[header];
                            }
                        }
                    }
                    // let's make the request with the new redirectUrl
                    info = this._prepareRequest(verb, parsedRedirectUrl, headers);
                    response = yield this.requestRaw(info, data);
                    redirectsRemaining--;
                }
                if (!response.message.statusCode ||
                    !HttpResponseRetryCodes.includes(response.message.statusCode)) {
                    // If not a retry code, return immediately instead of retrying
                    return response;
                }
                numTries += 1;
                if (numTries < maxTries) {
                    yield response.readBody();
                    yield this._performExponentialBackoff(numTries);
                }
            } while (numTries < maxTries);
            return response;
        });
    }
    /**
     * Needs to be called if keepAlive is set to true in request options.
     */
    dispose() {
        if (this._agent) {
            this._agent.destroy();
        }
        this._disposed = true;
    }
    /**
     * Raw request.
     * @param info
     * @param data
     */
    requestRaw(info, data) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => {
                function callbackForResult(err, res) {
                    if (err) {
                        reject(err);
                    }
                    else if (!res) {
                        // If `err` is not passed, then `res` must be passed.
                        reject(new Error('Unknown error'));
                    }
                    else {
                        resolve(res);
                    }
                }
                this.requestRawWithCallback(info, data, callbackForResult);
            });
        });
    }
    /**
     * Raw request with callback.
     * @param info
     * @param data
     * @param onResult
     */
    requestRawWithCallback(info, data, onResult) {
        if (typeof data === 'string') {
            if (!info.options.headers) {
                info.options.headers = {};
            }
            info.options.headers['Content-Length'] = Buffer.byteLength(data, 'utf8');
        }
        let callbackCalled = false;
        function handleResult(err, res) {
            if (!callbackCalled) {
                callbackCalled = true;
                onResult(err, res);
            }
        }
        const req = info.httpModule.request(info.options, (msg) => {
            const res = new HttpClientResponse(msg);
            handleResult(undefined, res);
        });
        let socket;
        req.on('socket', sock => {
            socket = sock;
        });
        // If we ever get disconnected, we want the socket to timeout eventually
        req.setTimeout(this._socketTimeout || 3 * 60000, () => {
            if (socket) {
                socket.end();
            }
            handleResult(new Error(`Request timeout: ${info.options.path}`));
        });
        req.on('error', function (err) {
            // err has statusCode property
            // res should have headers
            handleResult(err);
        });
        if (data && typeof data === 'string') {
            req.write(data, 'utf8');
        }
        if (data && typeof data !== 'string') {
            data.on('close', function () {
                req.end();
            });
            data.pipe(req);
        }
        else {
            req.end();
        }
    }
    /**
     * Gets an http agent. This function is useful when you need an http agent that handles
     * routing through a proxy server - depending upon the url and proxy environment variables.
     * @param serverUrl  The server URL where the request will be sent. For example, https://api.github.com
     */
    getAgent(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        return this._getAgent(parsedUrl);
    }
    getAgentDispatcher(serverUrl) {
        const parsedUrl = new URL(serverUrl);
        const proxyUrl = pm.getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (!useProxy) {
            return;
        }
        return this._getProxyAgentDispatcher(parsedUrl, proxyUrl);
    }
    _prepareRequest(method, requestUrl, headers) {
        const info = {};
        info.parsedUrl = requestUrl;
        const usingSsl = info.parsedUrl.protocol === 'https:';
        info.httpModule = usingSsl ? https : http;
        const defaultPort = usingSsl ? 443 : 80;
        info.options = {};
        info.options.host = info.parsedUrl.hostname;
        info.options.port = info.parsedUrl.port
            ? parseInt(info.parsedUrl.port)
            : defaultPort;
        info.options.path =
            (info.parsedUrl.pathname || '') + (info.parsedUrl.search || '');
        info.options.method = method;
        info.options.headers = this._mergeHeaders(headers);
        if (this.userAgent != null) {
            info.options.headers['user-agent'] = this.userAgent;
        }
        info.options.agent = this._getAgent(info.parsedUrl);
        // gives handlers an opportunity to participate
        if (this.handlers) {
            for (const handler of this.handlers) {
                handler.prepareRequest(info.options);
            }
        }
        return info;
    }
    _mergeHeaders(headers) {
        if (this.requestOptions && this.requestOptions.headers) {
            return Object.assign({}, lowercaseKeys(this.requestOptions.headers), lowercaseKeys(headers || {}));
        }
        return lowercaseKeys(headers || {});
    }
    /**
     * Gets an existing header value or returns a default.
     * Handles converting number header values to strings since HTTP headers must be strings.
     * Note: This returns string | string[] since some headers can have multiple values.
     * For headers that must always be a single string (like Content-Type), use the
     * specialized _getExistingOrDefaultContentTypeHeader method instead.
     */
    _getExistingOrDefaultHeader(additionalHeaders, header, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[header];
            if (headerValue) {
                clientHeader =
                    typeof headerValue === 'number' ? headerValue.toString() : headerValue;
            }
        }
        const additionalValue = additionalHeaders[header];
        if (additionalValue !== undefined) {
            return typeof additionalValue === 'number'
                ? additionalValue.toString()
                : additionalValue;
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    /**
     * Specialized version of _getExistingOrDefaultHeader for Content-Type header.
     * Always returns a single string (not an array) since Content-Type should be a single value.
     * Converts arrays to comma-separated strings and numbers to strings to ensure type safety.
     * This was split from _getExistingOrDefaultHeader to provide stricter typing for callers
     * that assign the result to places expecting a string (e.g., additionalHeaders[Headers.ContentType]).
     */
    _getExistingOrDefaultContentTypeHeader(additionalHeaders, _default) {
        let clientHeader;
        if (this.requestOptions && this.requestOptions.headers) {
            const headerValue = lowercaseKeys(this.requestOptions.headers)[Headers.ContentType];
            if (headerValue) {
                if (typeof headerValue === 'number') {
                    clientHeader = String(headerValue);
                }
                else if (Array.isArray(headerValue)) {
                    clientHeader = headerValue.join(', ');
                }
                else {
                    clientHeader = headerValue;
                }
            }
        }
        const additionalValue = additionalHeaders[Headers.ContentType];
        // Return the first non-undefined value, converting numbers or arrays to strings if necessary
        if (additionalValue !== undefined) {
            if (typeof additionalValue === 'number') {
                return String(additionalValue);
            }
            else if (Array.isArray(additionalValue)) {
                return additionalValue.join(', ');
            }
            else {
                return additionalValue;
            }
        }
        if (clientHeader !== undefined) {
            return clientHeader;
        }
        return _default;
    }
    _getAgent(parsedUrl) {
        let agent;
        const proxyUrl = pm.getProxyUrl(parsedUrl);
        const useProxy = proxyUrl && proxyUrl.hostname;
        if (this._keepAlive && useProxy) {
            agent = this._proxyAgent;
        }
        if (!useProxy) {
            agent = this._agent;
        }
        // if agent is already assigned use that agent.
        if (agent) {
            return agent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        let maxSockets = 100;
        if (this.requestOptions) {
            maxSockets = this.requestOptions.maxSockets || http.globalAgent.maxSockets;
        }
        // This is `useProxy` again, but we need to check `proxyURl` directly for TypeScripts's flow analysis.
        if (proxyUrl && proxyUrl.hostname) {
            const agentOptions = {
                maxSockets,
                keepAlive: this._keepAlive,
                proxy: Object.assign(Object.assign({}, ((proxyUrl.username || proxyUrl.password) && {
                    proxyAuth: `${proxyUrl.username}:${proxyUrl.password}`
                })), { host: proxyUrl.hostname, port: proxyUrl.port })
            };
            let tunnelAgent;
            const overHttps = proxyUrl.protocol === 'https:';
            if (usingSsl) {
                tunnelAgent = overHttps ? tunnel.httpsOverHttps : tunnel.httpsOverHttp;
            }
            else {
                tunnelAgent = overHttps ? tunnel.httpOverHttps : tunnel.httpOverHttp;
            }
            agent = tunnelAgent(agentOptions);
            this._proxyAgent = agent;
        }
        // if tunneling agent isn't assigned create a new agent
        if (!agent) {
            const options = { keepAlive: this._keepAlive, maxSockets };
            agent = usingSsl ? new https.Agent(options) : new http.Agent(options);
            this._agent = agent;
        }
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            agent.options = Object.assign(agent.options || {}, {
                rejectUnauthorized: false
            });
        }
        return agent;
    }
    _getProxyAgentDispatcher(parsedUrl, proxyUrl) {
        let proxyAgent;
        if (this._keepAlive) {
            proxyAgent = this._proxyAgentDispatcher;
        }
        // if agent is already assigned use that agent.
        if (proxyAgent) {
            return proxyAgent;
        }
        const usingSsl = parsedUrl.protocol === 'https:';
        proxyAgent = new ProxyAgent(Object.assign({ uri: proxyUrl.href, pipelining: !this._keepAlive ? 0 : 1 }, ((proxyUrl.username || proxyUrl.password) && {
            token: `Basic ${Buffer.from(`${proxyUrl.username}:${proxyUrl.password}`).toString('base64')}`
        })));
        this._proxyAgentDispatcher = proxyAgent;
        if (usingSsl && this._ignoreSslError) {
            // we don't want to set NODE_TLS_REJECT_UNAUTHORIZED=0 since that will affect request for entire process
            // http.RequestOptions doesn't expose a way to modify RequestOptions.agent.options
            // we have to cast it to any and change it directly
            proxyAgent.options = Object.assign(proxyAgent.options.requestTls || {}, {
                rejectUnauthorized: false
            });
        }
        return proxyAgent;
    }
    _getUserAgentWithOrchestrationId(userAgent) {
        const baseUserAgent = userAgent || 'actions/http-client';
        const orchId = process.env['ACTIONS_ORCHESTRATION_ID'];
        if (orchId) {
            // Sanitize the orchestration ID to ensure it contains only valid characters
            // Valid characters: 0-9, a-z, _, -, .
            const sanitizedId = orchId.replace(/[^a-z0-9_.-]/gi, '_');
            return `${baseUserAgent} actions_orchestration_id/${sanitizedId}`;
        }
        return baseUserAgent;
    }
    _performExponentialBackoff(retryNumber) {
        return __awaiter(this, void 0, void 0, function* () {
            retryNumber = Math.min(ExponentialBackoffCeiling, retryNumber);
            const ms = ExponentialBackoffTimeSlice * Math.pow(2, retryNumber);
            return new Promise(resolve => setTimeout(() => resolve(), ms));
        });
    }
    _processResponse(res, options) {
        return __awaiter(this, void 0, void 0, function* () {
            return new Promise((resolve, reject) => __awaiter(this, void 0, void 0, function* () {
                const statusCode = res.message.statusCode || 0;
                const response = {
                    statusCode,
                    result: null,
                    headers: {}
                };
                // not found leads to null obj returned
                if (statusCode === HttpCodes.NotFound) {
                    resolve(response);
                }
                // get the result from the body
                function dateTimeDeserializer(key, value) {
                    if (typeof value === 'string') {
                        const a = new Date(value);
                        if (!isNaN(a.valueOf())) {
                            return a;
                        }
                    }
                    return value;
                }
                let obj;
                let contents;
                try {
                    contents = yield res.readBody();
                    if (contents && contents.length > 0) {
                        if (options && options.deserializeDates) {
                            obj = JSON.parse(contents, dateTimeDeserializer);
                        }
                        else {
                            obj = JSON.parse(contents);
                        }
                        response.result = obj;
                    }
                    response.headers = res.message.headers;
                }
                catch (err) {
                    // Invalid resource (contents not json);  leaving result obj null
                }
                // note that 3xx redirects are handled by the http layer.
                if (statusCode > 299) {
                    let msg;
                    // if exception/error in body, attempt to get better error
                    if (obj && obj.message) {
                        msg = obj.message;
                    }
                    else if (contents && contents.length > 0) {
                        // it may be the case that the exception is in the body message as string
                        msg = contents;
                    }
                    else {
                        msg = `Failed request: (${statusCode})`;
                    }
                    const err = new HttpClientError(msg, statusCode);
                    err.result = response.result;
                    reject(err);
                }
                else {
                    resolve(response);
                }
            }));
        });
    }
}
const lowercaseKeys = (obj) => Object.keys(obj).reduce((c, k) => ((c[k.toLowerCase()] = obj[k]), c), {});
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/http-client/lib/auth.js
var auth_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};
class BasicCredentialHandler {
    constructor(username, password) {
        this.username = username;
        this.password = password;
    }
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`${this.username}:${this.password}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class auth_BearerCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Bearer ${this.token}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
class PersonalAccessTokenCredentialHandler {
    constructor(token) {
        this.token = token;
    }
    // currently implements pre-authorization
    // TODO: support preAuth = false where it hooks on 401
    prepareRequest(options) {
        if (!options.headers) {
            throw Error('The request has no headers');
        }
        options.headers['Authorization'] = `Basic ${Buffer.from(`PAT:${this.token}`).toString('base64')}`;
    }
    // This handler cannot handle 401
    canHandleAuthentication() {
        return false;
    }
    handleAuthentication() {
        return auth_awaiter(this, void 0, void 0, function* () {
            throw new Error('not implemented');
        });
    }
}
//# sourceMappingURL=auth.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/oidc-utils.js
var oidc_utils_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



class oidc_utils_OidcClient {
    static createHttpClient(allowRetry = true, maxRetry = 10) {
        const requestOptions = {
            allowRetries: allowRetry,
            maxRetries: maxRetry
        };
        return new HttpClient('actions/oidc-client', [new BearerCredentialHandler(oidc_utils_OidcClient.getRequestToken())], requestOptions);
    }
    static getRequestToken() {
        const token = process.env['ACTIONS_ID_TOKEN_REQUEST_TOKEN'];
        if (!token) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_TOKEN env variable');
        }
        return token;
    }
    static getIDTokenUrl() {
        const runtimeUrl = process.env['ACTIONS_ID_TOKEN_REQUEST_URL'];
        if (!runtimeUrl) {
            throw new Error('Unable to get ACTIONS_ID_TOKEN_REQUEST_URL env variable');
        }
        return runtimeUrl;
    }
    static getCall(id_token_url) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            var _a;
            const httpclient = oidc_utils_OidcClient.createHttpClient();
            const res = yield httpclient
                .getJson(id_token_url)
                .catch(error => {
                throw new Error(`Failed to get ID Token. \n 
        Error Code : ${error.statusCode}\n 
        Error Message: ${error.message}`);
            });
            const id_token = (_a = res.result) === null || _a === void 0 ? void 0 : _a.value;
            if (!id_token) {
                throw new Error('Response json body do not have ID Token field');
            }
            return id_token;
        });
    }
    static getIDToken(audience) {
        return oidc_utils_awaiter(this, void 0, void 0, function* () {
            try {
                // New ID Token is requested from action service
                let id_token_url = oidc_utils_OidcClient.getIDTokenUrl();
                if (audience) {
                    const encodedAudience = encodeURIComponent(audience);
                    id_token_url = `${id_token_url}&audience=${encodedAudience}`;
                }
                debug(`ID token url is ${id_token_url}`);
                const id_token = yield oidc_utils_OidcClient.getCall(id_token_url);
                setSecret(id_token);
                return id_token;
            }
            catch (error) {
                throw new Error(`Error message: ${error.message}`);
            }
        });
    }
}
//# sourceMappingURL=oidc-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/summary.js
var summary_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { access, appendFile, writeFile } = external_fs_namespaceObject.promises;
const SUMMARY_ENV_VAR = 'GITHUB_STEP_SUMMARY';
const SUMMARY_DOCS_URL = 'https://docs.github.com/actions/using-workflows/workflow-commands-for-github-actions#adding-a-job-summary';
class Summary {
    constructor() {
        this._buffer = '';
    }
    /**
     * Finds the summary file path from the environment, rejects if env var is not found or file does not exist
     * Also checks r/w permissions.
     *
     * @returns step summary file path
     */
    filePath() {
        return summary_awaiter(this, void 0, void 0, function* () {
            if (this._filePath) {
                return this._filePath;
            }
            const pathFromEnv = process.env[SUMMARY_ENV_VAR];
            if (!pathFromEnv) {
                throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
            }
            try {
                yield access(pathFromEnv, external_fs_namespaceObject.constants.R_OK | external_fs_namespaceObject.constants.W_OK);
            }
            catch (_a) {
                throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
            }
            this._filePath = pathFromEnv;
            return this._filePath;
        });
    }
    /**
     * Wraps content in an HTML tag, adding any HTML attributes
     *
     * @param {string} tag HTML tag to wrap
     * @param {string | null} content content within the tag
     * @param {[attribute: string]: string} attrs key-value list of HTML attributes to add
     *
     * @returns {string} content wrapped in HTML element
     */
    wrap(tag, content, attrs = {}) {
        const htmlAttrs = Object.entries(attrs)
            .map(([key, value]) => ` ${key}="${value}"`)
            .join('');
        if (!content) {
            return `<${tag}${htmlAttrs}>`;
        }
        return `<${tag}${htmlAttrs}>${content}</${tag}>`;
    }
    /**
     * Writes text in the buffer to the summary buffer file and empties buffer. Will append by default.
     *
     * @param {SummaryWriteOptions} [options] (optional) options for write operation
     *
     * @returns {Promise<Summary>} summary instance
     */
    write(options) {
        return summary_awaiter(this, void 0, void 0, function* () {
            const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
            const filePath = yield this.filePath();
            const writeFunc = overwrite ? writeFile : appendFile;
            yield writeFunc(filePath, this._buffer, { encoding: 'utf8' });
            return this.emptyBuffer();
        });
    }
    /**
     * Clears the summary buffer and wipes the summary file
     *
     * @returns {Summary} summary instance
     */
    clear() {
        return summary_awaiter(this, void 0, void 0, function* () {
            return this.emptyBuffer().write({ overwrite: true });
        });
    }
    /**
     * Returns the current summary buffer as a string
     *
     * @returns {string} string of summary buffer
     */
    stringify() {
        return this._buffer;
    }
    /**
     * If the summary buffer is empty
     *
     * @returns {boolen} true if the buffer is empty
     */
    isEmptyBuffer() {
        return this._buffer.length === 0;
    }
    /**
     * Resets the summary buffer without writing to summary file
     *
     * @returns {Summary} summary instance
     */
    emptyBuffer() {
        this._buffer = '';
        return this;
    }
    /**
     * Adds raw text to the summary buffer
     *
     * @param {string} text content to add
     * @param {boolean} [addEOL=false] (optional) append an EOL to the raw text (default: false)
     *
     * @returns {Summary} summary instance
     */
    addRaw(text, addEOL = false) {
        this._buffer += text;
        return addEOL ? this.addEOL() : this;
    }
    /**
     * Adds the operating system-specific end-of-line marker to the buffer
     *
     * @returns {Summary} summary instance
     */
    addEOL() {
        return this.addRaw(external_os_namespaceObject.EOL);
    }
    /**
     * Adds an HTML codeblock to the summary buffer
     *
     * @param {string} code content to render within fenced code block
     * @param {string} lang (optional) language to syntax highlight code
     *
     * @returns {Summary} summary instance
     */
    addCodeBlock(code, lang) {
        const attrs = Object.assign({}, (lang && { lang }));
        const element = this.wrap('pre', this.wrap('code', code), attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML list to the summary buffer
     *
     * @param {string[]} items list of items to render
     * @param {boolean} [ordered=false] (optional) if the rendered list should be ordered or not (default: false)
     *
     * @returns {Summary} summary instance
     */
    addList(items, ordered = false) {
        const tag = ordered ? 'ol' : 'ul';
        const listItems = items.map(item => this.wrap('li', item)).join('');
        const element = this.wrap(tag, listItems);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML table to the summary buffer
     *
     * @param {SummaryTableCell[]} rows table rows
     *
     * @returns {Summary} summary instance
     */
    addTable(rows) {
        const tableBody = rows
            .map(row => {
            const cells = row
                .map(cell => {
                if (typeof cell === 'string') {
                    return this.wrap('td', cell);
                }
                const { header, data, colspan, rowspan } = cell;
                const tag = header ? 'th' : 'td';
                const attrs = Object.assign(Object.assign({}, (colspan && { colspan })), (rowspan && { rowspan }));
                return this.wrap(tag, data, attrs);
            })
                .join('');
            return this.wrap('tr', cells);
        })
            .join('');
        const element = this.wrap('table', tableBody);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds a collapsable HTML details element to the summary buffer
     *
     * @param {string} label text for the closed state
     * @param {string} content collapsable content
     *
     * @returns {Summary} summary instance
     */
    addDetails(label, content) {
        const element = this.wrap('details', this.wrap('summary', label) + content);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML image tag to the summary buffer
     *
     * @param {string} src path to the image you to embed
     * @param {string} alt text description of the image
     * @param {SummaryImageOptions} options (optional) addition image attributes
     *
     * @returns {Summary} summary instance
     */
    addImage(src, alt, options) {
        const { width, height } = options || {};
        const attrs = Object.assign(Object.assign({}, (width && { width })), (height && { height }));
        const element = this.wrap('img', null, Object.assign({ src, alt }, attrs));
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML section heading element
     *
     * @param {string} text heading text
     * @param {number | string} [level=1] (optional) the heading level, default: 1
     *
     * @returns {Summary} summary instance
     */
    addHeading(text, level) {
        const tag = `h${level}`;
        const allowedTag = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].includes(tag)
            ? tag
            : 'h1';
        const element = this.wrap(allowedTag, text);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML thematic break (<hr>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addSeparator() {
        const element = this.wrap('hr', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML line break (<br>) to the summary buffer
     *
     * @returns {Summary} summary instance
     */
    addBreak() {
        const element = this.wrap('br', null);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML blockquote to the summary buffer
     *
     * @param {string} text quote text
     * @param {string} cite (optional) citation url
     *
     * @returns {Summary} summary instance
     */
    addQuote(text, cite) {
        const attrs = Object.assign({}, (cite && { cite }));
        const element = this.wrap('blockquote', text, attrs);
        return this.addRaw(element).addEOL();
    }
    /**
     * Adds an HTML anchor tag to the summary buffer
     *
     * @param {string} text link text/content
     * @param {string} href hyperlink
     *
     * @returns {Summary} summary instance
     */
    addLink(text, href) {
        const element = this.wrap('a', text, { href });
        return this.addRaw(element).addEOL();
    }
}
const _summary = new Summary();
/**
 * @deprecated use `core.summary`
 */
const markdownSummary = (/* unused pure expression or super */ null && (_summary));
const summary = (/* unused pure expression or super */ null && (_summary));
//# sourceMappingURL=summary.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/path-utils.js

/**
 * toPosixPath converts the given path to the posix form. On Windows, \\ will be
 * replaced with /.
 *
 * @param pth. Path to transform.
 * @return string Posix path.
 */
function toPosixPath(pth) {
    return pth.replace(/[\\]/g, '/');
}
/**
 * toWin32Path converts the given path to the win32 form. On Linux, / will be
 * replaced with \\.
 *
 * @param pth. Path to transform.
 * @return string Win32 path.
 */
function toWin32Path(pth) {
    return pth.replace(/[/]/g, '\\');
}
/**
 * toPlatformPath converts the given path to a platform-specific path. It does
 * this by replacing instances of / and \ with the platform-specific path
 * separator.
 *
 * @param pth The path to platformize.
 * @return string The platform-specific path.
 */
function toPlatformPath(pth) {
    return pth.replace(/[/\\]/g, path.sep);
}
//# sourceMappingURL=path-utils.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/platform.js
var platform_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const getWindowsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout: version } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Version"', undefined, {
        silent: true
    });
    const { stdout: name } = yield exec.getExecOutput('powershell -command "(Get-CimInstance -ClassName Win32_OperatingSystem).Caption"', undefined, {
        silent: true
    });
    return {
        name: name.trim(),
        version: version.trim()
    };
});
const getMacOsInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    var _a, _b, _c, _d;
    const { stdout } = yield exec.getExecOutput('sw_vers', undefined, {
        silent: true
    });
    const version = (_b = (_a = stdout.match(/ProductVersion:\s*(.+)/)) === null || _a === void 0 ? void 0 : _a[1]) !== null && _b !== void 0 ? _b : '';
    const name = (_d = (_c = stdout.match(/ProductName:\s*(.+)/)) === null || _c === void 0 ? void 0 : _c[1]) !== null && _d !== void 0 ? _d : '';
    return {
        name,
        version
    };
});
const getLinuxInfo = () => platform_awaiter(void 0, void 0, void 0, function* () {
    const { stdout } = yield exec.getExecOutput('lsb_release', ['-i', '-r', '-s'], {
        silent: true
    });
    const [name, version] = stdout.trim().split('\n');
    return {
        name,
        version
    };
});
const platform = external_os_namespaceObject.platform();
const arch = external_os_namespaceObject.arch();
const isWindows = platform === 'win32';
const isMacOS = platform === 'darwin';
const isLinux = platform === 'linux';
function getDetails() {
    return platform_awaiter(this, void 0, void 0, function* () {
        return Object.assign(Object.assign({}, (yield (isWindows
            ? getWindowsInfo()
            : isMacOS
                ? getMacOsInfo()
                : getLinuxInfo()))), { platform,
            arch,
            isWindows,
            isMacOS,
            isLinux });
    });
}
//# sourceMappingURL=platform.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/core/lib/core.js
var core_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = utils_toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return file_command_issueFileCommand('ENV', file_command_prepareKeyValueMessage(name, val));
    }
    command_issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function core_setSecret(secret) {
    command_issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(os.EOL);
    issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function core_debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + external_os_namespaceObject.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return core_awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return core_awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(916);
// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __nccwpck_require__(433);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __nccwpck_require__(261);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __nccwpck_require__(789);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
;// CONCATENATED MODULE: ./src/log/escapes.ts
const MOST_LAYERS = 3;
const ESCAPE = new RegExp([
    /%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/,
    /%[\da-f]{2}|%u[\da-f]{4}/,
    /\\u[\da-f]{4}|\\u\{[\da-f]{1,5}\}|\\x[\da-f]{2}/,
    /\\[bfnrt!-/:-@[-`{-~]/,
    /&#\d{1,7};|&#x[\da-f]{1,6};|&[a-z]{2,6};/,
]
    .map(({ source }) => source)
    .join('|'), 'gi');
const CONTROLS = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));
const ENTITIES = new Map(Object.entries({
    amp: '&', apos: "'", ast: '*', bsol: '\\', colon: ':', comma: ',', commat: '@', dollar: '$',
    equals: '=', excl: '!', grave: '`', gt: '>', hat: '^', lbrace: '{', lbrack: '[', lcub: '{',
    lowbar: '_', lpar: '(', lsqb: '[', lt: '<', nbsp: ' ', num: '#', percnt: '%', period: '.',
    plus: '+', quest: '?', quot: '"', rbrace: '}', rbrack: ']', rcub: '}', rpar: ')', rsqb: ']',
    semi: ';', sol: '/', verbar: '|', vert: '|',
}));
function characterOf(escape) {
    if (escape.length === 2)
        return CONTROLS.get(escape.slice(1)) ?? escape.slice(1);
    if (/^%..%/.test(escape))
        return Buffer.from(escape.replaceAll('%', ''), 'hex').toString();
    if (/^&[^#]/.test(escape))
        return ENTITIES.get(escape.slice(1, -1).toLowerCase()) ?? escape;
    const code = parseInt(escape.replace(/[^\da-f]/gi, ''), /^&#\d/.test(escape) ? 10 : 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
}
function undoLayer(outer) {
    if (outer.text.search(ESCAPE) < 0)
        return undefined;
    const starts = new Uint32Array(outer.text.length + 1);
    let [read, written] = [0, 0];
    const copyUntil = (end) => {
        while (read < end)
            starts[written++] = read++;
    };
    const text = outer.text.replace(ESCAPE, (escape, at) => {
        const character = characterOf(escape);
        copyUntil(at);
        starts.fill(at, written, (written += character.length));
        read += escape.length;
        return character;
    });
    copyUntil(outer.text.length + 1);
    return { text, origin: (index) => outer.origin(starts[index] ?? outer.text.length) };
}
function readingsOf(text) {
    const readings = [];
    let reading = { text, origin: (index) => index };
    while (reading) {
        readings.push({ ...reading, text: reading.text.replaceAll('+', ' ') });
        reading = readings.length > MOST_LAYERS ? undefined : undoLayer(reading);
    }
    return readings;
}

;// CONCATENATED MODULE: ./src/log/secret-index.ts

const SHORTEST = 4;
const MOST_LEARNT = 4000;
const LONGEST_ESCAPE = 24;
class SecretIndex {
    #known = new Map();
    #lengths = new Map();
    #learnt = new Set();
    #longest = 0;
    add(value, traits) {
        for (const form of new Set([value, value.trim(), Buffer.from(value).toString('latin1')])) {
            for (const { text } of readingsOf(form))
                this.#index(text, traits);
        }
    }
    find(text, length = text.length) {
        if (this.#known.size === 0)
            return [];
        const spans = [];
        for (const reading of readingsOf(text.slice(0, length + this.#longest * LONGEST_ESCAPE))) {
            for (let at = 0; at < Math.min(length, reading.text.length); at++) {
                for (const size of this.#lengths.get(reading.text.slice(at, at + SHORTEST)) ?? []) {
                    const found = reading.text.slice(at, at + size);
                    const traits = found.length === size && this.#known.get(found);
                    if (traits)
                        spans.push({ ...traits, start: reading.origin(at), end: reading.origin(at + size) });
                }
            }
        }
        return spans.filter(({ start }) => start < length).sort((a, b) => a.start - b.start);
    }
    #index(text, traits) {
        if (text.length < SHORTEST)
            return;
        const before = this.#known.get(text) ?? traits;
        if (traits.learnt && !before.learnt && traits.urlPart)
            return;
        const learnt = before.learnt && traits.learnt;
        this.#known.set(text, {
            everywhere: before.everywhere || traits.everywhere,
            urlPart: before.urlPart && traits.urlPart,
            learnt,
        });
        if (learnt)
            this.#learnt.add(text);
        else
            this.#learnt.delete(text);
        const start = text.slice(0, SHORTEST);
        this.#lengths.set(start, (this.#lengths.get(start) ?? new Set()).add(text.length));
        this.#longest = Math.max(this.#longest, text.length);
        for (const oldest of this.#learnt) {
            if (this.#learnt.size <= MOST_LEARNT)
                break;
            this.#learnt.delete(oldest);
            this.#known.delete(oldest);
        }
    }
}
function blankOut(text, spans, length = text.length) {
    let shown = '';
    let done = 0;
    for (const { start, end } of spans) {
        if (start >= done)
            shown += `${text.slice(done, start)}***`;
        done = Math.max(done, end);
    }
    return shown + text.slice(done, Math.max(done, length));
}

;// CONCATENATED MODULE: ./src/log/secrets.ts





const TELLING_LENGTH = 8;
const LONGEST_URL = 8192;
const URL_IN_TEXT = /\b(?:https?|ftp|file|tcp):\/\/[^\s"<>]*[^\s"'<>.,:;)]/gi;
const CREDENTIAL = { everywhere: true, learnt: false, urlPart: false };
function isGiven({ everywhere, learnt, urlPart }) {
    return everywhere && !learnt && !urlPart;
}
class Secrets {
    expectsMore = false;
    #index = new SecretIndex();
    #short = new Set();
    #typedUrls = new Set();
    #registered = new Set();
    #register;
    constructor(register) {
        this.#register = register;
    }
    addCredential(value) {
        const lines = value.split(/[\r\n]+/).map((line) => line.trim());
        const telling = lines.filter((line) => lines.length === 1 || /[\p{L}\d]{2}/u.test(line));
        for (const line of telling) {
            if (line.length >= SHORTEST)
                this.#tellRunner(line);
            else if (line)
                this.#short.add(line);
        }
        for (const text of new Set([value, ...telling]))
            this.#index.add(text, CREDENTIAL);
        if (value.length < SHORTEST)
            return;
        for (const encoding of ['base64', 'base64url'])
            this.#index.add(Buffer.from(value).toString(encoding).replace(/=+$/, ''), CREDENTIAL);
    }
    addOutput(value) {
        this.addCredential(value);
        if (value.trim() && !/[\r\n]/.test(value.trim()))
            this.#tellRunner(value.trim());
        if (typeof (0,json/* parseJson */.qF)(value) !== 'object')
            return;
        (0,json/* scanJson */.Ey)(value, (start, end) => {
            const text = (0,json/* parseJson */.qF)(value.slice(start, end));
            if (typeof text === 'string' && !(0,json/* isMemberName */.wt)(value, end) && text.length >= TELLING_LENGTH) {
                this.addCredential(text);
            }
        });
    }
    addLogin(login) {
        const secret = login.password || login.username;
        this.addCredential(secret);
        this.addCredential(encodeURIComponent(secret));
        this.addCredential((0,text_url/* encodeBasic */.rY)(login));
    }
    addPossible(name, value, learnt = false) {
        if (/^(true|false|null)$/i.test(value))
            return;
        const everywhere = value.length >= TELLING_LENGTH || (0,credential_signs/* namesCredential */.si)(name);
        this.#index.add(value, { everywhere, learnt, urlPart: false });
    }
    addTypedUrl(text) {
        this.#typedUrls.add(text);
    }
    addUrl(url, learnt = false) {
        const login = (0,text_url/* loginOf */.DQ)(url);
        if (login && learnt)
            this.addPossible('', login.password || login.username, true);
        else if (login) {
            this.addLogin(login);
            this.addCredential(url.password);
        }
        const parts = [url.hostname, ...url.pathname.split('/').map(decode/* decodePercent */.gr)];
        for (const token of parts.flatMap(credential_signs/* tokensIn */.gF))
            this.#addUrlPart(token, learnt);
        for (const [name, value] of (0,text_url/* queryOf */.E2)(url)) {
            if ((0,credential_signs/* looksLikeDigest */.yw)(value) && !(0,credential_signs/* namesCredential */.si)(name))
                this.#addUrlPart(value, learnt);
            else if ((0,credential_signs/* isSecretParameter */.qc)(name, value))
                this.addPossible(name, value, learnt);
        }
    }
    addUrlsIn(text) {
        for (const [word] of text.replace(/\\\/|\\u0026|&amp;/g, unescapeUrl).matchAll(URL_IN_TEXT)) {
            const url = (0,text_url/* parseUrl */.Dl)(word.replace(/\\+$/, ''));
            if (url)
                this.addUrl(url, true);
        }
    }
    addCookies(header, learnt = false) {
        for (const cookie of header.split(';')) {
            const name = cookie.slice(0, cookie.indexOf('=') + 1);
            const value = cookie.slice(name.length).trim().replace(/^"|"$/g, '');
            if ((0,credential_signs/* namesCredential */.si)(name) || value.length >= 12 || !(0,credential_signs/* isPlainPhrase */.eF)(value))
                this.addPossible('', value, learnt);
        }
    }
    scrub(text, staysWhole = true) {
        return blankOut(text, this.#inOwnWords(text, staysWhole));
    }
    scrubValue(text) {
        return this.#hideShort(blankOut(text, this.#index.find(text).filter(isGiven)));
    }
    holdsInput(text) {
        return this.#index.find(text).some(({ start, end, everywhere, learnt, urlPart }) => {
            return everywhere && !learnt && (!urlPart || (0,credential_signs/* looksLikeKey */.zC)(text.slice(start, end)));
        });
    }
    scrubQuote(text, length) {
        this.addUrlsIn(text.slice(0, length + LONGEST_URL));
        return this.#hideShort(blankOut(text, this.#index.find(text, length), length));
    }
    maskWithin(text) {
        const short = this.#index
            .find(text)
            .filter(({ everywhere, urlPart }) => !everywhere && !urlPart);
        for (const { start, end, everywhere } of [...this.#inOwnWords(text, true), ...short]) {
            const found = text.slice(start, end);
            if (/[\r\n]/.test(found))
                continue;
            const before = text.slice(Math.max(start - 40, 0), start);
            const lead = /[\w-]*(?:[=/:.]|": ?")$/.exec(before)?.[0];
            if (everywhere && !(0,credential_signs/* isPlainPhrase */.eF)(found))
                this.#tellRunner(found);
            else if (lead)
                this.#tellRunner(lead + found);
        }
    }
    #addUrlPart(token, learnt) {
        const everywhere = !learnt && !(0,credential_signs/* looksLikeDigest */.yw)(token);
        this.#index.add(token, { everywhere, learnt, urlPart: true });
    }
    #inOwnWords(text, staysWhole) {
        const spans = this.#index.find(text);
        const hidden = new Set(spans.filter(({ everywhere }) => everywhere));
        let next = 0;
        for (const { 0: url, index } of spans.length > 0 ? text.matchAll(URL_IN_TEXT) : []) {
            const first = next;
            while ((spans[next]?.start ?? Infinity) < index + url.length)
                next++;
            const within = spans.slice(first, next).filter(({ end }) => end > index);
            const mustChange = within.some(({ everywhere, urlPart }) => everywhere && (!urlPart || url.includes('?')));
            const isAsTyped = staysWhole && !mustChange && this.#typedUrls.has(url);
            for (const span of within.filter(({ urlPart }) => urlPart)) {
                if (isAsTyped)
                    hidden.delete(span);
                else
                    hidden.add(span);
            }
        }
        return spans.filter((span) => hidden.has(span));
    }
    #hideShort(text) {
        if (this.#short.size === 0)
            return text;
        return text.replace(/[^\s"'<>=:,;&]+/g, (word) => (this.#short.has(word) ? '***' : word));
    }
    #tellRunner(secret) {
        if (this.#registered.has(secret))
            return;
        this.#registered.add(secret);
        this.#register(secret);
    }
}
function unescapeUrl(escape) {
    return escape === '\\/' ? '/' : '&';
}

;// CONCATENATED MODULE: ./src/log/log.ts

const UNPRINTABLE = /(?![\n\t])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
function escapeCharacter(character) {
    const code = character.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
}
function escapeControls(text) {
    return text.replaceAll('\r\n', '\n').replace(UNPRINTABLE, escapeCharacter);
}
function disarm(text) {
    return escapeControls(text)
        .replaceAll('##[', '## [')
        .replace(/^([^\S\n]*)::/gm, '$1: :');
}
class Log {
    secrets;
    verbose;
    #reporter;
    #prefix;
    constructor(reporter, verbose = false, secrets, prefix = '') {
        this.#reporter = reporter;
        this.verbose = verbose;
        this.#prefix = prefix;
        this.secrets = secrets ?? new Secrets(reporter.mask.bind(reporter));
    }
    get bar() {
        return this.#reporter.bar;
    }
    clean(text) {
        const scrubbed = this.secrets.scrub(text);
        return disarm(this.#reporter.reword?.(scrubbed) ?? scrubbed);
    }
    quote(text, length = 200) {
        return this.#excerpt(text, length).replace(/\r?\n/g, '\\n');
    }
    info(text) {
        for (const line of this.clean(text).split('\n'))
            this.#reporter.info(this.#prefix + line);
    }
    detail(text) {
        if (this.verbose)
            this.info(text);
    }
    excerpt(text) {
        const lines = this.#excerpt(text, 1000).trim().split(/\r?\n/);
        for (const line of lines.slice(0, 15))
            this.info(`  | ${line}`);
    }
    warning(text) {
        this.#reporter.warning(this.#prefix + this.clean(text));
    }
    error(text) {
        this.#reporter.error(this.#prefix + this.clean(text));
    }
    prefixed(prefix) {
        return new Log({ ...this.#reporter, bar: undefined }, this.verbose, this.secrets, prefix);
    }
    holding(lines) {
        const reporter = { ...this.#reporter, info: (line) => lines.push(line) };
        return new Log(reporter, this.verbose, this.secrets);
    }
    #excerpt(text, length) {
        return this.secrets.scrubQuote(text, length) + (text.length > length ? '…' : '');
    }
}

;// CONCATENATED MODULE: ./src/hosts/runner.ts

const runnerReporter = { info: info, warning: warning, error: error, mask: core_setSecret };

// EXTERNAL MODULE: ./src/inputs/problems.ts
var inputs_problems = __nccwpck_require__(925);
;// CONCATENATED MODULE: ./src/inputs/declare.ts

async function parseInputs(table, source, problems) {
    const values = {};
    const given = new Set();
    for (const [name, { kind, alias, default: fallback }] of Object.entries(table)) {
        const textOf = (spelling) => {
            const text = source(spelling);
            return kind.exact ? text : kind.repeats ? text.trimEnd() : text.trim();
        };
        const [own, aliased] = [textOf(name), alias ? textOf(alias) : ''];
        if (own && aliased && own.toLowerCase() !== aliased.toLowerCase()) {
            problems.add(name, `differs from \`${alias ?? ''}\`, which is the same input; keep one`);
        }
        if (own || aliased) {
            given.add(name);
            try {
                values[name] = await kind.parse(own || aliased);
            }
            catch (error) {
                const spelling = own ? name : (alias ?? name);
                for (const problem of (0,inputs_problems/* problemsOf */.GW)(error))
                    problems.add(spelling, problem);
            }
        }
        if (fallback !== undefined)
            values[name] ??= await kind.parse(fallback);
    }
    return { values: values, given };
}

;// CONCATENATED MODULE: external "node:net"
const external_node_net_namespaceObject = require("node:net");
// EXTERNAL MODULE: ./src/inputs/collections.ts
var collections = __nccwpck_require__(892);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(24);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(760);
// EXTERNAL MODULE: ./src/inputs/scalars.ts
var scalars = __nccwpck_require__(964);
;// CONCATENATED MODULE: ./src/inputs/files.ts






function parseReadableFile(text) {
    if (!text)
        throw new inputs_problems/* Invalid */.WO('the path is missing');
    const path = (0,scalars/* parsePath */.Rr)(text);
    const stats = (0,errors/* onFile */.Wl)('read', path, () => {
        (0,external_node_fs_.accessSync)(path, external_node_fs_.constants.R_OK);
        return (0,external_node_fs_.statSync)(path);
    });
    if (!stats.isFile()) {
        throw new inputs_problems/* Invalid */.WO(`${path} is ${stats.isDirectory() ? 'a folder' : 'a pipe or device'}, not a file`);
    }
    return path;
}
function parseFolder(text) {
    const path = (0,scalars/* parsePath */.Rr)(text);
    const stats = (0,errors/* onFile */.Wl)('use', path, () => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false }));
    if (stats && !stats.isDirectory())
        throw new inputs_problems/* Invalid */.WO(`${path} is a file, not a folder`);
    return path;
}
function windowsObstacle(path, platform = process.platform) {
    if (platform !== 'win32')
        return undefined;
    const badName = forbiddenName('write', path, platform);
    if (badName)
        return badName;
    const stats = onFile('use', path, () => statSync(path, { throwIfNoEntry: false }));
    if (!stats?.isFile() || stats.mode & 0o200)
        return undefined;
    return new TaskError('file', `Cannot replace ${path}: it is read-only`, {
        hint: 'Clear that with attrib -R, or choose another path.',
    });
}
function isPipe(text) {
    try {
        return statSync(parsePath(text)).isFIFO();
    }
    catch {
        return false;
    }
}
function unwritable({ path, kind }) {
    const obstacle = kind === 'device' ? undefined : windowsObstacle(path);
    if (obstacle)
        return obstacle.sentence;
    let nearest = kind === 'file' ? dirname(path) : path;
    while (!existsSync(nearest) && nearest !== dirname(nearest))
        nearest = dirname(nearest);
    if (kind !== 'device' && !statSync(nearest, { throwIfNoEntry: false })?.isDirectory())
        return `${nearest} is not a folder`;
    try {
        if (path !== devNull)
            accessSync(nearest, constants.W_OK);
        return undefined;
    }
    catch (error) {
        return fileError('write to', nearest, error).sentence;
    }
}
function parseDest(text) {
    if (text === '/dev/null' || (process.platform === 'win32' && /^nul$/i.test(text))) {
        return { path: external_node_os_.devNull, kind: 'device' };
    }
    if (text.endsWith('/') || (process.platform === 'win32' && text.endsWith('\\'))) {
        return { path: parseFolder(text), kind: 'folder' };
    }
    const path = (0,scalars/* parsePath */.Rr)(text);
    const stats = (0,errors/* onFile */.Wl)('use', path, () => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false }));
    if (!stats || stats.isFile())
        return { path, kind: 'file' };
    return { path, kind: stats.isDirectory() ? 'folder' : 'device' };
}

;// CONCATENATED MODULE: ./src/inputs/headers.ts




function parseHeaderValue(value) {
    if (/(?!\t)\p{Cc}/u.test(value)) {
        throw new inputs_problems/* Invalid */.WO('a header value cannot hold a line break (CR, LF) or another control character');
    }
    if (/[\u00a0\u200b\u202f\ufeff]/.test(value)) {
        throw new inputs_problems/* Invalid */.WO('the value holds a non-breaking or invisible space; retype it');
    }
    return value;
}
function isContentLength([name]) {
    return /^content-length$/i.test(name);
}
function parseHeader([name, text]) {
    if (!scalars/* HTTP_TOKEN */.Zn.test(name) || /^'/.test(name)) {
        throw new inputs_problems/* Invalid */.WO('expected "Name: value", with no quotes, spaces or accents in the name');
    }
    const value = parseHeaderValue(text.trim());
    if (/^transfer-encoding$/i.test(name) ||
        (isContentLength([name, value]) && !/^\d+$/.test(value))) {
        throw new inputs_problems/* Invalid */.WO(`${name} is set from the body; leave it out`);
    }
    const isBareScheme = /authorization$/i.test(name) && /^(bearer|basic|token)$/i.test(value);
    if (isBareScheme || (!value && (0,credential_signs/* suggestsCredential */.vC)(name))) {
        throw new inputs_problems/* Invalid */.WO(`the credential in ${name} is empty; is the secret set?`);
    }
    return [name, value];
}
function parseHeaders(text) {
    return (0,collections/* parsePairs */.x)(text, parseHeader, /[=:]/);
}

;// CONCATENATED MODULE: ./src/inputs/status-list.ts

function parseRange(item) {
    const [, least, most = least] = /^([1-9]\d\d)(?:-([1-9]\d\d))?$/.exec(item) ?? [];
    if (Number(least) <= Number(most))
        return [Number(least), Number(most)];
    if (/^[1-5]xx$/i.test(item))
        return [Number(item[0]) * 100, Number(item[0]) * 100 + 99];
    throw new inputs_problems/* Invalid */.WO('expected statuses such as 200, 204, 3xx, 401-403');
}
function parseStatusList(text) {
    const items = text
        .split('\n')
        .map((line) => line.trim().replace(/^-\s|^#.*/, ''))
        .join(',')
        .replace(/\s+/g, ' ')
        .replace(/ ?[-–] ?/g, '-')
        .split(/[ ,[\]"]+/)
        .filter(Boolean);
    return (items.length > 0 ? items : ['']).map(parseRange);
}

// EXTERNAL MODULE: ./src/inputs/urls.ts + 1 modules
var urls = __nccwpck_require__(896);
;// CONCATENATED MODULE: ./src/inputs/kinds.ts






function single(name, parse) {
    return { name, parse };
}
function repeating(name, parse) {
    return { name, parse, repeats: true };
}
const kinds_boolean = single('boolean', scalars/* parseBoolean */.yG);
const duration = single('duration', scalars/* parseDuration */.E9);
const size = single('size', scalars/* parseSize */.DB);
const line = single('text', scalars/* parseLine */.A);
const exactText = { name: 'text', parse: (text) => text, exact: true };
const method = single('keyword', scalars/* parseMethod */.$x);
const token = single('text', scalars/* parseToken */.pI);
const headerValue = single('text', parseHeaderValue);
const outputName = single('name', scalars/* parseOutputName */.yj);
const statusList = single('statuses', parseStatusList);
const dest = single('path', parseDest);
const folder = single('path', parseFolder);
const readableFile = single('path', parseReadableFile);
const proxy = single('URL', (text) => (/^none$/i.test(text) ? 'none' : (0,urls/* parseProxyUrl */.P)(text)));
function integer(least, most) {
    return single('number', scalars/* integerParser */.o4(least, most));
}
function keyword(...words) {
    return single('keyword', scalars/* keywordParser */.Bf(words));
}
const kinds_urls = repeating('list', (text) => (0,collections/* parseList */.E)(text, urls/* parseTargetUrl */.Y));
const pairs = repeating('pairs', (text) => (0,collections/* parsePairs */.x)(text, (pair) => pair));
const headers = repeating('pairs', parseHeaders);
const files = repeating('pairs', (text) => (0,collections/* parsePairs */.x)(text, ([field, path]) => [field, parseReadableFile(path)]));
const outputNames = repeating('list', (text) => (0,collections/* parseList */.E)(text, (item) => item
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(scalars/* parseOutputName */.yj)).flat());
const certificates = single('PEM', async (text) => (await __nccwpck_require__.e(/* import() */ 695).then(__nccwpck_require__.bind(__nccwpck_require__, 695))).parseCertificates(text));
const privateKey = single('PEM', async (text) => (await __nccwpck_require__.e(/* import() */ 695).then(__nccwpck_require__.bind(__nccwpck_require__, 695))).parsePrivateKey(text));
const checksum = single('text', async (text) => (await __nccwpck_require__.e(/* import() */ 358).then(__nccwpck_require__.bind(__nccwpck_require__, 358))).parseChecksum(text));
const conditions = repeating('list', async (text) => (await __nccwpck_require__.e(/* import() */ 467).then(__nccwpck_require__.bind(__nccwpck_require__, 467))).parseConditions(text));
const captures = repeating('pairs', async (text) => (await __nccwpck_require__.e(/* import() */ 467).then(__nccwpck_require__.bind(__nccwpck_require__, 467))).parseCaptures(text));

;// CONCATENATED MODULE: ./src/hosts/set-proxy/table.ts





const UNCHANGED = 'unchanged';
function host(schemes, expected) {
    const parse = (typed) => {
        if (typed.toLowerCase() === UNCHANGED)
            return UNCHANGED;
        const text = (0,external_node_net_namespaceObject.isIP)(typed) === 6 ? `[${typed}]` : typed;
        const url = (0,urls/* parseProxyUrl */.P)(text);
        const scheme = text.includes('://') ? url.protocol : undefined;
        if (scheme && !schemes.test(scheme))
            throw new inputs_problems/* Invalid */.WO(`expected a host, host:port, or ${expected}`);
        return { url, scheme, port: Number(/:(\d+)\/?$/.exec(text)?.[1]) || undefined };
    };
    return { name: 'host', parse };
}
function parseExemption(entry) {
    const octets = /^((?:\d{1,3}\.){1,3})\*(?:\.\*)*$/.exec(entry)?.[1]?.split('.').filter(Boolean);
    if (octets)
        return `${[...octets, 0, 0, 0].slice(0, 4).join('.')}/${octets.length * 8}`;
    if (/^(\*|(\*\.)?[\p{L}\w.:[\]-]+(\/\d+)?)$/u.test(entry))
        return entry.replace(/^\*\./, '.');
    const found = /^[\w*.<>-]{1,100}$/.test(entry) ? `; found ${entry}` : '';
    throw new inputs_problems/* Invalid */.WO(`expected hosts, domains (*.example.com), addresses or CIDR ranges, with no scheme${found}`);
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
        return (0,collections/* parseList */.E)(/^\[[\da-f:]+\]/i.test(text) ? `,${text}` : text, parseItem)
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
    proxyPort: { kind: integer(1, 65_535), default: '80', help: "The web proxy's port" },
    socksProxyHost: {
        kind: host(/^socks/, 'a socks4:, socks4a:, socks5: or socks5h: URL'),
        help: 'The SOCKS proxy: a host, host:port or URL',
        more: 'Empty turns it off; omitted leaves it as it is.',
        defaultNote: `\`${UNCHANGED}\``,
    },
    socksProxyPort: {
        kind: integer(1, 65_535),
        default: '1080',
        help: "The SOCKS proxy's port",
    },
    socksVersion: {
        kind: keyword('4', '5'),
        help: '4 or 5',
        defaultNote: '4; 5 with `proxyUser`',
    },
    proxyUser: { kind: line, help: 'The user for the proxies that this step sets' },
    proxyPassword: { kind: exactText, help: "That user's password" },
    nonProxyHosts: {
        kind: exemptions,
        help: 'Hosts to reach directly, separated by commas, lines or `|`',
        more: 'Empty clears the list; omitted leaves it as it is.',
        defaultNote: `\`${UNCHANGED}\``,
    },
};
const SWITCHES = (/* unused pure expression or super */ null && (['proxyHost', 'socksProxyHost', 'nonProxyHosts']));

;// CONCATENATED MODULE: ./src/hosts/set-proxy/settings.ts




function loginFor(host, { values }) {
    const { proxyUser, proxyPassword = '' } = values;
    return proxyUser ? { username: proxyUser, password: proxyPassword } : (0,text_url/* loginOf */.DQ)(host.url);
}
function proxyUrl(scheme, login, host, port) {
    const parts = login
        ? [login.username, login.password].filter((part, index) => part || index === 0)
        : [];
    const userinfo = parts.length > 0 ? `${parts.map(encodeURIComponent).join(':')}@` : '';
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
async function readSettings(source, log) {
    const problems = new inputs_problems/* Problems */.Zw();
    const inputs = await parseInputs(PROXY_INPUTS, source, problems);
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
    const settings = await readSettings((name) => getInput(name, { trimWhitespace: false }), log);
    if (settings.length === 0)
        log.info('Nothing to change');
    for (const { title, variables, value } of settings) {
        for (const name of variables) {
            exportVariable(name, value);
            exportVariable(name.toUpperCase(), value);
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
const log = new Log(runnerReporter);
setProxy(log).catch((error) => {
    log.error((0,errors/* asTaskError */.eJ)(error).sentence);
    process.exitCode = 1;
});

})();

module.exports = __webpack_exports__;
/******/ })()
;