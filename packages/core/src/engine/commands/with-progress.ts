import type { Engine } from "../engine.js";
import type { CommandContext, Progress } from "./command.js";
import { type Commands, commands } from "./index.js";

/** As `engine.command`, for a caller that shows how far long work has got. */
export async function commandWithProgress<K extends keyof Commands>(
  engine: Engine,
  name: K,
  input: Parameters<Commands[K]>[1],
  progress: ((progress: Progress) => void) | undefined,
): Promise<Awaited<ReturnType<Commands[K]>>> {
  const command = commands[name] as (
    context: CommandContext,
    input: unknown,
  ) => Awaited<ReturnType<Commands[K]>>;
  return engine.within(engine.scopes.resolve(), (context) => command({ ...context, progress }, input));
}
