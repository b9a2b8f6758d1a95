"use strict";
exports.id = 3812;
exports.ids = [3812];
exports.modules = {

/***/ 97031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ dialectOf),
/* harmony export */   IA: () => (/* binding */ OPENAPI_3_0),
/* harmony export */   L6: () => (/* binding */ respellBounds),
/* harmony export */   Oj: () => (/* binding */ BY_NAME),
/* harmony export */   PW: () => (/* binding */ CONTRACT),
/* harmony export */   XC: () => (/* binding */ isOpenApi),
/* harmony export */   em: () => (/* binding */ refReplacesObject),
/* harmony export */   ji: () => (/* binding */ tidyOpenApi),
/* harmony export */   k0: () => (/* binding */ LATEST),
/* harmony export */   lS: () => (/* binding */ membersOf)
/* harmony export */ });
/* harmony import */ var _hyperjump_json_schema_draft_07__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36771);
/* harmony import */ var _hyperjump_json_schema_draft_2019_09__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60956);
/* harmony import */ var _hyperjump_json_schema_draft_2020_12__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44009);
/* harmony import */ var _hyperjump_json_schema_openapi_3_0__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42547);
/* harmony import */ var _hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10689);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27529);
// Which drafts are known, and which of them a file is written in.






const DRAFT_7 = 'http://json-schema.org/draft-07/schema';
const OPENAPI_3_0 = 'https://spec.openapis.org/oas/3.0/dialect';
/** Ours, for `openapi`: 2020-12, with `$ref`, `nullable` and `writeOnly` as in OpenAPI 3.0. */
const CONTRACT = 'urn:http-tasks:contract';
const LATEST = 'https://json-schema.org/draft/2020-12/schema';
/** The keywords that hold schemas by name. */
const BY_NAME = /^(properties|patternProperties|dependentSchemas|dependencies|\$defs|definitions)$/;
// Real files have keywords of their own without an `x-`, which the other drafts allow.
(0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_4__/* .loadDialect */ .PN)(OPENAPI_3_0, { [OPENAPI_3_0]: true }, true);
const SPELLINGS = [
    [/^https?:\/\/json-schema\.org\/draft-07\/schema#?$/, DRAFT_7],
    [
        /^https?:\/\/json-schema\.org\/draft\/2019-09\/schema#?$/,
        'https://json-schema.org/draft/2019-09/schema',
    ],
    [/^https?:\/\/json-schema\.org\/draft\/2020-12\/schema#?$/, LATEST],
    // They add only annotations to 2020-12.
    [/^https:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//, LATEST],
];
function membersOf(value) {
    const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isObject ? value : undefined;
}
function isOpenApi(content) {
    const { openapi, swagger } = membersOf(content) ?? {};
    return ['string', 'number'].includes(typeof (openapi ?? swagger));
}
function dialectNamed(name, file) {
    const [, dialect] = SPELLINGS.find(([form]) => typeof name === 'string' && form.test(name)) ?? [];
    if (dialect)
        return dialect;
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${file} names the draft ${JSON.stringify(name)}; only draft-07, 2019-09 and 2020-12 can be checked`);
}
/** The dialect that a file declares, if it does. */
function dialectOf(content, file) {
    const { openapi, jsonSchemaDialect, $schema } = membersOf(content) ?? {};
    if (!isOpenApi(content))
        return $schema === undefined ? undefined : dialectNamed($schema, file);
    const version = JSON.stringify(openapi ?? '');
    // YAML reads 3.0 as the number 3.
    if (/^(3$|"3\.0\b)/.test(version))
        return OPENAPI_3_0;
    if (/^"?3\.[12]\b/.test(version))
        return dialectNamed(jsonSchemaDialect ?? LATEST, file);
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_5__/* .Invalid */ .WO(`${file} is not OpenAPI 3.0, 3.1 or 3.2, so it cannot be checked`);
}
/** Whether a `$ref` takes the place of the whole object in which it stands. */
function refReplacesObject(dialect) {
    return dialect === DRAFT_7 || dialect === OPENAPI_3_0;
}
/** An exclusive bound is a flag beside the limit in OpenAPI 3.0, and a number in the drafts. */
function respellBounds(members, asFlag) {
    for (const [bound, exclusive] of [
        ['minimum', 'exclusiveMinimum'],
        ['maximum', 'exclusiveMaximum'],
    ]) {
        const [limit, flag] = [members[bound], members[exclusive]];
        if (asFlag) {
            if (typeof flag === 'number' && limit === undefined)
                Object.assign(members, { [bound]: flag, [exclusive]: true });
        }
        else if (typeof flag === 'boolean') {
            if (flag && limit !== undefined)
                members[exclusive] = limit;
            else
                Reflect.deleteProperty(members, exclusive);
        }
    }
}
/** OpenAPI files often have words of another version, whose meaning is plain. This respells them in place. */
function tidyOpenApi(content, dialect, pointer = '#', anchor) {
    if (Array.isArray(content))
        for (const [index, item] of content.entries())
            tidyOpenApi(item, dialect, `${pointer}/${index}`, anchor);
    const members = membersOf(content);
    if (!members)
        return;
    // The library would take a `$ref` or a `$schema` in an example for its own.
    delete members.example;
    delete members.examples;
    respellBounds(members, dialect === OPENAPI_3_0);
    if (members.$recursiveAnchor === true)
        anchor = pointer;
    delete members.$recursiveAnchor;
    if (members.$recursiveRef === '#' && anchor) {
        members.$ref = encodeURI(anchor);
        delete members.$recursiveRef;
    }
    const stepTo = (key) => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
    for (const [key, member] of Object.entries(members)) {
        const byName = (BY_NAME.test(key) || key === 'schemas') && membersOf(member);
        if (byName) {
            for (const [name, schema] of Object.entries(byName))
                tidyOpenApi(schema, dialect, pointer + stepTo(key) + stepTo(name), anchor);
        }
        else if (key !== 'const' && key !== 'enum')
            tidyOpenApi(member, dialect, pointer + stepTo(key), anchor);
    }
}


/***/ }),

/***/ 39688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   Z5: () => (/* binding */ escapeReference),
/* harmony export */   fO: () => (/* binding */ serving),
/* harmony export */   hN: () => (/* binding */ parseYaml),
/* harmony export */   jj: () => (/* binding */ Documents),
/* harmony export */   lv: () => (/* binding */ schemaAt)
/* harmony export */ });
/* unused harmony export parseSchemaFile */
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16698);
/* harmony import */ var node_async_hooks__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_async_hooks__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _hyperjump_browser__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14387);
/* harmony import */ var _hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(10689);
/* harmony import */ var _base_memo_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(59987);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27529);
/* harmony import */ var _dialects_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97031);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(78497);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34758);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(58369);
/* harmony import */ var _base_text_json_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(92019);
// The only way by which the library gets a document: from a local file, while a schema is compiled.













const MEDIA_TYPE = 'application/x-local-schema';
const current = new node_async_hooks__WEBPACK_IMPORTED_MODULE_0__.AsyncLocalStorage();
/** Lets the library read from `documents` for the time of `work`. */
function serving(documents, work) {
    return current.run(documents, work);
}
function nameOf(uri) {
    const [base = '', pointer] = uri.split(/#(.*)/s);
    const file = base.startsWith('file:') ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)('.', (0,node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(base)) : base;
    return pointer ? `${file}#${decodeURI(pointer)}` : file;
}
/** People write `{id}` and spaces in a reference, which a URI must escape. */
function escapeReference(reference) {
    return reference.replace(/[ "<>[\\\]^`{|}]|%(?![\da-f]{2})/gi, encodeURIComponent);
}
function parseYaml(text, name) {
    try {
        const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_8__/* .LineCounter */ .HN();
        // The library's own wording reads the whole line again for each of its errors.
        const options = { merge: true, logLevel: 'error', prettyErrors: false, lineCounter };
        const document = (0,yaml__WEBPACK_IMPORTED_MODULE_8__/* .parseDocument */ .Tp)(text.replace(/\r\n?/g, '\n'), options);
        const [problem] = [...document.errors, ...document.warnings];
        if (!problem)
            return document.toJS({ maxAliasCount: 10_000 });
        const { line, col } = lineCounter.linePos(problem.pos[0]);
        throw new Error(`${problem.message} at line ${line}, column ${col}`);
    }
    catch (error) {
        const cause = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error).replace(/:?\n[^]*/, '');
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`${name} is neither JSON nor YAML: ${cause}`);
    }
}
/** The content of a JSON or YAML file, as a tree of bounded depth. */
function parseSchemaFile(text, name) {
    const copy = (value, depth) => {
        if (depth > _base_limits_js__WEBPACK_IMPORTED_MODULE_10__/* .LIMITS */ .b1.jsonDepth)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`${name} is nested more than ${_base_limits_js__WEBPACK_IMPORTED_MODULE_10__/* .LIMITS */ .b1.jsonDepth} levels deep`);
        if (typeof value !== 'object' || value === null)
            return value;
        if (Array.isArray(value))
            return value.map((item) => copy(item, depth + 1));
        return Object.fromEntries(Object.entries(value).map(([key, member]) => {
            // In YAML, an unquoted # starts a comment.
            if (key === '$ref' && member === null)
                throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`${name} has an empty $ref; put its value in quotes`);
            const isReference = key === '$ref' && typeof member === 'string';
            return [key, isReference ? escapeReference(member) : copy(member, depth + 1)];
        }));
    };
    return copy((0,_base_text_json_js__WEBPACK_IMPORTED_MODULE_11__/* .parseJson */ .qF)(text) ?? parseYaml(text, name), 1);
}
/** The files of one schema. */
class Documents {
    #byUrl = new _base_memo_js__WEBPACK_IMPORTED_MODULE_12__/* .Memo */ .l();
    #files = new Map();
    /** That of the first file, which serves for those that declare none. */
    #dialect;
    #readText;
    constructor(readText) {
        this.#readText = readText;
    }
    get(uri) {
        const url = new URL(uri);
        url.hash = '';
        for (const { embedded } of this.#files.keys()) {
            const known = embedded?.[url.href];
            if (known)
                return known;
        }
        // On Windows, a file URL with a host is a share on the network.
        const [first] = this.#files.values();
        const isLocal = url.protocol === 'file:' && url.host === (first ?? url).host;
        const file = isLocal ? url : this.#neighbour(url);
        return this.#byUrl.get(file.href, () => this.#read(file));
    }
    /** Beneath an `$id` on the web, a relative `$ref` becomes a web address, though it means a file nearby. */
    #neighbour(url) {
        for (const [{ baseUri }, file] of this.#files) {
            const id = new URL(baseUri);
            if (url.protocol === 'file:' || id.origin !== url.origin)
                continue;
            const way = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.relative(new URL('.', id).pathname, url.pathname);
            const nearby = new URL(`./${way}`, file);
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(nearby))
                return nearby;
        }
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`a $ref leads to ${url.href}, and only local files are read; save it, and refer to its path`);
    }
    #read(file) {
        const path = (0,node_url__WEBPACK_IMPORTED_MODULE_3__.fileURLToPath)(file);
        const name = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)('.', path);
        const content = parseSchemaFile(this.#readText(path), name);
        const dialect = (0,_dialects_js__WEBPACK_IMPORTED_MODULE_7__/* .dialectOf */ .E3)(content, name) ?? this.#dialect ?? _dialects_js__WEBPACK_IMPORTED_MODULE_7__/* .LATEST */ .k0;
        this.#dialect ??= dialect;
        if ((0,_dialects_js__WEBPACK_IMPORTED_MODULE_7__/* .isOpenApi */ .XC)(content))
            (0,_dialects_js__WEBPACK_IMPORTED_MODULE_7__/* .tidyOpenApi */ .ji)(content, dialect);
        const members = (0,_dialects_js__WEBPACK_IMPORTED_MODULE_7__/* .membersOf */ .lS)(content);
        if (!members && typeof content !== 'boolean')
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`${name} holds no schema`);
        if (members) {
            delete members.$schema;
            // Generators put `definitions` beside such a `$ref`, and it must not hide them.
            if (typeof members.$ref === 'string' && (0,_dialects_js__WEBPACK_IMPORTED_MODULE_7__/* .refReplacesObject */ .em)(dialect) && !(0,_dialects_js__WEBPACK_IMPORTED_MODULE_7__/* .isOpenApi */ .XC)(members)) {
                members.allOf = [{ $ref: members.$ref }, ...[members.allOf ?? []].flat()];
                delete members.$ref;
            }
        }
        const document = (0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_5__/* .buildSchemaDocument */ .Vy)(content, file.href, dialect);
        this.#files.set(document, file);
        return document;
    }
}
/** Unlike the library, this finds a name that holds a `#`, and follows a `$ref` on the way. */
async function schemaAt(uri, from) {
    const [, base, pointer = ''] = /^([^#]*)#(\/.*)/s.exec(uri) ?? [];
    let place = await (0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_5__/* .getSchema */ ._w)(base ?? uri, from);
    for (const escaped of pointer.split('/').slice(1)) {
        const key = decodeURIComponent(escaped).replaceAll('~1', '/').replaceAll('~0', '~');
        const has = (name) => Object.hasOwn(Object((0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_4__/* .value */ .Uq)(place)), name);
        if (!has(key) && has('$ref'))
            place = await (0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_4__/* .step */ .PM)('$ref', place);
        if (!has(key))
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`there is nothing at ${nameOf(uri)}`);
        place = await (0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_4__/* .step */ .PM)(key, place);
    }
    return place;
}
// These replace the library's own readers, which would go to the network.
for (const scheme of ['file', 'http', 'https']) {
    (0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_4__/* .addUriSchemePlugin */ .gm)(scheme, {
        retrieve: (uri) => {
            const response = new Response(null, { headers: { 'content-type': MEDIA_TYPE } });
            return Promise.resolve(Object.defineProperty(response, 'url', { value: uri.split('#')[0] }));
        },
    });
}
(0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_4__/* .addMediaTypePlugin */ .vE)(MEDIA_TYPE, {
    fileMatcher: () => Promise.resolve(false),
    parse: ({ url }) => {
        const documents = current.getStore();
        if (!documents)
            throw new Error(`${url} was asked for while no schema was being read`);
        return Promise.resolve(documents.get(url));
    },
});


/***/ }),

