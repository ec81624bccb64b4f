import type { Socket } from "node:net";
import { deserialize, serialize } from "node:v8";

const LENGTH_BYTES = 4;

/** Sends a value as `structuredClone` would copy it, after its length. */
export function sendFrame(socket: Socket, message: unknown): void {
  const payload = serialize(message);
  const length = Buffer.allocUnsafe(LENGTH_BYTES);
  length.writeUInt32BE(payload.length);
  socket.cork();
  socket.write(length);
  socket.write(payload);
  socket.uncork();
}

export function readFrames<T>(socket: Socket, onMessage: (message: T) => void): void {
  let chunks: Buffer[] = [];
  let size = 0;
  let needed = LENGTH_BYTES;
  let awaitsLength = true;
  socket.on("data", (chunk: Buffer) => {
    chunks.push(chunk);
    size += chunk.length;
    while (size >= needed) {
      const all = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
      const part = all.subarray(0, needed);
      size -= needed;
      chunks = size > 0 ? [all.subarray(needed)] : [];
      needed = awaitsLength ? part.readUInt32BE() : LENGTH_BYTES;
      awaitsLength = !awaitsLength;
      if (awaitsLength) onMessage(deserialize(part));
    }
  });
}
