// Playwright's own routing answers preflights itself and adds CORS headers, so a bucket's rules would
// not be in force. Behind a proxy the browser does all that it does in production.
import { once } from "node:events";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import { type AddressInfo, connect, type Socket } from "node:net";
import { pipeline } from "node:stream";
import { awsHostOf } from "@bento/core/internal/plugins";
import { selfSigned } from "./certificate.js";

export interface BrowserProxy {
  /** For Playwright's `proxy` option. */
  settings: { server: string; bypass: string };
  close(): void;
}

/** Sends the request on from this process, where the hook serves it, stops it or leaves it alone. */
function forward(url: string, request: IncomingMessage, response: ServerResponse): void {
  const fail = ({ message }: Error): void => {
    if (response.headersSent) response.destroy();
    else response.writeHead(502, { "content-type": "text/plain" }).end(message);
  };
  try {
    const { "proxy-connection": _, ...headers } = request.headers;
    // Given apart, since a URL would lose the dots and doubled slashes of a key.
    const path = url.replace(/^\w+:\/\/[^/]*/, "");
    const sent = (url.startsWith("https:") ? https : http).request(
      url,
      { method: request.method, path, headers },
      (answer) => {
        response.writeHead(answer.statusCode ?? 502, answer.rawHeaders);
        pipeline(answer, response, () => undefined);
      },
    );
    // The browser should see a broken connection as one.
    sent.on("error", () => response.destroy());
    response.on("close", () => response.writableFinished || sent.destroy());
    request.pipe(sent);
  } catch (error) {
    fail(error as Error);
  }
}

function tunnel(socket: Socket, head: Buffer, host: string, port: number): void {
  const onward = connect({ host, port }, () => {
    socket.write("HTTP/1.1 200 Connection Established\r\n\r\n");
    onward.write(head);
    socket.pipe(onward).pipe(socket);
  });
  onward.on("error", () => socket.destroy());
  socket.on("close", () => onward.destroy());
}

/** A proxy that takes a browser's requests for AWS's addresses into this process, and passes all others through. */
export async function startBrowserProxy(): Promise<BrowserProxy> {
  const sockets = new Set<Socket>();
  const secure = https.createServer(selfSigned(), (request, response) =>
    forward(`https://${request.headers.host}${request.url}`, request, response),
  );
  const proxy = http.createServer((request, response) => forward(request.url ?? "", request, response));
  proxy.on("connection", (socket) => {
    sockets.add(socket.on("close", () => sockets.delete(socket)).on("error", () => socket.destroy()));
  });
  proxy.on("connect", ({ url = "" }, socket: Socket, head) => {
    const [, host = "", port = "443"] = /^\[?(.*?)\]?:(\d+)$/.exec(url) ?? [];
    if (!awsHostOf(host.toLowerCase())) return tunnel(socket, head, host, Number(port));
    socket.write("HTTP/1.1 200 Connection Established\r\n\r\n");
    secure.emit("connection", socket);
  });
  await once(proxy.listen(0, "127.0.0.1").unref(), "listening");
  return {
    settings: {
      server: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
      bypass: "localhost,*.localhost,127.0.0.1,[::1]",
    },
    close(): void {
      proxy.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
