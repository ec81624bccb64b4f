import {
  type CommandContext,
  distances,
  type IndexRecord,
  type TracedRequest,
  vectorIndexes,
} from "@bento/core/internal";
import { type Content, html } from "../html.js";
import type { Visit } from "../visit.js";
import { note } from "../widgets.js";
import { vectorMap } from "./vector-map.js";
import { vectorTable } from "./vector-table.js";

function queryVectorOf({ input }: TracedRequest, index: IndexRecord | undefined): Float32Array | undefined {
  const values = (input.queryVector as { float32?: unknown } | undefined)?.float32;
  return Array.isArray(values) && values.length === index?.dimension ? Float32Array.from(values) : undefined;
}

/** What a QueryVectors request returned, in its order. */
export function rankingTable(
  visit: Visit,
  { store }: CommandContext,
  request: TracedRequest,
  limit: number,
): Content {
  const { ranking, ranked = 0 } = request.answer ?? {};
  if (!ranking) return note("Its ranking was not kept.");
  const name = request.index ?? "";
  const index = vectorIndexes.get(store, name);
  const query = queryVectorOf(request, index);
  const rows = ranking.slice(0, limit).map(({ key, distance }, i) => {
    const row = index?.vectors.get(key);
    const measured = index && query && row && distances[index.metric](query, row.vector, 0);
    return {
      key,
      rank: i + 1,
      distance: distance === undefined ? measured : Number(distance),
      metadata: row?.metadata,
    };
  });
  const source = ranking[0]?.distance === undefined && query ? "Distances and metadata are" : "Metadata is";
  const cut = rows.length < ranked ? `The first ${rows.length} of ${ranked} results. ` : "";
  return html`<h3>Ranking</h3>${vectorTable(visit, name, rows, "It returned no vectors.")}
    ${rows.length > 0 && note(`${cut}${source} from the index as it is ${visit.failure ? "at the end of the test" : "now"}.`)}`;
}

export function queryMap({ store }: CommandContext, request: TracedRequest): Content {
  const name = request.index ?? "";
  const index = vectorIndexes.get(store, name);
  if (!index) return note("The index no longer exists, so there is no map.");
  const found = new Set(request.answer?.ranking?.map(({ key }) => key));
  return vectorMap(name, index, "", found, queryVectorOf(request, index)).figure;
}
