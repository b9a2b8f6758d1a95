// GitHub's release API on loopback. As there, the API, the site and the storage are three origins.
import { createHash } from 'node:crypto';
import { compress } from 'snappyjs';
import { httpServer } from './servers.js';

const DATE = '2025-07-01T12:00:00Z';
const DOCUMENTATION = 'https://docs.github.com/rest';

function sendJson(response, status, json, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8', ...headers });
  response.end(JSON.stringify(json));
}

const refuse = (response, status, message, headers) =>
  sendJson(
    response,
    status,
    { message, documentation_url: DOCUMENTATION, status: `${status}` },
    headers,
  );
const redirect = (response, location) => response.writeHead(302, { location }).end();

function userAt(api, site) {
  const url = `${api}/users/acme`;
  const lists = [
    'followers',
    'following',
    'gists',
    'starred',
    'subscriptions',
    'organizations',
    'repos',
    'events',
    'received_events',
  ];
  return {
    ...{ login: 'acme', id: 1, node_id: 'U_1', type: 'User', site_admin: false, gravatar_id: '' },
    ...{ url, html_url: `${site}/acme`, avatar_url: `${site}/acme.png` },
    ...Object.fromEntries(lists.map((list) => [`${list}_url`, `${url}/${list}`])),
  };
}

/**
 * `releases`, newest first, are `{ tag, assets, draft, prerelease, published }`. `assets` maps each name to its
 * bytes, or to `{ body, ...fields }`, whose fields replace those of the API's answer.
 * `attestations` maps a hex SHA-256 to the texts of its bundles. With `bundleUrls`, the API gives
 * only their addresses in the storage, as its version 2026-03-10 does.
 * The storage breaks off each answer after `cutAfter` bytes.
 * `intercept(request, response)` may answer in the API's place, and says so by returning true.
 */
