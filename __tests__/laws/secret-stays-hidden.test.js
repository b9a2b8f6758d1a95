// A secret stays hidden: from each source, by each route, whole or in part, however the step ends.
import fs from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { INPUTS } from '../../src/inputs/table.ts';
import { briefly } from '../support/fuzz.js';
import { at, read } from '../support/index.js';
import { asEntry, NAMES, SAMPLES } from './samples.js';
import { addRoutes, PASSPHRASE, plain, run } from './world.js';

/** Plain words, so that nothing is hidden for its looks. None of them may show. */
const WORDS = PASSPHRASE.split('-');
const anySecret = fc
  .constantFrom('-', '', '/', '+', '&', '"', '<', '%', '\\', '=')
  .map((glue) => WORDS.join(glue));

let issued;
const typed = { 'content-type': 'application/json' };
addRoutes({
  issue: () => [200, JSON.stringify(issued), typed],
  // It repeats what it was sent, under names that give nothing away.
  echo: ({ request: { url, headers, body }, name }) => [
    name === 'refused' ? 500 : 200,
    JSON.stringify({ heard: [url, body.toString(), ...Object.values(headers)] }),
    { ...typed, 'x-heard': url },
  ],
});

const OK = `${plain.url}/json/later`;
const captured = (name, member) => (secret) => ({
  answer: { [member]: secret },
  first: { url: `${plain.url}/issue`, capture: `${name}=$.${member}` },
  use: `{{${name}}}`,
});
const inVar = (name) => (secret) => ({ step: { vars: `${name}=${secret}` }, use: `{{${name}}}` });
const besides =
  (source, { step, ...more }) =>
  (secret) => {
    const made = source(secret);
    return { ...made, ...more, step: { ...made.step, ...step } };
  };

/** Of those inputs, `clientKey` takes no value that a test could choose freely. */
const CREDENTIALS = NAMES.filter(
  (name) => /token|password|secret|key$/i.test(name) && !/^(publicKey|clientKey)$/.test(name),
);
const GOES_INTO = {
  ...Object.fromEntries(
    CREDENTIALS.filter((name) => !INPUTS[name].wholeStep).map((name) => [
      name,
      { ...SAMPLES[name]?.inputs, [name]: '{{plain}}' },
    ]),
  ),
  'an Authorization header': { url: OK, headers: 'Authorization: Bearer {{plain}}' },
  "a URL's password": { url: OK.replace('//', '//ada:{{plain}}@') },
};

/** `use` is the placeholder of the secret. `first` is an entry before its use, and `last` one after it. */
const SOURCES = {
  'a var named as one': inVar('api_token'),
  'a var named as a key of a service': inVar('STRIPE_KEY'),
  'a variable of the environment': (secret) => ({
    step: { vars: 'DB_PASSWORD' },
    env: { DB_PASSWORD: secret },
    use: '{{DB_PASSWORD}}',
  }),
  'a var from a file': (secret) => ({
    step: { vars: 'secret < s.txt' },
    files: { 's.txt': `${secret}\n` },
    use: '{{secret}}',
  }),
  'a var of varsFile': (secret) => ({
    step: { varsFile: 's.env' },
    files: { 's.env': `SECRET='${secret}'` },
    use: '{{SECRET}}',
  }),
  'a var that mask names': besides(inVar('plain'), { step: { mask: 'plain' } }),
  'a var that feeds a secret variable': besides(inVar('plain'), {
    step: { setEnv: 'APP_SECRET={{plain}}' },
  }),
  'a member of a secret var': (secret) => ({
    step: { vars: `secrets=${JSON.stringify({ db: secret })}` },
    use: '{{secrets.db}}',
  }),
  'an item of a secret list': (secret) => ({
    step: { vars: `API_KEYS=${JSON.stringify([secret])}` },
    own: { forEach: '{{API_KEYS}}' },
    use: '{{item}}',
  }),
  'the password of a URL in a var': (secret) => ({
    step: { vars: `db=postgres://app:${encodeURIComponent(secret)}@${plain.address}` },
    use: '{{db}}',
  }),
  'a capture named as one': captured('refresh_token', 'value'),
  'a capture whose path is named as one': captured('plain', 'access_token'),
  'a capture that mask names': besides(captured('plain', 'value'), { step: { mask: 'plain' } }),
  'a capture that feeds a secret variable': besides(captured('plain', 'value'), {
    step: { setEnv: 'APP_SECRET={{plain}}' },
  }),
  'a member of a secret capture': (secret) => ({
    ...captured('secret', 'value')({ db: secret }),
    use: '{{secret.db}}',
  }),
  "the job's OIDC token": (secret) => ({
    answer: { value: secret },
    env: { ACTIONS_ID_TOKEN_REQUEST_URL: `${plain.url}/issue` },
    own: { audience: 'tests' },
    use: '{{$oidcToken}}',
  }),
  ...Object.fromEntries(
    Object.entries(GOES_INTO).flatMap(([place, last]) => [
      [`a var that later goes into ${place}`, besides(inVar('plain'), { last })],
      [`a capture that later goes into ${place}`, besides(captured('plain', 'value'), { last })],
    ]),
  ),
};

