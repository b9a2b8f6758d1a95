import { join } from 'node:path';
import { asTaskError, TaskError } from '../../base/errors.ts';
import { withNames } from '../../base/templates/placeholder.ts';
import { listing } from '../../base/text/format.ts';
import { showUrl } from '../../secrets/credential-signs.ts';
import { warning } from '../../base/warnings.ts';
import { type Exports, renderExports } from '../../flow/exports.ts';
import { plainNameOf } from '../assets/build.ts';
import { fill, type Filled, scopeOf } from '../fill.ts';
import type { Plan } from '../plan.ts';
import { refusalOf } from '../programs/content.ts';
import { BIN, rootOf } from '../programs/layout.ts';
import { loaderLack } from '../programs/loader-needs.ts';
import { fileAtUrl, fileNameOf, type Resolved } from '../sources/resolved.ts';
import { isFinal, mayBeOwn, spellingsOfTag, versionOf } from '../sources/versions.ts';
import type { InstallOutputs, Job } from '../step.ts';
import type { Log } from '../../secrets/log.ts';
import { takeInventory } from './inventory.ts';
import { has, meets, type Receipt, storedSource, ToolCache } from './tool-cache.ts';

interface Installed {
  readonly receipt: Receipt;
  readonly outputs: Omit<InstallOutputs, 'tools' | 'report' | 'error' | 'errorCode'>;
  readonly isVerified: boolean;
  /** Absent if the tool cache answered by itself. */
  readonly resolved?: Resolved;
}

/** Puts one build of a tool in the cache, with as few requests as it can. */
class Installer {
  readonly #plan: Plan;
  readonly #job: Job;
  readonly #cache: ToolCache;

  constructor(plan: Plan, job: Job) {
    this.#plan = plan;
    this.#job = job;
    this.#cache = new ToolCache(plan);
  }

