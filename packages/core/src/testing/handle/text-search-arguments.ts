import { TEXT_LANGUAGES } from "../../api/text-search.js";
import { checkChoice, checkText, wrongArgument } from "./index-arguments.js";

function entriesOf(where: string, expected: string, given: unknown): [string, unknown][] {
  if (Object.prototype.toString.call(given) === "[object Object]") return Object.entries(given as object);
  throw wrongArgument(where, expected, given);
}

export function checkTextSearch(where: string, fields: unknown): void {
  const expected = 'searchable keys such as { title: "standard", body: "en" }';
  for (const [key, analyzer] of entriesOf(where, expected, fields)) {
    checkChoice(where, `textSearch.${key}`, analyzer, ["standard", ...TEXT_LANGUAGES]);
  }
}

export function checkFullText(where: string, query: unknown): void {
  if (query === undefined) return;
  const expected = 'a text for each metadata key as "fullText", such as { body: "error E1234" }';
  for (const [key, text] of entriesOf(where, expected, query)) checkText(where, `"fullText.${key}"`, text);
}
