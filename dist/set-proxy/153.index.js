"use strict";
exports.id = 153;
exports.ids = [153];
exports.modules = {

/***/ 153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseChecksum: () => (/* binding */ parseChecksum)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(24);
;// CONCATENATED MODULE: ./src/text/sums.ts
const SIZES = { sha512: 64, sha384: 48, sha256: 32, sha1: 20, md5: 16 };
const ALGORITHMS = Object.keys(SIZES);
function digestOf(hex, label) {
    const algorithm = ALGORITHMS.find((candidate) => SIZES[candidate] * 2 === hex.length);
    const named = label?.toLowerCase().replace(/^sha2?-/, 'sha') ?? algorithm;
    if (!algorithm || named !== algorithm || !/^[\da-f]+$/i.test(hex))
        return undefined;
    return { algorithm, hex: hex.toLowerCase() };
}
function parseDigest(text) {
    const [, label, value = text] = /^(md5|sha(?:2?-)?\d{1,3})\s*[:=-]\s*(\S+)$/i.exec(text) ?? [];
    const isBase64 = label && /^[\w+/-]+={0,2}$/.test(value);
    return (digestOf(value, label) ??
        (isBase64 ? digestOf(Buffer.from(value, 'base64').toString('hex'), label) : undefined));
}
function entryOf(digest, listed) {
    const name = listed.replace(/\\+/g, '/').replace(/^\.\//, '').normalize();
    return digest && { digest, name: ['', '-', 'stdin'].includes(name) ? undefined : name };
}
function parseLine(line) {
    const bsd = /^([\w-]+)\s?\((.*)\)\s?=\s?(\w+)$/.exec(line);
    if (bsd)
        return entryOf(digestOf(bsd[3] ?? '', bsd[1]), bsd[2] ?? '');
    const [first = '', second = ''] = line.split(/\s+/, 2);
    const after = (word) => line.slice(line.indexOf(word) + word.length).trim();
    return (entryOf(parseDigest(line), '') ??
        entryOf(parseDigest(first), after(first).replace(/^\*/, '')) ??
        entryOf(digestOf(second, first), after(second)));
}
function parseSums(text) {
    return text.split(/[\r\n]+/).flatMap((line) => {
        return parseLine(line.trim().replace(/^-\s+|^\\/, '')) ?? [];
    });
}

// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(261);
// EXTERNAL MODULE: ./src/inputs/problems.ts
var problems = __webpack_require__(925);
// EXTERNAL MODULE: ./src/inputs/scalars.ts
var scalars = __webpack_require__(964);
// EXTERNAL MODULE: ./src/inputs/urls.ts + 1 modules
var urls = __webpack_require__(896);
;// CONCATENATED MODULE: ./src/inputs/checksum.ts






const FORMS = 'sha256:HEX (or sha512, sha384, sha1, md5), bare hex, sha256-BASE64, or the URL or path of a sums file';
function parseChecksum(text) {
    const digest = parseDigest(text);
    if (digest)
        return [{ digest, name: undefined }];
    if (/^(https?|ftp|file):/i.test(text))
        return (0,urls/* parseTargetUrl */.Y)(text);
    const pasted = parseSums(text);
    if (pasted.length > 0)
        return pasted;
    if (!text.includes('\n') && (0,external_node_fs_.existsSync)((0,scalars/* parsePath */.Rr)(text))) {
        const entries = parseSums((0,decode/* decodeSavedText */.t)((0,decode/* readSmallFile */.EW)((0,scalars/* parsePath */.Rr)(text))) ?? '');
        if (entries.length > 0)
            return entries;
        throw new problems/* Invalid */.WO(`${(0,scalars/* parsePath */.Rr)(text)} holds no checksum in GNU or BSD form`);
    }
    const hex = /^(?:\w+[:=])?([\da-f]*)$/i.exec(text)?.[1];
    const found = hex === undefined ? 'no such file exists' : `found ${hex.length} hex digits (sha256 has 64)`;
    throw new problems/* Invalid */.WO(`expected ${FORMS}; ${found}`);
}


/***/ })

};
;