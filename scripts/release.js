// Tags HEAD with the package's version and moves the major tag, both or neither.
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync } from 'node:fs';

const git = (...args) => execFileSync('git', args, { encoding: 'utf8' });
const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const [tag, major] = [version, version.split('.')[0]].map((name) => `refs/tags/v${name}`);

if (git('ls-remote', 'origin', tag)) {
  console.error(`v${version} is released already. Raise the version, and run "npm run bundle".`);
  process.exit(1);
}
const isPrerelease = version.includes('-');
git('push', '--atomic', 'origin', `HEAD:${tag}`, ...(isPrerelease ? [] : [`+HEAD:${major}`]));
if (process.env.GITHUB_OUTPUT)
  appendFileSync(process.env.GITHUB_OUTPUT, `tag=v${version}\nprerelease=${isPrerelease}\n`);
