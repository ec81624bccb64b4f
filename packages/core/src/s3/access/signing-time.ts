import { parseIsoDate } from "../wire/read-xml.js";

/** Reads an `X-Amz-Date`, such as `20300131T120000Z`. */
export function parseSigningTime(text: string | null | undefined): number | undefined {
  return parseIsoDate(text?.replace(/^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)/, "$1-$2-$3T$4:$5:") ?? "")?.getTime();
}
