import {
  type AnnotationProperties,
  endGroup,
  error,
  info,
  setSecret,
  startGroup,
  warning,
} from '@actions/core';
import type { SourceLine } from '../errors.ts';
import { pathInWorkspace } from '../files/relative-path.ts';
import type { Table } from '../inputs/declare.ts';
import type { Reporter } from '../log/log.ts';

function annotation(at: SourceLine | undefined): AnnotationProperties {
  return at ? { file: pathInWorkspace(at.file), startLine: at.line } : {};
}

export const runnerReporter: Reporter = {
  info,
  warning: (text, at) => {
    warning(text, annotation(at));
  },
  error: (text, at) => {
    error(text, annotation(at));
  },
  mask: setSecret,
  group: (title) => {
    if (title === undefined) endGroup();
    else startGroup(title);
  },
};

/** The names, in lower case, of the variables that look like inputs and are not in the table. */
export function unknownInputs(table: Table): string[] {
  const known = new Set(
    Object.entries(table).flatMap(([name, { alias = name }]) => [
      name.toLowerCase(),
      alias.toLowerCase(),
    ]),
  );
  return Object.keys(process.env)
    .filter((variable) => variable.startsWith('INPUT_'))
    .map((variable) => variable.slice('INPUT_'.length).toLowerCase())
    .filter((name) => !known.has(name));
}
