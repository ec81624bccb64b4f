import { reasonOf } from "@bento/core/internal";
import { type Content, exact, href, html } from "../html.js";
import { paged } from "../paging.js";
import type { Page, Visit } from "../visit.js";
import { brief, notice, table } from "../widgets.js";

const PAGE_SIZE = 100;
const EXAMPLE = "SELECT title, distance FROM movies WHERE nearText('shark') AND year >= 1975 LIMIT 5";

export async function sqlPage(visit: Visit): Promise<Page> {
  const statement = visit.param("statement");
  const body = html`<h1>SQL</h1>
    <form class="toolbar" action="${href("sql")}">
      <label class="wide">Statement <textarea name="statement" rows="3" spellcheck="false" placeholder="${EXAMPLE}" required>\n${exact(statement)}</textarea></label>
      <button class="primary">Run</button>
    </form>
    <p class="muted">Begin with <code>EXPLAIN</code> to get the QueryVectors request for your app.</p>
    ${statement.trim() !== "" && (await results(visit, statement))}`;
  return { title: "SQL", section: "SQL", body };
}

async function results(visit: Visit, statement: string): Promise<Content> {
  try {
    const { columns, rows, warnings, isExplanation } = await visit.engine.command("sql", { statement });
    const notices = warnings?.map((warning) => notice(warning));
    if (isExplanation) {
      const { command, request, note } = rows[0] as { command?: string; request: unknown; note?: string };
      return html`${notices}${command && notice(`There is no search, so this is a request for ${command}.`)}${note && notice(note)}
        <pre class="card" tabindex="0">${JSON.stringify(request, null, 2)}</pre>`;
    }
    const { shown, pager } = paged(visit, rows, PAGE_SIZE);
    const cells = shown.map((row) => columns.map((column) => brief(row[column])));
    return [notices, table(columns, cells, "No rows."), pager];
  } catch (error) {
    // In fixed width, since the message points at a column of the statement.
    return html`<pre class="notice bad" role="alert">${reasonOf(error)}</pre>`;
  }
}
