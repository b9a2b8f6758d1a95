"use strict";
exports.id = 7497;
exports.ids = [7497];
exports.modules = {

/***/ 4451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ prefaced)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);

/** The error with a sentence before its own. A cancellation stays as it is. */
function prefaced(thrown, lead, code) {
    const error = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asTaskError */ .eJ)(thrown);
    if (error.code === 'cancelled')
        return error;
    return error.with({ code, message: `${lead}. ${error.message}` });
}


/***/ }),

/***/ 31511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bareDigest),
/* harmony export */   Qk: () => (/* binding */ bareBase64Digest),
/* harmony export */   TM: () => (/* binding */ ALGORITHMS),
/* harmony export */   et: () => (/* binding */ labelledDigest),
/* harmony export */   jg: () => (/* binding */ algorithmNamed),
/* harmony export */   m: () => (/* binding */ parseDigest)
/* harmony export */ });
/** Bytes in a digest of each algorithm. Earlier ones are preferred, and stand for their size. */
const SIZES = {
    sha512: 64,
    sha384: 48,
    sha256: 32,
    'sha3-512': 64,
    blake2b512: 64,
    'sha3-384': 48,
    'sha3-256': 32,
    'sha512-256': 32,
    blake2s256: 32,
    sha224: 28,
    'sha3-224': 28,
    'sha512-224': 28,
    sha1: 20,
    ripemd160: 20,
    md5: 16,
};
const ALGORITHMS = Object.keys(SIZES);
const BY_NAME = new Map([
    ...ALGORITHMS.map((algorithm) => [algorithm.replace('-', ''), algorithm]),
    ['b2', 'blake2b512'],
    ['blake2b', 'blake2b512'],
    ['blake2s', 'blake2s256'],
    ['rmd160', 'ripemd160'],
]);
/** The algorithm that a tool means by `SHA2-256`, `SHA512/256`, `b2sum` or `SHA256 checksum`. */
function algorithmNamed(label) {
    const name = label.toLowerCase().replace(/[-_/ ]|(check)?sums?$|hash$|digest$/g, '');
    return BY_NAME.get(name.replace(/^(rsa)?sha(2(?=\d{3}))?/, 'sha'));
}
function hexOf(value) {
    return /^([\da-f]+|[\da-f]{2}([:-][\da-f]{2})+)$/i.test(value)
        ? value.replace(/[:-]/g, '').toLowerCase()
        : undefined;
}
function base64AsHex(value) {
    return /^[\w+/-]+={0,2}$/.test(value) ? Buffer.from(value, 'base64').toString('hex') : undefined;
}
/** Hex or base64 that is said to be of `label`. */
function labelledDigest(label, value) {
    const algorithm = algorithmNamed(label);
    if (!algorithm)
        return undefined;
    // Hex of the wrong length is a typo, though it may be base64 of the right one.
    const hex = hexOf(value) ?? base64AsHex(value);
    return hex?.length === SIZES[algorithm] * 2 ? { algorithm, hex } : undefined;
}
/** Hex with no label. It is of the `assumed` algorithm if it fits, else its size decides. */
function bareDigest(value, assumed) {
    const hex = hexOf(value);
    if (!hex)
        return undefined;
    const fits = (algorithm) => SIZES[algorithm] * 2 === hex.length;
    const algorithm = assumed && fits(assumed) ? assumed : ALGORITHMS.find(fits);
    return algorithm && { algorithm, hex };
}
/** Base64 with no label. Padding or mixed case tells it from a word, and from mistyped hex. */
function bareBase64Digest(value, assumed) {
    const isPlain = value.endsWith('=') || (/[g-z]/.test(value) && /[G-Z]/.test(value));
    const bytes = Buffer.from(isPlain ? value : '', 'base64');
    return bytes.toString('base64') === value
        ? bareDigest(bytes.toString('hex'), assumed)
        : undefined;
}
/** Reads `sha256:HEX`, bare hex, or `sha256-BASE64`. */
function parseDigest(text, assumed) {
    const [, label = '', value = ''] = /^([\w/ -]{2,24})[:=]\s*(\S+)$/.exec(text) ?? [];
    const [, prefix = '', rest = ''] = /^(md5|sha(?:2?-)?\d{1,3})\s*-\s*(\S+)$/i.exec(text) ?? [];
    return bareDigest(text, assumed) ?? labelledDigest(label, value) ?? labelledDigest(prefix, rest);
}


