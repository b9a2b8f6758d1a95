"use strict";
exports.id = 7952;
exports.ids = [7952];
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

/***/ 68596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GI: () => (/* binding */ isStamp),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   lF: () => (/* binding */ isVersion)
/* harmony export */ });
// The order of versions: that of Semantic Versioning, with any number of parts, and with the
// suffixes of Maven, PyPI, Docker tags and OpenSSL.
/** Letters may follow the numbers directly only after a dot, or a commit's hash would count. */
const VERSION = /^v?(?:(\d+)!)?(\d+(?:\.\d+)*)((?:[-_~]|(?=\.?[a-z])(?<=\.\d+)\.?)[\w.-]+)?(?:\+[\w.-]+)?$/;
/** These name a build of a release, and what follows them is the version of something else. */
const FLAVOUR = /[-_.](alpine|slim|buster|bullseye|bookworm|trixie|focal|jammy|noble|debian|ubuntu|ubi|distroless|apache|fpm|jre|jdk|android|ce|ee|lts|eks|gke|(ga|final|release)$)(?![a-z]).*/;
/** After the release: 1.0.post1, 1.0-sp1, 9.6p1, 1.2-r3, 1.8.0_392, 9.4.v2024, 1.1.1w and 1.2-4-gabc1234. */
const PATCH = /^([-_.]?(post|sp|patch|p|rev|r)(?![a-z])|(_|\.v)\d|z?[a-z]$|-\d+-g[\da-f]{7})/;
const SHORT_FORMS = new Map([
    ['a', 'alpha'],
    ['b', 'beta'],
    ['m', 'milestone'],
    ['c', 'rc'],
    ['cr', 'rc'],
]);
function partsOf(text) {
    const typed = text.trim().toLowerCase();
    const dotted = typed.replace(/^(v?\d{4})-(\d\d)-(\d\d)(?!\d)/, '$1.$2.$3');
    const [, epoch = '0', numbers, rest = ''] = VERSION.exec(dotted) ?? [];
    if (!numbers)
        return undefined;
    const suffix = rest.replace(FLAVOUR, '');
    const stage = suffix ? (PATCH.test(suffix) ? 1 : -1) : 0;
    const words = suffix.match(/\d+|[a-z]+/g) ?? [];
    return {
        epoch,
        numbers: numbers.split('.'),
        stage,
        suffix: stage < 0 ? words.map((word) => SHORT_FORMS.get(word) ?? word) : words,
        stamp: dotted === typed ? (/^\d{4,}$/.exec(numbers)?.[0].length ?? 0) : 8,
    };
}
/** In a suffix, 1.0rc1.dev2 is on the way to 1.0rc1, and all else that is added comes after it. */
function rankOf(part, at) {
    if (part === 'dev' || (part === 'snapshot' && at > 0))
        return 0;
    return part === undefined ? 1 : /^\d/.test(part) ? 2 : 3;
}
/** Numbers of any length go by their value. */
function compareLists(one, other, padding) {
    for (let at = 0; at < Math.max(one.length, other.length); at++) {
        const [a = padding, b = padding] = [one[at], other[at]];
        const order = rankOf(a, at) - rankOf(b, at);
        if (order || !a || !b)
            return order;
        const [x, y] = /^\d/.test(a) ? [BigInt(a), BigInt(b)] : [a, b];
        if (x !== y)
            return x < y ? -1 : 1;
    }
    return 0;
}
function isVersion(text) {
    return partsOf(text) !== undefined;
}
/** Whether it is a date, a build number or a commit's digits, such as 20240606. */
function isStamp(text) {
    return Boolean(partsOf(text)?.stamp);
}
/** A stamp says nothing about a version whose first number is far shorter. */
function dwarfs(one, { stamp, numbers: [first = ''] }) {
    return !stamp && one.stamp > first.length + 1;
}
/** Negative if `one` is the lower. Undefined if either is no version, or they have no order. */
function compareVersions(one, other) {
    const [a, b] = [partsOf(one), partsOf(other)];
    if (!a || !b || dwarfs(a, b) || dwarfs(b, a))
        return undefined;
    const order = compareLists([a.epoch, ...a.numbers], [b.epoch, ...b.numbers], '0');
    return Math.sign(order || a.stage - b.stage || compareLists(a.suffix, b.suffix));
}


/***/ }),

/***/ 9529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ splitPacking),
/* harmony export */   Kd: () => (/* binding */ readPlatform),
/* harmony export */   R_: () => (/* binding */ plainNameOf),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   bE: () => (/* binding */ best),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   lT: () => (/* binding */ readBuild),
/* harmony export */   o_: () => (/* binding */ packingRank)
/* harmony export */ });
/* harmony import */ var _platform_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74938);
// Reads what a file's name says: its packing, its program and its platform.

