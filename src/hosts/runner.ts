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
