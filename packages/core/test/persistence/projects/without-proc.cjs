// Preloaded into a server, it hides /proc, as on macOS and the BSDs.
const fs = require("node:fs");

for (const name of ["readFileSync", "readlinkSync"]) {
  const original = fs[name];
  fs[name] = (path, ...rest) => original(String(path).startsWith("/proc/") ? "/no-proc" : path, ...rest);
}
