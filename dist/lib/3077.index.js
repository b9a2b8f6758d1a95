"use strict";
exports.id = 3077;
exports.ids = [3077];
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
    return (names.find((name) => COMPRESSION_SUFFIX.test(name) || ARCHIVE_SUFFIX.test(name)) ??
        names.find(Boolean));
}


/***/ }),

/***/ 9529:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kd: () => (/* binding */ readPlatform),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   lT: () => (/* binding */ readBuild)
/* harmony export */ });
/* harmony import */ var _packing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12126);
/* harmony import */ var _spellings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9598);


const RUNTIMES = { ..._spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .LIBCS */ .EO, static: 'static', msvc: 'msvc', mingw: 'mingw(?:32|64)?|gnullvm' };
const WIDTHS = { amd64: '64(?:-?bits?)?', 386: '32(?:-?bits?)?' };
const UNIVERSAL = 'universal2?|all|fat|noarch';
const whole = (pattern, flags = '') => new RegExp(`(?<=^|-)(?:${pattern})(?=-|$)`, flags);
const [OS, ARCH] = [(0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .SYSTEMS */ .LB), (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .ARCHITECTURES */ .Xe)];
const GLUED = whole(`(${OS}|ubuntu|glibc)(${ARCH}|${(0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(WIDTHS)}|${(0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(RUNTIMES)}|\\d[\\dP]*)|(amd64|arm64|x64)(${OS}|v\\d)`, 'g');
const BOTH_MACS = whole('(?:amd64|x64|intel)-(?:arm|aarch)64|(?:arm|aarch)64-(?:amd64|x64)');
const SYSTEM_WORDS = whole(OS, 'g');
const ARCH_WORDS = whole(ARCH, 'g');
const WIDTH_WORDS = whole((0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(WIDTHS), 'g');
const UNIVERSAL_WORDS = whole(UNIVERSAL, 'g');
const RUNTIME_WORDS = whole((0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(RUNTIMES), 'g');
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
    const { stem, packing } = (0,_packing_js__WEBPACK_IMPORTED_MODULE_0__/* .splitPacking */ .C)(name.toLowerCase());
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
    const os = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningOf */ .Pr)(take(SYSTEM_WORDS), _spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .SYSTEMS */ .LB);
    rest = rest.replace(SYSTEM_WORDS, (again) => ((0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningOf */ .Pr)(again, _spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .SYSTEMS */ .LB) === os ? '|' : again));
    const [cpu, width] = [take(ARCH_WORDS), take(WIDTH_WORDS)];
    const universal = !cpu && take(UNIVERSAL_WORDS) ? 'universal' : undefined;
    const runtime = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningOf */ .Pr)(take(RUNTIME_WORDS), RUNTIMES);
    // As in `musl-static` and `static-musl`, where the library says more.
    const library = runtime && (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningOf */ .Pr)(take(RUNTIME_WORDS), RUNTIMES);
    return {
        os,
        arch: (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningOf */ .Pr)(cpu, _spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .ARCHITECTURES */ .Xe) ?? universal ?? (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningOf */ .Pr)(width, WIDTHS),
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
    return arch && (0,_spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .meaningOf */ .Pr)(own.split('-').at(-1) ?? '', _spellings_js__WEBPACK_IMPORTED_MODULE_1__/* .SYSTEMS */ .LB);
}


/***/ }),

/***/ 5456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ chooseAsset)
});

// EXTERNAL MODULE: ./src/install/assets/build.ts
var build = __webpack_require__(9529);
;// CONCATENATED MODULE: ./src/install/assets/fit.ts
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

// EXTERNAL MODULE: ./src/install/assets/packing.ts
var assets_packing = __webpack_require__(12126);
// EXTERNAL MODULE: ./src/install/assets/project.ts
var assets_project = __webpack_require__(89972);
;// CONCATENATED MODULE: ./src/install/assets/choose.ts




const MAC = /\.(?:dmg|pkg|app)(?:\.zip|\.tar\.gz)?$/i;
/** The builds of a release, with what one name leaves open settled by the others. */
function readRelease(assets, names) {
    const builds = [...new Set(assets)].flatMap((asset) => (0,build/* readBuild */.lT)(asset, names) ?? []);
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
    const names = (0,assets_project/* namesOf */.e)(project);
    const builds = readRelease(assets, names).filter(({ os }) => os);
    const fit = (build) => FITS.findIndex((kind) => kind === fitOf(build, platform));
    let left = ofWantedProgram(builds, names).filter((build) => fit(build) >= 0);
    left = best(left, (build) => nameRank(build, names));
    left = best(left, (build) => Math.max(fit(build), FITS.indexOf('universal')));
    if (platform.libc === 'musl')
        left = best(left, (build) => runtimeRank(build, platform));
    left = left.filter((build) => !left.some((other) => addsTo(wordsOf(build), wordsOf(other))));
    // Nothing but a name tells two programs apart.
    if (allAlike(left, ({ program }) => program.join(''))) {
        left = best(left, fit);
        left = best(left, archWordRank);
        left = best(left, (build) => runtimeRank(build, platform));
    }
    if (allAlike(left, (build) => wordsOf(build).join(''))) {
        left = best(left, ({ packing }) => (0,assets_packing/* packingRank */.o)(packing, platform.os));
        left = best(left, ({ hasVersion }) => (hasVersion ? 0 : 1));
    }
    const [build] = left;
    if (!build)
        return { candidates: assets, reason: 'none' };
    if (left.length > 1)
        return { candidates: left.map(({ name }) => name), reason: 'tie' };
    const note = noteOn(build, platform);
    return note ? { chosen: build.name, note } : { chosen: build.name };
}
function best(builds, rank) {
    const lowest = Math.min(...builds.map(rank));
    return builds.filter((build) => rank(build) === lowest);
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


/***/ }),

/***/ 12126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ splitPacking),
/* harmony export */   o: () => (/* binding */ packingRank)
/* harmony export */ });
/* harmony import */ var _spellings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9598);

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
    return { stem: name.replace(SUFFIX, ''), packing: (0,_spellings_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOf */ .Pr)(suffix, PACKINGS) ?? 'bare' };
}
function packingRank(packing, os) {
    return os === 'windows' && packing === 'zip' ? -1 : Object.keys(PACKINGS).indexOf(packing);
}


/***/ }),

/***/ 74938:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parsePlatform),
/* harmony export */   g: () => (/* binding */ thisPlatform)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37267);
/* harmony import */ var _spellings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9598);




const TYPED = new RegExp(`^(${(0,_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .anyOf */ .EB)(_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .SYSTEMS */ .LB)})(?:32)?-(${(0,_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .anyOf */ .EB)(_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .ARCHITECTURES */ .Xe)})(?:-(${(0,_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .anyOf */ .EB)(_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .LIBCS */ .EO)}))?$`);
function parsePlatform(text) {
    const [, system = '', cpu = '', library = ''] = TYPED.exec((0,_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .hyphenate */ .Tg)(text)) ?? [];
    const os = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .meaningOf */ .Pr)(system, _spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .SYSTEMS */ .LB);
    const arch = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .meaningOf */ .Pr)(cpu, _spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .ARCHITECTURES */ .Xe);
    const libc = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .meaningOf */ .Pr)(library, _spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .LIBCS */ .EO);
    if (!os || !arch)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a system and an architecture, such as linux/amd64, darwin/arm64, windows/amd64 or linux/arm64/musl');
    if (libc && os !== 'linux')
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('only linux takes musl or glibc');
    if (arch === 'arm' && /[56]|el$/.test(cpu))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('arm means ARMv7; for an older one, use linux/arm and name the `asset`');
    return libc ? { os, arch, libc } : { os, arch };
}
let ownLibc;
function thisPlatform() {
    const os = process.platform === 'win32' ? 'windows' : process.platform;
    const cpu = process.arch === 'ppc64' && (0,node_os__WEBPACK_IMPORTED_MODULE_1__.endianness)() === 'LE' ? 'ppc64le' : process.arch;
    const arch = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .meaningOf */ .Pr)(cpu, _spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .ARCHITECTURES */ .Xe) ?? cpu;
    if (os !== 'linux')
        return { os: (0,_spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .meaningOf */ .Pr)(os, _spellings_js__WEBPACK_IMPORTED_MODULE_3__/* .SYSTEMS */ .LB) ?? os, arch };
    return { os, arch, libc: (ownLibc ??= runsOnMusl() ? 'musl' : 'glibc') };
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

/***/ 89972:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ namesOf)
/* harmony export */ });
/* harmony import */ var _spellings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9598);

/** GitHub allows no longer tag, and the patterns below would be slow on one. */
const LONGEST_TAG = 255;
function namesOf({ repo, tag: whole, bin = [] }) {
    const tag = whole.slice(0, LONGEST_TAG);
    const [owner = '', name = ''] = repo.split('/').map(_spellings_js__WEBPACK_IMPORTED_MODULE_0__/* .hyphenate */ .Tg);
    const asked = bin.map((program) => (0,_spellings_js__WEBPACK_IMPORTED_MODULE_0__/* .hyphenate */ .Tg)(program.replace(/\.exe$/i, '')));
    const core = name.replace(/^(?:go|cli)-|-(?:cli|go|rs)$/g, '');
    // A repository with several programs tags each on its own, as in `kustomize/v5.4.1`.
    const tagged = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_0__/* .hyphenate */ .Tg)(/^(.+?)[-_/@]v?\d+\./.exec(tag)?.[1]?.split('/').at(-1) ?? '');
    const versions = [/\d+\.\d.*/, /\d+(?:\.\d+)+/, /\d{3}.*/].map((pattern) => pattern.exec(tag.toLowerCase())?.[0] ?? '');
    const others = [core, `${core}-cli`, `${owner}-${name}`, ...(name === 'cli' ? [owner] : [])];
    return {
        asked,
        main: [tagged ? [tagged, `${name}-${tagged}`] : [], [name], others],
        own: [...asked, name, core].filter(Boolean).sort((a, b) => b.length - a.length),
        versions: versions.filter(Boolean),
    };
}


/***/ }),

/***/ 9598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   EO: () => (/* binding */ LIBCS),
/* harmony export */   LB: () => (/* binding */ SYSTEMS),
/* harmony export */   Pr: () => (/* binding */ meaningOf),
/* harmony export */   Tg: () => (/* binding */ hyphenate),
/* harmony export */   Xe: () => (/* binding */ ARCHITECTURES)
/* harmony export */ });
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


/***/ }),

/***/ 2192:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Client)
/* harmony export */ });
/* harmony import */ var _inputs_headers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6427);
/* harmony import */ var _scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87311);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80114);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5998);
/* harmony import */ var _transport_proxy_rules_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38480);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42952);






const RETRIES = 2;
/** Sends an install's requests through the engine, and decides which of them get the credentials. */
class Client {
    log;
    signal;
    repo;
    #access;
    #scope;
    #sender;
    constructor({ access, repo }, signal, log) {
        this.log = log;
        this.repo = repo;
        this.#access = repo?.withholdsToken ? { ...access, token: undefined } : access;
        this.#scope = new _scope_js__WEBPACK_IMPORTED_MODULE_1__/* .Scope */ .HG(signal);
        this.signal = this.#scope.signal;
    }
    get hasCredentials() {
        const { token, headers = [] } = this.#access;
        return Boolean(token) || headers.some(_inputs_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .isAuthorization */ .sC);
    }
    /** From now on, requests go without `token` and any Authorization header. */
    dropCredentials() {
        const headers = this.#access.headers?.filter((header) => !(0,_inputs_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .isAuthorization */ .sC)(header));
        this.#access = { ...this.#access, token: undefined, headers };
    }
    close() {
        this.#sender?.close();
        this.#scope.close();
    }
    /** For what sends requests of its own, by the same route. */
    async context() {
        const { proxy, caCert, timeout } = this.#access;
        const url = this.repo?.api ?? new URL(_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .PUBLIC_API */ .Bl);
        return (await this.#loadSender()).contextFor({ url, proxy, caCert, timeout });
    }
    async #loadSender() {
        const loaded = await Promise.all(/* import() */[__webpack_require__.e(7169), __webpack_require__.e(3506), __webpack_require__.e(503)]).then(__webpack_require__.bind(__webpack_require__, 90503));
        return (this.#sender ??= new loaded.Sender(this.signal, this.log));
    }
    #credentialsFor(url, isAnonymous) {
        const { token, headers = [] } = this.#access;
        if (isAnonymous || (this.repo && !(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .sameOrigin */ .Nm)(url, this.repo.api)))
            return { token: undefined, headers: headers.filter(_transport_proxy_rules_js__WEBPACK_IMPORTED_MODULE_4__/* .isProxyAuthorization */ .WM) };
        if (!this.repo)
            return { token: undefined, headers };
        // The token is there by default, so it gives way to a header that was typed.
        return { token: headers.some(_inputs_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .isAuthorization */ .sC) ? undefined : token, headers };
    }
    /** Without `dest`, the body is in the result's `content`. The request's `headers` give way to the user's. */
    async send(request, { isAnonymous = false } = {}) {
        const { url, headers: needed = [] } = request;
        const { token, headers } = this.#credentialsFor(url, isAnonymous);
        const { retries = RETRIES, ...access } = this.#access;
        const sender = await this.#loadSender();
        return sender.send({
            ...access,
            ...request,
            retries,
            token,
            headers: [...(0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .withDefaults */ .rO)(needed, headers)],
        });
    }
}


/***/ }),

/***/ 57987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RG: () => (/* binding */ download),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   zA: () => (/* binding */ fetchLink)
/* harmony export */ });
/* harmony import */ var _checks_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97783);
/* harmony import */ var _checksums_verify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21099);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(98488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80114);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5998);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49480);






