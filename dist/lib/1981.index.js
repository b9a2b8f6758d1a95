"use strict";
exports.id = 1981;
exports.ids = [1981,2597];
exports.modules = {

/***/ 52597:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   deflate: () => (/* binding */ deflate),
/* harmony export */   deflateOf: () => (/* binding */ deflateOf),
/* harmony export */   gzipOf: () => (/* binding */ gzipOf),
/* harmony export */   inOrder: () => (/* binding */ inOrder),
/* harmony export */   zstdOf: () => (/* binding */ zstdOf)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);




/** No name, no time, and Unix as the system. */
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]);
const LAST_BLOCK = Buffer.from([3, 0]);
const WINDOW_BYTES = 32 * _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty;
/** As many as Node has threads for them. */
const AT_ONCE = 4;
const deflateRaw = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)((node_zlib__WEBPACK_IMPORTED_MODULE_2___default().deflateRaw));
function deflate(block, options) {
    return deflateRaw(block, { ...options, chunkSize: 2 * block.length + _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .KiB */ .ty });
}
/** Works on several items side by side, and gives the results in order. */
async function* inOrder(items, work) {
    const running = [];
    for (const item of items) {
        const result = work(item);
        // Its failure is thrown when its turn comes.
        result.catch(() => undefined);
        running.push(result);
        yield* running.splice(0, running.length - AT_ONCE);
    }
    yield* await Promise.all(running);
}
/** One deflate stream, in which each block knows the end of the one before. It adds what it reads to `sums`. */
async function* deflateOf(blocks, sums) {
    let dictionary;
    yield* inOrder(blocks, (block) => {
        const deflated = deflate(block, { dictionary, finishFlush: (node_zlib__WEBPACK_IMPORTED_MODULE_2___default().constants).Z_SYNC_FLUSH });
        dictionary = block.subarray(-WINDOW_BYTES);
        sums.crc = node_zlib__WEBPACK_IMPORTED_MODULE_2___default().crc32(block, sums.crc);
        sums.size += block.length;
        return deflated;
    });
    yield LAST_BLOCK;
}
async function* gzipOf(blocks) {
    const sums = { crc: 0, size: 0 };
    yield GZIP_HEADER;
    yield* deflateOf(blocks, sums);
    const trailer = Buffer.alloc(8);
    trailer.writeUInt32LE(sums.crc, 0);
    trailer.writeUInt32LE(sums.size % 2 ** 32, 4);
    yield trailer;
}
function zstdOf(blocks) {
    const params = { [(node_zlib__WEBPACK_IMPORTED_MODULE_2___default().constants).ZSTD_c_checksumFlag]: 1 };
    const encoder = node_zlib__WEBPACK_IMPORTED_MODULE_2___default().createZstdCompress({ params, chunkSize: _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MiB */ .lv });
    // Whoever reads the encoder gets the error.
    return (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(blocks, { highWaterMark: 1 }), encoder, () => undefined);
}


/***/ }),

/***/ 8163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ bytesOf),
/* harmony export */   k: () => (/* binding */ permissionsOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58369);
// What an archive keeps of a file: its bytes, and whether it runs.



function permissionsOf({ link, isRunnable }) {
    if (link !== undefined)
        return 0o777;
    return isRunnable ? 0o755 : 0o644;
}
/** A file's bytes in pieces, exactly `size` of them. A file that changes meanwhile is an error. */
function* bytesOf({ path, size }) {
    const reading = (operation) => (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, operation);
    const changed = () => new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('file', `${path} changed while it was being packed`, {
        hint: 'Wait for the program that writes it, or leave it out with a ! line.',
    });
    const descriptor = reading(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, 'r'));
    try {
        const before = reading(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(descriptor));
        for (let left = size; left > 0;) {
            const piece = Buffer.allocUnsafe(Math.min(left, _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .MiB */ .lv));
            const length = reading(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, piece));
            if (length === 0)
                throw changed();
            left -= length;
            yield piece.subarray(0, length);
        }
        const after = reading(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(descriptor));
        if (after.size !== size || after.mtimeMs !== before.mtimeMs)
            throw changed();
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
    }
}


/***/ }),

