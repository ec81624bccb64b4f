import { expect, test } from "vitest";
import { startLocal } from "../../test/support/local.js";
import { vectorChanges } from "./changes.js";
import { deleteIndex } from "./operations/delete-index.js";
import { tagResource } from "./operations/tag-resource.js";

test("names the indexes and vectors that differ between two stores", async () => {
  const { engine } = await startLocal();
  const scope = engine.scopes.resolve();
  const create = (name) => engine.command("index.create", { name, options: { dimension: 1 } });
  const put = (index, ...keys) =>
    engine.command("index.put", { index, records: keys.map((key) => ({ key, vector: [1] })) });
  const [, gone, tagged] = [
    await create("media/kept"),
    await create("media/gone"),
    await create("media/tagged"),
  ];
  await put("kept", "same", "rewritten", "removed");
  await put("gone", "a");
  const before = scope.store.fork();

  await put("kept", "rewritten", "added", "fleeting");
  await engine.command("index.delete", { index: "kept", keys: ["removed", "fleeting"] });
  await create("media/new");
  await engine.within(scope, (context) => {
    deleteIndex(context, { indexArn: gone.arn });
    tagResource(context, { resourceArn: tagged.arn, tags: { a: "1" } });
  });
  expect(vectorChanges(before, scope.store)).toEqual({
    created: ["media/kept/added", "media/new"],
    updated: ["media/kept/rewritten", "media/tagged"],
    deleted: ["media/gone", "media/gone/a", "media/kept/removed"],
  });
});
