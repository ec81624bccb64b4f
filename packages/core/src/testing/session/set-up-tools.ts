// A bundle of its own, which only a project with a global set-up loads.
export { onSpawn } from "../environment/children.js";
export { stopRequests } from "../traffic/stop-all.js";
export { GlobalSetUp, saveAsBaseline } from "./global-set-up.js";
