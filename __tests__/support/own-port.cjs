// Preloaded into a process under test: every connection starts from the port that it goes to,
// as one does now and then when the system picks the source port.
const { Socket } = require('node:net');

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...given) {
  const [options] = given.flat();
  Object.assign(options, { localPort: Number(options.port) });
  return connect.apply(this, given);
};
