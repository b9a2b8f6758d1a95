/** The text within the quotes that open at `start`, and where they end. They may never be closed. */
export function quotedAt(text: string, start: number): { value: string; end: number } | undefined {
  const mark = text.charAt(start);
  if (!mark || !'"\'`'.includes(mark)) return undefined;
  // TOML has strings in three quotes.
  const quote = text.startsWith(mark.repeat(3), start) ? mark.repeat(3) : mark;
  let at = start + quote.length;
  while (at < text.length) {
    if (text[at] === '\\' || (quote === "'" && text.startsWith("''", at))) at += 2;
    else if (text.startsWith(quote, at)) break;
    else at++;
  }
  const isClosed = at < text.length;
  const rest = text.slice(start + quote.length, at);
  const value = isClosed ? rest : (rest.split('\n', 1)[0] ?? '');
  return { value, end: start + value.length + quote.length * (isClosed ? 2 : 1) };
}
