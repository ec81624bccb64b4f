// Loaded into the shared app before its own code. The hook passes the scope of each request that the
// app serves on to the S3 requests that the app makes for it.
import { loadHook } from "@bento/core/internal/plugins";
import { sharedServer } from "./announcement.js";

const server = sharedServer();
if (server) {
  Object.assign(process.env, server.env);
  loadHook();
}