  /** The tool, if its version names a release that is in the cache. Then nothing needs resolving. */
  async known(): Promise<Installed | undefined> {
    const { version, repo } = this.#plan;
    if (!repo || !isFinal(version, true)) return undefined;
    const tags = spellingsOfTag(version);
    for (const tag of tags) {
      const kept = await this.#find(tag);
      if (!kept) continue;
      const filled = fill(this.#plan, kept.tag);
      if (!isFinal(version, true, filled.checksum) || !meets(kept, filled, this.#plan))
        return undefined;
      // The first release filed another product's tag under the bare version too.
      if (!kept.named && !tags.includes(kept.tag) && !mayBeOwn(kept, repo.name)) return undefined;
      return this.#installed(kept, filled, true);
    }
    return undefined;
  }

  async install(resolved: Resolved): Promise<Installed> {
    const filled = fill(this.#plan, resolved.tag);
    if (filled.url) this.#job.log.secrets.addUrl(filled.url);
    const kept = await this.#current(resolved, filled);
    const isHit = kept !== undefined && meets(kept, filled, this.#plan);
    const receipt = isHit ? kept : await this.#download(resolved, filled);
    if (resolved.alias) await this.#note(resolved.alias, { ...receipt, named: true });
    return this.#installed(receipt, filled, isHit, resolved);
  }

  /** The receipt for a resolved file, if it is known to be of the same file. */
  async #current(resolved: Resolved, { checksum }: Filled): Promise<Receipt | undefined> {
    if (!resolved.apiUrl) {
      // Without a final version or a digest, the file behind a URL may have changed.
      const isPinned = isFinal(resolved.tag, false, checksum) || Array.isArray(checksum);
      return isPinned ? this.#find(resolved.tag) : undefined;
    }
    const kept = await this.#find(resolved.tag);
    if (kept?.name !== fileNameOf(resolved)) return undefined;
    return (resolved.digest ? has(kept, resolved.digest) : kept.assetId === resolved.assetId)
      ? kept
      : undefined;
  }

  /** A receipt of the first release gains its inventory and loses its URL's path, if it can be written. */
  async #find(version: string): Promise<Receipt | undefined> {
    const { log, signal } = this.#job;
    const kept = await this.#cache.find(version, signal);
    if (!kept || this.#isNoProgram(kept)) return undefined;
    if (kept.files) return kept;
    try {
      const inventory = await takeInventory(this.#cache.treeOf(kept), kept, signal);
      const { url } = storedSource(new URL(kept.url), kept.name, this.#plan, log);
      await this.#cache.note(version, { ...kept, url, ...inventory });
    } catch {
      signal.throwIfAborted();
    }
    return kept;
  }

  /** Earlier releases kept whatever came in the place of a bare program. */
  #isNoProgram(kept: Receipt): boolean {
    const [folder, [program = '']] = [this.#cache.pathOf(kept), kept.programs];
    const isBare = kept.folder === BIN && rootOf(this.#cache.treeOf(kept)) === folder;
    return isBare && Boolean(refusalOf(join(folder, program), this.#plan.isVouchedFor, kept.name));
  }

  #installed(receipt: Receipt, filled: Filled, cacheHit: boolean, resolved?: Resolved): Installed {
    const { log } = this.#job;
    const signer = this.#plan.policy && receipt.signedBy;
    if (signer && cacheHit) log.info(`${listing([receipt.name])} is signed by ${signer}`);
    if (resolved?.signedBy) log.info(`The locked file is signed by ${resolved.signedBy}`);
    const outputs = {
      version: versionOf(receipt.tag, this.#plan.repo !== undefined),
      path: this.#cache.pathOf(receipt),
      root: rootOf(this.#cache.treeOf(receipt)),
      url: filled.url ? log.secrets.scrub(showUrl(filled.url)) : receipt.url,
      sha256: receipt.digests.sha256,
      signedBy: resolved?.signedBy ?? signer ?? '',
      cacheHit,
    };
    const isVerified = receipt.verified || (filled.checksum ?? resolved?.digest) !== undefined;
    return { receipt, outputs, isVerified, resolved };
  }

  async #download(resolved: Resolved, filled: Filled): Promise<Receipt> {
    const { addToCache, remote } = await this.#job.online();
    const receipt = await addToCache(resolved, filled, this.#plan, this.#cache, remote);
    await this.#note(receipt.tag, receipt);
    return receipt;
  }

  /** The tool works without its receipt; only the next install is slower. */
  async #note(version: string, receipt: Receipt): Promise<void> {
    await this.#cache.note(version, receipt).catch((error: unknown) => {
      this.#job.log.warning(
        warning('notKept', `The tool cache keeps no note of this. ${asTaskError(error).message}.`),
      );
    });
  }
}

/** A lock's file for a plan's platform, and the plan that holds the tool to it. Without one, it throws. */
type Pin = (plan: Plan) => { readonly plan: Plan; readonly resolved: Resolved };

async function fileOf(plan: Plan, job: Job): Promise<Resolved> {
  if (!plan.repo && !plan.versionUrl) return fileAtUrl(plan, plan.version);
  const { lookUp, remote } = await job.online();
  return (await lookUp(plan, remote)).fileFor(plan.platform);
}

async function buildFor(plan: Plan, job: Job, pin?: Pin, unfit?: string): Promise<Installed> {
  const pinned = pin?.(plan);
  const installer = new Installer(pinned?.plan ?? plan, job);
  const known = pinned ? undefined : await installer.known();
  if (known) return known;
  const resolved = pinned?.resolved ?? (await fileOf(plan, job));
  if (resolved.name === unfit) throw new TaskError('not-found', 'There is no other build');
  return installer.install(resolved);
}

/** Why the tool cannot start here. Programs that only came along with it do not count. */
function lackOf(
  { receipt: { programs }, outputs: { path } }: Installed,
  plan: Plan,
): string | undefined {
  if (!plan.mustStart) return undefined;
  const main = programs.filter((name) => name === plan.repo?.name.split('/')[1]);
  const plain = programs.filter((name) => !plainNameOf(name, plan.platform));
  const [needed = programs] = [main, plain].filter((names) => names.length > 0 && !plan.bin[0]);
  for (const name of needed) {
    const lack = loaderLack(join(path, name));
    if (lack) return `${listing([name])} cannot start here: it ${lack}`;
  }
  return undefined;
}

function unstartable(lack: string, { platform: { os, arch } }: Plan, musl?: TaskError): TaskError {
  const platform = os === 'linux' ? `linux/${arch}/glibc` : "the program's own";
  const hint = `Take another build with \`asset\`, \`url\` or \`version\`, or other programs with \`bin\`. To install it all the same, set \`platform\` to ${platform}.`;
  if (!musl || musl.code === 'not-found') return new TaskError('not-found', lack, { hint });
  const message = `${lack}. As for a musl build: ${musl.message}`;
  return musl.with({ message, hint: [...musl.remedies, hint] });
}

/** The musl build that stands in is cached as its own platform's, so machines may share a cache. */
async function startableBuild(plan: Plan, job: Job, pin?: Pin): Promise<Installed> {
  const build = await buildFor(plan, job, pin);
  const lack = lackOf(build, plan);
  if (!lack) return build;
  if (!plan.repo || plan.platform.os !== 'linux') throw unstartable(lack, plan);
  job.log.info(`${lack}. Looking for a musl build`);
  const { tag, name } = build.receipt;
  const platform = { ...plan.platform, libc: 'musl' } as const;
  const musl = { ...plan, platform, version: tag, versionUrl: undefined, minAge: 0 };
  const other = await buildFor(musl, job, pin, name).catch((thrown: unknown) => {
    throw unstartable(lack, plan, asTaskError(thrown));
  });
  if (lackOf(other, plan)) throw unstartable(lack, plan);
  return other;
}

export interface Obtained extends Installed {
  readonly exports: Exports | undefined;
}

/** Puts a build that can start here in the cache, and hands nothing to later steps. With `pin`, nothing is resolved. */
export async function obtain(plan: Plan, job: Job, pin?: Pin): Promise<Obtained> {
  const installed = await startableBuild(plan, job, pin);
  const root = { text: installed.outputs.root };
  // A release's tag is a server's text, which must not lead out of a folder.
  const ofTool = scopeOf(plan, installed.receipt.tag, plan.repo?.api);
  const scope = withNames(ofTool, (name) => (name === 'root' ? root : undefined));
  return { ...installed, exports: plan.exports && renderExports(plan.exports, scope) };
}

export function announce({ receipt, outputs, isVerified }: Installed, log: Log): void {
  const { programs, name, tag } = receipt;
  const { path, sha256, cacheHit } = outputs;
  const text = `${name} was not verified, as no checksum is known for it. To pin this file, set \`checksum\` to sha256:${sha256}`;
  if (!isVerified) log.warning(warning('unverified', text));
  const tool = listing(programs, 10) + (tag && ` ${listing([tag])}`);
  log.info(cacheHit ? `${tool} is in the tool cache: ${path}` : `Installed ${tool} in ${path}`);
}
