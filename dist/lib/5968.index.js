"use strict";
exports.id = 5968;
exports.ids = [5968];
exports.modules = {

/***/ 27671:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ parseSums),
  M: () => (/* binding */ parseSumsFile)
});

// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
// EXTERNAL MODULE: ./src/checksums/digests.ts
var digests = __webpack_require__(33413);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __webpack_require__(21789);
;// CONCATENATED MODULE: ./src/checksums/sums-lines.ts
// The layouts of a sums file that take one line for each file.


/** The entry, or none if there is no digest. */
function entryFor(digest, listed = '') {
    if (!digest)
        return [];
    const name = listed.replace(/\\+/g, '/').replace(/^\.\//, '').normalize();
    // The tools print "-" or "stdin" for a pipe, and PowerShell cuts a long path short with dots.
    const isNameless = /^(-|\/dev\/stdin|\(?stdin\)?)?$|(\.\.\.|…)$/.test(name);
    return [{ digest, name: isNameless ? undefined : name }];
}
const ESCAPES = { n: '\n', r: '\r' };
const TAGGED = /^([\w/-]*)\s*\((.*)\)\s*=\s*([\w+/:=-]+)$/s;
/** Reads a line in which a tag or the digest comes first, as coreutils, BSD and OpenSSL print it. */
function parseLine(text, assumed) {
    // GNU marks a line whose name has escapes with a backslash.
    const line = text.startsWith('\\')
        ? text.slice(1).replace(/\\(.)/g, (_, letter) => ESCAPES[letter] ?? `\\${letter}`)
        : text;
    const [, tag, tagged, value = ''] = TAGGED.exec(line) ?? [];
    if (tag !== undefined)
        return entryFor(tag ? (0,digests/* labelledDigest */.et)(tag, value) : (0,digests/* bareDigest */.$$)(value, assumed), tagged);
    const lone = (0,digests/* parseDigest */.m)(line, assumed);
    if (lone)
        return entryFor(lone);
    const words = line.split(/\s+/);
    const [first = '', second = ''] = words;
    // An integrity attribute may hold several.
    if (words.every((word) => /^sha\d+-/.test(word) && (0,digests/* parseDigest */.m)(word)))
        return words.flatMap((word) => entryFor((0,digests/* parseDigest */.m)(word)));
    const afterFirst = line.slice(first.length).trim();
    const digest = (0,digests/* parseDigest */.m)(first, assumed) ?? (second ? (0,digests/* bareBase64Digest */.Qk)(first, assumed) : undefined);
    if (digest)
        return entryFor(digest, afterFirst.replace(/^[*?]/, ''));
    // The table that PowerShell's Get-FileHash prints: algorithm, hash, path.
    return entryFor((0,digests/* labelledDigest */.et)(first.replace(/:$/, ''), second), afterFirst.slice(second.length).trim());
}
/** OpenPGP's numbers for algorithms (RFC 9580, 9.5). */
const PGP_ALGORITHMS = {
    1: 'md5',
    2: 'sha1',
    3: 'ripemd160',
    8: 'sha256',
    9: 'sha384',
    10: 'sha512',
    11: 'sha224',
};
function unquoted(text) {
    return text.trim().replace(/^(["`])(.*)\1$/, '$2');
}
/** A row of CSV or of a Markdown table, with one name among its digests, label and size. */
function parseRow(line, assumed) {
    const cells = (line.match(/(?:"[^"]*"|[^,|"])+/g) ?? []).map(unquoted);
    const label = cells.find(digests/* algorithmNamed */.jg);
    const digestIn = (cell) => label ? (0,digests/* labelledDigest */.et)(label, cell) : (0,digests/* parseDigest */.m)(cell, assumed);
    const names = cells.filter((cell) => cell !== label && /\D/.test(cell) && !digestIn(cell));
    return names.length === 1 ? cells.flatMap((cell) => entryFor(digestIn(cell), names[0])) : [];
}
/** Reads a line in which the name comes first, or a row of a table. Prose may look like these. */
function parseLooseLine(line, assumed) {
    if (TAGGED.test(line))
        return [];
    // gpg --with-colons
    const [, escaped = '', number = '', hex] = /^([^:]*):(\d+):([\dA-F]+):$/.exec(line) ?? [];
    if (hex)
        return entryFor((0,digests/* labelledDigest */.et)(PGP_ALGORITHMS[number] ?? '', hex), (0,decode/* decodePercent */.gr)(escaped));
    const row = parseRow(line, assumed);
    if (row.length > 0)
        return row;
    const last = line.split(/\s/).at(-1) ?? '';
    const name = unquoted(line.slice(0, -last.length).trimEnd().replace(/[:=]$/, ''));
    return entryFor((0,digests/* parseDigest */.m)(unquoted(last), assumed), name);
}

;// CONCATENATED MODULE: ./src/checksums/sums-blocks.ts
// The layouts of a sums file that take several lines for each file.


function endOfRun(lines, start, fits) {
    let end = start;
    while (end < lines.length && fits(lines[end] ?? ''))
        end++;
    return end;
}
function isGrouped(text) {
    return /^[\da-f]{2,8}(\s+[\da-f]{2,8})*$/i.test(text.trim());
}
/** `SHA256 hash of NAME:`, then the digest, which older versions print with spaces. */
const certutil = (lines, start) => {
    const [, label, name, sameLine] = /^([\w-]+) (?:hash|checksum) (?:of|for) (?:file )?(.+):(?: (\w+))?$/i.exec(lines[start]?.trim() ?? '') ?? [];
    if (!label)
        return undefined;
    const digest = (0,digests/* labelledDigest */.et)(label, sameLine ?? lines[start + 1]?.replace(/\s/g, '') ?? '');
    return digest && { entries: entryFor(digest, name), end: start + (sameLine ? 1 : 2) };
};
/** `NAME: [LABEL =] GROUPS`, wrapped. After a long name the groups start on the next line. */
const gpg = (lines, start, assumed) => {
    const line = lines[start]?.trim() ?? '';
    const colon = line.lastIndexOf(':');
    const isWrapped = line.endsWith(':');
    const rest = (isWrapped ? lines[start + 1] : line.slice(colon + 1))?.trim() ?? '';
    const [tag = '', label] = /^(\w+) = /.exec(rest) ?? [];
    const groups = rest.slice(tag.length);
    // Lower case under a heading is certutil in some other language, whose heading is no name.
    if (!isGrouped(groups) || !/\s/.test(groups) || (isWrapped && /[a-f]/.test(groups)))
        return undefined;
    const next = start + (isWrapped ? 2 : 1);
    const end = endOfRun(lines, next, isGrouped);
    const hex = (groups + lines.slice(next, end).join('')).replace(/\s/g, '');
    const name = line.slice(0, Math.max(colon, 0));
    const named = (0,digests/* algorithmNamed */.jg)(name);
    const digest = label ? (0,digests/* labelledDigest */.et)(label, hex) : (0,digests/* bareDigest */.$$)(hex, named ?? assumed);
    return { entries: entryFor(digest, named ? '' : name), end };
};
/** Debian's `Release` and `.dsc`: a heading, then indented lines of digest, size and name. */
const debian = (lines, start) => {
    const [, label] = /^(?:Checksums-)?(\w+):$/.exec(lines[start]?.trimEnd() ?? '') ?? [];
    if (!label)
        return undefined;
    const row = /^ ([\da-f]{32,}) +\d+ (\S+)\s*$/;
    const end = endOfRun(lines, start + 1, (line) => row.test(line));
    const entries = lines.slice(start + 1, end).flatMap((line) => {
        const [, hex = '', name] = row.exec(line) ?? [];
        return entryFor((0,digests/* labelledDigest */.et)(label === 'Files' ? 'md5' : label, hex), name);
    });
    return entries.length > 0 ? { entries, end } : undefined;
};
const NAME_KEY = /^(path|file|file ?name)$/;
const HASH_KEY = /^(hash|checksum|digest)$/;
/** The entries in the fields of one file, by lower-case key. */
function entriesOfRecord(fields, assumed) {
    const name = [...fields].find(([key]) => NAME_KEY.test(key))?.[1];
    const label = fields.get('algorithm');
    const digestIn = (key, value) => {
        if (!HASH_KEY.test(key))
            return (0,digests/* labelledDigest */.et)(key, value);
        return label ? (0,digests/* labelledDigest */.et)(label, value) : (0,digests/* parseDigest */.m)(value, assumed);
    };
    return [...fields].flatMap(([key, value]) => entryFor(digestIn(key, value), name));
}
/** `Key : value` lines, as from `Format-List`, up to a blank line or a key that comes again. */
const record = (lines, start, assumed) => {
    const fields = new Map();
    let end = start;
    while (fields.size < 40) {
        const line = lines[end] ?? '';
        const [head, spelled] = /^\s*([a-z][\w -]{0,30}):\s+(?=\S)/i.exec(line) ?? [];
        const key = spelled?.trim().toLowerCase();
        if (!head || !key || fields.has(key))
            break;
        // A long value is wrapped under its own start.
        const next = endOfRun(lines, end + 1, (more) => more.search(/\S/) === head.length);
        const pieces = [line.slice(head.length), ...lines.slice(end + 1, next)];
        fields.set(key, pieces.map((piece) => piece.trim()).join(''));
        end = next;
    }
    if (![...fields.keys()].some((key) => NAME_KEY.test(key) || HASH_KEY.test(key)))
        return undefined;
    const entries = entriesOfRecord(fields, assumed);
    // The hash of an unknown algorithm is passed over with its record.
    return entries.length > 0 || fields.has('algorithm') ? { entries, end } : undefined;
};
const parseBlock = (...place) => certutil(...place) ?? gpg(...place) ?? debian(...place) ?? record(...place);

;// CONCATENATED MODULE: ./src/checksums/sums-file.ts





/** Room for the longest path and digest. */
const LONGEST_LINE = 4400;
/** The lines, with comments and signatures blanked. `sha256sum -z` ends each with a NUL. */
function linesOf(text) {
    let inArmor = false;
    return text.split(text.includes('\0') ? '\0' : /\r{0,2}\n|\r/).map((line) => {
        if (line.startsWith('-----'))
            inArmor = /^-----BEGIN (?!PGP SIGNED MESSAGE)/.test(line);
        const isSkipped = inArmor || line.length > LONGEST_LINE || /^\s*(#|;|\/\/)/.test(line);
        // PGP escapes a line with "- ".
        return isSkipped ? '' : line.replace(/^\s*-\s+/, '');
    });
}
/** One record or a list of them, as from `ConvertTo-Json`. */
function parseJsonRecords(text, assumed) {
    return [(0,json/* parseJson */.qF)(text)].flat().flatMap((item) => {
        if (typeof item !== 'object' || !item)
            return [];
        const fields = Object.entries(item).flatMap(([key, value]) => typeof value === 'string' && value.length <= LONGEST_LINE
            ? [[key.toLowerCase().replace(/^name$/, 'file'), value]]
            : []);
        return entriesOfRecord(new Map(fields), assumed);
    });
}
function parseLines(lines, assumed) {
    const found = [];
    let heading;
    for (let at = 0; at < lines.length;) {
        const line = lines[at]?.trim() ?? '';
        const block = line.length > 1 ? parseBlock(lines, at, assumed) : undefined;
        const entries = block?.entries ?? (line.length > 20 ? parseLine(line, assumed) : []);
        for (const entry of entries)
            found.push({ entry, heading });
        if (entries.length === 0 && /^[^\s:]+:?$/.test(line) && !(0,digests/* algorithmNamed */.jg)(line.replace(':', '')))
            heading = /\w/.test(line) ? line.replace(':', '') : heading;
        at = block?.end ?? at + 1;
    }
    // A word above a lone hash may be any title. Only where the hashes differ is it a file's name.
    const lone = found.filter(({ entry }) => !entry.name).map(({ entry }) => entry.digest);
    const differ = new Set(lone.map(({ hex }) => hex)).size > new Set(lone.map(({ algorithm }) => algorithm)).size;
    return found.flatMap(({ entry, heading }) => differ && !entry.name ? entryFor(entry.digest, heading) : entry);
}
/**
 * Reads the text of a sums file, passing over lines of any other shape.
 * A digest with no label is of the `assumed` algorithm if its size fits.
 */
function parseSums(text, assumed) {
    const lines = linesOf(text);
    const entries = parseLines(lines, assumed);
    // `shasum -U` puts its mark where other tools start the name, so both readings stand.
    if (lines.every((line) => !line || /^\w+ U/.test(line)))
        return entries.flatMap((entry) => [entry, ...entryFor(entry.digest, entry.name?.slice(1))]);
    if (entries.length > 0)
        return entries;
    const records = /^\s*[[{]/.test(text) ? parseJsonRecords(text, assumed) : [];
    if (records.length > 0)
        return records;
    // `base64` and `xxd -p` wrap a long digest.
    const whole = text.length <= LONGEST_LINE ? lines.join('').trim() : '';
    const wrapped = (0,digests/* bareDigest */.$$)(whole, assumed) ?? (0,digests/* bareBase64Digest */.Qk)(whole, assumed);
    if (wrapped)
        return entryFor(wrapped);
    return lines.flatMap((line) => (line.length > 32 ? parseLooseLine(line.trim(), assumed) : []));
}
/** Reads a sums file. If `only` is given, digests of other algorithms are left out. */
function parseSumsFile(bytes, path, only) {
    // Only the name, as in B2SUMS or tool.tgz.sha3-256, tells algorithms of one size apart.
    const ending = path
        .replace(/(\.txt)?(\.asc)?$/i, '')
        .split(/[./\\]/)
        .at(-1);
    const assumed = only ?? (0,digests/* algorithmNamed */.jg)(ending ?? '');
    const text = (0,decode/* decodeSavedText */.t)(bytes) ?? (bytes.at(-1) === 0 ? bytes.toString() : '');
    let entries = parseSums(text, assumed);
    // `openssl dgst -binary` writes the digest's own bytes.
    if (entries.length === 0 && bytes.length <= 64 && (0,decode/* decodeText */.g7)(bytes) === undefined)
        entries = entryFor((0,digests/* bareDigest */.$$)(bytes.toString('hex'), assumed));
    return entries.filter(({ digest }) => !only || digest.algorithm === only);
}


/***/ }),

/***/ 57987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RG: () => (/* binding */ download),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   zA: () => (/* binding */ fetchLink)
/* harmony export */ });
/* harmony import */ var _checksums_verify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21099);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80114);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5998);
/* harmony import */ var _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11341);
/* harmony import */ var _api_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69203);






