import { counted } from "../../support/counted.js";
import { between, checkArgument, checkedFields } from "./arguments.js";
import { table } from "./print/layout.js";
import { show, showNumber } from "./print/values.js";
import { describeSubject, requireSubject } from "./subjects.js";
import { type Verdict, verdict } from "./verdict.js";

const MATCHER = "toHaveNearDuplicates";
const SHOWN = 5;

export function toHaveNearDuplicates(subject: unknown, options: { maxDistance: number }): Verdict {
  const index = requireSubject(MATCHER, "index", subject);
  const sort = between(0, Infinity);
  const { maxDistance } = checkedFields(MATCHER, options, { maxDistance: sort });
  checkArgument(MATCHER, '"maxDistance"', maxDistance, sort);
  const pairs = index.nearDuplicates(options);

  return verdict(pairs.length > 0, (to) => {
    const claim = `Expected ${describeSubject(index)} ${to} have vectors within ${maxDistance} of each other`;
    if (pairs.length === 0)
      return [`${claim}, but there are none among its ${counted(index.count(), "vector")}.`];
    const nearest = pairs.toSorted((a, b) => a.distance - b.distance).slice(0, SHOWN);
    return [
      `${claim}, but it has ${counted(pairs.length, "such pair")}:`,
      table([
        ["distance", "keys", ""],
        ...nearest.map(({ distance, keys }) => [showNumber(distance), show(keys[0]), show(keys[1])]),
      ]),
      pairs.length > SHOWN && `  ... ${counted(pairs.length - SHOWN, "more pair")}`,
    ];
  });
}
