import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nodeVersions, runnerSets } from "./compat/matrix.js";
import { packageManagers } from "./compat/package-managers.js";
import { repository } from "./support/child.js";
import { packageNames } from "./support/tarballs.js";
import { windowsNodeVersion } from "./wine/environment.js";

const read = (...path) => readFileSync(join(repository, ...path), "utf8");
const manifestOf = (name) => JSON.parse(read("packages", name, "package.json"));
const sets = Object.values(runnerSets);

/** The rows of the page's first table, as `{ what: [supported, tested] }`. */
const table = Object.fromEntries(
  /(^\|.*\n)+/m
    .exec(read("docs/reference/supported.md"))[0]
    .trim()
    .split("\n")
    .slice(2)
    .map((row) =>
      row
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll("`", "")),
    )
    .map(([what, ...cells]) => [what, cells]),
);

test("the table has the versions of Node that the packages allow and the matrix runs", () => {
  expect(table.Node).toEqual([`${nodeVersions[0]} and later`, nodeVersions.join(", ")]);
  expect(sets.map(({ node }) => node)).toEqual(nodeVersions);
  for (const name of packageNames) expect(manifestOf(name).engines.node).toBe(`>=${nodeVersions[0]}`);
});

test.for([
  ["vitest", "vitest"],
  ["jest", "jest"],
  ["playwright", "@playwright/test"],
])(
  "the table and the peer range of @bento/%s start at the oldest version that is run",
  ([plugin, runner]) => {
    const tested = sets.map(({ runners }) => runners[runner]);
    expect(manifestOf(plugin).peerDependencies[runner]).toBe(`>=${tested[0]}`);
    expect(table[runner]).toEqual([`${tested[0].replace(/\.0$/, "")} and later`, tested.join(", ")]);
  },
);

test("the table has the package managers that are run, and no others", () => {
  const rows = Object.entries(table).filter(([, [supported]]) => supported.startsWith("tarballs"));
  expect(rows.map(([name, [, tested]]) => [name, tested])).toEqual(
    packageManagers.map(({ name, version }) => [name, version]),
  );
});

test("the page names the Node that runs under Wine", () => {
  expect(read("docs/reference/supported.md")).toContain(`Node ${windowsNodeVersion} under Wine`);
});
