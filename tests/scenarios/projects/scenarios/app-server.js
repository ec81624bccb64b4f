// One app server in the test's process, shared by all the tests.
const { once } = require("node:events");
const http = require("node:http");
const http2 = require("node:http2");
const { text } = require("node:stream/consumers");
const { PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");

const client = new S3Client({});
const put = (Key) =>
  client.send(new PutObjectCommand({ Bucket: "inbox", Key, Body: "x" })).then(() => "stored", String);

module.exports = ({ test, concurrent = test, baseline, expect }) => {
  const late = {};
  const servers = {};

  function handle(request, response) {
    const key = request.url.slice(1);
    if (key === "late") {
      // Its writer waits for the next test.
      late.outcome = new Promise((resolve) => {
        late.release = resolve;
      }).then(() => put(key));
      return response.end();
    }
    const names = [...Object.keys(request.headers), ...request.rawHeaders];
    if (names.some((name) => name.includes("bento"))) return response.end("saw a header of Bento's");
    request.on("end", async () => response.end(await put(key))).resume();
  }

  async function start(name, module) {
    servers[name] = module.createServer(handle).unref();
    await once(servers[name].listen(0, "127.0.0.1"), "listening");
  }

  const urlOf = (name) => `http://127.0.0.1:${servers[name].address().port}`;

  /** Sends the end of the body after its start has arrived, so that "end" comes in a turn of its own. */
  async function post(name, key) {
    const request = http.request(`${urlOf(name)}/${key}`, { method: "POST" });
    request.write("start", () => setTimeout(() => request.end("end"), 20));
    return text((await once(request, "response"))[0]);
  }

  baseline(async (s3) => {
    s3.createBucket("inbox");
    await start("shared", http);
    await start("http2", http2);
  });

  test("leaves a write behind, and starts a server", async () => {
    await fetch(`${urlOf("shared")}/late`);
    await start("of a test", http);
  });

  test("gets no late write, and is served by that server", async (s3) => {
    late.release();
    expect(await late.outcome).toContain('leaves a write behind, and starts a server", which has finished.');
    expect(await post("of a test", "own")).toBe("stored");
    expect(s3.bucket("inbox").list()).toEqual(["own"]);
  });

  for (const name of ["a", "b", "c"]) {
    concurrent(`test ${name} keeps its writes through the shared server`, async (s3) => {
      const session = http2.connect(urlOf("http2"));
      const answers = await Promise.all([
        post("shared", `${name}-http`),
        fetch(`${urlOf("shared")}/${name}-fetch`).then((response) => response.text()),
        text(session.request({ ":path": `/${name}-http2`, ":method": "POST" }).end("x")),
      ]);
      session.close();
      expect(answers).toEqual(["stored", "stored", "stored"]);
      expect(s3.bucket("inbox").list()).toEqual([`${name}-fetch`, `${name}-http`, `${name}-http2`]);
    });
  }
};
