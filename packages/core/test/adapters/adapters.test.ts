import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { GetObjectCommand, PutObjectCommand, S3 } from "@aws-sdk/client-s3";
import { S3Vectors } from "@aws-sdk/client-s3vectors";
import { Upload } from "@aws-sdk/lib-storage";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import { createEngine } from "@bento/core";
import { mount as mountExpress } from "@bento/core/adapters/express";
import { mount as mountFastify } from "@bento/core/adapters/fastify";
import { mount as mountFetch } from "@bento/core/adapters/fetch";
import { mount as mountKoa } from "@bento/core/adapters/koa";
import { mount } from "@bento/core/adapters/node-http";
import { getRequestListener } from "@hono/node-server";
import { bodyParser } from "@koa/bodyparser";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import { describe, expect, onTestFinished, test } from "vitest";
import { refusal } from "../support/local.js";

// Each gives a request listener with Bento under /s3 and a page of its own at /s3x.
const apps = {
  "node:http"(engine) {
    const bento = mount(engine, { basePath: "/s3" });
    return (request, response) => bento(request, response, () => response.end("the app"));
  },
  Express(engine, parserFirst) {
    const app = express();
    if (parserFirst) app.use(express.json());
    app.use("/s3", mountExpress(engine));
    app.use(express.json());
    return app.get("/s3x", (_, response) => response.send("the app"));
  },
  Koa(engine, parserFirst) {
    const app = new Koa();
    if (parserFirst) app.use(bodyParser());
    app.use(mountKoa(engine, { basePath: "/s3" }));
    app.use((context) => {
      context.body = "the app";
    });
    return app.callback();
  },
  async Fastify(engine) {
    const app = Fastify();
    await app.register(mountFastify(engine), { prefix: "/s3" });
    await app.get("/s3x", async () => "the app").ready();
    return app.routing;
  },
  Fetch(engine, parserFirst) {
    const app = new Hono();
    if (parserFirst) app.use((context, next) => context.req.text().then(next));
    const bento = mountFetch(engine, { basePath: "/s3" });
    app.all("/s3/*", (context) => bento(context.req.raw));
    app.get("/s3x", (context) => context.text("the app"));
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
};

async function start(name, parserFirst = false) {
  const engine = await createEngine({ seed: { buckets: { files: { objects: { "hello.txt": "Hello" } } } } });
  const server = createServer(await apps[name](engine, parserFirst)).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(async () => {
    server.close().closeAllConnections();
    await engine.stop();
  });
  const origin = `http://127.0.0.1:${server.address().port}`;
  const config = engine.clientConfig(`${origin}/s3`);
  return { engine, origin, config, s3: new S3(config) };
}

describe.each(Object.keys(apps))("%s", (name) => {
  test("serves the SDK under a base path, and leaves the app's own routes alone", async () => {
    const { s3, config, origin, engine } = await start(name);
    const object = { Bucket: "files", Key: "two words & more/é+%.json" };
    await s3.putObject({ ...object, Body: "{ not json", ContentType: "application/json" });
    expect(await (await s3.getObject(object)).Body.transformToString()).toBe("{ not json");
    expect(await s3.headObject(object)).toMatchObject({ ContentLength: 10, ContentType: "application/json" });
    expect((await s3.listBuckets()).Buckets).toMatchObject([{ Name: "files" }]);
    const url = await getSignedUrl(s3, new GetObjectCommand({ Bucket: "files", Key: "hello.txt" }));
    expect(await (await fetch(url)).text()).toBe("Hello");
    await s3.deleteObject({ Bucket: "files", Key: "hello.txt" });

    const vectors = new S3Vectors(config);
    await vectors.createVectorBucket({ vectorBucketName: "media" });
    expect((await vectors.listVectorBuckets({})).vectorBuckets).toHaveLength(1);
    expect(await (await fetch(`${origin}/s3x`)).text()).toBe("the app");

    await engine.reset();
    expect((await s3.listObjectsV2({ Bucket: "files" })).Contents).toMatchObject([{ Key: "hello.txt" }]);
  });

  test("streams uploads and downloads", async () => {
    const { s3 } = await start(name);
    const bytes = randomBytes(6 * 2 ** 20);
    await s3.send(
      new PutObjectCommand({
        Bucket: "files",
        Key: "one",
        Body: Readable.from([bytes]),
        ContentLength: bytes.length,
      }),
    );
    await new Upload({
      client: s3,
      params: { Bucket: "files", Key: "parts", Body: Readable.from([bytes]) },
    }).done();
    for (const Key of ["one", "parts"]) {
      const { Body } = await s3.getObject({ Bucket: "files", Key });
      expect(bytes.equals(await Body.transformToByteArray())).toBe(true);
    }
  });

  test("still verifies signatures", async () => {
    const { config, origin } = await start(name);
    const forger = new S3({ ...config, credentials: { ...config.credentials, secretAccessKey: "wrong" } });
    expect((await refusal(forger.listBuckets())).name).toBe("SignatureDoesNotMatch");
    expect((await fetch(`${origin}/s3/files/hello.txt`)).status).toBe(403);
    expect((await fetch(`${origin}/s3`)).status).toBe(403);
  });
});

test.each(["Express", "Koa", "Fetch"])(
  "%s: a body that a parser took gives a message about middleware order",
  async (name) => {
    const { s3 } = await start(name, true);
    const object = { Bucket: "files", Key: "a.json" };
    const error = await refusal(s3.putObject({ ...object, Body: "{}", ContentType: "application/json" }));
    expect(error.message).toBe(
      "[bento] The request's body was read before it reached Bento, most likely by a body parser.\n" +
        "Check the middleware order: mount Bento before any parser, or keep the parser off Bento's base path.",
    );
    expect((await refusal(s3.getObject(object))).name).toBe("NoSuchKey");
  },
);

test("mount() refuses what is not an engine, and a bad option", async () => {
  const pending = createEngine();
  expect(() => mount(pending)).toThrow("[bento] mount() takes an engine, as in mount(await createEngine()).");
  const engine = await pending;
  onTestFinished(() => engine.stop());
  expect(() => mount(engine, { basePath: "s3" })).toThrow(
    'takes a basePath that starts with a slash, such as "/s3", not "s3".',
  );
  expect(() => mount(engine, { base: "/s3" })).toThrow(
    'mount() has no option "base". Did you mean "basePath"?',
  );
});

test("Express: the path may be given twice, and a route needs a basePath", async () => {
  const engine = await createEngine({ seed: { buckets: { files: {} } } });
  const app = express()
    .use("/twice", mountExpress(engine, { basePath: "/twice" }))
    .all("/route/*rest", mountExpress(engine, { basePath: "/route" }))
    .all("/bare/*rest", mountExpress(engine))
    .use((error, _request, response, _next) => response.send(error.message));
  const server = createServer(app).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(async () => {
    server.close().closeAllConnections();
    await engine.stop();
  });
  const origin = `http://127.0.0.1:${server.address().port}`;
  for (const path of ["/twice", "/route"]) {
    const s3 = new S3(engine.clientConfig(origin + path));
    expect((await s3.listObjectsV2({ Bucket: "files" })).Name).toBe("files");
  }
  expect(await (await fetch(`${origin}/bare/files`)).text()).toContain(
    "cannot tell where its base path ends",
  );
});
