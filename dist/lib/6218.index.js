"use strict";
exports.id = 6218;
exports.ids = [6218];
exports.modules = {

/***/ 26218:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  xpathSubject: () => (/* binding */ xpathSubject)
});

// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/syntax/problems.ts
var problems = __webpack_require__(27529);
// EXTERNAL MODULE: ./src/base/templates/places.ts
var places = __webpack_require__(41581);
// EXTERNAL MODULE: ./src/base/text/json.ts
var json = __webpack_require__(92019);
// EXTERNAL MODULE: ./src/checks/query-text.ts
var query_text = __webpack_require__(46385);
// EXTERNAL MODULE: ./src/checks/subjects.ts
var subjects = __webpack_require__(88756);
// EXTERNAL MODULE: ./src/base/text/decode.ts
var decode = __webpack_require__(90963);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
;// CONCATENATED MODULE: ./src/checks/xpath/tree.ts
// A document as XPath sees it, with each node's place in order.

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
/** Why a body cannot be searched, as a clause. */
class Unsearchable extends Error {
}
const tooDeep = () => new Unsearchable(`the body is nested more than ${limits/* LIMITS */.b1.markupDepth} levels deep`);
const tooManyNodes = () => new Unsearchable(`the body has more than ${limits/* LIMITS */.b1.markupNodes.toLocaleString('en')} nodes`);
const nameOf = ({ local, prefix = '', uri = '' }) => ({
    local,
    prefix,
    uri,
    lower: local.toLowerCase(),
});
const NAMELESS = nameOf({ local: '' });
/** XPath's string value: of an element, all the text in it. */
function textIn(node) {
    if (node.kind !== 'element' && node.kind !== 'document')
        return node.value;
    let text = '';
    for (let child = node.firstChild; child; child = child.next)
        if (child.kind === 'element' || child.kind === 'text')
            text += textIn(child);
    return text;
}
/** Is built in the order of the document, and holds it to the limits. */
class Tree {
    root;
    /** The namespaces that the document gives each prefix, anywhere. */
    prefixes = new Map();
    /** The prefixes with which each element's name occurs. One without counts as the empty prefix. */
    names = new Map();
    isHtml;
    walks = 0;
    /** Nodes of one name share it. */
    #elementNames = new Map();
    #attributeNames = new Map();
    #parent;
    #depth = 0;
    #size = -1;
    constructor(isHtml) {
        this.isHtml = isHtml;
        this.root = this.#parent = this.#create('document', NAMELESS, '', undefined);
        this.root.lastOrder = Infinity;
    }
    namespaceOf(prefix) {
        return this.prefixes.get(prefix)?.values().next().value ?? XML_NAMESPACE;
    }
    open(spelled, attributes) {
        if (++this.#depth > limits/* LIMITS */.b1.markupDepth)
            throw tooDeep();
        const element = this.#append('element', this.#shared(spelled, this.#elementNames), '');
        let last;
        for (const attribute of attributes) {
            const { prefix, local, value } = attribute;
            if (prefix === 'xmlns')
                this.prefixes.set(local, (this.prefixes.get(local) ?? new Set()).add(value));
            // To XPath, a declaration of a namespace is no attribute.
            if (prefix === 'xmlns' || (!prefix && local === 'xmlns'))
                continue;
            const name = this.#shared(attribute, this.#attributeNames);
            const node = this.#create('attribute', name, value, element);
            if (last)
                last.next = node;
            element.firstAttribute ??= node;
            last = node;
        }
        this.#parent = element;
    }
    close() {
        this.#depth--;
        this.#parent.lastOrder = this.#size;
        this.#parent = this.#parent.parent ?? this.root;
    }
    /** Text and CDATA that touch are one node. */
    text(text) {
        const { lastChild } = this.#parent;
        if (!text || this.#parent === this.root)
            return;
        if (lastChild?.kind === 'text')
            lastChild.value += text;
        else
            this.#append('text', NAMELESS, text);
    }
    comment(text) {
        this.#append('comment', NAMELESS, text);
    }
    instruction(target, text) {
        this.#append('processing-instruction', nameOf({ local: target }), text);
    }
    #shared(spelled, known) {
        const { local, prefix = '', uri = '' } = spelled;
        const last = known.get(local);
        if (last?.prefix === prefix && last.uri === uri)
            return last;
        const name = nameOf(spelled);
        known.set(local, name);
        if (known === this.#elementNames)
            this.names.set(local, (this.names.get(local) ?? new Set()).add(prefix));
        return name;
    }
    #create(kind, name, value, parent) {
        const order = ++this.#size;
        if (order > limits/* LIMITS */.b1.markupNodes)
            throw tooManyNodes();
        return {
            kind,
            name,
            value,
            order,
            lastOrder: order,
            walk: 0,
            parent,
            firstAttribute: undefined,
            firstChild: undefined,
            lastChild: undefined,
            previous: undefined,
            next: undefined,
        };
    }
    #append(kind, name, value) {
        const parent = this.#parent;
        const node = this.#create(kind, name, value, parent);
        node.previous = parent.lastChild;
        if (parent.lastChild)
            parent.lastChild.next = node;
        parent.firstChild ??= node;
        parent.lastChild = node;
        return node;
    }
}

