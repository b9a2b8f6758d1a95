// The lock beside a tools file: whether it fits the tools, and what to install by it. Nothing here needs the network.
import { existsSync } from 'node:fs';
import { format, parse } from 'node:path';
import { TaskError } from '../../base/errors.ts';
import { pathInWorkspace } from '../../base/files/relative-path.ts';
import { saveWhole } from '../../base/files/staged-file.ts';
import { Workspace } from '../../base/files/workspace.ts';
import { Reader } from '../../base/templates/template.ts';
import { decodeSavedText, readSmallFile } from '../../base/text/decode.ts';
import { isAsSafe, parseUrl } from '../../base/text/url.ts';
import { lessOmitted } from '../../inputs/declare.ts';
import { fill } from '../fill.ts';
import type { Plan, Planning } from '../plan.ts';
import { fileAtUrl, type Resolved } from '../sources/resolved.ts';
import { TOOL_INPUTS } from '../table.ts';
import { getsCredentials } from '../../net/auth.ts';
import type { Checksum } from '../../verify/sums/parse.ts';
import { ASKED, changedInputs, withoutSecrets } from './asked.ts';
import {
  DEFAULT_PLATFORMS,
  formatLock,
  type Lock,
  type LockedFile,
  parseLock,
  platformName,
  Unreadable,
  type Wanted,
} from './lock.ts';

const asWord = (path: string): string => (/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);

/** The lock beside a tools file. */
export class LockFile {
  /** These two are for messages, so that a command from a job's log works in a checkout. */
  readonly path: string;
  readonly toolsPath: string;
  readonly #absolute: string;
  /** The step's defaults are part of what is locked. Their values may be secret. */
  readonly #stepFlags: string;

