// The floor: it stores nothing and checks nothing. A PUT to /canned gives it, ahead of the
// timing, the reply to every later GET.
import { once } from "node:events";

// Importing it would load Node's WebSocket client too, and slow the start.
const { createServer } = process.getBuiltinModule("node:http");

const ETAG = '"00000000000000000000000000000000"';

export async function start() {
  let canned = { headers: {}, body: Buffer.alloc(0) };
  const server = createServer(async (request, response) => {
    if (request.method === "GET") return response.writeHead(200, canned.headers).end(canned.body);
    if (request.url !== "/canned") {
      return request.resume().on("end", () => response.writeHead(200, { etag: ETAG }).end());
    }
    const body = Buffer.concat(await request.toArray());
    const headers = { etag: ETAG, "content-length": body.length, ...JSON.parse(request.headers.reply) };
    canned = { headers, body };
    response.end();
  });
  server.keepAliveTimeout = 0;
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}
