"use strict";
exports.id = 6435;
exports.ids = [6435];
exports.modules = {

/***/ 6435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zipEntries: () => (/* binding */ zipEntries)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
var external_node_zlib_default = /*#__PURE__*/__webpack_require__.n(external_node_zlib_);
// EXTERNAL MODULE: ./node_modules/yauzl/index.js
var yauzl = __webpack_require__(20663);
// EXTERNAL MODULE: ./src/archive/entry.ts
var archive_entry = __webpack_require__(12522);
// EXTERNAL MODULE: ./src/archive/names.ts
var names = __webpack_require__(18214);
// EXTERNAL MODULE: ./src/archive/paths.ts
var paths = __webpack_require__(17366);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
;// CONCATENATED MODULE: ./src/archive/zip-batch.ts
// Setting up zlib costs more than inflating a small entry does. Framed as the members of one gzip
// file, many entries take one call, and it runs in the thread pool while files are written.



const DEFLATED = 8;
const FULL_BYTES = limits/* MiB */.lv;
const GZIP_HEADER = Buffer.from('1f8b0800000000000003', 'hex');
/** With a byte to spare, zlib sees the end without a second buffer. */
function roomFor(size) {
    return { chunkSize: Math.max(size + 1, external_node_zlib_.constants.Z_MIN_CHUNK), maxOutputLength: size + 1 };
}
function gzipTrailer({ crc32, uncompressedSize }) {
    const trailer = Buffer.allocUnsafe(8);
    trailer.writeUInt32LE(crc32);
    trailer.writeUInt32LE(uncompressedSize, 4);
    return trailer;
}
/** Neighbouring entries. They are inflated once one of them, or of the batch before, is wanted. */
class Batch {
    #reader;
    #members = [];
    #packedBytes = 0;
    #bytes = 0;
    #next;
    #inflated;
    constructor(reader) {
        this.#reader = reader;
    }
    get isFull() {
        return Math.max(this.#packedBytes, this.#bytes) >= FULL_BYTES;
    }
    /** Takes an entry, unless it is large or has nothing to inflate. */
    add(start, entry) {
        const { compressionMethod, compressedSize, uncompressedSize } = entry;
        if (compressionMethod !== DEFLATED || compressedSize === 0)
            return undefined;
        if (Math.max(compressedSize, uncompressedSize) > FULL_BYTES)
            return undefined;
        const offset = this.#bytes;
        this.#members.push({ start, entry });
        this.#packedBytes += compressedSize;
        this.#bytes += uncompressedSize;
        return async () => {
            const inflated = this.#start();
            if (this.#next)
                void this.#next.#start();
            return (await inflated)?.subarray(offset, offset + uncompressedSize);
        };
    }
    following() {
        return (this.#next = new Batch(this.#reader));
    }
    #start() {
        return (this.#inflated ??= this.#inflate().catch(() => undefined));
    }
    async #inflate() {
        const framed = this.#members.flatMap(({ start, entry }) => [
            GZIP_HEADER,
            this.#reader.bytesAt(start, entry.compressedSize),
            gzipTrailer(entry),
        ]);
        const bytes = await (0,external_node_util_.promisify)(external_node_zlib_.gunzip)(Buffer.concat(framed), roomFor(this.#bytes));
        return bytes.length === this.#bytes ? bytes : undefined;
    }
}

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
;// CONCATENATED MODULE: ./src/archive/zip-content.ts
// The library finds an entry's data. Its streams cost more than a small file does, and check no CRC.






const STORED = 0;
const CHUNK_BYTES = 256 * limits/* KiB */.ty;
const LARGEST_AT_ONCE = limits/* MiB */.lv;
function wrongSize(path) {
    return new Error(`${(0,archive_entry/* named */.KT)(path)} is not of the size that the zip lists`);
}
function* chunksAt(reader, start, length) {
    for (let done = 0; done < length; done += CHUNK_BYTES)
        yield reader.bytesAt(start + done, Math.min(CHUNK_BYTES, length - done));
}
function inflateAtOnce(packed, size, path) {
    try {
        return (0,external_node_zlib_.inflateRawSync)(packed, roomFor(size));
    }
    catch (error) {
        throw (0,errors/* systemCode */.xU)(error) === 'ERR_BUFFER_TOO_LARGE' ? wrongSize(path) : error;
    }
}
function unchecked(reader, start, { compressionMethod, compressedSize, uncompressedSize }, path) {
    if (compressionMethod === STORED || compressedSize === 0)
        return chunksAt(reader, start, compressedSize);
    if (Math.max(compressedSize, uncompressedSize) <= LARGEST_AT_ONCE)
        return [inflateAtOnce(reader.bytesAt(start, compressedSize), uncompressedSize, path)];
    const inflate = (0,external_node_zlib_.createInflateRaw)({ chunkSize: CHUNK_BYTES });
    return (0,external_node_stream_.pipeline)(chunksAt(reader, start, compressedSize), inflate, () => undefined);
}
/** Where an entry's data starts. No CRC covers a name, so only its two copies can show damage. */
async function dataStartOf(zip, entry, path) {
    const { fileDataStart, fileName } = await zip.readLocalFileHeaderPromise(entry);
    const spelling = (name) => name.toString('latin1').replaceAll('\\', '/');
    if (spelling(fileName) === spelling(entry.fileNameRaw))
        return fileDataStart;
    throw new Error(`${(0,archive_entry/* named */.KT)(path)} has another name in the zip's list than beside its data`);
}
/** An entry's bytes, and never more of them than it lists. */
async function* contentOf(reader, start, entry, path, inflated) {
    const whole = await inflated?.();
    let [size, sum] = [0, 0];
    for await (const chunk of whole ? [whole] : unchecked(reader, start, entry, path)) {
        size += chunk.length;
        if (size > entry.uncompressedSize)
            throw wrongSize(path);
        sum = (0,external_node_zlib_.crc32)(chunk, sum);
        yield chunk;
    }
    if (size < entry.uncompressedSize)
        throw wrongSize(path);
    if (sum !== entry.crc32)
        throw new Error(`${(0,archive_entry/* named */.KT)(path)} fails its CRC`);
}

;// CONCATENATED MODULE: ./src/archive/zip-reader.ts



const WINDOW_BYTES = 64 * limits/* KiB */.ty;
/**
 * Shows a file from the place where its zip starts. Most reads are of a few bytes that follow the
 * last, so it reads ahead, and synchronously: a trip to the thread pool costs many times more.
 */
class OffsetReader extends yauzl/* RandomAccessReader */.lJ {
    #file;
    #start;
    #window = Buffer.alloc(0);
    #windowAt = 0;
    constructor(file, start) {
        super();
        this.#file = file;
        this.#start = start;
    }
    read(buffer, offset, length, position, callback) {
        let bytesRead;
        try {
            bytesRead = this.#upTo(position, length).copy(buffer, offset);
        }
        catch (error) {
            callback(error);
            return;
        }
        callback(null, bytesRead);
    }
    bytesAt(position, length) {
        const bytes = this.#upTo(position, length);
        if (bytes.length < length)
            throw new Error('it breaks off inside an entry');
        return bytes;
    }
    #upTo(position, length) {
        if (position < this.#windowAt || position + length > this.#windowAt + this.#window.length) {
            const bytes = Buffer.allocUnsafe(Math.max(length, WINDOW_BYTES));
            const bytesRead = (0,external_node_fs_.readSync)(this.#file, bytes, 0, bytes.length, this.#start + position);
            [this.#window, this.#windowAt] = [bytes.subarray(0, bytesRead), position];
        }
        const start = position - this.#windowAt;
        return this.#window.subarray(start, start + length);
    }
}

;// CONCATENATED MODULE: ./src/archive/zip.ts










const [TYPE_BITS, SYMLINK, FOLDER] = [0o170000, 0o120000, 0o040000];
const UTF8_FLAG = 0x800;
const [DOS_READ_ONLY, DOS_FOLDER] = [0x01, 0x10];
const UNIX_HOSTS = [3, 19];
const FIELDS = { unicodePath: 0x7075, unixTime: 0x5455, unixOwner: 0x7875, oldUnix: 0x5855 };
const LISTED_ENTRY_BYTES = 46;
const MOST_ENTRIES_AHEAD = 256;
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
async function entryOf(zip, reader, entry, batch) {
    const path = nameOf(entry);
    const attributes = entry.externalFileAttributes;
    // Windows has flags of its own where Unix has the mode, such as OneDrive's for a pinned file.
    const unixMode = isFromUnix(entry) ? attributes >>> 16 : 0;
    const kind = unixMode & TYPE_BITS;
    const common = { path, mode: unixMode & 0o777 || undefined, modified: timeOf(entry) };
    const size = entry.uncompressedSize;
    const start = await dataStartOf(zip, entry, path);
    const isFolder = kind ? kind === FOLDER : size === 0 && (attributes & DOS_FOLDER) !== 0;
    if (path.endsWith('/') || isFolder)
        return { ...common, type: 'folder' };
    if (!entry.canDecodeFileData()) {
        const cause = entry.isEncrypted()
            ? 'is encrypted'
            : `uses compression method ${entry.compressionMethod}`;
        return {
            ...common,
            type: 'unsupported',
            why: `${(0,archive_entry/* named */.KT)(path)} ${cause}, which is not supported`,
        };
    }
    if (kind !== SYMLINK) {
        const content = contentOf(reader, start, entry, path, batch.add(start, entry));
        const mode = common.mode ?? (attributes & DOS_READ_ONLY ? 0o444 : undefined);
        return { ...common, type: 'file', mode, size, content };
    }
    if (size > paths/* LONGEST_PATH */.fN)
        throw (0,archive_entry/* refusal */.x5)(`the link ${(0,archive_entry/* named */.KT)(path)} is too long`);
    const chunks = [];
    for await (const chunk of contentOf(reader, start, entry, path))
        chunks.push(chunk);
    return { ...common, type: 'symlink', target: (0,names/* decodeName */.e4)(Buffer.concat(chunks)) };
}
/** A zip lists its sizes, so a bomb is refused before a byte of it is written. */
async function checkList(zip, listBytes, budget, pace) {
    budget.checkEntries(zip.entryCount);
    let [bytes, unread] = [0, listBytes];
    for await (const entry of zip.eachEntry()) {
        budget.checkBytes((bytes += entry.uncompressedSize));
        unread -=
            LISTED_ENTRY_BYTES + entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
        await pace.step();
    }
    if (unread >= LISTED_ENTRY_BYTES)
        throw new Error('it lists more entries than it counts');
}
/** Stays one batch ahead, so that it can be inflated while the one before is written. */
async function* inBatches(zip, reader, list) {
    let batch = new Batch(reader);
    let [due, ahead] = [[], []];
    for await (const entry of list.eachEntry()) {
        ahead.push(await entryOf(zip, reader, entry, batch));
        if (!batch.isFull && ahead.length < MOST_ENTRIES_AHEAD)
            continue;
        yield* due;
        [due, ahead, batch] = [ahead, [], batch.following()];
    }
    yield* [...due, ...ahead];
}
async function* zipEntries(path, { start, end, listBytes }, budget, pace) {
    if (!Object.hasOwn((external_node_zlib_default()), 'crc32'))
        throw (0,archive_entry/* refusal */.x5)(`the file is a zip, which Node ${process.versions.node} cannot check`, 'Use Node 22.2 or later.');
    const file = (0,external_node_fs_.openSync)(path, 'r');
    try {
        const open = (reader) => (0,yauzl/* fromRandomAccessReaderPromise */.or)(reader, end - start, {
            autoClose: false,
            decodeStrings: false,
        });
        const reader = new OffsetReader(file, start);
        const zip = await open(reader);
        await checkList(zip, listBytes, budget, pace);
        // The list is read again, since holding it takes a lot of memory. A reader of its own spares
        // the other the way to the file's end and back for each entry.
        const list = await open(new OffsetReader(file, start));
        yield* inBatches(zip, reader, list);
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}


/***/ })

};
;