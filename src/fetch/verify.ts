import type { Received } from '../checks/received.ts';
import { asTaskError } from '../errors.ts';
import { readBlocks } from '../blocks.ts';
import { type Settings, wantsSignature } from '../inputs/settings.ts';
import { encodingWarning, type Sink } from '../sinks/sink.ts';
import type { StoredFile } from '../sinks/stored-file.ts';
import type { Context } from '../transport/connection/network.ts';
import type { Head } from '../transport/message/message.ts';

const BINARY_NAME =
  /\.(zip|tar|t?gz|t?xz|bz2|zst|7z|jar|whl|deb|rpm|apk|exe|msi|dmg|pkg|iso|pdf)$/i;

/** A warning, if the status of an answer to a GET says that its body is not the file. */
function statusWarning({ status = 0 }: Head, name: string): string | undefined {
  if (status === 202)
    return `The server answered 202, so ${name} may hold a notice that the file is not ready. Set \`expectStatus\` to 200 to refuse that, or to 202 if it is meant.`;
  if (status === 204 || status === 205)
    return `The server answered ${status}, so ${name} is empty. If that is meant, add ${status} to \`expectStatus\`.`;
  return undefined;
}

function redirectWarning({ status = 0 }: Head, name: string): string | undefined {
  return status >= 300 && status < 400 && status !== 304
    ? `${name} holds the page of a redirect (${status}) that was not followed, not the file that it leads to.`
    : undefined;
}

/** A warning, if a login or error page came with a 200 in place of an archive or a program. */
async function pageWarning(
  path: string,
  name: string,
  signal: AbortSignal,
): Promise<string | undefined> {
  if (!BINARY_NAME.test(name)) return undefined;
  for await (const start of readBlocks(path, signal, { length: 256 })) {
    if (/^\s*<(!doctype html|html)/i.test(start.toString()))
      return `${name} holds a web page, which its name does not suggest. Check \`url\` and the credentials; \`checksum\` would refuse it.`;
  }
  return undefined;
}

function endWarning({ status, length, headers }: Head): string | undefined {
  const isBodiless = status === 204 || status === 205;
  return status && !isBodiless && length === undefined && !headers['transfer-encoding']
    ? 'The server did not mark where the body ends, so a cut one would look whole. Set `checksum` to be sure.'
    : undefined;
}

/** A warning for each sign that a file without a checksum is not the one that was meant. */
async function warningsAbout(
  { head, dest, staged, source }: StoredFile,
  settings: Settings,
  { output }: Sink,
  signal: AbortSignal,
): Promise<string[]> {
  const path = staged?.path ?? dest;
  if (!head || !path) return [];
  const name = dest ?? (output?.forgets ? undefined : settings.dest?.path);
  const warnings = [source ? undefined : endWarning(head)];
  if (name) {
    warnings.push(encodingWarning(head, name), redirectWarning(head, name));
    if (settings.wantsFile)
      warnings.push(statusWarning(head, name), await pageWarning(path, name, signal));
  }
  return warnings.filter((warning) => warning !== undefined);
}

/** An error stops the file. The rest is told only if it is kept. */
export interface Verification extends Pick<Received, 'error' | 'notes' | 'signedBy'> {
  readonly warnings?: readonly string[];
}

/** Says whether a file is the one that was meant, wherever it came from. It does not throw. */
export async function verify(
  file: StoredFile,
  { url, settings, sink }: { url: URL; settings: Settings; sink: Sink },
  context: Context,
): Promise<Verification> {
  if (file.mismatch) return { error: file.mismatch };
  const notes = file.digest ? [`${file.digest.algorithm} verified`] : [];
  try {
    if (wantsSignature(settings)) {
      const { signerOf } = await import('./signature.ts');
      const { note, ...signed } = await signerOf(file, settings, url, context);
      return { ...signed, notes: [...notes, note] };
    }
    if (file.digest) return { notes };
    return { warnings: await warningsAbout(file, settings, sink, context.signal) };
  } catch (error) {
    return { error: asTaskError(error) };
  }
}
