import type { Model } from "../model.js";
import { cohereV3, cohereV4 } from "./cohere.js";
import { nova } from "./nova.js";
import { titanV1, titanV2 } from "./titan.js";

/** What AWS's model card says of an embedding model. */
export interface ModelCard {
  readonly id: string;
  /** Absent if Bento does not implement the model. */
  readonly model?: Model;
  /** The prefixes of its inference profiles. */
  readonly profiles?: readonly string[];
  /** For a model that needs a profile in most regions: those in which its plain id works. */
  readonly onDemandIn?: readonly string[];
}

const served = (model: Model): ModelCard => ({ id: model.id, model });

export const MODEL_CARDS: readonly ModelCard[] = [
  served(titanV1("amazon.titan-embed-text-v1")),
  served(titanV1("amazon.titan-embed-g1-text-02")),
  served(titanV2),
  served(cohereV3("cohere.embed-english-v3")),
  served(cohereV3("cohere.embed-multilingual-v3")),
  {
    ...served(cohereV4),
    profiles: ["us", "eu", "global"],
    onDemandIn: ["us-east-1", "eu-west-1", "ap-northeast-1"],
  },
  served(nova),
  { id: "amazon.titan-embed-image-v1" },
  { id: "twelvelabs.marengo-embed-2-7-v1:0" },
  { id: "twelvelabs.marengo-embed-3-0-v1:0" },
];

export const SERVED_MODELS: readonly string[] = MODEL_CARDS.filter(({ model }) => model).map(({ id }) => id);
