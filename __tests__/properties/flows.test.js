// `if`, `forEach`, pages, captures, conditions, versions, and what a step reads or hands on.
import { parseEnv } from 'node:util';
import * as fc from 'fast-check';
import compare from 'semver/functions/compare.js';
import { describe, expect, test } from 'vitest';
import { captured } from '../../src/checks/evaluate.ts';
import { readJson, stringify } from '../../src/base/text/json.ts';
import { subjectReader } from '../../src/checks/subjects.ts';
import { treeOf } from '../../src/checks/xpath/document.ts';
import { joinPages } from '../../src/features/paginate/join.ts';
import { nextPage } from '../../src/features/paginate/next-page.ts';
import { nextLink } from '../../src/net/message/message.ts';
import { allowedOf, parseAllowance } from '../../src/features/repeat/inputs.ts';
import { readTree } from '../../src/flow/yaml/tree.ts';
import { renderExports, readExports } from '../../src/flow/exports.ts';
import { parseGuard, unmetIn } from '../../src/flow/plan/guard.ts';
import { Loop } from '../../src/features/loop/loop.ts';
import { parseSchemaFile } from '../../src/checks/schemas/documents.ts';
import { parseDotenv } from '../../src/base/syntax/dotenv.ts';
import { compareVersions, isVersion } from '../../src/base/text/version-order.ts';
import { holdsFor, verdictOn } from '../support/conditions.js';
import {
  anyText,
  briefly,
  describeParsersBriefly,
  textOf,
  valueOrClearError,
  word,
} from '../support/fuzz.js';
import { valueOf, withCapture, withVars } from '../support/inputs.js';

const json = JSON.stringify;
const HOME = new URL('http://localhost/list');
const exact = (value) => readJson(json(value)).at([]);
const plain = (value) => JSON.parse(stringify(value));
const runs = (line, scope) => unmetIn(parseGuard(line).lines, scope) === undefined;
/** The scope of each item of a `forEach`. */
function itemScopes(loop, scope) {
  const scopes = loop.knownItems(scope, [], { noting: (input, read) => read() });
  // An empty list is checked with one item that is pending.
  return scopes.filter(({ get }) => !get('item').pending);
}
const loopOf = (source) => Loop.parse(source, {});
const OVER_V = await loopOf({ kind: 'text', text: '{{v}}' });
const holds = (line, a) => holdsFor(line, json({ a }));
const exported = (inputs, scope) => {
  const typed = readExports((name) => inputs[name] ?? '', true);
  return typed ? renderExports(typed, scope) : {};
};

/** What the capture gives for this body, or undefined. */
async function capture(line, text) {
  const [one] = await valueOf('capture', `name: ${line}`);
  const { values } = subjectReader({ headers: {}, body: { text } })(one.subject);
  const { value } = captured(one, values);
  return value === undefined ? undefined : plain(value);
}

const value = fc.jsonValue({ maxDepth: 2 }).map((one) => JSON.parse(json(one)));
const awkward = textOf(['{{v}}', '%41', '&', '+', '<', ';', '$', '\u2028']);
const scalar = fc.oneof(fc.nat(3), fc.constantFrom('1', 'a', 'a, b', ']', true, null), awkward);
const small = fc.oneof(fc.nat(2), fc.nat());
const semantic = fc
  .tuple(
    fc.constantFrom('', 'v'),
    fc.array(small, { minLength: 3, maxLength: 3 }),
    fc.array(fc.oneof(small, fc.constantFrom('alpha', 'beta', 'rc')), { maxLength: 3 }),
    fc.constantFrom('', '+build.5'),
  )
  .map(
    ([v, all, pre, build]) => [v + all.join('.'), pre.join('.')].filter(Boolean).join('-') + build,
  );

