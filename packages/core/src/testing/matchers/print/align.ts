import { lazyModule } from "../../../support/lazy.js";
import { firstDifference } from "./layout.js";

const sequences = lazyModule<typeof import("@jest/diff-sequences")>("@jest/diff-sequences");

// Aligning texts that have little in common takes quadratic time, so the search is given up past this.
const MAX_COMPARISONS = 2_000_000;

/** Neighbouring lines that are only expected (-), only found (+), or both. */
export interface Run {
  sign: "-" | "+" | " ";
  lines: string[];
}

export function align(expected: string[], actual: string[]): Run[] {
  const runs: Run[] = [];
  let [doneExpected, doneActual] = [0, 0];
  const addShared = (length: number, inExpected: number, inActual: number): void => {
    runs.push(
      { sign: "-", lines: expected.slice(doneExpected, inExpected) },
      { sign: "+", lines: actual.slice(doneActual, inActual) },
      { sign: " ", lines: actual.slice(inActual, inActual + length) },
    );
    [doneExpected, doneActual] = [inExpected + length, inActual + length];
  };
  let comparisons = -(expected.length + actual.length);
  const isShared = (i: number, j: number): boolean => {
    if (++comparisons > MAX_COMPARISONS) throw new RangeError("Too different to align.");
    return expected[i] === actual[j];
  };
  const findShared = sequences().default;
  try {
    findShared(expected.length, actual.length, isShared, addShared);
  } catch {
    if (runs.length === 0) addShared(firstDifference(expected, actual), 0, 0);
  }
  addShared(0, expected.length, actual.length);
  return runs.filter((run) => run.lines.length > 0);
}
