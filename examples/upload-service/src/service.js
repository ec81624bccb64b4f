const { createServer } = require("node:http");
const { buffer } = require("node:stream/consumers");
const uploads = require("./uploads.js");

const FILE = /^\/users\/(\w+)\/files(?:\/([\w.-]+))?$/;

async function answer(request) {
  const [, user, name] = FILE.exec(request.url) ?? [];
  if (name && request.method === "PUT") {
    const file = { body: await buffer(request), type: request.headers["content-type"] };
    return [(await uploads.store(user, name, file)) ? 201 : 409];
  }
  if (name && request.method === "GET") return [302, { location: await uploads.downloadLink(user, name) }];
  if (user && !name && request.method === "DELETE") {
    await uploads.removeAll(user);
    return [204];
  }
  return [404];
}

/** Takes users' files, keeps them in S3, and hands out short-lived links to them. */
function createService() {
  return createServer(async (request, response) => {
    const [status, headers] = await answer(request).catch(() => [502]);
    response.writeHead(status, headers).end();
  });
}

module.exports = { createService };
