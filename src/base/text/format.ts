const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];

function rounded(value: number): string {
  return String(Number(value.toFixed(value < 100 ? 1 : 0)));
}

export function formatBytes(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), BYTE_UNITS.length - 1);
  return `${rounded(bytes / 1000 ** power)} ${BYTE_UNITS[power] ?? ''}`;
}

export function formatDuration(ms: number): string {
  if (ms < 999.5) return `${Math.round(ms)}ms`;
  if (ms < 59_950) return `${rounded(ms / 1000)}s`;
  const seconds = Math.round(ms / 1000);
  const parts = {
    h: Math.floor(seconds / 3600),
    m: Math.floor(seconds / 60) % 60,
    s: seconds % 60,
  };
  return Object.entries(parts)
    .map(([unit, amount]) => (amount ? `${amount}${unit}` : ''))
    .join('');
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

const LONGEST_NAME = 200;

/** Names from a release or an archive, fit to stand in one line of a message. */
export function listing(names: readonly string[], most = 60): string {
  const shown = names
    .slice(0, most)
    .map((name) => name.slice(0, LONGEST_NAME))
    .map((name) => (/[\s,\p{C}]/u.test(name) ? JSON.stringify(name) : name));
  const more = names.length - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** The order of a locale differs among machines. */
export const byCodeUnit = (one: string, other: string): number =>
  Number(one > other) - Number(one < other);

/** The same for two words whose letters have only changed places. */
export const lettersOf = (word: string): string => Array.from(word).sort().join('');
