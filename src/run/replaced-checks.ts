import { judge, type Timing } from '../checks/judge.ts';
import type { Received } from '../checks/received.ts';
import { type Condition, needsBody } from '../conditions/condition.ts';
import type { Settings } from '../inputs/settings.ts';
import { Log } from '../log/log.ts';
import { warnOnce } from '../log/warnings.ts';
import { parseJson } from '../text/json.ts';

const ignore = (): void => undefined;
const UNHEARD = { info: ignore, warning: ignore, error: ignore, mask: ignore, group: ignore };

/** A condition on JSON says nothing about an entry that asks for a page or a file. */
function applies(condition: Condition, { body }: Received): boolean {
  if (!needsBody(condition)) return true;
  if (!body || !('text' in body)) return false;
  return condition.subject.kind === 'body' || parseJson(body.text) !== undefined;
}

/** For an answer that has passed: warns of each replaced condition that would have stopped it. */
export async function warnOfReplaced(
  settings: Settings,
  received: Received,
  timing: Timing,
  log: Log,
): Promise<void> {
  for (const { role, condition } of settings.replaced ?? []) {
    if (!applies(condition, received)) continue;
    const alone = { ...settings, expect: [], abortIf: [], capture: [], [role]: [condition] };
    const { error } = await judge(alone, received, timing, new Log(UNHEARD));
    if (!error) continue;
    warnOnce(log, [
      `An entry's own \`${role}\` replaces the step's, where ${condition.text} would have stopped this answer. Repeat that line in the entry; if the answer is fine, give the entry a condition of its own on ${condition.subject.text}.`,
    ]);
  }
}
