// Slips in what a request's inputs come to, seen before it is sent.
import type { Condition } from '../conditions/condition.ts';
import type { Settings } from '../inputs/settings.ts';
import type { InputName } from '../inputs/table.ts';
import { looksForTrouble, type Role } from '../conditions/condition.ts';
import { type Rule, slipsBy } from '../log/warnings.ts';

interface Planned {
  readonly settings: Settings;
  readonly given: ReadonlySet<InputName>;
}

/** Many services take a key or a token in the query, and next to none a password. */
const loginInQuery: Rule<Planned> = ({ settings: { method, params = [] }, given }) =>
  method === 'GET' &&
  !given.has('method') &&
  params.some(([name]) => /(passw(or)?d|pwd|^pass|client.?secret)\]?$/i.test(name))
    ? '`params` has a password, and without `method` it goes in the URL of a GET, which servers log. For a form, set `method` to POST.'
    : undefined;

/** A rule about a condition that is to catch something, and never can. */
function neverCatches(
  reason: (condition: Condition, settings: Settings) => string | undefined,
): Rule<Planned> {
  return ({ settings }) => {
    for (const role of ['expect', 'abortIf'] satisfies Role[]) {
      for (const condition of settings[role]) {
        const why = looksForTrouble(role, condition) && reason(condition, settings);
        const fate = role === 'expect' ? 'always holds' : 'never holds';
        if (why) return `In \`${role}\`, ${condition.text} ${fate}: ${why}.`;
      }
    }
    return undefined;
  };
}

/** What == or != compares with. */
function comparedWith(condition: Condition): Condition['operand'] | undefined {
  return condition.operator === '==' || condition.operator === '!=' ? condition.operand : undefined;
}

const followedRedirect = neverCatches((condition, { maxRedirects }) =>
  condition.subject.kind === 'status' &&
  maxRedirects > 0 &&
  /^30[12378]$/.test(comparedWith(condition)?.spelling ?? '')
    ? 'redirects are followed, and the status is that of the last answer. To see them, set `maxRedirects` to 0'
    : undefined,
);

const statusClassAsText = neverCatches((condition) =>
  condition.subject.kind === 'status' && /\b[1-5]xx\b/i.test(condition.text)
    ? 'a status has no x in it. For a class, compare it, as in status >= 500'
    : undefined,
);

const shellVariableAsValue = neverCatches((condition) =>
  comparedWith(condition) && /= *\$([A-Z][A-Z_\d]+|\{\w+\})$/.test(condition.text)
    ? 'nothing expands a shell variable here. Pass it in `vars`, and write {{NAME}}'
    : undefined,
);

const backspaceInPattern = neverCatches((condition) =>
  condition.pattern?.source.includes('\b')
    ? 'in double quotes, \\b is a backspace. For the edge of a word, write \\\\b or drop the quotes'
    : undefined,
);

const RULES = [
  loginInQuery,
  followedRedirect,
  statusClassAsText,
  shellVariableAsValue,
  backspaceInPattern,
];

export function slipsInRequest(settings: Settings, given: ReadonlySet<InputName>): string[] {
  return slipsBy(RULES, { settings, given });
}
