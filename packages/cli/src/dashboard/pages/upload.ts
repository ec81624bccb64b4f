import type { Readable } from "node:stream";
import { type CommandContext, putObject } from "@bento/core/internal";
import { checkCsrf } from "../guards.js";
import { href } from "../html.js";
import { type Done, PageError, type Visit } from "../visit.js";

type Upload = Parameters<typeof putObject>[1];

/** Streams a form's files into the bucket. They are stored together, once all have arrived. */
export async function upload(visit: Visit): Promise<Done> {
  const [bucket, prefix] = [visit.param("bucket"), visit.param("prefix")];
  await visit.within(async (context) => {
    const receive = async (stream: Readable, name: string, type: string): Promise<Upload> => ({
      Bucket: bucket,
      Key: prefix + name,
      ContentType: type,
      Body: await bodyOf(context, stream),
    });
    const uploads = await readFiles(visit, receive);
    if (uploads.length === 0) throw new PageError(400, "Choose a file to upload.");
    context.store.transaction(() => uploads.map((each) => putObject(context, each)));
  });
  return { redirect: href("bucket", { bucket, prefix }) };
}

/** A browser sends the quotes and line breaks of a file's name as percent codes, and nothing else so. */
function unescaped(name: string): string {
  return name.replace(/%(?:22|0A|0D)/g, (code) => decodeURIComponent(code));
}

async function bodyOf({ bodies }: CommandContext, stream: Readable): Promise<Upload["Body"]> {
  const writer = bodies.writer();
  for await (const chunk of stream) await writer.write(chunk);
  return writer.finish();
}

async function readFiles(
  { request, csrf }: Visit,
  receive: (stream: Readable, name: string, type: string) => Promise<Upload>,
): Promise<Upload[]> {
  const { Busboy } = await import("@fastify/busboy");
  const receiving: Promise<Upload>[] = [];
  let token: string | undefined;
  await new Promise<void>((resolve, reject) => {
    const form = new Busboy({
      headers: { "content-type": request.headers["content-type"] ?? "" },
      limits: { fields: 1 },
      // Else a name is cut at a backslash.
      preservePath: true,
    });
    form.on("field", (_name, value) => {
      token = value;
    });
    form.on("file", (_name, stream, name, _encoding, type) => {
      stream.on("error", reject);
      try {
        checkCsrf(token, csrf);
      } catch (error) {
        reject(error);
        return void stream.resume();
      }
      if (!name) return void stream.resume();
      const received = receive(stream, unescaped(name), type);
      received.catch(reject);
      receiving.push(received);
    });
    request.on("error", reject).pipe(form).on("error", reject).on("finish", resolve);
  }).finally(() => request.unpipe());
  return Promise.all(receiving);
}
