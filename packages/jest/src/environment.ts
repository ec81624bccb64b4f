import "./boot.js";
import { readFileSync } from "node:fs";
import { bentoError } from "@bento/core/internal/plugins";
import { BentoError, type BentoOptions, pluginExports } from "@bento/core/testing";
import type { EnvironmentContext, JestEnvironment, JestEnvironmentConfig } from "@jest/environment";
import type { Circus } from "@jest/types";
import type { Expect } from "expect";
import { fitForSdk } from "./dom.js";
import { findEnvironment } from "./find-environment.js";
import type { EnvironmentClass } from "./index.js";
import { splitOptions } from "./options.js";
import type { Exports } from "./sandbox-bridge.js";
import { TestFile } from "./test-file.js";

export { servedByBento } from "./global-hooks.js";

type Handler = (event: Circus.Event, state: Circus.State) => void | Promise<void>;

interface Environment extends Pick<JestEnvironment, "global"> {
  setup(): Promise<void>;
  teardown(): Promise<void>;
  handleTestEvent?(event: Circus.Event, state: Circus.State): void | Promise<void>;
}

type BaseClass = new (config: JestEnvironmentConfig, context: EnvironmentContext) => Environment;

function mix(Base: BaseClass, hasOwnOptions: boolean): BaseClass {
  return class BentoEnvironment extends Base {
    readonly #config: JestEnvironmentConfig;
    readonly #options: BentoOptions;
    readonly #path: string;
    #file: TestFile | undefined;

    constructor(config: JestEnvironmentConfig, context: EnvironmentContext) {
      const { projectConfig } = config;
      const { bento, rest } = splitOptions(projectConfig.testEnvironmentOptions, hasOwnOptions);
      super({ ...config, projectConfig: { ...projectConfig, testEnvironmentOptions: rest } }, context);
      if (projectConfig.testRunner.includes("jest-jasmine2")) {
        throw bentoError(
          "BadSetUp",
          "jest-jasmine2 does not tell Bento when a test starts. Remove `testRunner`.",
        );
      }
      this.#config = config;
      this.#options = bento;
      this.#path = context.testPath;
      if ("document" in this.global) fitForSdk(this);

      // On the instance, so that tests stay isolated even if a subclass's handler never calls super.
      const others: Handler = this.handleTestEvent.bind(this);
      this.handleTestEvent = (event, state) => {
        const pending = this.#file?.handle(event, state);
        return pending ? pending.then(() => others(event, state)) : others(event, state);
      };
    }

    override async setup(): Promise<void> {
      this.#file = new TestFile(this.#config, this.#options, this.#path, this.global as typeof globalThis);
      await super.setup();
    }

    override handleTestEvent(event: Circus.Event, state: Circus.State): void | Promise<void> {
      return super.handleTestEvent?.(event, state);
    }

    override async teardown(): Promise<void> {
      try {
        await super.teardown();
      } finally {
        await this.#file?.end();
      }
    }
  };
}

export function withBento<T extends EnvironmentClass>(Base: T): T {
  if (typeof Base !== "function") {
    throw bentoError(
      "BadArgument",
      'withBento() takes an environment class, such as require("jest-environment-node").TestEnvironment.',
    );
  }
  return mix(Base as unknown as BaseClass, true) as unknown as T;
}

export function builtIn(name: "jest-environment-node" | "jest-environment-jsdom"): unknown {
  return new Proxy(mix(findEnvironment(name) as BaseClass, false), {
    // Jest calls a `globalSetup`, which is where Vitest's plugin goes.
    apply() {
      throw bentoError(
        "BadSetUp",
        'Under Jest, "@bento/jest" does not go in globalSetup. Remove it there; it is a preset or a testEnvironment.',
      );
    },
  });
}

/** What to do about code that Jest runs with no Bento around it. */
function fixFor(inSandbox: boolean): string {
  if (!inSandbox)
    return "In Jest's globalSetup or globalTeardown, wrap the function: defineGlobalSetup(async () => { … }).";
  const path = (globalThis as { expect?: Expect }).expect?.getState?.().testPath;
  const named = path && /^\s*\/\*.*?@jest-environment\s+(\S+)/s.exec(readFileSync(path, "utf8"))?.[1];
  if (!named)
    return 'Set testEnvironment: "@bento/jest" in your Jest config, or wrap your own environment in withBento().';
  return (
    `This file's docblock has "@jest-environment ${named}", which takes the place of the config's testEnvironment. ` +
    `Name @bento/jest${named.includes("jsdom") ? "/jsdom" : ""} there, or set testRunner: "@bento/jest/runner", which adds Bento to any environment.`
  );
}

export function withoutSession(inSandbox: boolean): Exports {
  return { s3: pluginExports(fixFor(inSandbox)).s3, BentoError };
}
