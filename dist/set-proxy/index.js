require('../lib/index.js').setProxy();
