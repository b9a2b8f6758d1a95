// `only`: the entries that are named, those that they need, and the clean-ups of what those make.
import { Problems } from '../../base/syntax/problems.ts';
import { SUMS } from '../../base/templates/generated.ts';
import { nameOf } from '../../base/templates/placeholder.ts';
import { filesRead } from '../../base/templates/template.ts';
import type { ExportTemplates } from '../../flow/exports.ts';
import { isCleanUp, type PlannedEntry, type Step } from '../../flow/plan/request.ts';
import type { Suite } from '../../flow/plan/suite.ts';
import { namesMatching } from './names.ts';

/** An entry that checks or captures a cookie counts as capturing this name, which no user can type. */
const COOKIES = ' cookies';

interface Node {
  readonly part: Step;
  readonly entry: PlannedEntry;
  /** The entries whose captures, cookies or files it needs. */
  readonly needs: readonly Node[];
  /** Those among them that give it more than a login. */
  readonly subjects: readonly Node[];
}

/** For each name, the entries that its value may come from. */
type Givers = Map<string, readonly Node[]>;

/** An earlier capture of the name is of no use once this entry has run. */
function surelyCaptures({ guard, settings }: PlannedEntry, name: string): boolean {
  const capture = settings.capture.find((one) => one.name.toLowerCase() === name);
  return !guard && settings.failOnError && !capture?.words.has('optional');
}

function setsCookies({ settings: { cookies, capture, expect } }: PlannedEntry): boolean {
  return cookies && [...capture, ...expect].some(({ subject }) => subject.kind === 'cookie');
}

/** The entries by their positions, and the givers of each name at the end of the step. */
function graphOf(parts: readonly Step[]): { nodes: Node[]; atEnd: Givers } {
  const nodes: Node[] = [];
  const ofSetup: Givers = new Map();
  const atEnd: Givers = new Map();
  for (const part of parts) {
    const { role, entries } = part;
    const givers = role ? ofSetup : new Map(ofSetup);
    const giving = (names: readonly string[]) => names.flatMap((name) => givers.get(name) ?? []);
    for (const entry of entries) {
      const { writers = [], settings, links } = entry;
      const { captures = [], reads = [], subjects = [] } = links ?? {};
      const files = writers.flatMap(({ position }) => nodes[position] ?? []);
      const summed = settings.lateNames?.has(SUMS)
        ? nodes.filter((node) => node.entry.settings.sendsFiles)
        : [];
      const needs = [
        ...giving(settings.cookies ? [...reads, COOKIES] : reads),
        ...files,
        ...summed,
      ];
      const node = { part, entry, needs, subjects: [...giving(subjects), ...files] };
      nodes.push(node);
      for (const name of captures)
        for (const all of [givers, atEnd])
          all.set(name, surelyCaptures(entry, name) ? [node] : [...(all.get(name) ?? []), node]);
      if (setsCookies(entry)) givers.set(COOKIES, [node]);
    }
  }
  return { nodes, atEnd };
}

/** Adds the entries to `all`, with everything that they need. */
function withNeeds(first: readonly Node[], all = new Set<Node>()): Set<Node> {
  const open = [...first];
  for (const node of open) {
    if (all.has(node)) continue;
    all.add(node);
    for (const need of node.needs) open.push(need);
  }
  return all;
}

/** What a clean-up undoes. For /users/{{user}}/orders/{{order}} that is the order, if it was made for the user. */
function undoneBy({ needs, subjects }: Node): Node[] {
  const used = subjects.length > 0 ? subjects : needs;
  const beneath = withNeeds(used.flatMap((node) => node.needs));
  return used.filter((node) => !beneath.has(node));
}

/** The entries that `setEnv` and `addPath` take something from. */
function exportedFrom(
  { setEnv, addPath }: ExportTemplates,
  { nodes, atEnd }: ReturnType<typeof graphOf>,
  { vars, written }: Suite,
): Node[] {
  const templates = [...setEnv, ...addPath];
  const names = templates
    .flatMap(({ placeholders }) => placeholders)
    .map((one) => nameOf(one, (name) => atEnd.has(name) || vars.get(name)));
  const writers = templates
    .flatMap((template) => filesRead(template, vars))
    .flatMap((file) => written.writersOf(file));
  // Any entry that saves something may bring a folder for PATH.
  const places = (['dest', 'extract'] as const).filter(
    (place) => addPath.length > 0 || (names.includes(place) && !vars.get(place)),
  );
  return [
    ...names.flatMap((name) => atEnd.get(name) ?? []),
    ...writers.flatMap(({ position }) => nodes[position] ?? []),
    ...nodes.filter(({ entry }) => places.some((place) => entry.settings[place])),
  ];
}