/** A private server redirects a stranger to its sign-in page, which comes with a 200. */
function isPage({ head }) {
    return /^text\/html/i.test((head && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .headerOf */ .rR)(head, 'content-type')) ?? '');
}
/** Ranges and retries each start from the first address, so the API is asked only where the file is. */
async function throughApi(url, send) {
    const headers = [['Accept', 'application/octet-stream']];
    const first = await send({ url, headers, maxRedirects: 0, connections: 1 });
    const location = first.error?.code === 'status' && first.head && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_3__/* .headerOf */ .rR)(first.head, 'location');
    const storage = location ? (0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUrl */ .Dl)(location, url) : undefined;
    if (!storage || !(0,_github_js__WEBPACK_IMPORTED_MODULE_4__/* .isAsSafe */ .oB)(storage, url))
        return first;
    const result = await send({ url: storage, headers });
    // The storage's address is signed for some minutes, and a long download may outlast them.
    const mayHaveExpired = result.attempts > 1 && result.error?.code === 'status' && !result.error.transient;
    return mayHaveExpired ? send({ url, headers }) : result;
}
/** The public link comes first, as it has no rate limit. Only the API serves a private asset. */
async function fetchLink({ url, apiUrl, isAnonymous }, client, saving = {}) {
    const send = (request) => client.send({ ...request, ...saving }, { isAnonymous });
    if (url === apiUrl)
        return throughApi(new URL(apiUrl), send);
    const open = await send({ url: new URL(url) });
    if (!apiUrl)
        return open;
    const code = open.error?.code;
    const isSettled = !code || ['checksum', 'file', 'too-large'].includes(code);
    if (!client.hasCredentials || code === 'cancelled' || (isSettled && !isPage(open)))
        return open;
    client.log.info('The public link did not give the file; asking the API');
    const result = await throughApi(new URL(apiUrl), send);
    // Gitea and Forgejo have no such address in their API.
    const isNoHelp = result.head?.status === 404 || (result.error?.label === _checks_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RATE_LIMITED */ .kU && open.error?.transient);
    return open.error && isNoHelp ? open : result;
}
/** A downloaded file's digest. If it had but one to meet, that is known without reading it again. */
async function digestOf(path, algorithm, expected, signal) {
    const [met, ...others] = !expected || expected.checksum instanceof URL ? [] : expected.checksum;
    return met?.digest.algorithm === algorithm && others.length === 0
        ? met.digest.hex
        : (0,_checksums_verify_js__WEBPACK_IMPORTED_MODULE_1__/* .hashFile */ .DC)(path, algorithm, signal);
}
/** Saves a file at `path`. It appears there only if it is the one expected. */
async function download(link, path, expected, client) {
    const dest = { path, kind: 'file' };
    const result = await fetchLink(link, client, { dest, checksum: expected?.checksum });
    if (!result.error)
        return;
    const error = (0,_github_js__WEBPACK_IMPORTED_MODULE_4__/* .explain */ .WE)(result.error, result, client);
    if (error.mismatch) {
        const name = (0,_text_format_js__WEBPACK_IMPORTED_MODULE_5__/* .listing */ .RR)([link.name]);
        const ofAsset = expected?.isGiven
            ? `Check that \`checksum\` is that of ${name}.`
            : `${name} is not the file that its release describes.`;
        const advice = link.apiUrl ? ofAsset : 'Check `url`, `version` and `checksum`.';
        throw error.with({ hint: ['Nothing was installed.', advice] });
    }
    if (error.code !== 'status')
        throw error;
    const message = `Cannot download ${(0,_text_url_js__WEBPACK_IMPORTED_MODULE_2__/* .showUrl */ .jr)(new URL(link.url))}. ${error.message}`;
    const hint = link.apiUrl
        ? 'The asset of a private repository needs a `token` that may read it.'
        : 'Check `url`, `version` and `spellings`.';
    const isMissing = result.head?.status === 404 || result.head?.status === 410;
    throw error.with(isMissing ? { code: 'not-found', message, hint } : { message });
}


/***/ }),

/***/ 17145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Xk: () => (/* binding */ NAMES),
  WQ: () => (/* binding */ STAND_IN_TAG),
  nV: () => (/* binding */ checkPlaceholders),
  nw: () => (/* binding */ fillPlan),
  Ec: () => (/* binding */ valuesFor)
});

// EXTERNAL MODULE: ./src/plan/placeholders/scope.ts + 1 modules
var scope = __webpack_require__(22561);
// EXTERNAL MODULE: ./src/inputs/kinds.ts + 2 modules
var kinds = __webpack_require__(74669);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var syntax_problems = __webpack_require__(37267);
// EXTERNAL MODULE: ./src/syntax/urls.ts
var urls = __webpack_require__(93789);
// EXTERNAL MODULE: ./src/plan/placeholders/fill.ts + 3 modules
var placeholders_fill = __webpack_require__(27011);
// EXTERNAL MODULE: ./src/syntax/template.ts
var template = __webpack_require__(58217);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(80114);
// EXTERNAL MODULE: ./src/text/safe-name.ts
var safe_name = __webpack_require__(88828);
;// CONCATENATED MODULE: ./src/install/programs/bin.ts


function parseBin(typed, fill) {
    const [, typedName, typedPath = ''] = /^(?:([^=]*)=)?(.*)$/s.exec(typed) ?? [];
    const parts = fill.text(typedPath).split(/[\\/]/);
    const path = parts.filter((part) => part && part !== '.').join('/');
    if (!path || !parts[0] || parts.includes('..') || /^[a-z]:/i.test(path))
        throw new syntax_problems/* Invalid */.WO('expected a name, or name=path with a path inside the archive');
    const name = typedName === undefined ? (path.split('/').at(-1) ?? '') : fill.text(typedName);
    if (!name || (0,safe_name/* safeFileName */.T)(name) !== name)
        throw new syntax_problems/* Invalid */.WO("a program's name must be one plain file name, as in tool or tool=dist/tool");
    return { name, path };
}
function parseBins(items, fill) {
    const bins = [...new Set(items)].map((item) => parseBin(item, fill));
    const names = bins.map(({ name }) => name.toLowerCase());
    const twice = names.find((name, index) => names.indexOf(name) !== index);
    if (twice)
        throw new syntax_problems/* Invalid */.WO(`${twice} is named twice; keep one`);
    return bins;
}

// EXTERNAL MODULE: ./src/install/versions.ts
var versions = __webpack_require__(45142);
;// CONCATENATED MODULE: ./src/install/fill.ts









const NAMES = ['version', 'tag', 'os', 'arch', 'exe', 'ext'];
const STAND_IN_TAG = 'v0.0.0';
function valuesFor({ platform, spellings, repo }, tag) {
    const { os, arch } = platform;
    const isWindows = os === 'windows';
    const values = {
        ...(tag && { version: (0,versions/* versionOf */.E4)(tag, repo !== undefined), tag }),
        os,
        arch,
        exe: isWindows ? '.exe' : '',
        ext: isWindows ? 'zip' : 'tar.gz',
    };
    return new Map(Object.entries(values).map(([name, text]) => [name, spellings.get(text.toLowerCase()) ?? text]));
}
function parseDownloadUrl(text) {
    const url = (0,urls/* parseTargetUrl */.Y)(text);
    if ((0,text_url/* isProbe */.Tb)(url))
        throw new syntax_problems/* Invalid */.WO(`a ${url.protocol} URL has no file`);
    return url;
}
/** Refuses all that is known to be wrong with these inputs before the release is. */
async function checkPlaceholders(plan) {
    const { url, asset, bin, checksum, signature, version, versionUrl } = plan;
    const problems = new syntax_problems/* Problems */.Zw();
    const texts = { url, asset, bin: bin.join(), checksum, signature };
    for (const [input, text] of Object.entries(texts)) {
        for (const name of (0,template/* namesIn */.wX)(text)) {
            if (!NAMES.includes(name))
                problems.add(input, `{{${name}}} is unknown; there are {{${NAMES.join('}}, {{')}}}`);
            else if (!version && !versionUrl && (name === 'version' || name === 'tag'))
                problems.add(input, `{{${name}}} needs \`version\`, which is empty`);
        }
    }
    problems.throwIfAny();
    if (!plan.repo && !versionUrl)
        return;
    const needsRelease = (0,template/* namesIn */.wX)(checksum).some((name) => name === 'version' || name === 'tag');
    await fillPlan({ ...plan, checksum: needsRelease ? '' : checksum }, STAND_IN_TAG);
}
async function fillPlan(plan, tag) {
    const fill = (0,placeholders_fill/* fillFrom */.e)((0,scope/* scopeOf */.Od)(valuesFor(plan, tag)));
    const problems = new syntax_problems/* Problems */.Zw();
    const url = plan.url
        ? problems.noting('url', () => parseDownloadUrl(fill.url(plan.url)))
        : undefined;
    const bins = problems.noting('bin', () => parseBins(plan.bin, fill)) ?? [];
    let checksum;
    try {
        if (plan.checksum)
            checksum = await kinds/* checksum */.cM.parse(plan.checksum, fill);
    }
    catch (error) {
        problems.addThrown('checksum', error);
    }
    let signature;
    try {
        if (plan.signature)
            signature = await kinds/* signature */.vl.parse(plan.signature, fill);
        if (typeof signature === 'string' && !/[\\/]/.test(plan.signature))
            signature = fill.pathPart(plan.signature);
    }
    catch (error) {
        problems.addThrown('signature', error);
    }
    problems.throwIfAny();
    return { url, asset: fill.text(plan.asset), bins, checksum, signature };
}


/***/ }),

/***/ 8673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Iu: () => (/* binding */ findAsset),
/* harmony export */   XR: () => (/* binding */ TIE),
/* harmony export */   nm: () => (/* binding */ findAssets)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98488);
/* harmony import */ var _assets_build_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9529);
/* harmony import */ var _assets_choose_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5456);
/* harmony import */ var _assets_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89972);





/** The label of a `not-found` that is due to too many assets, not too few. */
const TIE = 'tie';
async function matching(names, glob) {
    if (!glob)
        return names;
    if (names.includes(glob))
        return [glob];
    const { globMatcher } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(1027)]).then(__webpack_require__.bind(__webpack_require__, 91027));
    const fits = globMatcher([glob], { nocase: true, dot: true }, (name) => new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('input', `The glob in \`asset\` takes too long on ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .listing */ .RR)([name])}`, {
        hint: 'Use fewer stars in it.',
    }));
    return names.filter((name) => fits(name));
}
/** Every asset that `asset` matches. Without it, the one for the platform. */
async function findAssets(release, wanted, log) {
    const { assets } = release;
    const names = wanted.asset
        ? await matching(assets.map(({ name }) => name), wanted.asset)
        : [];
    const matches = assets.filter(({ name }) => names.includes(name));
    return matches.length > 0 ? matches : [await findAsset(release, wanted, log)];
}
/** The asset that `asset` names. Where that leaves several, or is not given, the platform decides. */
async function findAsset({ tag, assets }, wanted, log) {
    const { repo, platform, asset: glob, bins } = wanted;
    const release = `${repo} ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .listing */ .RR)([tag])}`;
    const refusal = (message, hint = 'Name one in `asset`.') => new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('not-found', message, { hint });
    if (assets.length === 0)
        throw refusal(`${release} has no assets`, 'If the tool is elsewhere, use `url`.');
    const all = assets.map(({ name }) => name);
    const names = await matching(all, glob);
    const [first] = names;
    if (first === undefined)
        throw refusal(`No asset of ${release} matches ${glob}. It has ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .listing */ .RR)(all)}`, 'Check `asset`.');
    const bin = bins.length > 0 ? bins.map(({ name }) => name) : undefined;
    const choice = glob && names.length === 1
        ? { chosen: first }
        : (0,_assets_choose_js__WEBPACK_IMPORTED_MODULE_2__/* .chooseAsset */ ._)(names, platform, { repo, tag, bin });
    if ('chosen' in choice) {
        if (choice.note)
            log.info(choice.note);
        const os = glob && (0,_assets_build_js__WEBPACK_IMPORTED_MODULE_1__/* .readBuild */ .lT)(choice.chosen, (0,_assets_project_js__WEBPACK_IMPORTED_MODULE_3__/* .namesOf */ .e)({ repo, tag, bin }))?.os;
        if (os && os !== platform.os)
            log.warning(`${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .listing */ .RR)([choice.chosen])} is for ${os}. If that is meant, set \`platform\`.`);
        const asset = assets.find(({ name }) => name === choice.chosen);
        if (asset)
            return asset;
    }
    const machine = `${platform.os}/${platform.arch}`;
    if ('reason' in choice && choice.reason === 'tie')
        throw refusal(`Several assets of ${release} fit ${machine} equally: ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .listing */ .RR)(choice.candidates)}`).with({ label: TIE });
    const among = glob ? 'These match `asset`:' : 'It has';
    throw refusal(`No asset of ${release} is for ${machine}. ${among} ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_4__/* .listing */ .RR)(names)}`);
}


/***/ }),

/***/ 3028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HW: () => (/* binding */ warnOfProduct),
/* harmony export */   NP: () => (/* binding */ isOwn),
/* harmony export */   dv: () => (/* binding */ findRelease)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98488);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45142);



/** A repository may release several products, each with a prefix to its tags. */
function productOf({ tag }) {
    return (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(tag)
        .prefix.replace(/[-_/@]$/, '')
        .toLowerCase();
}
function isOwn(release, repo) {
    return ['', repo.split('/')[1]?.toLowerCase()].includes(productOf(release));
}
function warnOfProduct(tag, version, repo, log) {
    log.warning(`Only ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .listing */ .RR)([tag])} fits ${version}, and it may be another product of ${repo}. If it is meant, start \`version\` with its prefix.`);
}
function ofOneProduct(releases, repo) {
    const own = releases.filter((one) => isOwn(one, repo));
    if (own.length > 0)
        return own;
    const examples = new Map(releases.toReversed().map((one) => [productOf(one), one.tag]));
    if (examples.size <= 1)
        return releases;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('not-found', `Tags of several products fit: ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .listing */ .RR)([...examples.values()])}`, {
        hint: 'Start `version` with the prefix of one.',
    });
}
function withVersion(releases, typed, repo) {
    const { prefix, version } = (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(typed);
    const fitting = prefix ? [] : releases.filter(({ tag }) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(tag).version === version);
    return ofOneProduct(fitting, repo)[0];
}
/** The releases in a range, highest first. */
function inRange(releases, typed, repo) {
    const wanted = (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRange */ .RC)(typed);
    const fitting = releases.filter(({ tag, isPrerelease }) => {
        const version = (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .semverOf */ .EJ)(tag);
        const isOurs = !wanted?.prefix || (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .splitTag */ .RK)(tag).prefix === wanted.prefix;
        return version && isOurs && !isPrerelease && wanted?.range.test(version);
    });
    fitting.sort((one, other) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareTags */ .bb)(other.tag, one.tag));
    return ofOneProduct(fitting, repo);
}
/** What may stand in for the latest release, best first: the same product's, and none above it. */
function upTo(latest, releases) {
    const stable = releases.filter(({ isPrerelease }) => !isPrerelease);
    if (!(0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .semverOf */ .EJ)(latest.tag))
        return stable.sort((one, other) => (other.published ?? 0) - (one.published ?? 0));
    const lower = stable
        .filter((one) => productOf(one) === productOf(latest))
        .filter(({ tag }) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .semverOf */ .EJ)(tag)?.prerelease.length === 0 && (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareTags */ .bb)(tag, latest.tag) < 0)
        .sort((one, other) => (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .compareTags */ .bb)(other.tag, one.tag));
    return [latest, ...lower];
}
const isOldEnough = ({ published }, minAge) => minAge === 0 || (published !== undefined && Date.now() - published >= minAge);
function withDate({ tag, published }) {
    const date = published ? new Date(published).toISOString().slice(0, 10) : 'no date';
    return `${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .listing */ .RR)([tag])} (${date})`;
}
function firstOldEnough(fitting, minAge, repo, log) {
    const [best] = fitting;
    const release = fitting.find((one) => isOldEnough(one, minAge));
    if (!best || release === best)
        return release;
    if (!release) {
        const young = fitting.slice(0, 5).map(withDate).join(', ');
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('not-found', `No release of ${repo} that fits is as old as \`minAge\` asks: ${young}`, {
            hint: 'Wait, lower `minAge`, or give the whole tag in `version`.',
        });
    }
    log.info(`\`minAge\` leaves out ${withDate(best)}, so ${withDate(release)} is taken`);
    return release;
}
function noSuchRelease(releases, version, repo) {
    if (releases.length === 0)
        return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('not-found', `${repo} has no published release`, {
            hint: 'A tag alone has no assets; if the tool is elsewhere, use `url`.',
        });
    const tags = releases.map(({ tag }) => tag);
    const hint = releases.some(({ isPrerelease }) => isPrerelease)
        ? 'A pre-release is taken only by its tag.'
        : 'Check `version`.';
    const message = `${repo} has no release for ${version}; the newest are ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_2__/* .listing */ .RR)(tags, 10)}`;
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .TaskError */ .Ik('not-found', message, { hint });
}
/** The release for `latest`, a tag, a version whose tag has a prefix, or a range, in that order. */
async function findRelease(github, { version, versionUrl, minAge }, log) {
    const { name } = github.repo;
    const mayBeTag = !(0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isLatest */ .eL)(version) && !(0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isOnlyRange */ .wL)(version);
    const latest = (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .isLatest */ .eL)(version) && (await github.latest());
    if (latest && isOldEnough(latest, minAge))
        return { release: latest, isNamed: false };
    for (const tag of mayBeTag ? (0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .spellingsOfTag */ .Zf)(version) : []) {
        const release = await github.tagged(tag);
        if (release)
            return { release, isNamed: true };
    }
    const published = (await github.all()).filter(({ isDraft }) => !isDraft);
    const named = mayBeTag ? withVersion(published, version, name) : undefined;
    // What a server gave is never read as a range.
    const fitting = named || versionUrl ? [] : latest ? upTo(latest, published) : inRange(published, version, name);
    const release = named ?? firstOldEnough(fitting, minAge, name, log);
    if (!release)
        throw noSuchRelease(published, version, name);
    const isAside = !latest && !isOwn(release, name) && published.some((one) => isOwn(one, name));
    if (isAside && !(0,_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRange */ .RC)(version)?.prefix)
        warnOfProduct(release.tag, version, name, log);
    // The repository's own product may yet reach this version.
    return { release, isNamed: named !== undefined && !isAside };
}


