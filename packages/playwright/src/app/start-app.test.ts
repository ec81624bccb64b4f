import { tmpdir } from "node:os";
import { expect, onTestFinished, test } from "vitest";
import { startApp } from "./start-app.js";

/** Through a variable, so that no shell's quoting matters. */
function start(code, options = {}, workers = 1) {
  const command = `node -e "eval(process.env.CODE)" {port}`;
  const starting = startApp({ command, ...options, env: { CODE: code, ...options.env } }, tmpdir(), workers);
  onTestFinished(async () => (await starting.catch(() => undefined))?.stop());
  return starting;
}

const serving = (handler, port = "process.env.PORT") =>
  `require("http").createServer(${handler}).listen(${port}, "localhost")`;

test("gives the port in the command and in variables, and takes any answer for ready", async () => {
  const handler = "(_, response) => response.writeHead(404).end(process.env.SELF)";
  const { url } = await start(serving(handler, "process.argv[1]"), { env: { SELF: "port {port}" } });
  expect(await (await fetch(url)).text()).toBe(`port ${new URL(url).port}`);
});

test("waits until the ready path succeeds", async () => {
  const handler = "(_, response) => response.writeHead(++asked < 4 ? 503 : 200).end(String(asked))";
  const { url } = await start(`let asked = 0; ${serving(handler)}`, { ready: "/health" });
  expect(await (await fetch(url)).text()).toBe("5");
});

test("shows the output of an app that dies as it starts", async () => {
  await expect(start('console.error("No database"); process.exit(2)')).rejects.toThrow(
    /exited with code 2 before it answered on port \d+\.\nIts output:\nNo database$/,
  );
});

test("with several workers, points an app that will not run twice to the ways out", async () => {
  await expect(start('console.error("Already running"); process.exit(1)', {}, 2)).rejects.toThrow(
    "Each of the 2 workers starts its own copy, and a dev server such as `next dev` allows one per folder.\n" +
      "If that is the cause, build first and run `next start`, or share one app with sharedWebServer().\n" +
      "Its output:\nAlready running",
  );
});

test("tries other ports when its own was taken, and then gives up", async () => {
  const code = 'console.error("EADDRINUSE: " + process.env.PORT); process.exit(1)';
  await expect(start(code)).rejects.toThrow(
    /before it answered on port (\d+)\.\nIts output:\nEADDRINUSE: \1$/,
  );
});

test("says what to do about an app that never answers", async () => {
  await expect(start("setTimeout(() => {}, 170000)", { timeout: 50 })).rejects.toThrow(
    /did not answer on port \d+ within 50 ms\.\nIt must listen on the port in PORT/,
  );
});

test.for([
  [{}, 'use.app.command must be the command that starts the app, such as "npm start", but it is undefined.'],
  [{ command: "x", ready: "health" }, 'use.app.ready must be a path, such as "/health", but it is "health".'],
  [{ command: "x", env: { A: 1 } }, "use.app.env must be an object of strings"],
  [{ command: "x", cwd: "no-such-folder" }, "no-such-folder, which does not exist."],
  [{ comand: "x" }, 'use.app has no option "comand". Did you mean "command"?'],
  ["npm start", "use.app takes an object with any of: command, cwd, env, ready, timeout."],
])("refuses %j", async ([options, message]) => {
  await expect(startApp(options, tmpdir())).rejects.toThrow(message);
});