/***/ 51981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zipOf: () => (/* binding */ zipOf)
});

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/features/pack/compress.ts
var compress = __webpack_require__(52597);
// EXTERNAL MODULE: ./src/features/pack/member.ts
var pack_member = __webpack_require__(8163);
;// CONCATENATED MODULE: ./src/features/pack/zip-records.ts
// The records of a zip, as in APPNOTE 4.3.7 to 4.3.16.
const [FULL_16, FULL_32] = [0xffff, 0xffffffff];
const [VERSION, VERSION_64, MADE_ON_UNIX] = [20, 45, 3 << 8];
const [SUMS_FOLLOW, UTF8] = [0x08, 0x800];
const [STORED, DEFLATED] = [0, 8];
/** Noon on 1 February 1980. A zip's time is local, so this is the same in every time zone. */
const [TIME, DATE] = [12 << 11, (2 << 5) | 1];
/** Deflate may make a file a little longer, so one that is near 4 GiB counts as over it. */
const LARGEST_32 = 0xff000000;
function littleEndian(bytes, values) {
    const fields = Buffer.allocUnsafe(bytes * values.length).fill(0);
    values.forEach((value, index) => fields.writeUIntLE(value, index * bytes, Math.min(bytes, 6)));
    return fields;
}
const u16 = (...values) => littleEndian(2, values);
const u32 = (...values) => littleEndian(4, values);
const u64 = (...values) => littleEndian(8, values);
/** What the header before a file's data and its record in the list have in common, and their last fields. */
function described(member, numbers64) {
    const { isStored, isStreamed, crc, size, packedSize } = member;
    const name = Buffer.from(member.name);
    const is64 = numbers64.length > 0;
    const extra = is64 ? [u16(1, 8 * numbers64.length), u64(...numbers64)] : [];
    const ending = Buffer.concat([name, ...extra]);
    const flags = UTF8 | (isStreamed ? SUMS_FOLLOW : 0);
    const fields = Buffer.concat([
        u16(is64 ? VERSION_64 : VERSION, flags, isStored ? STORED : DEFLATED, TIME, DATE),
        is64 ? u32(crc, FULL_32, FULL_32) : u32(crc, packedSize, size),
        u16(name.length, ending.length - name.length),
    ]);
    return [fields, ending];
}
function headerOf(member) {
    const known = member.isStreamed ? { ...member, size: 0 } : member;
    return Buffer.concat([
        u32(0x04034b50),
        ...described(known, member.size > LARGEST_32 ? [0, 0] : []),
    ]);
}
/** What follows the data of a streamed file. */
function descriptorOf({ crc, size, packedSize }) {
    return Buffer.concat([u32(0x08074b50, crc), (size > LARGEST_32 ? u64 : u32)(packedSize, size)]);
}
/** The record in the list, for a file whose header stands at `offset`. */
function recordOf(member, offset) {
    const { mode, size, packedSize } = member;
    const is64 = size > LARGEST_32 || offset >= FULL_32;
    const [fields, ending] = described(member, is64 ? [size, packedSize, offset] : []);
    const place = [u16(0, 0, 0, 0, mode), u32(is64 ? FULL_32 : offset)];
    return Buffer.concat([u32(0x02014b50), u16(MADE_ON_UNIX | VERSION_64), fields, ...place, ending]);
}
/** The list, which stands at `start`, and the end of the zip. */
function endOf(offsets, start) {
    const list = Buffer.concat(Array.from(offsets, (listed) => recordOf(...listed)));
    const files = offsets.size;
    const end64 = [
        ...[u32(0x06064b50), u64(44), u16(VERSION_64, VERSION_64), u32(0, 0)],
        u64(files, files, list.length, start),
        ...[u32(0x07064b50, 0), u64(start + list.length), u32(1)],
    ];
    const fewer = Math.min(files, FULL_16);
    return Buffer.concat([
        list,
        ...(files < FULL_16 && Math.max(list.length, start) < FULL_32 ? [] : end64),
        ...[u32(0x06054b50), u16(0, 0, fewer, fewer)],
        ...[u32(Math.min(list.length, FULL_32), Math.min(start, FULL_32)), u16(0)],
    ]);
}

;// CONCATENATED MODULE: ./src/features/pack/zip.ts
// Our own writer, since yazl keeps every buffer that it is given, and takes quadratic time for many files.





const [FILE, LINK] = [0o100000, 0o120000];
/** A small file is packed at once, beside its neighbours. A large one has no `data` yet. */
async function prepare(file) {
    const { name, size, link } = file;
    const isStored = link !== undefined;
    const mode = (isStored ? LINK : FILE) | (0,pack_member/* permissionsOf */.k)(file);
    const member = { name, mode, isStored, isStreamed: size > limits/* MiB */.lv };
    if (member.isStreamed)
        return [file, { ...member, crc: 0, size, packedSize: 0 }];
    const bytes = isStored ? Buffer.from(link) : Buffer.concat([...(0,pack_member/* bytesOf */.$)(file)]);
    const data = isStored ? bytes : await (0,compress.deflate)(bytes);
    return [
        file,
        { ...member, crc: (0,external_node_zlib_.crc32)(bytes), size: bytes.length, packedSize: data.length },
        data,
    ];
}
async function* zipOf(files) {
    // Records are made last, since each would keep a whole pool of small buffers in memory.
    const offsets = new Map();
    let written = 0;
    const counted = (bytes) => {
        written += bytes.length;
        return bytes;
    };
    for await (const [file, member, data] of (0,compress.inOrder)(files, prepare)) {
        const offset = written;
        if (data) {
            yield counted(Buffer.concat([headerOf(member), data]));
            offsets.set(member, offset);
            continue;
        }
        yield counted(headerOf(member));
        const whole = { ...member, size: 0 };
        for await (const chunk of (0,compress.deflateOf)((0,pack_member/* bytesOf */.$)(file), whole)) {
            whole.packedSize += chunk.length;
            yield counted(chunk);
        }
        yield counted(descriptorOf(whole));
        offsets.set(whole, offset);
    }
    yield endOf(offsets, written);
}


/***/ })

};
;