#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

"use strict";
var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 770:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

module.exports = __nccwpck_require__(218);


/***/ }),

/***/ 218:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

"use strict";
var __webpack_unused_export__;


var net = __nccwpck_require__(9278);
var tls = __nccwpck_require__(4756);
var http = __nccwpck_require__(8611);
var https = __nccwpck_require__(5692);
var events = __nccwpck_require__(4434);
var assert = __nccwpck_require__(2613);
var util = __nccwpck_require__(9023);


exports.httpOverHttp = httpOverHttp;
exports.httpsOverHttp = httpsOverHttp;
exports.httpOverHttps = httpOverHttps;
exports.httpsOverHttps = httpsOverHttps;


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

/***/ 2606:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ outputBody),
/* harmony export */   Z: () => (/* binding */ inMemory)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(351);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4261);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5998);



function inMemory(content, head) {
    const text = content && (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(content, head && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'content-type'));
    return {
        content,
        body: text === undefined ? { unreadable: content ? 'binary' : 'too large' } : { text },
    };
}
function outputBody({ body = { text: '' } }) {
    return 'text' in body && Buffer.byteLength(body.text) > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.outputBytes
        ? { unreadable: 'too large' }
        : body;
}


/***/ }),

/***/ 7783:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ statusError),
/* harmony export */   OZ: () => (/* binding */ bringsFile),
/* harmony export */   eQ: () => (/* binding */ acceptsStatus),
/* harmony export */   kM: () => (/* binding */ noFileError),
/* harmony export */   kU: () => (/* binding */ RATE_LIMITED),
/* harmony export */   wc: () => (/* binding */ showStatus)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(351);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8488);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5998);
/* harmony import */ var _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1341);





const TRANSIENT_STATUSES = [408, 500, 502, 503, 504, 520, 521, 522, 523, 524];
const RATE_LIMITED = 'rate limit';
function acceptsStatus({ expectStatus, useResponseCode }, { status }) {
    if (status === undefined || !useResponseCode)
        return true;
    return expectStatus.some(([least, most]) => status >= least && status <= most);
}
function standsInForFile({ wantsFile }, head, replaces = false) {
    if (!wantsFile)
        return false;
    if (head.status === 204 || head.status === 205)
        return replaces;
    const isPage = /^text\/html/i.test((0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'content-type') ?? '');
    return head.status === 202 && (head.length === 0 || isPage);
}
function bringsFile(rules, head, replaces) {
    return acceptsStatus(rules, head) && !standsInForFile(rules, head, replaces);
}
function showStatus({ status, statusText }, log) {
    return `${status ?? ''} ${log.quote(statusText, 100)}`.trim();
}
function hintFor({ status = 0, request }) {
    if ((status === 401 || status === 403) && request.lostCredentials) {
        return 'The credentials were not sent to this origin, which is not that of `url`; if you trust it, give it as `url`.';
    }
    if (status === 401 || status === 403)
        return 'Check the credentials and what they may do.';
    if (status === 404 || status === 410)
        return 'Check `url`; for something private, the credentials too.';
    if (status === 405)
        return 'Check `method`.';
    if (status === 407)
        return 'A proxy on the way wants a login; set `proxy`.';
    if (status === 413)
        return 'The server takes only smaller bodies.';
    if (status === 415)
        return 'Check `contentType`.';
    if (TRANSIENT_STATUSES.includes(status))
        return 'If this is temporary, `retries` or `waitFor` can ride it out.';
    return 'If this status is fine, add it to `expectStatus`.';
}
function rateLimitHint({ request }, pause) {
    const limit = `This is a rate limit${pause ? `, which asks for a pause of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(pause)}` : ''}.`;
    const remedy = pause > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.retryAfterMs
        ? '`retries` pauses for 5m at most; `waitFor` can sit it out.'
        : '`retries` or `waitFor` can sit it out.';
    const isAnonymous = !request.auth && !(0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .hasHeader */ .ou)(request.headers, /auth|token|key/i);
    return `${limit} ${remedy}${isAnonymous ? ' With credentials, such as `token`, the limit may be higher.' : ''}`;
}
function noFileError(head, log) {
    const answered = `The server answered ${showStatus(head, log)}`;
    if (head.status === 304) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', `${answered}, but there is no file here to keep`, {
            hint: 'Send an If- header in `headers` only when the file exists, or leave that to `useCaches`.',
        });
    }
    const isPending = head.status === 202;
    const cause = isPending ? 'The file may not be ready, or a bot filter may be in the way. ' : '';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', `${answered}, without the file`, {
        hint: `${cause}To save such an answer all the same, add ${head.status ?? ''} to \`expectStatus\`.`,
        transient: isPending,
    });
}
function statusError({ expectStatus }, head, log, body) {
    const pause = (0,_transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_3__/* .rateLimitPause */ .C)(head, body);
    const expected = expectStatus.map(([least, most]) => least === most ? least : `${least}-${most}`);
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', `The server answered ${showStatus(head, log)}, not ${expected.join(', ')}`, pause === undefined
        ? {
            hint: hintFor(head),
            transient: TRANSIENT_STATUSES.includes(head.status ?? 0),
            pause: (0,_transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_3__/* .retryAfter */ .P)(head),
        }
        : { hint: rateLimitHint(head, pause), transient: true, label: RATE_LIMITED, pause });
}


/***/ }),

/***/ 4659:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EK: () => (/* binding */ hasChecks),
/* harmony export */   ER: () => (/* binding */ PathError),
/* harmony export */   Ir: () => (/* binding */ checksBody),
/* harmony export */   Mw: () => (/* binding */ needsBody),
/* harmony export */   yd: () => (/* binding */ checksHeaders)
/* harmony export */ });
class PathError extends Error {
}
function allOf({ expect, abortIf, capture }) {
    return [...expect, ...abortIf, ...capture];
}
function hasChecks(checks) {
    return allOf(checks).length > 0;
}
function needsBody({ subject }) {
    return subject.kind === 'body' || subject.kind === 'path';
}
function checksBody(checks) {
    return allOf(checks).some(needsBody);
}
function checksHeaders(checks) {
    return allOf(checks).some(({ subject }) => subject.kind === 'header' && subject.name !== 'etag');
}


/***/ }),

/***/ 3916:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ik: () => (/* binding */ TaskError),
/* harmony export */   KG: () => (/* binding */ asSentence),
/* harmony export */   Ng: () => (/* binding */ forbiddenName),
/* harmony export */   Wl: () => (/* binding */ onFile),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eJ: () => (/* binding */ asTaskError),
/* harmony export */   xU: () => (/* binding */ systemCode),
/* harmony export */   zS: () => (/* binding */ fileError)
/* harmony export */ });
/* unused harmony export ERROR_CODES */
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

/***/ 1892:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseList),
/* harmony export */   x: () => (/* binding */ parsePairs)
/* harmony export */ });
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1789);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8925);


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

/***/ 6431:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ givenLogin),
/* harmony export */   O: () => (/* binding */ authFor)
/* harmony export */ });
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(114);

function givenLogin({ username, password }) {
    if (username === undefined && password === undefined)
        return undefined;
    return { username: username ?? '', password: password ?? '' };
}
function authFor(url, values, trusted) {
    const { auth, token, audience } = values;
    if (auth === 'none')
        return undefined;
    if (trusted && auth === 'oidc')
        return { scheme: 'oidc', audience };
    if (trusted && token && (auth ?? 'bearer') === 'bearer')
        return { scheme: 'bearer', token };
    const login = (trusted ? givenLogin(values) : undefined) ?? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .loginOf */ .DQ)(url);
    return login && { scheme: auth === 'digest' ? 'digest' : 'basic', login };
}


/***/ }),

/***/ 7303:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ parseInputs)
/* harmony export */ });
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8925);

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
                for (const problem of (0,_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsOf */ .GW)(error))
                    problems.add(spelling, problem);
            }
        }
        if (fallback !== undefined)
            values[name] ??= await kind.parse(fallback);
    }
    return { values: values, given };
}


/***/ }),

/***/ 3622:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ir: () => (/* binding */ parseFolder),
/* harmony export */   Ju: () => (/* binding */ isPipe),
/* harmony export */   MR: () => (/* binding */ parseDest),
/* harmony export */   Mw: () => (/* binding */ parseReadableFile),
/* harmony export */   VR: () => (/* binding */ windowsObstacle),
/* harmony export */   mP: () => (/* binding */ unwritable)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3916);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8925);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4964);






function parseReadableFile(text) {
    if (!text)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO('the path is missing');
    const path = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text);
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
    });
    if (!stats.isFile()) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`${path} is ${stats.isDirectory() ? 'a folder' : 'a pipe or device'}, not a file`);
    }
    return path;
}
function parseFolder(text) {
    const path = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text);
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (stats && !stats.isDirectory())
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_4__/* .Invalid */ .WO(`${path} is a file, not a folder`);
    return path;
}
function windowsObstacle(path, platform = process.platform) {
    if (platform !== 'win32')
        return undefined;
    const badName = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .forbiddenName */ .Ng)('write', path, platform);
    if (badName)
        return badName;
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (!stats?.isFile() || stats.mode & 0o200)
        return undefined;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('file', `Cannot replace ${path}: it is read-only`, {
        hint: 'Clear that with attrib -R, or choose another path.',
    });
}
function isPipe(text) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text)).isFIFO();
    }
    catch {
        return false;
    }
}
function unwritable({ path, kind }) {
    const obstacle = kind === 'device' ? undefined : windowsObstacle(path);
    if (obstacle)
        return obstacle.sentence;
    let nearest = kind === 'file' ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path) : path;
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(nearest) && nearest !== (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(nearest))
        nearest = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(nearest);
    if (kind !== 'device' && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(nearest, { throwIfNoEntry: false })?.isDirectory())
        return `${nearest} is not a folder`;
    try {
        if (path !== node_os__WEBPACK_IMPORTED_MODULE_1__.devNull)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(nearest, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
        return undefined;
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .fileError */ .zS)('write to', nearest, error).sentence;
    }
}
function parseDest(text) {
    if (text === '/dev/null' || (process.platform === 'win32' && /^nul$/i.test(text))) {
        return { path: node_os__WEBPACK_IMPORTED_MODULE_1__.devNull, kind: 'device' };
    }
    if (text.endsWith('/') || (process.platform === 'win32' && text.endsWith('\\'))) {
        return { path: parseFolder(text), kind: 'folder' };
    }
    const path = (0,_scalars_js__WEBPACK_IMPORTED_MODULE_5__/* .parsePath */ .Rr)(text);
    const stats = (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('use', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false }));
    if (!stats || stats.isFile())
        return { path, kind: 'file' };
    return { path, kind: stats.isDirectory() ? 'folder' : 'device' };
}


/***/ }),

/***/ 6427:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   QG: () => (/* binding */ parseHeaders),
/* harmony export */   _1: () => (/* binding */ isContentLength),
/* harmony export */   eT: () => (/* binding */ parseHeaderValue)
/* harmony export */ });
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6433);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1892);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8925);
/* harmony import */ var _scalars_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4964);




function parseHeaderValue(value) {
    if (/(?!\t)\p{Cc}/u.test(value)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('a header value cannot hold a line break (CR, LF) or another control character');
    }
    if (/[\u00a0\u200b\u202f\ufeff]/.test(value)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('the value holds a non-breaking or invisible space; retype it');
    }
    return value;
}
function isContentLength([name]) {
    return /^content-length$/i.test(name);
}
function parseHeader([name, text]) {
    if (!_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .HTTP_TOKEN */ .Zn.test(name) || /^'/.test(name)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected "Name: value", with no quotes, spaces or accents in the name');
    }
    const value = parseHeaderValue(text.trim());
    if (/^transfer-encoding$/i.test(name) ||
        (isContentLength([name, value]) && !/^\d+$/.test(value))) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`${name} is set from the body; leave it out`);
    }
    const isBareScheme = /authorization$/i.test(name) && /^(bearer|basic|token)$/i.test(value);
    if (isBareScheme || (!value && (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestsCredential */ .vC)(name))) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`the credential in ${name} is empty; is the secret set?`);
    }
    return [name, value];
}
function parseHeaders(text) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePairs */ .x)(text, parseHeader, /[=:]/);
}


/***/ }),

/***/ 8925:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   WO: () => (/* binding */ Invalid),
/* harmony export */   Zw: () => (/* binding */ Problems)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);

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

/***/ 4964:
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
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8925);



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

/***/ 6033:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  mc: () => (/* binding */ INPUTS),
  ak: () => (/* binding */ INPUT_GROUPS),
  py: () => (/* binding */ OUTPUTS)
});

// EXTERNAL MODULE: ./src/inputs/collections.ts
var collections = __nccwpck_require__(1892);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __nccwpck_require__(3622);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var headers = __nccwpck_require__(6427);
// EXTERNAL MODULE: ./src/inputs/scalars.ts
var scalars = __nccwpck_require__(4964);
// EXTERNAL MODULE: ./src/inputs/problems.ts
var problems = __nccwpck_require__(8925);
;// CONCATENATED MODULE: ./src/inputs/status-list.ts

function parseRange(item) {
    const [, least, most = least] = /^([1-9]\d\d)(?:-([1-9]\d\d))?$/.exec(item) ?? [];
    if (Number(least) <= Number(most))
        return [Number(least), Number(most)];
    if (/^[1-5]xx$/i.test(item))
        return [Number(item[0]) * 100, Number(item[0]) * 100 + 99];
    throw new problems/* Invalid */.WO('expected statuses such as 200, 204, 3xx, 401-403');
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

// EXTERNAL MODULE: ./src/inputs/urls.ts
var urls = __nccwpck_require__(9695);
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
const headerValue = single('text', headers/* parseHeaderValue */.eT);
const outputName = single('name', scalars/* parseOutputName */.yj);
const statusList = single('statuses', parseStatusList);
const dest = single('path', files/* parseDest */.MR);
const folder = single('path', files/* parseFolder */.Ir);
const readableFile = single('path', files/* parseReadableFile */.Mw);
const proxy = single('URL', (text) => (/^none$/i.test(text) ? 'none' : (0,urls/* parseProxyUrl */.P)(text)));
function integer(least, most) {
    return single('number', scalars/* integerParser */.o4(least, most));
}
function keyword(...words) {
    return single('keyword', scalars/* keywordParser */.Bf(words));
}
const kinds_urls = repeating('list', (text) => (0,collections/* parseList */.E)(text, urls/* parseTargetUrl */.Y));
const pairs = repeating('pairs', (text) => (0,collections/* parsePairs */.x)(text, (pair) => pair));
const kinds_headers = repeating('pairs', headers/* parseHeaders */.QG);
const kinds_files = repeating('pairs', (text) => (0,collections/* parsePairs */.x)(text, ([field, path]) => [field, (0,files/* parseReadableFile */.Mw)(path)]));
const outputNames = repeating('list', (text) => (0,collections/* parseList */.E)(text, (item) => item
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(scalars/* parseOutputName */.yj)).flat());
const certificates = single('PEM', async (text) => (await __nccwpck_require__.e(/* import() */ 695).then(__nccwpck_require__.bind(__nccwpck_require__, 2076))).parseCertificates(text));
const privateKey = single('PEM', async (text) => (await __nccwpck_require__.e(/* import() */ 695).then(__nccwpck_require__.bind(__nccwpck_require__, 2076))).parsePrivateKey(text));
const checksum = single('text', async (text) => (await __nccwpck_require__.e(/* import() */ 394).then(__nccwpck_require__.bind(__nccwpck_require__, 6394))).parseChecksum(text));
const conditions = repeating('list', async (text) => (await __nccwpck_require__.e(/* import() */ 467).then(__nccwpck_require__.bind(__nccwpck_require__, 3467))).parseConditions(text));
const captures = repeating('pairs', async (text) => (await __nccwpck_require__.e(/* import() */ 467).then(__nccwpck_require__.bind(__nccwpck_require__, 3467))).parseCaptures(text));

;// CONCATENATED MODULE: ./src/inputs/table.ts

const request = {
    url: {
        kind: kinds_urls,
        help: 'The URL, or several, one a line',
        more: '`http:` and `https:`; for GET also `ftp:`, `file:` and `tcp://host:port`, which succeeds when the port accepts a connection. The step succeeds if every URL does.',
        defaultNote: 'required',
    },
    method: {
        kind: method,
        help: 'GET, HEAD, POST, PUT or any other method',
        defaultNote: 'GET; POST with `body`, `uploadFile` or `files`',
    },
    params: {
        kind: pairs,
        flag: 'param',
        help: 'Form fields for POST, PUT and PATCH; else the query',
        more: 'With `files` they are multipart fields, with `uploadFile` they are ignored, and with `body` they are an error.',
    },
    query: { kind: pairs, help: "Added to the URL's query, whatever the method" },
    headers: {
        kind: kinds_headers,
        flag: 'header',
        short: 'H',
        help: 'Request headers; they replace the defaults',
        more: 'A repeated name is sent on repeated lines, except `Cookie`, whose values are joined.',
    },
    body: {
        kind: exactText,
        help: 'Text to send, byte for byte',
        more: 'Its type is JSON if it is a JSON object or array, else UTF-8 text.',
    },
    uploadFile: { kind: readableFile, help: 'A file to stream as the body' },
    files: {
        kind: kinds_files,
        flag: 'file',
        help: 'Field and path of files to send as multipart',
    },
    contentType: {
        kind: headerValue,
        help: "The body's media type",
        defaultNote: "from the file's extension or the body",
    },
    maxRedirects: {
        kind: integer(0, 1000),
        default: '20',
        help: 'Redirects to follow',
        more: '0 makes the 3xx itself the response.',
    },
    timeout: {
        kind: duration,
        help: 'Limit for one whole attempt, body included',
        more: '0 means none.',
        defaultNote: 'none; 30s while waiting',
    },
    idleTimeout: {
        kind: duration,
        default: '60s',
        help: 'Limit for connecting and for silence',
        more: '0 means none.',
    },
};
const authentication = {
    auth: {
        kind: keyword('none', 'basic', 'bearer', 'digest', 'oidc'),
        alias: 'authType',
        help: 'none, basic, bearer, digest or oidc',
        more: "`oidc` sends the job's GitHub OIDC token as the bearer.",
        defaultNote: 'from the credentials given',
    },
    username: { kind: line, help: 'The user for basic, digest or FTP' },
    password: { kind: exactText, help: 'The password, taken exactly as given' },
    token: { kind: token, help: 'A bearer token' },
    audience: { kind: line, help: 'The audience of the OIDC token' },
};
const response = {
    dest: {
        kind: dest,
        short: 'o',
        help: 'The file or folder to save to',
        more: 'It is replaced in one rename, and only by a complete, successful response. Missing folders are made. An existing folder, a path that ends in `/`, or any path with several URLs takes the file name from `Content-Disposition`, else from the URL.',
    },
    useTimestamp: {
        kind: kinds_boolean,
        default: 'false',
        help: 'Download only if newer than `dest`',
        more: "HTTP only. The file takes the server's time as its own.",
    },
    destinationProperty: {
        kind: outputName,
        help: 'A further output that gets the body',
        more: 'A binary body, or one over 1 MiB, then fails the request. Ignored with `dest`.',
    },
    successProperty: {
        kind: outputName,
        help: 'A further output, true on success',
        more: 'It is left unset on failure.',
    },
    failOnError: {
        kind: kinds_boolean,
        default: 'true',
        help: 'Fail when the request fails',
        more: 'With false a failed request is a warning. A wrong input or a cancellation fails regardless.',
    },
    useResponseCode: {
        kind: kinds_boolean,
        default: 'true',
        help: 'Success depends on the status',
        more: 'With false any complete response is a success.',
    },
    verbose: {
        kind: kinds_boolean,
        default: 'false',
        short: 'v',
        help: 'Log the route, the headers and a dot per block',
    },
    blockSize: {
        kind: integer(1, 16_384),
        default: '64',
        help: 'KiB per file block and progress dot',
    },
};
const checks = {
    expectStatus: {
        kind: statusList,
        default: '200-299',
        help: 'Good statuses, as in 200, 3xx, 401-403',
        more: 'Unless it is set, a download also refuses a 202, 204 or 205 that stands in for its file.',
    },
    expect: { kind: conditions, help: 'Conditions that must all hold: $.state == done' },
    abortIf: { kind: conditions, help: 'Conditions of which any one ends the step at once' },
    capture: {
        kind: captures,
        help: 'Output name and subject: id=$.job.id',
        more: 'A string comes bare, other JSON as JSON. A missing subject fails the request.',
    },
    mask: { kind: outputNames, help: 'Captured outputs, or body, to treat as secrets' },
    retries: {
        kind: integer(0, 1000),
        help: 'Further attempts after a temporary failure',
        more: 'That is a network error, a timeout, a short body, a rate limit, or 408, 500, 502 to 504 or 520 to 524.',
        defaultNote: '2 for a GET with `dest` or `extract`, else 0',
    },
    retryDelay: {
        kind: duration,
        default: '1s',
        help: 'The first pause between retries',
        more: 'It doubles, with jitter, up to 30s. A pause that the server asks for is obeyed up to 5m; a longer one ends the retries.',
    },
    waitFor: {
        kind: duration,
        help: 'Repeat until success, for at most this long',
        more: '0 means no waiting.',
    },
    interval: {
        kind: duration,
        default: '1s',
        help: 'The pause while waiting',
        more: 'Unless it is set, a port that refuses connections is tried at least every 100ms.',
    },
    consecutive: {
        kind: integer(1, 100_000),
        default: '1',
        help: 'Successes in a row that end the wait',
    },
    concurrency: {
        kind: integer(1, 256),
        default: '8',
        help: 'URLs at once',
        more: 'While waiting, all are watched at once.',
    },
    summary: {
        kind: kinds_boolean,
        help: 'Write a table to the job summary',
        defaultNote: 'true while waiting, else false',
    },
};
const artifacts = {
    checksum: {
        kind: checksum,
        help: 'sha256:HEX, or the URL or path of a sums file',
        more: 'Also sha512, sha384, sha1, md5, bare hex and `sha256-BASE64`. It is checked before `dest` is replaced, and a `dest` that already matches is not fetched.',
    },
    mirrors: {
        kind: kinds_urls,
        flag: 'mirror',
        help: 'URLs to try in order when `url` fails',
        more: "Credentials stay with `url`'s origin.",
    },
    connections: {
        kind: integer(1, 32),
        default: '8',
        help: 'Most parallel ranges for one file',
        more: 'They are added only while they help; 1 turns them off.',
    },
    maxSize: { kind: size, help: 'Refuse a larger body' },
    executable: { kind: kinds_boolean, default: 'false', help: "Set the file's run bits" },
    extract: {
        kind: folder,
        help: 'A folder to unpack a tar, tar.gz or zip into',
        more: 'This happens after the checksum. `dest` is then optional.',
    },
    stripComponents: {
        kind: integer(0, 100),
        default: '0',
        help: 'Leading folders to drop while unpacking',
    },
    useCaches: {
        kind: kinds_boolean,
        default: 'false',
        help: 'Allow caches, and keep downloads locally',
        more: 'With false, caches on the way are told to ask the origin.',
    },
    cacheDir: {
        kind: folder,
        help: 'Where `useCaches` keeps downloads',
        defaultNote: "`http-tasks` in the runner's tool cache, else in the user's cache folder",
    },
};
const network = {
    proxy: {
        kind: proxy,
        help: 'A web or SOCKS proxy URL, or none',
        more: '`http:`, `https:`, `socks4:`, `socks4a:`, `socks5:` or `socks5h:`. It holds for loopback targets too.',
        defaultNote: 'from the environment',
    },
    caCert: { kind: certificates, help: 'Further trusted certificates: PEM text or a path' },
    clientCert: {
        kind: certificates,
        help: 'A certificate for mutual TLS: PEM text or a path',
    },
    clientKey: { kind: privateKey, help: 'Its private key: PEM text or a path' },
    clientKeyPassword: { kind: line, help: 'The password of an encrypted key' },
    insecure: {
        kind: kinds_boolean,
        default: 'false',
        short: 'k',
        help: 'Skip certificate checks',
    },
};
const INPUTS = {
    ...request,
    ...authentication,
    ...response,
    ...checks,
    ...artifacts,
    ...network,
};
const INPUT_GROUPS = {
    Request: request,
    Authentication: authentication,
    Response: response,
    'Checks, retries and waiting': checks,
    Artifacts: artifacts,
    'Proxies and TLS': network,
};
const OUTPUTS = {
    success: '`true` or `false`.',
    status: 'The HTTP status; empty without one.',
    body: 'The text as received, that of a failed request too. Empty if it went to `dest`, is binary, or is over 1 MiB.',
    headers: 'A JSON object with names in lower case. Repeats are joined with `, `, but `set-cookie` is an array.',
    url: 'The final URL, without credentials.',
    dest: "The file's absolute path.",
    changed: 'Whether this step wrote the file.',
    bytes: 'Body bytes received.',
    attempts: 'How many attempts were made.',
    duration: 'Milliseconds, over all attempts.',
    error: 'Empty on success, else the cause and what to try.',
    errorCode: 'Empty on success, else a stable code.',
    results: 'A JSON array with an object for each URL, in order, keyed like the outputs but without `body`. The other outputs describe the first failure, else the first URL.',
};


/***/ }),

