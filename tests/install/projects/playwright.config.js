const command = `node -e "require('http').createServer((_, r) => r.end('up')).listen({port}, '127.0.0.1')"`;

module.exports = { testMatch: "playwright-posters.js", use: { app: { command } } };
