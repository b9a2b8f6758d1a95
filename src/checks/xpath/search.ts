import { messageOf } from '../../base/errors.ts';
import { Invalid } from '../../base/syntax/problems.ts';
import { inMessage } from '../../base/templates/places.ts';
import type { Filled } from '../../base/templates/value.ts';
import { Numeral } from '../../base/text/json.ts';
import { fillExpression, LITERAL } from '../query-text.ts';
import {
  BEYOND_ASCII,
  GARBLED,
  type Source,
  type Subject,
  undecided,
  type Unreadable,
  withoutText,
} from '../subjects.ts';
import { treeOf } from './document.ts';
import { NAME, parseXPath } from './grammar.ts';
import { textIn, type Tree } from './tree.ts';
import { type Expression, isNodes, numberOf, type Value } from './values.ts';

/** The markup of a response is parsed at most once. */
const TREES = new WeakMap<Source, Tree | Unreadable>();

function treeIn(source: Source): Tree | Unreadable {
  const { body, text, content, headers } = source;
  if ('unreadable' in body) return withoutText(body);
  const contentType = headers['content-type']?.[0] ?? '';
  const tree = TREES.get(source) ?? treeOf({ text, content, contentType });
  TREES.set(source, tree);
  return tree;
}

/** Every name is matched, or the search would start anew at each letter of the others. */
function prefixesIn(outline: string): string[] {
  const names = outline.matchAll(new RegExp(`(${NAME})(:(?!:))?`, 'gu'));
  return [...names].flatMap(([, name, colon]) => (name && colon ? name : []));
}

function whyUnbound(prefix: string, { prefixes }: Tree): string | undefined {
  const count = prefix === 'xml' ? 1 : (prefixes.get(prefix)?.size ?? 0);
  if (count === 1) return undefined;
  return `the body has ${count ? 'several namespaces' : 'no namespace'} for the prefix ${prefix}; for a name in any namespace, write *[local-name() = 'NAME']`;
}

/** A name without a prefix never matches one with, so `//Fault not exists` would hold for a soap:Fault. */
function whyUnmatched(outline: string, { names }: Tree): string | undefined {
  const steps = outline.matchAll(
    new RegExp(`(@|attribute::)?(?:${NAME}:(?!:))?${NAME}(\\s*\\(|::)?`, 'gu'),
  );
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

function compile(expression: string): Expression {
  try {
    return parseXPath(expression);
  } catch (error) {
    throw new Invalid(
      `not valid XPath 1.0 (${messageOf(error).split('\n')[0] ?? ''}); the expression ends at the first space outside brackets and quotes`,
    );
  }
}

const run = ({ evaluate }: Expression, tree: Tree): Value =>
  evaluate({ tree, node: tree.root, position: 1, size: 1 });

/** For a path such as `//job/@state`: how many of the nodes before its last step lack that. */
function lackingIn(path: string): Expression | undefined {
  const step = LAST_STEP.exec(path);
  if (!step?.index) return undefined;
  return compile(`count((${path.slice(0, step.index)})[not(.${step[0]})])`);
}

export function xpathSubject(pieces: Filled): Subject {
  const expression = fillExpression(pieces);
  const outline = expression.replace(LITERAL, "''");
  const parsed = compile(expression);
  const prefixes = prefixesIn(outline);
  const isPlural = parsed.type === 'nodes';
  const lacking = isPlural && !outline.includes('|') ? lackingIn(expression) : undefined;

  const read: Subject['read'] = (source) => {
    const tree = treeIn(source);
    if ('unreadable' in tree) return tree;
    const isGarbled = source.isGarbled && textIn(tree.root).includes('\ufffd');
    if (isGarbled && BEYOND_ASCII.test(expression)) return GARBLED;
    const unbound = prefixes.map((prefix) => whyUnbound(prefix, tree)).find(Boolean);
    const misnamed = unbound ?? whyUnmatched(outline, tree);
    if (misnamed) return undecided(misnamed);
    const result = run(parsed, tree);
    if (isNodes(result)) {
      // The space around a value is the document's layout.
      const values = result.map((node) => textIn(node).trim());
      return { values, isGarbled, countLacking: lacking && (() => numberOf(run(lacking, tree))) };
    }
    if (typeof result !== 'number') return { values: [result], isGarbled };
    return Number.isFinite(result)
      ? { values: [new Numeral(String(result))], isGarbled }
      : undecided(`the XPath gives ${result}, which is no number`);
  };
  const text = `xpath ${inMessage(pieces)}`;
  const asksItems = Boolean(lacking);
  return { kind: 'xpath', needs: 'body', text, isPlural, asksItems, alwaysExists: !isPlural, read };
}
