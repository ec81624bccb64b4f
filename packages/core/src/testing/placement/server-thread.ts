import type { OwnerRequest, ServerSettings, Started } from "../../server/messages.js";
import { Thread } from "./thread.js";

export interface ServerThread extends Started {
  thread: Thread<OwnerRequest>;
  stop(): Promise<void>;
}

/** Starts a server in a Worker, which sees `environment` as its `process.env`. */
export async function startServerThread(
  settings: ServerSettings,
  environment: NodeJS.ProcessEnv,
): Promise<ServerThread> {
  const thread = new Thread<OwnerRequest>(new URL("worker.js", import.meta.url), environment);
  try {
    const started = (await thread.request({ name: "start", input: settings })) as Started;
    const stop = async (): Promise<void> => {
      // A server that is lost or stopped already has nothing to close.
      await thread.request({ name: "stop" }).catch(() => undefined);
      await thread.stop();
    };
    return { ...started, thread, stop };
  } catch (error) {
    await thread.stop();
    throw error;
  }
}
