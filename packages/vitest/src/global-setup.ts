import { fileURLToPath } from "node:url";
import { type BentoOptions, type Host, startHost } from "@bento/core/testing";
import type { TestProject } from "vitest/node";
import { overlaysFor, serveLaterSetUp, warnOfEarlierSetUp } from "./own-set-up.js";
import { HOST_KEY, type ProvidedHost } from "./provided.js";

const IS_SET_UP = Symbol.for("bento.vitest.isSetUp");

type PoolOptions = Record<string, { isolate?: boolean; singleFork?: boolean; singleThread?: boolean }>;

function keepsModules(config: TestProject["config"]): boolean {
  if (config.pool.startsWith("vm")) return false;
  // Vitest 3 has these for each pool. A single worker keeps the packages that it has loaded.
  const ofPool = (config as { poolOptions?: PoolOptions }).poolOptions?.[config.pool];
  return (
    config.isolate === false || ofPool?.isolate === false || !!(ofPool?.singleFork || ofPool?.singleThread)
  );
}

function optionsOf(project: TestProject): BentoOptions | undefined {
  return (project.getProvidedContext() as { bento?: BentoOptions }).bento;
}

async function setUpProject(project: TestProject, hosts: Map<string, Promise<Host>>): Promise<void> {
  const { config } = project;
  // This may run for the project and again for the root, in a monorepo from another copy of this package.
  if (config.browser.enabled || IS_SET_UP in project) return;
  Object.defineProperty(project, IS_SET_UP, { value: true });
  const setupFile = fileURLToPath(new URL("setup.mts", import.meta.url)).replaceAll("\\", "/");
  // A new list, since projects may share one.
  config.setupFiles = [setupFile, ...config.setupFiles];
  // Under jsdom Vite serves only the workspace, and the setup files that were in the config.
  project.vite.config.server.fs.allow.push(setupFile);

  warnOfEarlierSetUp(project);

  const { root } = config;
  const env = { ...config.env, ...overlaysFor(project) };
  const options = optionsOf(project);
  const key = JSON.stringify([root, options, env]);
  const host = hosts.get(key) ?? startHost({ root, options, environment: { ...process.env, ...env } });
  hosts.set(key, host);
  const provided: ProvidedHost = {
    address: (await host).address,
    root,
    keepsModules: keepsModules(config),
  };
  project.provide(HOST_KEY as never, provided as never);
}

/**
 * Vitest calls this. It starts the servers, and adds the setup file that ties each test to one.
 *
 * @example
 * export default defineConfig({ test: { globalSetup: "@bento/vitest" } });
 */
export async function setup(project: TestProject): Promise<() => Promise<void>> {
  const { vitest } = project;
  // The user's own setup files must find the environment set.
  vitest.config.sequence.setupFiles = "list";
  const hosts = new Map<string, Promise<Host>>();
  const eachHost = async (act: (host: Host) => Promise<void>): Promise<void> => {
    await Promise.allSettled([...hosts.values()].map((host) => host.then(act)));
  };
  let stopSetUp: (() => Promise<void>) | undefined;
  const stop = async (): Promise<void> => {
    await Promise.all([eachHost((host) => host.stop()), stopSetUp?.()]);
  };

  const projects = project.isRootProject() ? vitest.projects : [project];
  try {
    await Promise.all(projects.map((each) => setUpProject(each, hosts)));
    stopSetUp = serveLaterSetUp(project, optionsOf(project));
  } catch (error) {
    await stop();
    throw error;
  }
  // A config or fixture that has been broken since then fails each test file, with its message.
  project.onTestsRerun(() => eachHost((host) => host.restart()));
  return stop;
}
