// Preloaded into a step so that permissions bind it, as they do not bind root.
const { chownSync } = require('node:fs');
const { dirname } = require('node:path');

const NOBODY = 65534;
if (process.getuid() === 0) {
  const { GITHUB_OUTPUT, GITHUB_PATH, GITHUB_ENV, GITHUB_STEP_SUMMARY } = process.env;
  const files = [GITHUB_OUTPUT, GITHUB_PATH, GITHUB_ENV, GITHUB_STEP_SUMMARY].filter(Boolean);
  for (const path of ['.', dirname(GITHUB_OUTPUT), ...files]) chownSync(path, NOBODY, NOBODY);
  process.setgid(NOBODY);
  process.setuid(NOBODY);
}
