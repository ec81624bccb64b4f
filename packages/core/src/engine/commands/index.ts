import { bucketCommands } from "./buckets.js";
import { connectionCommands } from "./connection.js";
import { controlCommands } from "./controls.js";
import { failureCommands } from "./failures.js";
import { fixtureCommands } from "./fixtures.js";
import { indexCommands } from "./indexes.js";
import { keyCommands } from "./keys.js";
import { scopeCommands } from "./scopes.js";
import { sqlCommands } from "./sql.js";
import { stackCommands } from "./stacks.js";
import { userCommands } from "./users.js";
import { verifyCommands } from "./verify.js";

export const commands = {
  ...scopeCommands,
  ...bucketCommands,
  ...indexCommands,
  ...fixtureCommands,
  ...connectionCommands,
  ...keyCommands,
  ...userCommands,
  ...verifyCommands,
  ...sqlCommands,
  ...controlCommands,
  ...failureCommands,
  ...stackCommands,
};

export type Commands = typeof commands;
