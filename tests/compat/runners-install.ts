// The global setup of each set of runners.
import { mkdirSync, rmSync } from "node:fs";
import { clients, pinned } from "../install/new-user.js";
import { writeFiles } from "../support/project.js";
import { npmInstall } from "./install.js";
import { runnerSets } from "./matrix.js";
import { installNode } from "./node.js";
import { packOnce } from "./pack.js";

export async function setup({ name, config }) {
  const { node, runners, others } = runnerSets[name];
  const folder = config.env.TEST_OTHER_VERSIONS;
  const remove = () => rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  try {
    await installNode(node);
    writeFiles(folder, { "package.json": { private: true } });
    const tarballs = Object.values(await packOnce());
    const versions = { ...runners, "jest-environment-jsdom": runners.jest, ...others };
    const specs = Object.entries(versions).map((pair) => pair.join("@"));
    await npmInstall(folder, node, [
      ...tarballs,
      ...specs,
      ...clients,
      pinned("@aws-sdk/s3-request-presigner"),
    ]);
  } catch (error) {
    remove();
    throw error;
  }
  return remove;
}
