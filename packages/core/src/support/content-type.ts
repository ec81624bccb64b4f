import { lazyModule } from "./lazy.js";

const mime = lazyModule<typeof import("mime-types")>("mime-types");

/** The content type that a file's extension suggests. */
export function contentTypeOf(path: string): string {
  return mime().lookup(path) || "application/octet-stream";
}
