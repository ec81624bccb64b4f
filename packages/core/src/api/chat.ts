/** A call of one of the request's tools. */
export interface ToolUse {
  name: string;
  /** The tool's arguments. Default `{}`. */
  input?: Record<string, unknown>;
}

/** What a chat model answers, and to which requests. It needs `text`, `toolUse` or both. */
export interface ReplyOptions {
  /** Text that the prompt contains, or a RegExp. The prompt is the system text and every message. */
  prompt?: string | RegExp;
  /** The model's id, or a RegExp. An id also matches its inference profiles and ARNs. */
  model?: string | RegExp;
  text?: string;
  toolUse?: ToolUse | ToolUse[];
  /** How many requests it answers. Default: all. */
  times?: number;
}

/** A reply in the options, which every test and `bento serve` start with. */
export interface ConfiguredReply extends Pick<ReplyOptions, "text" | "toolUse"> {
  /** Text that the prompt contains. */
  prompt?: string;
  model?: string;
}
