import { checkFields, checkNoExtras } from "../../api/checks/known-fields.js";
import type { IndexMembers } from "../../api/handle.js";
import { MAX_DIMENSION } from "../../embedding/dimensions.js";
import { checkHnswOptions, checkText, checkWhole } from "./index-arguments.js";
import { IndexHandle } from "./index-handle.js";
import type { Link } from "./link.js";
import { checkTextSearch } from "./text-search-arguments.js";

export function indexMembers(link: Link): IndexMembers {
  return {
    createIndex(name, options) {
      checkText("s3.createIndex()", "the name", name);
      checkFields("s3.createIndex()", options, [
        "dimension",
        "metric",
        "nonFilterable",
        "search",
        "hnsw",
        "textSearch",
        "mode",
      ]);
      checkTextSearch("s3.createIndex()", options?.textSearch ?? {});
      checkHnswOptions(options?.hnsw);
      const created = link.call["index.create"]({ name, options });
      return new IndexHandle(link, `${created.vectorBucket}/${created.name}`);
    },
    deleteIndex(name, ...extra: unknown[]) {
      checkText("s3.deleteIndex()", "the name", name);
      checkNoExtras("s3.deleteIndex()", extra, 'It takes one name, such as "media/movies".');
      link.call["index.drop"]({ index: name });
    },
    indexes(...extra: unknown[]) {
      checkNoExtras("s3.indexes()", extra, "It lists every index; filter the result.");
      return link.call["index.names"]({});
    },
    index(name, ...extra: unknown[]) {
      checkNoExtras(
        "s3.index()",
        extra,
        'It takes one name, such as "media/movies". For options, use s3.createIndex().',
      );
      checkText("s3.index()", "the name", name);
      return new IndexHandle(link, name);
    },
    embed(text, options = {}) {
      checkText("s3.embed()", "the text", text);
      checkFields("s3.embed()", options, ["dimension", "model"]);
      checkWhole("s3.embed()", "dimension", options.dimension ?? 1, 1, MAX_DIMENSION);
      checkText("s3.embed()", '"model"', options.model ?? "");
      return link.call.embed({ text, ...options });
    },
  };
}
