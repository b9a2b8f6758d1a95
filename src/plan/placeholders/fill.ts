import { isPlainName } from '../../inputs/files.ts';
import { type Fill, Pending, type Wanted } from '../../syntax/fill.ts';
import { Invalid } from '../../syntax/problems.ts';
import { fillBody, fillField, withJsonFieldsEscaped } from '../../syntax/body-template.ts';
import { fillJsonPath, fillOperand } from '../../conditions/placeholders.ts';
import {
  FILENAME,
  join,
  PLACEHOLDER,
  type Template,
  templateOf,
  type Value,
  valuesIn,
} from '../../syntax/template.ts';
import { fillUrl, onBase } from './url.ts';
import type { Vars } from './vars.ts';

/** What the placeholders of the step's inputs, or of one entry's, can reach. */
export interface Reach {
  readonly vars: Vars;
  readonly capture?: (name: string) => Omit<Value, 'label'> | undefined;
  readonly base?: URL | undefined;
  /** Whether an earlier entry is still to write this path. */
  readonly isAwaited?: (path: string) => boolean;
  /** The same for all that a glob may match. */
  readonly isAnyAwaited?: (isWanted: Wanted) => boolean;
  /** The name of the match, where `uploadFile` is a glob. */
  readonly filename?: string;
  /** The step has no `vars`, so other names are no placeholders. */
  readonly keepsUnknown?: boolean;
}

const LONGEST_SHOWN = 80;

function lookUp(name: string, { vars, capture, filename, keepsUnknown }: Reach): Value | undefined {
  const label = `{{${name}}}`;
  if (filename && name.toLowerCase() === FILENAME)
    return { label, text: filename, isFilename: true };
  const text = vars.get(name.toLowerCase());
  const value = text === undefined ? capture?.(name.toLowerCase()) : { text };
  if (value) return { ...value, label };
  if (keepsUnknown) return undefined;
  const sources = capture ? ', or capture it in an earlier entry' : '';
  throw new Invalid(`${label} is unknown; declare it in \`vars\`${sources}`);
}

function known(template: Template): Template {
  if (valuesIn(template).some(({ isStandIn }) => isStandIn)) throw new Pending();
  return template;
}

function trusted({ label, text, captured, isStandIn }: Value): string {
  if (captured ?? isStandIn) throw new Invalid(`${label} is a capture; only a var can stand here`);
  return text;
}

function pathPart({ label, text, captured, isStandIn }: Value): string {
  // So that two paths with the same capture are seen to be the same.
  if (isStandIn) return label.toLowerCase();
  if (!captured || isPlainName(text)) return text;
  throw new Invalid(
    `${label} comes from a server, so it must be one plain file name that does not start with "." or "~"`,
  );
}

function fillPath(template: Template): string {
  const path = join(template, pathPart);
  const [first] = template;
  if (typeof first === 'object' && !first.text && /^([/\\]|$)/.test(path))
    throw new Invalid(`${first.label} is empty, and should start the path`);
  return path;
}

function shown({ label, text, isStandIn }: Value): string {
  return isStandIn || text.length > LONGEST_SHOWN || /\p{C}/u.test(text) ? label : text;
}

export function fillFrom(reach: Reach): Fill {
  const cut = (typed: string): Template => templateOf(typed, (name) => lookUp(name, reach));
  return {
    text: (typed) => join(known(cut(typed)), ({ text }) => text),
    field: (typed) => fillField(known(cut(typed))),
    trustedText: (typed) => join(cut(typed), trusted),
    url: (typed) => onBase(fillUrl(withJsonFieldsEscaped(cut(typed))), reach.base),
    pathToWrite: (typed) => fillPath(cut(typed)),
    pathToRead(typed) {
      const template = cut(typed);
      const path = fillPath(template);
      if (reach.isAwaited?.(path)) throw new Pending();
      known(template);
      return path;
    },
    pathPart: (typed) => join(cut(typed), pathPart),
    awaitFiles(isWanted) {
      if (reach.isAnyAwaited?.(isWanted)) throw new Pending();
    },
    body: (typed, contentType) => fillBody(cut(typed), contentType),
    jsonPath: (typed) => fillJsonPath(cut(typed)),
    operand: (typed, isPattern) => fillOperand(typed, cut(typed.spelling), isPattern),
    shown: (typed) => join(cut(typed), shown),
    placeholderIn(read) {
      if (reach.vars.size === 0 && !reach.capture) return undefined;
      const declared = { ...reach, filename: undefined, keepsUnknown: true };
      for (const [, name = ''] of read().matchAll(PLACEHOLDER)) {
        const value = lookUp(name.trim(), declared);
        if (value) return value.label;
      }
      return undefined;
    },
  };
}