/***/ 9695:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ parseProxyUrl),
/* harmony export */   Y: () => (/* binding */ parseTargetUrl)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4261);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(114);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8925);




const SCHEMES = ['http:', 'https:', 'ftp:', 'file:', 'tcp:'];
const PROXY_SCHEMES = ['http:', 'https:', 'socks4:', 'socks4a:', 'socks5:', 'socks5h:'];
const IS_WINDOWS = process.platform === 'win32';
const FILE_ROOT = IS_WINDOWS ? 'file:///C:/' : 'file:///';
const ENCODE_HINT = 'percent-encode any "/", "#" or "?" in a password';
function missingScheme(text) {
    if (/^["']/.test(text))
        return new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('expected a URL without quotes around it');
    if (/^([/.~]|[a-z]:[\\/])/i.test(text)) {
        return new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`expected a URL, found a path; is the variable with the host empty? A local file is ${FILE_ROOT}path`);
    }
    const host = /^(localhost|[\da-z-]{1,63}(\.[\da-z-]{1,63}){1,8})(:\d+)?(?=\/|$)/.exec(text)?.[0];
    const scheme = /^(localhost|127\.)/.test(text) ? 'http' : 'https';
    const start = host && !text.includes('@') ? host : '';
    return new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`the URL has no scheme; start it with ${scheme}://${start}`);
}
function checkFileUrl(url) {
    try {
        (0,node_url__WEBPACK_IMPORTED_MODULE_0__.fileURLToPath)(url);
    }
    catch {
        if (/%2f|%5c/i.test(url.pathname))
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('a file: URL cannot hold an encoded slash');
        if (/%(?![\da-f]{2})/i.test(url.pathname))
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('in a file: URL, write "%" as %25');
        const path = IS_WINDOWS ? 'on Windows a path with a drive letter' : 'an absolute path';
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`expected file:// and ${path}, such as ${FILE_ROOT}data/report.txt`);
    }
}
function parseTargetUrl(text) {
    if (!/^([a-z][a-z\d+.-]+:\/\/|file:)/i.test(text))
        throw missingScheme(text);
    if (/(\s|^[^?]*[,;])(https?|ftp|file|tcp):\/\/|\p{Cc}/iu.test(text)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('expected one URL a line, with no tabs; in YAML, start a list with "|"');
    }
    const url = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(text);
    if (!url || /^(?!file)\w+:\/\/[/\\]/i.test(text)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`not a valid URL; check the host and the port, and ${ENCODE_HINT}`);
    }
    if (!SCHEMES.includes(url.protocol)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`the scheme ${url.protocol} is not supported; use ${SCHEMES.join(', ')}`);
    }
    if (url.protocol === 'file:')
        checkFileUrl(url);
    if (url.protocol === 'tcp:' && !Number(url.port))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('expected tcp://host:port');
    if (url.protocol === 'ftp:' &&
        (url.pathname.endsWith('/') || /\p{Cc}/u.test((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePercent */ .gr)(url.href)))) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('an ftp: URL must name a file, with no control characters');
    }
    return url;
}
function parseProxyUrl(text) {
    const url = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(text.includes('://') ? text : `http://${text}`);
    const isOrigin = url?.hostname && url.pathname.length <= 1 && !url.search && !url.hash;
    if (!url || !isOrigin || /\p{Cc}/u.test(text) || !PROXY_SCHEMES.includes(url.protocol)) {
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`expected host:port or a proxy URL (${PROXY_SCHEMES.join(', ')}) with no path; ${ENCODE_HINT}`);
    }
    url.username = encodeURIComponent((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePercent */ .gr)(url.username));
    url.password = encodeURIComponent((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePercent */ .gr)(url.password));
    return url;
}


/***/ }),

/***/ 351:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   lv: () => (/* binding */ MiB),
/* harmony export */   ty: () => (/* binding */ KiB)
/* harmony export */ });
/* unused harmony export GiB */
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

/***/ 3638:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  t: () => (/* binding */ Log),
  U: () => (/* binding */ escapeControls)
});

// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __nccwpck_require__(6433);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __nccwpck_require__(4261);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __nccwpck_require__(1789);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
// EXTERNAL MODULE: ./src/log/secret-index.ts + 1 modules
var secret_index = __nccwpck_require__(9217);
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
    #index = new secret_index/* SecretIndex */.X2();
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
            if (line.length >= secret_index/* SHORTEST */.tl)
                this.#tellRunner(line);
            else if (line)
                this.#short.add(line);
        }
        for (const text of new Set([value, ...telling]))
            this.#index.add(text, CREDENTIAL);
        if (value.length < secret_index/* SHORTEST */.tl)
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
        return (0,secret_index/* blankOut */.bO)(text, this.#inOwnWords(text, staysWhole));
    }
    scrubValue(text) {
        return this.#hideShort((0,secret_index/* blankOut */.bO)(text, this.#index.find(text).filter(isGiven)));
    }
    holdsInput(text) {
        return this.#index.find(text).some(({ start, end, everywhere, learnt, urlPart }) => {
            return everywhere && !learnt && (!urlPart || (0,credential_signs/* looksLikeKey */.zC)(text.slice(start, end)));
        });
    }
    scrubQuote(text, length) {
        this.addUrlsIn(text.slice(0, length + LONGEST_URL));
        return this.#hideShort((0,secret_index/* blankOut */.bO)(text, this.#index.find(text, length), length));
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


/***/ }),

/***/ 4239:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ Progress)
/* harmony export */ });
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7311);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8488);


const DOTS_PER_LINE = 64;
const MOST_DOT_LINES = 50;
const FIRST_LINE_MS = 3000;
const LONGEST_GAP_MS = 60_000;
const BAR_MS = 100;
class Progress {
    #log;
    #total;
    #blockSize;
    #before;
    #started = (0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)();
    #bytes = 0;
    #dotLines = 0;
    #timer;
    constructor(log, total, blockSize, before = 0) {
        this.#log = log;
        this.#total = total;
        this.#blockSize = blockSize;
        this.#before = before;
        this.#showAfter(log.bar ? BAR_MS : FIRST_LINE_MS);
    }
    add(bytes) {
        this.#bytes += bytes;
        while (this.#log.verbose && this.#undottedBlocks() >= DOTS_PER_LINE)
            this.#dots(DOTS_PER_LINE);
    }
    end() {
        if (!this.#timer)
            return;
        clearTimeout(this.#timer);
        this.#timer = undefined;
        this.#log.bar?.();
        if (!this.#log.verbose)
            return;
        if (this.#dotLines === MOST_DOT_LINES)
            this.#log.info(this.#state());
        else if (this.#undottedBlocks() > 0)
            this.#dots(Math.ceil(this.#undottedBlocks()));
    }
    #undottedBlocks() {
        if (this.#dotLines === MOST_DOT_LINES)
            return 0;
        return this.#bytes / this.#blockSize - this.#dotLines * DOTS_PER_LINE;
    }
    #dots(amount) {
        this.#dotLines++;
        this.#log.info(`${'.'.repeat(amount)} ${this.#state()}`);
    }
    #showAfter(ms) {
        this.#timer = setTimeout(() => {
            const { bar } = this.#log;
            if (bar)
                bar({ fraction: this.#fraction(), text: this.#state() });
            else
                this.#log.info(this.#state());
            this.#showAfter(bar ? BAR_MS : Math.min(ms * 1.5, LONGEST_GAP_MS));
        }, ms).unref();
    }
    #fraction() {
        return this.#total ? Math.min((this.#before + this.#bytes) / this.#total, 1) : undefined;
    }
    #state() {
        const done = this.#before + this.#bytes;
        const perMs = this.#bytes / Math.max((0,_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .now */ .tB)() - this.#started, 1);
        const speed = `${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(perMs * 1000)}/s`;
        if (!this.#total)
            return `${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(done)}, ${speed}`;
        const percent = Math.floor((this.#fraction() ?? 0) * 100);
        const left = done < this.#total && perMs > 0 ? (this.#total - done) / perMs : 0;
        const share = `${percent}% of ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(this.#total)}, ${speed}`;
        return left ? `${share}, ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(left)} left` : share;
    }
}


/***/ }),

/***/ 9217:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  tl: () => (/* binding */ SHORTEST),
  X2: () => (/* binding */ SecretIndex),
  bO: () => (/* binding */ blankOut)
});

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


/***/ }),

/***/ 5025:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Memo)
/* harmony export */ });
class Memo {
    #values = new Map();
    get(key, make) {
        const value = this.#values.get(key) ?? make();
        this.#values.set(key, value);
        return value;
    }
}


/***/ }),

/***/ 5329:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  c: () => (/* binding */ isConclusive),
  G: () => (/* binding */ trySources)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(351);
// EXTERNAL MODULE: ./src/scope.ts
var src_scope = __nccwpck_require__(7311);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(8488);
// EXTERNAL MODULE: ./src/text/url.ts
var url = __nccwpck_require__(114);
// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __nccwpck_require__(4659);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __nccwpck_require__(5998);
// EXTERNAL MODULE: ./src/checks/received.ts
var checks_received = __nccwpck_require__(2606);
// EXTERNAL MODULE: ./src/checks/status.ts
var checks_status = __nccwpck_require__(7783);
;// CONCATENATED MODULE: ./src/checks/judge.ts






function errorPageError(rules, head, { body }, log) {
    const lacksFile = head.status === 304 ? (0,checks_status/* acceptsStatus */.eQ)(rules, head) : rules.wantsFile && (0,message/* isSuccess */.oJ)(head);
    if (lacksFile)
        return (0,checks_status/* noFileError */.kM)(head, log);
    return (0,checks_status/* statusError */.$C)(rules, head, log, body && 'text' in body ? body.text : undefined);
}
function destinationPropertyError(received) {
    const body = (0,checks_received/* outputBody */.O)(received);
    if ('text' in body)
        return undefined;
    const [code, cause] = body.unreadable === 'binary'
        ? ['binary-body', 'is binary']
        : ['too-large', 'is over 1 MiB'];
    return new errors/* TaskError */.Ik(code, `The body ${cause}, so \`destinationProperty\` cannot hold it`, {
        hint: 'Save it with `dest`.',
    });
}
async function judge(expectations, received, { started, deadline }, log) {
    const { head, body = { text: '' }, isErrorPage } = received;
    const observed = {
        status: head?.status,
        headers: head?.headers ?? message/* NO_HEADERS */.FT,
        body,
        duration: (0,src_scope/* now */.tB)() - started,
    };
    const findings = (0,condition/* hasChecks */.EK)(expectations)
        ? (await __nccwpck_require__.e(/* import() */ 287).then(__nccwpck_require__.bind(__nccwpck_require__, 5287))).applyChecks(expectations, observed, log, deadline - (0,src_scope/* now */.tB)())
        : undefined;
    const error = findings?.aborted ??
        (head && isErrorPage ? errorPageError(expectations, head, received, log) : undefined) ??
        findings?.unmet ??
        (expectations.destinationProperty ? destinationPropertyError(received) : undefined);
    return { captures: findings?.captures, error };
}
function ofHead(expectations) {
    const isEarly = ({ subject }) => subject.kind !== 'duration';
    const { expect, abortIf } = expectations;
    return { ...expectations, expect: expect.filter(isEarly), abortIf: abortIf.filter(isEarly) };
}

// EXTERNAL MODULE: ./src/transport/message/content-range.ts
var content_range = __nccwpck_require__(2596);
// EXTERNAL MODULE: ./src/transport/send.ts
var send = __nccwpck_require__(7103);
// EXTERNAL MODULE: ./src/verbs/request.ts
var verbs_request = __nccwpck_require__(7339);
;// CONCATENATED MODULE: ./src/run/attempt.ts








async function attempt(active, source, context) {
    const { url, settings, sink } = active;
    const request = await (0,verbs_request/* buildRequest */.mK)(settings, source, url);
    const timing = { started: (0,src_scope/* now */.tB)(), deadline: context.deadline };
    let received = await sink.prepare(request, context);
    if ('method' in received) {
        const response = await (0,send/* send */.t)(received, context);
        const veto = await judgeHead(active, response, timing, context);
        if (veto.error)
            return { bytes: 0, ...sink.held, head: response, ...veto };
        received = await sink.receive(response, context);
    }
    if (received.error)
        return received;
    const { captures, error } = await judge(settings, received, timing, context.log);
    if (!error && context.isDecisive)
        return { ...(await sink.commit(received, context)), captures };
    sink.discard?.(received);
    return { ...received, captures, error };
}
async function judgeHead({ settings, sink }, head, timing, { log }) {
    const error = (0,content_range/* unaskedPartError */.rQ)(head);
    if (error || !sink.passesThrough || !(0,checks_status/* acceptsStatus */.eQ)(settings, head))
        return { error };
    return judge(ofHead(settings), { head, bytes: 0 }, timing, log);
}
function tooSlow(missing, ms) {
    return new errors/* TaskError */.Ik('timeout', `${missing} within ${(0,format/* formatDuration */.a3)(ms)}`, {
        hint: 'If the server is only slow, raise `timeout`.',
    });
}
async function timedAttempt(active, source, outer) {
    const { settings, sink } = active;
    const { timeout } = settings;
    const { output } = sink;
    const writtenBefore = output?.written;
    let expiry;
    const scope = new src_scope/* Scope */.HG(outer.signal).limit(timeout, () => output?.isBlocked ? output.blockage(timeout) : (expiry = tooSlow('No response came', timeout)));
    const { signal } = scope;
    const outcome = await attempt(active, source, { ...outer, signal }).catch((error) => ({ bytes: 0, ...sink.held, error: (0,errors/* asTaskError */.eJ)(error) }));
    let error = outcome.error && signal.aborted ? (0,errors/* asTaskError */.eJ)(signal.reason) : outcome.error;
    scope.close();
    if (!error)
        return outcome;
    const isFinal = output?.written !== writtenBefore && !output?.forgets;
    if (error === expiry && outcome.head)
        error = tooSlow('The body was not complete', timeout);
    if (isFinal && error.code === 'truncated') {
        const hint = 'Part of it has gone out, so it cannot be retried; with a file as `dest` it can.';
        error = error.with({ hint });
    }
    return { ...outcome, error, isFinal };
}

// EXTERNAL MODULE: ./src/run/schedule.ts
var schedule = __nccwpck_require__(4592);
;// CONCATENATED MODULE: ./src/run/retry.ts








