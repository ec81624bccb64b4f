import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { find, publish, uploadForm } from "./photos.js";

const file = async (name, type) => [type, await readFile(new URL(`public/${name}`, import.meta.url))];
const data = (value = {}) => ["application/json", JSON.stringify(value)];

const routes = {
  "GET /": () => file("index.html", "text/html"),
  "GET /page.js": () => file("page.js", "text/javascript"),
  "GET /photos": async (_, query) => data(await find(query.get("search"))),
  "POST /uploads": async () => data(await uploadForm()),
  "POST /photos": async (request) => data(await publish(await json(request))),
};

createServer(async (request, response) => {
  try {
    const { pathname, searchParams } = new URL(request.url, "http://localhost");
    const route = routes[`${request.method} ${pathname}`];
    if (!route) return response.writeHead(404).end();
    const [type, body] = await route(request, searchParams);
    response.writeHead(200, { "content-type": type }).end(body);
  } catch (error) {
    console.error(error);
    response.writeHead(500).end();
  }
}).listen(process.env.PORT ?? 3000, "127.0.0.1");
