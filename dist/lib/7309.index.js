"use strict";
exports.id = 7309;
exports.ids = [7309];
exports.modules = {

/***/ 41955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kv: () => (/* binding */ signerOf),
/* harmony export */   MX: () => (/* binding */ verify),
/* harmony export */   ak: () => (/* binding */ sumsFor)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1205);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72631);
/* harmony import */ var _base_warnings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44420);
/* harmony import */ var _inputs_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70900);
/* harmony import */ var _net_auth_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38709);
/* harmony import */ var _net_body_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(27313);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41644);
/* harmony import */ var _request_build_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(38817);
/* harmony import */ var _request_judge_status_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(10163);
/* harmony import */ var _request_send_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(34914);
/* harmony import */ var _request_sinks_sink_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(53747);
/* harmony import */ var _verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(37497);
// Checks a download or an upload against `checksum` and `signature`.














/** The sums file or the signature at `url`, which goes with the file at `owner`. */
function proofAt(url, what, settings, owner, context) {
    const read = async (hint) => {
        context.log.info(`Reading the ${what} from ${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__/* .showUrl */ .jr)(url)}`);
        const home = settings.url.find((other) => (0,_net_auth_js__WEBPACK_IMPORTED_MODULE_6__/* .getsCredentials */ .WL)(url, other)) ?? owner;
        const request = (0,_request_build_js__WEBPACK_IMPORTED_MODULE_9__/* .relatedRequest */ .vj)(settings, url, home);
        const headers = request.headers.filter(([name]) => !/^(range|if-.*|content-.*)$/i.test(name));
        const response = await (0,_request_send_js__WEBPACK_IMPORTED_MODULE_11__/* .send */ .t)({ ...request, headers }, context);
        if (!(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_8__/* .isSuccess */ .oJ)(response)) {
            response.discard();
            throw (0,_request_judge_status_js__WEBPACK_IMPORTED_MODULE_10__/* .statusError */ .$C)({ expectStatus: [[200, 299]] }, response, context.log).with({ hint });
        }
        const bytes = await (0,_net_body_js__WEBPACK_IMPORTED_MODULE_7__/* .readToMemory */ .vq)(response, { limit: _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.textFileBytes });
        if (bytes)
            return bytes;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('too-large', 'It is over 16 MiB', { hint });
    };
    return { shown: (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__/* .showUrl */ .jr)(url), name: url.pathname, read };
}
/** The URLs of an entry have the same settings, and so share what is loaded for them. */
function sharedLoads() {
    const loads = new WeakMap();
    return (settings, signal, load) => {
        const loading = loads.get(settings) ?? load();
        // What failed to load is asked for again by the next attempt.
        loading.catch(() => loads.delete(settings));
        // While waiting, it may be about to change along with the download.
        if (!settings.waitFor)
            loads.set(settings, loading);
        return (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .untilAborted */ .Eu)(loading, signal);
    };
}
const [loadSums, loadSignature] = [sharedLoads(), sharedLoads()];
function sumsFor(settings, owner, context) {
    const { checksum } = settings;
    const at = (url) => proofAt(url, 'checksums', settings, owner, context);
    return checksum && loadSums(settings, context.signal, () => (0,_verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_13__/* .sumsOf */ .yg)(checksum, at));
}
async function asSigned({ staged, dest, digest }, signal) {
    const path = staged?.path ?? dest;
    if (path)
        return { path, sha256: await (0,_verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_13__/* .sha256OfFile */ .Vq)(path, digest, signal) };
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('signature', 'The server answered 304, so there is no file to verify', {
        hint: 'Take the If- header out of `headers`.',
    });
}
/** What to try when a signature is of neither the file nor its sums. */
function adviceFor({ staged, dest, digest, sumsFile }) {
    if (!staged && !digest)
        return `${dest ?? ''} was here already; remove it to have it downloaded again.`;
    return sumsFile ? '' : 'If it is of a sums file, give the URL or path of that as `checksum`.';
}
/** Gives the signer of a file that has passed its checksum, or of the sums that it passed. */
async function signerOf(file, settings, owner, context) {
    const { readSignature, sumsSubject, verifyAny } = await __webpack_require__.e(/* import() */ 1362).then(__webpack_require__.bind(__webpack_require__, 11362));
    const { signature: place = '', signedBy, issuer, publicKey, trustedRoot } = settings;
    const signature = await (place instanceof URL
        ? loadSignature(settings, context.signal, () => readSignature(proofAt(place, 'signature', settings, owner, context)))
        : readSignature(place));
    const { sumsFile, digest } = file;
    const subjects = [
        // The sums come first, since they are small.
        ...(sumsFile ? [() => sumsSubject('the sums file', sumsFile, digest)] : []),
        () => asSigned(file, context.signal),
    ];
    const policy = { signedBy, issuer, publicKey, trustedRoot };
    const verdict = await verifyAny(signature, subjects, policy, context);
    if ('fault' in verdict) {
        const isOfOther = verdict.fault === 'bytes' || verdict.fault === 'bytes or signer';
        throw verdict.with({ hint: [...verdict.remedies, isOfOther ? adviceFor(file) : ''] });
    }
    const { signer, subject } = verdict;
    return { signedBy: signer, note: `${subject.isSums ? 'sums ' : ''}signed by ${signer}` };
}
/** A warning for each sign that a file without a checksum is not the one that was meant. */
function warningsAbout(file, settings, { output, decodes }) {
    const { head, dest, staged, source } = file;
    if (!head || !(staged ?? dest))
        return [];
    const { status = 0, length, headers } = head;
    const name = dest ?? (output?.forgets ? undefined : settings.dest?.path);
    const warnings = [];
    const isMarked = length !== undefined || headers['transfer-encoding'] !== undefined;
    if (!source && !isMarked && ![0, 204, 205].includes(status)) {
        const text = 'The server did not mark where the body ends, so a cut one would look whole. Set `checksum` to be sure.';
        warnings.push((0,_base_warnings_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)('unmarkedEnd', text));
    }
    // Only a step that accepts a 3xx gets this far.
    if (name && status >= 300 && status < 400 && status !== 304) {
        const text = `${name} holds the page of a redirect (${status}) that was not followed, not the file that it leads to.`;
        warnings.push((0,_base_warnings_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)('redirectSaved', text));
    }
    if (name && decodes === false)
        warnings.push((0,_request_sinks_sink_js__WEBPACK_IMPORTED_MODULE_12__/* .encodingWarning */ .e)(head, name));
    return warnings.filter((one) => one !== undefined);
}
/** Says whether a file is the one that was meant, wherever it came from. It does not throw. */
async function verify(file, { url, settings, sink }, context) {
    if (file.mismatch)
        return { error: file.mismatch };
    const notes = file.digest ? [`${file.digest.algorithm} verified`] : [];
    try {
        if ((0,_inputs_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .wantsSignature */ .Mo)(settings)) {
            const { note, ...signed } = await signerOf(file, settings, url, context);
            return { ...signed, notes: [...notes, note] };
        }
        if (file.digest)
            return { notes };
        return { warnings: warningsAbout(file, settings, sink) };
    }
    catch (error) {
        return { error: (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asTaskError */ .eJ)(error) };
    }
}


