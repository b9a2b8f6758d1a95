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
