import { pageSize } from "../listing/page.js";

export interface PartPageInput {
  MaxParts?: number;
  PartNumberMarker?: string;
}

export interface PartPage<Part> {
  PartNumberMarker: string;
  NextPartNumberMarker: string;
  MaxParts: number;
  IsTruncated: boolean;
  parts: Part[];
}

/** One page of the parts of an upload or an object. */
export function pageOfParts<Part extends { number: number }>(
  all: readonly Part[],
  input: PartPageInput,
): PartPage<Part> {
  const MaxParts = pageSize(input.MaxParts, "max-parts");
  const marker = Number(input.PartNumberMarker ?? 0);
  const rest = all.filter(({ number }) => number > marker);
  const parts = rest.slice(0, MaxParts);
  return {
    PartNumberMarker: String(marker),
    NextPartNumberMarker: String(parts.at(-1)?.number ?? 0),
    MaxParts,
    IsTruncated: MaxParts > 0 && rest.length > MaxParts,
    parts,
  };
}
