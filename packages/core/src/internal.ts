export { createEngine } from "./engine/create-engine.js";
