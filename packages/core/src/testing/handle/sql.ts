import { checkNoExtras } from "../../api/checks/known-fields.js";
import type { SqlMembers } from "../../api/handle.js";
import { checkText } from "./index-arguments.js";
import type { Link } from "./link.js";
import { warnOnce } from "./state.js";

export function sqlMembers(link: Link): SqlMembers {
  return {
    sql<Row>(statement: string, ...extra: unknown[]): Row[] {
      checkNoExtras("s3.sql()", extra, "It takes no parameters; write the values in the statement.");
      checkText("s3.sql()", "the statement", statement);
      const { rows, warnings = [] } = link.call.sql({ statement });
      warnOnce(warnings);
      return rows as Row[];
    },
  };
}
