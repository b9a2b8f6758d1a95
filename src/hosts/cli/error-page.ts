// --fail-with-body: the page of a bad status goes where the body would have gone.
import type { Log } from '../../log/log.ts';
import type { Result } from '../../run/result.ts';
import { ignoreClosedPipe, OutputStream } from '../../sinks/output-stream.ts';

async function send(page: Buffer, output: OutputStream): Promise<void> {
  await output.write(page).catch(ignoreClosedPipe);
  await output.finishBody();
}

async function save(page: Buffer, path: string): Promise<void> {
  const [{ linkTarget, StagedFile }, { Workspace }] = await Promise.all([
    import(/* webpackChunkName: 'files' */ '../../files/staged-file.ts'),
    import(/* webpackChunkName: 'files' */ '../../files/workspace.ts'),
  ]);
  const file = await StagedFile.beside(linkTarget(path), new Workspace());
  try {
    file.write([page], 0);
    await file.commit();
  } finally {
    file.discard();
  }
}

/** Without `stdout`, which something else has then taken, a page can only be saved. */
export async function deliverErrorPage(
  { isErrorPage, content, bytes, settings, dest: file }: Result,
  stdout: OutputStream | undefined,
  log: Log,
): Promise<void> {
  if (!isErrorPage || !settings || settings.mask.length > 0) return;
  if (!content) {
    if (bytes > 0)
      log.warning('--fail-with-body has no page to give: it broke off, or is over 1 MiB.');
    return;
  }
  // A file that is to be verified or unpacked never gives way to a page.
  const dest = (settings.checksum ?? settings.extract) ? undefined : settings.dest;
  if (dest?.kind === 'device')
    await send(content, new OutputStream(dest.path, settings.idleTimeout));
  else if (dest && file) await save(content, file);
  else if (stdout) await send(content, stdout);
}
