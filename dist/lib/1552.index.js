"use strict";
exports.id = 1552;
exports.ids = [1552];
exports.modules = {

/***/ 51552:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   canonicalHeaders: () => (/* binding */ canonicalHeaders),
/* harmony export */   canonicalTarget: () => (/* binding */ canonicalTarget),
/* harmony export */   sendWithAws: () => (/* binding */ sendWithAws),
/* harmony export */   urlForS3: () => (/* binding */ urlForS3)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98221);
/* harmony import */ var _net_message_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65247);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41644);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75602);
// AWS Signature Version 4.






/** Others are left out, since a proxy may change them. */
const SIGNED_HEADER = /^(host|content-(type|md5)|x-amzn?-(?!trace-id$).*)$/;
/** The canonical spelling is made of bytes, since an escape in a URL need not be UTF-8. */
function encoded(bytes) {
    return bytes.replace(/[^\w.~-]/g, (byte) => `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`);
}
function respelled(text) {
    return encoded(text.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16))));
}
/** The parameters in order, each as its name and, if it has a `=`, its value. */
function parametersOf({ search }) {
    const parts = search.slice(1).replaceAll('+', '%20').split('&').filter(Boolean);
    return parts
        .map((part) => part.split(/=(.*)/, 2).map(respelled))
        .sort(([name = '', value = ''], [otherName = '', otherValue = '']) => (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .byCodeUnit */ .X)(name, otherName) || (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .byCodeUnit */ .X)(value, otherValue));
}
/** Stores differ in how they read a bare `+`, a `;` or a repeated name, so they are sent what was signed. */
function urlForS3(url) {
    if (!url.search && /^[\w.~/-]*$/.test(url.pathname))
        return url;
    const spelled = new URL(url);
    spelled.pathname = url.pathname.split('/').map(respelled).join('/');
    spelled.search = parametersOf(url)
        .map((parameter) => parameter.join('='))
        .join('&');
    return spelled;
}
function canonicalHeaders(headers) {
    const values = new Map();
    for (const [typed, value] of headers) {
        const name = typed.toLowerCase();
        if (!SIGNED_HEADER.test(name))
            continue;
        const plain = value.replace(/[ \t]+/g, ' ').replace(/^ | $/g, '');
        const before = values.get(name);
        values.set(name, before === undefined ? plain : `${before},${plain}`);
    }
    return [...values].sort((one, other) => (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .byCodeUnit */ .X)(one[0], other[0]));
}
/** S3 signs an object's key. The other services drop empty segments, and encode the escapes again. */
function canonicalTarget(url, forS3) {
    const { pathname } = url;
    const path = forS3
        ? pathname.replaceAll('%2F', '/')
        : pathname.split(/\/+/).map(encoded).join('/');
    const query = parametersOf(url).map(([name = '', value = '']) => `${name}=${value}`);
    return `${path}\n${query.join('&')}`;
}
const ALGORITHM = 'AWS4-HMAC-SHA256';
const BODY_HASH = 'x-amz-content-sha256';
/** The user has given one, or the content comes from another object. */
const NEEDS_NO_CHECKSUM = /^(content-md5$|x-amz-(sdk-)?checksum-|x-amz-copy-source$)/i;
const IN_PARTS = 'A PUT of `uploadFile` goes in parts if it has no query, and no digest among its `headers`.';
function hmac(key, text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHmac)('sha256', key).update(text).digest();
}
let lastKey;
/** It takes four HMACs, and serves all of a day's requests to one region. */
function signingKey(secret, scope) {
    const of = [...scope, secret].join('/');
    if (lastKey?.of !== of)
        lastKey = { of, key: scope.reduce(hmac, Buffer.from(`AWS4${secret}`)) };
    return lastKey.key;
}
/** Other stores have limits of their own, and say so themselves. */
function checkSize({ url, body }) {
    if (!(0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .isAmazon */ .nV)(url) || !body || body.length <= _scope_js__WEBPACK_IMPORTED_MODULE_2__/* .LARGEST_PUT */ .vZ)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('too-large', 'The body is over the 5 GB that S3 takes in one request', {
        hint: IN_PARTS,
    });
}
/**
 * Object Lock, a bucket's settings and a bulk delete want a checksum. An object at AWS gets the SHA-256,
 * which costs nothing. Other stores may refuse that header, as AWS does for a part, but all take MD5.
 */
