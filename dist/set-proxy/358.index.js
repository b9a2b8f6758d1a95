"use strict";
exports.id = 358;
exports.ids = [358];
exports.modules = {

/***/ 358:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SumsUrl: () => (/* binding */ SumsUrl),
  parseChecksum: () => (/* binding */ parseChecksum)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(24);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(261);
;// CONCATENATED MODULE: ./src/text/digests.ts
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
function labelledDigest(label, value) {
    const algorithm = algorithmNamed(label);
    if (!algorithm)
        return undefined;
    const hex = hexOf(value) ?? base64AsHex(value);
    return hex?.length === SIZES[algorithm] * 2 ? { algorithm, hex } : undefined;
}
function bareDigest(value, assumed) {
    const hex = hexOf(value);
    if (!hex)
        return undefined;
    const fits = (algorithm) => SIZES[algorithm] * 2 === hex.length;
    const algorithm = assumed && fits(assumed) ? assumed : ALGORITHMS.find(fits);
    return algorithm && { algorithm, hex };
}
function bareBase64Digest(value, assumed) {
    const isPlain = value.endsWith('=') || (/[g-z]/.test(value) && /[G-Z]/.test(value));
    const bytes = Buffer.from(isPlain ? value : '', 'base64');
    return bytes.toString('base64') === value
        ? bareDigest(bytes.toString('hex'), assumed)
        : undefined;
}
function parseDigest(text, assumed) {
    const [, label = '', value = ''] = /^([\w/ -]{2,24})[:=]\s*(\S+)$/.exec(text) ?? [];
    const [, prefix = '', rest = ''] = /^(md5|sha(?:2?-)?\d{1,3})\s*-\s*(\S+)$/i.exec(text) ?? [];
    return bareDigest(text, assumed) ?? labelledDigest(label, value) ?? labelledDigest(prefix, rest);
}

// EXTERNAL MODULE: ./src/text/json.ts
var json = __webpack_require__(789);
;// CONCATENATED MODULE: ./src/text/sums-lines.ts


function listing(digest, listed = '') {
    if (!digest)
        return [];
    const name = listed.replace(/\\+/g, '/').replace(/^\.\//, '').normalize();
    const isNameless = /^(-|\/dev\/stdin|\(?stdin\)?)?$|(\.\.\.|…)$/.test(name);
    return [{ digest, name: isNameless ? undefined : name }];
}
const ESCAPES = { n: '\n', r: '\r' };
const TAGGED = /^([\w/-]*)\s*\((.*)\)\s*=\s*([\w+/:=-]+)$/s;
function parseLine(text, assumed) {
    const line = text.startsWith('\\')
        ? text.slice(1).replace(/\\(.)/g, (_, letter) => ESCAPES[letter] ?? `\\${letter}`)
        : text;
    const [, tag, tagged, value = ''] = TAGGED.exec(line) ?? [];
    if (tag !== undefined)
        return listing(tag ? labelledDigest(tag, value) : bareDigest(value, assumed), tagged);
    const lone = parseDigest(line, assumed);
    if (lone)
        return listing(lone);
    const words = line.split(/\s+/);
    const [first = '', second = ''] = words;
    if (words.every((word) => /^sha\d+-/.test(word) && parseDigest(word)))
        return words.flatMap((word) => listing(parseDigest(word)));
    const afterFirst = line.slice(first.length).trim();
    const digest = parseDigest(first, assumed) ?? (second ? bareBase64Digest(first, assumed) : undefined);
    if (digest)
        return listing(digest, afterFirst.replace(/^[*?]/, ''));
    return listing(labelledDigest(first.replace(/:$/, ''), second), afterFirst.slice(second.length).trim());
}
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
function parseRow(line, assumed) {
    const cells = (line.match(/(?:"[^"]*"|[^,|"])+/g) ?? []).map(unquoted);
    const label = cells.find(algorithmNamed);
    const digestIn = (cell) => label ? labelledDigest(label, cell) : parseDigest(cell, assumed);
    const names = cells.filter((cell) => cell !== label && /\D/.test(cell) && !digestIn(cell));
    return names.length === 1 ? cells.flatMap((cell) => listing(digestIn(cell), names[0])) : [];
}
function parseLooseLine(line, assumed) {
    if (TAGGED.test(line))
        return [];
    const [, escaped = '', number = '', hex] = /^([^:]*):(\d+):([\dA-F]+):$/.exec(line) ?? [];
    if (hex)
        return listing(labelledDigest(PGP_ALGORITHMS[number] ?? '', hex), (0,decode/* decodePercent */.gr)(escaped));
    const row = parseRow(line, assumed);
    if (row.length > 0)
        return row;
    const last = line.split(/\s/).at(-1) ?? '';
    const name = unquoted(line.slice(0, -last.length).trimEnd().replace(/[:=]$/, ''));
    return listing(parseDigest(unquoted(last), assumed), name);
}