/** The ways in which a program can be packed, best first: an archive has the files around it too. */
const PACKINGS = {
    'tar.gz': 'tar\\.gz|tgz',
    'tar.xz': 'tar\\.xz|txz',
    'tar.zst': 'tar\\.zstd?|tzst',
    'tar.bz2': 'tar\\.bz2?|tbz2?',
    tar: 'tar',
    zip: 'zip',
    gz: 'gz',
    xz: 'xz',
    zst: 'zstd?',
    bz2: 'bz2',
    exe: 'exe',
    bare: '',
    appimage: 'appimage',
};
const SUFFIX = new RegExp(`\\.(${Object.values(PACKINGS).join('|')})$`);
/** Splits a name in lower case into its packing and what stands before that. */
function splitPacking(name) {
    const suffix = SUFFIX.exec(name)?.[1] ?? '';
    return { stem: name.replace(SUFFIX, ''), packing: (0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(suffix, PACKINGS) ?? 'bare' };
}
function packingRank(packing, os) {
    return os === 'windows' && packing === 'zip' ? -1 : Object.keys(PACKINGS).indexOf(packing);
}
/** GitHub allows no longer tag, and the patterns below would be slow on one. */
const LONGEST_TAG = 255;
function namesOf({ repo, tag: whole, bin = [] }) {
    const tag = whole.slice(0, LONGEST_TAG);
    const [owner = '', name = ''] = repo.split('/').map(_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .hyphenate */ .Tg);
    const asked = bin.map((program) => (0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .hyphenate */ .Tg)(program.replace(/\.exe$/i, '')));
    const core = name.replace(/^(?:go|cli)-|-(?:cli|go|rs)$/g, '');
    // A repository with several programs tags each on its own, as in `kustomize/v5.4.1`.
    const tagged = (0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .hyphenate */ .Tg)(/^(.+?)[-_/@]v?\d+\./.exec(tag)?.[1]?.split('/').at(-1) ?? '');
    const versions = [/\d+\.\d.*/, /\d+(?:\.\d+)+/, /\d{3}.*/].map((pattern) => pattern.exec(tag.toLowerCase())?.[0] ?? '');
    const others = [core, `${core}-cli`, `${owner}-${name}`, ...(name === 'cli' ? [owner] : [])];
    return {
        asked,
        main: [tagged ? [tagged, `${name}-${tagged}`] : [], [name], others],
        own: [...asked, name, core].filter(Boolean).sort((a, b) => b.length - a.length),
        versions: versions.filter(Boolean),
    };
}
const RUNTIMES = { ..._platform_js__WEBPACK_IMPORTED_MODULE_0__/* .LIBCS */ .EO, static: 'static', msvc: 'msvc', mingw: 'mingw(?:32|64)?|gnullvm' };
const WIDTHS = { amd64: '64(?:-?bits?)?', 386: '32(?:-?bits?)?' };
const UNIVERSAL = 'universal2?|all|fat|noarch';
const whole = (pattern, flags = '') => new RegExp(`(?<=^|-)(?:${pattern})(?=-|$)`, flags);
const [OS, ARCH] = [(0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .SYSTEMS */ .LB), (0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .ARCHITECTURES */ .Xe)];
const GLUED = whole(`(${OS}|ubuntu|glibc)(${ARCH}|${(0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(WIDTHS)}|${(0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(RUNTIMES)}|\\d[\\dP]*)|(amd64|arm64|x64)(${OS}|v\\d)`, 'g');
const BOTH_MACS = whole('(?:amd64|x64|intel)-(?:arm|aarch)64|(?:arm|aarch)64-(?:amd64|x64)');
const SYSTEM_WORDS = whole(OS, 'g');
const ARCH_WORDS = whole(ARCH, 'g');
const WIDTH_WORDS = whole((0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(WIDTHS), 'g');
const UNIVERSAL_WORDS = whole(UNIVERSAL, 'g');
const RUNTIME_WORDS = whole((0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(RUNTIMES), 'g');
const GLIBC_LINUX = whole('ubuntu|debian|centos|fedora|rhel\\d*|el\\d+|manylinux\\d*');
const MUSL_LINUX = whole('alpine|musllinux');
const FILLER = whole('unknown|pc|apple|bin|binary|binaries|exe|release|v');
/** Words that mark an asset as something other than the program. */
const NO_PROGRAM = whole([
    'sha\\d+(?:sums?)?|shasums?|md5(?:sums?)?|checksums?|sigs?|signatures?',
    'sbom|spdx|cdx|provenance|attestations?|licen[sc]es?',
    'debug(?:info|symbols)?|dbg(?:sym)?|dsyms?|pdbs?|symbols?',
    'src|sources?|vendor(?:ed)?|headers|docs?|man|manpages?|completions?',
    'setup|installer|msi|nsis|dmg|deb|rpm|apk|xcframework|artifactbundle',
].join('|'));
/** What is of no use even unpacked. Any other extension counts only at the very end of a name. */
const PACKED_NO_PROGRAM = /\.(?:app|pkg|json|txt|so|dll|dylib|a|lib|img|iso|jar|wasm|sym|map)$/;
/** Reads an asset's name. Sums, packages, symbols and the like are no build. */
function readBuild(name, names) {
    const { stem, packing } = splitPacking(name.toLowerCase());
    const version = names.versions.find((text) => stem.includes(text));
    const { text, own } = protect(wordsOf(stem, version), names.own);
    if (NO_PROGRAM.test(text) || PACKED_NO_PROGRAM.test(stem))
        return undefined;
    const { rest, ...platform } = readPlatform(text);
    const words = (part) => part.split(/[-|]/).filter((word) => word && !FILLER.test(word));
    const [head = ''] = rest.split('|');
    const left = words(rest);
    const extension = /\.([a-z][a-z\d]*|7z)$/.exec(stem)?.[1];
    if (packing === 'bare' && extension && left.at(-1) === extension)
        return undefined;
    const named = words(head).length > 0 ? words(head) : left;
    const program = named.filter((word) => !/^v?\d[\dP]*$/.test(word) && !isDistribution(word));
    return {
        ...platform,
        name,
        packing,
        os: platform.os ?? impliedSystem(name, text, platform, own),
        runtime: MUSL_LINUX.test(text) ? 'musl' : GLIBC_LINUX.test(text) ? 'glibc' : platform.runtime,
        program: program.map((word) => word.toLowerCase()),
        variant: left.filter((word) => !program.includes(word)),
        hasVersion: version !== undefined,
    };
}
const isDistribution = (text) => GLIBC_LINUX.test(text) || MUSL_LINUX.test(text);
/** Hyphenates a stem, less the release's version. Another version stays one word, with `P` for a point. */
function wordsOf(stem, version) {
    const literal = version?.replace(/[^a-z\d]/g, '[^a-z\\d]');
    const rest = literal
        ? stem.replace(new RegExp(`(?:(?<![a-z])v|(?<!\\d))${literal}(?!\\d)`), '-')
        : stem;
    return rest
        .replace(/x86[-_.]64/g, 'amd64')
        .replace(/(?<=\b|_|ubuntu|macos|glibc)v?\d+(?:\.\d+)+/g, (other) => other.replaceAll('.', 'P'))
        .split(/[^\p{L}\p{N}]+/u)
        .filter(Boolean)
        .join('-');
}
/** Makes the project's own name one word in upper case, which no pattern matches. */
function protect(text, names) {
    for (const own of names) {
        const pattern = new RegExp(`(?<=^|-)${own.replaceAll('-', '-?')}(?=-|$|${OS})`);
        if (pattern.test(text))
            return { text: text.replace(pattern, `${own.replaceAll('-', '').toUpperCase()}-`), own };
    }
    return { text, own: '' };
}
/** Takes the platform out of hyphenated words. `rest` has a `|` for each word taken. */
function readPlatform(text) {
    let rest = text
        .replace(GLUED, (_, ...parts) => parts.slice(0, 4).filter(Boolean).join('-'))
        .replace(BOTH_MACS, 'universal');
    // The last counts, since the platform follows a name such as `arm-none-eabi-gcc`.
    const take = (words) => {
        const last = [...rest.matchAll(words)].at(-1);
        if (last)
            rest = `${rest.slice(0, last.index)}|${rest.slice(last.index + last[0].length)}`;
        return last?.[0] ?? '';
    };
    const os = (0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(take(SYSTEM_WORDS), _platform_js__WEBPACK_IMPORTED_MODULE_0__/* .SYSTEMS */ .LB);
    rest = rest.replace(SYSTEM_WORDS, (again) => ((0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(again, _platform_js__WEBPACK_IMPORTED_MODULE_0__/* .SYSTEMS */ .LB) === os ? '|' : again));
    const [cpu, width] = [take(ARCH_WORDS), take(WIDTH_WORDS)];
    const universal = !cpu && take(UNIVERSAL_WORDS) ? 'universal' : undefined;
    const runtime = (0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(take(RUNTIME_WORDS), RUNTIMES);
    // As in `musl-static` and `static-musl`, where the library says more.
    const library = runtime && (0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(take(RUNTIME_WORDS), RUNTIMES);
    return {
        os,
        arch: (0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(cpu, _platform_js__WEBPACK_IMPORTED_MODULE_0__/* .ARCHITECTURES */ .Xe) ?? universal ?? (0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(width, WIDTHS),
        archWord: cpu || width,
        runtime: runtime === 'static' ? (library ?? runtime) : runtime,
        rest,
    };
}
function impliedSystem(name, text, stated, own) {
    const { runtime, arch } = stated;
    if (/\.exe(?:\.|$)/i.test(name) || runtime === 'msvc' || runtime === 'mingw')
        return 'windows';
    if (/\.appimage$/i.test(name) || isDistribution(text) || runtime === 'musl')
        return 'linux';
    if (whole('apple').test(text) || /silicon|m1/.test(stated.archWord))
        return 'darwin';
    // The repository `tool-linux` does not say so twice in `tool-linux-amd64`.
    return arch && (0,_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(own.split('-').at(-1) ?? '', _platform_js__WEBPACK_IMPORTED_MODULE_0__/* .SYSTEMS */ .LB);
}
/** What may stand beside a platform in a name: a version, or the vendor of a target triple. */
const BESIDE_PLATFORM = /^(v?\d[\dP]*|unknown|pc|apple|exe)?$/;
/** `lint` for `lint-1.2-linux-amd64`, which nobody wants to type. Another system's program has none. */
function plainNameOf(file, platform) {
    for (const { index } of file.matchAll(/(?<=.)[-_.]/g)) {
        const { os, arch, rest } = readPlatform(wordsOf(file.slice(index).toLowerCase()));
        if (!(os ?? arch) || !rest.split(/[-|]/).every((word) => BESIDE_PLATFORM.test(word)))
            continue;
        const isNative = [undefined, 'universal', platform.arch].includes(arch);
        // Alone, another architecture is what the program works on, as in gcc-arm.
        return (os ? os === platform.os : isNative)
            ? { name: file.slice(0, index), isNative }
            : undefined;
    }
    return undefined;
}
/** The items of the lowest rank. */
function best(items, rank) {
    const ranks = items.map(rank);
    const lowest = ranks.reduce((one, other) => Math.min(one, other), Infinity);
    return items.filter((_, index) => ranks[index] === lowest);
}


/***/ }),

/***/ 74938:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   EO: () => (/* binding */ LIBCS),
/* harmony export */   FL: () => (/* binding */ parsePlatform),
/* harmony export */   LB: () => (/* binding */ SYSTEMS),
/* harmony export */   Pr: () => (/* binding */ meaningOf),
/* harmony export */   Tg: () => (/* binding */ hyphenate),
/* harmony export */   Xe: () => (/* binding */ ARCHITECTURES),
/* harmony export */   gA: () => (/* binding */ thisPlatform)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27529);



const SYSTEMS = {
    android: 'android(?:eabi)?|termux',
    linux: 'linux|lnx|lin',
    darwin: 'darwin|mac-?os(?:-?x)?|os-?x|mac',
    windows: 'windows|win',
    freebsd: 'freebsd',
    netbsd: 'netbsd',
    openbsd: 'openbsd',
    dragonfly: 'dragonfly(?:bsd)?',
    solaris: 'solaris|sunos',
    illumos: 'illumos',
    aix: 'aix',
    plan9: 'plan9',
    ios: 'ios',
    openharmony: 'openharmony|ohos',
};
const ARCHITECTURES = {
    amd64: '(?:amd|x86|x|intel)-?64(?:-?bit)?(?:-?v1)?|intel',
    arm64: '(?:arm|aarch)-?64(?:-?bit)?(?:-?v8)?|arm-?v8|aarch|(?:apple-?)?silicon|m1',
    386: 'i?386|i[56]86|x86(?:-32)?|ia32|x32',
    arm: '(?:arm(?:-?32(?:-?bit)?)?|aarch32)(?:-?v?[567][al]?)?(?:-?(?:hf|el))?',
    ppc64le: '(?:ppc|powerpc)64-?(?:le|el)|ppcle-?64',
    ppc64: '(?:ppc|powerpc)-?64',
    ppc: 'ppc|powerpc',
    s390x: 's390(?:x|-64)?',
    riscv64: 'riscv(?:-?64(?:gc)?)?',
    loong64: 'loong(?:arch)?64',
    mips64le: 'mips64(?:le|el)',
    mips64: 'mips64',
    mipsle: 'mips(?:32)?(?:le|el)',
    mips: 'mips(?:32)?',
    sparc64: 'sparc(?:64|v9)?',
    wasm: 'wasm(?:32)?',
};
const LIBCS = {
    glibc: 'gnu(?:eabi(?:hf)?)?|glibc',
    musl: 'musl(?:eabi(?:hf)?)?',
};
/** A pattern for any of the spellings. */
const anyOf = (spellings) => Object.values(spellings).join('|');
/** The value of which the whole text is a spelling. */
function meaningOf(text, spellings) {
    const values = Object.keys(spellings);
    return values.find((value) => new RegExp(`^(?:${spellings[value]})$`).test(text));
}
/** Lower case, with one `-` between words. */
const hyphenate = (text) => text
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .join('-');
const TYPED = new RegExp(`^(${anyOf(SYSTEMS)})(?:32)?-(${anyOf(ARCHITECTURES)})(?:-(${anyOf(LIBCS)}))?$`);
function parsePlatform(text) {
    const [, system = '', cpu = '', library = ''] = TYPED.exec(hyphenate(text)) ?? [];
    const os = meaningOf(system, SYSTEMS);
    const arch = meaningOf(cpu, ARCHITECTURES);
    const libc = meaningOf(library, LIBCS);
    if (!os || !arch)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a system and an architecture, such as linux/amd64, darwin/arm64, windows/amd64 or linux/arm64/musl');
    if (libc && os !== 'linux')
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('only linux takes musl or glibc');
    if (arch === 'arm' && /[56]|el$/.test(cpu))
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('arm means ARMv7; for an older one, use linux/arm and name the `asset`');
    return libc ? { os, arch, libc } : { os, arch };
}
function thisPlatform() {
    const os = process.platform === 'win32' ? 'windows' : process.platform;
    const cpu = process.arch === 'ppc64' && (0,node_os__WEBPACK_IMPORTED_MODULE_1__.endianness)() === 'LE' ? 'ppc64le' : process.arch;
    const arch = meaningOf(cpu, ARCHITECTURES) ?? cpu;
    if (os !== 'linux')
        return { os: meaningOf(os, SYSTEMS) ?? os, arch };
    return { os, arch, libc: runsOnMusl() ? 'musl' : 'glibc' };
}
/** Asks which loader this process has, since a glibc system may have musl installed too. */
function runsOnMusl() {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)('/proc/self/maps', 'latin1').includes('/ld-musl-');
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 50378:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ announce),
  A: () => (/* binding */ obtain)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/base/warnings.ts
var warnings = __webpack_require__(44420);
// EXTERNAL MODULE: ./src/flow/exports.ts
var flow_exports = __webpack_require__(54887);
// EXTERNAL MODULE: ./src/install/assets/build.ts
var build = __webpack_require__(9529);
// EXTERNAL MODULE: ./src/install/fill.ts
var fill = __webpack_require__(71902);
// EXTERNAL MODULE: ./src/install/programs/content.ts
var content = __webpack_require__(5536);
// EXTERNAL MODULE: ./src/install/programs/layout.ts
var layout = __webpack_require__(44763);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/blocks.ts
var blocks = __webpack_require__(22159);
// EXTERNAL MODULE: ./src/base/text/version-order.ts
var version_order = __webpack_require__(68596);
// EXTERNAL MODULE: ./src/install/assets/platform.ts
var platform = __webpack_require__(74938);
;// CONCATENATED MODULE: ./src/install/programs/loader-needs.ts




/** A program that starts with `MZqF` is built to run on every system. */
const MAGIC = { linux: '7f454c46', darwin: 'c[ef]faedfe|cafebabe', windows: '4d5a(?!7146).*' };
const MACHINES = { 62: 'amd64', 183: 'arm64' };
/** A 64-bit, little-endian ELF file, as on every runner. */
const ELF_64 = '7f454c460201';
const [PT_INTERP, SHT_GNU_VERNEED, VER_FLG_WEAK] = [3, 0x6ffffffe, 2];
const LARGEST_TABLE = 16 * 1024 * 1024;
const LONGEST_NAME = 64;
const read = (file, offset, length) => (0,blocks/* readAt */.m6)(file, offset, Math.min(length, LARGEST_TABLE));
const offsetAt = (bytes, at) => Number(bytes.readBigUInt64LE(at));
const textIn = (bytes) => bytes.toString('latin1', 0, bytes.indexOf(0));
const byVersion = (one, other) => (0,version_order/* compareVersions */.Zy)(one, other) ?? 0;
/** The table whose offset stands `at` in the header. Its rows' size stands at `sizeAt`, and then their count. */
function rowsOf(file, header, at, sizeAt) {
    const [size, count] = [header.readUInt16LE(sizeAt), header.readUInt16LE(sizeAt + 2)];
    const table = read(file, offsetAt(header, at), size * count);
    return Array.from({ length: count }, (_, row) => table.subarray(row * size, (row + 1) * size));
}
function loaderOf(file, header) {
    const segments = rowsOf(file, header, 32, 54);
    const segment = segments.find((row) => row.readUInt32LE(0) === PT_INTERP);
    return segment && textIn(read(file, offsetAt(segment, 8), offsetAt(segment, 32)));
}
/** The versions of libraries, such as GLIBC_2.34, without which the loader refuses the program. */
function* versionsNeeded(file, header) {
    const sections = rowsOf(file, header, 40, 58);
    const section = sections.find((row) => row.readUInt32LE(4) === SHT_GNU_VERNEED);
    const names = section && sections[section.readUInt32LE(40)];
    if (!section || !names)
        return;
    const needs = read(file, offsetAt(section, 24), offsetAt(section, 32));
    // Records are 16 bytes. That of a library starts with the format, 1; that of a version with a hash.
    for (let at = 0; at + 16 <= needs.length; at += 16) {
        const isVersion = needs.readUInt16LE(at) !== 1;
        if (isVersion && !(needs.readUInt16LE(at + 4) & VER_FLG_WEAK))
            yield textIn(read(file, offsetAt(names, 24) + needs.readUInt32LE(at + 8), LONGEST_NAME));
    }
}
/** Kept, since a report takes some milliseconds. */
let glibc;
function reportedGlibc() {
    // Else the report looks up the name of every open connection's address.
    Object.assign(process.report, { excludeNetwork: true });
    const { header } = process.report.getReport();
    return header.glibcVersionRuntime;
}
function lackOf(file, here) {
    const header = read(file, 0, 64);
    const system = (0,platform/* meaningOf */.Pr)(header.toString('hex', 0, 4), MAGIC);
    if (system && system !== here.os && here.os in MAGIC)
        return `is for ${system}`;
    if (here.os !== 'linux' || header.toString('hex', 0, 6) !== ELF_64)
        return undefined;
    const arch = MACHINES[header.readUInt16LE(18)];
    if (arch && arch !== here.arch)
        return `is for ${arch}`;
    const loader = loaderOf(file, header);
    if (loader === undefined)
        return undefined;
    if (!(0,external_node_fs_.existsSync)(loader))
        return `needs ${loader.includes('musl') ? 'musl' : 'glibc'}'s loader, which this machine lacks`;
    const needed = [...versionsNeeded(file, header)]
        .flatMap((name) => /^GLIBC_(\d+(?:\.\d+)+)$/.exec(name)?.[1] ?? [])
        .sort(byVersion)
        .at(-1);
    const own = needed && (glibc ??= reportedGlibc());
    return needed && own && byVersion(needed, own) > 0
        ? `needs glibc ${needed}, and this machine has ${own}`
        : undefined;
}
/** Why the system's loader would not start a program here, as far as its file tells. */
function loaderLack(path) {
    let file;
    try {
        file = (0,external_node_fs_.openSync)(path, 'r');
        return lackOf(file, (0,platform/* thisPlatform */.gA)());
    }
    catch {
        // An odd file tells nothing, and may run all the same.
        return undefined;
    }
    finally {
        if (file !== undefined)
            (0,external_node_fs_.closeSync)(file);
    }
}

// EXTERNAL MODULE: ./src/install/sources/resolved.ts
var sources_resolved = __webpack_require__(94800);
// EXTERNAL MODULE: ./src/install/sources/versions.ts
var versions = __webpack_require__(10945);
// EXTERNAL MODULE: ./src/install/cache/inventory.ts
var cache_inventory = __webpack_require__(8598);
// EXTERNAL MODULE: ./src/install/cache/tool-cache.ts
var tool_cache = __webpack_require__(42205);
;// CONCATENATED MODULE: ./src/install/cache/installer.ts
















/** Puts one build of a tool in the cache, with as few requests as it can. */
class Installer {
    #plan;
    #job;
    #cache;
    constructor(plan, job) {
        this.#plan = plan;
        this.#job = job;
        this.#cache = new tool_cache/* ToolCache */.Hy(plan);
    }
    /** The tool, if its version names a release that is in the cache. Then nothing needs resolving. */
    async known() {
        const { version, repo } = this.#plan;
        if (!repo || !(0,versions/* isFinal */.dR)(version, true))
            return undefined;
        const tags = (0,versions/* spellingsOfTag */.Zf)(version);
        for (const tag of tags) {
            const kept = await this.#find(tag);
            if (!kept)
                continue;
            const filled = (0,fill/* fill */.GS)(this.#plan, kept.tag);
            if (!(0,versions/* isFinal */.dR)(version, true, filled.checksum) || !(0,tool_cache/* meets */.D)(kept, filled, this.#plan))
                return undefined;
            // The first release filed another product's tag under the bare version too.
            if (!kept.named && !tags.includes(kept.tag) && !(0,versions/* mayBeOwn */.Zw)(kept, repo.name))
                return undefined;
            return this.#installed(kept, filled, true);
        }
        return undefined;
    }
    async install(resolved) {
        const filled = (0,fill/* fill */.GS)(this.#plan, resolved.tag);
        if (filled.url)
            this.#job.log.secrets.addUrl(filled.url);
        const kept = await this.#current(resolved, filled);
        const isHit = kept !== undefined && (0,tool_cache/* meets */.D)(kept, filled, this.#plan);
        const receipt = isHit ? kept : await this.#download(resolved, filled);
        if (resolved.alias)
            await this.#note(resolved.alias, { ...receipt, named: true });
        return this.#installed(receipt, filled, isHit, resolved);
    }
    /** The receipt for a resolved file, if it is known to be of the same file. */
    async #current(resolved, { checksum }) {
        if (!resolved.apiUrl) {
            // Without a final version or a digest, the file behind a URL may have changed.
            const isPinned = (0,versions/* isFinal */.dR)(resolved.tag, false, checksum) || Array.isArray(checksum);
            return isPinned ? this.#find(resolved.tag) : undefined;
        }
        const kept = await this.#find(resolved.tag);
        if (kept?.name !== (0,sources_resolved/* fileNameOf */.b)(resolved))
            return undefined;
        return (resolved.digest ? (0,tool_cache/* has */.zy)(kept, resolved.digest) : kept.assetId === resolved.assetId)
            ? kept
            : undefined;
    }
    /** A receipt of the first release gains its inventory and loses its URL's path, if it can be written. */
    async #find(version) {
        const { log, signal } = this.#job;
        const kept = await this.#cache.find(version, signal);
        if (!kept || this.#isNoProgram(kept))
            return undefined;
        if (kept.files)
            return kept;
        try {
            const inventory = await (0,cache_inventory/* takeInventory */.O)(this.#cache.treeOf(kept), kept, signal);
            const { url } = (0,tool_cache/* storedSource */.HK)(new URL(kept.url), kept.name, this.#plan, log);
            await this.#cache.note(version, { ...kept, url, ...inventory });
        }
        catch {
            signal.throwIfAborted();
        }
        return kept;
    }
    /** Earlier releases kept whatever came in the place of a bare program. */
    #isNoProgram(kept) {
        const [folder, [program = '']] = [this.#cache.pathOf(kept), kept.programs];
        const isBare = kept.folder === layout/* BIN */.Ay && (0,layout/* rootOf */.I5)(this.#cache.treeOf(kept)) === folder;
        return isBare && Boolean((0,content/* refusalOf */.Of)((0,external_node_path_.join)(folder, program), this.#plan.isVouchedFor, kept.name));
    }
    #installed(receipt, filled, cacheHit, resolved) {
        const { log } = this.#job;
        const signer = this.#plan.policy && receipt.signedBy;
        if (signer && cacheHit)
            log.info(`${(0,format/* listing */.RR)([receipt.name])} is signed by ${signer}`);
        if (resolved?.signedBy)
            log.info(`The locked file is signed by ${resolved.signedBy}`);
        const outputs = {
            version: (0,versions/* versionOf */.E4)(receipt.tag, this.#plan.repo !== undefined),
            path: this.#cache.pathOf(receipt),
            root: (0,layout/* rootOf */.I5)(this.#cache.treeOf(receipt)),
            url: filled.url ? log.secrets.scrub((0,credential_signs/* showUrl */.jr)(filled.url)) : receipt.url,
            sha256: receipt.digests.sha256,
            signedBy: resolved?.signedBy ?? signer ?? '',
            cacheHit,
        };
        const isVerified = receipt.verified || (filled.checksum ?? resolved?.digest) !== undefined;
        return { receipt, outputs, isVerified, resolved };
    }
    async #download(resolved, filled) {
        const { addToCache, remote } = await this.#job.online();
        const receipt = await addToCache(resolved, filled, this.#plan, this.#cache, remote);
        await this.#note(receipt.tag, receipt);
        return receipt;
    }
    /** The tool works without its receipt; only the next install is slower. */
    async #note(version, receipt) {
        await this.#cache.note(version, receipt).catch((error) => {
            this.#job.log.warning((0,warnings/* warning */.$e)('notKept', `The tool cache keeps no note of this. ${(0,errors/* asTaskError */.eJ)(error).message}.`));
        });
    }
}
async function fileOf(plan, job) {
    if (!plan.repo && !plan.versionUrl)
        return (0,sources_resolved/* fileAtUrl */.n)(plan, plan.version);
    const { lookUp, remote } = await job.online();
    return (await lookUp(plan, remote)).fileFor(plan.platform);
}
async function buildFor(plan, job, pin, unfit) {
    const pinned = pin?.(plan);
    const installer = new Installer(pinned?.plan ?? plan, job);
    const known = pinned ? undefined : await installer.known();
    if (known)
        return known;
    const resolved = pinned?.resolved ?? (await fileOf(plan, job));
    if (resolved.name === unfit)
        throw new errors/* TaskError */.Ik('not-found', 'There is no other build');
    return installer.install(resolved);
}
/** Why the tool cannot start here. Programs that only came along with it do not count. */
function installer_lackOf({ receipt: { programs }, outputs: { path } }, plan) {
    if (!plan.mustStart)
        return undefined;
    const main = programs.filter((name) => name === plan.repo?.name.split('/')[1]);
    const plain = programs.filter((name) => !(0,build/* plainNameOf */.R_)(name, plan.platform));
    const [needed = programs] = [main, plain].filter((names) => names.length > 0 && !plan.bin[0]);
    for (const name of needed) {
        const lack = loaderLack((0,external_node_path_.join)(path, name));
        if (lack)
            return `${(0,format/* listing */.RR)([name])} cannot start here: it ${lack}`;
    }
    return undefined;
}
function unstartable(lack, { platform: { os, arch } }, musl) {
    const platform = os === 'linux' ? `linux/${arch}/glibc` : "the program's own";
    const hint = `Take another build with \`asset\`, \`url\` or \`version\`, or other programs with \`bin\`. To install it all the same, set \`platform\` to ${platform}.`;
    if (!musl || musl.code === 'not-found')
        return new errors/* TaskError */.Ik('not-found', lack, { hint });
    const message = `${lack}. As for a musl build: ${musl.message}`;
    return musl.with({ message, hint: [...musl.remedies, hint] });
}
/** The musl build that stands in is cached as its own platform's, so machines may share a cache. */
async function startableBuild(plan, job, pin) {
    const build = await buildFor(plan, job, pin);
    const lack = installer_lackOf(build, plan);
    if (!lack)
        return build;
    if (!plan.repo || plan.platform.os !== 'linux')
        throw unstartable(lack, plan);
    job.log.info(`${lack}. Looking for a musl build`);
    const { tag, name } = build.receipt;
    const platform = { ...plan.platform, libc: 'musl' };
    const musl = { ...plan, platform, version: tag, versionUrl: undefined, minAge: 0 };
    const other = await buildFor(musl, job, pin, name).catch((thrown) => {
        throw unstartable(lack, plan, (0,errors/* asTaskError */.eJ)(thrown));
    });
    if (installer_lackOf(other, plan))
        throw unstartable(lack, plan);
    return other;
}
/** Puts a build that can start here in the cache, and hands nothing to later steps. With `pin`, nothing is resolved. */
async function obtain(plan, job, pin) {
    const installed = await startableBuild(plan, job, pin);
    const root = { text: installed.outputs.root };
    // A release's tag is a server's text, which must not lead out of a folder.
    const ofTool = (0,fill/* scopeOf */.Od)(plan, installed.receipt.tag, plan.repo?.api);
    const scope = (0,placeholder/* withNames */.B1)(ofTool, (name) => (name === 'root' ? root : undefined));
    return { ...installed, exports: plan.exports && (0,flow_exports/* renderExports */.MB)(plan.exports, scope) };
}
function announce({ receipt, outputs, isVerified }, log) {
    const { programs, name, tag } = receipt;
    const { path, sha256, cacheHit } = outputs;
    const text = `${name} was not verified, as no checksum is known for it. To pin this file, set \`checksum\` to sha256:${sha256}`;
    if (!isVerified)
        log.warning((0,warnings/* warning */.$e)('unverified', text));
    const tool = (0,format/* listing */.RR)(programs, 10) + (tag && ` ${(0,format/* listing */.RR)([tag])}`);
    log.info(cacheHit ? `${tool} is in the tool cache: ${path}` : `Installed ${tool} in ${path}`);
}


/***/ }),

/***/ 8598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ takeInventory),
/* harmony export */   R: () => (/* binding */ stampsIfIntact)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97350);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58369);
/* harmony import */ var _base_memo_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59987);
/* harmony import */ var _programs_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44763);
/* harmony import */ var _verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(37497);







/** A smaller program is hashed in under a millisecond. */
const LEAST_STAMPED_BYTES = _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MiB */ .lv;
const NANOSECONDS_PER_TICK_OF_FAT = 10000000n;
const isExecutable = (path) => ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).mode & 0o111) !== 0;
/** Every write moves ctime, which no program can set back. A coarse clock could hide one. */
function stampOf(path) {
    const { size, mtimeNs, ctimeNs, ino } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { bigint: true });
    if (size < LEAST_STAMPED_BYTES || ctimeNs % NANOSECONDS_PER_TICK_OF_FAT === 0n)
        return undefined;
    return [size, mtimeNs, ctimeNs, ino].join(':');
}
/** Reads a program once, however many symbolic links lead to it. */
function hasher(signal) {
    const digests = new _base_memo_js__WEBPACK_IMPORTED_MODULE_6__/* .Memo */ .l();
    return (path) => {
        const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path);
        return digests.get(real, () => (0,_verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_5__/* .hashFile */ .DC)(path, 'sha256', signal));
    };
}
async function takeInventory(tree, { folder, programs }, signal) {
    const hash = hasher(signal);
    const onPath = new Set(programs.map((name) => `${folder}/${name}`));
    const files = {};
    const stamps = {};
    for (const file of (0,_programs_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .filesIn */ .nG)(tree)) {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, file);
        if (onPath.has(file) && !isExecutable(path))
            (0,_base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_2__/* .makeExecutable */ .dF)(path);
        const isProgram = onPath.has(file) || _programs_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS_PROGRAM */ .VE.test(file) || isExecutable(path);
        const stamp = isProgram && stampOf(path);
        if (stamp)
            stamps[file] = stamp;
        files[file] = isProgram ? await hash(path) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size;
    }
    return { files, stamps };
}
/** Without an inventory, only a program that was not unpacked has a known digest: the download's. */
function knownFiles(tree, { files, folder, programs, digests }) {
    if (files)
        return files;
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, _programs_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .FILES */ .cn)))
        return {};
    return Object.fromEntries(programs.map((name) => [`${folder}/${name}`, digests.sha256]));
}
/**
 * The tree's stamps as they are now, if it still holds what was installed. Files that were added
 * since do no harm. A program is hashed only if its stamp has changed, as it does in a copy.
 */
