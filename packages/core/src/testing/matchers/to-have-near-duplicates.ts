import { counted } from "../../support/counted.js";
import { between, checkArgument, checkedFields } from "./arguments.js";
import { table } from "./print/layout.js";
import { show, showNumber } from "./print/values.js";
import { describeSubject, requireSubject } from "./subjects.js";
import { type MatcherState, type Verdict, verdict } from "./verdict.js";

const MATCHER = "toHaveNearDuplicates";
const SHOWN = 5;
/** One pair settles it. More are searched for only for the message of a `.not` that fails. */
const COUNTED = 1000;

export function toHaveNearDuplicates(
  this: MatcherState | undefined,
  subject: unknown,
  options: { maxDistance: number },
): Verdict {
  const index = requireSubject(MATCHER, "index", subject);
  const sort = between(0, Infinity);
  const { maxDistance } = checkedFields(MATCHER, options, { maxDistance: sort });
  checkArgument(MATCHER, '"maxDistance"', maxDistance, sort);
  const pairs = index.nearDuplicates({
    maxDistance: maxDistance as number,
    limit: this?.isNot ? COUNTED + 1 : 1,
  });

  return verdict(pairs.length > 0, (to) => {
    const claim = `Expected ${describeSubject(index)} ${to} have vectors within ${maxDistance} of each other`;
    if (pairs.length === 0)
      return [`${claim}, but there are none among its ${counted(index.count(), "vector")}.`];
    const isAll = pairs.length <= COUNTED;
    return [
      isAll
        ? `${claim}, but it has ${counted(pairs.length, "such pair")}:`
        : `${claim}, but it has over ${counted(COUNTED, "such pair")}, among them:`,
      table([
        ["distance", "keys", ""],
        ...pairs
          .slice(0, SHOWN)
          .map(({ distance, keys }) => [showNumber(distance), show(keys[0]), show(keys[1])]),
      ]),
      isAll && pairs.length > SHOWN && `  ... ${counted(pairs.length - SHOWN, "more pair")}`,
    ];
  });
}