/** A private server redirects a stranger to its sign-in page, which comes with a 200. */
function isPage({ head }) {
    return head !== undefined && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .isWebPage */ .AA)(head);
}
/** Ranges and retries each start from the first address, so the API is asked only where the file is. */
async function throughApi(url, send) {
    const headers = [['Accept', 'application/octet-stream']];
    const first = await send({ url, headers, maxRedirects: 0, connections: 1 });
    const location = first.error?.code === 'status' && first.head && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_2__/* .headerOf */ .rR)(first.head, 'location');
    const storage = location ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .parseUrl */ .Dl)(location, url) : undefined;
    if (!storage || !(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .isAsSafe */ .oB)(storage, url))
        return first;
    const result = await send({ url: storage, headers });
    // The storage's address is signed for some minutes, and a long download may outlast them.
    const mayHaveExpired = result.attempts > 1 && result.error?.code === 'status' && !result.error.transient;
    return mayHaveExpired ? send({ url, headers }) : result;
}
/** The public link comes first, as it has no rate limit. Only the API serves a private asset. */
async function fetchLink({ url, apiUrl, isAnonymous }, client, saving = {}) {
    const send = (request) => client.send({ ...request, ...saving }, { isAnonymous });
    if (url === apiUrl)
        return throughApi(new URL(apiUrl), send);
    const open = await send({ url: new URL(url) });
    if (!apiUrl)
        return open;
    const code = open.error?.code;
    const isSettled = !code || ['checksum', 'file', 'too-large'].includes(code);
    if (!client.hasCredentials || code === 'cancelled' || (isSettled && !isPage(open)))
        return open;
    client.log.info('The public link did not give the file; asking the API');
    const result = await throughApi(new URL(apiUrl), send);
    // Gitea and Forgejo have no such address in their API.
    const isNoHelp = result.head?.status === 404 || (result.error?.label === _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_3__/* .RATE_LIMITED */ .kU && open.error?.transient);
    return open.error && isNoHelp ? open : result;
}
/** A downloaded file's digest. If it had but one to meet, that is known without reading it again. */
async function digestOf(path, algorithm, expected, signal) {
    const [met, ...others] = !expected || expected.checksum instanceof URL ? [] : expected.checksum;
    return met?.digest.algorithm === algorithm && others.length === 0
        ? met.digest.hex
        : (0,_checksums_verify_js__WEBPACK_IMPORTED_MODULE_0__/* .hashFile */ .DC)(path, algorithm, signal);
}
/** Saves a file at `path`. It appears there only if it is the one expected. */
async function download(link, path, expected, client) {
    const dest = { path, kind: 'file' };
    const result = await fetchLink(link, client, { dest, checksum: expected?.checksum });
    if (!result.error)
        return;
    const error = (0,_api_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .explain */ .WE)(result.error, result, client);
    if (error.mismatch) {
        const name = (0,_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .listing */ .RR)([link.name]);
        const ofAsset = expected?.isGiven
            ? `Check that \`checksum\` is that of ${name}.`
            : `${name} is not the file that its release describes.`;
        const advice = link.apiUrl ? ofAsset : 'Check `url`, `version` and `checksum`.';
        throw error.with({ hint: ['Nothing was installed.', advice] });
    }
    if (error.code !== 'status')
        throw error;
    const message = `Cannot download ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_1__/* .showUrl */ .jr)(new URL(link.url))}. ${error.message}`;
    const hint = link.apiUrl
        ? 'The asset of a private repository needs a `token` that may read it.'
        : 'Check `url`, `version` and `spellings`.';
    const isMissing = result.head?.status === 404 || result.head?.status === 410;
    throw error.with(isMissing ? { code: 'not-found', message, hint } : { message });
}


