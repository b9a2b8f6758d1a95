// The tools file, the lock, and tags.
import * as fc from 'fast-check';
import compare from 'semver/functions/compare.js';
import satisfies from 'semver/functions/satisfies.js';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { withoutSecrets } from '../../src/install/lock/asked.ts';
import {
  formatLock,
  parseLock,
  Unreadable,
  DEFAULT_PLATFORMS,
  parsePlatforms,
} from '../../src/install/lock/lock.ts';
import { INSTALL_INPUTS } from '../../src/install/table.ts';
import { parseTools } from '../../src/install/toolchain/parse.ts';
import { readTools } from '../../src/install/toolchain/read.ts';
import { compareTags, parseRange, semverOf } from '../../src/install/sources/tag-range.ts';
import { splitTag } from '../../src/install/sources/versions.ts';
import { Log } from '../../src/secrets/log.ts';
import {
  briefly,
  damaged,
  describeParsersBriefly,
  same,
  textOf,
  valueOrClearError,
  word,
} from '../support/fuzz.js';

const read = (tools, step = {}) =>
  readTools(
    {
      inputs: (name) => ({ ...step, tools })[name] ?? '',
      env: {},
      signal: new AbortController().signal,
    },
    new Log({ warning: same, mask: same }),
  );
const planWith = async (step) => (await read('a: acme/a', step)).tools[0].plan;

