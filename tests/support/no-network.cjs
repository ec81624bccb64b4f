// Preloaded beneath Bento's hook. It fails every look-up and connection that is not loopback, and
// appends each to the file that NETWORK_LOG names.
const dns = require("node:dns");
const { appendFileSync } = require("node:fs");
const net = require("node:net");

const isLoopback = (host) => /^(?:localhost|127(?:\.\d+){3}|0\.0\.0\.0|::1?)$/.test(host);

function blocked(what, host) {
  appendFileSync(process.env.NETWORK_LOG, `${what} ${host}\n`);
  return Object.assign(new Error(`The network stub blocked ${host}.`), { code: "ENOTFOUND" });
}

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...args) {
  const [first, second] = Array.isArray(args[0]) ? args[0] : args;
  const host = typeof first === "object" ? !first.path && first.host : typeof second === "string" && second;
  if (!host || isLoopback(host)) return connect.apply(this, args);
  // As in a real attempt, writes wait and the error comes later.
  this.connecting = true;
  const error = blocked("connect", host);
  process.nextTick(() => this.destroy(error));
  return this;
};

for (const name of ["lookup", "resolve", "resolve4", "resolve6"]) {
  const [withCallback, withPromise] = [dns[name], dns.promises[name]];
  dns[name] = (host, ...rest) =>
    isLoopback(host) ? withCallback(host, ...rest) : process.nextTick(rest.at(-1), blocked("look-up", host));
  dns.promises[name] = (host, ...rest) =>
    isLoopback(host) ? withPromise(host, ...rest) : Promise.reject(blocked("look-up", host));
}
require("node:module").syncBuiltinESMExports();
