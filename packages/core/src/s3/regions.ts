import type { Context } from "../service/context.js";

/** How many regions each area has, numbered from 1. */
const AREAS: Readonly<Record<string, number>> = {
  "af-south": 1,
  "ap-east": 2,
  "ap-northeast": 3,
  "ap-south": 2,
  "ap-southeast": 7,
  "ca-central": 1,
  "ca-west": 1,
  "eu-central": 2,
  "eu-north": 1,
  "eu-south": 2,
  "eu-west": 3,
  "il-central": 1,
  "me-central": 1,
  "me-south": 1,
  "mx-central": 1,
  "sa-east": 1,
  "us-east": 2,
  "us-west": 2,
};

/** Whether it has the form of a region's name. */
export function isRegionName(name: string): boolean {
  return /^[a-z]{2,4}(?:-[a-z]+)+-\d$/.test(name);
}

/** One of AWS's commercial regions, or the client's own, which may be newer than the list. */
export function isKnownRegion({ region }: Context, name: string): boolean {
  if (!isRegionName(name)) return false;
  const number = Number(name.at(-1));
  return name === region || (number >= 1 && number <= (AREAS[name.slice(0, -2)] ?? 0));
}
