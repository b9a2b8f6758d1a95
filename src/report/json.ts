import { leadingResult } from '../run/result.ts';
import type { Run } from '../run/run.ts';
import { outputsOf } from './outputs.ts';

/** The outputs and the headers that are hidden whole, in lower case. */
function maskedNames({ settings, results }: Run): { outputs: string[]; headers: string[] } {
  const { mask = [], capture = [], destinationProperty = 'body' } = settings ?? {};
  const { captures, head } = leadingResult(results);
  const masked = capture.filter(({ name }) => mask.includes(name.toLowerCase()));
  // A good response holds the secret even if a capture missed it.
  const wasMissed =
    (head?.status ?? 0) < 400 &&
    masked.some(({ name, subject }) => subject.kind === 'path' && !captures?.has(name));
  const hidesBody = wasMissed || mask.includes('body');
  return {
    outputs: hidesBody ? [...mask, 'body', destinationProperty.toLowerCase()] : [...mask],
    headers: masked.flatMap(({ subject }) =>
      subject.kind === 'header' ? [subject.name.toLowerCase()] : [],
    ),
  };
}

/** The outputs for `--json`. No runner stands between them and a CI log, so `mask` is applied here. */
export function outputsAsJson(run: Run): string {
  const outputs = outputsOf(run);
  if (!run.settings?.mask.length) return `${JSON.stringify(outputs, null, 2)}\n`;
  const masked = maskedNames(run);
  function hide(this: unknown, name: string, value: unknown): unknown {
    const names =
      this === outputs ? masked.outputs : this === outputs.headers ? masked.headers : [];
    if (names.includes(name.toLowerCase())) return Array.isArray(value) ? ['***'] : '***';
    const isText = typeof value === 'string' && name !== 'errorCode';
    return isText ? run.log.secrets.scrubValue(value) : value;
  }
  return `${JSON.stringify(outputs, hide, 2)}\n`;
}
