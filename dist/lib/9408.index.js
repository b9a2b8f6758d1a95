"use strict";
exports.id = 9408;
exports.ids = [9408];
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

/***/ 44060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addToCache: () => (/* binding */ addToCache)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/files/workspace.ts
var files_workspace = __webpack_require__(79622);
// EXTERNAL MODULE: ./src/install/download.ts
var download = __webpack_require__(57987);
// EXTERNAL MODULE: ./src/install/inventory.ts
var inventory = __webpack_require__(43991);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/archive/signs.ts
var signs = __webpack_require__(39740);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/files/executable.ts
var executable = __webpack_require__(60567);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __webpack_require__(98488);
// EXTERNAL MODULE: ./src/text/safe-name.ts
var safe_name = __webpack_require__(88828);
// EXTERNAL MODULE: ./src/install/programs/content.ts
var programs_content = __webpack_require__(5536);
// EXTERNAL MODULE: ./src/install/programs/layout.ts
var layout = __webpack_require__(44763);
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








const LIBRARY = /\.(so(\.\d+)*|dylib|dll|node|bundle|a|o|class|debug|exe)$/i;
const DOCUMENT = /^(licen[cs]e|readme|copying|notice|change(s|log)|authors|version|makefile)/i;
const SIDE_FOLDER = /(^|\/)(__MACOSX|(auto|bash[-_]|shell[-_])?complet(e|ions?)|docs?|examples?|man)\//i;
/** A script that sets a tool up. On `PATH` it would hide the system's `install` or `test`. */
const CHORE = /^((un|pre|post)?(install(er)?|setup)|configure|build|test)(\.(cmd|bat))?$/i;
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
    const suffixed = calledPlainly(bin.path.replace(layout/* WINDOWS_PROGRAM */.VE, ''), files, platform);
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








const isRenamed = ({ name, path }) => name !== external_node_path_.posix.basename(path);
function shellLauncher(path) {
    const quoted = `'../${layout/* FILES */.cn}/${path.replaceAll("'", "'\\''")}'`;
    return `#!/bin/sh\nexec "\${0%/*}"/${quoted} "$@"\n`;
}
/** A script finds its files by the path that it was called by, so a link would lose them. */
function addPosixLauncher(tree, { name, path }) {
    const launcher = (0,external_node_path_.join)(tree, layout/* BIN */.Ay, name);
    if ((0,programs_content/* contentOf */.$)((0,external_node_path_.join)(tree, layout/* FILES */.cn, path)) === 'native')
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
        (0,executable/* makeExecutable */.d)((0,external_node_path_.join)(root, path));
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
    if (content === 'other' && !layout/* WINDOWS_PROGRAM */.VE.test(name))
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
    const isScript = (0,programs_content/* contentOf */.$)(file) === 'script' && !layout/* WINDOWS_PROGRAM */.VE.test(file);
    const programs = wanted.map((name) => isScript ? name : nameOnPath(name, `_${(0,external_node_path_.basename)(file)}`, platform.os));
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(tree, layout/* BIN */.Ay), { recursive: true });
    (0,executable/* makeExecutable */.d)(file);
    const [name = own, alias] = programs;
    (0,external_node_fs_.renameSync)(file, (0,external_node_path_.join)(tree, layout/* BIN */.Ay, name));
    if (alias)
        (0,external_node_fs_.linkSync)((0,external_node_path_.join)(tree, layout/* BIN */.Ay, name), (0,external_node_path_.join)(tree, layout/* BIN */.Ay, alias));
    return { folder: layout/* BIN */.Ay, programs };
}
function isPacked(file) {
    const content = (0,programs_content/* contentOf */.$)(file);
    if (content === 'native' || content === 'script' || PACKAGE_NAME.test(file))
        return false;
    return content === 'archive' || ARCHIVE_NAME.test(file);
}
async function placePacked(archive, tree, tool, { workspace, log, signal, digests }) {
    const [folder, name] = [(0,external_node_path_.join)(tree, layout/* FILES */.cn), (0,external_node_path_.basename)(archive)];
    const { unpack } = await Promise.all(/* import() */[__webpack_require__.e(1449), __webpack_require__.e(2242)]).then(__webpack_require__.bind(__webpack_require__, 1449));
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
    const files = (0,layout/* filesIn */.nG)(folder);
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

// EXTERNAL MODULE: ./src/install/provenance.ts
var provenance = __webpack_require__(92612);
// EXTERNAL MODULE: ./src/install/require-signer.ts
var require_signer = __webpack_require__(2139);
// EXTERNAL MODULE: ./src/install/resolved.ts
var install_resolved = __webpack_require__(58467);
// EXTERNAL MODULE: ./src/install/tool-cache.ts
var tool_cache = __webpack_require__(13814);
// EXTERNAL MODULE: ./src/install/verify.ts
var verify = __webpack_require__(68890);
;// CONCATENATED MODULE: ./src/install/add-to-cache.ts










/** Downloads, verifies and unpacks a tool, and puts its tree in the cache. The receipt is still to be filed. */
async function addToCache(resolved, { checksum, bins }, { plan, client, cache, workspace }) {
    const { log, signal } = client;
    const [name, url] = [(0,install_resolved/* fileNameOf */.b)(resolved), new URL(resolved.url)];
    const staging = await cache.stage();
    try {
        const [file, tree] = [(0,external_node_path_.join)(staging, 'download', name), (0,external_node_path_.join)(staging, 'tree')];
        const expected = await (0,verify/* expectedOf */.EX)(resolved, checksum, client);
        await (0,download/* download */.RG)(resolved, file, expected, client);
        const given = (0,provenance/* givenDigest */.q7)(checksum, name, url);
        const digests = {
            sha256: await (0,download/* digestOf */.ol)(file, 'sha256', expected, signal),
            ...(given &&
                given.algorithm !== 'sha256' && {
                [given.algorithm]: await (0,download/* digestOf */.ol)(file, given.algorithm, expected, signal),
            }),
        };
        const { platform, repo, policy } = plan;
        const onDisk = { path: file, sha256: digests.sha256 };
        const signedBy = await (0,require_signer/* requireSigner */.S)(resolved, onDisk, plan, client);
        const tool = { bins, platform, project: repo?.name.split('/')[1] };
        const unpacked = new Map();
        const layout = await layOut(file, tree, tool, { workspace, log, signal, digests: unpacked });
        const receipt = {
            format: tool_cache/* FORMAT */.uB,
            tag: resolved.tag,
            ...(0,provenance/* storedSource */.HK)(url, name, plan, log),
            assetId: resolved.assetId,
            digests,
            verified: expected !== undefined || signedBy !== undefined,
            sums: checksum instanceof URL ? (0,provenance/* sumsKey */.U3)(checksum) : undefined,
            signedBy,
            policy: policy && (0,provenance/* policyKey */.s4)(policy),
            ...layout,
            ...(await (0,inventory/* takeInventory */.O)(tree, layout, signal, unpacked)),
        };
        await cache.keep(tree, receipt, signal);
        return receipt;
    }
    finally {
        (0,files_workspace/* removeTree */.dM)(staging);
    }
}


/***/ }),

