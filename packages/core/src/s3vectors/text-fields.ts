import { TEXT_LANGUAGES, type TextSearchFields } from "../api/text-search.js";
import type { TextField } from "../search/text/postings.js";
import type { Context } from "../service/context.js";
import { Table } from "../store/table.js";
import { invalid, quote } from "./errors.js";
import { list, oneOf, readInput, required, type Shape, structure, text } from "./shapes.js";
import { type IndexRecord, indexId, vectorIndexes } from "./state.js";

export const MAX_TEXT_FIELDS = 10;
const BUILD_TIME = 60_000;

export interface TextSearchConfiguration {
  metadataKey: string;
  language?: (typeof TEXT_LANGUAGES)[number];
}

export const metadataKeyShape: Shape = text([1, 63]);
export const configurationsShape: Shape = list(
  structure({
    metadataKey: required(metadataKeyShape),
    language: oneOf(...TEXT_LANGUAGES),
    status: oneOf("ACTIVE", "BUILDING"),
  }),
  [0, MAX_TEXT_FIELDS],
);

/**
 * By index: the fields that UpdateMetadataConfiguration is still building. AWS takes seconds to hours.
 * Here a build ends at the second GetIndex, or after a minute: an app that does not wait for it fails
 * as on AWS, and one that polls is not slowed.
 */
const builds = new Table<{ keys: readonly string[]; until: number; reported: boolean }>("textSearchBuilds", {
  transient: true,
});

export function startBuild(context: Context, index: IndexRecord, keys: readonly string[]): void {
  builds.set(context.store, indexId(index), { keys, until: context.now() + BUILD_TIME, reported: false });
}

export function endBuild({ store }: Context, index: IndexRecord): void {
  builds.delete(store, indexId(index));
}

export function buildingKeys(context: Context, index: IndexRecord): readonly string[] {
  const build = builds.get(context.store, indexId(index));
  return build && build.until > context.now() ? build.keys : [];
}

/** The configurations as GetIndex gives them, which counts as one poll of a build. */
export function pollTextFields(context: Context, index: IndexRecord): object[] | undefined {
  const build = builds.get(context.store, indexId(index));
  if (build?.reported) endBuild(context, index);
  else if (build) builds.set(context.store, indexId(index), { ...build, reported: true });
  const building = buildingKeys(context, index);
  return index.textFields?.map(({ metadataKey, analyzer }) => ({
    metadataKey,
    language: analyzer === "standard" ? undefined : analyzer,
    status: building.includes(metadataKey) ? "BUILDING" : "ACTIVE",
  }));
}

export function checkEnhanced({ mode }: Pick<IndexRecord, "mode">, path: string): void {
  if (mode === "ENHANCED") return;
  throw invalid(
    "Full-text search requires an index in ENHANCED mode",
    'The index is CLASSIC, as new ones are under the option defaults: "legacy". Call UpdateIndexMode or PutVectorBucketDefaultIndexMode first.',
    { path },
  );
}

export function checkDistinctKeys(fields: readonly { metadataKey: string }[], path: string): void {
  const keys = fields.map(({ metadataKey }) => metadataKey);
  const repeated = keys.find((key, place) => keys.indexOf(key) < place);
  if (repeated === undefined) return;
  throw invalid("Metadata keys must be distinct", `${quote(repeated)} is in ${path} twice. Give it once.`, {
    path,
  });
}

/** The index with more searchable fields. */
export function addTextFields(
  index: IndexRecord,
  added: readonly TextSearchConfiguration[],
  path: string,
): IndexRecord {
  if (added.length === 0) return index;
  checkEnhanced(index, path);
  checkDistinctKeys(added, path);
  const existing = index.textFields ?? [];
  const taken = existing.find((field) => added.some(({ metadataKey }) => metadataKey === field.metadataKey));
  if (taken) {
    throw invalid(
      `Metadata key '${taken.metadataKey}' already has a text search configuration`,
      "A configuration cannot be changed. Delete it, then add it again.",
      { path },
    );
  }
  const fields = added.map(
    ({ metadataKey, language }): TextField => ({ metadataKey, analyzer: language ?? "standard" }),
  );
  if (existing.length + fields.length <= MAX_TEXT_FIELDS)
    return withTextFields(index, [...existing, ...fields]);
  throw invalid(
    `An index must have at most ${MAX_TEXT_FIELDS} text search configurations`,
    `It has ${existing.length}, and the request adds ${fields.length}. Delete some first.`,
    { path },
  );
}

export function withTextFields(
  { textFields: _, ...index }: IndexRecord,
  fields: readonly TextField[],
): IndexRecord {
  return fields.length === 0 ? index : { ...index, textFields: fields };
}

export function requireTextField(index: IndexRecord, key: string, path: string): TextField {
  const fields = index.textFields ?? [];
  const field = fields.find(({ metadataKey }) => metadataKey === key);
  if (field) return field;
  const known = fields.map(({ metadataKey }) => quote(metadataKey)).join(", ") || "none";
  throw invalid(
    `Metadata key '${key}' is not configured for full-text search`,
    `The searchable keys of "${indexId(index)}" are: ${known}. Add it to textSearchConfigurations, or to the option textSearch of a seed or s3.createIndex().`,
    { path },
  );
}

/** For the handle and seeds: replaces the searchable keys, which are ACTIVE at once. */
export function setTextSearch(context: Context, index: IndexRecord, fields: TextSearchFields): void {
  const given = Object.entries(fields).map(([metadataKey, analyzer]) => ({
    metadataKey,
    language: analyzer === "standard" ? undefined : analyzer,
  }));
  const configurations = readInput<TextSearchConfiguration[]>(configurationsShape, given, "/textSearch");
  const updated = addTextFields(withTextFields(index, []), configurations, "textSearch");
  vectorIndexes.set(context.store, indexId(index), updated);
  endBuild(context, index);
}

export function textSearchOf({ textFields }: Pick<IndexRecord, "textFields">): TextSearchFields | undefined {
  return (
    textFields && Object.fromEntries(textFields.map(({ metadataKey, analyzer }) => [metadataKey, analyzer]))
  );
}
