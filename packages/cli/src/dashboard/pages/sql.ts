import { messageOf } from "@bento/core/internal";
import { type Content, href, html } from "../html.js";
import type { Page, Visit } from "../visit.js";
import { brief, table } from "../widgets.js";

const SHOWN_ROWS = 500;
const EXAMPLE = "SELECT title, distance FROM movies WHERE nearText('shark') AND year >= 1975 LIMIT 5";

export async function sqlPage(visit: Visit): Promise<Page> {
  const statement = visit.param("statement");
  const body = html`<h1>SQL</h1>
    <form class="toolbar" action="${href("sql")}">
      <label class="wide">Statement <textarea name="statement" rows="3" spellcheck="false" placeholder="${EXAMPLE}" required>\n${statement}</textarea></label>
      <button class="primary">Run</button>
    </form>
    <p class="muted">Begin with <code>EXPLAIN</code> to get the QueryVectors request for your app.</p>
    ${statement.trim() !== "" && (await results(visit, statement))}`;
  return { title: "SQL", section: "SQL", body };
}

async function results({ engine }: Visit, statement: string): Promise<Content> {
  try {
    const { columns, rows } = await engine.command("sql", { statement });
    if (/^\s*explain\b/i.test(statement))
      return html`<pre class="card" tabindex="0">${JSON.stringify(rows[0]?.request, null, 2)}</pre>`;
    const cells = rows.slice(0, SHOWN_ROWS).map((row) => columns.map((column) => brief(row[column])));
    return [
      table(columns, cells, "No rows."),
      rows.length > SHOWN_ROWS && html`<p class="muted">The first ${SHOWN_ROWS} of ${rows.length} rows.</p>`,
    ];
  } catch (error) {
    // In fixed width, since the message points at a column of the statement.
    return html`<pre class="notice bad" role="alert">${messageOf(error).replace(/^\[bento] /, "")}</pre>`;
  }
}