/***/ 10424:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ regExpOf)
/* harmony export */ });
/* harmony import */ var _hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14387);
/* harmony import */ var _hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10689);
/* harmony import */ var _hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27337);
/* harmony import */ var _dialects_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97031);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39688);
// Keywords that the library would judge too loosely, or refuse too readily.





function decimalOf(number) {
    const [mantissa = '', power] = number.toExponential().split('e');
    const [whole = '', fraction = ''] = mantissa.split('.');
    return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}
function isMultiple(number, divisor) {
    if (!Number.isFinite(number))
        return false;
    const [one, other] = [decimalOf(number), decimalOf(divisor)];
    const least = Math.min(one.exponent, other.exponent);
    const scaled = ({ digits, exponent }) => digits * 10n ** BigInt(exponent - least);
    return scaled(one) % scaled(other) === 0n;
}
// The library allows an error of 1e-7, by which 1.00000001 would be a multiple of 1.
(0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .addKeyword */ .hP)({
    id: 'https://json-schema.org/keyword/multipleOf',
    compile: (schema) => Promise.resolve((0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(schema)),
    interpret: (divisor, instance) => _hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP(instance) !== 'number' || isMultiple(_hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_2__/* .value */ .Uq(instance), divisor),
});
/** Other languages let any punctuation be escaped, as in `\_` and `\-`. Unicode mode does not. */
function withPlainEscapes(pattern) {
    return pattern.replace(/\\(.)/gs, (escape, character) => /[ !"#%&',\-:;<=>@_`~]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : escape);
}
function regExpOf(pattern) {
    try {
        return new RegExp(withPlainEscapes(pattern), 'u');
    }
    catch (error) {
        // The older syntax allows `[\w-.]` and a lone brace, but takes `\p` or `\A` for a letter.
        if (/\\[^\W\d_bBcdDfknrsStuvwWx]|\\u\{/.test(pattern.replaceAll('\\\\', '')))
            throw error;
        return new RegExp(pattern);
    }
}
(0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .addKeyword */ .hP)({
    id: 'https://json-schema.org/keyword/pattern',
    compile: (schema) => Promise.resolve(regExpOf((0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(schema))),
    interpret: (pattern, instance) => _hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP(instance) !== 'string' || pattern.test(_hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_2__/* .value */ .Uq(instance)),
});
const knowsFlags = ({ document }) => document.dialectId === _dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .OPENAPI_3_0 */ .IA || document.dialectId === _dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .CONTRACT */ .PW;
const hasFlag = (schema, flag) => knowsFlags(schema) && (0,_dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .membersOf */ .lS)((0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(schema))?.[flag] === true;
// The library lets `nullable` widen only `type`. Files also put it beside these, and mean the same.
for (const name of ['enum', 'allOf', 'anyOf', 'oneOf']) {
    const strict = (0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .getKeyword */ .wu)(`https://json-schema.org/keyword/${name}`);
    const nullable = new WeakSet();
    (0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .addKeyword */ .hP)({
        ...strict,
        async compile(schema, ast, parent) {
            const operand = await strict.compile(schema, ast, parent);
            if (hasFlag(parent, 'nullable'))
                nullable.add(operand);
            return operand;
        },
        interpret: (operand, instance, context) => (_hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_2__/* .typeOf */ .QP(instance) === 'null' && nullable.has(operand)) ||
            strict.interpret(operand, instance, context),
    });
}
const memberOf = async (schema, key) => Object.hasOwn((0,_dialects_js__WEBPACK_IMPORTED_MODULE_3__/* .membersOf */ .lS)((0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(schema)) ?? {}, key)
    ? (await (0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__/* .step */ .PM)(key, schema))
    : undefined;
/** A schema, and all that its `allOf` brings in. */
async function withAllOf(schema) {
    const found = new Map([[(0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .canonicalUri */ .br)(schema), schema]]);
    for (const part of found.values()) {
        const all = await memberOf(part, 'allOf');
        if (all)
            for await (const one of (0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__/* .iter */ .tJ)(all))
                found.set((0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .canonicalUri */ .br)(one), one);
    }
    return [...found.values()];
}
async function isWriteOnly(name, parts) {
    for (const part of parts) {
        const properties = await memberOf(part, 'properties');
        const property = properties && (await memberOf(properties, name));
        if (property && (await withAllOf(property)).some((one) => hasFlag(one, 'writeOnly')))
            return true;
    }
    return false;
}
// In OpenAPI 3.0, a `writeOnly` field is required of requests only.
(0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .addKeyword */ .hP)({
    ...(0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .getKeyword */ .wu)('https://json-schema.org/keyword/required'),
    async compile(schema, _ast, parent) {
        const names = (0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(schema);
        if (!knowsFlags(parent) || !Array.isArray(names))
            return names;
        const whole = (0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .canonicalUri */ .br)(parent).replace(/(\/allOf\/\d+)+$/, '');
        const parts = await withAllOf(await (0,_documents_js__WEBPACK_IMPORTED_MODULE_4__/* .schemaAt */ .lv)(whole, parent));
        const hidden = await Promise.all(names.map((name) => isWriteOnly(name, parts)));
        return names.filter((_, index) => !hidden[index]);
    },
});


/***/ }),

/***/ 73812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   loadSchema: () => (/* binding */ loadSchema),
/* harmony export */   refusal: () => (/* binding */ refusal),
/* harmony export */   tryOut: () => (/* binding */ tryOut)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _hyperjump_browser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14387);
/* harmony import */ var _hyperjump_json_schema_draft_2020_12__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44009);
/* harmony import */ var _hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10689);
/* harmony import */ var _hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27337);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(34758);
/* harmony import */ var _base_memo_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(59987);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27529);
/* harmony import */ var _documents_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39688);
/* harmony import */ var _keywords_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(10424);
/* harmony import */ var _misfits_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(84721);
/* harmony import */ var _soundness_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(85146);
// Makes a check of a file and a pointer. All reading happens here, before anything is sent.












