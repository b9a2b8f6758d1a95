import type { Input } from '../../inputs/declare.ts';
import { INPUT_GROUPS } from '../../inputs/table.ts';
import { flagOf, nameFlags } from './flags.ts';

/** Inputs that are arguments here, or that mean something only in a workflow. Their flags work all the same. */
const UNLISTED = ['url', 'method', 'audience', 'summary', 'destinationProperty', 'successProperty'];
const PLACEHOLDERS: Record<string, string> = {
  pairs: 'K=V',
  list: 'ITEM',
  number: 'N',
  duration: 'TIME',
  keyword: 'WORD',
  statuses: 'LIST',
};

function line(flags: string, help: string): string {
  return `  ${flags.padEnd(27)}${help}`;
}

function inputLine([name, { kind, short, help, default: fallback }]: [string, Input]): string {
  const isOn = fallback === 'true';
  const flags =
    (short ? `-${short}, ` : '') + (isOn ? flagOf(name).replace('--', '--[no-]') : flagOf(name));
  if (kind.name === 'boolean') return line(flags, nameFlags(help));
  const placeholder = PLACEHOLDERS[kind.name] ?? kind.name.toUpperCase();
  return line(`${flags} ${placeholder}`, nameFlags(help) + (fallback ? ` [${fallback}]` : ''));
}

export function helpText(): string {
  const groups = Object.entries(INPUT_GROUPS).flatMap(([title, inputs]) => [
    '',
    title,
    ...Object.entries(inputs)
      .filter(([name]) => !UNLISTED.includes(name))
      .map(inputLine),
    ...('username' in inputs
      ? [line('-u, --user USER:PASSWORD', 'The user and the password at once')]
      : []),
  ]);
  return [
    'Usage: http-tasks [METHOD] URL... [--flags]',
    '       http-tasks install OWNER/NAME[@VERSION] [--flags]',
    '',
    '  http-tasks POST https://example.com/api --body \'{"name": "x"}\'',
    "  http-tasks GET https://example.com/health --wait-for 5m --expect '$.db == up'",
    '  http-tasks GET https://example.com/tool.tgz --checksum sha256:HEX -o vendor/',
    ...groups,
    '',
    'Output',
    line('--json', 'Print the outputs as JSON instead of the body'),
    line('--print NAME', 'Print one output or capture instead of the body'),
    line('-i; -I', 'Print the status line and headers; the same by HEAD'),
    line("-w '%{http_code}'", 'Print the status after the body'),
    line('-s, --quiet', 'Log only warnings and errors'),
    line('-h, --help; -V, --version', ''),
    '',
    'As in curl, with their long names; @FILE and @- read a file or standard input',
    line('-X, -A, -e, -b, -x', 'Method, user agent, referrer, cookie, proxy'),
    line('-d, --data-binary', 'A body; also --data-raw, --data-urlencode, -G'),
    line('-F NAME=@FILE; -T FILE', 'A multipart field; a file to PUT'),
    line('-O, -J, --output-dir DIR', "Save under the URL's name, or the server's"),
    line('--compressed', 'Ask for a compressed body, and decompress it'),
    line('-m SECONDS, --retry N', 'A time limit; retries'),
    line('-f, -S, -L', 'Accepted, since this is done anyway'),
    '',
    'The body goes to standard output, the log to standard error. K=V and ITEM flags',
    'repeat. HTTP_TASKS_TOKEN and HTTP_TASKS_PASSWORD keep secrets off the command',
    'line. Exit status: 0 success, 1 failed request, 2 wrong input, 130 interrupted.',
    'While HTTP_TASKS_SIGNING_KEY is set, each request is signed with it.',
    '',
  ]
    .map((text) => text.trimEnd())
    .join('\n');
}