/***/ }),

/***/ 7309:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkUploads: () => (/* binding */ checkUploads)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37497);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _download_verify_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41955);
/* harmony import */ var _base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89481);
/* harmony import */ var _inputs_settings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70900);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1205);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(90963);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(75602);
/* harmony import */ var _request_retry_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(80001);
// Checks all the files of an entry against `checksum` and `signature`, before the first is sent.












const NOT_SENT = 'Nothing was sent. To check the answer instead of the upload, set `dest`.';
/** The sums and the signature are downloads, whatever the upload's method. */
const RETRIES = 2;
async function retried({ settings }, context, load) {
    const tooSlow = () => new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .TaskError */ .Ik('timeout', 'The upload could not be checked within `timeout`');
    for (let retry = 1;; retry++) {
        const scope = new _base_scope_js__WEBPACK_IMPORTED_MODULE_8__/* .Scope */ .HG(context.signal).limit(settings.timeout, tooSlow);
        try {
            return await load({ ...context, signal: scope.signal });
        }
        catch (error) {
            context.signal.throwIfAborted();
            if (!(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .asTaskError */ .eJ)(error).transient || retry > Math.max(settings.retries, RETRIES))
                throw error;
        }
        finally {
            scope.close();
        }
        await (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_8__/* .pause */ .v7)((0,_request_retry_js__WEBPACK_IMPORTED_MODULE_10__/* .backoff */ .JN)(retry, settings.retryDelay, Math.random()), context.signal);
    }
}
/** Each file, with the name that the receiver gets. The sums and the signature cannot vouch for themselves. */
function filesOf(requests, sums) {
    const files = new Map();
    for (const { url, settings } of requests) {
        const { uploadFile, files: parts = [] } = settings;
        if (uploadFile)
            files.set(uploadFile.path, (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_9__/* .decodePercent */ .gr)(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(url.pathname)));
        for (const { path, filename = '' } of parts)
            files.set(path, filename);
    }
    const isProof = (path) => path === requests[0]?.settings.signature ||
        ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size === sums?.bytes?.length && (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_9__/* .readSmallFile */ .EW)(path).equals(sums.bytes));
    const others = [...files].filter(([path]) => !isProof(path));
    return others.length > 0 ? others : [...files];
}
async function digestOf(path, sentAs, sums, signal) {
    const digest = sums.require([(0,_base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_6__/* .pathFrom */ .I)('.', path), sentAs], (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(path));
    const mismatch = (0,_verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_3__/* .mismatchOf */ .mW)(digest, await (0,_verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_3__/* .hashFile */ .DC)(path, digest.algorithm, signal));
    if (mismatch)
        throw mismatch;
    return digest;
}
/** Throws unless every file passes. The requests that it gives leave their answers unchecked. */
async function checkUploads(requests, context) {
    const [first] = requests;
    if (!first)
        return requests;
    const { url, settings } = first;
    const sums = await retried(first, context, (inner) => (0,_download_verify_js__WEBPACK_IMPORTED_MODULE_5__/* .sumsFor */ .ak)(settings, url, inner));
    const files = filesOf(requests, sums);
    const notes = new Set();
    for (const [path, sentAs] of files) {
        try {
            const digest = sums && (await digestOf(path, sentAs, sums, context.signal));
            if (digest)
                notes.add(`${digest.algorithm} verified`);
            if (!(0,_inputs_settings_js__WEBPACK_IMPORTED_MODULE_7__/* .wantsSignature */ .Mo)(settings))
                continue;
            const file = { head: undefined, dest: path, digest, sumsFile: sums?.bytes };
            const signed = await retried(first, context, (inner) => (0,_download_verify_js__WEBPACK_IMPORTED_MODULE_5__/* .signerOf */ .Kv)(file, settings, url, inner));
            if (signed)
                notes.add(signed.note);
        }
        catch (thrown) {
            const error = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .asTaskError */ .eJ)(thrown);
            const hint = [
                ...(files.length > 1 ? ['With several files, `checksum` must list each of them.'] : []),
                NOT_SENT,
            ];
            const name = settings.uploadFile?.shownAs ?? (0,_base_files_relative_path_js__WEBPACK_IMPORTED_MODULE_6__/* .pathFrom */ .I)('.', path);
            throw error.with({ message: `${name}: ${error.message}`, hint });
        }
    }
    context.log.info(`Checked ${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_11__/* .count */ .U9)(files.length, 'file')} to send: ${[...notes].join('; ')}`);
    const done = { checksum: undefined, signature: undefined };
    return requests.map(({ url, settings }) => ({
        url,
        settings: { ...settings, ...done, signedBy: undefined, publicKey: undefined },
    }));
}


/***/ })

};
;