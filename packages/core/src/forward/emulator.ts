import { text } from "node:stream/consumers";
import { bentoError } from "../api/bento-error.js";
import { connectionProblem, sendRequest } from "./request.js";

const TIMEOUT_SECONDS = 30;
const MAX_QUOTED = 300;

export interface Answer {
  ok: boolean;
  status: number;
  body: string;
}

/** The emulator answered, and did not take the message. */
export class RejectedError extends Error {
  constructor(
    message: string,
    /** The queue or topic is not there. */
    readonly isMissing = false,
  ) {
    super(message);
  }
}

/** The user's SQS or SNS emulator. Calls throw a `BentoError` if it does not answer. */
export class Emulator {
  constructor(
    private readonly service: "sqs" | "sns",
    private readonly url: string,
    private readonly region: string,
    private readonly stop?: AbortSignal,
  ) {}

  /** How messages name it. */
  get name(): string {
    return `forward.${this.service} (${this.url})`;
  }

  json(target: string, input: object): Promise<Answer> {
    const headers = { "content-type": "application/x-amz-json-1.0", "x-amz-target": target };
    return this.#post(headers, JSON.stringify(input));
  }

  query(parameters: Record<string, string>): Promise<Answer> {
    // Not URLSearchParams: some emulators do not read its "+" as a space.
    const pairs = Object.entries(parameters).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    return this.#post({ "content-type": "application/x-www-form-urlencoded" }, pairs.join("&"));
  }

  unexpected(action: string, { status, body }: Answer): RejectedError {
    const answer = body.replace(/\s+/g, " ").trim().slice(0, MAX_QUOTED) || "(no body)";
    return new RejectedError(
      `${this.name} answered ${action} with ${status}: ${answer}\n` +
        `Check that the URL is that of an ${this.service.toUpperCase()} emulator.`,
    );
  }

  async #post(headers: Record<string, string>, body: string): Promise<Answer> {
    const call = new AbortController();
    const abort = (): void => call.abort();
    const timer = setTimeout(abort, TIMEOUT_SECONDS * 1000);
    this.stop?.addEventListener("abort", abort);
    try {
      this.stop?.throwIfAborted();
      const response = await sendRequest(this.url, {
        method: "POST",
        path: "",
        headers: { ...headers, ...this.#credentialScope() },
        body,
        signal: call.signal,
      });
      const status = response.statusCode ?? 0;
      return { ok: status === 200, status, body: await text(response) };
    } catch (error) {
      const timeLimit = this.stop?.aborted ? "before Bento stopped" : `in ${TIMEOUT_SECONDS} s`;
      const problem = call.signal.aborted || this.stop?.aborted ? timeLimit : `(${connectionProblem(error)})`;
      throw bentoError(
        "ForwardFailed",
        `${this.name} did not answer ${problem}.\nStart the emulator first, or correct the URL.`,
      );
    } finally {
      clearTimeout(timer);
      this.stop?.removeEventListener("abort", abort);
    }
  }

  /** Emulators read the service and the region from this header, and do not verify its signature. */
  #credentialScope(): Record<string, string> {
    const date = new Date().toISOString().replace(/[-:]|\.\d+/g, "");
    const credential = `bento/${date.slice(0, 8)}/${this.region}/${this.service}/aws4_request`;
    return {
      "x-amz-date": date,
      authorization: `AWS4-HMAC-SHA256 Credential=${credential}, SignedHeaders=host;x-amz-date, Signature=${"0".repeat(64)}`,
    };
  }
}

/** The text of each element of this name in a Query API response. */
export function elementsOf({ body }: Answer, name: string): string[] {
  return Array.from(body.matchAll(new RegExp(`<${name}>([^<]*)<`, "g")), ([, value = ""]) => value.trim());
}
