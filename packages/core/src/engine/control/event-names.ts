import { bentoError } from "../../api/bento-error.js";
import { didYouMean } from "../../support/suggest.js";

const OBJECT_EVENTS: Record<string, string[]> = {
  ObjectCreated: ["Put", "Post", "Copy", "CompleteMultipartUpload"],
  ObjectRemoved: ["Delete", "DeleteMarkerCreated"],
  ObjectTagging: ["Put", "Delete"],
  ObjectRestore: ["Post", "Completed", "Delete"],
  ObjectAcl: ["Put"],
  LifecycleExpiration: ["Delete", "DeleteMarkerCreated"],
  LifecycleTransition: [],
};

export const VECTOR_EVENTS: readonly string[] = [
  "VectorsPut",
  "VectorsDeleted",
  "IndexCreated",
  "IndexDeleted",
];

/** Takes `s3:ObjectCreated:*` too, as a notification configuration spells it. */
export function parseEventName(given: string): string {
  const name = String(given).replace(/^s3:|:\*$/g, "");
  const families = [...Object.keys(OBJECT_EVENTS), ...VECTOR_EVENTS];
  const members = Object.entries(OBJECT_EVENTS).flatMap(([family, kinds]) =>
    kinds.map((kind) => `${family}:${kind}`),
  );
  if (families.includes(name) || members.includes(name)) return name;
  throw bentoError(
    "BadArgument",
    `s3.on() knows no event "${given}".${didYouMean(name.replace("ObjectDeleted", "ObjectRemoved"), [...families, ...members])}\nThe events are: ${families.join(", ")}.`,
  );
}
