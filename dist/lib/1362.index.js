"use strict";
exports.id = 1362;
exports.ids = [1362];
exports.modules = {

/***/ 94741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ mostTelling),
/* harmony export */   K7: () => (/* binding */ unknownAuthority),
/* harmony export */   P_: () => (/* binding */ Refusal),
/* harmony export */   R9: () => (/* binding */ otherSigner),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   Zd: () => (/* binding */ asRefusal),
/* harmony export */   qM: () => (/* binding */ damaged)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
// Why a signature does not count.

/** Of several refusals, the one whose fault comes first is reported. */
const FAULTS = {
    /** It holds for a sums file, which does not vouch for the file. */
    sums: 'The signature is of other bytes',
    missing: 'No signature was found',
    signer: 'The signature is by another signer',
    authority: 'The signature is from an unknown authority',
    unsupported: 'The signature is of a kind that cannot be verified',
    damaged: 'The signature is damaged',
    /** A bare signature names neither its file nor its key. */
    'bytes or signer': 'The signature is of other bytes, or by another signer',
    bytes: 'The signature is of other bytes',
};
/** Why a signature does not count. `detail` follows a colon. */
class Refusal extends _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik {
    fault;
    constructor(fault, detail, hint) {
        super('signature', `${FAULTS[fault]}: ${detail}`, { hint });
        this.fault = fault;
    }
}
function mostTelling(refusals) {
    const rank = ({ fault }) => Object.keys(FAULTS).indexOf(fault);
    return refusals.toSorted((a, b) => rank(a) - rank(b))[0] ?? new Refusal('damaged', 'it is empty');
}
/** Text from a bundle, made fit for one line of a message. */
function shown(text) {
    return text.replace(/[\p{C}\s`]+/gu, ' ').slice(0, 300);
}
function damaged(cause) {
    return new Refusal('damaged', shown(cause), 'Check that `signature` names the whole Sigstore bundle, as it was published.');
}
/** The libraries throw errors of every kind on a malformed bundle. */
function asRefusal(error) {
    if (error instanceof Refusal)
        return error;
    if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik)
        throw error;
    return damaged(error instanceof TypeError ? 'a part is missing or malformed' : (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
}
function otherSigner(actual, expected, way = '') {
    return new Refusal('signer', `${actual}, not ${expected}`, [
        'Accept that signer only if the publisher names it as theirs.',
        way,
    ]);
}
function unknownAuthority(cause) {
    return new Refusal('authority', cause, "For a private repository or a private Sigstore, give its `trustedRoot`; for GitHub's, gh attestation trusted-root prints it.");
}


/***/ }),

/***/ 45603:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CP: () => (/* binding */ keyIdentity),
/* harmony export */   J0: () => (/* binding */ isSignedWith),
/* harmony export */   l2: () => (/* binding */ wholeOf),
/* harmony export */   ol: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22159);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58369);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94741);







function pathOf({ path }) {
    if (path)
        return path;
    throw new _refusal_js__WEBPACK_IMPORTED_MODULE_6__/* .Refusal */ .P_('bytes', 'it does not name the SHA-256 of the file');
}
/** Take each block before the next. */
function blocksOf(file, signal) {
    return file.bytes ? [file.bytes] : (0,_base_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .readBlocks */ .v_)(pathOf(file), signal);
}
/** A file is read once for each algorithm, however many bundles ask. */
const digests = new WeakMap();
async function digestOf(file, algorithm, signal) {
    const known = digests.get(file) ?? { sha256: file.sha256 };
    if (known[algorithm])
        return known[algorithm];
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for await (const block of blocksOf(file, signal))
        hash.update(block);
    const hex = hash.digest('hex');
    digests.set(file, { ...known, [algorithm]: hex });
    return hex;
}
/** Plain Ed25519 signs the bytes and not their digest, and Node takes those only in one piece. */
async function wholeOf(file) {
    if (file.bytes)
        return file.bytes;
    const path = pathOf(file);
    if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .onFile */ .Wl)('read', path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path).size) > _base_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b1.unhashedSignedBytes) {
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_6__/* .Refusal */ .P_('unsupported', 'Ed25519 without a prehash needs the whole file in memory, and this one is over 1 GiB', 'Use a prehashed signature, or one of the sums file.');
    }
    return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile)(path).catch((error) => {
        throw (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileError */ .zS)('read', path, error);
    });
}
/** Whether the key signed the file by any of the hashes. Ed25519 takes none. */
async function isSignedWith(key, signature, file, hashes, signal) {
    if (key.asymmetricKeyType === 'ed25519')
        return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(null, await wholeOf(file), key, signature);
    const verifiers = hashes.map((hash) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createVerify)(hash));
    for await (const block of blocksOf(file, signal))
        for (const verifier of verifiers)
            verifier.update(block);
    return verifiers.some((verifier) => verifier.verify(key, signature));
}
/** How a PEM key is named as a signer: by the digest of its DER form, as OpenSSL can print it. */
function keyIdentity(key) {
    const der = key.export({ type: 'spki', format: 'der' });
    return `key sha256:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(der).digest('hex')}`;
}


/***/ }),

/***/ 11362:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readSignature: () => (/* binding */ readSignature),
  sumsSubject: () => (/* binding */ sumsSubject),
  verifyAny: () => (/* binding */ verifyAny)
});

// UNUSED EXPORTS: verifySignature

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/verify/proof.ts
var proof = __webpack_require__(4451);
// EXTERNAL MODULE: ./src/verify/signatures/refusal.ts
var refusal = __webpack_require__(94741);
// EXTERNAL MODULE: ./src/verify/signatures/signed-bytes.ts
var signed_bytes = __webpack_require__(45603);
;// CONCATENATED MODULE: ./src/verify/signatures/minisign.ts
// A .minisig has four lines: a comment, the file's signature, a trusted comment, and a signature of those two.



const LAYOUT = /^untrusted comment:[^\n]*\n([A-Za-z\d+/]{99}=)\s*\ntrusted comment: ([^\r\n]*)\r?\n([A-Za-z\d+/]{86}==)\s*$/;
/** A key and a signature both hold an algorithm, the key's ID, and then their own bytes. */
function partsOf(base64) {
    const all = Buffer.from(base64, 'base64');
    const id = Buffer.from(all.subarray(2, 10)).reverse().toString('hex').toUpperCase();
    return { algorithm: all.toString('latin1', 0, 2), id, bytes: all.subarray(10) };
}
function ed25519Key(bytes) {
    const key = { kty: 'OKP', crv: 'Ed25519', x: bytes.toString('base64url') };
    return (0,external_node_crypto_.createPublicKey)({ key, format: 'jwk' });
}
async function verifyMinisign(text, file, publicKey, { signal, log }) {
    const [, first, comment = '', second = ''] = LAYOUT.exec(text) ?? [];
    if (!first)
        throw new refusal/* Refusal */.P_('damaged', 'it lacks the four lines of a .minisig');
    const [signature, trusted] = [partsOf(first), partsOf(publicKey)];
    if (signature.id !== trusted.id) {
        throw new refusal/* Refusal */.P_('signer', `minisign key ${signature.id} made it, and \`publicKey\` is ${trusted.id}`, 'If the project has a new key, confirm that with its makers before you take it.');
    }
    const key = ed25519Key(trusted.bytes);
    const commented = Buffer.concat([signature.bytes, Buffer.from(comment)]);
    if (!(0,external_node_crypto_.verify)(null, commented, key, Buffer.from(second, 'base64')))
        throw new refusal/* Refusal */.P_('damaged', 'it and its trusted comment are not what that key signed');
    // Nothing signs the algorithm, so a prehashed signature could be passed off as that of its own digest.
    const isLegacy = signature.algorithm === 'Ed' && !comment.endsWith('\thashed');
    if (!isLegacy && signature.algorithm !== 'ED')
        throw new refusal/* Refusal */.P_('damaged', 'it names a wrong algorithm');
    const message = isLegacy
        ? await (0,signed_bytes/* wholeOf */.l2)(file)
        : Buffer.from(await (0,signed_bytes/* digestOf */.ol)(file, 'blake2b512', signal), 'hex');
    const shown = log.quote(comment.replaceAll('\t', ' '), 200);
    if (!(0,external_node_crypto_.verify)(null, message, key, signature.bytes))
        throw new refusal/* Refusal */.P_('bytes', `its trusted comment is "${shown}"`, 'Check that the file and the signature are of the same release.');
    log.info(`Trusted comment: ${shown}`);
    return `minisign key ${trusted.id}`;
}

