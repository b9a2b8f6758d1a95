"use strict";
exports.id = 2115;
exports.ids = [2115,7751];
exports.modules = {

/***/ 37751:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  installLocked: () => (/* binding */ installLocked),
  keepLock: () => (/* binding */ keepLock)
});

// EXTERNAL MODULE: ./src/errors.ts
var src_errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/syntax/collections.ts
var collections = __webpack_require__(15182);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var syntax_problems = __webpack_require__(37267);
// EXTERNAL MODULE: ./src/text/format.ts
var format = __webpack_require__(98488);
// EXTERNAL MODULE: ./src/install/install.ts + 11 modules
var install = __webpack_require__(78116);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/files/relative-path.ts
var relative_path = __webpack_require__(98627);
// EXTERNAL MODULE: ./src/files/staged-file.ts
var staged_file = __webpack_require__(94284);
// EXTERNAL MODULE: ./src/files/workspace.ts
var workspace = __webpack_require__(79622);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/text/json.ts
var text_json = __webpack_require__(21789);
;// CONCATENATED MODULE: ./src/install/lock/format.ts
// A lock as text, in format 1. Users keep these files, so what is written here must always be read.


const FORMAT = 1;
const HEAD = ['# Written by http-tasks install --lock. Do not edit.', `format = ${FORMAT}`];
const FILE_FIELDS = ['assetId', 'name', 'sha256', 'signedBy', 'url'];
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
    const json = text.startsWith('"') ? (0,text_json/* parseJson */.qF)(text) : undefined;
    return typeof json === 'string' ? json : text;
}
/** Each tool has a seal of its own, so that changes to two tools merge. */
function sealOf(lines) {
    return `seal = ${(0,external_node_crypto_.createHash)('sha256').update(lines.join('\n')).digest('hex').slice(0, 16)}`;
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
        if (group === 'asked')
            asked.set(field, text);
        else
            files.set(group, fileOf((name) => values.get(`${group}.${name}`)));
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

;// CONCATENATED MODULE: ./src/install/lock/file.ts








const asWord = (path) => (/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);
/** The lock beside a tools file. */
class LockFile {
    /** These two are for messages, so that a command from a job's log works in a checkout. */
    path;
    toolsPath;
    #absolute;
    constructor(toolsPath) {
        const { dir, name } = (0,external_node_path_.parse)(toolsPath);
        this.#absolute = (0,external_node_path_.format)({ dir, name, ext: '.lock' });
        this.path = (0,relative_path/* pathInWorkspace */.e)(this.#absolute);
        this.toolsPath = (0,relative_path/* pathInWorkspace */.e)(toolsPath);
        if (this.#absolute === toolsPath)
            throw new src_errors/* TaskError */.Ik('input', '`tools` names the lock; give the tools file beside it');
    }
    /** The command that brings the lock up to date. */
    command(platforms = []) {
        const flag = platforms.length > 0 ? ` --platform ${platforms.join()}` : '';
        return `http-tasks install --tools ${asWord(this.toolsPath)} --lock write${flag}`;
    }
    read() {
        if (!(0,external_node_fs_.existsSync)(this.#absolute))
            return undefined;
        const bytes = (0,decode/* readSmallFile */.EW)(this.#absolute);
        try {
            return parseLock((0,decode/* decodeSavedText */.t)(bytes) ?? '');
        }
        catch (error) {
            if (!(error instanceof Unreadable))
                throw error;
            const hint = {
                conflict: `Take the file of either side, and run: ${this.command()}`,
                edited: `Restore it, or delete that part or the file and run: ${this.command()}`,
                later: 'Use a later release of http-tasks.',
            }[error.kind];
            const at = { file: this.#absolute, line: error.line };
            const message = `The lock ${this.path} ${error.message} (line ${error.line})`;
            throw new src_errors/* TaskError */.Ik('input', message, { at, hint });
        }
    }
    /** Says whether it changed. If not, the file keeps the line ends of its checkout. */
    async write(lock, old) {
        const text = formatLock(lock);
        if (old && formatLock(old) === text)
            return false;
        await (0,staged_file/* saveWhole */.LM)(this.#absolute, Buffer.from(text), new workspace/* Workspace */.aR());
        return true;
    }
}

// EXTERNAL MODULE: ./src/install/assets/platform.ts
var platform = __webpack_require__(74938);
;// CONCATENATED MODULE: ./src/install/lock/lock.ts
// What a lock holds. docs/formats.md describes each field.


const DEFAULT_PLATFORMS = ['linux/amd64', 'linux/arm64', 'darwin/arm64', 'windows/amd64'];
function platformName({ os, arch, libc }) {
    return libc === 'musl' ? `${os}/${arch}/musl` : `${os}/${arch}`;
}
/** The platforms of a list, each by its name in a lock. */
function parsePlatforms(items) {
    const names = items.flatMap((item) => item.split(/[\s,]+/)).filter(Boolean);
    if (names.length === 0)
        throw new syntax_problems/* Invalid */.WO('expected a list such as linux/amd64, darwin/arm64');
    return [...new Set(names.map((name) => platformName((0,platform/* parsePlatform */.F)(name))))];
}

;// CONCATENATED MODULE: ./src/install/lock/report.ts
/** A tag is a server's text. In a code span it is no link, mention or markup. */
const code = (text) => `\`${text.replace(/[`\p{C}\p{Zl}\p{Zp}]/gu, '?')}\``;
function changesOf(old, now) {
    const only = (one, other) => [...one.files.keys()].filter((platform) => !other.files.has(platform));
    const differing = (field) => [...now.files].flatMap(([platform, file]) => {
        const before = old.files.get(platform);
        return before && before[field] !== file[field] ? platform : [];
    });
    const inputs = [...new Set([...old.asked.keys(), ...now.asked.keys()])];
    const isMoved = old.tag !== now.tag;
    const replaced = differing('sha256');
    const lists = {
        'asked with another': inputs.filter((name) => old.asked.get(name) !== now.asked.get(name)),
        'now for': only(now, old),
        'no longer for': only(old, now),
        'another file for': isMoved ? [] : replaced,
        'another address for': isMoved
            ? []
            : differing('url').filter((name) => !replaced.includes(name)),
        'another signer for': isMoved ? [] : differing('signedBy'),
    };
    return [
        ...(isMoved ? [`${code(old.tag || 'no version')} → ${code(now.tag || 'no version')}`] : []),
        ...Object.entries(lists).flatMap(([words, names]) => names.length > 0 ? `${words} ${names.sort().join(', ')}` : []),
    ];
}
function describe(old, now) {
    if (!now)
        return 'removed';
    if (old)
        return changesOf(old, now).join('; ');
    return `added${now.tag && ` at ${code(now.tag)}`} for ${[...now.files.keys()].sort().join(', ')}`;
}
/** A list with a line for each tool that changed. It is empty if none did. */
function reportOf(old, now) {
    return [...new Set([...old.keys(), ...now.keys()])]
        .sort()
        .flatMap((name) => {
        const change = describe(old.get(name), now.get(name));
        return change ? `- ${code(name)}: ${change}` : [];
    })
        .join('\n');
}

// EXTERNAL MODULE: ./src/files/file-name.ts
var file_name = __webpack_require__(1645);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(80114);
// EXTERNAL MODULE: ./src/install/fill.ts + 1 modules
var fill = __webpack_require__(17145);
// EXTERNAL MODULE: ./src/install/github.ts
var github = __webpack_require__(49480);
// EXTERNAL MODULE: ./src/text/credential-signs.ts
var credential_signs = __webpack_require__(66433);
;// CONCATENATED MODULE: ./src/install/lock/asked.ts
// What a tool asks for, in the words that a lock keeps.




const HIDDEN = '***';
/** A long random text may be a secret, or a build's id. Its digest shows a change and gives nothing away. */
const standIn = (token) => HIDDEN + (0,external_node_crypto_.createHash)('sha256').update(token).digest('hex').slice(0, 8);
function withoutCredentials(address) {
    return address
        .replace(/(?<=:\/\/)[^/?#]*@/, '')
        .replace(/(?<=[?&])([^=&#]+)=([^&#]*)/g, (pair, name, value) => {
        if (!(0,credential_signs/* isSecretParameter */.qc)(name, value))
            return pair;
        const mayBeId = (0,credential_signs/* looksLikeToken */.NM)(value) && !(0,credential_signs/* namesCredential */.si)((0,decode/* decodePercent */.gr)(name));
        return `${name}=${mayBeId ? standIn(value) : HIDDEN}`;
    });
}
/** For what was typed. It goes by the text and not by the run's secrets, so that every machine writes the same. */
function withoutSecrets(text) {
    if (!text.includes('://'))
        return text;
    const bare = withoutCredentials(text);
    const url = (0,text_url/* parseUrl */.Dl)(bare.slice(Math.max(bare.search(/[a-z]+:\/\//i), 0)));
    const tokens = url ? (0,credential_signs/* tokensInUrl */.zN)(url, new Set()) : [];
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
/** The inputs of a plan that differ from those that were locked. */
function changedInputs(plan, { asked: locked }) {
    const asked = askedBy(plan);
    const names = new Set([...asked.keys(), ...locked.keys()]);
    return [...names].filter((name) => asked.get(name) !== locked.get(name));
}

;// CONCATENATED MODULE: ./src/install/lock/use.ts
// Holds a lock against the tools, and gives the file to install. Nothing here needs the network.







function misfitOf({ name, plan, platforms }, lock) {
    const locked = lock.get(name);
    if (!locked)
        return { text: `${name} is not locked`, missing: [...platforms] };
    const changed = changedInputs(plan, locked);
    const missing = platforms.filter((platform) => !locked.files.has(platform));
    if (changed.length > 0)
        return { text: `${name} was locked with another ${changed.join(' and ')}`, missing };
    if (missing.length === 0)
        return {};
    const wasSought = missing.some((platform) => locked.lacks.includes(platform));
    const why = wasSought ? ', as it had no file there' : '';
    return { text: `${name} is not locked for ${missing.join(', ')}${why}`, missing, wasSought };
}
/** Throws unless the lock has exactly these tools, as they are asked for now. */
function checkLock(wanted, lock, file) {
    const misfits = wanted.map((tool) => misfitOf(tool, lock));
    const gone = [...lock.keys()].filter((name) => !wanted.some((tool) => tool.name === name));
    const texts = [
        ...misfits.flatMap(({ text }) => text ?? []),
        ...gone.map((name) => `${name} is no longer among the tools`),
    ];
    if (texts.length === 0)
        return;
    const missing = [...new Set(misfits.flatMap((misfit) => misfit.missing ?? []))];
    // Named platforms take the place of the default, so they are named only if it falls short.
    const isDefault = missing.every((name) => DEFAULT_PLATFORMS.includes(name));
    const needed = isDefault && !misfits.some(({ wasSought }) => wasSought) ? [] : missing;
    throw new src_errors/* TaskError */.Ik('input', `The lock ${file.path} does not fit ${file.toolsPath}: ${texts.join('; ')}`, {
        hint: `Run: ${file.command(needed)}`,
    });
}
/** The token goes only to the plan's API, so that address is built here and never read from the lock. */
function assetOf({ repo }, tag, { url, name, assetId }) {
    const link = (0,text_url/* parseUrl */.Dl)(url);
    if (!repo || !link || !name || !(0,github/* isAsSafe */.oB)(link, repo.api))
        return undefined;
    const apiUrl = `${repo.api.href}repos/${repo.name}/releases/assets/${assetId ?? 0}`;
    return { tag, name, url, apiUrl, assetId, sums: [] };
}
/** The address comes from the tools file, with its secrets. The lock must agree, and cannot move the headers. */
async function addressOf(plan, tag, locked) {
    const { url } = await (0,fill/* fillPlan */.nw)(plan, tag);
    if (!url || withoutSecrets(url.href) !== locked.url)
        return undefined;
    if (!plan.versionUrl && tag !== plan.version)
        return undefined;
    if (plan.versionUrl && plan.access.headers?.length) {
        const { url: home } = await (0,fill/* fillPlan */.nw)(plan, fill/* STAND_IN_TAG */.WQ);
        if (!home || !(0,text_url/* sameOrigin */.Nm)(url, home))
            return undefined;
    }
    return { tag, name: (0,file_name/* nameInUrl */.K)(url), url: url.href, sums: [] };
}
/** What to install for a tool that `checkLock` has passed. */
async function pin(name, asked, lock, file) {
    const { tag = '', files } = lock.get(name) ?? {};
    const locked = files?.get(platformName(asked.platform));
    if (!locked)
        throw new Error(`${name} is not locked`);
    const { sha256, signedBy } = locked;
    const plan = { ...asked, checksum: `sha256:${sha256}`, ...(signedBy && { policy: undefined }) };
    const resolved = plan.repo ? assetOf(plan, tag, locked) : await addressOf(plan, tag, locked);
    if (resolved)
        return {
            plan,
            resolved: { ...resolved, signedBy, digest: { algorithm: 'sha256', hex: sha256 } },
        };
    throw new src_errors/* TaskError */.Ik('input', `The lock ${file.path} has an address for ${name} that ${file.toolsPath} does not lead to`, {
        hint: `Delete that tool's part of the lock, and run: ${file.command()}`,
    });
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/log/log.ts + 1 modules
var log_log = __webpack_require__(43638);
// EXTERNAL MODULE: ./src/install/client.ts + 1 modules
var install_client = __webpack_require__(50255);
// EXTERNAL MODULE: ./src/install/table.ts
var table = __webpack_require__(48599);
// EXTERNAL MODULE: ./src/install/assets/choose.ts + 1 modules
var choose = __webpack_require__(5456);
// EXTERNAL MODULE: ./src/install/assets/build.ts
var build = __webpack_require__(9529);
// EXTERNAL MODULE: ./src/install/assets/project.ts
var assets_project = __webpack_require__(89972);
// EXTERNAL MODULE: ./src/install/find-asset.ts
var find_asset = __webpack_require__(8673);
// EXTERNAL MODULE: ./src/install/resolve.ts + 2 modules
var resolve = __webpack_require__(6236);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/checksums/verify.ts
var verify = __webpack_require__(21099);
// EXTERNAL MODULE: ./src/text/safe-name.ts
var safe_name = __webpack_require__(88828);
// EXTERNAL MODULE: ./src/install/download.ts
var download = __webpack_require__(57987);
// EXTERNAL MODULE: ./src/install/programs/content.ts
var content = __webpack_require__(5536);
// EXTERNAL MODULE: ./src/install/verify.ts
var install_verify = __webpack_require__(68890);
;// CONCATENATED MODULE: ./src/install/lock/digests.ts











/** Downloads a file for as long as `use` takes. */
async function withDownload(file, expected, client, use) {
    const folder = await new workspace/* Workspace */.aR().temporaryPath((0,external_node_os_.tmpdir)());
    try {
        (0,src_errors/* onFile */.Wl)('create the folder', folder, () => {
            (0,external_node_fs_.mkdirSync)(folder, { mode: 0o700 });
        });
        const path = (0,external_node_path_.join)(folder, (0,safe_name/* safeFileName */.T)(file.name) || 'download');
        await (0,download/* download */.RG)(file, path, expected, client);
        if ((0,content/* contentOf */.$)(path) === 'page')
            throw new src_errors/* TaskError */.Ik('extract', `${(0,format/* listing */.RR)([file.name])} is a web page, not a tool`, {
                hint: 'Check `url` or `asset`, and the credentials.',
            });
        return await use({ path, sha256: await (0,verify/* hashFile */.DC)(path, 'sha256', client.signal) });
    }
    finally {
        (0,workspace/* removeTree */.dM)(folder);
    }
}
const downloaded = (file, expected, client) => withDownload(file, expected, client, ({ sha256 }) => sha256);
/** A lone digest that was typed fits one platform, and only a download tells which. */
const isLone = (given) => given !== undefined && !(given instanceof URL) && given.every(({ name }) => !name);
async function verifiedSha256(file, given, client) {
    const listed = await (0,install_verify/* listedDigest */.QH)(file, given, client);
    const published = file.digest?.algorithm === 'sha256' ? file.digest.hex : undefined;
    const isKnown = published ? published === listed?.hex : !isLone(given);
    if (listed?.algorithm === 'sha256' && isKnown)
        return listed.hex;
    const expected = await (0,install_verify/* expectedOf */.EX)(file, given, client);
    const sha256 = await downloaded(file, expected, client);
    if (!expected)
        client.log.info(`No checksum is known for ${(0,format/* listing */.RR)([file.name])}, so it is locked as it was downloaded`);
    return sha256;
}
/** A file's SHA-256, from `checksum`, the API or a sums file. It is downloaded only if those leave doubt. */
async function sha256Of(file, given, client) {
    try {
        return await verifiedSha256(file, given, client);
    }
    catch (thrown) {
        const error = (0,src_errors/* asTaskError */.eJ)(thrown);
        if (error.code !== 'checksum' || !given)
            throw error;
        // Where a URL has no file, it has no checksum either. That is `not-found`.
        if (!file.apiUrl && !error.mismatch)
            await downloaded(file, undefined, client);
        throw new src_errors/* TaskError */.Ik('checksum', error.message, {
            hint: 'Check that `checksum` covers each platform, or list fewer in `platform`.',
        });
    }
}

// EXTERNAL MODULE: ./src/install/require-signer.ts
var require_signer = __webpack_require__(2139);
;// CONCATENATED MODULE: ./src/install/lock/signed.ts





/** Some kinds of signature need the file's bytes, so it is downloaded. */
async function askedSigner(file, checksum, plan, client) {
    return withDownload(file, await (0,install_verify/* expectedOf */.EX)(file, checksum, client), client, async (onDisk) => ({
        sha256: onDisk.sha256,
        signedBy: await (0,require_signer/* requireSigner */.S)(file, onDisk, plan, client),
    }));
}
const repositoryOf = (identity) => identity.split('/.github/workflows/')[0]?.toLowerCase() ?? '';
/** The workflow of the repository itself that attests a digest, or else why there is none. */
async function ownAttestation(sha256, repo, { trustedRoot }, client) {
    const { Search } = await __webpack_require__.e(/* import() */ 9377).then(__webpack_require__.bind(__webpack_require__, 49377));
    const search = new Search({ signedBy: repo.name, repo: repo.name, trustedRoot }, client);
    try {
        // An attestation is of a digest, so the file is not needed.
        return (await search.among(repo, { sha256, bytes: Buffer.alloc(0) })) ?? search.failures[0];
    }
    catch (thrown) {
        const error = (0,src_errors/* asTaskError */.eJ)(thrown);
        // An outage must not lock a signed tool as unsigned.
        if (error.code !== 'status' || error.transient)
            throw error;
        return error;
    }
}
/** For a tool that asks for no signer. */
async function unaskedSigner({ name, tag }, sha256, old, plan, client) {
    const before = old?.signedBy;
    // These very bytes were verified when they were locked.
    if (before && old.sha256 === sha256)
        return { sha256, signedBy: before };
    const found = plan.repo && (await ownAttestation(sha256, plan.repo, plan, client));
    const file = `${(0,format/* listing */.RR)([name])} of ${(0,format/* listing */.RR)([tag])}`;
    if (typeof found === 'string' && repositoryOf(found) === repositoryOf(before ?? found)) {
        client.log.info(`${file} is signed by ${found}`);
        return { sha256, signedBy: found };
    }
    const why = typeof found === 'string' ? `It is signed by ${found}` : found?.message;
    if (before === undefined) {
        if (why)
            client.log.warning(`${file} is locked without a signer. ${why}`);
        return { sha256 };
    }
    const loss = new src_errors/* TaskError */.Ik('signature', `The locked file was signed by ${before}, but ${file} is not signed for that repository. ${why ?? 'It has no attestation'}`, {
        hint: "Ask its publisher why. To accept it, delete the tool's part of the lock, and lock it again.",
    });
    return { sha256, loss };
}

;// CONCATENATED MODULE: ./src/install/lock/lock-tool.ts
// Locks one tool for several platforms.













/** Whoever changes one of these in the tools file expects another signer, or none. */
const OF_MAKER = ['repo', 'url', 'signedBy', 'issuer', 'publicKey'];
/** An `asset` without placeholders matches the same file on every platform. */
function isForAnother({ repo, asset, platform }, { name, tag }) {
    if (!repo || !asset)
        return false;
    const project = { repo: repo.name, tag };
    const namesSystem = Boolean((0,build/* readBuild */.lT)(name, (0,assets_project/* namesOf */.e)(project))?.os);
    return namesSystem && !('chosen' in (0,choose/* chooseAsset */._)([name], platform, project));
}
async function lockFile(file, plan, before, client) {
    const { url, checksum } = await (0,fill/* fillPlan */.nw)(plan, file.tag);
    if (url)
        client.log.secrets.addUrl(url);
    const signed = plan.policy
        ? await askedSigner(file, checksum, plan, client)
        : await unaskedSigner(file, await sha256Of(file, checksum, client), before, plan, client);
    if (!plan.repo)
        return { url: withoutSecrets(file.url), ...signed };
    // An install follows this link, so its path stays whole.
    return { url: withoutCredentials(file.url), name: file.name, assetId: file.assetId, ...signed };
}
/** One look-up of the version serves all the platforms. */
async function lockPlatforms({ plan, platforms: required }, platforms, client, signedBefore) {
    const { tag, fileFor } = await (0,resolve/* lookUp */.TE)(plan, client);
    const files = new Map();
    const lacks = [];
    let absence;
    for (const name of platforms) {
        const own = { ...plan, platform: (0,platform/* parsePlatform */.F)(name) };
        const isRequired = required.includes(name);
        try {
            const file = await fileFor(own.platform);
            const same = [...files.values()].find(({ url }) => url === file.url);
            if (!isRequired && isForAnother(own, file))
                lacks.push(name);
            else
                files.set(name, same ?? (await lockFile(file, own, signedBefore?.get(name), client)));
        }
        catch (thrown) {
            const error = (0,src_errors/* asTaskError */.eJ)(thrown);
            if (isRequired || error.code !== 'not-found' || error.label === find_asset/* TIE */.XR)
                throw error.with({ message: `For ${name}: ${error.message}` });
            absence ??= error;
            lacks.push(name);
        }
    }
    return { tag, files, lacks, absence, loss: [...files.values()].find(({ loss }) => loss)?.loss };
}
/** Without a number, as with `nightly` or no version at all, other bytes are what an update is for. */
function refuseOtherBytes(now, old, isAskedAlike) {
    if (now.tag !== old.tag || !/\d/.test(now.tag))
        return;
    for (const [platform, { url, sha256 }] of now.files) {
        const before = old.files.get(platform);
        if (!before || before.sha256 === sha256 || !(isAskedAlike || before.url === url))
            continue;
        throw new src_errors/* TaskError */.Ik('checksum', `${(0,format/* listing */.RR)([now.tag])} for ${platform} has other bytes than when it was locked: sha256:${sha256}, not sha256:${before.sha256}`, {
            hint: "Ask its publisher why. To accept them, delete the tool's part of the lock, and lock it again.",
        });
    }
}
/** The tool at the highest version allowed. A platform that was locked stays so, if the version has it. */
async function lockAnew(wanted, old, client) {
    const { plan, platforms } = wanted;
    const sought = [
        ...(platforms.length > 0 ? platforms : DEFAULT_PLATFORMS),
        ...(old?.files.keys() ?? []),
    ];
    const hasSameMaker = old && !changedInputs(plan, old).some((name) => OF_MAKER.includes(name));
    const { absence, loss, ...found } = await lockPlatforms(wanted, [...new Set(sought)], client, hasSameMaker ? old.files : undefined);
    if (found.files.size === 0)
        throw (absence ??
            new src_errors/* TaskError */.Ik('not-found', `The asset is for none of ${sought.join(', ')}`, {
                hint: 'Set `platform`.',
            }));
    const isAskedAlike = old !== undefined && changedInputs(plan, old).length === 0;
    const stillLacks = isAskedAlike && old.tag === found.tag ? old.lacks.filter((name) => !sought.includes(name)) : [];
    const tool = { ...found, asked: askedBy(plan), lacks: [...found.lacks, ...stillLacks] };
    if (old)
        refuseOtherBytes(tool, old, isAskedAlike);
    if (loss)
        throw loss;
    return tool;
}
/** The tool at its locked version, with the platforms that it did not have yet. */
async function lockFurther({ plan, platforms }, old, client) {
    const sought = platforms.length > 0
        ? platforms
        : DEFAULT_PLATFORMS.filter((name) => !old.lacks.includes(name));
    const missing = sought.filter((name) => !old.files.has(name));
    if (missing.length === 0)
        return old;
    const pinned = { ...plan, version: old.tag, versionUrl: undefined, minAge: 0 };
    const { tag, files, lacks } = await lockPlatforms({ plan: pinned, platforms }, missing, client);
    if (tag !== old.tag)
        throw new src_errors/* TaskError */.Ik('not-found', `The locked release ${(0,format/* listing */.RR)([old.tag])} is gone`, {
            hint: 'Set `lock` to update.',
        });
    return {
        ...old,
        files: new Map([...old.files, ...files]),
        lacks: [...old.lacks.filter((name) => !files.has(name)), ...lacks],
    };
}

;// CONCATENATED MODULE: ./src/install/lock/write.ts







const AT_ONCE = 4;
async function lockOne(wanted, old, locking) {
    const { mode, reporter, signal, log } = locking;
    const own = new log_log/* Log */.t({ ...reporter, bar: undefined }, log.verbose, log.secrets, `${wanted.name}: `);
    const client = new install_client/* Client */.K(wanted.plan, signal, own);
    try {
        const isKept = mode === 'write' && old && changedInputs(wanted.plan, old).length === 0;
        return await (isKept ? lockFurther(wanted, old, client) : lockAnew(wanted, old, client));
    }
    finally {
        client.close();
    }
}
/** The lock for these tools, or one error that names each tool that failed. */
async function nextLock(tools, old, locking) {
    (0,external_node_events_.setMaxListeners)(0, locking.signal);
    const lock = new Map();
    const errors = new Map();
    const waiting = tools.values();
    const work = async () => {
        for (const tool of waiting) {
            await lockOne(tool, old.get(tool.name), locking).then((locked) => lock.set(tool.name, locked), (error) => errors.set(tool.name, (0,src_errors/* asTaskError */.eJ)(error)));
        }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    locking.signal.throwIfAborted();
    const failed = tools.flatMap(({ name }) => {
        const error = errors.get(name);
        return error ? { name, error } : [];
    });
    if (!failed[0])
        return lock;
    const lines = failed.map(({ name, error }) => `${name}: ${error.sentenceFor((input) => input in table/* INSTALL_INPUTS */.gV)}`);
    const names = failed.map(({ name }) => name).join(', ');
    throw new src_errors/* TaskError */.Ik(failed[0].error.code, [`Cannot lock ${names}, so the lock is unchanged.`, ...lines].join('\n'));
}

;// CONCATENATED MODULE: ./src/install/toolchain/progress.ts
/** One bar for all the tools, which names those that are under way. */
class JointProgress {
    #bar;
    #total;
    #running = new Map();
    #finished = 0;
    constructor(bar, total) {
        this.#bar = bar;
        this.#total = total;
    }
    /** Starts a tool, and gives the bar for its downloads. */
    start(name) {
        this.#running.set(name, undefined);
        this.#draw();
        return (progress) => {
            if (progress && this.#running.has(name))
                this.#running.set(name, progress.fraction);
            this.#draw();
        };
    }
    finish(name) {
        this.#running.delete(name);
        this.#finished++;
        this.#draw();
    }
    #draw() {
        if (this.#finished === this.#total) {
            this.#bar();
            return;
        }
        const running = [...this.#running];
        const work = running.reduce((sum, [, fraction = 0]) => sum + fraction, this.#finished);
        const names = running.map(([name, fraction]) => fraction === undefined ? name : `${name} ${Math.floor(fraction * 100)}%`);
        const text = `${this.#finished}/${this.#total} ${names.join(', ')}`;
        this.#bar({ fraction: work / this.#total, text });
    }
}

;// CONCATENATED MODULE: ./src/install/toolchain/install-all.ts





const install_all_AT_ONCE = 8;
function explained(error, { isWithoutHeaders }) {
    if (!isWithoutHeaders || !['status', 'auth', 'not-found'].includes(error.code))
        return error;
    const note = "The step's `headers` were not sent, as the tool names another origin or route.";
    return error.with({ hint: [...error.remedies, note] });
}
/**
 * Puts the tools in the cache side by side. One that fails stops no other, so a run shows every
 * failure and the next has less to do. A tool for which `pinned` has a file is not resolved.
 */
async function installAll(tools, { reporter, signal }, log, pinned) {
    (0,external_node_events_.setMaxListeners)(0, signal);
    const progress = reporter.bar && new JointProgress(reporter.bar, tools.length);
    const installOne = async (tool) => {
        const bar = progress?.start(tool.name);
        const own = new log_log/* Log */.t({ ...reporter, bar }, log.verbose, log.secrets, `${tool.name}: `);
        try {
            const file = pinned?.(tool);
            const obtained = await (0,install/* obtain */.AH)(tool, signal, own, file);
            (0,install/* announce */.iP)(obtained.installed, tool.plan, own);
            return { tool, isPinned: file !== undefined, ...obtained };
        }
        catch (error) {
            own.info('Failed');
            return { tool, error: explained((0,src_errors/* asTaskError */.eJ)(error), tool) };
        }
        finally {
            progress?.finish(tool.name);
        }
    };
    const outcomes = [];
    const waiting = tools.entries();
    const work = async () => {
        for (const [index, tool] of waiting)
            outcomes[index] = await installOne(tool);
    };
    await Promise.all(Array.from({ length: install_all_AT_ONCE }, work));
    return outcomes;
}

// EXTERNAL MODULE: ./src/install/toolchain/read.ts + 2 modules
var read = __webpack_require__(33794);
;// CONCATENATED MODULE: ./src/install/toolchain/locked.ts
// Where a toolchain meets its lock.












/** The usual advice is about `checksum`, which the lock has replaced. */
function withLockAdvice(outcome, file) {
    if (!('error' in outcome) || !outcome.error.mismatch)
        return outcome;
    const hint = `This is not the file that ${file.path} holds. Ask its publisher why. To accept it, delete the tool's part of the lock, and run: ${file.command()}`;
    return { ...outcome, error: outcome.error.with({ hint }) };
}
/** Installs what the lock says, if there is one. */
async function installLocked({ file: path, tools }, host, log) {
    const file = path === undefined ? undefined : new LockFile(path);
    const lock = file?.read();
    if (!file || !lock)
        return installAll(tools, host, log);
    const wanted = tools.map(({ name, plan }) => ({
        name,
        plan,
        platforms: [platformName(plan.platform)],
    }));
    checkLock(wanted, lock, file);
    const files = new Map();
    for (const tool of tools) {
        const { plan, resolved } = await pin(tool.name, tool.plan, lock, file);
        files.set({ ...tool, plan }, resolved);
    }
    log.info(`Installing what ${file.path} holds`);
    const outcomes = await installAll([...files.keys()], host, log, (tool) => files.get(tool));
    return outcomes.map((outcome) => withLockAdvice(outcome, file));
}
function platformsIn(text) {
    const problems = new syntax_problems/* Problems */.Zw();
    const parse = () => parsePlatforms((0,collections/* parseList */.E1)(text, (item) => item));
    const platforms = text.trim() ? problems.noting('platform', parse) : undefined;
    problems.throwIfAny();
    return platforms ?? [];
}
/** Writes, updates or checks the lock, and installs nothing. */
async function keepLock(mode, host, log) {
    const { inputs, reporter, signal } = host;
    const listed = platformsIn(inputs('platform'));
    const { file: path, tools } = await (0,read/* readTools */.s)((name) => (name === 'platform' ? '' : inputs(name)), signal, log);
    for (const warning of host.warnings?.() ?? [])
        log.warning(warning);
    if (path === undefined)
        throw new src_errors/* TaskError */.Ik('input', '`lock` needs `tools` to be a file, as the lock is kept beside it');
    const wanted = tools.map(({ name, plan, typed }) => ({
        name,
        plan,
        platforms: typed.platform?.trim() ? [platformName(plan.platform)] : listed,
    }));
    const file = new LockFile(path);
    const old = file.read();
    if (mode === 'check') {
        if (!old)
            throw new src_errors/* TaskError */.Ik('input', `There is no lock ${file.path}`, {
                hint: `Run: ${file.command(listed)}`,
            });
        checkLock(wanted, old, file);
        log.info(`${file.path} fits ${file.toolsPath}`);
        return install/* NO_OUTPUTS */.vM;
    }
    const before = old ?? new Map();
    const lock = await nextLock(wanted, before, { mode, reporter, signal, log });
    const isChanged = await file.write(lock, old);
    const report = log.secrets.scrub(reportOf(before, lock), false);
    // A command line prints the report itself.
    if (report && host.exporter)
        log.info(report);
    log.info(isChanged ? `Locked ${(0,format/* count */.U9)(lock.size, 'tool')} in ${file.path}` : `${file.path} is up to date`);
    return { ...install/* NO_OUTPUTS */.vM, report };
}


/***/ }),

/***/ 33794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ readTools)
});

// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/plan/entries/read.ts + 1 modules
var read = __webpack_require__(86295);
// EXTERNAL MODULE: ./src/plan/entries/syntax.ts
var syntax = __webpack_require__(37461);
// EXTERNAL MODULE: ./src/syntax/problems.ts
var problems = __webpack_require__(37267);
// EXTERNAL MODULE: ./src/warnings/empty-inputs.ts
var empty_inputs = __webpack_require__(34512);
// EXTERNAL MODULE: ./src/install/install.ts + 11 modules
var install = __webpack_require__(78116);
// EXTERNAL MODULE: ./src/install/table.ts
var table = __webpack_require__(48599);
// EXTERNAL MODULE: ./src/text/url.ts
var url = __webpack_require__(80114);
// EXTERNAL MODULE: ./src/install/plan.ts
var plan = __webpack_require__(42952);
;// CONCATENATED MODULE: ./src/install/toolchain/inherit.ts


const ADDRESS = /(http|ftp)s?:|\/\//i;
/** A placeholder could move the host, so an address with one there has no origin. */
function originOf(address) {
    const start = /^https?:\/\/[^/?#{}\\]+(?=[/?#]|$)/i.exec(address.trim())?.[0];
    return start && (0,url/* parseUrl */.Dl)(start)?.origin;
}
/** Whether all that the tool asks for goes to an origin that the step names, by the step's route. */
function staysHome(own, step) {
    // Whoever chooses the proxy or the authority can read the request.
    if (own.proxy || own.caCert)
        return false;
    const api = [step('apiUrl').trim(), process.env.GITHUB_API_URL].find(Boolean) ?? plan/* PUBLIC_API */.Bl;
    const hasRepo = Boolean(own.repo ?? (own.url ? '' : step('repo').trim()));
    const home = originOf(hasRepo ? api : step('url').trim() || api);
    const isHome = (address) => home !== undefined && originOf(address) === home;
    if (hasRepo)
        return own.apiUrl === undefined || isHome(own.apiUrl);
    const addresses = [own.checksum, own.signature].filter((text) => text && ADDRESS.test(text));
    return [own.url, own.versionUrl, ...addresses].every((text) => !text || isHome(text));
}
/** The step's inputs that do not apply to this tool. */
function withheldFrom(own, step) {
    const hasVersion = Boolean(own.version ?? own.versionUrl) || own.repo?.includes('@');
    return [
        'tools',
        ...(own.repo ? ['url'] : []),
        // Beside `url`, the step's headers are meant for that, and not for the API.
        ...(own.repo && step('url').trim() ? ['headers'] : []),
        ...(own.url ? ['repo', 'asset', 'minAge'] : []),
        ...(hasVersion ? ['version', 'versionUrl'] : []),
        ...(own.publicKey ? ['signedBy', 'issuer'] : []),
        ...(own.signedBy ? ['publicKey'] : []),
        ...(/^\s*none\s*$/i.test(own.signedBy ?? own.publicKey ?? '') ? ['issuer', 'signature'] : []),
        ...(staysHome(own, step) ? [] : ['token', 'headers']),
    ];
}
/** A tool's own input wins, even an empty one. */
function inputsOfTool(own, step) {
    const withheld = withheldFrom(own, step);
    return (name) => own[name] ?? (withheld.includes(name) ? '' : step(name));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/inputs/kinds.ts + 2 modules
var kinds = __webpack_require__(74669);
// EXTERNAL MODULE: ./src/plan/entries/input-text.ts
var input_text = __webpack_require__(77390);
// EXTERNAL MODULE: ./src/plan/entries/pasted.ts
var pasted = __webpack_require__(42059);
// EXTERNAL MODULE: ./src/plan/entries/tree.ts
var tree = __webpack_require__(54378);
// EXTERNAL MODULE: ./src/syntax/scalars.ts
var scalars = __webpack_require__(46542);
;// CONCATENATED MODULE: ./src/install/toolchain/parse.ts
// The YAML of `tools`, as each tool's inputs and their lines.











const MOST_TOOLS = 200;
const TOOL_NAME = /^\w[\w.+-]{0,63}$/;
const TABLE = table/* INSTALL_INPUTS */.gV;
const KEYS = new Map(Object.keys(TABLE).map((name) => [name.toLowerCase(), name]));
const A_TOOL = 'owner/repo@version, or inputs such as "url: …" on indented lines';
/** `tools` is the YAML itself, or one line with the path of a file. */
function sourceOf(text) {
    const line = text.trim();
    const isYaml = /^(-\s|[[{#`])|:(\s|$)/.test(line);
    if (/[\r\n]/.test(line) || (isYaml && !(0,external_node_fs_.existsSync)(line)))
        return { file: undefined, yaml: text };
    if (/^[a-z][a-z\d+]+:\/\/|^[\w-]+\/[\w.-]+@/i.test(line) && !(0,external_node_fs_.existsSync)(line))
        throw new problems/* Invalid */.WO('expected the path of a file, or lines such as "jq: jqlang/jq@1.7.1"');
    const file = (0,scalars/* parsePath */.Rr)(line);
    return { file, yaml: (0,read/* readYamlFile */.kv)(file) };
}
const takesItems = ({ kind }) => kind.repeats === true || kind.name === 'pairs';
/** A list or a mapping becomes the lines that the input takes in a step. */
function textFor(input, value) {
    const { kind } = input;
    if (takesItems(input) && value.kind === 'list')
        return value.items.map((item) => textFor(input, item)).join('\n');
    const typed = (0,input_text/* typedAs */.zI)(kind, takesItems(input) ? 'pairs' : 'single', value);
    if (typeof typed === 'string')
        return typed;
    if ('list' in typed)
        return typed.list.join('\n');
    if (typed.pairs.some((pair) => /[\r\n]/.test(pair.join(''))))
        throw new syntax/* LineProblem */.YC(value.line, 'a value has several lines; write it on one');
    return typed.pairs.map((pair) => pair.join(kind === kinds/* headers */.b3 ? ': ' : '=')).join('\n');
}
function inputsOf({ members }, problems) {
    const typed = {};
    const lines = new Map();
    for (const [key, value] of members) {
        (0,syntax/* noting */.E_)(problems, () => {
            const name = KEYS.get(key.text.toLowerCase()) ?? '';
            const [input, first] = [TABLE[name], lines.get(name)];
            if (!input)
                throw (0,input_text/* unknownKey */.a)(key, KEYS, "a tool's keys are the inputs of install");
            if (input.wholeStep)
                throw new syntax/* LineProblem */.YC(key.line, `\`${name}\` is about the whole step; move it there`);
            if (first)
                throw new syntax/* LineProblem */.YC(key.line, `\`${name}\` is already set on line ${first}; keep one`);
            lines.set(name, key.line);
            typed[name] = textFor(input, value);
        });
    }
    return { typed, lines };
}
function toolOf([{ text: name, line }, value], problems) {
    if (!TOOL_NAME.test(name))
        throw new syntax/* LineProblem */.YC(line, "a tool's name has up to 64 letters, digits, and . _ + or -");
    if (name === 'tools' && value.kind !== 'text')
        throw new syntax/* LineProblem */.YC(line, 'the tools stand at the top; remove "tools:" and the indentation');
    if (value.kind === 'mapping')
        return { name, line, ...inputsOf(value, problems) };
    if (KEYS.has(name.toLowerCase()))
        throw new syntax/* LineProblem */.YC(line, `${name} is an input; indent it under the name of a tool`);
    if (value.kind === 'list' || (0,input_text/* isNull */.kZ)(value) || !value.text.trim())
        throw new syntax/* LineProblem */.YC(line, `${name}: expected ${A_TOOL}`);
    const text = textFor(table/* INSTALL_INPUTS */.gV.repo, value).trim();
    const input = /^\w+:\/\//.test(text) && !plan/* GITHUB_PAGE */.q_.test(text) ? 'url' : 'repo';
    return { name, line, typed: { [input]: text }, lines: new Map([[input, line]]) };
}
function membersIn(yaml, problems) {
    const root = (0,tree/* readTree */.Z)(yaml, problems);
    if (!root || (root.kind === 'mapping' && root.members.length === 0))
        throw new syntax/* LineProblem */.YC(1, 'there is no tool; add a line such as "jq: jqlang/jq@1.7.1"');
    if (root.kind !== 'mapping') {
        const cure = root.kind === 'list' ? 'without "- "' : 'with a space after the colon';
        throw new syntax/* LineProblem */.YC(root.line, `expected lines such as "jq: jqlang/jq@1.7.1", ${cure}`);
    }
    if (root.members.length > MOST_TOOLS)
        throw new syntax/* LineProblem */.YC(root.line, `there are over ${MOST_TOOLS} tools; split them among steps`);
    return root.members;
}
function parse(yaml) {
    const problems = [];
    const tools = [];
    const seen = new Map();
    for (const member of (0,syntax/* noting */.E_)(problems, () => membersIn(yaml, problems)) ?? []) {
        (0,syntax/* noting */.E_)(problems, () => {
            const before = problems.length;
            const tool = toolOf(member, problems);
            const first = seen.get(tool.name.toLowerCase());
            if (first)
                throw new syntax/* LineProblem */.YC(tool.line, `${tool.name} is already on line ${first}; keep one`);
            seen.set(tool.name.toLowerCase(), tool.line);
            // What a half-read tool lacks would only echo its first problem.
            if (problems.length === before)
                tools.push(tool);
        });
    }
    return { tools, problems };
}
/** The runner fills in expressions in the workflow only. */
function expressionsIn({ typed, lines }) {
    const problem = '${{ }} is not filled in inside a file; give this input to the step';
    return [...lines]
        .filter(([input]) => read/* EXPRESSION */.N3.test(typed[input] ?? ''))
        .map(([, line]) => new syntax/* LineProblem */.YC(line, problem));
}
/** The tools that could be read, and what is wrong with the others. */
function parseTools(yaml, isFile) {
    const { tools, problems } = parse(yaml);
    const stray = (0,pasted/* strayBehind */.Q)(problems, yaml, (mended) => parse(mended).problems);
    if (stray)
        return { tools: [], problems: [stray] };
    if (!isFile)
        return { tools, problems };
    return {
        tools: tools.filter((tool) => expressionsIn(tool).length === 0),
        problems: problems.concat(tools.flatMap(expressionsIn)),
    };
}

;// CONCATENATED MODULE: ./src/install/toolchain/read.ts









function load(text) {
    try {
        return sourceOf(text);
    }
    catch (error) {
        throw new errors/* TaskError */.Ik('input', `Wrong input \`tools\`: ${(0,problems/* problemsOf */.GW)(error).join(' ')}`);
    }
}
/** A wrong default would be wrong in every tool, so `told` lets it through once. */
function problemsIn({ name, line, lines }, inputs, error, told) {
    if (!(error instanceof problems/* WrongInputs */.Ls))
        throw error;
    return error.found.flatMap(({ input, text }) => {
        if (lines.has(input) || !inputs(input).trim())
            return new syntax/* LineProblem */.YC(lines.get(input) ?? line, `${name}: ${text}`);
        if (told.has(text))
            return [];
        told.add(text);
        return new syntax/* LineProblem */.YC(line, `${name} takes the step's ${text}`);
    });
}
/** Reads and checks `tools`, or throws one `input` error with all that is wrong. It fetches nothing. */
async function readTools(step, signal, log) {
    const { file, yaml } = load(step('tools'));
    const { tools: written, problems } = parseTools(yaml, file !== undefined);
    const tools = [];
    const told = new Set();
    for (const tool of written) {
        const inputs = inputsOfTool(tool.typed, step);
        if (inputs('dest').trim()) {
            const problem = `${tool.name}: \`dest\` cannot go with \`tools\`; save assets in a step of their own`;
            problems.push(new syntax/* LineProblem */.YC(tool.lines.get('dest') ?? tool.line, problem));
            continue;
        }
        try {
            const checked = await (0,install/* checkTool */.P$)(inputs, true, signal, log.prefixed(`${tool.name}: `));
            const isWithoutHeaders = Boolean(step('headers').trim()) && !inputs('headers') && !tool.lines.has('headers');
            tools.push({ ...tool, ...checked, inputs, isWithoutHeaders });
        }
        catch (error) {
            problems.push(...problemsIn(tool, inputs, error, told));
        }
    }
    (0,read/* refuse */.TR)(problems, file, 'tools');
    for (const { name, line, typed } of tools) {
        for (const warning of (0,empty_inputs/* warningsInGiven */.I)(new Map(Object.entries(typed)), table/* INSTALL_INPUTS */.gV))
            log.warning(`${name}: ${warning}`, file ? { file, line } : undefined);
    }
    return { file, tools };
}


/***/ }),

/***/ 62115:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  installToolchain: () => (/* binding */ installToolchain)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/errors.ts
var errors = __webpack_require__(83916);
// EXTERNAL MODULE: ./src/plan/exports.ts
var plan_exports = __webpack_require__(43344);
// EXTERNAL MODULE: ./src/install/install.ts + 11 modules
var install = __webpack_require__(78116);
// EXTERNAL MODULE: ./src/plan/entries/read.ts + 1 modules
var read = __webpack_require__(86295);
// EXTERNAL MODULE: ./src/plan/entries/syntax.ts
var syntax = __webpack_require__(37461);
;// CONCATENATED MODULE: ./src/install/toolchain/combine.ts


/** What the tools hand to later steps together. Where one would hide another's, it throws. */
function combine(done, file) {
    const problems = [];
    const owners = new Map();
    const env = new Map();
    for (const { tool, installed, exports } of done) {
        const { name, line, plan } = tool;
        for (const program of installed.receipt.programs) {
            const key = plan.platform.os === 'linux' ? program : program.toLowerCase();
            const owner = owners.get(key) ?? name;
            owners.set(key, owner);
            if (owner === name)
                continue;
            const cure = 'leave it out of one, or rename it, with `bin`';
            problems.push(new syntax/* LineProblem */.YC(line, `${owner} and ${name} both have a program ${program}; ${cure}`));
        }
        for (const [variable, value] of exports?.env ?? []) {
            const first = env.get(variable) ?? { value, owner: name };
            env.set(variable, first);
            if (first.value === value)
                continue;
            problems.push(new syntax/* LineProblem */.YC(line, `${first.owner} and ${name} both set ${variable}; keep one`));
        }
    }
    (0,read/* refuse */.TR)(problems, file, 'tools');
    return {
        folders: done.map(({ installed }) => installed.path),
        exports: {
            env: Array.from(env, ([variable, { value }]) => [variable, value]),
            paths: [...new Set(done.flatMap(({ exports }) => exports?.paths ?? []))],
        },
    };
}

// EXTERNAL MODULE: ./src/install/toolchain/locked.ts + 12 modules
var locked = __webpack_require__(37751);
// EXTERNAL MODULE: ./src/install/toolchain/read.ts + 2 modules
var toolchain_read = __webpack_require__(33794);
// EXTERNAL MODULE: ./src/log/markdown.ts
var markdown = __webpack_require__(20157);
// EXTERNAL MODULE: ./src/text/url.ts
var text_url = __webpack_require__(80114);
;// CONCATENATED MODULE: ./src/install/toolchain/summary.ts


const COLUMNS = ['Tool', 'Version', 'Source', 'Verified', 'Signed by', 'Cached'];
function verificationOf({ tool, installed, resolved, isPinned }) {
    if (!installed.isVerified)
        return '⚠️ no';
    if (isPinned)
        return 'by the lock';
    if (tool.plan.policy)
        return 'by its signature';
    if (tool.plan.checksum)
        return 'by `checksum`';
    if (resolved?.digest)
        return "by the release's digest";
    return installed.cacheHit ? 'when it was cached' : "by the release's sums file";
}
function cellsOf(outcome, log) {
    const { name, plan } = outcome.tool;
    const text = (value = '') => value && (0,markdown/* literal */.e)(value, 100, log);
    // A URL's path may be a secret.
    const url = 'error' in outcome ? plan.url : outcome.outputs.url;
    const source = text(plan.repo?.name ?? (0,text_url/* parseUrl */.Dl)(url)?.host);
    if ('error' in outcome)
        return [text(name), `❌ ${outcome.error.code}`, source, '', '', ''];
    const { version, signedBy, cacheHit } = outcome.outputs;
    const checks = [verificationOf(outcome), signedBy && (0,markdown/* literal */.e)(signedBy, 300, log)];
    return [text(name), text(version), source, ...checks, cacheHit ? 'yes' : 'no'];
}
/** A Markdown table with a row for each tool. */
function summaryOf(outcomes, log) {
    const rows = [COLUMNS, COLUMNS.map(() => '---'), ...outcomes.map((one) => cellsOf(one, log))];
    return ['', ...rows.map(markdown/* tableLine */.F), ''].join('\n');
}

;// CONCATENATED MODULE: ./src/install/toolchain/toolchain.ts








function errorOf(first, failed, file) {
    const lines = failed.map(({ tool, error }) => `${tool.name}: ${(0,install/* sentenceOf */.$N)(error)}`);
    const names = failed.map(({ tool }) => tool.name).join(', ');
    const message = [`Cannot install ${names}, so nothing was added to PATH.`, ...lines].join('\n');
    const at = file ? { file, line: first.tool.line } : undefined;
    return new errors/* TaskError */.Ik(first.error.code, message, { at });
}
function jsonOf(outcomes, log) {
    const members = outcomes.map((outcome) => [
        outcome.tool.name,
        'error' in outcome
            ? { error: log.clean((0,install/* sentenceOf */.$N)(outcome.error)), errorCode: outcome.error.code }
            : { ...outcome.outputs, error: '', errorCode: '' },
    ]);
    return JSON.stringify(Object.fromEntries(members));
}
/** The whole way from `tools` to the outputs. Later steps get every tool, or none. */
async function installToolchain(host, log) {
    const { file, tools } = await (0,toolchain_read/* readTools */.s)(host.inputs, host.signal, log);
    for (const warning of host.warnings?.() ?? [])
        log.warning(warning);
    const outcomes = await (0,locked.installLocked)({ file, tools }, host, log);
    const json = jsonOf(outcomes, log);
    await host.summarize?.(summaryOf(outcomes, log)).catch((error) => {
        log.warning(`The job summary was not written: ${(0,errors/* messageOf */.bD)(error)}`);
    });
    const failed = outcomes.filter((outcome) => 'error' in outcome);
    if (failed[0])
        return { ...(0,install/* failure */.V2)(errorOf(failed[0], failed, file), log), tools: json };
    const done = outcomes.filter((outcome) => 'outputs' in outcome);
    const { folders, exports } = combine(done, file);
    const paths = [...exports.paths, ...folders];
    // The runner puts the last one first.
    host.use?.(...folders.toReversed());
    if (!host.exporter) {
        for (const [name, value] of exports.env)
            log.info(`Set this variable too: ${name}=${value}`);
    }
    else if (exports.env.length + exports.paths.length > 0) {
        host.exporter(exports);
        log.info((0,plan_exports/* describeExports */.hf)(exports));
    }
    const cacheHit = done.every(({ outputs }) => outputs.cacheHit);
    return { ...install/* NO_OUTPUTS */.vM, path: paths.join(external_node_path_.delimiter), cacheHit, tools: json };
}


/***/ })

};
;