// Says which libraries are in dist/: their licences for people, and an SBOM for scanners.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './step.js';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

const read = (...path) => readFileSync(join(root, ...path), 'utf8');
const readJson = (...path) => JSON.parse(read(...path));

/** The packages that these source files come from. ncc's own list leaves some out. */
export function librariesOf(paths) {
  const folders = paths.flatMap((path) => path.match(PACKAGE_FOLDER)?.[0] ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = readJson(folder, 'package.json');
    return { folder, name, version, license };
  });
}

export function licenses(libraries) {
  const notices = libraries.map(({ folder, name, license }) => {
    const files = readdirSync(join(root, folder)).filter((file) => /^licen[cs]e/i.test(file));
    const texts = files.sort().map((file) => read(folder, file).trim());
    return `${[name, license, ...texts].join('\n')}\n`;
  });
  return notices.join('\n\n');
}

function component(type, { name, version, license }) {
  const purl = `pkg:npm/${name.replace('@', '%40')}@${version}`;
  const licenses = license ? [{ expression: license }] : [];
  return { type, 'bom-ref': purl, name, version, purl, licenses };
}

/** CycloneDX, with no date or serial number, so that the same sources give the same file. */
export function sbom(libraries) {
  const product = component('application', readJson('package.json'));
  const components = libraries.map((library) => component('library', library));
  const document = {
    bomFormat: 'CycloneDX',
    specVersion: '1.5',
    version: 1,
    metadata: { component: product },
    components,
    dependencies: [{ ref: product.purl, dependsOn: components.map(({ purl }) => purl) }],
  };
  return `${JSON.stringify(document, null, 2)}\n`;
}