function checksumFor(request, service) {
    const { method, url, headers, body } = request;
    const isWanted = service === 's3' && body && (method === 'PUT' || url.searchParams.has('delete'));
    if (!isWanted || (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_4__/* .hasHeader */ .ou)(headers, NEEDS_NO_CHECKSUM))
        return undefined;
    return (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .s3Place */ .wS)(url)?.key && !url.search ? 'sha256' : 'md5';
}
/** A hash among the user's headers stands, since some services want UNSIGNED-PAYLOAD there. */
async function withHashes(request, service, signal) {
    if (request.headers.some(([name]) => name.toLowerCase() === BODY_HASH))
        return request;
    const checksum = checksumFor(request, service);
    // A file that has been hashed is read for its MD5 only if the store will insist on one.
    const isLocked = (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_4__/* .hasHeader */ .ou)(request.headers, /^x-amz-object-lock-/i);
    const wantsMd5 = checksum === 'md5' && (isLocked || !request.body?.sha256);
    const md5 = wantsMd5 ? (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('md5') : undefined;
    const { digest, body } = await (0,_net_message_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .sha256Of */ .Bj)(request.body, signal, md5);
    const headers = [...request.headers, [BODY_HASH, digest.toString('hex')]];
    if (md5)
        headers.push(['Content-MD5', md5.digest('base64')]);
    else if (checksum === 'sha256')
        headers.push(['x-amz-checksum-sha256', digest.toString('base64')]);
    return { ...request, body, headers };
}
function signatureOf({ method, url, headers }, { id, secret }, { region, service }) {
    const signed = canonicalHeaders((0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_4__/* .withDefaults */ .rO)(headers, [['Host', url.host]]));
    const values = new Map(signed);
    const names = [...values.keys()].join(';');
    const canonical = [
        method,
        canonicalTarget(url, (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .isS3 */ .Fh)(service)),
        signed.map(([name, value]) => `${name}:${value}\n`).join(''),
        names,
        values.get(BODY_HASH),
    ].join('\n');
    const time = values.get('x-amz-date') ?? '';
    const scope = [time.slice(0, 8), region, service, 'aws4_request'];
    const text = [ALGORITHM, time, scope.join('/'), (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', canonical)];
    const key = signingKey(secret, scope);
    const signature = hmac(key, text.join('\n')).toString('hex');
    return {
        signature,
        authorization: `${ALGORITHM} Credential=${id}/${scope.join('/')}, SignedHeaders=${names}, Signature=${signature}`,
    };
}
/** Signs one hop, and sends it. */
async function sendWithAws(request, auth, send, { log, signal }) {
    // A presigned link has its own signature, and S3 refuses a second.
    if (/[?&](X-Amz-Signature|AWSAccessKeyId)=/.test(request.url.search))
        return send(request);
    const scope = (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .scopeFor */ .aN)(request.url, auth);
    if ((0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .isS3 */ .Fh)(scope.service))
        checkSize(request);
    const hashed = await withHashes(request, scope.service, signal);
    // Only now, since a large file takes its time to hash.
    const signedAt = Date.now();
    const stamps = [
        ['X-Amz-Date', new Date(signedAt).toISOString().replace(/[:-]|\.\d+/g, '')],
    ];
    if (auth.keys.sessionToken)
        stamps.push(['X-Amz-Security-Token', auth.keys.sessionToken]);
    const stamped = {
        ...hashed,
        url: (0,_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .isS3 */ .Fh)(scope.service) ? urlForS3(request.url) : request.url,
        headers: (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_4__/* .withDefaults */ .rO)(hashed.headers, stamps),
    };
    const { signature, authorization } = signatureOf(stamped, auth.keys, scope);
    log.secrets.addPossible('', signature, true);
    const response = await send({
        ...stamped,
        headers: [...stamped.headers, ['Authorization', authorization]],
    });
    const explainRefusal = explainer(scope, signedAt);
    // The URL keeps the user's spelling, in outputs and messages.
    return { ...response, request: { ...response.request, url: request.url, explainRefusal } };
}
/** S3 allows 15 minutes, and the other services 5. */
const TELLING_SKEW_MS = 5 * 60_000;
function regionHint(head, page, { region }) {
    const named = (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_4__/* .headerOf */ .rR)(head, 'x-amz-bucket-region') ??
        /(?:<Region>|is wrong; expecting (?:'|&#39;|&apos;))([\w-]+)/.exec(page)?.[1];
    const right = named !== region && /^[\w-]{1,40}$/.test(named ?? '') ? named : undefined;
    if (head.status === 301 || page.includes('PermanentRedirect'))
        return `The bucket is in ${right ?? 'another region'}; put that region's host in \`url\`. For s3://, set \`awsRegion\` to ${right ?? 'that region'}.`;
    if (right)
        return `The request was signed for ${region}; set \`awsRegion\` to ${right}, and any region in \`url\` too.`;
    return /valid region|InvalidRegion|region .{0,60}is wrong/i.test(page)
        ? `The request was signed for ${region}; set \`awsRegion\` to the server's region.`
        : undefined;
}
function clockHint(head, page, signedAt) {
    const theirs = (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_4__/* .parseHttpDate */ .m6)((0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_4__/* .headerOf */ .rR)(head, 'date')) ?? signedAt;
    // The answer to a long upload comes long after its signature.
    const behind = theirs - Date.now();
    const ahead = signedAt - theirs;
    const isOff = Math.max(behind, ahead) > TELLING_SKEW_MS;
    const isSaid = /RequestTimeTooSkewed|Signature (expired|not yet current)/i.test(page);
    // The answer to a HEAD has no page to say it.
    if (!isSaid && !(isOff && !page && head.status === 403))
        return undefined;
    const gap = (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatDuration */ .a3)(Math.round(Math.max(behind, ahead) / 60_000) * 60_000);
    const how = isOff ? `is ${gap} ${behind > 0 ? 'behind' : 'ahead of'}` : 'differs from';
    return `This machine's clock ${how} the server's; set it right, as with NTP, and leave X-Amz-Date out of \`headers\`.`;
}
function causeHint(page, { region, service }) {
    if (/correct service|incorrect service/i.test(page))
        return `The request was signed for the service ${service}; set \`awsService\`.`;
    if (/ExpiredToken|token .{0,40}expired/i.test(page))
        return 'The session has expired; get new keys in a step just before this one.';
    if (/InvalidAccessKeyId|InvalidToken|InvalidClientTokenId|token .{0,40}invalid/i.test(page))
        return 'Check the key in `username` or AWS_ACCESS_KEY_ID; a temporary one needs its AWS_SESSION_TOKEN.';
    if (/SignatureDoesNotMatch|signature we calculated/i.test(page))
        return `Check the secret in \`password\` or AWS_SECRET_ACCESS_KEY, and that \`awsRegion\` is ${region} and \`awsService\` is ${service}.`;
    return page.includes('EntityTooLarge')
        ? `The store takes less in one request. ${IN_PARTS} With an s3:// URL, it does so from 16 MiB.`
        : undefined;
}
/** What to set when a signed request is refused. The server's own message is quoted beside this. */
function explainer(scope, signedAt) {
    return (head, page) => {
        if (![301, 400, 401, 403].includes(head.status ?? 0))
            return undefined;
        return (regionHint(head, page, scope) ?? clockHint(head, page, signedAt) ?? causeHint(page, scope));
    };
}


/***/ }),

/***/ 65247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ sha256Of),
/* harmony export */   Lt: () => (/* binding */ digestBody),
/* harmony export */   X4: () => (/* binding */ changedSinceDigest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22159);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
// A body's digest for a signature, and the proof that the body which is sent still has it.




function changedSinceDigest(path) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('file', `${path} changed after its digest was taken`, {
        hint: 'The receiver got no complete request. Finish writing the file before this step.',
    });
}
function filesOf(body) {
    return body?.parts.filter((part) => !Buffer.isBuffer(part)) ?? [];
}
function changed(files) {
    const which = files.length === 1 ? files[0]?.path : 'One of `files`';
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('file', `${which ?? ''} changed between being signed and being sent`, {
        hint: 'The receiver got no complete request. Finish writing the file before this step.',
    });
}
function checkSizes(files) {
    const resized = files.find(({ path, start, length }) => start === undefined && (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).size) !== length);
    if (resized)
        throw changed([resized]);
}
/** Files are read again to be sent, so the last block goes out only if they gave the same digest. */
function guarded(body, signed, newHash) {
    const files = filesOf(body);
    if (files.length === 0)
        return body;
    const newGuard = () => {
        const earlier = body.newGuard?.();
        const hash = newHash();
        let left = body.length;
        return (block) => {
            earlier?.(block);
            if (left === 0)
                return;
            hash.update(block);
            left -= block.length;
            if (left > 0)
                return;
            checkSizes(files);
            if (!hash.digest().equals(signed))
                throw changed(files);
        };
    };
    return { ...body, newGuard };
}
/** Gives the digest, and the body to send with it. A `second` hash is fed in the same reading. */
async function digestBody(body, newHash, signal, second) {
    const hash = newHash();
    for (const part of body?.parts ?? []) {
        const blocks = Buffer.isBuffer(part) ? [part] : (0,_base_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .readBlocks */ .v_)(part.path, signal, part);
        for await (const block of blocks) {
            hash.update(block);
            second?.update(block);
        }
    }
    checkSizes(filesOf(body));
    const digest = hash.digest();
    return { digest, body: body && guarded(body, digest, newHash) };
}
/** The same for SHA-256, which is not worked out again if the body knows it. It must then still have it. */
async function sha256Of(body, signal, second) {
    const newHash = () => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
    if (!body?.sha256)
        return digestBody(body, newHash, signal, second);
    const digest = Buffer.from(body.sha256, 'hex');
    // An empty body has no last block to hold back.
    if (!second && body.length > 0)
        return { digest, body: guarded(body, digest, newHash) };
    const found = await digestBody(body, newHash, signal, second);
    if (!found.digest.equals(digest))
        throw changed(filesOf(body));
    return found;
}


/***/ })

};
;