  constructor(toolsPath: string, { inputs, env }: Pick<Planning, 'inputs' | 'env'>) {
    const given = lessOmitted(TOOL_INPUTS, inputs);
    this.#stepFlags = [...ASKED, 'versionFile']
      .filter((name) => given(name).trim())
      .map((name) => ` --${name.replace(/[A-Z]/g, '-$&').toLowerCase()} <the step's ${name}>`)
      .join('');
    const { dir, name } = parse(toolsPath);
    this.#absolute = format({ dir, name, ext: '.lock' });
    this.path = pathInWorkspace(this.#absolute, env);
    this.toolsPath = pathInWorkspace(toolsPath, env);
  }

  /** The command that brings the lock up to date. */
  command(platforms: readonly string[] = []): string {
    const flag = platforms.length > 0 ? ` --platform ${platforms.join()}` : '';
    return `http-tasks install --tools ${asWord(this.toolsPath)} --lock write${flag}${this.#stepFlags}`;
  }

  read(): Lock | undefined {
    if (!existsSync(this.#absolute)) return undefined;
    const bytes = readSmallFile(this.#absolute);
    try {
      return parseLock(decodeSavedText(bytes) ?? '');
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const hint = {
        conflict: `Take the file of either side, and run: ${this.command()}`,
        edited: `Restore it, or delete that part or the file and run: ${this.command()}`,
        later: 'Use a later release of http-tasks.',
      }[error.kind];
      const at = { file: this.#absolute, line: error.line };
      const message = `The lock ${this.path} ${error.message} (line ${error.line})`;
      throw new TaskError('input', message, { at, hint });
    }
  }

  /** Says whether it changed. If not, the file keeps the line ends of its checkout. */
  async write(lock: Lock, old: Lock | undefined): Promise<boolean> {
    const text = formatLock(lock);
    if (old && formatLock(old) === text) return false;
    await saveWhole(this.#absolute, Buffer.from(text), new Workspace());
    return true;
  }
}

interface Misfit {
  readonly text?: string;
  readonly missing?: readonly string[];
  /** The tool's name, if it had no file for one of those. */
  readonly lacking?: string;
}

function misfitOf({ name, plan, platforms }: Wanted, lock: Lock): Misfit {
  const locked = lock.get(name);
  if (!locked) return { text: `${name} is not locked`, missing: [...platforms] };
  const changed = changedInputs(plan, locked);
  const missing = platforms.filter((platform) => !locked.files.has(platform));
  if (changed.length > 0)
    return { text: `${name} was locked with another ${changed.join(' and ')}`, missing };
  if (missing.length === 0) return {};
  const wasSought = missing.some((platform) => locked.lacks.includes(platform));
  const why = wasSought ? ', as it had no file there' : '';
  return {
    text: `${name} is not locked for ${missing.join(', ')}${why}`,
    missing,
    lacking: wasSought ? name : undefined,
  };
}

function adviceFor(misfits: readonly Misfit[], file: LockFile): string {
  const missing = [...new Set(misfits.flatMap((misfit) => misfit.missing ?? []))];
  const lacking = misfits.flatMap((misfit) => misfit.lacking ?? []).join(', ');
  // To write the lock again would fail, unless something has changed.
  if (lacking)
    return `Leave that platform out, or move ${lacking} to a tools file that is not used there. Only if there is a file by now, or \`asset\` or \`spellings\` leads to one, run: ${file.command(missing)}`;
  // Named platforms take the place of the default, so they are named only if it falls short.
  const isDefault = missing.every((name) => DEFAULT_PLATFORMS.includes(name));
  return `Run: ${file.command(isDefault ? [] : missing)}`;
}

/** Throws unless the lock has exactly these tools, as they are asked for now. */
export function checkLock(wanted: readonly Wanted[], lock: Lock, file: LockFile): void {
  const misfits = wanted.map((tool) => misfitOf(tool, lock));
  const gone = [...lock.keys()].filter((name) => !wanted.some((tool) => tool.name === name));
  const texts = [
    ...misfits.flatMap(({ text }) => text ?? []),
    ...gone.map((name) => `${name} is no longer among the tools`),
  ];
  if (texts.length === 0) return;
  throw new TaskError(
    'input',
    `The lock ${file.path} does not fit ${file.toolsPath}: ${texts.join('; ')}`,
    { hint: adviceFor(misfits, file) },
  );
}

/** The token goes only to the plan's API, so that address is built here and never read from the lock. */
function assetOf(
  { repo }: Plan,
  tag: string,
  { url, name, assetId }: LockedFile,
): Resolved | undefined {
  const link = parseUrl(url);
  if (!repo || !link || !name || !isAsSafe(link, repo.api)) return undefined;
  const apiUrl = `${repo.api.href}repos/${repo.name}/releases/assets/${assetId ?? 0}`;
  return { tag, name, url, apiUrl, assetId };
}

/** The address comes from the tools file, with its secrets. The lock must agree, and cannot move the headers. */
function addressOf(plan: Plan, tag: string, locked: LockedFile): Resolved | undefined {
  const file = fileAtUrl(plan, tag);
  if (withoutSecrets(file.url) !== locked.url) return undefined;
  if (!plan.versionUrl) return tag === plan.version ? file : undefined;
  const isHome = !plan.access.headers?.length || getsCredentials(new URL(file.url), fill(plan).url);
  return isHome ? file : undefined;
}

/**
 * What to install for a tool that `checkLock` has passed. Its `checksum` becomes the locked SHA-256,
 * which a download and the cache must both meet. That stands for the signature too.
 */
export function pin(
  name: string,
  asked: Plan,
  lock: Lock,
  file: LockFile,
): { plan: Plan; resolved: Resolved } {
  const { tag = '', files } = lock.get(name) ?? {};
  const platform = platformName(asked.platform);
  const locked = files?.get(platform);
  if (!locked)
    throw new TaskError('input', `${file.path} has no file for ${platform}`, {
      hint: `To lock one, run: ${file.command([platform])}`,
    });
  const { sha256, signedBy } = locked;
  const digest = { algorithm: 'sha256', hex: sha256 } as const;
  const checksum = new Reader().template<Checksum>(() => [{ digest, name: undefined }]);
  const templates = { ...asked.templates, checksum };
  const plan = { ...asked, templates, ...(signedBy && { policy: undefined }) };
  const resolved = plan.repo ? assetOf(plan, tag, locked) : addressOf(plan, tag, locked);
  if (resolved) return { plan, resolved: { ...resolved, signedBy, digest } };
  const message = `The lock ${file.path} has an address for ${name} that ${file.toolsPath} does not lead to`;
  const hint = `Delete that tool's part of the lock, and run: ${file.command()}`;
  throw new TaskError('input', message, { hint });
}
