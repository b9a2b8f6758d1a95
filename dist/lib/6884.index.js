"use strict";
exports.id = 6884;
exports.ids = [6884,1362];
exports.modules = {

/***/ 64528:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {

var __webpack_unused_export__;
// The MIT License (MIT)
//
// Copyright (c) 2016 Zhipeng Jia
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all
// copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
// SOFTWARE.



function isNode () {
  if (typeof process === 'object') {
    if (typeof process.versions === 'object') {
      if (typeof process.versions.node !== 'undefined') {
        return true
      }
    }
  }
  return false
}

function isUint8Array (object) {
  return object instanceof Uint8Array && (!isNode() || !Buffer.isBuffer(object))
}

function isArrayBuffer (object) {
  return object instanceof ArrayBuffer
}

function isBuffer (object) {
  if (!isNode()) {
    return false
  }
  return Buffer.isBuffer(object)
}

var SnappyDecompressor = (__webpack_require__(50422)/* .SnappyDecompressor */ .c)
var SnappyCompressor = (__webpack_require__(38437)/* .SnappyCompressor */ .d)

var TYPE_ERROR_MSG = 'Argument compressed must be type of ArrayBuffer, Buffer, or Uint8Array'

function uncompress (compressed, maxLength) {
  if (!isUint8Array(compressed) && !isArrayBuffer(compressed) && !isBuffer(compressed)) {
    throw new TypeError(TYPE_ERROR_MSG)
  }
  var uint8Mode = false
  var arrayBufferMode = false
  if (isUint8Array(compressed)) {
    uint8Mode = true
  } else if (isArrayBuffer(compressed)) {
    arrayBufferMode = true
    compressed = new Uint8Array(compressed)
  }
  var decompressor = new SnappyDecompressor(compressed)
  var length = decompressor.readUncompressedLength()
  if (length === -1) {
    throw new Error('Invalid Snappy bitstream')
  }
  if (length > maxLength) {
    throw new Error(`The uncompressed length of ${length} is too big, expect at most ${maxLength}`)
  }
  var uncompressed, uncompressedView
  if (uint8Mode) {
    uncompressed = new Uint8Array(length)
    if (!decompressor.uncompressToBuffer(uncompressed)) {
      throw new Error('Invalid Snappy bitstream')
    }
  } else if (arrayBufferMode) {
    uncompressed = new ArrayBuffer(length)
    uncompressedView = new Uint8Array(uncompressed)
    if (!decompressor.uncompressToBuffer(uncompressedView)) {
      throw new Error('Invalid Snappy bitstream')
    }
  } else {
    uncompressed = Buffer.alloc(length)
    if (!decompressor.uncompressToBuffer(uncompressed)) {
      throw new Error('Invalid Snappy bitstream')
    }
  }
  return uncompressed
}

function compress (uncompressed) {
  if (!isUint8Array(uncompressed) && !isArrayBuffer(uncompressed) && !isBuffer(uncompressed)) {
    throw new TypeError(TYPE_ERROR_MSG)
  }
  var uint8Mode = false
  var arrayBufferMode = false
  if (isUint8Array(uncompressed)) {
    uint8Mode = true
  } else if (isArrayBuffer(uncompressed)) {
    arrayBufferMode = true
    uncompressed = new Uint8Array(uncompressed)
  }
  var compressor = new SnappyCompressor(uncompressed)
  var maxLength = compressor.maxCompressedLength()
  var compressed, compressedView
  var length
  if (uint8Mode) {
    compressed = new Uint8Array(maxLength)
    length = compressor.compressToBuffer(compressed)
  } else if (arrayBufferMode) {
    compressed = new ArrayBuffer(maxLength)
    compressedView = new Uint8Array(compressed)
    length = compressor.compressToBuffer(compressedView)
  } else {
    compressed = Buffer.alloc(maxLength)
    length = compressor.compressToBuffer(compressed)
  }
  if (!compressed.slice) { // ie11
    var compressedArray = new Uint8Array(Array.prototype.slice.call(compressed, 0, length))
    if (uint8Mode) {
      return compressedArray
    } else if (arrayBufferMode) {
      return compressedArray.buffer
    } else {
      throw new Error('Not implemented')
    }
  }

  return compressed.slice(0, length)
}

exports.k = uncompress
__webpack_unused_export__ = compress


/***/ }),

/***/ 38437:
/***/ ((__unused_webpack_module, exports) => {

// The MIT License (MIT)
//
// Copyright (c) 2016 Zhipeng Jia
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all
// copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
// SOFTWARE.



var BLOCK_LOG = 16
var BLOCK_SIZE = 1 << BLOCK_LOG

var MAX_HASH_TABLE_BITS = 14
var globalHashTables = new Array(MAX_HASH_TABLE_BITS + 1)

function hashFunc (key, hashFuncShift) {
  return (key * 0x1e35a7bd) >>> hashFuncShift
}

function load32 (array, pos) {
  return array[pos] + (array[pos + 1] << 8) + (array[pos + 2] << 16) + (array[pos + 3] << 24)
}

function equals32 (array, pos1, pos2) {
  return array[pos1] === array[pos2] &&
         array[pos1 + 1] === array[pos2 + 1] &&
         array[pos1 + 2] === array[pos2 + 2] &&
         array[pos1 + 3] === array[pos2 + 3]
}

function copyBytes (fromArray, fromPos, toArray, toPos, length) {
  var i
  for (i = 0; i < length; i++) {
    toArray[toPos + i] = fromArray[fromPos + i]
  }
}

function emitLiteral (input, ip, len, output, op) {
  if (len <= 60) {
    output[op] = (len - 1) << 2
    op += 1
  } else if (len < 256) {
    output[op] = 60 << 2
    output[op + 1] = len - 1
    op += 2
  } else {
    output[op] = 61 << 2
    output[op + 1] = (len - 1) & 0xff
    output[op + 2] = (len - 1) >>> 8
    op += 3
  }
  copyBytes(input, ip, output, op, len)
  return op + len
}

function emitCopyLessThan64 (output, op, offset, len) {
  if (len < 12 && offset < 2048) {
    output[op] = 1 + ((len - 4) << 2) + ((offset >>> 8) << 5)
    output[op + 1] = offset & 0xff
    return op + 2
  } else {
    output[op] = 2 + ((len - 1) << 2)
    output[op + 1] = offset & 0xff
    output[op + 2] = offset >>> 8
    return op + 3
  }
}

function emitCopy (output, op, offset, len) {
  while (len >= 68) {
    op = emitCopyLessThan64(output, op, offset, 64)
    len -= 64
  }
  if (len > 64) {
    op = emitCopyLessThan64(output, op, offset, 60)
    len -= 60
  }
  return emitCopyLessThan64(output, op, offset, len)
}

function compressFragment (input, ip, inputSize, output, op) {
  var hashTableBits = 1
  while ((1 << hashTableBits) <= inputSize &&
         hashTableBits <= MAX_HASH_TABLE_BITS) {
    hashTableBits += 1
  }
  hashTableBits -= 1
  var hashFuncShift = 32 - hashTableBits

  if (typeof globalHashTables[hashTableBits] === 'undefined') {
    globalHashTables[hashTableBits] = new Uint16Array(1 << hashTableBits)
  }
  var hashTable = globalHashTables[hashTableBits]
  var i
  for (i = 0; i < hashTable.length; i++) {
    hashTable[i] = 0
  }

  var ipEnd = ip + inputSize
  var ipLimit
  var baseIp = ip
  var nextEmit = ip

  var hash, nextHash
  var nextIp, candidate, skip
  var bytesBetweenHashLookups
  var base, matched, offset
  var prevHash, curHash
  var flag = true

  var INPUT_MARGIN = 15
  if (inputSize >= INPUT_MARGIN) {
    ipLimit = ipEnd - INPUT_MARGIN

    ip += 1
    nextHash = hashFunc(load32(input, ip), hashFuncShift)

    while (flag) {
      skip = 32
      nextIp = ip
      do {
        ip = nextIp
        hash = nextHash
        bytesBetweenHashLookups = skip >>> 5
        skip += 1
        nextIp = ip + bytesBetweenHashLookups
        if (ip > ipLimit) {
          flag = false
          break
        }
        nextHash = hashFunc(load32(input, nextIp), hashFuncShift)
        candidate = baseIp + hashTable[hash]
        hashTable[hash] = ip - baseIp
      } while (!equals32(input, ip, candidate))

      if (!flag) {
        break
      }

      op = emitLiteral(input, nextEmit, ip - nextEmit, output, op)

      do {
        base = ip
        matched = 4
        while (ip + matched < ipEnd && input[ip + matched] === input[candidate + matched]) {
          matched += 1
        }
        ip += matched
        offset = base - candidate
        op = emitCopy(output, op, offset, matched)

        nextEmit = ip
        if (ip >= ipLimit) {
          flag = false
          break
        }
        prevHash = hashFunc(load32(input, ip - 1), hashFuncShift)
        hashTable[prevHash] = ip - 1 - baseIp
        curHash = hashFunc(load32(input, ip), hashFuncShift)
        candidate = baseIp + hashTable[curHash]
        hashTable[curHash] = ip - baseIp
      } while (equals32(input, ip, candidate))

      if (!flag) {
        break
      }

      ip += 1
      nextHash = hashFunc(load32(input, ip), hashFuncShift)
    }
  }

  if (nextEmit < ipEnd) {
    op = emitLiteral(input, nextEmit, ipEnd - nextEmit, output, op)
  }

  return op
}

function putVarint (value, output, op) {
  do {
    output[op] = value & 0x7f
    value = value >>> 7
    if (value > 0) {
      output[op] += 0x80
    }
    op += 1
  } while (value > 0)
  return op
}

function SnappyCompressor (uncompressed) {
  this.array = uncompressed
}

SnappyCompressor.prototype.maxCompressedLength = function () {
  var sourceLen = this.array.length
  return 32 + sourceLen + Math.floor(sourceLen / 6)
}

SnappyCompressor.prototype.compressToBuffer = function (outBuffer) {
  var array = this.array
  var length = array.length
  var pos = 0
  var outPos = 0

  var fragmentSize

  outPos = putVarint(length, outBuffer, outPos)
  while (pos < length) {
    fragmentSize = Math.min(length - pos, BLOCK_SIZE)
    outPos = compressFragment(array, pos, fragmentSize, outBuffer, outPos)
    pos += fragmentSize
  }

  return outPos
}

exports.d = SnappyCompressor


/***/ }),

/***/ 50422:
/***/ ((__unused_webpack_module, exports) => {

// The MIT License (MIT)
//
// Copyright (c) 2016 Zhipeng Jia
//
// Permission is hereby granted, free of charge, to any person obtaining a copy
// of this software and associated documentation files (the "Software"), to deal
// in the Software without restriction, including without limitation the rights
// to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
// copies of the Software, and to permit persons to whom the Software is
// furnished to do so, subject to the following conditions:
//
// The above copyright notice and this permission notice shall be included in all
// copies or substantial portions of the Software.
//
// THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
// IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
// FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
// AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
// LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
// OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
// SOFTWARE.



var WORD_MASK = [0, 0xff, 0xffff, 0xffffff, 0xffffffff]

function copyBytes (fromArray, fromPos, toArray, toPos, length) {
  var i
  for (i = 0; i < length; i++) {
    toArray[toPos + i] = fromArray[fromPos + i]
  }
}

function selfCopyBytes (array, pos, offset, length) {
  var i
  for (i = 0; i < length; i++) {
    array[pos + i] = array[pos - offset + i]
  }
}

function SnappyDecompressor (compressed) {
  this.array = compressed
  this.pos = 0
}

SnappyDecompressor.prototype.readUncompressedLength = function () {
  var result = 0
  var shift = 0
  var c, val
  while (shift < 32 && this.pos < this.array.length) {
    c = this.array[this.pos]
    this.pos += 1
    val = c & 0x7f
    if (((val << shift) >>> shift) !== val) {
      return -1
    }
    result |= val << shift
    if (c < 128) {
      return result
    }
    shift += 7
  }
  return -1
}

SnappyDecompressor.prototype.uncompressToBuffer = function (outBuffer) {
  var array = this.array
  var arrayLength = array.length
  var pos = this.pos
  var outPos = 0

  var c, len, smallLen
  var offset

  while (pos < array.length) {
    c = array[pos]
    pos += 1
    if ((c & 0x3) === 0) {
      // Literal
      len = (c >>> 2) + 1
      if (len > 60) {
        if (pos + 3 >= arrayLength) {
          return false
        }
        smallLen = len - 60
        len = array[pos] + (array[pos + 1] << 8) + (array[pos + 2] << 16) + (array[pos + 3] << 24)
        len = (len & WORD_MASK[smallLen]) + 1
        pos += smallLen
      }
      if (pos + len > arrayLength) {
        return false
      }
      copyBytes(array, pos, outBuffer, outPos, len)
      pos += len
      outPos += len
    } else {
      switch (c & 0x3) {
        case 1:
          len = ((c >>> 2) & 0x7) + 4
          offset = array[pos] + ((c >>> 5) << 8)
          pos += 1
          break
        case 2:
          if (pos + 1 >= arrayLength) {
            return false
          }
          len = (c >>> 2) + 1
          offset = array[pos] + (array[pos + 1] << 8)
          pos += 2
          break
        case 3:
          if (pos + 3 >= arrayLength) {
            return false
          }
          len = (c >>> 2) + 1
          offset = array[pos] + (array[pos + 1] << 8) + (array[pos + 2] << 16) + (array[pos + 3] << 24)
          pos += 4
          break
        default:
          break
      }
      if (offset === 0 || offset > outPos) {
        return false
      }
      selfCopyBytes(outBuffer, outPos, offset, len)
      outPos += len
    }
  }
  return true
}

exports.c = SnappyDecompressor


/***/ }),

/***/ 22693:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fg: () => (/* binding */ ASKED),
  Ai: () => (/* binding */ askedBy),
  WV: () => (/* binding */ changedInputs),
  R1: () => (/* binding */ differing),
  rl: () => (/* binding */ digestsKey),
  d0: () => (/* binding */ localDigests),
  ri: () => (/* binding */ withoutCredentials),
  cT: () => (/* binding */ withoutSecrets)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/base/files/file-name.ts
var file_name = __webpack_require__(89043);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/install/assets/platform.ts
var platform = __webpack_require__(74938);
// EXTERNAL MODULE: ./src/install/cache/tool-cache.ts
var tool_cache = __webpack_require__(42205);
// EXTERNAL MODULE: ./src/install/fill.ts
var fill = __webpack_require__(71902);
// EXTERNAL MODULE: ./src/verify/sums/parse.ts
var parse = __webpack_require__(62649);
;// CONCATENATED MODULE: ./src/install/lock/frozen-signs.ts
// What a lock leaves out of a URL. Locks that exist were written by these rules, so they must never change.

