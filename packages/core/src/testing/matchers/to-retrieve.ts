import { bentoError } from "../../api/bento-error.js";
import type { Index } from "../../api/indexes.js";
import type { RetrievalTargets } from "../../api/matchers.js";
import { messageOf } from "../../support/message-of.js";
import { subjectOf } from "../handle/link.js";
import { installedLink } from "../session/plugin-handle.js";
import { between, checkArgument, checkedFields, NAME, optional, POSITIVE, type Sort } from "./arguments.js";
import { mustBeAwaited } from "./must-be-awaited.js";
import { show } from "./print/values.js";
import { type GoldenRow, type Judged, judgedQueries } from "./ranking/golden-set.js";
import { readRanking, resultsIn } from "./ranking/read-ranking.js";
import { type Answered, answered, judgeRetrieval } from "./ranking/retrieval-report.js";
import { describeSubject, isSubject, wrongSubject } from "./subjects.js";
import type { MatcherState, Verdict } from "./verdict.js";

type Search = (query: Judged["query"]) => unknown;

const MATCHER = "toRetrieve";
const DEFAULT_K = 10;
const SHARE = optional(between(0, 1));
const TARGETS = { k: optional(POSITIVE), recall: SHARE, mrr: SHARE, ndcg: SHARE };
const GOLDEN_SET: Sort = {
  name: "a list of queries or a path",
  accepts: (value) => Array.isArray(value) || NAME.accepts(value),
};

export function toRetrieve(
  this: MatcherState | undefined,
  subject: unknown,
  goldenSet: unknown,
  given?: RetrievalTargets,
): Verdict | Promise<Verdict> {
  if (!isSubject("index", subject) && typeof subject !== "function") {
    throw wrongSubject(MATCHER, "an index or a search function", subject);
  }
  checkArgument(MATCHER, "the golden set", goldenSet, GOLDEN_SET);
  const { k = DEFAULT_K, ...targets } = checkedFields(MATCHER, given, TARGETS);
  const queries = judgedQueries(rowsOf(goldenSet as string | unknown[], subject));
  if (isSubject("index", subject)) {
    return judgeRetrieval(this, describeSubject(subject), askIndex(subject, queries, k), { k, ...targets });
  }
  return mustBeAwaited(MATCHER, this, async (testHasEnded) =>
    judgeRetrieval(this, "the search", await askFunction(subject as Search, queries, k, testHasEnded), {
      k,
      ...targets,
    }),
  );
}

function rowsOf(goldenSet: string | unknown[], subject: unknown): GoldenRow[] {
  if (typeof goldenSet !== "string") return goldenSet.map((value, i) => ({ where: `query ${i + 1}`, value }));
  const link = subjectOf(subject)?.link ?? installedLink();
  if (link) return link.call.readRows({ path: goldenSet });
  throw bentoError(
    "BadSetUp",
    `${MATCHER}() reads files through Bento's plugin, and none is set up. Give the golden set as a list.`,
  );
}

function askIndex(index: Index, queries: Judged[], topK: number): Answered[] {
  return queries.map((judged) =>
    answered(judged, readRanking(MATCHER, index.query(judged.query, { topK, filter: judged.filter })), topK),
  );
}

/** One query at a time, and with no other argument, which the app's function could take for one of its own. */
async function askFunction(
  search: Search,
  queries: Judged[],
  k: number,
  testHasEnded: () => boolean,
): Promise<Answered[]> {
  const answers: Answered[] = [];
  for (const judged of queries) {
    // Its requests would reach the next test.
    if (testHasEnded()) break;
    const query = show(judged.query);
    if (judged.filter) {
      throw bentoError(
        "BadArgument",
        `${MATCHER}() cannot pass the filter of ${query} to a function. Filter inside the function.`,
      );
    }
    let returned: unknown;
    try {
      returned = await search(judged.query);
    } catch (cause) {
      throw bentoError("CallbackFailed", `${MATCHER}(): the search threw on ${query}: ${messageOf(cause)}`, {
        cause,
      });
    }
    const results = resultsIn(returned);
    if (!results) {
      throw bentoError(
        "BadArgument",
        `${MATCHER}(): the search returned ${show(returned)} for ${query}. Return its results, as an array or a QueryVectors reply.`,
      );
    }
    answers.push(answered(judged, readRanking(MATCHER, results), k));
  }
  return answers;
}
