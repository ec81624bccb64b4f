// Preloaded into Node children and worker threads, through NODE_OPTIONS.
import { installInheritedHook } from "./inherited-hook.js";

installInheritedHook();
