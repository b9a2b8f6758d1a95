import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { cli, deadUrl, fails, passes, read, serve, step, write } from '../support/index.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const ORDER = { type: 'object', required: ['id'], properties: { id: { type: 'integer' } } };
const giving = (schema, type = 'application/json') => ({ content: { [type]: { schema } } });
const get = (responses, more) => ({ get: { responses, ...more } });
const ok = (schema, type) => get({ 200: giving(schema, type) });
const contract = (paths, more, name = 'api.yml') =>
  write(name, stringify({ openapi: '3.0.3', paths, ...more }));

/** It answers with what the query says. */
const puppet = () =>
  serve((request, response) => {
    const query = new URL(request.url, 'http://h').searchParams;
    const [status, headers, body] = JSON.parse(query.get('say') ?? '[200, {}, ""]');
    response.writeHead(status, headers).end(body);
  });
const say = (status, headers, body = '') => ({
  query: { say: JSON.stringify([status, headers, body]) },
  expectStatus: status,
});
const json = (body, status = 200) => say(status, JSON_TYPE, JSON.stringify(body));
const typed = (type, body) => say(200, { 'content-type': type }, body);

/** Each case is a URL, the rest of its entry, and a part of its error if it must fail. */
async function judges(cases) {
  const { url } = await puppet();
  const requests = JSON.stringify(cases.map(([path, entry]) => ({ url: path, ...entry })));
  const { outputs, log } = await step({ url, openapi: 'api.yml', keepGoing: true, requests });
  expect(outputs.errorCode, log).not.toBe('input');
  expect(JSON.parse(outputs.results).map(({ error }) => error || '')).toEqual(
    cases.map(([, , error]) => (error ? expect.stringContaining(error) : '')),
  );
}