/***/ }),

/***/ 49480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   gq: () => (/* binding */ GitHub),
/* harmony export */   oB: () => (/* binding */ isAsSafe),
/* harmony export */   vu: () => (/* binding */ isRefusal)
/* harmony export */ });
/* harmony import */ var _checks_status_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97783);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83916);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30351);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(98488);
/* harmony import */ var _text_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(21789);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80114);
/* harmony import */ var _transport_message_message_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5998);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42952);








/** GitHub gives up on a page that takes it too long, as one with thousands of assets does. */
const PAGE_SIZES = [100, 30, 10, 5];
const GAVE_UP = [502, 504];
const fieldsOf = (json) => json && typeof json === 'object' && !Array.isArray(json) ? json : {};
const textOf = (json) => (typeof json === 'string' ? json : '');
/** Gitea gives the year 1, or 1970, for a date that it lacks. */
function dateOf(json) {
    const time = /^\d{4}-\d\d-\d\d/.test(textOf(json)) ? Date.parse(textOf(json)) : 0;
    return time > 0 ? time : undefined;
}
function isTooHeavy({ head, error }) {
    const isCut = ['timeout', 'truncated', 'too-large'].includes(error?.code ?? '');
    return [500, ...GAVE_UP].includes(head?.status ?? 0) || (head !== undefined && isCut);
}
function isRefusal({ head, error }) {
    return head?.status === 401 || head?.status === 403 || error?.label === _checks_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RATE_LIMITED */ .kU;
}
function notTheApi() {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('status', "The answer is not a release from GitHub's API", {
        hint: 'Check `apiUrl`; on GitHub Enterprise Server it ends in /api/v3, and on Gitea and Forgejo in /api/v1.',
    });
}
/** Whether an address that the API gave may be asked: no local file, and no step down to http. */
function isAsSafe(url, api) {
    return (0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .isHttp */ .Zc)(url) && (url.protocol === 'https:' || api.protocol === 'http:');
}
function withheld({ api }) {
    return `The job's token was not sent, as it is for the job's own server; set \`token\` to one for ${api.host}.`;
}
/** A failure, with advice that fits the API. */
function explain(error, { head }, { repo, hasCredentials }) {
    if (!repo)
        return error;
    if (error.label === _checks_status_js__WEBPACK_IMPORTED_MODULE_0__/* .RATE_LIMITED */ .kU) {
        const pause = error.pause ? `, which ends in ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_7__/* .formatDuration */ .a3)(error.pause)}` : '';
        const remedy = hasCredentials
            ? 'An exact `version` in a kept tool cache needs no request.'
            : 'With `token` the limit is higher.';
        return error.with({ hint: `This is GitHub's rate limit${pause}. ${remedy}` });
    }
    if (head?.status !== 401 && head?.status !== 403)
        return error;
    if (repo.withholdsToken && !hasCredentials)
        return error.with({ hint: withheld(repo) });
    return error.with({
        hint: `Check that \`token\` is for ${repo.api.host}, and may read ${repo.name}.`,
    });
}
/** One repository's releases, through GitHub's REST API. */
class GitHub {
    repo;
    #client;
    #releases;
    /** How the credentials were refused. If asking without them fails too, this is the cause. */
    #refusal;
    constructor(repo, client) {
        this.repo = repo;
        this.#client = client;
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
        const elsewhere = api.origin === _plan_js__WEBPACK_IMPORTED_MODULE_6__/* .PUBLIC_API */ .Bl ? '' : ` For one on github.com, set \`apiUrl\` to ${_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .PUBLIC_API */ .Bl}.`;
        return new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('not-found', `${api.host} has no repository ${name}`, {
            hint: `Check \`repo\` and \`apiUrl\`. ${access}${elsewhere}`,
        });
    }
    /** A server may cap the size, so smaller pages start again from the first. */
    async #list([size, next, ...rest]) {
        const { log } = this.#client;
        const releases = [];
        // A page that the server gave up on is not worth a retry while there is a smaller one.
        const accepted = GAVE_UP.map((status) => [status, status]);
        const expectStatus = next ? [[200, 299], ...accepted] : undefined;
        const pages = Math.ceil((_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.releasePages * PAGE_SIZES[0]) / size);
        for (let page = 1; page <= pages; page++) {
            const result = await this.#ask(`?per_page=${size}${page > 1 ? `&page=${page}` : ''}`, expectStatus);
            if (next && isTooHeavy(result)) {
                log.info(`Asking for ${next} releases a page instead of ${size}`);
                return this.#list([next, ...rest]);
            }
            if (result.head?.status === 404)
                throw this.#refusal ?? this.#unknownRepository();
            if (result.head?.status === 422 && page > 1) {
                log.warning(`GitHub lists only the newest ${releases.length} releases.`);
                return releases;
            }
            const list = this.#jsonOf(result);
            if (!Array.isArray(list))
                throw notTheApi();
            for (const item of list)
                releases.push(this.#parseRelease(item));
            // The link itself is not followed, so no answer decides where the token goes.
            if (!/rel="?next\b/.test((result.head && (0,_transport_message_message_js__WEBPACK_IMPORTED_MODULE_5__/* .headerOf */ .rR)(result.head, 'link')) ?? ''))
                return releases;
        }
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .TaskError */ .Ik('too-large', `The releases fill more than ${pages} pages`, {
            hint: 'Give the whole tag in `version`.',
        });
    }
    /** What is public needs no token, and an owner's IP allow list refuses only requests that have one. */
    async #ask(path, expectStatus) {
        const client = this.#client;
        const url = new URL(this.#releases + path);
        const result = await client.send({
            url,
            expectStatus,
            headers: [['Accept', 'application/vnd.github+json']],
        });
        if (!result.error || !isRefusal(result))
            return result;
        if (!client.hasCredentials)
            throw this.#refusal ?? explain(result.error, result, this.#client);
        this.#refusal = explain(result.error, result, this.#client);
        client.dropCredentials();
        const note = `${url.host} refused the token, so it is asked without one.`;
        if (result.head?.status === 401)
            client.log.warning(`${note} Check \`token\`.`);
        else
            client.log.info(note);
        return this.#ask(path, expectStatus);
    }
    #jsonOf(result) {
        if (result.error)
            throw explain(result.error, result, this.#client);
        return (0,_text_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(result.content?.toString() ?? '');
    }
    async #release(path) {
        const result = await this.#ask(`/${path}`);
        if (result.head?.status === 404)
            return undefined;
        const release = this.#parseRelease(this.#jsonOf(result));
        return release.isDraft ? undefined : release;
    }
    #parseRelease(json) {
        const { tag_name: tag, draft, prerelease, assets, published_at: date } = fieldsOf(json);
        if (typeof tag !== 'string' || !Array.isArray(assets))
            throw notTheApi();
        return {
            tag,
            isDraft: draft === true,
            isPrerelease: prerelease === true,
            published: dateOf(date),
            assets: assets
                .map(fieldsOf)
                .filter(({ name, state = 'uploaded' }) => textOf(name) && state === 'uploaded')
                .map((fields) => this.#parseAsset(fields)),
        };
    }
    #parseAsset(fields) {
        const { api } = this.repo;
        const id = Number(fields.id) || 0;
        const [own, page] = [fields.url, fields.browser_download_url].map((url) => (0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .parseUrl */ .Dl)(textOf(url)));
        const apiUrl = own && (0,_text_url_js__WEBPACK_IMPORTED_MODULE_4__/* .sameOrigin */ .Nm)(own, api) ? own.href : `${this.#releases}/assets/${id}`;
        return {
            id,
            name: textOf(fields.name),
            digest: textOf(fields.digest) || undefined,
            url: page && isAsSafe(page, api) ? page.href : apiUrl,
            apiUrl,
        };
    }
}


/***/ }),

