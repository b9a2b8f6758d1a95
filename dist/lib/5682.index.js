"use strict";
exports.id = 5682;
exports.ids = [5682,7725];
exports.modules = {

/***/ 67725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   foreignAnswerError: () => (/* binding */ foreignAnswerError),
/* harmony export */   notFromStore: () => (/* binding */ notFromStore)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _checks_condition_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79624);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41644);
/* harmony import */ var _request_judge_received_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77642);
/* harmony import */ var _request_judge_stand_ins_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26892);
/* harmony import */ var _aws_scope_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98221);
// Tells a store's own success from that of something in front of it, such as a maintenance page.






/** Any other parameter names a call that may be answered with nothing at all. */
const OF_AN_OBJECT = /^(versionId|partNumber|uploadId|response-.+|x-.+)$/i;
/** Not every store sends a request id, but each gives an object's ETag, XML, or 204 for a deletion. */
function isMarked({ method, body, headers }, head, text) {
    if (['etag', 'x-amz-request-id', 'location'].some((name) => name in head.headers))
        return true;
    if (method === 'PUT' && body?.parts.length)
        return false;
    const type = (0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_1__/* .headerOf */ .rR)(head, 'content-type');
    if (/^\w+\/xml/i.test(type ?? '') || text.startsWith('<?xml') || head.status === 204)
        return true;
    // The call may be about the bucket, which has no ETag.
    return !type && /^(HEAD|PUT)$/.test(method) && !(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_1__/* .hasHeader */ .ou)(headers, /^x-amz-copy-source$/i);
}
function isOwn(asked, head, received, isSurelyS3) {
    const text = (0,_request_judge_received_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(received).slice(0, _request_judge_stand_ins_js__WEBPACK_IMPORTED_MODULE_3__/* .TELLING_LENGTH */ .RP);
    const isOfObject = [...asked.url.searchParams.keys()].every((name) => OF_AN_OBJECT.test(name));
    const isMarkedAsOwn = isMarked(asked, head, text);
    // Some stores label an empty answer as HTML.
    const hasContent = asked.method === 'HEAD' || (head.length ?? received.bytes) > 0;
    const isPage = (0,_request_judge_stand_ins_js__WEBPACK_IMPORTED_MODULE_3__/* .startsAsPage */ .R7)(head, text) || ((0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_1__/* .isWebPage */ .AA)(head) && hasContent && !text.startsWith('<?xml'));
    // Only an object can be a page. A page that is served from a file has an ETag too.
    if (isPage)
        return /^(GET|HEAD)$/.test(asked.method) && isOfObject && isMarkedAsOwn;
    return isMarkedAsOwn || !isOfObject || !isSurelyS3;
}
function notFromStore(what) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('status', `${what} is not the store's own`, {
        hint: [
            "A proxy may have answered in its place. Check that the address is the store's S3 endpoint.",
            _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .RIDE_IT_OUT */ .G1,
        ],
        transient: true,
    });
}
/** The error for a success that cannot be the store's, if `asked` is a call of S3. */
function foreignAnswerError(settings, asked, received) {
    const { head } = received;
    const { auth, awsService, namesObjects, inParts } = settings;
    if (!head?.status || !(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_1__/* .isSuccess */ .oJ)(head) || asked.method === 'OPTIONS')
        return undefined;
    if (settings.asCurl || !settings.useResponseCode || settings.expect.some(_checks_condition_js__WEBPACK_IMPORTED_MODULE_5__/* .needsBody */ .Mw))
        return undefined;
    const { service } = (0,_aws_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .scopeFor */ .aN)(asked.url, { service: awsService?.toLowerCase() });
    if (!(0,_aws_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .isS3 */ .Fh)(service))
        return undefined;
    // Where s3 is only the default, the server may be another kind that takes such signatures.
    const isSurelyS3 = Boolean(namesObjects ?? inParts ?? awsService) || (auth === 'aws' && (0,_aws_scope_js__WEBPACK_IMPORTED_MODULE_4__/* .isAmazon */ .nV)(asked.url));
    return isOwn(asked, head, received, isSurelyS3)
        ? undefined
        : notFromStore(`The ${head.status} that answered the ${asked.method}`);
}


/***/ }),

/***/ 99147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ escaped),
/* harmony export */   px: () => (/* binding */ elementsIn),
/* harmony export */   r7: () => (/* binding */ textIn),
/* harmony export */   wP: () => (/* binding */ isWhole)
/* harmony export */ });
// The little XML that S3 speaks: elements with text, and no attribute that matters.
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const LAST_CODE_POINT = 0x10ffff;
function unescaped(text) {
    return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z]{2,4});/gi, (whole, name) => {
        if (!name.startsWith('#'))
            return NAMED.get(name) ?? whole;
        const code = Number(`0${name.slice(1)}`);
        return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
    });
}
/** A parser would turn a bare line break into another. */
function escaped(text) {
    return text.replace(/[&<>"'\p{Cc}\u2028]/gu, (one) => `&#${one.charCodeAt(0)};`);
}
/** What stands within each element of this name. */
function elementsIn(xml, name) {
    const [open, close] = [`<${name}>`, `</${name}>`];
    const found = [];
    for (let start = xml.indexOf(open); start >= 0;) {
        const end = xml.indexOf(close, start);
        if (end < 0)
            break;
        found.push(xml.slice(start + open.length, end));
        start = xml.indexOf(open, end);
    }
    return found;
}
function textIn(xml, name) {
    const start = xml.indexOf(`<${name}>`);
    const end = start < 0 ? -1 : xml.indexOf(`</${name}>`, start);
    return end < 0 ? undefined : unescaped(xml.slice(start + name.length + 2, end));
}
/** Whether a document has this root, and goes on to its end. */
function isWhole(xml, root) {
    const text = xml.trimEnd();
    const start = text.indexOf(`<${root}`);
    if (start < 0)
        return false;
    const isEmpty = text.endsWith('/>') && text.lastIndexOf('<') === start;
    return isEmpty || text.endsWith(`</${root}>`);
}


/***/ }),

/***/ 36127:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y8: () => (/* binding */ NO_ETAG),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   sc: () => (/* binding */ sha256),
/* harmony export */   vI: () => (/* binding */ shortened),
/* harmony export */   wl: () => (/* binding */ etagDigest),
/* harmony export */   x4: () => (/* binding */ DIGEST_BYTES)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

/** The lengths in bytes are part of the record's format. */
const DIGEST_BYTES = { place: 16, key: 16, content: 16, headers: 8, etag: 8 };
const sha256 = (data) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', data);
const shortened = (kind, hex) => hex.slice(0, DIGEST_BYTES[kind] * 2);
const digestOf = (kind, text) => shortened(kind, sha256(text));
const NO_ETAG = '0'.repeat(DIGEST_BYTES.etag * 2);
/** Stores differ in whether a listing quotes an ETag, and a proxy may mark one as weak. */
function etagDigest(etag = '') {
    const bare = etag.replace(/^W\//, '').replaceAll('"', '');
    return bare ? digestOf('etag', bare) : NO_ETAG;
}


/***/ }),

/***/ 99184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R2: () => (/* binding */ treatmentsBy),
/* harmony export */   ZZ: () => (/* binding */ checkHeaders),
/* harmony export */   mC: () => (/* binding */ picksFiles),
/* harmony export */   qf: () => (/* binding */ isAccessHeader)
/* harmony export */ });
/* unused harmony export headersDigest */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_memo_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59987);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75602);
/* harmony import */ var _inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6427);
/* harmony import */ var _upload_file_body_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31317);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36127);
// How each file is to be sent, by the step's `headers` and its `rules`.