function isConclusive({ error, isFinal }) {
    return Boolean(isFinal) || ['aborted', 'input', 'cancelled'].includes(error?.code ?? '');
}
async function retry(active, source, context) {
    const { retries, retryDelay } = active.settings;
    const { signal, log } = context;
    for (let retry = 1;; retry++) {
        const outcome = await timedAttempt(active, source, context);
        const { error } = outcome;
        active.history.add(outcome);
        if (!error?.transient || retry > retries || signal.aborted || isConclusive(outcome))
            return outcome;
        const asked = (0,schedule/* askedPause */.T)(outcome);
        const asker = outcome.head?.headers['retry-after'] ? 'Retry-After' : 'the rate limit';
        if (asked > limits/* LIMITS */.b1.retryAfterMs) {
            const hint = `It asks for a pause of ${(0,format/* formatDuration */.a3)(asked)} (Retry-After), and 5m is the longest that is taken. To sit it out, use \`waitFor\`.`;
            return { ...outcome, error: error.label === checks_status/* RATE_LIMITED */.kU ? error : error.with({ hint }) };
        }
        const delay = Math.max(asked, (0,schedule/* backoff */.J)(retry, retryDelay, Math.random()));
        log.info(`${error.message}. Retry ${retry} of ${retries} in ${(0,format/* formatDuration */.a3)(delay)}${delay === asked && asked ? `, as ${asker} asks` : ''}`);
        await (0,src_scope/* pause */.v7)(delay, signal);
        if (context.signal.aborted)
            return { ...outcome, error: (0,errors/* asTaskError */.eJ)(signal.reason) };
    }
}
async function trySource(active, source, context) {
    try {
        return await retry(active, source, context);
    }
    finally {
        active.sink.reset?.();
    }
}
async function trySources(active, context) {
    let outcome = await trySource(active, active.url, context);
    const first = outcome.error;
    for (const mirror of active.settings.mirrors) {
        const { error } = outcome;
        const isOurOwnFault = error?.code === 'file' && active.url.protocol !== 'file:';
        if (!error || isOurOwnFault || context.signal.aborted || isConclusive(outcome))
            break;
        context.log.info(`${error.message}. Trying the mirror ${(0,url/* showUrl */.jr)(mirror)}`);
        outcome = await trySource(active, mirror, context);
    }
    if (!first || !outcome.error || outcome.error === first || context.signal.aborted)
        return outcome;
    const message = `\`url\` failed: ${first.message}. So did the last mirror tried: ${outcome.error.message}`;
    return { ...outcome, error: outcome.error.with({ message }) };
}


/***/ }),

/***/ 4592:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ backoff),
/* harmony export */   T: () => (/* binding */ askedPause)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(351);
/* harmony import */ var _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1341);


function backoff(retry, firstDelay, random) {
    const longest = Math.max(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.backoffMs, firstDelay);
    const doubled = Math.min(firstDelay * 2 ** Math.min(retry - 1, 32), longest / 1.25);
    return Math.round(Math.min(Math.max(doubled, firstDelay) * (1 + random / 4), longest));
}
function askedPause({ error, head }) {
    return error ? Math.max(error.pause, (0,_transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_1__/* .retryAfter */ .P)(head)) : 0;
}


/***/ }),

/***/ 7311:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   HG: () => (/* binding */ Scope),
/* harmony export */   q7: () => (/* binding */ breathe),
/* harmony export */   tB: () => (/* binding */ now),
/* harmony export */   u7: () => (/* binding */ onAbort),
/* harmony export */   v7: () => (/* binding */ pause)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3916);


const FINISHED = new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('cancelled', 'The work was no longer needed');
class Scope {
    #controller = new AbortController();
    #release;
    #timer;
    constructor(parent) {
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.signal);
        this.#release = onAbort(parent, (reason) => {
            this.#controller.abort(reason);
        });
    }
    get signal() {
        return this.#controller.signal;
    }
    limit(ms, reason) {
        if (ms > 0) {
            this.#timer = setTimeout(() => {
                this.close(reason());
            }, ms);
        }
        return this;
    }
    close(reason = FINISHED) {
        clearTimeout(this.#timer);
        this.#release();
        this.#controller.abort(reason);
    }
}
function onAbort(signal, listener) {
    const notify = () => {
        listener((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(signal.reason));
    };
    if (signal.aborted)
        notify();
    else
        signal.addEventListener('abort', notify, { once: true });
    return () => {
        signal.removeEventListener('abort', notify);
    };
}
function untilAborted(work, signal) {
    return new Promise((resolve, reject) => {
        work.then(resolve, reject).finally(onAbort(signal, reject));
    });
}
function pause(ms, signal) {
    return new Promise((resolve) => {
        const timer = setTimeout(() => {
            release();
            resolve();
        }, ms);
        const release = onAbort(signal, () => {
            clearTimeout(timer);
            resolve();
        });
    });
}
async function breathe(signal) {
    await new Promise((resolve) => setImmediate(resolve));
    signal.throwIfAborted();
}
function now() {
    return process.uptime() * 1000;
}


/***/ }),

/***/ 6408:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ receiveErrorPage)
/* harmony export */ });
/* harmony import */ var _checks_received_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2606);
/* harmony import */ var _conditions_condition_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4659);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(351);
/* harmony import */ var _transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6639);




async function receiveErrorPage(response, checks) {
    let bytes = 0;
    const page = await (0,_transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .readToMemory */ .vq)(response, {
        limit: (0,_conditions_condition_js__WEBPACK_IMPORTED_MODULE_3__/* .checksBody */ .Ir)(checks) ? _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.checkedBodyBytes : _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.outputBytes,
        drains: false,
        maxSize: Infinity,
        onBytes: (count) => (bytes += count),
    }).then((content) => (0,_checks_received_js__WEBPACK_IMPORTED_MODULE_0__/* .inMemory */ .Z)(content, response), () => undefined);
    return { ...page, head: response, bytes, isErrorPage: true };
}


/***/ }),

/***/ 2663:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qo: () => (/* binding */ CLOSED_PIPE),
  eG: () => (/* binding */ OutputStream),
  Dg: () => (/* binding */ ignoreClosedPipe)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __nccwpck_require__(8161);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __nccwpck_require__(3622);
// EXTERNAL MODULE: ./src/log/log.ts + 1 modules
var log = __nccwpck_require__(3638);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(8488);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(7030);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(7311);
;// CONCATENATED MODULE: ./src/sinks/pipe.ts





const POLL_MS = 20;
async function openPipe(path, patience) {
    const deadline = (0,scope/* now */.tB)() + (patience || Infinity);
    do {
        try {
            const fd = (0,external_node_fs_.openSync)(path, external_node_fs_.constants.O_WRONLY | external_node_fs_.constants.O_NONBLOCK);
            return new external_node_net_.Socket({ fd, readable: false });
        }
        catch (error) {
            if ((0,errors/* systemCode */.xU)(error) !== 'ENXIO')
                throw (0,errors/* fileError */.zS)('write', path, error);
        }
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    } while ((0,scope/* now */.tB)() < deadline);
    throw new errors/* TaskError */.Ik('timeout', `Nothing opened the pipe ${path} for reading within ${(0,format/* formatDuration */.a3)(patience)}`, { hint: 'Start its reader first, or raise `idleTimeout`.', transient: false });
}

;// CONCATENATED MODULE: ./src/sinks/output-stream.ts







const CLOSED_PIPE = new errors/* TaskError */.Ik('cancelled', 'The output was closed');
function ignoreClosedPipe(error) {
    if (error !== CLOSED_PIPE)
        throw error;
}
class OutputStream {
    written = 0;
    forgets;
    isScreen;
    #opening;
    #name;
    #decoder = new TextDecoder();
    #isMidLine = false;
    #waiting = 0;
    constructor(path, patience = 0) {
        this.#opening =
            path && (0,files/* isPipe */.Ju)(path)
                ? openPipe(path, patience)
                : Promise.resolve(path ? (0,external_node_fs_.createWriteStream)(path) : process.stdout);
        this.#name = path ?? 'the standard output';
        this.forgets = path === external_node_os_.devNull;
        this.isScreen = !path && process.stdout.isTTY;
        this.#opening.then((stream) => stream.on('error', () => undefined), () => undefined);
    }
    get isBlocked() {
        return this.#waiting > 0;
    }
    blockage(ms) {
        return new errors/* TaskError */.Ik('timeout', `The body was not read from ${this.#name} within ${(0,format/* formatDuration */.a3)(ms)}`, {
            hint: 'Check that a program reads from it.',
            transient: false,
        });
    }
    async finishBody() {
        if (this.isScreen && this.#isMidLine)
            await this.write(Buffer.from('\n'));
        await this.#waitFor(this.#opening);
    }
    write(chunk) {
        this.written += chunk.length;
        this.#isMidLine = chunk.at(-1) !== 0x0a;
        const data = this.isScreen
            ? (0,log/* escapeControls */.U)(this.#decoder.decode(chunk, { stream: true }))
            : chunk;
        return this.#waitFor(this.#opening.then((stream) => this.#send(stream, data)));
    }
    async #waitFor(work) {
        this.#waiting++;
        try {
            await work;
        }
        finally {
            this.#waiting--;
        }
    }
    #send(stream, data) {
        return new Promise((resolve, reject) => {
            stream.write(data, (error) => {
                const cause = stream.errored ?? error;
                if (!cause)
                    resolve();
                else if (stream === process.stdout && /^(EPIPE|ECONNRESET|EOF)$/.test((0,errors/* systemCode */.xU)(cause)))
                    reject(CLOSED_PIPE);
                else
                    reject((0,errors/* fileError */.zS)('write', this.#name, cause));
            });
        });
    }
}


/***/ }),

/***/ 9525:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ accepting)
/* harmony export */ });
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5998);

function accepting(encodings, request) {
    return { ...request, headers: (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_0__/* .withDefaults */ .rO)(request.headers, [['Accept-Encoding', encodings]]) };
}


/***/ }),

/***/ 6433:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F7: () => (/* binding */ isPlainWord),
/* harmony export */   NM: () => (/* binding */ looksLikeToken),
/* harmony export */   eF: () => (/* binding */ isPlainPhrase),
/* harmony export */   gF: () => (/* binding */ tokensIn),
/* harmony export */   qc: () => (/* binding */ isSecretParameter),
/* harmony export */   si: () => (/* binding */ namesCredential),
/* harmony export */   vC: () => (/* binding */ suggestsCredential),
/* harmony export */   yw: () => (/* binding */ looksLikeDigest),
/* harmony export */   zC: () => (/* binding */ looksLikeKey)
/* harmony export */ });
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4261);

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

/***/ 4261:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EW: () => (/* binding */ readSmallFile),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gr: () => (/* binding */ decodePercent),
/* harmony export */   t: () => (/* binding */ decodeSavedText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3916);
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

/***/ 8488:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   a3: () => (/* binding */ formatDuration),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];
function rounded(value) {
    return String(Number(value.toFixed(value < 100 ? 1 : 0)));
}
function formatBytes(bytes) {
    const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), BYTE_UNITS.length - 1);
    return `${rounded(bytes / 1000 ** power)} ${BYTE_UNITS[power] ?? ''}`;
}
function formatDuration(ms) {
    if (ms < 999.5)
        return `${Math.round(ms)}ms`;
    if (ms < 59_950)
        return `${rounded(ms / 1000)}s`;
    const seconds = Math.round(ms / 1000);
    const parts = {
        h: Math.floor(seconds / 3600),
        m: Math.floor(seconds / 60) % 60,
        s: seconds % 60,
    };
    return Object.entries(parts)
        .map(([unit, amount]) => (amount ? `${amount}${unit}` : ''))
        .join('');
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}


/***/ }),

/***/ 1789:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AA: () => (/* binding */ jsonErrorPlace),
/* harmony export */   Ey: () => (/* binding */ scanJson),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   wt: () => (/* binding */ isMemberName)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);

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
/* harmony export */   F8: () => (/* binding */ encodeForm),
/* harmony export */   HM: () => (/* binding */ portOf),
/* harmony export */   Nm: () => (/* binding */ sameOrigin),
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   VL: () => (/* binding */ withQuery),
/* harmony export */   Zc: () => (/* binding */ isHttp),
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   cq: () => (/* binding */ bareUrl),
/* harmony export */   j$: () => (/* binding */ withoutQuery),
/* harmony export */   jr: () => (/* binding */ showUrl),
/* harmony export */   rY: () => (/* binding */ encodeBasic),
/* harmony export */   w4: () => (/* binding */ hostOf)
/* harmony export */ });
/* harmony import */ var _credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6433);
/* harmony import */ var _decode_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4261);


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
        const shown = (0,_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretParameter */ .qc)(name, value) ? '***' : value;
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

/***/ 6639:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   Fh: () => (/* binding */ ACCEPT_COMPRESSED),
/* harmony export */   KV: () => (/* binding */ decompressionError),
/* harmony export */   a_: () => (/* binding */ encodingsOf),
/* harmony export */   he: () => (/* binding */ hasZlibWrapper),
/* harmony export */   mF: () => (/* binding */ decompress),
/* harmony export */   tf: () => (/* binding */ requireZstd),
/* harmony export */   vq: () => (/* binding */ readToMemory)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8488);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1803);
/* harmony import */ var _message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5998);




const ACCEPT_COMPRESSED = 'gzip, deflate, br';
function encodingsOf(head) {
    const words = (0,_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(head, 'content-encoding')?.toLowerCase().split(',') ?? [];
    return words
        .map((word) => word.trim().replace(/^x-/, ''))
        .filter((word) => /^(gzip|deflate|br|zstd)$/.test(word))
        .slice(-4)
        .reverse();
}
function hasZlibWrapper(start) {
    return start.length < 2 || (((start[0] ?? 0) & 0x0f) === 8 && start.readUInt16BE() % 31 === 0);
}
function requireZstd(zlib) {
    try {
        zlib.zstdDecompressSync?.(Buffer.from('28b52ffd0058', 'hex'));
    }
    catch {
        return;
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('network', `Node ${process.versions.node} cannot safely decompress zstd`, {
        hint: 'Use the newest Node 24, or send the header Accept-Encoding: gzip.',
        transient: false,
    });
}
function decompressionError(error) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return error;
    const isCut = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error) === 'Z_BUF_ERROR';
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik(isCut ? 'truncated' : 'network', `The compressed body ${isCut ? 'broke off before its end' : 'is damaged'}`, {
        hint: 'Try again with `retries`, or send the header Accept-Encoding: identity.',
    });
}
async function decompress(bytes, head, limit) {
    const encodings = bytes.length > 0 ? encodingsOf(head) : [];
    if (encodings.length === 0)
        return bytes.length > limit ? undefined : bytes;
    const zlib = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 8522, 23));
    const undo = (data, encoding) => {
        const options = { maxOutputLength: limit };
        if (encoding === 'gzip')
            return zlib.gunzipSync(data, options);
        if (encoding === 'br')
            return zlib.brotliDecompressSync(data, options);
        if (encoding === 'zstd') {
            requireZstd(zlib);
            return zlib.zstdDecompressSync(data, options);
        }
        return hasZlibWrapper(data)
            ? zlib.inflateSync(data, options)
            : zlib.inflateRawSync(data, options);
    };
    try {
        return encodings.reduce(undo, bytes);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error) === 'ERR_BUFFER_TOO_LARGE')
            return undefined;
        throw decompressionError(error);
    }
}
function checkSize(bytes, maxSize) {
    if (bytes === undefined || bytes <= maxSize)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('too-large', `The body is at least ${bytes} bytes, over the limit of ${maxSize} (${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(maxSize)})`, {
        hint: 'If that is right, raise `maxSize`.',
    });
}
async function readToMemory(response, { limit, drains, maxSize, onBytes }) {
    checkSize(response.length, maxSize);
    const rawLimit = encodingsOf(response).length > 0 ? limit * 1.1 : limit;
    const chunks = [];
    let received = 0;
    await response.read((chunk) => {
        received += chunk.length;
        onBytes(chunk.length);
        checkSize(received, maxSize);
        if (received <= rawLimit)
            chunks.push(chunk);
        else if (drains)
            (0,_release_js__WEBPACK_IMPORTED_MODULE_1__/* .release */ ._)(chunk);
        else
            response.discard();
        return undefined;
    });
    if (received > rawLimit)
        return undefined;
    const bytes = await decompress(Buffer.concat(chunks), response, limit);
    checkSize(bytes?.length ?? limit + 1, maxSize);
    return bytes;
}


/***/ }),

/***/ 1803:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ release)
/* harmony export */ });
const canTransfer = Object.hasOwn(ArrayBuffer.prototype, 'transfer');
function release({ buffer, length }) {
    if (canTransfer && buffer instanceof ArrayBuffer && length === buffer.byteLength && length > 0)
        buffer.transfer(0);
}


/***/ }),

/***/ 7790:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Agents)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __nccwpck_require__(7067);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __nccwpck_require__(7311);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(351);
;// CONCATENATED MODULE: ./src/transport/connection/fast-read.ts

const shared = Buffer.allocUnsafeSlow(256 * limits/* KiB */.ty);
function withSharedReadBuffer(connect) {
    const socket = connect({
        onread: {
            buffer: shared,
            callback: (length) => {
                socket.emit('data', shared.subarray(0, length));
                return true;
            },
        },
    });
    return socket;
}

// EXTERNAL MODULE: ./src/transport/connection/self-connection.ts
var self_connection = __nccwpck_require__(2795);
;// CONCATENATED MODULE: ./src/transport/connection/agents.ts




async function createAgent({ tls, proxy, proxyTls }, signal) {
    if (proxy) {
        const { proxyAgent } = await __nccwpck_require__.e(/* import() */ 38).then(__nccwpck_require__.bind(__nccwpck_require__, 4038));
        return proxyAgent(proxy, tls !== undefined, { ...proxyTls, signal });
    }
    const Direct = tls ? (await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 4708, 23))).Agent : external_node_http_.Agent;
    const agent = new Direct({ keepAlive: true });
    const connect = agent.createConnection.bind(agent);
    agent.createConnection = (options) => (0,self_connection/* refuseSelfConnection */.F)(withSharedReadBuffer((reading) => connect({ ...options, ...reading })));
    return agent;
}
class Agents {
    #scope;
    #agents = new Map();
    constructor(signal) {
        this.#scope = new scope/* Scope */.HG(signal);
    }
    for(route) {
        const byProxy = this.#agents.get(route.tls) ?? new Map();
        const key = route.proxy?.url.href ?? '';
        const agent = byProxy.get(key) ?? createAgent(route, this.#scope.signal);
        this.#agents.set(route.tls, byProxy.set(key, agent));
        return agent;
    }
    close() {
        for (const byProxy of this.#agents.values()) {
            for (const pending of byProxy.values()) {
                void pending.then((agent) => {
                    agent.destroy();
                });
            }
        }
        this.#scope.close();
    }
}


/***/ }),

/***/ 298:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ BodyReader)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(351);


class BodyReader {
    received = 0;
    #stream;
    #watchdog;
    #waiting = [];
    #finished;
    #finish = () => undefined;
    #consume;
    #busy = false;
    #streamEnded = false;
    #stopped = false;
    constructor(stream, watchdog) {
        this.#stream = stream;
        this.#watchdog = watchdog;
        this.#finished = new Promise((resolve) => (this.#finish = resolve));
        stream.on('data', (chunk) => {
            this.received += chunk.length;
            watchdog.touch();
            this.#waiting.push(chunk);
            if (this.#consume)
                this.#deliver();
            else if (this.received > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MiB */ .lv)
                this.#hold(true);
        });
        stream.on('end', () => {
            this.#streamEnded = true;
            this.#deliver();
        });
    }
    async read(consume) {
        this.#consume = consume;
        this.#hold(false);
        this.#deliver();
        try {
            await this.#watchdog.guard(this.#finished);
        }
        finally {
            this.#stopped = true;
        }
    }
    stop() {
        this.#stopped = true;
        this.#finish();
    }
    #hold(holding) {
        this.#watchdog.holding = holding;
        this.#watchdog.touch();
        if (holding)
            this.#stream.pause();
        else
            this.#stream.resume();
    }
    #deliver() {
        while (this.#consume && !this.#busy && !this.#stopped) {
            const chunk = this.#waiting.shift();
            if (!chunk) {
                if (this.#streamEnded)
                    this.#finish();
                return;
            }
            try {
                const pending = this.#consume(chunk);
                if (pending)
                    this.#waitFor(pending);
            }
            catch (error) {
                this.#fail(error);
            }
        }
    }
    #waitFor(pending) {
        this.#busy = true;
        this.#hold(true);
        pending.then(() => {
            this.#busy = false;
            this.#hold(false);
            this.#deliver();
        }, this.#fail);
    }
    #fail = (error) => {
        this.#stopped = true;
        this.#watchdog.fail((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asTaskError */ .eJ)(error));
    };
}


