"use strict";
exports.id = 4038;
exports.ids = [4038];
exports.modules = {

/***/ 4038:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   optionsThrough: () => (/* binding */ optionsThrough),
/* harmony export */   proxyAgent: () => (/* binding */ proxyAgent),
/* harmony export */   tunnelAgent: () => (/* binding */ tunnelAgent)
/* harmony export */ });
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3053);
/* harmony import */ var node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(610);
/* harmony import */ var node_dns__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_dns__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(351);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7311);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(114);
/* harmony import */ var _text_localhost_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1242);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8480);










/**
 * The agent buffers a proxy's answer without limit, and drops what came along with it, such as a
 * server's greeting. It keeps its socket to itself but for this channel.
 */
function watchAnswer(agent) {
    const connect = agent.connect.bind(agent);
    agent.connect = (request, options) => {
        const watch = (message) => {
            const { socket } = message;
            const check = () => {
                if (socket.bytesRead > _limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b1.headerBytes)
                    socket.destroy(new Error('its answer is over 256 KiB'));
            };
            const chunks = [];
            const keep = (chunk) => chunks.push(chunk);
            socket.on('readable', check).on('data', keep);
            request.once('proxyConnect', () => {
                socket.off('data', keep).off('readable', check);
                const answer = Buffer.concat(chunks);
                const early = answer.subarray(answer.indexOf('\r\n\r\n') + 4);
                if (!options.secureEndpoint && early.length > 0 && socket.readable)
                    socket.unshift(early);
            });
        };
        (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__.subscribe)('net.client.socket', watch);
        try {
            return connect(request, options);
        }
        finally {
            (0,node_diagnostics_channel__WEBPACK_IMPORTED_MODULE_0__.unsubscribe)('net.client.socket', watch);
        }
    };
    return agent;
}
/**
 * Node drops a connection that has bytes waiting when a request is given it, unless it is still
 * connecting. A new one may well have some: the handshake, session tickets, a hasty server's reply.
 * So it is handed over with its handshake done, and is connecting until the request has it.
 */
async function handOver(socket, request, signal) {
    if (socket instanceof node_tls__WEBPACK_IMPORTED_MODULE_4__.TLSSocket) {
        const stopListening = (0,_scope_js__WEBPACK_IMPORTED_MODULE_6__/* .onAbort */ .u7)(signal, (reason) => socket.destroy(reason));
        await (0,node_events__WEBPACK_IMPORTED_MODULE_2__.once)(socket, 'secureConnect').finally(stopListening);
    }
    const connected = () => {
        request.off('socket', connected).off('close', connected);
        Object.assign(socket, { connecting: false }).emit('connect');
    };
    request.prependListener('socket', connected).on('close', connected);
    return Object.assign(socket, { connecting: true });
}
function handingOver(agent, signal) {
    const connect = agent.connect.bind(agent);
    agent.connect = async (request, options) => handOver(await connect(request, options), request, signal);
    return agent;
}
function headersFor({ authorization }) {
    return authorization ? { 'Proxy-Authorization': authorization } : {};
}
async function tunnelAgent(proxy, options) {
    if (!(0,_rules_js__WEBPACK_IMPORTED_MODULE_9__/* .isSocks */ .oS)(proxy)) {
        const { HttpsProxyAgent } = await Promise.all(/* import() | web-proxy */[__webpack_require__.e(9642), __webpack_require__.e(7564)]).then(__webpack_require__.bind(__webpack_require__, 1566));
        return watchAnswer(new HttpsProxyAgent(proxy.url, {
            ...options,
            ...(0,_text_localhost_js__WEBPACK_IMPORTED_MODULE_8__/* .lookupFor */ .M)((0,_text_url_js__WEBPACK_IMPORTED_MODULE_7__/* .hostOf */ .w4)(proxy.url)),
            headers: headersFor(proxy),
            keepAlive: true,
        }));
    }
    const { SocksProxyAgent } = await Promise.all(/* import() */[__webpack_require__.e(9642), __webpack_require__.e(5814)]).then(__webpack_require__.bind(__webpack_require__, 5814));
    const agent = new SocksProxyAgent(proxy.url, {
        keepAlive: true,
        socketOptions: (0,_text_localhost_js__WEBPACK_IMPORTED_MODULE_8__/* .lookupFor */ .M)((0,_text_url_js__WEBPACK_IMPORTED_MODULE_7__/* .hostOf */ .w4)(proxy.url)),
    });
    // The agent leaves the brackets on an IPv6 address.
    agent.proxy.host = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_7__/* .hostOf */ .w4)(proxy.url);
    return agent;
}
async function proxyAgent(proxy, isTls, options) {
    if (isTls || !(0,_rules_js__WEBPACK_IMPORTED_MODULE_9__/* .readsRequests */ .mG)(proxy)) {
        // Left alone, an agent guesses its protocol from the call stack.
        return Object.assign(handingOver(await tunnelAgent(proxy, options), options.signal), {
            protocol: isTls ? 'https:' : 'http:',
        });
    }
    const { HttpProxyAgent } = await Promise.all(/* import() | web-proxy */[__webpack_require__.e(9642), __webpack_require__.e(7564)]).then(__webpack_require__.bind(__webpack_require__, 8947));
    const host = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_7__/* .hostOf */ .w4)(proxy.url);
    const agent = new HttpProxyAgent(proxy.url, {
        ...options,
        ...(0,_text_localhost_js__WEBPACK_IMPORTED_MODULE_8__/* .lookupFor */ .M)(host),
        headers: headersFor(proxy),
        servername: (0,node_net__WEBPACK_IMPORTED_MODULE_3__.isIP)(host) ? '' : host,
        keepAlive: true,
    });
    return handingOver(agent, options.signal);
}
/** What a request through a proxy needs beyond a direct one. */
function optionsThrough(proxy, host) {
    return {
        // SOCKS4 carries IPv4 only, and SOCKS5 gets a single address, so it should be the likelier one.
        lookup: (name, _options, callback) => {
            ((0,_text_localhost_js__WEBPACK_IMPORTED_MODULE_8__/* .lookupFor */ .M)(name).lookup ?? node_dns__WEBPACK_IMPORTED_MODULE_1__.lookup)(name, { family: proxy.url.protocol === 'socks4:' ? 4 : 0, order: 'ipv4first' }, callback);
        },
        // Inside a tunnel Node would check an IP target's certificate against the proxy's name.
        ...((0,node_net__WEBPACK_IMPORTED_MODULE_3__.isIP)(host) && {
            checkServerIdentity: (_name, certificate) => (0,node_tls__WEBPACK_IMPORTED_MODULE_4__.checkServerIdentity)(host, certificate),
        }),
    };
}


/***/ })

};
;