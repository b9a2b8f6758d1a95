import { namesCredential } from '../../text/credential-signs.ts';

/** Such a field names its neighbour: `name="password" value="…"`. */
const LABEL = /^(name|key|(parameter|output)_?key)$/i;
const LABELLED = /^(value|content|string|(parameter|output)_?value)$/i;
const LABEL_TEXT = /^\s*["']?([\w.:/-]{1,100})(?:[\s"',<]|$)/;
const LONGEST_NAME = 200;
const MOST_REMEMBERED = 1000;

/** Tells of the fields of one text, in their order, whose values are secret. */
export class FieldNames {
  readonly #answers = new Map<string, boolean>();
  #isAnnounced = false;

  /** `value` need only start with the field's value. */
  holdsSecret(name: string, value = ''): boolean {
    if (this.#isAnnounced && LABELLED.test(name)) {
      this.#isAnnounced = false;
      return true;
    }
    if (value && LABEL.test(name))
      this.#isAnnounced = this.#isTelling(LABEL_TEXT.exec(value)?.[1] ?? '');
    return this.#isTelling(name);
  }

  /** A label names nothing outside its own object. */
  endObject(): void {
    this.#isAnnounced = false;
  }

  #isTelling(name: string): boolean {
    // In a query, `code` is OAuth's. Elsewhere it is mostly an error's or a country's.
    const answer =
      this.#answers.get(name) ??
      (name.toLowerCase() !== 'code' && namesCredential(name.slice(-LONGEST_NAME)));
    if (this.#answers.size < MOST_REMEMBERED) this.#answers.set(name, answer);
    return answer;
  }
}