/***/ 78116:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  vM: () => (/* binding */ NO_OUTPUTS),
  iP: () => (/* binding */ announce),
  P$: () => (/* binding */ checkTool),
  V2: () => (/* binding */ failure),
  ai: () => (/* binding */ install),
  AH: () => (/* binding */ obtain),
  $N: () => (/* binding */ sentenceOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/log/log.ts + 1 modules
var log_log = __webpack_require__(43638);
// EXTERNAL MODULE: ./src/plan/exports.ts
var plan_exports = __webpack_require__(43344);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __webpack_require__(98488);
// EXTERNAL MODULE: ./src/install/assets/platform.ts
var assets_platform = __webpack_require__(74938);
// EXTERNAL MODULE: ./src/install/client.ts
var install_client = __webpack_require__(2192);
// EXTERNAL MODULE: ./src/install/fill.ts + 1 modules
var fill = __webpack_require__(17145);
;// CONCATENATED MODULE: ./src/install/exports.ts
// What an install hands to later steps, beside its own folder.


function checkToolExports(typed, { version, versionUrl }) {
    const known = ['root', ...fill/* NAMES */.Xk];
    (0,plan_exports/* checkExports */.Sh)(typed, (name) => {
        if (!known.includes(name))
            return `is unknown; there are {{${known.join('}}, {{')}}}`;
        const lacksVersion = !version && !versionUrl && (name === 'version' || name === 'tag');
        return lacksVersion ? 'needs `version`, which is empty' : undefined;
    });
}
function fillToolExports(typed, plan, { root, receipt }) {
    const values = (0,fill/* valuesFor */.Ec)(plan, receipt.tag).set('root', root);
    const get = (name) => {
        const text = values.get(name);
        if (text === undefined)
            return undefined;
        // A release's tag is a server's text, which must not lead out of a folder.
        const isServers = plan.repo && (name === 'version' || name === 'tag');
        return isServers
            ? { text, captured: { json: JSON.stringify(text), url: plan.repo.api } }
            : { text };
    };
    return (0,plan_exports/* fillExports */.td)(typed, { get });
}

// EXTERNAL MODULE: ./src/checksums/verify.ts
var verify = __webpack_require__(21099);
// EXTERNAL MODULE: ./src/files/file-name.ts
var file_name = __webpack_require__(1645);
// EXTERNAL MODULE: ./src/files/workspace.ts
var files_workspace = __webpack_require__(79622);
// EXTERNAL MODULE: ./src/text/safe-name.ts
var safe_name = __webpack_require__(88828);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(80114);
// EXTERNAL MODULE: ./src/install/download.ts
var download = __webpack_require__(57987);
// EXTERNAL MODULE: ./src/install/find-release.ts
var find_release = __webpack_require__(3028);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/files/relative-path.ts
var relative_path = __webpack_require__(98627);
// EXTERNAL MODULE: ./src/files/staged-file.ts
var staged_file = __webpack_require__(94284);
// EXTERNAL MODULE: ./src/limits.ts
var limits = __webpack_require__(30351);
// EXTERNAL MODULE: ./src/memo.ts
var memo = __webpack_require__(75025);
// EXTERNAL MODULE: ./src/install/programs/content.ts
var programs_content = __webpack_require__(5536);
// EXTERNAL MODULE: ./src/install/assets/build.ts
var build = __webpack_require__(9529);
;// CONCATENATED MODULE: ./src/install/programs/plain-name.ts

/** What may stand beside a platform in a name: a version, or the vendor of a target triple. */
const BESIDE_PLATFORM = /^(v?\d[\dP]*|unknown|pc|apple|exe)?$/;
/** `lint` for `lint-1.2-linux-amd64`, which nobody wants to type. Another system's program has none. */
function plainNameOf(file, platform) {
    for (const { index } of file.matchAll(/(?<=.)[-_.]/g)) {
        const { os, arch, rest } = (0,build/* readPlatform */.Kd)((0,build/* wordsOf */.Z9)(file.slice(index).toLowerCase()));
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

;// CONCATENATED MODULE: ./src/install/programs/find.ts







const WINDOWS_PROGRAM = /\.(exe|com|cmd|bat)$/i;
const LIBRARY = /\.(so(\.\d+)*|dylib|dll|node|bundle|a|o|class|debug|exe)$/i;
const DOCUMENT = /^(licen[cs]e|readme|copying|notice|change(s|log)|authors|version|makefile)/i;
const SIDE_FOLDER = /(^|\/)(__MACOSX|(auto|bash[-_]|shell[-_])?complet(e|ions?)|docs?|examples?|man)\//i;
/** A script that sets a tool up. On `PATH` it would hide the system's `install` or `test`. */
const CHORE = /^((un|pre|post)?(install(er)?|setup)|configure|build|test)(\.(cmd|bat))?$/i;
const PLATFORM_SUFFIX = /^[-_.](.*[-_.])?(linux|darwin|macos|osx|windows|freebsd|amd64|x86_64|x64|arm64|aarch64)/i;
/** Every file, with paths joined by `/`. A link counts if it leads to a file. */
function filesIn(root, folder = '') {
    return (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, folder), { withFileTypes: true }).flatMap((entry) => {
        const path = external_node_path_.posix.join(folder, entry.name);
        // A name that is no UTF-8 has lost its bytes, and is no program's.
        if (entry.name.includes('\ufffd'))
            return [];
        if (entry.isDirectory())
            return filesIn(root, path);
        return (0,external_node_fs_.statSync)((0,external_node_path_.join)(root, path), { throwIfNoEntry: false })?.isFile() ? [path] : [];
    });
}
/** How surely a file is a program: 2 for sure, 1 if nothing better is there, 0 not at all. */
function likelihood(root, path, os) {
    const name = external_node_path_.posix.basename(path);
    if (name.startsWith('.') || (0,safe_name/* safeFileName */.T)(name) !== name)
        return 0;
    if (os === 'windows')
        return WINDOWS_PROGRAM.test(name) ? 2 : 0;
    if (LIBRARY.test(name))
        return 0;
    const content = (0,programs_content/* contentOf */.$)((0,external_node_path_.join)(root, path));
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
/** The paths with the lowest score. */
function best(paths, score) {
    const scores = paths.map(score);
    const least = scores.reduce((one, other) => Math.min(one, other), Infinity);
    return paths.filter((_, index) => scores[index] === least);
}
/** On Windows a program keeps the ending that makes it one. */
function nameOnPath(name, file, os) {
    if (os !== 'windows' || WINDOWS_PROGRAM.test(name) || name === external_node_path_.posix.basename(file))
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
    const plainOf = (file) => plainNameOf(external_node_path_.posix.basename(file), platform);
    const called = files.filter((file) => external_node_path_.posix.basename(file).startsWith(name) && plainOf(file)?.name === name);
    return best(called, (file) => (plainOf(file)?.isNative ? 0 : 1));
}
function findNamed(root, files, bin, platform) {
    const { os } = platform;
    const fold = (text) => (os === 'windows' ? text.toLowerCase() : text);
    const endings = os === 'windows' ? ['.exe', '.com', '.cmd', '.bat', ''] : [''];
    for (const wanted of endings.map((ending) => fold(bin.path + ending))) {
        const fitting = files.filter((file) => `/${fold(file)}`.endsWith(`/${wanted}`));
        const whole = wanted.includes('/') ? fitting.find((file) => fold(file) === wanted) : undefined;
        const likeliest = best(fitting, (file) => SIDE_FOLDER.test(file) ? 1 : -likelihood(root, file, os));
        const [path, ...others] = whole ? [whole] : best(likeliest, depthOf);
        if (path === undefined)
            continue;
        const [name, own] = [nameOnPath(bin.name, path, os), external_node_path_.posix.basename(path)];
        if (others.length === 0)
            return { name: fold(name) === fold(own) ? own : name, path };
        throw notFound(`The archive has several files for ${bin.path}: ${(0,format/* listing */.RR)([path, ...others])}`, `Name one in \`bin\`, as in ${bin.name}=${(0,format/* listing */.RR)([path])}.`);
    }
    const suffixed = calledPlainly(bin.path.replace(WINDOWS_PROGRAM, ''), files, platform);
    const [path, ...others] = suffixed.filter((file) => likelihood(root, file, os) > 0);
    if (path && others.length === 0)
        return { name: nameOnPath(bin.name, path, os), path };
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
    const plainNames = new Set(names.flatMap((name) => plainNameOf(name, platform)?.name ?? []));
    const taken = new Set(names.map((name) => name.replace(WINDOWS_PROGRAM, '').toLowerCase()));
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
    return CHORE.test(name) && name !== project && (0,programs_content/* contentOf */.$)((0,external_node_path_.join)(root, path)) !== 'native';
}
function findUnnamed(root, files, tool) {
    const { os } = tool.platform;
    const isAside = (file) => SIDE_FOLDER.test(file) || isChore(root, file, tool);
    const scores = new Map(files.map((file) => [file, isAside(file) ? 0 : likelihood(root, file, os)]));
    const candidates = files.filter((file) => scores.get(file));
    const paths = best(best(candidates, (file) => -(scores.get(file) ?? 0)), depthOf);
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

;// CONCATENATED MODULE: ./src/install/programs/expose.ts







/** In a tree, what was unpacked; and the folder for programs that cannot be called where they are. */
const [FILES, BIN] = ['files', 'bin'];
/** Whether a path can stand in `PATH` and in `GITHUB_PATH`, on any system. */
function isPlainFolder(path) {
    return path.split('/').every((part) => /^[\p{L}\w.,+@~() -]+(?<![. ])$/u.test(part));
}
const isRenamed = ({ name, path }) => name !== external_node_path_.posix.basename(path);
function shellLauncher(path) {
    const quoted = `'../${FILES}/${path.replaceAll("'", "'\\''")}'`;
    return `#!/bin/sh\nexec "\${0%/*}"/${quoted} "$@"\n`;
}
/** A script finds its files by the path that it was called by, so a link would lose them. */
function addPosixLauncher(tree, { name, path }) {
    const launcher = (0,external_node_path_.join)(tree, BIN, name);
    if ((0,programs_content/* contentOf */.$)((0,external_node_path_.join)(tree, FILES, path)) === 'native')
        (0,external_node_fs_.symlinkSync)(`../${FILES}/${path}`, launcher);
    else
        (0,external_node_fs_.writeFileSync)(launcher, shellLauncher(path), { mode: 0o755 });
}
/** Links need a privilege here. The batch file is for cmd and PowerShell, the other for Git's bash. */
function addWindowsLaunchers(tree, { name, path }) {
    // A batch file is read in the console's code page.
    if (!isPlainFolder(path) || /[^ -~]/.test(path))
        throw new errors/* TaskError */.Ik('extract', `${(0,format/* listing */.RR)([path])} has a name that cannot go on PATH`);
    const stem = name.replace(WINDOWS_PROGRAM, '');
    const target = `%~dp0..\\${FILES}\\${path.replaceAll('/', '\\')}`;
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(tree, BIN, `${stem}.cmd`), `@"${target}" %*\r\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(tree, BIN, stem), shellLauncher(path));
    return `${stem}.cmd`;
}
/** Whether the programs' own folder will do. Off Windows, only if it brings no others onto `PATH`. */
function servesAsItIs(root, folder, files, programs, os) {
    if (programs.some(({ path }) => external_node_path_.posix.dirname(path) !== folder))
        return false;
    if (!isPlainFolder(external_node_path_.posix.join(FILES, folder)))
        return false;
    if (process.platform === 'win32')
        return !programs.some((one) => isRenamed(one) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, folder, one.name)));
    const wanted = new Set(programs.map(({ path }) => path));
    const others = files.filter((file) => external_node_path_.posix.dirname(file) === folder && !wanted.has(file));
    return !programs.some(isRenamed) && !others.some((file) => likelihood(root, file, os) > 0);
}
/** Makes the programs callable from one folder, and leaves each among its files. */
function expose(tree, files, programs, os) {
    const root = (0,external_node_path_.join)(tree, FILES);
    const names = programs.map(({ name }) => name);
    for (const { path } of programs)
        (0,staged_file/* makeExecutable */.dF)((0,external_node_path_.join)(root, path));
    const folder = external_node_path_.posix.dirname(programs[0]?.path ?? '');
    if (servesAsItIs(root, folder, files, programs, os)) {
        for (const { name, path } of programs.filter(isRenamed))
            (0,external_node_fs_.linkSync)((0,external_node_path_.join)(root, path), (0,external_node_path_.join)(root, folder, name));
        return { folder: external_node_path_.posix.join(FILES, folder), programs: names };
    }
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(tree, BIN));
    if (process.platform === 'win32')
        return { folder: BIN, programs: programs.map((one) => addWindowsLaunchers(tree, one)) };
    for (const program of programs)
        addPosixLauncher(tree, program);
    return { folder: BIN, programs: names };
}

;// CONCATENATED MODULE: ./src/install/inventory.ts









/** A smaller program is hashed in under a millisecond. */
const LEAST_STAMPED_BYTES = limits/* MiB */.lv;
const NANOSECONDS_PER_TICK_OF_FAT = 10000000n;
const isExecutable = (path) => ((0,external_node_fs_.statSync)(path).mode & 0o111) !== 0;
/** Every write moves ctime, which no program can set back. A coarse clock could hide one. */
function stampOf(path) {
    const { size, mtimeNs, ctimeNs, ino } = (0,external_node_fs_.statSync)(path, { bigint: true });
    if (size < LEAST_STAMPED_BYTES || ctimeNs % NANOSECONDS_PER_TICK_OF_FAT === 0n)
        return undefined;
    return [size, mtimeNs, ctimeNs, ino].join(':');
}
/** Reads a program once, however many symbolic links lead to it. */
function hasher(signal, known) {
    const digests = new memo/* Memo */.l();
    return (path) => {
        const real = (0,external_node_fs_.realpathSync)(path);
        return digests.get(real, async () => known?.(real) ?? (0,verify/* hashFile */.DC)(path, 'sha256', signal));
    };
}
/** `unpacked` has the digests that are known already, by their paths in the archive. */
async function takeInventory(tree, { folder, programs }, signal, unpacked) {
    const top = (0,external_node_path_.join)((0,external_node_fs_.realpathSync)(tree), FILES);
    const hash = hasher(signal, (path) => unpacked?.get((0,relative_path/* pathFrom */.I)(top, path)));
    const onPath = new Set(programs.map((name) => `${folder}/${name}`));
    const files = {};
    const stamps = {};
    for (const file of filesIn(tree)) {
        const path = (0,external_node_path_.join)(tree, file);
        if (onPath.has(file) && !isExecutable(path))
            (0,staged_file/* makeExecutable */.dF)(path);
        const isProgram = onPath.has(file) || WINDOWS_PROGRAM.test(file) || isExecutable(path);
        const stamp = isProgram && stampOf(path);
        if (stamp)
            stamps[file] = stamp;
        files[file] = isProgram ? await hash(path) : (0,external_node_fs_.statSync)(path).size;
    }
    return { files, stamps };
}
/** Without an inventory, only a program that was not unpacked has a known digest: the download's. */
function knownFiles(tree, { files, folder, programs, digests }) {
    if (files)
        return files;
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(tree, FILES)))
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
        const programs = described.programs.map((name) => (0,external_node_fs_.statSync)((0,external_node_path_.join)(tree, described.folder, name)));
        if (!described.files && programs.some(({ size }) => size === 0))
            return undefined;
        for (const [file, expected] of Object.entries(knownFiles(tree, described))) {
            const path = (0,external_node_path_.join)(tree, file);
            if (typeof expected === 'number') {
                if ((0,external_node_fs_.statSync)(path).size !== expected)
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
            const needsMode = described.files && process.platform !== 'win32' && !WINDOWS_PROGRAM.test(file);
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

// EXTERNAL MODULE: ./src/archive/signs.ts
var signs = __webpack_require__(39740);
;// CONCATENATED MODULE: ./src/install/programs/lay-out.ts











const ARCHIVE_NAME = /\.(zip|tar|t?gz|t?xz|t?zst|t?bz2?|7z|rar|lz4?|lzma|lzo|br|cab)$/i;
const PACKAGE_NAME = /\.(deb|rpm|apk|msi|msix|dmg|pkg)$/i;
function checkBare(file, log) {
    const [name, content] = [(0,external_node_path_.basename)(file), (0,programs_content/* contentOf */.$)(file)];
    const refusals = {
        empty: 'empty',
        page: 'a web page',
        package: "a package for the system's installer",
    };
    const what = refusals[PACKAGE_NAME.test(name) ? 'package' : content];
    if (what) {
        throw new errors/* TaskError */.Ik('extract', `${name} is ${what}, not a program or an archive`, {
            hint: 'Check `url` or `asset`, and the credentials.',
        });
    }
    if (content === 'other' && !WINDOWS_PROGRAM.test(name))
        log.warning(`${name} does not start as a program does, so it may not run.`);
}
/** A program that came alone is named after `bin`, else the repository, else its URL. */
function placeBare(file, tree, { bins, project, platform }, log) {
    checkBare(file, log);
    if (bins.length > 1) {
        throw new errors/* TaskError */.Ik('not-found', `${(0,external_node_path_.basename)(file)} is one program, and \`bin\` names ${(0,format/* listing */.RR)(bins.map(({ name }) => name))}`, { hint: 'Keep one.' });
    }
    const named = bins[0]?.name ?? (project && (0,safe_name/* safeFileName */.T)(project));
    const own = (0,safe_name/* safeFileName */.T)((0,external_node_path_.basename)(file));
    const wanted = named ? [named] : [plainNameOf(own, platform)?.name ?? [], own].flat();
    const isScript = (0,programs_content/* contentOf */.$)(file) === 'script' && !WINDOWS_PROGRAM.test(file);
    const programs = wanted.map((name) => isScript ? name : nameOnPath(name, `_${(0,external_node_path_.basename)(file)}`, platform.os));
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(tree, BIN), { recursive: true });
    (0,staged_file/* makeExecutable */.dF)(file);
    const [name = own, alias] = programs;
    (0,external_node_fs_.renameSync)(file, (0,external_node_path_.join)(tree, BIN, name));
    if (alias)
        (0,external_node_fs_.linkSync)((0,external_node_path_.join)(tree, BIN, name), (0,external_node_path_.join)(tree, BIN, alias));
    return { folder: BIN, programs };
}
function isPacked(file) {
    const content = (0,programs_content/* contentOf */.$)(file);
    if (content === 'native' || content === 'script' || PACKAGE_NAME.test(file))
        return false;
    return content === 'archive' || ARCHIVE_NAME.test(file);
}
async function placePacked(archive, tree, tool, { workspace, log, signal, digests }) {
    const [folder, name] = [(0,external_node_path_.join)(tree, FILES), (0,external_node_path_.basename)(archive)];
    const { unpack } = await Promise.all(/* import() */[__webpack_require__.e(1449), __webpack_require__.e(7772)]).then(__webpack_require__.bind(__webpack_require__, 1449));
    await unpack({
        archive,
        name,
        folder,
        workspace,
        signal,
        dest: undefined,
        strip: 0,
        digests,
        warn: log.warning.bind(log),
        commit: () => Promise.resolve(),
    });
    const files = filesIn(folder);
    const [first = ''] = files;
    const wasAlone = files.length === 1 && first === (0,signs/* withoutCompressionSuffix */.Q8)(name);
    if (wasAlone)
        return placeBare((0,external_node_path_.join)(folder, first), tree, tool, log);
    return expose(tree, files, findPrograms(folder, files, tool), tool.platform.os);
}
/** Makes a tree of a download, with its programs ready to be called. None of them is run. */
async function layOut(file, tree, tool, work) {
    try {
        return isPacked(file)
            ? await placePacked(file, tree, tool, work)
            : placeBare(file, tree, tool, work.log);
    }
    catch (error) {
        throw (0,errors/* fileError */.zS)('install into', tree, error);
    }
}

;// CONCATENATED MODULE: ./src/install/programs/root.ts



const MAC_LITTER = /^(__MACOSX$|\.DS_Store$|\._)/;
/** The top of what was unpacked, less one wrapping folder. For a bare program, it is its folder. */
function rootOf(tree) {
    if (!(0,external_node_fs_.readdirSync)(tree).includes(FILES))
        return (0,external_node_path_.join)(tree, BIN);
    const top = (0,external_node_path_.join)(tree, FILES);
    const [first, ...others] = (0,external_node_fs_.readdirSync)(top, { withFileTypes: true }).filter(({ name }) => !MAC_LITTER.test(name));
    // A compressed program leaves this folder empty.
    if (!first)
        return (0,external_node_path_.join)(tree, BIN);
    const wraps = others.length === 0 && first.isDirectory() && first.name !== BIN;
    return wraps ? (0,external_node_path_.join)(top, first.name) : top;
}

// EXTERNAL MODULE: ./src/install/require-signer.ts
var require_signer = __webpack_require__(2139);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/cache/folder.ts
var folder = __webpack_require__(44332);
// EXTERNAL MODULE: ./src/scope.ts
var scope = __webpack_require__(87311);
// EXTERNAL MODULE: ./src/text/json.ts
var json = __webpack_require__(21789);
;// CONCATENATED MODULE: ./src/install/tool-cache.ts










const FORMAT = 1;
/** On Windows a virus scanner may hold a new program open for a moment. */
const RENAME_PAUSES_MS = process.platform === 'win32' ? [100, 400, 1500, 3000] : [];
function keyOf(...parts) {
    return (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 20);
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
        isPlainFolder(folder) &&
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
    #root;
    #folder;
    #workspace;
    constructor(plan, workspace) {
        this.#root = (0,external_node_path_.join)(plan.cacheDir ?? (0,folder/* defaultCacheFolder */.I)(process.env), 'tools', `v${FORMAT}`);
        this.#folder = (0,external_node_path_.join)(this.#root, folderName(plan));
        this.#workspace = workspace;
    }
    /** The folder for `PATH`. */
    pathOf(receipt) {
        return (0,external_node_path_.join)(this.treeOf(receipt), receipt.folder);
    }
    /** A receipt that is damaged, or whose tree has changed, is a miss. */
    async find(version, signal) {
        const receipt = this.#read(version);
        const stamps = receipt && (await stampsIfIntact(this.treeOf(receipt), receipt, signal));
        if (!stamps)
            return undefined;
        if ((0,external_node_util_.isDeepStrictEqual)(stamps, receipt.stamps ?? {}))
            return receipt;
        const restamped = { ...receipt, stamps };
        // A cache that cannot be written still hits, and is hashed each time.
        await this.note(version, restamped).catch(() => undefined);
        return restamped;
    }
    /** A new folder on the cache's file system. One that a killed run left is swept by the next. */
    async stage() {
        try {
            const path = await this.#workspace.temporaryPath(this.#root);
            (0,external_node_fs_.mkdirSync)(path, { recursive: true });
            return path;
        }
        catch (error) {
            throw unwritable((0,errors/* fileError */.zS)('write to', this.#root, error));
        }
    }
    /** Puts a staged tree in place, unless another job has been quicker with the same. */
    async keep(staged, receipt, signal) {
        const tree = this.treeOf(receipt);
        const pauses = [0, 0, 0, ...RENAME_PAUSES_MS];
        const identity = () => (0,external_node_fs_.lstatSync)(tree, { bigint: true, throwIfNoEntry: false })?.ino;
        for (;;) {
            signal.throwIfAborted();
            try {
                (0,external_node_fs_.mkdirSync)(this.#folder, { recursive: true });
                const found = identity();
                if (await stampsIfIntact(tree, receipt, signal))
                    return;
                // Another job may have mended the tree while it was read.
                if (found !== undefined && found === identity())
                    (0,external_node_fs_.renameSync)(tree, `${staged}-damaged-${pauses.length}`);
                (0,external_node_fs_.renameSync)(staged, tree);
                return;
            }
            catch (error) {
                signal.throwIfAborted();
                const wait = pauses.shift();
                const mayPass = /^E(NOTEMPTY|EXIST|NOENT|PERM|BUSY|ACCES)$/.test((0,errors/* systemCode */.xU)(error));
                if (wait === undefined || !mayPass)
                    throw unwritable((0,errors/* fileError */.zS)('install into', tree, error));
                await (0,scope/* pause */.v7)(wait, signal);
            }
        }
    }
    /** Files the receipt under a tag, or under another version that names it. */
    async note(version, receipt) {
        const [staged, path] = [
            await this.#workspace.temporaryPath(this.#root),
            this.#receiptPath(version),
        ];
        (0,errors/* onFile */.Wl)('write', path, () => {
            (0,external_node_fs_.writeFileSync)(staged, `${JSON.stringify(receipt, null, 2)}\n`);
            (0,external_node_fs_.renameSync)(staged, path);
        });
    }
    #read(version) {
        try {
            const receipt = (0,json/* parseJson */.qF)((0,external_node_fs_.readFileSync)(this.#receiptPath(version), 'utf8'));
            return isReceipt(receipt) ? receipt : undefined;
        }
        catch {
            return undefined;
        }
    }
    #receiptPath(version) {
        return (0,external_node_path_.join)(this.#folder, `${keyOf(version)}.json`);
    }
    treeOf({ tag, name, digests }) {
        return (0,external_node_path_.join)(this.#folder, keyOf(tag, name, digests.sha256));
    }
}

// EXTERNAL MODULE: ./src/install/verify.ts
var install_verify = __webpack_require__(68890);
// EXTERNAL MODULE: ./src/install/versions.ts
var versions = __webpack_require__(45142);
;// CONCATENATED MODULE: ./src/install/installer.ts


















/** The digest that `checksum` gives for a file without a request, if it does. */
function givenDigest(checksum, name, url) {
    return !checksum || checksum instanceof URL ? undefined : new verify/* Sums */.F2(checksum).find([name], url);
}
const sumsKey = (url) => keyOf((0,text_url/* bareUrl */.cq)(url).href);
const has = ({ digests }, digest) => digest !== undefined && digests[digest.algorithm] === digest.hex;
const policyKey = ({ signedBy, issuer, publicKey, trustedRoot }) => keyOf(...[signedBy, issuer, publicKey, trustedRoot].map((text) => text ?? ''));
/** Whether what is installed is known to meet `checksum` and the policy. If not, a download decides. */
function meets(receipt, { checksum, url }, { policy }) {
    if (policy && !(receipt.signedBy && receipt.policy === policyKey(policy)))
        return false;
    if (checksum instanceof URL)
        return receipt.sums === sumsKey(checksum);
    return (!checksum ||
        has(receipt, givenDigest(checksum, url ? (0,file_name/* nameInUrl */.K)(url) : receipt.name, url ?? new URL(receipt.url))));
}
const fileNameOf = ({ name }) => (0,safe_name/* safeFileName */.T)(name) || 'download';
/** Puts one tool in the cache, with as few requests as it can. */
class Installer {
    #plan;
    #client;
    #workspace = new files_workspace/* Workspace */.aR();
    #cache;
    constructor(plan, client) {
        this.#plan = plan;
        this.#client = client;
        this.#cache = new ToolCache(plan, this.#workspace);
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
            const filled = await (0,fill/* fillPlan */.nw)(this.#plan, kept.tag);
            if (!(0,versions/* isFinal */.dR)(version, true, filled.checksum) || !meets(kept, filled, this.#plan))
                return undefined;
            // The first release filed another product's tag under the bare version too.
            if (!kept.named && !tags.includes(kept.tag) && !(0,find_release/* isOwn */.NP)(kept, repo.name))
                (0,find_release/* warnOfProduct */.HW)(kept.tag, version, repo.name, this.#client.log);
            return this.#hit(kept, filled);
        }
        return undefined;
    }
    async install(resolved) {
        const filled = await (0,fill/* fillPlan */.nw)(this.#plan, resolved.tag);
        if (filled.url)
            this.#client.log.secrets.addUrl(filled.url);
        const kept = await this.#current(resolved, filled);
        const installed = kept && meets(kept, filled, this.#plan)
            ? this.#hit(kept, filled, resolved.digest)
            : await this.#download(resolved, filled);
        if (resolved.alias)
            await this.#note(resolved.alias, { ...installed.receipt, named: true });
        if (!resolved.signedBy)
            return installed;
        this.#client.log.info(`The locked file is signed by ${resolved.signedBy}`);
        return { ...installed, signedBy: resolved.signedBy };
    }
    /** The receipt for a resolved file, if it is known to be of the same file. */
    async #current(resolved, { checksum }) {
        if (!resolved.apiUrl) {
            // Without a final version or a digest, the file behind a URL may have changed.
            const isPinned = (0,versions/* isFinal */.dR)(resolved.tag, false, checksum) || Array.isArray(checksum);
            return isPinned ? this.#find(resolved.tag) : undefined;
        }
        const kept = await this.#find(resolved.tag);
        if (kept?.name !== fileNameOf(resolved))
            return undefined;
        return (resolved.digest ? has(kept, resolved.digest) : kept.assetId === resolved.assetId)
            ? kept
            : undefined;
    }
    /** A receipt of the first release gains its inventory and loses its URL's path, if it can be written. */
    async #find(version) {
        const { signal } = this.#client;
        const kept = await this.#cache.find(version, signal);
        if (!kept || kept.files)
            return kept;
        try {
            const inventory = await takeInventory(this.#cache.treeOf(kept), kept, signal);
            const { url } = this.#stored(new URL(kept.url), kept.name);
            await this.#cache.note(version, { ...kept, url, ...inventory });
        }
        catch {
            signal.throwIfAborted();
        }
        return kept;
    }
    #hit(receipt, filled, published) {
        const isVerified = receipt.verified || (filled.checksum ?? published) !== undefined;
        const signedBy = (this.#plan.policy && receipt.signedBy) ?? '';
        if (signedBy)
            this.#client.log.info(`${(0,format/* listing */.RR)([receipt.name])} is signed by ${signedBy}`);
        return { ...this.#placeOf(receipt, filled), cacheHit: true, isVerified, signedBy };
    }
    #placeOf(receipt, { url }) {
        const shown = url ? this.#client.log.secrets.scrub((0,text_url/* showUrl */.jr)(url)) : receipt.url;
        const root = rootOf(this.#cache.treeOf(receipt));
        return { receipt, path: this.#cache.pathOf(receipt), root, url: shown };
    }
    /** Any part of a typed URL's path or query may be a secret, and no runner masks a file. */
    #stored(url, name) {
        const scrub = (text) => this.#client.log.secrets.scrub(text, false);
        if (this.#plan.repo)
            return { url: scrub((0,text_url/* showUrl */.jr)(url)), name };
        return { url: scrub(`${url.protocol}//${url.host}/`), name: scrub(name) };
    }
    async #download(resolved, filled) {
        const { checksum, bins } = filled;
        const { log, signal } = this.#client;
        const { tag, assetId } = resolved;
        const [name, url] = [fileNameOf(resolved), new URL(resolved.url)];
        const staging = await this.#cache.stage();
        try {
            const [file, tree] = [(0,external_node_path_.join)(staging, 'download', name), (0,external_node_path_.join)(staging, 'tree')];
            const expected = await (0,install_verify/* expectedOf */.EX)(resolved, checksum, this.#client);
            await (0,download/* download */.RG)(resolved, file, expected, this.#client);
            const given = givenDigest(checksum, name, url);
            const digests = {
                sha256: await (0,download/* digestOf */.ol)(file, 'sha256', expected, signal),
                ...(given &&
                    given.algorithm !== 'sha256' && {
                    [given.algorithm]: await (0,download/* digestOf */.ol)(file, given.algorithm, expected, signal),
                }),
            };
            const { platform, repo, policy } = this.#plan;
            const onDisk = { path: file, sha256: digests.sha256 };
            const signedBy = await (0,require_signer/* requireSigner */.S)(resolved, onDisk, this.#plan, this.#client);
            const verified = expected !== undefined || signedBy !== undefined;
            const tool = { bins, platform, project: repo?.name.split('/')[1] };
            const work = { workspace: this.#workspace, log, signal, digests: new Map() };
            const layout = await layOut(file, tree, tool, work);
            const receipt = {
                format: FORMAT,
                tag,
                ...this.#stored(url, name),
                assetId,
                digests,
                verified,
                sums: checksum instanceof URL ? sumsKey(checksum) : undefined,
                signedBy,
                policy: policy && policyKey(policy),
                ...layout,
                ...(await takeInventory(tree, layout, signal, work.digests)),
            };
            await this.#cache.keep(tree, receipt, signal);
            await this.#note(tag, receipt);
            const place = this.#placeOf(receipt, filled);
            return { ...place, cacheHit: false, isVerified: verified, signedBy: signedBy ?? '' };
        }
        finally {
            (0,files_workspace/* removeTree */.dM)(staging);
        }
    }
    /** The tool works without its receipt; only the next install is slower. */
    async #note(version, receipt) {
        await this.#cache.note(version, receipt).catch((error) => {
            this.#client.log.warning(`The tool cache keeps no note of this. ${(0,errors/* asTaskError */.eJ)(error).message}.`);
        });
    }
}

// EXTERNAL MODULE: ./src/install/plan.ts
var install_plan = __webpack_require__(42952);
// EXTERNAL MODULE: ./src/text/version-order.ts
var version_order = __webpack_require__(14706);
;// CONCATENATED MODULE: ./src/install/programs/loader-needs.ts


/** A 64-bit, little-endian ELF file, as on every runner. */
const ELF_64 = '7f454c460201';
const [PT_INTERP, SHT_GNU_VERNEED, VER_FLG_WEAK] = [3, 0x6ffffffe, 2];
const LARGEST_TABLE = 16 * 1024 * 1024;
const LONGEST_NAME = 64;
const offsetAt = (bytes, at) => Number(bytes.readBigUInt64LE(at));
const textIn = (bytes) => bytes.toString('latin1', 0, bytes.indexOf(0));
const byVersion = (one, other) => (0,version_order/* compareVersions */.Z)(one, other) ?? 0;
function rowsOf(read, offset, size, count) {
    const table = read(offset, size * count);
    return Array.from({ length: count }, (_, row) => table.subarray(row * size, (row + 1) * size));
}
function loaderOf(read, header) {
    const segments = rowsOf(read, offsetAt(header, 32), header.readUInt16LE(54), header.readUInt16LE(56));
    const segment = segments.find((row) => row.readUInt32LE(0) === PT_INTERP);
    return segment && textIn(read(offsetAt(segment, 8), offsetAt(segment, 32)));
}
/** The versions of libraries, such as GLIBC_2.34, without which the loader refuses the program. */
function* versionsNeeded(read, header) {
    const sections = rowsOf(read, offsetAt(header, 40), header.readUInt16LE(58), header.readUInt16LE(60));
    const section = sections.find((row) => row.readUInt32LE(4) === SHT_GNU_VERNEED);
    const names = section && sections[section.readUInt32LE(40)];
    if (!section || !names)
        return;
    const needs = read(offsetAt(section, 24), offsetAt(section, 32));
    // Records are 16 bytes. That of a library starts with the format, 1; that of a version with a hash.
    for (let at = 0; at + 16 <= needs.length; at += 16) {
        const isVersion = needs.readUInt16LE(at) !== 1;
        if (isVersion && !(needs.readUInt16LE(at + 4) & VER_FLG_WEAK))
            yield textIn(read(offsetAt(names, 24) + needs.readUInt32LE(at + 8), LONGEST_NAME));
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
function lackOf(read) {
    const header = read(0, 64);
    if (header.toString('hex', 0, 6) !== ELF_64)
        return undefined;
    const loader = loaderOf(read, header);
    if (loader === undefined)
        return undefined;
    if (!(0,external_node_fs_.existsSync)(loader))
        return `needs ${loader.includes('musl') ? 'musl' : 'glibc'}'s loader, which this machine lacks`;
    const needed = [...versionsNeeded(read, header)]
        .flatMap((name) => /^GLIBC_(\d+(?:\.\d+)+)$/.exec(name)?.[1] ?? [])
        .sort(byVersion)
        .at(-1);
    const own = needed && (glibc ??= reportedGlibc());
    return needed && own && byVersion(needed, own) > 0
        ? `needs glibc ${needed}, and this machine has ${own}`
        : undefined;
}
/** Why Linux's loader would not start a program here, as far as its file tells. */
function loaderLack(path) {
    let descriptor;
    try {
        const file = (descriptor = (0,external_node_fs_.openSync)(path, 'r'));
        return lackOf((offset, length) => {
            const bytes = Buffer.alloc(Math.min(length, LARGEST_TABLE));
            return bytes.subarray(0, (0,external_node_fs_.readSync)(file, bytes, 0, bytes.length, offset));
        });
    }
    catch {
        // An odd file tells nothing, and may run all the same.
        return undefined;
    }
    finally {
        if (descriptor !== undefined)
            (0,external_node_fs_.closeSync)(descriptor);
    }
}

// EXTERNAL MODULE: ./src/install/resolve.ts + 2 modules
var resolve = __webpack_require__(6236);
;// CONCATENATED MODULE: ./src/install/save.ts















function nameFiles(files, dest) {
    const named = new Map(files.map((file) => [(0,safe_name/* safeFileName */.T)(file.name) || 'download', file]));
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
/** Gives the signer, if the plan names one. */
async function fetchVerified(file, path, checksum, plan, client) {
    // A sums file does not list itself.
    const isTheSums = checksum instanceof URL && checksum.href === file.url;
    const expected = await (0,install_verify/* expectedOf */.EX)(file, isTheSums ? undefined : checksum, client);
    await (0,download/* download */.RG)(file, path, expected, client);
    if ((expected || isTheSums) && !plan.policy)
        return undefined;
    const digest = await (0,download/* digestOf */.ol)(path, 'sha256', expected, client.signal);
    if (plan.policy)
        return (0,require_signer/* requireSigner */.S)(file, { path, sha256: digest }, plan, client);
    client.log.warning(`${(0,format/* listing */.RR)([file.name])} was not verified, as no checksum is known for it. Its SHA-256 is ${digest}; pin it in \`checksum\`.`);
    return undefined;
}
/** If one file cannot take its place, those before it are taken back. */
function moveAll(names, staging, dest) {
    const done = [];
    const move = (from, to) => {
        (0,external_node_fs_.renameSync)(from, to);
        done.unshift([from, to]);
    };
    try {
        for (const name of names) {
            const path = (0,external_node_path_.join)(dest, name);
            (0,errors/* onFile */.Wl)('write', path, () => {
                (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(staging, 'old'), { recursive: true });
                if ((0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }))
                    move(path, (0,external_node_path_.join)(staging, 'old', name));
                move((0,external_node_path_.join)(staging, 'new', name), path);
            });
        }
    }
    catch (error) {
        for (const [from, to] of done)
            (0,files_workspace/* quietly */.gd)(() => {
                (0,external_node_fs_.renameSync)(to, from);
            });
        throw error;
    }
}
async function saveWith(plan, dest, client) {
    const { log, signal } = client;
    const files = await (0,resolve/* resolveAll */.WZ)(plan, client);
    const tag = files[0]?.tag ?? '';
    const { checksum, url } = await (0,fill/* fillPlan */.nw)(plan, tag);
    if (url)
        log.secrets.addUrl(url);
    const named = nameFiles(files, dest);
    const workspace = new files_workspace/* Workspace */.aR();
    const staging = await workspace.temporaryPath(dest);
    try {
        const only = { url: '', sha256: '' };
        const signers = new Set();
        for (const [name, file] of named) {
            const path = (0,external_node_path_.join)(staging, 'new', name);
            signers.add(await fetchVerified(file, path, checksum, plan, client));
            if (named.size > 1)
                continue;
            only.url = log.secrets.scrub((0,text_url/* showUrl */.jr)(new URL(file.url)));
            only.sha256 = await (0,verify/* hashFile */.DC)(path, 'sha256', signal);
        }
        moveAll([...named.keys()], staging, dest);
        log.info(`Saved ${(0,format/* listing */.RR)([...named.keys()])} in ${dest}`);
        const signedBy = [...signers].join('\n');
        return { version: (0,versions/* versionOf */.E4)(tag, plan.repo !== undefined), root: dest, ...only, signedBy };
    }
    finally {
        (0,files_workspace/* removeTree */.dM)(staging);
        workspace.removeEmptyFolders();
    }
}
/** Saves a plan's files in `dest` as they are. None appears there until all have passed their checks. */
async function saveAssets(plan, dest, signal, log) {
    const client = new install_client/* Client */.K(plan, signal, log);
    try {
        return await saveWith(plan, dest, client);
    }
    finally {
        client.close();
    }
}

// EXTERNAL MODULE: ./src/install/table.ts
var table = __webpack_require__(48599);
;// CONCATENATED MODULE: ./src/install/install.ts
















const NO_OUTPUTS = {
    ...Object.fromEntries(Object.keys(table/* INSTALL_OUTPUTS */.t2).map((name) => [name, ''])),
    cacheHit: false,
};
function announce(installed, { platform }, log) {
    const { receipt, path, cacheHit, isVerified } = installed;
    const { programs, name, digests, tag } = receipt;
    if (!isVerified) {
        log.warning(`${name} was not verified, as no checksum is known for it. To pin this file, set \`checksum\` to sha256:${digests.sha256}`);
    }
    const tool = (0,format/* listing */.RR)(programs, 10) + (tag && ` ${(0,format/* listing */.RR)([tag])}`);
    log.info(cacheHit ? `${tool} is in the tool cache: ${path}` : `Installed ${tool} in ${path}`);
    warnIfUnstartable(installed, platform, log);
}
function warnIfUnstartable({ receipt, path }, platform, log) {
    const { os, arch, libc } = (0,assets_platform/* thisPlatform */.g)();
    if (os !== 'linux' || platform.arch !== arch || (platform.libc ?? 'glibc') !== libc)
        return;
    for (const name of receipt.programs) {
        const lack = loaderLack((0,external_node_path_.join)(path, name));
        if (!lack)
            continue;
        log.warning(`${(0,format/* listing */.RR)([name])} cannot start here: it ${lack}. Take another build, such as a static one for musl, with \`asset\` or \`url\`.`);
        return;
    }
}
/** Advice may name inputs that only the main action has. For an archive, those are the way out. */
function sentenceOf(error) {
    const { code, remedies } = error;
    const needs = remedies.flatMap((remedy) => remedy.needs);
    if (code === 'extract' && (needs.includes('dest') || needs.includes('include')))
        return error.with({ hint: ['Fetch it with the main action instead.', ...remedies] }).sentence;
    return error.sentenceFor((name) => name in table/* INSTALL_INPUTS */.gV);
}
async function checkTool(inputs, canExport, signal, log) {
    const plan = await (0,install_plan/* planInstall */.Bm)(inputs, signal, log);
    await (0,fill/* checkPlaceholders */.nV)(plan);
    const typedExports = (0,plan_exports/* readExports */.IL)(inputs, canExport);
    if (typedExports)
        checkToolExports(typedExports, plan);
    return { plan, typedExports };
}
function outputsOf(installed, { repo }) {
    const { path, root, url, signedBy, cacheHit, receipt } = installed;
    const version = (0,versions/* versionOf */.E4)(receipt.tag, repo !== undefined);
    return { version, path, root, url, sha256: receipt.digests.sha256, signedBy, cacheHit };
}
/** Puts one tool in the cache, and hands nothing to later steps. With `pinned`, nothing is resolved. */
async function obtain({ plan, typedExports }, signal, log, pinned) {
    const client = new install_client/* Client */.K(plan, signal, log);
    try {
        const installer = new Installer(plan, client);
        let resolved = pinned;
        let installed = pinned ? undefined : await installer.known();
        if (!installed) {
            resolved ??= await (0,resolve/* resolve */.hd)(plan, client);
            installed = await installer.install(resolved);
        }
        const exports = typedExports && fillToolExports(typedExports, plan, installed);
        return { outputs: outputsOf(installed, plan), installed, resolved, exports };
    }
    finally {
        client.close();
    }
}
/** Logs a step's failure, and gives its outputs. */
function failure(thrown, log) {
    const error = (0,errors/* asTaskError */.eJ)(thrown);
    const sentence = sentenceOf(error);
    log.error(sentence, error.at);
    return { ...NO_OUTPUTS, error: log.clean(sentence), errorCode: error.code };
}
/** The whole way from one tool's text inputs to outputs. It logs its failure, and never throws. */
async function install(host) {
    const log = new log_log/* Log */.t(host.reporter);
    try {
        const tool = await checkTool(host.inputs, host.exporter !== undefined, host.signal, log);
        for (const warning of host.warnings?.() ?? [])
            log.warning(warning);
        const { dest, policy, trustedRoot } = tool.plan;
        if (trustedRoot && !policy)
            log.warning('`trustedRoot` verifies nothing by itself; set `signedBy` or `publicKey`.');
        if (dest)
            return { ...NO_OUTPUTS, ...(await saveAssets(tool.plan, dest, host.signal, log)) };
        const { outputs, installed, exports } = await obtain(tool, host.signal, log);
        host.use?.(installed.path);
        announce(installed, tool.plan, log);
        if (exports) {
            host.exporter?.(exports);
            log.info((0,plan_exports/* describeExports */.hf)(exports));
        }
        return { ...NO_OUTPUTS, ...outputs };
    }
    catch (error) {
        return failure(error, log);
    }
}


/***/ }),

/***/ 42952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bl: () => (/* binding */ PUBLIC_API),
/* harmony export */   Bm: () => (/* binding */ planInstall),
/* harmony export */   q_: () => (/* binding */ GITHUB_PAGE)
/* harmony export */ });
/* harmony import */ var _syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(15182);
/* harmony import */ var _inputs_declare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67303);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37267);
/* harmony import */ var _syntax_scalars_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46542);
/* harmony import */ var _syntax_template_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58217);
/* harmony import */ var _syntax_urls_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93789);
/* harmony import */ var _inputs_pipes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(16356);
/* harmony import */ var _plan_settings_secret_values_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3224);
/* harmony import */ var _plan_settings_signatures_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(55754);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(80114);
/* harmony import */ var _assets_platform_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(74938);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(48599);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(45142);













const PUBLIC_API = 'https://api.github.com';
const GITHUB_PAGE = /^(https:\/\/)?(www\.)?github\.com\/(?=[^/]+\/[^/]+\/?$)/i;
function parseRepo(text) {
    const [, name, version] = /^(\w[\w-]*\/[\w.-]+?)(?:\.git)?\/?(?:@(.+))?$/.exec(text.replace(GITHUB_PAGE, '')) ?? [];
    if (text.endsWith('@'))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('no version follows the @; is the variable set?');
    if (name && !/\/\.\.?$/.test(name))
        return { name, version };
    throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected owner/name; for a file at an address, use `url`');
}
function parseApiUrl(text) {
    const url = (0,_syntax_urls_js__WEBPACK_IMPORTED_MODULE_5__/* .parseTargetUrl */ .Y)(text);
    if (!(0,_text_url_js__WEBPACK_IMPORTED_MODULE_8__/* .isHttp */ .Zc)(url) || url.search || url.username || url.password)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`expected an address such as ${PUBLIC_API} or https://HOST/api/v3`);
    if (/^(www\.)?github\.com$/.test(url.host))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`the API is at ${PUBLIC_API}`);
    return new URL(url.pathname.replace(/\/*$/, '/').replace(/^\/+/, '/'), url);
}
/** Items may share a line. A space within a placeholder, or in the path after `=`, parts nothing. */
function parseBinList(text) {
    return (0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .parseList */ .E1)(text, (line) => line
        .replace(/\{\{ *(\S*?) *\}\}/g, '{{$1}}')
        .replace(/\s*(=|:\s)\s*/g, '=')
        .split(',')
        .flatMap((item) => item.trim().split(/(?<!=.*)\s+|\s+(?=\S+=)/))
        .filter(Boolean)).flat();
}
function parseSpellings(text) {
    const lines = /^\s*\{/.test(text)
        ? text
        : text.replace(/(?<=[=:].*)[, ]+(?=[^\s,=:]+ *[=:])/g, '\n');
    return new Map((0,_syntax_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .parsePairs */ .xg)(lines, ([from, to]) => [from.toLowerCase(), to]));
}
function parseVersionUrl(text) {
    if ((0,_syntax_template_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .wX)(text).length > 0)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('takes no placeholders, as a tool has one version on all platforms');
    const url = (0,_syntax_urls_js__WEBPACK_IMPORTED_MODULE_5__/* .parseTargetUrl */ .Y)(text);
    if (!(0,_text_url_js__WEBPACK_IMPORTED_MODULE_8__/* .isHttp */ .Zc)(url))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected an http or https URL');
    return url;
}
const LONGEST_AGE_DAYS = 36_500;
function parseAge(text) {
    if (/^[\d.]+$/.test(text) && Number(text) > 0)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO(`an age needs a unit: write ${text}d for days`);
    if (/^[\d.]+ *(w|mo|y)/i.test(text))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('give the age in days, as in 14d or 90d');
    return (0,_syntax_scalars_js__WEBPACK_IMPORTED_MODULE_3__/* .parseDuration */ .E9)(text, LONGEST_AGE_DAYS);
}
function checkVersion(version, hasRepo) {
    if (version.length > 255 || /^\.+$/.test(version))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a tag or a semver range');
    if (!(0,_versions_js__WEBPACK_IMPORTED_MODULE_11__/* .isOnlyRange */ .wL)(version))
        return;
    if (!hasRepo)
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('a range needs `repo`; with `url`, give the version itself');
    if (!(0,_versions_js__WEBPACK_IMPORTED_MODULE_11__/* .parseRange */ .RC)(version))
        throw new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Invalid */ .WO('expected a tag, or a semver range such as ^1.2');
}
/** Whether the API is that of the server which runs the job, and so made its token. */
function isJobsOwn(api) {
    const { GITHUB_API_URL: own = '', GITHUB_SERVER_URL: site = '' } = process.env;
    const isPublic = !site || (0,_text_url_js__WEBPACK_IMPORTED_MODULE_8__/* .parseUrl */ .Dl)(site)?.host === 'github.com';
    const home = (0,_text_url_js__WEBPACK_IMPORTED_MODULE_8__/* .parseUrl */ .Dl)(own || (isPublic ? PUBLIC_API : site));
    return home !== undefined && (0,_text_url_js__WEBPACK_IMPORTED_MODULE_8__/* .sameOrigin */ .Nm)(api, home);
}
/** Turns the text of the inputs into a plan, or throws one `input` error with all that is wrong. */
async function planInstall(typed, signal, log) {
    const isMarked = typed('token').endsWith(_table_js__WEBPACK_IMPORTED_MODULE_10__/* .JOB_TOKEN_MARK */ .Sj);
    const own = (name) => {
        if (name === 'token' && isMarked)
            return typed(name).slice(0, -_table_js__WEBPACK_IMPORTED_MODULE_10__/* .JOB_TOKEN_MARK */ .Sj.length);
        return name in _table_js__WEBPACK_IMPORTED_MODULE_10__/* .TOOL_INPUTS */ .RY || name in _table_js__WEBPACK_IMPORTED_MODULE_10__/* .ACCESS_INPUTS */ .Hp ? typed(name) : '';
    };
    const source = await (0,_inputs_pipes_js__WEBPACK_IMPORTED_MODULE_6__/* .withPipesRead */ .G)((0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_1__/* .lessOmitted */ .C)(_table_js__WEBPACK_IMPORTED_MODULE_10__/* .TOOL_INPUTS */ .RY, own), signal);
    const problems = new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_2__/* .Problems */ .Zw();
    const { values: access } = await (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_1__/* .parseInputs */ .T)(_table_js__WEBPACK_IMPORTED_MODULE_10__/* .ACCESS_INPUTS */ .Hp, source, problems);
    (0,_plan_settings_secret_values_js__WEBPACK_IMPORTED_MODULE_7__/* .addSecrets */ .N)(access, log.secrets, source);
    const { values, given } = await (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_1__/* .parseInputs */ .T)(_table_js__WEBPACK_IMPORTED_MODULE_10__/* .TOOL_INPUTS */ .RY, source, problems);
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
    const asksSigner = (0,_plan_settings_signatures_js__WEBPACK_IMPORTED_MODULE_12__/* .checkSigner */ .J)({ values, given }, problems) !== undefined;
    if (asksSigner && url && !signature)
        problems.add('signature', 'is required with `url`, as only a `repo` can be searched for one');
    const repo = parsed('repo', parseRepo);
    if (repo?.version && values.version && repo.version !== values.version)
        problems.add('version', 'differs from the one in `repo`; keep one');
    const versionUrl = parsed('versionUrl', parseVersionUrl);
    if (versionUrl && (repo?.version ?? values.version))
        problems.add('versionUrl', 'cannot go with a version; keep one');
    if (values.dest && values.bin)
        problems.add('bin', 'cannot go with `dest`, which unpacks nothing');
    for (const name of ['setEnv', 'addPath'])
        if (values.dest && typed(name).trim())
            problems.add(name, 'cannot go with `dest`, which installs nothing');
    const typedVersion = repo?.version ?? values.version ?? (repo && !versionUrl ? 'latest' : '');
    const version = (0,_versions_js__WEBPACK_IMPORTED_MODULE_11__/* .isLatest */ .eL)(typedVersion) ? 'latest' : typedVersion.replace(/^refs\/tags\//, '');
    problems.noting('version', () => {
        checkVersion(version, given.has('repo'));
    });
    const apiUrl = [values.apiUrl, process.env.GITHUB_API_URL].find(Boolean) ?? PUBLIC_API;
    const api = repo && problems.noting('apiUrl', () => parseApiUrl(apiUrl));
    const hasJobToken = Boolean(access.token) && isMarked;
    const plan = {
        url,
        version,
        versionUrl,
        minAge: parsed('minAge', parseAge) ?? 0,
        dest: values.dest,
        cacheDir: values.cacheDir,
        asset,
        checksum,
        policy: asksSigner ? { signedBy, issuer, publicKey, trustedRoot, repo: repo?.name } : undefined,
        signature,
        trustedRoot,
        access,
        repo: repo && api && { name: repo.name, api, withholdsToken: hasJobToken && !isJobsOwn(api) },
        bin: parsed('bin', parseBinList) ?? [],
        platform: parsed('platform', _assets_platform_js__WEBPACK_IMPORTED_MODULE_9__/* .parsePlatform */ .F) ?? (0,_assets_platform_js__WEBPACK_IMPORTED_MODULE_9__/* .thisPlatform */ .g)(),
        spellings: parsed('spellings', parseSpellings) ?? new Map(),
    };
    problems.throwIfAny();
    if (plan.minAge && (versionUrl || (!repo && version === 'latest')))
        log.warning('`minAge` has no effect here: it chooses among the releases of a `repo`.');
    if (/^[\d.]+ *m$/i.test(values.minAge ?? ''))
        log.warning('In `minAge`, m is minutes. Write min for those, and months as days, as in 90d.');
    return plan;
}


/***/ }),

/***/ 5536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ contentOf)
/* harmony export */ });
/* harmony import */ var _archive_signs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39740);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83916);
/* harmony import */ var _inputs_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3622);



