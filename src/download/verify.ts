// Checks a download or an upload against `checksum` and `signature`.
import { asTaskError, TaskError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { untilAborted } from '../base/scope.ts';
import { showUrl } from '../secrets/credential-signs.ts';
import { warning, type Warning } from '../base/warnings.ts';
import { type Settings, wantsSignature } from '../inputs/settings.ts';
import { getsCredentials } from '../net/auth.ts';
import { readToMemory } from '../net/body.ts';
import type { Context } from '../net/connection/network.ts';
import { isSuccess } from '../net/message/message.ts';
import { relatedRequest } from '../request/build.ts';
import type { Received } from '../request/judge/received.ts';
import { statusError } from '../request/judge/status.ts';
import { send } from '../request/send.ts';
import { type BodySink, encodingWarning } from '../request/sinks/sink.ts';
import type { Proof } from '../verify/proof.ts';
import type { Signed } from '../verify/signatures/signed-bytes.ts';
import { sha256OfFile, type Sums, sumsOf } from '../verify/sums/verify.ts';
import type { StoredFile } from './stored-file.ts';

/** The sums file or the signature at `url`, which goes with the file at `owner`. */
function proofAt(url: URL, what: string, settings: Settings, owner: URL, context: Context): Proof {
  const read = async (hint: string): Promise<Buffer> => {
    context.log.info(`Reading the ${what} from ${showUrl(url)}`);
    const home = settings.url.find((other) => getsCredentials(url, other)) ?? owner;
    const request = relatedRequest(settings, url, home);
    const headers = request.headers.filter(([name]) => !/^(range|if-.*|content-.*)$/i.test(name));
    const response = await send({ ...request, headers }, context);
    if (!isSuccess(response)) {
      response.discard();
      throw statusError({ expectStatus: [[200, 299]] }, response, context.log).with({ hint });
    }
    const bytes = await readToMemory(response, { limit: LIMITS.textFileBytes });
    if (bytes) return bytes;
    throw new TaskError('too-large', 'It is over 16 MiB', { hint });
  };
  return { shown: showUrl(url), name: url.pathname, read };
}

/** The URLs of an entry have the same settings, and so share what is loaded for them. */
function sharedLoads<T>() {
  const loads = new WeakMap<Settings, Promise<T>>();
  return (settings: Settings, signal: AbortSignal, load: () => Promise<T>): Promise<T> => {
    const loading = loads.get(settings) ?? load();
    // What failed to load is asked for again by the next attempt.
    loading.catch(() => loads.delete(settings));
    // While waiting, it may be about to change along with the download.
    if (!settings.waitFor) loads.set(settings, loading);
    return untilAborted(loading, signal);
  };
}

const [loadSums, loadSignature] = [sharedLoads<Sums>(), sharedLoads<Buffer>()];

export function sumsFor(
  settings: Settings,
  owner: URL,
  context: Context,
): Promise<Sums> | undefined {
  const { checksum } = settings;
  const at = (url: URL) => proofAt(url, 'checksums', settings, owner, context);
  return checksum && loadSums(settings, context.signal, () => sumsOf(checksum, at));
}

async function asSigned(
  { staged, dest, digest }: StoredFile,
  signal: AbortSignal,
): Promise<Signed> {
  const path = staged?.path ?? dest;
  if (path) return { path, sha256: await sha256OfFile(path, digest, signal) };
  throw new TaskError('signature', 'The server answered 304, so there is no file to verify', {
    hint: 'Take the If- header out of `headers`.',
  });
}

/** What to try when a signature is of neither the file nor its sums. */
function adviceFor({ staged, dest, digest, sumsFile }: StoredFile): string {
  if (!staged && !digest)
    return `${dest ?? ''} was here already; remove it to have it downloaded again.`;
  return sumsFile ? '' : 'If it is of a sums file, give the URL or path of that as `checksum`.';
}

/** Gives the signer of a file that has passed its checksum, or of the sums that it passed. */
export async function signerOf(
  file: StoredFile,
  settings: Settings,
  owner: URL,
  context: Context,
): Promise<{ signedBy: string; note: string }> {
  const { readSignature, sumsSubject, verifyAny } = await import('../verify/signatures/verify.ts');
  const { signature: place = '', signedBy, issuer, publicKey, trustedRoot } = settings;
  const signature = await (place instanceof URL
    ? loadSignature(settings, context.signal, () =>
        readSignature(proofAt(place, 'signature', settings, owner, context)),
      )
    : readSignature(place));
  const { sumsFile, digest } = file;
  const subjects = [
    // The sums come first, since they are small.
    ...(sumsFile ? [() => sumsSubject('the sums file', sumsFile, digest)] : []),
    () => asSigned(file, context.signal),
  ];
  const policy = { signedBy, issuer, publicKey, trustedRoot };
  const verdict = await verifyAny(signature, subjects, policy, context);
  if ('fault' in verdict) {
    const isOfOther = verdict.fault === 'bytes' || verdict.fault === 'bytes or signer';
    throw verdict.with({ hint: [...verdict.remedies, isOfOther ? adviceFor(file) : ''] });
  }
  const { signer, subject } = verdict;
  return { signedBy: signer, note: `${subject.isSums ? 'sums ' : ''}signed by ${signer}` };
}

type Sink = Pick<BodySink, 'output' | 'decodes'>;

/** A warning for each sign that a file without a checksum is not the one that was meant. */
function warningsAbout(file: StoredFile, settings: Settings, { output, decodes }: Sink): Warning[] {
  const { head, dest, staged, source } = file;
  if (!head || !(staged ?? dest)) return [];
  const { status = 0, length, headers } = head;
  const name = dest ?? (output?.forgets ? undefined : settings.dest?.path);
  const warnings: (Warning | undefined)[] = [];
  const isMarked = length !== undefined || headers['transfer-encoding'] !== undefined;
  if (!source && !isMarked && ![0, 204, 205].includes(status)) {
    const text =
      'The server did not mark where the body ends, so a cut one would look whole. Set `checksum` to be sure.';
    warnings.push(warning('unmarkedEnd', text));
  }
  // Only a step that accepts a 3xx gets this far.
  if (name && status >= 300 && status < 400 && status !== 304) {
    const text = `${name} holds the page of a redirect (${status}) that was not followed, not the file that it leads to.`;
    warnings.push(warning('redirectSaved', text));
  }
  if (name && decodes === false) warnings.push(encodingWarning(head, name));
  return warnings.filter((one) => one !== undefined);
}

/** An error stops the file. The rest is told only if it is kept. */
interface Verification extends Pick<Received, 'error' | 'notes' | 'signedBy'> {
  readonly warnings?: readonly Warning[];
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
      const { note, ...signed } = await signerOf(file, settings, url, context);
      return { ...signed, notes: [...notes, note] };
    }
    if (file.digest) return { notes };
    return { warnings: warningsAbout(file, settings, sink) };
  } catch (error) {
    return { error: asTaskError(error) };
  }
}
