import { checksBody } from '../conditions/condition.ts';
import { LIMITS } from '../limits.ts';
import { Progress } from '../log/progress.ts';
import { untilAborted } from '../scope.ts';
import { release } from '../transport/body/release.ts';
import { isSuccess, type Response } from '../transport/message/message.ts';
import { checkSize, encodingsOf, readToMemory } from '../transport/body/in-memory.ts';
import type { Job, Round } from './job.ts';
import type { Outlet } from '../sinks/output-stream.ts';
import type { Answer } from './result.ts';
import { noFileError, statusError } from '../checks/status.ts';
import { keepBody, passVerdict } from './verdict.ts';

/** Reads a body for the `body` output and the checks. */
export async function receiveText(
  { task, outlet }: Job,
  response: Response,
  answer: Answer,
  round: Round,
): Promise<void> {
  const isChecked = checksBody(task);
  const progress = new Progress(round.log, response.length, task.blockBytes);
  try {
    const content = await readToMemory(response, {
      limit: isChecked || outlet ? LIMITS.checkedBodyBytes : LIMITS.outputBytes,
      // If the body was needed, one that is too long has failed already.
      drains: !isChecked && !task.destinationProperty,
      maxSize: task.maxSize,
      onBytes: (count) => {
        answer.bytes += count;
        progress.add(count);
      },
    });
    keepBody(answer, content);
  } finally {
    progress.end();
  }
}

/** Reads what it can of an error page, and throws the error for its status or for `abortIf`. */
export async function receiveRefusal(
  { task }: Job,
  response: Response,
  answer: Answer,
  started: number,
  round: Round,
): Promise<void> {
  const limit = checksBody(task) ? LIMITS.checkedBodyBytes : LIMITS.outputBytes;
  const onBytes = (count: number): void => {
    answer.bytes += count;
  };
  // The status says more than whatever goes wrong with its page.
  const content = await readToMemory(response, {
    limit,
    drains: false,
    maxSize: Infinity,
    onBytes,
  }).catch(() => null);
  if (content !== null) keepBody(answer, content);
  const page = answer.body && 'text' in answer.body ? answer.body.text : undefined;
  const error =
    task.wantsFile && isSuccess(response)
      ? noFileError(response, round.log)
      : statusError(task, response, round.log, page);
  await passVerdict(task, answer, error, started, round);
}

/** Passes a body of any size on as it arrives. A download goes as sent; anything else is decompressed. */
export async function receiveStream(
  { task }: Job,
  outlet: Outlet,
  response: Response,
  answer: Answer,
  round: Round,
): Promise<void> {
  checkSize(response.length, task.maxSize);
  const inflates = !task.dest && encodingsOf(response).length > 0;
  const progress = new Progress(
    outlet.isScreen ? round.log.prefixed('') : round.log,
    inflates ? undefined : response.length,
    task.blockBytes,
  );
  const pass = async (chunk: Buffer): Promise<void> => {
    checkSize((answer.bytes += chunk.length), task.maxSize);
    progress.add(chunk.length);
    await untilAborted(outlet.write(chunk), round.signal);
    if (!inflates) release(chunk);
  };
  try {
    if (inflates)
      await (await import('../transport/body/inflating.ts')).readInflating(response, pass);
    else await response.read(pass);
    await untilAborted(outlet.finishBody(), round.signal);
  } finally {
    progress.end();
  }
}
