const { readFileSync } = require("node:fs");
const { connect } = require("node:net");
const { once } = require("node:events");
const { expect } = require("@playwright/test");

function tryPort() {
  const socket = connect(Number(readFileSync("port.txt", "utf8")), "127.0.0.1");
  return once(socket, "connect").then(
    () => void socket.destroy(),
    ({ code }) => code,
  );
}

module.exports = async () => {
  await expect.poll(tryPort, { timeout: 30_000 }).toBe("ECONNREFUSED");
  console.log("The app has stopped.");
};
