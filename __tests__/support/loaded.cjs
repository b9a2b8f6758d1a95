// Preloaded into a process under test, to report which files and Node modules it has loaded.
const { writeFileSync } = require('node:fs');

process.on('exit', () => {
  const files = Object.keys(require.cache).filter((path) => path !== __filename);
  const modules = process.moduleLoadList.map((entry) => entry.replace('NativeModule ', ''));
  writeFileSync(process.env.LOADED_FILE, JSON.stringify({ files, modules }));
});
