require('../lib/index.js').install();