const TELLING = /auth|token|key|secret|signature|cookie|passw|pwd|credential|session|jwt|^sig$/i;
/** Words that only contain a telling one, and keys that open nothing. */
const LOOK_ALIKES = /author(?!i[sz])|keyword|keyboard|monkey|tokeni[sz]er|secretar|(max|num) \w* ?tokens|(surrogate|cache|idempoten\w+|partition|routing|shard|sort|project|issue|public) ?key/g;
/** Such a name says something about a credential, and holds none. */
const DESCRIBES = / (enabled|disabled|required|type|mode|method|version|algorithm|count|ttl)$/;
const SHORT_NAMES = /\b(sig|sign|hmac|pass|passphrase|passcode|pw|pat|pin|otp|sid|sessid|phpsessid|ticket|bearer|assertion|appid)\b|^(access |invite |device )?code$|verifier$/;
function wordsOf(name) {
    return name
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .replace(/[\W_]+/g, ' ')
        .trim()
        .toLowerCase();
}
function namesCredential(name) {
    const words = wordsOf(name);
    const joined = words.replace(LOOK_ALIKES, '').replaceAll(' ', '');
    return !DESCRIBES.test(words) && (SHORT_NAMES.test(words) || TELLING.test(joined));
}
const HEX_OR_UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{16,}/gi;
function isRandomRun(run) {
    if (/\d/.test(run))
        return true;
    const capitals = run.replace(/[^A-Z]/g, '').length / run.length;
    return capitals === 0 || capitals === 1 ? run.length >= 20 : capitals >= 0.3;
}
/** Words and versions seldom switch between small letters, capitals and digits; random text does. */
function switchesOften(piece) {
    const switches = piece.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])/g)?.length ?? 0;
    const capitals = piece.replace(/[^A-Z]/g, '').length;
    const isMixed = piece.length >= 16 && /[a-z]/.test(piece) && capitals >= piece.length / 4;
    return switches >= (isMixed ? 3 : Math.max(4, piece.length / 4));
}
function isPaddedBase64(piece) {
    return /^[a-z\d+/]{16,}==?$/i.test(piece) && /[a-z]/.test(piece) && /[A-Z]/.test(piece);
}
/** The parts of a text that look like a key, a signature or a random id. */
function tokensIn(text) {
    const pieces = (text.match(/[\w+/~-]{8,}={0,2}/g) ?? []).filter((piece) => piece.search(HEX_OR_UUID) >= 0 ||
        (piece.match(/[a-z\d]{16,}/gi) ?? []).some(isRandomRun) ||
        switchesOften(piece) ||
        isPaddedBase64(piece));
    return [...new Set(pieces.flatMap((piece) => [piece, ...(piece.match(HEX_OR_UUID) ?? [])]))];
}
function looksLikeToken(text) {
    return tokensIn(text).length > 0;
}
const ID = /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|(sha\d+:)?[\da-f]{16,128})$/i;
const ID_NAMES = /\b(id|uuid|guid|uid|oid|commit|sha\d*|ref|rev|revision|head|base|branch|tag|version|digest|checksum|from|to|since|until|before|after|job|run|build|task|deploy|deployment|release|request|operation|project)s?$|\b(commit|git) ?hash$/;
/** Whoever knows the id of such a thing can use it. */
const OPENED_BY_ID = /hook|invit|licen[sc]e|reset|share|\bping/;
function isSecretParameter(name, value) {
    if (namesCredential((0,decode/* decodePercent */.gr)(name)))
        return true;
    // A value may be a URL or JSON, with credentials of its own.
    const text = (0,decode/* decodePercent */.gr)((0,decode/* decodePercent */.gr)(value));
    const words = wordsOf((0,decode/* decodePercent */.gr)(name));
    if (ID.test(text) && ID_NAMES.test(words) && !OPENED_BY_ID.test(words))
        return false;
    const innerNames = text.match(/[\w-]{1,100}(?=["']?=|["']:)/g) ?? [];
    return looksLikeToken(text) || innerNames.some(namesCredential) || /\/\/[^\s/@]+@/.test(text);
}
/** In a path, what follows these is a commit or a digest. */
const BEFORE_COMMIT = /^(commits?|statuses|compare|trees?|blobs?|archive|tarball|zipball|manifests)$/;
const COMMIT = /^(sha256:)?[\da-f]{40,64}(\.|$)/;
function tokensInUrl(url) {
    const segments = url.pathname.split('/').map(decode/* decodePercent */.gr);
    const others = segments.filter((segment, at) => !(BEFORE_COMMIT.test(segments[at - 1] ?? '') && COMMIT.test(segment)));
    return [url.hostname, ...others].flatMap(tokensIn);
}

;// CONCATENATED MODULE: ./src/install/lock/asked.ts
// What a tool asks for, in the words that a lock keeps.











const ASKED = [
    'asset',
    'bin',
    'checksum',
    'issuer',
    'publicKey',
    'repo',
    'signature',
    'signedBy',
    'spellings',
    'trustedRoot',
    'url',
    'version',
    'versionUrl',
];
const HIDDEN = '***';
/** A long random text may be a secret, or a build's id. Its digest shows a change and gives nothing away. */
const standIn = (token) => HIDDEN + (0,external_node_crypto_.createHash)('sha256').update(token).digest('hex').slice(0, 8);
function withoutCredentials(address) {
    return address
        .replace(/(?<=:\/\/)[^/?#]*@/, '')
        .replace(/(?<=[?&])([^=&#]+)(?:=([^&#]*))?/g, (pair, name, value) => {
        if (value === undefined || !isSecretParameter(name, value))
            return pair;
        const mayBeId = looksLikeToken(value) && !namesCredential((0,decode/* decodePercent */.gr)(name));
        return `${name}=${mayBeId ? standIn(value) : HIDDEN}`;
    });
}
/** For what was typed. It goes by the text and not by the run's secrets, so that every machine writes the same. */
function withoutSecrets(text) {
    if (!text.includes('://'))
        return text;
    const bare = withoutCredentials(text);
    const url = (0,text_url/* parseUrl */.Dl)(bare.slice(Math.max(bare.search(/[a-z]+:\/\//i), 0)));
    const tokens = url ? tokensInUrl(url) : [];
    return tokens.reduce((rest, token) => rest.replaceAll(token, standIn(token)), bare);
}
/** A file's line ends depend on the checkout. */
const digestOfText = (text = '') => text && `sha256:${(0,external_node_crypto_.createHash)('sha256').update(text.replace(/\r\n?/g, '\n')).digest('hex')}`;
/** How a file is reached or chosen among releases, as by `apiUrl` or `minAge`, may differ from run to run. */
function askedBy(plan) {
    const { signedBy = '', issuer = '', publicKey, trustedRoot } = plan.policy ?? {};
    const asked = {
        asset: plan.asset,
        bin: plan.bin.join(', '),
        checksum: withoutSecrets(plan.checksum.trim()),
        issuer,
        publicKey: digestOfText(publicKey),
        repo: plan.repo?.name.toLowerCase() ?? '',
        signature: withoutSecrets(plan.signature),
        signedBy,
        spellings: Array.from(plan.spellings, (pair) => pair.join('='))
            .sort()
            .join(', '),
        trustedRoot: digestOfText(trustedRoot),
        url: withoutSecrets(plan.url),
        version: plan.version,
        versionUrl: withoutSecrets(plan.versionUrl?.href ?? ''),
    };
    return new Map(Object.entries(asked).filter(([, text]) => text));
}
/**
 * A sums file on this machine is a part of what a tool asks for, though `checksum` has only its path.
 * This is the digest on a file's line, so that other lines may change. If no line has its name, it is all.
 */
function localDigests(plan, tag, file) {
    const { checksum: typed, url = new URL(file.url) } = (0,fill/* fill */.GS)(plan, tag);
    const isFileUrl = typed instanceof URL && typed.protocol === 'file:';
    const checksum = isFileUrl ? (0,parse.localSums)((0,external_node_url_.fileURLToPath)(typed), typed.algorithm) : typed;
    if (checksum instanceof URL || !checksum?.bytes)
        return undefined;
    const listed = (0,tool_cache/* givenDigest */.q7)(checksum, file.name ?? (0,file_name/* nameInUrl */.K)(url), url);
    return listed ? [listed] : checksum.map(({ digest }) => digest);
}
const digestsKey = (digests) => (0,tool_cache/* keyOf */.TN)(...digests.map(({ hex }) => hex));
function fitsLocalSums(plan, tag, file) {
    try {
        const digests = localDigests(plan, tag, file);
        if (file.sums)
            return file.sums === digestsKey(digests ?? []);
        // A lock of an earlier release has no key, so only a SHA-256 can differ from it.
        const mayFit = ({ algorithm, hex }) => algorithm !== 'sha256' || hex === file.sha256;
        return digests?.some(mayFit) ?? true;
    }
    catch (error) {
        if (error instanceof problems/* WrongInputs */.Ls || error instanceof problems/* Invalid */.WO)
            return false;
        throw error;
    }
}
/** The inputs that are not asked alike. */
function differing(one, other) {
    const names = new Set([...one.keys(), ...other.keys()]);
    return [...names].filter((name) => one.get(name) !== other.get(name));
}
/** The inputs of a plan that differ from those that were locked. */
function changedInputs(plan, { asked, tag, files }) {
    const changed = differing(askedBy(plan), asked);
    const fits = ([name, file]) => fitsLocalSums({ ...plan, platform: (0,platform/* parsePlatform */.FL)(name) }, tag, file);
    return changed.length > 0 || !plan.checksum || [...files].every(fits)
        ? changed
        : ['checksum file'];
}


/***/ }),

/***/ 57568:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ platformName),
/* harmony export */   IO: () => (/* binding */ Unreadable),
/* harmony export */   PG: () => (/* binding */ parseLock),
/* harmony export */   X5: () => (/* binding */ formatLock),
/* harmony export */   pu: () => (/* binding */ DEFAULT_PLATFORMS),
/* harmony export */   qA: () => (/* binding */ parsePlatforms)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92019);
/* harmony import */ var _assets_platform_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74938);
// What a lock holds, and its text in format 1, which must always stay readable. docs/formats.md describes each field.




const DEFAULT_PLATFORMS = ['linux/amd64', 'linux/arm64', 'darwin/arm64', 'windows/amd64'];
function platformName({ os, arch, libc }) {
    return libc === 'musl' ? `${os}/${arch}/musl` : `${os}/${arch}`;
}
/** The platforms of a list, each by its name in a lock. */
function parsePlatforms(items) {
    const names = items.flatMap((item) => item.split(/[\s,]+/)).filter(Boolean);
    if (names.length === 0)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('expected a list such as linux/amd64, darwin/arm64');
    return [...new Set(names.map((name) => platformName((0,_assets_platform_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePlatform */ .FL)(name))))];
}
const FORMAT = 1;
const HEAD = ['# Written by http-tasks install --lock. Do not edit.', `format = ${FORMAT}`];
const FILE_FIELDS = ['assetId', 'name', 'sha256', 'signedBy', 'sums', 'url'];
/** Why a text is no lock that this release can use. */
class Unreadable extends Error {
    kind;
    line;
    constructor(kind, line, message) {
        super(message);
        this.kind = kind;
        this.line = line;
    }
}
/** By code unit, since a locale's order differs between systems. */
const sorted = (map) => [...map].sort(([one], [other]) => (one < other ? -1 : 1));
/** Anything but plain ASCII is escaped, so that no editor or checkout changes it. */
function quote(text) {
    if (/^[!#-~]([ -~]*[!-~])?$/.test(text))
        return text;
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(text).replace(/[^ -~]/g, escape);
}
function unquote(text) {
    const json = text.startsWith('"') ? (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(text) : undefined;
    return typeof json === 'string' ? json : text;
}
/** Each tool has a seal of its own, so that changes to two tools merge. */
function sealOf(lines) {
    return `seal = ${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(lines.join('\n')).digest('hex').slice(0, 16)}`;
}
function linesOf(name, { asked, tag, files, lacks }) {
    const pairs = [
        ...sorted(asked).map(([input, text]) => [`asked.${input}`, text]),
        ['found', tag],
        ['lacks', lacks.toSorted().join(' ')],
        ...sorted(files).flatMap(([platform, file]) => FILE_FIELDS.map((field) => [`${platform}.${field}`, `${file[field] ?? ''}`])),
    ];
    const lines = pairs.flatMap(([key, text]) => (text ? `${key} = ${quote(text)}` : []));
    return [`[${quote(name)}]`, ...lines];
}
function formatLock(lock) {
    const sections = sorted(lock).map(([name, tool]) => linesOf(name, tool));
    const sealed = sections.map((lines) => [...lines, sealOf(lines)]);
    return [HEAD, ...sealed].map((lines) => `${lines.join('\n')}\n`).join('\n');
}
function fileOf(field) {
    return {
        url: field('url') ?? '',
        name: field('name'),
        assetId: Number(field('assetId')) || undefined,
        sha256: field('sha256') ?? '',
        signedBy: field('signedBy'),
        sums: field('sums'),
    };
}
function toolOf(lines) {
    const values = new Map(lines.map((line) => {
        const [, key = '', text = ''] = /^(\S+) = (.*)$/.exec(line) ?? [];
        return [key, unquote(text)];
    }));
    const asked = new Map();
    const files = new Map();
    for (const [key, text] of values) {
        const [group = '', field] = key.split('.');
        if (!field)
            continue;
        const fieldOf = (name) => values.get(`${group}.${name}`);
        if (group === 'asked')
            asked.set(field, text);
        else
            files.set(group, fileOf(fieldOf));
    }
    const lacks = values.get('lacks')?.split(' ') ?? [];
    return { asked, tag: values.get('found') ?? '', files, lacks };
}
function sectionsOf(text) {
    const all = text.split(/\r\n?|\n/).map((line, index) => ({ text: line.trim(), line: index + 1 }));
    const marker = all.find((one) => /^(<{7}|={7}|>{7})/.test(one.text));
    if (marker)
        throw new Unreadable('conflict', marker.line, 'has a merge conflict');
    const [first, ...rest] = all.filter((one) => one.text && !one.text.startsWith('#'));
    const format = Number(/^format = (\d+)$/.exec(first?.text ?? '')?.[1]);
    if (first && format > FORMAT)
        throw new Unreadable('later', first.line, `has format ${format}, from a later release`);
    if (format !== FORMAT)
        throw new Unreadable('edited', first?.line ?? 1, 'does not start with "format = 1", so it was edited or is no lock of http-tasks');
    const sections = [];
    for (const { text: content, line } of rest) {
        const name = /^\[(.+)\]$/.exec(content)?.[1];
        if (name)
            sections.push({ name: unquote(name), line, lines: [] });
        const section = sections.at(-1);
        if (!section)
            throw new Unreadable('edited', line, 'was edited: this line belongs to no tool');
        section.lines.push(content);
    }
    return sections;
}
const isWhole = ({ url, sha256 }) => url !== '' && /^[\da-f]{64}$/.test(sha256);
function parseLock(text) {
    const lock = new Map();
    for (const { name, line, lines } of sectionsOf(text)) {
        const content = lines.slice(0, -1);
        const tool = toolOf(content.slice(1));
        if (lock.has(name))
            throw new Unreadable('edited', line, `was edited or merged: it has [${quote(name)}] twice`);
        if (lines.at(-1) !== sealOf(content) || ![...tool.files.values()].every(isWhole))
            throw new Unreadable('edited', line, `was edited by hand, cut short or merged: [${quote(name)}] does not fit its seal`);
        lock.set(name, tool);
    }
    return lock;
}


/***/ }),

/***/ 46884:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Client: () => (/* reexport */ client/* Client */.K),
  Remote: () => (/* reexport */ Remote),
  addToCache: () => (/* reexport */ addToCache),
  lockTool: () => (/* reexport */ lockTool),
  lookUp: () => (/* reexport */ lookUp),
  saveAssets: () => (/* reexport */ saveAssets)
});

// EXTERNAL MODULE: ./src/request/client.ts
var client = __webpack_require__(29174);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/files/workspace.ts
var files_workspace = __webpack_require__(51524);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/archive/signs.ts
var signs = __webpack_require__(39740);
// EXTERNAL MODULE: ./src/archive/unpack.ts + 10 modules
var unpack = __webpack_require__(98525);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/files/staged-file.ts
var staged_file = __webpack_require__(97350);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/base/text/safe-name.ts
var safe_name = __webpack_require__(24978);
// EXTERNAL MODULE: ./src/install/assets/build.ts
var assets_build = __webpack_require__(9529);
// EXTERNAL MODULE: ./src/install/programs/content.ts
var programs_content = __webpack_require__(5536);
// EXTERNAL MODULE: ./src/install/programs/layout.ts
var layout = __webpack_require__(44763);
;// CONCATENATED MODULE: ./src/install/programs/find.ts








const LIBRARY = /\.(so(\.\d+)*|dylib|dll|node|bundle|a|o|class|debug|exe)$/i;
const DOCUMENT = /^(licen[cs]e|readme|copying|notice|change(s|log)|authors|version|makefile)/i;
const SIDE_FOLDER = /(^|\/)(__MACOSX|(auto|bash[-_]|shell[-_])?complet(e|ions?)|docs?|examples?|man)\//i;
/** A script that sets a tool up. On `PATH` it would hide the system's `install` or `test`. */
const CHORE = /^((un|pre|post)?(install(er)?|setup)|configure|build|test)(\.(cmd|bat|sh))?$/i;
/** What a tool brings along to run on. */
const RUNTIME = /(^|\/)((jbr|jre|jdk|runtime)[^/]*\/(Contents\/Home\/)?(bin|lib)|node_modules)\//i;
const PLATFORM_SUFFIX = /^[-_.](.*[-_.])?(linux|darwin|macos|osx|windows|freebsd|amd64|x86_64|x64|arm64|aarch64)/i;
/** How surely a file is a program: 2 for sure, 1 if nothing better is there, 0 not at all. */
function likelihood(root, path, os) {
    const name = external_node_path_.posix.basename(path);
    if (name.startsWith('.') || (0,safe_name/* safeFileName */.T)(name) !== name)
        return 0;
    if (os === 'windows')
        return layout/* WINDOWS_PROGRAM */.VE.test(name) ? 2 : 0;
    if (LIBRARY.test(name))
        return 0;
    const content = (0,programs_content/* contentOf */.$E)((0,external_node_path_.join)(root, path));
    const hasExtension = /\.[a-z]+$/i.test(name);
    if (content === 'native')
        return 2;
    if (content === 'script')
        return hasExtension ? 1 : 2;
    const isRunnable = ((0,external_node_fs_.statSync)((0,external_node_path_.join)(root, path)).mode & 0o100) !== 0;
    return isRunnable && content === 'other' && !hasExtension && !DOCUMENT.test(name) ? 1 : 0;
}
/** A `bin` folder comes just before the folder that holds it. */
function depthOf(path) {
    const folders = path.split('/').slice(0, -1);
    return folders.at(-1)?.toLowerCase() === 'bin' ? folders.length - 1.5 : folders.length;
}
/** On Windows a program keeps the ending that makes it one. */
function nameOnPath(name, file, os) {
    if (os !== 'windows' || layout/* WINDOWS_PROGRAM */.VE.test(name) || name === external_node_path_.posix.basename(file))
        return name;
    return name + (/\.(exe|com|cmd|bat|ps1)$/i.exec(file)?.[0] ?? '.exe');
}
function notFound(message, hint) {
    return new errors/* TaskError */.Ik('not-found', message, { hint });
}
function held(files) {
    const shown = files.toSorted((one, other) => depthOf(one) - depthOf(other));
    return files.length > 0 ? `It holds ${(0,format/* listing */.RR)(shown, 30)}` : 'It is empty';
}
/** The files that are called `name` but for a platform. Those for this architecture go first. */
function calledPlainly(name, files, platform) {
    const plainOf = (file) => (0,assets_build/* plainNameOf */.R_)(external_node_path_.posix.basename(file), platform);
    const called = files.filter((file) => external_node_path_.posix.basename(file).startsWith(name) && plainOf(file)?.name === name);
    return (0,assets_build/* best */.bE)(called, (file) => (plainOf(file)?.isNative ? 0 : 1));
}
function findNamed(root, files, bin, platform) {
    const { os } = platform;
    const fold = (text) => (os === 'windows' ? text.toLowerCase() : text);
    const endings = os === 'windows' ? ['.exe', '.com', '.cmd', '.bat', ''] : [''];
    for (const wanted of endings.map((ending) => fold(bin.path + ending))) {
        const fitting = files.filter((file) => `/${fold(file)}`.endsWith(`/${wanted}`));
        const whole = wanted.includes('/') ? fitting.find((file) => fold(file) === wanted) : undefined;
        const likeliest = (0,assets_build/* best */.bE)(fitting, (file) => SIDE_FOLDER.test(file) ? 1 : -likelihood(root, file, os));
        const [path, ...others] = whole ? [whole] : (0,assets_build/* best */.bE)(likeliest, depthOf);
        if (path === undefined)
            continue;
        const [name, own] = [nameOnPath(bin.name, path, os), external_node_path_.posix.basename(path)];
        if (others.length === 0)
            return { name: fold(name) === fold(own) ? own : name, path };
        throw notFound(`The archive has several files for ${bin.path}: ${(0,format/* listing */.RR)([path, ...others])}`, `Name one in \`bin\`, as in ${bin.name}=${(0,format/* listing */.RR)([path])}.`);
    }
    const suffixed = calledPlainly(bin.path.replace(layout/* WINDOWS_PROGRAM */.VE, ''), files, platform);
    const [path, ...others] = suffixed.filter((file) => likelihood(root, file, os) > 0);
    if (path && others.length === 0)
        return { name: nameOnPath(bin.name, path, os), path };
    const folder = fold(external_node_path_.posix.join('/', bin.path, '/'));
    const inside = files.filter((file) => fold(`/${file}`).includes(folder));
    if (inside.length > 0)
        throw notFound(`In the archive, ${(0,format/* listing */.RR)([bin.path])} is a folder. ${held(inside)}`, '`bin` names programs, not folders. List them, or leave `bin` out.');
    throw notFound(`The archive has no file ${(0,format/* listing */.RR)([bin.path])}. ${held(files)}`, `To rename a file, set \`bin\` to ${bin.name}=PATH.`);
}
/** Each program whose name ends in the platform, under its plain name, unless another has that. */
function aliasesOf(paths, { platform, project }) {
    const names = paths.map((path) => external_node_path_.posix.basename(path));
    const [path = '', name = ''] = [paths[0], names[0]];
    // After the project's own name, any words may stand beside the platform.
    const isProject = project && paths.length === 1 && name.toLowerCase().startsWith(project.toLowerCase());
    if (isProject && PLATFORM_SUFFIX.test(name.slice(project.length)))
        return [{ name: nameOnPath(name.slice(0, project.length), path, platform.os), path }];
    const plainNames = new Set(names.flatMap((name) => (0,assets_build/* plainNameOf */.R_)(name, platform)?.name ?? []));
    const taken = new Set(names.map((name) => name.replace(layout/* WINDOWS_PROGRAM */.VE, '').toLowerCase()));
    return [...plainNames].flatMap((plain) => {
        const [path, ...others] = calledPlainly(plain, paths, platform);
        if (!path || others.length > 0 || taken.has(plain.toLowerCase()))
            return [];
        taken.add(plain.toLowerCase());
        return { name: nameOnPath(plain, path, platform.os), path };
    });
}
function isChore(root, path, { project }) {
    const name = external_node_path_.posix.basename(path);
    return CHORE.test(name) && name !== project && (0,programs_content/* contentOf */.$E)((0,external_node_path_.join)(root, path)) !== 'native';
}
function findUnnamed(root, files, tool) {
    const { os } = tool.platform;
    const isAside = (file) => SIDE_FOLDER.test(file) || isChore(root, file, tool);
    const scores = new Map(files.map((file) => [file, isAside(file) ? 0 : likelihood(root, file, os)]));
    const candidates = files.filter((file) => scores.get(file));
    const own = (0,assets_build/* best */.bE)(candidates, (file) => (RUNTIME.test(file) ? 1 : 0));
    // A script such as `tool.sh` beats a surer program further down, if its name or its folder speaks for it.
    const distanceOf = (file) => {
        if (scores.get(file) === 2)
            return depthOf(file);
        if (/(^|\/)bin\/[^/]+$/i.test(file))
            return depthOf(file) + 0.75;
        return external_node_path_.posix.parse(file).name === tool.project ? depthOf(file) + 0.25 : Infinity;
    };
    const [nearest = ''] = (0,assets_build/* best */.bE)((0,assets_build/* best */.bE)(own, distanceOf), depthOf);
    const paths = own.filter((file) => depthOf(file) === depthOf(nearest) && scores.get(file) === scores.get(nearest));
    const programs = paths.map((path) => ({ name: external_node_path_.posix.basename(path), path }));
    const hint = 'Name the program in `bin`, as name=path.';
    if (programs.length === 0)
        throw notFound(`The archive has no program for ${os}. ${held(files)}`, hint);
    if (new Set(programs.map(({ name }) => name.toLowerCase())).size < programs.length)
        throw notFound(`The archive has several programs of one name: ${(0,format/* listing */.RR)(paths)}`, hint);
    return [...aliasesOf(paths, tool), ...programs];
}
/** The programs that `bin` names, or else those nearest the top of the tree. */
function findPrograms(root, files, tool) {
    return tool.bins.length > 0
        ? tool.bins.map((bin) => findNamed(root, files, bin, tool.platform))
        : findUnnamed(root, files, tool);
}

;// CONCATENATED MODULE: ./src/install/programs/lay-out.ts












const isRenamed = ({ name, path }) => name !== external_node_path_.posix.basename(path);
function shellLauncher(path) {
    const quoted = `'../${layout/* FILES */.cn}/${path.replaceAll("'", "'\\''")}'`;
    return `#!/bin/sh\nexec "\${0%/*}"/${quoted} "$@"\n`;
}
/** A script finds its files by the path that it was called by, so a link would lose them. */
function addPosixLauncher(tree, { name, path }) {
    const launcher = (0,external_node_path_.join)(tree, layout/* BIN */.Ay, name);
    if ((0,programs_content/* contentOf */.$E)((0,external_node_path_.join)(tree, layout/* FILES */.cn, path)) === 'native')
        (0,external_node_fs_.symlinkSync)(`../${layout/* FILES */.cn}/${path}`, launcher);
    else
        (0,external_node_fs_.writeFileSync)(launcher, shellLauncher(path), { mode: 0o755 });
}
/** Links need a privilege here. The batch file is for cmd and PowerShell, the other for Git's bash. */
function addWindowsLaunchers(tree, { name, path }) {
    // A batch file is read in the console's code page.
    if (!(0,layout/* isPlainFolder */.Zr)(path) || /[^ -~]/.test(path))
        throw new errors/* TaskError */.Ik('extract', `${(0,format/* listing */.RR)([path])} has a name that cannot go on PATH`);
    const stem = name.replace(layout/* WINDOWS_PROGRAM */.VE, '');
    const target = `%~dp0..\\${layout/* FILES */.cn}\\${path.replaceAll('/', '\\')}`;
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(tree, layout/* BIN */.Ay, `${stem}.cmd`), `@"${target}" %*\r\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(tree, layout/* BIN */.Ay, stem), shellLauncher(path));
    return `${stem}.cmd`;
}
/** Whether the programs' own folder will do. Off Windows, only if it brings no others onto `PATH`. */
function servesAsItIs(root, folder, files, programs, os) {
    if (programs.some(({ path }) => external_node_path_.posix.dirname(path) !== folder))
        return false;
    if (!(0,layout/* isPlainFolder */.Zr)(external_node_path_.posix.join(layout/* FILES */.cn, folder)))
        return false;
    if (process.platform === 'win32')
        return !programs.some((one) => isRenamed(one) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, one.name)));
    const wanted = new Set(programs.map(({ path }) => path));
    const others = files.filter((file) => external_node_path_.posix.dirname(file) === folder && !wanted.has(file));
    return !programs.some(isRenamed) && !others.some((file) => likelihood(root, file, os) > 0);
}
/** Makes the programs callable from one folder, and leaves each among its files. */
function expose(tree, files, programs, os) {
    const root = (0,external_node_path_.join)(tree, layout/* FILES */.cn);
    const names = programs.map(({ name }) => name);
    for (const { path } of programs)
        (0,staged_file/* makeExecutable */.dF)((0,external_node_path_.join)(root, path));
    const folder = external_node_path_.posix.dirname(programs[0]?.path ?? '');
    if (servesAsItIs(root, folder, files, programs, os)) {
        for (const { name, path } of programs.filter(isRenamed))
            (0,external_node_fs_.linkSync)((0,external_node_path_.join)(root, path), (0,external_node_path_.join)(root, folder, name));
        return { folder: external_node_path_.posix.join(layout/* FILES */.cn, folder), programs: names };
    }
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(tree, layout/* BIN */.Ay));
    if (process.platform === 'win32')
        return { folder: layout/* BIN */.Ay, programs: programs.map((one) => addWindowsLaunchers(tree, one)) };
    for (const program of programs)
        addPosixLauncher(tree, program);
    return { folder: layout/* BIN */.Ay, programs: names };
}
/** A program that came alone is named after `bin`, else the repository, else its URL. */
async function placeBare(file, tree, { bins, project, platform, isVouchedFor }) {
    const refusal = (0,programs_content/* refusalOf */.Of)(file, isVouchedFor);
    if (refusal)
        throw refusal;
    if (bins.length > 1) {
        const names = (0,format/* listing */.RR)(bins.map(({ name }) => name));
        const message = `${(0,external_node_path_.basename)(file)} is one program, and \`bin\` names ${names}`;
        throw new errors/* TaskError */.Ik('not-found', message, { hint: 'Keep one.' });
    }
    const named = bins[0]?.name ?? (project && (0,safe_name/* safeFileName */.T)(project));
    const own = (0,safe_name/* safeFileName */.T)((0,external_node_path_.basename)(file));
    const wanted = named ? [named] : [(0,assets_build/* plainNameOf */.R_)(own, platform)?.name ?? [], own].flat();
    const isScript = (0,programs_content/* contentOf */.$E)(file) === 'script' && !layout/* WINDOWS_PROGRAM */.VE.test(file);
    const programs = wanted.map((name) => isScript ? name : nameOnPath(name, `_${(0,external_node_path_.basename)(file)}`, platform.os));
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(tree, layout/* BIN */.Ay), { recursive: true });
    (0,staged_file/* makeExecutable */.dF)(file);
    const [name = own, alias] = programs;
    await (0,staged_file/* replaceFile */.fR)(file, (0,external_node_path_.join)(tree, layout/* BIN */.Ay, name));
    if (alias)
        (0,external_node_fs_.linkSync)((0,external_node_path_.join)(tree, layout/* BIN */.Ay, name), (0,external_node_path_.join)(tree, layout/* BIN */.Ay, alias));
    return { folder: layout/* BIN */.Ay, programs };
}
async function placePacked(archive, tree, tool, work) {
    const [folder, name] = [(0,external_node_path_.join)(tree, layout/* FILES */.cn), (0,external_node_path_.basename)(archive)];
    const commit = () => Promise.resolve();
    await (0,unpack.unpack)({ ...work, archive, name, folder, dest: undefined, strip: 0, commit });
    const files = (0,layout/* filesIn */.nG)(folder);
    const [first = ''] = files;
    const wasAlone = files.length === 1 && first === (0,signs/* withoutCompressionSuffix */.Q8)(name);
    if (wasAlone)
        return placeBare((0,external_node_path_.join)(folder, first), tree, tool);
    return expose(tree, files, findPrograms(folder, files, tool), tool.platform.os);
}
/** Makes a tree of a download, with its programs ready to be called. None of them is run. */
async function layOut(file, tree, tool, work) {
    try {
        return await ((0,programs_content/* isPacked */.lS)(file)
            ? placePacked(file, tree, tool, work)
            : placeBare(file, tree, tool));
    }
    catch (error) {
        throw (0,errors/* fileError */.zS)('install into', tree, error);
    }
}

// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/verify/proof.ts
var proof = __webpack_require__(4451);
// EXTERNAL MODULE: ./src/verify/sums/verify.ts
var verify = __webpack_require__(37497);
;// CONCATENATED MODULE: ./src/install/assets/sums.ts

const SUM = '(?:sha-?(?:1|224|256|384|512)?|md5)(?:-?sums?(?:256|512)?)?|check-?sums?|sums?|hashes';
const SUM_WORDS = new RegExp(`(?<=^|-)(?:${SUM})(?=-|$)`, 'g');
const SUM_SUFFIX = new RegExp(`[-_.](?:${SUM})(?:\\.txt)?$`);
const EXTENSION = /\.([a-z][a-z\d]*)$/;
const TEXT = new RegExp(`^(?:txt|${SUM})$`);
/** The release's sums files that may cover the asset, best first. */
function sumsAssetsFor(asset, names) {
    const all = names.map((name) => name.toLowerCase());
    return names
        .flatMap((name) => {
        const lower = name.toLowerCase();
        const distance = name === asset ? undefined : distanceOf(lower, asset.toLowerCase(), all);
        return distance === undefined ? [] : [{ name, distance, isWeak: /md5|sha-?1/.test(lower) }];
    })
        .sort((a, b) => Number(a.isWeak) - Number(b.isWeak) || a.distance - b.distance)
        .map(({ name }) => name);
}
/** How far a file is from being the asset's very own sums file, if it can be one at all. */
function distanceOf(file, asset, all) {
    const { stem } = (0,assets_build/* splitPacking */.CF)(asset);
    const subject = file.replace(SUM_SUFFIX, '');
    if (subject !== file) {
        if (subject === asset)
            return 0;
        // Another asset's sum may stand without a name, and would then be taken for this one's.
        if ((0,assets_build/* splitPacking */.CF)(subject).packing !== 'bare')
            return undefined;
        if (all.includes(subject) && !/[-_]\w+sums(?:\.txt)?$/.test(file))
            return undefined;
        if (subject === stem)
            return 1;
    }
    if (!TEXT.test(EXTENSION.exec(file)?.[1] ?? 'txt'))
        return undefined;
    const ours = (0,assets_build/* readPlatform */.Kd)((0,assets_build/* wordsOf */.Z9)(stem));
    const ourWords = ours.rest.split(/[-|]/);
    const text = (0,assets_build/* wordsOf */.Z9)(file.replace(/\.txt$/, '').replace(/checksums$/, '-$&'));
    // A project may itself be called `checksum`.
    const marks = text.match(SUM_WORDS) ?? [];
    if (marks.length <= (ours.rest.match(SUM_WORDS) ?? []).length && subject === file)
        return undefined;
    const theirs = (0,assets_build/* readPlatform */.Kd)(text.replace(SUM_WORDS, ''));
    const stated = ['os', 'arch', 'runtime'].filter((part) => theirs[part]);
    // The platform in `linux-bench_checksums.txt` is only the start of the project's name.
    if (stated.some((part) => theirs[part] !== ours[part]))
        return subject !== file && stem.startsWith(subject) ? 5 : undefined;
    const isForeign = theirs.rest.split(/[-|]/).some((word) => word && !ourWords.includes(word));
    if (isForeign)
        return theirs.arch ? undefined : 9 - stated.length;
    const isOfAnother = all.some((name) => name !== file && (0,assets_build/* splitPacking */.CF)(name).stem === subject);
    return theirs.arch && isOfAnother ? undefined : 5 - stated.length;
}

// EXTERNAL MODULE: ./src/verify/signatures/refusal.ts
var refusal = __webpack_require__(94741);
// EXTERNAL MODULE: ./src/verify/signatures/signed-bytes.ts
var signed_bytes = __webpack_require__(45603);
// EXTERNAL MODULE: ./src/verify/signatures/verify.ts + 1 modules
var signatures_verify = __webpack_require__(11362);
// EXTERNAL MODULE: ./node_modules/snappyjs/index.js
var snappyjs = __webpack_require__(64528);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/text/json.ts
var text_json = __webpack_require__(92019);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/net/message/rate-limit.ts
var rate_limit = __webpack_require__(69055);
// EXTERNAL MODULE: ./src/base/warnings.ts
var warnings = __webpack_require__(44420);
// EXTERNAL MODULE: ./src/install/plan.ts + 1 modules
var plan = __webpack_require__(87391);
// EXTERNAL MODULE: ./src/net/auth.ts
var auth = __webpack_require__(38709);
// EXTERNAL MODULE: ./src/verify/sums/digests.ts
var digests = __webpack_require__(31511);
// EXTERNAL MODULE: ./src/base/files/file-name.ts
var file_name = __webpack_require__(89043);
// EXTERNAL MODULE: ./src/base/memo.ts
var memo = __webpack_require__(59987);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var inputs_headers = __webpack_require__(6427);
// EXTERNAL MODULE: ./src/net/proxy.ts
var proxy = __webpack_require__(51987);
;// CONCATENATED MODULE: ./src/install/sources/remote.ts













const RETRIES = 2;
/** An answer of the API, or a sums file, may be far longer than an output. */
const DOCUMENT_LIMIT = {
    bytes: limits/* LIMITS */.b1.releasePageBytes,
    error: new errors/* TaskError */.Ik('too-large', `The answer is over ${limits/* LIMITS */.b1.releasePageBytes / limits/* MiB */.lv} MiB, too much for a list of releases or checksums`, { hint: 'Check `apiUrl`, or give the whole tag in `version`.' }),
};
function isRefusal({ head, error }) {
    return head?.status === 401 || head?.status === 403 || error?.label === rate_limit/* RATE_LIMITED */.kU;
}
function withheld({ api }) {
    return `The job's token was not sent, as it is for the job's own server; set \`token\` to one for ${api.host}.`;
}
/** Ranges and retries each start from the first address, so the API is asked only where the file is. */
async function throughApi(url, send) {
    const headers = [['Accept', 'application/octet-stream']];
    const first = await send({ url, headers, maxRedirects: 0, connections: 1 });
    const location = first.error?.code === 'status' && first.head && (0,message/* headerOf */.rR)(first.head, 'location');
    const storage = location ? (0,text_url/* parseUrl */.Dl)(location, url) : undefined;
    if (!storage || !(0,text_url/* isAsSafe */.oB)(storage, url))
        return first;
    const result = await send({ url: storage, headers });
    // The storage's address is signed for some minutes, and a long download may outlast them.
    const mayHaveExpired = result.attempts > 1 && result.error?.code === 'status' && !result.error.transient;
    return mayHaveExpired ? send({ url, headers }) : result;
}
/** Where one tool comes from: the route and the credentials for its requests, and advice if they fail. */
class Remote {
    log;
    signal;
    repo;
    #client;
    #access;
    /** One sums file serves all the platforms of a lock, and all the assets for `dest`. */
    #proofs = new memo/* Memo */.l();
    constructor({ access, repo }, client, log) {
        this.log = log;
        this.signal = client.scope.signal;
        this.repo = repo;
        this.#client = client;
        this.#access = repo && !repo.withholdsToken ? access : { ...access, token: undefined };
    }
    get hasCredentials() {
        const { token, headers = [] } = this.#access;
        return Boolean(token) || headers.some(inputs_headers/* isAuthorization */.sC);
    }
    /** From now on, requests go without `token` and any Authorization header. */
    dropCredentials() {
        const headers = this.#access.headers?.filter((header) => !(0,inputs_headers/* isAuthorization */.sC)(header));
        this.#access = { ...this.#access, token: undefined, headers };
    }
    /** For what sends requests of its own, by the same route. */
    async context() {
        const { proxy, caCert, timeout } = this.#access;
        const url = this.repo?.api ?? new URL(plan/* PUBLIC_API */.Bl);
        return { ...(await this.#client.contextFor({ url, proxy, caCert, timeout })), log: this.log };
    }
    /** The credentials are for `home`. Without `dest`, the body is in the result's `content`. */
    send(request, home) {
        const { retries = RETRIES, token, headers: typed = [], ...route } = this.#access;
        const isHome = (0,auth/* getsCredentials */.WL)(request.url, home);
        const own = isHome ? typed : typed.filter(proxy/* isProxyAuthorization */.WM);
        const headers = [...(0,message/* withDefaults */.rO)(request.headers ?? [], own)];
        // The token is there by default, so it gives way to a header that was typed.
        const sent = isHome && !own.some(inputs_headers/* isAuthorization */.sC) ? token : undefined;
        // A 404 is how a tag's spelling is found.
        const use = request.dest ? { destIsTemporary: true } : { limit: DOCUMENT_LIMIT, isGuess: true };
        return this.#client.send({ ...route, ...request, retries, headers, token: sent }, { ...use, log: this.log });
    }
    /** The public link comes first, as it has no rate limit. Only the API serves a private asset. */
    async fetch({ url, apiUrl }, file, saving) {
        const home = this.repo?.api ?? new URL(file.url);
        const send = (request) => this.send({ ...request, ...saving }, home);
        if (url === apiUrl)
            return throughApi(new URL(apiUrl), send);
        const open = await send({ url: new URL(url) });
        const code = open.error?.code;
        if (!apiUrl || !this.hasCredentials || code === 'cancelled')
            return open;
        // A private server redirects a stranger to its sign-in page, which comes with a 200.
        const isPage = open.head && (0,message/* isWebPage */.AA)(open.head);
        if (!isPage && (!code || ['checksum', 'file', 'too-large'].includes(code)))
            return open;
        this.log.info('The public link did not give the file; asking the API');
        const result = await throughApi(new URL(apiUrl), send);
        // Gitea and Forgejo have no such address in their API.
        const isNoHelp = result.head?.status === 404 ||
            (result.error?.label === rate_limit/* RATE_LIMITED */.kU && open.error?.transient);
        return open.error && isNoHelp ? open : result;
    }
    /** A sums file or a signature that goes with `file`. One that is an asset may be private too. */
    proofAt(place, file) {
        if (place instanceof URL) {
            this.log.secrets.addUrl(place);
            const asset = file.assets?.find(({ url }) => url === place.href);
            return this.proofAt(asset ?? { name: (0,file_name/* nameInUrl */.K)(place), url: place.href }, file);
        }
        const { name, url, apiUrl } = place;
        const read = async (hint) => {
            const fetching = this.#proofs.get(url, () => this.fetch(place, file));
            const { error, head, content = Buffer.alloc(0) } = await fetching;
            if (!error)
                return content;
            if (apiUrl)
                throw this.explain(error, head);
            throw error.code === 'status' ? error.with({ hint }) : error;
        };
        return { name, url, read, shown: apiUrl ? (0,format/* listing */.RR)([name]) : (0,credential_signs/* showUrl */.jr)(new URL(url)) };
    }
    /** A failure, with advice that fits the API. */
    explain(error, head) {
        const { repo, hasCredentials } = this;
        if (!repo)
            return error;
        if (error.label === rate_limit/* RATE_LIMITED */.kU) {
            const pause = error.pause ? `, which ends in ${(0,format/* formatDuration */.a3)(error.pause)}` : '';
            const remedy = hasCredentials
                ? 'An exact `version` in a kept tool cache needs no request.'
                : 'With `token` the limit is higher.';
            return error.with({ hint: `This is GitHub's rate limit${pause}. ${remedy}` });
        }
        if (head?.status !== 401 && head?.status !== 403)
            return error;
        const hint = `Check that \`token\` is for ${repo.api.host}, and may read ${repo.name}.`;
        return error.with({ hint: repo.withholdsToken && !hasCredentials ? withheld(repo) : hint });
    }
}

;// CONCATENATED MODULE: ./src/install/sources/github.ts










/** GitHub gives up on a page that takes it too long, as one with thousands of assets does. */
const PAGE_SIZES = [100, 30, 10, 5];
const ACCEPT = [['Accept', 'application/vnd.github+json']];
const GAVE_UP = [502, 504];
/** Gitea gives the year 1, or 1970, for a date that it lacks. */
function dateOf(json) {
    const time = /^\d{4}-\d\d-\d\d/.test((0,text_json/* textOf */.b6)(json)) ? Date.parse((0,text_json/* textOf */.b6)(json)) : 0;
    return time > 0 ? time : undefined;
}
function isTooHeavy({ head, error }) {
    const isCut = ['timeout', 'truncated', 'too-large'].includes(error?.code ?? '');
    return [500, ...GAVE_UP].includes(head?.status ?? 0) || (head !== undefined && isCut);
}
function notTheApi() {
    return new errors/* TaskError */.Ik('status', "The answer is not a release from GitHub's API", {
        hint: 'Check `apiUrl`; on GitHub Enterprise Server it ends in /api/v3, and on Gitea and Forgejo in /api/v1.',
    });
}
/** One repository's releases, through GitHub's REST API. */
class GitHub {
    repo;
    #remote;
    #releases;
    /** How the credentials were refused. If asking without them fails too, this is the cause. */
    #refusal;
    constructor(repo, remote) {
        this.repo = repo;
        this.#remote = remote;
        this.#releases = `${repo.api.href}repos/${repo.name}/releases`;
    }
    latest() {
        return this.#release('latest');
    }
    tagged(tag) {
        return this.#release(`tags/${encodeURIComponent(tag)}`);
    }
    /** Every release. They come by date, so the highest version may be on any page. */
    all() {
        return this.#list(PAGE_SIZES);
    }
    #unknownRepository() {
        const { api, name, withholdsToken } = this.repo;
        const access = withholdsToken
            ? `It may be private. ${withheld(this.repo)}`
            : "A private one needs a `token` that may read it; a job's own reads only the job's repository.";
        const elsewhere = api.origin === plan/* PUBLIC_API */.Bl ? '' : ` For one on github.com, set \`apiUrl\` to ${plan/* PUBLIC_API */.Bl}.`;
        return new errors/* TaskError */.Ik('not-found', `${api.host} has no repository ${name}`, {
            hint: `Check \`repo\` and \`apiUrl\`. ${access}${elsewhere}`,
        });
    }
    /** A server may cap the size, so smaller pages start again from the first. */
    async #list([size, next, ...rest]) {
        const { log } = this.#remote;
        const releases = [];
        // A page that the server gave up on is not worth a retry while there is a smaller one.
        const accepted = GAVE_UP.map((status) => [status, status]);
        const expectStatus = next ? [[200, 299], ...accepted] : undefined;
        const pages = Math.ceil((limits/* LIMITS */.b1.releasePages * PAGE_SIZES[0]) / size);
        for (let page = 1; page <= pages; page++) {
            const result = await this.#ask(`?per_page=${size}${page > 1 ? `&page=${page}` : ''}`, expectStatus);
            if (next && isTooHeavy(result)) {
                log.info(`Asking for ${next} releases a page instead of ${size}`);
                return this.#list([next, ...rest]);
            }
            if (result.head?.status === 404)
                throw this.#refusal ?? this.#unknownRepository();
            if (result.head?.status === 422 && page > 1) {
                log.warning((0,warnings/* warning */.$e)('releasesCut', `GitHub lists only the newest ${releases.length} releases.`));
                return releases;
            }
            const list = this.#jsonOf(result);
            if (!Array.isArray(list))
                throw notTheApi();
            for (const item of list)
                releases.push(this.#parseRelease(item));
            // The link itself is not followed, so no answer decides where the token goes.
            if (!result.head || (0,message/* nextLink */.IX)(result.head) === undefined)
                return releases;
        }
        throw new errors/* TaskError */.Ik('too-large', `The releases fill more than ${pages} pages`, {
            hint: 'Give the whole tag in `version`.',
        });
    }
    /** What is public needs no token, and an owner's IP allow list refuses only requests that have one. */
    async #ask(path, expectStatus) {
        const remote = this.#remote;
        const url = new URL(this.#releases + path);
        const result = await remote.send({ url, expectStatus, headers: ACCEPT }, this.repo.api);
        if (result.head?.headers['x-gitlab-meta'])
            throw new errors/* TaskError */.Ik('not-found', `The server at \`apiUrl\` ${plan/* GITLAB */.eF}`);
        if (!result.error || !isRefusal(result))
            return result;
        if (!remote.hasCredentials)
            throw this.#refusal ?? this.#remote.explain(result.error, result.head);
        this.#refusal = this.#remote.explain(result.error, result.head);
        remote.dropCredentials();
        const note = `${url.host} refused the token, so it is asked without one.`;
        if (result.head?.status === 401)
            remote.log.warning((0,warnings/* warning */.$e)('tokenRefused', `${note} Check \`token\`.`));
        else
            remote.log.info(note);
        return this.#ask(path, expectStatus);
    }
    #jsonOf(result) {
        if (result.error)
            throw this.#remote.explain(result.error, result.head);
        return (0,text_json/* parseJson */.qF)(result.content?.toString() ?? '');
    }
    async #release(path) {
        const result = await this.#ask(`/${path}`);
        if (result.head?.status === 404)
            return undefined;
        const release = this.#parseRelease(this.#jsonOf(result));
        return release.isDraft ? undefined : release;
    }
    #parseRelease(json) {
        const { tag_name: tag, draft, prerelease, assets, published_at: date } = (0,text_json/* fieldsOf */.Pf)(json);
        if (typeof tag !== 'string' || !Array.isArray(assets))
            throw notTheApi();
        return {
            tag,
            isDraft: draft === true,
            isPrerelease: prerelease === true,
            published: dateOf(date),
            assets: assets
                .map(text_json/* fieldsOf */.Pf)
                .filter(({ name, state = 'uploaded' }) => (0,text_json/* textOf */.b6)(name) && state === 'uploaded')
                .map((fields) => this.#parseAsset(fields)),
        };
    }
    #parseAsset(fields) {
        const { api } = this.repo;
        const id = Number(fields.id) || 0;
        const [own, page] = [fields.url, fields.browser_download_url].map((url) => (0,text_url/* parseUrl */.Dl)((0,text_json/* textOf */.b6)(url)));
        const apiUrl = own && (0,auth/* getsCredentials */.WL)(own, api) ? own.href : `${this.#releases}/assets/${id}`;
        return {
            assetId: id,
            name: (0,text_json/* textOf */.b6)(fields.name),
            digest: (0,digests/* parseDigest */.m)((0,text_json/* textOf */.b6)(fields.digest)),
            url: page && (0,text_url/* isAsSafe */.oB)(page, api) ? page.href : apiUrl,
            apiUrl,
        };
    }
}

