import S3rver from "s3rver";

export async function start(directory) {
  const { port } = await new S3rver({ address: "127.0.0.1", port: 0, silent: true, directory }).run();
  return `http://127.0.0.1:${port}`;
}