async function stampsIfIntact(tree, described, signal) {
    const hash = hasher(signal);
    const stamps = {};
    try {
        const programs = described.programs.map((name) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, described.folder, name)));
        // An older receipt has no inventory, so an emptied program is the damage that still shows.
        if (!described.files && programs.some(({ size }) => size === 0))
            return undefined;
        for (const [file, expected] of Object.entries(knownFiles(tree, described))) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, file);
            if (typeof expected === 'number') {
                if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size !== expected)
                    return undefined;
                continue;
            }
            const stamp = stampOf(path);
            const isUntouched = stamp !== undefined && stamp === described.stamps?.[file];
            if (!isUntouched && (await hash(path)) !== expected)
                return undefined;
            if (stamp)
                stamps[file] = stamp;
            // An artifact or a zip that carried the cache drops the mode.
            const needsMode = described.files && process.platform !== 'win32' && !_programs_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .WINDOWS_PROGRAM */ .VE.test(file);
            if (needsMode && !isExecutable(path))
                return undefined;
        }
        return stamps;
    }
    catch {
        signal.throwIfAborted();
        return undefined;
    }
}


/***/ }),

/***/ 42205:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ meets),
/* harmony export */   HK: () => (/* binding */ storedSource),
/* harmony export */   Hy: () => (/* binding */ ToolCache),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   U3: () => (/* binding */ sumsKey),
/* harmony export */   q7: () => (/* binding */ givenDigest),
/* harmony export */   s4: () => (/* binding */ policyKey),
/* harmony export */   uB: () => (/* binding */ FORMAT),
/* harmony export */   zy: () => (/* binding */ has)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34758);
/* harmony import */ var _base_files_file_name_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89043);
/* harmony import */ var _base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97350);
/* harmony import */ var _base_files_workspace_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51524);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(92019);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(56800);
/* harmony import */ var _secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(72631);
/* harmony import */ var _programs_layout_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(44763);
/* harmony import */ var _verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(37497);
/* harmony import */ var _inventory_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(8598);














