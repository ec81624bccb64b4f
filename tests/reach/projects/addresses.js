// Real clients that are given no endpoint. Each must reach Bento under either value of `urls`.
const { execFile, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const http = require("node:http");
const https = require("node:https");
const { text } = require("node:stream/consumers");
const { promisify } = require("node:util");
const threads = require("node:worker_threads");
const { BedrockRuntimeClient, InvokeModelCommand } = require("@aws-sdk/client-bedrock-runtime");
const { GetObjectCommand, PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");
const { CreateVectorBucketCommand, S3VectorsClient } = require("@aws-sdk/client-s3vectors");
const { Upload } = require("@aws-sdk/lib-storage");
const { createPresignedPost } = require("@aws-sdk/s3-presigned-post");
const { getSignedUrl } = require("@aws-sdk/s3-request-presigner");
const S3Version2 = require("aws-sdk/clients/s3");
const { AwsClient } = require("aws4fetch");
const axios = require("axios");
const express = require("express");
const { HttpsProxyAgent } = require("https-proxy-agent");
const multer = require("multer");
const multerS3 = require("multer-s3");
const supertest = require("supertest");
const undici = require("undici");

const isAws = JSON.parse(process.env.OVERRIDES).urls === "aws";
const ORIGIN = "https://photos.s3.eu-west-1.amazonaws.com";
const CLOSED_PROXY = "http://127.0.0.1:1";
const publicRead = {
  Version: "2012-10-17",
  Statement: [{ Effect: "Allow", Principal: "*", Action: "s3:GetObject", Resource: "arn:aws:s3:::photos/*" }],
};

const put = (client, Key, Body = "x") => client.send(new PutObjectCommand({ Bucket: "photos", Key, Body }));
const answer = async (sent) => text((await once(sent, "response"))[0]);
const signer = () =>
  new AwsClient({
    accessKeyId: process.env.AWS_ACCESS_KEY_ID,
    secretAccessKey: process.env.AWS_SECRET_ACCESS_KEY,
    retries: 0,
  });

const readers = {
  "https.get": (url) => answer((url.startsWith("https") ? https : http).get(url)),
  fetch: async (url) => (await fetch(url)).text(),
  "undici.request": async (url) => (await undici.request(url)).body.text(),
  "undici.Client": async (url) => {
    const { origin, pathname: path } = new URL(url);
    const client = new undici.Client(origin);
    return (await client.request({ path, method: "GET" })).body.text().finally(() => client.close());
  },
  "undici.ProxyAgent": async (url) =>
    (await undici.fetch(url, { dispatcher: new undici.ProxyAgent(CLOSED_PROXY) })).text(),
  "a proxy agent": (url) =>
    answer((url.startsWith("https") ? https : http).get(url, { agent: new HttpsProxyAgent(CLOSED_PROXY) })),
  "axios with a proxy": async (url) =>
    (await axios.get(url, { adapter: "http", proxy: { protocol: "http", host: "127.0.0.1", port: 1 } })).data,
  superagent: async (url) =>
    (await supertest(new URL(url).origin).get(new URL(url).pathname).buffer(true)).text,
};

module.exports = ({ test, concurrent = test, baseline, expect }) => {
  baseline((s3) => {
    s3.seed({
      buckets: { photos: { publicAccessBlock: false, policy: publicRead, objects: { "a.txt": "heron" } } },
    });
  });

  test("every name of S3 is served, signed or not", async () => {
    const aws = signer();
    for (const name of [
      "s3",
      "s3.eu-west-1",
      "s3-eu-west-1",
      "s3-external-1",
      "s3.dualstack.eu-west-1",
      "s3-fips.us-east-1",
      "s3-fips.dualstack.us-gov-west-1",
      "s3-accelerate",
      "s3-accelerate.dualstack",
    ]) {
      const styles = [`photos.${name}.amazonaws.com/a.txt`, `${name}.amazonaws.com/photos/a.txt`];
      for (const url of styles.map((style) => `https://${style}`)) {
        const signed = await aws.fetch(url, { aws: { service: "s3", region: "eu-west-1" } });
        expect([url, signed.url, await signed.text(), await readers.fetch(url)]).toEqual([
          url,
          url,
          "heron",
          "heron",
        ]);
      }
    }
    expect(await readers.fetch("https://photos.s3.cn-north-1.amazonaws.com.cn/a.txt")).toBe("heron");
  });

  for (const name of ["first", "second"]) {
    concurrent(`each client reads the ${name} test's own object`, async (s3) => {
      s3.bucket("photos").write("own.txt", name);
      for (const [client, read] of Object.entries(readers)) {
        for (const origin of [ORIGIN, ORIGIN.replace("https", "http"), `${s3.endpoint}/photos`]) {
          expect([client, origin, await read(`${origin}/own.txt`)]).toEqual([client, origin, name]);
        }
      }
    });
  }

  test("aws-sdk 2 and aws4fetch, which read no endpoint variable", async (s3) => {
    const old = new S3Version2({ signatureVersion: "v4" });
    const { Location } = await old.upload({ Bucket: "photos", Key: "v2.txt", Body: "old" }).promise();
    expect(Location).toBe(`${ORIGIN}/v2.txt`);
    const presigned = old.getSignedUrl("getObject", { Bucket: "photos", Key: "v2.txt" });
    expect(await readers["https.get"](presigned)).toBe("old");
    await signer().fetch(`${ORIGIN}/fetch.txt`, { method: "PUT", body: "light" });
    expect(s3.bucket("photos").text("fetch.txt")).toBe("light");
    const missing = await signer().fetch("https://absent.s3.eu-west-1.amazonaws.com/a");
    expect(await missing.text()).toContain("NoSuchBucket");
  });

  test("S3 Vectors, and Bedrock over HTTP/2, at their own names", async (s3) => {
    for (const host of ["s3vectors.eu-west-1.api.aws", "s3vectors-fips.us-east-1.api.aws"]) {
      const vectorBucketName = host.split(".")[0];
      await new S3VectorsClient({ endpoint: `https://${host}` }).send(
        new CreateVectorBucketCommand({ vectorBucketName }),
      );
    }
    for (const host of [
      "bedrock-runtime.eu-west-1.amazonaws.com",
      "bedrock-runtime-fips.us-east-1.amazonaws.com",
    ]) {
      const { body } = await new BedrockRuntimeClient({ endpoint: `https://${host}` }).send(
        new InvokeModelCommand({ modelId: "amazon.titan-embed-text-v2:0", body: '{"inputText":"heron"}' }),
      );
      expect(JSON.parse(body.transformToString()).embedding).toHaveLength(1024);
    }
    expect(s3.requests().map(({ operation }) => operation)).toEqual([
      "CreateVectorBucket",
      "CreateVectorBucket",
      "InvokeModel",
      "InvokeModel",
    ]);
  });

  test("other data sets are left alone, and other machines are stopped", async () => {
    // The same address is served and left alone in turn, so no connection may be reused for the other.
    for (const read of [readers.fetch, readers["https.get"], readers["undici.request"]]) {
      expect(await read("https://s3.amazonaws.com/photos/a.txt")).toBe("heron");
      const error = await read("https://s3.amazonaws.com/public-data/a.txt").catch((thrown) => thrown);
      expect((error.cause ?? error).message).toBe("The network stub blocked s3.amazonaws.com.");
    }
    for (const origin of ["https://storage.invalid", "http://storage.invalid"]) {
      const { url, headers } = await signer().sign(`${origin}/a`, { aws: { service: "s3" } });
      for (const dispatcher of [undefined, new undici.ProxyAgent(CLOSED_PROXY)]) {
        await expect(
          undici.request(url, { headers: Object.fromEntries(headers), dispatcher }),
        ).rejects.toThrow("Stopped a request to S3 at storage.invalid");
      }
    }
  });

  test("child processes and worker threads reach Bento", async (s3) => {
    const script = `${__dirname}/child.js`;
    const seen = [
      (await promisify(execFile)(process.execPath, [script, "async"])).stdout,
      String(spawnSync(process.execPath, [script, "sync"]).stdout),
      await text(new threads.Worker(script, { argv: ["thread"], stdout: true }).stdout),
    ];
    const origin = isAws ? ORIGIN : `${s3.endpoint}/photos`;
    expect(seen).toEqual(["async", "sync", "thread"].map((name) => `${origin}/${name} heron\n`));
    expect(s3.bucket("photos").list()).toEqual(["a.txt", "async", "sync", "thread"]);
    // A program without the hook gets the variables.
    expect(String(spawnSync("sh", ["-c", "echo $AWS_ENDPOINT_URL_S3"]).stdout)).toBe(`${s3.endpoint}\n`);
    expect((await promisify(execFile)("sh", ["-c", "echo $AWS_ENDPOINT_URL_S3"])).stdout).toBe(
      `${s3.endpoint}\n`,
    );
  });

  if (!isAws) return;

  test("the app sees the URLs of production", async (s3) => {
    const client = new S3Client({});
    const upload = (Key, Body) => new Upload({ client, params: { Bucket: "photos", Key, Body } }).done();
    expect((await upload("small", "x")).Location).toBe(`${ORIGIN}/small`);
    expect((await upload("large", Buffer.alloc(6 * 2 ** 20))).Location).toBe(`${ORIGIN}/large`);
    const presigned = await getSignedUrl(client, new GetObjectCommand({ Bucket: "photos", Key: "a.txt" }));
    expect(presigned.split("?")[0]).toBe(`${ORIGIN}/a.txt`);
    expect(await readers["https.get"](presigned)).toBe("heron");

    const { url, fields } = await createPresignedPost(client, { Bucket: "photos", Key: "form" });
    const body = new FormData();
    for (const [name, value] of Object.entries({ ...fields, file: new Blob(["x"]) }))
      body.append(name, value);
    expect([url, (await fetch(url, { method: "POST", body })).headers.get("location")]).toEqual([
      `${ORIGIN}/`,
      `${ORIGIN}/form`,
    ]);

    const storage = multerS3({
      s3: client,
      bucket: "photos",
      key: (_, file, done) => done(null, file.originalname),
    });
    const app = express().post("/", multer({ storage }).single("photo"), ({ file }, response) =>
      response.send(file.location),
    );
    expect((await supertest(app).post("/").attach("photo", Buffer.from("x"), "multer.png")).text).toBe(
      `${ORIGIN}/multer.png`,
    );
    expect(s3.clientConfig.endpoint).toBe(s3.endpoint);
    expect(s3.endpoint).toMatch(/^http:\/\/127\.0\.0\.1:/);
  });

  test("the SDK's own choice of names", async (s3) => {
    const settings = [
      { forcePathStyle: true },
      { region: "aws-global" },
      { useDualstackEndpoint: true },
      { region: "us-east-1", useFipsEndpoint: true },
      { useAccelerateEndpoint: true },
      { requestHandler: { httpsAgent: new https.Agent({ keepAlive: true, maxSockets: 1 }) } },
      { requestHandler: { httpsAgent: new HttpsProxyAgent(CLOSED_PROXY) } },
    ];
    for (const [at, each] of settings.entries()) await put(new S3Client(each), `client-${at}`);
    expect(s3.bucket("photos").list()).toHaveLength(settings.length + 1);
    await new S3VectorsClient({}).send(new CreateVectorBucketCommand({ vectorBucketName: "more" }));
  });

  test("another service that AWS_ENDPOINT_URL served is stopped, not sent to AWS", async () => {
    await expect(signer().fetch("https://sqs.eu-west-1.amazonaws.com/")).rejects.toThrow(
      "[bento] Stopped a request to sqs.eu-west-1.amazonaws.com, which AWS_ENDPOINT_URL would have sent elsewhere.\n" +
        'Under urls: "aws", Bento sets that aside, since it would move S3 too. Give this service a variable of its own, such as AWS_ENDPOINT_URL_SQS.',
    );
  });
};
