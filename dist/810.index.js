"use strict";
exports.id = 810;
exports.ids = [810];
exports.modules = {

/***/ 7922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ dial)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7311);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(114);
/* harmony import */ var _explain_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6642);
/* harmony import */ var _self_connection_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2795);







async function tunnel(url, port, proxy, watchdog, context) {
    const { optionsThrough, tunnelAgent } = await __webpack_require__.e(/* import() */ 38).then(__webpack_require__.bind(__webpack_require__, 4038));
    const scope = new _scope_js__WEBPACK_IMPORTED_MODULE_3__/* .Scope */ .HG(context.signal);
    watchdog.onEnd(() => {
        scope.close();
    });
    const tls = proxy.url.protocol === 'https:' ? await context.network.trust.forProxy() : undefined;
    const agent = await tunnelAgent(proxy, { ...tls, signal: scope.signal });
    const listener = new node_http__WEBPACK_IMPORTED_MODULE_1__.ClientRequest({ createConnection: () => undefined });
    listener.on('proxyConnect', ({ statusCode }) => {
        if (statusCode !== 200)
            watchdog.fail((0,_explain_js__WEBPACK_IMPORTED_MODULE_5__/* .proxyRefusal */ .vd)(statusCode, url, proxy));
    });
    const host = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .hostOf */ .w4)(url);
    const { lookup } = optionsThrough(proxy, host);
    return agent.connect(listener, { host, port, lookup, secureEndpoint: false });
}
async function dial(url, port, proxy, watchdog, context) {
    const open = async () => {
        const socket = proxy
            ? await tunnel(url, port, proxy, watchdog, context)
            : (0,_self_connection_js__WEBPACK_IMPORTED_MODULE_6__/* .refuseSelfConnection */ .F)((0,node_net__WEBPACK_IMPORTED_MODULE_2__.connect)(port, (0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .hostOf */ .w4)(url)));
        socket.on('error', () => undefined);
        watchdog.onEnd(() => socket.destroy());
        if (!proxy)
            await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(socket, 'connect');
        return socket;
    };
    try {
        const socket = await watchdog.guard(open());
        watchdog.pendingProxy = undefined;
        return socket;
    }
    catch (error) {
        throw proxy ? (0,_explain_js__WEBPACK_IMPORTED_MODULE_5__/* .explainProxy */ .u)(error, url, proxy) : (0,_explain_js__WEBPACK_IMPORTED_MODULE_5__/* .explain */ .WE)(error, url);
    }
}


/***/ }),

/***/ 1810:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   probeTcp: () => (/* binding */ probeTcp)
/* harmony export */ });
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(114);
/* harmony import */ var _connection_dial_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7922);
/* harmony import */ var _connection_watchdog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9971);
/* harmony import */ var _message_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5998);




async function probeTcp(request, context) {
    const { url } = request;
    const proxy = context.network.proxies.for(url);
    const watchdog = new _connection_watchdog_js__WEBPACK_IMPORTED_MODULE_2__/* .Watchdog */ .I(url, proxy, context);
    try {
        await (0,_connection_dial_js__WEBPACK_IMPORTED_MODULE_1__/* .dial */ .z)(url, (0,_text_url_js__WEBPACK_IMPORTED_MODULE_0__/* .portOf */ .HM)(url), proxy, watchdog, context);
    }
    finally {
        watchdog.end();
    }
    return {
        request,
        status: undefined,
        statusText: 'Port open',
        headers: _message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_HEADERS */ .FT,
        length: 0,
        read: () => Promise.resolve(),
        discard: () => undefined,
    };
}


/***/ })

};
;