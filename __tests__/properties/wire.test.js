// What AWS signs, gRPC's health messages, and where the files of an upload go.
import fs from 'node:fs';
import * as fc from 'fast-check';
import { service } from 'grpc-health-check';
import { describe, expect, test } from 'vitest';
import { Log } from '../../src/secrets/log.ts';
import { planStep } from '../../src/flow/plan/plan.ts';
import { pathBelow } from '../../src/features/upload/matches.ts';
import { canonicalHeaders, canonicalTarget, urlForS3 } from '../../src/features/aws/sign.ts';
import { scopeFor } from '../../src/features/aws/scope.ts';
import { healthRequest, parseHealthReply } from '../../src/features/probes/grpc.ts';
import {
  anyText,
  briefly,
  costly,
  same,
  textOf,
  valueOrClearError,
  word,
} from '../support/fuzz.js';
import { at, write } from '../support/index.js';
import { valueOf } from '../support/inputs.js';

describe("AWS's canonical forms", () => {
  const text = textOf(['+', '%', '%2F', '&', '*', '~', ';', '!', '?', '😀']);
  const uriEncode = (one) =>
    encodeURIComponent(one).replace(
      /[!'()*]/g,
      (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`,
    );
  const order = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));

  test('follow the specification, however the URL spells a key and a query', () => {
    const segments = fc.array(
      text.filter((one) => !/^\.*$/.test(one)),
      { maxLength: 3 },
    );
    return briefly(segments, fc.array(fc.tuple(text, text), { maxLength: 4 }), (key, pairs) => {
      const path = key.map(encodeURIComponent).join('/');
      const url = new URL(`http://localhost/${path}?${new URLSearchParams(pairs)}`);
      const query = pairs
        .map((pair) => pair.map(uriEncode))
        .sort((a, b) => order(a[0], b[0]) || order(a[1], b[1]))
        .map((pair) => pair.join('='))
        .join('&');
      const keyed = key.join('/').split('/').map(uriEncode).join('/');
      expect(canonicalTarget(urlForS3(url), true)).toBe(`/${keyed}\n${query}`);
      const twice = path.split('/').map(uriEncode).join('/');
      expect(canonicalTarget(url, false)).toBe(`/${twice}\n${query}`);
    });
  });

  test('leave the meaning of any URL as it was, and settle at once', () =>
    briefly(text, text, (path, query) => {
      const url = Object.assign(new URL('http://localhost'), { pathname: path, search: query });
      const sent = urlForS3(url);
      expect(urlForS3(sent).href).toBe(sent.href);
      expect(unescape(sent.pathname)).toBe(unescape(url.pathname).replace(/^$/, '/'));
      expect([...sent.searchParams].sort()).toEqual([...url.searchParams].sort());
    }));

  test("ignore the headers' order, case and spacing", () =>
    briefly(fc.dictionary(word, fc.array(word)), fc.stringMatching(/^[ \t]{1,3}$/), (all, gap) => {
      const typed = Object.entries(all).map(([name, words]) => [
        `X-Amz-Meta-${name.toUpperCase()}`,
        gap + words.join(gap) + gap,
      ]);
      expect(canonicalHeaders([['User-Agent', 'a'], ...typed])).toEqual(
        Object.keys(all)
          .sort()
          .map((name) => [`x-amz-meta-${name}`, all[name].join(' ')]),
      );
    }));

  test("take the region from the host, whatever the bucket's name", () => {
    const label = fc.oneof(word, fc.constantFrom('s3', 'us-west-1', 'sqs', 'vpce', 's3-eu-west-1'));
    const region = fc.constantFrom('eu-central-1', 'us-gov-west-1', 'ap-southeast-2');
    const form = fc.constantFrom('s3.', 's3-', 's3.dualstack.', 's3-fips.');
    return briefly(fc.array(label, { maxLength: 3 }), form, region, (bucket, start, name) => {
      const url = new URL(`https://${[...bucket, start + name].join('.')}.amazonaws.com`);
      expect(scopeFor(url, { usualRegion: 'other' })).toEqual({ region: name, service: 's3' });
    });
  });
});

