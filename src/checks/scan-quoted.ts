import { KiB } from '../limits.ts';
import { learnSecretsIn, secretsInJson } from '../log/body-secrets.ts';
import type { Secrets } from '../log/secrets.ts';

/** How far from a quote the name may stand that tells of a secret in it. */
const REACH = 4 * KiB;
/** Only so many values are remembered, so of more than these only the quoted ones are learnt. */
const FEW = 200;

function standsIn(piece: string, value: string): boolean {
  const start = value.slice(0, 64);
  const escaped = JSON.stringify(start).slice(1, -1);
  return [start, escaped, escaped.replaceAll('/', '\\/')].some((form) => piece.includes(form));
}

/** A body that is about to be quoted. Each quote is scanned first, wherever in the body it stood. */
export class QuoteScanner {
  readonly #text: string;
  readonly #secrets: Secrets;
  #named: readonly string[] | undefined;

  constructor(text: string, secrets: Secrets) {
    this.#text = text;
    this.#secrets = secrets;
  }

  /** For a value that was read from the body. */
  scan(value: string): void {
    const piece = value.slice(0, 3 * REACH);
    const named = (this.#named ??= this.#scanWhole());
    for (const secret of named) {
      if (named.length <= FEW || standsIn(piece, secret))
        learnSecretsIn(JSON.stringify({ secret }), this.#secrets);
    }
    learnSecretsIn(piece, this.#secrets);
  }

  /** For the text at an offset. */
  scanAt(offset: number): void {
    const from = Math.max(offset - REACH, 0);
    // It must begin with a tag, a line or a field to be understood.
    const boundary = /^\s*</.test(this.#text) ? /</ : /(?<=[\n&])/;
    const skipped = from > 0 ? Math.max(this.#text.slice(from, offset).search(boundary), 0) : 0;
    this.scan(this.#text.slice(from + skipped, offset + 2 * REACH));
  }

  #scanWhole(): string[] {
    if (!/^\s*[[{]/.test(this.#text)) {
      learnSecretsIn(this.#text, this.#secrets);
      return [];
    }
    learnSecretsIn(this.#text.slice(0, 3 * REACH), this.#secrets);
    return secretsInJson(this.#text);
  }
}
