import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { createProgram } from "../../packages/cli/src/program.js";
import { defaultOptions } from "../../packages/core/src/api/defaults.js";
import { repository } from "../support/child.js";
import { block, reportDeclarations } from "./declarations.js";

const PACKAGES = ["core", "vitest", "jest", "playwright"];
const OUT_OF_DATE = 'The API has changed. If that is meant and breaks no user, run "npm run api-report"';

function matchesReport(file, title, text) {
  const report = `# ${title}\n\nWritten by \`npm run api-report\`. A later release may add to this, and may not take from it.\n\n${text}`;
  return expect(report, OUT_OF_DATE).toMatchFileSnapshot(join(repository, "api", file));
}

let declarations;
beforeAll(() => {
  declarations = reportDeclarations(PACKAGES);
});

test.each(PACKAGES)("the exports of @bento/%s are as reported", async (name) => {
  await matchesReport(`${name}.md`, `Exports of @bento/${name}`, declarations[name]);
});

test("the options are as reported", async () => {
  const schema = readFileSync(join(repository, "packages", "core", "schemas", "config.schema.json"), "utf8");
  const defaults = defaultOptions(repository);
  const rows = Object.keys(JSON.parse(schema).properties)
    .sort()
    .map((name) => (defaults[name] === undefined ? name : `${name} = ${JSON.stringify(defaults[name])}`));
  const lead =
    "The keys of `bento.config.yaml`, with their defaults. `BentoOptions` in [core.md](core.md) has their types.";
  await matchesReport("options.md", "Options", `${lead}\n\n${block(rows.join("\n"), "text")}`);
});

test("the commands and flags are as reported", async () => {
  await matchesReport("cli.md", "Commands and flags", block(usageOf(createProgram()).join("\n\n"), "text"));
});

function usageOf(command, above = []) {
  const path = [...above, [command.name(), ...command.aliases()].join("|")];
  const operands = command.registeredArguments.map((operand) => {
    const name = operand.name() + (operand.variadic ? "..." : "");
    return operand.required ? `<${name}>` : `[${name}]`;
  });
  const flags = command.options
    .filter(({ hidden }) => !hidden)
    .map(({ flags, argChoices, defaultValue, envVar, mandatory }) => {
      const notes = [
        argChoices && `one of ${argChoices.join(", ")}`,
        defaultValue !== undefined && `default ${JSON.stringify(defaultValue)}`,
        envVar && `or $${envVar}`,
        mandatory && "required",
      ].filter(Boolean);
      return `  ${flags}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}`;
    });
  const own = [[...path, ...operands].join(" "), ...flags].join("\n");
  return [own, ...command.commands.flatMap((below) => usageOf(below, path))];
}
