// A step may warn only where its result can be right, and src/base/warnings.ts says why for each.
import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../scripts/step.js';
import { WARNINGS } from '../../src/base/warnings.ts';

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

function nodesOf(fits) {
  const found = [];
  const visit = (node) => {
    if (fits(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  for (const name of fileNames) visit(program.getSourceFile(name));
  return found;
}

const fileOf = (node) => relative(root, node.getSourceFile().fileName).replaceAll(sep, '/');
const callsOf = (callee) =>
  nodesOf((node) => ts.isCallExpression(node) && callee.test(node.expression.getText()));

test('every warning that is given stands in the list', () => {
  const given = callsOf(/\.warning$|warnings\.add$/).filter(
    (call) => !/(log|toolkit)\.ts$/.test(fileOf(call)),
  );
  expect(given.length + callsOf(/\.warn$/).length).toBeGreaterThan(20);
  const unlisted = given.filter(
    ({ arguments: [text] }) => checker.typeToString(checker.getTypeAtLocation(text)) !== 'Warning',
  );
  expect(unlisted.map((call) => `${fileOf(call)}: ${call.getText()}`)).toEqual([]);
  const casts = nodesOf((node) => ts.isAsExpression(node) && node.type.getText() === 'Warning');
  expect([...new Set(casts.map(fileOf))]).toEqual(['src/base/warnings.ts']);
});

test('the list has exactly the kinds that are in use', () => {
  const kinds = callsOf(/^warning$|\.warn$/).flatMap(({ arguments: [kind] }) =>
    ts.isStringLiteral(kind) ? kind.text : [],
  );
  expect([...new Set(kinds)].sort()).toEqual(Object.keys(WARNINGS).sort());
});
