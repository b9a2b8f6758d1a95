// Each platform's Node package claims node_modules/.bin/node, and npm 10 deletes that link along
// with the packages that it skips. This puts it back; npm runs it after each change of packages.
import { existsSync, linkSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const modules = join(import.meta.dirname, '../node_modules');
const manifest = readFileSync(join(import.meta.dirname, 'node/package.json'), 'utf8');
const program = Object.keys(JSON.parse(manifest).optionalDependencies)
  .map((name) => join(modules, name, 'bin', process.platform === 'win32' ? 'node.exe' : 'node'))
  .find((path) => existsSync(path));

if (program) {
  const link = join(modules, '.bin', basename(program));
  mkdirSync(join(modules, '.bin'), { recursive: true });
  if (!existsSync(link)) linkSync(program, link);
}
