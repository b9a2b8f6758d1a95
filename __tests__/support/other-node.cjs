// Preloaded into a process under test: it takes itself for another version of Node, and says
// where it leans on what Node does not document.
const { Socket } = require('node:net');

Object.defineProperty(process.versions, 'node', { value: process.env.TEST_NODE_VERSION });

const { connect } = Socket.prototype;
Socket.prototype.connect = function (...given) {
  if (given.flat()[0].onread) console.log('private: shared read buffer');
  process.once('exit', check.bind(this));
  return connect.apply(this, given);
};

function check() {
  if (Object.hasOwn(this, '_write')) console.log('private: _write');
}
