// Preloaded into the command. It logs each action that changes something, and stages a mishap at one.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const promises = require("node:fs/promises");
const http = require("node:http");

const { MISHAP, MISHAP_AT, MISHAP_COMMAND, MISHAP_FILE } = process.env;
const { appendFileSync } = fs;
let actions = 0;

/** Whether the mishap is due at this action, which `MISHAP_AT` gives by its number or by part of its text. */
function isDue(action) {
  process.stderr.write(`action: ${action}\n`);
  actions++;
  const due = /^\d+$/.test(MISHAP_AT) ? actions === Number(MISHAP_AT) : action.includes(MISHAP_AT);
  if (due && MISHAP === "SIGKILL") process.kill(process.pid, "SIGKILL");
  if (due && MISHAP === "SIGINT") process.emit("SIGINT", "SIGINT");
  if (due && MISHAP === "edit") appendFileSync(MISHAP_FILE, " and more");
  if (due && MISHAP === "run") execFileSync(process.execPath, JSON.parse(MISHAP_COMMAND), { env: {} });
  return due;
}

const { request } = http;
http.request = (options, onResponse) => {
  const due = isDue(`${options.method} ${options.path} ${options.headers.range ?? ""}`);
  return request(options, (response) => {
    if (due && MISHAP === "corrupt") response.headers["x-amz-checksum-sha256"] = "another";
    onResponse(response);
  });
};

for (const name of ["renameSync", "rmSync"]) {
  const original = fs[name];
  fs[name] = (...args) => {
    isDue(name);
    return original(...args);
  };
}

const { open } = promises;
promises.open = async (...args) => {
  const file = await open(...args);
  const append = file.appendFile.bind(file);
  let written = 0;
  file.appendFile = (chunk) => {
    const due = isDue(written > 1_000_000 ? "append past 1 MB" : "append");
    written += chunk.length;
    return append(due && MISHAP === "corrupt" ? chunk.map((byte) => byte ^ 1) : chunk);
  };
  return file;
};