// The library would check whole files, and so none of the schemas in an OpenAPI file.
(0,_hyperjump_json_schema_draft_2020_12__WEBPACK_IMPORTED_MODULE_2__/* .setShouldValidateSchema */ .X7)(false);
/** The keywords that can fail a body, whatever their subschemas are. */
const ASSERTION = /\/(type|enum|const|required|pattern|(min|max|exclusive)\w+|multipleOf|uniqueItems|contains|not|oneOf|dependencies|dependentRequired)$/;
const MOST_STEPS = 100_000;
/** The URL of each schema that was compiled, and the keywords of them all. */
function partsOf({ ast }) {
    const urls = Object.keys(ast).filter((key) => key.includes('#'));
    return { urls, keywords: urls.flatMap((url) => (typeof ast[url] === 'object' ? ast[url] : [])) };
}
async function checkParts(compiled, root) {
    const { urls, keywords } = partsOf(compiled);
    const known = keywords.filter(([id]) => !id.includes('/keyword/unknown'));
    const holders = new Set(known.map(([, url]) => url));
    for (const url of urls) {
        if ((0,_hyperjump_json_schema_draft_2020_12__WEBPACK_IMPORTED_MODULE_2__/* .hasSchema */ .E1)(url.replace(/#.*/, '')))
            continue;
        const part = await (0,_documents_js__WEBPACK_IMPORTED_MODULE_7__/* .schemaAt */ .lv)(url, root);
        const isNested = holders.has(url) || holders.has(url.slice(0, url.lastIndexOf('/')));
        if (!isNested && url !== compiled.schemaUri)
            await (0,_soundness_js__WEBPACK_IMPORTED_MODULE_10__/* .checkTarget */ .e$)(part, (0,_documents_js__WEBPACK_IMPORTED_MODULE_7__/* .nameOf */ .Vb)(url));
        (0,_soundness_js__WEBPACK_IMPORTED_MODULE_10__/* .checkKeywords */ .no)(part, (0,_documents_js__WEBPACK_IMPORTED_MODULE_7__/* .nameOf */ .Vb)(url));
    }
}
function checkAsserts(compiled, name) {
    const { keywords } = partsOf(compiled);
    const asserts = keywords.some(([id, , operand]) => ASSERTION.test(id) && JSON.stringify(operand) !== '[]');
    if (asserts || Object.values(compiled.ast).includes(false))
        return;
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`every body fits ${name}; give it a "type", or leave out \`schema\``);
}
/** Throws for references that run in a circle, or that multiply at each step. */
function tryOut(compiled, name) {
    let steps = 0;
    const beforeSchema = () => {
        if (++steps > MOST_STEPS)
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`${name} has $refs that multiply to over 100,000 schemas for one value`);
    };
    (0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_3__/* .interpret */ .U4)(compiled, (0,_hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_4__/* .fromJs */ .sc)(null), { plugins: [{ beforeSchema }] });
}
function refusal(error, name) {
    const cause = error instanceof _hyperjump_browser__WEBPACK_IMPORTED_MODULE_1__/* .RetrievalError */ .XK ? error.cause : error;
    if (cause instanceof _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO || cause instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .TaskError */ .Ik)
        return cause;
    if (cause instanceof RangeError)
        return new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`${name} has a $ref that leads back to itself without end`);
    const message = (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error).replace(/^No schema found at/, 'a $ref leads to no schema at');
    return new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_6__/* .Invalid */ .WO(`${name} cannot be checked: ${message.replace(/file:[^']+/g, _documents_js__WEBPACK_IMPORTED_MODULE_7__/* .nameOf */ .Vb)}`);
}
async function compileAt(uri, name) {
    const root = await (0,_documents_js__WEBPACK_IMPORTED_MODULE_7__/* .schemaAt */ .lv)(uri);
    await (0,_soundness_js__WEBPACK_IMPORTED_MODULE_10__/* .checkTarget */ .e$)(root, name, true);
    const compiled = await (0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_3__/* .compile */ .wE)(root);
    await checkParts(compiled, root);
    tryOut(compiled, name);
    checkAsserts(compiled, name);
    return compiled;
}
async function load(uri, readText) {
    const name = (0,_documents_js__WEBPACK_IMPORTED_MODULE_7__/* .nameOf */ .Vb)(uri);
    const compiled = await (0,_documents_js__WEBPACK_IMPORTED_MODULE_7__/* .serving */ .fO)(new _documents_js__WEBPACK_IMPORTED_MODULE_7__/* .Documents */ .jj(readText), () => compileAt(uri, name)).catch((error) => {
        throw refusal(error, name);
    });
    const { keywords } = partsOf(compiled);
    const hasFormats = keywords.some(([id]) => id.endsWith('/format'));
    const properties = keywords.flatMap(([id, , operand]) => id.endsWith('/properties') ? Object.keys(operand) : []);
    return {
        name,
        propertyNames: new Set(properties),
        misfits: (body) => (0,_misfits_js__WEBPACK_IMPORTED_MODULE_9__/* .misfitsOf */ .t)(compiled, body),
        formatMisfits: (body) => (hasFormats ? (0,_misfits_js__WEBPACK_IMPORTED_MODULE_9__/* .misfitsOf */ .t)(compiled, body, true) : undefined),
    };
}
const loaded = new _base_memo_js__WEBPACK_IMPORTED_MODULE_11__/* .Memo */ .l();
function loadSchema(path, pointer, readText) {
    const uri = `${(0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(path).href}#${(0,_documents_js__WEBPACK_IMPORTED_MODULE_7__/* .escapeReference */ .Z5)(pointer)}`;
    return loaded.get(uri, () => load(uri, readText));
}


