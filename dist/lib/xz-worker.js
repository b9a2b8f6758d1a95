require('./index.js').xzWorker();
