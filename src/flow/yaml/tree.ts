import { isAlias, isScalar, isSeq, type ParsedNode, type Scalar, type YAMLMap } from 'yaml';
import { LIMITS } from '../../base/limits.ts';
import { PLACEHOLDER } from '../../base/templates/placeholder.ts';
import {
  INVISIBLES,
  type LineAt,
  lineFinder,
  LineProblem,
  parseYaml,
  QUOTE_IT,
  TOO_DEEP,
  WIDE_SPACES,
  withPlainLineEnds,
} from './syntax.ts';

export interface Text {
  readonly kind: 'text';
  readonly line: number;
  readonly text: string;
  /** It has no quotes, so it may stand for a number, a boolean or null. */
  readonly plain: boolean;
  /** YAML joined several lines into one. */
  readonly folded: boolean;
  /** The comment that ended a plain value, from its #. */
  readonly comment: string | undefined;
}

export interface List {
  readonly kind: 'list';
  readonly line: number;
  readonly items: readonly YamlValue[];
}

export type Member = readonly [key: Text, value: YamlValue];

export interface Mapping {
  readonly kind: 'mapping';
  readonly line: number;
  readonly members: readonly Member[];
}

export type YamlValue = Text | List | Mapping;

/** To YAML, {{id}} is a mapping in a mapping, so these are hidden within a placeholder. */
const SIGNS = '{}[],:#"';
/** It is random, so that neither a typed character nor an escape is taken for it. */
const MARK = `\ufdd0${Math.random().toString(36).slice(2, 10)}`;
const HIDDEN_SIGN = new RegExp(`${MARK}(\\d)`, 'g');

