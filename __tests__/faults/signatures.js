// A signed download with something damaged or swapped. Only the signed file may ever appear.
import assert from 'node:assert/strict';
import { sign } from 'node:crypto';
import fs from 'node:fs';
import { minisigner } from '../support/minisign.js';
import { codesOf } from './faulty-server.js';
import { faultsMet, installOptions, spreadFaults, toolOf } from './published.js';
import { contentsOf, contentsWith, OLD, sha256 } from './scene.js';

const SIGNERS = ['minisign', 'minisign', 'cosign key', 'key bundle', 'bundle', 'attestation'];
const FILE = 'tool.tar.gz';

/** For each kind: the inputs that trust its maker, and how the maker and a stranger sign. */
async function makeSigners() {
  const { newKeys, pemOf, signWithKey, testSigstore } = await import('../support/sigstore.js');
  const { trustedRoot, ...sigstore } = await testSigstore();
  const [minis, keys] = [minisigner, newKeys].map((make) => [make(), make()]);
  const repos = ['acme/tool', 'acme/tools'];
  const publicKey = pemOf(keys[0]);
  const keyless = (how) => ({
    inputs: { signedBy: repos[0] },
    sign: (bytes, who) => how(bytes, { repo: repos[who] }),
  });
  return {
    trustedRoot,
    minisign: { inputs: { publicKey: minis[0].key }, sign: (bytes, who) => minis[who].sign(bytes) },
    'cosign key': {
      inputs: { publicKey },
      sign: (bytes, who) => sign('sha256', bytes, keys[who].privateKey).toString('base64'),
    },
    'key bundle': { inputs: { publicKey }, sign: (bytes, who) => signWithKey(bytes, keys[who]) },
    bundle: keyless(sigstore.sign),
    attestation: keyless(sigstore.attest),
  };
}
let signers;

function flipped(bytes, random) {
  const copy = Buffer.from(bytes);
  copy[random.below(copy.length)] ^= 1 << random.below(8);
  return copy;
}

const cut = (bytes, random) => Buffer.from(bytes).subarray(0, random.below(bytes.length - 2));
const sumsOf = (bytes) => Buffer.from(`${sha256('')}  other.zip\n${sha256(bytes)}  ${FILE}\n`);

/** Flips a bit of the signature proper, and leaves what is around it well formed. */
function withWrongValue(text, random) {
  const value = /(?<=^|test\n|"messageSignature":.*?"signature":"|"sig":")[\w+/]{80,}=*/;
  return text.replace(value, (old) =>
    flipped(Buffer.from(old, 'base64'), random).toString('base64'),
  );
}

/** Makes a bundle name other bytes, wherever it holds their digest. */
function withDigestOf(text, real, forged) {
  const [from, to] = [sha256(real), sha256(forged)];
  const base64 = (hex) => Buffer.from(hex, 'hex').toString('base64');
  return text
    .replace(base64(from), base64(to))
    .replace(/(?<="(?:payload|canonicalizedBody)":")[^"]+/g, (inner) =>
      btoa(atob(inner).replace(from, to)),
    );
}

/** What is served in the signature's place. A flipped bit may fall where nothing is signed. */
const SIGNATURE_FAULTS = {
  'flipped bit in the signature': ({ text, random }) => flipped(text, random),
  'cut signature': ({ text, random }) => cut(text, random),
  'wrong signature value': ({ text, random }) => withWrongValue(text, random),
  "another file's signature": ({ signer }) => signer.sign(Buffer.from('another file'), 0),
  "a stranger's signature": ({ signer, offered }) => signer.sign(offered, 1),
};
const FILE_FAULTS = {
  'flipped bit in the file': ({ bytes }, random) => flipped(bytes, random),
  'cut file': ({ bytes }, random) => cut(bytes, random),
  'forged file': (_, random) => toolOf(random, 'tool', 'tar.gz').bytes,
};

