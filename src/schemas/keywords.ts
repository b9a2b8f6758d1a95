// Two keywords that the library would judge too loosely, or refuse too readily.
import { value } from '@hyperjump/browser';
import { addKeyword } from '@hyperjump/json-schema/experimental';
import * as Instance from '@hyperjump/json-schema/instance/experimental';
import './dialects.ts';

function decimalOf(number: number): { digits: bigint; exponent: number } {
  const [mantissa = '', power] = number.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

function isMultiple(number: number, divisor: number): boolean {
  if (!Number.isFinite(number)) return false;
  const [one, other] = [decimalOf(number), decimalOf(divisor)];
  const least = Math.min(one.exponent, other.exponent);
  const scaled = ({ digits, exponent }: typeof one): bigint =>
    digits * 10n ** BigInt(exponent - least);
  return scaled(one) % scaled(other) === 0n;
}

// The library allows an error of 1e-7, by which 1.00000001 would be a multiple of 1.
addKeyword<number>({
  id: 'https://json-schema.org/keyword/multipleOf',
  compile: (schema) => Promise.resolve(value<number>(schema)),
  interpret: (divisor, instance) =>
    Instance.typeOf(instance) !== 'number' || isMultiple(Instance.value<number>(instance), divisor),
});

/** Other languages let any punctuation be escaped, as in `\_` and `\-`. Unicode mode does not. */
function withPlainEscapes(pattern: string): string {
  return pattern.replace(/\\(.)/gs, (escape, character: string) =>
    /[ !"#%&',\-:;<=>@_`~]/.test(character) ? `\\x${character.charCodeAt(0).toString(16)}` : escape,
  );
}

addKeyword<RegExp>({
  id: 'https://json-schema.org/keyword/pattern',
  compile: (schema) => Promise.resolve(new RegExp(withPlainEscapes(value<string>(schema)), 'u')),
  interpret: (pattern, instance) =>
    Instance.typeOf(instance) !== 'string' || pattern.test(Instance.value<string>(instance)),
});
