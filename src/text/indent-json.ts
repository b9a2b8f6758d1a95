const TOKEN = /"(?:[^"\\]|\\.)*"?|\{\s*\}|\[\s*\]|[{}[\],:]|\s+/g;
const DEEPEST = 32;

/** Lays JSON out without parsing it, so that digits, escapes and order stay, and it may be cut short. */
export function indentJson(json: string): string {
  let depth = 0;
  const lineBreak = (): string => `\n${'  '.repeat(Math.max(Math.min(depth, DEEPEST), 0))}`;
  return json.replace(TOKEN, (token) => {
    if (token === '{' || token === '[') {
      depth++;
      return token + lineBreak();
    }
    if (token === '}' || token === ']') {
      depth--;
      return lineBreak() + token;
    }
    if (token === ',') return token + lineBreak();
    if (token === ':') return ': ';
    return token.startsWith('"') ? token : token.replace(/\s+/, '');
  });
}