/** ELF; Mach-O, thin and universal; and Windows's. */
const NATIVE = /^(7f454c46|c[ef]faedfe|feedfac[ef]|cafebab[ef]|4d5a)/;
/** deb, rpm, msi and pkg. */
const PACKAGE = /^(213c617263683e|edabeedb|d0cf11e0|78617221)/;
/** What a file is, by its first bytes. */
function contentOf(path) {
    const block = Buffer.alloc(512);
    const size = (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .onFile */ .Wl)('read', path, () => (0,_inputs_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readStart */ .H6)(path, block).length);
    const [magic, text] = [block.toString('hex', 0, 8), block.toString('latin1', 0, size)];
    if (size === 0)
        return 'empty';
    if (text.startsWith('ustar', 257))
        return 'archive';
    if (NATIVE.test(magic))
        return 'native';
    if (text.startsWith('#!'))
        return 'script';
    if ((0,_archive_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .compressionOf */ .MB)(block) || (0,_archive_signs_js__WEBPACK_IMPORTED_MODULE_2__/* .looksLikeZip */ .fw)(block))
        return 'archive';
    if (PACKAGE.test(magic))
        return 'package';
    return /^(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml)/i.test(text) ? 'page' : 'other';
}


/***/ }),

/***/ 2139:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ requireSigner)
/* harmony export */ });
/* harmony import */ var _fill_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17145);

