import { parseHttpDate } from '../transport/message/message.ts';

function isDeletion(line: string): boolean {
  const maxAge = /;\s*max-age\s*=\s*(-?\d+)\s*(?:;|$)/i.exec(line)?.[1];
  if (maxAge !== undefined) return Number(maxAge) <= 0;
  const expires = /;\s*expires\s*=([^;]*)/i.exec(line)?.[1]?.trim();
  return (parseHttpDate(expires) ?? Infinity) <= Date.now();
}

/** The values that `Set-Cookie` lines leave, by name. A refused login often sends one that deletes. */
export function cookiesSetBy(lines: readonly string[]): Map<string, string> {
  const cookies = new Map<string, string>();
  for (const line of lines) {
    const [, name, value = ''] = /^([^=;]+)=([^;]*)/.exec(line) ?? [];
    if (name === undefined) continue;
    if (isDeletion(line)) cookies.delete(name.trim());
    else cookies.set(name.trim(), value.trim());
  }
  return cookies;
}
