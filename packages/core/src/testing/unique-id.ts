import { processState } from "../support/process-state.js";

// Read once, because fake timers stop this clock.
const ids = processState("ids", () => ({
  prefix: `${process.pid}-${process.hrtime.bigint().toString(36)}`,
  count: 0,
}));

/** Not `randomUUID`, which tests often mock. */
export function uniqueId(): string {
  return `${ids.prefix}-${ids.count++}`;
}
