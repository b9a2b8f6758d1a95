"use strict";
exports.id = 2649;
exports.ids = [2649];
exports.modules = {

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

/***/ 62649:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   localSums: () => (/* binding */ localSums),
/* harmony export */   parseChecksum: () => (/* binding */ parseChecksum)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(95408);
/* harmony import */ var _base_templates_location_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13698);
/* harmony import */ var _base_text_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90963);
/* harmony import */ var _digests_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31511);
/* harmony import */ var _sums_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59647);







const FORMS = 'sha256:HEX (or sha512, sha384, sha1, md5), bare hex, sha256-BASE64, or the URL or path of a sums file';
/** The sums themselves, unless a file has that very name. */
function isPasted(text) {
    if (text === '' || /\p{Cc}/u.test(text) || (0,_digests_js__WEBPACK_IMPORTED_MODULE_5__/* .parseDigest */ .m)(text))
        return true;
    return (0,_sums_file_js__WEBPACK_IMPORTED_MODULE_6__/* .parseSums */ .m)(text).length > 0 && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePath */ .Rr)(text));
}
function parseChecksum(typed, reader) {
    const [start = '', label = ''] = /^([\w-]+): */.exec(typed) ?? [];
    const algorithm = (0,_digests_js__WEBPACK_IMPORTED_MODULE_5__/* .algorithmNamed */ .jg)(label);
    if (!algorithm && /^(sha|md|blake|crc|xxh)/i.test(label) && typed.includes('{{'))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected ${FORMS}; ${label} is none of those algorithms`);
    if (algorithm && /^[\w-]*[g-z][\w-]*\{\{[^{}]*\}\}$/i.test(typed.slice(start.length)))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected hex digits after ${label}:, or a path with a folder or an extension`);
    const prefix = algorithm ? start : '';
    return (0,_base_templates_location_js__WEBPACK_IMPORTED_MODULE_3__/* .parseLocation */ .z)(typed.slice(prefix.length), reader, (place) => isPasted(prefix + place), (place) => place instanceof URL
        ? Object.assign(new URL(place), { algorithm })
        : sumsIn(prefix + place, place, algorithm));
}
function localSums(path, algorithm) {
    const bytes = (0,_base_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .readSmallFile */ .EW)(path);
    const entries = (0,_sums_file_js__WEBPACK_IMPORTED_MODULE_6__/* .parseSumsFile */ .M)(bytes, path, algorithm);
    if (entries.length > 0)
        return Object.assign(entries, { bytes });
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${path} holds no ${algorithm ? `${algorithm} ` : ''}checksum in a known layout`);
}
function sumsIn(text, place, algorithm) {
    const digest = (0,_digests_js__WEBPACK_IMPORTED_MODULE_5__/* .parseDigest */ .m)(text);
    if (digest)
        return [{ digest, name: undefined }];
    const pasted = (0,_sums_file_js__WEBPACK_IMPORTED_MODULE_6__/* .parseSums */ .m)(text);
    const path = isPasted(text) || !place ? undefined : (0,_base_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePath */ .Rr)(place);
    if (path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return localSums(path, algorithm);
    if (pasted.length > 0)
        return pasted;
    const hex = /^(?:\w+[:=])?([\da-f]*)$/i.exec(text)?.[1];
    const found = hex === undefined ? 'no such file exists' : `found ${hex.length} hex digits (sha256 has 64)`;
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`expected ${FORMS}; ${found}`);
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


/***/ })

};
;