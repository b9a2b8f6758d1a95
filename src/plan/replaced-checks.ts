// An entry's own `expect` or `abortIf` takes the place of the step's, which is easily overlooked.
import type { Subject } from '../conditions/subjects.ts';
import type { ReplacedCheck } from '../conditions/condition.ts';
import type { Values } from '../inputs/table.ts';
import type { OwnInputs } from './settings/read.ts';

const ROLES = ['expect', 'abortIf'] as const;

/** The steps to a subject, each ending in a dot, so that its parts start with the same text. */
function placeOf(subject: Subject): string {
  if (subject.name) return `${subject.kind} ${subject.name}.`;
  const steps = subject.text.split(/[$.[\]'"]+/).filter(Boolean);
  return `${subject.kind} ${steps.join('.')}.`;
}

/** The step's conditions that an entry has replaced, without a word of its own on their subject. */
export function replacedChecks(step: Values, { values, given }: OwnInputs): ReplacedCheck[] {
  const named = ROLES.flatMap((role) => values[role] ?? []).map(({ subject }) => placeOf(subject));
  const isNamed = (subject: Subject): boolean => {
    if (subject.kind === 'status' && given.has('expectStatus')) return true;
    const place = placeOf(subject);
    return named.some((own) => own.startsWith(place) || place.startsWith(own));
  };
  return ROLES.filter((role) => given.has(role)).flatMap((role) =>
    (step[role] ?? []).flatMap((condition) =>
      isNamed(condition.subject) ? [] : { role, condition },
    ),
  );
}
