// rclone as a second client of an S3 store, which it calls "store:".
import { devNull } from 'node:os';
import { cleanEnv, runProgram } from '../../scripts/step.js';
import { condaProgram } from './conda.js';

/** Runs rclone with the store's endpoint and keys, and none of the user's settings. It must succeed. */
export async function rclone({ url, env }, ...args) {
  const { code, stdout, stderr } = await runProgram([condaProgram('rclone'), ...args], {
    env: {
      ...cleanEnv(),
      AWS_EC2_METADATA_DISABLED: 'true',
      RCLONE_CONFIG: devNull,
      RCLONE_CONFIG_STORE_TYPE: 's3',
      RCLONE_CONFIG_STORE_PROVIDER: 'SeaweedFS',
      RCLONE_CONFIG_STORE_ENDPOINT: url,
      RCLONE_CONFIG_STORE_ACCESS_KEY_ID: env.AWS_ACCESS_KEY_ID,
      RCLONE_CONFIG_STORE_SECRET_ACCESS_KEY: env.AWS_SECRET_ACCESS_KEY,
    },
  });
  if (code !== 0) throw new Error(`rclone ${args.join(' ')} failed:\n${stderr}`);
  return { stdout, stderr };
}
