import { inMemory, type Received } from '../checks/received.ts';
import { type Checks, checksBody, checksSize } from '../conditions/condition.ts';
import { LIMITS } from '../limits.ts';
import { readToMemory } from '../transport/body/in-memory.ts';
import type { Response } from '../transport/message/message.ts';

/** Reads what it can of a response that is not the one asked for. It never reaches the destination. */
export async function receiveErrorPage(response: Response, checks: Checks): Promise<Received> {
  let bytes = 0;
  const page = await readToMemory(response, {
    limit: checksBody(checks) || checksSize(checks) ? LIMITS.checkedBodyBytes : LIMITS.outputBytes,
    drains: false,
    maxSize: Infinity,
    onBytes: (count) => (bytes += count),
  }).then(
    (content) => inMemory(content, response),
    // The status says more than whatever goes wrong with its page.
    () => undefined,
  );
  return { ...page, head: response, bytes, isErrorPage: true };
}