const V = withVars({ v: '1' });
const VERSION_PIECES = ['v', '1.', '1', '-rc', '+', '_', '~', '.0'];
const MARKUP = [
  '<a>',
  '<',
  '</a>',
  '<?xml ',
  '<meta ',
  '<!--',
  '<!doctype html>',
  '&',
  '<![CDATA[',
];
describeParsersBriefly({
  if: [
    (text) => runs(text, V),
    ['{{v}}', ' == ', '"', '\\"', 'count(', 'always()', ' in [', ' is ', ' and ', ' exists', '{{'],
  ],
  'forEach over a var': [
    (text) => itemScopes(OVER_V, withVars({ v: text })),
    ['[', '1,', '"a"', 'null', '{"a":'],
  ],
  paginate: [
    (text) => valueOf('paginate', text),
    ['cursor', 'body.', '=', '+=', '1', 'length(', ')', '$', '.next', '[*]', '..'],
  ],
  'Link headers': [
    (text) => nextLink({ headers: { link: [text] } }) ?? '',
    ['<a>', ';', 'rel=', '"', 'next', '<', '\\"', ';a="'],
  ],
  captures: [
    (text) => valueOf('capture', `a: ${text}`),
    ['optional ', 'all ', 'decoded ', '$.a', 'highest ', 'body', ' matches ', 'count('],
  ],
  'lists after in': [(text) => valueOf('expect', `$.a in [${text}]`), ['"', '\\"', '1,', 'null']],
  measures: [
    (text) => valueOf('expect', `count(${text}`),
    ['$', '.a', ')', ' > 1', 'length(', '[*]'],
  ],
  XPath: [
    (text) => valueOf('expect', `xpath ${text} exists`),
    ['//a', '[', '@b', '=', 'count(', '|', '/', '*', '::', 'text()', '$'],
  ],
  'XML bodies': [(text) => treeOf({ text, contentType: '' }), MARKUP],
  'HTML bodies': [(text) => treeOf({ text, contentType: 'text/html' }), MARKUP],
  versions: [isVersion, VERSION_PIECES],
  'schema files': [
    (text) => parseSchemaFile(text, 'a.yml') ?? '',
    ['type: ', '\n  ', '$ref: ', '&a ', '*a', '<<: ', '- ', '!!binary ', '? '],
  ],
  unixSocket: [(text) => valueOf('unixSocket', text), ['unix:', '/', '@', 'npipe:', 'pipe', '~']],
  maxFailures: [parseAllowance, ['1', '%']],
  'dotenv files': [parseDotenv, ['A=', '"', 'export ', '\\"', 'B=1\n', ' #']],
  setEnv: [(setEnv) => exported({ setEnv }, V), ['A=', '{{v}}', '{{dest}}/', 'PATH', '\0', '"A":']],
  addPath: [(addPath) => exported({ addPath }, V), ['src', '/', '{{v}}', '..', '~', '\0', ';']],
});

// With quadratic work, each of these would outlast the test.
test.each([
  ['digits', () => isVersion(`${'1'.repeat(400_000)}!`)],
  ['an open quote in if', () => runs(`{{v}} == "${'\\"'.repeat(400_000)}`, V)],
  ['an open quote after in', () => valueOf('expect', `$.a in ["${'\\"'.repeat(300_000)}]`)],
  ['a name in XPath', () => valueOf('expect', `xpath //${'a'.repeat(400_000)}! exists`)],
])('a long run of %s is refused', async (_, parse) => {
  expect(await valueOrClearError(parse)).toBeFalsy();
});

test("a schema file's first error is named, with its place", () => {
  expect(() => parseSchemaFile('a: 1\nb: 2\n]]]', 'a.yml')).toThrow(/"]" at line 3, column 1$/);
});

test("a captured URL loses its query's template, and nothing else", () =>
  briefly(awkward, fc.array(word, { minLength: 1 }), async (text, names) => {
    const link = `http://localhost/x${encodeURIComponent(text)}`;
    const [url] = await valueOf('url', '{{v}}?name=a', withCapture(`${link}{?${names}}`));
    expect(url.href).toBe(`${link}?name=a`);
  }));