/***/ }),

/***/ 84721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ misfitsOf)
/* harmony export */ });
/* harmony import */ var _hyperjump_json_schema_draft_2020_12__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44009);
/* harmony import */ var _hyperjump_json_schema_formats_lite__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20362);
/* harmony import */ var _hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10689);
/* harmony import */ var _hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27337);
// Finds the places at which a value misses a schema, and words what each should be.




/** One more than an error gives, to tell that there are more. */
const MOST_KEPT = 6;
/** What a keyword asks, with # for its value. */
const DEMANDS = {
    minimum: 'be at least #',
    maximum: 'be at most #',
    exclusiveMinimum: 'be more than #',
    exclusiveMaximum: 'be less than #',
    multipleOf: 'be a multiple of #',
    minLength: 'have a length of at least #',
    maxLength: 'have a length of at most #',
    minItems: 'have a length of at least #',
    maxItems: 'have a length of at most #',
    format: 'have the format #',
    uniqueItems: 'have no item twice',
    anyOf: 'fit one of its "anyOf"',
    oneOf: 'fit exactly one of its "oneOf"',
};
function demandOf({ node, keyword, operand }) {
    if (keyword === undefined)
        return 'not be there';
    const items = [operand].flat();
    if (keyword === 'required')
        return `have ${items.filter((name) => !_hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_3__/* .has */ .zy(String(name), node)).join(', ')}`;
    if (keyword === 'type')
        return `be of type ${items.join(' or ')}`;
    if (keyword === 'pattern')
        return `match ${String(operand)}`.replace(/u$/, '');
    const words = DEMANDS[keyword]?.replace('#', () => String(items[0])) ?? `meet its "${keyword}"`;
    // OpenAPI 3.0 makes a bound exclusive by a flag beside it.
    const isExclusive = items[1] === true;
    return isExclusive
        ? words.replace('at least', 'more than').replace('at most', 'less than')
        : words;
}
function locationOf({ pointer, root }) {
    let parent = _hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_3__/* .value */ .Uq(root);
    return pointer
        .split('/')
        .slice(1)
        .map((escaped) => {
        const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
        const step = Array.isArray(parent) ? Number(key) : key;
        parent = parent[key];
        return step;
    });
}
/** What explains a failed keyword, of the faults in each of its failed subschemas. */
function causesOf(own, branches) {
    if (own.keyword === 'not' || own.keyword === 'contains' || own.keyword === 'propertyNames')
        return [own];
    if (own.keyword !== 'anyOf' && own.keyword !== 'oneOf')
        return branches.length > 0 ? branches.flat() : [own];
    // If only one choice has the value's type, that is the one that was meant.
    const [meant, ...others] = branches.filter((faults) => !faults.some(({ node, keyword }) => node === own.node && keyword === 'type'));
    const haveAllFailed = branches.length === [own.operand].flat().length;
    return meant && others.length === 0 && haveAllFailed ? meant : [own];
}
function faultsIn(schema, root) {
    // For each keyword under way, the faults of each of its subschemas.
    const open = [[]];
    const plugin = {
        beforeSchema: () => open.at(-1)?.push([]),
        beforeKeyword: () => open.push([]),
        afterKeyword([, url, operand], node, _context, isValid) {
            const branches = open.pop() ?? [];
            if (isValid)
                return;
            const own = { node, keyword: url.slice(url.lastIndexOf('/') + 1), operand };
            open
                .at(-1)
                ?.at(-1)
                ?.push(...causesOf(own, branches).slice(0, MOST_KEPT));
        },
        afterSchema(_url, node, _context, isValid) {
            const branches = open.at(-1);
            if (isValid)
                branches?.pop();
            else if (branches?.at(-1)?.length === 0)
                branches.at(-1)?.push({ node });
        },
    };
    (0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_2__/* .interpret */ .U4)(schema, root, { plugins: [plugin] });
    return open.flat(2).slice(0, MOST_KEPT);
}
/** Undefined if the value fits. */
function misfitsOf(schema, value, checksFormats = false) {
    (0,_hyperjump_json_schema_draft_2020_12__WEBPACK_IMPORTED_MODULE_0__/* .setShouldValidateFormat */ .DZ)(checksFormats);
    const root = _hyperjump_json_schema_instance_experimental__WEBPACK_IMPORTED_MODULE_3__/* .fromJs */ .sc(value);
    if ((0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_2__/* .interpret */ .U4)(schema, root).valid)
        return undefined;
    return faultsIn(schema, root).map((fault) => ({
        location: locationOf(fault.node),
        demand: `must ${demandOf(fault)}`,
        isAboutValue: fault.keyword !== undefined && fault.keyword !== 'required',
    }));
}


