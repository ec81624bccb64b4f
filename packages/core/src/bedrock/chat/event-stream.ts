import { fastCrc32 } from "../../s3/checksums/crc.js";
import type { WireResponse } from "../../service/wire.js";

const STRING_HEADER = 7;
/** The two lengths and their checksum before the headers, and the checksum after the payload. */
const OVERHEAD = 16;

export function eventFrame(type: string, payload: object): Buffer {
  return frame({ ":event-type": type, ":message-type": "event" }, payload);
}

export function eventStream(frames: Buffer[]): WireResponse {
  const headers = { "content-type": "application/vnd.amazon.eventstream" };
  return { status: 200, headers, body: Buffer.concat(frames) };
}

/** A stream that starts and then fails, which is the only way that AWS sends ModelStreamErrorException. */
export function brokenStream(message: string): WireResponse {
  return eventStream([
    eventFrame("messageStart", { role: "assistant" }),
    frame({ ":exception-type": "modelStreamErrorException", ":message-type": "exception" }, { message }),
  ]);
}

/** One message in AWS's event-stream encoding. Its headers are ASCII. */
function frame(given: Record<string, string>, payload: object): Buffer {
  const headers = Buffer.concat(
    Object.entries({ ...given, ":content-type": "application/json" }).flatMap(([name, value]) => [
      Buffer.of(name.length),
      Buffer.from(name),
      Buffer.of(STRING_HEADER, value.length >> 8, value.length & 0xff),
      Buffer.from(value),
    ]),
  );
  const body = Buffer.from(JSON.stringify(payload));
  const lengths = Buffer.alloc(8);
  lengths.writeUInt32BE(OVERHEAD + headers.length + body.length, 0);
  lengths.writeUInt32BE(headers.length, 4);
  return withChecksum(Buffer.concat([withChecksum(lengths), headers, body]));
}

function withChecksum(bytes: Buffer): Buffer {
  const crc = fastCrc32();
  crc.update(bytes);
  return Buffer.concat([bytes, crc.digest()]);
}
