// Makes its bucket as it starts, and stores what it is sent: at once, or from a queue after answering.
const { spawn } = require("node:child_process");
const { appendFileSync } = require("node:fs");
const { createServer } = require("node:http");
const { text } = require("node:stream/consumers");
const { CreateBucketCommand, PutObjectCommand, S3Client } = require("@aws-sdk/client-s3");

const client = new S3Client({});
const put = (Key, Body) => client.send(new PutObjectCommand({ Bucket: "inbox", Key, Body }));

const queue = [];
setInterval(
  () => queue.length > 0 && put(queue.shift(), "queued").catch(({ message }) => console.log(message)),
  10,
);

const routes = {
  now: async (key, request) => put(key, await text(request)),
  later: (key) => queue.push(key),
  crash() {
    console.error("Out of film");
    process.exit(3);
  },
  helpers() {
    const stubborn = 'process.on("SIGTERM", () => {}); setTimeout(() => {}, 170000);';
    const start = (detached) => spawn(process.execPath, ["-e", stubborn], { detached, stdio: "ignore" }).pid;
    appendFileSync("pids.txt", `${process.pid} ${start(false)} ${start(true)} `);
  },
};

client.send(new CreateBucketCommand({ Bucket: "inbox" })).then(() => {
  createServer(async (request, response) => {
    const [, action, key] = request.url.split("/");
    try {
      await routes[action]?.(key, request);
      response.end();
    } catch (error) {
      response.writeHead(500).end(error.message);
    }
  }).listen(process.env.PORT, "127.0.0.1");
});
