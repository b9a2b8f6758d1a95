// What every case has: a workspace, its servers, and steps that meet the runner's own faults.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runStep } from '../../scripts/step.js';
import { codesOf, FAULTS, faultyServer } from './faulty-server.js';
import { seeded } from './random.js';

/** Each with the codes that it may cause. */
const OWN_FAULTS = {
  'two steps': [],
  SIGKILL: [],
  ...(process.platform !== 'win32' && {
    SIGINT: ['cancelled'],
    SIGTERM: ['cancelled'],
    'disk limit': ['file'],
  }),
};
const PATIENCE_MS = 120_000;

export const OLD = Buffer.from('the old file');
export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
export const isTemporary = (path) => /(^|\/)\.http-tasks-[^/]*\.tmp(\/|$)/.test(path);

/** Everything under a folder: each file's SHA-256, and `folder` for each folder. */
export function contentsOf(folder, prefix = '') {
  const contents = {};
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const [path, name] = [join(folder, entry.name), prefix + entry.name];
    if (entry.isDirectory())
      Object.assign(contents, { [name]: 'folder' }, contentsOf(path, `${name}/`));
    else contents[name] = entry.isFile() ? sha256(fs.readFileSync(path)) : 'link';
  }
  return contents;
}

/** What `contentsOf` gives for a folder with just these files. */
export function contentsWith(files) {
  const contents = {};
  for (const [path, bytes] of Object.entries(files)) {
    contents[path] = sha256(bytes);
    for (let folder = dirname(path); folder !== '.'; folder = dirname(folder))
      contents[folder] = 'folder';
  }
  return contents;
}

export class Scene {
  /** The choices made, and the steps' logs, for the report of a failure. */
  story = [];
  logs = [];
  #cwd = fs.mkdtempSync(join(tmpdir(), 'http-tasks-fault-'));
  #servers = [];
  #stalls = false;

  constructor(seed) {
    this.random = seeded(seed);
  }

  at = (path) => join(this.#cwd, path);
  open = async (starting) => this.#servers[this.#servers.push(await starting) - 1];

  write(files) {
    for (const [path, bytes] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.at(path)), { recursive: true });
      fs.writeFileSync(this.at(path), bytes);
    }
  }

  chooseOwnFault({ odds = 4, except } = {}) {
    const names = Object.keys(OWN_FAULTS).filter((name) => ![except].flat().includes(name));
    this.own = this.random.oneIn(odds) ? this.random.pick(names) : undefined;
    if (this.own) this.story.push(this.own);
    return this.own;
  }

  planFaults(length, names = Object.keys(FAULTS)) {
    const plan = Array.from({ length }, () => this.random.pick(names));
    this.#stalls ||= plan.includes('stall');
    this.story.push(...plan);
    return plan;
  }

  /** A server of one file at any path. It has its own seed, since servers are asked in any order. */
  serve(content, faults) {
    const random = seeded(this.random.below(2 ** 32));
    const plan = this.planFaults(faults);
    return this.open(faultyServer({ versions: [content, content], random, plan }));
  }

  step(inputs, options) {
    const running = runStep({ retryDelay: '0', ...inputs }, { cwd: this.#cwd, ...options });
    const timer = setTimeout(() => running.child.kill('SIGABRT'), PATIENCE_MS);
    const finished = running.then((result) => (this.logs.push(result.log), result));
    return Object.assign(
      finished.finally(() => clearTimeout(timer)),
      { child: running.child },
    );
  }

  /**
   * Runs the steps that the own fault calls for, and gives their results. Only a case with a stall
   * gets a short `timer` input, so a busy machine cannot time out any other.
   */
  async underFaults(given, { size, watched, timer = 'idleTimeout', ...options }) {
    const inputs = { ...given, ...(this.#stalls && { [timer]: '1s' }) };
    if (this.own === 'two steps')
      return Promise.all([this.step(inputs, options), this.step(inputs, options)]);
    if (this.own === 'disk limit') {
      // Past this many blocks the system refuses a write, as it does on a full disk.
      const limit = `ulimit -f ${40 + this.random.below(size >> 10)}; exec "$@"`;
      const node = ['sh', '-c', limit, 'sh', process.execPath];
      return [await this.step(inputs, { ...options, node })];
    }
    const running = this.step(inputs, options);
    const watcher = this.own && this.#signal(running.child, watched, size);
    return [await running.finally(() => watcher?.close())];
  }

  /** At a seeded time, or at a seeded change in a folder, which finds the brief moment of a rename. */
  #signal(child, watched, size) {
    const { random } = this;
    const send = () => child.kill(this.own);
    if (watched && random.oneIn(2)) {
      let changes = 1 + random.below(6);
      return fs.watch(this.at(watched), () => --changes === 0 && send());
    }
    const delay = random.below(size > 1e6 ? 600 : random.pick([40, 200]));
    child.stdout.once('data', () => sleep(delay).then(send));
    return undefined;
  }

  /** Whether a request to this server had cause to fail. */
  mayFail({ state }) {
    return this.#stalls || codesOf(state.met).length > 0;
  }

  checkCode(code, ofServers) {
    const codes = [
      ...ofServers,
      ...(OWN_FAULTS[this.own] ?? []),
      ...(this.#stalls ? ['timeout'] : []),
    ];
    assert(codes.includes(code), `the code ${code} is not one of [${codes}]`);
  }

  /** A step passes, fails for one of the faults that it met, or dies of our signal. */
  checkEnding({ code, signal, outputs, stderr, log }, codes) {
    assert.equal(stderr, '');
    assert.doesNotMatch(log, /Unexpected failure|^\s+at /m);
    if (signal) assert.equal(signal, this.own, 'the step did not end by itself');
    else if (code !== 0) this.checkCode(outputs.errorCode, codes);
  }

  async close() {
    await Promise.all(this.#servers.map(({ close }) => close()));
    fs.rmSync(this.#cwd, { recursive: true, force: true });
  }
}
