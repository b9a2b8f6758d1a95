// A release in the shape of GitHub's API. Its one real program is the Node that runs this.
import { createHash } from 'node:crypto';
import { createReadStream, readFileSync, statSync } from 'node:fs';

const ASSETS = [
  'runtime-linux-amd64',
  'runtime-linux-arm64',
  'runtime-darwin-amd64',
  'runtime-darwin-arm64',
  'runtime-windows-amd64.exe',
  'runtime-windows-arm64.exe',
  'runtime_1.4.0_amd64.deb',
];

export function sampleRelease(origin) {
  const digest = `sha256:${createHash('sha256').update(readFileSync(process.execPath)).digest('hex')}`;
  const assets = ASSETS.map((name, id) => {
    const url = `${origin}/assets/${name}`;
    return { id, name, digest, url, browser_download_url: url };
  });
  return { tag_name: 'v1.4.0', assets };
}

export function sendAsset(response) {
  response.writeHead(200, { 'content-length': statSync(process.execPath).size });
  createReadStream(process.execPath).pipe(response);
}
