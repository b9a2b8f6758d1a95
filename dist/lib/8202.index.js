"use strict";
exports.id = 8202;
exports.ids = [8202];
exports.modules = {

/***/ 18202:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  verifyBundle: () => (/* binding */ verifyBundle)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/@sigstore/bundle/dist/index.js
var dist = __webpack_require__(61040);
// EXTERNAL MODULE: ./node_modules/@sigstore/verify/dist/index.js
var verify_dist = __webpack_require__(54187);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/text/json.ts
var json = __webpack_require__(92019);
// EXTERNAL MODULE: ./src/verify/signatures/refusal.ts
var refusal = __webpack_require__(94741);
// EXTERNAL MODULE: ./src/verify/signatures/signed-bytes.ts
var signed_bytes = __webpack_require__(45603);
// EXTERNAL MODULE: ./node_modules/@sigstore/protobuf-specs/dist/index.js
var protobuf_specs_dist = __webpack_require__(19654);
;// CONCATENATED MODULE: ./src/verify/signatures/sigstore/content.ts




const HASHES = {
    [protobuf_specs_dist.HashAlgorithm.HASH_ALGORITHM_UNSPECIFIED]: 'sha256',
    [protobuf_specs_dist.HashAlgorithm.SHA2_256]: 'sha256',
    [protobuf_specs_dist.HashAlgorithm.SHA2_384]: 'sha384',
    [protobuf_specs_dist.HashAlgorithm.SHA2_512]: 'sha512',
};
const STRONG = ['sha256', 'sha384', 'sha512'];
/** Each digest of each subject, with its algorithm. */
function subjectsOf({ payloadType, payload }) {
    const subjects = (0,json/* fieldsOf */.Pf)((0,json/* parseJson */.qF)(payload.toString())).subject;
    if (payloadType !== 'application/vnd.in-toto+json' || !Array.isArray(subjects))
        throw (0,refusal/* damaged */.qM)('it holds no in-toto statement with subjects');
    return STRONG.flatMap((algorithm) => subjects.flatMap((subject) => {
        const hex = (0,json/* fieldsOf */.Pf)((0,json/* fieldsOf */.Pf)(subject).digest)[algorithm];
        return typeof hex === 'string' ? [{ algorithm, hex: hex.toLowerCase() }] : [];
    }));
}
function messageDigestOf({ messageDigest }) {
    const algorithm = messageDigest && HASHES[messageDigest.algorithm];
    return algorithm ? [{ algorithm, hex: messageDigest.digest.toString('hex') }] : [];
}
/** Refuses a bundle that is about another file. */
async function checkCovers({ content }, file, signal) {
    const stated = content.$case === 'dsseEnvelope'
        ? subjectsOf(content.dsseEnvelope)
        : messageDigestOf(content.messageSignature);
    if (stated.length === 0)
        throw new refusal/* Refusal */.P_('unsupported', 'it names no SHA-256, SHA-384 or SHA-512');
    for (const { algorithm, hex } of stated)
        if ((await (0,signed_bytes/* digestOf */.ol)(file, algorithm, signal)) === hex)
            return;
    throw new refusal/* Refusal */.P_('bytes', `it does not cover the SHA-256 ${file.sha256}`, 'Check that the file and the signature are of the same release. If they are, do not use the file.');
}
/** What the library is to verify, of a bundle that covers the file. */
async function contentFor(file, { content }, parsed, key, signal) {
    if (content.$case === 'dsseEnvelope')
        return parsed;
    const message = content.messageSignature;
    const hash = messageDigestOf(message)[0]?.algorithm ?? 'sha256';
    const isSigned = await (0,signed_bytes/* isSignedWith */.J0)(key, message.signature, file, [hash], signal);
    return {
        signature: parsed.signature,
        compareSignature: (signature) => parsed.compareSignature(signature),
        compareDigest: (digest) => parsed.compareDigest(digest),
        compareSignedDigest: (digest) => parsed.compareSignedDigest(digest),
        verifySignature: (signer) => isSigned && signer.equals(key),
    };
}

// EXTERNAL MODULE: ./src/verify/signatures/sigstore/documents.ts
var documents = __webpack_require__(57814);
// EXTERNAL MODULE: ./src/verify/signatures/policy.ts
var signatures_policy = __webpack_require__(6467);
;// CONCATENATED MODULE: ./src/verify/signatures/sigstore/identity.ts


const GITHUB_ISSUER = 'https://token.actions.githubusercontent.com';
const TENANT_ISSUER = /^https:\/\/token\.actions\.([\w-]+\.ghe\.com)$/;
/** A file's name may hold an @ too, so what follows must be a whole ref or a commit. */
const WORKFLOW_AT_REF = /^(.+?)\/(\.github\/workflows\/[^/]+)@(refs\/.+|[\da-f]{40,64})$/;
const FULCIO = '1.3.6.1.4.1.57264.1';
/** The first extensions hold bare text, and those that replaced them a DER string. */
function claimsOf(certificate, server) {
    const bare = (number) => certificate.extension(`${FULCIO}.${number}`)?.value.toString();
    const encoded = (number) => certificate.extension(`${FULCIO}.${number}`)?.valueObj.subs[0]?.value.toString();
    const repo = bare(5);
    return {
        name: certificate.subjectAltName ?? '',
        issuer: encoded(8) ?? bare(1) ?? '',
        ranFor: encoded(12) ?? (repo && `${server}/${repo}`),
    };
}
/**
 * Gives the identity in a verified certificate, if the policy asks for it. Anyone can call a
 * reusable workflow, so as with gh, the repository that it ran for must fit too.
 */
function checkIdentity(certificate, policy) {
    const { signedBy = '', issuer = GITHUB_ISSUER } = policy;
    const wanted = (0,signatures_policy/* workflowSigner */.C)(signedBy);
    const server = wanted?.server ?? `https://${TENANT_ISSUER.exec(issuer)?.[1] ?? 'github.com'}`;
    const claims = claimsOf(certificate, server);
    const name = (0,refusal/* shown */.SP)(claims.name) || 'a certificate without a name';
    if (claims.issuer !== issuer)
        throw (0,refusal/* otherSigner */.R9)(`${name} of the issuer ${(0,refusal/* shown */.SP)(claims.issuer)}`, `${signedBy} of ${issuer}`);
    if (!wanted) {
        if (!signedBy || claims.name !== signedBy)
            throw (0,refusal/* otherSigner */.R9)(name, signedBy);
        return claims.name;
    }
    // GitHub's names of owners and repositories have no case. Those of files have.
    const isRepo = (url, repo = '') => url?.toLowerCase() === `${server}/${repo}`.toLowerCase();
    const [, home = '', file, ref] = WORKFLOW_AT_REF.exec(claims.name) ?? [];
    const own = wanted.file ? [wanted.repo, policy.repo ?? wanted.repo] : [wanted.repo];
    const callers = wanted.caller ? [wanted.caller] : [...new Set(own)];
    const isCalled = callers.some((caller) => isRepo(claims.ranFor, caller));
    const isNamed = isRepo(home, wanted.repo) && (wanted.file ?? file) === file && (wanted.ref ?? ref) === ref;
    if (isNamed && isCalled)
        return claims.name;
    const ranFor = (0,refusal/* shown */.SP)(claims.ranFor ?? 'no repository');
    const spelling = `${(0,refusal/* shown */.SP)(`${home}/${file ?? ''}`)} for ${ranFor}`.replaceAll(`${server}/`, '');
    const isReused = Boolean(home && claims.ranFor) && home !== claims.ranFor;
    throw (0,refusal/* otherSigner */.R9)(isNamed || isReused ? `${name} run for ${ranFor}` : name, isNamed ? `for ${callers.join(' or ')}` : signedBy, isReused ? `If so, set \`signedBy\` to "${spelling}".` : '');
}

// EXTERNAL MODULE: ./src/verify/signatures/sigstore/roots.ts
var sigstore_roots = __webpack_require__(22581);
;// CONCATENATED MODULE: ./src/verify/signatures/sigstore/bundle.ts











function pemKey(text) {
    try {
        return (0,external_node_crypto_.createPublicKey)(text);
    }
    catch {
        throw (0,refusal/* otherSigner */.R9)('a PEM key', '`publicKey`, which is not PEM');
    }
}
function keyFor({ key }, { publicKey, signedBy = '' }) {
    if (key.$case === 'public-key') {
        if (publicKey)
            return pemKey(publicKey);
        throw (0,refusal/* otherSigner */.R9)('a key without a certificate, which needs `publicKey`', signedBy);
    }
    const { subjectAltName = '', publicKey: der } = key.certificate;
    if (publicKey)
        throw (0,refusal/* otherSigner */.R9)(`a certificate that claims to be ${(0,refusal/* shown */.SP)(subjectAltName)}`, '`publicKey`');
    return (0,external_node_crypto_.createPublicKey)({ key: der, format: 'der', type: 'spki' });
}
async function readClaim(document, file, policy, signal) {
    if (!document)
        throw (0,refusal/* damaged */.qM)('it is not JSON');
    const bundle = (0,dist/* bundleFromJSON */.vw)((0,documents/* inSigstoreShape */.ts)(document, file.sha256));
    await checkCovers(bundle, file, signal);
    // Its certificate lasted for minutes, and only a search of the log could show when it signed.
    if (!policy.publicKey && (0,json/* fieldsOf */.Pf)(document).payloadType) {
        throw new refusal/* Refusal */.P_('unsupported', 'an in-toto envelope without a Sigstore bundle, as in an older .intoto.jsonl, is not supported', 'If a key made it, give that as `publicKey`. Otherwise verify it with slsa-verifier, and pin the file with `checksum`.');
    }
    const entity = (0,verify_dist/* toSignedEntity */.DC)(bundle);
    const key = keyFor(entity, policy);
    const signature = await contentFor(file, bundle, entity.signature, key, signal);
    return { entity: { ...entity, signature }, key };
}
/** A bundle's hint is usually the digest of its key. It explains a failure, and decides none. */
function checkKey({ entity, key }, hint) {
    const own = (0,signed_bytes/* keyIdentity */.CP)(key);
    if (entity.signature.verifySignature(key))
        return own;
    const hinted = Buffer.from(hint, 'base64').toString('hex');
    if (hinted.length !== 64)
        throw new refusal/* Refusal */.P_('bytes or signer', `it does not fit this file and ${own}`);
    if (own.endsWith(hinted))
        throw (0,refusal/* damaged */.qM)('it does not fit the key that it names');
    throw (0,refusal/* otherSigner */.R9)(`key sha256:${hinted}`, own);
}
function checkEvidence({ entity, key }, root) {
    // A key is trusted as it is. A certificate needs a time, and each kind of log that its root has.
    const needed = entity.key.$case === 'certificate' ? 1 : 0;
    const verifier = new verify_dist/* Verifier */.BL({ ...root, publicKey: () => ({ publicKey: key, validFor: () => true }) }, {
        timestampThreshold: needed,
        tlogThreshold: Math.min(needed, root.tlogs.length),
        ctlogThreshold: Math.min(needed, root.ctlogs.length),
    });
    try {
        verifier.verify(entity);
    }
    catch (error) {
        const stranger = (0,sigstore_roots/* strangerTo */.Sh)(root, entity);
        throw stranger ? (0,refusal/* unknownAuthority */.K7)(`${stranger} is not in the trust root`) : (0,refusal/* asRefusal */.Zd)(error);
    }
}
/** Gives the verified identity, or throws. */
function verifyClaim(claim, root, policy) {
    const { key } = claim.entity;
    if (key.$case === 'certificate') {
        checkEvidence(claim, root);
        return checkIdentity(key.certificate, policy);
    }
    const name = checkKey(claim, key.hint);
    checkEvidence(claim, root);
    return name;
}
/** The identity in the first claim that holds, or else why each does not. */
function judge(claims, roots, policy) {
    const refusals = [];
    for (const claim of claims) {
        const own = [];
        for (const root of roots) {
            try {
                return verifyClaim(claim, root, policy);
            }
            catch (error) {
                own.push((0,refusal/* asRefusal */.Zd)(error));
            }
        }
        refusals.push(own.find(({ fault }) => fault !== 'authority') ?? (0,refusal/* mostTelling */.Ft)(own));
    }
    return refusals;
}
/** The public Sigstore logs every certificate's signature, so no refresh helps one without an entry. */
function mayBePublic({ entity }) {
    return entity.key.$case === 'public-key' || entity.tlogEntries.length > 0;
}
async function refreshedRoots(context) {
    context.log.info("Refreshing Sigstore's trust root, which does not know the signer's authority");
    try {
        const { fetchTrustedRoot } = await Promise.all(/* import() */[__webpack_require__.e(4706), __webpack_require__.e(2719)]).then(__webpack_require__.bind(__webpack_require__, 52719));
        return (0,sigstore_roots/* readRoots */.Mi)(await fetchTrustedRoot(context));
    }
    catch (error) {
        context.signal.throwIfAborted();
        throw (0,refusal/* unknownAuthority */.K7)(`the trust root does not list it, and could not be refreshed (${(0,refusal/* shown */.SP)((0,errors/* messageOf */.bD)(error))})`);
    }
}
/** Verifies a file by a Sigstore bundle, or by any one of several. Gives the signer. */
async function verifyBundle(text, file, policy, context) {
    const { trustedRoot } = policy;
    const roots = trustedRoot === undefined ? (0,sigstore_roots/* shippedRoots */.ZQ)() : (0,sigstore_roots/* readRoots */.Mi)(trustedRoot);
    const claims = [];
    const unfit = [];
    for (const document of (0,documents/* bundlesIn */.t_)(text)) {
        try {
            claims.push(await readClaim(document, file, policy, context.signal));
        }
        catch (error) {
            context.signal.throwIfAborted();
            unfit.push((0,refusal/* asRefusal */.Zd)(error));
        }
    }
    let verdict = judge(claims, roots, policy);
    if (typeof verdict !== 'string' && trustedRoot === undefined) {
        const refusals = verdict;
        const isUnknown = (claim, index) => refusals[index]?.fault === 'authority' && mayBePublic(claim);
        if (claims.some(isUnknown))
            verdict = judge(claims, await refreshedRoots(context), policy);
    }
    if (typeof verdict === 'string')
        return verdict;
    throw (0,refusal/* mostTelling */.Ft)(verdict.length > 0 ? verdict : unfit);
}


/***/ }),

