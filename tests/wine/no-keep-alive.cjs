// Preloaded under Wine 8, where a socket that has a TCP keep-alive delay cannot connect. fetch() sets one.
require("node:net").Socket.prototype.setKeepAlive = function () {
  return this;
};