/***/ }),

/***/ 59647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ parseSumsFile),
/* harmony export */   m: () => (/* binding */ parseSums)
/* harmony export */ });
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90963);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92019);
/* harmony import */ var _digests_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31511);
// Reads a sums file in any common layout: of one line for each file, or of several.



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
        return entryFor(tag ? (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .labelledDigest */ .et)(tag, value) : (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .bareDigest */ .$$)(value, assumed), tagged);
    const lone = (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDigest */ .m)(line, assumed);
    if (lone)
        return entryFor(lone);
    const words = line.split(/\s+/);
    const [first = '', second = ''] = words;
    // An integrity attribute may hold several.
    if (words.every((word) => /^sha\d+-/.test(word) && (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDigest */ .m)(word)))
        return words.flatMap((word) => entryFor((0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDigest */ .m)(word)));
    const afterFirst = line.slice(first.length).trim();
    const digest = (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDigest */ .m)(first, assumed) ?? (second ? (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .bareBase64Digest */ .Qk)(first, assumed) : undefined);
    if (digest)
        return entryFor(digest, afterFirst.replace(/^[*?]/, ''));
    // The table that PowerShell's Get-FileHash prints: algorithm, hash, path.
    return entryFor((0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .labelledDigest */ .et)(first.replace(/:$/, ''), second), afterFirst.slice(second.length).trim());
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
    const label = cells.find(_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmNamed */ .jg);
    const digestIn = (cell) => label ? (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .labelledDigest */ .et)(label, cell) : (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDigest */ .m)(cell, assumed);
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
        return entryFor((0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .labelledDigest */ .et)(PGP_ALGORITHMS[number] ?? '', hex), (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodePercent */ .gr)(escaped));
    const row = parseRow(line, assumed);
    if (row.length > 0)
        return row;
    const last = line.split(/\s/).at(-1) ?? '';
    const name = unquoted(line.slice(0, -last.length).trimEnd().replace(/[:=]$/, ''));
    return entryFor((0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDigest */ .m)(unquoted(last), assumed), name);
}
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
    const digest = (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .labelledDigest */ .et)(label, sameLine ?? lines[start + 1]?.replace(/\s/g, '') ?? '');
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
    const named = (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmNamed */ .jg)(name);
    const digest = label ? (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .labelledDigest */ .et)(label, hex) : (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .bareDigest */ .$$)(hex, named ?? assumed);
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
        return entryFor((0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .labelledDigest */ .et)(label === 'Files' ? 'md5' : label, hex), name);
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
            return (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .labelledDigest */ .et)(key, value);
        return label ? (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .labelledDigest */ .et)(label, value) : (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .parseDigest */ .m)(value, assumed);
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
    return [(0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(text)].flat().flatMap((item) => {
        if (typeof item !== 'object' || !item)
            return [];
        const fields = Object.entries(item).flatMap(([key, value]) => typeof value === 'string' && value.length <= LONGEST_LINE
            ? [[key.toLowerCase().replace(/^name$/, 'file'), value]]
            : []);
        return entriesOfRecord(new Map(fields), assumed);
    });
}
/** What `sha256sum` prints for a plain name. No other layout can start so, and none need be tried. */
function parseCommonLine(line, assumed) {
    const [, hex, name] = /^([\da-f]{32,128}) [ *]([\w./+@~-]+)$/.exec(line) ?? [];
    const digest = hex && (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .bareDigest */ .$$)(hex, assumed);
    return digest ? entryFor(digest, name) : undefined;
}
function parseLines(lines, assumed) {
    const found = [];
    let heading;
    for (let at = 0; at < lines.length;) {
        const line = lines[at]?.trim() ?? '';
        const common = parseCommonLine(line, assumed);
        const block = !common && line.length > 1 ? parseBlock(lines, at, assumed) : undefined;
        const entries = common ?? block?.entries ?? (line.length > 20 ? parseLine(line, assumed) : []);
        for (const entry of entries)
            found.push({ entry, heading });
        if (entries.length === 0 && /^[^\s:]+:?$/.test(line) && !(0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmNamed */ .jg)(line.replace(':', '')))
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
    const wrapped = (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .bareDigest */ .$$)(whole, assumed) ?? (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .bareBase64Digest */ .Qk)(whole, assumed);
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
    const assumed = only ?? (0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .algorithmNamed */ .jg)(ending ?? '');
    const text = (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeSavedText */ .t)(bytes) ?? (bytes.at(-1) === 0 ? bytes.toString() : '');
    let entries = parseSums(text, assumed);
    // `openssl dgst -binary` writes the digest's own bytes.
    if (entries.length === 0 && bytes.length <= 64 && (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeText */ .g7)(bytes) === undefined)
        entries = entryFor((0,_digests_js__WEBPACK_IMPORTED_MODULE_2__/* .bareDigest */ .$$)(bytes.toString('hex'), assumed));
    return entries.filter(({ digest }) => !only || digest.algorithm === only);
}


/***/ }),

