"use strict";
exports.id = 7405;
exports.ids = [7405];
exports.modules = {

/***/ 7405:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Upload: () => (/* binding */ Upload)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(351);
/* harmony import */ var _log_progress_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4239);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7311);






/** Yields a file in one reused buffer, so each block must be sent before the next is taken. */
function* blocksOf({ path, length }, blockBytes) {
    const file = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r'));
    const block = Buffer.allocUnsafe(blockBytes);
    try {
        for (let left = length; left > 0;) {
            const size = (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, block));
            if (size === 0 || size > left) {
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('file', `${path} changed its size while it was being sent`, {
                    hint: 'Finish writing it before this step.',
                });
            }
            left -= size;
            yield block.subarray(0, size);
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}
const keptReading = new WeakSet();
/**
 * A server may answer an upload early (413, 401) and close. Node drops the socket at the first
 * failed write, with that answer unread; so the failure waits until all has been read.
 */
function keepReadingAfterBrokenPipe(socket) {
    if (keptReading.has(socket))
        return;
    keptReading.add(socket);
    const unlessBroken = (done) => (error) => {
        if (!/^(EPIPE|ECONNRESET|ECONNABORTED)$/.test((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .systemCode */ .xU)(error)) || socket.readableEnded)
            done(error);
        else
            socket.once('end', () => socket.destroy());
    };
    const write = socket._write.bind(socket);
    const writev = socket._writev?.bind(socket);
    socket._write = (chunk, encoding, done) => {
        write(chunk, encoding, unlessBroken(done));
    };
    socket._writev = (chunks, done) => writev?.(chunks, unlessBroken(done));
}
/** A request body in the shape that `@actions/http-client` takes: a stream that it pipes. */
class Upload extends node_stream__WEBPACK_IMPORTED_MODULE_1__.Readable {
    /** Resolves when the last byte is on its way. */
    sent;
    isSent = false;
    #body;
    #watchdog;
    #context;
    #markSent = () => undefined;
    constructor(body, watchdog, context) {
        super();
        this.#body = body;
        this.#watchdog = watchdog;
        this.#context = context;
        this.sent = new Promise((resolve) => (this.#markSent = resolve));
    }
    /** The usual `pipe` needs a new buffer for each block, and stalls once a response has ended. */
    pipe(request) {
        // A proxy agent rewrites the head while it connects, and would send it twice after an earlier write.
        request.once('socket', (socket) => {
            keepReadingAfterBrokenPipe(socket);
            this.#sendTo(request).catch((error) => {
                this.#watchdog.fail((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .asTaskError */ .eJ)(error));
            });
        });
        return request;
    }
    async #sendTo(request) {
        const { log, network, signal } = this.#context;
        const { blockBytes } = network.settings;
        const progress = new _log_progress_js__WEBPACK_IMPORTED_MODULE_4__/* .Progress */ .k(log, this.#body.length, blockBytes);
        let written = () => undefined;
        this.#watchdog.onEnd(() => {
            progress.end();
            written(false);
        });
        const guard = this.#body.newGuard?.();
        let sinceBreath = 0;
        for (const part of this.#body.parts) {
            for (const block of Buffer.isBuffer(part) ? [part] : blocksOf(part, blockBytes)) {
                if (this.#watchdog.ended)
                    return;
                guard?.(block);
                const succeeded = await new Promise((resolve) => {
                    written = resolve;
                    request.write(block, (error) => {
                        resolve(!error);
                    });
                });
                if (!succeeded)
                    return;
                this.#watchdog.touch();
                progress.add(block.length);
                sinceBreath += block.length;
                if (sinceBreath < _limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MiB */ .lv)
                    continue;
                sinceBreath = 0;
                await (0,_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .breathe */ .q7)(signal);
            }
        }
        request.end();
        progress.end();
        this.isSent = true;
        this.#markSent();
    }
}


/***/ })

};
;