// Whether a body is XML or HTML, and its tree.
import { decodeText } from '../../base/text/decode.ts';
import { tooDeep, tooManyNodes, Tree, Unsearchable } from './tree.ts';
import { SaxesParser } from 'saxes';
import { LIMITS } from '../../base/limits.ts';
import { defaultTreeAdapter, type DefaultTreeAdapterTypes, parse } from 'parse5';

function copyChildren({ childNodes }: DefaultTreeAdapterTypes.ParentNode, tree: Tree): void {
  for (const node of childNodes) {
    if (defaultTreeAdapter.isTextNode(node)) tree.text(node.value);
    else if (defaultTreeAdapter.isCommentNode(node)) tree.comment(node.data);
    else if (defaultTreeAdapter.isElementNode(node)) {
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

function parseHtml(text: string): Tree {
  let [depth, size] = [0, 0];
  // The parser slows with every level, so the limits cannot wait for its end.
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush() {
      if (++depth > LIMITS.markupDepth) throw tooDeep();
      if (++size > LIMITS.markupNodes) throw tooManyNodes();
    },
    onItemPop() {
      depth--;
    },
  };
  const tree = new Tree(true);
  copyChildren(parse(text, { treeAdapter }), tree);
  return tree;
}

/** Comments and other literals are matched too, so that nothing within them counts. */
const DECLARATION =
  /<!--.*?-->|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)|"[^"]*"|'[^']*'/gs;
const MOST_NESTED_ENTITIES = 40;

function withCharacters(text: string): string {
  return text.replace(/&#(x[\da-fA-F]+|\d+);/g, (_, digits: string) => {
    const code = Number(`0${digits}`);
    if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
    throw new Unsearchable('the body has an entity with an invalid character');
  });
}

/** Adds the entities that the document itself declares. Each is expanded, and paid for, when it is used. */
function declareEntities(doctype: string, entities: Record<string, string>): void {
  let [left, depth] = [LIMITS.entityCharacters as number, 0];
  const expand = (literal: string | undefined): string => {
    if (literal === undefined)
      throw new Unsearchable('the body uses an external entity, which is never read');
    left -= literal.length + 1;
    if (left < 0 || ++depth > MOST_NESTED_ENTITIES)
      throw new Unsearchable("the body's entities expand too far");
    const replacement = withCharacters(literal);
    if (replacement.includes('<'))
      throw new Unsearchable('the body uses an entity that holds markup, which is not supported');
    const text = replacement.replace(/&([^&;]+);/g, (reference, name: string) => {
      const value = name.startsWith('#') ? withCharacters(reference) : entities[name];
      if (value === undefined) throw new Unsearchable('the body uses an undefined entity');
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

function parseXml(text: string): Tree {
  const tree = new Tree(false);
  const parser = new SaxesParser({ xmlns: true });
  parser.on('error', ({ message }) => {
    // What follows a colon is quoted from the body.
    const cause = /^\d+:\d+: ([^:.]*)/.exec(message)?.[1] ?? 'malformed';
    throw new Unsearchable(
      `the body is not well-formed XML at line ${parser.line}, column ${parser.column} (${cause})`,
    );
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

interface Markup {
  readonly text: string;
  readonly content: Buffer | undefined;
  readonly contentType: string;
}

const DECLARED_ENCODING =
  /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)|<meta\s[^>]*charset\s*=\s*["']?([\w.:-]+)/i;

/** A document's own word on its encoding counts if the header has none. */
function decoded({ text, content, contentType }: Markup): string {
  const [, ofXml, ofHtml] = DECLARED_ENCODING.exec(text.slice(0, 1024)) ?? [];
  const encoding = ofXml ?? ofHtml;
  if (!content || !encoding || /^utf/i.test(encoding) || /charset/i.test(contentType)) return text;
  return decodeText(content, `text/plain; charset=${encoding}`) ?? text;
}

function isHtml(text: string, contentType: string): boolean {
  if (/^[^;]*[/+]xml\s*(;|$)/i.test(contentType)) return false;
  const start = text.slice(0, 4096);
  if (/^\s*(<[?!][^>]*>\s*)*<(!doctype\s+html|html[\s>])/i.test(start)) return true;
  // Many servers call all that a script prints HTML.
  return /^\s*text\/html/i.test(contentType) && !/^\s*<\?xml/.test(start);
}

/** `undecided` if the body is markup that may well hold what is looked for. */
export function treeOf(markup: Markup): Tree | { unreadable: string; undecided: boolean } {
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
  } catch (error) {
    if (error instanceof Unsearchable) return { unreadable: error.message, undecided: true };
    throw error;
  }
}
