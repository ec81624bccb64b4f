import { isJsonObject } from "../../service/rest-json.js";
import { assertTextOnly, malformed } from "../errors.js";
import type { Model } from "../model.js";
import { checkBody, object, oneOf, string } from "../schema.js";
import { keep } from "../tokens.js";

const MAX_CHARACTERS = 8192;
const RETRIEVAL = ["GENERIC", "TEXT", "IMAGE", "VIDEO", "DOCUMENT", "AUDIO"].map((of) => `${of}_RETRIEVAL`);
const EXAMPLE = {
  taskType: "SINGLE_EMBEDDING",
  singleEmbeddingParams: {
    embeddingPurpose: "GENERIC_INDEX",
    text: { truncationMode: "END", value: "a shark" },
  },
};

interface Body {
  singleEmbeddingParams: { embeddingDimension?: number; text: { truncationMode: string; value: string } };
}

const SCHEMA = object(
  {
    taskType: oneOf("SINGLE_EMBEDDING"),
    singleEmbeddingParams: object(
      {
        embeddingPurpose: oneOf("GENERIC_INDEX", "CLASSIFICATION", "CLUSTERING", ...RETRIEVAL),
        text: object({ truncationMode: oneOf("START", "END", "NONE"), value: string(1) }),
      },
      { embeddingDimension: oneOf(256, 384, 1024, 3072) },
    ),
  },
  { schemaVersion: oneOf("nova-multimodal-embed-v1") },
);

export const nova: Model = {
  id: "amazon.nova-2-multimodal-embeddings-v1:0",
  read(body) {
    const params = body.singleEmbeddingParams;
    if (isJsonObject(params)) {
      assertTextOnly(params, ["image", "audio", "video"]);
      if (isJsonObject(params.text)) assertTextOnly(params.text, ["source"]);
    }
    const { embeddingDimension = 3072, text } = checkBody<Body>(body, SCHEMA, EXAMPLE).singleEmbeddingParams;
    const tooLong = string(1, MAX_CHARACTERS)(text.value, "#/singleEmbeddingParams/text/value");
    const isCut = tooLong.length > 0;
    if (isCut && text.truncationMode === "NONE") {
      throw malformed(tooLong, 'Split the text, or set "truncationMode" to "END" to have it cut.');
    }
    return {
      texts: [
        isCut
          ? keep(text.truncationMode === "START" ? "end" : "start", text.value, MAX_CHARACTERS)
          : text.value,
      ],
      dimension: embeddingDimension,
      reply: ([embedding]) => ({
        embeddings: [
          { embeddingType: "TEXT", embedding, truncatedCharLength: isCut ? MAX_CHARACTERS : undefined },
        ],
      }),
    };
  },
};