/***/ 69203:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   uN: () => (/* binding */ withheld),
/* harmony export */   vu: () => (/* binding */ isRefusal)
/* harmony export */ });
/* harmony import */ var _text_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98488);
/* harmony import */ var _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11341);


function isRefusal({ head, error }) {
    return head?.status === 401 || head?.status === 403 || error?.label === _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_0__/* .RATE_LIMITED */ .kU;
}
function withheld({ api }) {
    return `The job's token was not sent, as it is for the job's own server; set \`token\` to one for ${api.host}.`;
}
/** A failure, with advice that fits the API. */
function explain(error, { head }, { repo, hasCredentials }) {
    if (!repo)
        return error;
    if (error.label === _transport_message_rate_limit_js__WEBPACK_IMPORTED_MODULE_0__/* .RATE_LIMITED */ .kU) {
        const pause = error.pause ? `, which ends in ${(0,_text_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatDuration */ .a3)(error.pause)}` : '';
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

/***/ 11341:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ rateLimitPause),
/* harmony export */   P9: () => (/* binding */ retryAfter),
/* harmony export */   kU: () => (/* binding */ RATE_LIMITED)
/* harmony export */ });
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5998);

/** The label of a rate limit's error. */
const RATE_LIMITED = 'rate limit';
/** What GitHub asks for when a secondary limit names no time. */
const UNNAMED_PAUSE_MS = 60_000;
/** The server's own clock, which may differ from ours. */
function servedAt(head, clock) {
    return (0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHttpDate */ .m6)((0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .headerOf */ .rR)(head, 'date')) ?? clock;
}
/** The pause that `Retry-After` asks for, in milliseconds. */
function retryAfter(head, clock = Date.now()) {
    const value = head && (0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .headerOf */ .rR)(head, 'retry-after');
    if (!value)
        return 0;
    if (/^\d+(\.\d+)?$/.test(value))
        return Number(value) * 1000;
    return Math.max(((0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .parseHttpDate */ .m6)(value) ?? 0) - servedAt(head, clock), 0);
}
function quotaField(head, field) {
    const value = ['x-ratelimit', 'x-rate-limit', 'ratelimit']
        .map((prefix) => head.headers[`${prefix}-${field}`]?.[0])
        .find(Boolean);
    return value && /^\d+(\.\d+)?$/.test(value) ? Number(value) : undefined;
}
/** The time until a quota that is used up returns. GitHub names the reset on every answer, even with quota left. */
function untilReset(head) {
    const [remaining, reset] = [quotaField(head, 'remaining'), quotaField(head, 'reset')];
    if (remaining)
        return undefined;
    if (reset === undefined)
        return remaining;
    // Services give seconds to wait, or a Unix time in seconds or milliseconds.
    if (reset < 1e9)
        return reset * 1000;
    return Math.max((reset < 1e12 ? reset * 1000 : reset) - servedAt(head, Date.now()), 0);
}
/** If a response is a rate limit, the pause that it asks for, which may be 0. */
function rateLimitPause(head, body = '') {
    if (head.status !== 403 && head.status !== 429)
        return undefined;
    if (head.headers['retry-after'])
        return retryAfter(head);
    const unnamed = /secondary rate limit/i.test(body) ? UNNAMED_PAUSE_MS : undefined;
    return untilReset(head) ?? unnamed ?? (head.status === 429 ? 0 : undefined);
}


/***/ })

};
;