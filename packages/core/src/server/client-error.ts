import type { ServerResponse } from "node:http";
import type { Duplex } from "node:stream";

const BODY =
  '<?xml version="1.0" encoding="UTF-8"?>\n' +
  "<Error><Code>BadRequest</Code><Message>An error occurred when parsing the HTTP request.</Message></Error>";

/** Node reports each further read of these as an error too. */
const closing = new WeakSet<Duplex>();

/** Answers bytes that are not HTTP. Node's own answer has no body, which the SDK reports as "UnknownError". */
export function onClientError(error: NodeJS.ErrnoException, socket: Duplex): void {
  // Node has no public way from a socket to its pending response.
  const pending = (socket as { _httpMessage?: ServerResponse | null })._httpMessage;
  const isParseError = error.code?.startsWith("HPE_");
  if (isParseError && closing.has(socket)) return;
  if (isParseError && pending?.req.complete) {
    // A body ran past its Content-Length. Its request's own answer says more, so the socket closes after that.
    closing.add(socket);
    pending.shouldKeepAlive = false;
    pending.once("finish", () => socket.end());
    return;
  }
  if (isParseError && socket.writable && !pending?.headersSent) {
    socket.write(
      "HTTP/1.1 400 Bad Request\r\nconnection: close\r\ncontent-type: application/xml\r\n" +
        `x-bento-hint: The request is not valid HTTP (${error.code}). Check that each ContentLength is its body's length in bytes.\r\n` +
        `content-length: ${BODY.length}\r\n\r\n${BODY}`,
    );
  }
  socket.destroy();
}