describe('if', () => {
  test('judges a capture as expect judges the same value', () => {
    const test = fc.oneof(
      fc.tuple(fc.constantFrom('==', '!=', 'not =='), fc.nat(3)).map((parts) => parts.join(' ')),
      fc.constantFrom('> 1', 'not <= 2', 'in [1, a]', 'not in [null]', 'contains a', 'exists'),
      fc.constantFrom('is string', 'is not number', 'is empty', 'is not empty', 'is array'),
    );
    return briefly(fc.oneof(scalar, value), test, async (a, rest) => {
      const verdict = await verdictOn(`$.a ${rest}`, json({ a }));
      const guard = () => runs(`{{v}} ${rest}`, withCapture(a));
      if (typeof verdict === 'string') expect(guard).toThrow(verdict);
      else expect(guard()).toBe(verdict);
    });
  });

  test("takes a var's value as text, never as syntax", () =>
    briefly(awkward, awkward, (v, other) => {
      const scope = withVars({ v: `x${v}`, copy: `x${v}`, other: `x${other}` });
      expect(runs('{{v}} == {{copy}}', scope)).toBe(true);
      const isIn = () => runs('{{v}} in [y, {{other}}]', scope);
      try {
        expect(isIn()).toBe(v === other);
      } catch {
        // A near miss, such as "x" for "x ", has no verdict.
        expect(v).not.toBe(other);
        expect(isIn).toThrow(/differs only|wildcard|only a part/);
      }
    }));
});

describe('forEach', () => {
  test('has the items of a typed list, a var and a capture, each with its type', () =>
    briefly(fc.array(value, { maxLength: 4 }), async (list) => {
      fc.pre(!json(list).includes('{{'));
      const valuesOf = (loop, scope) =>
        itemScopes(loop, scope).map(({ get }) => JSON.parse(get('item').json));
      expect(valuesOf(await loopOf(readTree(json(list), [])), V)).toEqual(list);
      expect(valuesOf(OVER_V, withVars({ v: json(list) }))).toEqual(list);
      expect(valuesOf(OVER_V, withCapture(list))).toEqual(list);
    }));

  test("puts an item's field into a body unchanged", () =>
    briefly(word, fc.oneof(value, awkward), fc.boolean(), async (name, a, isCaptured) => {
      const list = [{ outer: { [name.toUpperCase()]: a } }];
      const outer = isCaptured ? withCapture(list) : withVars({ v: json(list) });
      const [scope] = itemScopes(OVER_V, outer);
      const body = await valueOf('body', `{"a": {{item.outer.${name}}}}`, {
        ...scope,
        bodyType: 'application/json',
      });
      expect(JSON.parse(body)).toEqual({ a });
    }));
});

