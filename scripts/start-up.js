// Every step pays for what its entry file loads. Unused packages are kept out by `paths` in
// tsconfig.json; Node's own modules cannot be aliased, so their loading is put off here.
// __tests__/project/start-up.test.js checks that a plain request loads none of them.
import https from 'node:https';
import { minify } from 'terser';
import ts from 'typescript';

/** Stands in for one of Node's modules, and loads it when a member is first read. */
function deferred(name, members) {
  const getters = members.map((member) => [
    member,
    { get: () => require(name)[member], enumerable: true },
  ]);
  return Object.defineProperties({}, Object.fromEntries(getters));
}

/** `@actions/core` wants a random delimiter for each output, and loads all of `crypto` for it. */
function randomUUID() {
  const fs = require('fs');
  if (process.platform === 'win32' || !fs.existsSync('/dev/urandom'))
    return require('crypto').randomUUID();
  const [bytes, source] = [Buffer.alloc(16), fs.openSync('/dev/urandom', 'r')];
  fs.readSync(source, bytes);
  fs.closeSync(source);
  return bytes.toString('hex');
}

const PATCHES = [
  // `@actions/http-client`, even for plain HTTP.
  [
    /(?<=module\.exports = )require\("https"\)/g,
    () => `(${deferred})("https", ${JSON.stringify(Object.keys(https))})`,
  ],
  // The same, for an OIDC token through a proxy. It would load `tls` and `assert`.
  [
    /(?<=var tunnel = )__nccwpck_require__\(\d+\)/g,
    (load) => `new Proxy({}, { get: (_, name) => ${load}[name] })`,
  ],
  [
    /require\("crypto"\)/g,
    (load) =>
      `new Proxy({ randomUUID: ${randomUUID} }, { get: (own, name) => own[name] ?? ${load}[name] })`,
  ],
  // `@actions/core`, for a job summary.
  [
    /const \{ access, appendFile, writeFile \} = (\w+\.promises);/g,
    (_, load) =>
      `const [access, appendFile, writeFile] = ['access', 'appendFile', 'writeFile'].map((name) => (...args) => ${load}[name](...args));`,
  ],
];

/** A patch that no longer fits stops the build, so that an upgrade cannot undo it silently. */
export function deferNodeModules(code) {
  return PATCHES.reduce((patched, [pattern, replacement]) => {
    const found = patched.match(pattern)?.length ?? 0;
    if (found !== 1) throw new Error(`${pattern} matches ${found} times in the bundle, not once`);
    return patched.replace(pattern, replacement);
  }, code);
}

/** ASCII only, because one other character makes V8 hold the whole file at two bytes each. */
export async function shrink(code) {
  return (await minify(code, { format: { ascii_only: true, comments: false, max_line_len: 1000 } }))
    .code;
}

/** V8 scans a function, and parses it again when it is called, unless it stands in parentheses. */
export function compileModulesEagerly(code) {
  const modules = [];
  const visit = (node) => {
    const isModule =
      ts.isPropertyAssignment(node) &&
      ts.isNumericLiteral(node.name) &&
      ts.isFunctionLike(node.initializer);
    if (isModule) modules.push(node.initializer);
    else ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('index.js', code, ts.ScriptTarget.Latest));
  if (modules.length === 0) throw new Error('The bundle has no table of numbered modules');
  return modules.reduceRight(
    (text, { pos, end }) => `${text.slice(0, pos)}(${text.slice(pos, end)})${text.slice(end)}`,
    code,
  );
}
