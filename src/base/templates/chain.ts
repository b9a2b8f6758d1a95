// Applies one filter. The result keeps the origin and the secrecy of all that went into it.
import { Invalid, within } from '../syntax/problems.ts';
import { refuseOverLimit } from './bytes.ts';
import { asTextValue, PARAMETERS, readsBytes, typeOf } from './filters.ts';
import type { Call } from './grammar.ts';
import { isRemote, type Value } from './value.ts';

export interface Made {
  readonly value: Value;
  /** The values whose text was changed on the way, so that a secret within them cannot be told any more. */
  readonly sources: readonly Value[];
}

const NOTHING: Value = { text: '' };

function pendingOf({ name, filter }: Call, value: Value, all: readonly Value[]): Value {
  const staysText = filter.takes?.[0] === 'text' && (filter.gives ?? 'text') === 'text';
  return {
    text: '',
    pending: all.some(isRemote) ? 'server' : 'here',
    keepsSlashes: name === 'path' || (staysText && value.keepsSlashes),
  };
}

function computed(call: Call, { value, sources }: Made, operands: Value[]): Made | string {
  const { name, filter } = call;
  for (const [at, parameter] of (filter.parameters ?? []).entries())
    if (operands[at] && !operands[at].pending) PARAMETERS[parameter](operands[at]);
  if (name === 'file' && isRemote(value) && !value.isFound)
    throw new Invalid("a server's text cannot name a file; only a var or a quoted text can");
  // The only match of a path that may have several is a list too.
  const isList = value.items && filter.takes?.[0] === 'a list';
  if (!value.pending && !isList && filter.takes?.includes(typeOf(value)) === false)
    throw new Invalid(`it needs ${filter.takes[0] ?? ''}, and got ${typeOf(value)}`);
  const all = [value, ...operands];
  if (all.some(({ pending }) => pending)) return { value: pendingOf(call, value, all), sources };

  const [first = NOTHING, second = NOTHING] = operands;
  const taken = readsBytes(filter) ? value : asTextValue(value);
  const result = filter.apply(taken, first, second);
  if (!result) return `its list is empty; add | default, or skip the entry with \`if\``;
  if (name === 'default') return { value: result, sources };
  refuseOverLimit(Buffer.byteLength(result.text));
  const made = {
    ...result,
    origin: result.origin ?? all.find(({ origin }) => origin)?.origin,
    isSecret: [result, ...all].some(({ isSecret }) => isSecret),
    secretParts: filter.picks
      ? new Set(all.flatMap((one) => [...(one.secretParts ?? [])]))
      : undefined,
  };
  return { value: made, sources: filter.picks ? sources : [...sources, taken, ...operands] };
}

/** A string says why a value is missing. That passes through all filters but `default`. */
export function applyFilter(
  call: Call,
  input: Made | string,
  operands: readonly (Value | string)[],
): Made | string {
  const isDefault = call.name === 'default';
  if (typeof input === 'string' && !isDefault) return input;
  const made = typeof input === 'string' ? { value: NOTHING, sources: [] } : input;
  return within(call.name, () => {
    const missing = operands.find((one) => typeof one === 'string');
    const known = operands.filter((one) => typeof one !== 'string').map(asTextValue);
    if (missing === undefined) return computed(call, made, known);
    // A value that is there needs no default.
    const isKept = isDefault && call.filter.apply(made.value, NOTHING, NOTHING) !== NOTHING;
    return isKept ? made : missing;
  });
}