describe('pages', () => {
  test('the next link is the first with that relation, whatever the others hold', () => {
    const link = fc.record({
      target: fc.stringMatching(/^[a-z/?=&,;"]{1,12}$/),
      rel: fc.constantFrom('next', 'NEXT', '"next"', '"last next"', 'prev', '"next-archive"'),
      title: textOf(['; rel=next', '<x>', ', <y>; rel="next"']).map((text) =>
        text.replace(/["\\]/g, '\\$&'),
      ),
      gap: fc.constantFrom('', ' ', '\t'),
    });
    return briefly(fc.array(link, { maxLength: 4 }), fc.boolean(), (links, isOneLine) => {
      const lines = links.map(
        ({ target, rel, title, gap }) =>
          `<${target}>${gap};${gap}title="${title}";${gap}rel=${rel}`,
      );
      expect(nextLink({ headers: { link: isOneLine ? [lines.join(', ')] : lines } })).toBe(
        links.find(({ rel }) => /next"?$/i.test(rel))?.target,
      );
    });
  });

  test('a cursor reaches the server as it came, once, beside the rest of the query', () =>
    briefly(
      fc.constantFrom('cursor', 'page[after]', '$skip'),
      awkward,
      awkward,
      async (name, ...texts) => {
        const [next, kept] = [`x${texts[0]}`, texts[1]];
        const asked = new URL(`?${new URLSearchParams({ [name]: 'old', kept })}`, HOME);
        const head = { status: 200, headers: {}, request: { url: asked } };
        const content = Buffer.from(json({ next }));
        const page = { asked: { url: asked }, head, content, body: { text: json({ next }) } };
        const { url } = nextPage(await valueOf('paginate', `${name}=$.next`), page);
        expect([...url.searchParams]).toEqual([
          ['kept', kept],
          [name, next],
        ]);
      },
    ));

  test('a list that is cut into pages is joined whole, at any depth', () => {
    const page = fc.tuple(fc.option(fc.array(value, { maxLength: 3 })), scalar, fc.boolean());
    return briefly(fc.array(word, { maxLength: 2 }), fc.array(page), (path, rest) => {
      const pages = [[[1], 0], ...rest];
      const wrap = (inner) => path.reduce((member, name) => ({ [name]: member }), inner);
      const documents = pages.map(([items, note, omits]) =>
        exact(wrap(omits && !items ? { note } : { items, note })),
      );
      expect(plain(documents.reduce((earlier, later) => joinPages(earlier, later)))).toEqual(
        wrap({ items: pages.flatMap(([items]) => items ?? []), note: pages.at(-1)[1] }),
      );
    });
  });

  test('pages of any shape lose no item, or are refused', () => {
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(null, '', 'text', [], ['item'], ['item', 'item']),
        fc.dictionary(fc.constantFrom('a', 'b', '__proto__'), tie('node')),
      ),
    }));
    const itemsIn = (text) => text.split('item').length - 1;
    return briefly(fc.array(node, { minLength: 2, maxLength: 4 }), (pages) => {
      let joined;
      try {
        joined = pages.map(exact).reduce((earlier, later) => joinPages(earlier, later));
      } catch (error) {
        return expect(error.code).toBe('expectation');
      }
      expect(itemsIn(stringify(joined))).toBe(itemsIn(json(pages)));
    });
  });
});

describe('the words of a capture', () => {
  test('all gives every match, and optional changes no value', () =>
    briefly(fc.array(value, { maxLength: 3 }), async (a) => {
      expect(await capture('all $[*]', json(a))).toEqual(a);
      expect(await capture('optional $[0]', json(a))).toEqual(a[0]);
    }));

  test('all gives every match of a pattern', () =>
    briefly(fc.array(word), async (words) => {
      const body = words.map((one) => `<${one}>`).join('\n');
      expect(await capture('all body matches <(\\w+)>', body)).toEqual(words);
    }));

  test('highest agrees with semver', () =>
    briefly(fc.array(semantic, { minLength: 1 }), async (all) => {
      const highest = await capture('highest $[*]', json(['latest', ...all]));
      expect(compare(highest, all.toSorted(compare).at(-1))).toBe(0);
    }));

  test('decoded undoes one percent-encoding', () =>
    briefly(awkward, async (text) => {
      expect(await capture('decoded $[0]', json([encodeURIComponent(text)]))).toBe(text);
    }));
});

describe('conditions', () => {
  test('count and length', () =>
    briefly(fc.array(value, { maxLength: 4 }), anyText, async (a, text) => {
      expect(await holds(`count($.a[*]) == ${a.length}`, a)).toBe(true);
      expect(await holds(`length($.a) != ${a.length}`, a)).toBe(false);
      expect(await holds(`length($.a) == ${[...text].length}`, text)).toBe(true);
    }));

  test('in holds if == does for one of the list', () =>
    briefly(
      scalar,
      fc.array(fc.oneof(scalar, value), { minLength: 1, maxLength: 3 }),
      async (a, list) => {
        const each = await Promise.all(list.map((item) => holds(`$.a == ${json(item)}`, a)));
        expect(await holds(`$.a in ${json(list)}`, a)).toBe(each.includes(true));
        // A near miss, such as 1 for "1", has no verdict.
        expect(await verdictOn(`$.a not in ${json(list)}`, json({ a }))).not.toBe(
          each.includes(true),
        );
      },
    ));

  test('a noncharacter in a list is not read as a quote', async () => {
    expect(await holds('$.a in ["\ufdd2", "1"]', '\ufdd2')).toBe(true);
    expect(await holds('$.a in ["\ufdd2", "1"]', '"')).toBe(false);
  });

  test('is agrees with JavaScript', () => {
    const type = fc.constantFrom(
      'string',
      'number',
      'integer',
      'boolean',
      'array',
      'object',
      'null',
    );
    return briefly(value, type, async (a, name) => {
      const own = a === null ? 'null' : Array.isArray(a) ? 'array' : typeof a;
      const is = name === 'integer' ? Number.isInteger(a) : name === own;
      expect([await holds(`$.a is ${name}`, a), await holds(`$.a is not ${name}`, a)]).toEqual([
        is,
        !is,
      ]);
    });
  });

  test('xpath finds escaped text again, by a value that stays a value', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a\'"<>&]|= é😀'), minLength: 1 });
    const escaped = (one) => one.replace(/[^a ]/gu, (letter) => `&#${letter.codePointAt(0)};`);
    const start = fc.constantFrom('<r xmlns="urn:r">', '<!doctype html><r>');
    return briefly(fc.array(text, { minLength: 1, maxLength: 4 }), start, async (ids, root) => {
      const body = `${root}${ids.map((id) => `<p id="${escaped(id)}"></p>`).join('')}</r>`;
      const scope = withVars({ v: ids[0] });
      for (const operand of ['{{v}}', "'{{v}}'"]) {
        const [{ subject }] = await valueOf('expect', `xpath //p[@id = ${operand}] exists`, scope);
        const { values } = subjectReader({ headers: {}, body: { text: body } })(subject);
        expect(values).toHaveLength(ids.filter((id) => id === ids[0]).length);
      }
    });
  });

  test('a share of failures is rounded down, exactly', () =>
    briefly(fc.nat(10_000), fc.nat(10_000), (hundredths, total) => {
      expect(allowedOf(parseAllowance(`${hundredths / 100}%`), total)).toBe(
        Math.floor((hundredths * total) / 10_000),
      );
    }));
});

