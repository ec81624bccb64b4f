import type { RetrievalTargets } from "../../../api/matchers.js";
import { counted } from "../../../support/counted.js";
import { table } from "../print/layout.js";
import { show, showList, showNumber } from "../print/values.js";
import { type Verdict, verdict } from "../verdict.js";
import type { Judged } from "./golden-set.js";
import { type Scores, scoreQuery } from "./metrics.js";

const METRICS = ["recall", "mrr", "ndcg"] as const;
const LABELS = { recall: "recall", mrr: "MRR", ndcg: "nDCG" };
const WORST = 3;
// A mean such as (0.7 + 0.8 + 0.9) / 3 falls a hair short of 0.8 in floating point.
const ROUNDING = 1e-9;

/** A query and the keys that came back. */
export interface Answered extends Judged {
  keys: string[];
}

/** Holds the mean scores against their targets, and names the queries that drag them down. */
export function judgeRetrieval(
  owner: string,
  answers: Answered[],
  k: number,
  given: RetrievalTargets,
): Verdict {
  const targets: RetrievalTargets = METRICS.some((metric) => given[metric] !== undefined)
    ? given
    : { recall: 1 };
  const scored = answers.map((answer) => ({ ...answer, ...scoreQuery(answer.keys, answer.grades, k) }));
  const mean = (metric: keyof Scores): number =>
    scored.reduce((sum, query) => sum + query[metric], 0) / scored.length;
  const missed = METRICS.filter((metric) => mean(metric) + ROUNDING < (targets[metric] ?? 0));

  return verdict(missed.length === 0, (to) => {
    const shortfall = (query: Scores): number => missed.reduce((sum, metric) => sum + 1 - query[metric], 0);
    const worst = scored.filter((query) => shortfall(query) > 0).sort((a, b) => shortfall(b) - shortfall(a));
    return [
      `Expected ${owner} ${to} reach its targets on ${counted(answers.length, "query", "queries")}.`,
      table([
        ["", "metric", "score", "target"],
        ...METRICS.map((metric) => [
          missed.includes(metric) ? ">" : "",
          `${LABELS[metric]}@${k}`,
          showNumber(mean(metric)),
          String(targets[metric] ?? ""),
        ]),
      ]),
      worst.length > 0 && "Worst queries:",
      ...worst.slice(0, WORST).map((query) => describeQuery(query, k)),
      worst.length > WORST &&
        `  ... ${counted(worst.length - WORST, "more query", "more queries")} below a full score`,
    ];
  });
}

function describeQuery(query: Answered & Scores, k: number): string {
  return [
    `  ${show(query.query)}: ${METRICS.map((metric) => `${LABELS[metric]} ${query[metric].toFixed(2)}`).join(", ")}`,
    `    relevant: ${showList([...query.grades.keys()])}`,
    `    returned: ${showList(query.keys.slice(0, k))}`,
  ].join("\n");
}
