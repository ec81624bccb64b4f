import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { Permissions } from "../../src/engine/control/permissions.js";
import { refusal } from "../support/local.js";
import { embed, query, start } from "./support.js";

async function runApp({ app, vectors, bedrock }) {
  const Key = `uploads/${randomUUID()}.txt`;
  await app.putObject({ Bucket: "files", Key, Body: "x", Tagging: "a=b" });
  await app.copyObject({ Bucket: "files", Key: `uploads/${randomUUID()}.txt`, CopySource: "files/a.txt" });
  await app.listObjectsV2({ Bucket: "files" });
  await vectors.queryVectors({ ...query, returnMetadata: true });
  await bedrock.invokeModel(embed);
}

const limitedTo = (policy) =>
  start({ credentials: [{ accessKeyId: "app", secretAccessKey: "secret", policy }] });

test("the same run passes with the policy that it needed, and fails with any one action removed", async () => {
  const first = await start();
  await runApp(first);
  const policy = first.s3.policy();
  expect(policy.Statement).toContainEqual({
    Effect: "Allow",
    Action: ["s3:PutObject", "s3:PutObjectTagging"],
    Resource: ["arn:aws:s3:::files/uploads/*"],
  });
  await runApp(await limitedTo(policy));

  const actions = policy.Statement.flatMap(({ Action }) => Action);
  expect(actions).toEqual(
    expect.arrayContaining(["s3:GetObject", "s3:ListBucket", "s3vectors:GetVectors", "bedrock:InvokeModel"]),
  );
  for (const removed of actions) {
    const Statement = policy.Statement.map((each) => ({
      ...each,
      Action: each.Action.filter((action) => action !== removed),
    }));
    const error = await refusal(
      runApp(await limitedTo({ Statement: Statement.filter(({ Action }) => Action.length > 0) })),
    );
    expect(error.message).toContain(`is not authorized to perform: ${removed} `);
  }
});

test.each([
  [["a/b/1", "a/b/2"], "a/b/*"],
  [["a/b/1", "a/bc/2"], "a/*"],
  [["a/1", "b/1"], "*"],
  [["a/*/1"], "a/*"],
])("the keys %j are widened to %s", (keys, pattern) => {
  const needed = new Permissions();
  for (const key of keys) needed.add("s3:GetObject", `arn:aws:s3:::files/${key}`);
  expect(needed.policy().Statement[0].Resource).toEqual([`arn:aws:s3:::files/${pattern}`]);
});