/***/ }),

/***/ 85146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e$: () => (/* binding */ checkTarget),
/* harmony export */   kK: () => (/* binding */ keywordMeantBy),
/* harmony export */   no: () => (/* binding */ checkKeywords)
/* harmony export */ });
/* harmony import */ var _hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14387);
/* harmony import */ var _hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10689);
/* harmony import */ var _hyperjump_browser_jref__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27572);
/* harmony import */ var _base_memo_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59987);
/* harmony import */ var _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27529);
/* harmony import */ var _base_text_format_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75602);
/* harmony import */ var _dialects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97031);
/* harmony import */ var _misfits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84721);
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(21916);
// A validator ignores what it does not know, so nearly anything would do as a schema that passes every body.









const ANNOTATION = /^(title|description|default|examples?|deprecated|(read|write)Only|nullable|discriminator|xml|externalDocs|\$comment|\$defs|definitions|x-.*)$/;
/** In an OpenAPI file, the way to the outermost schema. */
const OPENAPI_SCHEMA = /^\/components\/schemas\/[^/]+|^\/x-[^/]+\/.*|^.*?\/(itemS|s)chema(?=\/|$)/;
const SCHEMAS_BY_NAME = /\/(properties|patternProperties|dependentSchemas|\$defs|definitions)(\/[^/]*)?/g;
const metaSchemas = new _base_memo_js__WEBPACK_IMPORTED_MODULE_7__/* .Memo */ .l();
function isKnown(keyword, { dialectId }) {
    const id = (0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .getKeywordId */ .jI)(keyword, dialectId);
    return typeof id === 'string' && !id.includes('/keyword/unknown');
}
/** Why what a pointer or a `$ref` leads to is not meant as a schema. */
function whyNoSchema(schema, name, isRoot) {
    const { document, cursor } = schema;
    const isApi = (0,_dialects_js__WEBPACK_IMPORTED_MODULE_4__/* .isOpenApi */ .XC)(document.root);
    const example = 'as in #/components/schemas/Order';
    if (isApi && !cursor)
        return `${name} is a whole OpenAPI file; point to one schema in it, ${example}`;
    if (isApi && !OPENAPI_SCHEMA.test(cursor))
        return `${name} is no schema; point to one, ${example}, or to the "schema" of a response`;
    const steps = [
        ...(isApi ? cursor.replace(OPENAPI_SCHEMA, '') : cursor).matchAll(SCHEMAS_BY_NAME),
    ];
    if (steps.some(([, , member]) => member === undefined))
        return `${name} holds schemas by name; point to one of them`;
    const keys = Object.keys((0,_dialects_js__WEBPACK_IMPORTED_MODULE_4__/* .membersOf */ .lS)((0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(schema)) ?? {});
    const others = keys.filter((key) => !ANNOTATION.test(key));
    if (others.length > 0 && !others.some((key) => isKnown(key, document)))
        return `${name} is no schema, since "${others[0] ?? ''}" is no keyword and nothing else in it checks anything`;
    const isLibrary = isRoot && (keys.includes('$defs') || keys.includes('definitions'));
    return isLibrary && others.length === 0
        ? `${name} only holds definitions; point to one, as in #/$defs/Order`
        : undefined;
}
/** The part of a schema that has a say in a verdict. A slip in the rest is no reason to refuse it. */
function essenceOf(schema, document) {
    if (schema instanceof _hyperjump_browser_jref__WEBPACK_IMPORTED_MODULE_2__/* .Reference */ .Or)
        return {};
    if (Array.isArray(schema))
        return schema.map((item) => essenceOf(item, document));
    const members = (0,_dialects_js__WEBPACK_IMPORTED_MODULE_4__/* .membersOf */ .lS)(schema);
    if (!members)
        return schema;
    const kept = Object.entries(members).flatMap(([key, member]) => {
        if (!isKnown(key, document) || ANNOTATION.test(key) || key === '$ref')
            return [];
        if ((key === 'required' || key === 'enum') && Array.isArray(member))
            return member.length > 0 ? [[key, [...new Set(member)]]] : [];
        const byName = (_dialects_js__WEBPACK_IMPORTED_MODULE_4__/* .BY_NAME */ .Oj.test(key) || key === 'dependentRequired') && (0,_dialects_js__WEBPACK_IMPORTED_MODULE_4__/* .membersOf */ .lS)(member);
        if (!byName)
            return [[key, essenceOf(member, document)]];
        const named = Object.entries(byName).map(([name, one]) => [name, essenceOf(one, document)]);
        return [[key, Object.fromEntries(named)]];
    });
    return Object.fromEntries(kept);
}
/** Refuses what a pointer or a `$ref` leads to, if it is no schema or breaks its draft's rules. */
async function checkTarget(schema, name, isRoot = false) {
    const cause = whyNoSchema(schema, name, isRoot);
    if (cause)
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(cause);
    const { dialectId } = schema.document;
    const meta = await metaSchemas.get(dialectId, async () => (0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .compile */ .wE)(await (0,_hyperjump_json_schema_experimental__WEBPACK_IMPORTED_MODULE_1__/* .getSchema */ ._w)(dialectId)));
    const misfits = (0,_misfits_js__WEBPACK_IMPORTED_MODULE_5__/* .misfitsOf */ .t)(meta, essenceOf((0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(schema), schema.document));
    if (!misfits)
        return;
    const [first = ''] = misfits.map(({ location, demand }) => `${location.join('/') || 'it'} ${demand}`);
    throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`${name} is not a valid schema by ${dialectId}: ${first}`);
}
/** Those that check something, but for `if` and `not`, which are too short to tell a slip from another word. */
const KEYWORDS = `$ref type enum const required properties additionalProperties patternProperties
  propertyNames minProperties maxProperties unevaluatedProperties dependencies dependentRequired
  dependentSchemas items prefixItems additionalItems unevaluatedItems uniqueItems minItems maxItems
  contains minContains maxContains minLength maxLength pattern minimum maximum exclusiveMinimum
  exclusiveMaximum multipleOf allOf anyOf oneOf then else`.split(/\s+/);
const plain = (word) => word.toLowerCase().replace(/^\$|(?!^)[\s_-]/g, '');
/** The keyword that an unknown key is close to, among those that `isKnown` to its draft. */
function keywordMeantBy(key, isKnown) {
    const typed = plain(key);
    const close = KEYWORDS.filter(isKnown).flatMap((keyword) => {
        // Other programs have words such as `href`, `_type`, `$type` and `requiredIf`.
        const isLonger = key.startsWith(keyword) && /^[A-Z_]/.test(key.slice(keyword.length));
        if (isLonger || key === `$${keyword}` || typed[0] !== plain(keyword)[0])
            return [];
        const slips = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_6__/* .distance */ .Io)(typed, plain(keyword));
        // Two letters that changed places count as two slips.
        const isLenient = keyword.length > 7 || (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .lettersOf */ .bi)(typed) === (0,_base_text_format_js__WEBPACK_IMPORTED_MODULE_8__/* .lettersOf */ .bi)(plain(keyword));
        return slips <= (keyword.length > 14 ? 3 : isLenient ? 2 : 1) ? { keyword, slips } : [];
    });
    return close.sort((one, other) => one.slips - other.slips)[0]?.keyword;
}
/** Refuses a key that was meant to check, and that the draft would ignore. Any other may be for another program. */
function checkKeywords(schema, name) {
    const members = (0,_dialects_js__WEBPACK_IMPORTED_MODULE_4__/* .membersOf */ .lS)((0,_hyperjump_browser__WEBPACK_IMPORTED_MODULE_0__/* .value */ .Uq)(schema)) ?? {};
    const isOfDraft = (key) => isKnown(key, schema.document);
    const keys = Object.keys(members).filter((key) => !ANNOTATION.test(key));
    const isBareObject = members.type === 'object' && keys.filter(isOfDraft).length === 1;
    for (const key of keys.filter((one) => !isOfDraft(one))) {
        if (KEYWORDS.includes(key) || /^(if|\$(dynamic|recursive)Ref)$/.test(key)) {
            throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`${name} has "${key}", which ${schema.document.dialectId} would ignore; name its draft in $schema, or write x-${key} to leave it unchecked`);
        }
        const meant = keywordMeantBy(key, (keyword) => isOfDraft(keyword) && !(keyword in members));
        const isField = isBareObject && typeof (0,_dialects_js__WEBPACK_IMPORTED_MODULE_4__/* .membersOf */ .lS)(members[key])?.type === 'string';
        if (!meant && !isField)
            continue;
        throw new _base_syntax_problems_js__WEBPACK_IMPORTED_MODULE_3__/* .Invalid */ .WO(`in ${name}, "${key}" is no keyword and checks nothing; ${meant ? `write "${meant}"` : 'put it under "properties"'}, or write x-${key} to leave it unchecked`);
    }
}


/***/ }),

/***/ 78497:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dk: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Dk),
/* harmony export */   HN: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.HN),
/* harmony export */   JG: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.JG),
/* harmony export */   Tp: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Tp),
/* harmony export */   Vj: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.Vj),
/* harmony export */   iX: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.iX),
/* harmony export */   jn: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.jn),
/* harmony export */   oP: () => (/* reexport safe */ _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__.oP)
/* harmony export */ });
/* harmony import */ var _node_modules_yaml_browser_dist_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84844);
// The bundle takes the build that `yaml` publishes for other hosts than Node. Its build for Node
// prints all that it reads, secrets too, in a job that has LOG_STREAM or LOG_TOKENS set.



/***/ })

};
;