import { lessOmitted } from '../inputs/declare.ts';
import type { Fill } from '../syntax/fill.ts';
import { Problems } from '../syntax/problems.ts';
import type { Settings } from '../inputs/settings.ts';
import { INPUTS, type Inputs } from '../inputs/table.ts';
import { isGlob } from '../inputs/uploads.ts';
import type { Secrets } from '../log/secrets.ts';
import { slipsInEmpty } from '../slips/empty-inputs.ts';
import { Mistake } from './entries/mistake.ts';
import type { Entry } from './entries/read.ts';
import { hasCredentials, inherit } from './inherit.ts';
import { fillFrom, type Reach } from './placeholders/fill.ts';
import { UNKNOWN_HOST } from './placeholders/url.ts';
import type { Vars } from './placeholders/vars.ts';
import { replacedChecks } from './replaced-checks.ts';
import { type EntryLabel, type PlannedRequest, requestFor } from './request.ts';
import { type OwnInputs, type Reading, readOwnInputs } from './settings/read.ts';
import { settle } from './settings/settle.ts';
import { requestsForMatches, withAnyFilename } from './uploads.ts';

interface Aimed {
  readonly settings: Settings;
  readonly requests: readonly PlannedRequest[];
}

export interface Draft extends Aimed {
  readonly mistakes: Mistake[];
  readonly warnings: readonly string[];
}

/** What the entries before this one bring. */
export interface Earlier extends Pick<Reach, 'capture' | 'isAwaited' | 'isAnyAwaited'> {
  /** Until they have, stand-ins take the place of their captures. */
  readonly haveRun: boolean;
}

const originOf = ({ protocol, host }: URL): string => `${protocol}//${host}`;

/** An entry's empty inputs, less those that clear one of the step's. Only `none` drops a signature in silence. */
function idlyEmpty({ inputs }: Entry, step: Inputs): string[] {
  return [...inputs].flatMap(([name, { text }]) =>
    text.trim() || (step.given.has(name) && name !== 'signingKey') ? [] : name,
  );
}

/** Makes the requests of one entry, from its own inputs and the step's. */
export class EntryDrafter {
  readonly #typedOrigins = new Set<string>();
  readonly #step: Inputs;
  readonly #reach: Reach;
  readonly #secrets: Secrets;

  constructor(step: Inputs, vars: Vars, secrets: Secrets) {
    this.#step = step;
    this.#reach = { vars, base: step.values.url?.[0] };
    this.#secrets = secrets;
  }

  async draft(entry: Entry, label: EntryLabel, { haveRun, ...reach }: Earlier): Promise<Draft> {
    const texts: ReadonlyMap<string, { text: string; line: number }> = entry.inputs;
    const source = lessOmitted(INPUTS, (name) => texts.get(name)?.text ?? '');
    const problems = new Problems();
    const surroundings = { source, problems, reach: { ...this.#reach, ...reach } };
    const hasGlob = this.#hasGlob(entry, fillFrom(surroundings.reach));
    const fill = fillFrom(hasGlob ? withAnyFilename(surroundings) : surroundings.reach);
    const reading = { source, fill, problems };
    const own = await readOwnInputs([...entry.inputs.keys()], reading);
    const aim = (values: OwnInputs['values']): Aimed =>
      this.#aim({ ...own, values: { ...own.values, ...values } }, reading, !haveRun);
    const { settings, requests: plain } = aim({});
    const matches = settings.uploadFile?.matches;
    const aimed = matches
      ? await requestsForMatches(matches, surroundings, (values) => aim(values).requests)
      : plain;
    const requests = aimed.map((request) => ({ ...request, entry: label }));

    if (label.file && [...texts.values()].some(({ text }) => text.includes('${{')))
      problems.warnings.add('the $ before {{ }} is sent as it is; a placeholder has none.');
    const warnings = [...slipsInEmpty(idlyEmpty(entry, this.#step), INPUTS), ...problems.warnings];
    const mistakes = problems.found.map(
      ({ input, text }) => new Mistake(texts.get(input)?.line ?? entry.line, text),
    );
    return { settings, requests, mistakes, warnings };
  }

  #hasGlob({ inputs }: Entry, fill: Fill): boolean {
    const own = inputs.get('uploadFile');
    if (own) return isGlob(own.text.trim(), fill);
    const hasOtherBody = inputs.has('body') || inputs.has('files');
    return !hasOtherBody && this.#step.values.uploadFile?.matches !== undefined;
  }

  /** A request for each URL, with those of the step's defaults that may go there. */
  #aim(own: OwnInputs, reading: Reading, isFirstDraft: boolean): Aimed {
    const urls = own.values.url ?? (own.given.has('url') ? [] : (this.#step.values.url ?? []));
    // Only the first draft has stand-ins, so every origin that it knows is one that was typed.
    if (isFirstDraft) for (const url of urls) this.#typedOrigins.add(originOf(url));

    const settingsFor = (isTrusted: boolean): Settings => ({
      ...settle(inherit(this.#step, own, isTrusted), reading, this.#secrets),
      leavesCredentials: !isTrusted && hasCredentials(this.#step),
      replaced: replacedChecks(this.#step.values, own),
    });
    const trusts = urls.map((url) => this.#trusts(url, isFirstDraft));
    const settings = settingsFor(trusts[0] ?? true);
    const opposite = new Set(trusts).size > 1 ? settingsFor(!trusts[0]) : settings;
    const requests = urls.map((url, at) =>
      requestFor(url, trusts[at] === trusts[0] ? settings : opposite),
    );
    return { settings, requests };
  }

  /** Whether the step's credentials, headers and query may go to a URL. */
  #trusts(url: URL, isFirstDraft: boolean): boolean {
    if (url.hostname === UNKNOWN_HOST) return isFirstDraft;
    const { base } = this.#reach;
    return base ? originOf(url) === originOf(base) : this.#typedOrigins.has(originOf(url));
  }
}