const FORMAT = 1;
const MOST_RACES = 4;
function keyOf(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 20);
}
function isReceipt(value) {
    const fields = typeof value === 'object' ? { ...value } : {};
    const { format, tag, url, name, digests, folder, programs } = fields;
    return (format === FORMAT &&
        [tag, name].every((text) => typeof text === 'string') &&
        typeof url === 'string' &&
        URL.canParse(url) &&
        typeof digests === 'object' &&
        digests !== null &&
        'sha256' in digests &&
        typeof folder === 'string' &&
        (0,_programs_layout_js__WEBPACK_IMPORTED_MODULE_11__/* .isPlainFolder */ .Zr)(folder) &&
        Array.isArray(programs) &&
        programs.length > 0 &&
        programs.every((program) => typeof program === 'string'));
}
function folderName({ repo, url, asset, bin, platform, spellings }) {
    const { os, arch, libc = os === 'linux' ? 'glibc' : '' } = platform;
    const origin = repo ? `${repo.api.href}repos/${repo.name.toLowerCase()}` : url;
    const key = keyOf(origin, asset, bin, `${os}/${arch}/${libc}`, [...spellings].sort());
    return `${repo?.name.split('/')[1]?.toLowerCase().slice(0, 30) ?? 'url'}-${key}`;
}
function unwritable(error) {
    return error.with({ hint: 'Set `cacheDir` to a folder where tools can be kept.' });
}
/**
 * The installed versions of one tool. A tree never changes and appears in one rename, and only then
 * does a receipt point to it. So jobs need no lock, and a killed one leaves nothing that counts.
 */
class ToolCache {
    workspace = new _base_files_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .Workspace */ .aR();
    #root;
    #folder;
    constructor(plan) {
        this.#root = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(plan.cacheDir, 'tools', `v${FORMAT}`);
        this.#folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#root, folderName(plan));
    }
    /** The folder for `PATH`. */
    pathOf(receipt) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.treeOf(receipt), receipt.folder);
    }
    /** A receipt that is damaged, or whose tree has changed, is a miss. */
    async find(version, signal) {
        const receipt = this.#read(version);
        const stamps = receipt && (await (0,_inventory_js__WEBPACK_IMPORTED_MODULE_13__/* .stampsIfIntact */ .R)(this.treeOf(receipt), receipt, signal));
        if (!stamps)
            return undefined;
        if ((0,node_util__WEBPACK_IMPORTED_MODULE_3__.isDeepStrictEqual)(stamps, receipt.stamps ?? {}))
            return receipt;
        const restamped = { ...receipt, stamps };
        // A cache that cannot be written still hits, and is hashed each time.
        await this.note(version, restamped).catch(() => undefined);
        return restamped;
    }
    /** A new folder on the cache's file system. One that a killed run left is swept by the next. */
    async stage() {
        try {
            const path = await this.workspace.temporaryPath(this.#root);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(path, { recursive: true });
            return path;
        }
        catch (error) {
            throw unwritable((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileError */ .zS)('write to', this.#root, error));
        }
    }
    /** Puts a staged tree in place, unless another job has been quicker with the same. */
    async keep(staged, receipt, signal) {
        const tree = this.treeOf(receipt);
        const identity = () => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.lstatSync)(tree, { bigint: true, throwIfNoEntry: false })?.ino;
        for (let race = 1;; race++) {
            signal.throwIfAborted();
            let found;
            try {
                (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(this.#folder, { recursive: true });
                found = identity();
                if (await (0,_inventory_js__WEBPACK_IMPORTED_MODULE_13__/* .stampsIfIntact */ .R)(tree, receipt, signal))
                    return;
                // Another job may have mended the tree while it was read.
                if (found !== undefined && found === identity()) {
                    await (0,_base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_6__/* .replaceFile */ .fR)(tree, `${staged}-damaged-${race}`);
                    found = undefined;
                }
                await (0,_base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_6__/* .replaceFile */ .fR)(staged, tree);
                return;
            }
            catch (error) {
                signal.throwIfAborted();
                const now = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(tree) ? identity() : undefined;
                if (race === MOST_RACES || now === found)
                    throw unwritable((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .fileError */ .zS)('install into', tree, error));
            }
        }
    }
    /** Files the receipt under a tag, or under another version that names it. */
    async note(version, receipt) {
        const staged = await this.workspace.temporaryPath(this.#root);
        const path = this.#receiptPath(version);
        (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .onFile */ .Wl)('write', path, () => {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(staged, `${JSON.stringify(receipt, null, 2)}\n`);
        });
        await (0,_base_files_staged_file_js__WEBPACK_IMPORTED_MODULE_6__/* .replaceFile */ .fR)(staged, path);
    }
    #read(version) {
        try {
            const receipt = (0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_8__/* .parseJson */ .qF)((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(this.#receiptPath(version), 'utf8'));
            return isReceipt(receipt) ? receipt : undefined;
        }
        catch {
            return undefined;
        }
    }
    #receiptPath(version) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#folder, `${keyOf(version)}.json`);
    }
    treeOf({ tag, name, digests }) {
        return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(this.#folder, keyOf(tag, name, digests.sha256));
    }
}
/** The digest that `checksum` gives for a file without a request, if it does. */
function givenDigest(checksum, name, url) {
    return !checksum || checksum instanceof URL ? undefined : new _verify_sums_verify_js__WEBPACK_IMPORTED_MODULE_12__/* .Sums */ .F2(checksum).find([name], url);
}
const sumsKey = (url) => keyOf((0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_9__/* .bareUrl */ .cq)(url).href);
const has = ({ digests }, digest) => digest !== undefined && digests[digest.algorithm] === digest.hex;
const policyKey = ({ signedBy, issuer, publicKey, trustedRoot }) => keyOf(...[signedBy, issuer, publicKey, trustedRoot].map((text) => text ?? ''));
/** Whether what is installed is known to meet `checksum` and the policy. If not, a download decides. */
function meets(receipt, { checksum, url }, { policy }) {
    if (policy && !(receipt.signedBy && receipt.policy === policyKey(policy)))
        return false;
    if (checksum instanceof URL)
        return receipt.sums === sumsKey(checksum);
    const name = url ? (0,_base_files_file_name_js__WEBPACK_IMPORTED_MODULE_5__/* .nameInUrl */ .K)(url) : receipt.name;
    return !checksum || has(receipt, givenDigest(checksum, name, url ?? new URL(receipt.url)));
}
/** Any part of a typed URL's path or query may be a secret, and no runner masks a file. */
function storedSource(url, name, { repo }, log) {
    const scrub = (text) => log.secrets.scrub(text, false);
    if (repo)
        return { url: scrub((0,_secrets_credential_signs_js__WEBPACK_IMPORTED_MODULE_10__/* .showUrl */ .jr)(url)), name };
    return { url: scrub(`${url.protocol}//${url.host}/`), name: scrub(name) };
}


/***/ }),

/***/ 71902:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ isOfRelease),
/* harmony export */   D: () => (/* binding */ parseTemplates),
/* harmony export */   GS: () => (/* binding */ fill),
/* harmony export */   Od: () => (/* binding */ scopeOf),
/* harmony export */   Xk: () => (/* binding */ NAMES)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _base_syntax_urls_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31259);
/* harmony import */ var _base_templates_places_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41581);
/* harmony import */ var _base_templates_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(88655);
/* harmony import */ var _base_templates_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66780);
/* harmony import */ var _base_templates_value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(11164);
/* harmony import */ var _base_text_safe_name_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(24978);
/* harmony import */ var _base_text_url_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56800);
/* harmony import */ var _inputs_signers_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(94738);
/* harmony import */ var _verify_sums_parse_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(62649);
/* harmony import */ var _sources_versions_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(10945);
/* harmony import */ var _base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(49134);
// The inputs that take placeholders. Each is parsed once, and filled in for a tag and a platform.













