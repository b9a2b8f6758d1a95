// Placeholders, vars and the YAML of `requests`.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { inPath } from '../../src/base/templates/places.ts';
import { Reader } from '../../src/base/templates/template.ts';
import { fillUrl } from '../../src/base/templates/url.ts';
import { evaluate } from '../../src/checks/evaluate.ts';
import { subjectReader } from '../../src/checks/subjects.ts';
import { INPUTS } from '../../src/inputs/table.ts';
import { Log } from '../../src/secrets/log.ts';
import { readEntries } from '../../src/flow/yaml/read.ts';
import { readVars } from '../../src/flow/plan/vars.ts';
import { planStep } from '../../src/flow/plan/plan.ts';
import {
  always,
  costly,
  anyText,
  describeParsers,
  same,
  textOf,
  valueOrClearError,
  word,
} from '../support/fuzz.js';
import { valueOf, withCapture, withVars } from '../support/inputs.js';

const newLog = () => new Log({ mask: same, info: same, warning: same });
const varsOf = (text) => readVars(text, '', {});
const withVar = (v) => withVars({ v });
const urlIn = (scope) => (typed) => fillUrl(new Reader().piece(typed)(scope));
const pathIn = (scope) => (typed) => inPath(new Reader().piece(typed)(scope));
const bodyIn = (scope, typed, bodyType) => valueOf('body', typed, { ...scope, bodyType });

const BRACES = ['{{v}}', '{{ v }}', '{{', '}}'];
const URL_PIECES = ['http://', ...BRACES, '/', '?', '@', '%2e', '..'];
const YAML_PIECES = [
  '- ',
  'url: ',
  '/a',
  '\n  ',
  'body: ',
  'headers:',
  ': ',
  '\n- ',
  '&a ',
  '*a',
  '<<: ',
  '|',
  '>',
  '? ',
  '!!',
  '---',
  '{{v}}',
];
const value = textOf([...BRACES, '/', '..', '?', '&', '@', '%2e', '<', ']]>', '$', '*', '|', '+']);
const V = withVar('1');

describeParsers({
  'placeholders in URLs': [urlIn(V), URL_PIECES],
  'placeholders in bodies': [
    (text) => bodyIn(V, text),
    ['{"a":', ...BRACES, '<?xml', '<![CDATA[', ']]>'],
  ],
  'placeholders in conditions': [
    (text) => valueOf('expect', text, V),
    ['$.a', '[?match(@, ', '"', '{{v}}', ' == ', ' matches ', 'body', ')]'],
  ],
  'placeholders in paths': [pathIn(V), [...BRACES, '/', '..']],
  vars: [varsOf, ['v', '=', 'token', '\nw=', ' < ', ': ', '"v":']],
  entries: [readEntries, YAML_PIECES],
});