;// CONCATENATED MODULE: ./src/install/sources/attestations.ts
// GitHub's attestations for a digest. They are only fetched here, and nothing in them is trusted yet.










const MOST_PAGES = 10;
const RELEASE_PREDICATE = 'https://in-toto.io/attestation/release/';
/** Why a listed attestation is none to verify. */
const OF_RELEASE = 'release';
const unreadable = (cause, { name }) => (0,proof/* prefaced */.b)(cause, `Cannot read the attestations of ${name}`);
/** A token may lack the right to attestations, which a public repository gives to anyone. */
async function askPage(url, remote) {
    const result = await remote.send({ url, headers: ACCEPT }, remote.repo?.api);
    if (!isRefusal(result) || !remote.hasCredentials)
        return result;
    const open = await remote.send({ url, headers: ACCEPT }, undefined);
    return open.error ? result : open;
}
/** Only the cursor is taken from the link, so no answer decides where the token goes. */
function cursorIn({ head }, asked) {
    const link = head && (0,message/* nextLink */.IX)(head);
    return link && ((0,text_url/* parseUrl */.Dl)(link, asked)?.searchParams.get('after') ?? undefined);
}
function decode(content) {
    const plain = (0,text_json/* parseJson */.qF)(content.toString());
    if (plain !== undefined)
        return plain;
    try {
        return (0,text_json/* parseJson */.qF)(Buffer.from((0,snappyjs/* uncompress */.k)(content, limits/* LIMITS */.b1.textFileBytes)).toString());
    }
    catch {
        return undefined;
    }
}
async function bundleAt(address, repo, remote) {
    const url = (0,text_url/* parseUrl */.Dl)(address);
    if (!url || !(0,text_url/* isAsSafe */.oB)(url, repo.api))
        return undefined;
    remote.log.secrets.addUrl(url);
    const { error, content = Buffer.alloc(0) } = await remote.send({ url }, repo.api);
    if (error)
        throw unreadable(error, repo);
    return decode(content);
}
function isOfRelease(envelope) {
    const statement = Buffer.from((0,text_json/* textOf */.b6)((0,text_json/* fieldsOf */.Pf)(envelope).payload), 'base64').toString();
    return (0,text_json/* textOf */.b6)((0,text_json/* fieldsOf */.Pf)((0,text_json/* parseJson */.qF)(statement)).predicateType).startsWith(RELEASE_PREDICATE);
}
/**
 * Each attestation as a bundle, fetched only when it is wanted. GitHub itself attests every asset of an
 * immutable release, whoever uploaded it. That says nothing of who built it, so it is only noted.
 */
