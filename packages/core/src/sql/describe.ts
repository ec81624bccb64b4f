import type { Metadata } from "../api/indexes.js";
import { compareKeys } from "../support/key-order.js";
import { metadataField } from "./plan.js";
import type { SqlResult } from "./rows.js";

interface Described {
  dimension: number;
  nonFilterable: readonly string[];
  vectors: { size: number; heads(): Iterable<{ metadata: Metadata }> };
}

/** Metadata has no schema, so this reports the fields and types that the vectors have. */
export function describeIndex({ dimension, nonFilterable, vectors }: Described): SqlResult {
  const fields = new Map(nonFilterable.map((field) => [field, { types: new Set<string>(), count: 0 }]));
  for (const { metadata } of vectors.heads()) {
    for (const [field, value] of Object.entries(metadata)) {
      const seen = fields.get(field) ?? { types: new Set(), count: 0 };
      seen.types.add(Array.isArray(value) ? "list" : typeof value);
      seen.count++;
      fields.set(field, seen);
    }
  }
  const rows = [
    { column: "key", type: "string", filterable: false, vectors: vectors.size },
    { column: "vector", type: `float32[${dimension}]`, filterable: false, vectors: vectors.size },
    ...[...fields]
      .sort(([a], [b]) => compareKeys(a, b))
      .map(([field, { types, count }]) => ({
        column: metadataField(field) === field ? field : `metadata.${field}`,
        type: [...types].sort().join(" or ") || null,
        filterable: !nonFilterable.includes(field),
        vectors: count,
      })),
  ];
  return { columns: ["column", "type", "filterable", "vectors"], rows };
}