/***/ }),

/***/ 6642:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   mR: () => (/* binding */ isUnknownIssuer),
/* harmony export */   ps: () => (/* binding */ truncated),
/* harmony export */   u: () => (/* binding */ explainProxy),
/* harmony export */   vd: () => (/* binding */ proxyRefusal)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(114);
/* harmony import */ var _proxy_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8480);



const CONNECT_CAUSES = {
    ECONNREFUSED: 'the connection was refused',
    ETIMEDOUT: 'the connection timed out',
    EHOSTUNREACH: 'the host is unreachable',
    ENETUNREACH: 'the network is unreachable',
    EADDRNOTAVAIL: 'the address is not available',
};
const UNKNOWN_ISSUER = 'its certificate is from an unknown issuer';
const TLS_CAUSES = [
    [/CERT_HAS_EXPIRED/, 'its certificate has expired', "Renew it, or check this machine's clock."],
    [/CERT_NOT_YET_VALID/, 'its certificate is not valid yet', "Check this machine's clock."],
    [
        /ALTNAME_INVALID|HOSTNAME_MISMATCH/,
        'its certificate is for another host name',
        'Use a name that the certificate lists, or have it reissued.',
    ],
    [
        /SELF_SIGNED|UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)|CERT_(UNTRUSTED|SIGNATURE_FAILURE)/,
        UNKNOWN_ISSUER,
        "Give the issuer's certificate in `caCert`, or have the server send its whole chain.",
    ],
    [
        /wrong.version.number|packet.length.too.long/i,
        'it does not speak TLS',
        'Try http:, or check the port.',
    ],
    [
        /alert.(certificate.(required|expired|unknown)|bad.certificate|unknown.ca)/i,
        'it wants a client certificate that it trusts',
        'Check `clientCert` and `clientKey`.',
    ],
    [
        /alert.handshake.failure/i,
        'it refused the handshake',
        'It may want `clientCert`, or offer only outdated ciphers.',
    ],
];
function tlsError(error, peer) {
    const code = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error);
    const text = `${code} ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`;
    const known = TLS_CAUSES.find(([pattern]) => pattern.test(text));
    if (!known && !/^ERR_(SSL|TLS)|CERT|^EPROTO$|^INVALID_(CA|PURPOSE)/.test(code))
        return undefined;
    const [, cause = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).trim().slice(0, 200), hint = "Check the server's TLS settings.",] = known ?? [];
    const names = /altnames: (.{1,200})/.exec(text)?.[1];
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('tls', `No secure connection to ${peer}: ${cause}${names ? ` (${names})` : ''}`, { hint });
}
function isUnknownIssuer(error) {
    return (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik && error.code === 'tls' && error.message.endsWith(UNKNOWN_ISSUER));
}
function faultyHeader(error) {
    const { rawPacket, bytesParsed = 0 } = error;
    const text = rawPacket?.toString('latin1') ?? '';
    const before = text.slice(0, text.lastIndexOf('\n', Math.max(bytesParsed - 2, 0)) + 1);
    if (!before || /\n\r?\n/.test(before) || !/HEADER|LENGTH|ENCODING/.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error)))
        return undefined;
    return /^[\w-]{1,100}(?=[^\n]*:)/.exec(text.slice(before.length))?.[0];
}
function isLookupFailure(error) {
    return error instanceof Error && 'syscall' in error && error.syscall === 'getaddrinfo';
}
function isConnectFailure(error) {
    if (error instanceof AggregateError)
        return true;
    return error instanceof Error && 'syscall' in error && error.syscall === 'connect';
}
function connectCode(error) {
    const codes = error instanceof AggregateError ? error.errors.map(_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU) : [];
    return codes.includes('ECONNREFUSED') ? 'ECONNREFUSED' : (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .systemCode */ .xU)(error);
}
function explain(error, url) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return error;
    const address = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url);
    const code = connectCode(error);
    if (isLookupFailure(error)) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('dns', `Cannot find the host ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .hostOf */ .w4)(url)} (${code})`, {
            hint: 'Check its spelling, and whether this network needs a proxy.',
        });
    }
    if (isConnectFailure(error)) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('connect', `Cannot connect to ${address}: ${CONNECT_CAUSES[code] ?? code}`, {
            hint: 'Check the host and port, and that the server is running; `waitFor` waits for it.',
            label: code === 'ECONNREFUSED' ? 'refused' : 'unreachable',
        });
    }
    if (code === 'HPE_HEADER_OVERFLOW') {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('too-large', `The headers from ${address} are over 256 KiB`, {
            hint: 'Check the server.',
        });
    }
    if (code.startsWith('HPE_')) {
        const header = faultyHeader(error);
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('network', `${address} sent something that is not valid HTTP${header ? `, at the header ${header}` : ''} (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)})`, {
            hint: header
                ? 'Have the server send that header once, as "Name: value".'
                : 'Check the scheme and the port; a server that does this midway is faulty.',
            label: 'garbled',
        });
    }
    return (tlsError(error, address) ??
        new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('network', `The connection to ${address} broke (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).slice(0, 200)})`, {
            hint: 'Check the server, and whether it expects https:. `retries` tries again.',
            label: 'reset',
        }));
}
function beyondProxy(url, proxy, cause) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('connect', `The proxy ${(0,_proxy_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .showProxy */ .CK)(proxy)} could not connect to ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)}: ${cause}`, {
        hint: 'Check the host and port. If the host is inside your network, add it to no_proxy.',
        label: /refused/i.test(cause) ? 'refused' : 'unreachable',
    });
}
const PROXY_LOGIN_HINT = 'Give the proxy as user:password@host:port, or set proxyUser and proxyPassword in set-proxy.';
function proxyRefusal(status, url, proxy) {
    if (status >= 502 && status <= 504)
        return beyondProxy(url, proxy, `it answered ${status}`);
    const name = `The proxy ${(0,_proxy_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .showProxy */ .CK)(proxy)}`;
    if (status === 407) {
        const cause = proxy.url.username
            ? 'rejected the user name or password'
            : 'wants a user name and password';
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `${name} ${cause} (407)`, { hint: PROXY_LOGIN_HINT });
    }
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `${name} refused a tunnel to ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} (${status})`, {
        hint: 'Have the proxy allow this host and port, or add the host to no_proxy.',
    });
}
function explainProxy(error, url, proxy) {
    if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        return error;
    if (isLookupFailure(error) && error.hostname === (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .hostOf */ .w4)(url)) {
        return explain(error, url).with({
            hint: 'To let the proxy look it up, use socks5h: or socks4a:.',
        });
    }
    const message = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error).slice(0, 200);
    const unreached = /rejected connection - (ConnectionRefused|\w+Unreachable|TTLExpired)/.exec(message)?.[1];
    if (unreached)
        return beyondProxy(url, proxy, unreached);
    const name = `the proxy ${(0,_proxy_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .showProxy */ .CK)(proxy)}`;
    const insecure = tlsError(error, name);
    if (insecure)
        return insecure.with({ code: 'proxy' });
    const code = connectCode(error) || (/^connect (\w+)/.exec(message)?.[1] ?? '');
    if (/authentication/i.test(message)) {
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `Cannot log in to ${name}: ${message}`, {
            hint: PROXY_LOGIN_HINT,
        });
    }
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', `Cannot reach ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .ci)(url)} through ${name}: ${CONNECT_CAUSES[code] ?? message}`, {
        hint: "Check the proxy's address and kind, or set `proxy` to none.",
        transient: true,
    });
}
function truncated(received, promised) {
    const share = promised === undefined
        ? `${received} bytes, before its end`
        : `${received} of ${promised} bytes`;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('truncated', `The body broke off after ${share}`, {
        hint: 'The server or the network dropped it; `retries` sets how often to try again.',
    });
}


/***/ }),

/***/ 2795:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ refuseSelfConnection)
/* harmony export */ });
function refuseSelfConnection(socket) {
    return socket.once('connect', () => {
        if (socket.localPort !== socket.remotePort || socket.localAddress !== socket.remoteAddress)
            return;
        if ('encrypted' in socket)
            socket.destroy();
        else
            socket.resetAndDestroy();
        const refusal = { code: 'ECONNREFUSED', syscall: 'connect' };
        socket.emit('error', Object.assign(new Error('The socket connected to itself'), refusal));
    });
}


/***/ }),

/***/ 9971:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Watchdog)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7311);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(114);
/* harmony import */ var _proxy_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8480);





class Watchdog {
    phase = 'connecting';
    pendingProxy;
    holding = false;
    #failed;
    #cleanups = [];
    #timer;
    #reject = () => undefined;
    #ended = false;
    constructor(url, proxy, { network, signal }) {
        this.pendingProxy = proxy;
        this.#failed = new Promise((_resolve, reject) => (this.#reject = reject));
        this.#failed.catch(() => undefined);
        const { idleTimeout } = network.settings;
        if (idleTimeout > 0) {
            this.#timer = setTimeout(() => {
                if (this.holding)
                    this.touch();
                else
                    this.fail(this.#silence(url, idleTimeout));
            }, idleTimeout);
        }
        this.onEnd((0,_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .onAbort */ .u7)(signal, this.fail));
    }
    get ended() {
        return this.#ended;
    }
    touch(phase = this.phase) {
        this.phase = phase;
        if (!this.#ended)
            this.#timer?.refresh();
    }
    guard(work) {
        return Promise.race([this.#failed, work]);
    }
    get failure() {
        return this.#failed;
    }
    finish() {
        this.end();
        return this.guard(Promise.resolve());
    }
    onEnd(cleanup) {
        if (this.#ended)
            cleanup();
        else
            this.#cleanups.push(cleanup);
    }
    fail = (error) => {
        if (!this.#ended)
            this.#reject(error);
        this.end();
    };
    end() {
        this.#ended = true;
        clearTimeout(this.#timer);
        for (const cleanup of this.#cleanups.splice(0))
            cleanup();
    }
    #silence(url, ms) {
        const silent = `was silent for ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDuration */ .a3)(ms)}`;
        const hint = 'If it is only slow, raise `idleTimeout`.';
        if (!this.pendingProxy) {
            return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('timeout', `${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .ci)(url)} ${silent} while ${this.phase}`, { hint });
        }
        const message = `The proxy ${(0,_proxy_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .showProxy */ .CK)(this.pendingProxy)} ${silent} while connecting to ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOf */ .ci)(url)}`;
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('proxy', message, { hint, transient: true });
    }
}


/***/ }),

/***/ 9198:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ad: () => (/* binding */ logRequest),
/* harmony export */   iH: () => (/* binding */ logResponse),
/* harmony export */   ib: () => (/* binding */ showResponseHeader)
/* harmony export */ });
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6433);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(114);


const MOST_LOGGED = 100;
const NEVER_SECRET = /^(content-(type|length|encoding|range)|date|server|connection|retry-after|cache-control)$/;
function showHeader([name, value], base, secrets) {
    if ((0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .namesCredential */ .si)(name))
        return '***';
    const isUrl = /location$|^referer$/i.test(name);
    const target = isUrl ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(value, base) : undefined;
    if (target)
        secrets.addUrl(target, true);
    else
        secrets.addUrlsIn(value);
    const scrubbed = secrets.scrub(value);
    const url = isUrl ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(scrubbed, base) : undefined;
    if (url)
        return secrets.scrub((0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .showUrl */ .jr)(url));
    return scrubbed.replace(/(?<=[?&])([^\s=?&]{1,100})=([^\s&>"]+)/g, (pair, key, text) => ((0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_0__/* .isSecretParameter */ .qc)(key, text) ? `${key}=***` : pair));
}
function showResponseHeader(header, base, secrets) {
    return secrets.expectsMore && !NEVER_SECRET.test(header[0])
        ? '***'
        : showHeader(header, base, secrets);
}
function logHeaders(mark, headers, show, log) {
    for (const header of headers.slice(0, MOST_LOGGED))
        log.info(`${mark} ${log.quote(header[0])}: ${log.quote(show(header), 500)}`);
    if (headers.length > MOST_LOGGED)
        log.info(`${mark} and ${headers.length - MOST_LOGGED} more`);
}
function logRequest({ method, url, headers }, route, log) {
    if (!log.verbose)
        return;
    log.info(`> ${method} ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .showUrl */ .jr)(url)} (${route})`);
    logHeaders('>', headers, (header) => showHeader(header, url, log.secrets), log);
}
function logResponse({ request, status, statusText, headers }, log) {
    for (const cookie of headers['set-cookie'] ?? [])
        log.secrets.addCookies(cookie.split(';', 1).join(''), true);
    if (!log.verbose)
        return;
    log.info(`< ${status ?? ''} ${log.quote(statusText)}`);
    const pairs = Object.entries(headers).flatMap(([name, values = []]) => values.map((value) => [name, value]));
    logHeaders('<', pairs, (header) => showResponseHeader(header, request.url, log.secrets), log);
}


/***/ }),

/***/ 4664:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ redirectTarget),
/* harmony export */   cP: () => (/* binding */ redirected),
/* harmony export */   my: () => (/* binding */ forOtherOrigin)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6433);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(114);



const REDIRECTS = [301, 302, 303, 307, 308];
const HARMLESS_HEADER = /^(accept(-.*)?|user-agent|content-.*|range|if-.*|cache-control)$/i;
function forOtherOrigin(request) {
    const headers = request.headers.filter(([name]) => HARMLESS_HEADER.test(name) && !(0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .suggestsCredential */ .vC)(name));
    const lost = request.auth !== undefined || request.headers.some(([name]) => (0,_text_credential_signs_js__WEBPACK_IMPORTED_MODULE_1__/* .suggestsCredential */ .vC)(name));
    return {
        ...request,
        headers,
        auth: undefined,
        offersCertificate: false,
        lostCredentials: lost || request.lostCredentials,
    };
}
function redirectTarget({ status = 0, headers, request }) {
    const [location, ...others] = headers.location ?? [];
    if (!REDIRECTS.includes(status) || location === undefined)
        return undefined;
    const target = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(location, request.url);
    if (target && others.every((other) => other === location))
        return (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .bareUrl */ .cq)(target);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('redirect', `${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(request.url)} redirects, but not to one valid URL`, {
        hint: 'Check the server, or set `maxRedirects` to 0 to see its answer.',
    });
}
function redirected(request, status, url) {
    const hop = `${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(request.url)} to ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url) ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(url).slice(0, 500) : `a ${url.protocol.slice(0, 20)} URL`}`;
    if (!(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url) || (request.url.protocol === 'https:' && url.protocol === 'http:')) {
        const why = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .isHttp */ .Zc)(url) ? 'it would drop the encryption' : 'only http: and https: are followed';
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('redirect', `Refused the redirect from ${hop}: ${why}`, {
            hint: 'If you trust that place, give it as `url`.',
        });
    }
    const { method } = request;
    const becomesGet = status === 303
        ? method !== 'GET' && method !== 'HEAD'
        : method === 'POST' && (status === 301 || status === 302);
    const next = becomesGet
        ? {
            ...request,
            url,
            method: 'GET',
            body: undefined,
            headers: request.headers.filter(([name]) => !/^content-/i.test(name)),
        }
        : { ...request, url };
    return (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .sameOrigin */ .Nm)(request.url, url) ? next : forOtherOrigin(next);
}


/***/ }),

/***/ 2071:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  F: () => (/* binding */ followRedirects),
  u: () => (/* binding */ sendHop)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(8488);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
// EXTERNAL MODULE: ./src/version.ts
var version = __nccwpck_require__(311);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message_message = __nccwpck_require__(5998);
;// CONCATENATED MODULE: ./src/transport/auth/auth.ts


