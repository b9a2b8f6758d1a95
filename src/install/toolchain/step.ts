import { failure, install, type InstallHost, type InstallOutputs } from '../install.ts';
import { Log } from '../../log/log.ts';

/** Installs one tool, or those of `tools`. It logs its failure, and never throws. */
export async function installStep(host: InstallHost): Promise<InstallOutputs> {
  if (!host.inputs('tools').trim()) return install(host);
  const log = new Log(host.reporter);
  try {
    const { installToolchain } = await import('./toolchain.ts');
    return await installToolchain(host, log);
  } catch (error) {
    return failure(error, log);
  }
}
