import type { Json } from '../text/json.ts';

/** The right side of a condition. */
export interface Operand {
  /** The value, if it is a JSON literal. */
  readonly json: Json | undefined;
  /** The value as typed; a JSON string without its quotes. */
  readonly spelling: string;
}

export type Wanted = (path: string, kind: 'file' | 'folder') => boolean;

/** Fills the placeholders in a piece of a parsed input. There is a method for each kind of place. */
export interface Fill {
  /** False while it holds a capture that is still to be made. Its parser then gives no value. */
  readonly isKnown: (typed: string) => boolean;
  /** A place that needs no escapes. */
  readonly text: (typed: string) => string;
  /** The value of a form field or a header, which may be JSON or XML. */
  readonly field: (typed: string) => string;
  /** Like `text`, where no server may have a say. */
  readonly trustedText: (typed: string) => string;
  readonly url: (typed: string) => string;
  readonly pathToWrite: (typed: string) => string;
  /** Undefined while the file depends on an entry that is still to run. */
  readonly pathToRead: (typed: string) => string | undefined;
  /** A placeholder within a path, by itself. */
  readonly pathPart: (typed: string) => string;
  /** Whether an earlier entry is still to write something that is wanted. */
  readonly awaitsFiles: (isWanted: Wanted) => boolean;
  readonly body: (typed: string, contentType: string | undefined) => string;
  readonly jsonPath: (typed: string) => string;
  readonly operand: (typed: Operand, isPattern: boolean) => Operand;
  /** For messages. */
  readonly shown: (typed: string) => string;
  /** The first placeholder in a text that names a var or capture. The text is read only if there may be one. */
  readonly placeholderIn: (read: () => string) => string | undefined;
}

const same = <T>(typed: T): T => typed;

/** In a step without `vars` or `requests`, nothing is a placeholder. */
export const AS_TYPED: Fill = {
  isKnown: () => true,
  text: same,
  field: same,
  trustedText: same,
  url: same,
  pathToWrite: same,
  pathToRead: same,
  pathPart: same,
  awaitsFiles: () => false,
  body: same,
  jsonPath: same,
  operand: same,
  shown: same,
  placeholderIn: () => undefined,
};
