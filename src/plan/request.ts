import type { Settings } from '../inputs/settings.ts';

/** Which entry of `requests` a request comes from. */
export interface EntryLabel {
  /** Its `name`, else its URL as typed. It is the user's text, and may hold a secret. */
  readonly name: string;
  /** The absolute path of the file that holds it, unless the list is the input itself. */
  readonly file: string | undefined;
  readonly line: number;
}

/** One URL, and all that is to be done with it. */
export interface PlannedRequest {
  readonly url: URL;
  readonly settings: Settings;
  readonly entry?: EntryLabel;
}
