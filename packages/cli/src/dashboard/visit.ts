import type { IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import type { CommandContext, Engine, SavedFailure } from "@bento/core/internal";
import type { Html } from "./html.js";

export type ChangeKind = "created" | "updated" | "deleted";

/** What a dashboard shows. */
export interface Site {
  engine: Engine;
  readOnly: boolean;
  /** Set when the state is that of a failed test. */
  failure?: SavedFailure;
  /** What that test changed, by the names of `s3.changes()`. */
  changes?: ReadonlyMap<string, ChangeKind>;
}

/** One request of a signed-in user. */
export interface Visit extends Site {
  request: IncomingMessage;
  user: string;
  /** What each of this session's forms must send back. */
  csrf: string;
  /** A query parameter, or "". */
  param(name: string): string;
  /** This page's address, with these parameters changed. */
  here(changes: Record<string, string | undefined>): string;
  /** What the form that led here had to say. */
  flash?: Flash;
  /** Runs `work` on the state as its owner. */
  within<T>(work: (context: CommandContext) => T | Promise<T>): Promise<T>;
}

/** Shown once, on the page that a form redirects to. */
export interface Flash {
  content: Html;
  /** The form that failed, by its address, and what was typed into it. */
  action?: string;
  typed?: URLSearchParams;
}

/** What a form's handler returns. */
export interface Done {
  redirect: string;
  message?: string | Html;
}

export type Section = "Test" | "Buckets" | "Indexes" | "SQL" | "Requests" | "Keys" | "Changes";

export interface Page {
  title: string;
  section?: Section;
  body: Html;
  status?: number;
  hasScript?: boolean;
}

export type Reply =
  | Page
  | { unchanged: true }
  | { redirect: string; cookie?: string }
  | { headers: Record<string, string>; content: Readable | Buffer | string };

/** Shown as a page of its own, with its status. */
export class PageError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}
