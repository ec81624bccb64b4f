let listener: (() => void) | undefined;

/** Sets what this thread does on each `stillWorking`. */
export function onStillWorking(callback: () => void): void {
  listener = callback;
}

/** For loops that may hold the thread for many seconds, so that it is not taken for hung. */
export function stillWorking(): void {
  listener?.();
}