/** Who signed a download, if the plan names a signer. Only then is the code for signatures loaded. */
async function requireSigner(resolved, file, plan, client) {
    if (!plan.policy)
        return undefined;
    const { signerOf } = await __webpack_require__.e(/* import() */ 9377).then(__webpack_require__.bind(__webpack_require__, 49377));
    return signerOf(resolved, file, await (0,_fill_js__WEBPACK_IMPORTED_MODULE_0__/* .fillPlan */ .nw)(plan, resolved.tag), plan.policy, client);
}


/***/ }),

/***/ 6236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TE: () => (/* binding */ lookUp),
  hd: () => (/* binding */ resolve),
  WZ: () => (/* binding */ resolveAll)
});

// EXTERNAL MODULE: ./src/checksums/digests.ts
var digests = __webpack_require__(33413);
// EXTERNAL MODULE: ./src/files/file-name.ts
var file_name = __webpack_require__(1645);
// EXTERNAL MODULE: ./src/install/assets/build.ts
var build = __webpack_require__(9529);
// EXTERNAL MODULE: ./src/install/assets/packing.ts
var packing = __webpack_require__(12126);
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
    const { stem } = (0,packing/* splitPacking */.C)(asset);
    const subject = file.replace(SUM_SUFFIX, '');
    if (subject !== file) {
        if (subject === asset)
            return 0;
        // Another asset's sum may stand without a name, and would then be taken for this one's.
        if ((0,packing/* splitPacking */.C)(subject).packing !== 'bare')
            return undefined;
        if (all.includes(subject) && !/[-_]\w+sums(?:\.txt)?$/.test(file))
            return undefined;
        if (subject === stem)
            return 1;
    }
    if (!TEXT.test(EXTENSION.exec(file)?.[1] ?? 'txt'))
        return undefined;
    const ours = (0,build/* readPlatform */.Kd)((0,build/* wordsOf */.Z9)(stem));
    const ourWords = ours.rest.split(/[-|]/);
    const text = (0,build/* wordsOf */.Z9)(file.replace(/\.txt$/, '').replace(/checksums$/, '-$&'));
    // A project may itself be called `checksum`.
    const marks = text.match(SUM_WORDS) ?? [];
    if (marks.length <= (ours.rest.match(SUM_WORDS) ?? []).length && subject === file)
        return undefined;
    const theirs = (0,build/* readPlatform */.Kd)(text.replace(SUM_WORDS, ''));
    const stated = ['os', 'arch', 'runtime'].filter((part) => theirs[part]);
    // The platform in `linux-bench_checksums.txt` is only the start of the project's name.
    if (stated.some((part) => theirs[part] !== ours[part]))
        return subject !== file && stem.startsWith(subject) ? 5 : undefined;
    const isForeign = theirs.rest.split(/[-|]/).some((word) => word && !ourWords.includes(word));
    if (isForeign)
        return theirs.arch ? undefined : 9 - stated.length;
    const isOfAnother = all.some((name) => name !== file && (0,packing/* splitPacking */.C)(name).stem === subject);
    return theirs.arch && isOfAnother ? undefined : 5 - stated.length;
}

