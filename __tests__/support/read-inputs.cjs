// Preloaded into a process under test, to list the variables that it asks for by name.
const { writeFileSync } = require('node:fs');

const { env } = process;
const asked = new Set();

process.env = new Proxy(env, {
  get: (target, name) => asked.add(String(name)) && target[name],
  set: (target, name, value) => Reflect.set(target, name, value),
});
process.on('exit', () => writeFileSync(env.READ_INPUTS_FILE, [...asked].join('\n')));