;// CONCATENATED MODULE: ./src/verify/signatures/verify.ts







/** Signers differ on whether a larger curve takes SHA-256 or the hash of its own size. */
const CURVE_HASHES = {
    secp384r1: 'sha384',
    secp521r1: 'sha512',
};
/** Whether it is a DER sequence that ends where its length says. */
function isSequence(bytes) {
    const isLong = bytes[1] === 0x81;
    return bytes[0] === 0x30 && bytes[isLong ? 2 : 1] === bytes.length - (isLong ? 3 : 2);
}
/** Whether a key of any usual type makes signatures of this shape: ECDSA, Ed25519 or RSA. */
function isBareSignature(bytes) {
    return isSequence(bytes) || [64, 256, 384, 512].includes(bytes.length);
}
/** A signature with nothing around it, as cosign and OpenSSL make with a key. */
async function verifyBare(signature, file, pem, signal) {
    const key = (0,external_node_crypto_.createPublicKey)(pem);
    const type = key.asymmetricKeyType ?? '';
    if (!['ec', 'rsa', 'ed25519'].includes(type))
        throw new refusal/* Refusal */.P_('unsupported', `\`publicKey\` is ${type}, not ECDSA, RSA or Ed25519`);
    const ownHash = CURVE_HASHES[key.asymmetricKeyDetails?.namedCurve ?? ''];
    const hashes = ownHash ? ['sha256', ownHash] : ['sha256'];
    if (await (0,signed_bytes/* isSignedWith */.J0)(key, signature, file, hashes, signal))
        return (0,signed_bytes/* keyIdentity */.CP)(key);
    throw new refusal/* Refusal */.P_('bytes or signer', `it does not fit this file and ${(0,signed_bytes/* keyIdentity */.CP)(key)}`, 'A bare signature cannot tell which of the two differs, so check both.');
}
const KINDS = 'Give a Sigstore bundle, a cosign .sig or a .minisig as `signature`.';
const LOOSE = "cosign's loose certificate and signature, without a bundle, are not supported";
const USE_BUNDLE = 'Give the Sigstore bundle, often named .sigstore.json, as `signature`.';
const WEAK_SUMS = 'Two files can be made to share such a digest, so use SHA-256 sums. To accept it, keep only `checksum`, and ask for no signer.';
/** Whether it is one OpenPGP signature packet, by its tag, its length and its version. */
function isPgpPacket(bytes) {
    const [tag, first = 0, second = 0] = bytes;
    const hasShortLength = tag === 0x88 || (tag === 0xc2 && first < 192);
    const longLength = tag === 0x89 ? first * 256 + second : (first - 192) * 256 + second + 192;
    const [start, length] = hasShortLength ? [2, first] : [3, longLength];
    const version = bytes[start] ?? 0;
    const isTagged = tag === 0x88 || tag === 0x89 || tag === 0xc2;
    return isTagged && bytes.length === start + length && version >= 3 && version <= 6;
}
/** The signature in the JSON that cosign wrote before it had Sigstore's bundles. */
function oldCosignSignature(text) {
    return /^\{\s*"base64Signature"\s*:\s*"([^"]*)"/.exec(text)?.[1];
}
function fromBase64(text) {
    return /^[A-Za-z\d+/\s]+={0,2}$/.test(text) ? Buffer.from(text, 'base64') : undefined;
}
function refuseOtherKinds(bytes, text) {
    if (/^-----BEGIN PGP/.test(text) || isPgpPacket(bytes))
        throw new refusal/* Refusal */.P_('unsupported', 'PGP is not supported', KINDS);
    if (bytes.includes('-----BEGIN CERTIFICATE'))
        throw new refusal/* Refusal */.P_('unsupported', LOOSE, USE_BUNDLE);
    if (/^<(!doctype|html|\?xml)/i.test(text))
        throw new refusal/* Refusal */.P_('missing', 'a web page stands in its place', 'Check `signature`.');
    if (!bytes.toString('latin1').trim())
        throw new refusal/* Refusal */.P_('missing', 'its file is empty');
}
/** Gives the identity that was verified, or throws. The signature's content tells its kind. */
async function verifySignature(signature, file, policy, context) {
    const { publicKey } = policy;
    const minisignKey = publicKey?.startsWith('RW') ? publicKey : undefined;
    const text = (0,decode/* decodeSavedText */.t)(signature)?.trim() ?? '';
    if (text.startsWith('untrusted comment:')) {
        if (minisignKey)
            return verifyMinisign(text, file, minisignKey, context);
        throw new refusal/* Refusal */.P_('signer', 'a minisign key made it', 'Give that key as `publicKey`.');
    }
    const oldCosign = oldCosignSignature(text);
    const isBundle = oldCosign === undefined && /^[{[]/.test(text) && !isBareSignature(signature);
    const bytes = fromBase64(oldCosign ?? text) ?? signature;
    if (!isBundle)
        refuseOtherKinds(bytes, text);
    if (!isBundle && !isBareSignature(bytes))
        throw new refusal/* Refusal */.P_('damaged', 'it is cut short, or of no known kind', KINDS);
    if (minisignKey)
        throw new refusal/* Refusal */.P_('signer', '`publicKey` is a minisign key, and this is no .minisig');
    if (isBundle || (oldCosign !== undefined && !publicKey))
        return (await Promise.all(/* import() */[__webpack_require__.e(323), __webpack_require__.e(8202)]).then(__webpack_require__.bind(__webpack_require__, 18202))).verifyBundle(text, file, policy, context);
    if (publicKey)
        return verifyBare(bytes, file, publicKey, context.signal);
    throw new refusal/* Refusal */.P_('unsupported', LOOSE, [
        USE_BUNDLE,
        'If a key made it, give that as `publicKey`.',
    ]);
}
/** `listed` is the digest that the sums give for the file, and `actual` the file's own. */
function sumsSubject(name, bytes, listed, actual = listed?.hex) {
    const sums = { isSums: true, bytes, sha256: (0,external_node_crypto_.createHash)('sha256').update(bytes).digest('hex') };
    const lacking = (fact, hint) => ({
        ...sums,
        lack: new refusal/* Refusal */.P_('sums', `it is of ${name}, which ${fact}`, hint),
    });
    if (!listed)
        return lacking('has no line for this file');
    const { algorithm, hex } = listed;
    if (algorithm === 'md5' || algorithm === 'sha1')
        return lacking(`has only the ${algorithm} of this file`, WEAK_SUMS);
    return hex === actual
        ? sums
        : lacking(`has ${algorithm}:${hex} for this file, not ${actual ?? ''}`);
}
/** Who signed the first subject that counts, or else why none does. Each is loaded only if it is needed. */
async function verifyAny(signature, subjects, policy, context) {
    const refusals = [];
    for (const load of subjects) {
        const subject = await load();
        try {
            const signer = await verifySignature(signature, subject, policy, context);
            if (!subject.lack)
                return { signer, subject };
            refusals.push(subject.lack);
        }
        catch (error) {
            if (!(error instanceof refusal/* Refusal */.P_))
                throw error;
            // Of equal faults, the file's own is told.
            refusals.splice(subject.isSums ? refusals.length : 0, 0, error);
        }
    }
    return (0,refusal/* mostTelling */.Ft)(refusals);
}
const SIGNATURE_HINT = 'Check that `signature` leads to the signature itself.';
/** A text is the path of a file. */
async function readSignature(place) {
    if (typeof place === 'string') {
        if ((0,external_node_fs_.existsSync)(place))
            return (0,decode/* readSmallFile */.EW)(place);
        throw new refusal/* Refusal */.P_('missing', `${place} does not exist`, SIGNATURE_HINT);
    }
    return place.read(SIGNATURE_HINT).catch((error) => {
        const { code, message } = new refusal/* Refusal */.P_('missing', `${place.shown} cannot be read`);
        throw (0,proof/* prefaced */.b)(error, message, code);
    });
}


/***/ })

};
;