describe("gRPC's health check", () => {
  const { requestDeserialize, responseDeserialize, responseSerialize } = service.Check;
  function framed(...parts) {
    const frame = Buffer.concat([Buffer.alloc(5), ...parts.map((part) => Buffer.from(part))]);
    frame.writeUInt32BE(frame.length - 5, 1);
    return frame;
  }

  test("a request is read by gRPC's own library", () =>
    briefly(anyText, fc.nat(200), (text, times) => {
      const request = healthRequest(text.repeat(times));
      expect(request).toEqual(framed(request.subarray(5)));
      expect(requestDeserialize(request.subarray(5)).service).toBe(text.repeat(times));
    }));

  test('a reply is read among unknown fields, and never when it is cut short', () => {
    const status = fc.constantFrom('UNKNOWN', 'SERVING', 'NOT_SERVING', 'SERVICE_UNKNOWN');
    const fields = [
      [16, 129, 1],
      [26, 2, 8, 1],
      [37, 8, 1, 8, 1],
      [41, 8, 1, 8, 1, 8, 1, 8, 1],
    ];
    const unknown = fc.shuffledSubarray(fields);
    return briefly(unknown, status, unknown, fc.nat(), (before, name, after, cut) => {
      const reply = framed(...before, responseSerialize({ status: name }), ...after);
      expect(parseHealthReply(reply)).toBe(name);
      expect(parseHealthReply(reply.subarray(0, cut % reply.length))).toBeUndefined();
    });
  });

  test.each([
    ['a tag', [128, 255, 255, 255, 255, 8, 0, 8, 1]],
    ['a status', [8, 129, 128, 128, 128, 128, 0]],
    ['another number', [16, ...Array(10).fill(255), 1, 8, 1]],
  ])('a reply is unreadable if %s is too wide', (_, bytes) => {
    expect(parseHealthReply(framed(bytes))).toBeUndefined();
  });

  test("any bytes are SERVING only if gRPC's own library says so", () => {
    const piece = fc.constantFrom(
      [8, 1],
      [8],
      [0],
      [1],
      [2],
      [16],
      [18],
      [21],
      [128],
      [129],
      [255],
    );
    return briefly(fc.array(piece, { maxLength: 8 }), (pieces) => {
      if (parseHealthReply(framed(...pieces)) === 'SERVING')
        expect(responseDeserialize(Buffer.from(pieces.flat())).status).toBe('SERVING');
    });
  });
});

describe('the files of an upload', () => {
  const FILES = [
    'a b.txt',
    'a#1%41.bin',
    'é+/a.txt',
    'é+/{{x}}/b&c=.txt',
    'x/a.bin',
    'x/x/[a].txt',
  ];
  const writeAll = () => FILES.forEach((name) => write(`in/${name}`, ''));

  test('are those that a simple model of a glob finds', () => {
    writeAll();
    const MODEL = { '**/': '([^/]+/)*', '*/': '[^/]+/', '?/': '[^/]/', '{x,é+}/': '(x|é\\+)/' };
    const NAMES = { '*': '[^/]+', '*.txt': '[^/]*\\.txt', 'a*': 'a[^/]*', '[ab]?*': '[ab][^/]+' };
    const keyOf = (table) => fc.constantFrom(...Object.keys(table));
    return briefly(
      fc.array(keyOf(MODEL), { maxLength: 3 }),
      keyOf(NAMES),
      async (folders, name) => {
        const model = new RegExp(`^${folders.map((one) => MODEL[one]).join('')}${NAMES[name]}$`);
        const upload = await valueOrClearError(
          (typed) => valueOf('uploadFile', typed),
          `${at('in')}/${folders.join('')}${name}`,
        );
        expect(upload?.matches.map((path) => pathBelow({ ...upload, path })) ?? []).toEqual(
          FILES.filter((file) => model.test(file)).sort(),
        );
      },
    );
  });

  test('keep their names and folders in {{path}}', () =>
    costly(25)(fc.stringMatching(/^[a%#&+=;@ é{}[\]'.]{0,6}$/), async (text) => {
      const name = `x${text}x/y${text}y`;
      fs.rmSync(at('in'), { recursive: true, force: true });
      write(`in/${name}`, '');
      const step = {
        url: 'http://localhost/b/{{path}}?key={{path}}',
        uploadFile: `${at('in')}/**`,
      };
      const log = new Log({ mask: same, info: same, warning: same });
      const plan = await planStep(
        { inputs: (input) => step[input] ?? '', signal: new AbortController().signal, env: {} },
        log,
      );
      const [{ url }] = await plan.parts[0].entries[0].plan();
      expect(url.pathname.split('/').map(decodeURIComponent)).toEqual([
        '',
        'b',
        ...name.split('/'),
      ]);
      expect([...url.searchParams]).toEqual([['key', name]]);
    }));
});
