// Preloaded into a process under test: it loses the processor at the worst moments of a handshake,
// as it may on a busy machine.
const { syncBuiltinESMExports } = require('node:module');
const tls = require('node:tls');

const stall = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
const { connect } = tls;
tls.connect = (...given) => {
  const socket = connect(...given).once('secureConnect', stall);
  stall();
  return socket;
};
syncBuiltinESMExports();