describe('the operation', () => {
  it('is the most literal one, below the path of one of its servers', async () => {
    const is = (name) => ({ 200: giving({ enum: [name] }) });
    const variables = { host: { default: 'a.test' }, v: { default: 'v1', enum: ['v1', 'v2'] } };
    contract(
      {
        '/': get(is('root')),
        '/users/{id}': { ...get(is('id')), delete: { responses: is('delete') } },
        '/users/{id}.csv': get(is('csv')),
        '/users/me': get(is('me')),
        '/users/me?beta=true': get(is('beta')),
        '/files/{path}': get(is('path')),
        '/é f': get(is('escaped')),
        '/item': { ...get(is('item')), servers: [{ url: '/other/' }] },
        '/own': get(is('own'), {
          servers: [
            {
              url: '{base}/x/{tenant}',
              variables: { base: { default: 'https://b.test/api' }, tenant: { default: 't' } },
            },
          ],
        }),
      },
      { servers: [{ url: 'https://{host}/{v}', variables }] },
    );
    await judges([
      ['/v1', json('root')],
      ['/v1/', json('root')],
      ['/v1/users/me', json('me')],
      ['/v2/users/me', json('id'), '200 response of GET /users/me in api.yml'],
      ['/v1/users/me?beta=true', json('beta')],
      ['/v1/users/a%2Fb', json('id')],
      ['/v1/users/7.csv', json('csv')],
      ['/v1/users/me', { ...json('delete'), method: 'DELETE' }],
      ['/v1/files/a/b', json('path')],
      ['/v1/é f', json('escaped')],
      ['/other/item', json('item')],
      ['/api/x/acme/own', json('own')],
    ]);
  });

  it('must be in the file before anything is sent', async () => {
    contract({ '/orders/{id}': ok(ORDER) }, { servers: [{ url: 'https://a.test/v1' }] });
    const [{ url, requests }, login] = await Promise.all([puppet(), puppet()]);
    const entries = [
      { url: '/v1/orders/1', capture: 'id: $.id' },
      '/v1/orders/{{id}}',
      '/v1/orders/{{id}}/lines',
      '/orders/1',
      { url: '/v1/orders/1', method: 'HEAD' },
      `${login.url}/token`,
    ];
    const { outputs } = await step({ url, openapi: 'api.yml', requests: JSON.stringify(entries) });
    expect(outputs.errorCode).toBe('input');
    expect(outputs.error.match(/no operation for [^;]*/g)).toEqual([
      'no operation for GET /v1/orders/{{id}}/lines',
      'no operation for GET /orders/1 (its servers put GET /orders/{id} below /v1)',
      'no operation for HEAD /v1/orders/1 (it has GET /orders/{id})',
      'no operation for GET /token',
    ]);
    expect([...requests, ...login.requests]).toEqual([]);
  });

  it('may depend on what an earlier entry brings', async () => {
    contract({ '/a': ok({}), '/b/me/c': { delete: { responses: { 200: {} } } } });
    const { url, requests } = await puppet();
    const entries = [
      {
        url: '/a',
        ...json({ verb: 'DELETE', who: 'me', rest: 'me/c' }),
        capture: { verb: '$.verb', who: '$.who', rest: '$.rest' },
      },
      { url: '/b/{{who}}/c', method: '{{verb}}' },
      { url: '/b/{{rest | path}}', method: 'DELETE' },
      { url: '/b/{{verb}}/c', method: 'DELETE' },
    ];
    const inputs = { url, openapi: 'api.yml', requests: JSON.stringify(entries) };
    expect((await fails('input', inputs)).outputs.error).toContain('for DELETE /b/DELETE/c');
    expect(requests).toHaveLength(3);
  });

  it('of an upload is that of the URL with the name of the file', async () => {
    contract({ '/files/{name}.txt': { put: { responses: { 200: {} } } } });
    const { url, requests } = await puppet();
    for (const name of ['a.txt', 'b.bin']) write(`up/${name}`, name);
    const inputs = { url: `${url}/files/`, method: 'PUT', openapi: 'api.yml' };
    for (const uploadFile of ['up/b.bin', 'up/*'])
      await fails('input', { ...inputs, uploadFile }, /no operation for PUT \/files\/b\.bin/);
    expect(requests).toEqual([]);
    await passes({ ...inputs, uploadFile: 'up/a.txt' });
  });

  it("of a glob's uploads waits for a method that an earlier entry brings", async () => {
    contract({ '/a': ok({}), '/files/{name}': { put: { responses: { 200: {} } } } });
    const { url } = await puppet();
    write('up/a.txt', 'a');
    const entries = [
      { url: '/a', ...json({ verb: 'PUT' }), capture: { verb: '$.verb' } },
      { url: '/files/', method: '{{verb}}', uploadFile: 'up/*' },
    ];
    await passes({ url, openapi: 'api.yml', requests: JSON.stringify(entries) });
  });

  it('holds the first and the last status of a range against the file', async () => {
    const broken = giving({ $ref: '#/nowhere' });
    contract({ '/a': get({ 200: giving({}), 404: broken }) });
    const { url } = await puppet();
    const inputs = { url: `${url}/a`, openapi: 'api.yml', query: JSON.stringify(json({}).query) };
    for (const expectStatus of ['200-404', '404-410'])
      await fails('input', { ...inputs, expectStatus }, /leads to nothing/);
    await passes({ ...inputs, expectStatus: '200-403, 405-410' });
  });

  it('is not looked for where an entry clears the file, or asks for no HTTP response', async () => {
    contract({ '/a': ok(ORDER) });
    const { url } = await puppet();
    const entries = [
      { url: '/b', openapi: '' },
      { url: '/c', openapi: 'none' },
      { url: `${await deadUrl()}/d`, expectError: 'connect' },
      url.replace('http', 'tcp'),
      { url: '/a', ...json({ id: 1 }) },
    ];
    await passes({ url, openapi: 'api.yml', requests: JSON.stringify(entries) });
  });
});

