// Preloaded into each Node process of an app on Windows: the other end of a `Lifeline`.
import { connect } from "node:net";
import { isMainThread } from "node:worker_threads";

const pipe = process.env.BENTO_APP_LIFELINE;
if (pipe && isMainThread) {
  connect(pipe)
    // A "close" event follows.
    .on("error", () => undefined)
    .on("close", () => process.exit(1))
    .resume()
    .unref();
}
