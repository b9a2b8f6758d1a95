import fs from 'node:fs';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import {
  answering,
  at,
  cli,
  fails,
  isWindows,
  passes,
  printed,
  program,
  read,
  serve,
  sha256,
  step,
  succeeds,
  spawnEveryStep,
} from '../support/index.js';

/** @module-tag slow */
spawnEveryStep();

describe.skipIf(isWindows)('a named pipe', () => {
  beforeEach(() => succeeds('mkfifo', 'pipe'));

  /** Opens both ends, and then neither reads nor writes. */
  function holdOpen() {
    const descriptor = fs.openSync(at('pipe'), 'r+');
    onTestFinished(() => fs.closeSync(descriptor));
  }

  test.each([
    { waitFor: '2s' },
    { timeout: '2s' },
    { idleTimeout: '2s' },
    { timeout: '2s', checksum: sha256('ok') },
  ])('as dest, with no reader, ends at %j', async (limit) => {
    await fails(
      'timeout',
      { url: (await serve()).url, dest: 'pipe', ...limit },
      /pipe.* within 2s/,
    );
  });

  test('may hold the requests', async () => {
    const { url, requests } = await serve();
    const written = fs.promises.writeFile(at('pipe'), '- url: /a\n- url: /b\n');
    await passes({ url, requests: 'pipe' });
    await written;
    expect(requests).toHaveLength(2);
  });

  test('as dest, with a reader that has stopped, ends at the deadline', async () => {
    holdOpen();
    const { url } = await answering(Buffer.alloc(5e6));
    await fails('timeout', { url, dest: 'pipe', timeout: '2s' }, /was not read from/);
  });

  test('as dest fails when its reader leaves early', async () => {
    program(['head', '-c1', 'pipe']);
    const { url } = await answering(Buffer.alloc(5e6));
    await fails('file', { url, dest: 'pipe' }, /its reader has closed it/);
  });

  test('with no reader does not hold up a failure or a cancellation', async () => {
    await fails('status', { url: (await answering('', 404)).url, dest: 'pipe' });
    const running = cli([(await serve()).url, '-o', 'pipe']);
    await printed(running, 'GET');
    running.child.kill('SIGINT');
    expect((await running).code).toBe(130);
  });

  test.each([0, 3e6])('gives %i bytes to a reader that comes late', async (size) => {
    const body = 'x'.repeat(size);
    const running = step({ url: (await answering(body)).url, dest: 'pipe' });
    await printed(running, 'GET');
    expect(sha256((await program(['cat', 'pipe'])).stdout)).toBe(sha256(body));
    expect((await running).code).toBe(0);
  });

  test.each(['checksum', 'caCert', 'clientCert'])(
    'as %s, with no writer, ends at the deadline',
    async (name) => {
      const inputs = { url: (await serve()).url, dest: 'file', waitFor: '300ms', [name]: 'pipe' };
      await fails('input', inputs, /no writer finished within 300ms/);
    },
  );

  test('as an input, with a silent writer, ends at the deadline', async () => {
    holdOpen();
    await fails(
      'input',
      { url: (await serve()).url, checksum: 'pipe', timeout: '300ms' },
      /no writer/,
    );
  });

  test('as an input is read, and may not be empty', async () => {
    const inputs = { url: (await serve()).url, dest: 'file', checksum: 'pipe' };
    const writing = (text) => fs.promises.writeFile(at('pipe'), text);
    await Promise.all([writing(''), fails('input', inputs, /it is empty/)]);
    await Promise.all([writing(`${sha256('no')}  file\n`), fails('checksum', inputs)]);
    await Promise.all([writing(`${sha256('ok')}  file\n`), passes(inputs)]);
    expect(read('file')).toBe('ok');
  });

  test('is refused as an upload or a file: URL', async () => {
    const { url } = await serve();
    await fails('input', { url, uploadFile: 'pipe' }, /a pipe/);
    await fails('input', { url, files: 'a=pipe' }, /a pipe/);
    await fails('file', { url: `file://${at('pipe')}` }, /not a plain file/);
  });
});