/** A secret in the wrong place is a mistake that the error must not quote, so every input is a route. */
const SHAPES = {
  url: (use) => `${plain.url}/echo/refused/${use}`,
  mirrors: (use) => `${plain.url}/echo/refused/${use}`,
  proxy: (use) => `http://ada:${use}@${plain.address}`,
  resolve: (use) => `${use}=127.0.0.1`,
  headers: (use) => `X-Note: ${use}`,
  params: (use) => `note=${use}`,
  query: (use) => `note=${use}`,
  expect: (use) => `$.heard[0] == ${use}`,
  abortIf: (use) => `body not contains ${use}`,
  name: (use) => `About ${use}`,
  if: (use) => `${use} == other`,
};
const ROUTES = [...NAMES.filter((name) => !INPUTS[name].wholeStep), 'name', 'if'];

/** Only the name of a field tells that these hold a secret. */
const DOCUMENTS = {
  JSON: (secret) => `{"user": "ada", "db": {"password": ${JSON.stringify(secret)}}}`,
  'JSON in JSON': (secret) => JSON.stringify({ config: JSON.stringify({ password: secret }) }),
  XML: (secret) => `<db><password>${secret.replace(/[&<]/g, entity)}</password></db>`,
  'a form': (secret) => new URLSearchParams({ user: 'ada', password: secret }).toString(),
  'JSON in a form': (secret) => new URLSearchParams({ config: DOCUMENTS.JSON(secret) }).toString(),
};
const entity = (sign) => `&#${sign.charCodeAt(0)};`;
const HOLDERS = {
  typed: (text) => ({ use: text }),
  'a var': inVar('config'),
  'a capture': captured('config', 'value'),
  'a row': (text) => ({
    files: { 'rows.json': JSON.stringify([{ config: text }]) },
    own: { forEach: { rows: 'rows.json' } },
    use: '{{item.config}}',
  }),
  'a var in Base64': besides(inVar('config'), { use: '{{config | base64}}' }),
  'a file in Base64': (text) => ({
    files: { 'config.txt': text },
    use: "{{'config.txt' | file | base64}}",
  }),
  'a var beside a capture': (text) => ({
    ...captured('id', 'id')('7'),
    step: { vars: `config=${text}` },
    use: '{{config}} {{id}}',
  }),
};
const isTyped = (use) => !use.startsWith('{{');
const inUrl = (use) => (isTyped(use) ? encodeURIComponent(use) : use);
const PLACES = {
  'a form': (use) => ({ method: 'POST', params: { note: use } }),
  'a multipart form': (use) => ({ method: 'POST', params: { note: use }, files: 'f=in/note.txt' }),
  'a header': (use) => ({ headers: { 'X-Note': use } }),
  'a cookie': (use) => ({ headers: { Cookie: `lang=en; note=${use}` } }),
  'the query': (use) => ({ query: { note: use } }),
  "the URL's query": (use) => ({ url: `${plain.url}/echo/refused?note=${inUrl(use)}` }),
  "the URL's path": (use) => ({ url: `${plain.url}/echo/refused/${inUrl(use)}` }),
  'the body': (use) => ({ body: use, contentType: 'application/octet-stream' }),
  'a string of the body': (use) => ({ body: JSON.stringify({ note: use }) }),
};

const ENDINGS = {
  passes: {},
  'gets an error': { own: { url: `${plain.url}/echo/refused` } },
  'fails a check': { own: { expect: '$.heard == nothing' } },
  aborts: { own: { abortIf: '$.heard exists' } },
  'stops before the use': { first: { expect: '$.absent exists' } },
  'has a wrong input': { own: { retries: 'many' } },
};

