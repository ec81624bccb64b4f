// A browser keeps localStorage by origin, and each worker's app has its own port. So a state that was
// saved in one worker, or for the configured baseURL, is moved to this worker's app as it is loaded.
import { readFile } from "node:fs/promises";
import type { BrowserContextOptions } from "@playwright/test";

type StorageState = BrowserContextOptions["storageState"];
type State = Exclude<NonNullable<StorageState>, string>;
type Origin = State["origins"][number];

const LOOPBACK = ["127.0.0.1", "[::1]", "localhost"];
/** Linux, macOS and Windows all choose free ports from here up, while fixed ports are mostly below. */
const FIRST_EPHEMERAL_PORT = 32_768;

/** `baseURL` is the one in the config, whose origin the app's replaces. */
export function moveToApp(state: State, appUrl: string, baseURL: string | undefined): State {
  const app = new URL(appUrl);
  const configured = baseURL !== undefined && URL.canParse(baseURL) ? new URL(baseURL) : undefined;
  return {
    ...state,
    cookies: cookiesFor(app, configured, state.cookies ?? []),
    origins: originsFor(app, configured, state.origins ?? []),
  };
}

/** Cookies ignore the port, but "localhost" is another host than "127.0.0.1". */
function cookiesFor(app: URL, configured: URL | undefined, cookies: State["cookies"]): State["cookies"] {
  const aliases = [...LOOPBACK, configured?.hostname].filter((host) => host !== app.hostname);
  const copies = cookies
    .filter(({ domain }) => domain !== undefined && aliases.includes(domain.replace(/^\./, "")))
    .map((cookie) => ({ ...cookie, domain: app.hostname }));
  // A later cookie of the same name wins.
  return [...copies, ...cookies];
}

function originsFor(app: URL, configured: URL | undefined, origins: Origin[]): Origin[] {
  const local = origins.filter(
    ({ origin }) => URL.canParse(origin) && LOOPBACK.includes(new URL(origin).hostname),
  );
  const ofApp = [
    ...origins.filter(({ origin }) => origin === configured?.origin),
    ...local.filter(
      ({ origin }) => origin === app.origin || Number(new URL(origin).port) >= FIRST_EPHEMERAL_PORT,
    ),
  ];
  // With no baseURL to go by, a lone local origin is taken for the app's.
  const sources = ofApp.length === 0 && !configured && local.length === 1 ? local : ofApp;
  if (sources.length === 0) return origins;
  const items = new Map(sources.flatMap(({ localStorage }) => localStorage.map((item) => [item.name, item])));
  const merged = Object.assign({}, ...sources, { origin: app.origin, localStorage: [...items.values()] });
  // The originals stay, in case one belongs to another local service.
  return [...origins.filter(({ origin }) => origin !== app.origin), merged];
}

type NewContext = (options?: { storageState?: StorageState }) => Promise<object>;

interface ContextFactory {
  newContext: NewContext;
  /** What a browser calls instead when the editor keeps it open between tests. */
  _newContextForReuse?: NewContext;
}

/** Makes the contexts of one worker load their state for its app. */
export class StorageStates {
  /** The running test's `storageState` option. */
  option: StorageState;

  constructor(
    private readonly appUrl: string,
    private readonly baseURL: string | undefined,
  ) {}

  /**
   * Wraps `newContext`, which every context goes through. Overriding the option would miss a state from
   * `test.use`, which replaces an override, and one that a test passes itself.
   */
  applyTo(factory: ContextFactory): void {
    factory.newContext = this.#wrap(factory.newContext.bind(factory));
    factory._newContextForReuse &&= this.#wrap(factory._newContextForReuse.bind(factory));
  }

  #wrap(newContext: NewContext): NewContext {
    return async (options = {}) => {
      const given = "storageState" in options ? options.storageState : this.option;
      const context = await newContext(
        given ? { ...options, storageState: await this.#load(given) } : options,
      );
      const { setStorageState } = context as { setStorageState?(state: StorageState): Promise<void> };
      if (!setStorageState) return context;
      return Object.assign(context, {
        setStorageState: async (state: StorageState) =>
          setStorageState.call(context, await this.#load(state)),
      });
    };
  }

  async #load(given: StorageState): Promise<StorageState> {
    try {
      const state = typeof given === "string" ? JSON.parse(await readFile(given, "utf8")) : given;
      return moveToApp(state, this.appUrl, this.baseURL);
    } catch {
      // Playwright reports a state that is missing or malformed.
      return given;
    }
  }
}