/** Whether a URL is the same as `above` or lies below it. Queries count only where they disagree. */
function isWithin(url: URL, above: URL): boolean {
  const folder = ({ protocol, host, pathname }: URL): string =>
    `${protocol}${host}${pathname.replace(/\/?$/, '/')}`;
  const agrees = ([name, value]: [string, string]): boolean =>
    !url.searchParams.has(name) || url.searchParams.has(name, value);
  return folder(url).startsWith(folder(above)) && [...above.searchParams].every(agrees);
}

/** Gives a test of whether one of `makers` changes something at a clean-up's URL. No capture shows a name that the user chose. */
function urlMatcher(): (cleanUp: Node, makers: readonly Node[]) => Promise<boolean> {
  const known = new Map<Node, { url: URL; method: string }[]>();
  const requestsOf = async (node: Node) => {
    const all =
      known.get(node) ??
      (await node.entry.outline())
        .flatMap(({ requests }) => requests)
        .map(({ url, settings }) => ({ url, method: settings.method }));
    known.set(node, all);
    return all;
  };
  return async (cleanUp, makers) => {
    for (const maker of makers)
      for (const { url: above, method } of await requestsOf(maker)) {
        if (/^(GET|HEAD|OPTIONS)$/.test(method)) continue;
        if ((await requestsOf(cleanUp)).some(({ url }) => isWithin(url, above))) return true;
      }
    return false;
  };
}

/** Adds the clean-ups of what the chosen entries make. One may need a further entry, which has clean-ups of its own. */
async function addCleanUps(cleanUps: readonly Node[], chosen: Set<Node>): Promise<void> {
  const undoesByUrl = urlMatcher();
  const undone = new Map(cleanUps.map((node) => [node, undoneBy(node)]));
  const isChosen = (node: Node): boolean => chosen.has(node);
  for (let size = 0; size < chosen.size;) {
    size = chosen.size;
    for (const [node, made] of undone) {
      if (chosen.has(node)) continue;
      const makers = [...chosen].filter(
        ({ part, entry }) => part === node.part && !isCleanUp(entry),
      );
      if (made.some(isChosen) || (node.needs.every(isChosen) && (await undoesByUrl(node, makers))))
        withNeeds([node], chosen);
    }
  }
}

const nameAt = ({ entry }: Node): string => entry.label?.name ?? '';
const quoted = (nodes: readonly Node[]): string =>
  nodes.map((node) => JSON.stringify(nameAt(node))).join(', ');

/** Marks the entries that are not to run. All of `setup` does, since no template shows what it is for. */
export async function select(
  only: string,
  parts: readonly Step[],
  suite: Suite,
  exports: ExportTemplates | undefined,
): Promise<Step[]> {
  const graph = graphOf(parts);
  const { nodes } = graph;
  const problems = new Problems();
  const inFiles = nodes.filter(({ part }) => !part.role);
  const names = problems.noting('only', () =>
    namesMatching(only, nodes.map(nameAt), inFiles.map(nameAt)),
  );
  problems.throwIfAny();
  const isExcluded = (node: Node): boolean => names?.get(nameAt(node)) === 'excluded';
  const named = nodes.filter((node) => names?.get(nameAt(node)) === 'named');
  const ofSetup = nodes.filter(
    (node) => node.part.role === 'setup' || (node.part.role && !isExcluded(node)),
  );
  const exported = exports ? exportedFrom(exports, graph, suite) : [];
  const chosen = withNeeds([...named, ...ofSetup, ...exported]);
  const cleanUps = inFiles.filter(({ entry }) => isCleanUp(entry));
  const wanted = cleanUps.filter((node) => !isExcluded(node));
  await addCleanUps(wanted, chosen);

  for (const node of [...chosen].filter(isExcluded)) {
    const users = quoted([...chosen].filter(({ needs }) => needs.includes(node)));
    const user =
      users ||
      (exported.includes(node) ? '`setEnv` or `addPath`' : 'every file, as part of `setup`');
    problems.add('only', `cannot leave out ${quoted([node])}, which is needed by ${user}`);
  }
  problems.throwIfAny();
  const started = new Set([...chosen].map(({ part }) => part));
  const left = cleanUps.filter((node) => started.has(node.part) && !chosen.has(node));
  if (left.length > 0) suite.log.info(`\`only\` leaves out these clean-ups: ${quoted(left)}`);

  const running = new Set([...chosen].map(({ entry }) => entry));
  const asked = new Set(named.map(({ entry }) => entry));
  return parts.map((part) => ({
    ...part,
    entries: part.entries.map((entry) => ({
      ...entry,
      isUnselected: !running.has(entry),
      isNamed: asked.has(entry),
    })),
  }));
}
