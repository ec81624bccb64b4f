// Runs a peer or the bare server in a Worker, which is where Bento runs its own.
import { parentPort, workerData } from "node:worker_threads";

const { start } = await import(workerData.module);
parentPort.postMessage(await start(workerData.directory));
