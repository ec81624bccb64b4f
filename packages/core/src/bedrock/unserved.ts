import type { Call } from "../service/service.js";
import type { WireRequest } from "../service/wire.js";
import { NotServedError } from "./errors.js";
import { jsonObjectIn, readBody } from "./read-body.js";
import { forwardTarget, lacksVersion, type Route } from "./routes.js";

const ADVICE: Partial<Record<Route["operation"], string>> = {
  CreateResponse:
    "s3.reply() answers chat completions, not the Responses API: with the AI SDK, use openai.chat(model). ",
  InvokeModelWithResponseStream: "s3.reply() answers ConverseStream. ",
};

/** A call that Bento only names, logs and, if the `forward` option allows, passes on. */
export class Unserved implements Call {
  readonly operation: string;
  input: object;

  constructor(
    private readonly request: WireRequest,
    private readonly route: Route,
  ) {
    this.operation = route.operation;
    this.input = route.parameters;
  }

  async prepare(): Promise<void> {
    const body = jsonObjectIn(await readBody(this.request));
    const { operation, parameters } = this.route;
    this.input = { ...(operation === "InvokeModelWithResponseStream" ? { body } : body), ...parameters };
  }

  run(): never {
    const { method, path } = this.request;
    const { operation } = this.route;
    const name = operation === "Unknown" ? `${method} ${path.slice(0, 200)}` : operation;
    const advice = lacksVersion(path)
      ? `An OpenAI client's base URL must end in "/v1".`
      : `${ADVICE[operation] ?? ""}To send it to a mock server, set the option forward.${forwardTarget(this.request)}.`;
    throw new NotServedError("NotImplemented", `Bento does not serve ${name}. ${advice}`);
  }
}
