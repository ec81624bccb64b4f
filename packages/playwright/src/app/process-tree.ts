import { spawnSync } from "node:child_process";

/** A process that was started as the leader of a group, and everything below it. */
export class ProcessTree {
  /** Remembered, because a process loses its place in the tree when its parent ends. */
  readonly #strays = new Set<number>();

  /** Windows finds a tree by its living leader, and soon gives a dead one's id to another process. */
  leaderHasEnded = false;

  constructor(private readonly leader: number) {}

  signal(signal: "SIGTERM" | "SIGKILL"): void {
    if (process.platform === "win32") {
      if (this.leaderHasEnded) return;
      spawnSync("taskkill", ["/pid", String(this.leader), "/T", "/F"], { windowsHide: true });
      return;
    }
    for (const stray of this.#findStrays()) this.#strays.add(stray);
    for (const target of [-this.leader, ...this.#strays]) {
      try {
        process.kill(target, signal);
      } catch {
        this.#strays.delete(target);
      }
    }
  }

  /** Descendants that left the group. Where there is no `ps`, none are found. */
  #findStrays(): number[] {
    const { stdout } = spawnSync("ps", ["-A", "-o", "pid=,ppid=,pgid="], { encoding: "utf8" });
    const rows = [...(stdout ?? "").matchAll(/(\d+) +(\d+) +(\d+)/g)].map(([, pid, parent, group]) => ({
      pid: Number(pid),
      parent: Number(parent),
      inGroup: Number(group) === this.leader,
    }));
    const tree = new Set(rows.filter((row) => row.inGroup));
    for (const { pid } of tree) {
      for (const row of rows) if (row.parent === pid) tree.add(row);
    }
    return [...tree].filter((row) => !row.inGroup).map((row) => row.pid);
  }
}
