// Usage: node host-client.mjs ADDRESS ["no descriptors"]. Makes blocking calls, and prints what came of them.
import fs from "node:fs";
import { setImmediate } from "node:timers/promises";

const [address, noDescriptors] = process.argv.slice(2);
const { writeSync } = fs;
if (noDescriptors)
  fs.writeSync = (descriptor, ...rest) => writeSync(descriptor > 2 ? -1 : descriptor, ...rest);
let threads = 0;
process.on("worker", () => threads++);

const { attachSession } = await import("../../../dist/testing.mjs");
const session = await attachSession(address);
const files = session.s3.bucket("files");
files.write("large", Buffer.alloc(3_000_000));
const size = files.bytes("large").length;
let refusal;
try {
  files.bytes("missing");
} catch (error) {
  refusal = error.message;
}
await setImmediate();
await session.close();
console.log(JSON.stringify({ size, refusal, threads }));
