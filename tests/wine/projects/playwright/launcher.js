// Starts the server through a shell that ends at once, so that no living parent leads to it.
require("node:child_process").spawn("start /b node server.js", { shell: true, stdio: "inherit" });
setTimeout(() => undefined, 150_000);