/***/ 57814:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DH: () => (/* binding */ decoded),
/* harmony export */   aV: () => (/* binding */ documentsIn),
/* harmony export */   t_: () => (/* binding */ bundlesIn),
/* harmony export */   ts: () => (/* binding */ inSigstoreShape)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sigstore_bundle__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61040);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92019);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94741);
// The shapes in which bundles and trust roots come.




/** One JSON document, or one on each line. A line that is not JSON gives `undefined`. */
function documentsIn(text) {
    const whole = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(text.trim());
    if (whole !== undefined)
        return [whole];
    return text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean)
        .map(_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF);
}
/** The APIs of npm and GitHub answer with a list of `attestations`, each with a `bundle`. */
function bundlesIn(text) {
    return documentsIn(text).flatMap((document) => {
        const listed = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(document).attestations;
        return Array.isArray(listed) ? listed.map((item) => (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(item).bundle ?? item) : [document];
    });
}
function textAt(value, ...path) {
    const found = path.reduce((outer, name) => (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(outer)[name], value);
    return typeof found === 'string' || typeof found === 'number' ? String(found) : '';
}
const decoded = (base64) => Buffer.from(base64, 'base64').toString();
const base64Of = (hex) => Buffer.from(hex, 'hex').toString('base64');
const WITH_KEY = { publicKey: { hint: '' } };
/** cosign 2's `--bundle` and a bare DSSE envelope have shapes of their own. This gives the same facts in Sigstore's. */
function inSigstoreShape(document, fileSha256) {
    if ((0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(document).mediaType)
        return document;
    if ((0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(document).payloadType)
        return {
            mediaType: _sigstore_bundle__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLE_V01_MEDIA_TYPE */ .Td,
            verificationMaterial: WITH_KEY,
            dsseEnvelope: document,
        };
    const signature = textAt(document, 'base64Signature');
    if (!signature)
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_('unsupported', 'it is JSON, but no Sigstore bundle');
    if ((0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)((0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(decoded(signature))).payloadType)
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_('unsupported', "an attestation in cosign 2's own bundle format");
    const pem = decoded(textAt(document, 'cert'));
    const signer = pem.includes('BEGIN CERTIFICATE')
        ? { certificate: { rawBytes: new node_crypto__WEBPACK_IMPORTED_MODULE_0__.X509Certificate(pem).raw.toString('base64') } }
        : WITH_KEY;
    const logged = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .fieldsOf */ .Pf)(document).rekorBundle;
    const canonicalizedBody = textAt(logged, 'Payload', 'body');
    const body = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(decoded(canonicalizedBody));
    const entry = {
        logIndex: textAt(logged, 'Payload', 'logIndex'),
        logId: { keyId: base64Of(textAt(logged, 'Payload', 'logID')) },
        kindVersion: { kind: textAt(body, 'kind'), version: textAt(body, 'apiVersion') },
        integratedTime: textAt(logged, 'Payload', 'integratedTime'),
        inclusionPromise: { signedEntryTimestamp: textAt(logged, 'SignedEntryTimestamp') },
        canonicalizedBody,
    };
    const digest = base64Of(textAt(body, 'spec', 'data', 'hash', 'value') || fileSha256);
    return {
        // Only the first version takes a log's promise in place of its proof.
        mediaType: _sigstore_bundle__WEBPACK_IMPORTED_MODULE_1__/* .BUNDLE_V01_MEDIA_TYPE */ .Td,
        verificationMaterial: { ...signer, tlogEntries: logged ? [entry] : [] },
        messageSignature: { messageDigest: { algorithm: 'SHA2_256', digest }, signature },
    };
}


/***/ }),

/***/ 22581:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mi: () => (/* binding */ readRoots),
/* harmony export */   Sh: () => (/* binding */ strangerTo),
/* harmony export */   ZQ: () => (/* binding */ shippedRoots),
/* harmony export */   tM: () => (/* binding */ PUBLIC_REPOSITORY)
/* harmony export */ });
/* harmony import */ var _sigstore_protobuf_specs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19654);
/* harmony import */ var _sigstore_protobuf_specs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(_sigstore_protobuf_specs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sigstore_tuf_seeds_json__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8032);
/* harmony import */ var _sigstore_verify__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54187);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34758);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94741);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57814);






