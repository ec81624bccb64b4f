import { join } from "node:path";
import { expect, test } from "vitest";
import { writeFiles } from "../../../tests/support/project.js";
import { project, runVitest } from "./support.js";

test("an app reaches Bento despite a profile, dotenv, its own settings, msw and nock", async () => {
  const folder = project("app");
  writeFiles(folder, {
    "aws-config":
      "[profile work]\naws_access_key_id = WORK\naws_secret_access_key = work\nendpoint_url = http://127.0.0.1:1\n",
  });
  const { code, output, passed } = await runVitest(folder, {
    env: {
      AWS_CONFIG_FILE: join(folder, "aws-config"),
      AWS_PROFILE: "work",
      AWS_SESSION_TOKEN: "outside",
      AWS_REGION: "ap-south-1",
      AWS_IGNORE_CONFIGURED_ENDPOINT_URLS: "false",
    },
  });
  expect(code, output).toBe(0);
  expect(passed).toHaveLength(13);
});
