"use strict";
exports.id = 1961;
exports.ids = [1961];
exports.modules = {

/***/ 31961:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dryRun: () => (/* binding */ dryRun)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/files/file-name.ts
var file_name = __webpack_require__(89043);
// EXTERNAL MODULE: ./src/base/scope.ts
var scope = __webpack_require__(1205);
// EXTERNAL MODULE: ./src/base/syntax/collections.ts
var collections = __webpack_require__(14432);
// EXTERNAL MODULE: ./src/base/templates/bytes.ts
var bytes = __webpack_require__(87318);
// EXTERNAL MODULE: ./src/base/templates/generated.ts
var generated = __webpack_require__(60820);
// EXTERNAL MODULE: ./src/base/templates/placeholder.ts + 1 modules
var placeholder = __webpack_require__(13537);
// EXTERNAL MODULE: ./src/base/text/format.ts
var format = __webpack_require__(75602);
// EXTERNAL MODULE: ./src/base/text/url.ts
var text_url = __webpack_require__(56800);
// EXTERNAL MODULE: ./src/flow/exports.ts
var flow_exports = __webpack_require__(54887);
// EXTERNAL MODULE: ./src/flow/hand-over.ts + 1 modules
var hand_over = __webpack_require__(94517);
// EXTERNAL MODULE: ./src/flow/parts.ts + 1 modules
var flow_parts = __webpack_require__(36058);
// EXTERNAL MODULE: ./src/flow/plan/late-names.ts
var late_names = __webpack_require__(17857);
// EXTERNAL MODULE: ./src/inputs/settings.ts
var inputs_settings = __webpack_require__(70900);
// EXTERNAL MODULE: ./src/inputs/table.ts + 5 modules
var table = __webpack_require__(37456);
// EXTERNAL MODULE: ./src/net/message/message.ts
var message = __webpack_require__(41644);
// EXTERNAL MODULE: ./src/flow/entry.ts + 2 modules
var flow_entry = __webpack_require__(25666);
// EXTERNAL MODULE: ./src/net/oidc.ts
var oidc = __webpack_require__(24142);
// EXTERNAL MODULE: ./src/request/build.ts
var build = __webpack_require__(38817);
// EXTERNAL MODULE: ./src/request/client.ts
var client = __webpack_require__(29174);
// EXTERNAL MODULE: ./src/request/result.ts
var result = __webpack_require__(24944);
// EXTERNAL MODULE: ./src/request/sinks/output-stream.ts
var output_stream = __webpack_require__(45522);
// EXTERNAL MODULE: ./src/secrets/credential-signs.ts
var credential_signs = __webpack_require__(72631);
// EXTERNAL MODULE: ./src/secrets/log.ts
var secrets_log = __webpack_require__(75327);
// EXTERNAL MODULE: ./src/features/s3/large.ts
var large = __webpack_require__(8089);
// EXTERNAL MODULE: ./src/features/upload/matches.ts
var matches = __webpack_require__(63832);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/base/files/relative-path.ts
var relative_path = __webpack_require__(89481);
// EXTERNAL MODULE: ./src/base/files/workspace.ts
var workspace = __webpack_require__(51524);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/inputs/credentials.ts
var credentials = __webpack_require__(86431);
// EXTERNAL MODULE: ./src/inputs/headers.ts
var inputs_headers = __webpack_require__(6427);
// EXTERNAL MODULE: ./src/net/proxy.ts
var net_proxy = __webpack_require__(51987);
// EXTERNAL MODULE: ./src/net/trust.ts
var trust = __webpack_require__(47837);
// EXTERNAL MODULE: ./src/features/aws/scope.ts
var aws_scope = __webpack_require__(98221);
// EXTERNAL MODULE: ./src/features/upload/file-body.ts + 1 modules
var file_body = __webpack_require__(31317);
// EXTERNAL MODULE: ./src/base/syntax/scalars.ts
var scalars = __webpack_require__(95408);
// EXTERNAL MODULE: ./src/base/templates/places.ts
var places = __webpack_require__(41581);
// EXTERNAL MODULE: ./src/base/templates/template.ts
var template = __webpack_require__(88655);
// EXTERNAL MODULE: ./src/base/templates/value.ts
var templates_value = __webpack_require__(11164);
;// CONCATENATED MODULE: ./src/features/dry-run/draft.ts
// The requests of an outline as they would be sent, with a label for each thing that is not known yet.













/** Stands in a URL for a start that is not known yet. No such host can exist. */
const UNKNOWN_ORIGIN = 'https://unknown.invalid';
function typedIn({ typed }, name) {
    return typed.findLast(([own]) => own === name)?.[1];
}
function filledIn({ scope }, typed) {
    const ofMatch = (0,placeholder/* withNames */.B1)(scope, (name) => /^(filename|path)$/.test(name) ? (0,templates_value/* pendingFrom */.Uv)('here') : (0,late_names/* PENDING_LATE */.P9)(name));
    return new template/* Reader */.mP().piece(typed)((0,generated/* withGenerated */.s)(ofMatch));
}
function textIn(outline, name) {
    const typed = typedIn(outline, name);
    return typed === undefined ? undefined : (0,templates_value/* join */.fj)(filledIn(outline, (0,collections/* textOf */.b6)(typed)));
}
/** The type of a pending value is not known, so JSON gives it quotes that it was typed without. */
function asTyped(body, outline) {
    const isBare = new Map();
    let quote = '';
    for (const piece of filledIn(outline, (0,collections/* textOf */.b6)(typedIn(outline, 'body') ?? ''))) {
        if (typeof piece === 'string')
            quote = (0,places/* openQuote */.ns)(piece, quote, '"');
        else if (piece.pending)
            isBare.set(piece.text, [...(isBare.get(piece.text) ?? []), !quote]);
    }
    return body.replace(/("?)(\{\{[^{}]*\}\})("?)/g, (whole, open, label, close) => isBare.get(label)?.shift() && open && close ? label : whole);
}
/** The lines of `files` that name what an earlier entry saves. */
function awaitedFiles(outline, { files = [] }) {
    const typed = typedIn(outline, 'files');
    return (0,collections/* takeAll */.h0)(typed ? (0,collections/* pairsIn */.jR)(typed) : []).flatMap(([name, line]) => {
        const [text = '', ...options] = (0,templates_value/* join */.fj)(filledIn(outline, line)).split(/;\s*(?=type=|filename=)/);
        const field = (0,templates_value/* join */.fj)(filledIn(outline, name));
        const isKnown = files.some((file) => file.field === field);
        const option = (key) => options.find((one) => one.startsWith(key))?.replace(/^\w+="?|"$/g, '');
        const own = { type: option('type'), filename: option('filename') };
        return isKnown || text.startsWith('!') ? [] : { field, path: (0,scalars/* parsePath */.Rr)(text), ...own };
    });
}
/** A line of `url` whose origin is pending. Its query is spelled as that of any other. */
function withUnknownOrigins(outline) {
    const typed = typedIn(outline, 'url');
    return (0,collections/* takeAll */.h0)(typed ? (0,collections/* itemsIn */.Un)(typed) : []).flatMap((line) => {
        const text = (0,templates_value/* join */.fj)(filledIn(outline, line).map((piece, at) => typeof piece === 'string' || piece.pending || at === 0
            ? piece
            : { ...piece, text: (0,text_url/* percentEncode */.a)(piece.text) }));
        const [, start = '', rest = ''] = /^((?:\w+:\/\/)?[^/?#]*)(.*)$/s.exec(text) ?? [];
        const pending = (0,templates_value/* valuesIn */.aC)(filledIn(outline, line)).filter((value) => value.pending);
        if (!pending.some((value) => start.includes(value.text)))
            return [];
        // A mark for a path that was not typed, since a URL always has one.
        const url = new URL(UNKNOWN_ORIGIN + (rest.startsWith('/') ? '' : '/.unknown') + rest);
        return { url, start, settings: outline.settings };
    });
}
function draftOf(request, outline) {
    const own = request.settings;
    // The step's credentials stay behind if the URL may not have them.
    const pending = (name) => own.leavesCredentials && name !== 'method' && outline.inherited.has(name)
        ? undefined
        : textIn(outline, name);
    const path = own.uploadFile ? undefined : textIn(outline, 'uploadFile');
    const awaited = awaitedFiles(outline, own);
    const method = pending('method');
    const body = own.body && asTyped(own.body, outline);
    // With a bare label, it no longer looks like the JSON that it is going to be.
    const guessed = body === own.body ? undefined : 'application/json';
    const settings = {
        ...own,
        method: method?.includes('{{') ? method : own.method,
        token: own.token ?? pending('token'),
        username: own.username ?? pending('username'),
        password: own.password ?? pending('password'),
        body,
        contentType: own.contentType ?? guessed,
        uploadFile: path ? { path: (0,scalars/* parsePath */.Rr)(path) } : own.uploadFile,
        files: awaited.length > 0 ? [...(own.files ?? []), ...awaited] : own.files,
    };
    const { packed } = settings.uploadFile ?? {};
    const lacksFile = Boolean(path ?? packed) || awaited.length > 0;
    if (!lacksFile && !settings.body?.includes('{{'))
        return { ...request, settings, lacksFile };
    const headers = settings.headers.filter((header) => !(0,inputs_headers/* isContentLength */._1)(header));
    const uploadFile = packed ? { path: (0,external_node_path_.basename)(packed.contents.path) } : settings.uploadFile;
    const outlined = { ...request, settings: { ...settings, headers, uploadFile } };
    const isNamed = path && !/\{\{(filename|path)/i.test((0,collections/* textOf */.b6)(typedIn(outline, 'url') ?? ''));
    return { ...(isNamed ? (0,matches/* withFilename */.A3)(outlined) : outlined), lacksFile };
}
function draftsOf(outline, requests) {
    return [...requests, ...withUnknownOrigins(outline)].map((one) => draftOf(one, outline));
}
/** The file that an input names, if it holds no key or certificate itself. */
function fileIn(outline, name) {
    const text = textIn(outline, name)?.trim();
    if (!text || /-----|\p{Cc}/u.test(text))
        return undefined;
    return (0,external_node_fs_.existsSync)((0,scalars/* parsePath */.Rr)(text)) ? (0,scalars/* parsePath */.Rr)(text) : undefined;
}

;// CONCATENATED MODULE: ./src/features/dry-run/shell.ts
// Spells text for a POSIX shell, always on one line, so that none of it can start a line of a log.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const BARE = /^[\w@%+=:,./-]+$/;
/** `$(…)` drops the line breaks at its end, so one is kept in a variable, before a dot. */
const [LINE_BREAK, ITS_SOURCE] = ['"${nl%.}"', "nl=$(printf '\\n.'); "];
const isPrintable = (text) => text.search(UNPRINTABLE) < 0;
/** The runner obeys `##[` anywhere in a line. */
const quoted = (text) => `'${text.replaceAll("'", "'\\''").replaceAll('##[', "##''[")}'`;
const octal = (text) => Array.from(Buffer.from(text), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
/** With each run of text as one piece, since `##[` may span two. */
function joined(word) {
    const parts = [];
    for (const part of word) {
        const last = parts.at(-1);
        if (typeof part === 'string' && typeof last === 'string')
            parts[parts.length - 1] = last + part;
        else if (part)
            parts.push(part);
    }
    return parts;
}
function spelledText(text) {
    const pieces = text.split(new RegExp(`(${UNPRINTABLE.source})`, 'u'));
    return pieces
        .map((piece, at) => {
        if (at % 2 === 0)
            return piece && quoted(piece);
        return piece === '\n' ? LINE_BREAK : `"$(printf '${octal(piece)}')"`;
    })
        .join('');
}
function spelled(word) {
    const parts = joined(word);
    const [first = ''] = parts;
    if (parts.length <= 1 && typeof first === 'string')
        return BARE.test(first) ? first : spelledText(first) || "''";
    const isTame = parts.every((part) => typeof part !== 'string' || /^[ \w@%+=:,./?&-]*$/.test(part));
    const pieces = parts.map((part, at) => {
        if (typeof part === 'string')
            return isTame ? part : spelledText(part);
        const next = parts[at + 1];
        if (!isTame)
            return `"$${part.variable}"`;
        return typeof next === 'string' && /^[\w:]/.test(next)
            ? `\${${part.variable}}`
            : `$${part.variable}`;
    });
    return isTame ? `"${pieces.join('')}"` : pieces.join('');
}
const command = (words) => words.map((word) => spelled(typeof word === 'string' ? [word] : word)).join(' ');
/** A command that writes these very bytes. Unlike an argument, they may be many, and hold a NUL. */
function printf(word) {
    const parts = joined(word);
    const escaped = (one) => /[\n\r\t]/.test(one) ? JSON.stringify(one).slice(1, -1) : octal(one);
    const format = parts.map((part) => typeof part === 'string' ? part.replace(/[\\%]/g, '$&$&').replace(UNPRINTABLE, escaped) : '%s');
    const values = parts.flatMap((part) => (typeof part === 'string' ? [] : spelled([part])));
    return ['printf', quoted(format.join('').replace(/^-/, octal)), ...values].join(' ');
}
/** Commands that each write a part of the input of the `last`. */
function pipeline(sources, last) {
    const source = sources.length > 1 ? `{ ${sources.join('; ')}; }` : sources.join('');
    const line = source ? `${source} | ${last}` : last;
    return line.includes(LINE_BREAK) ? ITS_SOURCE + line : line;
}
const comment = (text) => `# ${text.replace(UNPRINTABLE, ' ').replaceAll('##[', '## [')}`;

;// CONCATENATED MODULE: ./src/features/dry-run/curl.ts
// The curl line that sends what a request does.

















/** Linux takes no argument of over 128 KiB. */
const LONGEST_ARGUMENT = 100 * limits/* KiB */.ty;
const OF_THE_SIGNATURE = /^(authorization|x-amz-date)$/i;
const OF_A_LOGIN = ['username', 'password'];
const USUAL_REDIRECTS = 20;
/** What `-F` takes without reading any of it as its own syntax, and sends as we do. */
function fitsForm({ params = [], files = [], ...settings }) {
    const isName = (text) => /^[^"\\=;,\p{Cc}]+$/u.test(text) && text === text.trim();
    return (((0,inputs_headers/* declaredType */.t1)(settings) ?? 'multipart/form-data') === 'multipart/form-data' &&
        !settings.signingKey &&
        !settings.customAuth &&
        params.length + files.length > 0 &&
        params.every(([name, value]) => isName(name) && isPrintable(value) && value.length < limits/* KiB */.ty) &&
        files.every(({ field, path, filename = (0,external_node_path_.basename)(path), type = (0,file_body.typeOf)(path) }) => [field, (0,relative_path/* pathFrom */.I)('.', path), filename].every(isName) && /^[\w.+-]+\/[\w.+-]+$/.test(type)));
}
/** Within a folder, a server's own name for the file would come first. */
function savedAs(url, { dest }) {
    return dest?.kind === 'folder' ? (0,external_node_path_.join)(dest.path, (0,file_name/* nameInUrl */.K)(url) || 'index.html') : dest?.path;
}
/** A path never passes for an option, or for standard input. */
function pathWord(path, variables) {
    if (path.split(/[\\/]/).some((name) => workspace/* TEMPORARY_NAME */.et.test(name)))
        return variables.ask((0,external_node_path_.basename)(path), 'a file with the bytes that the command has read');
    const near = (0,relative_path/* pathFrom */.I)('.', path);
    return variables.in(/^[-@<:]|^\.$/.test(near) ? `./${near}` : near, 'a path', true);
}
function headerFlags({ request, isForm, decodes, variables }) {
    const { headers, body, auth } = request;
    const isLeftToCurl = (header) => (0,net_proxy/* isProxyAuthorization */.WM)(header) ||
        (0,inputs_headers/* isContentLength */._1)(header) ||
        (isForm && (0,inputs_headers/* isContentType */.IU)(header)) ||
        (auth?.scheme === 'custom' && OF_THE_SIGNATURE.test(header[0]));
    const sent = headers.filter((header) => !isLeftToCurl(header));
    const usual = ['Accept', 'User-Agent', ...(body && !isForm ? ['Content-Type'] : [])];
    const absent = usual.filter((name) => !(0,message/* hasHeader */.ou)(headers, new RegExp(`^${name}$`, 'i')));
    // curl would ask for leave to send a large body, or any file.
    const mayExpect = body && (body.length > limits/* KiB */.ty || !body.parts.every((one) => Buffer.isBuffer(one)));
    if ((isForm || mayExpect) && !(0,message/* hasHeader */.ou)(headers, /^expect$/i))
        absent.push('Expect');
    const isCurlsOwn = ([name, value]) => /^accept$/i.test(name) &&
        value === '*/*' &&
        sent.filter(([other]) => /^accept$/i.test(other)).length === 1;
    return [
        ...sent.flatMap((one) => (isCurlsOwn(one) ? [] : ['-H', variables.header(one)])),
        ...absent.flatMap((name) => ['-H', `${name}:`]),
        ...(decodes ? ['--compressed'] : []),
    ];
}
function spelledBody(line) {
    const { request, isForm, variables } = line;
    const { body, method, url } = request;
    if (isForm)
        return { flags: formFlags(line), implied: 'POST' };
    if (!body || !(0,text_url/* isHttp */.Zc)(url))
        return { flags: [], implied: 'GET' };
    const [only = Buffer.alloc(0), ...more] = body.parts;
    if (more.length === 0 && !Buffer.isBuffer(only)) {
        const file = pathWord(only.path, variables);
        // To a URL that names no file, -T would add the name.
        if (method === 'PUT' && !url.pathname.endsWith('/'))
            return { flags: ['-T', file], implied: 'PUT' };
        return { flags: ['--data-binary', ['@', ...file]], implied: 'POST' };
    }
    const textOf = (part) => variables.in(part.toString(), 'the body');
    if (more.length === 0 && Buffer.isBuffer(only) && only.length < LONGEST_ARGUMENT) {
        const text = textOf(only);
        if (text.every((part) => typeof part !== 'string' || isPrintable(part)))
            return { flags: ['--data-raw', text], implied: 'POST' };
    }
    const sources = body.parts.map((part) => Buffer.isBuffer(part) ? printf(textOf(part)) : command(['cat', pathWord(part.path, variables)]));
    return { flags: ['--data-binary', '@-'], implied: 'POST', sources };
}
function formFlags({ settings: { params = [], files = [] }, variables }) {
    const shown = (text) => variables.in(text, 'the form');
    return [
        ...params.flatMap(([name, value]) => ['--form-string', shown(`${name}=${value}`)]),
        ...files.flatMap(({ field, path, filename = (0,external_node_path_.basename)(path), type = (0,file_body.typeOf)(path) }) => {
            const file = pathWord(path, variables);
            const isOwnName = filename === (0,external_node_path_.basename)(path) && file.length === 1;
            const options = `${isOwnName ? '' : `;filename=${filename}`};type=${type}`;
            return ['-F', [...shown(field), '=@', ...file, ...shown(options)]];
        }),
    ];
}
function loginWord(login, variables, [user, secret] = OF_A_LOGIN) {
    const { username, password } = login;
    // With no password, the user name is the token.
    const name = password && user !== 'AWS_ACCESS_KEY_ID'
        ? variables.in(username, 'the user name')
        : variables.secret(username, [user, 'the user name or key of a login']);
    const about = 'the password or secret of a login';
    return [...name, ':', ...variables.secret(password, [secret, about])];
}
function awsFlags({ request, draft, settings, variables }) {
    // A presigned link is not signed again.
    if (!(0,message/* hasHeader */.ou)(request.headers, /^authorization$/i))
        return [];
    const { awsRegion, awsService, env } = settings;
    const { region, service } = (0,aws_scope/* scopeFor */.aN)(request.url, {
        region: awsRegion?.toLowerCase(),
        service: awsService?.toLowerCase(),
        usualRegion: (0,aws_scope/* usualRegionIn */.mN)(env),
    });
    const names = ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY'];
    const [username = '', password = ''] = names.map((name) => (0,aws_scope/* variable */.bv)(env, name));
    const token = ['AWS_SESSION_TOKEN', "the token of the key's session"];
    variables.name((0,aws_scope/* variable */.bv)(env, token[0]) ?? '', token);
    const login = (0,credentials/* givenLogin */.Jr)(settings) ?? (0,text_url/* loginOf */.DQ)(draft.url) ?? { username, password };
    const keys = { username: login.username.trim(), password: login.password.trim() };
    const scope = variables.in(`aws:amz:${region}:${service}`, 'the scope');
    return ['--aws-sigv4', scope, '-u', loginWord(keys, variables, names)];
}
function credentialFlags(line) {
    const { request, variables } = line;
    const { auth } = request;
    const bearer = (token) => ['-H', ['Authorization: Bearer ', ...token]];
    switch (auth?.scheme) {
        case undefined:
            return [];
        case 'basic':
            return ['-u', loginWord(auth.login, variables)];
        case 'digest':
            return ['--digest', '-u', loginWord(auth.login, variables)];
        case 'bearer':
            return bearer(variables.secret(auth.token, ['token', 'the bearer token']));
        case 'oidc':
            return bearer(variables.in(variables.idToken(auth.audience), 'a header'));
        case 'custom':
            return awsFlags(line);
    }
}
/** Even a lone request takes its cookies through its redirects. */
function cookieFlags({ jars }, follows) {
    if (!jars)
        return follows ? ['-b', ''] : [];
    return [...(jars.from ? ['-b', jars.from] : []), '-c', jars.to];
}
function outputFlags({ draft, settings, variables }) {
    const { dest, extract, useTimestamp } = settings;
    const path = savedAs(draft.url, settings);
    if (!path)
        return extract ? ['-o', '/dev/null'] : [];
    const file = pathWord(path, variables);
    if (dest?.kind === 'device')
        return ['-o', file];
    // -z reads a leading sign, and takes a bare name for a date if it can.
    const dated = (0,external_node_path_.isAbsolute)((0,relative_path/* pathFrom */.I)('.', path)) ? file : ['./', ...file];
    return ['--create-dirs', '-o', file, ...(useTimestamp ? ['-R', '-z', dated] : [])];
}
function routeFlags({ request, draft, settings, variables, context }) {
    const { resolve = [], env, proxy: chosen } = settings;
    if (request.unixSocket)
        return ['--unix-socket', pathWord(request.unixSocket, variables)];
    // curl takes the first line that fits.
    const rank = ({ host, port }) => (host === '*' ? 2 : 0) + (port ? 0 : 1);
    const words = resolve
        .toSorted((one, other) => rank(one) - rank(other))
        .flatMap(({ host, port = '', target, targetPort = '' }) => {
        const from = host.includes(':') && !host.startsWith('[') ? `[${host}]` : host;
        const line = [host === '*' ? '' : from, port, target, targetPort].join(':');
        return ['--connect-to', variables.in(line, '`resolve`', true)];
    });
    if (draft.start && !chosen)
        return words;
    // curl has other rules for the proxy variables, so the line says what ours come to.
    const proxy = context.network.proxies.for(request);
    const isSet = (pattern) => Object.keys(env).some((name) => pattern.test(name) && env[name]);
    if (!proxy)
        return chosen || isSet(/^(https?|ftp|all)_proxy$/i) ? [...words, '--noproxy', '*'] : words;
    const login = (0,text_url/* loginOf */.DQ)(proxy.url);
    const address = `${proxy.url.protocol}//${(0,text_url/* addressOf */.ci)(proxy.url)}`;
    const own = settings.headers.find(net_proxy/* isProxyAuthorization */.WM);
    return [
        ...words,
        ...['-x', variables.in(address, "the proxy's URL", true)],
        ...(isSet(/^no_proxy$/i) ? ['--noproxy', ''] : []),
        ...(proxy.mustTunnel && !(0,net_proxy/* isSocks */.oS)(proxy) ? ['-p'] : []),
        ...(login ? ['-U', loginWord(login, variables, ['proxy user', 'proxy password'])] : []),
        ...(own && !login ? ['--proxy-header', variables.header(own)] : []),
    ];
}
function certificateFlags({ settings, outline, variables }) {
    const { caCert, clientCert, clientKey, clientKeyPassword, insecure } = settings;
    const isPkcs12 = Boolean(clientCert && (0,trust/* pkcs12In */.MC)(clientCert));
    const file = (input) => {
        const path = fileIn(outline, input);
        const format = isPkcs12 && input === 'clientCert' ? 'PKCS#12' : 'PEM';
        const start = path ? (0,external_node_fs_.readFileSync)(path, 'latin1') : '';
        const isFit = format === 'PEM' ? start.includes('-----BEGIN') : start.startsWith('0');
        // After a colon, --cert reads a password.
        return path && isFit && !/[:\\]/.test((0,relative_path/* pathFrom */.I)('.', path))
            ? pathWord(path, variables)
            : variables.ask(`${input} file`, `the path of a ${format} file with ${input}`);
    };
    const hasOwnKey = outline.typed.some(([name]) => name === 'clientKey');
    const words = insecure ? ['-k'] : [];
    if (caCert)
        words.push('--cacert', file('caCert'));
    if (!clientCert)
        return words;
    words.push('--cert', file('clientCert'), ...(isPkcs12 ? ['--cert-type', 'P12'] : []));
    if (clientKey && hasOwnKey && !isPkcs12)
        words.push('--key', file('clientKey'));
    const source = ['clientKeyPassword', "the password of the client's key"];
    if (clientKeyPassword)
        words.push('--pass', variables.secret(clientKeyPassword, source));
    return words;
}
/** With `stopsAtRedirects`, it follows none, though a run would. */
function curlLine(line) {
    const { request, draft, settings, variables } = line;
    const { url } = request;
    const { dest, maxRedirects, timeout } = settings;
    const href = url.href.replace(new RegExp(`^${UNKNOWN_ORIGIN}(/\\.unknown)?`), () => draft.start ?? '');
    const target = variables.in(href, 'the URL', true);
    const { flags: body, implied, sources = [] } = spelledBody(line);
    const isCustom = request.method !== implied && request.method !== 'HEAD';
    // curl repeats the method of -X after a 303, and takes such a header to any other host.
    const hasOwnSecret = request.headers.some(([name]) => (0,credential_signs/* suggestsCredential */.vC)(name) && !/^((proxy-)?authorization|cookie)$/i.test(name));
    const mayFollow = (0,text_url/* isHttp */.Zc)(url) && maxRedirects > 0;
    const follows = mayFollow && !isCustom && !hasOwnSecret;
    const mayGlob = [...target, settings.uploadFile?.path ?? '', dest?.path ?? ''].some((part) => typeof part !== 'string' || /[[\]{}#]/.test(part));
    const words = [
        `-sS${dest ? 'f' : ''}${follows ? 'L' : ''}${mayGlob ? 'g' : ''}`,
        ...(isCustom ? ['-X', variables.in(request.method, 'the method')] : []),
        ...(request.method === 'HEAD' ? ['-I'] : []),
        target,
        ...credentialFlags(line),
        ...((0,text_url/* isHttp */.Zc)(url) ? [...headerFlags(line), ...body, ...cookieFlags(line, follows)] : []),
        ...outputFlags(line),
        ...(follows && maxRedirects !== USUAL_REDIRECTS ? ['--max-redirs', `${maxRedirects}`] : []),
        ...(timeout ? ['-m', String(timeout / 1000)] : []),
        ...(url.protocol === 'file:' ? [] : [...routeFlags(line), ...certificateFlags(line)]),
    ];
    const text = pipeline(sources, command(['curl', ...words]));
    return { text, stopsAtRedirects: mayFollow && !follows };
}

;// CONCATENATED MODULE: ./src/features/dry-run/supply.ts
class Supply {
    /** Of the entries that may be sent. */
    sent = [];
    #skipped = new Set();
    #ofSetup = new Set();
    #captures = new Set();
    startPart({ role }) {
        this.#captures = role === 'setup' ? this.#ofSetup : new Set(this.#ofSetup);
    }
    add({ settings }, position, isSkipped) {
        if (isSkipped)
            this.#skipped.add(position);
        else
            this.sent.push(settings);
        for (const { name } of isSkipped ? [] : settings.capture)
            this.#captures.add(name.toLowerCase());
    }
    lackOf({ uses, writers }) {
        const name = uses.find((one) => !this.#captures.has(one));
        if (name)
            return `It needs {{${name}}}, but each entry that captures it is skipped`;
        const writer = writers?.find(({ position }) => this.#skipped.has(position));
        return writer && `It needs a file of ${writer.label.name}, which is skipped`;
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/secrets/secret-index.ts
var secret_index = __webpack_require__(72620);
// EXTERNAL MODULE: ./src/features/loop/loop.ts + 1 modules
var loop = __webpack_require__(53251);
;// CONCATENATED MODULE: ./src/features/dry-run/variables.ts
// Takes each secret out of a line, and puts a shell variable in its place.









/** A shell sets these itself, or changes its ways by them. */
const OF_THE_SHELL = /^(\d|_?$|BASH|ZSH|LC_|LD_|HIST|OPT(ARG|IND)$|PS\d$|(OLD)?PWD$|[EP]?[PUG]ID$|(CD)?PATH$|(HOME|IFS|ENV|LANG|LINENO|S?RANDOM|SECONDS|GROUPS|SHELL(OPTS)?|USER(NAME)?|(HTTPS?|ALL|NO)_PROXY)$)/;
const NAME_BEFORE = /([A-Za-z][\w-]{0,40})(?:["']? ?[:=] ?["']?|>)$/;
const PARAMETER = /(?<=^|[?&])([^\s=?&]{1,100})=([^\s&>"]+)/g;
const SCHEME = /^(bearer|basic|token|dpop) +/i;
const LABEL = /(\{\{[^{}]*\}\})/;
const inForm = (text) => (0,text_url/* encodeForm */.F8)([['', text]]).slice(1);
const ESCAPES = [
    ['URL', 'percent-encoded', text_url/* percentEncode */.a],
    ['URL', 'percent-encoded', (text) => inForm(text).replaceAll('+', '%20')],
    ['FORM', 'encoded as in a form', inForm],
    ['JSON', 'escaped as in a JSON string', (text) => JSON.stringify(text).slice(1, -1)],
    ['YAML', "with each ' twice", (text) => text.replaceAll("'", "''")],
];
function escapedSource([name, about], suffix, how) {
    return [`${name}_${suffix}`, `${about}, ${how}`];
}
const partOf = ([name, about]) => [name, `a part of ${about}`];
/** A few signs only part one value from the next. */
const isTypedText = (piece) => !LABEL.test(piece) && !/^[^\p{L}\d]{0,3}$/u.test(piece);
/** What the syntax of a header makes a name. In any other, all that is typed may be the secret. */
const NAMES = [
    [/^cookie$/i, /(?:^|;) ?[\w.-]{1,100}=(?![=\s;])/g],
    [
        /^(proxy-)?authorization$/i,
        /^[a-z][\w-]{0,40} |(?:(?<=^(?!bearer|basic)[a-z][\w-]{0,40} )|"?, ?)[\w-]{1,40}=(?![=\s])"?/gi,
    ],
];
/** Base64 ends in "=" too, so a name has to be plain words. */
const isName = (text) => (0,credential_signs/* isPlainPhrase */.eF)(text.replace(/(?<=[a-z]{2})(?=[A-Z])|[;="]/g, ' '));
/** The variables of one script. */
class Variables {
    #secrets;
    #env;
    #byValue = new Map();
    #about = new Map();
    #idTokens = new Map();
    /** Of the entry in hand: the values that have names, each spelling of its secrets, and of its pending labels. */
    #named = new Map();
    #spellings = new Set();
    #labels = new Map();
    constructor(secrets, env) {
        this.#secrets = secrets;
        this.#env = env;
    }
    /** The lines that list them, and that stop the script if one is not set. */
    get preamble() {
        if (this.#about.size === 0)
            return [];
        const lines = Array.from(this.#about, ([name, about]) => `  ${name}: ${about}`);
        const checks = Array.from(this.#about.keys(), (name) => `"\${${name}:?}"`);
        return [...['Set these variables first:', ...lines].map(comment), `: ${checks.join(' ')}`];
    }
    /** Learns the names that an entry has for its values, and says what its labels with filters stand for. */
    enter({ placeholders, scope, settings: { query = [], params = [] } }) {
        const legend = new Map();
        for (const known of [this.#named, this.#spellings, this.#labels])
            known.clear();
        for (const one of placeholders) {
            const { outline, label, calls } = one;
            const value = new problems/* Problems */.Zw().noting('', () => (0,placeholder/* lookUp */.TE)(one, scope));
            if (!value || value.pending) {
                const spellings = [outline, ...ESCAPES.map(([, , escape]) => escape(outline))];
                for (const spelled of spellings)
                    this.#labels.set(spelled, outline);
                if (value && outline !== label)
                    legend.set(outline, `${outline} stands for ${label}`);
                continue;
            }
            const head = one.literal ? 'secret' : label.slice(2, -2).replace(/\|.*/, '');
            const name = [head, ...calls.map((call) => call.name)].join(' ');
            const about = one.literal ? 'what filters make of a quoted text' : `the value of ${label}`;
            this.name(value.text, [name, (0,loop/* ofItem */.Rx)(about, scope, [one])], value.isSecret);
            // A secret may be a member of what is sent whole.
            const whole = value.secretParts && (0,templates_value/* exactOf */.LN)(value);
            for (const part of value.secretParts ?? []) {
                const [key] = (whole instanceof Map && [...whole].find(([, text]) => text === part)) || [];
                const within = `the secret ${key ? `"${key}" ` : ''}within ${label}`;
                this.name(part, [(0,placeholder/* nameOf */.Vb)(one, scope.get), (0,loop/* ofItem */.Rx)(within, scope, [one])], true);
            }
        }
        // The log learns such a secret only once it is whole.
        for (const [name, value] of [...query, ...params]) {
            if (!this.isPending(value) || !(0,credential_signs/* isNamedParameter */.p2)(name, value))
                continue;
            for (const piece of value.split(LABEL).filter(isTypedText))
                this.name(piece, partOf([name, name]), true);
        }
        return [...legend.values()];
    }
    /** Gives a value a name, in case it is hidden. One that `isSecret` is hidden for sure. */
    name(text, source, isSecret = false) {
        if (!text)
            return;
        const forms = ESCAPES.map(([suffix, how, escape]) => [escape(text), escapedSource(source, suffix, how)]);
        for (const [spelled, its] of [[text, source], ...forms]) {
            if (!this.#named.has(spelled))
                this.#named.set(spelled, its);
            if (isSecret)
                this.#spellings.add(spelled);
        }
    }
    /** Whether the text holds a label of what is not known yet. */
    isPending(text) {
        return [...this.#labels.keys()].some((label) => text.includes(label));
    }
    /** Stands for the job's OIDC token, until a variable takes its place. */
    idToken(audience) {
        const token = this.#idTokens.get(audience) ?? (0,external_node_crypto_.randomUUID)();
        this.#idTokens.set(audience, token);
        this.name(token, ['OIDC_TOKEN', `an OIDC token${audience ? ` for ${audience}` : ''}`], true);
        return token;
    }
    /** A variable for something that this run has no value for. */
    ask(name, about) {
        return this.#variable(`\0${name}\0${about}`, [name, about]);
    }
    /** Text that is a credential as a whole, but for its labels. */
    secret(text, source) {
        if (this.isPending(text))
            return this.#parts(text, source);
        return text ? this.#variable(text, source) : [];
    }
    #parts(text, source) {
        return text
            .split(LABEL)
            .flatMap((piece) => isTypedText(piece) ? this.#variable(piece, partOf(source)) : this.in(piece, source[1]));
    }
    /** The same for a header's value, whose scheme and names are kept beside a label. */
    #fields([name, value], source) {
        const scheme = SCHEME.exec(value)?.[0] ?? '';
        const names = this.isPending(value) && NAMES.find(([header]) => header.test(name))?.[1];
        if (!names)
            return [scheme, ...this.secret(value.slice(scheme.length), source)];
        // What the log takes for a secret with a label in it is only a guess at the whole.
        const known = this.#spansIn(value.replaceAll('{{', '  '), false);
        const word = [];
        let done = 0;
        for (const { 0: found, index } of value.matchAll(names)) {
            const end = index + found.length;
            const isInSecret = known.some(([from, to]) => from < end && index < to);
            if (isInSecret || !(found === scheme || isName(found)))
                continue;
            word.push(...this.#parts(value.slice(done, index), source), found);
            done = end;
        }
        return [...word, ...this.#parts(value.slice(done), source)];
    }
    header([name, value]) {
        this.#secrets.addUrlsIn(this.isPending(value) ? '' : value);
        const source = [name, `the header ${name}`];
        const scheme = SCHEME.exec(value)?.[0] ?? '';
        const about = scheme ? `${source[1]}, after "${scheme.trim()}"` : source[1];
        const shown = (0,credential_signs/* namesCredential */.si)(name)
            ? this.#fields([name, value], [name, about])
            : this.in(value, source[1]);
        return [...this.in(name, "a header's name"), ...(value ? [': ', ...shown] : [';'])];
    }
    /** The text, less all that the log would hide in it. A URL keeps the ids that the log shows. */
    in(typed, place, isUrl = false) {
        let text = typed;
        for (const [spelled, label] of this.#labels)
            text = text.replaceAll(spelled, label);
        const word = [];
        let done = 0;
        for (const [start, end] of this.#spansIn(text, isUrl)) {
            const found = text.slice(start, end);
            if (placeholder/* WHOLE_PLACEHOLDER */.e5.test(found) && this.isPending(found))
                continue;
            const before = text.slice(done, start);
            word.push(before, ...this.#variable(found, this.#sourceOf(found, before, place)));
            done = end;
        }
        return [...word, text.slice(done)];
    }
    /** The same for a comment. */
    blanked(text) {
        const runs = this.#spansIn(text, false);
        const shown = runs.map(([start], at) => `${text.slice(runs[at - 1]?.[1] ?? 0, start)}***`);
        return shown.join('') + text.slice(runs.at(-1)?.[1] ?? 0);
    }
    /** In order, with those that overlap made one. */
    #spansIn(text, isUrl) {
        const spans = this.#secrets.spansIn(text, isUrl).map(({ start, end }) => [start, end]);
        const parameters = text.includes('?') ? text.matchAll(PARAMETER) : [];
        for (const { 0: pair, 1: name = '', 2: value = '', index } of parameters)
            if (!this.isPending(value) && (0,credential_signs/* isSecretParameter */.qc)(name, value))
                spans.push([index + name.length + 1, index + pair.length]);
        for (const secret of this.#spellings) {
            for (let at = -1; (at = text.indexOf(secret, at + 1)) >= 0;) {
                // A very short one occurs by chance within words, numbers and addresses.
                const around = text.charAt(at - 1) + text.charAt(at + secret.length);
                if (secret.length >= secret_index/* SHORTEST */.tl || !/[\p{L}\d.]/u.test(around))
                    spans.push([at, at + secret.length]);
            }
        }
        const whole = [];
        for (const [start, end] of spans.sort(([one], [other]) => one - other)) {
            const last = whole.at(-1);
            if (last && start < last[1])
                last[1] = Math.max(last[1], end);
            else
                whole.push([start, end]);
        }
        return whole;
    }
    #sourceOf(found, before, place) {
        const plain = this.#named.get((0,secret_index/* unescapeOnce */.SC)(found));
        if (plain)
            return escapedSource(plain, 'ESCAPED', `escaped as in ${place}`);
        const name = NAME_BEFORE.exec(before.slice(-50))?.[1];
        return name
            ? [name, `${name} as it is spelled in ${place}`]
            : ['secret', `what is hidden in ${place}, as it is spelled there`];
    }
    #variable(value, fallback) {
        const known = this.#byValue.get(value);
        if (known)
            return [{ variable: known }];
        const [wanted, about] = this.#named.get(value) ?? fallback;
        const words = wanted.replace(/(?<=[a-z])(?=[A-Z])/g, '_').match(/[A-Za-z\d]+/g) ?? [];
        const own = words.join('_').toUpperCase();
        // A name that gives its secret away would be hidden too.
        const isFit = (name) => !OF_THE_SHELL.test(name) && this.blanked(name) === name;
        const stem = [own, 'SECRET'].find(isFit) ?? 'V';
        // A variable that is set to something else would be sent in silence.
        const isTaken = (name) => this.#about.has(name) || (!value.startsWith('\0') && (this.#env[name] ?? value) !== value);
        let variable = stem;
        for (let number = 2; isTaken(variable); number++)
            variable = `${stem}_${number}`;
        this.#byValue.set(value, variable);
        this.#about.set(variable, this.blanked(about));
        return [{ variable }];
    }
}

// EXTERNAL MODULE: ./src/inputs/core.ts
var core = __webpack_require__(46230);
// EXTERNAL MODULE: ./src/net/body.ts + 1 modules
var body = __webpack_require__(27313);
// EXTERNAL MODULE: ./src/net/http/send.ts
var send = __webpack_require__(16804);
// EXTERNAL MODULE: ./src/features/signing/signer.ts
var signing_signer = __webpack_require__(58417);
;// CONCATENATED MODULE: ./src/features/dry-run/wire.ts
// Takes a request as far as the connection, and keeps what would go over it.












const OF_THE_BODY = /^(x-amz-(content|checksum)-sha256|content-md5)$/i;
/** The request as `auth: aws` signs it. Its digests are left to curl, unless the body `isKnown`. */
async function signedForAws(request, isKnown, context) {
    if (request.auth?.scheme !== 'custom')
        return request;
    const answer = { status: 200, statusText: '', headers: message/* NO_HEADERS */.FT, length: 0 };
    const { request: signed } = await request.auth.send(isKnown ? request : { ...request, body: undefined }, (sent) => Promise.resolve((0,message/* responseOf */.lR)({ ...answer, request: sent })), context);
    const headers = signed.headers.filter((header) => isKnown || !OF_THE_BODY.test(header[0]) || request.headers.includes(header));
    return { ...signed, headers, body: request.body };
}
/** `isPlain` says of a text that it holds neither a secret nor a label. */
async function onTheWire({ url, settings, lacksFile }, decodes, isPlain, context) {
    const { method, uploadFile, files, params, contentType } = settings;
    const isMultipart = method !== 'HEAD' &&
        !uploadFile &&
        Boolean(files ?? (params && (0,core/* sendsForm */.Wb)(method) && (0,inputs_headers/* asksForParts */.kt)(settings)));
    const isForm = isMultipart && (lacksFile || fitsForm(settings));
    const parts = uploadFile ? [{ path: uploadFile.path, length: 0 }] : [];
    const madeBody = lacksFile
        ? (0,message/* bodyOf */.EN)(parts, uploadFile && (contentType ?? (0,file_body.typeOf)(uploadFile.path)))
        : undefined;
    const built = await (0,build/* buildRequest */.mK)({ ...settings, madeBody }, url, url);
    if (!(0,text_url/* isHttp */.Zc)(url))
        return { request: built, isForm: false };
    const own = built.headers.filter((header) => !(isForm && (0,inputs_headers/* isContentType */.IU)(header)));
    const headers = (0,message/* withDefaults */.rO)(own, [
        ['Accept-Encoding', decodes ? body/* ACCEPT_COMPRESSED */.Fh : 'identity'],
    ]);
    // curl makes this header from the file, but the default ones depend on it.
    const saved = settings.useTimestamp && savedAs(url, settings);
    const since = saved && (0,external_node_fs_.existsSync)(saved) ? [['If-Modified-Since', '']] : [];
    const dated = (0,send/* withDefaultHeaders */.oB)({ ...built, headers: [...headers, ...since] }, settings);
    const whole = { ...dated, headers: dated.headers.filter((header) => header !== since[0]) };
    // A digest would let anyone test guesses at a secret.
    const isKnown = !lacksFile &&
        !(0,large/* goesInParts */.A)(whole.url, settings) &&
        (whole.body?.parts ?? []).every((part) => !Buffer.isBuffer(part) || isPlain(part.toString()));
    const request = await signedForAws(whole, isKnown, context);
    const signer = (0,signing_signer/* signerFor */.k)(settings, context.log.secrets);
    const signable = lacksFile ? { ...request, body: undefined } : request;
    const signed = await signer?.sign(signable, context.signal);
    return { request: { ...request, headers: (signed ?? request).headers }, isForm };
}

;// CONCATENATED MODULE: ./src/features/dry-run/dry-run.ts
// `dryRun`: checks all that needs no answer, and writes the requests as a script.

































const SKIPPED = 'It is a dry run';
const NO_REDIRECTS = 'A line without -L follows no redirect, as curl could repeat its method or pass on its key.';
const NO_JAR = "This line leaves out the cookie file. A run adds those of the file's cookies that its Cookie header does not name.";
const LONGEST_COMMENT = 300;
/** The inputs that a line has a label for, if they are pending. */
const LABELLED = /^(url|method|headers|body|bodyFile|params|query|uploadFile|files|contentType|token|username|password|dest)$/;
/** The others that a line expresses, or that bear on no request. Any other becomes a comment. */
const EXPRESSED = /^(auth|audience|aws.*|timeout|useTimestamp|maxRedirects|proxy|resolve|unixSocket|caCert|client.*|insecure|cookies|signing.*|signatureHeader|show|verbose|blockSize)$/;
const [JAR, SETUP_JAR] = ['http-tasks.cookies', 'http-tasks-setup.cookies'];
/** Whether its files can be checked without a download. Sigstore's public root may need one. */
function isCheckedHere(settings) {
    return (0,inputs_settings/* checksUploads */.Oz)(settings) && !(settings.checksum instanceof URL);
}
function lessRemoteSignature({ url, settings }) {
    const { signature, publicKey, trustedRoot } = settings;
    if (typeof signature === 'string' && (publicKey ?? trustedRoot))
        return { url, settings };
    const unsigned = { signature: undefined, signedBy: undefined, publicKey: undefined };
    return { url, settings: { ...settings, ...unsigned } };
}
class DryRun {
    lines = [];
    variables;
    supply = new Supply();
    client;
    requests = 0;
    stopsAtRedirects = false;
    #host;
    #log;
    #jars;
    /** The URLs that each folder gets for sure, and those whose files a later list may replace. */
    #saved = new Map();
    #scratch = new Set();
    constructor(host, log) {
        this.#host = host;
        this.#log = log;
        this.client = new client/* Client */.K(host, log);
        this.variables = new Variables(log.secrets, host.env);
    }
    startPart(jars) {
        this.#jars = jars;
        for (const [folder, saved] of this.#saved) {
            const kept = saved.filter((url) => !this.#scratch.has(url));
            this.#saved.set(folder, kept);
        }
    }
    say(text) {
        const shown = this.variables.blanked(text);
        const cut = shown.length > LONGEST_COMMENT ? `${shown.slice(0, LONGEST_COMMENT)}…` : shown;
        this.lines.push(comment(cut));
    }
    /** `isLast` says that its body is the step's. It never throws, but for a cancellation. */
    async take(entry, position, isLast) {
        const { label, settings, guard } = entry;
        const urls = [];
        const isOnFailure = guard?.occasion === 'failure';
        const lack = isOnFailure ? undefined : this.supply.lackOf(entry);
        let isSkipped = isOnFailure;
        try {
            if (lack && !guard && settings.failOnError)
                throw new errors/* TaskError */.Ik('expectation', lack, {
                    hint: 'If this entry may be left out, give it the same `if`.',
                });
            const outlines = lack ? [] : await entry.outline();
            isSkipped ||= lack !== undefined || outlines.some(({ isLeftOut }) => isLeftOut);
            if (label)
                this.lines.push('');
            if (label)
                this.say(label.name);
            if (guard?.occasion)
                this.say(`if: ${guard.occasion}()`);
            if (outlines.length === 0)
                this.say(lack ? `Skipped. ${lack}` : 'The list of forEach is empty.');
            let notes = '';
            for (const outline of outlines) {
                await (0,scope/* breathe */.q7)(this.#host.signal);
                const legend = this.variables.enter(outline);
                const own = [...this.#notesOn(outline), ...(outline.unmet ? [] : legend)];
                if (own.join() !== notes)
                    for (const note of own)
                        this.say(note);
                notes = own.join();
                const isCertain = outline.undecided.length === 0 && !isOnFailure;
                for (const draft of await this.#checked(entry, outline, isCertain)) {
                    await this.#write(draft, outline, isLast, isOnFailure);
                    urls.push(...(draft.start ? [] : [(0,build/* requestUrl */.Fl)(draft.settings, draft.url)]));
                }
            }
            if (settings.dest)
                for (const [folder, saved] of this.#saved)
                    (0,file_name/* refuseSameNames */.V)(saved, folder);
        }
        catch (error) {
            // What is wrong here is not the next entry's fault.
            this.#saved.clear();
            this.#host.signal.throwIfAborted();
            return (0,result/* notSent */.eE)(entry, { error: (0,errors/* asTaskError */.eJ)(error) });
        }
        finally {
            this.supply.add(entry, position, isSkipped);
        }
        const { overall } = (0,result/* notSent */.eE)({ label, settings }, { skipped: SKIPPED });
        return { label, overall, requests: urls.map((url) => ({ ...overall, url })) };
    }
    #notesOn(outline) {
        const notes = outline.undecided.map((text) => `if: ${text}`);
        for (const [name, typed] of outline.unmet ? [] : outline.typed) {
            const { wholeStep, default: usual } = table/* INPUTS */.mc[name] ?? {};
            const text = (0,collections/* textOf */.b6)(typed).trim();
            if (LABELLED.test(name) || text === usual)
                continue;
            if (name === 'signingKey')
                notes.push('signingKey: the signature is a variable');
            else if (EXPRESSED.test(name)) {
                if (text.includes('{{') && this.variables.isPending(textIn(outline, name) ?? ''))
                    notes.push(`${name} is left out, since it is not known yet`);
            }
            else if (!wholeStep || /^(expectEach|openapi)$/.test(name)) {
                const lines = this.#linesOf(typed).map((line) => line.trim());
                for (const line of lines.filter(Boolean))
                    notes.push(`${name}: ${line}`);
            }
        }
        return notes;
    }
    #linesOf(typed) {
        // A secret may span lines, so it goes before they are parted.
        if (typeof typed === 'string')
            return this.variables.blanked(typed.trim()).split('\n');
        return 'list' in typed ? typed.list : typed.pairs.map((pair) => pair.join('='));
    }
    /** The requests of an outline, after all the checks that a run makes just before it sends them. */
    async #checked(entry, outline, isCertain) {
        const { unmet, problems, scope, settings } = outline;
        const place = scope.place ? ` (${scope.place})` : '';
        if (unmet)
            this.say(`Skipped${place}. Its if does not hold: ${unmet}`);
        else if (problems.found.length > 0) {
            if (outline.undecided.length === 0)
                problems.throwIfAny();
            for (const { text } of problems.found)
                this.say(`If it is sent${place}, it fails: ${text}`);
        }
        if (unmet ?? problems.found.length > 0)
            return [];
        const requests = await this.#completed(outline);
        for (const one of new Set(requests.map((request) => request.settings)))
            this.#host.vet?.(one);
        const drafts = draftsOf(outline, requests);
        const { env } = this.#host;
        // At a terminal, the line takes the token from a variable.
        if (settings.auth === 'oidc' && isCertain && env.GITHUB_ACTIONS === 'true')
            (0,oidc/* tokenService */.L)(env);
        if (isCheckedHere(settings) && !drafts.some(({ lacksFile }) => lacksFile)) {
            const { checkUploads } = await (0,flow_entry/* loadUploadCheck */.U3)();
            await checkUploads(requests.map(lessRemoteSignature), this.#contextOf(settings));
        }
        if (settings.dest?.kind === 'folder' && isCertain) {
            const saved = this.#saved.get(settings.dest.path) ?? [];
            this.#saved.set(settings.dest.path, saved);
            for (const { url, settings: own } of requests) {
                const asked = (0,build/* requestUrl */.Fl)(own, url);
                const isKnown = !this.variables.isPending(asked.pathname + settings.dest.path);
                if (own.dest && isKnown)
                    saved.push(asked);
                if (entry.isScratch?.((0,external_node_path_.join)(settings.dest.path, (0,file_name/* nameInUrl */.K)(asked))))
                    this.#scratch.add(asked);
            }
        }
        return drafts;
    }
    /** With the late values that are known here: the bytes of a file, and a stand-in for the token. */
    async #completed({ requests, settings }) {
        const [first] = requests;
        if (!first?.complete)
            return requests;
        const token = this.variables.idToken(settings.audience);
        const [part] = (0,matches/* uploadsIn */.Sz)(settings.files);
        const completed = await first.complete((upload) => {
            const path = settings.uploadFile?.packed ? undefined : (upload ?? part?.path);
            const content = path === undefined ? undefined : { text: '', bytes: (0,bytes/* fileBytes */.sG)(path) };
            return Promise.resolve((name) => {
                if (name === generated/* OIDC_TOKEN */.ml)
                    return { text: token, isSecret: true };
                return (name === generated/* UPLOAD */.oH ? content : undefined) ?? (0,late_names/* PENDING_LATE */.P9)(name);
            });
        }, this.#log);
        if (settings.lateNames?.has(generated/* UPLOAD */.oH) && !settings.uploadFile?.packed) {
            const { pinned, pinner, refuseCollisions } = await (0,late_names/* loadLate */.N4)();
            refuseCollisions(await pinned(completed, pinner(undefined, this.#host.signal)));
        }
        return completed;
    }
    #contextOf(settings) {
        return { ...this.client.poolFor(settings), signal: this.#host.signal, log: this.#log };
    }
    async #write(draft, outline, isLast, isOnFailure) {
        const { url, settings, lacksFile } = draft;
        const { variables } = this;
        const asked = (0,build/* requestUrl */.Fl)(settings, url);
        this.#log.secrets.addUrl(asked);
        this.requests++;
        const context = this.#contextOf(settings);
        if ((0,text_url/* isProbe */.Tb)(url)) {
            if (url.protocol.startsWith('postgres'))
                (await Promise.all(/* import() */[__webpack_require__.e(7382), __webpack_require__.e(5723)]).then(__webpack_require__.bind(__webpack_require__, 25723))).checkParameters(url, context);
            this.say(`curl cannot ask whether this is up: ${(0,credential_signs/* showUrl */.jr)(url)}`);
            return;
        }
        if (settings.pack)
            this.say('A run makes the archive. Make it yourself, and name it after -T.');
        else if (lacksFile)
            this.say('The file to send is not there yet.');
        else if ((0,large/* goesInParts */.A)(asked, settings))
            this.say('A run sends the file in parts.');
        const stdout = isLast ? this.#host.stdout : undefined;
        const sink = await this.client.sinks.choose(url, settings, stdout);
        const decodes = Boolean(sink.decodes ?? settings.paginate);
        const isPlain = (text) => !variables.isPending(text) && variables.blanked(text) === text;
        const sent = await onTheWire(draft, decodes, isPlain, context);
        const shared = settings.cookies && (0,text_url/* isHttp */.Zc)(url) ? this.#jars : undefined;
        // curl would send a cookie twice, and -c alone would empty the file.
        const isApart = shared?.from !== undefined && (0,message/* hasHeader */.ou)(sent.request.headers, /^cookie$/i);
        if (isApart)
            this.say(NO_JAR);
        const jars = isApart ? undefined : shared;
        const line = curlLine({ ...sent, draft, settings, outline, decodes, jars, variables, context });
        this.lines.push(isOnFailure ? comment(line.text) : line.text);
        this.stopsAtRedirects ||= line.stopsAtRedirects;
        if (jars && !isOnFailure)
            this.#jars = { from: jars.to, to: jars.to };
    }
}
/** A folder for `addPath` must be there already, unless the step writes files. */
function checkExports({ exports, vars }, { sent }) {
    if (!exports)
        return;
    const writes = sent.some(({ dest, extract }) => dest ?? extract);
    const scope = (0,hand_over/* scopeBefore */.em)(vars, sent);
    const addPath = exports.addPath.map((folder) => ({
        ...folder,
        render: (names) => {
            if (!writes)
                return folder.render(names);
            for (const one of folder.placeholders.filter(({ isOperand }) => !isOperand))
                (0,placeholder/* valueOf */.RP)(one, names);
            return undefined;
        },
    }));
    (0,flow_exports/* renderExports */.MB)({ ...exports, addPath }, scope);
}
/** The script goes to the host's standard output, or else to the log. Nothing is printed if a check fails. */
async function dryRun(plan, host, log) {
    const { parts } = plan;
    const run = new DryRun(host, log);
    const results = [];
    const all = parts.flatMap(({ entries }) => entries);
    const last = parts
        .flatMap(({ entries, role }) => (role ? [] : entries))
        .findLast(({ isUnselected, guard }) => !isUnselected && guard?.occasion !== 'failure');
    const hasSetup = parts.some(({ role }) => role === 'setup');
    try {
        for (const part of parts) {
            const { entries, role } = part;
            const from = hasSetup && role !== 'setup' ? SETUP_JAR : undefined;
            const sharesCookies = all.length > 1 || all[0]?.items !== undefined;
            run.startPart(sharesCookies ? { from, to: role === 'setup' ? SETUP_JAR : JAR } : undefined);
            run.supply.startPart(part);
            if (parts.length > 1 && entries.some(({ isUnselected }) => !isUnselected)) {
                run.lines.push('');
                run.say(`${(0,flow_parts/* titleOf */.G)(part)}:`);
            }
            for (const [index, entry] of entries.entries())
                results.push(entry.isUnselected
                    ? (0,result/* unselected */.tP)(entry)
                    : await run.take(entry, part.start + index, entry === last));
        }
    }
    finally {
        run.client.close();
    }
    if (results.some(({ overall }) => (0,result/* failsStep */.ug)(overall)))
        return results;
    checkExports(plan, run.supply);
    const script = [
        ...run.variables.preamble,
        ...(run.stopsAtRedirects ? [comment(NO_REDIRECTS)] : []),
        ...run.lines,
    ]
        .join('\n')
        .trim();
    // A line is no message of ours, so it is not reworded.
    const plain = new secrets_log/* Log */.tG({ ...host.reporter, reword: undefined }, false, log.secrets);
    if (host.stdout)
        await host.stdout.write(Buffer.from(`${script}\n`)).catch(output_stream/* ignoreClosedPipe */.Dg);
    else
        plain.info(script);
    log.info(`Dry run: ${(0,format/* count */.U9)(run.requests, 'request')} checked, and none sent.`);
    return results;
}


/***/ })

};
;