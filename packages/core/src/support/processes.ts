/** Whether a process with this id exists, whoever owns it. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    // Any other error, such as a sandbox's, says nothing about the process, whose files must then be kept.
    const { code } = error as NodeJS.ErrnoException;
    return code !== "ESRCH" && code !== "ERR_INVALID_ARG_TYPE";
  }
}