describe('a value stays a value', () => {
  const filler = fc.constantFrom(withVar, withCapture);

  test('in JSON', () =>
    always(filler, value, async (using, text) => {
      const body = await bodyIn(using(text), '{"a": "\\"{{v}}", "{{v}}.": ["{{v}}"]}');
      expect(JSON.parse(body)).toEqual({ a: `"${text}`, [`${text}.`]: [text] });
    }));

  test('in a form', () =>
    always(filler, value, async (using, text) => {
      const body = await bodyIn(using(text), 'a={{v}}&b=1', 'application/x-www-form-urlencoded');
      expect([...new URLSearchParams(body)]).toEqual([
        ['a', text],
        ['b', '1'],
      ]);
    }));

  test('in XML', () =>
    always(value, async (text) => {
      const body = await valueOrClearError(
        (typed) => bodyIn(withVar(text), typed, 'text/xml'),
        '<a>{{v}}</a>',
      );
      if (body === undefined) return;
      const [, inner] = /^<a>((?:[^<>&"']|&#\d+;)*)<\/a>$/.exec(body);
      expect(inner.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toBe(text);
    }));

  test("in a URL's path and query", () =>
    always(filler, value, async (using, text) => {
      const filled = await valueOrClearError(
        urlIn(using(text)),
        'http://localhost/a/{{v}}/b?q={{v}}',
      );
      if (filled === undefined) return expect(['', '.', '..']).toContain(text);
      const { origin, pathname, searchParams, hash } = new URL(filled);
      expect([
        origin,
        pathname.split('/').map(decodeURIComponent),
        [...searchParams],
        hash,
      ]).toEqual(['http://localhost', ['', 'a', text, 'b'], [['q', text]], '']);
    }));

  test("in a URL's host", () =>
    always(filler, value, async (using, text) => {
      const filled = await valueOrClearError(urlIn(using(text)), 'http://{{v}}.example.com/a');
      if (filled && URL.canParse(filled))
        expect(new URL(filled).href).toMatch(/^http:\/\/[^/@:]*\.example\.com\/a$/);
    }));

  test('in a header', () =>
    always(filler, value, async (using, text) => {
      const headers = await valueOrClearError(
        (typed) => valueOf('headers', typed, using(text)),
        'A: <{{v}}>',
      );
      if (headers) expect(headers).toEqual([['A', expect.stringMatching(/^<[^\r\n\0]*>$/)]]);
    }));

  test('in a path, if it was captured', () =>
    always(value, async (text) => {
      const path = await valueOrClearError(pathIn(withCapture(text)), 'out/{{v}}');
      if (path) expect(path).toMatch(/^out\/[^./\\][^/\\]*$/);
    }));

  test('in a condition', () =>
    always(
      filler,
      fc.constantFrom(
        '$.a == "{{v}}"',
        '$.a matches ^{{v}}$',
        '$[?@ == "{{v}}"] exists',
        "$[?@ == '{{v}}'] exists",
      ),
      value,
      value,
      async (using, line, text, other) => {
        const conditions = await valueOrClearError(
          (typed) => valueOf('expect', typed, using(text)),
          line,
        );
        if (!conditions) return expect(text).toMatch(/^$|\p{Cc}/u);
        const holdsFor = (a) => {
          const read = subjectReader({
            status: 200,
            headers: {},
            body: { text: JSON.stringify({ a }) },
          });
          return evaluate(conditions[0], read(conditions[0].subject)).holds;
        };
        expect([conditions.length, holdsFor(text), holdsFor(`${other}${text}x`)]).toEqual([
          1,
          true,
          false,
        ]);
      },
    ));
});

describe('what was written is read back', () => {
  test('vars', () =>
    always(fc.dictionary(word, anyText, { minKeys: 1 }), (vars) => {
      expect(varsOf(JSON.stringify(vars))).toEqual(Object.entries(vars));
    }));

  test('the body of an entry, as a YAML library or as JSON writes it', () =>
    always(
      fc.jsonValue({ maxDepth: 3 }),
      // A bare << merges, as in YAML 1.1, so the writer must quote it.
      fc.constantFrom((value) => stringify(value, { compat: 'yaml-1.1' }), JSON.stringify),
      (a, write) => {
        const { entries } = readEntries(write([{ url: '/a', body: { a } }]));
        const sent = JSON.parse(entries[0].inputs.get('body').typed);
        expect(JSON.stringify(sent)).toBe(JSON.stringify({ a }));
      },
    ));
});

test('any input of an entry is planned or clearly refused', () => {
  const text = textOf([...URL_PIECES, '{{id}}', '$.a', ' == ', 'a=', '1s', 'true', 'POST', 'out/']);
  const inputs = fc.dictionary(
    fc.constantFrom(...Object.keys(INPUTS)),
    fc.oneof(text, fc.array(text, { maxLength: 2 }), fc.dictionary(word, text, { maxKeys: 2 })),
    { maxKeys: 2 },
  );
  return costly(500)(inputs, (entry) => {
    const requests = JSON.stringify([
      { url: '/a', capture: 'id: $.id' },
      { url: '/b', ...entry },
    ]);
    const step = { url: 'http://localhost', vars: 'v=1', requests };
    return valueOrClearError(
      (source) =>
        planStep({ inputs: source, signal: new AbortController().signal, env: {} }, newLog()),
      (name) => step[name] ?? '',
    );
  });
});
