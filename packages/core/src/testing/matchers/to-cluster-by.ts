import { bentoError } from "../../api/bento-error.js";
import { counted } from "../../support/counted.js";
import { between, checkArgument, checkedFields, NAME, optional } from "./arguments.js";
import { table } from "./print/layout.js";
import { show, showNumber } from "./print/values.js";
import { describeSubject, indexPathOf, linkOf, requireSubject } from "./subjects.js";
import { type Verdict, verdict } from "./verdict.js";

const SHOWN = 5;

export function toClusterBy(subject: unknown, field: string, options?: { silhouette?: number }): Verdict {
  const index = requireSubject("toClusterBy", "index", subject);
  checkArgument("toClusterBy", "the field", field, NAME);
  const least = checkedFields("toClusterBy", options, { silhouette: optional(between(-1, 1)) }).silhouette;
  const { clusters, noise, silhouette } = linkOf(index).call["index.clusters"]({
    index: indexPathOf(index),
    options: { method: "field", field },
    withCentroids: false,
  });
  if (clusters.length < 2) {
    throw bentoError(
      "TooFewVectors",
      `toClusterBy() needs two or more groups, but ${show(field)} has ${counted(clusters.length, "value")} in ${describeSubject(index)}. Name a metadata field that differs between vectors.`,
    );
  }

  return verdict(
    least === undefined ? silhouette > 0 : silhouette >= least,
    (to) => {
      const target = least === undefined ? "above 0" : `of at least ${least}`;
      const largest = clusters.toSorted((a, b) => b.keys.length - a.keys.length).slice(0, SHOWN);
      return [
        `Expected ${describeSubject(index)} ${to} cluster by ${show(field)} with a silhouette ${target}, but it scores ${showNumber(silhouette)}.`,
        table([
          ["group", "vectors"],
          ...largest.map(({ label, keys }) => [show(label), String(keys.length)]),
        ]),
        clusters.length > SHOWN && `  ... ${counted(clusters.length - SHOWN, "more group")}`,
        noise.length > 0 && `Left out for lack of the field: ${counted(noise.length, "vector")}.`,
      ];
    },
    () => ({ actual: { silhouette }, expected: { silhouette: least ?? "above 0" } }),
  );
}