;// CONCATENATED MODULE: ./src/text/sums-blocks.ts


function endOfRun(lines, start, fits) {
    let end = start;
    while (end < lines.length && fits(lines[end] ?? ''))
        end++;
    return end;
}
function isGrouped(text) {
    return /^[\da-f]{2,8}(\s+[\da-f]{2,8})*$/i.test(text.trim());
}
const certutil = (lines, start) => {
    const [, label, name, sameLine] = /^([\w-]+) (?:hash|checksum) (?:of|for) (?:file )?(.+):(?: (\w+))?$/i.exec(lines[start]?.trim() ?? '') ?? [];
    if (!label)
        return undefined;
    const digest = labelledDigest(label, sameLine ?? lines[start + 1]?.replace(/\s/g, '') ?? '');
    return digest && { entries: listing(digest, name), end: start + (sameLine ? 1 : 2) };
};
const gpg = (lines, start, assumed) => {
    const line = lines[start]?.trim() ?? '';
    const colon = line.lastIndexOf(':');
    const isWrapped = line.endsWith(':');
    const rest = (isWrapped ? lines[start + 1] : line.slice(colon + 1))?.trim() ?? '';
    const [tag = '', label] = /^(\w+) = /.exec(rest) ?? [];
    const groups = rest.slice(tag.length);
    if (!isGrouped(groups) || !/\s/.test(groups) || (isWrapped && /[a-f]/.test(groups)))
        return undefined;
    const next = start + (isWrapped ? 2 : 1);
    const end = endOfRun(lines, next, isGrouped);
    const hex = (groups + lines.slice(next, end).join('')).replace(/\s/g, '');
    const name = line.slice(0, Math.max(colon, 0));
    const named = algorithmNamed(name);
    const digest = label ? labelledDigest(label, hex) : bareDigest(hex, named ?? assumed);
    return { entries: listing(digest, named ? '' : name), end };
};
const debian = (lines, start) => {
    const [, label] = /^(?:Checksums-)?(\w+):$/.exec(lines[start]?.trimEnd() ?? '') ?? [];
    if (!label)
        return undefined;
    const row = /^ ([\da-f]{32,}) +\d+ (\S+)\s*$/;
    const end = endOfRun(lines, start + 1, (line) => row.test(line));
    const entries = lines.slice(start + 1, end).flatMap((line) => {
        const [, hex = '', name] = row.exec(line) ?? [];
        return listing(labelledDigest(label === 'Files' ? 'md5' : label, hex), name);
    });
    return entries.length > 0 ? { entries, end } : undefined;
};
const NAME_KEY = /^(path|file|file ?name)$/;
const HASH_KEY = /^(hash|checksum|digest)$/;
function entriesOfRecord(fields, assumed) {
    const name = [...fields].find(([key]) => NAME_KEY.test(key))?.[1];
    const label = fields.get('algorithm');
    const digestIn = (key, value) => {
        if (!HASH_KEY.test(key))
            return labelledDigest(key, value);
        return label ? labelledDigest(label, value) : parseDigest(value, assumed);
    };
    return [...fields].flatMap(([key, value]) => listing(digestIn(key, value), name));
}
const record = (lines, start, assumed) => {
    const fields = new Map();
    let end = start;
    while (fields.size < 40) {
        const line = lines[end] ?? '';
        const [head, spelled] = /^\s*([a-z][\w -]{0,30}):\s+(?=\S)/i.exec(line) ?? [];
        const key = spelled?.trim().toLowerCase();
        if (!head || !key || fields.has(key))
            break;
        const next = endOfRun(lines, end + 1, (more) => more.search(/\S/) === head.length);
        const pieces = [line.slice(head.length), ...lines.slice(end + 1, next)];
        fields.set(key, pieces.map((piece) => piece.trim()).join(''));
        end = next;
    }
    if (![...fields.keys()].some((key) => NAME_KEY.test(key) || HASH_KEY.test(key)))
        return undefined;
    const entries = entriesOfRecord(fields, assumed);
    return entries.length > 0 || fields.has('algorithm') ? { entries, end } : undefined;
};
const parseBlock = (...place) => certutil(...place) ?? gpg(...place) ?? debian(...place) ?? record(...place);

;// CONCATENATED MODULE: ./src/text/sums.ts