// EXTERNAL MODULE: ./src/install/fill.ts + 1 modules
var fill = __webpack_require__(17145);
// EXTERNAL MODULE: ./src/install/find-asset.ts
var find_asset = __webpack_require__(8673);
// EXTERNAL MODULE: ./src/install/find-release.ts
var find_release = __webpack_require__(3028);
// EXTERNAL MODULE: ./src/install/github.ts
var install_github = __webpack_require__(49480);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __webpack_require__(98488);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(80114);
// EXTERNAL MODULE: ./src/install/versions.ts
var versions = __webpack_require__(45142);
;// CONCATENATED MODULE: ./src/install/version-url.ts






/** A server's text goes into a URL, a glob and a variable, so it may hold nothing that means more there. */
const PLAIN_VERSION = /^(?=.*\d)(?!.*\.\.)[a-z\d][\w.+-]{0,127}$/i;
/** With `url`, the headers are for that origin alone. With `repo`, the client sees to it. */
async function ask(url, plan, client) {
    const home = plan.repo ? undefined : (await (0,fill/* fillPlan */.nw)(plan, fill/* STAND_IN_TAG */.WQ)).url;
    return client.send({ url }, { isAnonymous: home !== undefined && !(0,text_url/* sameOrigin */.Nm)(url, home) });
}
/** The version that `versionUrl` gives. */
async function versionAt(url, plan, client) {
    client.log.secrets.addUrl(url);
    const { error, content = Buffer.alloc(0) } = await ask(url, plan, client);
    const hint = 'Check that `versionUrl` leads to a text such as 1.2.3.';
    if (error?.code === 'cancelled')
        throw error;
    if (error) {
        const message = `Cannot read the version at ${(0,text_url/* showUrl */.jr)(url)}. ${error.message}`;
        throw error.with(['status', 'too-large'].includes(error.code) ? { message, hint } : { message });
    }
    const text = ((0,decode/* decodeSavedText */.t)(content) ?? content.toString()).trim();
    if (PLAIN_VERSION.test(text) && !(0,versions/* isOnlyRange */.wL)(text)) {
        client.log.info(`${(0,text_url/* showUrl */.jr)(url)} gives the version ${text}`);
        return text;
    }
    const start = client.log.secrets.scrub(text).slice(0, 60);
    const found = text ? `gives ${(0,format/* listing */.RR)([start])}, which is not one plain version` : 'is empty';
    throw new errors/* TaskError */.Ik('not-found', `${(0,text_url/* showUrl */.jr)(url)} ${found}`, { hint });
}

;// CONCATENATED MODULE: ./src/install/resolve.ts









const linkOf = ({ name, url, apiUrl }) => ({ name, url, apiUrl });
function sumsFor(asset, { assets }, checksum) {
    // The release's own sums file may be as private as the asset.
    if (checksum instanceof URL)
        return assets.filter(({ url }) => url === checksum.href);
    const byName = new Map(assets.map((one) => [one.name, one]));
    return sumsAssetsFor(asset.name, [...byName.keys()]).flatMap((name) => byName.get(name) ?? []);
}
async function fileAtUrl(plan, tag) {
    const { url } = await (0,fill/* fillPlan */.nw)(plan, tag);
    if (!url)
        throw new Error('there is neither a repository nor a URL');
    return { tag, name: (0,file_name/* nameInUrl */.K)(url), url: url.href, sums: [] };
}
/** It asks only `versionUrl` and the API, and touches no cache. */
async function lookUp(plan, client) {
    const { repo, versionUrl } = plan;
    const version = versionUrl ? await versionAt(versionUrl, plan, client) : plan.version;
    if (!repo) {
        const fileFor = (platform) => fileAtUrl({ ...plan, platform }, version);
        return { tag: version, fileFor, filesFor: async (platform) => [await fileFor(platform)] };
    }
    const github = new install_github/* GitHub */.gq(repo, client);
    const { release, isNamed } = await (0,find_release/* findRelease */.dv)(github, { ...plan, version }, client.log);
    const { tag } = release;
    const queryFor = async (platform) => ({
        ...(await (0,fill/* fillPlan */.nw)({ ...plan, platform }, tag)),
        repo: repo.name,
        platform,
    });
    const resolvedOf = (asset, checksum) => ({
        ...linkOf(asset),
        tag,
        alias: isNamed && !(0,versions/* spellingsOfTag */.Zf)(version).includes(tag) ? version : undefined,
        assetId: asset.id,
        digest: asset.digest === undefined ? undefined : (0,digests/* parseDigest */.m)(asset.digest),
        sums: sumsFor(asset, release, checksum).map(linkOf),
        assets: plan.policy && release.assets.map(linkOf),
    });
    return {
        tag,
        async fileFor(platform) {
            const query = await queryFor(platform);
            return resolvedOf(await (0,find_asset/* findAsset */.Iu)(release, query, client.log), query.checksum);
        },
        async filesFor(platform) {
            const query = await queryFor(platform);
            const assets = await (0,find_asset/* findAssets */.nm)(release, query, client.log);
            return assets.map((asset) => resolvedOf(asset, query.checksum));
        },
    };
}
/** Finds the file for a plan's version and platform. */
async function resolve(plan, client) {
    return (await lookUp(plan, client)).fileFor(plan.platform);
}
async function resolveAll(plan, client) {
    return (await lookUp(plan, client)).filesFor(plan.platform);
}


