import { type CommandOutput, counted } from "@bento/core/internal";
import { printable } from "./output.js";

type Preview = Omit<CommandOutput<"seed.preview">, "warnings">;
type FilePreview = Preview["indexes"][number]["files"][number];

const SHOWN_FILES = 10;
const SHOWN_CHARACTERS = 100;

/** What `bento seed --dry-run` prints. */
export function describePreview({ buckets, indexes }: Preview): string {
  const lines = [
    ...buckets.map(
      ({ name, count, firstKey }) =>
        `Bucket ${name}: ${counted(count, "object")}${firstKey === undefined ? "" : `, the first ${shown(firstKey)}`}`,
    ),
    ...indexes.flatMap(({ name, count, dimension, metric, nonFilterable, files }) => [
      `Index ${name}: ${counted(count, "vector")}, dimension ${dimension}, ${metric}`,
      ...(nonFilterable.length > 0 ? [`  non-filterable: ${nonFilterable.map(shown).join(", ")}`] : []),
      ...files.slice(0, SHOWN_FILES).flatMap(describeFile),
      ...(files.length > SHOWN_FILES
        ? [`  ... ${counted(files.length - SHOWN_FILES, "more file")}, which --json lists`]
        : []),
    ]),
    "Dry run: nothing was embedded or stored.",
  ];
  return lines.map(printable).join("\n");
}

function describeFile({ file, count, guesses, first }: FilePreview): string[] {
  const lines = [`  ${file}: ${counted(count, "vector")}`, ...guesses.map((guess) => `    ${guess}`)];
  if (!first) return lines;
  return [
    ...lines,
    "    first row:",
    `      key: ${shown(first.key)}`,
    first.vector
      ? `      vector starts: ${first.vector.join(", ")}`
      : `      text to embed: ${shown(first.text)}`,
    ...Object.entries(first.metadata).map(([name, value]) => `      metadata.${name}: ${shown(value)}`),
  ];
}

function shown(value: unknown): string {
  const json = JSON.stringify(value);
  return json.length > SHOWN_CHARACTERS ? `${json.slice(0, SHOWN_CHARACTERS - 3)}...` : json;
}
