import { syncStep } from '../../features/sync/sync.ts';
import { SYNC_INPUTS } from '../../features/sync/table.ts';
import { type Command, type Subcommand, usageError } from './command.ts';
import { Grammar } from './grammar.ts';

const SEE_HELP = 'See http-tasks sync --help.';

const FIRST_SCREEN = [
  'Usage: http-tasks sync FROM s3://BUCKET[/PREFIX] [--flags]',
  '',
  'Examples',
  '  http-tasks sync build s3://my-site/docs --delete --dry-run',
  "  http-tasks sync build s3://my-site -H 'Cache-Control: max-age=60'",
  "  http-tasks sync build s3://my-site --exclude '**/*.map' --rules rules.yml",
  '',
  'Common flags',
  '  --delete [all]      Remove stale objects: those of earlier syncs, or all',
  '  --dry-run           List what would change, and change nothing',
  '  --exclude GLOB      Neither upload nor delete these; repeat it for more',
  '  -H, --header TEXT   Give every object this header; repeat it for more',
  '  --rules YAML        Headers, gzip and order by glob, as text or a file',
  '  --aws-endpoint URL  Use another store than AWS',
  '  --aws-region NAME   The region of the bucket',
  '  --json              Print the outputs as JSON',
  '',
  'The log goes to standard error.',
  'Exit status: 0 success, 1 failure, 2 wrong input, 130 interrupted.',
  'The keys are read from AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.',
];

const SPELLINGS = new Map([
  ['from', 'FROM'],
  ['to', 'TO'],
]);

/** The outputs that --json gives as numbers, booleans or a list. */
const JSON_OUTPUT = /^(uploaded|unchanged|deleted|bytes|changed|paths|success)$/;

class SyncGrammar extends Grammar {
  /** Whether a flag that can stand alone may take the next word as its value. */
  readonly #takesNext: boolean;

  constructor(args: readonly string[], takesNext: boolean) {
    super(args, SYNC_INPUTS, SEE_HELP);
    this.#takesNext = takesNext;
  }

  protected override isSwitchable(flag: string): boolean {
    return flag === '--delete' || super.isSwitchable(flag);
  }

  protected override isNextValueOf(flag: string): boolean {
    const isAll = flag === '--delete' && this.next.toLowerCase() === 'all';
    return this.#takesNext && (isAll || super.isNextValueOf(flag));
  }
}

/** In `--delete all s3://bucket`, `all` can only be the folder. */
function read(args: readonly string[]): Command {
  const command = new SyncGrammar(args, true).parse();
  const hasFolder = command.inputs.has('from') || command.words.some((word) => !/^s3:/i.test(word));
  return hasFolder ? command : new SyncGrammar(args, false).parse();
}

function addPlaces({ inputs, words }: Command): void {
  const wanted = [...SPELLINGS.keys()].filter((name) => !inputs.has(name));
  if (words.length > wanted.length)
    throw usageError(
      'Expected one folder and one s3:// URL, but there are more arguments',
      'Put quotes around a glob, and repeat --exclude for each one.',
    );
  if (words.length < wanted.length)
    throw usageError('Expected a folder and an s3:// URL', SEE_HELP);
  for (const [at, name] of wanted.entries()) inputs.set(name, words[at] ?? '');
}

export const SYNC: Subcommand = {
  table: SYNC_INPUTS,
  firstScreen: FIRST_SCREEN,
  spellings: SPELLINGS,
  read,
  complete: addPlaces,
  async run(host) {
    const outputs = await syncStep(host);
    const typed: Record<string, unknown> = {};
    for (const [name, text] of Object.entries<string>({ ...outputs }))
      if (JSON_OUTPUT.test(name)) typed[name] = JSON.parse(text || 'null');
    return { outputs: { ...outputs, ...typed } };
  },
};
