import { checksBody, type Condition } from '../conditions/condition.ts';
import { isUnaskedPart } from '../download/ranges.ts';
import { asTaskError, TaskError } from '../errors.ts';
import type { Task } from '../plan/plan.ts';
import { now, Scope, untilAborted } from '../scope.ts';
import { formatDuration } from '../text/format.ts';
import { type Request, type Response, withDefaults } from '../transport/message/message.ts';
import { send } from '../transport/http/send.ts';
import { ACCEPT_COMPRESSED } from '../transport/body/in-memory.ts';
import { buildRequest } from '../verbs/request.ts';
import type { Job, Round } from './job.ts';
import { ignoreClosedPipe } from '../sinks/output-stream.ts';
import { receiveRefusal, receiveStream, receiveText } from './receive.ts';
import { type Answer, emptyAnswer } from './result.ts';
import type { Attempt, Saver } from './save.ts';
import { acceptsStatus } from '../checks/status.ts';
import { passVerdict } from './verdict.ts';

function tooSlow({ task: { timeout: ms }, outlet }: Job, { head }: Answer): TaskError {
  if (outlet?.isBlocked) return outlet.blockage(ms);
  const missing = head ? 'The body was not complete' : 'No response came';
  return new TaskError('timeout', `${missing} within ${formatDuration(ms)}`, {
    hint: 'If the server is only slow, raise `timeout`.',
  });
}

/** The task with only the checks that can be made before a body streams out. */
function headChecks(task: Task): Task {
  const isEarly = ({ subject }: Condition): boolean => subject.kind !== 'duration';
  return { ...task, expect: task.expect.filter(isEarly), abortIf: task.abortIf.filter(isEarly) };
}

async function attemptWithoutFile(
  job: Job,
  { request, answer, started, round, ask }: Attempt,
): Promise<void> {
  const { task, outlet } = job;
  const response = await ask(request);
  if (!acceptsStatus(task, response)) return receiveRefusal(job, response, answer, started, round);
  if (outlet && !task.waitFor && !checksBody(task)) {
    await passVerdict(headChecks(task), answer, undefined, started, round);
    await receiveStream(job, outlet, response, answer, round).catch(ignoreClosedPipe);
    if (task.dest && !outlet.forgets && answer.bytes > 0) {
      const doubt = (await import('../sinks/doubts.ts')).encodingDoubt(response, task.dest.path);
      if (doubt) round.log.warning(doubt);
    }
    if (task.dest)
      Object.assign(answer, {
        dest: task.dest.path,
        changed: true,
        notes: [`written to ${task.dest.path}`],
      });
  } else await receiveText(job, response, answer, round);
  await passVerdict(task, answer, undefined, started, round);
  if (outlet && answer.content && round.isDecisive) {
    await untilAborted(outlet.write(answer.content), round.signal).catch(ignoreClosedPipe);
    await untilAborted(outlet.finishBody(), round.signal);
  }
}

/** Makes one attempt at `source`, the job's URL or a mirror. It never throws: a failure is in the answer. */
export async function attempt(
  job: Job,
  source: URL,
  saver: Saver | undefined,
  outer: Round,
): Promise<Answer> {
  const { task, outlet } = job;
  const answer = emptyAnswer();
  const writtenBefore = outlet?.written;
  // Closing the scope also ends any response that a failure left unread.
  const scope = new Scope(outer.signal).limit(task.timeout, () => tooSlow(job, answer));
  const round = { ...outer, signal: scope.signal };
  const encoding = (saver ?? task.dest) ? 'identity' : ACCEPT_COMPRESSED;

  const ask = async (request: Request): Promise<Response> => {
    const response = await send(request, round);
    answer.head = response;
    if (!isUnaskedPart(response)) return response;
    throw new TaskError(
      'truncated',
      `The server sent only a part of the body (${response.status ?? ''}), unasked`,
      {
        hint: 'Check the server and any cache before it.',
      },
    );
  };
  try {
    const built = await buildRequest(task, source, job.url);
    const request = {
      ...built,
      headers: withDefaults(built.headers, [['Accept-Encoding', encoding]]),
    };
    const current = { request, answer, started: now(), round, ask };
    await (saver ? saver.attempt(current) : attemptWithoutFile(job, current));
  } catch (error) {
    answer.error = asTaskError(scope.signal.aborted ? scope.signal.reason : error);
    answer.isFinal = outlet?.written !== writtenBefore && !outlet?.forgets;
    if (answer.isFinal && answer.error.code === 'truncated')
      answer.error = answer.error.with({
        hint: 'Part of it has gone out, so it cannot be retried; with a file as `dest` it can.',
      });
  } finally {
    scope.close();
  }
  return answer;
}
