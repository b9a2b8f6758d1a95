import { expect, it } from 'vitest';
import { ACTION, actPasses, INSTALL } from '../support/act.js';
import { answering } from '../support/index.js';
import { executable, script, tgzOf } from '../support/install.js';

it('hands variables and folders to later steps, from both actions', async () => {
  const sdk = await answering(tgzOf([executable('bin/sdk', script('the-sdk'))]));
  const jdk = await answering(
    tgzOf([executable('jdk/bin/jdk'), executable('jdk/more/extra', script('the-extra'))]),
  );
  const api = await answering(JSON.stringify({ note: 'one\nOTHER=two', value: 'abcd-efgh-1' }));
  const { log, transcript } = await actPasses([
    {
      uses: ACTION,
      with: { url: sdk.url, extract: 'sdk', setEnv: 'SDK={{extract}}', addPath: '{{extract}}/bin' },
    },
    {
      uses: INSTALL,
      with: {
        url: `${jdk.url}/jdk.tar.gz`,
        version: '21.0.5',
        bin: 'jdk',
        setEnv: 'JDK={{root}}\nV={{version}}',
        addPath: '{{root}}/more',
      },
    },
    {
      uses: ACTION,
      with: {
        url: api.url,
        capture: 'note=$.note\nv=$.value',
        setEnv: 'NOTE={{note}}\nAPI_TOKEN={{v}}',
      },
    },
    {
      run: [
        'test -x "$SDK/bin/sdk"',
        'test -x "$JDK/bin/jdk"',
        'echo "$(sdk) $(extra) $V [$OTHER] ${#NOTE} $API_TOKEN ${#API_TOKEN}"',
      ].join('\n'),
    },
  ]);
  expect(log).toContain('the-sdk the-extra 21.0.5 [] 13 *** 11');
  expect(transcript).not.toContain('abcd-efgh-1');
});
