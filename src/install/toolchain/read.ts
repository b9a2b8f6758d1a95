import { TaskError } from '../../errors.ts';
import type { InputSource } from '../../inputs/declare.ts';
import type { Log } from '../../log/log.ts';
import { refuse } from '../../plan/entries/read.ts';
import { LineProblem } from '../../plan/entries/syntax.ts';
import { problemsOf, WrongInputs } from '../../syntax/problems.ts';
import { warningsInGiven } from '../../warnings/empty-inputs.ts';
import { type Checked, checkTool } from '../install.ts';
import { INSTALL_INPUTS } from '../table.ts';
import { inputsOfTool } from './inherit.ts';
import { parseTools, sourceOf, type TypedTool } from './parse.ts';

export interface Tool extends TypedTool, Checked {
  /** Its own inputs, and the step's that apply to it. */
  readonly inputs: InputSource;
}

export interface Toolchain {
  /** The absolute path, if the tools are in a file. */
  readonly file: string | undefined;
  readonly tools: readonly Tool[];
}

function load(text: string): ReturnType<typeof sourceOf> {
  try {
    return sourceOf(text);
  } catch (error) {
    throw new TaskError('input', `Wrong input \`tools\`: ${problemsOf(error).join(' ')}`);
  }
}

function problemsIn({ name, line, lines }: TypedTool, error: unknown): LineProblem[] {
  if (!(error instanceof WrongInputs)) throw error;
  return error.found.map(
    ({ input, text }) => new LineProblem(lines.get(input) ?? line, `${name}: ${text}`),
  );
}

/** Reads and checks `tools`, or throws one `input` error with all that is wrong. It fetches nothing. */
export async function readTools(
  step: InputSource,
  signal: AbortSignal,
  log: Log,
): Promise<Toolchain> {
  const { file, yaml } = load(step('tools'));
  const { tools: written, problems } = parseTools(yaml, file !== undefined);
  const tools: Tool[] = [];
  for (const tool of written) {
    const inputs = inputsOfTool(tool.typed, step);
    if (inputs('dest').trim()) {
      const problem = `${tool.name}: \`dest\` cannot go with \`tools\`; save assets in a step of their own`;
      problems.push(new LineProblem(tool.lines.get('dest') ?? tool.line, problem));
      continue;
    }
    try {
      tools.push({ ...tool, inputs, ...(await checkTool(inputs, true, signal, log)) });
    } catch (error) {
      problems.push(...problemsIn(tool, error));
    }
  }
  refuse(problems, file, 'tools');
  for (const { name, line, typed } of tools) {
    for (const warning of warningsInGiven(new Map(Object.entries(typed)), INSTALL_INPUTS))
      log.warning(`${name}: ${warning}`, file ? { file, line } : undefined);
  }
  return { file, tools };
}