const PUBLIC_URL = 'https://tuf-repo-cdn.sigstore.dev';
/** Sigstore's TUF repository, and the metadata with which trust in it starts. */
const PUBLIC_REPOSITORY = { url: PUBLIC_URL, root: (0,_documents_js__WEBPACK_IMPORTED_MODULE_5__/* .decoded */ .DH)(_sigstore_tuf_seeds_json__WEBPACK_IMPORTED_MODULE_1__[PUBLIC_URL]['root.json']) };
function materialOf(document) {
    if (!document)
        throw new Error('it is not JSON');
    const root = _sigstore_protobuf_specs__WEBPACK_IMPORTED_MODULE_0__.TrustedRoot.fromJSON(document);
    if (!root.mediaType.startsWith('application/vnd.dev.sigstore.trustedroot'))
        throw new Error('it lacks the mediaType of one');
    // The library would take a missing start for the beginning of time.
    if ([...root.tlogs, ...root.ctlogs].some(({ publicKey }) => !publicKey?.validFor?.start))
        throw new Error('the key of a log has no start of validity');
    return (0,_sigstore_verify__WEBPACK_IMPORTED_MODULE_2__/* .toTrustMaterial */ .jO)(root);
}
/** There may be several, as `gh attestation trusted-root` prints one on each line. */
function readRoots(text) {
    try {
        const [first, ...others] = (0,_documents_js__WEBPACK_IMPORTED_MODULE_5__/* .documentsIn */ .aV)(text);
        return [first, ...others].map(materialOf);
    }
    catch (error) {
        const message = `\`trustedRoot\` is not a valid Sigstore trust root: ${(0,_refusal_js__WEBPACK_IMPORTED_MODULE_4__/* .shown */ .SP)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error))}`;
        const hint = 'Give a trusted_root.json, or what gh attestation trusted-root prints.';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .TaskError */ .Ik('signature', message, { hint });
    }
}
function shippedRoots() {
    return readRoots((0,_documents_js__WEBPACK_IMPORTED_MODULE_5__/* .decoded */ .DH)(_sigstore_tuf_seeds_json__WEBPACK_IMPORTED_MODULE_1__[PUBLIC_URL].targets['trusted_root.json']));
}
/** The first party to a signature that a root does not list. It explains a failure, and decides none. */
function strangerTo(root, entity) {
    const lists = (logs, id) => logs.some(({ logID }) => logID.equals(id));
    if (entity.key.$case === 'certificate') {
        const { certificate } = entity.key;
        const issuers = root.certificateAuthorities.flatMap(({ certChain }) => certChain);
        if (!issuers.some((issuer) => certificate.verify(issuer)))
            return 'the issuer of its certificate';
        const stamps = certificate.extSCT?.signedCertificateTimestamps ?? [];
        if (stamps.some(({ logID }) => !lists(root.ctlogs, logID)))
            return 'the log of its certificate';
    }
    if (entity.tlogEntries.some(({ logId }) => !lists(root.tlogs, logId.keyId)))
        return 'its transparency log';
    const serials = root.timestampAuthorities.map(({ certChain }) => certChain[0]?.serialNumber);
    const isStrange = entity.timestamps.some((time) => time.$case === 'timestamp-authority' &&
        !serials.some((serial) => serial?.equals(time.timestamp.signerSerialNumber)));
    return isStrange ? 'its timestamp authority' : undefined;
}


/***/ })

};
;