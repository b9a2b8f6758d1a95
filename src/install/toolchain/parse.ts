// The YAML of `tools`, as each tool's inputs and their lines.
import { existsSync } from 'node:fs';
import { Invalid } from '../../base/syntax/problems.ts';
import { isNull, keyReader, typedAs } from '../../flow/yaml/input-text.ts';
import { readItems } from '../../flow/yaml/source.ts';
import { LineProblem, noting } from '../../flow/yaml/syntax.ts';
import type { Mapping, Member, YamlValue } from '../../flow/yaml/tree.ts';
import type { Input } from '../../inputs/declare.ts';
import { GITHUB_PAGE } from '../plan.ts';
import { INSTALL_INPUTS } from '../table.ts';
import * as kinds from '../../inputs/kinds.ts';

export const MOST_TOOLS = 200;
export const TOOL_NAME = /^\w[\w.+-]{0,63}$/;

const A_TOOL = 'owner/repo@version, or inputs such as "url: …" on indented lines';

export interface TypedTool {
  readonly name: string;
  readonly line: number;
  /** The tool's own inputs, as text. */
  readonly typed: Readonly<Record<string, string>>;
  /** The line of each. */
  readonly lines: ReadonlyMap<string, number>;
}

export function vetToolsPath(line: string): void {
  if (/^[a-z][a-z\d+]+:\/\/|^[\w-]+\/[\w.-]+@/i.test(line) && !existsSync(line))
    throw new Invalid('expected the path of a file, or lines such as "jq: jqlang/jq@1.7.1"');
  if (/\.lock$/i.test(line)) throw new Invalid('that is a lock; give the tools file beside it');
}

export const takesItems = ({ kind }: Input): boolean =>
  kind.repeats === true || kind.name === 'pairs';

/** A list or a mapping becomes the lines that the input takes in a step. */
function textFor(input: Input, value: YamlValue): string {
  const { kind } = input;
  if (takesItems(input) && value.kind === 'list')
    return value.items.map((item) => textFor(input, item)).join('\n');
  const typed = typedAs(kind, takesItems(input) ? 'pairs' : 'single', value);
  if (typeof typed === 'string') return typed;
  if ('list' in typed) return typed.list.join('\n');
  if (typed.pairs.some((pair) => /[\r\n]/.test(pair.join(''))))
    throw new LineProblem(value.line, 'a value has several lines; write it on one');
  return typed.pairs.map((pair) => pair.join(kind === kinds.headers ? ': ' : '=')).join('\n');
}

const readKeys = keyReader(INSTALL_INPUTS, {
  unknown: "a tool's keys are the inputs of install",
  wholeStep: 'move it there',
  repeated: 'keep one',
});

function inputsOf(mapping: Mapping, problems: LineProblem[]) {
  const typed: Record<string, string> = {};
  const lines = readKeys(mapping, problems, (name, value) => {
    typed[name] = textFor(INSTALL_INPUTS[name], value);
  });
  return { typed, lines };
}

function toolOf([{ text: name, line }, value]: Member, problems: LineProblem[]): TypedTool {
  if (!TOOL_NAME.test(name))
    throw new LineProblem(line, "a tool's name has up to 64 letters, digits, and . _ + or -");
  if (name === 'tools' && value.kind !== 'text')
    throw new LineProblem(line, 'the tools stand at the top; remove "tools:" and the indentation');
  if (value.kind === 'mapping') return { name, line, ...inputsOf(value, problems) };
  if (Object.keys(INSTALL_INPUTS).some((input) => input.toLowerCase() === name.toLowerCase()))
    throw new LineProblem(line, `${name} is an input; indent it under the name of a tool`);
  if (value.kind === 'list' || isNull(value) || !value.text.trim())
    throw new LineProblem(line, `${name}: expected ${A_TOOL}`);
  const text = textFor(INSTALL_INPUTS.repo, value).trim();
  const input = /^\w+:\/\//.test(text) && !GITHUB_PAGE.test(text) ? 'url' : 'repo';
  return { name, line, typed: { [input]: text }, lines: new Map([[input, line]]) };
}

function membersIn(root: YamlValue | undefined): readonly Member[] {
  if (!root || (root.kind === 'mapping' && root.members.length === 0))
    throw new LineProblem(1, 'there is no tool; add a line such as "jq: jqlang/jq@1.7.1"');
  if (root.kind !== 'mapping') {
    const cure = root.kind === 'list' ? 'without "- "' : 'with a space after the colon';
    throw new LineProblem(root.line, `expected lines such as "jq: jqlang/jq@1.7.1", ${cure}`);
  }
  if (root.members.length > MOST_TOOLS)
    throw new LineProblem(root.line, `there are over ${MOST_TOOLS} tools; split them among steps`);
  return root.members;
}

function toolsIn(root: YamlValue | undefined, problems: LineProblem[]): TypedTool[] {
  const tools: TypedTool[] = [];
  const seen = new Map<string, number>();
  for (const member of membersIn(root)) {
    noting(problems, () => {
      const before = problems.length;
      const tool = toolOf(member, problems);
      const first = seen.get(tool.name.toLowerCase());
      if (first)
        throw new LineProblem(tool.line, `${tool.name} is already on line ${first}; keep one`);
      seen.set(tool.name.toLowerCase(), tool.line);
      // What a half-read tool lacks would only echo its first problem.
      if (problems.length === before) tools.push(tool);
    });
  }
  return tools;
}

/** The tools that could be read, and what is wrong with the others. */
export function parseTools(yaml: string) {
  const { items: tools, problems } = readItems(yaml, toolsIn);
  return { tools, problems };
}
