// Gives the requests of an entry in a scope: one for each URL, and with a glob for each of its files.
import { replacedChecks } from '../../checks/condition.ts';
import { declaredType } from '../../inputs/headers.ts';
import type { LateValues, PlannedRequest, Settings } from '../../inputs/settings.ts';
import type { InputName, Inputs, Values } from '../../inputs/table.ts';
import type { UploadSource } from '../../features/upload/input.ts';
import { Problems } from '../../base/syntax/problems.ts';
import { OIDC_TOKEN, withGenerated } from '../../base/templates/generated.ts';
import { type NameScope, rootOf, withNames } from '../../base/templates/placeholder.ts';
import type { Template } from '../../base/templates/template.ts';
import { defaultValues, givenIn, type InputTemplates, renderOwn, textTypeOf } from './inputs.ts';
import {
  checkStatuses,
  type Defaults,
  hasCredentials,
  inheritedBy,
  merged,
  trusts,
} from './inherit.ts';
import type { Planning } from './suite.ts';
import { BODIES } from '../../inputs/core.ts';
import { checkLateNames, lateNamesIn, PENDING_LATE } from './late-names.ts';
import { requestFor } from './request.ts';
import { addSecrets, lessPending } from '../../inputs/rules/secret-values.ts';
import { settle, settleDefaults } from '../../inputs/rules/settle.ts';
import {
  checkMatchNames,
  withFilename,
  withMatch,
  withMatchPath,
} from '../../features/upload/matches.ts';
import { vetRequests } from '../../features/openapi/inputs.ts';

/** An entry, parsed. A step without `requests` is its own only entry. */
export interface EntryTemplate extends Pick<Planning, 'secrecy' | 'env' | 'log'> {
  readonly own: InputTemplates;
  readonly asCurl?: boolean;
  readonly list?: {
    readonly defaults: Defaults;
    /** Whether the entries before this one capture all that a template needs. */
    readonly isReady: (template: Template<unknown>) => boolean;
    /** The captures that some entry uses. */
    readonly handedOn: ReadonlySet<string>;
  };
}

/** What comes to light while an entry is rendered. */
interface Found {
  /** Its own templates, and those that it took from the step. */
  readonly templates: Set<Template<unknown>>;
  readonly problems: Problems;
  /** The step's inputs that it took, and what is wrong in them. */
  readonly taken: Set<InputName>;
  readonly inherited: Problems;
}

export interface Rendered extends Found {
  /** What the requests have in common. */
  readonly settings: Settings;
  /** Those whose origins are known. */
  readonly requests: readonly PlannedRequest[];
}

type Rendering = EntryTemplate & Found;

/** These are rendered by themselves, since the others depend on them or they on the others. */
const APART: readonly InputName[] = ['url', 'uploadFile', 'body'];

const lessApart = (templates: InputTemplates): InputTemplates =>
  new Map([...templates].filter(([name]) => !APART.includes(name)));

function renderOne(
  { own, problems, inherited }: Rendering,
  name: InputName,
  template: Template<unknown>,
  scope: NameScope,
): Promise<Partial<Values>> {
  return renderOwn(new Map([[name, template]]), scope, own.has(name) ? problems : inherited);
}

/** With `pack`, the same text names other files. */
async function renderUpload(
  entry: Rendering,
  typed: Template<unknown>,
  scope: NameScope,
): Promise<UploadSource | undefined> {
  const { own, list, templates } = entry;
  const format = (own.has('pack') ? own : list?.defaults.templates)?.get('pack');
  if (!format) return (await renderOne(entry, 'uploadFile', typed, scope)).uploadFile;
  const { pack = '' } = await renderOne(entry, 'pack', format, scope);
  const reads = typed.reads.map((read) => (inner: NameScope) => read({ ...inner, pack }));
  templates.add({ ...typed, reads });
  return (await renderOne(entry, 'uploadFile', typed, { ...scope, pack })).uploadFile;
}

