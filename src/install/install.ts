import { join } from 'node:path';
import { asTaskError, type TaskError } from '../errors.ts';
import { Log } from '../log/log.ts';
import { describeExports, readExports } from '../plan/exports.ts';
import type { Host } from '../run/host.ts';
import { listing } from '../text/format.ts';
import { type Platform, thisPlatform } from './assets/platform.ts';
import { Client } from './client.ts';
import { checkToolExports, fillToolExports } from './exports.ts';
import { checkPlaceholders } from './fill.ts';
import { type Installed, Installer } from './installer.ts';
import { planInstall } from './plan.ts';
import { loaderLack } from './programs/loader-needs.ts';
import { resolve } from './resolve.ts';
import { INSTALL_INPUTS, type INSTALL_OUTPUTS } from './table.ts';
import { versionOf } from './versions.ts';

export type InstallOutputs = Readonly<
  Record<Exclude<keyof typeof INSTALL_OUTPUTS, 'cacheHit'>, string> & { cacheHit: boolean }
>;

export interface InstallHost extends Pick<
  Host,
  'inputs' | 'reporter' | 'signal' | 'warnings' | 'exporter'
> {
  /** Makes the folder's programs callable. */
  readonly use?: (folder: string) => void;
}

function announce({ receipt, path, cacheHit, isVerified }: Installed, log: Log): void {
  const { programs, name, digests, tag } = receipt;
  if (!isVerified) {
    log.warning(
      `${name} was not verified, as no checksum is known for it. To pin this file, set \`checksum\` to sha256:${digests.sha256}`,
    );
  }
  const tool = listing(programs, 10) + (tag && ` ${listing([tag])}`);
  log.info(cacheHit ? `${tool} is in the tool cache: ${path}` : `Installed ${tool} in ${path}`);
}

function warnIfUnstartable({ receipt, path }: Installed, platform: Platform, log: Log): void {
  const { os, arch, libc } = thisPlatform();
  if (os !== 'linux' || platform.arch !== arch || (platform.libc ?? 'glibc') !== libc) return;
  for (const name of receipt.programs) {
    const lack = loaderLack(join(path, name));
    if (!lack) continue;
    log.warning(
      `${listing([name])} cannot start here: it ${lack}. Take another build, such as a static one for musl, with \`asset\` or \`url\`.`,
    );
    return;
  }
}

/** Advice may name inputs that only the main action has. For an archive, those are the way out. */
function sentenceOf(error: TaskError): string {
  const { code, remedies } = error;
  const needs = remedies.flatMap((remedy) => remedy.needs);
  if (code === 'extract' && (needs.includes('dest') || needs.includes('include')))
    return error.with({ hint: ['Fetch it with the main action instead.', ...remedies] }).sentence;
  return error.sentenceFor((name) => name in INSTALL_INPUTS);
}

/** The whole way from text inputs to outputs. It logs its failure, and never throws. */
export async function install(host: InstallHost): Promise<InstallOutputs> {
  const log = new Log(host.reporter);
  let client: Client | undefined;
  try {
    const plan = await planInstall(host.inputs, host.signal, log);
    for (const warning of host.warnings?.() ?? []) log.warning(warning);
    await checkPlaceholders(plan);
    const typed = readExports(host.inputs, host.exporter !== undefined);
    if (typed) checkToolExports(typed, plan);
    client = new Client(plan, host.signal, log);
    const installer = new Installer(plan, client);
    const installed =
      (await installer.known()) ?? (await installer.install(await resolve(plan, client)));
    const { path, root, url, cacheHit, receipt } = installed;
    const exports = typed && fillToolExports(typed, plan, installed);
    host.use?.(path);
    announce(installed, log);
    if (exports) {
      host.exporter?.(exports);
      log.info(describeExports(exports));
    }
    warnIfUnstartable(installed, plan.platform, log);
    const { tag, digests } = receipt;
    const version = versionOf(tag, plan.repo !== undefined);
    return { version, path, root, url, sha256: digests.sha256, cacheHit, error: '', errorCode: '' };
  } catch (thrown) {
    const error = asTaskError(thrown);
    const sentence = sentenceOf(error);
    log.error(sentence);
    const nothing = { version: '', path: '', root: '', url: '', sha256: '', cacheHit: false };
    return { ...nothing, error: log.clean(sentence), errorCode: error.code };
  } finally {
    client?.close();
  }
}