async function* attestationsFor(sha256, repo, remote) {
    const url = new URL(`repos/${repo.name}/attestations/sha256:${sha256}?per_page=100`, repo.api);
    for (let page = 0; page < MOST_PAGES; page++) {
        const result = await askPage(new URL(url), remote);
        // Gitea and Forgejo have no attestations, and answer the same.
        if (result.head?.status === 404)
            return;
        if (result.error) {
            const error = remote.explain(result.error, result.head);
            const hint = "A job's token needs the permission attestations: read.";
            const isForbidden = result.head?.status === 403 && error.label !== rate_limit/* RATE_LIMITED */.kU;
            throw unreadable(isForbidden ? error.with({ hint: [...error.remedies, hint] }) : error, repo);
        }
        const { attestations } = (0,text_json/* fieldsOf */.Pf)((0,text_json/* parseJson */.qF)(result.content?.toString() ?? ''));
        for (const item of Array.isArray(attestations) ? attestations : []) {
            const { bundle: inline, bundle_url: address, initiator } = (0,text_json/* fieldsOf */.Pf)(item);
            if (initiator === 'github') {
                yield OF_RELEASE;
                continue;
            }
            const bundle = inline ?? (await bundleAt((0,text_json/* textOf */.b6)(address), repo, remote));
            const { dsseEnvelope } = (0,text_json/* fieldsOf */.Pf)(bundle);
            if (!dsseEnvelope)
                yield new errors/* TaskError */.Ik('signature', `An attestation of ${repo.name} is damaged`);
            else
                yield isOfRelease(dsseEnvelope) ? OF_RELEASE : Buffer.from(JSON.stringify(bundle));
        }
        const cursor = cursorIn(result, url);
        if (!cursor)
            return;
        url.searchParams.set('after', cursor);
    }
    throw new errors/* TaskError */.Ik('too-large', `The file's attestations fill more than ${MOST_PAGES} pages`, {
        hint: 'Give the right one in `signature`.',
    });
}

