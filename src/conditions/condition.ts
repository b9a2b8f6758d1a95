import type { Json } from '../text/json.ts';

/** Gives where in a document a JSONPath finds its values, or why there is no telling. */
export type Select = (
  document: Json,
  warn: (message: string) => void,
) => (string | number)[][] | { readonly unreadable: string };

/** A fault in a JSONPath whose message says what to write instead. */
export class PathError extends Error {}

export type Subject = { readonly text: string } & (
  | { readonly kind: 'status' | 'body' | 'duration' | 'url' | 'bytes' | 'certificateDays' }
  | { readonly kind: 'header' | 'cookie'; readonly name: string }
  | {
      readonly kind: 'path';
      readonly select: Select;
      /** For a path such as `$.jobs[*].state`: how many items it asks for their field. */
      readonly countItems: (document: Json) => number;
    }
);

export interface Operand {
  /** The value, if it is a JSON literal. */
  readonly json: Json | undefined;
  /** The value as typed; a JSON string without its quotes. */
  readonly spelling: string;
}

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'contains';
export type Operator = Comparison | 'matches' | 'exists';

export type Quantifier = 'any' | 'all';

export type Condition = {
  readonly text: string;
  /** The word before a JSONPath, if one was typed. Without one, all of its values must fit. */
  readonly quantifier: Quantifier | undefined;
  readonly subject: Subject;
  readonly negated: boolean;
} & (
  | { readonly operator: Comparison; readonly operand: Operand }
  | { readonly operator: 'matches'; readonly pattern: RegExp }
  | { readonly operator: 'exists' }
);

export interface Capture {
  readonly name: string;
  readonly subject: Subject;
  /** Takes a piece of the subject in place of all of it. */
  readonly pattern?: RegExp;
}

export interface Checks {
  readonly expect: readonly Condition[];
  readonly abortIf: readonly Condition[];
  readonly capture: readonly Capture[];
}

function allOf({ expect, abortIf, capture }: Checks): (Condition | Capture)[] {
  return [...expect, ...abortIf, ...capture];
}

export function hasChecks(checks: Checks): boolean {
  return allOf(checks).length > 0;
}

export function needsBody({ subject }: Condition | Capture): boolean {
  return subject.kind === 'body' || subject.kind === 'path';
}

export function checksBody(checks: Checks): boolean {
  return allOf(checks).some(needsBody);
}

export function needsSize({ subject }: Condition | Capture): boolean {
  return subject.kind === 'bytes';
}

export function checksSize(checks: Checks): boolean {
  return allOf(checks).some(needsSize);
}

/** Whether a check reads a header that a 304 need not repeat. */
export function checksHeaders(checks: Checks): boolean {
  return allOf(checks).some(
    ({ subject }) =>
      subject.kind === 'cookie' || (subject.kind === 'header' && subject.name !== 'etag'),
  );
}

/** The status of a `status == 404`. No other condition says plainly which status is good. */
export function namedStatus(condition: Condition): number | undefined {
  if (condition.subject.kind !== 'status' || condition.negated) return undefined;
  return condition.operator === '==' ? Number(condition.operand.spelling) : undefined;
}

export function namedStatuses(expect: readonly Condition[]): number[] {
  return expect.flatMap((condition) => namedStatus(condition) ?? []);
}