const NAMES = ['version', 'tag', 'os', 'arch', 'exe', 'ext'];
const isOfRelease = (name) => name === 'version' || name === 'tag';
function parseBin(typed, reader) {
    const [text, restore] = (0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_11__/* .numbered */ .j)(typed);
    const [, typedName, typedPath = ''] = /^(?:([^=]*)=)?(.*)$/s.exec(text) ?? [];
    const fillName = reader.piece(restore(typedName ?? ''));
    const fillPath = reader.piece(restore(typedPath));
    return (scope) => {
        const parts = (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_3__/* .inText */ .tg)(fillPath(scope)).split(/[\\/]/);
        const path = parts.filter((part) => part && part !== '.').join('/');
        if (!path || !parts[0] || parts.includes('..') || /^[a-z]:/i.test(path))
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO('expected a name, or name=path with a path inside the archive');
        const name = typedName === undefined ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path) : (0,_base_templates_places_js__WEBPACK_IMPORTED_MODULE_3__/* .inText */ .tg)(fillName(scope));
        if (name && (0,_base_text_safe_name_js__WEBPACK_IMPORTED_MODULE_12__/* .safeFileName */ .T)(name) === name)
            return { name, path };
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO("a program's name must be one plain file name, as in tool or tool=dist/tool");
    };
}
function parseBins(items, reader) {
    const renders = [...new Set(items)].map((item) => parseBin(item, reader));
    return (scope) => {
        const bins = renders.map((render) => render(scope));
        const names = bins.map(({ name }) => name.toLowerCase());
        const twice = names.find((name, index) => names.indexOf(name) !== index);
        if (twice)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`${twice} is named twice; keep one`);
        return bins;
    };
}
function parseDownloadUrl(typed, reader) {
    const fill = reader.piece(typed);
    return (scope) => {
        const text = (0,_base_templates_url_js__WEBPACK_IMPORTED_MODULE_5__/* .fillUrl */ .T)(fill(scope));
        const url = text === undefined ? undefined : (0,_base_syntax_urls_js__WEBPACK_IMPORTED_MODULE_2__/* .parseTargetUrl */ .Y)(text);
        if (url && (0,_base_text_url_js__WEBPACK_IMPORTED_MODULE_7__/* .isProbe */ .Tb)(url))
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Invalid */ .WO(`a ${url.protocol} URL has no file`);
        return url;
    };
}
function parseSignature(typed, reader) {
    const [place, name] = [(0,_inputs_signers_js__WEBPACK_IMPORTED_MODULE_8__/* .parseSignaturePlace */ .jZ)(typed, reader), reader.text(typed, String)];
    return (scope) => {
        const found = place(scope);
        return typeof found === 'string' && !/[\\/]/.test((0,_base_templates_disguise_js__WEBPACK_IMPORTED_MODULE_11__/* .disguised */ .M)(typed)) ? name(scope) : found;
    };
}
function templateOf(typed, parse) {
    const reader = new _base_templates_template_js__WEBPACK_IMPORTED_MODULE_4__/* .Reader */ .mP();
    return reader.template((0,_base_templates_template_js__WEBPACK_IMPORTED_MODULE_4__/* .deferring */ .Lt)(() => (typed ? parse(typed, reader) : () => undefined)));
}
function parseTemplates({ url, asset, bin, checksum, signature }) {
    return {
        url: templateOf(url, parseDownloadUrl),
        asset: templateOf(asset, (typed, reader) => reader.text(typed, String)),
        bin: templateOf(bin, parseBins),
        checksum: templateOf(checksum, _verify_sums_parse_js__WEBPACK_IMPORTED_MODULE_9__.parseChecksum),
        signature: templateOf(signature, parseSignature),
    };
}
/** Without a tag, it and the version are pending. `origin` marks them as a server's text. */
function scopeOf({ platform, spellings, repo }, tag, origin) {
    const { os, arch } = platform;
    const [exe, ext] = os === 'windows' ? ['.exe', 'zip'] : ['', 'tar.gz'];
    const version = tag && (0,_sources_versions_js__WEBPACK_IMPORTED_MODULE_10__/* .versionOf */ .E4)(tag, repo !== undefined);
    const texts = new Map(Object.entries({ version, tag, os, arch, exe, ext }));
    const get = (name) => {
        const text = texts.get(name);
        if (text === undefined)
            return isOfRelease(name) ? (0,_base_templates_value_js__WEBPACK_IMPORTED_MODULE_6__/* .pendingFrom */ .Uv)('server') : undefined;
        const spelled = spellings.get(text.toLowerCase()) ?? text;
        return { text: spelled, origin: isOfRelease(name) ? origin : undefined };
    };
    return { get };
}
/** Without a tag, it checks all that it can, and `url` is good only for its origin. */
function fill(plan, tag) {
    const { templates } = plan;
    const [scope, problems] = [scopeOf(plan, tag), new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Problems */ .Zw()];
    const filled = {
        url: problems.noting('url', () => templates.url.render(scope)),
        asset: problems.noting('asset', () => templates.asset.render(scope)) ?? '',
        bins: problems.noting('bin', () => templates.bin.render(scope)) ?? [],
        checksum: problems.noting('checksum', () => templates.checksum.render(scope)),
        signature: problems.noting('signature', () => templates.signature.render(scope)),
    };
    problems.throwIfAny();
    return filled;
}


/***/ }),

/***/ 87952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ installStep)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27529);
/* harmony import */ var _flow_exports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54887);
/* harmony import */ var _inputs_declare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67303);
/* harmony import */ var _cache_installer_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50378);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87391);
/* harmony import */ var _step_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(86089);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(48599);








async function modesOf({ inputs }) {
    const problems = new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_1__/* .Problems */ .Zw();
    const { values } = await (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_3__/* .parseInputs */ .TL)(_table_js__WEBPACK_IMPORTED_MODULE_7__/* .MODE_INPUTS */ .Mq, inputs, problems);
    const { lock = 'use', verbose = false } = values;
    if (lock !== 'use' && !inputs('tools').trim())
        problems.add('lock', 'needs `tools`, the file that the lock is kept beside');
    problems.throwIfAny();
    return { lock, verbose };
}
async function installOne(step) {
    const { host, log } = step;
    const plan = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .planInstall */ .Bm)({ ...host, canExport: host.exporter !== undefined }, log);
    for (const one of host.warnings?.() ?? [])
        log.warning(one);
    if (plan.trustedRoot && !plan.policy)
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', '`trustedRoot` verifies nothing by itself', {
            hint: 'Set `signedBy` or `publicKey`, or remove it to install without a signature.',
        });
    const job = step.jobFor(plan);
    if (plan.dest) {
        const { saveAssets, remote } = await job.online();
        return saveAssets(plan, plan.dest, remote);
    }
    const obtained = await (0,_cache_installer_js__WEBPACK_IMPORTED_MODULE_4__/* .obtain */ .A)(plan, job);
    const { outputs, exports } = obtained;
    host.use?.(outputs.path);
    (0,_cache_installer_js__WEBPACK_IMPORTED_MODULE_4__/* .announce */ .i)(obtained, log);
    if (exports) {
        host.exporter?.(exports);
        log.info((0,_flow_exports_js__WEBPACK_IMPORTED_MODULE_2__/* .describeExports */ .hf)(exports));
    }
    return outputs;
}
/** Installs one tool, or those of `tools`. It logs its failure, and never throws. */
async function installStep(host) {
    const step = new _step_js__WEBPACK_IMPORTED_MODULE_6__/* .Step */ .pn(host);
    try {
        const modes = await modesOf(host);
        const outputs = host.inputs('tools').trim()
            ? await (await Promise.all(/* import() */[__webpack_require__.e(4844), __webpack_require__.e(8072), __webpack_require__.e(4940)]).then(__webpack_require__.bind(__webpack_require__, 64940))).runToolchain(modes, step)
            : await installOne(step);
        return { ..._step_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_OUTPUTS */ .vM, ...outputs };
    }
    catch (error) {
        return (0,_step_js__WEBPACK_IMPORTED_MODULE_6__/* .failure */ .V2)(error, step.log);
    }
    finally {
        step.close();
    }
}


/***/ }),

/***/ 87391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q_: () => (/* binding */ GITHUB_PAGE),
  eF: () => (/* binding */ GITLAB),
  Bl: () => (/* binding */ PUBLIC_API),
  zz: () => (/* binding */ apiAddress),
  $I: () => (/* binding */ isNone),
  Bm: () => (/* binding */ planInstall)
});

// EXTERNAL MODULE: ./src/base/syntax/collections.ts
var collections = __webpack_require__(14432);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var syntax_problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/base/syntax/urls.ts
var urls = __webpack_require__(31259);
// EXTERNAL MODULE: ./src/base/templates/disguise.ts
var disguise = __webpack_require__(49134);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/base/files/cache-folder.ts
var cache_folder = __webpack_require__(71348);
// EXTERNAL MODULE: ./src/flow/exports.ts
var flow_exports = __webpack_require__(54887);
// EXTERNAL MODULE: ./src/inputs/declare.ts
var declare = __webpack_require__(67303);
// EXTERNAL MODULE: ./src/inputs/pipes.ts
var pipes = __webpack_require__(16356);
// EXTERNAL MODULE: ./src/inputs/rules/secret-values.ts
var secret_values = __webpack_require__(99896);
// EXTERNAL MODULE: ./src/inputs/signers.ts
var signers = __webpack_require__(94738);
// EXTERNAL MODULE: ./src/net/auth.ts
var auth = __webpack_require__(38709);
// EXTERNAL MODULE: ./src/install/assets/platform.ts
var assets_platform = __webpack_require__(74938);
// EXTERNAL MODULE: ./src/install/fill.ts
var fill = __webpack_require__(71902);
// EXTERNAL MODULE: ./src/install/sources/versions.ts
var versions = __webpack_require__(10945);
// EXTERNAL MODULE: ./src/install/table.ts
var table = __webpack_require__(48599);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/inputs/files.ts
var files = __webpack_require__(3622);
;// CONCATENATED MODULE: ./src/install/version-file.ts
// `versionFile`: a file with just the version, or a `.tool-versions` with a line for the tool.