const LONGEST_LINE = 4400;
function linesOf(text) {
    let inArmor = false;
    return text.split(text.includes('\0') ? '\0' : /\r{0,2}\n|\r/).map((line) => {
        if (line.startsWith('-----'))
            inArmor = /^-----BEGIN (?!PGP SIGNED MESSAGE)/.test(line);
        const isSkipped = inArmor || line.length > LONGEST_LINE || /^\s*(#|;|\/\/)/.test(line);
        return isSkipped ? '' : line.replace(/^\s*-\s+/, '');
    });
}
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
        if (entries.length === 0 && /^[^\s:]+:?$/.test(line) && !algorithmNamed(line.replace(':', '')))
            heading = /\w/.test(line) ? line.replace(':', '') : heading;
        at = block?.end ?? at + 1;
    }
    const lone = found.filter(({ entry }) => !entry.name).map(({ entry }) => entry.digest);
    const differ = new Set(lone.map(({ hex }) => hex)).size > new Set(lone.map(({ algorithm }) => algorithm)).size;
    return found.flatMap(({ entry, heading }) => differ && !entry.name ? listing(entry.digest, heading) : entry);
}
function parseSums(text, assumed) {
    const lines = linesOf(text);
    const entries = parseLines(lines, assumed);
    if (lines.every((line) => !line || /^\w+ U/.test(line)))
        return entries.flatMap((entry) => [entry, ...listing(entry.digest, entry.name?.slice(1))]);
    if (entries.length > 0)
        return entries;
    const records = /^\s*[[{]/.test(text) ? parseJsonRecords(text, assumed) : [];
    if (records.length > 0)
        return records;
    const whole = text.length <= LONGEST_LINE ? lines.join('').trim() : '';
    const wrapped = bareDigest(whole, assumed) ?? bareBase64Digest(whole, assumed);
    if (wrapped)
        return listing(wrapped);
    return lines.flatMap((line) => (line.length > 32 ? parseLooseLine(line.trim(), assumed) : []));
}
function parseSumsFile(bytes, path, only) {
    const ending = path
        .replace(/(\.txt)?(\.asc)?$/i, '')
        .split(/[./\\]/)
        .at(-1);
    const assumed = only ?? algorithmNamed(ending ?? '');
    const text = (0,decode/* decodeSavedText */.t)(bytes) ?? (bytes.at(-1) === 0 ? bytes.toString() : '');
    let entries = parseSums(text, assumed);
    if (entries.length === 0 && bytes.length <= 64 && (0,decode/* decodeText */.g7)(bytes) === undefined)
        entries = listing(bareDigest(bytes.toString('hex'), assumed));
    return entries.filter(({ digest }) => !only || digest.algorithm === only);
}

// EXTERNAL MODULE: ./src/inputs/problems.ts
var problems = __webpack_require__(925);
// EXTERNAL MODULE: ./src/inputs/scalars.ts
var scalars = __webpack_require__(964);
// EXTERNAL MODULE: ./src/inputs/urls.ts + 1 modules
var urls = __webpack_require__(896);
;// CONCATENATED MODULE: ./src/inputs/checksum.ts







class SumsUrl extends URL {
    algorithm;
    constructor(url, algorithm) {
        super(url.href);
        this.algorithm = algorithm;
    }
}
const FORMS = 'sha256:HEX (or sha512, sha384, sha1, md5), bare hex, sha256-BASE64, or the URL or path of a sums file';
function parseChecksum(text) {
    const digest = parseDigest(text);
    if (digest)
        return [{ digest, name: undefined }];
    const [prefix = '', label = ''] = /^([\w-]+): */.exec(text) ?? [];
    const algorithm = algorithmNamed(label);
    const place = algorithm ? text.slice(prefix.length) : text;
    if (/^(https?|ftp|file):(?!\s)/i.test(place))
        return new SumsUrl((0,urls/* parseTargetUrl */.Y)(place), algorithm);
    if (place && !/\p{Cc}/u.test(place) && (0,external_node_fs_.existsSync)((0,scalars/* parsePath */.Rr)(place))) {
        const path = (0,scalars/* parsePath */.Rr)(place);
        const entries = parseSumsFile((0,decode/* readSmallFile */.EW)(path), path, algorithm);
        if (entries.length > 0)
            return entries;
        throw new problems/* Invalid */.WO(`${path} holds no ${algorithm ? `${algorithm} ` : ''}checksum in a known layout`);
    }
    const pasted = parseSums(text);
    if (pasted.length > 0)
        return pasted;
    const hex = /^(?:\w+[:=])?([\da-f]*)$/i.exec(text)?.[1];
    const found = hex === undefined ? 'no such file exists' : `found ${hex.length} hex digits (sha256 has 64)`;
    throw new problems/* Invalid */.WO(`expected ${FORMS}; ${found}`);
}


/***/ })

};
;