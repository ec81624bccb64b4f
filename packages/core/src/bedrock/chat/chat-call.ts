import type { Context } from "../../service/context.js";
import type { Call } from "../../service/service.js";
import type { WireRequest, WireResponse } from "../../service/wire.js";
import { authorizeCall } from "../permissions.js";
import { readBody } from "../read-body.js";
import type { Route } from "../routes.js";
import type { Body, Chat, ChatApi } from "./chat-api.js";

/** Converse, ConverseStream or a chat completion. The code for its wire format loads at first use. */
export class ChatCall implements Call {
  readonly operation: string;
  input: Body;
  #parsed: { api: ChatApi; chat: Chat } | undefined;

  constructor(
    private readonly request: WireRequest,
    private readonly route: Route,
    private readonly loadApi: () => Promise<ChatApi>,
  ) {
    this.operation = route.operation;
    this.input = route.parameters;
  }

  get prompt(): string | undefined {
    return this.#parsed?.chat.prompt;
  }

  async prepare(context: Context): Promise<void> {
    const bytes = await readBody(this.request);
    const api = await this.loadApi();
    this.input = { ...api.parse(bytes), ...this.route.parameters };
    this.#parsed = { api, chat: api.read(this.input, context) };
  }

  run(context: Context): WireResponse {
    const { api, chat } = this.#parsed as { api: ChatApi; chat: Chat };
    authorizeCall(context, this.request, this.route, chat.model);
    return api.respond(this.input, chat, context, this.operation);
  }
}