/** Where asdf's name for a tool is not that of its program or its repository. */
const ASDF_NAMES = new Map([
    ['node', 'nodejs'],
    ['go', 'golang'],
    ['cli/cli', 'github-cli'],
]);
/** The surest comes first. Of several programs, each may have a version of its own. */
function namesOf({ name, repo, url, bin }) {
    const program = bin.length === 1 ? bin[0]?.replace(/(=|\{\{).*/, '') : undefined;
    const file = url.replace(/[?#].*/, '').replace(/^.*\//, '');
    const inUrl = file.replace(/([-_.]v?)?\{\{.*|\..*/, '');
    const names = [name, repo, program, repo?.split('/')[1], inUrl].flatMap((one) => one ? [one.toLowerCase(), ASDF_NAMES.get(one.toLowerCase()) ?? []].flat() : []);
    return [...new Set(names)];
}
/** mise puts the source before a repository, as in `aqua:cli/cli`. */
const toolOn = ({ words: [tool = ''] }) => tool.replace(/^\w+:/, '').toLowerCase();
function lineFor(names, lines, file) {
    const name = names.find((one) => lines.some((line) => toolOn(line) === one));
    const [line, rival] = lines.filter((one) => toolOn(one) === name);
    if (!line && lines.every(({ words }) => /^v?\d[\d.]*$/.test(words[0] ?? '')))
        throw new syntax_problems/* Invalid */.WO(`${file} holds several versions; keep one`);
    if (!line)
        throw new syntax_problems/* Invalid */.WO(`${file} is not just a version, and has no line for ${(0,format/* listing */.RR)(names) || 'the tool'}; if it has another name there, give it that name in \`tools\``);
    if (rival)
        throw new syntax_problems/* Invalid */.WO(`${file} has ${name} on lines ${line.number} and ${rival.number}; keep one`);
    return { ...line, words: line.words.slice(1) };
}
/** It never quotes the file, which may be the wrong one and hold a secret. */
function versionIn(file, tool) {
    const lines = (0,files/* readTextFile */.Gu)(file)
        .split(/\r\n?|\n/)
        .map((text, at) => ({ words: text.replace(/#.*/, '').match(/\S+/g) ?? [], number: at + 1 }))
        .filter(({ words }) => words.length > 0);
    const [first] = lines;
    if (!first)
        throw new syntax_problems/* Invalid */.WO(`${file} holds no version`);
    const isBare = lines.length === 1 && first.words.length === 1;
    if (isBare && tool.sharesFile)
        throw new syntax_problems/* Invalid */.WO(`${file} names no tool, so several would share its version; set \`versionFile\` on the tool that it is for`);
    // To asdf, further versions on a line are only fallbacks.
    const { words: [version = ''], number, } = isBare ? first : lineFor(namesOf(tool), lines, file);
    if ((0,versions/* isPlainVersion */.$b)(version) || (0,versions/* isLatest */.eL)(version))
        return version;
    throw new syntax_problems/* Invalid */.WO(`${file}, line ${number}: expected one plain version, such as 1.2.3`);
}

;// CONCATENATED MODULE: ./src/install/plan.ts



















const PUBLIC_API = 'https://api.github.com';
const GITLAB = "is GitLab's, whose releases `repo` cannot read; give the file's address in `url`";
const GITHUB_PAGE = /^(https:\/\/)?(www\.)?github\.com\/(?=[^/]+\/[^/]+\/?$)/i;
function parseRepo(text) {
    const [, name, version] = /^(\w[\w-]*\/[\w.-]+?)(?:\.git)?\/?(?:@(.+))?$/.exec(text.replace(GITHUB_PAGE, '')) ?? [];
    if (text.endsWith('@'))
        throw new syntax_problems/* Invalid */.WO('no version follows the @; is the variable set?');
    if (name && !/\/\.\.?$/.test(name))
        return { name, version };
    throw new syntax_problems/* Invalid */.WO('expected owner/name; for a file at an address, use `url`');
}
function parseApiUrl(text) {
    const url = (0,urls/* parseTargetUrl */.Y)(text);
    if (!(0,text_url/* isHttp */.Zc)(url) || url.search || url.username || url.password)
        throw new syntax_problems/* Invalid */.WO(`expected an address such as ${PUBLIC_API} or https://HOST/api/v3`);
    if (/^(www\.)?github\.com$/.test(url.host))
        throw new syntax_problems/* Invalid */.WO(`the API is at ${PUBLIC_API}`);
    if (url.host === 'gitlab.com' || /\/api\/v4(\/|$)/.test(url.pathname))
        throw new syntax_problems/* Invalid */.WO(GITLAB);
    return new URL(url.pathname.replace(/(?<!\/)\/*$/, '/').replace(/^\/+/, '/'), url);
}
/** A word with `=` takes the following words that have none. */
const BIN_ITEM = /[^\s=]*=\S*(?:\s+[^\s=]+(?!\S))*|\S+/g;
/** Items may share a line. A space within a placeholder, or in the path after `=`, parts nothing. */
function parseBinList(text) {
    return (0,collections/* parseList */.E1)(text, (typed) => {
        const [line, restore] = (0,disguise/* numbered */.j)(typed);
        const items = line.replace(/((?<!\s)\s+)?(=|:\s)\s*/g, '=').split(',');
        return items.flatMap((item) => item.match(BIN_ITEM) ?? []).map(restore);
    }).flat();
}
const BEFORE_PAIR = /(?<![, ])[, ]+(?=[^\s,=:]+ *[=:])/g;
function parseSpellings(text) {
    const lines = /^\s*\{/.test(text)
        ? text
        : text.replace(/[=:].*/g, (rest) => rest.replace(BEFORE_PAIR, '\n'));
    return new Map((0,collections/* parsePairs */.xg)(lines, ([from, to]) => [from.toLowerCase(), to]));
}
function parseVersionUrl(text) {
    if ((0,placeholder/* namesIn */.wX)(text).length > 0)
        throw new syntax_problems/* Invalid */.WO('takes no placeholders, as a tool has one version on all platforms');
    const url = (0,urls/* parseTargetUrl */.Y)(text);
    if (!(0,text_url/* isHttp */.Zc)(url))
        throw new syntax_problems/* Invalid */.WO('expected an http or https URL');
    return url;
}
const LONGEST_AGE_DAYS = 36_500;
function parseAge(text) {
    if (/^[\d.]+$/.test(text) && Number(text) > 0)
        throw new syntax_problems/* Invalid */.WO(`an age needs a unit: write ${text}d for days`);
    if (/^[\d.]+ *(w|mo|y)/i.test(text))
        throw new syntax_problems/* Invalid */.WO('give the age in days, as in 14d or 90d');
    if (/^[\d.]+ *m$/i.test(text))
        throw new syntax_problems/* Invalid */.WO('m may mean minutes or months; write min, or days as in 90d');
    return (0,scalars/* parseDuration */.E9)(text, LONGEST_AGE_DAYS);
}
/** The version that an address spells out, if it is not the one asked for. */
function otherVersionIn(url, version) {
    const wanted = /(?<!\d)\d+(\.\d+)+/.exec(version)?.[0];
    if (!wanted || (0,placeholder/* namesIn */.wX)(url).some(fill/* isOfRelease */.$p))
        return undefined;
    const path = url.replace(/^\w+:\/\/[^/]*/, '');
    const named = path.match(/(?<!\d)\d+(\.\d+)+/g) ?? [];
    if (path.replace(/[-_]/g, '.').includes(wanted))
        return undefined;
    if (named.some((one) => wanted.startsWith(`${one}.`)))
        return undefined;
    // Fewer numbers are those of something else, as in ubuntu-22.04.
    return named.find((one) => one.split('.').length >= wanted.split('.').length);
}
/** The job's token is for the server that runs the job. */
function jobsApi({ GITHUB_API_URL: own = '', GITHUB_SERVER_URL: site = '', }) {
    const isPublic = !site || (0,text_url/* parseUrl */.Dl)(site)?.host === 'github.com';
    return (0,text_url/* parseUrl */.Dl)(own || (isPublic ? PUBLIC_API : site));
}
const isNone = (text = '') => text.trim().toLowerCase() === 'none';
const apiAddress = (typed, env) => [typed, env.GITHUB_API_URL].find(Boolean) ?? PUBLIC_API;
function problemWith(name, known, { version, versionUrl }, cure = '') {
    if (!known.includes(name))
        return `is unknown; there are {{${known.join('}}, {{')}}}`;
    const lacksVersion = (0,fill/* isOfRelease */.$p)(name) && !version && !versionUrl;
    return lacksVersion ? `needs \`version\`, which is empty${cure}` : undefined;
}
/** Refuses all that is known to be wrong with the placeholders before the release is. */
function checkPlaceholders(plan, urlCure) {
    const problems = new syntax_problems/* Problems */.Zw();
    for (const [input, { placeholders }] of Object.entries(plan.templates)) {
        for (const name of placeholders.flatMap(({ readings }) => readings[0]?.name ?? [])) {
            const problem = problemWith(name, fill/* NAMES */.Xk, plan, input === 'url' ? urlCure : '');
            if (problem)
                problems.add(input, `{{${name}}} ${problem}`);
        }
    }
    problems.throwIfAny();
    if (plan.repo ?? plan.versionUrl)
        (0,fill/* fill */.GS)(plan);
}
/** Turns the text of the inputs into a plan, or throws one `input` error with all that is wrong. */
async function planInstall(planning, log) {
    const { inputs: typed, env, signal, canExport = true, urlCure, name, sharesFile } = planning;
    const isMarked = typed('token').endsWith(table/* JOB_TOKEN_MARK */.Sj);
    const own = (input) => {
        if (input === 'token' && isMarked)
            return typed(input).slice(0, -table/* JOB_TOKEN_MARK */.Sj.length);
        if (input === 'checksum' && isNone(typed(input)))
            return '';
        return input in table/* TOOL_INPUTS */.RY || input in table/* ACCESS_INPUTS */.Hp ? typed(input) : '';
    };
    const source = await (0,pipes/* withPipesRead */.G)((0,declare/* lessOmitted */.C3)(table/* TOOL_INPUTS */.RY, own), signal);
    const problems = new syntax_problems/* Problems */.Zw();
    const { values: access } = await (0,declare/* parseInputs */.TL)(table/* ACCESS_INPUTS */.Hp, source, problems);
    (0,secret_values/* addSecrets */.Nc)(access, log.secrets);
    (0,secret_values/* addTypedUrls */.aV)(source, log.secrets);
    const { values, given } = await (0,declare/* parseInputs */.TL)(table/* TOOL_INPUTS */.RY, source, problems);
    const { url = '', asset = '', checksum = '', signature = '' } = values;
    const { signedBy, issuer, publicKey, trustedRoot } = values;
    const parsed = (name, parse) => {
        const text = values[name];
        return text ? problems.noting(name, () => parse(text)) : undefined;
    };
    if (!given.has('repo') && !given.has('url'))
        problems.add('repo', 'is required, or else `url`, and is empty; is the variable set?');
    if (given.has('repo') && given.has('url'))
        problems.add('url', 'cannot go with `repo`; keep one');
    if (asset && !given.has('repo'))
        problems.add('asset', 'needs `repo`');
    const asksSigner = (0,signers/* checkSigner */.JQ)({ values, given }, problems) !== undefined;
    if (asksSigner && url && !signature)
        problems.add('signature', 'is required with `url`, as only a `repo` can be searched for one');
    const repo = parsed('repo', parseRepo);
    if (repo?.version && values.version && repo.version !== values.version)
        problems.add('version', 'differs from the one in `repo`; keep one');
    const versionUrl = parsed('versionUrl', parseVersionUrl);
    if (versionUrl && (repo?.version ?? values.version))
        problems.add('versionUrl', 'cannot go with a version; keep one');
    const bin = parsed('bin', parseBinList) ?? [];
    const inFile = parsed('versionFile', (file) => {
        if (repo?.version ?? values.version ?? versionUrl)
            throw new syntax_problems/* Invalid */.WO('cannot go with a version or `versionUrl`; keep one');
        return versionIn(file, { name, repo: repo?.name, url, bin, sharesFile });
    });
    if (values.dest && values.bin)
        problems.add('bin', 'cannot go with `dest`, which unpacks nothing');
    for (const name of ['setEnv', 'addPath'])
        if (values.dest && typed(name).trim())
            problems.add(name, 'cannot go with `dest`, which installs nothing');
    const typedVersion = repo?.version ?? values.version ?? inFile ?? (repo && !versionUrl ? 'latest' : '');
    const version = (0,versions/* isLatest */.eL)(typedVersion) ? 'latest' : typedVersion.replace(/^refs\/tags\//, '');
    if (version.length > 255 || /^\.+$/.test(version))
        problems.add('version', 'expected a tag or a semver range');
    else if ((0,versions/* isOnlyRange */.wL)(version) && !given.has('repo'))
        problems.add('version', 'a range needs `repo`; with `url`, give the version itself');
    const other = otherVersionIn(url, version);
    const giver = inFile ? 'versionFile' : 'version';
    if (other)
        problems.add(giver, `${inFile ? `its ${inFile} ` : ''}is not the ${other} that \`url\` names; write {{version}} there, or leave \`${giver}\` out`);
    const api = repo && problems.noting('apiUrl', () => parseApiUrl(apiAddress(values.apiUrl, env)));
    const withholdsToken = isMarked && Boolean(access.token && api && !(0,auth/* getsCredentials */.WL)(api, jobsApi(env)));
    const [here, platform] = [(0,assets_platform/* thisPlatform */.gA)(), parsed('platform', assets_platform/* parsePlatform */.FL)];
    const isHere = platform?.os === here.os && platform.arch === here.arch;
    const texts = { url, asset, checksum, signature, bin };
    const plan = {
        ...texts,
        templates: (0,fill/* parseTemplates */.D)(texts),
        version,
        versionUrl,
        minAge: parsed('minAge', parseAge) ?? 0,
        dest: values.dest,
        cacheDir: values.cacheDir ?? (0,cache_folder/* defaultCacheFolder */.I)(env),
        isVouchedFor: checksum !== '',
        policy: asksSigner ? { signedBy, issuer, publicKey, trustedRoot, repo: repo?.name } : undefined,
        trustedRoot,
        access,
        repo: repo && api && { name: repo.name, api, withholdsToken },
        platform: platform ?? here,
        mustStart: !platform || (isHere && !platform.libc),
        spellings: parsed('spellings', parseSpellings) ?? new Map(),
    };
    if (plan.minAge && (versionUrl || (!repo && version === 'latest')))
        problems.add('minAge', 'only chooses among the releases of a `repo`, and holds nothing back here; set it to none');
    problems.throwIfAny();
    checkPlaceholders(plan, urlCure);
    const exports = (0,flow_exports/* readExports */.IL)(typed, canExport);
    if (exports)
        (0,flow_exports/* checkExports */.Sh)(exports, (name) => problemWith(name, ['root', ...fill/* NAMES */.Xk], plan));
    return { ...plan, exports };
}


/***/ }),

/***/ 5536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   Of: () => (/* binding */ refusalOf),
/* harmony export */   lS: () => (/* binding */ isPacked)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _archive_signs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39740);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34758);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75602);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3622);





/** ELF; Mach-O, thin and universal; and Windows's. */
const NATIVE = /^(7f454c46|c[ef]faedfe|feedfac[ef]|cafebab[ef]|4d5a)/;
/** deb, rpm, msi and pkg. */
const PACKAGE = /^(213c617263683e|edabeedb|d0cf11e0|78617221)/;
const NO_TOOL = {
    empty: 'empty',
    page: 'a web page',
    json: 'JSON',
    other: 'text or data',
    package: "a package for the system's installer",
};
/** What a file is, by its first bytes. */
function contentOf(path) {
    const block = Buffer.alloc(512);
    const size = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .onFile */ .Wl)('read', path, () => (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readStart */ .H6)(path, block).length);
    const [magic, text] = [block.toString('hex', 0, 8), block.toString('latin1', 0, size)];
    if (size === 0)
        return 'empty';
    if (text.startsWith('ustar', 257))
        return 'archive';
    if (NATIVE.test(magic))
        return 'native';
    if (text.startsWith('#!'))
        return 'script';
    if ((0,_archive_signs_js__WEBPACK_IMPORTED_MODULE_3__/* .compressionOf */ .MB)(block) || (0,_archive_signs_js__WEBPACK_IMPORTED_MODULE_3__/* .looksLikeZip */ .fw)(block))
        return 'archive';
    if (PACKAGE.test(magic))
        return 'package';
    if (/^(\xef\xbb\xbf)?\s*(\{\s*["}]|\[\s*[{\]])/.test(text))
        return 'json';
    return /^(\xef\xbb\xbf)?\s*<(!|\?xml|[a-z]+[\s>])/i.test(text) ? 'page' : 'other';
}
const ARCHIVE_NAME = /\.(zip|tar|t?gz|t?xz|t?zst|t?bz2?|7z|rar|lz4?|lzma|lzo|br|cab)$/i;
const PACKAGE_NAME = /\.(deb|rpm|apk|msi|msix|dmg|pkg)$/i;
/** A shell runs these even if they have no `#!` line. */
const SCRIPT_NAME = /\.((ba|z)?sh|cmd|bat|ps1)$/i;
function isPacked(file) {
    const content = contentOf(file);
    if (content === 'native' || content === 'script' || PACKAGE_NAME.test(file))
        return false;
    return content === 'archive' || ARCHIVE_NAME.test(file);
}
/** Why a download is neither a program nor an archive. One that `checksum` vouches for may look odd. */
function refusalOf(file, isVouchedFor, name = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(file)) {
    const content = PACKAGE_NAME.test(name) ? 'package' : contentOf(file);
    const isOdd = content === 'json' || content === 'other';
    const mayBeScript = SCRIPT_NAME.test((0,_archive_signs_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutCompressionSuffix */ .Q8)(name));
    if (content === 'other' && (mayBeScript || isPacked(file)))
        return undefined;
    const what = NO_TOOL[content];
    if (!what || (isOdd && isVouchedFor))
        return undefined;
    const wayOut = isOdd ? ' If the file is meant, give its digest in `checksum`.' : '';
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('extract', `${(0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .listing */ .RR)([name])} is ${what}, not a program or an archive`, {
        hint: `Check \`url\` or \`asset\`, and the credentials.${wayOut}`,
    });
}


/***/ }),

/***/ 44763:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (/* binding */ BIN),
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   VE: () => (/* binding */ WINDOWS_PROGRAM),
/* harmony export */   Zr: () => (/* binding */ isPlainFolder),
/* harmony export */   cn: () => (/* binding */ FILES),
/* harmony export */   nG: () => (/* binding */ filesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
// The shape of an installed tool's tree.


/** In a tree, what was unpacked; and the folder for programs that cannot be called where they are. */
const [FILES, BIN] = ['files', 'bin'];
/** Whether a path can stand in `PATH` and in `GITHUB_PATH`, on any system. */
function isPlainFolder(path) {
    return path.split('/').every((part) => /^[\p{L}\w.,+@~() -]+(?<![. ])$/u.test(part));
}
const WINDOWS_PROGRAM = /\.(exe|com|cmd|bat)$/i;
/** Every file, with paths joined by `/`. A link counts if it leads to a file. */
function filesIn(root, folder = '') {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true }).flatMap((entry) => {
        const path = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, entry.name);
        // A name that is no UTF-8 has lost its bytes, and is no program's.
        if (entry.name.includes('\ufffd'))
            return [];
        if (entry.isDirectory())
            return filesIn(root, path);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}
const MAC_LITTER = /^(__MACOSX$|\.DS_Store$|\._)/;
/** The top of what was unpacked, less one wrapping folder. For a bare program, it is its folder. */
function rootOf(tree) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(tree).includes(FILES))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, BIN);
    const top = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, FILES);
    const [first, ...others] = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(top, { withFileTypes: true }).filter(({ name }) => !MAC_LITTER.test(name));
    // A compressed program leaves this folder empty.
    if (!first)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree, BIN);
    const wraps = others.length === 0 && first.isDirectory() && first.name !== BIN;
    return wraps ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, first.name) : top;
}


/***/ }),

/***/ 94800:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ fileNameOf),
/* harmony export */   n: () => (/* binding */ fileAtUrl)
/* harmony export */ });
/* harmony import */ var _base_files_file_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89043);
/* harmony import */ var _base_text_safe_name_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24978);
/* harmony import */ var _fill_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71902);



