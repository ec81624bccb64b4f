import type { IncomingMessage, ServerResponse } from "node:http";
import { bentoError } from "../api/bento-error.js";
import { checkFields } from "../api/checks/known-fields.js";
import type { BentoEngine, MountOptions } from "../api/engine.js";
import { MOUNTABLE, type Mountable } from "../engine/transport/mountable.js";

/** An engine under a base path. Each method leaves a request for another path alone. */
export class Mounted {
  readonly basePath: string;
  readonly #engine: Mountable;

  constructor(engine: BentoEngine, options: MountOptions | undefined) {
    const mountable = (engine as { [MOUNTABLE]?: Mountable } | undefined)?.[MOUNTABLE];
    if (!mountable)
      throw bentoError("BadArgument", "mount() takes an engine, as in mount(await createEngine()).");
    checkFields("mount()", options, ["basePath"]);
    const basePath = options?.basePath ?? "/";
    if (!/^\/[^?#\s]*$/.test(basePath)) {
      throw bentoError(
        "BadArgument",
        `mount() takes a basePath that starts with a slash, such as "/s3", not "${basePath}".`,
      );
    }
    this.#engine = mountable;
    this.basePath = basePath.replace(/\/+$/, "");
  }

  /** `url` is as the client sent it, since that is what it signed. `prefix` is the framework's mount point. */
  serveNode(request: IncomingMessage, response: ServerResponse, url: string, prefix = ""): boolean {
    // Named both to the framework and to `mount`, the path is meant once.
    const basePath = prefix === this.basePath ? prefix : prefix + this.basePath;
    const target = below(basePath, url);
    if (target !== undefined) this.#engine.serveNode(request, response, target, basePath);
    return target !== undefined;
  }

  serveFetch(request: Request): Promise<Response> | undefined {
    const { pathname, search } = new URL(request.url);
    const target = below(this.basePath, pathname + search);
    return target === undefined ? undefined : this.#engine.serveFetch(request, target, this.basePath);
  }

  get notFound(): string {
    return `Bento is mounted under ${this.basePath}. Put that path in the client's endpoint.\n`;
  }
}

function below(basePath: string, url: string): string | undefined {
  const rest = url.slice(basePath.length);
  return url.startsWith(basePath) && /^(?:[/?]|$)/.test(rest) ? rest : undefined;
}