export async function githubServer({
  repo = 'acme/tool',
  releases = [],
  token,
  isPrivate = false,
  digests = true,
  formerName,
  base = '',
  pageSize = 100,
  cutAfter = Infinity,
  attestations = {},
  bundleUrls = false,
  intercept,
} = {}) {
  const ids = new Map();
  const idOf = (...key) => ids.get(`${key}`) ?? ids.set(`${key}`, ids.size + 1).size;
  const assetsOf = (release) =>
    Object.entries(release.assets ?? {}).map(([name, value]) => {
      const { body, ...fields } = value.body === undefined ? { body: value } : value;
      const hash = createHash('sha256').update(body).digest('hex');
      return { release, name, body, fields, hash, id: idOf(release.tag, name, hash) };
    });
  const findAsset = (fits) => releases.flatMap(assetsOf).find(fits);
  const publicPath = ({ release, name }) =>
    `/${repo}/releases/download/${encodeURIComponent(release.tag)}/${encodeURIComponent(name)}`;

  const storage = await httpServer((request, response) => {
    const [, digest, index] = /^\/attestations\/(\w+)\/(\d+)/.exec(request.url) ?? [];
    if (digest) return response.end(compress(Buffer.from(attestations[digest][index])));
    const asset = findAsset(({ id }) => request.url.startsWith(`/${id}?`));
    if (!asset) return response.writeHead(404).end();
    const body = Buffer.from(asset.body);
    const start = Number(/^bytes=(\d+)-$/.exec(request.headers.range)?.[1] ?? 0);
    response.writeHead(start ? 206 : 200, {
      ...{
        'content-length': body.length - start,
        etag: `"${asset.hash}"`,
        'accept-ranges': 'bytes',
      },
      ...(start && { 'content-range': `bytes ${start}-${body.length - 1}/${body.length}` }),
    });
    if (start + cutAfter >= body.length) return response.end(body.subarray(start));
    response.write(body.subarray(start, start + cutAfter), () => response.socket.end());
  });
  const toStorage = (response, { id }) =>
    redirect(response, `${storage.url}/${id}?sig=signature${id}`);

  const site = await httpServer((request, response) => {
    const asset = !isPrivate && findAsset((one) => publicPath(one) === request.url);
    return asset ? toStorage(response, asset) : response.writeHead(404).end('Not Found');
  });

  const assetJson = (asset) => ({
    url: `${url}/repos/${repo}/releases/assets/${asset.id}`,
    browser_download_url: site.url + publicPath(asset),
    ...{
      id: asset.id,
      node_id: `RA_${asset.id}`,
      name: asset.name,
      label: null,
      state: 'uploaded',
    },
    ...{ content_type: 'application/octet-stream', size: Buffer.byteLength(asset.body) },
    digest: digests ? `sha256:${asset.hash}` : null,
    ...{ download_count: 0, created_at: DATE, updated_at: DATE, uploader: userAt(url, site.url) },
    ...asset.fields,
  });

  function releaseJson(release) {
    const { tag, draft = false, prerelease = false, published = DATE } = release;
    const id = idOf(tag);
    const own = `${url}/repos/${repo}/releases/${id}`;
    return {
      ...{ url: own, assets_url: `${own}/assets`, upload_url: `${own}/assets{?name,label}` },
      html_url: `${site.url}/${repo}/releases/tag/${encodeURIComponent(tag)}`,
      ...{
        tarball_url: null,
        zipball_url: null,
        id,
        node_id: `RE_${id}`,
        target_commitish: 'main',
      },
      ...{ tag_name: tag, name: tag, body: '', draft, prerelease, author: userAt(url, site.url) },
      ...{ created_at: DATE, published_at: draft ? null : published },
      assets: assetsOf(release).map(assetJson),
    };
  }

  function sendPage(response, query, visible) {
    const size = Math.min(Number(query.get('per_page') ?? 30), pageSize);
    const page = Number(query.get('page') ?? 1);
    const link = `<${url}/repositories/1/releases?per_page=${size}&page=${page + 1}>; rel="next"`;
    const items = visible.slice((page - 1) * size, page * size).map(releaseJson);
    sendJson(response, 200, items, page * size < visible.length ? { link } : {});
  }

  function sendAttestations(response, query, digest) {
    if (!attestations[digest]) return refuse(response, 404, 'Not Found');
    const all = attestations[digest].map((bundle, index) => ({
      repository_id: 1,
      bundle_url: `${storage.url}/attestations/${digest}/${index}.json.sn?sig=signature${index}`,
      ...(!bundleUrls && { bundle: JSON.parse(bundle) }),
    }));
    const start = Number(query.get('after') ?? 0);
    const end = start + Math.min(Number(query.get('per_page') ?? 30), pageSize);
    const link = `<${url}/repositories/1/attestations/sha256:${digest}?after=${end}>; rel="next"`;
    sendJson(
      response,
      200,
      { attestations: all.slice(start, end) },
      end < all.length ? { link } : {},
    );
  }

  const api = await httpServer((request, response) => {
    if (intercept?.(request, response)) return;
    const { pathname, search, searchParams } = new URL(request.url, api.url);
    const { authorization, accept } = request.headers;
    if (token && authorization && authorization !== `Bearer ${token}`)
      return refuse(response, 401, 'Bad credentials');
    const [attested, digest] = pathname.split('/attestations/sha256:');
    if (digest && attested === `${base}/repos/${repo}` && (authorization || !isPrivate))
      return sendAttestations(response, searchParams, digest);
    const route = new RegExp(`^${base}/(?:repos/([^/]+/[^/]+)|repositories/1)/releases(.*)$`);
    const [isKnown, name = repo, rest] = route.exec(pathname) ?? [];
    if (name === formerName) {
      const location = `${url}/repositories/1/releases${rest}${search}`;
      const moved = {
        message: 'Moved Permanently',
        url: location,
        documentation_url: DOCUMENTATION,
      };
      return sendJson(response, 301, moved, { location });
    }
    if (!isKnown || name.toLowerCase() !== repo.toLowerCase() || (isPrivate && !authorization))
      return refuse(response, 404, 'Not Found');

    const published = releases.filter(({ draft }) => !draft);
    if (rest === '') return sendPage(response, searchParams, authorization ? releases : published);
    const asset = rest.startsWith('/assets/') && findAsset(({ id }) => rest === `/assets/${id}`);
    if (asset && accept === 'application/octet-stream') return toStorage(response, asset);
    if (asset) return sendJson(response, 200, assetJson(asset));
    const release = published.find(({ tag, prerelease }) =>
      rest === '/latest' ? !prerelease : decodeURIComponent(rest) === `/tags/${tag}`,
    );
    return release
      ? sendJson(response, 200, releaseJson(release))
      : refuse(response, 404, 'Not Found');
  });
  const url = api.url + base;

  const servers = [api, site, storage];
  return {
    ...{ url, api, site, storage, releases, attestations },
    /** How many requests the three have had. */
    count: () => servers.reduce((sum, { requests }) => sum + requests.length, 0),
    close: () => Promise.all(servers.map(({ close }) => close())),
  };
}