async function leaksOf(source, route, ending, secret = PASSPHRASE, inSetup = 0) {
  const { step, env, files, answer, first, own, last, use } = (SOURCES[source] ?? source)(secret);
  const end = ENDINGS[ending];
  issued = answer;
  const entry = {
    url: `${plain.url}/echo/heard`,
    retryDelay: '1ms',
    ...asEntry(SAMPLES[route]?.needs ?? {}).entry,
    ...own,
    ...end.own,
    ...(PLACES[route]?.(use) ?? { [route]: SHAPES[route]?.(use) ?? use }),
  };
  delete entry.requests;
  const requests = [{ url: OK, ...first, ...end.first }, entry, ...(last ? [last] : [])];
  const loud = {
    show: 'body, headers, captures, request',
    verbose: true,
    junit: 'reports/junit.xml',
  };
  const setup = inSetup > 0 && { setup: JSON.stringify(requests.splice(0, inSetup)) };
  if (requests.length === 0) requests.push(OK);
  const result = await run({ ...step, ...loud, ...setup, requests }, { env, files });
  const shown = {
    log: result.log,
    summary: result.summary,
    junit: fs.existsSync(at(loud.junit)) ? read(loud.junit) : '',
    error: result.outputs.error,
    report: result.outputs.report,
    // A path to a saved file is of use only if it is exact.
    results: JSON.stringify(result.results, (key, value) => (key === 'dest' ? undefined : value)),
  };
  const signs = [
    ...WORDS,
    ...[secret, `ada:${secret}`, `::${secret}`].map((text) =>
      btoa(text).slice(4, -4).toLowerCase(),
    ),
  ];
  const leaks = Object.entries(shown).flatMap(([place, text = '']) =>
    text
      .split('\n')
      .filter((line) => signs.some((sign) => line.toLowerCase().includes(sign)))
      .map((line) => `${place}: ${line}`),
  );
  return { ...result, leaks };
}

function expectNone({ leaks }) {
  expect(leaks, leaks.join('\n')).toEqual([]);
}

describe.each(Object.keys(SOURCES))('%s', (source) => {
  test('is sent as it is, registered with the runner and never shown', async () => {
    const result = await leaksOf(source, 'body', 'gets an error');
    expect(result.sent.map(({ body }) => body).join(), result.log).toContain(PASSPHRASE);
    expect(result.masks).toContain(PASSPHRASE);
    expectNone(result);
  });

  test('is not shown on its way from setup to a file', async () => {
    const result = await leaksOf(source, 'body', 'gets an error', PASSPHRASE, 1);
    expect(result.sent.map(({ body }) => body).join(), result.log).toContain(PASSPHRASE);
    expectNone(result);
  });

  test('is not shown by a step that stops early', async () => {
    const result = await leaksOf(source, 'body', 'stops before the use');
    expect(result.outputs.errorCode, result.log).toBe('expectation');
    expectNone(result);
  });
});

test.each(ROUTES)('a secret in %s is not shown', async (route) =>
  expectNone(await leaksOf('a var named as one', route, 'gets an error')),
);

test.each(Object.keys(SHAPES))('the OIDC token in %s is not shown', async (route) =>
  expectNone(await leaksOf("the job's OIDC token", route, 'gets an error')),
);

const anyOf = (table) => fc.constantFrom(...Object.keys(table));

test.each(Object.keys(ENDINGS))('no secret is shown by a step that %s', (ending) =>
  briefly(
    anyOf(SOURCES),
    fc.oneof(anyOf(SHAPES), fc.constantFrom(...ROUTES)),
    anySecret,
    fc.nat(2),
    async (source, route, ...more) => expectNone(await leaksOf(source, route, ending, ...more)),
  ),
);

async function expectFieldHidden(place, document, holder, dryRun, secret = PASSPHRASE) {
  const source = besides(() => HOLDERS[holder](DOCUMENTS[document](secret)), { step: { dryRun } });
  const result = await leaksOf(source, place, 'gets an error', secret);
  expect(result.outputs.errorCode ?? '', result.log).toBe(dryRun ? '' : 'status');
  expectNone(result);
}

describe.each(Object.keys(PLACES))('a secret field of a document in %s', (place) => {
  test.each(Object.keys(DOCUMENTS))('is not shown if that is %s', async (document) => {
    await expectFieldHidden(place, document, 'a var', false, WORDS.join(' '));
    await expectFieldHidden(place, document, 'a var beside a capture', true);
  });
});

test('no secret field of a document is shown, wherever that comes from', () =>
  briefly(
    anyOf(PLACES),
    anyOf(DOCUMENTS),
    anyOf(HOLDERS),
    fc.boolean(),
    anySecret,
    expectFieldHidden,
  ));
