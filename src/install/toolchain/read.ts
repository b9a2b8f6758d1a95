// Makes a plan of each tool, with the step's inputs as its defaults.
import type { Environment } from '../../base/environment.ts';
import { WrongInputs } from '../../base/syntax/problems.ts';
import { parseUrl } from '../../base/text/url.ts';
import { warningAt } from '../../base/warnings.ts';
import { EXPRESSION, refuse, sourceOf } from '../../flow/yaml/source.ts';
import { LineProblem } from '../../flow/yaml/syntax.ts';
import type { InputSource } from '../../inputs/declare.ts';
import { problemIfEmpty, warningsInGiven } from '../../inputs/rules/as-given.ts';
import { apiAddress, isNone, type Plan, planInstall, type Planning } from '../plan.ts';
import { checkRange } from '../sources/tag-range.ts';
import { INSTALL_INPUTS } from '../table.ts';
import { getsCredentials } from '../../net/auth.ts';
import type { Log } from '../../secrets/log.ts';
import { parseTools, type TypedTool, vetToolsPath } from './parse.ts';

type Own = Readonly<Partial<Record<string, string>>>;

const ADDRESS = /(http|ftp)s?:|\/\//i;

/** A placeholder could move the host, so an address with one there has none. */
function hostOf(address: string): URL | undefined {
  const start = /^https?:\/\/[^/?#{}\\]+(?=[/?#]|$)/i.exec(address.trim())?.[0];
  return start ? parseUrl(start) : undefined;
}

/** Whether all that the tool asks for goes to an origin that the step names, by the step's route. */
function staysHome(own: Own, step: InputSource, env: Environment): boolean {
  // Whoever chooses the proxy or the authority can read the request.
  if (own.proxy || own.caCert) return false;
  const api = apiAddress(step('apiUrl').trim(), env);
  const hasRepo = Boolean(own.repo ?? (own.url ? '' : step('repo').trim()));
  const home = hostOf(hasRepo ? api : step('url').trim() || api);
  const isHome = (address: string): boolean => {
    const url = hostOf(address);
    return url !== undefined && getsCredentials(url, home);
  };
  if (hasRepo) return own.apiUrl === undefined || isHome(own.apiUrl);
  const addresses = [own.checksum, own.signature].filter((text) => text && ADDRESS.test(text));
  return [own.url, own.versionUrl, ...addresses].every((text) => !text || isHome(text));
}

/** The step's inputs that do not apply to this tool. */
function withheldFrom(own: Own, step: InputSource, env: Environment): string[] {
  const hasVersion =
    Boolean(own.version ?? own.versionUrl ?? own.versionFile) || own.repo?.includes('@');
  return [
    'tools',
    ...(own.repo ? ['url'] : []),
    // Beside `url`, the step's headers are meant for that, and not for the API.
    ...(own.repo && step('url').trim() ? ['headers'] : []),
    ...(own.url ? ['repo', 'asset', 'minAge'] : []),
    ...(own.versionUrl ? ['minAge'] : []),
    ...(hasVersion ? ['version', 'versionUrl', 'versionFile'] : []),
    ...(own.publicKey ? ['signedBy', 'issuer'] : []),
    ...(own.signedBy ? ['publicKey'] : []),
    ...(isNone(own.signedBy ?? own.publicKey) ? ['issuer', 'signature'] : []),
    ...(staysHome(own, step, env) ? [] : ['token', 'headers']),
  ];
}

/** A tool's own input wins. A `versionUrl` or `versionFile` of none hides no other default. */
function inputsOfTool(own: Own, step: InputSource, env: Environment): InputSource {
  const [versionUrl, versionFile] = [own.versionUrl, own.versionFile].map((text) =>
    isNone(text) ? undefined : text,
  );
  const withheld = withheldFrom({ ...own, versionUrl, versionFile }, step, env);
  return (name) => own[name] ?? (withheld.includes(name) ? '' : step(name));
}

export interface Tool extends TypedTool {
  readonly plan: Plan;
  /** The step has headers, and they are not for this tool. */
  readonly isWithoutHeaders: boolean;
}

export interface Toolchain {
  /** The absolute path, if the tools are in a file. */
  readonly file: string | undefined;
  readonly tools: readonly Tool[];
}

/** A tool that is only a URL has no place for the `version` that the URL needs. */
function urlCureFor({ line, lines }: TypedTool): string {
  const isOnlyUrl = lines.size === 1 && lines.get('url') === line;
  return isOnlyUrl
    ? `; write "url: …" and "version: …" on indented lines below the tool's name`
    : '';
}

/** A wrong default would be wrong in every tool, so `told` lets it through once. */
function problemsIn(
  tool: TypedTool,
  inputs: InputSource,
  error: unknown,
  told: Set<string>,
): LineProblem[] {
  if (!(error instanceof WrongInputs)) throw error;
  const { name, line, lines } = tool;
  return error.found.flatMap(({ input, text }) => {
    if (lines.has(input) || !inputs(input).trim())
      return new LineProblem(lines.get(input) ?? line, `${name}: ${text}`);
    if (told.has(text)) return [];
    told.add(text);
    return new LineProblem(line, `${name} takes the step's ${text}`);
  });
}

/** What is wrong with a tool's own input only because it stands in `tools`. */
function problemWithOwn(input: string, text: string, isInFile: boolean): string | undefined {
  // The runner fills in expressions in the workflow only.
  if (isInFile && EXPRESSION.test(text))
    return '${{ }} is not filled in inside a file; give this input to the step';
  return text.trim() ? undefined : problemIfEmpty(input, INSTALL_INPUTS);
}

/** What keeps a tool from being planned at all. */
function obstaclesTo(tool: TypedTool, inputs: InputSource, isInFile: boolean): LineProblem[] {
  const { name, typed, lines } = tool;
  const own = [...lines].flatMap(([input, line]) => {
    const problem = problemWithOwn(input, typed[input] ?? '', isInFile);
    return problem ? new LineProblem(line, `${name}: \`${input}\`: ${problem}`) : [];
  });
  if (!inputs('dest').trim()) return own;
  const problem = `${name}: \`dest\` cannot go with \`tools\`; save assets in a step of their own`;
  return [...own, new LineProblem(lines.get('dest') ?? tool.line, problem)];
}

/** Reads and checks `tools`, or throws one `input` error with all that is wrong. It fetches nothing. */
export async function readTools(
  { inputs: step, env, signal }: Planning,
  log: Log,
): Promise<Toolchain> {
  const { file, yaml } = sourceOf('tools', step('tools'), vetToolsPath);
  const { tools: written, problems } = parseTools(yaml);
  const tools: Tool[] = [];
  const told = new Set<string>();
  const sharing = written.filter(
    ({ typed, lines }) =>
      !lines.has('versionFile') && inputsOfTool(typed, step, env)('versionFile'),
  );
  for (const tool of written) {
    const { name } = tool;
    const inputs = inputsOfTool(tool.typed, step, env);
    const obstacles = obstaclesTo(tool, inputs, file !== undefined);
    problems.push(...obstacles);
    if (obstacles.length > 0) continue;
    try {
      const sharesFile = sharing.length > 1 && sharing.includes(tool);
      const planning = { inputs, env, signal, urlCure: urlCureFor(tool), name, sharesFile };
      const plan = await planInstall(planning, log.prefixed(`${name}: `));
      checkRange(plan.version);
      const isWithoutHeaders =
        Boolean(step('headers').trim()) && !inputs('headers') && !tool.lines.has('headers');
      tools.push({ ...tool, plan, isWithoutHeaders });
    } catch (error) {
      problems.push(...problemsIn(tool, inputs, error, told));
    }
  }
  refuse(problems, file, 'tools');
  for (const { name, line, typed } of tools) {
    for (const warning of warningsInGiven(new Map(Object.entries(typed)), INSTALL_INPUTS))
      log.warning(warningAt(name, warning), file ? { file, line } : undefined);
  }
  return { file, tools };
}