/** These get a request through to the store, and say nothing about an object. */
const isAccessHeader = ([name]) => /^(proxy-authorization|cookie|user-agent|cf-access-.+|x-amz-(request-payer|expected-bucket-owner|security-token))$/i.test(name);
const OF_ONE_REQUEST = /^(host|authorization|content-(length|md5|range)|if-.+|x-amz-(date|content-sha256|copy-source.*|checksum-(crc|sha).+))$/i;
/** A path or a glob in the place of a name, in a line or in JSON, or a header in the place of a value. */
const NAMES_FILES = /^(?![ \t]*#)[^:="\n]*([/*]|"[^:"\n]*[/*][^:"\n]*" *:|: *(cache-control|content-\w+):)/im;
/** Whether the text of `headers` tries to pick files. */
const picksFiles = (text) => (0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_2__/* .isNested */ ._$)(text) || NAMES_FILES.test(text);
function checkHeaders(headers) {
    const [name] = headers.find(([one]) => OF_ONE_REQUEST.test(one)) ?? [];
    if (name)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${name} cannot be the same for many objects; leave it out`);
}
/** A name takes all its values from the last list that has it. An empty value removes the header. */
function merged(lists) {
    const all = lists.reduce((earlier, later) => {
        const names = new Set(later.map(([name]) => name.toLowerCase()));
        return [...earlier.filter(([name]) => !names.has(name.toLowerCase())), ...later];
    });
    return all.filter(([, value]) => value !== '');
}
/** Neither the order of the names nor their letter case counts. */
function headersDigest(headers, gzip) {
    const lines = headers
        .map(([name, value]) => [name.toLowerCase(), value])
        .sort(([one], [other]) => (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .byCodeUnit */ .X)(one, other))
        .map(([name, value]) => `${name}: ${value}\n`);
    return (0,_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOf */ .ol)('headers', lines.join('') + (gzip ? 'gzip' : ''));
}
function treatmentBy(name, lists, rules) {
    const headers = merged([...lists, ...rules.map((rule) => rule.headers)]);
    const valueOf = (wanted) => headers.find(([one]) => one.toLowerCase() === wanted)?.[1];
    const gzip = rules.findLast((rule) => rule.gzip !== undefined)?.gzip ?? false;
    if (gzip && !/^gzip$/i.test(valueOf('content-encoding') ?? 'gzip'))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', `${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .listing */ .RR)([name])} gets both gzip and another Content-Encoding`, {
            hint: 'In `rules`, give it only one of them.',
        });
    if (gzip && !valueOf('content-encoding'))
        headers.push(['Content-Encoding', 'gzip']);
    const isPage = [valueOf('content-type') ?? '', (0,_upload_file_body_js__WEBPACK_IMPORTED_MODULE_3__.typeOf)(name)].some((type) => /^(text\/html|application\/xhtml\+xml)/i.test(type));
    const last = rules.findLast((rule) => rule.last !== undefined)?.last ?? isPage;
    return { headers, digest: headersDigest(headers, gzip), gzip, last };
}
/** Files that are sent alike share one treatment. */
function treatmentsBy(headers, rules) {
    const made = new _base_memo_js__WEBPACK_IMPORTED_MODULE_6__/* .Memo */ .l();
    return (name) => {
        const [type, fits] = [(0,_upload_file_body_js__WEBPACK_IMPORTED_MODULE_3__.typeOf)(name), rules.map(({ matches }) => matches(name))];
        return made.get(`${type} ${fits.join()}`, () => {
            const own = rules.filter((_, at) => fits[at]);
            return treatmentBy(name, [[['Content-Type', type]], headers], own);
        });
    };
}


/***/ }),

/***/ 55682:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ syncStep)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var base_errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/warnings.ts
var warnings = __webpack_require__(44420);
// EXTERNAL MODULE: ./src/request/client.ts
var request_client = __webpack_require__(29174);
// EXTERNAL MODULE: ./src/secrets/log.ts
var secrets_log = __webpack_require__(75327);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/features/s3/location.ts
var s3_location = __webpack_require__(35755);
// EXTERNAL MODULE: ./src/features/s3/xml.ts
var s3_xml = __webpack_require__(99147);
// EXTERNAL MODULE: ./src/features/sync/rules.ts
var sync_rules = __webpack_require__(99184);
;// CONCATENATED MODULE: ./src/features/sync/bucket.ts
// The requests of one sync to its bucket, and what their failures mean.






const RETRIES = 2;
/** A page has 1,000 keys of at most 1,024 bytes, each of which may be escaped. */
const ANSWER_LIMIT = {
    bytes: 16 * limits/* MiB */.lv,
    error: new base_errors/* TaskError */.Ik('too-large', "The store's answer is over 16 MiB"),
};
/** Headers that take a permission of their own. */
const FURTHER_PERMISSIONS = Object.entries({
    's3:PutObjectAcl': /^x-amz-(acl|grant-.+)$/i,
    's3:PutObjectTagging': /^x-amz-tagging$/i,
    'kms:GenerateDataKey': /^x-amz-server-side-encryption-aws-kms-key-id$/i,
});
function pageOf({ body, content }) {
    return body && 'text' in body ? body.text : (content?.toString() ?? '');
}
const codeOf = (result) => (0,s3_xml/* textIn */.r7)(pageOf(result), 'Code');
function notS3(what) {
    return new base_errors/* TaskError */.Ik('network', what, {
        hint: 'Check that `awsEndpoint` is the S3 address of the store.',
        transient: false,
    });
}
class Bucket {
    job;
    client;
    log;
    concurrency;
    constructor(job, client, log) {
        this.job = job;
        this.client = client;
        this.log = log;
        this.concurrency = job.access.concurrency ?? 'auto';
    }
    /** Without a name, the URL of the bucket itself. */
    urlOf(name) {
        const { bucket, prefix } = this.job.place;
        return (0,s3_location/* objectUrl */.bC)({ bucket, key: name === undefined ? '' : prefix + name }, this.job.store);
    }
    /** The request, with all that it takes to reach the store. */
    complete(request) {
        const { access, headers } = this.job;
        return {
            ...access,
            auth: 'aws',
            awsService: 's3',
            retries: access.retries ?? RETRIES,
            ...request,
            headers: [...headers.filter(sync_rules/* isAccessHeader */.qf), ...(request.headers ?? [])],
        };
    }
    /** The log hears of it only if it took several attempts. */
    async send(request, sending = {}) {
        const log = (sending.log ?? this.log).holding([]);
        return this.noted(await this.client.send(this.complete(request), { ...sending, log }));
    }
    noted(result) {
        const { attempts, error, settings, url, history } = result;
        if (attempts > 1 && !error)
            this.log.info(`${settings?.method ?? ''} ${url?.pathname ?? ''} took ${attempts} attempts (${history})`);
        return result;
    }
    permissionHint(permission, headers = []) {
        const { bucket, prefix } = this.job.place;
        const further = FURTHER_PERMISSIONS.filter(([, pattern]) => headers.some(([name]) => pattern.test(name))).map(([name]) => `, and for its headers ${name}`);
        const on = permission === 's3:ListBucket' ? bucket : `${bucket}/${prefix}*`;
        return `The key needs the permission ${permission} on ${on}${further.join('')}.`;
    }
    /** A request's error, after what was being done and with advice that fits a sync. */
    explain(error, result, doing, permission) {
        if (error.code === 'cancelled' || error.code === 'input')
            return error;
        const hint = error.code === 'status' ? this.#hintFor(result, permission) : undefined;
        return error.with({ message: `Cannot ${doing}: ${error.message}`, ...(hint && { hint }) });
    }
    #hintFor(result, permission) {
        const { head, settings, error } = result;
        const code = codeOf(result);
        const region = (head && (0,message/* headerOf */.rR)(head, 'x-amz-bucket-region')) ?? (0,s3_xml/* textIn */.r7)(pageOf(result), 'Region') ?? '';
        const isElsewhere = head?.status === 301 || /Redirect|HeaderMalformed|Location/.test(code ?? '');
        if (isElsewhere)
            return `Set \`awsRegion\` to ${/^[\w-]{1,40}$/.test(region) ? region : "the bucket's region"}.`;
        if (code === 'SignatureDoesNotMatch')
            return 'Check the secret in `password` or AWS_SECRET_ACCESS_KEY, and `awsRegion`.';
        if (code === 'AccessControlListNotSupported')
            return 'The bucket takes no ACLs; leave x-amz-acl out of `headers` and `rules`.';
        if (head?.status === 404)
            return 'Check the name of the bucket in `to`, and `awsEndpoint`.';
        const isDenied = head?.status === 403 && /^(AccessDenied|Forbidden|)$/.test(code ?? '');
        return isDenied && !error?.transient
            ? this.permissionHint(permission, settings?.headers)
            : undefined;
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/syntax/collections.ts
var collections = __webpack_require__(14432);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __webpack_require__(67303);
// EXTERNAL MODULE: ./src/inputs/pem.ts
var pem = __webpack_require__(89695);
// EXTERNAL MODULE: ./src/inputs/pipes.ts
var pipes = __webpack_require__(16356);
// EXTERNAL MODULE: ./src/inputs/rules/secret-values.ts
var secret_values = __webpack_require__(99896);
// EXTERNAL MODULE: ./src/features/upload/folder.ts
var folder = __webpack_require__(5505);
// EXTERNAL MODULE: ./src/features/sync/digest.ts
var sync_digest = __webpack_require__(36127);
;// CONCATENATED MODULE: ./src/features/sync/record.ts
// What earlier syncs put under a prefix, and its stored form. docs/formats.md describes format 1.

const RECORD_NAME = '.http-tasks-sync';
const isRecord = (name) => `/${name}`.endsWith(`/${RECORD_NAME}`);
const MOST_ENTRIES = 1_000_000;
/** The size of an upload that is not known beforehand. */
const ANY_SIZE = 2 ** 32 - 1;
const STATES = ['vouched', 'owned', 'pending'];
const MAGIC = Buffer.from('http-tasks-sync 1\n');
const NONCE_BYTES = 16;
const SEAL_BYTES = 32;
const HEAD_BYTES = MAGIC.length + sync_digest/* DIGEST_BYTES */.x4.place + NONCE_BYTES;
const AT = { key: 0, content: 16, headers: 32, etag: 40, state: 48, first: 49, second: 53 };
const ENTRY_BYTES = 57;
const sizeFor = (entries) => HEAD_BYTES + entries * ENTRY_BYTES + SEAL_BYTES;
const MOST_RECORD_BYTES = sizeFor(MOST_ENTRIES);
function openingFor({ bucket, prefix }) {
    return Buffer.concat([MAGIC, Buffer.from((0,sync_digest/* digestOf */.ol)('place', `${bucket}/${prefix}`), 'hex')]);
}
function writeEntry(bytes, start, key, entry) {
    bytes.write(key, start + AT.key, 'hex');
    bytes.write(entry.etag, start + AT.etag, 'hex');
    bytes[start + AT.state] = STATES.indexOf(entry.state);
    if (entry.state === 'owned')
        return;
    bytes.write(entry.content, start + AT.content, 'hex');
    bytes.write(entry.headers, start + AT.headers, 'hex');
    const isVouched = entry.state === 'vouched';
    bytes.writeUInt32BE(isVouched ? entry.earliest : Number(entry.wasOwned), start + AT.first);
    bytes.writeUInt32BE(isVouched ? entry.latest : entry.size, start + AT.second);
}
/** The nonce makes each writing differ from all others, so that a run can tell its own. */
function encodeRecord(entries, place, nonce) {
    const bytes = Buffer.alloc(sizeFor(entries.size));
    Buffer.concat([openingFor(place), nonce]).copy(bytes);
    // The order of the names would tell something about them.
    [...entries.keys()].sort().forEach((key, index) => {
        writeEntry(bytes, HEAD_BYTES + index * ENTRY_BYTES, key, entries.get(key));
    });
    bytes.write((0,sync_digest/* sha256 */.sc)(bytes.subarray(0, -SEAL_BYTES)), bytes.length - SEAL_BYTES, 'hex');
    return bytes;
}
function digestAt(bytes, start, kind) {
    return bytes.toString('hex', start + AT[kind], start + AT[kind] + sync_digest/* DIGEST_BYTES */.x4[kind]);
}
function readEntry(bytes, start) {
    const state = STATES[bytes.readUInt8(start + AT.state)];
    const etag = digestAt(bytes, start, 'etag');
    if (state === undefined || state === 'owned')
        return state && { state, etag };
    const [content, headers] = [digestAt(bytes, start, 'content'), digestAt(bytes, start, 'headers')];
    const first = bytes.readUInt32BE(start + AT.first);
    const second = bytes.readUInt32BE(start + AT.second);
    return state === 'vouched'
        ? { state, content, headers, etag, earliest: first, latest: second }
        : { state, content, headers, etag, wasOwned: first === 1, size: second };
}
/** Nothing, if the bytes are damaged, in another format, or about another place. */
function decodeRecord(bytes, place) {
    const count = (bytes.length - sizeFor(0)) / ENTRY_BYTES;
    const opening = openingFor(place);
    if (!Number.isInteger(count) || count < 0 || !opening.equals(bytes.subarray(0, opening.length)))
        return undefined;
    if ((0,sync_digest/* sha256 */.sc)(bytes.subarray(0, -SEAL_BYTES)) !== bytes.subarray(-SEAL_BYTES).toString('hex'))
        return undefined;
    const entries = new Map();
    for (let start = HEAD_BYTES; start < bytes.length - SEAL_BYTES; start += ENTRY_BYTES) {
        const entry = readEntry(bytes, start);
        if (!entry)
            return undefined;
        entries.set(digestAt(bytes, start, 'key'), entry);
    }
    return entries;
}

// EXTERNAL MODULE: ./src/features/sync/table.ts
var sync_table = __webpack_require__(8131);
;// CONCATENATED MODULE: ./src/features/sync/job.ts
// From the text of the inputs to a job that has been checked as far as it can be without a request.















const LONGEST_KEY_BYTES = 1024;
const showPlace = ({ bucket, prefix }) => `s3://${bucket}/${prefix}`;
function required(text) {
    if (!text)
        throw new syntax_problems/* Invalid */.WO('is required, and is empty; is the variable set?');
    return text;
}
function parsePlace(text) {
    if (!/^s3:\/\//i.test(text))
        throw new syntax_problems/* Invalid */.WO("expected s3://bucket/prefix; another store's address goes in `awsEndpoint`");
    const { bucket, key } = (0,s3_location/* parseS3 */.an)(text);
    if (/(^|\/)\//.test(key))
        throw new syntax_problems/* Invalid */.WO('has two slashes in a row; is a variable unset?');
    return { bucket, prefix: key === '' || key.endsWith('/') ? key : `${key}/` };
}
/** The client's key may stand in the same text as its certificate. */
async function readAccess(source, problems) {
    const { values, given } = await (0,declare/* parseInputs */.TL)(sync_table/* ACCESS_INPUTS */.Hp, source, problems);
    const { clientCert, clientKeyPassword } = values;
    let { clientKey } = values;
    if (clientCert && !given.has('clientKey')) {
        const table = { clientKey: sync_table/* ACCESS_INPUTS */.Hp.clientKey };
        ({ clientKey } = (await (0,declare/* parseInputs */.TL)(table, () => source('clientCert'), new syntax_problems/* Problems */.Zw())).values);
        if (!clientKey)
            problems.add('clientKey', 'is empty, and `clientCert` holds no key; is the secret set?');
    }
    const problem = clientCert && clientKey && (0,pem/* keyPairProblem */.BF)(clientCert, clientKey, clientKeyPassword);
    if (problem)
        problems.add(...problem);
    return { ...values, clientKey };
}
function checkKeys(sources, { prefix }) {
    const long = sources.find(({ name }) => Buffer.byteLength(prefix + name) > LONGEST_KEY_BYTES);
    if (long)
        throw new base_errors/* TaskError */.Ik('input', `The key for ${(0,format/* listing */.RR)([long.name])} is over 1,024 bytes`, {
            hint: 'Shorten its path, or leave it out with `exclude`.',
        });
}
/** `previews/${{ vars.PR }}` with no such variable would delete the previews of all. */
function refuseDeletingOtherSyncs(removals) {
    if (!removals.some(({ name }) => isRecord(name)))
        return;
    throw new base_errors/* TaskError */.Ik('input', '`to` ends in a slash, and `delete: all` would remove what another sync put below it', { hint: 'Is a variable unset? If this is meant, leave the slash out.' });
}
/** Throws an `input` error with all that is wrong, or a `file` error. */
async function readJob({ inputs, env, signal }, log) {
    const own = (name) => (name in sync_table/* SYNC_INPUTS */.YY ? inputs(name) : '');
    const source = await (0,pipes/* withPipesRead */.G)((0,declare/* lessOmitted */.C3)(sync_table/* SYNC_INPUTS */.YY, own), signal);
    const problems = new syntax_problems/* Problems */.Zw();
    const { awsEndpoint, ...access } = await readAccess(source, problems);
    const isMisplaced = (0,sync_rules/* picksFiles */.mC)(source('headers'));
    if (isMisplaced)
        problems.add('headers', 'takes one "Name: value" a line, for every file; for some files, use `rules`, as in "- { match: assets/**, headers: { Name: value } }"');
    const rest = (name) => (isMisplaced && name === 'headers' ? '' : source(name));
    const { values } = await (0,declare/* parseInputs */.TL)(sync_table/* WORK_INPUTS */.g$, rest, problems);
    const { from = '', to = '', headers = [], delete: deleting, dryRun } = values;
    (0,secret_values/* addSecrets */.Nc)({ ...access, headers, auth: 'aws', env }, log.secrets);
    const root = problems.noting('from', () => (0,scalars/* parsePath */.Rr)(required(from)));
    const place = problems.noting('to', () => parsePlace(required(to)));
    const exclude = problems.noting('exclude', () => (0,collections/* parseList */.E1)(values.exclude ?? '', String));
    const store = problems.noting('awsEndpoint', () => ({
        endpoint: (0,s3_location/* endpointOf */.X5)({ endpoint: awsEndpoint, env }),
        region: access.awsRegion,
        env,
    }));
    if (store && place)
        problems.noting('awsRegion', () => (0,s3_location/* objectUrl */.bC)({ ...place, key: '' }, store));
    problems.noting('headers', () => {
        (0,sync_rules/* checkHeaders */.ZZ)(headers);
    });
    problems.throwIfAny();
    if (!root || !place || !store)
        throw new Error('a wrong input was not reported');
    const rules = values.rules?.trim()
        ? await (await Promise.all(/* import() */[__webpack_require__.e(4844), __webpack_require__.e(933)]).then(__webpack_require__.bind(__webpack_require__, 80933))).readRules(values.rules)
        : [];
    for (const rule of rules)
        (0,secret_values/* addSecrets */.Nc)({ headers: [...rule.headers] }, log.secrets);
    const { files, note, isExcluded, exclusions } = (0,folder/* filesIn */.G3)(root, exclude, {
        workspace: env.GITHUB_WORKSPACE,
    });
    const treatmentOf = (0,sync_rules/* treatmentsBy */.R2)(headers.filter((header) => !(0,sync_rules/* isAccessHeader */.qf)(header)), rules);
    const taken = files.filter(({ name }) => !isRecord(name));
    if (taken.length === 0)
        problems.add('from', "holds no file but a sync's record");
    const sources = problems.noting('rules', () => taken.map(({ name, path, size }) => ({ name, path, size, treatment: treatmentOf(name) }))) ?? [];
    const names = sources.map(({ name }) => name);
    for (const [at, rule] of rules.entries())
        problems.noting('rules', () => {
            rule.checkDepth(names, (name) => rules.slice(at + 1).some((one) => one.matches(name)));
        });
    problems.throwIfAny();
    checkKeys(sources, place);
    const records = files.filter(({ name }) => isRecord(name)).map(({ name }) => name);
    const idle = rules.flatMap(({ matches }, at) => taken.some(({ name }) => matches(name)) ? [] : `Rule ${at + 1} matches no file.`);
    const at = store.endpoint ? ` at ${store.endpoint.origin}` : '';
    const notes = [
        `Sync ${(0,format/* count */.U9)(sources.length, 'file')} of ${from} to ${showPlace(place)}${at}`,
        ...(note ? [note] : []),
        ...(records.length > 0 ? [`Left out as a sync's record: ${(0,format/* listing */.RR)(records)}.`] : []),
        ...idle,
    ];
    const checkRemovals = (removals) => {
        for (const folder of [(0,external_node_path_.basename)(root), external_node_path_.posix.basename(place.prefix) || place.bucket])
            exclusions.refuseAstray(folder, removals);
        if (to.endsWith('/'))
            refuseDeletingOtherSyncs(removals);
    };
    const work = { headers, sources, isExcluded, checkRemovals, notes, deleting, dryRun };
    return { place, store, access, ...work };
}

;// CONCATENATED MODULE: ./src/features/sync/plan.ts


/** What a run has done so far, or what a dry run would do. */
class Tally {
    /** An upload without a receipt may have arrived or not. */
    sent = new Map();
    /** The names of the files that the store has confirmed. */
    uploaded = [];
    removed = [];
    failures = [];
    bytes = 0;
    plan;
}
const isSame = (one, other) => one.content === other.content && one.headers === other.headers;
const sizeField = (size) => size % ANY_SIZE;
function owns(entry, { etag, size }) {
    if (entry.state !== 'pending')
        return entry.etag === etag;
    if (entry.etag === etag)
        return entry.wasOwned;
    return entry.size === ANY_SIZE || entry.size === sizeField(size);
}
const secondOf = ({ modified }) => Math.floor(modified / 1000);
/** Where a store gives fractions of a second, the record's own date is the closer bound. */
function isAsRecorded(entry, object, record) {
    if (entry.state !== 'vouched' || object.etag === sync_digest/* NO_ETAG */.Y8)
        return false;
    const isOlder = object.modified <= (record?.modified ?? Infinity);
    return isOlder && secondOf(object) >= entry.earliest && secondOf(object) <= entry.latest;
}
/** Whether a name is under a deeper prefix that has a record of its own. */
function nestingIn(listing) {
    const folders = new Set();
    for (const name of listing.keys())
        if (name.endsWith(`/${RECORD_NAME}`))
            folders.add(name.slice(0, -RECORD_NAME.length));
    return (name) => {
        if (folders.size === 0)
            return false;
        for (let end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1))
            if (folders.has(name.slice(0, end + 1)))
                return true;
        return false;
    };
}
function planSync(survey) {
    const { prefix, files, listing, record, deleting, isExcluded } = survey;
    const known = new Map();
    const keepIfOwned = (id, object) => {
        const entry = record.get(id);
        if (!entry || !owns(entry, object))
            return false;
        const stands = isAsRecorded(entry, object, listing.get(RECORD_NAME));
        known.set(id, stands ? entry : { state: 'owned', etag: object.etag });
        return true;
    };
    const phases = [[], []];
    for (const file of files) {
        const id = (0,sync_digest/* digestOf */.ol)('key', prefix + file.name);
        const [entry, replaces] = [record.get(id), listing.get(file.name)];
        const kept = replaces && keepIfOwned(id, replaces) ? known.get(id) : undefined;
        if (kept?.state === 'vouched' && isSame(kept, file))
            continue;
        const isContested = entry?.state === 'pending' && entry.content === file.content && !isSame(entry, file);
        phases[file.treatment.last ? 1 : 0].push({ file, id, replaces, isContested });
    }
    const names = new Set(files.map(({ name }) => name));
    const isNested = nestingIn(listing);
    const removals = [];
    const left = { stale: 0, foreign: 0 };
    for (const [name, object] of listing) {
        const isFolderMarker = object.size === 0 && (name === '' || name.endsWith('/'));
        if (names.has(name) || name === RECORD_NAME || isFolderMarker)
            continue;
        const id = (0,sync_digest/* digestOf */.ol)('key', prefix + name);
        const isOwn = !isNested(name) && keepIfOwned(id, object);
        if (isExcluded(name))
            continue;
        if (deleting === 'all' || (isOwn && deleting === 'own'))
            removals.push({ name, id });
        else
            left[isOwn ? 'stale' : 'foreign']++;
    }
    const unchanged = files.length - phases[0].length - phases[1].length;
    return { phases, removals, unchanged, ...left, known };
}
function pendingFor({ file, id, replaces }, known) {
    const { content, headers, treatment } = file;
    const size = treatment.gzip ? ANY_SIZE : sizeField(file.size);
    const etag = replaces?.etag ?? sync_digest/* NO_ETAG */.Y8;
    return { state: 'pending', content, headers, etag, wasOwned: known.has(id), size };
}
/** The record to store before any change. It vouches for nothing that the plan touches. */
function recordBefore({ phases, removals, known }) {
    const entries = new Map(known);
    for (const upload of phases.flat())
        entries.set(upload.id, pendingFor(upload, known));
    for (const { id } of removals) {
        const entry = known.get(id);
        if (entry)
            entries.set(id, { state: 'owned', etag: entry.etag });
    }
    return entries;
}
function entryAfter({ file, replaces, isContested }, { etag, date }) {
    if (isContested)
        return { state: 'owned', etag };
    // A bucket with versions can bring back the object before this one, with its own date.
    const looksTheSame = replaces?.etag === etag && secondOf(replaces) < date - 1;
    const earliest = looksTheSame ? Math.max(secondOf(replaces) + 1, 0) : 0;
    const { content, headers } = file;
    return { state: 'vouched', content, headers, etag, earliest, latest: date };
}
/** The record to store when a run ends, however far it got. */
function recordAfter({ known }, { sent, removed }) {
    const entries = new Map(known);
    for (const [upload, receipt] of sent) {
        const isKnown = receipt && receipt.etag !== sync_digest/* NO_ETAG */.Y8;
        entries.set(upload.id, isKnown ? entryAfter(upload, receipt) : pendingFor(upload, known));
    }
    for (const { id } of removed)
        entries.delete(id);
    return entries;
}
/** Another run's record, less its word on what this run may have overwritten. Nothing if that changes nothing. */
function recordBeside(theirs, { known }, { sent }) {
    let entries;
    for (const upload of sent.keys()) {
        const their = theirs.get(upload.id);
        if (their && their.state !== 'owned' && isSame(their, upload.file))
            continue;
        const own = pendingFor(upload, known);
        entries ??= new Map(theirs);
        if (!their)
            entries.set(upload.id, own);
        else if (their.state === 'pending')
            entries.set(upload.id, { ...own, size: ANY_SIZE });
        else
            entries.set(upload.id, { ...own, etag: their.etag, wasOwned: true });
    }
    return entries;
}

;// CONCATENATED MODULE: ./src/features/sync/report.ts
// What a sync says of itself: in the log, the job summary and the outputs.






const MOST_NAMES = 200;
const MOST_FAILURES = 5;
const [NAME_LENGTH, REASON_LENGTH] = [200, 700];
function cut(lines, most, change = (line) => line) {
    const more = lines.length - most;
    return [...lines.slice(0, most).map(change), ...(more > 0 ? [`and ${more} more`] : [])];
}
function remarksOn({ plan, uploaded, removed }) {
    const { phases = [], removals = [], stale = 0, foreign = 0 } = plan ?? {};
    const unsent = phases.flat().length - uploaded.length;
    const undeleted = removals.length - removed.length;
    return [
        unsent > 0 && `${(0,format/* count */.U9)(unsent, 'file')} not uploaded.`,
        undeleted > 0 && `${(0,format/* count */.U9)(undeleted, 'object')} not deleted.`,
        stale > 0 &&
            `Kept ${(0,format/* count */.U9)(stale, 'object')} of an earlier sync with no file; set \`delete\` to true to remove such.`,
        foreign > 0 &&
            `Kept ${(0,format/* count */.U9)(foreign, 'other object')} that no sync to this prefix is known to have put there.`,
    ].filter((line) => line !== false);
}
/** What the log, the summary and the outputs are made of. There is no job if an input was wrong. */
function outcomeOf(job, tally) {
    // What follows from a cancellation is no news.
    const cancelled = tally.failures.find(({ code }) => code === 'cancelled');
    const failures = cancelled ? [cancelled] : tally.failures;
    // Advice may name inputs that only the main action has.
    const sentences = failures.map((one) => one.sentenceFor((name) => name in sync_table/* SYNC_INPUTS */.YY));
    return {
        place: job ? showPlace(job.place) : 'the folder',
        prefix: job?.place.prefix ?? '',
        isDry: job?.dryRun === true,
        isPlanned: tally.plan !== undefined,
        uploaded: tally.uploaded.toSorted(),
        deleted: tally.removed.map(({ name }) => name).sort(),
        unchanged: tally.plan?.unchanged ?? 0,
        bytes: tally.bytes,
        remarks: remarksOn(tally),
        failure: failures[0],
        reasons: [...new Set(failures.map(({ message }) => message))],
        error: cut([...new Set(sentences)], MOST_FAILURES).join('\n'),
    };
}
function headline({ place, isDry, uploaded, deleted, unchanged, bytes, failure }) {
    const passed = isDry ? 'Dry run for' : 'Synced';
    const failed = failure?.code === 'cancelled' ? 'Cancelled the sync of' : 'Failed to sync';
    const figures = [
        `${uploaded.length} ${isDry ? 'to upload' : 'uploaded'} (${(0,format/* formatBytes */.z3)(bytes)})`,
        `${unchanged} unchanged`,
        `${deleted.length} ${isDry ? 'to delete' : 'deleted'}`,
    ];
    return `${failure ? failed : passed} ${place}: ${figures.join(', ')}`;
}
const bullets = (lines) => lines.map((line) => `- ${line}`);
function logOutcome(outcome, log) {
    const { isDry, uploaded, deleted, failure } = outcome;
    const named = (verb) => (name) => `${verb} ${(0,format/* listing */.RR)([name])}`;
    const lines = [
        ...cut(uploaded, isDry ? Infinity : MOST_NAMES, named(isDry ? 'Would upload' : 'Uploaded')),
        ...deleted.map(named(isDry ? 'Would delete' : 'Deleted')),
        headline(outcome),
        ...outcome.remarks,
    ];
    if (outcome.isPlanned)
        log.info(lines.join('\n'));
    if (failure)
        log.error(outcome.error, failure.at);
}
function summaryOf(outcome, log) {
    const { place, isDry, uploaded, deleted, unchanged, bytes, failure } = outcome;
    const shown = (text) => (0,secrets_log/* literal */.eu)(text, NAME_LENGTH, log);
    const details = (title, names) => {
        if (names.length === 0)
            return [];
        const list = bullets(cut(names, MOST_NAMES, shown));
        return [`<details><summary>${title}</summary>\n`, ...list, '\n</details>\n'];
    };
    const result = failure ? `❌ ${failure.code}` : `✅ ${isDry ? 'dry run' : 'success'}`;
    const figures = [uploaded.length, unchanged, deleted.length, (0,format/* formatBytes */.z3)(bytes)];
    return [
        '',
        (0,secrets_log/* tableLine */.F0)(['Target', 'Result', 'Uploaded', 'Unchanged', 'Deleted', 'Size']),
        (0,secrets_log/* tableLine */.F0)(['---', '---', '--:', '--:', '--:', '--:']),
        (0,secrets_log/* tableLine */.F0)([shown(place), result, ...figures]),
        '',
        ...bullets(outcome.remarks),
        ...bullets(cut(outcome.reasons, MOST_FAILURES, (text) => (0,secrets_log/* literal */.eu)(text, REASON_LENGTH, log))),
        '',
        ...details(isDry ? 'Would upload' : 'Uploaded', uploaded),
        ...details(isDry ? 'Would delete' : 'Deleted', deleted),
    ].join('\n');
}
/** A list that was cut would leave stale copies in a CDN, so it is whole or no JSON at all. */
function pathsOf({ prefix, uploaded, deleted }, log) {
    const json = JSON.stringify([...uploaded, ...deleted].map((name) => prefix + name).sort());
    if (Buffer.byteLength(json) <= limits/* LIMITS */.b1.outputBytes)
        return json;
    const text = 'The paths output would be over 1 MiB, so it is left empty. Purge the whole prefix instead.';
    log.warning((0,warnings/* warning */.$e)('notKept', text));
    return '';
}
function outputsOf(outcome, log) {
    const { uploaded, deleted, failure } = outcome;
    const reasons = cut(outcome.reasons, MOST_FAILURES, (text) => (0,secrets_log/* chatLine */.$v)(text, log));
    return {
        uploaded: String(uploaded.length),
        unchanged: String(outcome.unchanged),
        deleted: String(deleted.length),
        bytes: String(outcome.bytes),
        changed: String(uploaded.length + deleted.length > 0),
        paths: pathsOf(outcome, log),
        report: [(0,secrets_log/* chatLine */.$v)(headline(outcome), log), ...bullets(reasons)].join('\n'),
        success: String(!failure),
        error: log.clean(outcome.error),
        errorCode: failure?.code ?? '',
    };
}

// EXTERNAL MODULE: ./src/base/scope.ts
var base_scope = __webpack_require__(1205);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/features/s3/own-answer.ts
var own_answer = __webpack_require__(67725);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
;// CONCATENATED MODULE: ./src/features/sync/listing.ts
// The objects under the prefix, page by page.






const MOST_OBJECTS = 2_000_000;
/** A page may be empty where a bucket with versions has only deleted objects. */
const MOST_IDLE_PAGES = 1000;
/** S3 encodes a key as a form does, with + for a space. */
function decoded(key) {
    try {
        return decodeURIComponent(key.replaceAll('+', ' '));
    }
    catch {
        throw notS3('The listing has a key that is not encoded as it says');
    }
}
function parsePage(xml) {
    if (!(0,s3_xml/* isWhole */.wP)(xml, 'ListBucketResult'))
        throw notS3('The answer is no whole listing of a bucket');
    // A store that ignores `encoding-type` does not repeat it.
    const isEncoded = (0,s3_xml/* textIn */.r7)(xml, 'EncodingType') === 'url';
    const objects = (0,s3_xml/* elementsIn */.px)(xml, 'Contents').map((item) => {
        const key = (0,s3_xml/* textIn */.r7)(item, 'Key');
        if (!key)
            throw notS3('The listing has an object without a key');
        const object = {
            etag: (0,sync_digest/* etagDigest */.wl)((0,s3_xml/* textIn */.r7)(item, 'ETag')),
            size: Number((0,s3_xml/* textIn */.r7)(item, 'Size')),
            modified: Date.parse((0,s3_xml/* textIn */.r7)(item, 'LastModified') ?? ''),
        };
        // A copy, since a slice would keep the whole page in memory.
        return [isEncoded ? decoded(key) : Buffer.from(key).toString(), object];
    });
    const next = (0,s3_xml/* textIn */.r7)(xml, 'NextContinuationToken');
    const isTruncated = /true/i.test((0,s3_xml/* textIn */.r7)(xml, 'IsTruncated') ?? String(Boolean(next)));
    if (isTruncated && !next)
        throw notS3('The listing is cut short, and has no token for the rest');
    return { objects, next: isTruncated ? next : undefined };
}
async function pageAfter(token, bucket, signal, start = '') {
    const { place } = bucket.job;
    const url = bucket.urlOf();
    url.search = 'list-type=2&encoding-type=url';
    if (place.prefix + start)
        url.search += `&prefix=${(0,text_url/* percentEncode */.a)(place.prefix + start)}`;
    if (token)
        url.search += `&continuation-token=${(0,text_url/* percentEncode */.a)(token)}`;
    const result = await bucket.send({ url }, { limit: ANSWER_LIMIT, signal });
    if (!result.error)
        return parsePage(pageOf(result));
    // Some stores that keep files say so of a prefix that has no folder.
    if (!token && codeOf(result) === 'NoSuchKey')
        return { objects: [], next: undefined };
    throw bucket.explain(result.error, result, `list ${showPlace(place)}`, 's3:ListBucket');
}
/** What the listing says of one object, which comes first of all that start with its name. */
async function listOne(name, bucket, signal) {
    const { objects } = await pageAfter('', bucket, signal, name);
    return objects.find(([key]) => key === bucket.job.place.prefix + name)?.[1];
}
async function listObjects(bucket, signal) {
    const { prefix } = bucket.job.place;
    const listing = new Map();
    const tokens = new Set();
    for (let token = '', idlePages = 0;;) {
        const { objects, next } = await pageAfter(token, bucket, signal);
        const before = listing.size;
        for (const [key, object] of objects)
            if (key.startsWith(prefix))
                listing.set(key.slice(prefix.length), object);
        if (listing.size > MOST_OBJECTS)
            throw new base_errors/* TaskError */.Ik('too-large', `${showPlace(bucket.job.place)} has over 2,000,000 objects`, {
                hint: 'Give a longer prefix in `to`.',
            });
        if (next === undefined)
            return listing;
        if (tokens.has(next))
            throw notS3('The listing repeats a token, and would never end');
        idlePages = listing.size === before ? idlePages + 1 : 0;
        if (idlePages > MOST_IDLE_PAGES)
            throw notS3('The listing goes on, and brings nothing new');
        tokens.add((token = Buffer.from(next).toString()));
    }
}

;// CONCATENATED MODULE: ./src/features/sync/keeper.ts
// Reads and writes the record, and so notices another sync to the same prefix.










/** The label of an error for a record that the key may not read or write. */
const DENIED = 'denied';
const MOST_MERGES = 3;
const LIMIT = {
    bytes: MOST_RECORD_BYTES,
    error: new base_errors/* TaskError */.Ik('too-large', 'The record is too large'),
};
/** A proxy that compresses would change the ETag. */
const AS_STORED = [['Accept-Encoding', 'identity']];
const OWN_HEADERS = [
    ['Content-Type', 'application/octet-stream'],
    ['Cache-Control', 'no-store'],
];
/** A bucket's policy may refuse any object that lacks these. */
const isDemanded = ([name, value]) => /^x-amz-server-side-encryption(?!-customer)/i.test(name) ||
    (/^x-amz-acl$/i.test(name) && value === 'bucket-owner-full-control');
const etagOf = ({ head }) => head && (0,message/* headerOf */.rR)(head, 'etag')?.replace(/^W\//, '');
class Keeper {
    /** Another sync has written the record. */
    isOvertaken = false;
    #bucket;
    #url;
    #headers;
    /** What this run last read or wrote. */
    #edition;
    #hasLooked = false;
    #usesConditions = true;
    constructor(bucket) {
        this.#bucket = bucket;
        this.#url = bucket.urlOf(RECORD_NAME);
        this.#headers = [...OWN_HEADERS, ...bucket.job.headers.filter(isDemanded)];
    }
    /** The next writing is to replace what this finds. */
    async read(signal) {
        const found = await this.#fetch(signal);
        this.#edition = found.edition;
        this.#hasLooked = true;
        return found;
    }
    /** Throws if somebody else has written the record. */
    async confirm(signal) {
        if (!(await this.#isUntouched(signal)))
            throw this.#overtaken();
    }
    /** Writes it, or throws as `confirm` does. It asks first, since a store may ignore the condition of a writing. */
    async replace(entries, signal) {
        if (this.#hasLooked || this.#edition)
            await this.confirm(signal);
        if (!(await this.#write(entries, signal)))
            throw this.#overtaken();
    }
    /** A writing without a condition may have replaced the record of a sync that only its objects now show. */
    async confirmObjects(before, signal) {
        if (this.#usesConditions)
            return;
        const now = await listObjects(this.#bucket, signal);
        const { sources } = this.#bucket.job;
        if (sources.some(({ name }) => !(0,external_node_util_.isDeepStrictEqual)(now.get(name), before.get(name))))
            throw this.#overtaken();
    }
    /** Writes what `change` makes of another sync's record, if it makes anything. */
    async amend(change, signal) {
        for (let tries = 0; tries < MOST_MERGES; tries++) {
            const entries = change((await this.read(signal)).entries ?? new Map());
            if (!entries || (await this.#write(entries, signal)))
                return;
        }
    }
    /** Whether nobody else has written the record since this run read or wrote it. */
    async #isUntouched(signal) {
        const request = { url: this.#url, method: 'HEAD', headers: AS_STORED };
        const result = await this.#bucket.send(request, { signal });
        if (result.head?.status === 404 && !this.#edition)
            return true;
        const etag = result.error ? undefined : etagOf(result);
        if (etag && (0,sync_digest/* etagDigest */.wl)(etag) === (0,sync_digest/* etagDigest */.wl)(this.#edition?.etag))
            return true;
        if (result.error?.transient)
            throw this.#failure(result.error, result, 's3:GetObject');
        return (await this.#fetch(signal)).edition?.digest === this.#edition?.digest;
    }
    /** Says false, and writes nothing, if the store finds that somebody else has written it. */
    async #write(entries, signal) {
        if (entries.size > MOST_ENTRIES)
            throw new base_errors/* TaskError */.Ik('too-large', 'One prefix can have at most 1,000,000 synced files', {
                hint: 'Sync its folders one by one.',
            });
        const content = encodeRecord(entries, this.#bucket.job.place, (0,external_node_crypto_.randomBytes)(NONCE_BYTES));
        const digest = (0,sync_digest/* sha256 */.sc)(content);
        for (;;) {
            const condition = this.#condition();
            const headers = [...this.#headers, ...condition];
            const request = { url: this.#url, method: 'PUT', headers };
            const result = await this.#bucket.send(request, { content, signal });
            if (!result.error) {
                this.#edition = { etag: etagOf(result), digest };
                return true;
            }
            const [status, code] = [result.head?.status, codeOf(result)];
            const isUnmet = status === 412 || status === 409 || code === 'NoSuchKey';
            const isUnknown = status === 501 || status === 400;
            if (condition.length === 0 || !(isUnmet || isUnknown))
                throw this.#failure(result.error, result, 's3:PutObject');
            const { edition } = await this.#fetch(signal);
            // An earlier attempt has arrived, though its answer did not.
            const hasArrived = edition?.digest === digest;
            if (hasArrived)
                this.#edition = edition;
            if (hasArrived || edition?.digest !== this.#edition?.digest)
                return hasArrived;
            if (status === 409)
                throw this.#failure(result.error, result, 's3:PutObject');
            // The condition was true, so the store lacks conditions, or gets them wrong.
            this.#usesConditions = false;
        }
    }
    #condition() {
        if (!this.#usesConditions)
            return [];
        if (!this.#edition)
            return [['If-None-Match', '*']];
        return this.#edition.etag ? [['If-Match', this.#edition.etag]] : [];
    }
    async #fetch(signal) {
        const request = { url: this.#url, headers: AS_STORED };
        const result = await this.#bucket.send(request, { limit: LIMIT, signal });
        const { error, head, content = Buffer.alloc(0) } = result;
        const isMissing = head?.status === 404;
        if (isMissing && codeOf(result))
            return {};
        if (error && !isMissing && error.code !== 'too-large')
            throw this.#failure(error, result, 's3:GetObject');
        const edition = { etag: etagOf(result), digest: (0,sync_digest/* sha256 */.sc)(content) };
        const entries = decodeRecord(content, this.#bucket.job.place);
        if (entries)
            return { edition, entries };
        // A good record is given up only if the listing bears out that it is gone or damaged.
        const listed = await listOne(RECORD_NAME, this.#bucket, signal);
        if (isMissing && !listed)
            return {};
        const hasItsEtag = edition.etag && (0,sync_digest/* etagDigest */.wl)(edition.etag) === listed?.etag;
        const hasItsSize = listed && listed.size === (head?.length ?? content.length);
        if (!isMissing && (hasItsEtag || hasItsSize))
            return { edition };
        const foreign = (0,own_answer.notFromStore)("The answer does not fit the bucket's listing, so it");
        throw this.#failure(foreign, { ...result, head: undefined }, 's3:GetObject');
    }
    #overtaken() {
        this.isOvertaken = true;
        const place = showPlace(this.#bucket.job.place);
        return new base_errors/* TaskError */.Ik('status', `Another sync to ${place} ran at the same time as this one`, {
            hint: 'Run the newer one again, and let only one run at a time, as with a concurrency group.',
        });
    }
    #failure(error, result, permission) {
        const doing = `${permission === 's3:PutObject' ? 'write' : 'read'} ${showPlace(this.#bucket.job.place)}${RECORD_NAME}`;
        const label = result.head?.status === 403 ? DENIED : error.label;
        return this.#bucket.explain(error, result, doing, permission).with({ label });
    }
}

// EXTERNAL MODULE: ./src/base/progress.ts + 1 modules
var base_progress = __webpack_require__(12948);
;// CONCATENATED MODULE: ./src/features/sync/remove.ts
// Deletes objects, up to 1,000 in a request.





const BATCH_SIZE = 1000;
/** XML 1.0 has no way to write these. */
const NOT_IN_XML = /(?![\t\n\r\x7f-\x9f])\p{Cc}|[\ufffe\uffff]/u;
/** A URL with such a part would name another object. */
const NOT_IN_URL = /(^|\/)\.\.?(\/|$)/;
/** Pages go first, so that none that is left lacks its assets. */
function batchesOf(removals) {
    const isPage = ({ name }) => Number(/\.x?html?$/i.test(name));
    const ordered = removals.toSorted((one, other) => isPage(other) - isPage(one));
    return Array.from({ length: Math.ceil(ordered.length / BATCH_SIZE) }, (_, at) => ordered.slice(at * BATCH_SIZE, (at + 1) * BATCH_SIZE));
}
const lacksBatches = (result) => [405, 501].includes(result.head?.status ?? 0) || codeOf(result) === 'NotImplemented';
function refusal(errors, bucket) {
    const keys = errors.map((one) => (0,s3_xml/* textIn */.r7)(one, 'Key') ?? '');
    const codes = new Set(errors.map((one) => (0,s3_xml/* textIn */.r7)(one, 'Code')));
    const said = [[...codes].join(', '), (0,s3_xml/* textIn */.r7)(errors[0] ?? '', 'Message')].filter(Boolean);
    const message = `Cannot delete ${(0,format/* listing */.RR)(keys, 5)}: the store said "${bucket.log.quote(said.join(': '))}"`;
    const hint = codes.has('AccessDenied') ? bucket.permissionHint('s3:DeleteObject') : '';
    return new base_errors/* TaskError */.Ik('status', message, { hint });
}
/** Says false if the store has no such request. */
async function removeTogether(batch, bucket, tally) {
    const keyOf = ({ name }) => bucket.job.place.prefix + name;
    const objects = batch.map((one) => `<Object><Key>${(0,s3_xml/* escaped */.Mk)(keyOf(one))}</Key></Object>`);
    const content = Buffer.from(`<Delete xmlns="http://s3.amazonaws.com/doc/2006-03-01/"><Quiet>true</Quiet>${objects.join('')}</Delete>`);
    const result = await bucket.send({ url: new URL('?delete', bucket.urlOf()), method: 'POST', contentType: 'application/xml' }, { content, limit: ANSWER_LIMIT, sharesConnections: true });
    const page = pageOf(result);
    if (result.head?.status !== 200 || !(0,s3_xml/* isWhole */.wP)(page, 'DeleteResult')) {
        if (lacksBatches(result))
            return false;
        if (!result.error)
            throw notS3('The answer does not say that the objects were deleted');
        throw bucket.explain(result.error, result, 'delete objects', 's3:DeleteObject');
    }
    const errors = (0,s3_xml/* elementsIn */.px)(page, 'Error').filter((one) => (0,s3_xml/* textIn */.r7)(one, 'Code') !== 'NoSuchKey');
    const kept = new Set(errors.map((one) => (0,s3_xml/* textIn */.r7)(one, 'Key')));
    const gone = batch.filter((one) => !kept.has(keyOf(one)));
    // An error for a key that was not asked for could be about any.
    if (gone.length + errors.length === batch.length)
        tally.removed.push(...gone);
    if (errors.length > 0)
        throw refusal(errors, bucket);
    return true;
}
async function removeSingly(batch, bucket, tally) {
    const { client, concurrency } = bucket;
    const failures = [];
    await client.each(batch, concurrency, async (removal) => {
        if (failures.length > 0)
            return;
        const doing = `delete ${(0,format/* listing */.RR)([removal.name])}`;
        if (NOT_IN_URL.test(removal.name)) {
            const cause = 'the store deletes only by URL, and no URL can name this key';
            failures.push(new base_errors/* TaskError */.Ik('status', `Cannot ${doing}: ${cause}`));
            return;
        }
        const request = { url: bucket.urlOf(removal.name), method: 'DELETE' };
        const result = await bucket.send(request, { concurrency });
        if (!result.error || codeOf(result) === 'NoSuchKey')
            tally.removed.push(removal);
        else
            failures.push(bucket.explain(result.error, result, doing, 's3:DeleteObject'));
    });
    if (failures[0])
        throw failures[0];
}
/** Throws unless all are gone. Those that are go to the tally either way. `confirm` comes before each batch. */
async function removeAll(removals, bucket, tally, confirm) {
    const { log } = bucket;
    const needsUrl = ({ name }) => NOT_IN_XML.test(name) && !NOT_IN_URL.test(name);
    let hasBatches = true;
    const remove = async (batch) => {
        const together = batch.filter((one) => !needsUrl(one));
        if (together.length > 0)
            hasBatches &&= await removeTogether(together, bucket, tally);
        await removeSingly(hasBatches ? batch.filter(needsUrl) : batch, bucket, tally);
    };
    const batches = batchesOf(removals);
    const progress = new base_progress/* Batch */.lP(log, { count: batches.length });
    if (removals.length > 0)
        log.info(`Deleting ${(0,format/* count */.U9)(removals.length, 'object')}`);
    try {
        for (const [index, batch] of batches.entries()) {
            await confirm();
            await progress.run(index, log, () => remove(batch));
        }
    }
    finally {
        progress.end();
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/blocks.ts
var blocks = __webpack_require__(22159);
;// CONCATENATED MODULE: ./src/features/sync/scan.ts
// The digest of each file.








/** A file of up to this size is sent from memory. */
const SMALL_BYTES = 256 * limits/* KiB */.ty;
/** Small files are kept up to this sum, and then need not be read again. */
const KEPT_BYTES = 32 * limits/* MiB */.lv;
/** The listing and the record arrive meanwhile, and each page must ask for the next. */
const BREATH_MS = 2;
function changedMeanwhile({ path }) {
    return new base_errors/* TaskError */.Ik('file', `${path} changed during the sync`, {
        hint: 'Finish writing the folder before this step.',
    });
}
function readSmall(source) {
    const { path, size } = source;
    // A byte to spare shows that the file has grown.
    const bytes = Buffer.allocUnsafe(size + 1);
    const length = (0,base_errors/* onFile */.Wl)('read', path, () => {
        const descriptor = (0,external_node_fs_.openSync)(path, 'r');
        try {
            for (let filled = 0;;) {
                const more = (0,external_node_fs_.readSync)(descriptor, bytes, filled, bytes.length - filled, null);
                filled += more;
                if (more === 0 || filled >= size)
                    return filled;
            }
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
    });
    if (length !== size)
        throw changedMeanwhile(source);
    return bytes.subarray(0, size);
}
function localFile(source, hex, bytes, stamp) {
    const { name, path, size, treatment } = source;
    const [content, headers] = [(0,sync_digest/* shortened */.vI)('content', hex), treatment.digest];
    return { name, path, size, treatment, content, headers, sha256: hex, bytes, stamp };
}
async function hashLarge(source, signal, log) {
    const [stamp, hash] = [(0,blocks/* stampOf */.Zs)(source.path), (0,external_node_crypto_.createHash)('sha256')];
    let size = 0;
    for await (const block of (0,blocks/* readBlocks */.v_)(source.path, signal, { length: source.size + 1 })) {
        hash.update(block);
        size += block.length;
        log.task?.add(block.length);
    }
    if (size !== source.size)
        throw changedMeanwhile(source);
    return localFile(source, hash.digest('hex'), undefined, stamp);
}
async function hashFiles(sources, signal, log) {
    const sizes = sources.map(({ size }) => size);
    const batch = new base_progress/* Batch */.lP(log, { count: sources.length, sizes });
    const files = [];
    let room = KEPT_BYTES;
    const hashOne = async (source, own) => {
        if (source.size > SMALL_BYTES)
            return hashLarge(source, signal, own);
        const bytes = readSmall(source);
        room -= bytes.length;
        return localFile(source, (0,sync_digest/* sha256 */.sc)(bytes), room >= 0 ? bytes : undefined);
    };
    try {
        let breathAt = 0;
        for (const [index, source] of sources.entries()) {
            if ((0,base_scope/* now */.tB)() >= breathAt) {
                await (0,base_scope/* breathe */.q7)(signal);
                breathAt = (0,base_scope/* now */.tB)() + BREATH_MS;
            }
            files.push(await batch.run(index, log, (own) => hashOne(source, own)));
        }
        return files;
    }
    finally {
        batch.end();
    }
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/base/files/workspace.ts
var workspace = __webpack_require__(51524);
// EXTERNAL MODULE: ./src/base/memo.ts
var memo = __webpack_require__(59987);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var inputs_headers = __webpack_require__(6427);
// EXTERNAL MODULE: ./src/net/http/exchange.ts + 2 modules
var exchange = __webpack_require__(37166);
;// CONCATENATED MODULE: ./src/features/sync/upload.ts
// Sends the files of one phase.
















/** A store is built for crowds, so small files need not climb to this many at once. */
const HEAD_START = 96;
/** A store that limits its connections must still have room for the record. */
const MOST_AHEAD = 32;
/** After so many, the next file is unlikely to fare better. */
const upload_MOST_FAILURES = 10;
const LAST_SECOND = 2 ** 32 - 1;
/** Whether a failure is about the key, the bucket, the headers or the way there, and not about one file. */
function strikesAll({ error, head }, code = '') {
    if (['dns', 'connect', 'tls', 'proxy', 'input'].includes(error?.code ?? ''))
        return true;
    const isRefused = [301, 400, 401, 403, 404, 405, 501, 507].includes(head?.status ?? 0);
    return (isRefused &&
        !error?.transient &&
        !/Key|Entity|ObjectName|Digest|Mismatch/.test(code.replace('AccessKey', '')));
}
function receiptOf({ head }) {
    const times = ['date', 'last-modified'].map((name) => (0,message/* parseHttpDate */.m6)(head && (0,message/* headerOf */.rR)(head, name)) ?? 0);
    const date = Math.min(Math.floor(Math.max(0, ...times) / 1000), LAST_SECOND);
    return { etag: (0,sync_digest/* etagDigest */.wl)(head && (0,message/* headerOf */.rR)(head, 'etag')), date };
}
function requestFor(url, { headers }) {
    const contentType = headers.some(inputs_headers/* isContentType */.IU) ? undefined : 'none';
    return { url, method: 'PUT', headers: [...headers], contentType };
}
/** Opens the connections that so many uploads will start with. */
async function openConnections(uploads, bucket) {
    const { client, concurrency } = bucket;
    const url = bucket.urlOf();
    const atOnce = concurrency === 'auto' ? MOST_AHEAD : Math.min(concurrency, MOST_AHEAD);
    const context = await client.contextFor(bucket.complete({ url }));
    // The listing's own is still open.
    (0,exchange/* openAhead */.ij)(url, Math.min(uploads, atOnce) - 1, context);
}
async function sendSmall(file, bucket, senders, sending) {
    const { name, treatment } = file;
    const bytes = file.bytes ?? readSmall(file);
    if (!file.bytes && (0,sync_digest/* sha256 */.sc)(bytes) !== file.sha256)
        throw changedMeanwhile(file);
    const content = treatment.gzip ? await (await __webpack_require__.e(/* import() */ 3291).then(__webpack_require__.bind(__webpack_require__, 43291))).gzipBytes(bytes) : bytes;
    const url = bucket.urlOf(name);
    const send = await senders.get(treatment, () => bucket.client.sender(bucket.complete(requestFor(url, treatment))));
    const digest = treatment.gzip ? undefined : file.sha256;
    const result = await send(url, { ...sending, content, sha256: digest });
    return { result: bucket.noted(result), size: content.length };
}
async function sendLarge(file, bucket, sending) {
    const put = (path, digest) => bucket.send({ ...requestFor(bucket.urlOf(file.name), file.treatment), uploadFile: { path } }, { ...sending, inParts: true, sha256: digest });
    if (!file.treatment.gzip) {
        if ((0,blocks/* stampOf */.Zs)(file.path) !== file.stamp)
            throw changedMeanwhile(file);
        const result = await put(file.path, file.sha256);
        // Not every store checks the digest that it is given.
        if ((0,blocks/* stampOf */.Zs)(file.path) !== file.stamp)
            throw changedMeanwhile(file);
        return { result, size: file.size };
    }
    const { gzipFile } = await __webpack_require__.e(/* import() */ 3291).then(__webpack_require__.bind(__webpack_require__, 43291));
    const folder = (0,base_errors/* onFile */.Wl)('write', (0,external_node_os_.tmpdir)(), () => (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'http-tasks-')));
    try {
        const path = (0,external_node_path_.join)(folder, 'packed.gz');
        const { read, written, size } = await gzipFile(file.path, path, sending.signal);
        if (read !== file.sha256)
            throw changedMeanwhile(file);
        return { result: await put(path, written), size };
    }
    finally {
        (0,workspace/* quietly */.gd)(() => {
            (0,external_node_fs_.rmSync)(folder, { recursive: true });
        });
    }
}
/** Failures go to the tally. When this resolves, no request is under way. */
async function uploadAll(uploads, bucket, tally) {
    const { client, concurrency, log } = bucket;
    const scope = new base_scope/* Scope */.HG(client.scope.signal);
    const { signal } = scope;
    const senders = new memo/* Memo */.l();
    const fail = (error, endsAll) => {
        if (signal.aborted)
            return false;
        if (tally.failures.push(error) >= upload_MOST_FAILURES || endsAll)
            scope.close();
        return false;
    };
    const sendOne = async (upload, own) => {
        const { file } = upload;
        const sending = { signal, log: own.holding([]), concurrency };
        tally.sent.set(upload, undefined);
        try {
            const { result, size } = await (file.size <= SMALL_BYTES
                ? sendSmall(file, bucket, senders, sending)
                : sendLarge(file, bucket, sending));
            if (result.error) {
                const doing = `upload ${(0,format/* listing */.RR)([file.name])}`;
                const error = bucket.explain(result.error, result, doing, 's3:PutObject');
                return fail(error, strikesAll(result, codeOf(result)));
            }
            tally.sent.set(upload, receiptOf(result));
            tally.uploaded.push(file.name);
            tally.bytes += size;
            return true;
        }
        catch (error) {
            return fail((0,base_errors/* asTaskError */.eJ)(error), false);
        }
    };
    const sizes = uploads.map(({ file }) => file.size);
    const bytes = sizes.reduce((sum, size) => sum + size, 0);
    const noun = uploads[0]?.file.treatment.last ? 'page' : 'file';
    log.info(`Uploading ${(0,format/* count */.U9)(uploads.length, noun)}, ${(0,format/* formatBytes */.z3)(bytes)}`);
    if (bytes <= uploads.length * SMALL_BYTES)
        client.throttleFor(concurrency)?.leap(bucket.urlOf().origin, HEAD_START);
    const hasFailed = (passed) => !passed;
    const batch = new base_progress/* Batch */.lP(log, { count: uploads.length, sizes, hasFailed });
    try {
        await client.each(uploads, concurrency, async (upload, index) => {
            if (!signal.aborted)
                await batch.run(index, log, (own) => sendOne(upload, own));
        });
    }
    finally {
        batch.end();
        scope.close();
    }
}

;// CONCATENATED MODULE: ./src/features/sync/run.ts
// One sync, from the first look at the bucket to the last writing of the record.










/** Lists the bucket, reads the record and hashes the files, all at once. */
async function survey(bucket, keeper, signal) {
    const { sources, place, deleting, isExcluded } = bucket.job;
    // The listing's failure says more, so this one waits for that.
    const reading = keeper.read(signal).catch(base_errors/* asTaskError */.eJ);
    const [first, files] = await Promise.all([
        listObjects(bucket, signal),
        hashFiles(sources, signal, bucket.log),
    ]);
    const found = await reading;
    const hasFailed = found instanceof base_errors/* TaskError */.Ik;
    // S3 denies a key that does not exist to those who may list only a prefix.
    if (hasFailed && (first.has(RECORD_NAME) || found.label !== DENIED))
        throw found;
    const { edition, entries } = hasFailed ? {} : found;
    if (edition && !entries)
        bucket.log.info(`${RECORD_NAME} is damaged, in a later format or from another prefix, so all files count as changed.`);
    // Another sync has ended between the two, so the listing may be the older.
    const isTorn = (0,sync_digest/* etagDigest */.wl)(edition?.etag) !== (first.get(RECORD_NAME)?.etag ?? sync_digest/* NO_ETAG */.Y8);
    const listing = isTorn ? await listObjects(bucket, signal) : first;
    const record = entries ?? new Map();
    const plan = planSync({ prefix: place.prefix, files, listing, record, deleting, isExcluded });
    return { plan, listing };
}
function pretend({ phases, removals }, tally) {
    for (const { file } of phases.flat()) {
        tally.uploaded.push(file.name);
        tally.bytes += file.size;
    }
    for (const removal of removals)
        tally.removed.push(removal);
}
async function change(plan, bucket, keeper, tally) {
    const { signal } = bucket.client.scope;
    // A later sync may have deleted what the next pages need, or may need what is to be deleted.
    const confirm = async () => {
        if (tally.sent.size + tally.removed.length > 0)
            await keeper.confirm(signal);
    };
    for (const uploads of plan.phases.filter(({ length }) => length > 0)) {
        await confirm();
        await uploadAll(uploads, bucket, tally);
        if (tally.failures.length > 0)
            return;
        signal.throwIfAborted();
    }
    await removeAll(plan.removals, bucket, tally, confirm);
}
/** Failures go to the tally, unless nothing has been changed yet. */
async function runSync(bucket, tally) {
    const { signal } = bucket.client.scope;
    const keeper = new Keeper(bucket);
    const scope = new base_scope/* Scope */.HG(signal);
    const { plan, listing } = await survey(bucket, keeper, scope.signal).finally(() => {
        scope.close();
    });
    bucket.job.checkRemovals(plan.removals);
    tally.plan = plan;
    if (bucket.job.dryRun) {
        pretend(plan, tally);
        return;
    }
    const uploads = plan.phases.flat().length;
    if (uploads + plan.removals.length === 0)
        return;
    await openConnections(uploads, bucket);
    await keeper.replace(recordBefore(plan), signal);
    await keeper.confirmObjects(listing, signal);
    const note = (error) => {
        tally.failures.push((0,base_errors/* asTaskError */.eJ)(error));
    };
    await change(plan, bucket, keeper, tally).catch(note);
    // A cancelled run gets a few seconds to write what was done.
    await (0,base_scope/* withGrace */.pj)(signal, async (grace) => {
        if (!keeper.isOvertaken)
            await keeper.replace(recordAfter(plan, tally), grace).catch(note);
        if (keeper.isOvertaken)
            await keeper.amend((theirs) => recordBeside(theirs, plan, tally), grace).catch(note);
    });
}

;// CONCATENATED MODULE: ./src/features/sync/sync.ts










/** With fewer files, a run is over before its garbage adds up. */
const MANY_FILES = 3000;
async function sync(job, { env, signal }, tally, log) {
    for (const note of job.notes)
        log.info(note);
    if (job.sources.length > MANY_FILES) {
        (0,limits/* keepHeapSmall */.p8)();
        (0,limits/* collectSooner */.nP)();
    }
    const client = new request_client/* Client */.K({ env, signal }, log);
    try {
        await runSync(new Bucket(job, client, log), tally);
    }
    finally {
        client.close();
    }
}
/** Makes a prefix of a bucket hold a folder. It logs its failure, and never throws. */
async function syncStep(host) {
    const log = new secrets_log/* Log */.tG(host.reporter);
    const tally = new Tally();
    let job;
    try {
        job = await readJob(host, log);
        for (const one of host.warnings?.() ?? [])
            log.warning(one);
        await sync(job, host, tally, log);
    }
    catch (error) {
        tally.failures.push((0,base_errors/* asTaskError */.eJ)(error));
    }
    if (host.signal.aborted && tally.failures.length > 0)
        tally.failures.push((0,base_errors/* asTaskError */.eJ)(host.signal.reason));
    const outcome = outcomeOf(job, tally);
    logOutcome(outcome, log);
    try {
        if (job)
            await host.summarize?.(summaryOf(outcome, log));
    }
    catch (error) {
        log.warning((0,warnings/* warning */.$e)('notKept', `The job summary was not written: ${(0,base_errors/* messageOf */.bD)(error)}`));
    }
    return outputsOf(outcome, log);
}


/***/ }),

/***/ 8131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hp: () => (/* binding */ ACCESS_INPUTS),
/* harmony export */   YY: () => (/* binding */ SYNC_INPUTS),
/* harmony export */   g$: () => (/* binding */ WORK_INPUTS)
/* harmony export */ });
/* unused harmony export SYNC_OUTPUTS */
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95408);
/* harmony import */ var _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84649);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37456);




function parseDeleting(text) {
    if (/^all$/i.test(text))
        return 'all';
    try {
        return (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_1__/* .parseBoolean */ .yG)(text) ? 'own' : 'none';
    }
    catch {
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Invalid */ .WO('expected false, true or all');
    }
}
/** What goes where. */
const WORK_INPUTS = {
    from: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .pathAsTyped */ .Sh,
        help: 'The folder to publish',
        more: 'All its files count, hidden ones too, except `.git`, `.env*`, `.npmrc` and `.DS_Store`. A folder without files is an error.',
        defaultNote: 'required',
    },
    to: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj('URL', String),
        help: 'The bucket and prefix, as in s3://bucket/docs',
        more: 'The prefix is a folder, so `docs` never touches `docs2`.',
        defaultNote: 'required',
    },
    exclude: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .lines */ .Mn,
        omitted: 'none',
        help: 'Globs below `from` to leave out',
        more: 'A line that starts with `!` brings a name back. What is excluded is never deleted.',
    },
    headers: {
        ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.headers,
        help: 'Headers for every object, as in Name: value',
        more: 'An object whose headers have changed is uploaded again.',
    },
    rules: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .template */ .vs,
        help: 'A YAML list of rules for some files, or a file with it',
        more: 'A rule has `match`, and any of `headers`, `contentType`, `gzip` and `last`. Every matching rule applies, and a later one wins.',
    },
    delete: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .plain */ .pj('keyword', parseDeleting),
        default: 'false',
        help: 'Remove objects that have no file: false, true or all',
        more: '`true` removes only what an earlier sync to this prefix put there. `all` also removes what others did.',
    },
    dryRun: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zM,
        default: 'false',
        help: 'List what would change, and change nothing',
    },
};
/** How to reach the store. These mean what they do in the request action. */
const ACCESS_INPUTS = {
    awsEndpoint: {
        ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.awsEndpoint,
        help: 'The URL of a store other than AWS',
        more: undefined,
    },
    awsRegion: { ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.awsRegion, help: "The bucket's region" },
    username: { ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.username, help: 'The access key', defaultNote: 'AWS_ACCESS_KEY_ID' },
    password: { ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.password, help: 'Its secret', defaultNote: 'AWS_SECRET_ACCESS_KEY' },
    concurrency: {
        ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.concurrency,
        help: 'How many uploads at once, or auto',
        more: '`auto` takes up to 128 while that is faster, and fewer when the store objects.',
        defaultNote: '`auto`',
    },
    retries: { ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.retries, defaultNote: '2' },
    retryDelay: _inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.retryDelay,
    timeout: { ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.timeout, defaultNote: 'none' },
    idleTimeout: _inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.idleTimeout,
    proxy: _inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.proxy,
    resolve: _inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.resolve,
    caCert: _inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.caCert,
    clientCert: _inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.clientCert,
    clientKey: _inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.clientKey,
    clientKeyPassword: _inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.clientKeyPassword,
    insecure: _inputs_table_js__WEBPACK_IMPORTED_MODULE_3__/* .INPUTS */ .mc.insecure,
};
const SYNC_INPUTS = { ...WORK_INPUTS, ...ACCESS_INPUTS };
const SYNC_OUTPUTS = {
    uploaded: 'How many files were uploaded. With `dryRun`, the outputs say what would happen.',
    unchanged: 'How many files were in the bucket already, with the same bytes and headers.',
    deleted: 'How many objects were deleted.',
    bytes: 'How many bytes the uploaded objects have. A dry run counts them before `gzip`.',
    changed: 'Whether anything was uploaded or deleted.',
    paths: 'A JSON array of the keys that were uploaded or deleted, prefix included. If it would be over 1 MiB, it is empty text, with a warning.',
    report: 'A few lines of plain text for a chat message, without secrets.',
    success: '`true` or `false`.',
    error: 'The cause of a failure, and what to try. It is empty on success.',
    errorCode: 'A stable code for the failure. It is empty on success.',
};


/***/ })

};
;