const fileNameOf = ({ name }) => (0,_base_text_safe_name_js__WEBPACK_IMPORTED_MODULE_2__/* .safeFileName */ .T)(name) || 'download';
/** The file of a plan with `url`. It takes no request. */
function fileAtUrl(plan, tag) {
    const { url } = (0,_fill_js__WEBPACK_IMPORTED_MODULE_1__/* .fill */ .GS)(plan, tag);
    if (!url)
        throw new Error('there is neither a repository nor a URL');
    return { tag, name: (0,_base_files_file_name_js__WEBPACK_IMPORTED_MODULE_0__/* .nameInUrl */ .K)(url), url: url.href };
}


/***/ }),

/***/ 10945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $7: () => (/* binding */ productOf),
/* harmony export */   $b: () => (/* binding */ isPlainVersion),
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   NP: () => (/* binding */ isOwn),
/* harmony export */   RK: () => (/* binding */ splitTag),
/* harmony export */   Zf: () => (/* binding */ spellingsOfTag),
/* harmony export */   Zw: () => (/* binding */ mayBeOwn),
/* harmony export */   dR: () => (/* binding */ isFinal),
/* harmony export */   eL: () => (/* binding */ isLatest),
/* harmony export */   wL: () => (/* binding */ isOnlyRange)
/* harmony export */ });
/* harmony import */ var _assets_platform_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74938);

