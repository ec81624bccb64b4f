import { bentoError, checkFields } from "@bento/core/internal/plugins";

/**
 * The app under test, of which each worker starts its own copy.
 *
 * @example
 * use: { app: { command: "node server.js", ready: "/health" } }
 */
export interface AppOptions {
  /** Run in a shell. The port to listen on is in `PORT`, and replaces `{port}` here. */
  command: string;
  /** Relative to the folder of Playwright's config, which is the default. */
  cwd?: string;
  /** Added to the app's environment. `{port}` is replaced here too. */
  env?: Record<string, string>;
  /** A path that answers 2xx or 3xx once the app is ready. By default any answer to `/` will do. */
  ready?: string;
  /** How long the app may take to answer, in milliseconds. Default 60,000. */
  timeout?: number;
}

const isText = (value: unknown): boolean => typeof value === "string";

const rules: Record<keyof AppOptions, [isValid: (value: unknown) => boolean, wanted: string]> = {
  command: [(value) => isText(value) && value !== "", 'the command that starts the app, such as "npm start"'],
  cwd: [isText, "the path of a folder"],
  env: [
    (value) => typeof value === "object" && value !== null && Object.values(value).every(isText),
    "an object of strings",
  ],
  ready: [(value) => isText(value) && String(value).startsWith("/"), 'a path, such as "/health"'],
  timeout: [(value) => typeof value === "number" && value > 0, "a number of milliseconds above 0"],
};

export function checkAppOptions(options: AppOptions): void {
  checkFields("use.app", options, Object.keys(rules));
  for (const [name, [isValid, wanted]] of Object.entries(rules)) {
    const value = options[name as keyof AppOptions];
    if (value === undefined ? name !== "command" : isValid(value)) continue;
    throw bentoError("BadOption", `use.app.${name} must be ${wanted}, but it is ${JSON.stringify(value)}.`);
  }
}
