import { checkFields } from "../../api/checks/known-fields.js";
import type { Changes, LoggedRequest, RequestFilter } from "../../api/controls.js";
import type { PolicyDocument } from "../../api/options.js";
import { changesBetween, vectorBucketsMadeOrRemoved } from "../control/changes.js";
import { permissions } from "../control/permissions.js";
import { checkFilter, FILTER_FIELDS } from "../control/request-filter.js";
import { requestLog } from "../control/request-log.js";
import { checkRequest } from "./check-request.js";
import { clockCommands } from "./clock.js";
import type { CommandTable } from "./command.js";
import { eventCommands } from "./events.js";
import { replyCommands } from "./replies.js";
import { ruleCommands } from "./rules.js";

export const controlCommands = {
  requests(
    { engine, scope },
    { filter }: { filter?: RequestFilter },
  ): { requests: LoggedRequest[]; dropped: number } {
    checkFields("s3.requests()", filter, FILTER_FIELDS);
    checkFilter("The request log", filter ?? {}, Object.values(engine.parts.services));
    const log = scope.local(requestLog);
    return { requests: log.list(filter), dropped: log.dropped };
  },
  "requests.check": checkRequest,
  changes: ({ scope, store }, _: object): Changes => changesBetween(scope.start, store),
  "changes.vectorBuckets": ({ scope, store }, _: object): string[] =>
    vectorBucketsMadeOrRemoved(scope.start, store),
  policy: ({ scope }, _: undefined): PolicyDocument => scope.local(permissions).policy(),
  ...ruleCommands,
  ...replyCommands,
  ...clockCommands,
  ...eventCommands,
} satisfies CommandTable;