const withoutV = (tag) => tag.replace(/^v(?=\d)/i, '');
/** A number is tried only from its first digit, and the rest always fits, so the time is linear. */
const TAG = /^([a-z@].*?)??v?(?<!\d)(\d+\.\d.*)$/is;
/** `cli/v1.2.3` is the prefix `cli/` and the version `1.2.3`. */
function splitTag(tag) {
    const [, prefix = '', version = withoutV(tag)] = TAG.exec(tag) ?? [];
    return { prefix, version };
}
/** `{{version}}`. With `url` there is no tag, so the typed version has no prefix to drop. */
function versionOf(tag, isRelease) {
    return isRelease ? splitTag(tag).version : withoutV(tag);
}
function isLatest(version) {
    return /^latest$/i.test(version);
}
/** Whether the text can only be a range. `1.7` may be a tag too. */
function isOnlyRange(version) {
    return /[\s^~<>=*|]|(^|\d\.)x(\.|$)/i.test(version);
}
/** The text of a server or a file goes into a URL, a glob and a variable, so it may hold nothing that means more there. */
function isPlainVersion(text) {
    return /^(?=.*\d)(?!.*\.\.)[a-z\d][\w.+-]{0,127}$/i.test(text) && !isOnlyRange(text);
}
const CHANNEL = /(?<![a-z])(stable|latest|current|lts|nightly|snapshot|canary|edge|dev|next|main|master)(?![a-z])/i;
/** Three numbers, a date or a commit. */
const WHOLE = /\d\.\d+\.\d|\d{4}-?\d\d-?\d\d|[\da-f]{40}/i;
/** Whether `version` stands for one file for good, as `stable-4.14` and `v1` do not. */
function isFinal(version, isRelease, checksum) {
    if (isOnlyRange(version) || CHANNEL.test(version))
        return false;
    if (WHOLE.test(version))
        return true;
    // Two numbers may be a release or a series of them. A sums file's URL leaves that to the server.
    return !(checksum instanceof URL) && (isRelease ? /\d\.\d/ : /^v?\d+\.\d+$/i).test(version);
}
/** The tags that a typed version stands for: itself, and the same with or without `v`. */
function spellingsOfTag(typed) {
    const { prefix, version } = splitTag(typed);
    const others = /^\d/.test(version) ? [`${prefix}v${version}`, prefix + version] : [];
    return [...new Set([typed, ...others])];
}
/** A repository may release several products, each with a prefix to its tags. */
function productOf({ tag }) {
    return splitTag(tag)
        .prefix.replace(/[-_/@]$/, '')
        .toLowerCase();
}
function isOwn(release, repo) {
    return ['', repo.split('/')[1]?.toLowerCase()].includes(productOf(release));
}
/** Words of a prefix that name no other product. */
const PLAIN_WORDS = ['cli', 'cmd', 'rel', 'release', 'version', 'stable', 'edge', 'rust', 'cargo'];
/** Whether the prefix may be another name for the repository's tool, as `cli/` and `owner-` are. */
function mayBeOwn(release, repo) {
    const known = ['', ...PLAIN_WORDS, ...(0,_assets_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .hyphenate */ .Tg)(repo).split('-')];
    const words = (0,_assets_platform_js__WEBPACK_IMPORTED_MODULE_0__/* .hyphenate */ .Tg)(productOf(release)).split('-');
    return words.every((word) => known.includes(word.replace(/cli$/, '')));
}


/***/ }),

/***/ 86089:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ sentenceOf),
/* harmony export */   V2: () => (/* binding */ failure),
/* harmony export */   pn: () => (/* binding */ Step),
/* harmony export */   vM: () => (/* binding */ NO_OUTPUTS)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34758);
/* harmony import */ var _secrets_log_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(75327);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48599);
// What the tools of one step share.



const NO_OUTPUTS = {
    ...Object.fromEntries(Object.keys(_table_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTALL_OUTPUTS */ .t2).map((name) => [name, ''])),
    cacheHit: false,
};
class Step {
    host;
    log;
    #client;
    constructor(host) {
        this.host = host;
        this.log = new _secrets_log_js__WEBPACK_IMPORTED_MODULE_1__/* .Log */ .tG(host.reporter);
    }
    jobFor(plan, log = this.log) {
        const { signal, env } = this.host;
        let remote;
        const online = async () => {
            const loaded = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(4678), __webpack_require__.e(8072), __webpack_require__.e(9174), __webpack_require__.e(8525), __webpack_require__.e(6884)]).then(__webpack_require__.bind(__webpack_require__, 46884));
            this.#client ??= new loaded.Client({ signal, env }, this.log);
            return { ...loaded, remote: (remote ??= new loaded.Remote(plan, this.#client, log)) };
        };
        return { log, signal, online };
    }
    close() {
        this.#client?.close();
    }
}
/** Advice may name inputs that only the main action has. For an archive, those are the way out. */
function sentenceOf(error) {
    const { code, remedies } = error;
    const needs = remedies.flatMap((remedy) => remedy.needs);
    if (code === 'extract' && (needs.includes('dest') || needs.includes('include')))
        return error.with({ hint: ['Fetch it with the main action instead.', ...remedies] }).sentence;
    return error.sentenceFor((name) => name in _table_js__WEBPACK_IMPORTED_MODULE_2__/* .INSTALL_INPUTS */ .gV);
}
/** Logs a step's failure, and gives its outputs. */
function failure(thrown, log) {
    const error = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .asTaskError */ .eJ)(thrown);
    const sentence = sentenceOf(error);
    log.error(sentence, error.at);
    return { ...NO_OUTPUTS, error: log.clean(sentence), errorCode: error.code };
}


/***/ }),

/***/ 48599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hp: () => (/* binding */ ACCESS_INPUTS),
/* harmony export */   Mq: () => (/* binding */ MODE_INPUTS),
/* harmony export */   RY: () => (/* binding */ TOOL_INPUTS),
/* harmony export */   Sj: () => (/* binding */ JOB_TOKEN_MARK),
/* harmony export */   gV: () => (/* binding */ INSTALL_INPUTS),
/* harmony export */   t2: () => (/* binding */ INSTALL_OUTPUTS)
/* harmony export */ });
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37456);
/* harmony import */ var _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84649);


/** A runner passes a default as it does a typed value, so `action.yml` puts this after the job's token. */
const JOB_TOKEN_MARK = '(default)';
function shared({ kind, help }, changes = {}) {
    return { kind, help, ...changes };
}
/** What to install. Some hold placeholders, and are parsed further once the release is known. */
const TOOL_INPUTS = {
    repo: { kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8, help: "The tool's repository on GitHub, as owner/name" },
    url: { kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8, help: 'URL of an archive or program, instead of `repo`' },
    version: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8,
        omitted: 'auto',
        help: 'A tag, with or without v, or a semver range',
        more: 'A range picks the highest matching release that is not a draft or pre-release. Quote a number such as 1.10, which YAML would turn into 1.1.',
        defaultNote: '`latest` with `repo`',
    },
    versionUrl: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8,
        omitted: 'none',
        help: 'A URL that returns the version to install',
        more: 'Use it instead of `version`.',
    },
    versionFile: {
        kind: { ..._inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8, name: 'path' },
        omitted: 'none',
        help: 'A file with the version, or a .tool-versions',
        more: 'Use it instead of `version`.',
    },
    minAge: {
        kind: { ..._inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8, name: 'duration' },
        omitted: 'none',
        help: 'Leave out releases younger than this, as in 7d',
        more: 'It applies to `latest` and to a range, and is refused with `versionUrl`.',
    },
    asset: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8,
        help: "A glob for the release's asset",
        more: 'If none fits, or several fit equally, the error lists them.',
        defaultNote: 'the one for this machine',
    },
    bin: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .lines */ .Mn,
        help: 'Names of the programs to put on PATH',
        more: 'Write `name=path` to pick a file inside the archive, or to give it another name.',
        defaultNote: 'the programs found',
    },
    checksum: {
        kind: { ..._inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .template */ .vs, exact: false },
        omitted: 'auto',
        help: _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.checksum.help,
        more: 'If no checksum is known, a warning gives the SHA-256 to pin.',
        defaultNote: "the asset's digest from the API, else a sums file of the release",
    },
    signedBy: _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.signedBy,
    issuer: _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.issuer,
    publicKey: _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.publicKey,
    signature: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8,
        help: "The signature: a URL, a path or an asset's name",
        more: _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.signature.more,
        defaultNote: "with `repo`, GitHub's attestations or a release asset, for the file or its sums file",
    },
    trustedRoot: _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.trustedRoot,
    platform: {
        kind: { ..._inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8, repeats: true },
        help: 'The system to install for, as in linux/amd64',
        more: 'Others are `darwin/arm64` and `windows/amd64`, for example. With a libc, as in `linux/amd64/glibc`, that build is installed even if it cannot start here. To write, update or check a lock, you may give a list.',
        defaultNote: 'this machine',
    },
    spellings: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .lines */ .Mn,
        help: 'Other spellings for placeholders: amd64=x86_64',
    },
    dest: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .folder */ .TV,
        help: 'Save the assets in this folder; do not install',
        more: 'Every asset that `asset` matches is verified and saved. Nothing is unpacked or put on `PATH`.',
    },
    cacheDir: shared(_inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.cacheDir, {
        help: 'Where tools are kept',
        defaultNote: _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.cacheDir.defaultNote,
    }),
    apiUrl: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .line */ .n8,
        help: "The address of GitHub's API",
        defaultNote: '`GITHUB_API_URL`, else `https://api.github.com`',
    },
};
/** How to reach it. These mean what they do in the request action. */
const ACCESS_INPUTS = {
    token: shared(_inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.token, {
        help: 'A GitHub token',
        more: "It is sent to `apiUrl`'s origin only, and never to `url`.",
        defaultNote: "the job's token, for the job's own server only",
    }),
    headers: shared(_inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.headers, {
        help: 'Request headers',
        more: 'They are sent to the origin of `url`. With `repo`, they are sent to the origin of `apiUrl`.',
        flag: 'header',
        short: 'H',
    }),
    proxy: _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.proxy,
    caCert: _inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.caCert,
    retries: { ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.retries, defaultNote: '2' },
    timeout: { ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.timeout, defaultNote: 'none' },
};
const LATER_STEP_INPUTS = {
    setEnv: shared(_inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.setEnv, {
        more: 'A value may hold `{{root}}` and the placeholders of `url`, such as `{{version}}`.',
    }),
    addPath: shared(_inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.addPath, {
        help: 'Further folders to put on PATH',
        more: 'A folder may hold the same placeholders as `setEnv`, and must exist.',
    }),
};
const LOCK_MODES = ['use', 'write', 'update', 'check'];
const MODE_INPUTS = {
    lock: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .keyword */ .Si(...LOCK_MODES),
        help: 'use, write, update or check the lock beside `tools`',
        more: '`write`, `update` and `check` install nothing, and accept a list in `platform`.',
        defaultNote: '`use`',
        wholeStep: true,
    },
    verbose: shared(_inputs_table_js__WEBPACK_IMPORTED_MODULE_0__/* .INPUTS */ .mc.verbose, {
        short: 'v',
        help: 'With `tools`, log the requests of every tool',
        more: 'Without it, a tool that is installed has one line. A single tool is always logged in full.',
        defaultNote: '`false`',
        wholeStep: true,
    }),
};
const TOOLCHAIN_INPUTS = {
    tools: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .template */ .vs,
        help: 'Several tools: a YAML mapping, or a file with it',
        more: "Each key is a tool's name. Its value is `owner/repo@version`, or a mapping of inputs. The step's other inputs are the defaults for every tool.",
        wholeStep: true,
    },
};
const INSTALL_INPUTS = {
    ...TOOLCHAIN_INPUTS,
    ...MODE_INPUTS,
    ...TOOL_INPUTS,
    ...LATER_STEP_INPUTS,
    ...ACCESS_INPUTS,
};
const INSTALL_OUTPUTS = {
    version: 'The version, without `v` or another prefix of its tag.',
    path: 'The folder that was added to `PATH`.',
    root: 'The folder that the tool was unpacked into. If everything in it is inside one folder, it is that folder.',
    url: 'Where the download came from, without credentials.',
    sha256: "The download's SHA-256, in hex.",
    signedBy: 'The identity whose signature was verified, or empty.',
    cacheHit: 'Whether the tool was in the tool cache already.',
    tools: "With `tools`: a JSON object of each tool's outputs, by its name.",
    report: 'After `lock: write` or `update`: a Markdown list of what changed, or empty.',
    error: 'The cause of a failure, and what to try. It is empty on success.',
    errorCode: 'A stable code for the failure. It is empty on success.',
};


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


/***/ })

};
;