describe('a response', () => {
  it('must have a status, headers and a media type that are described', async () => {
    const headers = { 'X-Id': { required: true }, 'X-Other': {} };
    contract({
      '/a': get({
        200: giving(ORDER),
        404: {},
        '4XX': giving({ required: ['title'] }, 'application/problem+json'),
      }),
      '/default': get({ default: giving(ORDER, 'application/json; charset=utf-8') }),
      '/empty': get({ 200: {}, 201: { headers }, 204: giving(ORDER) }),
      '/rest': get({ 200: {}, default: {} }),
      '/head': { head: { responses: { 200: { ...giving(ORDER), headers } } } },
      '/any': ok(ORDER, '*/*'),
      '/suffix': ok(ORDER, 'application/*+json'),
      '/image': ok({ type: 'string', format: 'binary' }, 'image/*'),
      '/text': ok({ type: 'string', pattern: '^ok$' }, 'text/plain'),
      '/xml': ok(ORDER, 'application/xml'),
      '/free': ok({}),
    });
    const problem = { 'content-type': 'application/problem+json' };
    await judges([
      ['/a', typed('Application/JSON; charset=UTF-8', '{"id": 1}')],
      ['/a', json({ id: '1' }), '$.id must be of type integer (found "1")'],
      ['/a', json({ id: 1 }, 201), 'api.yml gives GET /a no status 201, only 200, 404, 4XX'],
      ['/a', typed('text/html', '{"id": 1}'), 'but found text/html'],
      ['/a', say(200, {}), 'but found none'],
      ['/a', say(200, JSON_TYPE), 'empty'],
      ['/a', say(404, {}, 'Not here')],
      ['/a', say(422, problem, '{"title": "No"}')],
      [
        '/a',
        say(422, problem, '{}'),
        'the 4XX response of GET /a in api.yml, but $ must have title',
      ],
      ['/a', { ...say(500, {}), expectStatus: 200 }, 'answered 500'],
      ['/default', json({}, 503), 'must have id'],
      ['/empty', say(200, {})],
      ['/empty', json({}), 'Expected no body'],
      ['/empty', say(201, {}), 'Expected the header X-Id,'],
      ['/empty', say(201, { 'x-id': '1' })],
      ['/rest', json({}, 201), '201 is described only by `default`'],
      ['/empty', say(204, {})],
      ['/head', { ...say(200, { 'x-id': '1' }), method: 'HEAD' }],
      ['/head', { ...say(200, {}), method: 'HEAD' }, 'X-Id'],
      ['/any', json({ id: 1 })],
      ['/any', typed('text/html', '<p>'), 'cannot be checked'],
      ['/suffix', typed('application/hal+json', '{}'), 'must have id'],
      ['/image', typed('image/png', '\0\x01')],
      ['/text', typed('text/plain', 'ok')],
      ['/text', typed('text/plain', 'no'), 'must match'],
      ['/xml', typed('application/xml', '<id>1</id>'), 'cannot be checked'],
      ['/free', json([1])],
      ['/free', say(200, JSON_TYPE, '{'), 'JSON'],
    ]);
  });

  it('after a redirect fits the operation at its end, or else the one that was asked', async () => {
    contract({ '/a': ok(ORDER), '/moved': get({ 302: {} }), '/login': ok({}, 'text/html') });
    const to = (path, { query }) => ({
      ...say(302, { location: `${path}?${new URLSearchParams(query)}` }),
      expectStatus: 200,
    });
    await judges([
      ['/moved', to('/a', json({ id: 1 }))],
      ['/moved', to('/a', json({})), 'must have id'],
      ['/moved', to('/cdn', json({})), 'set `maxRedirects` to 0'],
      ['/moved', { ...say(302, { location: '/cdn' }, 'Found'), maxRedirects: 0 }],
      ['/a', to('/cdn', json({ id: 1 }))],
      ['/a', to('/cdn', json({})), 'must have id'],
      ['/a', to('/login', typed('text/html', '<p>')), 'GET /a led to GET /login'],
    ]);
  });

  it('is waited for, and is saved only if it fits', async () => {
    contract({ '/a': ok(ORDER) });
    const bodies = ['{}', '{"id": 1}', '{"id": "2"}'];
    const { url } = await serve((_, response) =>
      response.writeHead(200, JSON_TYPE).end(bodies.shift()),
    );
    const inputs = { url: `${url}/a`, openapi: 'api.yml', dest: 'a.json' };
    await passes({ ...inputs, waitFor: '10s', interval: '10ms' });
    await fails('expectation', inputs);
    expect(read('a.json')).toBe('{"id": 1}');
  });

  it('is each page of a list, and not their sum', async () => {
    contract({ '/a': ok({ type: 'array', maxItems: 1, items: ORDER }, 'application/x+json') });
    const { url } = await serve((request, response) => {
      const [, last] = request.url.split('then=');
      const link = last ? { link: `</a?id=${last}>; rel="next"` } : {};
      response.writeHead(200, { 'content-type': 'application/x+json', ...link });
      response.end(request.url.endsWith('id=none') ? '[{}]' : '[{"id": 1}]');
    });
    const inputs = { openapi: 'api.yml', paginate: true };
    await passes({ ...inputs, url: `${url}/a?then=2`, expect: 'length($) == 2' });
    const { outputs } = await fails('expectation', { ...inputs, url: `${url}/a?then=none` });
    expect(outputs.error).toMatch(/Page 2: .*\$\[0\] must have id/);
  });

  it('is not quoted where `mask` covers it', async () => {
    contract({ '/a': ok(ORDER) });
    const { url } = await serve((_, response) =>
      response.writeHead(200, JSON_TYPE).end('{"id": "hidden-value"}'),
    );
    const { code, stdout, stderr } = await cli([
      `${url}/a`,
      '--openapi',
      'api.yml',
      '--mask',
      'body',
    ]);
    expect(code).toBe(1);
    expect(stderr).toContain('$.id must be of type integer');
    expect(stdout + stderr).not.toContain('hidden-value');
  });
});

