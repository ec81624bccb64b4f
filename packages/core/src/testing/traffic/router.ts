import { URL, URLSearchParams } from "node:url";
import { reasonOf } from "../../api/bento-error.js";
import type { ServiceName } from "../../api/options.js";
import { awsHostOf, isAwsName } from "../../service/aws-hosts.js";
import { CLOCK_HEADER, DEBUGGER_HEADER, SCHEME_HEADER, SCOPE_HEADER } from "../../service/scope-header.js";
import { debug } from "../../support/debug.js";
import { isDebugging } from "../../support/debugging.js";
import { currentScope, currentScopes, type ScopesByPort } from "./current-scope.js";
import {
  isThisMachine,
  SERVICE_TITLES,
  servedAs,
  serviceOf,
  stoppedElsewhere,
  stoppedForSharedEndpoint,
} from "./guard.js";
import { isLoopback, type Outgoing, type Route, type Router } from "./outgoing.js";
import { CALLER_HEADER, isOwnServer } from "./own-servers.js";
import { signedFor } from "./signed-for.js";

/** All that a process needs to know to route its requests. Children get it through the environment. */
export interface RouterSettings {
  endpoint: string;
  services: readonly ServiceName[];
  guard: boolean;
  /** Bento's own key. A request that takes it to OpenAI's address is meant for Bento. */
  apiKey?: string;
  /** The user's setting of one endpoint for all services, if `urls: "aws"` has had to set it aside. */
  setAside?: string;
}

/** What a router asks about the code that is running. */
export interface Caller {
  fakedNow(): number | undefined;
  /** The scope header of a request to Bento. */
  scope(): string | undefined;
  /** The scope for a request to one of this process's servers, whose handler may outlast the test. */
  scopeForServer(): string | undefined;
  /** Whether a server that was started in this scope now serves other tests. */
  isOver(scope: string): boolean;
  hasBucket(bucket: string): boolean;
  /** Keeps a line for the test's report, in case it fails. */
  note(line: string): void;
}

/** Decides for each request whether Bento serves it, stops it or leaves it alone. */
export class BentoRouter implements Router {
  readonly #port: string;

  constructor(
    private readonly settings: RouterSettings,
    private readonly caller: Caller,
  ) {
    this.#port = new URL(settings.endpoint).port;
  }

  route(request: Outgoing): Route | undefined {
    if (isLoopback(request.hostname)) return this.#routeLocal(request);
    const { guard, services } = this.settings;
    if (!guard) return undefined;
    if (servedAs(request, services)) return this.#toBento(request, "served at AWS's address");
    if (this.#isForOpenAiRoute(request)) return this.#toBento(request, "served at OpenAI's address");
    this.guard(request);
    const bucket = services.includes("s3") ? bucketOf(request) : undefined;
    if (bucket === undefined) return undefined;
    if (this.caller.hasBucket(bucket)) return this.#toBento(request, "served, as this test has the bucket");
    this.#leftAlone(
      request,
      `An unsigned request to ${request.hostname} went to AWS, as this test has no bucket "${bucket}".`,
    );
    return undefined;
  }

  guard(request: Outgoing): void {
    const { guard, services, setAside } = this.settings;
    const { hostname } = request;
    if (!guard || isLoopback(hostname) || servedAs(request, services)) return;
    const service = serviceOf(request, services);
    const other = setAside && isAwsName(hostname) ? signedFor(request) : undefined;
    if (service ? isThisMachine(hostname) : !other) return;
    const error = service
      ? stoppedElsewhere(service, hostname)
      : stoppedForSharedEndpoint(other ?? "", hostname, setAside ?? "");
    // The app may swallow the error.
    const [summary = ""] = reasonOf(error).split("\n");
    this.#leftAlone(request, summary);
    throw error;
  }

  bentoPortFor({ hostname }: Outgoing): string | undefined {
    const service = this.settings.guard ? awsHostOf(hostname)?.service : undefined;
    return service && this.settings.services.includes(service) ? this.#port : undefined;
  }

  scopesOfIncoming(carried: ScopesByPort | undefined, scopeHeader: string | undefined): ScopesByPort {
    if (carried) return carried;
    const { [this.#port]: startedIn, ...others } = currentScopes.getStore() ?? {};
    if (scopeHeader !== undefined) return { ...others, [this.#port]: scopeHeader };
    // From a browser or a child process: it is for the test that is running as it arrives.
    const withScope = (): ScopesByPort => this.#scopesForServer();
    return startedIn !== undefined && this.caller.isOver(startedIn)
      ? currentScopes.run(others, withScope)
      : withScope();
  }

  /** Some clients, such as mem0, ignore `OPENAI_BASE_URL`. */
  #isForOpenAiRoute({ hostname, authorization }: Outgoing): boolean {
    const { apiKey } = this.settings;
    return hostname === "api.openai.com" && apiKey !== undefined && authorization === `Bearer ${apiKey}`;
  }

  #routeLocal(request: Outgoing): Route | undefined {
    const { port } = request;
    if (port === this.#port) return this.#toBento(request, "sent to Bento's own address");
    // An event handler of another server, such as one from startServer().
    const scope = currentScope(port);
    if (scope !== undefined) return { headers: { [SCOPE_HEADER]: scope } };
    const service = serviceOf(request, this.settings.services);
    if (service) {
      this.#leftAlone(
        request,
        `A request signed for ${SERVICE_TITLES[service]} went to ${request.hostname}:${port}, which is not Bento. ` +
          `If it is meant for Bento, give that client no endpoint, or set its variable with env: { S3_ENDPOINT: "{endpoint}" }.`,
      );
    }
    if (!isOwnServer(port)) return undefined;
    return { headers: { [CALLER_HEADER]: String(new URLSearchParams(this.#scopesForServer())) } };
  }

  #scopesForServer(): ScopesByPort {
    const scope = this.caller.scopeForServer();
    return { ...currentScopes.getStore(), ...(scope !== undefined && { [this.#port]: scope }) };
  }

  #toBento(request: Outgoing, how: string): Route {
    const headers: Record<string, string> = {};
    const scope = this.caller.scope();
    const now = this.caller.fakedNow();
    if (scope !== undefined) headers[SCOPE_HEADER] = scope;
    if (now !== undefined) headers[CLOCK_HEADER] = String(now);
    if (isDebugging()) headers[DEBUGGER_HEADER] = "1";
    if (request.secure) headers[SCHEME_HEADER] = "https";
    debug?.(`${urlOf(request)}: ${how}, in ${scope ?? "no scope"}`);
    // Bento has no TLS, so `https:` to its own port is left to fail as it would without the hook.
    return request.secure && isLoopback(request.hostname) ? { headers } : { headers, bentoPort: this.#port };
  }

  #leftAlone(request: Outgoing, line: string): void {
    debug?.(`${urlOf(request)}: not served, in ${this.caller.scopeForServer() ?? "no scope"}. ${line}`);
    this.caller.note(line);
  }
}

/** The bucket that a request to one of S3's names is for, in either addressing style. */
function bucketOf({ hostname, path }: Outgoing): string | undefined {
  const host = awsHostOf(hostname);
  return host?.service === "s3" ? (host.bucket ?? /^\/([^/?]+)/.exec(path)?.[1]) : undefined;
}

/** Without the query, which may hold a signature. */
function urlOf({ secure, hostname, port, path }: Outgoing): string {
  const shownPort = port === (secure ? "443" : "80") ? "" : `:${port}`;
  return `${secure ? "https" : "http"}://${hostname}${shownPort}${path.split("?")[0]}`;
}
