import type { FullConfig } from "@playwright/test";

type WebServer = NonNullable<FullConfig["webServer"]>;

interface Lists {
  webServers: WebServer[];
  globalSetups: string[];
  globalTeardowns: string[];
}

/** The public config has only the first item of each list, or none. Should Playwright's own copy go, that has to do. */
export function listsOf(config: FullConfig): Lists {
  const own = Object.getOwnPropertySymbols(config)
    .map((key): Partial<Lists> | undefined => Reflect.get(config, key))
    .find((value) => value?.webServers);
  const listed = <T>(value: T | null): T[] => (value ? [value] : []);
  return {
    webServers: own?.webServers ?? listed(config.webServer),
    globalSetups: own?.globalSetups ?? listed(config.globalSetup),
    globalTeardowns: own?.globalTeardowns ?? listed(config.globalTeardown),
  };
}