/***/ 37497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BL: () => (/* binding */ Verifier),
/* harmony export */   DC: () => (/* binding */ hashFile),
/* harmony export */   F2: () => (/* binding */ Sums),
/* harmony export */   Px: () => (/* binding */ readSums),
/* harmony export */   Vq: () => (/* binding */ sha256OfFile),
/* harmony export */   mW: () => (/* binding */ mismatchOf),
/* harmony export */   yg: () => (/* binding */ sumsOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22159);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90963);
/* harmony import */ var _proof_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4451);
/* harmony import */ var _digests_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31511);
/* harmony import */ var _sums_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59647);








function sharedTail(listed, path) {
    const [one, other] = [listed.split('/').reverse(), path.split('/').reverse()];
    const differs = one.findIndex((part, index) => part !== other[index]);
    // A path that is listed whole beats one that only ends the same way.
    return differs < 0 ? one.length + 0.5 : differs;
}
/** The digests that files must have. */
class Sums {
    /** The file that they were read from, which may be signed. */
    bytes;
    isEmpty;
    #byName = new Map();
    constructor(entries, bytes) {
        this.bytes = bytes;
        this.isEmpty = entries.length === 0;
        for (const entry of entries) {
            const name = entry.name?.split('/').at(-1);
            const sameName = this.#byName.get(name) ?? [];
            sameName.push(entry);
            this.#byName.set(name, sameName);
        }
    }
    /** The digest for the first of `names` that is listed, with the folders of `url` to settle a tie. */
    find(names, url) {
        const path = (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodePercent */ .gr)(url.pathname).replace(/\\+/g, '/').normalize();
        const name = [path.split('/').at(-1) ?? '', ...names].find((candidate) => this.#byName.has(candidate.normalize()));
        // A hash without a name counts only where there are no names at all.
        if (name === undefined && this.#byName.size > 1)
            return undefined;
        const entries = this.#byName.get(name?.normalize()) ?? [];
        const closeness = (entry) => sharedTail(entry.name ?? '', path);
        const closest = entries.reduce((most, entry) => Math.max(most, closeness(entry)), 0);
        const digests = entries.filter((one) => closeness(one) === closest).map(({ digest }) => digest);
        const strongest = _digests_js__WEBPACK_IMPORTED_MODULE_6__/* .ALGORITHMS */ .TM.find((algorithm) => digests.some((digest) => digest.algorithm === algorithm));
        const [digest, ...others] = digests.filter(({ algorithm }) => algorithm === strongest);
        if (others.every(({ hex }) => hex === digest?.hex))
            return digest;
        const message = `The sums file lists different digests for ${name ?? 'the file'}`;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('checksum', message, { hint: 'Give the right one in `checksum`.' });
    }
    require(names, url) {
        const digest = this.find(names, url);
        if (digest)
            return digest;
        const listed = [...this.#byName.keys()].filter(Boolean);
        const sample = listed.slice(0, 3).join(', ').slice(0, 300) + (listed.length > 3 ? ', …' : '');
        const name = names.find(Boolean) ?? 'this file';
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('checksum', `The sums file has no line for ${name}; it lists ${sample}`, {
            hint: listed.some((each) => each?.includes('\ufffd'))
                ? 'Some of its names are in a legacy code page; save it as UTF-8.'
                : 'Check that `checksum` belongs to this release, or give the digest itself.',
        });
    }
}
const SUMS_HINT = 'Check that `checksum` leads to the sums file itself.';
const unusable = (error, { shown }) => (0,_proof_js__WEBPACK_IMPORTED_MODULE_5__/* .prefaced */ .b)(error, `Cannot use the sums file ${shown}`, 'checksum');
/** A sums file that cannot be had is an error: skipping it would skip the check. */
async function readSums(proof, only) {
    const bytes = await proof.read(SUMS_HINT).catch((error) => {
        throw unusable(error, proof);
    });
    return new Sums((0,_sums_file_js__WEBPACK_IMPORTED_MODULE_7__/* .parseSumsFile */ .M)(bytes, proof.name, only), bytes);
}
/** The digests that `checksum` gives. */
async function sumsOf(checksum, proofAt) {
    if (!(checksum instanceof URL))
        return new Sums(checksum, checksum.bytes);
    const [{ algorithm }, proof] = [checksum, proofAt(checksum)];
    const sums = await readSums(proof, algorithm);
    if (!sums.isEmpty)
        return sums;
    const message = `It holds no ${algorithm ? `${algorithm} ` : ''}checksum in a known layout`;
    throw unusable(new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('checksum', message, { hint: SUMS_HINT }), proof);
}
/** The error, if a file whose hash is `found` is not the one expected. */
function mismatchOf({ algorithm, hex }, found) {
    if (found === hex)
        return undefined;
    const [expected, actual] = [`${algorithm}:${hex}`, `${algorithm}:${found}`];
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('checksum', `The checksum differs: expected ${expected}, got ${actual}`, {
        mismatch: { expected, actual },
        hint: 'Nothing was saved. Check that `url` and `checksum` name the same release.',
    });
}
async function hashFile(path, algorithm, signal) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for await (const block of (0,_base_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .readBlocks */ .v_)(path, signal))
        hash.update(block);
    return hash.digest('hex');
}
/** A file that has met a SHA-256 need not be read again. */
async function sha256OfFile(path, met, signal) {
    return met?.algorithm === 'sha256' ? met.hex : hashFile(path, 'sha256', signal);
}
/** Hashes a file while it is written. A hash takes bytes in order, so a range that is ahead waits its turn. */
class Verifier {
    digest;
    #file;
    #hash;
    #hashed = 0;
    #buffer;
    constructor(digest, file) {
        this.digest = digest;
        this.#file = file;
        this.#hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(digest.algorithm);
    }
    written(chunks, position) {
        if (position !== this.#hashed)
            return;
        for (const chunk of chunks) {
            this.#hash.update(chunk);
            this.#hashed += chunk.length;
        }
    }
    /** Takes in what later ranges have written, now that the file has no gap before `end`. */
    catchUp(end) {
        while (this.#hashed < end) {
            this.#buffer ??= Buffer.allocUnsafe(_base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MiB */ .lv);
            const block = this.#file.read(this.#buffer.subarray(0, end - this.#hashed), this.#hashed);
            if (block.length === 0)
                return;
            this.written([block], this.#hashed);
        }
    }
    /** The error, if the file is not the one expected. */
    mismatch() {
        return mismatchOf(this.digest, this.#hash.digest('hex'));
    }
}


/***/ })

};
;