/** Quotes that are escaped are YAML's to read. */
function disguised(placeholder: string): string {
  const signs = placeholder.includes('\\') ? /[{}[\],:#]/g : /[{}[\],:#"]/g;
  return placeholder.replace(signs, (sign) => `${MARK}${SIGNS.indexOf(sign)}`);
}

const STARTS_UNSEEN = new RegExp(`^[${WIDE_SPACES}${INVISIBLES}]`);

/** What a value counts for beside its text, so that aliases of empty values are bounded too. */
const VALUE_WEIGHT = 8;

/** The depth of an entry's keys, which may be in any letter case. */
const ENTRY_DEPTH = 2;

/** Resolves aliases and merge keys in one pass. An alias shares its value, but counts in full. */
class TreeBuilder {
  readonly #anchors = new Map<string, { value: YamlValue; weight: number; height: number }>();
  readonly #source: string;
  readonly #lineAt: LineAt;
  readonly #problems: LineProblem[];
  #weight = 0;
  #aliasedWeight = 0;
  #deepest = 0;

  constructor(source: string, lineAt: LineAt, problems: LineProblem[]) {
    this.#source = source;
    this.#lineAt = lineAt;
    this.#problems = problems;
  }

  build(node: ParsedNode, depth: number): YamlValue {
    const line = this.#lineAt(node.range[0]);
    if (isAlias(node)) return this.#aliased(node.source, line, depth);
    if (node.tag && node.tag !== 'tag:yaml.org,2002:str') {
      this.#note(line, `a value that starts with ! is a YAML tag; ${QUOTE_IT}`);
    }
    const [weightBefore, deepestBefore] = [this.#weight, this.#deepest];
    this.#weight += VALUE_WEIGHT;
    this.#deepest = depth;
    let value: YamlValue;
    if (isScalar(node)) value = this.#text(node, line);
    else if (depth >= LIMITS.yamlDepth) throw new LineProblem(line, TOO_DEEP);
    else if (isSeq(node)) {
      value = { kind: 'list', line, items: node.items.map((item) => this.build(item, depth + 1)) };
    } else value = { kind: 'mapping', line, members: this.#members(node, depth + 1) };
    if (node.anchor) {
      const [weight, height] = [this.#weight - weightBefore, this.#deepest - depth];
      this.#anchors.set(node.anchor, { value, weight, height });
    }
    this.#deepest = Math.max(this.#deepest, deepestBefore);
    return value;
  }

  #note(line: number, problem: string): void {
    this.#problems.push(new LineProblem(line, problem));
  }

  #aliased(name: string, line: number, depth: number): YamlValue {
    const anchored = this.#anchors.get(name);
    if (!anchored) {
      const problem =
        'a value that starts with * is an alias, and no finished &anchor has its name';
      throw new LineProblem(line, `${problem}; if it is text, ${QUOTE_IT}`);
    }
    this.#weight += anchored.weight;
    this.#aliasedWeight += anchored.weight;
    this.#deepest = Math.max(this.#deepest, depth + anchored.height);
    if (this.#deepest > LIMITS.yamlDepth) throw new LineProblem(line, TOO_DEEP);
    if (this.#aliasedWeight > LIMITS.textFileBytes) {
      throw new LineProblem(
        line,
        "aliases add over 16 MiB; put what is shared in the step's inputs",
      );
    }
    return { ...anchored.value, line };
  }

  #text(node: Scalar.Parsed, line: number): Text {
    const [start, end, endOfComment] = node.range;
    const text = node.source.replace(HIDDEN_SIGN, (_, at) => SIGNS.charAt(Number(at)));
    const isBare = node.type === 'PLAIN';
    if (isBare && !text && node.anchor) {
      this.#note(line, `a value that starts with & is a YAML anchor; ${QUOTE_IT}`);
    }
    this.#weight += text.length;
    const typed = this.#source.slice(start, end).trim();
    const typedLines = typed.split('\n').filter((part) => part.trim()).length;
    const headerLines = node.type?.startsWith('BLOCK') ? 1 : 0;
    const after = this.#source.slice(end, Math.max(endOfComment, end + 2));
    return {
      kind: 'text',
      line,
      text,
      plain: isBare && !node.tag,
      folded: node.type !== 'BLOCK_LITERAL' && typedLines - headerLines > 1,
      comment: isBare ? /^[ \t]*(#.*)/.exec(after)?.[1] : undefined,
    };
  }

  #members(node: YAMLMap.Parsed, depth: number): Member[] {
    const own: Member[] = [];
    const merged: Mapping[] = [];
    for (const pair of node.items) {
      const key = this.build(pair.key, depth);
      const value = pair.value && this.build(pair.value, depth);
      if (key.kind !== 'text') {
        this.#note(key.line, `a key must be text; if this is a value with braces, ${QUOTE_IT}`);
      } else if (key.plain && STARTS_UNSEEN.test(key.text)) {
        this.#note(key.line, 'a key starts with a character that cannot be seen; retype it');
      } else if (!value) {
        const cure = `put a space after its colon, or if a value holds a comma, ${QUOTE_IT}`;
        this.#note(key.line, `a key has no value; ${cure}`);
      } else if (key.plain && key.text === '<<') {
        for (const item of value.kind === 'list' ? value.items : [value]) {
          if (item.kind === 'mapping') merged.push(item);
          else this.#note(key.line, '<< takes the alias of a mapping, as in <<: *name');
        }
      } else own.push([key, value]);
    }
    return merged.length > 0 ? withMerged(own, merged, depth === ENTRY_DEPTH) : own;
  }
}

/** A mapping's own keys win, then those of the mapping that is merged first. */
function withMerged(
  own: readonly Member[],
  mappings: readonly Mapping[],
  isEntry: boolean,
): Member[] {
  const nameOf = ({ text }: Text): string => (isEntry ? text.toLowerCase() : text);
  const taken = new Set(own.map(([key]) => nameOf(key)));
  const inherited = mappings.flatMap(({ members }) => {
    const fresh = members.filter(([key]) => !taken.has(nameOf(key)));
    for (const [key] of fresh) taken.add(nameOf(key));
    return fresh;
  });
  return [...inherited, ...own];
}

/** The values of a YAML text. A problem that leaves the rest readable is noted; others are thrown. */
export function readTree(typed: string, problems: LineProblem[]): YamlValue | undefined {
  const source = withPlainLineEnds(typed).replace(PLACEHOLDER, disguised);
  const lineAt = lineFinder(source);
  const root = parseYaml(source, lineAt);
  return root && new TreeBuilder(source, lineAt, problems).build(root, 0);
}
