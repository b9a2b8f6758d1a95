"use strict";
exports.id = 9203;
exports.ids = [9203];
exports.modules = {

/***/ 39740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ COMPRESSION_SUFFIX),
/* harmony export */   Ld: () => (/* binding */ magicOf),
/* harmony export */   MB: () => (/* binding */ compressionOf),
/* harmony export */   Q8: () => (/* binding */ withoutCompressionSuffix),
/* harmony export */   To: () => (/* binding */ ARCHIVE_SUFFIX),
/* harmony export */   fw: () => (/* binding */ looksLikeZip),
/* harmony export */   p8: () => (/* binding */ tellingName)
/* harmony export */ });
/** How each starts, in hex. */
const COMPRESSIONS = [
    ['gzip', /^1f8b/],
    ['xz', /^fd377a585a00/],
    // pzstd starts with a skippable frame.
    ['zstd', /^(28b52ffd|5.2a4d18)/],
    ['bzip2', /^425a683[1-9]/],
];
const magicOf = (start) => start.toString('hex', 0, 6);
const looksLikeZip = (start) => /^504b(0304|0506|0708)/.test(magicOf(start));
function compressionOf(start) {
    return COMPRESSIONS.find(([, magic]) => magic.test(magicOf(start)))?.[0];
}
const COMPRESSION_SUFFIX = /\.(gz|gzip|xz|zst|zstd|bz2|bzip2)$/i;
const ARCHIVE_SUFFIX = /\.(tar|tgz|txz|tzst|tbz2?|zip)$/i;
function withoutCompressionSuffix(name) {
    return name.replace(COMPRESSION_SUFFIX, '');
}
/** Of the names that a download goes by, the first that tells what it is, else the first. */
function tellingName(names) {
    const tells = (name) => COMPRESSION_SUFFIX.test(name) || ARCHIVE_SUFFIX.test(name);
    return names.find(tells) ?? names.find(Boolean);
}


/***/ }),

/***/ 71348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ defaultCacheFolder)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const HOME_CACHES = { darwin: 'Library/Caches', win32: 'AppData/Local' };
/** Our folder in the runner's tool cache, else in the user's cache folder. */
function defaultCacheFolder(env) {
    const isWindows = process.platform === 'win32';
    const usual = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_0__.homedir)(), HOME_CACHES[process.platform] ?? '.cache');
    const named = [env.RUNNER_TOOL_CACHE, isWindows ? env.LOCALAPPDATA : env.XDG_CACHE_HOME];
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(named.find(Boolean) ?? usual, 'http-tasks');
}


/***/ }),

/***/ 89043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ nameInUrl),
/* harmony export */   V: () => (/* binding */ refuseSameNames)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90963);
/* harmony import */ var _text_safe_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24978);
/* harmony import */ var _staged_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97350);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51524);
// The file that a URL names.






function nameInUrl(url) {
    return (0,_text_safe_name_js__WEBPACK_IMPORTED_MODULE_5__/* .safeFileName */ .T)((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodePercent */ .gr)(url.pathname));
}
/** Where each symbolic link in a folder leads, by its name. A link to a neighbour is spelled as that is. */
function linksIn(folder) {
    const links = new Map();
    // What is wrong with a path is for its own request to report.
    (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(() => {
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(folder);
        for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })) {
            if (!entry.isSymbolicLink())
                continue;
            (0,_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .quietly */ .gd)(() => {
                links.set(entry.name, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(real, (0,_staged_file_js__WEBPACK_IMPORTED_MODULE_3__/* .linkTarget */ .Cm)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(real, entry.name)).path)));
            });
        }
    });
    return links;
}
/** Finds two URLs for one file before anything is sent, where the URLs leave no doubt of it. */
function refuseSameNames(urls, folder) {
    const trial = new _workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .Workspace */ .aR();
    const links = linksIn(folder);
    for (const url of urls) {
        const name = nameInUrl(url);
        // For `download?id=1` and the like, the server is going to give the name.
        if (name.includes('.') && !url.search)
            trial.claim(links.get(name) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), url);
    }
}


/***/ }),

/***/ 39203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FileSink: () => (/* binding */ FileSink),
  verify: () => (/* reexport */ download_verify/* verify */.MX)
});

// EXTERNAL MODULE: ./src/base/blocks.ts
var base_blocks = __webpack_require__(22159);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/files/staged-file.ts
var staged_file = __webpack_require__(97350);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./node_modules/content-disposition/dist/index.js
/*!
 * content-disposition
 * Copyright(c) 2014-2017 Douglas Christopher Wilson
 * MIT Licensed
 */
/**
 * Null object perf optimization. Faster than `Object.create(null)` and `{ __proto__: null }`.
 */
const NullObject = /* @__PURE__ */ (() => {
    const C = function () { };
    C.prototype = Object.create(null);
    return C;
})();
/**
 * Create an attachment Content-Disposition header.
 */
function create(filename, options) {
    const type = options?.type || 'attachment';
    const parameters = createParameters(filename, options?.fallback);
    return dist_format({ type, parameters }, { extended: false });
}
const SP = 32; // " "
const HTAB = 9; // "\t"
const SEMI = 59; // ";"
const EQ = 61; // "="
const DQUOTE = 34; // '"'
const BSLASH = 92; // "\\"
const ASTERISK = 42; // "*"
const LOWER_CASE = 1;
const OWS = 2;
const SEMI_FLAG = 4;
const TOKEN_FLAG = 8;
const NON_ASCII = 0xff00;
const CASE_FLAGS = LOWER_CASE | NON_ASCII;
/**
 * Character flags used to normalize the header while scanning.
 * Out-of-range reads intentionally coerce to zero in bitwise expressions.
 */
const CHAR_MAP = new Uint8Array(0x100);
for (let code = 0x41 /* A */; code <= 0x5a /* Z */; code++) {
    CHAR_MAP[code] |= LOWER_CASE | TOKEN_FLAG;
}
CHAR_MAP[HTAB] |= OWS;
CHAR_MAP[SP] |= OWS;
CHAR_MAP[SEMI] |= SEMI_FLAG;
for (let code = 0x80 /* non-ASCII */; code <= 0xff; code++) {
    CHAR_MAP[code] |= LOWER_CASE;
}
for (const char of "!#$%&'*+-.^_`|~0123456789abcdefghijklmnopqrstuvwxyz") {
    CHAR_MAP[char.charCodeAt(0)] |= TOKEN_FLAG;
}
/**
 * Validate a non-empty HTTP token.
 */
function isTokenValid(str) {
    const len = str.length;
    if (len === 0)
        return false;
    for (let index = 0; index < len; index++) {
        if ((CHAR_MAP[str.charCodeAt(index)] & TOKEN_FLAG) === 0)
            return false;
    }
    return true;
}
/**
 * Parse Content-Disposition header string.
 */
function parse(header, options) {
    const len = header.length;
    const multipart = options?.multipart === true;
    const extended = options?.extended !== false;
    let index = 0;
    while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
        index++;
    }
    const typeStart = index;
    let typeFlags = 0;
    let whitespace = -1;
    while (index < len) {
        const code = header.charCodeAt(index);
        const flags = CHAR_MAP[code];
        if ((flags & SEMI_FLAG) !== 0)
            break;
        if ((flags & OWS) !== 0) {
            if (whitespace === -1)
                whitespace = index;
        }
        else {
            whitespace = -1;
        }
        typeFlags |= (code & NON_ASCII) | flags;
        index++;
    }
    const typeEnd = whitespace === -1 ? index : whitespace;
    const typeValue = header.slice(typeStart, typeEnd);
    const type = (typeFlags & CASE_FLAGS) === 0 ? typeValue : typeValue.toLowerCase();
    const parameters = new NullObject();
    const seenKeys = new NullObject();
    parameter: while (index < len) {
        index++; // Skip over semicolon.
        while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
            index++;
        }
        const keyStart = index;
        let keyFlags = 0;
        let keyWhitespace = -1;
        while (index < len) {
            const code = header.charCodeAt(index);
            const flags = CHAR_MAP[code];
            if ((flags & SEMI_FLAG) !== 0)
                continue parameter;
            if (code === EQ) {
                const keyEnd = keyWhitespace === -1 ? index : keyWhitespace;
                const keyValue = header.slice(keyStart, keyEnd);
                const key = (keyFlags & CASE_FLAGS) === 0 ? keyValue : keyValue.toLowerCase();
                index++;
                while ((CHAR_MAP[header.charCodeAt(index)] & OWS) !== 0) {
                    index++;
                }
                if (index < len && header.charCodeAt(index) === DQUOTE) {
                    const quotedStart = ++index;
                    let encoded = false;
                    while (index < len) {
                        const code = header.charCodeAt(index);
                        if (code === DQUOTE) {
                            if (parameters[key] === undefined && !seenKeys[key]) {
                                parameters[key] = encoded
                                    ? multipart
                                        ? decodeMultipartEscapes(header, quotedStart, index)
                                        : unescapeQuotedPairs(header, quotedStart, index)
                                    : header.slice(quotedStart, index);
                            }
                            index++;
                            while (index < len) {
                                if ((CHAR_MAP[header.charCodeAt(index)] & SEMI_FLAG) !== 0) {
                                    break;
                                }
                                index++;
                            }
                            seenKeys[key] = true;
                            continue parameter;
                        }
                        if (multipart) {
                            if (code === /* % */ 37) {
                                const decodedCode = multipartEscapeCode(header, index, len);
                                if (decodedCode !== 0) {
                                    encoded = true;
                                    index += 3;
                                    continue;
                                }
                            }
                        }
                        else if (code === BSLASH && index + 1 < len) {
                            encoded = true;
                            index += 2;
                            continue;
                        }
                        index++;
                    }
                    seenKeys[key] = true;
                    continue parameter;
                }
                const valueStart = index;
                const delimiter = header.indexOf(';', index);
                index = delimiter === -1 ? len : delimiter;
                if (seenKeys[key])
                    continue parameter;
                seenKeys[key] = true;
                let valueEnd = index;
                while (valueEnd > valueStart &&
                    (CHAR_MAP[header.charCodeAt(valueEnd - 1)] & OWS) !== 0) {
                    valueEnd--;
                }
                const value = header.slice(valueStart, valueEnd);
                if (extended && key.charCodeAt(key.length - 1) === ASTERISK) {
                    const normalizedKey = key.slice(0, -1);
                    const decoded = decodeExtended(value);
                    if (decoded !== undefined) {
                        parameters[normalizedKey] = decoded;
                        continue parameter;
                    }
                }
                if (parameters[key] === undefined)
                    parameters[key] = value;
                continue parameter;
            }
            if ((flags & OWS) !== 0) {
                if (keyWhitespace === -1)
                    keyWhitespace = index;
            }
            else {
                keyWhitespace = -1;
            }
            keyFlags |= (code & NON_ASCII) | flags;
            index++;
        }
    }
    return { type, parameters };
}
/**
 * Return the decoded character code for a multipart escape, or zero if invalid.
 */
