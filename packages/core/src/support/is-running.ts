/** Whether a process of this machine has the id. */
export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    // Another user's process refuses the signal, but exists.
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
