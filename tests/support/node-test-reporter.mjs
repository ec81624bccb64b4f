// Reports node:test's results in the shape of Jest's JSON.
export default async function* report(events) {
  const assertionResults = [];
  for await (const { type, data } of events) {
    if ((type !== "test:pass" && type !== "test:fail") || data.details.type === "suite") continue;
    const { error } = data.details;
    const ran = type === "test:pass" ? "passed" : "failed";
    assertionResults.push({
      title: data.name,
      status: data.skip || data.todo ? "skipped" : ran,
      failureMessages: error ? [String(error.cause?.message ?? error.message)] : [],
    });
  }
  yield JSON.stringify({ testResults: [{ assertionResults }] });
}
