import { processState } from "../../support/process-state.js";

/** What each variable that Bento has set in the real `process.env` was before. */
const replaced = processState("environment", () => new Map<string, string | undefined>());

function assign(target: NodeJS.ProcessEnv, name: string, value: string | undefined): void {
  if (value === undefined) delete target[name];
  else target[name] = value;
}

/** `process.env` as it would be without Bento. */
export function originalEnvironment(): NodeJS.ProcessEnv {
  const environment = { ...process.env };
  for (const [name, value] of replaced) assign(environment, name, value);
  return environment;
}

/**
 * Returns a cleanup function. With `keepsChanges`, it leaves alone the variables that the user has set since.
 */
export function applyVariables(
  target: NodeJS.ProcessEnv,
  variables: Record<string, string | undefined>,
  { keepsChanges = false } = {},
): () => void {
  const before = Object.keys(variables).map((name) => [name, target[name]] as const);
  const first = target === process.env ? before.filter(([name]) => !replaced.has(name)) : [];
  for (const [name, value] of first) replaced.set(name, value);
  for (const [name, value] of Object.entries(variables)) assign(target, name, value);
  return () => {
    for (const [name, value] of before)
      if (!keepsChanges || target[name] === variables[name]) assign(target, name, value);
    for (const [name] of first) replaced.delete(name);
  };
}
