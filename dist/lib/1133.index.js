"use strict";
exports.id = 1133;
exports.ids = [1133];
exports.modules = {

/***/ 1133:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseResolve: () => (/* binding */ parseResolve)
/* harmony export */ });
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(114);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1892);
/* harmony import */ var _problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8925);




const FORMS = 'one "host=address" a line, such as app.example.com=203.0.113.7';
const ADDRESS = /^(\[.*\]|[\d.]+)$/;
/** A name or an address with an optional port. The host comes back as a URL spells it. */
function parseEndpoint(text) {
    const [, typed = '', port] = /^(\[[\da-f:.]+\]|[\p{L}\p{M}\d_.-]+)(?::(\d+))?$/iu.exec((0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIPv6)(text) ? `[${text}]` : text) ??
        [];
    const host = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(`http://${typed}`)?.hostname;
    // The URL parser would make an address of "443" or "10.1".
    if (!host || (/^[\d.]+$/.test(host) && !(0,node_net__WEBPACK_IMPORTED_MODULE_0__.isIPv4)(typed)))
        return undefined;
    if (port && (Number(port) < 1 || Number(port) > 65_535))
        return undefined;
    return { host, port: port ? Number(port) : undefined };
}
function parseResolution(name, address) {
    const from = parseEndpoint(name);
    if (!from)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`expected a host name with no wildcard; write ${FORMS}`);
    if (ADDRESS.test(from.host))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`the name comes first; write ${FORMS}`);
    if (!address)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('the address is empty; is the variable set?');
    const to = parseEndpoint(address);
    if (!to)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('expected one IP address or host name to connect to, and no URL');
    return {
        host: from.host.replace(/\.$/, ''),
        port: from.port,
        target: to.host,
        targetPort: to.port,
    };
}
/** `host=address`, `host: address`, or curl's `host:port:address`. */
function splitLine(line) {
    if (line.includes('://'))
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`expected hosts, not URLs; write ${FORMS}`);
    const [, name, address = ''] = /^([^=:]+(?::(?:\d+|\{\{[^}]*\}\}))?) ?[=:](.*)$/.exec(line) ?? [];
    if (!name)
        throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`expected ${FORMS}`);
    return [name, address];
}
function parseResolve(text, fill) {
    const seen = new Map();
    const parsePair = ([name, address]) => {
        // The step's credentials go to the address, so no server may choose it.
        const line = parseResolution(fill.trustedText(name).trim(), fill.trustedText(address).trim());
        const [from, to] = [[line.host, line.port].join(), [line.target, line.targetPort].join()];
        if ((seen.get(from) ?? to) !== to)
            throw new _problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO('this host has another address already; keep one');
        seen.set(from, to);
        return line;
    };
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJsonPairs */ .LW)(text, parsePair) ?? (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .parseLines */ .Li)(text, (line) => parsePair(splitLine(line)));
}


/***/ })

};
;