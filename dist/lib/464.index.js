"use strict";
exports.id = 464;
exports.ids = [464];
exports.modules = {

/***/ 20464:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  verifyBundle: () => (/* binding */ verifyBundle)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/@sigstore/bundle/dist/index.js
var dist = __webpack_require__(61040);
// EXTERNAL MODULE: ./node_modules/@sigstore/verify/dist/index.js
var verify_dist = __webpack_require__(54187);
// EXTERNAL MODULE: ./src/signatures/policy.ts
var policy = __webpack_require__(38973);
// EXTERNAL MODULE: ./node_modules/@sigstore/protobuf-specs/dist/index.js
var protobuf_specs_dist = __webpack_require__(19654);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __webpack_require__(21789);
// EXTERNAL MODULE: ./src/signatures/signed-bytes.ts
var signed_bytes = __webpack_require__(52937);
;// CONCATENATED MODULE: ./src/signatures/sigstore/documents.ts

/** One JSON document, or one on each line. A line that is not JSON gives `undefined`. */
function documentsIn(text) {
    const whole = (0,json/* parseJson */.qF)(text.trim());
    if (whole !== undefined)
        return [whole];
    return text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean)
        .map(json/* parseJson */.qF);
}
function member(value, name) {
    return typeof value === 'object' && value && !Array.isArray(value) ? value[name] : undefined;
}

;// CONCATENATED MODULE: ./src/signatures/sigstore/refusal.ts


/** Why a bundle does not count. Of several bundles, the one whose reason comes first is reported. */
const REASONS = [
    'signer',
    'authority',
    'unsupported',
    'damaged',
    'bytes or signer',
    'bytes',
];
class Refusal extends errors/* TaskError */.Ik {
    reason;
    constructor(reason, detail, hint) {
        super('signature', (0,policy/* signatureError */.TD)(reason, detail).message, { hint });
        this.reason = reason;
    }
}
function mostTelling(refusals) {
    const rank = ({ reason }) => REASONS.indexOf(reason);
    return refusals.toSorted((a, b) => rank(a) - rank(b))[0] ?? damaged('it is empty');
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
    if (error instanceof errors/* TaskError */.Ik)
        throw error;
    return damaged(error instanceof TypeError ? 'a part is missing or malformed' : (0,errors/* messageOf */.bD)(error));
}
function otherBytes(sha256) {
    return new Refusal('bytes', `it does not cover the SHA-256 ${sha256}`, 'Check that the file and the signature are of the same release. If they are, do not use the file.');
}
function otherSigner(actual, expected) {
    return new Refusal('signer', `${actual}, not ${expected}`, 'Accept that signer only if the publisher names it as theirs.');
}
function unknownAuthority(cause) {
    return new Refusal('authority', cause, "For a private repository or a private Sigstore, give its `trustedRoot`; for GitHub's, gh attestation trusted-root prints it.");
}

;// CONCATENATED MODULE: ./src/signatures/sigstore/content.ts
// Ties a bundle to the file. The library accepts an attestation whatever the file is, and wants
// the whole file in memory for a message signature.






const HASHES = {
    [protobuf_specs_dist.HashAlgorithm.HASH_ALGORITHM_UNSPECIFIED]: 'sha256',
    [protobuf_specs_dist.HashAlgorithm.SHA2_256]: 'sha256',
    [protobuf_specs_dist.HashAlgorithm.SHA2_384]: 'sha384',
    [protobuf_specs_dist.HashAlgorithm.SHA2_512]: 'sha512',
};
function checkSubjects({ payloadType, payload }, file) {
    const subjects = member((0,json/* parseJson */.qF)(payload.toString()), 'subject');
    if (payloadType !== 'application/vnd.in-toto+json' || !Array.isArray(subjects))
        throw damaged('it holds no in-toto statement with subjects');
    const digests = subjects.map((subject) => member(member(subject, 'digest'), 'sha256'));
    if (!digests.some((digest) => typeof digest === 'string' && digest.toLowerCase() === file.sha256))
        throw otherBytes(file.sha256);
}
async function isSignedWith(key, { messageDigest, signature }, file, signal) {
    const algorithm = messageDigest && HASHES[messageDigest.algorithm];
    if (!algorithm)
        throw new Refusal('unsupported', 'its digest is not SHA-256, SHA-384 or SHA-512');
    const stated = messageDigest.digest.toString('hex');
    if (algorithm === 'sha256' && stated !== file.sha256)
        throw otherBytes(file.sha256);
    if (algorithm !== 'sha256') {
        const hash = (0,external_node_crypto_.createHash)(algorithm);
        for await (const block of (0,signed_bytes/* blocksOf */.S)(file, signal))
            hash.update(block);
        if (hash.digest('hex') !== stated)
            throw otherBytes(file.sha256);
    }
    if (key.asymmetricKeyType === 'ed25519')
        return (0,external_node_crypto_.verify)(null, await (0,signed_bytes/* wholeOf */.l)(file), key, signature);
    const verifier = (0,external_node_crypto_.createVerify)(algorithm);
    for await (const block of (0,signed_bytes/* blocksOf */.S)(file, signal))
        verifier.update(block);
    return verifier.verify(key, signature);
}
/** Refuses a bundle that is about another file, and else gives what the library is to verify. */
async function contentFor(file, { content }, parsed, key, signal) {
    if (content.$case === 'dsseEnvelope') {
        checkSubjects(content.dsseEnvelope, file);
        return parsed;
    }
    const isSigned = await isSignedWith(key, content.messageSignature, file, signal);
    return {
        signature: parsed.signature,
        compareSignature: (signature) => parsed.compareSignature(signature),
        compareDigest: (digest) => parsed.compareDigest(digest),
        compareSignedDigest: (digest) => parsed.compareSignedDigest(digest),
        verifySignature: (signer) => isSigned && signer.equals(key),
    };
}

