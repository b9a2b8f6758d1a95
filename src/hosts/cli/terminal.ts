import type { SourceLine } from '../../base/errors.ts';
import { pathFrom } from '../../base/files/relative-path.ts';
import type { Reporter } from '../../secrets/log.ts';
import { drawBar, writeAboveBar as write } from './bar.ts';

const [BOLD, RED, YELLOW] = [1, 31, 33];

/** As a compiler gives it, so that a terminal or an editor can make a link of it. */
function place(at: SourceLine | undefined): string {
  return at ? `${pathFrom(process.cwd(), at.file)}:${at.line}: ` : '';
}

/** Reports on standard error, with colour and a progress bar only where a person is watching. */
export function terminalReporter(reword: (text: string) => string): Reporter {
  const { stderr, env } = process;
  const interactive = stderr.isTTY && env.TERM !== 'dumb';
  const paint = (colour: number, word: string): string =>
    interactive && !env.NO_COLOR ? `\x1b[${colour}m${word}\x1b[0m` : word;

  // A runner may give a step a terminal, but its log keeps every redrawing.
  const hasBar = interactive && env.GITHUB_ACTIONS !== 'true';
  let indent = '';

  // The log is not worth failing for when its reader has gone.
  stderr.on('error', () => undefined);
  return {
    info: (line) => {
      write(`${indent}${line}\n`);
    },
    warning: (text, at) => {
      write(`${place(at)}${paint(YELLOW, 'warning:')} ${text}\n`);
    },
    error: (text, at) => {
      write(`${place(at)}${paint(RED, 'error:')} ${text}\n`);
    },
    mask: () => undefined,
    group: (title) => {
      if (title !== undefined) write(`${paint(BOLD, title)}\n`);
      indent = title === undefined ? '' : '  ';
    },
    bar: hasBar ? drawBar : undefined,
    reword,
  };
}
