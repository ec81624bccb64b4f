import { join } from "node:path";
import { expect, test } from "vitest";
import { repository, runNode } from "../support/child.js";
import { withoutNetwork } from "../support/no-network.js";
import { inlineProject } from "../support/project.js";

test("bento run gives a Node program the hook", async () => {
  const cwd = inlineProject({
    "bento.config.yaml": "seed: { buckets: { photos: { objects: { a.txt: heron } } } }",
    "app.js": `new (require("aws-sdk/clients/s3"))({ signatureVersion: "v4" })
      .getObject({ Bucket: "photos", Key: "a.txt" }).promise().then(({ Body }) => console.log(String(Body)));`,
  });
  const { env, attempts } = withoutNetwork();
  const bento = join(repository, "packages/cli/dist/bento.js");
  const { stdout, output } = await runNode([bento, "run", "--", process.execPath, "app.js"], { cwd, env });
  expect([stdout, attempts()], output).toEqual(["heron\n", []]);
});