/***/ }),

/***/ 2139:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ requireSigner),
/* harmony export */   v: () => (/* binding */ loadSigner)
/* harmony export */ });
/* harmony import */ var _fill_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17145);

const loadSigner = () => __webpack_require__.e(/* import() */ 9377).then(__webpack_require__.bind(__webpack_require__, 49377));
/** Who signed a download, if the plan names a signer. Only then is the code for signatures loaded. */
async function requireSigner(resolved, file, plan, client) {
    if (!plan.policy)
        return undefined;
    const { signerOf } = await loadSigner();
    return signerOf(resolved, file, await (0,_fill_js__WEBPACK_IMPORTED_MODULE_0__/* .fillPlan */ .nw)(plan, resolved.tag), plan.policy, client);
}


/***/ }),

/***/ 68890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EX: () => (/* binding */ expectedOf),
/* harmony export */   Px: () => (/* binding */ readSums),
/* harmony export */   QH: () => (/* binding */ listedDigest)
/* harmony export */ });
/* harmony import */ var _checksums_sums_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27671);
/* harmony import */ var _checksums_verify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21099);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80114);
/* harmony import */ var _api_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69203);
/* harmony import */ var _download_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57987);







const SUMS_HINT = 'Check that `checksum` leads to the sums file itself.';
const shown = ({ name, url, apiUrl }) => apiUrl ? (0,_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .listing */ .RR)([name]) : (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .showUrl */ .jr)(new URL(url));
/** One sums file serves all the platforms of a lock, and all the assets for `dest`. */
const fetched = new WeakMap();
function fetchOnce(file, client) {
    const results = fetched.get(client) ?? new Map();
    const result = results.get(file.url) ?? (0,_download_js__WEBPACK_IMPORTED_MODULE_5__/* .fetchLink */ .zA)(file, client);
    fetched.set(client, results.set(file.url, result));
    return result;
}
/** A sums file that cannot be had fails the install: skipping it would skip the check. */
async function readSums(file, client) {
    const result = await fetchOnce(file, client);
    if (!result.error)
        return result.content ?? Buffer.alloc(0);
    const cause = file.apiUrl ? (0,_api_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .explain */ .WE)(result.error, result, client) : result.error;
    if (cause.code === 'cancelled')
        throw cause;
    const message = `Cannot use the sums file ${shown(file)}. ${cause.message}`;
    const isElsewhere = !file.apiUrl && cause.code === 'status';
    throw cause.with({ code: 'checksum', message, ...(isElsewhere && { hint: SUMS_HINT }) });
}
async function sumsIn(file, client, only) {
    return (0,_checksums_sums_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSumsFile */ .M)(await readSums(file, client), file.name, only);
}
async function sumsAt(address, resolved, client) {
    const isAnonymous = !client.repo && !(0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .sameOrigin */ .Nm)(address, new URL(resolved.url));
    const [file = { name: address.pathname, url: address.href, isAnonymous }] = resolved.sums;
    const entries = await sumsIn(file, client, address.algorithm);
    if (entries.length > 0)
        return entries;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('checksum', `${shown(file)} holds no checksum in a known layout`, {
        hint: SUMS_HINT,
    });
}
async function publishedDigest(resolved, client) {
    if (resolved.digest)
        return resolved.digest;
    for (const file of resolved.sums) {
        const listed = new _checksums_verify_js__WEBPACK_IMPORTED_MODULE_1__/* .Sums */ .F2(await sumsIn(file, client)).find([resolved.name], new URL(resolved.url));
        if (listed)
            return listed;
    }
    return undefined;
}
/** The digest that `checksum`, or else the release, has for a file that is not downloaded yet. */
async function listedDigest(resolved, given, client) {
    if (!given)
        return publishedDigest(resolved, client);
    const entries = given instanceof URL ? await sumsAt(given, resolved, client) : given;
    return new _checksums_verify_js__WEBPACK_IMPORTED_MODULE_1__/* .Sums */ .F2(entries).find([resolved.name], new URL(resolved.url));
}
/** What a resolved file must match: `checksum`, else its own digest, else a sums file of its release. */
async function expectedOf(resolved, given, client) {
    if (!given) {
        const digest = await publishedDigest(resolved, client);
        return digest && { checksum: [{ digest, name: undefined }], isGiven: false };
    }
    if (!resolved.apiUrl)
        return { checksum: given, isGiven: true };
    // An asset's line is sought here, by its name and folder: the API's address has only an id.
    const entries = given instanceof URL ? await sumsAt(given, resolved, client) : given;
    const digest = new _checksums_verify_js__WEBPACK_IMPORTED_MODULE_1__/* .Sums */ .F2(entries).require([resolved.name], new URL(resolved.url));
    return { checksum: [{ digest, name: undefined }], isGiven: true };
}


/***/ })

};
;