/** Unless the URL `isTrusted`, the step's secrets are left out. */
async function renderInputs(
  entry: Rendering,
  scope: NameScope,
  isTrusted: boolean,
): Promise<Inputs & Pick<Settings, 'replaced'>> {
  const { own: templates, list, env, asCurl, problems, inherited } = entry;
  const values = await renderOwn(lessApart(templates), scope, problems);
  const own = { values, given: givenIn(templates) };
  const usual = await defaultValues();
  if (!list) {
    const inputs = { ...own, values: { ...usual, ...values }, env, asCurl };
    return withBody(entry, inputs, templates, scope);
  }
  const { defaults, isReady, handedOn } = list;
  const taken = inheritedBy(defaults, templates, own, isTrusted, isReady);
  for (const template of taken.values()) if (template) entry.templates.add(template);
  const ofStep = await renderOwn(lessApart(taken), { ...scope, base: undefined }, inherited);
  const inputs = merged(usual, { values: ofStep, given: givenIn(taken) }, own);
  for (const name of inputs.inherited ?? []) entry.taken.add(name);
  checkStatuses(defaults.values, own, problems);
  const mask = [...(defaults.values.mask ?? []), ...(values.mask ?? [])];
  const capture = inputs.values.capture?.map((one) => ({
    ...one,
    isHandedOn: handedOn.has(one.name.toLowerCase()),
  }));
  const whole = { ...inputs, values: { ...inputs.values, mask, capture }, env };
  return {
    ...(await withBody(entry, whole, templates.has('body') ? templates : taken, scope)),
    replaced: replacedChecks(defaults.values, own),
  };
}

/** The body comes last, since its type says how values are escaped in it. */
async function withBody(
  entry: Rendering,
  inputs: Inputs,
  templates: InputTemplates,
  scope: NameScope,
): Promise<Inputs> {
  const template = templates.get('body');
  if (!template) return inputs;
  const { bodyFile } = inputs.values;
  if (bodyFile)
    for (const { origins } of [entry.problems, entry.inherited]) origins.set('body', 'bodyFile');
  const contentType = inputs.values.contentType ?? (bodyFile && textTypeOf(bodyFile));
  const values = { ...inputs.values, contentType };
  const bodyType = declaredType(values);
  const { body } = await renderOne(entry, 'body', template, { ...scope, bodyType });
  return { ...inputs, values: { ...values, body } };
}

interface Target {
  /** It has generated values of its own. */
  readonly scope: NameScope;
  readonly url: URL | undefined;
}

function targetsOf({ own, list, problems }: Rendering, outer: NameScope): Target[] {
  const template = own.get('url');
  const base = own.has('url') ? undefined : list?.defaults.values.url?.[0];
  if (!template) return [{ scope: withGenerated(outer), url: base }];
  return (template.lines?.length ? template.lines : [template]).map((line) => {
    const scope = withGenerated(outer);
    const urls = problems.noting('url', () => line.render(scope) as URL[] | undefined);
    return { scope, url: urls?.[0] };
  });
}