describe('the order of versions', () => {
  test('agrees with semver, in a condition too', () =>
    briefly(semantic, semantic, async (a, b) => {
      expect(compareVersions(a, b)).toBe(compare(a, b));
      expect(await holds(`$.a >= ${b}`, a)).toBe(compare(a, b) >= 0);
    }));

  test('is a total order, for spellings that semver lacks too', () => {
    const loose = fc.stringMatching(/^v?[012](\.0?[012]){0,3}([-_~][ab12.]{1,3})?$/);
    return briefly(loose, loose, loose, (one, two, three) => {
      const [a, b, c] = [one, two, three].toSorted(compareVersions);
      expect(compareVersions(a, b) + compareVersions(b, a)).toBe(0);
      for (const pair of [
        [a, b],
        [b, c],
        [a, c],
      ])
        expect(compareVersions(...pair)).toBeLessThan(1);
    });
  });
});

describe('a dotenv file', () => {
  const lineEnd = fc.constantFrom('\n', '\r\n', '\n\n');

  test('gives back any quoted value, whatever its comments say', () => {
    const quoted = (text) => `"${text.replace(/["\\]/g, '\\$&').replaceAll('\r', '\\r')}"`;
    return briefly(fc.array(fc.tuple(word, awkward)), awkward, lineEnd, (pairs, note, end) => {
      const comment = `# ${note.replace(/[\r\n]/g, '')}`;
      const lines = pairs.map(([name, text]) => `${name} = ${quoted(text)} ${comment}`);
      expect(parseDotenv([comment, ...lines].join(end))).toEqual(pairs);
    });
  });

  test('takes a line separator in a comment for text', () => {
    expect(parseDotenv('# a\u2028b\nA="1" # c\u2029d')).toEqual([['A', '1']]);
  });

  test("is read as Node reads it, where dotenv's dialects agree", () => {
    const text = fc.oneof(
      fc.stringMatching(/^[\w/:=$.-][\w/:=$. -]{0,8}$/),
      fc.stringMatching(/^"[\w #='\n]{0,8}"$/),
      fc.stringMatching(/^'[\w #="\\]{0,8}'$/),
    );
    const line = fc
      .tuple(fc.constantFrom('', 'export '), word, text, fc.constantFrom('', ' # note'))
      .map(([start, name, typed, note]) => `${start}${name}=${typed}${note}`);
    return briefly(fc.array(line), lineEnd, (lines, end) => {
      const file = lines.join(end) + end;
      expect(Object.fromEntries(parseDotenv(file))).toEqual({ ...parseEnv(file) });
    });
  });
});

test('a value in setEnv arrives whole, and adds no variable', () =>
  briefly(textOf(['\nB=1', '{{v}}', '<<EOF']), (text) => {
    fc.pre(!text.includes('\0'));
    for (const scope of [withVars({ v: text }), withCapture(text)])
      expect(exported({ setEnv: 'A={{v}}' }, scope).env).toEqual([['A', text]]);
  }));
