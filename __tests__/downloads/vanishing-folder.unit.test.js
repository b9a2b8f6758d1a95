// A step that fails takes away the empty folder that it made, which another may be about to use.
import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { unpack } from '../../src/archive/unpack.ts';
import { saveWhole } from '../../src/base/files/staged-file.ts';
import { Workspace } from '../../src/base/files/workspace.ts';
import { tarOf } from '../support/archives.js';
import { at, read, tree, write } from '../support/index.js';

/** A workspace whose folder is taken away just after it was first seen to be there. */
async function besideFailingStep(folder) {
  const [failing, own] = [new Workspace(), new Workspace()];
  await failing.temporaryPath(folder);
  own.sweep = () => {
    delete own.sweep;
    failing.removeEmptyFolders();
  };
  return own;
}

test('an archive is still unpacked', async () => {
  await unpack({
    archive: at(write('a.tar', tarOf([{ path: 'file', text: 'new' }]))),
    folder: at('out/deep'),
    strip: 0,
    workspace: await besideFailingStep(at('out/deep')),
    signal: new AbortController().signal,
    commit: async () => {},
  });
  expect([tree('out'), read('out/deep/file')]).toEqual([['deep', 'deep/file'], 'new']);
});

test('a file is still saved', async () => {
  await saveWhole(at('out/file'), Buffer.from('new'), await besideFailingStep(at('out')));
  expect([tree('out'), read('out/file')]).toEqual([['file'], 'new']);
});

test('a folder that vanishes while it is being made is made again, but not for ever', async () => {
  const gone = Object.assign(new Error('gone'), { code: 'ENOENT' });
  const mkdir = vi.spyOn(fs.promises, 'mkdir').mockRejectedValueOnce(gone);
  onTestFinished(() => mkdir.mockRestore());
  await saveWhole(at('out/file'), Buffer.from('new'), new Workspace());
  expect(read('out/file')).toBe('new');
  mkdir.mockRejectedValue(gone);
  await expect(saveWhole(at('other/file'), Buffer.from('new'), new Workspace())).rejects.toThrow(
    /Cannot create the folder/,
  );
});
