// Small tools, each with a program of its own name, for the cases that need several.
import { gzipSync } from 'node:zlib';
import { tarOf, zipOf } from '../support/archives.js';
import { sha256 } from './scene.js';

export const TOOL_CACHE = 'cache/http-tasks/tools/v1';

/** The formats that need no other program. `files` maps paths to bytes; those in bin/ can be run. */
export function archiveOf(format, files) {
  const entries = Object.entries(files).map(([path, text]) => ({
    path,
    text,
    mode: (format === 'zip' ? 0o100000 : 0) + (path.startsWith('bin/') ? 0o755 : 0o644),
  }));
  return format === 'zip' ? zipOf(entries) : gzipSync(tarOf(entries), { level: 1 });
}

export function toolOf(random, name, format = random.pick(['tar.gz', 'zip'])) {
  const program = Buffer.concat([Buffer.from('#!/bin/sh\n'), random.bytes(40_000)]);
  const files = { [`bin/${name}`]: program, 'lib/data': random.bytes(1 + random.below(20_000)) };
  return { name, format, files, program, bytes: archiveOf(format, files) };
}

/** One answer for the API's every address: the release, and that nothing attests its files. */
export function releaseOf(tag, assets) {
  const listed = assets.map(({ name, url, digestOf }, index) => ({
    id: index + 1,
    name,
    state: 'uploaded',
    browser_download_url: url,
    digest: digestOf ? `sha256:${sha256(digestOf)}` : null,
  }));
  return Buffer.from(JSON.stringify({ tag_name: tag, assets: listed, attestations: [] }));
}

/** The API's default is a closed port, so that no slip reaches GitHub. */
export const installOptions = (scene, env) => ({
  action: 'install',
  env: {
    RUNNER_TOOL_CACHE: scene.at('cache'),
    GITHUB_API_URL: 'http://127.0.0.1:1',
    GH_TOKEN: '',
    ...env,
  },
});

/** Gives some of the servers a fault, once those that must work have been used. */
export function spreadFaults(scene, servers, count) {
  for (const fault of scene.planFaults(count)) scene.random.pick(servers).state.plan.push(fault);
}

export const faultsMet = (servers) => servers.flatMap(({ state }) => state.met);

export function mend(servers) {
  for (const { state } of servers) state.plan = [];
}
