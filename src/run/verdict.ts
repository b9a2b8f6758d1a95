import { hasChecks } from '../conditions/condition.ts';
import { TaskError } from '../errors.ts';
import type { Task } from '../plan/plan.ts';
import { LIMITS } from '../limits.ts';
import { now } from '../scope.ts';
import { decodeText } from '../text/decode.ts';
import { headerOf, NO_HEADERS } from '../transport/message/message.ts';
import type { Round } from './job.ts';
import type { Answer } from './result.ts';

/** Records a body that was read into memory; undefined stands for one that was too long for that. */
export function keepBody(answer: Answer, content: Buffer | undefined): void {
  const text = content && decodeText(content, answer.head && headerOf(answer.head, 'content-type'));
  answer.content = content;
  answer.body = text === undefined ? { unreadable: content ? 'binary' : 'too large' } : { text };
}

/** The body as an output can hold it, or why it cannot. */
export function outputBody({
  body = { text: '' },
}: Pick<Answer, 'body'>): NonNullable<Answer['body']> {
  return 'text' in body && Buffer.byteLength(body.text) > LIMITS.outputBytes
    ? { unreadable: 'too large' }
    : body;
}

function checkDestinationProperty(answer: Answer): void {
  const body = outputBody(answer);
  if ('text' in body) return;
  const [code, cause] =
    body.unreadable === 'binary'
      ? (['binary-body', 'is binary'] as const)
      : (['too-large', 'is over 1 MiB'] as const);
  throw new TaskError(code, `The body ${cause}, so \`destinationProperty\` cannot hold it`, {
    hint: 'Save it with `dest`.',
  });
}

/** Throws unless the answer is what the task asked for. `badStatus` is the error for its status, if any. */
export async function passVerdict(
  task: Task,
  answer: Answer,
  badStatus: TaskError | undefined,
  started: number,
  round: Round,
): Promise<void> {
  const { head, body = { text: '' } } = answer;
  const observed = {
    status: head?.status,
    headers: head?.headers ?? NO_HEADERS,
    body,
    duration: now() - started,
  };
  const judgement = hasChecks(task)
    ? (await import('../checks/judge.ts')).judge(task, observed, round.log, round.deadline - now())
    : undefined;
  if (judgement) answer.captures = judgement.captures;
  const error = judgement?.aborted ?? badStatus ?? judgement?.unmet;
  if (error) throw error;
  if (task.destinationProperty) checkDestinationProperty(answer);
}