function authorized(request, value) {
    return { ...request, headers: [...request.headers, ['Authorization', value]] };
}
async function sendWithDigest(request, login, send, { log }) {
    let response = await send(request);
    for (let round = 0; round < 2 && response.status === 401; round++) {
        if (round > 0 && !/stale="?true/i.test((0,message_message/* headerOf */.rR)(response, 'www-authenticate') ?? ''))
            break;
        response.discard();
        const { answerChallenge, chooseChallenge } = await __nccwpck_require__.e(/* import() */ 218).then(__nccwpck_require__.bind(__nccwpck_require__, 7218));
        const challenge = chooseChallenge(response.headers['www-authenticate'] ?? []);
        const answer = answerChallenge(challenge, login, request.method, request.url.pathname + request.url.search);
        log.secrets.addPossible('', /response="(\w+)"/.exec(answer)?.[1] ?? '', true);
        response = await send(authorized(request, answer));
    }
    return response;
}
async function sendWithAuth(request, send, context) {
    const { auth } = request;
    switch (auth?.scheme) {
        case undefined:
            return send(request);
        case 'basic':
            return send(authorized(request, `Basic ${(0,text_url/* encodeBasic */.rY)(auth.login)}`));
        case 'bearer':
            return send(authorized(request, `Bearer ${auth.token}`));
        case 'digest':
            return sendWithDigest(request, auth.login, send, context);
        case 'oidc': {
            const token = await context.network.idToken(auth.audience, context);
            context.log.secrets.addCredential(token);
            return send(authorized(request, `Bearer ${token}`));
        }
    }
}

;// CONCATENATED MODULE: ./src/transport/http/cookies.ts
const isCookie = ([name]) => /^cookie$/i.test(name);
class Cookies {
    #unread = [];
    #jar;
    keep({ headers, request }) {
        for (const line of headers['set-cookie'] ?? [])
            this.#unread.push([line, request.url.href]);
    }
    async addTo(request) {
        if (this.#unread.length > 0) {
            const { CookieJar } = await __nccwpck_require__.e(/* import() */ 380).then(__nccwpck_require__.bind(__nccwpck_require__, 7380));
            this.#jar ??= new CookieJar(undefined, { allowSpecialUseDomain: true });
            for (const [line, url] of this.#unread.splice(0))
                this.#jar.setCookieSync(line, url, { ignoreError: true });
        }
        const kept = this.#jar?.getCookiesSync(request.url.href) ?? [];
        if (kept.length === 0)
            return request;
        const names = new Set(kept.map(({ key }) => key));
        const own = request.headers
            .filter(isCookie)
            .flatMap(([, value]) => value.split(';').map((cookie) => cookie.trim()))
            .filter((cookie) => cookie && !names.has(cookie.split('=', 1).join('')));
        const header = [
            'Cookie',
            [...own, ...kept.map((cookie) => cookie.cookieString())].join('; '),
        ];
        return { ...request, headers: [...request.headers.filter((pair) => !isCookie(pair)), header] };
    }
}

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __nccwpck_require__(7067);
var external_node_http_default = /*#__PURE__*/__nccwpck_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(7030);
// EXTERNAL MODULE: external "http"
var external_http_ = __nccwpck_require__(8611);
var external_http_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_http_, 2);
// EXTERNAL MODULE: external "https"
var external_https_ = __nccwpck_require__(5692);
var external_https_namespaceObject = /*#__PURE__*/__nccwpck_require__.t(external_https_, 2);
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
var tunnel = __nccwpck_require__(770);
;// CONCATENATED MODULE: ./src/stubs/undici.ts
function ProxyAgent() {
    throw new Error('undici is not part of this bundle');
}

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
const RetryableHttpVerbs = ['OPTIONS', 'GET', 'DELETE', 'HEAD'];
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
class HttpClient {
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
        const proxyUrl = getProxyUrl(parsedUrl);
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
        info.httpModule = usingSsl ? external_https_namespaceObject : external_http_namespaceObject;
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
        const proxyUrl = getProxyUrl(parsedUrl);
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
            maxSockets = this.requestOptions.maxSockets || external_http_.globalAgent.maxSockets;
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
            agent = usingSsl ? new external_https_.Agent(options) : new external_http_.Agent(options);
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
// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(351);
// EXTERNAL MODULE: ./src/transport/http/header-log.ts
var header_log = __nccwpck_require__(9198);
// EXTERNAL MODULE: ./src/transport/connection/agents.ts + 1 modules
var agents = __nccwpck_require__(7790);
// EXTERNAL MODULE: ./src/transport/connection/body-reader.ts
var body_reader = __nccwpck_require__(298);
// EXTERNAL MODULE: ./src/transport/connection/explain.ts
var explain = __nccwpck_require__(6642);
;// CONCATENATED MODULE: ./src/transport/http/framing.ts



function framingOf({ method, url }, status, headers) {
    if (method === 'HEAD' || status === 204 || status === 304)
        return { length: 0, isContradictory: false };
    const declared = (0,message_message/* headerOf */.rR)({ headers }, 'content-length');
    const codings = (0,message_message/* headerOf */.rR)({ headers }, 'transfer-encoding')
        ?.toLowerCase()
        .match(/[^\s,]+/g) ?? [];
    const isChunked = codings.at(-1) === 'chunked';
    if (codings.some((coding) => coding !== 'identity' && !(coding === 'chunked' && isChunked))) {
        throw new errors/* TaskError */.Ik('network', `${(0,text_url/* addressOf */.ci)(url)} sent a Transfer-Encoding that was not asked for (${codings.join(', ').slice(0, 100)})`, {
            hint: 'The server should compress with Content-Encoding.',
            transient: false,
            label: 'garbled',
        });
    }
    return {
        length: isChunked || declared === undefined ? undefined : Number(declared),
        isContradictory: declared !== undefined && codings.length > 0,
    };
}

;// CONCATENATED MODULE: ./src/transport/http/lenient.ts

const HARMLESS = ['Headers', 'ChunkedLength', 'TransferEncoding', 'SpacesAfterChunkSize'];
const CR = 13;
function refuseUnclearChunks(message, request) {
    if (!message.headers['transfer-encoding'])
        return;
    message.on('data', (chunk) => {
        if (chunk.at(-1) !== CR)
            return;
        const unclear = Object.assign(new Error('Unclear end of a chunk'), { code: 'HPE_STRICT' });
        request.emit('error', unclear);
    });
}
function readLeniently(request, socket) {
    const { parser } = request;
    const type = parser?.constructor.RESPONSE;
    if (!parser?.initialize || type === undefined)
        return;
    const restart = (kinds) => {
        const flags = kinds.reduce((sum, kind) => sum | (parser.constructor[`kLenient${kind}`] ?? 0), 0);
        parser.initialize?.(type, {}, limits/* LIMITS */.b1.headerBytes, flags);
    };
    restart(HARMLESS);
    let earlier = '';
    const watchHead = (packet) => {
        const text = earlier.slice(-2) + packet.toString('latin1', 0, limits/* LIMITS */.b1.headerBytes);
        const bareLineEnd = text.search(/[^\r]\n/);
        const headEnd = text.indexOf('\n\r\n');
        if (bareLineEnd >= 0 && (headEnd < 0 || bareLineEnd < headEnd)) {
            restart([...HARMLESS, 'OptionalCRBeforeLF']);
            request.prependOnceListener('response', (message) => {
                refuseUnclearChunks(message, request);
            });
            if (earlier)
                parser.execute(Buffer.from(earlier, 'latin1'));
        }
        else if (headEnd < 0) {
            earlier += packet.toString('latin1');
            return;
        }
        socket.off('data', watchHead);
    };
    socket.prependListener('data', watchHead);
}

// EXTERNAL MODULE: ./src/transport/proxy/rules.ts + 1 modules
var rules = __nccwpck_require__(8480);
// EXTERNAL MODULE: ./src/transport/connection/watchdog.ts
var connection_watchdog = __nccwpck_require__(9971);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __nccwpck_require__(4573);
;// CONCATENATED MODULE: ./src/transport/http/wire.ts

const NON_ASCII = /[^ -~\t]/;
function outgoingHeaders(pairs) {
    const grouped = new Map();
    for (const [name, value] of pairs) {
        const group = grouped.get(name.toLowerCase()) ?? [name, []];
        group[1].push(NON_ASCII.test(value) ? Buffer.from(value).toString('latin1') : value);
        grouped.set(name.toLowerCase(), group);
    }
    return Object.fromEntries(Array.from(grouped, ([key, [name, values]]) => [
        name,
        values.length === 1 || key === 'cookie' || key === 'host' ? values.join('; ') : values,
    ]));
}
function fromWire(text) {
    if (!NON_ASCII.test(text))
        return text;
    const bytes = Buffer.from(text, 'latin1');
    return (0,external_node_buffer_.isUtf8)(bytes) ? bytes.toString() : text;
}
function incomingHeaders({ rawHeaders }) {
    const headers = Object.create(null);
    for (let at = 0; at < rawHeaders.length; at += 2) {
        (headers[rawHeaders[at]?.toLowerCase() ?? ''] ??= []).push(fromWire(rawHeaders[at + 1] ?? ''));
    }
    return headers;
}

;// CONCATENATED MODULE: ./src/transport/http/exchange.ts
















const client = new HttpClient(undefined, [], { socketTimeout: 2 ** 31 - 1 });
const STALE_CONNECTION = new errors/* TaskError */.Ik('network', 'The server closed the connection as it was reused');
function isForwarded(url, proxy) {
    return proxy !== undefined && !(0,rules/* isSocks */.oS)(proxy) && url.protocol !== 'https:';
}
async function optionsFor(request, proxy, { network, agents }) {
    const { url, method } = request;
    const { trust } = network;
    const headers = request.headers.filter((header) => !(proxy && (0,rules/* isProxyAuthorization */.WM)(header)));
    const host = (0,text_url/* hostOf */.w4)(url);
    const tls = url.protocol === 'https:' ? await trust.forServer(request.offersCertificate) : undefined;
    const proxyTls = proxy?.url.protocol === 'https:' ? await trust.forProxy() : undefined;
    return {
        method,
        host,
        port: (0,text_url/* portOf */.HM)(url),
        protocol: tls ? 'https:' : 'http:',
        path: isForwarded(url, proxy) ? url.href : url.pathname + url.search,
        headers: outgoingHeaders((0,message_message/* withDefaults */.rO)(headers, [['Host', url.host]])),
        maxHeaderSize: limits/* LIMITS */.b1.headerBytes,
        agent: await agents.for({ tls, proxy, proxyTls }),
        ...(tls && { ...tls, servername: (0,external_node_net_.isIP)(host) ? '' : host.replace(/\.$/, '') }),
        ...(proxy && (await __nccwpck_require__.e(/* import() */ 38).then(__nccwpck_require__.bind(__nccwpck_require__, 4038))).optionsThrough(proxy, host)),
    };
}
class Exchange {
    #request;
    #proxy;
    #watchdog;
    #upload;
    #incoming;
    constructor(request, proxy, watchdog, upload) {
        this.#request = request;
        this.#proxy = proxy;
        this.#watchdog = watchdog;
        this.#upload = upload;
    }
    start(options) {
        let outgoing;
        const request = (given, onMessage) => (outgoing = this.#watch(external_node_http_default().request(given, onMessage)));
        const info = { options, parsedUrl: this.#request.url, httpModule: { request } };
        return new Promise((resolve, reject) => {
            client.requestRawWithCallback(info, this.#upload ?? null, (_error, answer) => {
                try {
                    if (answer)
                        resolve(this.#receive(answer.message, outgoing));
                }
                catch (error) {
                    this.#watchdog.fail((0,errors/* asTaskError */.eJ)(error));
                }
            });
            this.#watchdog.failure.catch(reject);
        });
    }
    #watch(outgoing) {
        const watchdog = this.#watchdog;
        const { url } = this.#request;
        let interim = 0;
        outgoing.maxHeadersCount = 0;
        outgoing.on('proxy', () => {
            watchdog.pendingProxy = undefined;
        });
        outgoing.on('socket', (socket) => {
            watchdog.pendingProxy = undefined;
            readLeniently(outgoing, socket);
            const connected = () => {
                watchdog.touch(this.#upload ? 'sending the request' : 'waiting for the response');
            };
            if (socket.connecting)
                socket.once('connect', connected);
            else
                connected();
        });
        outgoing.on('finish', () => {
            if (!this.#incoming)
                watchdog.touch('waiting for the response');
        });
        outgoing.on('proxyConnect', ({ statusCode = 200 }) => {
            if (this.#proxy && statusCode !== 200)
                watchdog.fail((0,explain/* proxyRefusal */.vd)(statusCode, url, this.#proxy));
        });
        outgoing.on('information', () => {
            watchdog.touch();
            if (++interim <= limits/* LIMITS */.b1.interimResponses)
                return;
            watchdog.fail(new errors/* TaskError */.Ik('too-large', `${(0,text_url/* addressOf */.ci)(url)} sent over ${limits/* LIMITS */.b1.interimResponses} interim (1xx) responses`));
        });
        outgoing.on('error', (error) => {
            this.#onError(error, outgoing.reusedSocket);
        });
        outgoing.on('close', () => {
            if (!this.#incoming)
                watchdog.fail((0,explain/* explain */.WE)(new Error('it closed without a response'), url));
            else if (this.#incoming.message.complete)
                this.#onEarlyClose(this.#incoming.response);
        });
        watchdog.onEnd(() => {
            const isReusable = this.#incoming?.message.complete && !this.#upload;
            if (isReusable)
                this.#incoming?.message.resume();
            else
                outgoing.destroy();
        });
        return outgoing;
    }
    #onError(error, wasReused) {
        const { url } = this.#request;
        const { fail, pendingProxy } = this.#watchdog;
        const isGarbled = (0,errors/* systemCode */.xU)(error).startsWith('HPE_');
        if (this.#incoming) {
            const { message, reader, response } = this.#incoming;
            if (isGarbled && !(message.complete && response.length === 0))
                fail((0,explain/* explain */.WE)(error, url));
            else if (!message.complete)
                fail((0,explain/* truncated */.ps)(reader.received, response.length));
            return;
        }
        const explained = (0,explain/* explain */.WE)(error, url);
        const proxy = explained.code === 'tls' && isForwarded(url, this.#proxy) ? this.#proxy : pendingProxy;
        if (proxy)
            fail((0,explain/* explainProxy */.u)(error, url, proxy));
        else
            fail(wasReused && explained.label === 'reset' ? STALE_CONNECTION : explained);
    }
    #onEarlyClose(response) {
        if (!this.#upload || !(0,message_message/* isSuccess */.oJ)(response))
            return;
        setImmediate(() => {
            if (this.#upload?.isSent)
                return;
            const message = `${(0,text_url/* addressOf */.ci)(this.#request.url)} answered ${response.status ?? ''} and closed before it had the whole body`;
            this.#watchdog.fail(new errors/* TaskError */.Ik('network', message, { hint: 'Check that this URL takes uploads.' }));
        });
    }
    #receive(message, outgoing) {
        const watchdog = this.#watchdog;
        const reader = new body_reader/* BodyReader */.W(message, watchdog);
        const { statusCode: status = 0, statusMessage = '' } = message;
        const headers = incomingHeaders(message);
        const { length, isContradictory } = framingOf(this.#request, status, headers);
        if (isContradictory)
            outgoing.shouldKeepAlive = false;
        const response = {
            request: this.#request,
            status,
            statusText: fromWire(statusMessage),
            headers,
            length,
            read: async (consume) => {
                await reader.read(consume);
                if (isContradictory && length !== undefined && reader.received !== length)
                    watchdog.fail((0,explain/* truncated */.ps)(reader.received, length));
                if (this.#upload && (0,message_message/* isSuccess */.oJ)(response) && !watchdog.ended)
                    await watchdog.guard(this.#upload.sent);
                const isFreeing = !this.#upload && !outgoing.writableFinished && !outgoing.destroyed;
                if (isFreeing && outgoing.shouldKeepAlive && !watchdog.ended)
                    await watchdog.guard(new Promise((resolve) => outgoing.once('close', resolve)));
                await watchdog.finish();
            },
            discard: () => {
                reader.stop();
                watchdog.end();
            },
        };
        message.on('error', () => {
            if (!message.complete || !message.readableEnded)
                watchdog.fail((0,explain/* truncated */.ps)(reader.received, response.length));
        });
        this.#incoming = { message, reader, response };
        watchdog.touch('reading the body');
        return response;
    }
}
async function exchangeHttp(request, proxy, context) {
    const { url, method, body } = request;
    const { log, signal } = context;
    const isRepeatable = (method === 'GET' || method === 'HEAD') && !body;
    const ownAgents = isRepeatable ? undefined : new agents/* Agents */.l(signal);
    const { trust } = context.network;
    const trustedMachine = trust.includesMachine;
    const options = await optionsFor(request, proxy, {
        ...context,
        agents: ownAgents ?? context.agents,
    });
    const uploads = body?.length ? await __nccwpck_require__.e(/* import() */ 405).then(__nccwpck_require__.bind(__nccwpck_require__, 7405)) : undefined;
    signal.throwIfAborted();
    (0,header_log/* logRequest */.ad)(request, proxy ? `through ${(0,rules/* showProxy */.CK)(proxy)}` : 'direct', log);
    const watchdog = new connection_watchdog/* Watchdog */.I(url, proxy, context);
    watchdog.onEnd(() => ownAgents?.close());
    try {
        const upload = body && uploads && new uploads.Upload(body, watchdog, context);
        const response = await new Exchange(request, proxy, watchdog, upload).start(options);
        (0,header_log/* logResponse */.iH)(response, log);
        if (response.status === 407 && isForwarded(url, proxy))
            throw (0,explain/* proxyRefusal */.vd)(407, url, proxy);
        return response;
    }
    catch (error) {
        watchdog.end();
        if (error === STALE_CONNECTION)
            return exchangeHttp(request, proxy, context);
        if (!trustedMachine && (0,explain/* isUnknownIssuer */.mR)(error)) {
            trust.includesMachine = true;
            return exchangeHttp(request, proxy, context);
        }
        throw (0,explain/* explain */.WE)(error, url);
    }
}

// EXTERNAL MODULE: ./src/transport/http/redirect.ts
var redirect = __nccwpck_require__(4664);
;// CONCATENATED MODULE: ./src/transport/http/send.ts









function withDefaultHeaders(request, useCaches) {
    const { method, headers, body } = request;
    const defaults = [
        ['User-Agent', `http-tasks/${version/* VERSION */.x}`],
        ['Accept', '*/*'],
    ];
    if (!useCaches && (method === 'GET' || method === 'HEAD')) {
        const isConditional = (0,message_message/* hasHeader */.ou)(headers, /^if-(none-match|modified-since)$/i);
        defaults.push(['Cache-Control', isConditional ? 'max-age=0' : 'no-cache']);
    }
    if (body?.type)
        defaults.push(['Content-Type', body.type]);
    if (body)
        defaults.push(['Content-Length', String(body.length)]);
    return { ...request, headers: (0,message_message/* withDefaults */.rO)(headers, defaults) };
}
function sendHop(request, context, cookies = new Cookies()) {
    const { proxies, settings } = context.network;
    const proxy = proxies.for(request.url);
    const exchange = async (hop) => {
        const response = await exchangeHttp(await cookies.addTo(hop), proxy, context);
        cookies.keep(response);
        return response;
    };
    return sendWithAuth(withDefaultHeaders(request, settings.useCaches), exchange, context);
}
async function followRedirects(first, context) {
    const { log } = context;
    const { maxRedirects } = context.network.settings;
    const cookies = new Cookies();
    for (let request = first, followed = 0;; followed++) {
        const response = await sendHop(request, context, cookies);
        const target = maxRedirects > 0 ? (0,redirect/* redirectTarget */.ET)(response) : undefined;
        if (!target)
            return response;
        response.discard();
        log.secrets.addUrl(target, true);
        if (followed === maxRedirects) {
            throw new errors/* TaskError */.Ik('redirect', `Still redirected after ${(0,format/* count */.U9)(followed, 'redirect')}, at ${(0,text_url/* showUrl */.jr)(request.url).slice(0, 500)}`, {
                hint: 'Look for a loop, or raise `maxRedirects`.',
            });
        }
        const next = (0,redirect/* redirected */.cP)(request, response.status, target);
        const turned = next.method === request.method ? '' : `, as a ${next.method} without the body`;
        log.info(`${response.status ?? ''} redirects to ${log.quote((0,text_url/* showUrl */.jr)(target), 500)}${turned}`);
        request = next;
    }
}


/***/ }),

/***/ 2596:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Tq: () => (/* binding */ contentRange),
/* harmony export */   Y5: () => (/* binding */ lengthOf),
/* harmony export */   rQ: () => (/* binding */ unaskedPartError)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5998);


function contentRange(head) {
    const [, first, last, total] = /^bytes[ =](\d{1,15})-(\d{1,15})\/(\d{1,15}|\*)$/i.exec((0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .headerOf */ .rR)(head, 'content-range') ?? '') ?? [];
    const range = {
        start: Number(first),
        end: Number(last) + 1,
        total: total === '*' ? undefined : Number(total),
    };
    const isSound = range.start < range.end && range.end <= (range.total ?? Infinity);
    return isSound && (head.length ?? range.end - range.start) === range.end - range.start
        ? range
        : undefined;
}
function lengthOf(head) {
    const range = head.status === 206 ? contentRange(head) : undefined;
    return range ? range.end - range.start : head.length;
}
function isUnaskedPart(head) {
    if ((0,_message_js__WEBPACK_IMPORTED_MODULE_1__/* .hasHeader */ .ou)(head.request.headers, /^range$/i))
        return false;
    const range = contentRange(head);
    if (head.status === 200)
        return (head.length ?? Infinity) < (range?.total ?? 0);
    if (head.status !== 206)
        return false;
    return range?.start !== 0 || range.end !== range.total;
}
function unaskedPartError(head) {
    if (!isUnaskedPart(head))
        return undefined;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('truncated', `The server sent only a part of the body (${head.status ?? ''}), unasked`, { hint: 'Check the server and any cache before it.' });
}


/***/ }),

/***/ 5998:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   FT: () => (/* binding */ NO_HEADERS),
/* harmony export */   jL: () => (/* binding */ withHeaders),
/* harmony export */   m6: () => (/* binding */ parseHttpDate),
/* harmony export */   oJ: () => (/* binding */ isSuccess),
/* harmony export */   ou: () => (/* binding */ hasHeader),
/* harmony export */   rO: () => (/* binding */ withDefaults),
/* harmony export */   rR: () => (/* binding */ headerOf)
/* harmony export */ });
function bodyOf(parts, type) {
    return { parts, type, length: parts.reduce((sum, part) => sum + part.length, 0) };
}
const NO_HEADERS = Object.freeze(Object.create(null));
function headerOf({ headers }, name) {
    const lines = headers[name];
    if (!lines)
        return undefined;
    if (name === 'date')
        return lines[0];
    if (name === 'content-type')
        return lines.findLast((line) => /charset/i.test(line)) ?? lines.at(-1);
    if (/^retry-after$|ratelimit-reset$/.test(name))
        return lines.toSorted((a, b) => Number(b) - Number(a))[0];
    const mayRepeat = /^(etag|last-modified|accept-ranges|content-(length|range))$/.test(name);
    return (mayRepeat ? [...new Set(lines)] : lines).join(', ');
}
function hasHeader(headers, pattern) {
    return headers.some(([name]) => pattern.test(name));
}
function withDefaults(headers, defaults) {
    const names = new Set(headers.map(([name]) => name.toLowerCase()));
    return [...defaults.filter(([name]) => !names.has(name.toLowerCase())), ...headers];
}
function withHeaders(request, headers) {
    return { ...request, headers: withDefaults(headers, request.headers) };
}
function isSuccess({ status }) {
    return status === undefined || (status >= 200 && status < 300);
}
function parseHttpDate(text) {
    if (!text || !/\d\d:\d\d:\d\d/.test(text))
        return undefined;
    const time = Date.parse(/(GMT|UTC|Z|[+-]\d\d:?\d\d)$/i.test(text) ? text : `${text} GMT`);
    return Number.isNaN(time) ? undefined : time;
}


/***/ }),

/***/ 1341:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ rateLimitPause),
/* harmony export */   P: () => (/* binding */ retryAfter)
/* harmony export */ });
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5998);

