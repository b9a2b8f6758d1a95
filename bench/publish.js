// Publishes a tree of small files to SeaweedFS, beside rclone.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { rclone } from '../__tests__/support/rclone.js';
import { seaweedfs } from '../__tests__/support/seaweedfs.js';
import { race, timedStep, withTime } from './measure.js';

function writeSite(site) {
  for (let at = 0; at < 1000; at++) {
    const folder = join(site, `part-${at % 20}`);
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(join(folder, `page-${at}.html`), randomBytes(20_000));
  }
}

async function publish(store, cwd) {
  const site = join(cwd, 'site');
  writeSite(site);
  // Each run gets an empty prefix, since rclone would skip what is there.
  let [ourRuns, theirRuns] = [0, 0];
  const times = await race(41, {
    async ours() {
      const url = `${store.url}/site/ours-${++ourRuns}/{{path}}`;
      const inputs = { url, method: 'PUT', uploadFile: 'site/**', auth: 'aws' };
      return (await timedStep(inputs, cwd, { env: store.env })).ms;
    },
    async '`rclone copy --transfers 8`'() {
      const target = `store:site/theirs-${++theirRuns}`;
      return (await withTime(rclone(store, 'copy', '--transfers', '8', site, target))).ms;
    },
  });
  await rclone(store, 'check', site, `store:site/ours-${ourRuns}`);
  return times;
}

export function publishCases({ cwd }) {
  return {
    publish: {
      title: '1,000 files of 20 kB to SeaweedFS, signed',
      async run() {
        const store = await seaweedfs({ parallel: true });
        return publish(store, cwd).finally(store.close);
      },
    },
  };
}
