// Preloaded into a process under test, to report its peak resident memory as it exits.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');

process.on('exit', () => {
  // On Linux maxRSS starts from the parent's size, so the kernel's own figure for this program is used.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  const kibibytes = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  writeFileSync(process.env.PEAK_MEMORY_FILE, String((kibibytes * 1024) / 1e6));
});