;// CONCATENATED MODULE: ./src/signatures/sigstore/cosign.ts





function textAt(value, ...path) {
    const found = path.reduce(member, value);
    return typeof found === 'string' || typeof found === 'number' ? String(found) : '';
}
const decoded = (base64) => Buffer.from(base64, 'base64').toString();
const base64Of = (hex) => Buffer.from(hex, 'hex').toString('base64');
/** cosign 2 wrote `--bundle` in a shape of its own. This gives the same facts in Sigstore's. */
function inSigstoreShape(document, fileSha256) {
    const signature = textAt(document, 'base64Signature');
    if (!signature)
        return document;
    if (member((0,json/* parseJson */.qF)(decoded(signature)), 'payloadType'))
        throw new Refusal('unsupported', "an attestation in cosign 2's own bundle format");
    const pem = decoded(textAt(document, 'cert'));
    const signer = pem.includes('BEGIN CERTIFICATE')
        ? { certificate: { rawBytes: new external_node_crypto_.X509Certificate(pem).raw.toString('base64') } }
        : { publicKey: { hint: '' } };
    const logged = member(document, 'rekorBundle');
    const canonicalizedBody = textAt(logged, 'Payload', 'body');
    const body = (0,json/* parseJson */.qF)(decoded(canonicalizedBody));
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
        mediaType: dist/* BUNDLE_V01_MEDIA_TYPE */.Td,
        verificationMaterial: { ...signer, tlogEntries: logged ? [entry] : [] },
        messageSignature: { messageDigest: { algorithm: 'SHA2_256', digest }, signature },
    };
}

;// CONCATENATED MODULE: ./src/signatures/sigstore/identity.ts

const GITHUB_ISSUER = 'https://token.actions.githubusercontent.com';
const TENANT_ISSUER = /^https:\/\/token\.actions\.([\w-]+\.ghe\.com)$/;
const REPO_OR_WORKFLOW = /^([\w.-]+\/[\w.-]+)(?:\/(\.github\/workflows\/[^/@]+))?$/;
/** A file's name may hold an @ too, so what follows must be a whole ref or a commit. */
const WORKFLOW_AT_REF = /^(.+?)\/(\.github\/workflows\/[^/]+)@(?:refs\/.+|[\da-f]{40,64})$/;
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
    const server = `https://${TENANT_ISSUER.exec(issuer)?.[1] ?? 'github.com'}`;
    const claims = claimsOf(certificate, server);
    const name = shown(claims.name) || 'a certificate without a name';
    if (claims.issuer !== issuer)
        throw otherSigner(`${name} of the issuer ${shown(claims.issuer)}`, `${signedBy} of ${issuer}`);
    const [, repo, workflow] = REPO_OR_WORKFLOW.exec(signedBy) ?? [];
    if (!repo) {
        if (!signedBy || claims.name !== signedBy)
            throw otherSigner(name, signedBy);
        return claims.name;
    }
    // GitHub's names of owners and repositories have no case. Those of files have.
    const isRepo = (url, wanted) => url?.toLowerCase() === `${server}/${wanted}`.toLowerCase();
    const [, home, file] = WORKFLOW_AT_REF.exec(claims.name) ?? [];
    if (!isRepo(home, repo) || (workflow && workflow !== file))
        throw otherSigner(name, signedBy);
    const callers = workflow && policy.repo ? [...new Set([repo, policy.repo])] : [repo];
    if (!callers.some((caller) => isRepo(claims.ranFor, caller))) {
        const ranFor = shown(claims.ranFor ?? 'no repository');
        throw otherSigner(`${name} run for ${ranFor}`, `for ${callers.join(' or ')}`);
    }
    return claims.name;
}

// EXTERNAL MODULE: ./node_modules/@sigstore/tuf/seeds.json
var seeds = __webpack_require__(8032);
;// CONCATENATED MODULE: ./src/signatures/sigstore/roots.ts






