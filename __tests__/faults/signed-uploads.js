// A folder of signed uploads. A request that arrives whole must be rightly signed, success must
// mean that every file arrived, and no key or signature may be shown.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { httpServer } from '../support/servers.js';
import { BROKEN } from './faulty-server.js';
import { awsScheme, webhookScheme } from './signing-schemes.js';

/** More than the sockets hold, so that the step is still reading when the receiver has the head. */
const LARGE = 5e6;
const NAMES = ['app.zip', 'a b.txt', 'c++.html', 'größe.bin', "it's (1)", '100%', 'x=y&z'];
const CODES = {
  'reset midway': BROKEN,
  'no answer': BROKEN,
  stall: ['timeout'],
  unavailable: ['status'],
  'refused early': ['status', ...BROKEN],
};

/** Each takes one step, so that the file is never anything but the old or the new one. */
const CHANGES = {
  'file edited': (path, old) => {
    const file = fs.openSync(path, 'r+');
    const last = Buffer.from([~old.at(-1)]);
    fs.writeSync(file, last, 0, 1, old.length - 1);
    fs.closeSync(file);
  },
  'file grown': (path) => fs.appendFileSync(path, '+'),
  'file shrunk': (path, old) => fs.truncateSync(path, old.length - 1),
};

function makeFiles(scene, faults) {
  const { random } = scene;
  const files = Array.from({ length: 1 + random.below(random.pick([4, 8, 24])) }, (_, index) => ({
    path: `${random.pick(['', 'docs/', 'docs/v 1/'])}${index}-${random.pick(NAMES)}`,
    versions: [random.bytes(random.pick([0, 1, random.below(2000), random.below(200_000)]))],
    plan: [],
    met: [],
    requests: 0,
    isStored: false,
  }));
  for (const fault of scene.planFaults(faults, Object.keys(CODES)))
    random.pick(files).plan.push(fault);
  if (random.oneIn(4)) {
    const change = random.pick(Object.keys(CHANGES));
    const size = random.oneIn(3) ? 1 + random.below(200_000) : LARGE;
    Object.assign(random.pick(files), { change, versions: [random.bytes(size)] });
    scene.story.push(change);
  }
  scene.write(Object.fromEntries(files.map(({ path, versions }) => [`in/${path}`, versions[0]])));
  return files;
}

async function receive(scene, files, scheme) {
  const seen = { signatures: [], wrongs: [] };
  const answer = (request, response) => {
    const file = files.find(({ path }) => `/to/${path}` === decodeURIComponent(request.url));
    if (!file) return void (seen.wrongs.push(`${request.url} is no file`), response.end());
    const fault = file.plan.shift();
    if (fault) file.met.push(fault);
    if (file.requests++ === 0 && file.change) {
      const path = scene.at(`in/${file.path}`);
      CHANGES[file.change](path, file.versions[0]);
      file.versions.push(fs.readFileSync(path));
    }
    const signature = scheme.given(request);
    if (signature) seen.signatures.push(signature);
    // A careless server repeats all that it was sent, and all that it knows.
    const echo = JSON.stringify({
      message: [signature, ...scheme.secrets, request.rawHeaders].join(),
    });
    const reply = (status) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(echo);
    if (fault === 'reset midway') return void request.socket.resetAndDestroy();
    if (fault === 'refused early') return void reply(403);

    const chunks = [];
    request.on('data', (chunk) => chunks.push(chunk));
    request.on('end', () => {
      const body = Buffer.concat(chunks);
      if (signature !== scheme.right(request, body))
        seen.wrongs.push(`${file.path} arrived with a wrong signature`);
      if (!file.versions.some((version) => version.equals(body)))
        seen.wrongs.push(`${file.path} arrived with other bytes than it ever had`);
      file.isStored ||= !fault;
      if (fault === 'no answer') request.socket.resetAndDestroy();
      else if (fault !== 'stall') reply(fault ? 503 : 200);
    });
  };
  return { ...(await scene.open(httpServer(answer, { streams: true }))), seen };
}

const codesOf = ({ met, change }) => [...met.flatMap((name) => CODES[name]), change && 'file'];

function checkResults(scene, files, { code, outputs }) {
  const rows = JSON.parse(outputs.results);
  if (outputs.errorCode === 'cancelled' && !rows[0].uploadFile) return;
  assert.equal(rows.length, files.length);
  for (const file of files) {
    const { success, errorCode } = rows.find(({ uploadFile }) =>
      uploadFile.replaceAll('\\', '/').endsWith(`in/${file.path}`),
    );
    if (success) assert(file.isStored, `${file.path} passed, but did not arrive`);
    else scene.checkCode(errorCode, codesOf(file));
  }
  const passed = rows.filter(({ success }) => success).length;
  assert.deepEqual([code, Number(outputs.passed)], [passed === files.length ? 0 : 1, passed]);
}

function checkHidden({ log, summary, outputs: { error, results, report } }, secrets) {
  for (const [place, text = ''] of Object.entries({ log, summary, error, results, report }))
    for (const secret of secrets) assert(!text.includes(secret), `${secret} is in the ${place}`);
}

export async function signedUploads(scene, kind) {
  const { random } = scene;
  const scheme = kind === 'aws' ? awsScheme(random) : webhookScheme(random);
  const own = scene.chooseOwnFault({ odds: 6, except: ['two steps', 'disk limit'] });
  const files = makeFiles(scene, random.below(own ? 2 : 4));
  const { url, seen } = await receive(scene, files, scheme);
  const choices = {
    method: kind === 'aws' ? 'PUT' : random.pick(['PUT', 'POST']),
    retries: random.below(3),
    concurrency: random.pick([1, 8]),
    ...random.pick([{}, { verbose: true }, { show: 'request, headers, body' }]),
  };
  scene.story.push(scheme.name, JSON.stringify(choices));
  const inputs = { ...scheme.inputs, ...choices, url: `${url}/to/{{path}}`, uploadFile: 'in/**' };

  const results = await scene.underFaults(
    { ...inputs, summary: true },
    { size: 0, env: scheme.env },
  );
  const [result] = results;
  scene.checkEnding(result, files.flatMap(codesOf));
  assert.deepEqual(seen.wrongs, []);
  if (!result.signal) checkResults(scene, files, result);
  if (choices.method === 'POST')
    for (const { path, requests } of files)
      assert(requests <= 1 + choices.retries, `${path} was posted ${requests} times`);
  checkHidden(result, [...scheme.secrets, ...seen.signatures]);
  return { results, faults: files.flatMap(({ met, change }) => [...met, change]) };
}
