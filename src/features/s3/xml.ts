// The little XML that S3 speaks: elements with text, and no attribute that matters.

const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const LAST_CODE_POINT = 0x10ffff;

function unescaped(text: string): string {
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z]{2,4});/gi, (whole, name: string) => {
    if (!name.startsWith('#')) return NAMED.get(name) ?? whole;
    const code = Number(`0${name.slice(1)}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
  });
}

/** A parser would turn a bare line break into another. */
export function escaped(text: string): string {
  return text.replace(/[&<>"'\p{Cc}\u2028]/gu, (one) => `&#${one.charCodeAt(0)};`);
}

/** What stands within each element of this name. */
export function elementsIn(xml: string, name: string): string[] {
  const [open, close] = [`<${name}>`, `</${name}>`];
  const found: string[] = [];
  for (let start = xml.indexOf(open); start >= 0;) {
    const end = xml.indexOf(close, start);
    if (end < 0) break;
    found.push(xml.slice(start + open.length, end));
    start = xml.indexOf(open, end);
  }
  return found;
}

export function textIn(xml: string, name: string): string | undefined {
  const start = xml.indexOf(`<${name}>`);
  const end = start < 0 ? -1 : xml.indexOf(`</${name}>`, start);
  return end < 0 ? undefined : unescaped(xml.slice(start + name.length + 2, end));
}

/** Whether a document has this root, and goes on to its end. */
export function isWhole(xml: string, root: string): boolean {
  const text = xml.trimEnd();
  const start = text.indexOf(`<${root}`);
  if (start < 0) return false;
  const isEmpty = text.endsWith('/>') && text.lastIndexOf('<') === start;
  return isEmpty || text.endsWith(`</${root}>`);
}