function multipartEscapeCode(str, index, len) {
    if (index + 2 >= len)
        return 0;
    const code2 = str.charCodeAt(index + 1);
    const code3 = str.charCodeAt(index + 2);
    if (code2 === 50 /* "2" */ && code3 === 50 /* "2" */)
        return DQUOTE;
    if (code2 !== 48 /* "0" */)
        return 0;
    if (code3 === 100 /* "d" */ || code3 === 68 /* "D" */)
        return 13;
    if (code3 === 97 /* "a" */ || code3 === 65 /* "A" */)
        return 10;
    return 0;
}
/**
 * Remove backslashes from quoted pairs in a known-terminated quoted string.
 */
function unescapeQuotedPairs(str, start, end) {
    let result = '';
    for (let index = start; index < end; index++) {
        if (str.charCodeAt(index) === BSLASH) {
            result += str.slice(start, index);
            start = ++index;
        }
    }
    return result + str.slice(start, end);
}
/**
 * Decode the escapes browsers apply to multipart quoted parameter values.
 */
function decodeMultipartEscapes(str, start, end) {
    let result = '';
    for (let index = start; index < end; index++) {
        if (str.charCodeAt(index) !== /* % */ 37)
            continue;
        const decodedCode = multipartEscapeCode(str, index, end);
        if (decodedCode === 0)
            continue;
        result += str.slice(start, index);
        result += String.fromCharCode(decodedCode);
        index += 2;
        start = index + 1;
    }
    return result + str.slice(start, end);
}
/**
 * RegExp to match non attr-char, *after* encodeURIComponent (i.e. not including "%")
 */