/***/ }),

/***/ 48599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hp: () => (/* binding */ ACCESS_INPUTS),
/* harmony export */   RY: () => (/* binding */ TOOL_INPUTS),
/* harmony export */   Sj: () => (/* binding */ JOB_TOKEN_MARK),
/* harmony export */   gV: () => (/* binding */ INSTALL_INPUTS),
/* harmony export */   kc: () => (/* binding */ LOCK_INPUTS),
/* harmony export */   t2: () => (/* binding */ INSTALL_OUTPUTS)
/* harmony export */ });
/* harmony import */ var _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74669);
/* harmony import */ var _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85541);


/** A runner passes a default as it does a typed value, so `action.yml` puts this after the job's token. */
const JOB_TOKEN_MARK = '(default)';
function shared({ kind, help }, changes = {}) {
    return { kind, help, ...changes };
}
/** What to install. Some hold placeholders, and are parsed further once the release is known. */
const TOOL_INPUTS = {
    repo: { kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8, help: "The tool's repository on GitHub, as owner/name" },
    url: { kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8, help: 'URL of an archive or program, instead of `repo`' },
    version: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8,
        omitted: 'auto',
        help: 'A tag, with or without v, or a semver range',
        more: 'A range picks the highest matching release that is not a draft or pre-release. Quote a number such as 1.10, which YAML would turn into 1.1.',
        defaultNote: '`latest` with `repo`',
    },
    versionUrl: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8,
        help: 'A URL that returns the version to install',
        more: 'Use it instead of `version`.',
    },
    minAge: {
        kind: { ..._inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8, name: 'duration' },
        help: 'Leave out releases younger than this, as in 7d',
        more: 'It applies to `latest` and to a range.',
    },
    asset: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8,
        help: "A glob for the release's asset",
        more: 'If none fits, or several fit equally, the error lists them.',
        defaultNote: 'the one for this machine',
    },
    bin: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn,
        help: 'Names of the programs to put on PATH',
        more: 'Write `name=path` to pick a file inside the archive, or to give it another name.',
        defaultNote: 'the programs found',
    },
    checksum: {
        kind: { ..._inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .template */ .vs, exact: false },
        omitted: 'auto',
        help: _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.checksum.help,
        more: 'If no checksum is known, a warning gives the SHA-256 to pin.',
        defaultNote: "the asset's digest from the API, else a sums file of the release",
    },
    signedBy: _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.signedBy,
    issuer: _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.issuer,
    publicKey: _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.publicKey,
    signature: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8,
        help: "The signature: a URL, a path or an asset's name",
        more: _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.signature.more,
        defaultNote: "with `repo`, GitHub's attestations, else one beside the asset or its sums file",
    },
    trustedRoot: _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.trustedRoot,
    platform: {
        kind: { ..._inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8, repeats: true },
        help: 'The system to install for, as in linux/amd64',
        more: 'Others are `darwin/arm64` and `windows/amd64`, for example. To write, update or check a lock, you may give a list.',
        defaultNote: 'this machine',
    },
    spellings: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .lines */ .Mn,
        help: 'Other spellings for placeholders: amd64=x86_64',
    },
    dest: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .folder */ .TV,
        help: 'Save the assets in this folder; do not install',
        more: 'Every asset that `asset` matches is verified and saved. Nothing is unpacked or put on `PATH`.',
    },
    cacheDir: shared(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.cacheDir, {
        help: 'Where tools are kept',
        defaultNote: _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.cacheDir.defaultNote,
    }),
    apiUrl: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .line */ .n8,
        help: "The address of GitHub's API",
        defaultNote: '`GITHUB_API_URL`, else `https://api.github.com`',
    },
};
/** How to reach it. These mean what they do in the request action. */
const ACCESS_INPUTS = {
    token: shared(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.token, {
        help: 'A GitHub token',
        more: "It is sent to `apiUrl`'s origin only, and never to `url`.",
        defaultNote: "the job's token, for the job's own server only",
    }),
    headers: shared(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.headers, {
        help: 'Request headers',
        more: 'They are sent to the origin of `url`. With `repo`, they are sent to the origin of `apiUrl`.',
        flag: 'header',
        short: 'H',
    }),
    proxy: _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.proxy,
    caCert: _inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.caCert,
    retries: { ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.retries, defaultNote: '2' },
    timeout: { ..._inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.timeout, defaultNote: 'none' },
};
const LATER_STEP_INPUTS = {
    setEnv: shared(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.setEnv, {
        more: 'A value may hold `{{root}}` and the placeholders of `url`, such as `{{version}}`.',
    }),
    addPath: shared(_inputs_table_js__WEBPACK_IMPORTED_MODULE_1__/* .INPUTS */ .mc.addPath, {
        help: 'Further folders to put on PATH',
        more: 'A folder may hold the same placeholders as `setEnv`, and must exist.',
    }),
};
const LOCK_MODES = ['use', 'write', 'update', 'check'];
const LOCK_INPUTS = {
    lock: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .keyword */ .Si(...LOCK_MODES),
        help: 'use, write, update or check the lock beside `tools`',
        more: '`write`, `update` and `check` install nothing, and accept a list in `platform`.',
        defaultNote: '`use`',
        wholeStep: true,
    },
};
const TOOLCHAIN_INPUTS = {
    tools: {
        kind: _inputs_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .template */ .vs,
        help: 'Several tools: a YAML mapping, or a file with it',
        more: "Each key is a tool's name. Its value is `owner/repo@version`, or a mapping of inputs. The step's other inputs are the defaults for every tool.",
        wholeStep: true,
    },
};
const INSTALL_INPUTS = {
    ...TOOLCHAIN_INPUTS,
    ...LOCK_INPUTS,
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

/***/ 83077:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ installStep)
/* harmony export */ });
/* harmony import */ var _install_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78116);
/* harmony import */ var _inputs_declare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67303);
/* harmony import */ var _log_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43638);
/* harmony import */ var _syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37267);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48599);





async function lockModeOf({ inputs }) {
    const problems = new _syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Problems */ .Zw();
    const { lock = 'use' } = (await (0,_inputs_declare_js__WEBPACK_IMPORTED_MODULE_1__/* .parseInputs */ .T)(_table_js__WEBPACK_IMPORTED_MODULE_4__/* .LOCK_INPUTS */ .kc, inputs, problems)).values;
    if (lock !== 'use' && !inputs('tools').trim())
        problems.add('lock', 'needs `tools`, the file that the lock is kept beside');
    problems.throwIfAny();
    return lock;
}
/** Installs one tool, or those of `tools`. It logs its failure, and never throws. */
async function installStep(host) {
    const log = new _log_log_js__WEBPACK_IMPORTED_MODULE_2__/* .Log */ .t(host.reporter);
    try {
        const mode = await lockModeOf(host);
        if (!host.inputs('tools').trim())
            return await (0,_install_js__WEBPACK_IMPORTED_MODULE_0__/* .install */ .ai)(host);
        return await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6295), __webpack_require__.e(2889)]).then(__webpack_require__.bind(__webpack_require__, 42889))).runToolchain(mode, host, log);
    }
    catch (error) {
        return (0,_install_js__WEBPACK_IMPORTED_MODULE_0__/* .failure */ .V2)(error, log);
    }
}


/***/ }),

/***/ 68890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EX: () => (/* binding */ expectedOf),
/* harmony export */   Px: () => (/* binding */ readSums),
/* harmony export */   QH: () => (/* binding */ listedDigest)
/* harmony export */ });
/* harmony import */ var _checksums_sums_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27671);
/* harmony import */ var _checksums_verify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(21099);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83916);
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98488);
/* harmony import */ var _text_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80114);
/* harmony import */ var _download_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57987);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49480);







const SUMS_HINT = 'Check that `checksum` leads to the sums file itself.';
const shown = ({ name, url, apiUrl }) => apiUrl ? (0,_text_format_js__WEBPACK_IMPORTED_MODULE_6__/* .listing */ .RR)([name]) : (0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .showUrl */ .jr)(new URL(url));
/** One sums file serves all the platforms of a lock, and all the assets for `dest`. */
const fetched = new WeakMap();
function fetchOnce(file, client) {
    const results = fetched.get(client) ?? new Map();
    const result = results.get(file.url) ?? (0,_download_js__WEBPACK_IMPORTED_MODULE_4__/* .fetchLink */ .zA)(file, client);
    fetched.set(client, results.set(file.url, result));
    return result;
}
/** A sums file that cannot be had fails the install: skipping it would skip the check. */
async function readSums(file, client) {
    const result = await fetchOnce(file, client);
    if (!result.error)
        return result.content ?? Buffer.alloc(0);
    const cause = file.apiUrl ? (0,_github_js__WEBPACK_IMPORTED_MODULE_5__/* .explain */ .WE)(result.error, result, client) : result.error;
    if (cause.code === 'cancelled')
        throw cause;
    const message = `Cannot use the sums file ${shown(file)}. ${cause.message}`;
    const isElsewhere = !file.apiUrl && cause.code === 'status';
    throw cause.with({ code: 'checksum', message, ...(isElsewhere && { hint: SUMS_HINT }) });
}
async function sumsIn(file, client, only) {
    return (0,_checksums_sums_file_js__WEBPACK_IMPORTED_MODULE_0__/* .parseSumsFile */ .M)(await readSums(file, client), file.name, only);
}
async function sumsAt(address, resolved, client) {
    const isAnonymous = !client.repo && !(0,_text_url_js__WEBPACK_IMPORTED_MODULE_3__/* .sameOrigin */ .Nm)(address, new URL(resolved.url));
    const [file = { name: address.pathname, url: address.href, isAnonymous }] = resolved.sums;
    const entries = await sumsIn(file, client, address.algorithm);
    if (entries.length > 0)
        return entries;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .TaskError */ .Ik('checksum', `${shown(file)} holds no checksum in a known layout`, {
        hint: SUMS_HINT,
    });
}
async function publishedDigest(resolved, client) {
    if (resolved.digest)
        return resolved.digest;
    for (const file of resolved.sums) {
        const listed = new _checksums_verify_js__WEBPACK_IMPORTED_MODULE_1__/* .Sums */ .F2(await sumsIn(file, client)).find([resolved.name], new URL(resolved.url));
        if (listed)
            return listed;
    }
    return undefined;
}
/** The digest that `checksum`, or else the release, has for a file that is not downloaded yet. */
async function listedDigest(resolved, given, client) {
    if (!given)
        return publishedDigest(resolved, client);
    const entries = given instanceof URL ? await sumsAt(given, resolved, client) : given;
    return new _checksums_verify_js__WEBPACK_IMPORTED_MODULE_1__/* .Sums */ .F2(entries).find([resolved.name], new URL(resolved.url));
}
/** What a resolved file must match: `checksum`, else its own digest, else a sums file of its release. */
async function expectedOf(resolved, given, client) {
    if (!given) {
        const digest = await publishedDigest(resolved, client);
        return digest && { checksum: [{ digest, name: undefined }], isGiven: false };
    }
    if (!resolved.apiUrl)
        return { checksum: given, isGiven: true };
    // An asset's line is sought here, by its name and folder: the API's address has only an id.
    const entries = given instanceof URL ? await sumsAt(given, resolved, client) : given;
    const digest = new _checksums_verify_js__WEBPACK_IMPORTED_MODULE_1__/* .Sums */ .F2(entries).require([resolved.name], new URL(resolved.url));
    return { checksum: [{ digest, name: undefined }], isGiven: true };
}


/***/ }),

/***/ 45142:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ versionOf),
/* harmony export */   EJ: () => (/* binding */ semverOf),
/* harmony export */   RC: () => (/* binding */ parseRange),
/* harmony export */   RK: () => (/* binding */ splitTag),
/* harmony export */   Zf: () => (/* binding */ spellingsOfTag),
/* harmony export */   bb: () => (/* binding */ compareTags),
/* harmony export */   dR: () => (/* binding */ isFinal),
/* harmony export */   eL: () => (/* binding */ isLatest),
/* harmony export */   wL: () => (/* binding */ isOnlyRange)
/* harmony export */ });
/* harmony import */ var semver_classes_range_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96782);
/* harmony import */ var semver_classes_range_js__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(semver_classes_range_js__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16353);
/* harmony import */ var semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1__);


const withoutV = (tag) => tag.replace(/^v(?=\d)/i, '');
/** `cli/v1.2.3` is the prefix `cli/` and the version `1.2.3`. */
function splitTag(tag) {
    const [, prefix = '', version = withoutV(tag)] = /^([a-z@].*?)??v?(\d+\.\d.*)$/i.exec(tag) ?? [];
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
function parseRange(typed) {
    const [, prefix = '', rest = typed] = /^(?!v?\d|x\b)([\w@][\w@./-]*[-_/@])(.+)$/i.exec(typed) ?? [];
    try {
        return { prefix, range: new (semver_classes_range_js__WEBPACK_IMPORTED_MODULE_0___default())(rest.replace(/,\s*/g, ' ').replace(/^V/, 'v')) };
    }
    catch {
        return undefined;
    }
}
/** A tag's version for a range: its first three numbers, with 0 for missing ones. `2024.01.05` is read too. */
function semverOf(tag) {
    const [, numbers = '', suffix = ''] = /^(\d+(?:\.\d+)*)(.*)$/.exec(splitTag(tag).version) ?? [];
    const three = [...numbers.split('.'), '0', '0'].slice(0, 3).join('.');
    return semver_functions_parse_js__WEBPACK_IMPORTED_MODULE_1___default()(three + suffix, { loose: true }) ?? undefined;
}
/** Orders tags that have a `semverOf`. What semver ignores, a fourth number or a build, breaks a tie. */
function compareTags(one, other) {
    const [first, second] = [splitTag(one).version, splitTag(other).version];
    return (semverOf(one)?.compare(semverOf(other) ?? '') ||
        first.localeCompare(second, 'en', { numeric: true }));
}


/***/ })

};
;