/** Without `late`, what is known only at the last moment is pending. */
async function renderWith(
  entry: EntryTemplate,
  outer: NameScope,
  late?: LateValues,
): Promise<Rendered> {
  const { own, list, log, secrecy } = entry;
  const templates = new Set([...own.values()].filter((template) => template !== undefined));
  const problems = new Problems();
  const found: Found = { templates, problems, taken: new Set(), inherited: new Problems() };
  const rendering = { ...entry, ...found };
  const hasOwnBody = own.has('uploadFile') || BODIES.some((name) => own.get(name));
  const upload = (hasOwnBody ? own : list?.defaults.templates)?.get('uploadFile');
  const uploadFile = upload && (await renderUpload(rendering, upload, withGenerated(outer)));
  const matchNames = upload ? checkMatchNames(own, uploadFile, outer, problems) : [];
  const matches = uploadFile?.matches?.map((path): UploadSource => ({ ...uploadFile, path }));

  // The rules are the same for every request, but for those about credentials.
  const settled = new Map<boolean, Settings>();
  let varies: boolean | undefined;
  let firstInputs: Inputs | undefined;
  const settingsFor = async ({ scope, url }: Target, urls: URL[]): Promise<Settings> => {
    const isTrusted = !url || !list || trusts(list.defaults, url, scope);
    const common = settled.get(isTrusted);
    if (common && !varies) return common;
    const { replaced, ...inputs } = await renderInputs(rendering, scope, isTrusted);
    const isAwaited = urls.length === 0 && own.get('url')?.lines?.length !== 0;
    const lateNames = lateNamesIn(templates);
    const whole = {
      ...inputs,
      readsIdToken: lateNames.has(OIDC_TOKEN),
      values: { ...inputs.values, url: isAwaited ? undefined : urls, uploadFile },
    };
    firstInputs ??= whole;
    const plain = common ? settleDefaults(whole) : settle(whole, scope, problems);
    const settings = {
      ...plain,
      ...secrecy.outputsOf(plain, inputs.values.mask ?? []),
      replaced,
      leavesCredentials: !isTrusted && hasCredentials(list.defaults),
    };
    const isOutline = scope.isEarly === true || (!late && lateNames.size > 0);
    const known = isOutline ? lessPending(settings, whole.given) : settings;
    addSecrets(common ? { ...known, url: [] } : known, log.secrets);
    varies ??= [...templates].some(
      (template) =>
        template !== own.get('url') &&
        template.placeholders.some((one) => rootOf(one, scope) !== rootOf(one, outer)),
    );
    if (!common) settled.set(isTrusted, settings);
    return settings;
  };

  const requests: PlannedRequest[] = [];
  let first: Settings | undefined;
  for (const match of matches ?? [undefined]) {
    const named = uploadFile?.packed ? uploadFile : match;
    const isNamed = upload && (named ?? !uploadFile);
    const lateValues = late ? await late((match ?? uploadFile)?.path) : PENDING_LATE;
    const scope = withNames(outer, lateValues);
    const targets = targetsOf(rendering, isNamed ? withMatch(scope, named, matchNames) : scope);
    const urls = targets.flatMap(({ url }) => url ?? []);
    for (const target of targets) {
      const settings = await settingsFor(target, urls);
      first ??= settings;
      if (!target.url) continue;
      const sent = match ? { ...settings, url: urls, uploadFile: match } : settings;
      const request = requestFor(target.url, sent);
      if (named && matchNames.length > 0) requests.push(request);
      else requests.push(match ? withMatchPath(request, match) : withFilename(request));
    }
    if (problems.found.length > 0) break;
  }
  if (!first || !firstInputs) throw new Error('The entry has no settings');
  vetRequests(requests, firstInputs, problems);
  const sendsFiles = Boolean(upload ?? own.get('files')) || found.taken.has('files');
  return { ...found, requests, settings: sendsFiles ? { ...first, sendsFiles } : first };
}

export async function renderEntry(entry: EntryTemplate, outer: NameScope): Promise<Rendered> {
  const rendered = await renderWith(entry, outer);
  const lateNames = lateNamesIn(rendered.templates);
  if (lateNames.size === 0) return rendered;
  const settings = { ...rendered.settings, lateNames };
  checkLateNames(entry.own, entry.list?.defaults.templates, settings, rendered.problems);
  if (!outer.isEarly && rendered.requests.length + rendered.problems.found.length === 0)
    rendered.problems.add(
      'url',
      '{{$upload}}, {{$sums}} and {{$oidcToken}} can stand only after its host, so a relative URL needs a / or a folder before them',
    );
  const complete: PlannedRequest['complete'] = async (late, log) => {
    const { requests, problems, inherited } = await renderWith(entry, outer, late);
    problems.addAll(inherited);
    problems.throwIfAny();
    for (const one of problems.warnings) if (!rendered.problems.warnings.has(one)) log.warning(one);
    return requests;
  };
  const requests = rendered.requests.map((request) => ({ ...request, complete }));
  return { ...rendered, settings, requests };
}