const UNNAMED_PAUSE_MS = 60_000;
function servedAt(head, clock) {
    return (0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHttpDate */ .m6)((0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .headerOf */ .rR)(head, 'date')) ?? clock;
}
function retryAfter(head, clock = Date.now()) {
    const value = head && (0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .headerOf */ .rR)(head, 'retry-after');
    if (!value)
        return 0;
    if (/^\d+(\.\d+)?$/.test(value))
        return Number(value) * 1000;
    return Math.max(((0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHttpDate */ .m6)(value) ?? 0) - servedAt(head, clock), 0);
}
function quotaField(head, field) {
    const value = ['x-ratelimit', 'x-rate-limit', 'ratelimit']
        .map((prefix) => head.headers[`${prefix}-${field}`]?.[0])
        .find(Boolean);
    return value && /^\d+(\.\d+)?$/.test(value) ? Number(value) : undefined;
}
function untilReset(head) {
    const [remaining, reset] = [quotaField(head, 'remaining'), quotaField(head, 'reset')];
    if (remaining)
        return undefined;
    if (reset === undefined)
        return remaining;
    if (reset < 1e9)
        return reset * 1000;
    return Math.max((reset < 1e12 ? reset * 1000 : reset) - servedAt(head, Date.now()), 0);
}
function rateLimitPause(head, body = '') {
    if (head.status !== 403 && head.status !== 429)
        return undefined;
    if (head.headers['retry-after'])
        return retryAfter(head);
    const unnamed = /secondary rate limit/i.test(body) ? UNNAMED_PAUSE_MS : undefined;
    return untilReset(head) ?? unnamed ?? (head.status === 429 ? 0 : undefined);
}


/***/ }),

/***/ 8480:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  om: () => (/* binding */ ProxyRules),
  WM: () => (/* binding */ isProxyAuthorization),
  oS: () => (/* binding */ isSocks),
  CK: () => (/* binding */ showProxy)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
// EXTERNAL MODULE: ./src/inputs/urls.ts
var urls = __nccwpck_require__(9695);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(7030);
;// CONCATENATED MODULE: ./src/transport/proxy/no-proxy.ts


function matchesAddress(host, network, bits) {
    const family = (0,external_node_net_.isIP)(network);
    const width = family === 4 ? 32 : 128;
    if (family !== (0,external_node_net_.isIP)(host) || Number(bits ?? width) > width)
        return false;
    const type = family === 4 ? 'ipv4' : 'ipv6';
    const range = new external_node_net_.BlockList();
    range.addSubnet(network, Number(bits ?? width), type);
    return range.check(host, type);
}
function matchesEntry(entry, host, port) {
    if (entry === '*')
        return true;
    const [, bracketed, named, entryPort] = /^(?:\[([^\]]*)\]|([^:]*)):(\d+)$/.exec(entry) ?? [];
    if (entryPort && Number(entryPort) !== port)
        return false;
    const pattern = (bracketed ?? named ?? entry).replace(/[[\]]/g, '');
    const [, network = pattern, bits] = /^([^/]*)\/(\d{1,3})$/.exec(pattern) ?? [];
    if ((0,external_node_net_.isIP)(network))
        return matchesAddress(host, network, bits);
    if ((0,external_node_net_.isIP)(host))
        return false;
    const name = pattern.replace(/^\*?\./, '').replace(/\.$/, '');
    const domain = /[^ -~]/.test(name) ? (0,text_url/* parseUrl */.Dl)(`http://${name}`)?.hostname : name;
    return Boolean(domain) && `.${host}`.endsWith(`.${domain ?? ''}`);
}
function bypassesProxy(list, url) {
    const host = (0,text_url/* hostOf */.w4)(url).replace(/\.$/, '');
    return list
        .toLowerCase()
        .split(/[\s,]+/)
        .some((entry) => matchesEntry(entry, host, (0,text_url/* portOf */.HM)(url)));
}

;// CONCATENATED MODULE: ./src/transport/proxy/rules.ts




function isSocks({ url }) {
    return url.protocol.startsWith('socks');
}
function isProxyAuthorization([name]) {
    return /^proxy-authorization$/i.test(name);
}
function showProxy({ url, source }) {
    return `${url.protocol}//${(0,text_url/* addressOf */.ci)(url)} (from ${source})`;
}
class ProxyRules {
    #chosen;
    #authorization;
    #env;
    #log;
    #said = new Set();
    constructor({ proxy, headers }, env, log) {
        this.#chosen = proxy;
        this.#authorization = headers.find(isProxyAuthorization)?.[1];
        this.#env = env;
        this.#log = log;
    }
    for(url) {
        if (this.#chosen === 'none')
            return undefined;
        const proxy = this.#chosen
            ? { url: this.#chosen, source: '`proxy`' }
            : this.#fromEnvironment(url);
        if (proxy)
            this.#sayOnce(`Using the proxy ${showProxy(proxy)} for ${(0,text_url/* addressOf */.ci)(url)}`);
        return proxy && { ...proxy, authorization: this.#authorization };
    }
    #fromEnvironment(url) {
        if ((0,text_url/* isLoopback */.U9)(url))
            return undefined;
        const found = this.#variable(`${url.protocol.slice(0, -1)}_proxy`) ?? this.#variable('all_proxy');
        if (!found)
            return undefined;
        const exemptions = this.#variable('no_proxy');
        if (exemptions && bypassesProxy(exemptions.value, url)) {
            this.#sayOnce(`${exemptions.name} exempts ${(0,text_url/* addressOf */.ci)(url)} from the proxy`);
            return undefined;
        }
        try {
            const proxyUrl = (0,urls/* parseProxyUrl */.P)(found.value);
            this.#log.secrets.addUrl(proxyUrl);
            return { url: proxyUrl, source: found.name };
        }
        catch (error) {
            throw new errors/* TaskError */.Ik('proxy', `The variable ${found.name} is not a proxy URL: ${(0,errors/* messageOf */.bD)(error)}`, {
                hint: 'Correct it, or set `proxy`.',
            });
        }
    }
    #variable(name) {
        const upperName = name.toUpperCase();
        const [lower, upper] = [this.#env[name]?.trim(), this.#env[upperName]?.trim()];
        if (lower && upper && lower !== upper)
            this.#sayOnce(`${name} and ${upperName} differ; using ${name}`);
        if (lower)
            return { name, value: lower };
        return upper ? { name: upperName, value: upper } : undefined;
    }
    #sayOnce(line) {
        if (this.#said.has(line))
            return;
        this.#said.add(line);
        this.#log.info(line);
    }
}


/***/ }),

/***/ 7103:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ send)
/* harmony export */ });
/* harmony import */ var _http_send_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2071);

const SENDERS = {
    'ftp:': async () => (await Promise.all(/* import() */[__nccwpck_require__.e(382), __nccwpck_require__.e(178)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9178))).getFtp,
    'file:': async () => (await __nccwpck_require__.e(/* import() */ 47).then(__nccwpck_require__.bind(__nccwpck_require__, 3047))).getFile,
    'tcp:': async () => (await __nccwpck_require__.e(/* import() */ 810).then(__nccwpck_require__.bind(__nccwpck_require__, 1810))).probeTcp,
};
async function send(request, context) {
    context.signal.throwIfAborted();
    const sender = (await SENDERS[request.url.protocol]?.()) ?? _http_send_js__WEBPACK_IMPORTED_MODULE_0__/* .followRedirects */ .F;
    return sender(request, context);
}


/***/ }),

/***/ 426:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  T: () => (/* binding */ verbFor)
});

// EXTERNAL MODULE: ./src/text/json.ts
var json = __nccwpck_require__(1789);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
// EXTERNAL MODULE: ./src/transport/message/message.ts
var message = __nccwpck_require__(5998);
;// CONCATENATED MODULE: ./src/verbs/body.ts



async function givenBody({ body, uploadFile, files, params = [], contentType, headers, }) {
    if (uploadFile)
        return (await __nccwpck_require__.e(/* import() */ 515).then(__nccwpck_require__.bind(__nccwpck_require__, 7515))).fileBody(uploadFile, contentType);
    if (files) {
        const type = headers.find(([name]) => /^content-type$/i.test(name))?.[1] ?? contentType;
        return (await __nccwpck_require__.e(/* import() */ 515).then(__nccwpck_require__.bind(__nccwpck_require__, 7515))).multipartBody(params, files, type);
    }
    if (body === undefined)
        return undefined;
    const isJson = /^\s*[[{]/.test(body) && (0,json/* parseJson */.qF)(body) !== undefined;
    const guessed = isJson ? 'application/json' : 'text/plain; charset=utf-8';
    return (0,message/* bodyOf */.EN)([Buffer.from(body)], contentType ?? guessed);
}
function formBody({ params, contentType }) {
    if (!params)
        return (0,message/* bodyOf */.EN)([], contentType);
    return (0,message/* bodyOf */.EN)([Buffer.from((0,text_url/* encodeForm */.F8)(params))], contentType ?? 'application/x-www-form-urlencoded');
}

// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __nccwpck_require__(3622);
;// CONCATENATED MODULE: ./src/verbs/verb.ts


function checkHttpOnly(settings, problems) {
    const other = settings.url.find((url) => !(0,text_url/* isHttp */.Zc)(url));
    if (other) {
        problems.add('url', `${settings.method} needs http: or https:; ${other.protocol} works with GET only`);
    }
    if (settings.mirrors.length > 0)
        problems.add('mirrors', `works with GET only, not ${settings.method}`);
    const obstacle = settings.dest && (0,files/* unwritable */.mP)(settings.dest);
    if (obstacle)
        problems.add('dest', obstacle);
    if (settings.useTimestamp)
        problems.warnings.add('`useTimestamp` works with GET only.');
}
function paramsAndQuery({ params = [], query = [], files, uploadFile, }) {
    return (files ?? uploadFile) ? query : [...params, ...query];
}

;// CONCATENATED MODULE: ./src/verbs/get.ts



const get = {
    check(settings, given, problems) {
        const other = settings.url.find((url) => !(0,text_url/* isHttp */.Zc)(url));
        for (const name of ['body', 'uploadFile', 'files']) {
            if (other && given.has(name))
                problems.add(name, `cannot be sent to a ${other.protocol} URL`);
        }
    },
    query: paramsAndQuery,
    body: givenBody,
};

// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __nccwpck_require__(4659);
;// CONCATENATED MODULE: ./src/verbs/head.ts


const head = {
    check(settings, given, problems) {
        checkHttpOnly(settings, problems);
        const noBody = 'a HEAD response has no body; use GET';
        for (const name of ['dest', 'destinationProperty', 'extract', 'checksum']) {
            if (given.has(name))
                problems.add(name, noBody);
        }
        for (const name of ['expect', 'abortIf', 'capture']) {
            if (settings[name].some(condition/* needsBody */.Mw))
                problems.add(name, noBody);
        }
        for (const name of ['body', 'uploadFile', 'files']) {
            if (given.has(name))
                problems.add(name, 'a HEAD request has no body; use POST or PUT');
        }
    },
    query: paramsAndQuery,
    body: () => Promise.resolve(undefined),
};

;// CONCATENATED MODULE: ./src/verbs/post.ts


const post = {
    check(settings, given, problems) {
        checkHttpOnly(settings, problems);
        const type = settings.headers.find(([name]) => /^content-type$/i.test(name))?.[1] ?? settings.contentType;
        const isForm = given.has('params') && !given.has('uploadFile') && !given.has('files');
        if (isForm && type && !/urlencoded/i.test(type)) {
            problems.warnings.add('`params` are sent as a URL-encoded form, whatever the content type says. For JSON, use `body`.');
        }
    },
    query: (settings) => settings.query ?? [],
    body: async (settings) => (await givenBody(settings)) ?? formBody(settings),
};

;// CONCATENATED MODULE: ./src/verbs/index.ts





const VERBS = new Map(Object.entries({ GET: get, HEAD: head, POST: post, PUT: post, PATCH: post }));
const anyOther = {
    check(settings, _given, problems) {
        checkHttpOnly(settings, problems);
    },
    query: paramsAndQuery,
    body: givenBody,
};
function verbFor(method) {
    return VERBS.get(method) ?? anyOther;
}


/***/ }),

/***/ 7339:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ requestUrl),
/* harmony export */   mK: () => (/* binding */ buildRequest),
/* harmony export */   vj: () => (/* binding */ relatedRequest)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3916);
/* harmony import */ var _inputs_credentials_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6431);
/* harmony import */ var _inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6427);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(114);
/* harmony import */ var _transport_http_redirect_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4664);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(426);






function requestUrl(settings, url) {
    return (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .withQuery */ .VL)((0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .bareUrl */ .cq)(url), (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .isHttp */ .Zc)(url) ? (0,_index_js__WEBPACK_IMPORTED_MODULE_5__/* .verbFor */ .T)(settings.method).query(settings) : []);
}
function relatedRequest(settings, url, owner) {
    const trusted = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .sameOrigin */ .Nm)(url, owner);
    const headers = settings.headers.filter((header) => !(0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isContentLength */ ._1)(header));
    const own = { method: 'GET', url: (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .bareUrl */ .cq)(url), headers, offersCertificate: true };
    const auth = (0,_inputs_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .authFor */ .O)(url, settings, trusted) ?? (trusted ? (0,_inputs_credentials_js__WEBPACK_IMPORTED_MODULE_1__/* .authFor */ .O)(owner, settings, true) : undefined);
    return { ...(trusted ? own : (0,_transport_http_redirect_js__WEBPACK_IMPORTED_MODULE_4__/* .forOtherOrigin */ .my)(own)), auth };
}
function declaredLength({ headers }, length) {
    const declared = headers.filter(_inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isContentLength */ ._1);
    if (declared.every(([, value]) => Number(value) === length))
        return declared.slice(0, 1);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', `Wrong input \`headers\`: Content-Length is set from the body, which has ${length} bytes`, { hint: 'Leave it out.' });
}
async function buildRequest(settings, source, owner) {
    const request = relatedRequest(settings, source, owner);
    if (!(0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .sameOrigin */ .Nm)(source, owner))
        return request;
    const body = await (0,_index_js__WEBPACK_IMPORTED_MODULE_5__/* .verbFor */ .T)(settings.method).body(settings);
    const headers = request.headers.filter(([name]) => !(settings.files && /^content-type$/i.test(name)));
    headers.push(...declaredLength(settings, body?.length ?? 0));
    return { ...request, method: settings.method, url: requestUrl(settings, source), headers, body };
}


/***/ }),

/***/ 311:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '1.0.0';


/***/ }),