describe('the file', () => {
  it('may spell its schemas as teams do', async () => {
    const order = { $ref: '#/components/schemas/Order' };
    const schemas = {
      '/ref': { ...order, nullable: true, maxProperties: 0 },
      '/all': { allOf: [order], nullable: true },
      '/enum': { type: 'string', enum: ['a'], nullable: true },
      '/bound': {
        type: 'number',
        minimum: 0,
        exclusiveMinimum: true,
        min_items: 1,
        example: { $ref: 'x' },
      },
      '/secret': {
        required: ['password'],
        properties: { password: { writeOnly: true }, id: { required: true } },
      },
      '/java': { pattern: '(?i)\\A[\\p{Alpha}\\_]+[[:digit:]]\\z' },
      '/unread': { properties: { a: { pattern: 'a++' } } },
      '/kinds': { oneOf: [order, { type: 'object' }], discriminator: { propertyName: 'kind' } },
      '/tree': {
        type: 'array',
        items: { $ref: '#/paths/~1tree/get/responses/200/content/application~1json/schema' },
      },
    };
    const paths = Object.fromEntries(Object.entries(schemas).map(([path, one]) => [path, ok(one)]));
    contract(paths, { components: { schemas: { Order: ORDER, Unused: { type: 'nonsense' } } } });
    await judges([
      ['/ref', json(null)],
      ['/ref', json({ id: 1 })],
      ['/ref', json({}), 'must have id'],
      ['/all', json(null)],
      ['/enum', json(null)],
      ['/enum', json('b'), 'enum'],
      ['/bound', json(0), 'must be more than 0'],
      ['/secret', json({ id: 1 })],
      ['/secret', json({}), '$ must have id'],
      ['/java', json('A_b1')],
      ['/java', json('A_b1z'), 'must match'],
      ['/unread', json({})],
      [
        '/unread',
        json({ a: 'a' }),
        'cannot be checked against api.yml: JavaScript cannot read the pattern a++',
      ],
      ['/kinds', json({ id: 1 })],
      ['/tree', json([[[]], [1]]), '$[1][0] must be of type array'],
    ]);
  });

  it('may pick a choice by a discriminator', async () => {
    const to = (name) => ({ $ref: `#/components/schemas/${name}` });
    const among = (names, mapping) => ({
      oneOf: names.map(to),
      discriminator: { propertyName: 'kind', mapping },
    });
    const schemas = {
      Cat: { required: ['lives'], properties: { lives: { type: 'integer' } } },
      Dog: { required: ['kind'], properties: { kind: { type: 'string' } } },
      Bird: { allOf: [{ properties: { kind: to('Kind') } }] },
      Kind: { enum: ['bird'] },
    };
    const paths = {
      '/named': ok({ ...among(['Cat', 'Dog']), nullable: true }),
      '/mapped': ok(among(['Cat', 'Dog', 'Bird'], { c: to('Cat').$ref, d: 'Dog' })),
    };
    contract(paths, { components: { schemas } });
    await judges([
      ['/named', json({ kind: 'Cat', lives: 9 })],
      ['/named', json({ kind: 'Dog', lives: 'x' })],
      ['/named', json(null)],
      ['/named', json({ kind: 'Cat', lives: 'x' }), 'but $.lives must be of type integer'],
      ['/named', json({ kind: 'Fish' }), 'but $.kind must'],
      ['/mapped', json({ kind: 'c' }), 'must have lives'],
      ['/mapped', json({ kind: 'd' })],
      ['/mapped', json({ kind: 'bird' })],
      ['/mapped', json({ kind: 'Fish' }), '$.kind must'],
    ]);
  });

  it('may be many, with $ref at each level', async () => {
    contract({ '/a/{id}': { $ref: 'paths/a b.yml' } }, { openapi: '3.1.0' });
    write('paths/a b.yml', 'get: { $ref: get.yml }');
    write('paths/get.yml', "responses: { 200: { $ref: '../shared.json#/Ok' } }");
    const Ok = giving({ $ref: '#/Order', maxProperties: 1 });
    write('shared.json', JSON.stringify({ Ok, Order: ORDER }));
    await judges([
      ['/a/1', json({ id: 1 })],
      ['/a/1', json({}), 'must have id'],
      ['/a/1', json({ id: 1, more: 2 }), 'maxProperties'],
    ]);
  });

  it('may be Swagger 2', async () => {
    contract(
      {
        '/a': get({ 200: { $ref: '#/responses/Order' } }),
        '/file': get({ 200: { schema: { type: 'file' } } }, { produces: ['application/zip'] }),
      },
      {
        ...{ openapi: undefined, swagger: '2.0', basePath: '/api', produces: ['application/json'] },
        responses: { Order: { schema: { $ref: '#/definitions/Order', 'x-nullable': true } } },
        definitions: { Order: ORDER },
      },
    );
    await judges([
      ['/api/a', json(null)],
      ['/api/a', json({}), 'must have id'],
      ['/api/file', typed('application/zip', 'PK')],
      ['/api/file', json({}), 'media type application/zip'],
    ]);
  });

  const self = { $ref: '#/paths/~1a/get/responses/200/content/application~1json/schema' };
  it.each([
    [ok({ $ref: '#/nowhere' }), 'leads to nothing: #/nowhere'],
    [ok({ $ref: 'missing.yml' }), 'missing.yml'],
    [ok({ $ref: 'https://schemas.test/a.json' }), 'only local files are read'],
    [ok(self), 'leads back to itself'],
    [ok({ properties: { id: { type: 'int' } } }), '/properties/id/type is not valid'],
    [get({ 200: { content: { 'application/json': ORDER } } }), '"type" checks nothing'],
    [
      get({ 200: { content: { 'application/json': { $ref: '#/components/schemas/Z' } } } }),
      '"type" checks nothing',
    ],
    [
      get({ 200: { content: { 'application/json': null, schema: ORDER } } }),
      '"schema" checks nothing',
    ],
    [
      get({ 200: { content: { 'application/json': null }, schema: ORDER } }),
      '"schema" checks nothing',
    ],
    [ok({ $ref: '#/components/responses/R' }), 'responses/R is no schema'],
    [ok({ items: { requierd: ['id'] } }), 'write "required"'],
    [get({}), 'describes no response'],
    [{}, 'describes no operation'],
  ])('is refused if the operation cannot be checked: %j', async (item, cause) => {
    contract(
      { '/a': item },
      { components: { schemas: { Z: ORDER }, responses: { R: giving(ORDER) } } },
    );
    const { url, requests } = await puppet();
    const { outputs } = await fails('input', { url: `${url}/a`, openapi: 'api.yml' });
    expect(outputs.error).toContain(cause);
    expect(requests).toEqual([]);
  });

  it('fails the response whose schema cannot be checked, and spoils no other', async () => {
    const broken = giving({ allOf: [self] });
    contract({
      '/a': get({ 200: broken }),
      '/b': get({ 200: giving(ORDER), default: giving({ $ref: '#/no' }) }),
    });
    await judges([
      ['/a', json({}), 'GET /a cannot be checked'],
      ['/b', { ...json({}, 201), expectStatus: '2xx' }, 'GET /b cannot be checked'],
      ['/b', json({ id: 1 })],
    ]);
  });
});

it('the summary and the log name the operations that were not tried', async () => {
  contract({
    '/a/{id}': { ...get({ 200: {} }), delete: { responses: { 204: {} } } },
    '/b': ok({}),
  });
  const { url } = await puppet();
  const requests = JSON.stringify([{ url: '/a/{{item}}', forEach: [1, 2] }]);
  const { log, summary } = await passes({ url, openapi: 'api.yml', requests });
  expect(summary).toMatch(
    /`api.yml`: tried 1 of 3 operations\.[^]*\n- `DELETE \/a\/\{id\}`\n- `GET \/b`\n/,
  );
  expect(log).toContain('api.yml: tried 1 of 3 operations; not tried: DELETE /a/{id}, GET /b');
});