;// CONCATENATED MODULE: ./src/install/sources/signer.ts
// Finds a file's signature, among GitHub's attestations or the release's assets, and has it verified.










/** The sums file that `checksum` names, or else the release's likely ones. */
function sumsFilesOf(file, checksum, remote) {
    if (checksum instanceof URL)
        return [remote.proofAt(checksum, file)];
    const byName = new Map(file.assets?.map((asset) => [asset.name, asset]));
    return sumsAssetsFor(file.name, [...byName.keys()])
        .flatMap((name) => byName.get(name) ?? [])
        .map((asset) => remote.proofAt(asset, file));
}
const SIGNATURE = /(?:[.-](?:keyless|cosign|sig|auto))?\.(sigstore(?:\.json)?|bundle(?:\.json)?|intoto\.jsonl|minisig|sig|asc|gpg|pem|cert|crt)$/;
/** The endings of signatures that can be verified, the likeliest first. A .sig may hold a bundle. */
const ENDINGS = [
    'sigstore.json',
    'sigstore',
    'bundle',
    'bundle.json',
    'intoto.jsonl',
    'minisig',
    'sig',
];
const MOST_SHARED = 5;
const stemOf = (name) => (0,assets_build/* splitPacking */.CF)(name.toLowerCase()).stem.replace(/\.txt$/, '');
/** The release's assets that are named like signatures. `base` is the name of what each may be of. */
class SignatureAssets {
    #assets;
    #all;
    constructor({ assets = [] }, hasKey) {
        this.#assets = assets;
        this.#all = assets
            .flatMap((link) => {
            const name = link.name.toLowerCase();
            const [suffix = '', ending] = SIGNATURE.exec(name) ?? [];
            if (!ending)
                return [];
            const isUsable = ENDINGS.includes(ending) && (hasKey || ending !== 'minisig');
            return [{ link, base: name.slice(0, -suffix.length), ending, isUsable }];
        })
            .sort((a, b) => ENDINGS.indexOf(a.ending) - ENDINGS.indexOf(b.ending));
    }
    /** Those named after a file, and then those named after it without its extension. */
    of({ name }, isUsable = true) {
        return [...new Set([name.toLowerCase(), stemOf(name)])].flatMap((base) => this.#all
            .filter((one) => one.base === base && one.isUsable === isUsable)
            .map(({ link }) => link));
    }
    /** Attestations that are named after no asset, as multiple.intoto.jsonl is, may be of any. */
    shared() {
        const names = new Set(this.#assets.map(({ name }) => name.toLowerCase()));
        const stems = new Set([...names].map(stemOf));
        return this.#all
            .filter(({ base, ending }) => !names.has(base) &&
            (ending === 'intoto.jsonl' || (ending.startsWith('sigstore') && !stems.has(base))))
            .slice(0, MOST_SHARED)
            .map(({ link }) => link);
    }
}
/** Tries signatures until one holds, and keeps why the others did not. */
class Search {
    hasReleaseAttestation = false;
    #failures = [];
    #policy;
    #remote;
    constructor(policy, remote) {
        this.#policy = policy;
        this.#remote = remote;
    }
    /** A kind that cannot be verified must not hide that another signature is wrong. */
    get failure() {
        const isWrong = (error) => !(error instanceof refusal/* Refusal */.P_) || error.fault !== 'unsupported';
        return this.#failures.find(isWrong) ?? this.#failures[0];
    }
    async among(repo, subject) {
        for await (const found of attestationsFor(subject.sha256, repo, this.#remote)) {
            if (found === OF_RELEASE)
                this.hasReleaseAttestation = true;
            else if (found instanceof errors/* TaskError */.Ik)
                this.#failures.push(found);
            else {
                const signer = await this.verify(found, [() => subject]);
                if (signer)
                    return signer;
            }
        }
        return undefined;
    }
    async verify(signature, subjects) {
        const context = await this.#remote.context();
        const verdict = await (0,signatures_verify.verifyAny)(signature, subjects, this.#policy, context);
        if (!(verdict instanceof refusal/* Refusal */.P_))
            return verdict.signer;
        this.#failures.push(verdict);
        return undefined;
    }
}
/** The file and then its sums files, each with its link unless it is local. */
function subjectsOf(resolved, file, { checksum }, remote) {
    const asSubject = async (name, sums) => {
        const listed = sums.find([resolved.name], new URL(resolved.url));
        const actual = listed && (await (0,signed_bytes/* digestOf */.ol)(file, listed.algorithm, remote.signal));
        return (0,signatures_verify.sumsSubject)(name, sums.bytes ?? Buffer.alloc(0), listed, actual);
    };
    const local = checksum instanceof URL ? undefined : checksum;
    return [
        { link: resolved, load: () => file },
        ...(local?.bytes
            ? [{ load: () => asSubject('the sums file', new verify/* Sums */.F2(local, local.bytes)) }]
            : []),
        ...sumsFilesOf(resolved, checksum, remote).map((link) => ({
            link,
            load: async () => asSubject((0,format/* listing */.RR)([link.name]), await (0,verify/* readSums */.Px)(link)),
        })),
    ];
}
/** What `signature` names: a URL, else an asset of the release, else a file. */
function givenSignature(typed, file, remote) {
    const place = file.assets?.find(({ name }) => name === typed) ?? typed;
    if (typeof place !== 'string')
        return (0,signatures_verify.readSignature)(remote.proofAt(place, file));
    return (0,signatures_verify.readSignature)(place).catch((thrown) => {
        const error = (0,errors/* asTaskError */.eJ)(thrown);
        const names = file.assets && `The release has ${(0,format/* listing */.RR)(file.assets.map(({ name }) => name))}.`;
        throw error.with({ code: 'signature', hint: [...error.remedies, names ?? ''] });
    });
}
function noneFound(unusable, search) {
    const hint = [
        search.hasReleaseAttestation
            ? "GitHub's own attestation of the release does not say who built the file."
            : '',
        unusable.length > 0
            ? `The release has ${(0,format/* listing */.RR)(unusable.map(({ name }) => name))}, but a .minisig needs \`publicKey\`, and neither PGP nor a loose certificate is supported.`
            : '',
        'If the signature is elsewhere, give it in `signature`.',
    ];
    const message = 'No signature was found, among the attestations or the assets';
    return new errors/* TaskError */.Ik('signature', message, { hint });
}
/** Who signed a downloaded file. It throws unless that is the one whom the policy names. */
async function signerOf(resolved, file, filled, policy, remote) {
    const search = new Search(policy, remote);
    const subjects = subjectsOf(resolved, file, filled, remote);
    const all = subjects.map(({ load }) => load);
    const assets = new SignatureAssets(resolved, Boolean(policy.publicKey));
    const repo = policy.publicKey ? undefined : remote.repo;
    const { signature } = filled;
    const inAsset = (link, loads) => async () => search.verify(await (0,signatures_verify.readSignature)(remote.proofAt(link, resolved)), loads);
    const tries = signature
        ? [async () => search.verify(await givenSignature(signature, resolved, remote), all)]
        : [
            ...subjects.flatMap(({ link, load }) => [
                async () => repo && search.among(repo, await load()),
                ...(link ? assets.of(link) : []).map((asset) => inAsset(asset, [load])),
            ]),
            ...assets.shared().map((asset) => inAsset(asset, all)),
        ];
    const name = (0,format/* listing */.RR)([resolved.name]);
    let outage;
    for (const attempt of tries) {
        try {
            const signer = await attempt();
            if (!signer)
                continue;
            remote.log.info(`${name} is signed by ${signer}`);
            return signer;
        }
        catch (error) {
            remote.signal.throwIfAborted();
            // A signature in another place is as good.
            outage ??= error;
        }
    }
    const unusable = subjects.flatMap(({ link }) => (link ? assets.of(link, false) : []));
    throw (0,proof/* prefaced */.b)(outage ?? search.failure ?? noneFound(unusable, search), `Cannot verify ${name}`);
}

;// CONCATENATED MODULE: ./src/install/sources/download.ts
// Downloads a tool's file, and has it verified.






/** The digest that the release has for a file: the API's, else that of a sums file. */
async function publishedDigest(file, remote) {
    if (file.digest)
        return file.digest;
    let unreadable;
    for (const proof of sumsFilesOf(file, undefined, remote)) {
        const sums = await (0,verify/* readSums */.Px)(proof);
        const listed = sums.find([file.name], new URL(file.url));
        if (listed)
            return listed;
        if (sums.isEmpty)
            unreadable ??= proof;
    }
    if (!unreadable)
        return undefined;
    const message = `The release's ${unreadable.shown} holds no checksum in a known layout`;
    throw new errors/* TaskError */.Ik('checksum', message, {
        hint: "Tell its publisher. To install without it, give the file's digest in `checksum`.",
    });
}
/** The digest that `checksum`, or else the release, has for a file that is not downloaded yet. */
async function listedDigest(file, given, remote, lookUp = 'find') {
    if (!given)
        return publishedDigest(file, remote);
    const sums = await (0,verify/* sumsOf */.yg)(given, (url) => remote.proofAt(url, file));
    return sums[lookUp]([file.name], new URL(file.url));
}
/** Whether `checksum` names no file, and so is for whichever comes. */
const isLone = (given) => given !== undefined && !(given instanceof URL) && given.every(({ name }) => !name);
function downloadError(error, status, file, isGiven) {
    if (error.mismatch) {
        const name = (0,format/* listing */.RR)([file.name]);
        const ofAsset = isGiven
            ? `Check that \`checksum\` is that of ${name}.`
            : `${name} is not the file that its release describes.`;
        const advice = file.apiUrl ? ofAsset : 'Check `url`, `version` and `checksum`.';
        return error.with({ hint: ['Nothing was installed.', advice] });
    }
    if (error.code !== 'status')
        return error;
    const hint = file.apiUrl
        ? 'The asset of a private repository needs a `token` that may read it.'
        : 'Check `url`, `version` and `spellings`.';
    const cause = status === 404 || status === 410 ? error.with({ code: 'not-found', hint }) : error;
    return (0,proof/* prefaced */.b)(cause, `Cannot download ${(0,credential_signs/* showUrl */.jr)(new URL(file.url))}`);
}
/** Saves a file at `path`. It throws unless that has the right digest, and the signer of `policy`. */
async function download(file, path, filled, policy, remote) {
    const { checksum: given } = filled;
    // An asset's line is sought here, by its name and folder: the API's address has only an id.
    const met = file.apiUrl || isLone(given) ? await listedDigest(file, given, remote, 'require') : undefined;
    const checksum = met ? [{ digest: met, name: undefined }] : given;
    const { error, head } = await remote.fetch(file, file, {
        dest: { path, kind: 'file' },
        checksum,
    });
    if (error)
        throw downloadError(remote.explain(error, head), head?.status, file, given !== undefined);
    const sha256 = await (0,verify/* sha256OfFile */.Vq)(path, met, remote.signal);
    const signedBy = policy && (await signerOf(file, { path, sha256 }, filled, policy, remote));
    return { sha256, met, isVerified: (checksum ?? signedBy) !== undefined, signedBy };
}

// EXTERNAL MODULE: ./src/install/sources/resolved.ts
var sources_resolved = __webpack_require__(94800);
// EXTERNAL MODULE: ./src/install/cache/inventory.ts
var inventory = __webpack_require__(8598);
// EXTERNAL MODULE: ./src/install/cache/tool-cache.ts
var tool_cache = __webpack_require__(42205);
;// CONCATENATED MODULE: ./src/install/cache/add.ts








/** Downloads, verifies and unpacks a tool, and puts its tree in the cache. The receipt is still to be filed. */
async function addToCache(resolved, filled, plan, cache, remote) {
    const { log, signal } = remote;
    const { checksum, bins } = filled;
    const { platform, repo, policy, isVouchedFor } = plan;
    const [name, url] = [(0,sources_resolved/* fileNameOf */.b)(resolved), new URL(resolved.url)];
    const staging = await cache.stage();
    try {
        const [file, tree] = [(0,external_node_path_.join)(staging, 'download', name), (0,external_node_path_.join)(staging, 'tree')];
        const downloaded = await download(resolved, file, filled, policy, remote);
        const { sha256, met, isVerified, signedBy } = downloaded;
        const { algorithm = 'sha256' } = (0,tool_cache/* givenDigest */.q7)(checksum, name, url) ?? {};
        const known = algorithm === 'sha256' ? sha256 : met?.algorithm === algorithm && met.hex;
        const digests = { sha256, [algorithm]: known || (await (0,verify/* hashFile */.DC)(file, algorithm, signal)) };
        const tool = { bins, platform, isVouchedFor, project: repo?.name.split('/')[1] };
        const layout = await layOut(file, tree, tool, { workspace: cache.workspace, signal });
        const receipt = {
            format: tool_cache/* FORMAT */.uB,
            tag: resolved.tag,
            ...(0,tool_cache/* storedSource */.HK)(url, name, plan, log),
            assetId: resolved.assetId,
            digests,
            verified: isVerified,
            sums: checksum instanceof URL ? (0,tool_cache/* sumsKey */.U3)(checksum) : undefined,
            signedBy,
            policy: policy && (0,tool_cache/* policyKey */.s4)(policy),
            ...layout,
            ...(await (0,inventory/* takeInventory */.O)(tree, layout, signal)),
        };
        await cache.keep(tree, receipt, signal);
        return receipt;
    }
    finally {
        (0,files_workspace/* removeTree */.dM)(staging);
    }
}

// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
;// CONCATENATED MODULE: ./src/install/assets/choose.ts

/** The ways in which a build can suit an architecture, best first. */
const FITS = ['exact', 'universal', 'unstated', 'emulated'];
/** How a build suits a platform, if it runs there at all. */
function fitOf(build, platform) {
    const { os, arch } = platform;
    if (build.os !== os || runtimeRank(build, platform) < 0)
        return undefined;
    if (build.arch === arch)
        return 'exact';
    if (arch !== 'amd64' && arch !== 'arm64')
        return undefined;
    if (build.arch === 'universal')
        return 'universal';
    const emulates = arch === 'arm64' && (os === 'darwin' || os === 'windows');
    if (arch !== 'amd64' && !emulates)
        return undefined;
    if (build.arch === undefined)
        return 'unstated';
    // `win32` is also the name of Windows itself, and a 32-bit program runs there too.
    const isWin32 = os === 'windows' && build.archWord === '32';
    return build.arch === 'amd64' || isWin32 ? 'emulated' : undefined;
}
// With glibc, a musl build comes last: most are static, but some need musl's loader.
const RUNTIMES = {
    glibc: ['glibc', undefined, 'static', 'musl'],
    musl: ['musl', 'static', undefined],
    other: ['msvc', undefined, 'static', 'glibc', 'mingw', 'musl'],
};
/** Lower is better, and below 0 does not run. */
function runtimeRank({ runtime, variant }, { os, libc = 'glibc' }) {
    if (libc === 'glibc' && variant.some((word) => /^(?:alpine|musllinux)$/.test(word)))
        return -1;
    return RUNTIMES[os === 'linux' ? libc : 'other']?.indexOf(runtime) ?? -1;
}
/** Among builds for one architecture: `win64` before `win32`, `amd64` before `64`, ARMv7 before older ones. */
function archWordRank({ arch, archWord }) {
    if (arch !== 'arm')
        return ['64', '32'].indexOf(archWord.slice(0, 2));
    return [/7/, /hf/, /^\D*(?:32)?(?<!el)$/, /6/, /./].findIndex((kind) => kind.test(archWord));
}
const MAC = /\.(?:dmg|pkg|app)(?:\.zip|\.tar\.gz)?$/i;
/** The builds of a release, with what one name leaves open settled by the others. */
function readRelease(assets, names) {
    const builds = [...new Set(assets)].flatMap((asset) => (0,assets_build/* readBuild */.lT)(asset, names) ?? []);
    const archOf = architectures(builds);
    return builds.map((build) => ({
        ...build,
        arch: archOf(build),
        ...(isUnsaidLinux(build, builds, assets) && { os: 'linux', isOsAssumed: true }),
    }));
}
/** Some projects write `arm` and `x86` for the 64-bit ones. Their other builds give that away. */
function architectures(builds) {
    const has = (arch) => builds.some((build) => build.arch === arch);
    const spells = (word, system) => builds.some(({ os, archWord }) => os === system && archWord === word);
    const armIs64 = !has('arm64') && (spells('arm', 'darwin') || (spells('arm', 'windows') && !has('386')));
    const x86Is64 = !has('amd64') && (spells('x86', 'darwin') || has('arm64'));
    return ({ os, arch, archWord }) => {
        if (archWord === 'arm' && (armIs64 || os === 'darwin'))
            return 'arm64';
        return archWord === 'x86' && x86Is64 ? 'amd64' : arch;
    };
}
/** Linux often goes without saying: in `tool` beside `tool-darwin`, and in `tool.amd64` on its own. */
function isUnsaidLinux(build, builds, assets) {
    const { os, arch, packing, program } = build;
    if (os || arch === 'universal' || builds.some((other) => other.os === 'linux'))
        return false;
    // An archive that names no platform at all may well hold the source.
    if (builds.some((other) => other.os === 'darwin' && other.program.join() === program.join()))
        return arch !== undefined || packing === 'bare';
    if (arch === undefined || packing === 'zip' || assets.some((name) => MAC.test(name)))
        return false;
    return builds.every((other) => !other.os || (other.os === 'windows' && packing === 'bare'));
}
/** The asset to install. The candidates of a tie are those that fit equally; with none, they are all. */
function chooseAsset(assets, platform, project) {
    const names = (0,assets_build/* namesOf */.eZ)(project);
    const builds = readRelease(assets, names).filter(({ os }) => os);
    const fit = (build) => FITS.findIndex((kind) => kind === fitOf(build, platform));
    let left = ofWantedProgram(builds, names).filter((build) => fit(build) >= 0);
    left = (0,assets_build/* best */.bE)(left, (build) => nameRank(build, names));
    left = (0,assets_build/* best */.bE)(left, (build) => Math.max(fit(build), FITS.indexOf('universal')));
    if (platform.libc === 'musl')
        left = (0,assets_build/* best */.bE)(left, (build) => runtimeRank(build, platform));
    left = left.filter((build) => !left.some((other) => addsTo(wordsOf(build), wordsOf(other))));
    // Nothing but a name tells two programs apart.
    if (allAlike(left, ({ program }) => program.join(''))) {
        left = (0,assets_build/* best */.bE)(left, fit);
        left = (0,assets_build/* best */.bE)(left, archWordRank);
        left = (0,assets_build/* best */.bE)(left, (build) => runtimeRank(build, platform));
    }
    if (allAlike(left, (build) => wordsOf(build).join(''))) {
        left = (0,assets_build/* best */.bE)(left, ({ packing }) => (0,assets_build/* packingRank */.o_)(packing, platform.os));
        left = (0,assets_build/* best */.bE)(left, ({ hasVersion }) => (hasVersion ? 0 : 1));
    }
    const [build] = left;
    if (!build)
        return { candidates: assets, reason: 'none' };
    if (left.length > 1)
        return { candidates: left.map(({ name }) => name), reason: 'tie' };
    const note = noteOn(build, platform);
    return note ? { chosen: build.name, note } : { chosen: build.name };
}
const allAlike = (builds, key) => new Set(builds.map(key)).size === 1;
const wordsOf = ({ program, variant }) => [...program, ...variant];
/** Whether `words` are all of `base` and more, as `tool-server` is of `tool`. */
const addsTo = (words, base) => words.length > base.length && base.every((word) => words.includes(word));
const isCalled = (build, names) => names.some((name) => [build.program, wordsOf(build)].some((words) => words.join('') === name.replaceAll('-', '')));
function nameRank(build, { asked, main }) {
    if (isCalled(build, asked))
        return -1;
    const rank = main.findIndex((group) => isCalled(build, group));
    return rank < 0 ? main.length : rank;
}
/** Looks at all platforms, so that a sibling never stands in where the program itself is missing. */
function ofWantedProgram(builds, { asked, main, own }) {
    const wanted = builds.filter((build) => isCalled(build, asked));
    if (wanted.length > 0)
        return wanted;
    const named = builds.filter((build) => isCalled(build, main.flat()));
    if (named.length > 0)
        return named;
    const libraries = own.map((name) => `lib${name}`);
    const programs = builds.filter((build) => !isCalled(build, libraries));
    return programs.filter(({ program }) => !programs.some((other) => addsTo(program, other.program)));
}
function noteOn(build, platform) {
    const fit = fitOf(build, platform);
    if (build.isOsAssumed)
        return `${build.name} names no system, and is taken to be for Linux.`;
    const lack = `The release has no build for ${platform.os}/${platform.arch}`;
    if (fit === 'emulated' && platform.arch === 'arm64')
        return `${lack}, so ${build.name} is taken, which needs ${platform.os === 'darwin' ? 'Rosetta' : 'emulation'}.`;
    if (fit === 'emulated')
        return `${build.name} may be a 32-bit build.`;
    if (fit === 'unstated' && platform.arch === 'arm64')
        return `${build.name} names no architecture, and may need emulation.`;
    return undefined;
}

// EXTERNAL MODULE: ./src/base/glob-matcher.ts
var glob_matcher = __webpack_require__(90616);
;// CONCATENATED MODULE: ./src/install/assets/find.ts





/** The label of a `not-found` that is due to too many assets, not too few. */
const TIE = 'tie';
const NO_BUILDS = "If this release is not the tool's, but a Helm chart's for example, set `version` to one that is, or to a range.";
function matching(assets, glob) {
    const exact = assets.filter(({ name }) => name === glob);
    if (exact.length > 0)
        return exact;
    const fits = (0,glob_matcher/* globMatcher */.f)([glob], { nocase: true, dot: true, posix: true }, (name) => new errors/* TaskError */.Ik('input', `The glob in \`asset\` takes too long on ${(0,format/* listing */.RR)([name])}`, {
        hint: 'Use fewer stars in it.',
    }));
    return assets.filter(({ name }) => fits(name));
}
/** Every asset that `asset` matches. Without it, the one for the platform. */
function findAssets(release, wanted, log) {
    const matches = wanted.asset ? matching(release.assets, wanted.asset) : [];
    return matches.length > 0 ? matches : [findAsset(release, wanted, log)];
}
/** The asset that `asset` names. Where that leaves several, or is not given, the platform decides. */
function findAsset({ tag, assets }, wanted, log) {
    const { repo, platform, asset: glob, bins } = wanted;
    const release = `${repo} ${(0,format/* listing */.RR)([tag])}`;
    const project = { repo, tag, bin: bins.map(({ name }) => name) };
    const systemOf = (name) => (0,assets_build/* readBuild */.lT)(name, (0,assets_build/* namesOf */.eZ)(project))?.os;
    const refusal = (message, advice = 'Name one in `asset`.') => {
        const hasBuilds = assets.some(({ name }) => systemOf(name));
        return new errors/* TaskError */.Ik('not-found', message, { hint: hasBuilds ? advice : [NO_BUILDS, advice] });
    };
    if (assets.length === 0)
        throw refusal(`${release} has no assets`, 'If the tool is elsewhere, use `url`.');
    const all = assets.map(({ name }) => name);
    const names = glob ? matching(assets, glob).map(({ name }) => name) : all;
    const [first] = names;
    if (first === undefined)
        throw refusal(`No asset of ${release} matches ${glob}. It has ${(0,format/* listing */.RR)(all)}`, 'Check `asset`.');
    const choice = glob && names.length === 1 ? { chosen: first } : chooseAsset(names, platform, project);
    if ('chosen' in choice) {
        if (choice.note)
            log.info(choice.note);
        const os = glob && systemOf(choice.chosen);
        if (os && os !== platform.os)
            throw refusal(`${(0,format/* listing */.RR)([choice.chosen])} is for ${os}, not ${platform.os}`, `Check \`asset\`. If that file is meant, set \`platform\` to ${os}/${platform.arch}.`);
        const asset = assets.find(({ name }) => name === choice.chosen);
        if (asset)
            return asset;
    }
    const machine = `${platform.os}/${platform.arch}`;
    if ('reason' in choice && choice.reason === 'tie')
        throw refusal(`Several assets of ${release} fit ${machine} equally: ${(0,format/* listing */.RR)(choice.candidates)}`).with({ label: TIE });
    const among = glob ? 'These match `asset`:' : 'It has';
    throw refusal(`No asset of ${release} is for ${machine}. ${among} ${(0,format/* listing */.RR)(names)}`);
}

// EXTERNAL MODULE: ./src/install/assets/platform.ts
var platform = __webpack_require__(74938);
// EXTERNAL MODULE: ./src/base/text/decode.ts
var text_decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/install/fill.ts
var fill = __webpack_require__(71902);
// EXTERNAL MODULE: ./src/install/sources/tag-range.ts
var tag_range = __webpack_require__(17114);
// EXTERNAL MODULE: ./src/install/sources/versions.ts
var versions = __webpack_require__(10945);
;// CONCATENATED MODULE: ./src/install/sources/find-release.ts




function ofOneProduct(releases, repo) {
    const own = releases.filter((one) => (0,versions/* isOwn */.NP)(one, repo));
    if (own.length > 0)
        return own;
    const examples = new Map(releases.toReversed().map((one) => [(0,versions/* productOf */.$7)(one), one.tag]));
    if (examples.size <= 1)
        return releases;
    throw new errors/* TaskError */.Ik('not-found', `Tags of several products fit: ${(0,format/* listing */.RR)([...examples.values()])}`, {
        hint: 'Start `version` with the prefix of one.',
    });
}
/** The release whose tag is the typed version behind a prefix. */
function withVersion(all, typed, repo) {
    const { prefix, version } = (0,versions/* splitTag */.RK)(typed);
    const fitting = prefix ? [] : all.filter(({ tag }) => (0,versions/* splitTag */.RK)(tag).version === version);
    return ofOneProduct(fitting, repo)[0];
}
/** The releases in a range, highest first. */
function inRange(releases, typed, repo) {
    const wanted = (0,tag_range/* parseRange */.RC)(typed);
    const takesStamps = /\d{5}/.test(typed) || releases.every(({ tag }) => (0,tag_range/* isStamp */.GI)(tag) || !(0,tag_range/* semverOf */.EJ)(tag));
    const fitting = releases.filter(({ tag, isPrerelease }) => {
        if ((0,tag_range/* isStamp */.GI)(tag) && !takesStamps)
            return false;
        const version = (0,tag_range/* semverOf */.EJ)(tag);
        const isOurs = !wanted?.prefix || (0,versions/* splitTag */.RK)(tag).prefix === wanted.prefix;
        return version && isOurs && !isPrerelease && wanted?.range.test(version);
    });
    fitting.sort((one, other) => (0,tag_range/* compareTags */.bb)(other.tag, one.tag));
    return ofOneProduct(fitting, repo);
}
/** What may stand in for the latest release, best first: the same product's, and none above it. */
function upTo(latest, releases) {
    const stable = releases.filter(({ isPrerelease }) => !isPrerelease);
    if (!(0,tag_range/* semverOf */.EJ)(latest.tag))
        return stable.sort((one, other) => (other.published ?? 0) - (one.published ?? 0));
    const [product, isStamped] = [(0,versions/* productOf */.$7)(latest), (0,tag_range/* isStamp */.GI)(latest.tag)];
    const lower = stable
        .filter((one) => (0,versions/* productOf */.$7)(one) === product && (0,tag_range/* isStamp */.GI)(one.tag) === isStamped)
        .filter(({ tag }) => (0,tag_range/* semverOf */.EJ)(tag)?.prerelease.length === 0 && (0,tag_range/* compareTags */.bb)(tag, latest.tag) < 0)
        .sort((one, other) => (0,tag_range/* compareTags */.bb)(other.tag, one.tag));
    return [latest, ...lower];
}
const isOldEnough = ({ tag, published }, { minAge, lockedTag }) => minAge === 0 ||
    tag === lockedTag ||
    (published !== undefined && Date.now() - published >= minAge);
function withDate({ tag, published }) {
    const date = published ? new Date(published).toISOString().slice(0, 10) : 'no date';
    return `${(0,format/* listing */.RR)([tag])} (${date})`;
}
function firstOldEnough(fitting, age, repo, log) {
    const [best] = fitting;
    const release = fitting.find((one) => isOldEnough(one, age));
    if (!best || release === best)
        return release;
    if (!release) {
        const young = fitting.slice(0, 5).map(withDate).join(', ');
        throw new errors/* TaskError */.Ik('not-found', `No release of ${repo} that fits is as old as \`minAge\` asks: ${young}`, {
            hint: 'Wait, lower `minAge`, or give the whole tag in `version`.',
        });
    }
    log.info(`\`minAge\` leaves out ${withDate(best)}, so ${withDate(release)} is taken`);
    return release;
}
function noSuchRelease(releases, version, repo) {
    if (releases.length === 0)
        return new errors/* TaskError */.Ik('not-found', `${repo} has no published release`, {
            hint: 'A tag alone has no assets; if the tool is elsewhere, use `url`.',
        });
    const tags = releases.map(({ tag }) => tag);
    const hint = releases.some(({ isPrerelease }) => isPrerelease)
        ? 'A pre-release is taken only by its tag.'
        : 'Check `version`.';
    const message = `${repo} has no release for ${version}; the newest are ${(0,format/* listing */.RR)(tags, 10)}`;
    return new errors/* TaskError */.Ik('not-found', message, { hint });
}
/** A tool may have moved on to a prefix such as `cli/`, and then none of its plain tags is higher. */
function refuseOtherProduct(release, releases, version, repo) {
    if ((0,versions/* isOwn */.NP)(release, repo))
        return;
    const isRival = (one) => (0,versions/* mayBeOwn */.Zw)(release, repo)
        ? (0,versions/* isOwn */.NP)(one, repo) && !(0,tag_range/* isStamp */.GI)(one.tag) && (0,tag_range/* compareTags */.bb)(one.tag, release.tag) > 0
        : (0,versions/* mayBeOwn */.Zw)(one, repo);
    const rival = releases.find((one) => one.assets.length > 0 && (0,tag_range/* semverOf */.EJ)(one.tag) && isRival(one));
    if (!rival)
        return;
    const [found, own] = [(0,format/* listing */.RR)([release.tag]), (0,format/* listing */.RR)([rival.tag])];
    throw new errors/* TaskError */.Ik('not-found', `For ${version}, ${repo} has ${found}, which seems to be another product than ${own}`, {
        hint: `Set \`version\` to a release or a range of the tool itself, or to ${found} if that is meant.`,
    });
}
/** The release for `latest`, a tag, a version whose tag has a prefix, or a range, in that order. */
async function findRelease(github, { version, versionUrl, asset, bin, ...age }, log) {
    const { name } = github.repo;
    const mayBeTag = !(0,versions/* isLatest */.eL)(version) && !(0,versions/* isOnlyRange */.wL)(version);
    const latest = (0,versions/* isLatest */.eL)(version) && (await github.latest());
    // `asset` and `bin` say what is wanted of the latest release, and fail on another product.
    const isMeant = latest
        ? (0,versions/* mayBeOwn */.Zw)(latest, name) || asset !== '' || bin.length > 0
        : Boolean((0,tag_range/* parseRange */.RC)(version)?.prefix);
    if (latest && isMeant && isOldEnough(latest, age))
        return { release: latest, isNamed: false };
    for (const tag of mayBeTag ? (0,versions/* spellingsOfTag */.Zf)(version) : []) {
        const release = await github.tagged(tag);
        if (release)
            return { release, isNamed: true };
    }
    const published = (await github.all()).filter(({ isDraft }) => !isDraft);
    const named = mayBeTag ? withVersion(published, version, name) : undefined;
    // What a server gave is never read as a range.
    const fitting = named || versionUrl ? [] : latest ? upTo(latest, published) : inRange(published, version, name);
    const release = named ?? firstOldEnough(fitting, age, name, log);
    if (!release)
        throw noSuchRelease(published, version, name);
    if (!isMeant && !bin.includes((0,versions/* productOf */.$7)(release)))
        refuseOtherProduct(release, published, version, name);
    return { release, isNamed: named !== undefined };
}

;// CONCATENATED MODULE: ./src/install/sources/resolve.ts












/** The version that `versionUrl` gives. */
async function versionAt(url, plan, remote) {
    remote.log.secrets.addUrl(url);
    const { error, content = Buffer.alloc(0) } = await remote.send({ url }, plan.repo?.api ?? (0,fill/* fill */.GS)(plan).url);
    const hint = 'Check that `versionUrl` leads to a text such as 1.2.3.';
    if (error) {
        const cause = ['status', 'too-large'].includes(error.code) ? error.with({ hint }) : error;
        throw (0,proof/* prefaced */.b)(cause, `Cannot read the version at ${(0,credential_signs/* showUrl */.jr)(url)}`);
    }
    const text = ((0,text_decode/* decodeSavedText */.t)(content) ?? content.toString()).trim();
    if ((0,versions/* isPlainVersion */.$b)(text)) {
        remote.log.info(`${(0,credential_signs/* showUrl */.jr)(url)} gives the version ${text}`);
        return text;
    }
    const start = remote.log.secrets.scrub(text).slice(0, 60);
    const found = text ? `gives ${(0,format/* listing */.RR)([start])}, which is not one plain version` : 'is empty';
    throw new errors/* TaskError */.Ik('not-found', `${(0,credential_signs/* showUrl */.jr)(url)} ${found}`, { hint });
}
/** It asks only `versionUrl` and the API, and touches no cache. */
async function lookUp(plan, remote) {
    const { repo, versionUrl } = plan;
    const { log } = remote;
    const version = versionUrl ? await versionAt(versionUrl, plan, remote) : plan.version;
    if (!repo) {
        const fileFor = (platform) => (0,sources_resolved/* fileAtUrl */.n)({ ...plan, platform }, version);
        return { tag: version, fileFor, filesFor: (platform) => [fileFor(platform)] };
    }
    (0,tag_range/* checkRange */.cd)(version);
    const { release, isNamed } = await findRelease(new GitHub(repo, remote), { ...plan, version }, log);
    const { tag, assets } = release;
    const alias = isNamed && !(0,versions/* spellingsOfTag */.Zf)(version).includes(tag) ? version : undefined;
    const queryFor = (platform) => ({
        ...(0,fill/* fill */.GS)({ ...plan, platform }, tag),
        repo: repo.name,
        platform,
    });
    const resolvedOf = (asset) => ({ ...asset, tag, alias, assets });
    return {
        tag,
        fileFor: (platform) => resolvedOf(findAsset(release, queryFor(platform), log)),
        filesFor: (platform) => findAssets(release, queryFor(platform), log).map(resolvedOf),
    };
}

// EXTERNAL MODULE: ./src/install/lock/asked.ts + 1 modules
var asked = __webpack_require__(22693);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/install/lock/lock-file.ts
// Finds what a lock is to hold of one file: its SHA-256 and its signer.













/** Downloads a file only to see what it is. */
async function inspect(file, filled, policy, remote) {
    const folder = await new files_workspace/* Workspace */.aR().temporaryPath((0,external_node_os_.tmpdir)());
    try {
        (0,errors/* onFile */.Wl)('create the folder', folder, () => {
            (0,external_node_fs_.mkdirSync)(folder, { mode: 0o700 });
        });
        const path = (0,external_node_path_.join)(folder, (0,sources_resolved/* fileNameOf */.b)(file));
        const downloaded = await download(file, path, filled, policy, remote);
        const refusal = (0,programs_content/* refusalOf */.Of)(path, filled.checksum !== undefined);
        if (refusal)
            throw refusal;
        return downloaded;
    }
    finally {
        (0,files_workspace/* removeTree */.dM)(folder);
    }
}
/** A file's SHA-256, from `checksum`, the API or a sums file. It is downloaded only if those leave doubt. */
async function sha256Of(file, filled, remote) {
    const { checksum: given } = filled;
    try {
        const listed = await listedDigest(file, given, remote);
        const published = file.digest?.algorithm === 'sha256' ? file.digest.hex : undefined;
        // A lone digest that was typed fits one platform, and only a download tells which.
        const isKnown = published ? published === listed?.hex : !isLone(given);
        if (listed?.algorithm === 'sha256' && isKnown)
            return listed.hex;
        const { sha256, isVerified } = await inspect(file, filled, undefined, remote);
        const note = `No checksum is known for ${(0,format/* listing */.RR)([file.name])}, so it is locked as it was downloaded`;
        if (!isVerified)
            remote.log.info(note);
        return sha256;
    }
    catch (thrown) {
        const error = (0,errors/* asTaskError */.eJ)(thrown);
        if (error.code !== 'checksum' || !given)
            throw error;
        // Where a URL has no file, it has no checksum either. That is `not-found`.
        if (!file.apiUrl && !error.mismatch)
            await inspect(file, { ...filled, checksum: undefined }, undefined, remote);
        throw new errors/* TaskError */.Ik('checksum', error.message, {
            hint: 'Check that `checksum` covers each platform, or list fewer in `platform`.',
        });
    }
}
const repositoryOf = (identity) => identity.split('/.github/workflows/')[0]?.toLowerCase() ?? '';
/** The workflow of the repository itself that attests a digest, or else why there is none. */
async function ownAttestation(sha256, repo, { trustedRoot }, remote) {
    const search = new Search({ signedBy: repo.name, repo: repo.name, trustedRoot }, remote);
    try {
        return (await search.among(repo, { sha256 })) ?? search.failure;
    }
    catch (thrown) {
        const error = (0,errors/* asTaskError */.eJ)(thrown);
        // An outage must not lock a signed tool as unsigned.
        if (error.code !== 'status' || error.transient)
            throw error;
        return error;
    }
}
/** For a tool that asks for no signer. */
async function unaskedSigner({ name, tag }, sha256, old, plan, remote) {
    const before = old?.signedBy;
    // These very bytes were verified when they were locked.
    if (before && old.sha256 === sha256)
        return { sha256, signedBy: before };
    const found = plan.repo && (await ownAttestation(sha256, plan.repo, plan, remote));
    const file = `${(0,format/* listing */.RR)([name])} of ${(0,format/* listing */.RR)([tag])}`;
    if (typeof found === 'string' && repositoryOf(found) === repositoryOf(before ?? found)) {
        remote.log.info(`${file} is signed by ${found}`);
        return { sha256, signedBy: found };
    }
    const why = typeof found === 'string' ? `It is signed by ${found}` : found?.message;
    if (before === undefined) {
        if (why)
            remote.log.warning((0,warnings/* warning */.$e)('unverified', `${file} is locked without a signer. ${why}`));
        return { sha256 };
    }
    const loss = new errors/* TaskError */.Ik('signature', `The locked file was signed by ${before}, but ${file} is not signed for that repository. ${why ?? 'It has no attestation'}`, {
        hint: "Ask its publisher why. To accept it, delete the tool's part of the lock, and lock it again.",
    });
    return { sha256, loss };
}
async function lockFile(file, plan, before, remote) {
    const filled = (0,fill/* fill */.GS)(plan, file.tag);
    if (filled.url)
        remote.log.secrets.addUrl(filled.url);
    // Some kinds of signature need the file's bytes.
    const { sha256, signedBy, loss } = plan.policy
        ? await inspect(file, filled, plan.policy, remote)
        : await unaskedSigner(file, await sha256Of(file, filled, remote), before, plan, remote);
    const local = (0,asked/* localDigests */.d0)(plan, file.tag, file);
    const checked = { sha256, signedBy, loss, sums: local && (0,asked/* digestsKey */.rl)(local) };
    if (!plan.repo)
        return { url: (0,asked/* withoutSecrets */.cT)(file.url), ...checked };
    // An install follows this link, so its path stays whole.
    return { url: (0,asked/* withoutCredentials */.ri)(file.url), name: file.name, assetId: file.assetId, ...checked };
}

// EXTERNAL MODULE: ./src/install/lock/lock.ts
var lock = __webpack_require__(57568);
;// CONCATENATED MODULE: ./src/install/lock/lock-tool.ts
// Locks one tool for several platforms.













/** Whoever changes one of these in the tools file expects another signer, or none. */
const OF_MAKER = ['repo', 'url', 'signedBy', 'issuer', 'publicKey'];
/** An `asset` or a `url` without placeholders leads to one file on every platform. Gives its system, if it is for another. */
function otherSystem(plan, tag, file) {
    if (plan.repo ? !plan.asset : (0,placeholder/* namesIn */.wX)(plan.url).includes('os'))
        return undefined;
    const project = { repo: plan.repo?.name ?? '', tag };
    const buildOf = (name) => (0,assets_build/* readBuild */.lT)(name, (0,assets_build/* namesOf */.eZ)(project));
    const path = (0,text_url/* parseUrl */.Dl)(file.url)?.pathname.split('/') ?? [];
    const own = buildOf(file.name ?? path.at(-1) ?? '');
    // As in bin/linux/amd64/tool.
    const withFolders = plan.repo ? undefined : buildOf(path.slice(-3).join('-'));
    const build = !own?.os && withFolders?.arch ? withFolders : own;
    return build && !('chosen' in chooseAsset([build.name], plan.platform, project))
        ? build.os
        : undefined;
}
/** One look-up of the version serves all the platforms. */
async function lockPlatforms({ plan, platforms: required }, platforms, remote, signedBefore) {
    const { tag, fileFor } = await lookUp(plan, remote);
    const files = new Map();
    const lacks = [];
    let absence;
    for (const name of platforms) {
        const own = { ...plan, platform: (0,platform/* parsePlatform */.FL)(name) };
        const isRequired = required.includes(name);
        try {
            const file = fileFor(own.platform);
            const same = [...files.values()].find(({ url }) => url === file.url);
            const system = otherSystem(own, tag, file);
            if (isRequired && system && system !== own.platform.os)
                throw new errors/* TaskError */.Ik('not-found', `\`url\` names a file for ${system}`, {
                    hint: 'Write {{os}} in it, or give the tool a `platform` of its own.',
                });
            if (!isRequired && system)
                lacks.push(name);
            else
                files.set(name, same ?? (await lockFile(file, own, signedBefore?.get(name), remote)));
        }
        catch (thrown) {
            const error = (0,errors/* asTaskError */.eJ)(thrown);
            if (isRequired || error.code !== 'not-found' || error.label === TIE)
                throw error.with({ message: `For ${name}: ${error.message}` });
            absence ??= error;
            lacks.push(name);
        }
    }
    return { tag, files, lacks, absence, loss: [...files.values()].find(({ loss }) => loss)?.loss };
}
/** Without a number, as with `nightly` or no version at all, other bytes are what an update is for. */
function isSameVersion(now, old) {
    return now.tag === old.tag && /\d/.test(now.tag);
}
/** Else a file that is deleted and then uploaded anew would be locked as if it were the first. */
function withGoneFiles(now, gone, log) {
    for (const [platform] of gone)
        log.warning((0,warnings/* warning */.$e)('platformGone', `${(0,format/* listing */.RR)([now.tag])} has no file for ${platform} any more, so an install there may fail. The lock keeps its SHA-256; to drop that, delete the tool's part of the lock, and lock it again.`));
    const lacks = now.lacks.filter((platform) => !gone.has(platform));
    return { ...now, files: new Map([...now.files, ...gone]), lacks };
}
function refuseOtherBytes(now, old, isAskedAlike) {
    for (const [platform, { url, sha256 }] of now.files) {
        const before = old.files.get(platform);
        if (!before || before.sha256 === sha256 || !(isAskedAlike || before.url === url))
            continue;
        throw new errors/* TaskError */.Ik('checksum', `${(0,format/* listing */.RR)([now.tag])} for ${platform} has other bytes than when it was locked: sha256:${sha256}, not sha256:${before.sha256}`, {
            hint: "Ask its publisher why. To accept them, delete the tool's part of the lock, and lock it again.",
        });
    }
}
function refuseOldFile(now, old) {
    const isOld = ([platform, { url, sha256 }]) => old.files.get(platform)?.url === url && old.files.get(platform)?.sha256 === sha256;
    const [before, after] = [old, now].map(({ tag }) => /\d.*/.exec(tag)?.[0]);
    if (!before || !after || before === after || ![...now.files].every(isOld))
        return;
    throw new errors/* TaskError */.Ik('not-found', `For ${(0,format/* listing */.RR)([now.tag])}, \`url\` still gives the file that was locked as ${(0,format/* listing */.RR)([old.tag])}`, {
        hint: "Write {{version}} in it. If that file is meant, delete the tool's part of the lock, and lock it again.",
    });
}
/** The tool at the highest version allowed. A platform that was locked stays so, unless `platform` leaves it out. */
async function lockAnew(wanted, old, remote) {
    const { plan, platforms } = wanted;
    const sought = [
        ...(platforms.length > 0 ? platforms : lock/* DEFAULT_PLATFORMS */.pu),
        ...(old?.files.keys() ?? []),
    ];
    const changed = old && (0,asked/* changedInputs */.WV)(plan, old);
    const hasSameMaker = changed && !changed.some((name) => OF_MAKER.includes(name));
    const { absence, loss, ...found } = await lockPlatforms({ platforms, plan: { ...plan, lockedTag: changed?.includes('repo') ? undefined : old?.tag } }, [...new Set(sought)], remote, hasSameMaker ? old.files : undefined);
    if (found.files.size === 0)
        throw (absence ??
            new errors/* TaskError */.Ik('not-found', `The asset is for none of ${sought.join(', ')}`, {
                hint: 'Set `platform`.',
            }));
    const isAskedAlike = old !== undefined && changed?.length === 0;
    const stillLacks = isAskedAlike && old.tag === found.tag ? old.lacks.filter((name) => !sought.includes(name)) : [];
    const tool = { ...found, asked: (0,asked/* askedBy */.Ai)(plan), lacks: [...found.lacks, ...stillLacks] };
    const same = old && isSameVersion(tool, old) ? old : undefined;
    if (same)
        refuseOtherBytes(tool, same, isAskedAlike);
    if (loss)
        throw loss;
    if (!hasSameMaker)
        return tool;
    refuseOldFile(tool, old);
    const gone = new Map([...old.files].filter(([name, file]) => !tool.files.has(name) &&
        !otherSystem({ ...plan, platform: (0,platform/* parsePlatform */.FL)(name) }, old.tag, file)));
    if (same && isAskedAlike)
        return withGoneFiles(tool, gone, remote.log);
    if (gone.size === 0 || platforms.length > 0)
        return tool;
    throw new errors/* TaskError */.Ik('not-found', `${(0,format/* listing */.RR)([tool.tag])} has no file for ${[...gone.keys()].join(', ')}, which the lock has`, {
        hint: 'Wait for the file, or keep `version` below that release. To drop a platform, list those that you need in `platform`.',
    });
}
/** The tool at its locked version, with the platforms that it did not have yet. */
async function lockFurther({ plan, platforms }, old, remote) {
    const sought = platforms.length > 0
        ? platforms
        : lock/* DEFAULT_PLATFORMS */.pu.filter((name) => !old.lacks.includes(name));
    const missing = sought.filter((name) => !old.files.has(name));
    if (missing.length === 0)
        return old;
    const pinned = { ...plan, version: old.tag, versionUrl: undefined, minAge: 0 };
    const { tag, files, lacks } = await lockPlatforms({ plan: pinned, platforms }, missing, remote);
    if (tag !== old.tag)
        throw new errors/* TaskError */.Ik('not-found', `The locked release ${(0,format/* listing */.RR)([old.tag])} is gone`, {
            hint: 'Set `lock` to update.',
        });
    return {
        ...old,
        files: new Map([...old.files, ...files]),
        lacks: [...old.lacks.filter((name) => !files.has(name)), ...lacks],
    };
}
/** With `keepsVersion`, a tool that is asked for as it was locked stays at its version. */
function lockTool(wanted, old, keepsVersion, remote) {
    const isKept = keepsVersion && old && (0,asked/* changedInputs */.WV)(wanted.plan, old).length === 0;
    return isKept ? lockFurther(wanted, old, remote) : lockAnew(wanted, old, remote);
}

// EXTERNAL MODULE: ./src/archive/merge.ts
var archive_merge = __webpack_require__(69198);
;// CONCATENATED MODULE: ./src/install/save.ts













function nameFiles(files, dest) {
    const named = new Map(files.map((file) => [(0,sources_resolved/* fileNameOf */.b)(file), file]));
    const names = [...named.keys()];
    const asStored = (name) => (process.platform === 'linux' ? name : name.toLowerCase());
    if (new Set(names.map(asStored)).size < files.length) {
        const all = (0,format/* listing */.RR)(files.map(({ name }) => name));
        throw new errors/* TaskError */.Ik('file', `Two of these would be saved under one name: ${all}`, {
            hint: 'Narrow `asset`.',
        });
    }
    for (const path of names.map((name) => (0,external_node_path_.join)(dest, name))) {
        if ((0,errors/* onFile */.Wl)('use', path, () => (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }))?.isDirectory())
            throw new errors/* TaskError */.Ik('file', `Cannot write ${path}: it is a folder`, {
                hint: 'Remove it, or choose another `dest`.',
            });
    }
    return named;
}
/** If one file cannot take its place, those before it are taken back. */
async function moveAll(staging, dest) {
    const merge = (0,errors/* onFile */.Wl)('write to', dest, () => new archive_merge/* Merge */.HU((0,external_node_path_.join)(staging, 'new'), dest, (0,external_node_path_.join)(staging, 'old')));
    await merge.apply().catch(async (error) => {
        await merge.undo();
        throw (0,errors/* fileError */.zS)('write to', dest, error);
    });
}
/** Saves a plan's files in `dest` as they are. None appears there until all have passed their checks. */
async function saveAssets(plan, dest, remote) {
    const { log } = remote;
    const { tag, filesFor } = await lookUp(plan, remote);
    const filled = (0,fill/* fill */.GS)(plan, tag);
    if (filled.url)
        log.secrets.addUrl(filled.url);
    const named = nameFiles(filesFor(plan.platform), dest);
    const workspace = new files_workspace/* Workspace */.aR();
    const staging = await workspace.temporaryPath(dest);
    try {
        let only = { url: '', sha256: '' };
        const signers = new Set();
        for (const [name, file] of named) {
            // A sums file does not list itself.
            const isTheSums = filled.checksum instanceof URL && filled.checksum.href === file.url;
            const own = isTheSums ? { ...filled, checksum: undefined } : filled;
            const path = (0,external_node_path_.join)(staging, 'new', name);
            const { sha256, isVerified, signedBy } = await download(file, path, own, plan.policy, remote);
            signers.add(signedBy);
            if (named.size === 1)
                only = { url: log.secrets.scrub((0,credential_signs/* showUrl */.jr)(new URL(file.url))), sha256 };
            const text = `${(0,format/* listing */.RR)([file.name])} was not verified, as no checksum is known for it. Its SHA-256 is ${sha256}; pin it in \`checksum\`.`;
            if (!isVerified && !isTheSums)
                log.warning((0,warnings/* warning */.$e)('unverified', text));
        }
        await moveAll(staging, dest);
        log.info(`Saved ${(0,format/* listing */.RR)([...named.keys()])} in ${dest}`);
        const signedBy = [...signers].join('\n');
        return { version: (0,versions/* versionOf */.E4)(tag, plan.repo !== undefined), root: dest, ...only, signedBy };
    }
    finally {
        (0,files_workspace/* removeTree */.dM)(staging);
        workspace.removeEmptyFolders();
    }
}

;// CONCATENATED MODULE: ./src/install/online.ts
// All that an install needs only once it must send a request. It is loaded as one.








/***/ }),

