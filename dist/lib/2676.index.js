"use strict";
exports.id = 2676;
exports.ids = [2676];
exports.modules = {

/***/ 12676:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   show: () => (/* binding */ show)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30351);
/* harmony import */ var _log_body_secrets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49366);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74261);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(98488);
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(21789);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(80114);
/* harmony import */ var _transport_http_header_log_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89198);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5998);
/* harmony import */ var _verbs_request_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(82667);










const NOT_TEXT = { note: 'It is not text, or not in UTF-8 or the charset that it declares.' };
function decodeOpening(bytes, type) {
    const isCut = bytes.length >= _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.openingBytes;
    // The cut may fall within a character.
    for (const less of isCut ? [0, 1, 2, 3] : [0]) {
        const text = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes.subarray(0, _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.openingBytes - less), type);
        if (text !== undefined)
            return { text, isCut };
    }
    return NOT_TEXT;
}
async function openingOf(path) {
    if (!(await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path)).isFile())
        return undefined;
    const file = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.open)(path);
    try {
        const { buffer, bytesRead } = await file.read(Buffer.alloc(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.openingBytes));
        return buffer.subarray(0, bytesRead);
    }
    finally {
        await file.close();
    }
}
/** A response's body, from wherever it went. */
async function responseBody(result) {
    const { body, head, error, dest, bytes, settings } = result;
    if (body && 'text' in body)
        return body;
    if (body?.unreadable === 'binary')
        return NOT_TEXT;
    // After a failure, `dest` still holds an earlier file.
    const isSaved = dest && !error && settings?.dest?.kind !== 'device';
    const opening = isSaved ? await openingOf(dest).catch(() => undefined) : result.opening;
    if (opening)
        return decodeOpening(opening, head && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_7__/* .headerOf */ .rR)(head, 'content-type'));
    if (body)
        return { note: 'It is too large to keep in memory; with `dest` its start is shown.' };
    return bytes > 0 || error ? { note: 'It was not kept.' } : { text: '' };
}
/** A request's body, with each file named rather than read. */
function requestBody({ parts }) {
    return parts
        .map((part) => Buffer.isBuffer(part) ? part.toString() : `(${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_9__/* .formatBytes */ .z3)(part.length)} from ${part.path})`)
        .join('');
}
/** Secrets go first: once JSON is laid out anew or cut, one might not be recognised. */
function presented(text, isCut, secrets) {
    const isJson = /^\s*[[{]/.test(text) && (isCut || (0,_text_json_js__WEBPACK_IMPORTED_MODULE_4__/* .parseJson */ .qF)(text) !== undefined);
    const scrubbed = secrets.scrubQuote(text, _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.shownBytes);
    return isJson ? (0,_text_json_js__WEBPACK_IMPORTED_MODULE_4__/* .indentJson */ .hg)(scrubbed) : scrubbed;
}
/** What a group holds: texts, one after the other, or a sentence. */
function logGroup(title, parts, log) {
    log.startGroup(title);
    const texts = parts.filter((part) => 'text' in part);
    const whole = texts
        .map(({ text, isCut = false }) => presented(text, isCut, log.secrets))
        .join('\n')
        .trimEnd();
    const { read } = new TextEncoder().encodeInto(whole, new Uint8Array(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.shownBytes));
    if (whole)
        log.passage(whole.slice(0, read).split(/\r?\n/));
    else if (texts.length === parts.length)
        log.info('There is nothing to show.');
    if (read < whole.length || texts.some(({ text }) => text.length > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.shownBytes))
        log.info(`Only the first ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.shownBytes / _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .KiB */ .ty} KiB are shown.`);
    for (const part of parts)
        if ('note' in part)
            log.info(part.note);
    log.endGroup();
}
/** As it was sent; or as it was built, if it got no answer or was redirected. */
async function firstRequest({ settings, url }, { head, url: asked }) {
    const sent = head?.request;
    if (sent?.method === settings.method && sent.url.href === asked?.href)
        return sent;
    // Whatever keeps it from being built is the request's error already.
    return (0,_verbs_request_js__WEBPACK_IMPORTED_MODULE_8__/* .buildRequest */ .mK)(settings, url, url).catch(() => undefined);
}
function requestParts(request, secrets) {
    if (!request)
        return [{ note: 'It could not be built.' }];
    const { method, url, headers, body } = request;
    if (!(0,_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .isHttp */ .Zc)(url))
        return [{ text: (0,_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .showUrl */ .jr)(url) }];
    const lines = headers.map((header) => `${header[0]}: ${(0,_transport_http_header_log_js__WEBPACK_IMPORTED_MODULE_6__/* .showHeader */ .Pl)(header, url, secrets)}`);
    const head = { text: [`${method} ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_5__/* .showUrl */ .jr)(url)}`, ...lines, ''].join('\n') };
    return body ? [head, { text: requestBody(body) }] : [head];
}
function headerParts({ headers, request }, secrets) {
    const lines = Object.entries(headers).flatMap(([name, values = []]) => values.map((value) => `${name}: ${(0,_transport_http_header_log_js__WEBPACK_IMPORTED_MODULE_6__/* .showResponseHeader */ .ib)([name, value], request.url, secrets)}`));
    return [{ text: lines.join('\n') }];
}
function captureParts({ settings, captures, disclosure }, secrets) {
    return settings.capture.map(({ name }) => {
        const value = captures?.get(name);
        if (!value)
            return { note: `${name} was not captured.` };
        if (disclosure.unloggedCaptures.has(name))
            return { text: `${name}: ***` };
        return { text: `${name}: ${presented(value.text, false, secrets)}` };
    });
}
/** Logs what the input `show` asks for, each part in a folded group. */
async function show(request, result, log, signed) {
    const { settings } = request;
    const { secrets } = log;
    const wanted = new Set(settings.show);
    // All waiting is done first, so that the groups of several URLs cannot interleave.
    const sent = wanted.has('request')
        ? (signed ?? (await firstRequest(request, result)))
        : undefined;
    const body = await responseBody(result);
    if ('text' in body)
        (0,_log_body_secrets_js__WEBPACK_IMPORTED_MODULE_2__/* .learnSecretsIn */ .V)(body.text, secrets);
    if (wanted.has('request'))
        logGroup('Request', requestParts(sent, secrets), log);
    if (result.error && !result.head)
        return;
    if (wanted.has('headers') && result.head)
        logGroup('Response headers', headerParts(result.head, secrets), log);
    if (wanted.has('body')) {
        const withheld = { note: 'It is not shown, since it may hold what `mask` is to hide.' };
        logGroup('Response body', [result.disclosure.body === 'withheld' ? withheld : body], log);
    }
    if (wanted.has('captures'))
        logGroup('Captures', captureParts(result, secrets), log);
}


/***/ })

};
;