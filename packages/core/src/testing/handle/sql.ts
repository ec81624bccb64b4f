import type { SqlMembers } from "../../api/handle.js";
import { checkText } from "./index-arguments.js";
import type { Link } from "./link.js";

export function sqlMembers(link: Link): SqlMembers {
  return {
    sql<Row>(statement: string): Row[] {
      checkText("s3.sql()", "the statement", statement);
      return link.call.sql({ statement }).rows as Row[];
    },
  };
}
