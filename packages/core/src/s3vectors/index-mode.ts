import { invalid } from "./errors.js";
import { oneOf, type Shape } from "./shapes.js";
import type { IndexMode, VectorBucketRecord } from "./state.js";

export const indexModeShape: Shape = oneOf("CLASSIC", "ENHANCED");

export function checkModeAllowed(bucket: VectorBucketRecord, mode: IndexMode, path: string): void {
  if (mode === "ENHANCED" || bucket.allowsClassic) return;
  throw invalid(
    "CLASSIC index mode is not available for this vector bucket",
    'Only buckets made before 30 September 2026 take CLASSIC. Bento makes such buckets under the option defaults: "legacy".',
    { path },
  );
}