/** The bytes of the file, its sums and its signature as they are served, and what that allows. */
async function pickRelease(random, tool, signer) {
  const pick = (names, percent) => (random.below(100) < percent ? random.pick(names) : undefined);
  const hasSums = random.oneIn(2);
  const ofFile = pick(Object.keys(FILE_FAULTS), 35);
  const ofSums = hasSums && pick(['flipped bit in the sums', 'cut sums'], 25);
  const ofSignature = pick(Object.keys(SIGNATURE_FAULTS), ofFile || ofSums ? 35 : 75);

  const file = ofFile ? FILE_FAULTS[ofFile](tool, random) : tool.bytes;
  // Whoever can change the file can change its sums too.
  let sums = sumsOf(random.oneIn(4) ? tool.bytes : file);
  if (ofSums) sums = (ofSums === 'cut sums' ? cut : flipped)(sums, random);
  const signsSums = hasSums && !random.oneIn(3);
  const [real, offered] = signsSums ? [sumsOf(tool.bytes), sums] : [tool.bytes, file];
  let text = await signer.sign(real, 0);
  if (random.oneIn(2)) text = withDigestOf(text, real, offered);
  const signature =
    (await SIGNATURE_FAULTS[ofSignature]?.({ text, random, signer, offered })) ?? text;
  const isOfOtherBytes = !real.equals(offered);
  return {
    served: { file, signature: Buffer.from(signature), ...(hasSums && { sums }) },
    faults: [ofFile, ofSums, ofSignature].filter(Boolean),
    mustFail:
      ofFile || isOfOtherBytes || (ofSignature && ofSignature !== 'flipped bit in the signature'),
  };
}

export async function signedDownload(scene) {
  const { random } = scene;
  const [kind, way] = [random.pick(SIGNERS), random.pick(['dest', 'dest', 'extract', 'install'])];
  const { trustedRoot, [kind]: signer } = await (signers ??= makeSigners());
  const tool = toolOf(random, 'tool', 'tar.gz');
  scene.chooseOwnFault({ odds: 8 });
  const { served, faults, mustFail } = await pickRelease(random, tool, signer);
  scene.story.push(kind, way, served.sums && 'with sums', ...faults);
  // The keys are new in each process, so a seed alone does not bring these bytes back.
  scene.logs.push(`The signature, in base64: ${served.signature.toString('base64')}`);
  const servers = {};
  for (const [part, bytes] of Object.entries(served)) servers[part] = await scene.serve(bytes, 0);
  // A fault that cuts or spoils a body needs one.
  const fit = Object.keys(served).filter((part) => served[part].length > 20);
  if (fit.length > 0 && random.oneIn(5))
    spreadFaults(
      scene,
      fit.map((part) => servers[part]),
      1,
    );
  const before = { 'bin/tool': OLD, [FILE]: OLD };
  scene.write({ 'root.json': trustedRoot, 'out/bin/tool': OLD, [`out/${FILE}`]: OLD });
  fs.mkdirSync(scene.at('cache'));
  const inputs = {
    url: `${servers.file.url}/${FILE}`,
    signature: `${servers.signature.url}/signature`,
    retries: random.below(2),
    // Without a root of its own, a step may ask the real Sigstore for one.
    trustedRoot: 'root.json',
    ...signer.inputs,
    ...(served.sums && { checksum: `${servers.sums.url}/SHA256SUMS` }),
    ...{
      dest: { dest: `out/${FILE}` },
      extract: { extract: 'out' },
      install: { platform: 'linux/amd64', version: '1.2.3' },
    }[way],
  };

  const results = await scene.underFaults(inputs, {
    ...(way === 'install' && { ...installOptions(scene), timer: 'timeout' }),
    size: tool.bytes.length,
    watched: way === 'install' ? 'cache' : 'out',
  });
  const met = faultsMet(Object.values(servers));
  const codes = codesOf(met);
  if (faults.length > 0 || scene.mayFail(servers.signature)) codes.push('signature');
  if (served.sums && (faults.length > 0 || scene.mayFail(servers.sums))) codes.push('checksum');
  for (const result of results) {
    scene.checkEnding(result, codes);
    if (mustFail) assert.notEqual(result.code, 0, 'what was not signed has passed');
    if (result.signal) continue;
    assert.equal(Boolean(result.outputs.signedBy), result.code === 0, '`signedBy` is wrong');
    assert.equal(result.paths.length, way === 'install' && result.code === 0 ? 1 : 0);
    for (const folder of result.paths)
      assert(fs.readFileSync(`${folder}/tool`).equals(tool.program), 'another program is on PATH');
  }
  if (mustFail && !results[0].signal) {
    const cached = Object.values(contentsOf(scene.at('cache')));
    assert(
      cached.every((content) => content === 'folder'),
      'it has reached the tool cache',
    );
  }
  const signed = { dest: { [FILE]: tool.bytes }, extract: tool.files }[way];
  const [untouched, whole] = [contentsWith(before), contentsWith({ ...before, ...signed })];
  const found = contentsOf(scene.at('out'));
  if (!results[0].signal)
    assert.deepEqual(found, results.some(({ code }) => code === 0) ? whole : untouched);
  for (const path of Object.keys(whole).filter((name) => name in found)) {
    const allowed = [untouched[path], ...(mustFail ? [] : [whole[path]])];
    assert(allowed.includes(found[path]), `${path} is not the signed one`);
  }
  return { results, faults: [...met, ...faults] };
}
