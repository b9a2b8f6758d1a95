"use strict";
exports.id = 2720;
exports.ids = [2720];
exports.modules = {

/***/ 2720:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   StreamSink: () => (/* binding */ StreamSink)
/* harmony export */ });
/* harmony import */ var _checks_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7783);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(351);
/* harmony import */ var _log_progress_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4239);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7311);
/* harmony import */ var _transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6639);
/* harmony import */ var _transport_body_pieces_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(503);
/* harmony import */ var _transport_body_release_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1803);
/* harmony import */ var _error_page_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6408);
/* harmony import */ var _output_stream_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2663);
/* harmony import */ var _sink_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9525);











/** Passes a body of any size on as it arrives. */
class StreamSink {
    output;
    passesThrough = true;
    #settings;
    #decodes;
    constructor(settings, output, { decodes }) {
        this.#decodes = decodes ?? !settings.dest;
        this.#settings = settings;
        this.output = output;
    }
    prepare(request) {
        return Promise.resolve((0,_sink_js__WEBPACK_IMPORTED_MODULE_10__/* .accepting */ .j)(this.#decodes ? _transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .ACCEPT_COMPRESSED */ .Fh : 'identity', request));
    }
    async receive(response, context) {
        const settings = this.#settings;
        if (!(0,_checks_status_js__WEBPACK_IMPORTED_MODULE_0__/* .acceptsStatus */ .eQ)(settings, response))
            return (0,_error_page_js__WEBPACK_IMPORTED_MODULE_8__/* .receiveErrorPage */ .B)(response, settings);
        const received = await this.#passOn(response, context);
        const dest = settings.dest?.path;
        if (received.error)
            return received;
        const isEncoded = !this.#decodes && response.headers['content-encoding'] !== undefined;
        if (isEncoded && !this.output.forgets && received.bytes > 0) {
            const { encodingDoubt } = await Promise.all(/* import() | files */[__webpack_require__.e(4284), __webpack_require__.e(7664)]).then(__webpack_require__.bind(__webpack_require__, 2789));
            const { pathname } = response.request.url;
            const doubt = encodingDoubt(response, dest ?? 'the standard output', dest ?? pathname);
            if (doubt)
                context.log.warning(doubt);
        }
        return dest ? { ...received, dest, changed: true, notes: [`written to ${dest}`] } : received;
    }
    commit(received) {
        return Promise.resolve(received);
    }
    async #passOn(response, { log, signal }) {
        const { output } = this;
        const { maxSize, blockBytes, show } = this.#settings;
        const inflates = this.#decodes && (0,_transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .encodingsOf */ .a_)(response).length > 0;
        const total = inflates ? undefined : response.length;
        const progress = new _log_progress_js__WEBPACK_IMPORTED_MODULE_3__/* .Progress */ .k(output.isScreen ? log.prefixed('') : log, total, blockBytes);
        let bytes = 0;
        const kept = show?.includes('body') ? new _transport_body_pieces_js__WEBPACK_IMPORTED_MODULE_6__/* .Pieces */ .q() : undefined;
        const pass = async (chunk) => {
            if (bytes < _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.openingBytes)
                kept?.push(Buffer.from(chunk));
            (0,_transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .checkSize */ .C1)((bytes += chunk.length), maxSize);
            progress.add(chunk.length);
            await (0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .untilAborted */ .Eu)(output.write(chunk), signal);
            if (!inflates)
                (0,_transport_body_release_js__WEBPACK_IMPORTED_MODULE_7__/* .release */ ._)(chunk);
        };
        try {
            (0,_transport_body_in_memory_js__WEBPACK_IMPORTED_MODULE_5__/* .checkSize */ .C1)(response.length, maxSize);
            if (output.startBody)
                await (0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .untilAborted */ .Eu)(output.startBody(response), signal);
            if (!inflates)
                await response.read(pass);
            else
                await (await __webpack_require__.e(/* import() */ 6722).then(__webpack_require__.bind(__webpack_require__, 6722))).readInflating(response, pass);
            await (0,_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .untilAborted */ .Eu)(output.finishBody(), signal);
        }
        catch (error) {
            if (error !== _output_stream_js__WEBPACK_IMPORTED_MODULE_9__/* .CLOSED_PIPE */ .Qo)
                return { head: response, bytes, error: (0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .asTaskError */ .eJ)(error) };
        }
        finally {
            progress.end();
        }
        return { head: response, bytes, size: bytes, opening: kept?.concat() };
    }
}


/***/ })

};
;