"use strict";
exports.id = 770;
exports.ids = [770];
exports.modules = {

/***/ 3770:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zipEntries: () => (/* binding */ zipEntries)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./node_modules/yauzl/index.js
var yauzl = __webpack_require__(663);
// EXTERNAL MODULE: ./src/archive/entry.ts
var archive_entry = __webpack_require__(2522);
// EXTERNAL MODULE: ./src/archive/names.ts
var names = __webpack_require__(8214);
// EXTERNAL MODULE: ./src/archive/paths.ts
var paths = __webpack_require__(7366);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(351);
;// CONCATENATED MODULE: ./src/archive/zip-reader.ts



const CHUNK_BYTES = 256 * limits/* KiB */.ty;
/** Shows the library a file from the place where its zip starts. */
class OffsetReader extends yauzl/* RandomAccessReader */.lJ {
    #file;
    #start;
    constructor(file, start) {
        super();
        this.#file = file;
        this.#start = start;
    }
    read(buffer, offset, length, position, callback) {
        this.#file
            .read(buffer, offset, length, this.#start + position)
            .then(({ bytesRead }) => {
            callback(null, bytesRead);
        })
            .catch(callback);
    }
    _readStreamForRange(start, end) {
        return external_node_stream_.Readable.from(this.#chunks(start, end), { objectMode: false });
    }
    async *#chunks(start, end) {
        for (let at = start; at < end;) {
            const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, end - at));
            const { bytesRead } = await this.#file.read(chunk, 0, chunk.length, this.#start + at);
            if (bytesRead === 0)
                throw new Error('it breaks off inside an entry');
            at += bytesRead;
            yield chunk.subarray(0, bytesRead);
        }
    }
}

;// CONCATENATED MODULE: ./src/archive/zip.ts








const [TYPE_BITS, SYMLINK, FOLDER] = [0o170000, 0o120000, 0o040000];
const UTF8_FLAG = 0x800;
const DOS_READ_ONLY = 1;
const UNIX_HOSTS = [3, 19];
const FIELDS = { unicodePath: 0x7075, unixTime: 0x5455, unixOwner: 0x7875, oldUnix: 0x5855 };
const LISTED_ENTRY_BYTES = 46;
function hasField({ extraFields }, field) {
    return extraFields.some(({ id }) => id === field);
}
function isFromUnix({ versionMadeBy }) {
    return UNIX_HOSTS.includes(versionMadeBy >> 8);
}
/** Writers on Windows put backslashes between folders, and some claim to be on Unix. git claims DOS. */
function isBackslashLiteral(entry, name) {
    if (process.platform === 'win32')
        return false;
    if (hasField(entry, FIELDS.unixOwner))
        return true;
    return name.includes('/') && (isFromUnix(entry) || hasField(entry, FIELDS.unixTime));
}
function nameOf(entry) {
    const { generalPurposeBitFlag: flags, fileNameRaw: raw, extraFields } = entry;
    // Many writers use UTF-8 without saying so, and on Unix a name is any bytes. The rest is code page 437.
    const isVerbatim = (0,external_node_buffer_.isUtf8)(raw) || isFromUnix(entry) || (flags & UTF8_FLAG) !== 0;
    const name = isVerbatim && !hasField(entry, FIELDS.unicodePath)
        ? (0,names/* decodeName */.e4)(raw)
        : (0,yauzl/* getFileNameLowLevel */.ax)((0,external_node_buffer_.isUtf8)(raw) ? UTF8_FLAG : 0, raw, extraFields, true);
    return isBackslashLiteral(entry, name) ? name : name.replaceAll('\\', '/');
}
function timeOf(entry) {
    // macOS still writes the field that Info-ZIP has replaced, and the library does not read it.
    const old = entry.extraFields.find(({ id, data }) => id === FIELDS.oldUnix && data.length >= 8);
    const time = old ? new Date(old.data.readInt32LE(4) * 1000) : entry.getLastModDate();
    // Seconds in 32 bits run over in 2038, and the DOS date tells whether they did.
    const hasRunOver = time.getTime() < 0 && 1980 + (entry.lastModFileDate >> 9) >= 2038;
    return hasRunOver ? new Date(time.getTime() + 2 ** 32 * 1000) : time;
}
/** The library checks sizes, but not the CRC. */
async function* contentOf(zip, entry) {
    let sum = 0;
    for await (const chunk of (await zip.openReadStreamPromise(entry))) {
        sum = (0,external_node_zlib_.crc32)(chunk, sum);
        yield chunk;
    }
    if (sum !== entry.crc32)
        throw new Error(`${(0,archive_entry/* named */.KT)(nameOf(entry))} fails its CRC`);
}
async function entryOf(zip, entry) {
    const path = nameOf(entry);
    const attributes = entry.externalFileAttributes;
    const kind = (attributes >>> 16) & TYPE_BITS;
    const common = { path, mode: (attributes >>> 16) & 0o777 || undefined, modified: timeOf(entry) };
    const size = entry.uncompressedSize;
    if (path.endsWith('/') || kind === FOLDER)
        return { ...common, type: 'folder' };
    if (!entry.canDecodeFileData()) {
        const cause = entry.isEncrypted()
            ? 'is encrypted'
            : `uses compression method ${entry.compressionMethod}`;
        throw (0,archive_entry/* refusal */.x5)(`${(0,archive_entry/* named */.KT)(path)} ${cause}, which is not supported`, 'Save it with `dest` and unpack it yourself.');
    }
    const content = contentOf(zip, entry);
    if (kind !== SYMLINK) {
        const mode = common.mode ?? (attributes & DOS_READ_ONLY ? 0o444 : undefined);
        return { ...common, type: 'file', mode, size, content };
    }
    if (size > paths/* LONGEST_PATH */.fN)
        throw (0,archive_entry/* refusal */.x5)(`the link ${(0,archive_entry/* named */.KT)(path)} is too long`);
    const chunks = [];
    for await (const chunk of content)
        chunks.push(chunk);
    return { ...common, type: 'symlink', target: (0,names/* decodeName */.e4)(Buffer.concat(chunks)) };
}
/** A zip lists its sizes, so a bomb is refused before a byte of it is written. */
async function listOf(zip, listBytes, budget) {
    budget.checkEntries(zip.entryCount);
    const listed = [];
    let [bytes, unread] = [0, listBytes];
    for await (const entry of zip.eachEntry()) {
        budget.checkBytes((bytes += entry.uncompressedSize));
        unread -=
            LISTED_ENTRY_BYTES + entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
        listed.push(entry);
    }
    if (unread >= LISTED_ENTRY_BYTES)
        throw new Error('it lists more entries than it counts');
    return listed;
}
async function* zipEntries(path, { start, end, listBytes }, budget) {
    const file = await (0,promises_.open)(path);
    try {
        const zip = await (0,yauzl/* fromRandomAccessReaderPromise */.or)(new OffsetReader(file, start), end - start, {
            autoClose: false,
            decodeStrings: false,
        });
        for (const entry of await listOf(zip, listBytes, budget))
            yield await entryOf(zip, entry);
    }
    finally {
        await file.close();
    }
}


/***/ })

};
;