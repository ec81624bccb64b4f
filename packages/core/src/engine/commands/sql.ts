import type { SqlResult } from "../../sql/rows.js";
import { runSql } from "../run-sql.js";
import type { CommandTable } from "./command.js";

export const sqlCommands = {
  sql: (context, { statement }: { statement: string }): Promise<SqlResult> => runSql(context, statement),
} satisfies CommandTable;
