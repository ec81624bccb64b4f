import type { RetrievalTargets } from "../../../api/matchers.js";
import { counted } from "../../../support/counted.js";
import { table } from "../print/layout.js";
import { show, showList, showNumber } from "../print/values.js";
import { type MatcherState, type Verdict, verdict } from "../verdict.js";
import type { Judged } from "./golden-set.js";
import type { Scores } from "./metrics.js";
import type { Ranking } from "./read-ranking.js";
import { type ScoreRange, scoreRange } from "./score-range.js";
import { TIE_ADVICE } from "./ties.js";

type Metric = keyof Scores;

const METRICS = ["recall", "mrr", "ndcg"] as const;
const LABELS = { recall: "recall", mrr: "MRR", ndcg: "nDCG" };
const WORST = 3;
// A mean such as (0.7 + 0.8 + 0.9) / 3 falls just short of 0.8 in floating point.
const ROUNDING = 1e-9;

/** A query, its scores, and just enough of its results for a message. */
export interface Answered extends Judged, Omit<ScoreRange, "tie"> {
  returned: string;
  tied: string;
}

export function answered(judged: Judged, ranking: Ranking, k: number): Answered {
  const { tie, ...range } = scoreRange(ranking, judged.grades, k);
  const top = ranking.results.slice(0, Math.min(k, ranking.returned));
  const [returned, tied] = [top, tie].map((results) => showList(results.map(({ key }) => key)));
  return { ...judged, ...range, returned: returned as string, tied: tied as string };
}

/** Compares the mean scores with their targets, and names the worst queries. */
export function judgeRetrieval(
  state: MatcherState | undefined,
  owner: string,
  answers: Answered[],
  { k, ...given }: RetrievalTargets & { k: number },
): Verdict {
  const targets: RetrievalTargets = METRICS.some((metric) => given[metric] !== undefined)
    ? given
    : { recall: 1 };
  const mean = (metric: Metric, order: "scores" | "worst" | "best" = "scores"): number =>
    answers.reduce((sum, query) => sum + query[order][metric], 0) / answers.length;
  const missedIn = (order: "worst" | "best"): Metric[] =>
    METRICS.filter((metric) => mean(metric, order) + ROUNDING < (targets[metric] ?? 0));
  const [atRisk, missed] = [missedIn("worst"), missedIn("best")];
  const claim = (to: string): string =>
    `Expected ${owner} ${to} reach its targets on ${counted(answers.length, "query", "queries")}`;
  const scoreTable = (marked: Metric[], scoreOf: (metric: Metric) => string): string =>
    table([
      ["", "metric", "score", "target"],
      ...METRICS.map((metric) => [
        marked.includes(metric) ? ">" : "",
        `${LABELS[metric]}@${k}`,
        scoreOf(metric),
        String(targets[metric] ?? ""),
      ]),
    ]);

  if (missed.length === 0 && atRisk.length > 0) {
    const tied = answers.filter(({ worst, best }) => atRisk.some((metric) => worst[metric] < best[metric]));
    const range = (metric: Metric): string =>
      [...new Set([mean(metric, "worst"), mean(metric, "best")].map(showNumber))].join(" to ");
    return verdict(state?.isNot === true, (to) => [
      `${claim(to)}, but that hangs on ties.`,
      scoreTable(atRisk, range),
      "Queries with such a tie:",
      ...listed(tied, "with a tie", (query) => [`${show(query.query)}`, `tied: ${query.tied}`]),
      TIE_ADVICE,
    ]);
  }

  const lines = (to: string): (string | false)[] => {
    const shortfall = ({ scores }: Answered): number =>
      missed.reduce((sum, metric) => sum + 1 - scores[metric], 0);
    const worst = answers.filter((query) => shortfall(query) > 0).sort((a, b) => shortfall(b) - shortfall(a));
    return [
      `${claim(to)}.`,
      scoreTable(missed, (metric) => showNumber(mean(metric))),
      worst.length > 0 && "Worst queries:",
      ...listed(worst, "below a full score", ({ query, scores, returned }) => [
        `${show(query)}: ${METRICS.map((metric) => `${LABELS[metric]} ${scores[metric].toFixed(2)}`).join(", ")}`,
        `returned: ${returned}`,
      ]),
    ];
  };
  return verdict(missed.length === 0, lines, () => ({
    actual: Object.fromEntries(missed.map((metric) => [metric, mean(metric)])),
    expected: Object.fromEntries(missed.map((metric) => [metric, targets[metric]])),
  }));
}

function listed(
  queries: Answered[],
  kind: string,
  describe: (query: Answered) => [string, string],
): string[] {
  const lines = queries.slice(0, WORST).map((query) => {
    const [heading, results] = describe(query);
    return `  ${heading}\n    relevant: ${showList([...query.grades.keys()])}\n    ${results}`;
  });
  const more = queries.length - WORST;
  return more > 0 ? [...lines, `  ... ${counted(more, "more query", "more queries")} ${kind}`] : lines;
}