/***/ 2613:
/***/ ((module) => {

"use strict";
module.exports = require("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

"use strict";
module.exports = require("buffer");

/***/ }),

/***/ 2250:
/***/ ((module) => {

"use strict";
module.exports = require("dns");

/***/ }),

/***/ 4434:
/***/ ((module) => {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

"use strict";
module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

"use strict";
module.exports = require("https");

/***/ }),

/***/ 4382:
/***/ ((module) => {

"use strict";
module.exports = require("kerberos");

/***/ }),

/***/ 9278:
/***/ ((module) => {

"use strict";
module.exports = require("net");

/***/ }),

/***/ 4573:
/***/ ((module) => {

"use strict";
module.exports = require("node:buffer");

/***/ }),

/***/ 7598:
/***/ ((module) => {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

"use strict";
module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

"use strict";
module.exports = require("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

"use strict";
module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

"use strict";
module.exports = require("node:http");

/***/ }),

/***/ 4708:
/***/ ((module) => {

"use strict";
module.exports = require("node:https");

/***/ }),

/***/ 7030:
/***/ ((module) => {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 7075:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 6466:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream/promises");

/***/ }),

/***/ 8500:
/***/ ((module) => {

"use strict";
module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

"use strict";
module.exports = require("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

"use strict";
module.exports = require("node:url");

/***/ }),

/***/ 8877:
/***/ ((module) => {

"use strict";
module.exports = require("node:v8");

/***/ }),

/***/ 714:
/***/ ((module) => {

"use strict";
module.exports = require("node:vm");

/***/ }),

/***/ 8522:
/***/ ((module) => {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 6928:
/***/ ((module) => {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 2203:
/***/ ((module) => {

"use strict";
module.exports = require("stream");

/***/ }),

/***/ 4756:
/***/ ((module) => {

"use strict";
module.exports = require("tls");

/***/ }),

/***/ 2018:
/***/ ((module) => {

"use strict";
module.exports = require("tty");

/***/ }),

/***/ 7016:
/***/ ((module) => {

"use strict";
module.exports = require("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

"use strict";
module.exports = require("util");

/***/ }),

/***/ 3106:
/***/ ((module) => {

"use strict";
module.exports = require("zlib");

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
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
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
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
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

// EXTERNAL MODULE: ./src/errors.ts
var errors = __nccwpck_require__(3916);
;// CONCATENATED MODULE: ./src/hosts/process.ts

function cancellation() {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
        process.on(name, () => {
            controller.abort(new errors/* TaskError */.Ik('cancelled', `Cancelled by ${name}`, { label: name }));
        });
    }
    return controller.signal;
}
function exitNow(status) {
    const isLookingUp = process.getActiveResourcesInfo().includes('GetAddrInfoReqWrap');
    if (isLookingUp && process.platform !== 'win32')
        process.execve?.(process.execPath, ['node', '-e', `process.exit(${status})`], {});
    process.exit(status);
}
function exit(status, output) {
    if (output.writableLength === 0 || output.destroyed)
        exitNow(status);
    output.write('', () => exitNow(status));
}

;// CONCATENATED MODULE: ./src/run/result.ts
function leadingResult(results) {
    return results.find(({ error, wasStopped }) => error && !wasStopped) ?? results[0];
}

// EXTERNAL MODULE: ./src/limits.ts
var limits = __nccwpck_require__(351);
// EXTERNAL MODULE: ./src/checks/received.ts
var received = __nccwpck_require__(2606);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __nccwpck_require__(114);
// EXTERNAL MODULE: ./src/transport/http/header-log.ts
var header_log = __nccwpck_require__(9198);
;// CONCATENATED MODULE: ./src/report/failure.ts


const MOST_FAILURES_NAMED = 10;
function failureText({ results }) {
    const failed = results.filter(({ error, wasStopped }) => error && !wasStopped);
    if (results.length === 1 || failed.length === 0)
        return leadingResult(results).error?.sentence ?? '';
    const lines = failed.slice(0, MOST_FAILURES_NAMED).map(describeFailure);
    if (failed.length > lines.length)
        lines.push(`and ${failed.length - lines.length} more`);
    return [`${failed.length} of ${results.length} URLs failed:`, ...lines].join('\n');
}
function describeFailure({ url, error }) {
    const name = url ? (0,text_url/* showUrl */.jr)(url) : '';
    return error?.message.startsWith(name) ? error.sentence : `${name}: ${error?.sentence ?? ''}`;
}

;// CONCATENATED MODULE: ./src/report/outputs.ts






function headersOf({ head }, show) {
    return Object.fromEntries(Object.entries(head?.headers ?? {}).map(([name, lines = []]) => {
        const shown = lines.map((line) => show([name, line]));
        return [name, name === 'set-cookie' ? shown : shown.join(', ')];
    }));
}
function commonOutputs(result, { log, results }) {
    const { head, error } = result;
    return {
        success: !error,
        status: head?.status ?? null,
        headers: headersOf(result, ([, value]) => value),
        url: (head?.request.url ?? result.url)?.href ?? '',
        dest: result.dest ?? '',
        changed: result.changed ?? false,
        bytes: result.bytes,
        attempts: result.attempts,
        duration: Math.round(result.duration),
        error: error ? log.clean(results.length > 1 ? describeFailure(result) : error.sentence) : '',
        errorCode: error?.code ?? '',
    };
}
function listed(result, run) {
    const { secrets } = run.log;
    const url = result.head?.request.url ?? result.url;
    const captures = Array.from(result.captures ?? [], ([name, value]) => {
        return [
            name,
            result.settings?.mask.includes(name.toLowerCase()) ? '***' : secrets.scrubValue(value),
        ];
    });
    return {
        ...commonOutputs(result, run),
        url: url ? secrets.scrub((0,text_url/* showUrl */.jr)(url)) : '',
        headers: url ? headersOf(result, (header) => (0,header_log/* showResponseHeader */.ib)(header, url, secrets)) : {},
        ...Object.fromEntries(captures),
    };
}
function fitResults(results, log) {
    const fits = (json) => Buffer.byteLength(json) <= LIMITS.outputBytes;
    const whole = JSON.stringify(results);
    if (fits(whole))
        return whole;
    const brief = JSON.stringify(results.map((result) => ({ ...result, headers: {} })));
    const kept = fits(brief) ? brief : '';
    log.warning(`The results output would be over 1 MiB, so it is left ${kept ? 'without headers' : 'empty'}. Split the URLs among several steps.`);
    return kept;
}
function outputsOf(run) {
    const { results } = run;
    const leading = leadingResult(results);
    const { settings } = leading;
    const output = (0,received/* outputBody */.O)(leading);
    const body = 'text' in output ? output.text : '';
    return {
        ...commonOutputs(leading, run),
        body,
        results: results.map((result) => listed(result, run)),
        ...Object.fromEntries(leading.captures ?? []),
        ...(settings?.destinationProperty && { [settings.destinationProperty]: body }),
        ...(settings?.successProperty && !leading.error && { [settings.successProperty]: true }),
    };
}

;// CONCATENATED MODULE: ./src/report/json.ts


function maskedNames({ settings, results }) {
    const { mask = [], capture = [], destinationProperty = 'body' } = settings ?? {};
    const { captures, head } = leadingResult(results);
    const masked = capture.filter(({ name }) => mask.includes(name.toLowerCase()));
    const wasMissed = (head?.status ?? 0) < 400 &&
        masked.some(({ name, subject }) => subject.kind === 'path' && !captures?.has(name));
    const hidesBody = wasMissed || mask.includes('body');
    return {
        outputs: hidesBody ? [...mask, 'body', destinationProperty.toLowerCase()] : [...mask],
        headers: masked.flatMap(({ subject }) => subject.kind === 'header' ? [subject.name.toLowerCase()] : []),
    };
}
function outputsAsJson(run) {
    const outputs = outputsOf(run);
    if (!run.settings?.mask.length)
        return `${JSON.stringify(outputs, null, 2)}\n`;
    const masked = maskedNames(run);
    function hide(name, value) {
        const names = this === outputs ? masked.outputs : this === outputs.headers ? masked.headers : [];
        if (names.includes(name.toLowerCase()))
            return Array.isArray(value) ? ['***'] : '***';
        const isText = typeof value === 'string' && name !== 'errorCode';
        return isText ? run.log.secrets.scrubValue(value) : value;
    }
    return `${JSON.stringify(outputs, hide, 2)}\n`;
}

// EXTERNAL MODULE: ./src/log/log.ts + 1 modules
var log_log = __nccwpck_require__(3638);
;// CONCATENATED MODULE: ./src/hosts/conclude.ts

function conclusionOf({ results }) {
    const has = (code) => results.some(({ error }) => error?.code === code);
    if (has('cancelled'))
        return 'cancelled';
    if (has('input'))
        return 'wrong input';
    const fails = results.some(({ error, settings }) => error && settings?.failOnError !== false);
    return fails ? 'failed' : 'passed';
}
function conclude(finished) {
    const conclusion = conclusionOf(finished);
    const failure = failureText(finished);
    if (conclusion !== 'passed')
        finished.log.error(failure);
    else if (failure)
        finished.log.warning(failure);
    return conclusion;
}

;// CONCATENATED MODULE: ./src/hosts/cli/terminal.ts
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';
const [RED, YELLOW] = [31, 33];
function terminalReporter(reword) {
    const { stderr, env } = process;
    const interactive = stderr.isTTY && env.TERM !== 'dumb';
    const paint = (colour, word) => interactive && !env.NO_COLOR ? `\x1b[${colour}m${word}\x1b[0m` : word;
    let barShown = false;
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
    stderr.on('error', () => undefined);
    return {
        info: (line) => {
            write(`${line}\n`);
        },
        warning: (text) => {
            write(`${paint(YELLOW, 'warning:')} ${text}\n`);
        },
        error: (text) => {
            write(`${paint(RED, 'error:')} ${text}\n`);
        },
        mask: () => undefined,
        bar: interactive ? bar : undefined,
        reword,
    };
}

// EXTERNAL MODULE: ./src/sinks/output-stream.ts + 1 modules
var output_stream = __nccwpck_require__(2663);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __nccwpck_require__(3622);
// EXTERNAL MODULE: ./src/verbs/index.ts + 5 modules
var verbs = __nccwpck_require__(426);
// EXTERNAL MODULE: ./src/inputs/credentials.ts
var credentials = __nccwpck_require__(6431);
// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __nccwpck_require__(6433);
;// CONCATENATED MODULE: ./src/plan/credentials.ts



function checkCredentials({ values, given }, problems) {
    const { auth, url: urls = [], headers = [] } = values;
    const hasLogin = given.has('username') || given.has('password');
    if (!given.has('auth') && hasLogin && given.has('token')) {
        problems.add('token', 'is given with `username` or `password`; set `auth` to say which to use');
    }
    if (auth === 'bearer' && !given.has('token')) {
        problems.add('token', 'is empty, and bearer authentication needs it; is the secret set?');
    }
    if ((auth === 'basic' || auth === 'digest') && !hasLogin && !urls.every(text_url/* loginOf */.DQ)) {
        problems.add('username', `is empty, as is \`password\`, and ${auth} authentication needs one; is the secret set?`);
    }
    if (given.has('audience') && auth !== 'oidc')
        problems.add('audience', 'needs `auth` to be oidc');
    if (/[\r\n]$/.test(values.password ?? '')) {
        problems.warnings.add('`password` ends with a line break, which is sent as part of it. Was the secret saved with one?');
    }
    const hasSecretHeader = headers.some(([name]) => (0,credential_signs/* suggestsCredential */.vC)(name));
    const hasAuthHeader = headers.some(([name]) => /^authorization$/i.test(name));
    for (const url of urls) {
        const chosen = (0,credentials/* authFor */.O)(url, values, true);
        if (chosen && hasAuthHeader) {
            problems.add('headers', 'sets Authorization, and so do the credentials given; keep one');
        }
        if (url.protocol === 'ftp:') {
            if (chosen && chosen.scheme !== 'basic')
                problems.add('auth', 'ftp: takes only `username` and `password`');
            if (/\p{Cc}/u.test(values.password ?? ''))
                problems.add('password', 'cannot hold a line break for ftp:');
        }
        else if (chosen?.scheme === 'basic' && chosen.login.username.includes(':')) {
            problems.add('username', 'cannot hold a colon; give the password in `password`');
        }
        const isPlain = url.protocol === 'http:' || url.protocol === 'ftp:';
        if ((chosen ?? hasSecretHeader) && isPlain && !(0,text_url/* isLoopback */.U9)(url)) {
            problems.warnings.add(`Credentials go to ${url.host} unencrypted, over plain ${url.protocol} Use https: if you can.`);
        }
    }
}

// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __nccwpck_require__(7303);
// EXTERNAL MODULE: ./src/inputs/problems.ts
var inputs_problems = __nccwpck_require__(8925);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./src/text/json.ts
var text_json = __nccwpck_require__(1789);
// EXTERNAL MODULE: ./src/inputs/table.ts + 2 modules
var table = __nccwpck_require__(6033);
;// CONCATENATED MODULE: ./src/plan/rules.ts




const NEEDS = [
    ['consecutive', ['waitFor'], 'error'],
    ['interval', ['waitFor'], 'warning'],
    ['useTimestamp', ['dest'], 'warning'],
    ['executable', ['dest'], 'error'],
    ['stripComponents', ['extract'], 'error'],
    ['cacheDir', ['useCaches'], 'warning'],
    ['clientKey', ['clientCert'], 'error'],
    ['clientKeyPassword', ['clientCert'], 'warning'],
];
function checkNeeds({ values, given }, problems) {
    const isOn = (name) => given.has(name) && values[name] !== false && values[name] !== 0;
    for (const [name, others, severity] of NEEDS) {
        const isIdle = name === 'consecutive' && values.consecutive === 1;
        if (!isOn(name) || isIdle || others.some(isOn))
            continue;
        const needed = others.map((other) => `\`${other}\``).join(' or ');
        if (severity === 'error')
            problems.add(name, `needs ${needed}`);
        else
            problems.warnings.add(`\`${name}\` does nothing without ${needed}.`);
    }
    if (isOn('retries') && isOn('waitFor')) {
        problems.warnings.add('`retries` is ignored, since `waitFor` repeats the request anyway.');
    }
    if (given.has('expectStatus') && !values.useResponseCode) {
        problems.add('expectStatus', 'has no effect when `useResponseCode` is false; keep one');
    }
}
function checkBody({ values, given }, problems) {
    const [first, second] = ['body', 'uploadFile', 'files'].filter((name) => given.has(name));
    if (first && second)
        problems.add(second, `cannot be sent with \`${first}\`; a request has one body`);
    if (given.has('params') && first === 'body') {
        problems.add('params', 'cannot be sent with `body`; to add to the URL, use `query`');
    }
    if (given.has('params') && first === 'uploadFile') {
        problems.warnings.add('`params` is ignored with `uploadFile`. To add to the URL, use `query`.');
    }
    const header = values.headers?.find(([name]) => /^content-type$/i.test(name))?.[1];
    const type = header ?? values.contentType;
    if (first === 'files' && type && !/^multipart\/[\w-]+$/i.test(type)) {
        problems.add('files', 'is sent as multipart with its own boundary; leave the content type out');
    }
    const { body } = values;
    if (body === undefined)
        return;
    if (body.startsWith('@') && (0,external_node_fs_.existsSync)(body.slice(1))) {
        problems.warnings.add('`body` is sent as it is, "@" included. To send the file, use `uploadFile`.');
    }
    const meantAsJson = type ? /[/+]json\s*(;|$)/i.test(type) : /^\s*(\{|\[\s*["{[\d])/.test(body);
    if (meantAsJson && (0,text_json/* parseJson */.qF)(body) === undefined) {
        problems.warnings.add(`\`body\` is not valid JSON at ${(0,text_json/* jsonErrorPlace */.AA)(body)}; it is sent as it is. To put a value into JSON in a workflow, use toJSON().`);
    }
}
function checkPatterns({ values }, problems) {
    for (const name of ['expect', 'abortIf']) {
        const isUnclear = ({ operator, negated, text }) => operator === 'matches' &&
            negated === (name === 'expect') &&
            text.endsWith('/') &&
            /matches\s+\//i.test(text);
        if (values[name]?.some(isUnclear))
            problems.add(name, 'write a pattern without slashes around it; if they belong to it, put it in double quotes');
    }
}
function checkOutputNames({ values, given }, problems) {
    const taken = new Set(Object.keys(table/* OUTPUTS */.py).map((name) => name.toLowerCase()));
    const claim = (input, name) => {
        if (name === undefined)
            return;
        if (taken.has(name.toLowerCase()))
            problems.add(input, `the output "${name}" exists already; choose another name`);
        taken.add(name.toLowerCase());
    };
    const { destinationProperty, successProperty, capture = [], mask = [] } = values;
    if (destinationProperty?.toLowerCase() !== 'body')
        claim('destinationProperty', destinationProperty);
    claim('successProperty', successProperty);
    for (const { name } of capture)
        claim('capture', name);
    if (given.has('capture') && !values.capture)
        return;
    const maskable = ['body', destinationProperty, ...capture.map(({ name }) => name)];
    const known = new Set(maskable.map((name) => name?.toLowerCase()));
    if (mask.some((name) => !known.has(name.toLowerCase()))) {
        problems.add('mask', 'expected names of outputs, not their values: body, or a name from `capture`');
    }
}
function checkUrls({ values, given }, problems) {
    const { url: urls = [], mirrors = [], checksum, dest } = values;
    if (!given.has('url') || values.url?.length === 0) {
        problems.add('url', 'is required, and is empty; is the variable set?');
    }
    if (urls.length > 1) {
        if (mirrors.length > 0)
            problems.add('mirrors', 'works with one `url` only');
        if (Array.isArray(checksum) && checksum.length === 1) {
            problems.add('checksum', 'one digest cannot fit several URLs; give a sums file');
        }
        if (dest?.kind === 'file' && (0,external_node_fs_.existsSync)(dest.path)) {
            problems.add('dest', 'must be a folder when there are several URLs');
        }
    }
    if (mirrors.some(({ protocol }) => protocol === 'tcp:'))
        problems.add('mirrors', 'cannot be tcp: URLs');
    if (urls.length === 0 || urls.some(text_url/* isHttp */.Zc))
        return;
    if (given.has('expectStatus'))
        problems.add('expectStatus', 'needs an http: or https: URL');
    if (values.useTimestamp)
        problems.warnings.add('`useTimestamp` works over HTTP only.');
    if (urls.every(({ protocol }) => protocol === 'tcp:')) {
        const needBody = [
            'dest',
            'extract',
            'checksum',
            'destinationProperty',
            'expect',
            'abortIf',
            'capture',
        ];
        for (const name of needBody.filter((input) => given.has(input))) {
            problems.add(name, 'cannot be used with a tcp: URL, which only opens a connection');
        }
    }
}
function checkCombination(inputs, problems) {
    for (const check of [checkUrls, checkNeeds, checkBody, checkPatterns, checkOutputNames])
        check(inputs, problems);
}

// EXTERNAL MODULE: ./src/log/secret-index.ts + 1 modules
var secret_index = __nccwpck_require__(9217);
;// CONCATENATED MODULE: ./src/plan/secret-values.ts




function unquoted(token) {
    const value = token.startsWith('"') ? (0,text_json/* parseJson */.qF)(token) : undefined;
    return typeof value === 'string' ? value : token.replace(/^["']|["']$/g, '');
}
function addJsonSecrets(json, secrets) {
    const within = [];
    let isSecret = false;
    (0,text_json/* scanJson */.Ey)(json, (start, end) => {
        const token = json.slice(start, end);
        if ((0,text_json/* isMemberName */.wt)(json, end)) {
            isSecret ||= unquoted(token) !== 'code' && (0,credential_signs/* namesCredential */.si)(unquoted(token));
            return;
        }
        if ('[{'.includes(token))
            within.push(isSecret);
        else if (']}'.includes(token))
            within.pop();
        else if (isSecret && !/^(true|false|null)$/.test(token))
            secrets.addPossible('', unquoted(token));
        isSecret = within.at(-1) ?? false;
    });
}
function addBodySecrets(body, secrets) {
    if (/^\s*[[{]/.test(body)) {
        addJsonSecrets(body, secrets);
        return;
    }
    for (const [name, value] of new URLSearchParams(body)) {
        if ((0,credential_signs/* namesCredential */.si)(name))
            secrets.addPossible(name, value);
    }
}
const SURELY_SECRET = /auth|token|secret|signature|pass|pwd|credential|jwt|(api|access).?key/i;
function addHeaderSecrets(name, value, secrets) {
    if (/^cookie$/i.test(name)) {
        secrets.addCookies(value);
        return;
    }
    const credential = value.replace(/^(bearer|basic|token)\s+/i, '');
    if (!(0,credential_signs/* namesCredential */.si)(name) || /idempoten|cache/i.test(name)) {
        const mayBeSecret = (0,credential_signs/* namesCredential */.si)(name) || ((0,credential_signs/* suggestsCredential */.vC)(name) && (0,credential_signs/* looksLikeToken */.NM)(value));
        if (mayBeSecret)
            secrets.addPossible(name, credential);
        return;
    }
    const isSure = SURELY_SECRET.test(name);
    const isPlain = isSure ? (0,credential_signs/* isPlainWord */.F7)(credential) : (0,credential_signs/* isPlainPhrase */.eF)(credential);
    if (isPlain && credential.length >= secret_index/* SHORTEST */.tl)
        secrets.addPossible(isSure ? name : '', credential);
    else
        secrets.addCredential(credential);
    if (/^basic\s/i.test(value)) {
        const login = Buffer.from(credential, 'base64').toString();
        secrets.addPossible(name, login.replace(/^[^:]*:/, ''));
    }
}
function addSecrets(values, source, secrets) {
    secrets.expectsMore = Boolean(values.mask?.length);
    const login = (0,credentials/* givenLogin */.J)(values);
    if (login)
        secrets.addLogin(login);
    for (const secret of [values.token, values.clientKeyPassword]) {
        if (secret)
            secrets.addCredential(secret);
    }
    for (const line of values.clientKey?.match(/^[\w+/=]{16,}$/gm) ?? [])
        secrets.addCredential(line);
    for (const name of ['url', 'mirrors', 'checksum']) {
        for (const line of source(name).split(/[\r\n]+/))
            secrets.addTypedUrl(line.trim());
    }
    for (const url of [
        ...(values.url ?? []),
        ...(values.mirrors ?? []),
        values.proxy,
        values.checksum,
    ]) {
        if (url instanceof URL)
            secrets.addUrl(url);
    }
    for (const [name, value] of values.headers ?? []) {
        addHeaderSecrets(name, value, secrets);
    }
    for (const [name, value] of [...(values.query ?? []), ...(values.params ?? [])]) {
        if ((0,credential_signs/* namesCredential */.si)(name))
            secrets.addPossible(name, value);
    }
    if (values.body)
        addBodySecrets(values.body, secrets);
}

;// CONCATENATED MODULE: ./src/plan/settings.ts








const WAITING_TIMEOUT_MS = 30_000;
function methodOf({ values, given }) {
    const hasBody = given.has('body') || given.has('uploadFile') || given.has('files');
    return values.method ?? (hasBody ? 'POST' : 'GET');
}
async function clientKeyOf({ values, given }, source, problems) {
    if (!values.clientCert)
        return undefined;
    const { keyPairProblem, parsePrivateKey } = await __nccwpck_require__.e(/* import() */ 695).then(__nccwpck_require__.bind(__nccwpck_require__, 2076));
    let key = values.clientKey;
    try {
        if (!given.has('clientKey'))
            key = parsePrivateKey(source('clientCert').trim());
    }
    catch {
        problems.add('clientKey', 'is empty, and `clientCert` holds no key; is the secret set?');
    }
    const problem = key && keyPairProblem(values.clientCert, key, values.clientKeyPassword);
    if (problem)
        problems.add(...problem);
    return key;
}
function settleDefaults(inputs) {
    const { values, given } = inputs;
    const { url = [], dest, waitFor = 0 } = values;
    const method = methodOf(inputs);
    const downloads = method === 'GET' && Boolean(dest ?? values.extract);
    const bodyNames = ['body', values.destinationProperty?.toLowerCase()];
    return {
        ...values,
        url,
        method,
        waitFor,
        dest: url.length > 1 && dest?.kind === 'file' ? { ...dest, kind: 'folder' } : dest,
        destinationProperty: (dest ?? values.extract) ? undefined : values.destinationProperty,
        timeout: values.timeout ?? (waitFor ? WAITING_TIMEOUT_MS : 0),
        retries: waitFor ? 0 : (values.retries ?? (downloads ? 2 : 0)),
        summary: values.summary ?? waitFor > 0,
        maxSize: values.maxSize ?? Infinity,
        expect: values.expect ?? [],
        abortIf: values.abortIf ?? [],
        capture: values.capture ?? [],
        mask: (values.mask ?? [])
            .map((name) => name.toLowerCase())
            .map((name) => (bodyNames.includes(name) ? 'body' : name)),
        mirrors: values.mirrors ?? [],
        headers: values.headers ?? [],
        blockBytes: values.blockSize * limits/* KiB */.ty,
        pollsQuickly: !given.has('interval'),
        wantsFile: downloads &&
            (dest?.kind !== 'device' || Boolean(values.extract)) &&
            values.useResponseCode &&
            !given.has('expectStatus'),
    };
}
async function readSettings(source, log) {
    const problems = new inputs_problems/* Problems */.Zw();
    const inputs = await (0,declare/* parseInputs */.T)(table/* INPUTS */.mc, source, problems);
    const clientKey = await clientKeyOf(inputs, source, problems);
    const settings = { ...settleDefaults(inputs), clientKey };
    addSecrets(settings, source, log.secrets);
    checkCombination(inputs, problems);
    checkCredentials(inputs, problems);
    (0,verbs/* verbFor */.T)(settings.method).check(settings, inputs.given, problems);
    problems.throwIfAny();
    if (settings.insecure) {
        log.warning('`insecure` is on: certificates are not checked, so anyone on the way can read and change the traffic. Prefer `caCert`.');
    }
    for (const warning of problems.warnings)
        log.warning(warning);
    return settings;
}

;// CONCATENATED MODULE: ./src/plan/plan.ts


const TEXT_OR_PATH = ['checksum', 'caCert', 'clientCert', 'clientKey'];
async function withPipesRead(source, signal) {
    const piped = TEXT_OR_PATH.filter((name) => source(name) && (0,files/* isPipe */.Ju)(source(name).trim()));
    return piped.length > 0
        ? (await __nccwpck_require__.e(/* import() */ 356).then(__nccwpck_require__.bind(__nccwpck_require__, 6356))).readPipes(piped, source, signal)
        : source;
}
function forPort(settings) {
    const unsaved = { dest: undefined, extract: undefined, checksum: undefined };
    return { ...settings, ...unsaved, expect: [], abortIf: [], capture: [], mirrors: [] };
}
async function planStep(source, signal, log) {
    const settings = await readSettings(await withPipesRead(source, signal), log);
    const requests = settings.url.map((url) => ({
        url,
        settings: url.protocol === 'tcp:' ? forPort(settings) : settings,
    }));
    return { settings, requests };
}

// EXTERNAL MODULE: ./src/memo.ts
var memo = __nccwpck_require__(5025);
// EXTERNAL MODULE: ./src/scope.ts
var src_scope = __nccwpck_require__(7311);
// EXTERNAL MODULE: ./src/conditions/condition.ts
var condition = __nccwpck_require__(4659);
// EXTERNAL MODULE: ./src/checks/status.ts
var checks_status = __nccwpck_require__(7783);
// EXTERNAL MODULE: ./src/log/progress.ts
var log_progress = __nccwpck_require__(4239);
// EXTERNAL MODULE: ./src/transport/body/in-memory.ts
var in_memory = __nccwpck_require__(6639);
// EXTERNAL MODULE: ./src/sinks/error-page.ts
var error_page = __nccwpck_require__(6408);
// EXTERNAL MODULE: ./src/sinks/sink.ts
var sink = __nccwpck_require__(9525);
;// CONCATENATED MODULE: ./src/sinks/memory-sink.ts











class MemorySink {
    output;
    #settings;
    constructor(settings, output) {
        this.#settings = settings;
        this.output = output;
    }
    prepare(request) {
        return Promise.resolve((0,sink/* accepting */.j)(in_memory/* ACCEPT_COMPRESSED */.Fh, request));
    }
    async receive(response, { log }) {
        const settings = this.#settings;
        if (!(0,checks_status/* acceptsStatus */.eQ)(settings, response))
            return (0,error_page/* receiveErrorPage */.B)(response, settings);
        const isChecked = (0,condition/* checksBody */.Ir)(settings);
        const progress = new log_progress/* Progress */.k(log, response.length, settings.blockBytes);
        let bytes = 0;
        try {
            const content = await (0,in_memory/* readToMemory */.vq)(response, {
                limit: isChecked || this.output ? limits/* LIMITS */.b1.checkedBodyBytes : limits/* LIMITS */.b1.outputBytes,
                drains: !isChecked && !settings.destinationProperty,
                maxSize: settings.maxSize,
                onBytes: (count) => {
                    bytes += count;
                    progress.add(count);
                },
            });
            return { head: response, bytes, ...(0,received/* inMemory */.Z)(content, response) };
        }
        catch (error) {
            return { head: response, bytes, error: (0,errors/* asTaskError */.eJ)(error) };
        }
        finally {
            progress.end();
        }
    }
    async commit(received, { signal }) {
        if (!this.output || !received.content)
            return received;
        try {
            await (0,src_scope/* untilAborted */.Eu)(this.output.write(received.content), signal).catch(output_stream/* ignoreClosedPipe */.Dg);
            await (0,src_scope/* untilAborted */.Eu)(this.output.finishBody(), signal);
            return received;
        }
        catch (error) {
            return { ...received, error: (0,errors/* asTaskError */.eJ)(error) };
        }
    }
}

;// CONCATENATED MODULE: ./src/sinks/choose.ts




function needsFile(settings) {
    const { dest, extract, checksum, waitFor } = settings;
    if (extract ?? checksum)
        return true;
    return dest !== undefined && (dest.kind !== 'device' || waitFor > 0 || (0,condition/* hasChecks */.EK)(settings));
}
class Sinks {
    #stdout;
    #devices = new memo/* Memo */.l();
    #store;
    constructor(stdout) {
        this.#stdout = stdout;
    }
    async choose(url, settings) {
        const output = url.protocol === 'tcp:' ? undefined : this.outputFor(settings);
        if (needsFile(settings)) {
            const { FileSink, FileStore } = await Promise.all(/* import() */[__nccwpck_require__.e(119), __nccwpck_require__.e(427)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3427));
            return new FileSink(url, settings, (this.#store ??= new FileStore()), output);
        }
        if (output && !settings.waitFor && !(0,condition/* checksBody */.Ir)(settings))
            return new (await __nccwpck_require__.e(/* import() */ 720).then(__nccwpck_require__.bind(__nccwpck_require__, 2720))).StreamSink(settings, output);
        return new MemorySink(settings, output);
    }
    outputFor({ dest, extract, mask, idleTimeout }) {
        if (dest?.kind === 'device')
            return this.#devices.get(dest.path, () => new output_stream/* OutputStream */.eG(dest.path, idleTimeout));
        return (dest ?? extract ?? mask.length > 0) ? undefined : this.#stdout;
    }
    removeEmptyFolders() {
        this.#store?.workspace.removeEmptyFolders();
    }
}

// EXTERNAL MODULE: ./src/transport/connection/agents.ts + 1 modules
var connection_agents = __nccwpck_require__(7790);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __nccwpck_require__(7030);
// EXTERNAL MODULE: ./src/transport/proxy/rules.ts + 1 modules
var rules = __nccwpck_require__(8480);
;// CONCATENATED MODULE: ./src/transport/tls/trust.ts
class Trust {
    includesMachine = false;
    #settings;
    #options = new Map();
    constructor(settings) {
        this.#settings = settings;
    }
    forServer(offersCertificate) {
        const identifies = offersCertificate && this.#settings.clientCert !== undefined;
        return this.#optionsFor(identifies, this.includesMachine);
    }
    forProxy() {
        return this.#optionsFor(false, true);
    }
    #optionsFor(identifies, includesMachine) {
        const key = [identifies, includesMachine].join();
        const options = this.#options.get(key) ??
            __nccwpck_require__.e(/* import() */ 69).then(__nccwpck_require__.bind(__nccwpck_require__, 8069)).then(({ tlsOptions }) => tlsOptions(this.#settings, { identifies, includesMachine }));
        this.#options.set(key, options);
        return options;
    }
}

;// CONCATENATED MODULE: ./src/transport/connection/network.ts




const ADDRESS_PATIENCE_MS = 2500;
const ID_TOKEN_REUSE_MS = 60_000;
class Network {
    settings;
    proxies;
    trust;
    #idTokenSource;
    #idToken;
    constructor(settings, env, log, idTokenSource) {
        this.settings = settings;
        this.proxies = new rules/* ProxyRules */.om(settings, env, log);
        this.trust = new Trust(settings);
        this.#idTokenSource = idTokenSource;
        (0,external_node_net_.setDefaultAutoSelectFamilyAttemptTimeout)(ADDRESS_PATIENCE_MS);
    }
    async idToken(audience, context) {
        if (!this.#idToken || (0,src_scope/* now */.tB)() - this.#idToken.fetched > ID_TOKEN_REUSE_MS) {
            this.#idToken = { value: await this.#idTokenSource(audience, context), fetched: (0,src_scope/* now */.tB)() };
        }
        return this.#idToken.value;
    }
}

// EXTERNAL MODULE: ./src/verbs/request.ts
var verbs_request = __nccwpck_require__(7339);
;// CONCATENATED MODULE: ./src/run/history.ts
const MOST_RUNS = 12;
function labelOf({ head, error }) {
    const status = head?.status === undefined ? '' : String(head.status);
    if (!error)
        return status || 'ok';
    return error.code === 'status' ? status : `${status} ${error.label}`.trim();
}
class History {
    attempts = 0;
    #runs = [];
    #forgotten = 0;
    add(outcome) {
        this.attempts++;
        const label = labelOf(outcome);
        const last = this.#runs.at(-1);
        if (last?.label === label)
            last.times++;
        else
            this.#runs.push({ label, times: 1 });
        if (this.#runs.length > MOST_RUNS)
            this.#forgotten += this.#runs.shift()?.times ?? 0;
    }
    toString() {
        const runs = this.#runs.map(({ label, times }) => (times > 1 ? `${label} ×${times}` : label));
        return (this.#forgotten ? [`${this.#forgotten} earlier`, ...runs] : runs).join(', ');
    }
}

// EXTERNAL MODULE: ./src/text/format.ts
var format = __nccwpck_require__(8488);
;// CONCATENATED MODULE: ./src/run/narrate.ts




function logStart(settings, url, log) {
    const { method, uploadFile, files, waitFor } = settings;
    const parts = [
        url.protocol === 'tcp:' ? `Connect to ${(0,text_url/* showUrl */.jr)(url)}` : `${method} ${(0,text_url/* showUrl */.jr)(url)}`,
    ];
    if (uploadFile ?? files)
        parts.push(`sending ${uploadFile ?? (0,format/* count */.U9)(files?.length ?? 0, 'file')}`);
    if (waitFor)
        parts.push(`waiting up to ${(0,format/* formatDuration */.a3)(waitFor)}`);
    log.info(parts.join(', '));
}
function logResult(settings, result, hasOutput, log) {
    const { head, error, body, bytes, attempts, notes = [] } = result;
    const output = (0,received/* outputBody */.O)(result);
    if (settings.mask.includes('body') && 'text' in output)
        log.secrets.addOutput(output.text);
    if (error && !head)
        return;
    const promised = error && head?.length && bytes < head.length ? ` of ${(0,format/* formatBytes */.z3)(head.length)}` : '';
    const size = bytes > 0 ? `, ${(0,format/* formatBytes */.z3)(bytes)}${promised}` : '';
    const tries = attempts > 1 ? ` and ${attempts} attempts (${result.history})` : '';
    const answer = head
        ? `${(0,checks_status/* showStatus */.wc)(head, log)}${size} in ${(0,format/* formatDuration */.a3)(result.duration)}${tries}`
        : 'Nothing to fetch';
    log.info([answer, ...notes].join('; '));
    if (!error && hasOutput && body && !result.content) {
        log.warning('The body is over the 16 MiB that are kept while waiting, so it is not printed. To keep it, set `dest`.');
    }
    else if (!error && !hasOutput && 'unreadable' in output) {
        const why = output.unreadable === 'binary' ? 'binary' : 'over 1 MiB';
        log.info(`The body is ${why}, so it is left out of the outputs. To keep it, set \`dest\`.`);
    }
    const mayHoldSecret = settings.mask.includes('body') || (settings.mask.length > 0 && (head?.status ?? 0) < 400);
    const isTelling = error &&
        error.code !== 'cancelled' &&
        ((head?.status ?? 0) >= 300 || error.code === 'status' || error.code === 'expectation');
    if (isTelling && !mayHoldSecret && body && 'text' in body && body.text.trim())
        log.excerpt(body.text);
}

// EXTERNAL MODULE: ./src/run/retry.ts + 2 modules
var retry = __nccwpck_require__(5329);
;// CONCATENATED MODULE: ./src/run/request.ts






async function untilSettled(active, url, context) {
    if (context.signal.aborted)
        return { bytes: 0, error: (0,errors/* asTaskError */.eJ)(context.signal.reason) };
    logStart(active.settings, url, context.log);
    if (active.settings.waitFor)
        return (await __nccwpck_require__.e(/* import() */ 370).then(__nccwpck_require__.bind(__nccwpck_require__, 2370))).wait(active, context);
    return (0,retry/* trySources */.G)(active, { ...context, isDecisive: true, deadline: Infinity });
}
async function runRequest(request, sink, context) {
    const { settings } = request;
    const url = (0,verbs_request/* requestUrl */.Fl)(settings, request.url);
    const history = new History();
    const started = (0,src_scope/* now */.tB)();
    const result = {
        ...(await untilSettled({ ...request, sink, history }, url, context)),
        settings,
        url,
        attempts: history.attempts,
        duration: (0,src_scope/* now */.tB)() - started,
        history: String(history),
    };
    logResult(settings, result, sink.output !== undefined, context.log);
    return result;
}

;// CONCATENATED MODULE: ./src/run/step.ts








const STOPPED = new errors/* TaskError */.Ik('aborted', 'Stopped, because `abortIf` held for another URL');
async function mapLimited(items, limit, work) {
    const results = [];
    const queue = items.entries();
    const worker = async () => {
        for (const [index, item] of queue)
            results[index] = await work(item, index);
    };
    await Promise.all(Array.from({ length: Math.min(limit, items.length) }, worker));
    return results;
}
function concurrencyOf({ settings }, sinks) {
    if (settings.waitFor)
        return Infinity;
    const output = sinks.outputFor(settings);
    return output && !output.forgets ? 1 : settings.concurrency;
}
async function runStep(step, host, log) {
    const { requests } = step;
    for (const { url, settings } of requests)
        log.secrets.addUrl((0,verbs_request/* requestUrl */.Fl)(settings, url));
    if (step.settings.dest?.kind === 'folder')
        (await __nccwpck_require__.e(/* import() */ 119).then(__nccwpck_require__.bind(__nccwpck_require__, 7119))).refuseSameNames(step.settings);
    const scope = new src_scope/* Scope */.HG(host.signal);
    const { signal } = scope;
    const agents = new connection_agents/* Agents */.l(signal);
    const sinks = new Sinks(host.stdout);
    const networks = new memo/* Memo */.l();
    const runOne = async (request, index) => {
        const { url, settings } = request;
        const result = await runRequest(request, await sinks.choose(url, settings), {
            network: networks.get(settings, () => new Network(settings, process.env, log, host.idToken)),
            agents,
            signal,
            log: requests.length > 1 ? log.prefixed(`[${index + 1}] `) : log,
        });
        const { error } = result;
        if (error?.code === 'aborted')
            scope.close(STOPPED);
        else if (error?.code === 'cancelled')
            scope.close(error);
        if (error)
            return { ...result, wasStopped: error === STOPPED };
        return index === 0 ? result : { ...result, body: undefined, content: undefined };
    };
    const results = await mapLimited(requests, concurrencyOf(step, sinks), runOne);
    agents.close();
    scope.close();
    if (results.some(({ error }) => error))
        sinks.removeEmptyFolders();
    return results;
}

;// CONCATENATED MODULE: ./src/run/run.ts




function notStarted(error, settings) {
    const nothing = { url: undefined, bytes: 0, attempts: 0, duration: 0, history: '' };
    return { ...nothing, settings, error: (0,errors/* asTaskError */.eJ)(error) };
}
async function run(host) {
    let log = new log_log/* Log */.t(host.reporter);
    let settings;
    try {
        const step = await planStep(host.inputs, host.signal, log);
        settings = step.settings;
        await host.vet?.(settings);
        log = new log_log/* Log */.t(host.reporter, settings.verbose, log.secrets);
        const [first = notStarted('no URL', settings), ...others] = await runStep(step, host, log);
        return { settings, results: [first, ...others], log };
    }
    catch (error) {
        return { settings, results: [notStarted(error, settings)], log };
    }
}

// EXTERNAL MODULE: ./src/version.ts
var version = __nccwpck_require__(311);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(1916);
;// CONCATENATED MODULE: ./src/hosts/cli/flags.ts

function kebab(name) {
    return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}
const TABLE = new Map(Object.entries(table/* INPUTS */.mc));
function flagOf(name) {
    return `--${TABLE.get(name)?.flag ?? kebab(name)}`;
}
const FLAGS = new Map([...TABLE].flatMap(([name, { alias, short, kind }]) => [flagOf(name), `--${kebab(name)}`, alias && `--${kebab(alias)}`, short && `-${short}`]
    .filter((flag) => flag !== undefined)
    .map((flag) => [flag, { name, kind }])));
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
        if (repeats &&
            /[\r\n]/.test(value.trim()) &&
            /^(headers|params|query)$/.test(name) &&
            !/^\s*\{/.test(value)) {
            throw usageError(`${flagOf(name)} takes one pair, on one line`, 'Repeat the flag, or give a JSON object.');
        }
        inputs.set(name, earlier !== undefined && repeats ? `${earlier}\n${value}` : value);
    }
}
function arguments_addSecrets(inputs, env) {
    const auth = inputs.get('auth')?.toLowerCase();
    const hasOwnLogin = /^\s*"?authorization/im.test(inputs.get('headers') ?? '') ||
        /\/\/[^/\n]*@|^ftp:/im.test(inputs.get('url') ?? '');
    const wantsPassword = inputs.has('username') || inputs.has('password') || auth === 'basic' || auth === 'digest';
    const name = wantsPassword ? 'password' : 'token';
    const secret = env[SECRET_VARIABLES[name]];
    if (secret && !inputs.has(name) && (wantsPassword || !hasOwnLogin))
        inputs.set(name, secret);
}
function parseArguments(args, env) {
    const command = new Parser(args).parse();
    if (['-', '/dev/stdout'].includes(command.inputs.get('dest') ?? ''))
        command.inputs.delete('dest');
    arguments_addSecrets(command.inputs, env);
    return command;
}

;// CONCATENATED MODULE: ./src/hosts/cli/help.ts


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
    return Promise.reject(new errors/* TaskError */.Ik('auth', 'An OIDC token is only to be had in a workflow step', {
        hint: 'Use `token`.',
    }));
}
async function main(args) {
    const { inputs, switches } = parseArguments(args, process.env);
    if (switches.has('help') || switches.has('version')) {
        await stdout.write(Buffer.from(switches.has('help') ? helpText() : `${version/* VERSION */.x}\n`));
        return STATUS.passed;
    }
    if (!inputs.has('url')) {
        throw new errors/* TaskError */.Ik('input', 'No URL is given', {
            hint: 'Usage: http-tasks [METHOD] URL... [--flags]. See http-tasks --help.',
        });
    }
    const finished = await run({
        inputs: (name) => inputs.get(name) ?? '',
        reporter,
        signal: cancellation(),
        idToken: noIdToken,
        stdout: switches.has('json') ? undefined : stdout,
    });
    const status = STATUS[conclude(finished)];
    if (switches.has('json'))
        await stdout.write(Buffer.from(outputsAsJson(finished))).catch(output_stream/* ignoreClosedPipe */.Dg);
    return status;
}
function reportCrash(error) {
    if (error === output_stream/* CLOSED_PIPE */.Qo)
        return STATUS.passed;
    const { code, sentence } = (0,errors/* asTaskError */.eJ)(error);
    new log_log/* Log */.t(reporter).error(sentence);
    return code === 'input' ? STATUS['wrong input'] : STATUS.failed;
}
void main(process.argv.slice(2))
    .catch(reportCrash)
    .then((status) => {
    exit(status, process.stderr);
});

})();

module.exports = __webpack_exports__;
/******/ })()
;