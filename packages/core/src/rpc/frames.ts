import type { Socket } from "node:net";
import { deserialize, serialize } from "node:v8";

const LENGTH_BYTES = 4;

/** A value as `structuredClone` would copy it, after its length. */
export function frameOf(message: unknown): Buffer {
  const payload = serialize(message);
  const frame = Buffer.allocUnsafe(LENGTH_BYTES + payload.length);
  payload.copy(frame, frame.writeUInt32BE(payload.length));
  return frame;
}

/** Reads one frame through `read`, which gives exactly as many bytes as it is asked for. */
export function readFrame<T>(read: (size: number) => Buffer): T {
  return deserialize(read(read(LENGTH_BYTES).readUInt32BE()));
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