/***/ 17114:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ semverOf),
/* harmony export */   GI: () => (/* binding */ isStamp),
/* harmony export */   RC: () => (/* binding */ parseRange),
/* harmony export */   bb: () => (/* binding */ compareTags),
/* harmony export */   cd: () => (/* binding */ checkRange)
/* harmony export */ });
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27529);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10945);
/* harmony import */ var semver_classes_range_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96782);
/* harmony import */ var semver_classes_range_js__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(semver_classes_range_js__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_3__);




function parseRange(typed) {
    const [, prefix = '', rest = typed] = /^(?!v?\d|x\b)([\w@][\w@./-]*[-_/@])(.+)$/is.exec(typed) ?? [];
    try {
        return { prefix, range: new (semver_classes_range_js__WEBPACK_IMPORTED_MODULE_2___default())(rest.replace(/,\s*/g, ' ').replace(/^V/, 'v')) };
    }
    catch {
        return undefined;
    }
}
/** This is no part of planning, so that a tool with an exact version does without semver. */
function checkRange(version) {
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_0__/* .Problems */ .Zw();
    if ((0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isOnlyRange */ .wL)(version) && !parseRange(version))
        problems.add('version', 'expected a tag, or a semver range such as ^1.2');
    problems.throwIfAny();
}
/** What marks a release or a patch of one, and no pre-release: `3.5a`, `6.2.Final`, `1.0.post1`, `9.8p1`. */
const RELEASED = /^(z?[a-z]|[-._](final|ga|release|stable)|[-._]?(post|sp|p)[-.]?\d+)$/i;
/** A date or a build's number, such as `20240606`, has no place among versions such as `3.20.1`. */
const isStamp = (tag) => /^\d{5}/.test((0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(tag).version);
/** A tag's version for a range: its first three numbers, with 0 for missing ones. `2024.01.05` is read too. */
function semverOf(tag) {
    const [, numbers = '', suffix = ''] = /^(\d+(?:\.\d+)*)(.*)$/s.exec((0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(tag).version) ?? [];
    const three = [...numbers.split('.'), '0', '0'].slice(0, 3).join('.');
    return semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_3___default()(three + suffix.replace(RELEASED, ''), { loose: true }) ?? undefined;
}
/** Orders tags that have a `semverOf`. What semver ignores, a fourth number or a build, breaks a tie. */
function compareTags(one, other) {
    const [first, second] = [(0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(one).version, (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(other).version];
    return (semverOf(one)?.compare(semverOf(other) ?? '') ||
        first.localeCompare(second, 'en', { numeric: true }));
}


/***/ }),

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