// EXTERNAL MODULE: ./node_modules/saxes/saxes.js
var saxes = __webpack_require__(59800);
// EXTERNAL MODULE: ./node_modules/parse5/dist/index.js + 17 modules
var dist = __webpack_require__(63194);
;// CONCATENATED MODULE: ./src/checks/xpath/document.ts
// Whether a body is XML or HTML, and its tree.





function copyChildren({ childNodes }, tree) {
    for (const node of childNodes) {
        if (dist/* defaultTreeAdapter */.jh.isTextNode(node))
            tree.text(node.value);
        else if (dist/* defaultTreeAdapter */.jh.isCommentNode(node))
            tree.comment(node.data);
        else if (dist/* defaultTreeAdapter */.jh.isElementNode(node)) {
            const attributes = node.attrs.map(({ name, prefix, namespace, value }) => ({
                local: name,
                prefix,
                uri: namespace,
                value,
            }));
            tree.open({ local: node.tagName, uri: node.namespaceURI }, attributes);
            copyChildren(node, tree);
            tree.close();
        }
    }
}
function parseHtml(text) {
    let [depth, size] = [0, 0];
    // The parser slows with every level, so the limits cannot wait for its end.
    const treeAdapter = {
        ...dist/* defaultTreeAdapter */.jh,
        onItemPush() {
            if (++depth > limits/* LIMITS */.b1.markupDepth)
                throw tooDeep();
            if (++size > limits/* LIMITS */.b1.markupNodes)
                throw tooManyNodes();
        },
        onItemPop() {
            depth--;
        },
    };
    const tree = new Tree(true);
    copyChildren((0,dist/* parse */.qg)(text, { treeAdapter }), tree);
    return tree;
}
/** Comments and other literals are matched too, so that nothing within them counts. */
const DECLARATION = /<!--.*?-->|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)|"[^"]*"|'[^']*'/gs;
const MOST_NESTED_ENTITIES = 40;
function withCharacters(text) {
    return text.replace(/&#(x[\da-fA-F]+|\d+);/g, (_, digits) => {
        const code = Number(`0${digits}`);
        if (code > 0 && code <= 0x10ffff)
            return String.fromCodePoint(code);
        throw new Unsearchable('the body has an entity with an invalid character');
    });
}
/** Adds the entities that the document itself declares. Each is expanded, and paid for, when it is used. */
function declareEntities(doctype, entities) {
    let [left, depth] = [limits/* LIMITS */.b1.entityCharacters, 0];
    const expand = (literal) => {
        if (literal === undefined)
            throw new Unsearchable('the body uses an external entity, which is never read');
        left -= literal.length + 1;
        if (left < 0 || ++depth > MOST_NESTED_ENTITIES)
            throw new Unsearchable("the body's entities expand too far");
        const replacement = withCharacters(literal);
        if (replacement.includes('<'))
            throw new Unsearchable('the body uses an entity that holds markup, which is not supported');
        const text = replacement.replace(/&([^&;]+);/g, (reference, name) => {
            const value = name.startsWith('#') ? withCharacters(reference) : entities[name];
            if (value === undefined)
                throw new Unsearchable('the body uses an undefined entity');
            return value;
        });
        depth--;
        return text;
    };
    for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
        if (name && !(name in entities))
            Object.defineProperty(entities, name, { get: () => expand(double ?? single) });
    }
}
function parseXml(text) {
    const tree = new Tree(false);
    const parser = new saxes/* SaxesParser */.wT({ xmlns: true });
    parser.on('error', ({ message }) => {
        // What follows a colon is quoted from the body.
        const cause = /^\d+:\d+: ([^:.]*)/.exec(message)?.[1] ?? 'malformed';
        throw new Unsearchable(`the body is not well-formed XML at line ${parser.line}, column ${parser.column} (${cause})`);
    });
    parser.on('doctype', (doctype) => {
        declareEntities(doctype, parser.ENTITIES);
    });
    parser.on('opentag', (tag) => {
        tree.open(tag, Object.values(tag.attributes));
    });
    parser.on('closetag', tree.close.bind(tree));
    parser.on('text', tree.text.bind(tree));
    parser.on('cdata', tree.text.bind(tree));
    parser.on('comment', tree.comment.bind(tree));
    parser.on('processinginstruction', ({ target, body }) => {
        tree.instruction(target, body);
    });
    // Templates often leave a blank line before the declaration.
    parser.write(text.replace(/^\s+(?=<\?xml)/, '')).close();
    return tree;
}
const DECLARED_ENCODING = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)|<meta\s[^>]*charset\s*=\s*["']?([\w.:-]+)/i;
/** A document's own word on its encoding counts if the header has none. */
function decoded({ text, content, contentType }) {
    const [, ofXml, ofHtml] = DECLARED_ENCODING.exec(text.slice(0, 1024)) ?? [];
    const encoding = ofXml ?? ofHtml;
    if (!content || !encoding || /^utf/i.test(encoding) || /charset/i.test(contentType))
        return text;
    return (0,decode/* decodeText */.g7)(content, `text/plain; charset=${encoding}`) ?? text;
}
function isHtml(text, contentType) {
    if (/^[^;]*[/+]xml\s*(;|$)/i.test(contentType))
        return false;
    const start = text.slice(0, 4096);
    if (/^\s*(<[?!][^>]*>\s*)*<(!doctype\s+html|html[\s>])/i.test(start))
        return true;
    // Many servers call all that a script prints HTML.
    return /^\s*text\/html/i.test(contentType) && !/^\s*<\?xml/.test(start);
}
/** `undecided` if the body is markup that may well hold what is looked for. */
function treeOf(markup) {
    const text = decoded(markup);
    const asHtml = isHtml(text, markup.contentType);
    // An HTML parser takes anything, and `not exists` would hold for it.
    if (!(asHtml ? /^\s*(?![\s[{])[^<]*<[!?a-z]/i : /^\s*</).test(text))
        return {
            unreadable: `the body is ${text.trim() ? '' : 'empty, '}not XML or HTML`,
            undecided: false,
        };
    try {
        return asHtml ? parseHtml(text) : parseXml(text);
    }
    catch (error) {
        if (error instanceof Unsearchable)
            return { unreadable: error.message, undecided: true };
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/checks/xpath/values.ts
// The four types of XPath 1.0, and how they convert and compare.

const isNodes = (value) => typeof value === 'object';
function selecting({ type, evaluate }) {
    if (type !== 'nodes')
        throw new Error(`it has a ${type} where nodes are needed`);
    return evaluate;
}
/** XPath writes no exponent. */
function decimalOf(number) {
    const [, sign = '', first = '', rest = '', power] = /^(-?)(\d)\.?(\d*)e(.*)/.exec(String(number)) ?? [];
    if (!power)
        return String(number);
    const exponent = Number(power);
    return exponent < 0
        ? `${sign}0.${'0'.repeat(-exponent - 1)}${first}${rest}`
        : sign + first + rest.padEnd(exponent, '0');
}
function stringOf(value) {
    if (isNodes(value))
        return value[0] ? textIn(value[0]) : '';
    return typeof value === 'number' ? decimalOf(value) : String(value);
}
function numberOf(value) {
    if (typeof value === 'number' || typeof value === 'boolean')
        return Number(value);
    const text = stringOf(value).trim();
    return /^-?(\d+(\.\d*)?|\.\d+)$/.test(text) ? Number(text) : NaN;
}
function booleanOf(value) {
    return isNodes(value) ? value.length > 0 : Boolean(value);
}
function areEqual(one, other) {
    if (typeof one === typeof other)
        return one === other;
    return typeof one === 'boolean' || typeof other === 'boolean'
        ? booleanOf(one) === booleanOf(other)
        : numberOf(one) === numberOf(other);
}
/** A comparison holds for nodes if it holds for one of them. */
function comparing(holds) {
    const scalarsOf = (value, beside) => {
        if (!isNodes(value))
            return [value];
        return typeof beside === 'boolean' ? [value.length > 0] : value.map(textIn);
    };
    return (left, right) => {
        const others = scalarsOf(right, left);
        return scalarsOf(left, right).some((one) => others.some((other) => holds(one, other)));
    };
}
const haveEqual = comparing(areEqual);
function equals(left, right) {
    if (!isNodes(left) || !isNodes(right))
        return haveEqual(left, right);
    const texts = new Set(left.map(textIn));
    return right.some((node) => texts.has(textIn(node)));
}
const numeric = (operate) => (left, right) => operate(numberOf(left), numberOf(right));
/** The operators that need both of their sides, those that bind loosest first. */
const OPERATIONS = [
    ['boolean', { '=': equals, '!=': comparing((one, other) => !areEqual(one, other)) }],
    [
        'boolean',
        {
            '<': comparing(numeric((a, b) => a < b)),
            '<=': comparing(numeric((a, b) => a <= b)),
            '>': comparing(numeric((a, b) => a > b)),
            '>=': comparing(numeric((a, b) => a >= b)),
        },
    ],
    ['number', { '+': numeric((a, b) => a + b), '-': numeric((a, b) => a - b) }],
    [
        'number',
        { '*': numeric((a, b) => a * b), div: numeric((a, b) => a / b), mod: numeric((a, b) => a % b) },
    ],
];

;// CONCATENATED MODULE: ./src/checks/xpath/steps.ts

const steps_self = (node) => node;
const none = () => undefined;
const steps_parent = (node) => node.parent;
const firstChild = (node) => node.firstChild;
const nextSibling = (node) => (node.kind === 'attribute' ? undefined : node.next);
const previousSibling = (node) => node.previous;
/** The first node after this one and all in it, as long as that is `within` another. */
function after(node, within) {
    for (let at = node; at && at !== within; at = at.parent)
        if (at.next)
            return at.next;
    return undefined;
}
const onward = (node, within) => node.firstChild ?? after(node, within);
/** The node before this one in the document, leaving out the ancestors of `origin`. */
function backward(node, origin) {
    let at = node;
    while (!at.previous) {
        if (!at.parent)
            return undefined;
        at = at.parent;
        if (at.lastOrder < origin.order)
            return at;
    }
    at = at.previous;
    while (at.lastChild)
        at = at.lastChild;
    return at;
}
const AXES = {
    self: [steps_self, none],
    child: [firstChild, nextSibling],
    parent: [steps_parent, none],
    attribute: [(node) => node.firstAttribute, (node) => node.next],
    ancestor: [steps_parent, steps_parent],
    'ancestor-or-self': [steps_self, steps_parent],
    descendant: [firstChild, onward],
    'descendant-or-self': [steps_self, onward],
    'following-sibling': [nextSibling, nextSibling],
    'preceding-sibling': [previousSibling, previousSibling],
    following: [
        (node) => (node.kind === 'attribute' && node.parent ? onward(node.parent) : after(node)),
        (node) => onward(node),
    ],
    preceding: [(node) => backward(node, node), backward],
};
function inOrder(nodes) {
    const isOrdered = nodes.every((node, at) => at === 0 || (nodes[at - 1]?.order ?? 0) < node.order);
    return isOrdered ? nodes : [...new Set(nodes)].sort((one, other) => one.order - other.order);
}
function filtered(nodes, predicates, tree) {
    let kept = nodes;
    for (const { evaluate } of predicates) {
        const size = kept.length;
        kept = kept.filter((node, at) => {
            const value = evaluate({ tree, node, position: at + 1, size });
            return typeof value === 'number' ? value === at + 1 : booleanOf(value);
        });
    }
    return kept;
}
/** Positions count along the axis, from each origin anew. */
function fromEach({ axis, test, predicates }, origins, tree) {
    const [first, next] = AXES[axis];
    const counting = predicates.findIndex(({ isPositional }) => isPositional);
    const [plain, rest] = [predicates.slice(0, counting), predicates.slice(counting)];
    const reach = rest[0]?.reach ?? Infinity;
    const found = new Set();
    for (const origin of origins) {
        const nodes = [];
        for (let node = first(origin); node && nodes.length < reach; node = next(node, origin))
            if (test(node, tree) && filtered([node], plain, tree).length > 0)
                nodes.push(node);
        for (const node of filtered(nodes, rest, tree))
            found.add(node);
    }
    return inOrder([...found]);
}
/** A walk ends where it meets an earlier one, so that the time stays linear. */
function fromAll({ axis, test, predicates }, origins, tree) {
    const [first, next] = AXES[axis];
    const walk = ++tree.walks;
    const found = [];
    // What precedes any of them precedes the last.
    for (const origin of axis === 'preceding' ? origins.slice(-1) : origins) {
        for (let node = first(origin); node && node.walk !== walk; node = next(node, origin)) {
            node.walk = walk;
            if (test(node, tree))
                found.push(node);
        }
    }
    return filtered(inOrder(found), predicates, tree);
}
const countsPositions = ({ predicates }) => predicates.some(({ isPositional }) => isPositional);
/** What `//` stands for. */
const ANY_DEPTH = { axis: 'descendant-or-self', test: () => true, predicates: [] };
function pathOf(steps) {
    // `//a` is one walk, with no list of all nodes in between.
    const joined = [];
    for (const step of steps) {
        const joins = joined.at(-1) === ANY_DEPTH && step.axis === 'child' && !countsPositions(step);
        if (joins)
            joined[joined.length - 1] = { ...step, axis: 'descendant' };
        else
            joined.push(step);
    }
    const takes = joined.map((step) => ({ step, take: countsPositions(step) ? fromEach : fromAll }));
    return (origins, tree) => takes.reduce((nodes, { step, take }) => take(step, nodes, tree), origins);
}

;// CONCATENATED MODULE: ./src/checks/xpath/functions.ts
// The functions of XPath 1.0.



const wordsOf = (text) => text.match(/[^ \t\r\n]+/g) ?? [];
function ofTexts(type, takes, call) {
    return { type, takes, call: (values) => call(...values.map(stringOf)) };
}
function ofNodes(type, least, call) {
    return { type, takes: [least, 1], needsNodes: true, call: ([nodes]) => call(nodes) };
}
function ofNumber(least, call) {
    return { type: 'number', takes: [least, 1], call: ([value = NaN]) => call(numberOf(value)) };
}
function attributeOf(element, local, uri = '') {
    for (let one = element.firstAttribute; one; one = one.next)
        if (one.name.local === local && one.name.uri === uri)
            return one.value;
    return undefined;
}
/** No DTD is read, so an id is the attribute of that name. */
function withIds([ids = ''], { tree }) {
    const wanted = new Set((isNodes(ids) ? ids.map(textIn) : [stringOf(ids)]).flatMap(wordsOf));
    const all = pathOf([ANY_DEPTH])([tree.root], tree);
    return inOrder(all.filter((node) => wanted.delete(attributeOf(node, 'id') ?? '')));
}
function isInLanguage([wanted = ''], { node }) {
    for (let at = node; at; at = at.parent) {
        const language = attributeOf(at, 'lang', XML_NAMESPACE);
        if (language !== undefined)
            return `${language}-`.toLowerCase().startsWith(`${stringOf(wanted)}-`.toLowerCase());
    }
    return false;
}
function substring([text = '', start = NaN, length]) {
    const first = Math.round(numberOf(start));
    const end = length === undefined ? Infinity : first + Math.round(numberOf(length));
    if (!(end > Math.max(first, 1)))
        return '';
    return Array.from(stringOf(text))
        .slice(Math.max(first, 1) - 1, end - 1)
        .join('');
}
function translate(text, from, to) {
    const [olds, news] = [Array.from(from), Array.from(to)];
    return Array.from(text, (one) => olds.includes(one) ? (news[olds.indexOf(one)] ?? '') : one).join('');
}
const FUNCTIONS = new Map(Object.entries({
    last: { type: 'number', takes: [0, 0], call: (_, { size }) => size },
    position: { type: 'number', takes: [0, 0], call: (_, { position }) => position },
    count: ofNodes('number', 1, ({ length }) => length),
    id: { type: 'nodes', takes: [1, 1], call: withIds },
    'local-name': ofNodes('string', 0, ([node]) => node?.name.local ?? ''),
    'namespace-uri': ofNodes('string', 0, ([node]) => node?.name.uri ?? ''),
    name: ofNodes('string', 0, ([node]) => [node?.name.prefix, node?.name.local].filter(Boolean).join(':')),
    string: ofTexts('string', [0, 1], (text) => text),
    concat: ofTexts('string', [2, Infinity], (...texts) => texts.join('')),
    'starts-with': ofTexts('boolean', [2, 2], (text, start) => text.startsWith(start)),
    contains: ofTexts('boolean', [2, 2], (text, part) => text.includes(part)),
    'substring-before': ofTexts('string', [2, 2], (text, part) => text.slice(0, Math.max(text.indexOf(part), 0))),
    'substring-after': ofTexts('string', [2, 2], (text, part) => text.includes(part) ? text.slice(text.indexOf(part) + part.length) : ''),
    substring: { type: 'string', takes: [2, 3], call: substring },
    'string-length': ofTexts('number', [0, 1], (text) => Array.from(text).length),
    'normalize-space': ofTexts('string', [0, 1], (text) => wordsOf(text).join(' ')),
    translate: ofTexts('string', [3, 3], translate),
    boolean: { type: 'boolean', takes: [1, 1], call: (values) => values.every(booleanOf) },
    not: { type: 'boolean', takes: [1, 1], call: (values) => !values.every(booleanOf) },
    true: { type: 'boolean', takes: [0, 0], call: () => true },
    false: { type: 'boolean', takes: [0, 0], call: () => false },
    lang: { type: 'boolean', takes: [1, 1], call: isInLanguage },
    number: ofNumber(0, (number) => number),
    sum: ofNodes('number', 1, (nodes) => nodes.reduce((sum, one) => sum + numberOf([one]), 0)),
    floor: ofNumber(1, Math.floor),
    ceiling: ofNumber(1, Math.ceil),
    round: ofNumber(1, Math.round),
}));
function callOf(name, given) {
    const row = FUNCTIONS.get(name);
    if (!row)
        throw new Error(`it has no function ${name}()`);
    const { type, takes, needsNodes, call } = row;
    if (given.length < takes[0] || given.length > takes[1])
        throw new Error(`${name}() has too ${given.length < takes[0] ? 'few' : 'many'} arguments`);
    const operands = given.length === 0
        ? [({ node }) => [node]]
        : given.map((one) => (needsNodes ? selecting(one) : one.evaluate));
    const valuesAt = (focus) => operands.map((operand) => operand(focus));
    return { type, evaluate: (focus) => call(valuesAt(focus), focus) };
}

;// CONCATENATED MODULE: ./src/checks/xpath/grammar.ts
// Reads XPath 1.0, and makes a function of it.



const NAME = /[\p{L}\p{Nl}_][\p{L}\p{M}\p{N}_.·-]*/u.source;
const TOKEN = new RegExp(String.raw `"[^"]*"|'[^']*'|\d+\.?\d*|\.\d+|${NAME}(?::(?:${NAME}|\*))?|//|\.\.|::|[!<>]=|\S`, 'gu');
const NAME_TEST = /^[\p{L}\p{Nl}_*]/u;
const NUMBER = /^\.?\d/;
const LITERAL = /^["']./s;
const NODE_TYPE = /^(node|text|comment|processing-instruction)$/;
/** A name without a prefix is in any default namespace, and in HTML it has any letter case. */
function nameTest(typed, kind) {
    if (typed === '*')
        return (node) => node.kind === kind;
    const [local = '', prefix] = typed.split(':').reverse();
    const lower = local.toLowerCase();
    return (node, tree) => node.kind === kind &&
        (local === '*' || (tree.isHtml ? node.name.lower === lower : node.name.local === local)) &&
        (prefix ? node.name.uri === tree.namespaceOf(prefix) : node.name.prefix === '');
}
/** In a predicate, a path from the root gives the same for each node. */
function fromRoot(steps) {
    const path = pathOf(steps);
    const known = new WeakMap();
    return {
        type: 'nodes',
        evaluate({ tree }) {
            const nodes = known.get(tree) ?? path([tree.root], tree);
            known.set(tree, nodes);
            return nodes;
        },
    };
}
class Parser {
    #tokens;
    #at = 0;
    /** Whether the predicate being read has called position() or last(). */
    #asksPosition = false;
    constructor(text) {
        this.#tokens = text.match(TOKEN) ?? [];
    }
    whole() {
        const expression = this.#either();
        if (this.#peek())
            throw this.#unexpected();
        return expression;
    }
    #peek(ahead = 0) {
        return this.#tokens[this.#at + ahead] ?? '';
    }
    #next() {
        return this.#tokens[this.#at++] ?? '';
    }
    #takes(token) {
        const isThere = this.#peek() === token;
        if (isThere)
            this.#at++;
        return isThere;
    }
    #need(token) {
        if (!this.#takes(token))
            throw this.#unexpected();
    }
    /** A literal may hold a placeholder's value, so it is not quoted. */
    #unexpected() {
        const token = this.#peek();
        if (token === '$')
            return new Error('it has no variables; write {{NAME}}');
        if (!token)
            return new Error('it ends too early');
        return new Error(`${LITERAL.test(token) ? 'a text' : token.slice(0, 40)} is out of place`);
    }
    #either() {
        return this.#logical('or', () => this.#logical('and', () => this.#binary(0)));
    }
    #logical(word, operand) {
        const first = operand();
        const all = [first];
        while (this.#takes(word))
            all.push(operand());
        if (all.length === 1)
            return first;
        const quantifier = word === 'or' ? 'some' : 'every';
        return {
            type: 'boolean',
            evaluate: (focus) => all[quantifier]((one) => booleanOf(one.evaluate(focus))),
        };
    }
    #binary(level) {
        const [type, operations] = OPERATIONS[level] ?? [];
        if (!type || !operations)
            return this.#unary();
        let expression = this.#binary(level + 1);
        for (;;) {
            const [, operate] = Object.entries(operations).find(([sign]) => this.#takes(sign)) ?? [];
            if (!operate)
                return expression;
            const [left, right] = [expression.evaluate, this.#binary(level + 1).evaluate];
            expression = { type, evaluate: (focus) => operate(left(focus), right(focus)) };
        }
    }
    #unary() {
        if (this.#takes('-')) {
            const { evaluate } = this.#unary();
            return { type: 'number', evaluate: (focus) => -numberOf(evaluate(focus)) };
        }
        const first = this.#path();
        if (this.#peek() !== '|')
            return first;
        const parts = [selecting(first)];
        while (this.#takes('|'))
            parts.push(selecting(this.#path()));
        return { type: 'nodes', evaluate: (focus) => inOrder(parts.flatMap((part) => part(focus))) };
    }
    #path() {
        if (this.#peek() === '/' && !NAME_TEST.test(this.#peek(1)) && !/^[.@]/.test(this.#peek(1))) {
            this.#at++;
            return fromRoot([]);
        }
        if (this.#peek().startsWith('/'))
            return fromRoot(this.#furtherSteps());
        const primary = this.#primary();
        if (!primary) {
            const path = pathOf([this.#step(), ...this.#furtherSteps()]);
            return { type: 'nodes', evaluate: ({ node, tree }) => path([node], tree) };
        }
        const [predicates, steps] = [this.#predicates(), this.#furtherSteps()];
        if (predicates.length + steps.length === 0)
            return primary;
        const [select, path] = [selecting(primary), pathOf(steps)];
        return {
            type: 'nodes',
            evaluate: (focus) => path(filtered(select(focus), predicates, focus.tree), focus.tree),
        };
    }
    #primary() {
        const token = this.#peek();
        if (LITERAL.test(token)) {
            const text = this.#next().slice(1, -1);
            return { type: 'string', evaluate: () => text };
        }
        if (NUMBER.test(token)) {
            const number = Number(this.#next());
            return { type: 'number', evaluate: () => number };
        }
        if (this.#takes('(')) {
            const inner = this.#either();
            this.#need(')');
            return inner;
        }
        if (this.#peek(1) !== '(' || !NAME_TEST.test(token) || NODE_TYPE.test(token))
            return undefined;
        this.#at += 2;
        const given = this.#peek() === ')' ? [] : [this.#either()];
        while (this.#takes(','))
            given.push(this.#either());
        this.#need(')');
        this.#asksPosition ||= token === 'position' || token === 'last';
        return callOf(token, given);
    }
    #furtherSteps() {
        const steps = [];
        while (this.#peek().startsWith('/')) {
            if (this.#next() === '//')
                steps.push(ANY_DEPTH);
            steps.push(this.#step());
        }
        return steps;
    }
    #step() {
        if (this.#takes('.'))
            return { ...ANY_DEPTH, axis: 'self' };
        if (this.#takes('..'))
            return { ...ANY_DEPTH, axis: 'parent' };
        const axis = this.#axis();
        const test = this.#test(axis === 'attribute' ? 'attribute' : 'element');
        return { axis, test, predicates: this.#predicates() };
    }
    #axis() {
        if (this.#takes('@'))
            return 'attribute';
        if (this.#peek(1) !== '::')
            return 'child';
        const name = this.#peek();
        if (name === 'namespace')
            throw new Error('the namespace axis is not supported; use namespace-uri()');
        if (!Object.hasOwn(AXES, name))
            throw this.#unexpected();
        this.#at += 2;
        return name;
    }
    #test(kind) {
        if (!NAME_TEST.test(this.#peek()))
            throw this.#unexpected();
        const name = this.#next();
        if (!NODE_TYPE.test(name) || !this.#takes('('))
            return nameTest(name, kind);
        const hasTarget = name === 'processing-instruction' && LITERAL.test(this.#peek());
        const target = hasTarget ? this.#next().slice(1, -1) : undefined;
        this.#need(')');
        if (name === 'node')
            return () => true;
        return (node) => node.kind === name && (!hasTarget || node.name.local === target);
    }
    #predicates() {
        const predicates = [];
        const outer = this.#asksPosition;
        while (this.#takes('[')) {
            const isNumber = NUMBER.test(this.#peek()) && this.#peek(1) === ']';
            const reach = isNumber ? Number(this.#peek()) : Infinity;
            this.#asksPosition = false;
            const inner = this.#either();
            this.#need(']');
            const isPositional = inner.type === 'number' || this.#asksPosition;
            predicates.push({ ...inner, isPositional, reach });
        }
        this.#asksPosition = outer;
        return predicates;
    }
}
/** Throws for any mistake, also one in a part that a search might never reach. */
function parseXPath(text) {
    return new Parser(text).whole();
}

;// CONCATENATED MODULE: ./src/checks/xpath/search.ts










/** The markup of a response is parsed at most once. */
const TREES = new WeakMap();
function treeIn(source) {
    const { body, text, content, headers } = source;
    if ('unreadable' in body)
        return (0,subjects/* withoutText */._m)(body);
    const contentType = headers['content-type']?.[0] ?? '';
    const tree = TREES.get(source) ?? treeOf({ text, content, contentType });
    TREES.set(source, tree);
    return tree;
}
/** Every name is matched, or the search would start anew at each letter of the others. */
function prefixesIn(outline) {
    const names = outline.matchAll(new RegExp(`(${NAME})(:(?!:))?`, 'gu'));
    return [...names].flatMap(([, name, colon]) => (name && colon ? name : []));
}
function whyUnbound(prefix, { prefixes }) {
    const count = prefix === 'xml' ? 1 : (prefixes.get(prefix)?.size ?? 0);
    if (count === 1)
        return undefined;
    return `the body has ${count ? 'several namespaces' : 'no namespace'} for the prefix ${prefix}; for a name in any namespace, write *[local-name() = 'NAME']`;
}
/** A name without a prefix never matches one with, so `//Fault not exists` would hold for a soap:Fault. */
function whyUnmatched(outline, { names }) {
    const steps = outline.matchAll(new RegExp(`(@|attribute::)?(?:${NAME}:(?!:))?${NAME}(\\s*\\(|::)?`, 'gu'));
    const typed = new Set([...steps].map(([step]) => step));
    const meant = [...typed].flatMap((name) => {
        const prefixes = [...(names.get(name) ?? [])];
        const prefixed = prefixes.map((prefix) => `${prefix}:${name}`);
        return prefixes.includes('') || prefixed.some((one) => typed.has(one)) ? [] : prefixed;
    });
    return meant.length > 0
        ? `the body has ${meant.slice(0, 5).join(', ').slice(0, 200)}; write each name with its prefix, or as *[name() = 'NAME'] if it has none`
        : undefined;
}
const LAST_STEP = new RegExp(`(?<!/)/(@?(?:${NAME}:)?${NAME}|text\\(\\))$`, 'u');
function compile(expression) {
    try {
        return parseXPath(expression);
    }
    catch (error) {
        throw new problems/* Invalid */.WO(`not valid XPath 1.0 (${(0,errors/* messageOf */.bD)(error).split('\n')[0] ?? ''}); the expression ends at the first space outside brackets and quotes`);
    }
}
const run = ({ evaluate }, tree) => evaluate({ tree, node: tree.root, position: 1, size: 1 });
/** For a path such as `//job/@state`: how many of the nodes before its last step lack that. */
function lackingIn(path) {
    const step = LAST_STEP.exec(path);
    if (!step?.index)
        return undefined;
    return compile(`count((${path.slice(0, step.index)})[not(.${step[0]})])`);
}
function xpathSubject(pieces) {
    const expression = (0,query_text/* fillExpression */.M8)(pieces);
    const outline = expression.replace(query_text/* LITERAL */.ak, "''");
    const parsed = compile(expression);
    const prefixes = prefixesIn(outline);
    const isPlural = parsed.type === 'nodes';
    const lacking = isPlural && !outline.includes('|') ? lackingIn(expression) : undefined;
    const read = (source) => {
        const tree = treeIn(source);
        if ('unreadable' in tree)
            return tree;
        const isGarbled = source.isGarbled && textIn(tree.root).includes('\ufffd');
        if (isGarbled && subjects/* BEYOND_ASCII */.az.test(expression))
            return subjects/* GARBLED */.U4;
        const unbound = prefixes.map((prefix) => whyUnbound(prefix, tree)).find(Boolean);
        const misnamed = unbound ?? whyUnmatched(outline, tree);
        if (misnamed)
            return (0,subjects/* undecided */.oo)(misnamed);
        const result = run(parsed, tree);
        if (isNodes(result)) {
            // The space around a value is the document's layout.
            const values = result.map((node) => textIn(node).trim());
            return { values, isGarbled, countLacking: lacking && (() => numberOf(run(lacking, tree))) };
        }
        if (typeof result !== 'number')
            return { values: [result], isGarbled };
        return Number.isFinite(result)
            ? { values: [new json/* Numeral */.pm(String(result))], isGarbled }
            : (0,subjects/* undecided */.oo)(`the XPath gives ${result}, which is no number`);
    };
    const text = `xpath ${(0,places/* inMessage */.BQ)(pieces)}`;
    const asksItems = Boolean(lacking);
    return { kind: 'xpath', needs: 'body', text, isPlural, asksItems, alwaysExists: !isPlural, read };
}


/***/ })

};
;