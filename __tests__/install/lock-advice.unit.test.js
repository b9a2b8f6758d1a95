import { expect, test } from 'vitest';
import { askedBy } from '../../src/install/lock/asked.ts';
import { LockFile, checkLock } from '../../src/install/lock/file.ts';
import { readTools } from '../../src/install/toolchain/read.ts';
import { Log } from '../../src/secrets/log.ts';

test.each([
  ['windows/amd64', /no file there\. Leave that platform out, or move tool .* Only if .*amd64\.?$/],
  ['darwin/arm64', /darwin\/arm64\. Run: .* --lock write\.?$/],
  ['linux/s390x', /s390x\. Run: .* --lock write --platform linux\/s390x\.?$/],
])('a lock without %s advises write only if that can help', async (platform, advice) => {
  const inputs = (name) => (name === 'tools' ? 'tool: acme/tool' : '');
  const { tools } = await readTools({ inputs, env: {} }, new Log({ mask() {} }));
  const locked = { asked: askedBy(tools[0].plan), files: new Map(), lacks: ['windows/amd64'] };
  const wanted = [{ ...tools[0], platforms: [platform] }];
  const file = new LockFile('tools.yml', { inputs, env: {} });
  expect(() => checkLock(wanted, new Map([['tool', locked]]), file)).toThrow(
    expect.objectContaining({ sentence: expect.stringMatching(advice) }),
  );
});
