// The mock that the install tests use must answer as GitHub's published description says.
import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { beforeAll, describe, expect, test } from 'vitest';
import { fetchFile } from '../../scripts/packages.js';
import { githubServer } from '../support/github.js';
import { using } from '../support/index.js';

const RELEASES = '/repos/{owner}/{repo}/releases';
const releases = [
  { tag: 'v3.0.0', draft: true },
  { tag: 'v2.0.0-rc.1', prerelease: true },
  { tag: 'cli/v1.0.0', assets: { 'tool-linux-amd64': 'a', SHA256SUMS: 'b' } },
];

describe.each(['api.github.com', 'ghes-3.19'])('beside the description of %s', (product) => {
  let description, ajv;
  beforeAll(() => {
    // The whole package is over 400 MB, so it is no dependency.
    const path = fetchFile('@octokit/openapi', '24.0.0', `generated/${product}.json`);
    description = JSON.parse(readFileSync(path, 'utf8'));
    ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false });
    ajv.addSchema({ components: description.components }, 'github');
  }, 180_000);

  const resolved = (part) =>
    part.$ref
      ?.split('/')
      .slice(1)
      .reduce((within, key) => within[key], description) ?? part;

  function errorsOf(route, status, json) {
    const { content } = resolved(description.paths[route].get.responses[status]);
    const schema = JSON.stringify(content['application/json'].schema);
    const validate = ajv.compile(JSON.parse(schema.replaceAll('"#/', '"github#/')));
    return validate(json) ? [] : validate.errors;
  }

  async function ask(path, options) {
    const { url } = await using(githubServer({ releases, ...options }));
    const headers = { authorization: 'Bearer a' };
    const response = await fetch(`${url}/repos/acme/tool/releases${path}`, { headers });
    return { response, json: await response.json() };
  }

  test.each([
    ['', '', 200],
    ['/latest', '/latest', 200],
    ['/tags/{tag}', '/tags/cli%2Fv1.0.0', 200],
    ['/tags/{tag}', '/tags/v9', 404],
    ['/assets/{asset_id}', '/assets/1', 200],
    ['/assets/{asset_id}', '/assets/99', 404],
  ])('releases%s, asked as %j, fits its %i', async (route, path, status) => {
    for (const digests of [true, false]) {
      const { response, json } = await ask(path, { digests });
      expect(response.status).toBe(status);
      expect(errorsOf(RELEASES + route, status, json)).toEqual([]);
    }
  });

  test('a release with a wrong field would not fit', async () => {
    const { json } = await ask('/latest');
    json.assets[0].state = 'lost';
    expect(errorsOf(`${RELEASES}/latest`, 200, json)).not.toEqual([]);
  });

  test('pages are asked for and linked as described', async () => {
    const { parameters, responses } = description.paths[RELEASES].get;
    expect(parameters.map((one) => resolved(one).name)).toEqual(
      expect.arrayContaining(['per_page', 'page']),
    );
    const { response, json } = await ask('?per_page=2&page=1');
    expect(json).toHaveLength(2);
    const next = /<[^>]+page=2>; rel="next"/;
    expect(resolved(responses[200].headers.Link).example).toMatch(next);
    expect(response.headers.get('link')).toMatch(next);
  });
});
