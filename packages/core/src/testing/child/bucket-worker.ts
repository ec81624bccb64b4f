// The entry of the Worker that asks a server, for a child process, whether it has a bucket.
import { request } from "node:http";
import { workerData } from "node:worker_threads";
import { answerRequests } from "../../rpc/thread/thread-port.js";
import { HAS_BUCKET_HEADER, SCOPE_HEADER } from "../../service/scope-header.js";

export interface BucketQuestion {
  endpoint: string;
  bucket: string;
  scope: string | undefined;
}

answerRequests<BucketQuestion>(workerData, ({ endpoint, bucket, scope }) => {
  const headers = {
    [HAS_BUCKET_HEADER]: encodeURIComponent(bucket),
    ...(scope && { [SCOPE_HEADER]: scope }),
  };
  return new Promise((resolve) => {
    request(endpoint, { method: "HEAD", headers, agent: false }, ({ statusCode }) =>
      resolve(statusCode !== 404),
    )
      // With the server gone, the request should fail too, not go on to AWS.
      .on("error", () => resolve(true))
      .end();
  });
});
