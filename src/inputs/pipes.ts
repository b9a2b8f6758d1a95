import { messageOf, TaskError } from '../base/errors.ts';
import { LIMITS } from '../base/limits.ts';
import { onAbort, Scope } from '../base/scope.ts';
import { decodeSavedText } from '../base/text/decode.ts';
import { formatDuration } from '../base/text/format.ts';
import { type InputSource, parseInputs } from './declare.ts';
import { Problems } from '../base/syntax/problems.ts';
import { parsePath } from '../base/syntax/scalars.ts';
import { isPipe, pipeReader } from './files.ts';
import { INPUTS } from './table.ts';

/** These take text or a path, and a shell's `<(command)` makes that path a pipe. */
const TEXT_OR_PATH = ['checksum', 'publicKey', 'trustedRoot', 'caCert', 'clientCert', 'clientKey'];

/** The shortest of the step's time limits, or 0. A wrong one is reported later, with the other inputs. */
async function patienceOf(source: InputSource): Promise<number> {
  const { timeout, idleTimeout, waitFor } = INPUTS;
  const { values } = await parseInputs({ timeout, idleTimeout, waitFor }, source, new Problems());
  const limits = Object.values(values).filter((limit): limit is number => Boolean(limit));
  return limits.length > 0 ? Math.min(...limits) : 0;
}

async function readPipe(path: string, signal: AbortSignal): Promise<string> {
  const pipe = pipeReader(path);
  onAbort(signal, (reason) => pipe.destroy(reason));
  const chunks: Buffer[] = [];
  for await (const chunk of pipe) {
    chunks.push(chunk as Buffer);
    if (pipe.bytesRead > LIMITS.textFileBytes) throw new Error('it holds over 16 MiB');
  }
  const text = decodeSavedText(Buffer.concat(chunks));
  if (text?.trim()) return text;
  throw new Error(text === undefined ? 'it is binary, not text' : 'it is empty');
}

/** A source in which the inputs that are paths of pipes are the text that came through them. */
export async function withPipesRead(
  source: InputSource,
  signal: AbortSignal,
): Promise<InputSource> {
  const names = TEXT_OR_PATH.filter((name) => source(name) && isPipe(source(name).trim()));
  if (names.length === 0) return source;
  const patience = await patienceOf(source);
  const scope = new Scope(signal).limit(
    patience,
    () => new TaskError('timeout', `no writer finished within ${formatDuration(patience)}`),
  );
  const texts = new Map<string, string>();
  try {
    for (const name of names) {
      const path = parsePath(source(name).trim());
      const text = await readPipe(path, scope.signal).catch((error: unknown) => {
        signal.throwIfAborted();
        const cause = `cannot read the pipe ${path}: ${messageOf(error)}`;
        throw new TaskError('input', `Wrong input \`${name}\`: ${cause}`, {
          hint: 'Check the program that writes to it.',
        });
      });
      texts.set(name, text);
    }
  } finally {
    scope.close();
  }
  return (name) => texts.get(name) ?? source(name);
}
