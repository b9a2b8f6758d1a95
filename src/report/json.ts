import type { Result } from '../run/result.ts';
import type { Run } from '../run/run.ts';
import type { Outputs } from './outputs.ts';

function hidesBody({ disclosure }: Result): boolean {
  return disclosure?.body === 'withheld';
}

/** The outputs that are hidden whole. Any entry may have set one, but `body` is the leading one's. */
function maskedOutputs({ rows, leading }: Run): string[] {
  const captures = rows.flatMap(({ disclosure }) => [...(disclosure?.maskedCaptures ?? [])]);
  const bodies = rows.filter(hidesBody).flatMap((one) => one.settings?.destinationProperty ?? []);
  if (hidesBody(leading)) bodies.push('body');
  return [...captures, ...bodies].map((name) => name.toLowerCase());
}

/** The outputs for `--json`. No runner stands between them and a CI log, so `mask` is applied here. */
export function outputsAsJson(outputs: Outputs, run: Run): string {
  const { rows, leading, log } = run;
  if (!rows.some(({ settings }) => settings?.mask.length))
    return `${JSON.stringify(outputs, null, 2)}\n`;
  const hiddenIn = new Map<unknown, Set<string>>([
    [outputs, new Set(maskedOutputs(run))],
    [outputs.headers, new Set(leading.disclosure?.maskedHeaders)],
  ]);
  function hide(this: unknown, name: string, value: unknown): unknown {
    if (hiddenIn.get(this)?.has(name.toLowerCase())) return Array.isArray(value) ? ['***'] : '***';
    const isText = typeof value === 'string' && name !== 'errorCode';
    return isText ? log.secrets.scrubValue(value) : value;
  }
  return `${JSON.stringify(outputs, hide, 2)}\n`;
}
