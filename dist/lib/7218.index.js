"use strict";
exports.id = 7218;
exports.ids = [7218];
exports.modules = {

/***/ 7218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   answerChallenge: () => (/* binding */ answerChallenge),
/* harmony export */   chooseChallenge: () => (/* binding */ chooseChallenge)
/* harmony export */ });
/* unused harmony export parseChallenges */
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3916);


/** Node's names for the algorithms of RFC 7616, strongest first. */
const HASHES = new Map([
    ['sha-512-256', 'sha512-256'],
    ['sha-256', 'sha256'],
    ['md5', 'md5'],
]);
/** Reads a `WWW-Authenticate` value, which may hold several challenges. */
function parseChallenges(header) {
    const challenges = [];
    const item = /([^\s,="]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^\s,]*)))?/g;
    for (const [, name = '', quoted, bare] of header.matchAll(item)) {
        const value = quoted?.replace(/\\(.)/g, '$1') ?? bare;
        if (value === undefined)
            challenges.push({ scheme: name.toLowerCase(), params: new Map() });
        else
            challenges.at(-1)?.params.set(name.toLowerCase(), value);
    }
    return challenges;
}
function hashName({ params }) {
    return HASHES.get((params.get('algorithm') ?? 'md5').toLowerCase().replace(/-sess$/, ''));
}
/** The strongest challenge that can be answered. */
function chooseChallenge(lines) {
    const offered = lines.flatMap(parseChallenges);
    const digests = offered.filter(({ scheme }) => scheme === 'digest');
    const usable = digests.filter(({ params }) => params.has('nonce') && /(^|[\s,])auth($|[\s,])/i.test(params.get('qop') ?? 'auth'));
    for (const hash of HASHES.values()) {
        const challenge = usable.find((candidate) => hashName(candidate) === hash);
        if (challenge)
            return challenge;
    }
    if (digests.length > 0) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('auth', "The server's digest challenge cannot be answered", {
            hint: 'It needs a nonce, qop=auth, and MD5, SHA-256 or SHA-512-256.',
        });
    }
    const known = offered.find(({ scheme }) => scheme === 'basic' || scheme === 'bearer');
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('auth', 'The server answered 401 without offering digest authentication', {
        hint: known ? `It asks for ${known.scheme}; set \`auth\` to that.` : 'Check `auth`.',
    });
}
function quoted(text) {
    return `"${text.replace(/["\\]/g, '\\$&')}"`;
}
/** The `Authorization` value that answers a challenge. */
function answerChallenge(challenge, { username, password }, method, uri, cnonce = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(16).toString('hex')) {
    const { params } = challenge;
    const hash = (...parts) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(hashName(challenge) ?? 'md5')
        .update(parts.join(':'))
        .digest('hex');
    const [realm = '', nonce = '', algorithm, opaque] = ['realm', 'nonce', 'algorithm', 'opaque'].map((name) => params.get(name));
    const count = '00000001';
    const login = hash(username, realm, password);
    const secret = /-sess$/i.test(algorithm ?? '') ? hash(login, nonce, cnonce) : login;
    const protection = params.has('qop') ? [count, cnonce, 'auth'] : [];
    const hidesName = params.get('userhash')?.toLowerCase() === 'true';
    const fields = [
        `username=${quoted(hidesName ? hash(username, realm) : username)}`,
        `realm=${quoted(realm)}`,
        `nonce=${quoted(nonce)}`,
        `uri=${quoted(uri)}`,
        `response="${hash(secret, nonce, ...protection, hash(method, uri))}"`,
        algorithm && `algorithm=${algorithm}`,
        opaque !== undefined && `opaque=${quoted(opaque)}`,
        params.has('qop') && `qop=auth, nc=${count}, cnonce="${cnonce}"`,
        hidesName && 'userhash=true',
    ];
    return `Digest ${fields.filter(Boolean).join(', ')}`;
}


/***/ })

};
;