const ENCODE_URL_ATTR_CHAR_REGEXP = /[\x00-\x20"'()*,/:;<=>?@[\\\]{}\x7f]/g; // eslint-disable-line no-control-regex
/**
 * RegExp to match non-US-ASCII characters.
 */
const NON_ASCII_REGEXP = /[^\x20-\x7e]/g;
/**
 * Match chars that can't be used in the filename for compatibility.
 */
const INVALID_FILENAME_REGEXP = /%[0-9A-Fa-f]{2}/;
/**
 * RegExp for various RFC 2616 grammar
 *
 * parameter     = token "=" ( token | quoted-string )
 * token         = 1*<any CHAR except CTLs or separators>
 * separators    = "(" | ")" | "<" | ">" | "@"
 *               | "," | ";" | ":" | "\" | <">
 *               | "/" | "[" | "]" | "?" | "="
 *               | "{" | "}" | SP | HT
 * quoted-string = ( <"> *(qdtext | quoted-pair ) <"> )
 * qdtext        = <any TEXT except <">>
 * quoted-pair   = "\" CHAR
 * CHAR          = <any US-ASCII character (octets 0 - 127)>
 * TEXT          = <any OCTET except CTLs, but including LWS>
 * LWS           = [CRLF] 1*( SP | HT )
 * CRLF          = CR LF
 * CR            = <US-ASCII CR, carriage return (13)>
 * LF            = <US-ASCII LF, linefeed (10)>
 * SP            = <US-ASCII SP, space (32)>
 * HT            = <US-ASCII HT, horizontal-tab (9)>
 * CTL           = <any US-ASCII control character (octets 0 - 31) and DEL (127)>
 * OCTET         = <any 8-bit sequence of data>
 */
const ASCII_TEXT_REGEXP = /^[\x20-\x7e]*$/;
/**
 * Create parameters object from filename and fallback.
 */
function createParameters(filename, fallback = true) {
    if (filename === undefined)
        return;
    if (typeof fallback === 'string') {
        if (!ASCII_TEXT_REGEXP.test(fallback)) {
            throw new TypeError('Fallback must be valid US-ASCII: ' + fallback);
        }
        if (fallback === filename)
            return { filename };
        return { filename: fallback, 'filename*': encodeExtended(filename) };
    }
    // Use `filename` when possible, otherwise use `filename*`.
    if (ASCII_TEXT_REGEXP.test(filename) &&
        !INVALID_FILENAME_REGEXP.test(filename)) {
        return { filename };
    }
    if (fallback === false) {
        return { 'filename*': encodeExtended(filename) };
    }
    return {
        filename: getAscii(filename),
        'filename*': encodeExtended(filename),
    };
}
/**
 * Decode a RFC 8187 field value (gracefully).
 */
function decodeExtended(str) {
    const charsetEnd = str.indexOf("'");
    if (charsetEnd <= 0) {
        return undefined;
    }
    const languageEnd = str.indexOf("'", charsetEnd + 1);
    if (languageEnd === -1) {
        return undefined;
    }
    const charset = str.slice(0, charsetEnd).toLowerCase();
    const encoded = str.slice(languageEnd + 1);
    switch (charset) {
        case 'iso-8859-1': {
            return decodeHexEscapes(encoded);
        }
        case 'utf-8':
        case 'utf8': {
            return tryDecodeURIComponent(encoded);
        }
    }
    return undefined;
}
/**
 * Decode URI component but return `undefined` on error.
 */
function tryDecodeURIComponent(str) {
    try {
        return decodeURIComponent(str);
    }
    catch {
        return undefined;
    }
}
/**
 * Format object to Content-Disposition header.
 */
function dist_format(obj, options) {
    const { type, parameters } = obj;
    const multipart = options?.multipart === true;
    const extended = options?.extended !== false;
    if (!type || !isTokenValid(type)) {
        throw new TypeError('Invalid type: ' + type);
    }
    let result = type;
    if (parameters) {
        for (const param of Object.keys(parameters)) {
            const value = parameters[param];
            if (!isTokenValid(param)) {
                throw new TypeError('Invalid parameter name: ' + param);
            }
            if (multipart) {
                result += '; ' + param + '=' + qmultipart(value);
                continue;
            }
            const formatted = parameterValue(value);
            if (formatted !== undefined) {
                result += '; ' + param + '=' + formatted;
                continue;
            }
            if (!extended) {
                throw new TypeError('Invalid parameter value: ' + value);
            }
            // Reject parameter names that indicate they are already extended.
            if (param.charCodeAt(param.length - 1) === ASTERISK) {
                throw new TypeError('Invalid extended parameter value: ' + value);
            }
            result += '; ' + param + '*=' + encodeExtended(value);
        }
    }
    return result;
}
/**
 * Get US-ASCII version of string.
 */
function getAscii(val) {
    // simple Unicode -> US-ASCII transformation
    return val.replace(NON_ASCII_REGEXP, '?');
}
/**
 * Percent encode a single character.
 */
function pencode(char) {
    return '%' + char.charCodeAt(0).toString(16).toUpperCase();
}
/**
 * Serialize a token or quoted value, or return undefined if encoding is needed.
 */
function parameterValue(str) {
    const len = str.length;
    if (len === 0)
        return '""';
    let index = 0;
    while (index < len && (CHAR_MAP[str.charCodeAt(index)] & TOKEN_FLAG) !== 0) {
        index++;
    }
    if (index === len)
        return str;
    let result = '"';
    let start = 0;
    for (; index < len; index++) {
        const code = str.charCodeAt(index);
        if (code < SP || code === 127 || code > 255)
            return undefined;
        if (code === DQUOTE || code === BSLASH) {
            result += str.slice(start, index) + '\\';
            start = index;
        }
    }
    return result + str.slice(start) + '"';
}
/**
 * Quote a string for multipart/form-data.
 *
 * @see https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#multipart-form-data
 */
function qmultipart(str) {
    // Skip the character loop when no escaping is needed.
    if (!/[\n\r"]/.test(str))
        return '"' + str + '"';
    let result = '"';
    let start = 0;
    for (let index = 0; index < str.length; index++) {
        const code = str.charCodeAt(index);
        if (code === DQUOTE || code === 10 || code === 13) {
            result += str.slice(start, index);
            result += code === DQUOTE ? '%22' : code === 10 ? '%0A' : '%0D';
            start = index + 1;
        }
    }
    return result + str.slice(start) + '"';
}
/**
 * Encode a Unicode string for HTTP (RFC 8187).
 */
function encodeExtended(str) {
    const encoded = encodeURIComponent(str).replace(ENCODE_URL_ATTR_CHAR_REGEXP, pencode);
    return "UTF-8''" + encoded;
}
/**
 * Hex digit values plus one; zero denotes an invalid digit.
 */
const HEX_VALUES = new Uint8Array(128);
for (let code = 48; code <= 57; code++)
    HEX_VALUES[code] = code - 47;
for (let code = 65; code <= 70; code++)
    HEX_VALUES[code] = code - 54;
for (let code = 97; code <= 102; code++)
    HEX_VALUES[code] = code - 86;
/**
 * Decode hex escapes in a string (e.g., %20 -> space).
 */
function decodeHexEscapes(str) {
    let index = str.indexOf('%');
    if (index === -1)
        return str;
    let start = 0;
    let result = '';
    do {
        const high = HEX_VALUES[str.charCodeAt(index + 1)];
        const low = HEX_VALUES[str.charCodeAt(index + 2)];
        if (!high || !low)
            return undefined;
        result +=
            str.slice(start, index) +
                String.fromCharCode(((high - 1) << 4) | (low - 1));
        start = index + 3;
        index = str.indexOf('%', start);
    } while (index !== -1);
    return result + str.slice(start);
}
//# sourceMappingURL=index.js.map
// EXTERNAL MODULE: ./src/archive/signs.ts
var signs = __webpack_require__(39740);
// EXTERNAL MODULE: ./src/base/files/file-name.ts
var file_name = __webpack_require__(89043);
// EXTERNAL MODULE: ./src/base/text/safe-name.ts
var safe_name = __webpack_require__(24978);
// EXTERNAL MODULE: ./src/inputs/settings.ts
var inputs_settings = __webpack_require__(70900);
;// CONCATENATED MODULE: ./src/download/destination.ts










/** A proxy may have joined repeats with a comma. A bare name may hold commas too. An open quote takes the rest, or each would be a search to the end. */
function dispositionsIn(line) {
    return line.match(/(?:"(?:\\.|[^"\\])*"?|(?!,\s*(?:attachment|inline)\s*(?:[;,]|$)).)+/gi) ?? [];
}
/** A server does not get to write a dot file such as `.npmrc`. */
const undotted = (name) => name.replace(/^\./, '_');
/** The first name in `Content-Disposition`. */
function suggestedName({ headers }) {
    const values = (headers['content-disposition'] ?? []).flatMap(dispositionsIn);
    const names = values.map((value) => parse(value.trim()).parameters.filename);
    return undotted((0,safe_name/* safeFileName */.T)(names.find(Boolean) ?? ''));
}
/** Names one URL's file, claims it, and opens the temporary files that may replace it. */
class Destination {
    /** The request's own URL, which names the file even when it comes from a mirror. */
    url;
    /** The file, as far as that is known before the server has named it. */
    expected;
    workspace;
    output;
    decodes;
    settings;
    /** The same object for all the requests of one URL list or loop. */
    group;
    #sparesFiles;
    constructor(url, settings, workspace, output, habits, group) {
        this.url = url;
        this.workspace = workspace;
        this.output = output;
        this.group = group;
        // A checksum or a signature is of the file as it is published, so no encoding is asked for.
        this.decodes = habits.decodes && (0,inputs_settings/* isVerified */.p4)(settings) ? undefined : habits.decodes;
        this.settings = settings;
        this.#sparesFiles = habits.sparesFiles;
        const { dest } = settings;
        const name = (0,file_name/* nameInUrl */.K)(url);
        if (dest?.kind === 'file')
            this.expected = dest.path;
        else if (dest?.kind === 'folder' && name)
            this.expected = (0,external_node_path_.join)(dest.path, name);
    }
    /** Whether the body goes anywhere but to the checks and the outputs. */
    get isKept() {
        return Boolean(this.settings.dest ?? this.settings.extract ?? this.output);
    }
    /** The file for a response. */
    pathFor(head) {
        const { dest } = this.settings;
        if (dest?.kind !== 'folder')
            return this.expected;
        return (0,external_node_path_.join)(dest.path, this.#namesOf(head).find(Boolean) ?? 'index.html');
    }
    /** The name that tells best what the download is. */
    nameOf(dest, head) {
        const others = head ? this.#namesOf(head) : [(0,file_name/* nameInUrl */.K)(this.url)];
        return (0,signs/* tellingName */.p8)([(0,external_node_path_.basename)(dest ?? ''), ...others]);
    }
    #namesOf(head) {
        return [suggestedName(head), (0,file_name/* nameInUrl */.K)(this.url), undotted((0,file_name/* nameInUrl */.K)(head.request.url))];
    }
    /** Marks the file as this URL's, and clears what killed runs left beside it. Gives the real file. */
    claim(path) {
        const target = (0,staged_file/* linkTarget */.Cm)(path);
        this.workspace.claim(target.path, this);
        this.workspace.sweep((0,external_node_path_.dirname)(target.path));
        return target;
    }
    /** Claims the file, and opens the temporary one that is to replace it. */
    async stage(path) {
        if (path)
            return staged_file/* StagedFile */.zr.beside(this.claim(path), this.workspace);
        const unkept = (0,external_node_path_.join)(this.settings.env.RUNNER_TEMP ?? (0,external_node_os_.tmpdir)(), 'download');
        return staged_file/* StagedFile */.zr.beside({ path: unkept, mode: 0o600 }, this.workspace);
    }
    /** Throws if the server has named a file that is there already, and the host spares those. */
    refuseClash(head, path) {
        if (!this.#sparesFiles || !path || !suggestedName(head))
            return;
        if (!(0,errors/* onFile */.Wl)('use', path, () => (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })))
            return;
        throw new errors/* TaskError */.Ik('file', `The server names the file ${path}, which exists already`, {
            hint: 'Remove it first; or, to let the server replace files, give the folder as `dest` in place of -OJ.',
        });
    }
    /** Whether there is neither a file nor anything unpacked from an earlier run. */
    hasNothingToKeep(dest) {
        if (dest)
            return !(0,external_node_fs_.existsSync)(dest);
        const folder = this.settings.extract;
        if (!folder)
            return false;
        return !(0,external_node_fs_.existsSync)(folder) || (0,errors/* onFile */.Wl)('read', folder, () => (0,external_node_fs_.readdirSync)(folder)).length === 0;
    }
}

// EXTERNAL MODULE: ./src/checks/condition.ts
var condition = __webpack_require__(79624);
// EXTERNAL MODULE: ./src/net/body.ts + 1 modules
var body = __webpack_require__(27313);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/net/message/rate-limit.ts
var rate_limit = __webpack_require__(69055);
// EXTERNAL MODULE: ./src/net/message/resource.ts
var message_resource = __webpack_require__(52215);
// EXTERNAL MODULE: ./src/request/judge/status.ts
var judge_status = __webpack_require__(10163);
// EXTERNAL MODULE: ./src/verify/sums/verify.ts
var verify = __webpack_require__(37497);
;// CONCATENATED MODULE: ./src/download/assembly.ts

/** A server that trickles would fill a block with pieces that each cost far more than their bytes. */
const MOST_HELD = 1024;
/** A file being put together, and the segments that it still has, in order. */
class Assembly {
    file;
    verifier;
    segments;
    total;
    received = 0;
    #blockBytes;
    constructor(file, total, blockBytes, verifier) {
        this.file = file;
        this.total = total;
        this.verifier = verifier;
        this.segments = [{ next: 0, end: total ?? Infinity, held: [], heldBytes: 0 }];
        this.#blockBytes = blockBytes;
    }
    /** Takes as much of the chunk as the segment has room for, and returns how much that is. */
    fill(segment, chunk) {
        const room = segment.end - segment.next;
        const taken = Math.min(chunk.length, room);
        segment.held.push(taken < chunk.length ? chunk.subarray(0, taken) : chunk);
        segment.heldBytes += taken;
        segment.next += taken;
        this.received += taken;
        if (segment.heldBytes >= this.#blockBytes || segment.held.length >= MOST_HELD)
            this.#flush(segment);
        return taken;
    }
    /** Writes what a segment holds once its response is over, and forgets the segment if it is closed. */
    settle(segment) {
        segment.busy = false;
        this.#flush(segment);
        if (segment.next < segment.end)
            return;
        this.segments.splice(this.segments.indexOf(segment), 1);
        const [first] = this.segments;
        this.verifier?.catchUp(first ? first.next - first.heldBytes : this.received);
    }
    /** Gives the bytes from `position` on a segment of their own, unless they have arrived by now. */
    split(position) {
        const index = this.segments.findIndex(({ next, end }) => next < position && position < end);
        const before = this.segments[index];
        if (!before)
            return undefined;
        const after = { next: position, end: before.end, held: [], heldBytes: 0 };
        before.end = position;
        this.segments.splice(index + 1, 0, after);
        return after;
    }
    /** Sets the length of a file that began without one. */
    endAt(total) {
        this.total = total;
        for (const segment of this.segments)
            segment.end = Math.min(segment.end, total);
    }
    #flush(segment) {
        const { held, heldBytes } = segment;
        if (heldBytes === 0)
            return;
        segment.held = [];
        segment.heldBytes = 0;
        this.file.write(held, segment.next - heldBytes);
        this.verifier?.written(held, segment.next - heldBytes);
        held.forEach(body/* release */._r);
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/base/files/cache-folder.ts
var cache_folder = __webpack_require__(71348);
// EXTERNAL MODULE: ./src/base/files/workspace.ts
var workspace = __webpack_require__(51524);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/base/warnings.ts
var warnings = __webpack_require__(44420);
;// CONCATENATED MODULE: ./src/download/cache.ts














// docs/formats.md describes the format. A change that a reader cannot ignore needs a new version and a migration.
const FORMAT = 1;
const FOOTER = /^\n([\da-f]{64}) (\d{8})\n$/;
const FOOTER_BYTES = 75;
const ENTRY_NAME = /^[\da-f]{64}$/;
const UNUSED_MS = 30 * 86_400_000;
/** The headers that are no part of a key. Caches that exist depend on it, so it must never change. */
const CREDENTIAL = /auth|token|key|secret|signature|cookie|passw|pwd|credential|session|jwt|^sig$/i;
const KEPT_HEADERS = [
    'etag',
    'last-modified',
    'content-type',
    'content-encoding',
    'content-disposition',
];
function sha256(data) {
    return (0,external_node_crypto_.createHash)('sha256').update(data).digest('hex');
}
/** The entry at a path, unless there is none or it is damaged. */
function readEntry(path) {
    let descriptor;
    try {
        descriptor = (0,external_node_fs_.openSync)(path, 'r');
        const footerAt = (0,external_node_fs_.fstatSync)(descriptor).size - FOOTER_BYTES;
        const footer = (0,base_blocks/* readAt */.m6)(descriptor, footerAt, FOOTER_BYTES).toString();
        const [, digest, length] = FOOTER.exec(footer) ?? [];
        if (!digest || Number(length) > 8 * limits/* LIMITS */.b1.headerBytes)
            return undefined;
        const json = (0,base_blocks/* readAt */.m6)(descriptor, footerAt - Number(length), Number(length));
        if (sha256(json) !== digest)
            return undefined;
        const description = JSON.parse(json.toString());
        const fits = description.format === FORMAT && description.size === footerAt - json.length;
        return fits ? new CacheEntry(path, description) : undefined;
    }
    catch {
        return undefined;
    }
    finally {
        if (descriptor !== undefined)
            (0,external_node_fs_.closeSync)(descriptor);
    }
}
async function copy(blocks, file, verifier) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    let size = 0;
    for await (const block of blocks) {
        hash.update(block);
        file.write([block], size);
        verifier?.written([block], size);
        size += block.length;
    }
    return { size, sha256: hash.digest('hex') };
}
async function* whileReadable(blocks) {
    try {
        yield* blocks;
    }
    catch {
        // Another job may have dropped the entry; that is a miss like any other.
    }
}
/** A stored download. */
class CacheEntry {
    #path;
    #description;
    constructor(path, description) {
        this.#path = path;
        this.#description = description;
    }
    get size() {
        return this.#description.size;
    }
    get hasStrongEtag() {
        return /^(?!W\/)./i.test((0,message/* headerOf */.rR)(this.#description, 'etag') ?? '');
    }
    async equals(path, signal) {
        if ((0,external_node_fs_.statSync)(path).size !== this.size)
            return false;
        return (await (0,verify/* hashFile */.DC)(path, 'sha256', signal)) === this.#description.sha256;
    }
    get conditions() {
        const etag = (0,message/* headerOf */.rR)(this.#description, 'etag');
        if (etag)
            return [['If-None-Match', etag]];
        return [['If-Modified-Since', (0,message/* headerOf */.rR)(this.#description, 'last-modified') ?? '']];
    }
    /** Whether the entry should be stored again, to tie it to the query that has just confirmed it. */
    lacksQueryOf(head) {
        return this.#description.query === undefined && (0,message_resource/* choosingQuery */.vz)(head.request.url) !== '';
    }
    #isFrom(url) {
        const { resource, query } = this.#description;
        if (resource !== sha256((0,text_url/* withoutQuery */.j$)(url)))
            return false;
        return query === undefined || query === sha256((0,message_resource/* choosingQuery */.vz)(url));
    }
    /** The 304 with the stored headers filled in, if it is about this entry and not some other version. */
    confirmedBy(head) {
        const name = this.#description.headers.etag ? 'etag' : 'last-modified';
        const [stored, given] = [this.#description, head].map((side) => (0,message/* headerOf */.rR)(side, name)?.replace(/^W\//, ''));
        if (!this.#isFrom(head.request.url) || (given ?? stored) !== stored)
            return undefined;
        (0,workspace/* quietly */.gd)(() => {
            (0,external_node_fs_.utimesSync)(this.#path, new Date(), new Date());
        });
        const headers = Object.create(null);
        return { ...head, headers: Object.assign(headers, this.#description.headers, head.headers) };
    }
    /** Fills `file` with the body, and tells whether that is whole. If not, the file is discarded. */
    async copyTo(file, verifier, signal) {
        const blocks = whileReadable((0,base_blocks/* readBlocks */.v_)(this.#path, signal, { length: this.size }));
        let isGood = false;
        try {
            isGood = (await copy(blocks, file, verifier)).sha256 === this.#description.sha256;
        }
        finally {
            if (!isGood)
                file.discard();
        }
        if (!isGood)
            signal.throwIfAborted();
        return isGood;
    }
}
async function writeEntry(entry, head, blocks) {
    const copied = await copy(blocks, entry);
    const headers = KEPT_HEADERS.flatMap((name) => {
        const value = (0,message/* headerOf */.rR)(head, name);
        return value ? [[name, [value]]] : [];
    });
    const description = {
        format: FORMAT,
        ...copied,
        resource: sha256((0,text_url/* withoutQuery */.j$)(head.request.url)),
        query: sha256((0,message_resource/* choosingQuery */.vz)(head.request.url)),
        headers: Object.fromEntries(headers),
    };
    const json = Buffer.from(JSON.stringify(description));
    const footer = `\n${sha256(json)} ${String(json.length).padStart(8, '0')}\n`;
    entry.write([json, Buffer.from(footer)], copied.size);
}
function isStorable(head, secrets) {
    if (KEPT_HEADERS.some((name) => secrets.holdsInput((0,message/* headerOf */.rR)(head, name) ?? '')))
        return false;
    const varied = (0,message/* headerOf */.rR)(head, 'vary') ?? '';
    const asked = head.request.headers.filter(([name]) => /^cache-control$/i.test(name)).join();
    if (head.status !== 200 || varied.includes('*'))
        return false;
    if (/no-store/i.test(`${(0,message/* headerOf */.rR)(head, 'cache-control') ?? ''} ${asked}`))
        return false;
    // Most credentials are not part of the key, so only an ETag can tell two users' files apart.
    if (CREDENTIAL.test(varied) && !(0,message_resource/* strongEtag */.RH)(head))
        return false;
    return Boolean(head.headers.etag ?? head.headers['last-modified']);
}
/** Downloads kept between runs. Each entry is one file, replaced in one rename, so jobs need no lock. */
class Cache {
    #folder;
    #workspace;
    /** Any hop of a download may be resolved, so all of `resolve` is part of each key. */
    #resolved;
    constructor({ cacheDir, resolve = [], env }, workspace) {
        this.#resolved = resolve.map((line) => JSON.stringify(line)).sort();
        this.#folder = (0,external_node_path_.join)(cacheDir ?? (0,cache_folder/* defaultCacheFolder */.I)(env), `v${FORMAT}`);
        this.#workspace = workspace;
        workspace.sweep(this.#folder, (name, used) => ENTRY_NAME.test(name) && Date.now() - used() > UNUSED_MS);
    }
    find(request) {
        return readEntry(this.#pathOf(request));
    }
    /** Keeps a copy of `file`. A cache that cannot be written is only a warning. */
    async store(request, head, file, { signal, log }) {
        const path = this.#pathOf(request);
        const keeps = isStorable(head, log.secrets);
        let staged;
        try {
            (0,errors/* onFile */.Wl)('use the cache in', this.#folder, () => {
                (0,external_node_fs_.rmSync)(path, { force: true });
                if (!keeps)
                    return;
                (0,external_node_fs_.mkdirSync)(this.#folder, { recursive: true, mode: 0o700 });
                (0,external_node_fs_.chmodSync)(this.#folder, 0o700);
            });
            if (!keeps)
                return;
            staged = await staged_file/* StagedFile */.zr.beside({ path, mode: 0o600 }, this.#workspace);
            await writeEntry(staged, head, (0,base_blocks/* readBlocks */.v_)(file, signal));
            await staged.commit();
        }
        catch (error) {
            staged?.discard();
            signal.throwIfAborted();
            log.warning((0,warnings/* warning */.$e)('notKept', `The download was not cached. ${(0,errors/* asTaskError */.eJ)(error).sentence}`));
        }
    }
    /** Named by a hash, since a URL's query may be a secret. Headers such as Accept choose among files too. */
    #pathOf({ url, headers, unixSocket, auth }) {
        const choosing = headers
            .filter(([name]) => !CREDENTIAL.test(name))
            .map(([name, value]) => `${name.toLowerCase()}: ${value}`);
        const route = [...this.#resolved, ...(unixSocket ? [JSON.stringify({ unixSocket })] : [])];
        const owner = auth?.scheme === 'custom' ? [auth.owner] : [];
        const key = [url.href, ...choosing.sort(), ...route, ...owner].join('\n');
        return (0,external_node_path_.join)(this.#folder, sha256(key));
    }
}

// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
// EXTERNAL MODULE: ./src/request/judge/received.ts
var received = __webpack_require__(77642);
// EXTERNAL MODULE: ./src/request/judge/stand-ins.ts
var stand_ins = __webpack_require__(26892);
// EXTERNAL MODULE: ./src/request/sinks/sink.ts
var sink = __webpack_require__(53747);
;// CONCATENATED MODULE: ./src/download/wrong-file.ts
// Whether a download is plainly not what its name says.


const BINARY = /\.(zip|tar|t?gz|t?xz|t?bz2?|t?zst|lz4|7z|rar|[jwea]ar|whl|gem|crate|nupkg|vsix|deb|rpm|apk|aab|ipa|exe|dll|so|dylib|wasm|msi|dmg|pkg|appimage|iso|qcow2|pdf|docx|xlsx|pptx|png|jpe?g|gif|webp|mp[34]|woff2?|ttf|parquet|sqlite3?|onnx|gguf|npy|npz|h5|tflite|safetensors)$/i;
/** Text that is never JSON. */
const TABLE_OR_SCRIPT = /\.([ct]sv|(ba|z)?sh|ps1|bat|cmd|pem|crt|asc)$/i;
const DATA = /\.(json|ya?ml|toml)$/i;
/** Text that is of no use when empty, as a table, YAML or TOML may be. */
const NEVER_EMPTY = /\.(json|(ba|z)?sh|ps1|bat|cmd|pem|crt|asc)$/i;
const PAGE_OR_TEMPLATE = /\.([sx]?html?|hta|mustache|hbs|handlebars|ejs|erb|njk|j2|jinja2?|twig|liquid|tm?pl|template|gohtml|cshtml|ftl|vm|vue|svelte|astro)(\.|$)/i;
/** These name a program on the server, or a site, and say nothing of what it sends. */
const SILENT = /^[^.]*$|\.(php\d?|as[ph]x?|jspx?|cfm|cgi|do|action|com|org|net|io|dev|\d[^.]*)$/i;
/** Any answer may be kept under such a name. */
const SCRATCH = /\.(txt|out|log|te?mp|bak|body|response)$/i;
const JSON_START = /^\s*((\[\s*)?\{\s*"[^"\n]*"\s*:|(\{\}|\[\])\s*$)/;
/** How S3, Azure and Google Cloud Storage refuse. */
const STORE_ERROR = /^\s*(<\?xml[^>]*>\s*)?<Error(\s[^>]*)?>\s*<Code>/;
const LFS_POINTER = 'version https://git-lfs.github.com/spec/';
/** What a file that starts with `text` is, in place of what its names promise, if they promise anything. */
function wrongContent(head, text, { saved, asked, isProgram }) {
    const name = SILENT.test(saved) || SCRATCH.test(saved) ? asked : saved;
    const type = (0,message/* headerOf */.rR)(head, 'content-type') ?? '';
    const isBinary = BINARY.test(name);
    const isStrict = isBinary || isProgram || TABLE_OR_SCRIPT.test(name);
    if ((0,stand_ins/* startsAsPage */.R7)(head, text)) {
        // A page that is served as a file, as from a repository or a bucket, is one.
        const isServedAsPage = ((0,message/* isWebPage */.AA)(head) || !type) && !head.headers['content-disposition'];
        const mayBePage = !isServedAsPage || SILENT.test(name) || PAGE_OR_TEMPLATE.test(name);
        return isStrict || DATA.test(name) || !mayBePage ? 'a web page' : undefined;
    }
    if (text.startsWith(LFS_POINTER))
        return 'a Git LFS pointer';
    // A part may start anywhere.
    if ((0,message/* hasHeader */.ou)(head.request.headers, /^range$/i))
        return undefined;
    if (!text.trim()) {
        // A POST may have nothing to say, whatever its answer is saved as.
        const needsText = NEVER_EMPTY.test(name) && head.request.method !== 'POST';
        return isBinary || isProgram || needsText ? 'empty' : undefined;
    }
    if (DATA.test(name) && /^\s*<(\?xml|[a-z][\w:]*(\s+xmlns|\/?>\s*(<|$)))/i.test(text))
        return 'XML';
    // A sample of such an error is served as text, or named as one.
    const isStoreError = STORE_ERROR.test(text) && /xml/i.test(type) && !/error/i.test(name);
    if (!isStrict)
        return isStoreError ? 'an error in XML' : undefined;
    if (JSON_START.test(text))
        return 'JSON';
    if (/^\s*<(\?xml|error>)/i.test(text))
        return 'XML';
    // A PDF, or an archive with a script before it, may start with text.
    const isText = /^text\//i.test(type) && !/^(#!|%PDF)|[\0\ufffd]/.test(text);
    return isBinary && isText && !/\.pkg$/i.test(name) ? 'plain text' : undefined;
}

;// CONCATENATED MODULE: ./src/download/stored-file.ts
// What happens to a file once it is whole: it is decoded, looked at, and read back for the checks.
















/** Stops the decoding of a file that is meant to stay as it is. */
const AS_SENT = new errors/* TaskError */.Ik('file', 'The file is kept as it was sent');
/**
 * Gives a copy without the content encoding, unless the checksum or the name means the bytes as
 * sent. That comes last, since ranges and the cache count those.
 */
async function decode(file, context) {
    const { settings, destination, signal } = context;
    const { head, dest, staged, digest, mismatch } = file;
    const [encoding] = (0,body/* encodingsOf */.a_)(head);
    if (!encoding || destination.decodes === false || (digest && !mismatch))
        return file;
    const isAsked = destination.decodes === true;
    const start = (0,errors/* onFile */.Wl)('read', staged.path, () => (0,files/* readStart */.H6)(staged.path, Buffer.alloc(2)));
    // A bucket repeats whatever label an object was given.
    const isMislabelled = !isAsked && encoding === 'gzip' && (0,signs/* compressionOf */.MB)(start) !== 'gzip';
    if (start.length === 0 || isMislabelled)
        return file;
    const own = (0,external_node_path_.basename)(dest ?? '');
    const isOwnTelling = settings.executable || /\.(?!(te?mp|bin)$)[a-z]\w*$/i.test(own);
    const name = isOwnTelling ? own : (destination.nameOf(dest, head) ?? '');
    // If its name means the encoding, only a second packing around the file is taken off.
    const isNamedPacked = !isAsked && (0,sink/* namesEncoding */.a)(head, name);
    const decoded = await destination.stage(dest);
    const verifier = digest && new verify/* Verifier */.BL(digest, decoded);
    let size = 0;
    try {
        await (0,body/* inflate */.UD)((0,base_blocks/* readBlocks */.v_)(staged.path, signal), start, head, (chunk) => {
            signal.throwIfAborted();
            if (size === 0 && isNamedPacked && !(0,signs/* compressionOf */.MB)(chunk) && !(0,signs/* looksLikeZip */.fw)(chunk))
                throw AS_SENT;
            (0,body/* checkSize */.C1)(size + chunk.length, settings.maxSize);
            decoded.write([chunk], size);
            verifier?.written([chunk], size);
            size += chunk.length;
            return undefined;
        });
        if (size === 0 && isNamedPacked)
            throw AS_SENT;
        decoded.close();
    }
    catch (error) {
        decoded.discard();
        if (error === AS_SENT)
            return file;
        throw error;
    }
    return { ...file, staged: decoded, isDecoded: true, mismatch: verifier?.mismatch() };
}
const tellingBlock = Buffer.allocUnsafe(stand_ins/* TELLING_LENGTH */.RP);
/** A file's start. Binary bytes are slow to decode, so it ends with the first zero, unless it may be a page. */
function tellingText(path, head) {
    const start = (0,errors/* onFile */.Wl)('read', path, () => (0,files/* readStart */.H6)(path, tellingBlock));
    const end = start.indexOf(0) + 1;
    const text = start.toString('utf8', 0, end);
    return end === 0 || (0,message/* isWebPage */.AA)(head) || /^\s*</.test(text) ? start.toString() : text;
}
/** The error for a file that is plainly something else, such as a sign-in page. */
function whyWrong(path, { head, dest }, context) {
    const { settings, destination, request, log } = context;
    if (!head || settings.saysWhatIsRight)
        return undefined;
    const text = tellingText(path, head);
    const standIn = (0,stand_ins/* standInError */.O$)(settings, request, head, text);
    const isExport = settings.method === 'POST' && settings.dest?.kind === 'file';
    if (standIn || !(settings.wantsFile || isExport))
        return standIn;
    // The URL of a POST names a program, or the file that is sent.
    const asked = isExport ? '' : (0,file_name/* nameInUrl */.K)(destination.url);
    const saved = (0,external_node_path_.basename)(dest ?? '');
    const found = wrongContent(head, text, { saved, asked, isProgram: settings.executable });
    if (!found)
        return undefined;
    const message = `The answer for ${log.quote(saved || asked)} is ${found}, so nothing was saved`;
    const ifMeant = (0,errors/* remedy */.zL)('If that is meant, set `expectStatus` to 200.', 'If that is meant, give its `checksum`.');
    const hint = ['Check `url` and the credentials.', settings.extract ? '' : ifMeant];
    const isUnpacked = settings.extract ?? settings.destIsTemporary;
    return new errors/* TaskError */.Ik(isUnpacked ? 'extract' : 'expectation', message, { hint });
}
/** Decodes a whole file and looks at it. Only a right one stays, and has its bytes as sent go to `cache`. */
async function finish(sent, cache, context) {
    let file;
    let kept;
    try {
        file = await decode(sent, context);
        const mismatch = file.mismatch ?? whyWrong(file.staged.path, file, context);
        if (mismatch)
            return { head: sent.head, dest: sent.dest, mismatch };
        await cache(sent.staged.path);
        kept = file.staged;
        return file;
    }
    finally {
        for (const staged of [sent.staged, file?.staged])
            if (staged !== kept)
                staged?.discard();
    }
}
const contentOf = (path) => (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.readFileSync)(path));
/** A file's content for the checks, unless it is too long for them. */
async function readBack(path, size, { head, isDecoded, source }) {
    if (size > limits/* LIMITS */.b1.checkedBodyBytes)
        return undefined;
    const bytes = contentOf(path);
    if (!head || isDecoded)
        return bytes;
    const decoded = (0,body/* decompress */.mF)(bytes, head, limits/* LIMITS */.b1.checkedBodyBytes);
    // A file that was here already may have been decoded when it came.
    return source === 'current' ? decoded.catch(() => bytes) : decoded;
}
/** Reads from a whole file what the checks need. */
async function store(file, { settings, destination }) {
    const { head, dest, staged, source } = file;
    const path = staged?.path ?? dest;
    try {
        const size = (path && (0,errors/* onFile */.Wl)('read', path, () => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.size)) || 0;
        const isRead = path && size > 0 && ((0,condition/* checksBody */.Ir)(settings) || !destination.isKept);
        // A small file that fails a check on its head is mostly a page that says why.
        const mayExplain = staged && (0,condition/* hasChecks */.EK)(settings) && size < limits/* LIMITS */.b1.openingBytes;
        const opening = mayExplain ? contentOf(staged.path) : undefined;
        const content = isRead && (0,received/* inMemory */.ZK)(await readBack(path, size, file), head);
        return { file, head, dest, bytes: source ? 0 : size, size, opening, ...content };
    }
    catch (error) {
        staged?.discard();
        return { head, dest, bytes: 0, error: (0,errors/* asTaskError */.eJ)(error) };
    }
}

;// CONCATENATED MODULE: ./src/download/copies.ts
// Spares a download when a copy is here already, as a checksum, the cache or the file's time shows.














const COARSEST_FILE_TIME_MS = 2000;
function lastModified(head) {
    return (0,message/* isSuccess */.oJ)(head) || head.status === 304
        ? (0,message/* parseHttpDate */.m6)((0,message/* headerOf */.rR)(head, 'last-modified'))
        : undefined;
}
function fileAt(path) {
    if (!path)
        return undefined;
    const stats = (0,errors/* onFile */.Wl)('use', path, () => (0,external_node_fs_.statSync)(path, { throwIfNoEntry: false }));
    return stats?.isFile() ? stats : undefined;
}
/** Whether we may add conditions of our own to the request. */
function isPlainGet({ method, url, headers, body }) {
    return method === 'GET' && (0,text_url/* isHttp */.Zc)(url) && !body && !(0,message/* hasHeader */.ou)(headers, /^(range|if-.*)$/i);
}
function keep(file, { destination }) {
    if (file.dest)
        destination.claim(file.dest);
    return { ...file, source: 'current' };
}
/** Keeps `dest`, unless it lacks the digest that it must have. */
async function keepIfRight(file, context) {
    const { dest, digest } = file;
    if (!digest)
        return keep(file, context);
    const hex = dest && fileAt(dest) && (await (0,verify/* hashFile */.DC)(dest, digest.algorithm, context.signal));
    return hex === digest.hex ? keep(file, context) : undefined;
}
function digestFor(head, dest, { sums, destination: { url } }) {
    return sums?.require([(0,file_name/* nameInUrl */.K)(url), (0,external_node_path_.basename)(dest ?? ''), suggestedName(head), (0,file_name/* nameInUrl */.K)(head.request.url)], url);
}
/** The file, if it is here already and has the right checksum. */
async function knownByChecksum(context) {
    const { expected: dest, url } = context.destination;
    const digest = dest ? context.sums?.find([(0,external_node_path_.basename)(dest)], url) : undefined;
    if (!digest || context.settings.method !== 'GET')
        return undefined;
    return keepIfRight({ head: undefined, dest, digest }, context);
}
/** Leaves `dest` alone if it equals the file. */
async function unlessHere(file, context) {
    const { head, dest, staged, digest, isDecoded } = file;
    if (!dest || !staged || fileAt(dest)?.size !== fileAt(staged.path)?.size)
        return file;
    const hash = (path) => (0,verify/* hashFile */.DC)(path, 'sha256', context.signal);
    let isEqual = true;
    try {
        isEqual = (await hash(dest)) === (await hash(staged.path));
    }
    finally {
        if (isEqual)
            staged.discard();
    }
    return isEqual ? keep({ head, dest, digest, isDecoded }, context) : file;
}
/** The time to compare with. A checksum or the cache knows which file this is, and a time does not. */
function timeOf(path, context) {
    const { settings, request, sums, cache } = context;
    if (!settings.useTimestamp || sums || cache || !isPlainGet(request))
        return undefined;
    return fileAt(path)?.mtimeMs;
}
/** A file that we saved has the server's very time, so a later one may be any other file. */
function warnIfNewer(dest, head, { log }) {
    if ((fileAt(dest)?.mtimeMs ?? 0) - (lastModified(head) ?? Infinity) <= COARSEST_FILE_TIME_MS)
        return;
    log.warning((0,warnings/* warning */.$e)('keptNewer', `${dest ?? ''} is kept because it is newer than the server's file, so it may be another version. \`useCaches\` or \`checksum\` would tell.`));
}
/** Credentials may choose the file but are not in the cache's key, and two users' files may have one date. */
async function mayBeAnothers(context) {
    const { settings, request, session, sums } = context;
    if (sums)
        return false;
    const { auth, signer, headers, offersCertificate, url } = request;
    if (auth || signer || (offersCertificate && settings.clientCert))
        return true;
    if (headers.some(([name]) => (0,credential_signs/* suggestsCredential */.vC)(name)))
        return true;
    return Boolean((await session?.jar.matching(url))?.length);
}
/** Gives the cache a file that has just arrived, if a later run could trust it. */
async function remember(head, path, context) {
    const { request, cache } = context;
    if (cache && isPlainGet(request) && ((0,message_resource/* strongEtag */.RH)(head) || !(await mayBeAnothers(context))))
        await cache.store(request, head, path, context);
}
async function restore(entry, head, context) {
    const { settings, destination, signal } = context;
    (0,body/* checkSize */.C1)(entry.size, settings.maxSize);
    const dest = destination.pathFor(head);
    const digest = digestFor(head, dest, context);
    const storeAgain = async (path) => {
        if (entry.lacksQueryOf(head))
            await context.cache?.store(context.request, { ...head, status: 200 }, path, context);
    };
    const isPlain = (0,body/* encodingsOf */.a_)(head).length === 0;
    if (isPlain && dest && fileAt(dest) && (await entry.equals(dest, signal))) {
        // An earlier release may have stored a wrong file.
        if (whyWrong(dest, { head, dest }, context))
            return undefined;
        await storeAgain(dest);
        return keepIfRight({ head, dest, digest }, context);
    }
    const staged = await destination.stage(dest);
    const verifier = digest && new verify/* Verifier */.BL(digest, staged);
    if (!(await entry.copyTo(staged, verifier, signal)))
        return undefined;
    const copy = { head, dest, staged, digest, mismatch: verifier?.mismatch() };
    const file = await finish({ ...copy, source: 'cache' }, storeAgain, context);
    if (file.mismatch)
        return undefined;
    return isPlain ? file : unlessHere(file, context);
}
/** Asks for the file, on the condition that it differs from a copy. Gives that copy, or the response. */
async function askUnlessHere(context) {
    const { settings, destination, request, cache, ask } = context;
    // A 304 may lack the headers that the checks need.
    if ((0,condition/* checksHeaders */.yd)(settings))
        return ask();
    const entry = isPlainGet(request) ? cache?.find(request) : undefined;
    if (entry && (entry.hasStrongEtag || !(await mayBeAnothers(context)))) {
        const response = await ask(entry.conditions);
        if (response.status !== 304)
            return response;
        response.discard();
        const head = entry.confirmedBy(response);
        const restored = head && (await restore(entry, head, context));
        if (!restored)
            context.log.info('The cached copy cannot be used; downloading afresh');
        return restored ?? ask();
    }
    const dest = destination.expected;
    const since = timeOf(dest, context);
    if (since === undefined)
        return ask();
    const response = await ask([['If-Modified-Since', new Date(since).toUTCString()]]);
    if (response.status !== 304)
        return response;
    response.discard();
    warnIfNewer(dest, response, context);
    return keep({ head: response, dest }, context);
}
/** The file that is here, if the response has no newer one. A 304 to the user's own condition has no body to save. */
async function notReplacedBy(response, { dest, digest }, context) {
    const ownTime = timeOf(dest, context);
    const isCurrent = ownTime !== undefined && (lastModified(response) ?? Infinity) <= ownTime;
    if (response.status !== 304 && !isCurrent)
        return undefined;
    response.discard();
    if (ownTime !== undefined)
        warnIfNewer(dest, response, context);
    const kept = await keepIfRight({ head: response, dest, digest }, context);
    const message = 'The server answered 304, but the file here does not match the checksum';
    const hint = 'Take the If- header out of `headers`.';
    return kept ?? { head: response, dest, mismatch: new errors/* TaskError */.Ik('checksum', message, { hint }) };
}

// EXTERNAL MODULE: ./src/download/verify.ts
var download_verify = __webpack_require__(41955);
// EXTERNAL MODULE: ./src/base/progress.ts + 1 modules
var base_progress = __webpack_require__(12948);
// EXTERNAL MODULE: ./src/base/scope.ts
var base_scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/net/connection/explain.ts
var explain = __webpack_require__(20447);
// EXTERNAL MODULE: ./src/base/pace.ts
var pace = __webpack_require__(62134);
// EXTERNAL MODULE: ./src/base/stopwatch.ts
var stopwatch = __webpack_require__(62170);
;// CONCATENATED MODULE: ./src/download/range-scheduler.ts




const CONNECTION_RUNGS = [1, 4, 8, 16, 32];
const TICK_MS = 20;
const SMALLEST_PART = limits/* MiB */.lv;
/** A part that one connection would finish sooner than this is not worth another. */
const SHORTEST_PART_MS = 75;
/** With a checksum, parts stay this close to each other, so that the hash keeps up with the download. */
const HASHED_STRIDE = 32 * limits/* MiB */.lv;
/**
 * Fills a file's segments, over as many connections as help. A segment is split only once the server has
 * answered for its second half, so a server that refuses ranges costs nothing but the asking.
 */
class Scheduler {
    #segments;
    #pace = new pace/* Pace */.o(CONNECTION_RUNGS, 1);
    /** Where splits are being asked for. */
    #asked = new Set();
    #running = 0;
    /** Until the server has answered for one split, it is asked for no second. */
    #takesRanges = false;
    #since;
    /** Bytes a millisecond on each connection, when last measured. */
    #rate = 0;
    #failure;
    #finish = () => undefined;
    #isOver = false;
    constructor(segments) {
        this.#segments = segments;
        this.#pace.capAt(segments.mostConnections);
    }
    /** `first` is the response that is already being read. */
    async run(first) {
        const ticker = this.#segments.mostConnections > 1 ? setInterval(this.#tick, TICK_MS) : undefined;
        await new Promise((resolve) => {
            this.#finish = resolve;
            this.#track(first);
            if (ticker)
                this.#measureAnew();
        });
        clearInterval(ticker);
        const failure = this.#failure;
        if (failure && (this.#segments.assembly.segments.length > 0 || this.#segments.isFatal(failure)))
            throw failure;
    }
    #track(work) {
        this.#running++;
        void work.then(() => undefined, errors/* asTaskError */.eJ).then(this.#ended);
    }
    #ended = (error) => {
        this.#running--;
        if (error && !this.#isOver) {
            this.#failure = error;
            this.#pace.capAt(Math.max(this.#running, 1));
            this.#isOver = this.#running === 0 || this.#segments.isFatal(error);
        }
        this.#isOver ||= this.#segments.assembly.segments.length === 0;
        if (!this.#isOver)
            this.#addConnections();
        else if (this.#running > 0)
            this.#segments.stop();
        else
            this.#finish();
    };
    #measureAnew() {
        this.#since = { watch: new stopwatch/* Stopwatch */.e(), received: this.#segments.assembly.received };
    }
    #tick = () => {
        const { assembly, latency } = this.#segments;
        const { received, total = 0 } = assembly;
        if (this.#isOver || this.#asked.size > 0 || !this.#since)
            return;
        const measured = this.#since.watch.read(received - this.#since.received);
        // On a long line the bytes come in bursts, a round trip apart.
        if (this.#takesRanges && measured.span < latency / 2)
            return;
        this.#measureAnew();
        this.#rate = measured.rate / this.#running;
        const mayGrow = total - received > measured.rate * (latency + 2 * SHORTEST_PART_MS);
        if (this.#running === this.#pace.limit)
            this.#pace.observe({ ...measured, mayGrow });
        this.#addConnections();
    };
    #addConnections() {
        const { assembly } = this.#segments;
        while (this.#running < this.#pace.limit) {
            const idle = assembly.segments.find((segment) => !segment.busy);
            if (idle) {
                idle.busy = true;
                const fetching = this.#segments.fetch({ start: idle.next, end: idle.end }, () => idle);
                this.#track(fetching.finally(() => (idle.busy = false)));
                continue;
            }
            const mayAsk = (this.#takesRanges || this.#asked.size === 0) && this.#segments.hasRoom();
            const range = mayAsk ? this.#nextSplit() : undefined;
            if (!range)
                return;
            this.#track(this.#split(range));
        }
    }
    async #split(range) {
        const { start } = range;
        this.#asked.add(start);
        try {
            await this.#segments.fetch(range, () => {
                this.#asked.delete(start);
                this.#takesRanges = true;
                this.#measureAnew();
                const segment = this.#segments.assembly.split(start);
                if (segment)
                    segment.busy = true;
                if (!this.#isOver)
                    this.#addConnections();
                return segment;
            });
        }
        finally {
            this.#asked.delete(start);
        }
    }
    /** The end of the longest stretch that no connection has been asked to start in. */
    #nextSplit() {
        const { segments, verifier, received, total = 0 } = this.#segments.assembly;
        const asked = [...this.#asked].sort((one, other) => one - other);
        // A connection that is open already gets this far while a new one starts.
        const headStart = Math.ceil(this.#rate * this.#segments.latency);
        let longest = { start: 0, end: 0 };
        for (const { next, end } of segments) {
            let start = next + headStart;
            for (const stop of [...asked.filter((position) => next < position && position < end), end]) {
                if (stop - start > longest.end - longest.start)
                    longest = { start, end: stop };
                start = stop;
            }
        }
        const least = Math.max(SMALLEST_PART, this.#rate * SHORTEST_PART_MS);
        const half = (longest.end - longest.start) / 2;
        if (half < least)
            return undefined;
        // Equal parts end together, and none has to be cut off with bytes on their way.
        const share = Math.max((total - received) / this.#pace.limit, least);
        const start = longest.end - Math.floor(Math.min(half, share));
        const nearest = verifier ? longest.start + HASHED_STRIDE : Infinity;
        return { start: Math.min(start, nearest), end: longest.end };
    }
}

// EXTERNAL MODULE: ./src/request/send.ts + 1 modules
var send = __webpack_require__(34914);
;// CONCATENATED MODULE: ./src/download/transfer.ts










/** A smaller file costs one request. */
const SMALLEST_PARALLEL = 4 * limits/* MiB */.lv;
const FATAL = /^(file|too-large)$/;
const LOST_CONNECTION = /^(truncated|timeout)$/;
/** What tells this version of a file from every other (RFC 9110, 8.8.2.2 and 13.1.5). */
function strongValidator(head) {
    if (head.headers.etag)
        return (0,message_resource/* strongEtag */.RH)(head);
    const modified = (0,message/* headerOf */.rR)(head, 'last-modified');
    // A file may change twice within the second in which it was served.
    const age = ((0,message/* parseHttpDate */.m6)((0,message/* headerOf */.rR)(head, 'date')) ?? NaN) - ((0,message/* parseHttpDate */.m6)(modified) ?? NaN);
    return age >= 1000 ? modified : undefined;
}
function isEncoded(head) {
    return ((0,message/* headerOf */.rR)(head, 'content-encoding') ?? 'identity').toLowerCase() !== 'identity';
}
/** Asks for bytes of the file that a first response began: from `start` on, and before any `end`. */
function rangeHeaders(first, start, end = Infinity) {
    const range = ['Range', `bytes=${start}-${end < Infinity ? end - 1 : ''}`];
    const validator = strongValidator(first);
    return validator ? [range, ['If-Range', validator]] : [range];
}
/** A server may ignore `If-Range`, so the part must show the validator itself. */
function isSameVersion(first, part, hasChecksum) {
    const differs = (name) => Boolean(first.headers[name] && part.headers[name]) &&
        (0,message/* headerOf */.rR)(first, name) !== (0,message/* headerOf */.rR)(part, name);
    if (hasChecksum)
        return !differs('etag');
    // A validator holds for one resource only, and a redirect may lead to another by now.
    if (!(0,message_resource/* isSameResource */.DK)(part.request.url, first.request.url) || differs('last-modified'))
        return false;
    return (0,message/* headerOf */.rR)(part, first.headers.etag ? 'etag' : 'last-modified') === strongValidator(first);
}
/** Where a part ends, if it is of the version that `first` began and starts at `start`. */
function endOf(part, start, first, file) {
    const range = part.status === 206 && !isEncoded(part) ? (0,message_resource/* contentRange */.Tq)(part) : undefined;
    if (range?.start !== start || range.total === undefined)
        return undefined;
    if (range.total !== (file.total ?? range.total))
        return undefined;
    return isSameVersion(first, part, file.verifier !== undefined) ? range.end : undefined;
}
/** Brings one version of a file into an assembly, over one response or many, across attempts. */
class Transfer {
    /** The response that began the file. */
    head;
    assembly;
    /** How many responses have added to the file. */
    responses = 0;
    #settings;
    #isTainted = false;
    constructor(head, assembly, settings) {
        this.head = head;
        this.assembly = assembly;
        this.#settings = settings;
    }
    /** Whether parts from several responses may be joined to the first at all. */
    get #isJoinable() {
        const { head } = this;
        if (this.#settings.method !== 'GET' || this.#isTainted || isEncoded(head))
            return false;
        const isWhole = head.status === 200 && !(0,message/* hasHeader */.ou)(head.request.headers, /^range$/i);
        return isWhole && (strongValidator(head) ?? this.assembly.verifier) !== undefined;
    }
    /** The headers that ask for the first missing byte, if the file can be continued. */
    get resumeHeaders() {
        const [segment] = this.assembly.segments;
        return segment && segment.next > 0 && this.#isJoinable
            ? rangeHeaders(this.head, segment.next)
            : undefined;
    }
    /** Whether a response to `resumeHeaders` continues this very file. */
    isContinuedBy(head) {
        const start = this.assembly.segments[0]?.next ?? 0;
        return endOf(head, start, this.head, this.assembly) !== undefined;
    }
    /** Whether a 200 to `resumeHeaders` may be only the rest of the file, under the wrong status. */
    mayBeRest(head) {
        const { segments, total = NaN } = this.assembly;
        return (Boolean(head.headers['content-range']) || head.length === total - (segments[0]?.next ?? 0));
    }
    /** Reads `response` into the first segment, and fetches what else is missing. */
    async run(response, context) {
        const { assembly } = this;
        const { blockBytes, connections, maxSize } = this.#settings;
        const range = response.status === 206 && this.responses > 0 ? (0,message_resource/* contentRange */.Tq)(response) : undefined;
        if (range?.total !== undefined)
            assembly.endAt(range.total);
        (0,body/* checkSize */.C1)(assembly.total, maxSize);
        const [segment] = assembly.segments;
        if (!segment)
            return;
        const scope = new base_scope/* Scope */.HG(context.signal);
        const progress = new base_progress/* Progress */.ke(context.log, assembly.total, blockBytes, assembly.received);
        const offersRanges = (0,message/* headerOf */.rR)(this.head, 'accept-ranges')?.toLowerCase() === 'bytes';
        const isParallel = (assembly.total ?? 0) >= SMALLEST_PARALLEL && offersRanges && this.#isJoinable;
        const scheduler = new Scheduler({
            assembly,
            mostConnections: isParallel ? connections : 1,
            latency: context.latency(),
            hasRoom: () => context.agents.hasRoom,
            fetch: async ({ start, end: wanted }, claim) => {
                const headers = rangeHeaders(this.head, start, wanted === assembly.total ? Infinity : wanted);
                const request = (0,message/* withHeaders */.jL)(context.request, headers);
                const log = context.log.holding([]);
                const part = await (0,send/* send */.t)(request, { ...context, signal: scope.signal, log });
                const end = endOf(part, start, this.head, assembly);
                const target = end === undefined ? undefined : claim();
                if (target)
                    return this.#readSegment(part, target, end, progress);
                part.discard();
                if (end === undefined)
                    throw (0,explain/* truncated */.ps)(assembly.received, assembly.total);
            },
            stop: () => {
                scope.close();
                response.discard();
            },
            isFatal: ({ code }) => this.#isTainted || context.signal.aborted || FATAL.test(code),
        });
        try {
            await scheduler.run(this.#readSegment(response, segment, range?.end ?? assembly.total, progress));
        }
        finally {
            progress.end();
            scope.close();
        }
    }
    /** Reads a response, which should reach to `end`, into a segment, and leaves it when the segment is full. */
    async #readSegment(response, segment, end, progress) {
        const { assembly } = this;
        let position = segment.next;
        segment.busy = true;
        this.responses++;
        try {
            await response.read((chunk) => {
                position += chunk.length;
                if (position > (end ?? Infinity)) {
                    throw new errors/* TaskError */.Ik('network', 'The server sent more bytes than it had announced', {
                        hint: 'Its ranges may be faulty; with `connections` set to 1 the file comes in one piece.',
                    });
                }
                (0,body/* checkSize */.C1)(position, this.#settings.maxSize);
                progress.add(assembly.fill(segment, chunk));
                if (segment.next === segment.end && segment.end !== end)
                    response.discard();
                return undefined;
            });
            if (end === undefined)
                assembly.endAt(position);
            else if (segment.next < segment.end && position < end)
                throw (0,explain/* truncated */.ps)(assembly.received, assembly.total);
        }
        catch (error) {
            // After broken framing, the bytes before it cannot be trusted either. And a file whose
            // last byte came in a response that then failed has nothing left to ask for.
            const isCleanBreak = LOST_CONNECTION.test((0,errors/* asTaskError */.eJ)(error).code) && position !== end;
            if (!isCleanBreak)
                this.#isTainted = true;
            throw error;
        }
        finally {
            this.#settle(segment);
        }
    }
    #settle(segment) {
        try {
            this.assembly.settle(segment);
        }
        catch (error) {
            this.#isTainted = true;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./src/download/download.ts













/** Whether a response is the file, and not a notice that it is pending or that there is none. */
function bringsFile(settings, head) {
    if (!(0,judge_status/* acceptsStatus */.eQ)(settings, head))
        return false;
    if (!settings.wantsFile || ![202, 204, 205].includes(head.status ?? 0))
        return true;
    return settings.saysWhatIsRight && head.length !== 0 && !(0,message/* isWebPage */.AA)(head);
}
/** Gets one URL's file by the cheapest way that is safe. What an attempt leaves half done, the next continues. */
class Download {
    #destination;
    #settings;
    #connections;
    #pending;
    constructor(destination, settings) {
        this.#destination = destination;
        this.#settings = settings;
        this.#connections = settings.connections;
    }
    /** What is known without a response: the file to be, and how much of it has arrived. */
    get held() {
        return { dest: this.#destination.expected, bytes: this.#pending?.assembly.received ?? 0 };
    }
    async fetch(outer) {
        const [destination, settings] = [this.#destination, this.#settings];
        const cache = settings.useCaches ? new Cache(settings, destination.workspace) : undefined;
        const sums = await (0,download_verify/* sumsFor */.ak)(settings, destination.url, outer);
        const context = { ...outer, settings, destination, cache, sums };
        // Checks need a response, even if the file is here already.
        const known = (0,condition/* hasChecks */.EK)(settings) || this.#pending ? undefined : await knownByChecksum(context);
        const file = known ?? (await this.#resume(context)) ?? (await this.#begin(context));
        if ('refused' in file)
            return file;
        const { head, dest, staged, mismatch } = file;
        if (mismatch)
            return { ...this.held, head, file };
        const modified = head && lastModified(head);
        const stored = await store({ ...file, sumsFile: sums?.bytes, modified }, context);
        const isErrorPage = head?.status === 304 && !staged && destination.hasNothingToKeep(dest);
        return { ...stored, isErrorPage };
    }
    /** Forgets all that came from one source, before another is tried. */
    reset() {
        this.#discard();
        this.#connections = this.#settings.connections;
    }
    #discard() {
        this.#pending?.assembly.file.discard();
        this.#pending = undefined;
    }
    /** Drops the parts so far. A server that made that necessary gets no more ranges side by side. */
    #startOver() {
        if (this.#pending?.assembly.received)
            this.#connections = 1;
        this.#discard();
    }
    /** Continues what an earlier attempt left, if it can. */
    async #resume(context) {
        const pending = this.#pending;
        const headers = pending?.resumeHeaders;
        if (!pending || !headers) {
            this.#startOver();
            return undefined;
        }
        const response = await context.ask(headers);
        if (pending.isContinuedBy(response)) {
            context.log.info(`Resuming with ${this.held.bytes} bytes already here`);
            return this.#complete(pending, response, context);
        }
        const { status = 0 } = response;
        const isLimited = (0,rate_limit/* rateLimitPause */.CG)(response) !== undefined;
        if ((status >= 500 && status !== 501) || status === 408 || isLimited)
            return { refused: response };
        context.log.info('The download cannot be resumed; starting over');
        this.#startOver();
        if (status === 200 && !pending.mayBeRest(response))
            return this.#take(response, context);
        response.discard();
        return undefined;
    }
    async #begin(context) {
        const answer = await askUnlessHere(context);
        return 'read' in answer ? this.#take(answer, context) : answer;
    }
    /** Makes a response the file, if its status allows and the file needs it. */
    async #take(response, context) {
        const { settings, destination } = context;
        if (!bringsFile(settings, response))
            return { refused: response };
        const dest = destination.pathFor(response);
        destination.refuseClash(response, dest);
        const digest = digestFor(response, dest, context);
        const kept = await notReplacedBy(response, { dest, digest }, context);
        if (kept)
            return kept;
        (0,body/* checkSize */.C1)(response.length, settings.maxSize);
        const file = await destination.stage(dest);
        const verifier = digest && new verify/* Verifier */.BL(digest, file);
        const assembly = new Assembly(file, (0,message_resource/* lengthOf */.Y5)(response), settings.blockBytes, verifier);
        const limited = { ...settings, connections: this.#connections };
        this.#pending = new Transfer(response, assembly, limited);
        return this.#complete(this.#pending, response, context);
    }
    async #complete(transfer, response, context) {
        const { file: staged, verifier } = transfer.assembly;
        await transfer.run(response, context);
        staged.close();
        // A body in chunks shows only now that it is empty.
        if (!bringsFile(this.#settings, { ...transfer.head, length: transfer.assembly.received })) {
            this.#discard();
            return { refused: { ...response, read: () => Promise.resolve() } };
        }
        const { head } = transfer;
        const dest = this.#destination.pathFor(head);
        const sent = { head, dest, staged, digest: verifier?.digest, mismatch: verifier?.mismatch() };
        const file = await finish(sent, (path) => remember(head, path, context), context);
        if (file.mismatch) {
            this.#startOver();
            if (transfer.responses === 1 || !verifier)
                return file;
            context.log.info('The joined parts fail the checksum; downloading in one piece');
            return this.#take(await context.ask(), context);
        }
        if (transfer.responses > 1)
            context.log.info(`Joined ${transfer.responses} ranges`);
        this.#pending = undefined;
        // Where the cache took the decision from `useTimestamp`, an equal file is still left alone.
        return this.#settings.useTimestamp && context.cache ? unlessHere(file, context) : file;
    }
}

;// CONCATENATED MODULE: ./src/download/file-sink.ts







/** Holds a body in a temporary file, which replaces `dest`, is printed or is unpacked only on commit. */
class FileSink extends Destination {
    /** A file may take many responses or none, so a download stands before this sink. */
    download(settings) {
        return new Download(this, settings);
    }
    /** Delivers a file that has passed. It does not throw: a failure is in what it returns. */
    async commit({ file, ...received }, context) {
        const kept = this.isKept ? { ...received, body: undefined, content: undefined } : received;
        return file ? { ...kept, opening: undefined, ...(await this.#deliver(file, context)) } : kept;
    }
    async #deliver({ head, dest, staged, source, modified }, { signal }) {
        const path = staged?.path ?? dest;
        if (!path)
            return {};
        const { output, workspace, settings } = this;
        const { extract } = settings;
        const notes = [];
        const done = { changed: false };
        const commit = async () => {
            await output?.writeWhole(head, (0,base_blocks/* readBlocks */.v_)(path, signal), signal);
            if (!dest)
                return;
            if (settings.executable)
                (0,staged_file/* makeExecutable */.dF)(path);
            await staged?.commit(settings.useTimestamp ? modified : undefined);
            done.changed = staged !== undefined;
            if (settings.destIsTemporary)
                return;
            notes.push(staged ? `saved to ${dest}${source ? ' from the cache' : ''}` : `${dest} is unchanged`);
        };
        try {
            signal.throwIfAborted();
            if (extract) {
                const { unpack } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(4678), __webpack_require__.e(8525)]).then(__webpack_require__.bind(__webpack_require__, 98525));
                const files = await unpack({
                    archive: path,
                    name: this.nameOf(dest, head),
                    dest,
                    folder: extract,
                    strip: settings.stripComponents,
                    include: settings.include ?? [],
                    workspace,
                    group: this.group,
                    signal,
                    commit,
                });
                notes.push(`${(0,format/* count */.U9)(files, 'file')} unpacked into ${extract}`);
                // With `dest`, the output is about the archive, since unpacking happens on every run.
                if (!dest)
                    return { changed: true, notes };
            }
            else
                await commit();
            return { ...done, notes };
        }
        catch (error) {
            return { ...done, error: (0,errors/* asTaskError */.eJ)(error) };
        }
        finally {
            if (!done.changed)
                staged?.discard();
        }
    }
}


/***/ }),

/***/ 41955:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kv: () => (/* binding */ signerOf),
/* harmony export */   MX: () => (/* binding */ verify),
/* harmony export */   ak: () => (/* binding */ sumsFor)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58369);
/* harmony import */ var _base_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1205);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72631);
/* harmony import */ var _base_warnings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44420);
/* harmony import */ var _inputs_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70900);
/* harmony import */ var _net_auth_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(38709);
/* harmony import */ var _net_body_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(27313);
/* harmony import */ var _net_message_message_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41644);
/* harmony import */ var _request_build_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(38817);
/* harmony import */ var _request_judge_status_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(10163);
/* harmony import */ var _request_send_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(34914);
/* harmony import */ var _request_sinks_sink_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(53747);
/* harmony import */ var _verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(37497);
// Checks a download or an upload against `checksum` and `signature`.














/** The sums file or the signature at `url`, which goes with the file at `owner`. */
function proofAt(url, what, settings, owner, context) {
    const read = async (hint) => {
        context.log.info(`Reading the ${what} from ${(0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__/* .showUrl */ .jr)(url)}`);
        const home = settings.url.find((other) => (0,_net_auth_js__WEBPACK_IMPORTED_MODULE_6__/* .getsCredentials */ .WL)(url, other)) ?? owner;
        const request = (0,_request_build_js__WEBPACK_IMPORTED_MODULE_9__/* .relatedRequest */ .vj)(settings, url, home);
        const headers = request.headers.filter(([name]) => !/^(range|if-.*|content-.*)$/i.test(name));
        const response = await (0,_request_send_js__WEBPACK_IMPORTED_MODULE_11__/* .send */ .t)({ ...request, headers }, context);
        if (!(0,_net_message_message_js__WEBPACK_IMPORTED_MODULE_8__/* .isSuccess */ .oJ)(response)) {
            response.discard();
            throw (0,_request_judge_status_js__WEBPACK_IMPORTED_MODULE_10__/* .statusError */ .$C)({ expectStatus: [[200, 299]] }, response, context.log).with({ hint });
        }
        const bytes = await (0,_net_body_js__WEBPACK_IMPORTED_MODULE_7__/* .readToMemory */ .vq)(response, { limit: _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.textFileBytes });
        if (bytes)
            return bytes;
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('too-large', 'It is over 16 MiB', { hint });
    };
    return { shown: (0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_3__/* .showUrl */ .jr)(url), name: url.pathname, read };
}
/** The URLs of an entry have the same settings, and so share what is loaded for them. */
function sharedLoads() {
    const loads = new WeakMap();
    return (settings, signal, load) => {
        const loading = loads.get(settings) ?? load();
        // What failed to load is asked for again by the next attempt.
        loading.catch(() => loads.delete(settings));
        // While waiting, it may be about to change along with the download.
        if (!settings.waitFor)
            loads.set(settings, loading);
        return (0,_base_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .untilAborted */ .Eu)(loading, signal);
    };
}
const [loadSums, loadSignature] = [sharedLoads(), sharedLoads()];
function sumsFor(settings, owner, context) {
    const { checksum } = settings;
    const at = (url) => proofAt(url, 'checksums', settings, owner, context);
    return checksum && loadSums(settings, context.signal, () => (0,_verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_13__/* .sumsOf */ .yg)(checksum, at));
}
async function asSigned({ staged, dest, digest }, signal) {
    const path = staged?.path ?? dest;
    if (path)
        return { path, sha256: await (0,_verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_13__/* .sha256OfFile */ .Vq)(path, digest, signal) };
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('signature', 'The server answered 304, so there is no file to verify', {
        hint: 'Take the If- header out of `headers`.',
    });
}
/** What to try when a signature is of neither the file nor its sums. */
function adviceFor({ staged, dest, digest, sumsFile }) {
    if (!staged && !digest)
        return `${dest ?? ''} was here already; remove it to have it downloaded again.`;
    return sumsFile ? '' : 'If it is of a sums file, give the URL or path of that as `checksum`.';
}
/** Gives the signer of a file that has passed its checksum, or of the sums that it passed. */
async function signerOf(file, settings, owner, context) {
    const { readSignature, sumsSubject, verifyAny } = await __webpack_require__.e(/* import() */ 1362).then(__webpack_require__.bind(__webpack_require__, 11362));
    const { signature: place = '', signedBy, issuer, publicKey, trustedRoot } = settings;
    const signature = await (place instanceof URL
        ? loadSignature(settings, context.signal, () => readSignature(proofAt(place, 'signature', settings, owner, context)))
        : readSignature(place));
    const { sumsFile, digest } = file;
    const subjects = [
        // The sums come first, since they are small.
        ...(sumsFile ? [() => sumsSubject('the sums file', sumsFile, digest)] : []),
        () => asSigned(file, context.signal),
    ];
    const policy = { signedBy, issuer, publicKey, trustedRoot };
    const verdict = await verifyAny(signature, subjects, policy, context);
    if ('fault' in verdict) {
        const isOfOther = verdict.fault === 'bytes' || verdict.fault === 'bytes or signer';
        throw verdict.with({ hint: [...verdict.remedies, isOfOther ? adviceFor(file) : ''] });
    }
    const { signer, subject } = verdict;
    return { signedBy: signer, note: `${subject.isSums ? 'sums ' : ''}signed by ${signer}` };
}
/** A warning for each sign that a file without a checksum is not the one that was meant. */
function warningsAbout(file, settings, { output, decodes }) {
    const { head, dest, staged, source } = file;
    if (!head || !(staged ?? dest))
        return [];
    const { status = 0, length, headers } = head;
    const name = dest ?? (output?.forgets ? undefined : settings.dest?.path);
    const warnings = [];
    const isMarked = length !== undefined || headers['transfer-encoding'] !== undefined;
    if (!source && !isMarked && ![0, 204, 205].includes(status)) {
        const text = 'The server did not mark where the body ends, so a cut one would look whole. Set `checksum` to be sure.';
        warnings.push((0,_base_warnings_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)('unmarkedEnd', text));
    }
    // Only a step that accepts a 3xx gets this far.
    if (name && status >= 300 && status < 400 && status !== 304) {
        const text = `${name} holds the page of a redirect (${status}) that was not followed, not the file that it leads to.`;
        warnings.push((0,_base_warnings_js__WEBPACK_IMPORTED_MODULE_4__/* .warning */ .$e)('redirectSaved', text));
    }
    if (name && decodes === false)
        warnings.push((0,_request_sinks_sink_js__WEBPACK_IMPORTED_MODULE_12__/* .encodingWarning */ .e)(head, name));
    return warnings.filter((one) => one !== undefined);
}
/** Says whether a file is the one that was meant, wherever it came from. It does not throw. */
async function verify(file, { url, settings, sink }, context) {
    if (file.mismatch)
        return { error: file.mismatch };
    const notes = file.digest ? [`${file.digest.algorithm} verified`] : [];
    try {
        if ((0,_inputs_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .wantsSignature */ .Mo)(settings)) {
            const { note, ...signed } = await signerOf(file, settings, url, context);
            return { ...signed, notes: [...notes, note] };
        }
        if (file.digest)
            return { notes };
        return { warnings: warningsAbout(file, settings, sink) };
    }
    catch (error) {
        return { error: (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asTaskError */ .eJ)(error) };
    }
}


/***/ })

};
;