/** Undefined after a clear refusal. */
function lockIn(text) {
  try {
    return parseLock(text);
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

const LOCK_PIECES = ['format = 1\n', '[a]\n', 'found = ', '"', 'seal = ', '=======', '\\u0041'];
describeParsersBriefly({
  'tools files': [
    (text) => parseTools(text),
    ['a: ', '\n  ', 'repo: ', 'acme/a', '@1', 'bin: ', '- ', '&a ', '*a', '${{', '|'],
  ],
  locks: [(text) => lockIn(text) ?? '', LOCK_PIECES],
  'lists of platforms': [(text) => parsePlatforms([text]), ['linux', '/', 'amd64', '/musl', 'win']],
  minAge: [(minAge) => planWith({ minAge }), ['1', 'd', 'w', 'mo', 'h']],
  'ranges of versions': [(version) => planWith({ version }), ['^', '1.', 'x', '||', '>=', 'cli/']],
  'URLs for the lock': [withoutSecrets, ['https://', 'a:b@', '/', '?token=', '&', '%', 'Zk8q']],
});

describe('a tools file', () => {
  const name = word.filter((one) => !(one in INSTALL_INPUTS));
  const inputs = fc.record(
    {
      repo: word.map((one) => `acme/${one}`),
      version: fc.constantFrom('1.10', '1e3', '010', '^1.2', '>=1 <2', '*', 'true', '~1'),
      asset: fc.stringMatching(/^[a*?[\]{}#:,'"!&-]{1,8}$/),
    },
    { requiredKeys: ['repo'] },
  );

  test('is read as a YAML library or JSON wrote it', () =>
    briefly(fc.dictionary(name, inputs, { minKeys: 1, maxKeys: 3 }), fc.nat(3), (all, style) => {
      const yaml = [
        stringify(all),
        stringify(all).replaceAll('\n', '\r\n'),
        stringify(all, { collectionStyle: 'flow' }),
        JSON.stringify(all),
      ][style];
      const { tools, problems } = parseTools(yaml);
      expect(problems).toEqual([]);
      expect(Object.fromEntries(tools.map((tool) => [tool.name, tool.typed]))).toEqual(all);
    }));

  test('with any input is planned or clearly refused', () => {
    const text = textOf(['https://', 'localhost/', '{{version}}', '{{', 'acme/a', '@', 'A=', '7d']);
    const tool = fc.dictionary(
      fc.constantFrom(...Object.keys(INSTALL_INPUTS)),
      fc.oneof(text, fc.array(text, { maxLength: 2 }), fc.dictionary(word, text, { maxKeys: 2 })),
      { maxKeys: 2 },
    );
    const source = fc.constantFrom({ repo: 'acme/a' }, { url: 'https://localhost/a' });
    return briefly(source, tool, (from, more) =>
      valueOrClearError(read, JSON.stringify({ a: { ...from, ...more } })),
    );
  });
});

test('minAge is read in days and hours, far past the limit of other durations', () =>
  briefly(fc.nat(36_499), fc.nat(23), async (days, hours) => {
    const { minAge } = await planWith({ minAge: `${days}d ${hours}h` });
    expect(minAge).toBe((days * 24 + hours) * 3_600_000);
  }));

test('tags are ordered and chosen as semver does, whatever their prefix', () => {
  const version = fc.stringMatching(/^[0-2]\.(0|9|10)\.[0-2](-(rc|beta)\.(2|10))?$/);
  const prefix = fc.constantFrom('', 'cli/', 'jq-', '@acme/a@', 'k8s-');
  const sign = fc.constantFrom('^', '~', '>=', '<');
  return briefly(prefix, fc.constantFrom('', 'v'), version, version, sign, (start, v, a, b, op) => {
    expect(splitTag(start + v + a)).toEqual({ prefix: start, version: a });
    expect(Math.sign(compareTags(start + v + a, start + b))).toBe(compare(a, b));
    const typed = parseRange(start + op + b);
    expect(typed.prefix).toBe(start);
    expect(typed.range.test(semverOf(start + v + a))).toBe(satisfies(a, op + b));
  });
});

describe('a lock', () => {
  const text = textOf([...LOCK_PIECES, '\u2028', '\ud800']);
  const filled = text.filter(Boolean);
  const maybe = (one) => fc.option(one, { nil: undefined });
  const mapOf = (key, value) =>
    fc.array(fc.tuple(key, value), { maxLength: 2 }).map((pairs) => new Map(pairs));
  const file = fc.record({
    url: filled,
    name: maybe(filled),
    assetId: maybe(fc.maxSafeNat().filter(Boolean)),
    sha256: fc.constantFrom(...'0af').map((digit) => digit.repeat(64)),
    signedBy: maybe(filled),
  });
  const tool = fc.record({
    asked: mapOf(fc.constantFrom('repo', 'version', 'url'), filled),
    tag: text,
    files: mapOf(fc.constantFrom(...DEFAULT_PLATFORMS, 'linux/amd64/musl'), file),
    lacks: fc.subarray(DEFAULT_PLATFORMS.toSorted()),
  });
  const locks = mapOf(fc.stringMatching(/^\w[\w.+-]{0,8}$/), tool);

  test('is read back whole, with any line ends, and is plain ASCII', () =>
    briefly(locks, fc.constantFrom('\n', '\r\n', '\r', ' \n'), (lock, end) => {
      const written = formatLock(lock);
      expect(written).toMatch(/^[ -~\n]*$/);
      expect(parseLock(written.replaceAll('\n', end))).toEqual(lock);
      expect(formatLock(new Map([...lock].reverse()))).toBe(written);
    }));

  // A tool that is gone whole is noticed when the lock is held against the tools file.
  test('that is damaged is refused, or changes no tool', () => {
    const pairs = locks.chain((lock) =>
      fc.tuple(fc.constant(lock), damaged(formatLock(lock), LOCK_PIECES)),
    );
    return briefly(pairs, ([lock, broken]) => {
      for (const [name, found] of lockIn(broken) ?? []) expect(found).toEqual(lock.get(name));
    });
  });

  test("keeps neither a URL's password nor its token", () =>
    briefly(textOf(['@', '/', '&', '?']), (secret) => {
      const url = new URL('https://user@localhost/tool');
      url.password = `ZZ${secret}ZZ`;
      url.searchParams.set('token', `ZZ${secret}ZZ`);
      expect(withoutSecrets(url.href)).toBe('https://localhost/tool?token=***');
    }));
});
