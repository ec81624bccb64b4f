/** Playwright loads the config and the test files in its main process too. */
export function inWorker(): boolean {
  return process.env.TEST_WORKER_INDEX !== undefined;
}
