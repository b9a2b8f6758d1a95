import { createReadStream, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { fileError, onFile, TaskError } from '../base/errors.ts';
import { BodyReader } from './connection/body-reader.ts';
import { truncated } from './connection/explain.ts';
import { bareHead, type Request, type Response } from './message/message.ts';
import type { Context } from './connection/network.ts';
import { Watchdog } from './connection/watchdog.ts';

export function getFile(request: Request, context: Context): Response {
  const path = fileURLToPath(request.url);
  const stats = onFile('read', path, () => statSync(path, { throwIfNoEntry: false }));
  if (!stats)
    throw new TaskError('not-found', `${path} does not exist`, {
      hint: 'Check the path in `url`.',
    });
  if (!stats.isFile())
    throw new TaskError('file', `${path} is not a plain file`, { hint: 'Name a file in `url`.' });

  const watchdog = new Watchdog(request.url, undefined, context);
  watchdog.touch('reading the body');
  const stream = createReadStream(path, { highWaterMark: context.network.settings.blockBytes });
  const reader = new BodyReader(stream, watchdog);
  stream.on('error', (error) => {
    watchdog.fail(fileError('read', path, error));
  });
  watchdog.onEnd(() => stream.destroy());
  return {
    // Files under /proc call themselves empty.
    ...bareHead(request, 'Read', stats.size || undefined),
    read: async (consume) => {
      await reader.read(consume);
      if (reader.received < stats.size) watchdog.fail(truncated(reader.received, stats.size));
      await watchdog.finish();
    },
    discard: reader.discard,
  };
}