const PUBLIC_URL = 'https://tuf-repo-cdn.sigstore.dev';
const roots_decoded = (base64) => Buffer.from(base64, 'base64').toString();
/** Sigstore's TUF repository, and the metadata with which trust in it starts. */
const PUBLIC_REPOSITORY = { url: PUBLIC_URL, root: roots_decoded(seeds[PUBLIC_URL]['root.json']) };
function materialOf(document) {
    if (!document)
        throw new Error('it is not JSON');
    const root = protobuf_specs_dist.TrustedRoot.fromJSON(document);
    if (!root.mediaType.startsWith('application/vnd.dev.sigstore.trustedroot'))
        throw new Error('it lacks the mediaType of one');
    // The library would take a missing start for the beginning of time.
    if ([...root.tlogs, ...root.ctlogs].some(({ publicKey }) => !publicKey?.validFor?.start))
        throw new Error('the key of a log has no start of validity');
    return (0,verify_dist/* toTrustMaterial */.jO)(root);
}
/** There may be several, as `gh attestation trusted-root` prints one on each line. */
function readRoots(text) {
    try {
        const [first, ...others] = documentsIn(text);
        return [first, ...others].map(materialOf);
    }
    catch (error) {
        const cause = shown((0,errors/* messageOf */.bD)(error));
        throw new errors/* TaskError */.Ik('signature', `\`trustedRoot\` is not a valid Sigstore trust root: ${cause}`, {
            hint: 'Give a trusted_root.json, or what gh attestation trusted-root prints.',
        });
    }
}
function shippedRoots() {
    return readRoots(roots_decoded(seeds[PUBLIC_URL].targets['trusted_root.json']));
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

;// CONCATENATED MODULE: ./src/signatures/sigstore/claim.ts









function pemKey(text) {
    try {
        return (0,external_node_crypto_.createPublicKey)(text);
    }
    catch {
        throw otherSigner('a PEM key', '`publicKey`, which is not PEM');
    }
}
function keyFor({ key }, { publicKey, signedBy = '' }) {
    if (key.$case === 'public-key') {
        if (publicKey)
            return pemKey(publicKey);
        throw otherSigner('a key without a certificate, which needs `publicKey`', signedBy);
    }
    const { subjectAltName = '', publicKey: der } = key.certificate;
    if (publicKey)
        throw otherSigner(`a certificate that claims to be ${shown(subjectAltName)}`, '`publicKey`');
    return (0,external_node_crypto_.createPublicKey)({ key: der, format: 'der', type: 'spki' });
}
async function readClaim(document, file, policy, signal) {
    if (!document)
        throw damaged('it is not JSON');
    const bundle = (0,dist/* bundleFromJSON */.vw)(inSigstoreShape(document, file.sha256));
    const entity = (0,verify_dist/* toSignedEntity */.DC)(bundle);
    const key = keyFor(entity, policy);
    const signature = await contentFor(file, bundle, entity.signature, key, signal);
    return { entity: { ...entity, signature }, key };
}
/** A bundle's hint is usually the digest of its key. It explains a failure, and decides none. */
function checkKey({ entity, key }, hint) {
    const own = (0,policy/* keyIdentity */.CP)(key);
    if (entity.signature.verifySignature(key))
        return own;
    const hinted = Buffer.from(hint, 'base64').toString('hex');
    if (hinted.length !== 64)
        throw new Refusal('bytes or signer', `it does not fit this file and ${own}`);
    if (own.endsWith(hinted))
        throw damaged('it does not fit the key that it names');
    throw otherSigner(`key sha256:${hinted}`, own);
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
        const stranger = strangerTo(root, entity);
        throw stranger ? unknownAuthority(`${stranger} is not in the trust root`) : asRefusal(error);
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

;// CONCATENATED MODULE: ./src/signatures/sigstore/bundle.ts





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
                own.push(asRefusal(error));
            }
        }
        refusals.push(own.find(({ reason }) => reason !== 'authority') ?? mostTelling(own));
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
        const { fetchTrustedRoot } = await Promise.all(/* import() */[__webpack_require__.e(4706), __webpack_require__.e(7169), __webpack_require__.e(4249)]).then(__webpack_require__.bind(__webpack_require__, 94249));
        return readRoots(await fetchTrustedRoot(PUBLIC_REPOSITORY, context));
    }
    catch (error) {
        context.signal.throwIfAborted();
        throw unknownAuthority(`the trust root does not list it, and could not be refreshed (${shown((0,errors/* messageOf */.bD)(error))})`);
    }
}
/** Verifies a file by a Sigstore bundle, or by any one of several in JSON lines. Gives the signer. */
async function verifyBundle(text, file, policy, context) {
    const { trustedRoot } = policy;
    const roots = trustedRoot === undefined ? shippedRoots() : readRoots(trustedRoot);
    const claims = [];
    const unfit = [];
    for (const document of documentsIn(text)) {
        try {
            claims.push(await readClaim(document, file, policy, context.signal));
        }
        catch (error) {
            context.signal.throwIfAborted();
            unfit.push(asRefusal(error));
        }
    }
    let verdict = judge(claims, roots, policy);
    if (typeof verdict !== 'string' && trustedRoot === undefined) {
        const refusals = verdict;
        const isUnknown = (claim, index) => refusals[index]?.reason === 'authority' && mayBePublic(claim);
        if (claims.some(isUnknown))
            verdict = judge(claims, await refreshedRoots(context), policy);
    }
    if (typeof verdict === 'string')
        return verdict;
    throw mostTelling([...verdict, ...unfit]);
}


/***/ })

};
;