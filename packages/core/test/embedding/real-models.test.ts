import { appendFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { BedrockRuntimeClient, InvokeModelCommand } from "@aws-sdk/client-bedrock-runtime";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { emptyFolder, writeFiles } from "../../../../tests/support/project.js";
import { startServer } from "../../dist/index.mjs";
import { failure } from "../matchers/setup.js";
import { refusal } from "../support/local.js";

const TITAN = "amazon.titan-embed-text-v2:0";
const FILE = "bento.embeddings.jsonl";
const BY_LENGTH =
  "export default async (texts, { dimension }) => texts.map((text) => Array(dimension).fill(text.length));";
const NEVER_LOADED = 'throw new Error("The module was loaded.");';

function project(files) {
  const folder = emptyFolder();
  const embed = Object.keys(files)[0];
  writeFiles(folder, { "bento.config.json": { embed }, ...files });
  const path = (name) => join(folder, name);
  return {
    path,
    write: (more) => writeFiles(folder, more),
    recorded: () =>
      readFileSync(path(FILE), "utf8")
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    messageOf: (call) => failure(call).replaceAll(path("/"), ""),
    async start(env = {}) {
      for (const [name, value] of Object.entries({
        CI: "",
        BENTO_RECORD: "",
        BENTO_CACHE_DIR: path("cache"),
        ...env,
      })) {
        vi.stubEnv(name, value);
      }
      const server = await startServer({ config: path("bento.config.json") }).finally(vi.unstubAllEnvs);
      onTestFinished(server.stop);
      return { ...server, embed: (text, dimension = 2) => server.s3.embed(text, { dimension }) };
    },
  };
}

function titanOn({ clientConfig }) {
  const client = new BedrockRuntimeClient({ ...clientConfig, maxAttempts: 1 });
  onTestFinished(() => client.destroy());
  return async (inputText) => {
    const body = JSON.stringify({ inputText, dimensions: 256 });
    const reply = await client.send(new InvokeModelCommand({ modelId: TITAN, body }));
    return JSON.parse(reply.body.transformToString()).embedding;
  };
}

describe("recording", () => {
  test("runs TypeScript, in the environment that the server started in", async () => {
    const { start, recorded } = project({
      "embed.ts": `
        import type { EmbedFunction } from "@bento/core";
        import { callModel } from "./model.js";

        const embed: EmbedFunction = (texts, { dimension, model }) =>
          Promise.all(texts.map((text) => callModel(model, text, dimension)));

        export default embed;`,
      "model.ts": `export const callModel = async (_: string, text: string, size: number) =>
        new Float32Array(size).fill(Number(process.env.FACTOR) * text.length);`,
    });
    const { embed } = await start({ FACTOR: "0.5" });
    expect(embed("shark")).toEqual([2.5, 2.5]);
    expect(recorded()).toEqual([
      { version: 1, model: TITAN, dimension: 2, text: "shark", vector: "AAAgQAAAIEA=" },
    ]);
  });

  test("records by model, dimension and text, then replays without loading the module", async () => {
    const { start, write, recorded } = project({
      "embed.cjs": BY_LENGTH.replace("export default", "module.exports ="),
    });
    const ask = async (server) => [
      server.embed("a"),
      server.embed("a", 3),
      server.embed("two\nlines"),
      server.s3.embed("a", { dimension: 2, model: "other" }),
      await titanOn(server)("abc"),
    ];
    const answers = await ask(await start());
    expect(answers[4]).toEqual(Array(256).fill(3));
    expect(recorded()).toHaveLength(5);
    write({ "embed.cjs": NEVER_LOADED });
    expect(await ask(await start({ CI: "true" }))).toEqual(answers);
  });

  test("loses nothing when several servers record at once", async () => {
    const { start, recorded } = project({ "embed.mjs": BY_LENGTH });
    const servers = [await start(), await start(), await start()];
    const textsOf = (server) =>
      Array.from({ length: 30 }, (_, i) => (i % 3 ? `own ${server} ${i}` : `shared ${i}`));
    await Promise.all(servers.flatMap((server, i) => textsOf(i).map(titanOn(server))));
    expect(new Set(recorded().map(({ text }) => text))).toEqual(new Set([0, 1, 2].flatMap(textsOf)));
  });

  test("under CI a miss is an error, unless BENTO_RECORD is set", async () => {
    const { start, path, messageOf } = project({ "embed.mjs": BY_LENGTH });
    const server = await start({ CI: "true" });
    expect(messageOf(() => server.embed("a shark", 1024))).toMatchInlineSnapshot(`
      "[bento] CI is set, and bento.embeddings.jsonl has no embedding by amazon.titan-embed-text-v2:0 in 1024 dimensions for:
        "a shark"
      Run the tests without CI, or with BENTO_RECORD=1, and commit bento.embeddings.jsonl."
    `);
    expect(await refusal(titanOn(server)("a shark"))).toMatchObject({
      message: expect.stringContaining("BENTO_RECORD=1"),
      $metadata: { httpStatusCode: 400 },
    });
    expect(existsSync(path(FILE))).toBe(false);
    expect((await start({ CI: "true", BENTO_RECORD: "1" })).embed("a")).toEqual([1, 1]);
    expect(server.embed("a")).toEqual([1, 1]);
  });

  test("a cached seed follows the recorded answers", async () => {
    const { start, path, write } = project({
      "embed.mjs": BY_LENGTH.replace("text.length", "+process.env.VALUE"),
      "rows.jsonl": { key: "a", text: "a" },
    });
    const seeded = async (VALUE) => {
      const { s3 } = await start({ VALUE });
      s3.seed(path("rows.jsonl"), { dimension: 2 });
      return s3.index("rows").get("a")[0].vector;
    };
    expect(await seeded("1")).toEqual([1, 1]);
    rmSync(path(FILE));
    expect(await seeded("2")).toEqual([2, 2]);
    write({ [FILE]: { version: 1, model: TITAN, dimension: 2, text: "a", vector: "AAAgQAAAIEA=" } });
    expect(await seeded("3")).toEqual([2.5, 2.5]);
  });
});

describe("the file", () => {
  const line =
    '{"version":1,"model":"amazon.titan-embed-text-v2:0","dimension":2,"text":"shark","vector":"AAAgQAAAIEA="}';

  test("may have a BOM, CRLF, repeats, a torn line and no last newline", async () => {
    const repeat = line.replace("AAAgQAAAIEA=", "AAAAAAAAAAA=");
    const last = line.replace("shark", "whale");
    const { start, path } = project({
      "embed.mjs": BY_LENGTH,
      [FILE]: `\ufeff${line}\r\n\r\n${repeat}\n${line.slice(0, 30)}\n${last}`,
    });
    const { embed } = await start();
    expect([embed("shark"), embed("whale"), embed("new")]).toEqual([
      [2.5, 2.5],
      [2.5, 2.5],
      [3, 3],
    ]);
    appendFileSync(path(FILE), line.slice(0, 5));
    expect(embed("newer")).toEqual([5, 5]);
    const replay = await start({ CI: "1" });
    expect(["whale", "new", "newer"].map((text) => replay.embed(text)[0])).toEqual([2.5, 3, 5]);
  });

  test("is refused, by line, when it is damaged or from a later release", async () => {
    const { start, write, messageOf } = project({ "embed.mjs": NEVER_LOADED });
    const { embed } = await start();
    const messageFor = (second) => {
      write({ [FILE]: `${line}\n${second}\n` });
      return messageOf(() => embed("shark"));
    };
    expect(messageFor("<<<<<<< HEAD")).toMatchInlineSnapshot(
      `"[bento] bento.embeddings.jsonl:2 has a merge conflict. Keep the lines of both sides, and delete the markers."`,
    );
    expect(messageFor('{"version":2}')).toMatchInlineSnapshot(
      `"[bento] bento.embeddings.jsonl:2 is in format 2, and this Bento reads format 1. Upgrade Bento."`,
    );
    expect(messageFor(line.replace(":2,", ":3,"))).toMatchInlineSnapshot(
      `"[bento] bento.embeddings.jsonl:2 is not a recorded embedding. Delete the line, and it will be recorded again."`,
    );
  });
});

describe("a faulty embedder", () => {
  test("is told what it did wrong, and nothing is recorded", async () => {
    const { start, path, messageOf } = project({
      "embed.mjs": `export default async ([text]) => {
        if (text === "throws") throw new Error("fetch failed", { cause: new Error("connection refused") });
        if (text === "exits") process.exit(3);
        return { short: [[1]], flat: [1, 2], none: [], nan: [[1, NaN]], fine: [[1, 2]] }[text];
      };`,
    });
    const { embed } = await start();
    const texts = ["throws", "exits", "short", "flat", "none", "nan", "nothing"];
    expect(texts.map((text) => messageOf(() => embed(text))).join("\n")).toMatchInlineSnapshot(`
      "[bento] The embedder embed.mjs threw on "throws": fetch failed (connection refused)
      [bento] The embedder embed.mjs ended its process (exit code 3) before it answered.
      [bento] The embedder embed.mjs returned a vector of length 1 for "short", but amazon.titan-embed-text-v2:0 was asked for 2. Pass "dimension" on to the model, or give the index and the request the model's own dimension.
      [bento] The embedder embed.mjs returned [ 1, 2 ], not a list of vectors. It must be async (texts, { dimension, model }) => number[][].
      [bento] The embedder embed.mjs returned a list of 0 for a list of 1. Return one vector for each text.
      [bento] The embedder embed.mjs returned NaN at position 1 for "nan". Each value must be a finite number.
      [bento] The embedder embed.mjs returned undefined, not a list of vectors. It must be async (texts, { dimension, model }) => number[][]."
    `);
    expect(existsSync(path(FILE))).toBe(false);
    expect(embed("fine")).toEqual([1, 2]);
  });

  test.each([
    [
      "export const embed = () => [];",
      "has no function as its default export. Export async (texts, { dimension, model }) => number[][].",
    ],
    [NEVER_LOADED, "could not be loaded: The module was loaded."],
  ])("cannot be %s", async (source, problem) => {
    const { start, messageOf } = project({ "embed.mjs": source });
    const { embed } = await start();
    expect(messageOf(() => embed("a"))).toBe(`[bento] The embedder embed.mjs ${problem}`);
  });

  test.each(["new Promise(() => {})", "{ for (;;); }"])("is stopped when it hangs in %s", async (body) => {
    const { start, messageOf } = project({ "embed.mjs": `export default () => ${body};` });
    const { embed } = await start({ BENTO_EMBED_TIMEOUT: "1s" });
    expect(messageOf(() => embed("a"))).toBe(
      "[bento] The embedder embed.mjs gave no answer in 1 s, and was stopped.\nIf it is only slow, allow it longer, as in BENTO_EMBED_TIMEOUT=5m.",
    );
  });

  test("ends with its server", async () => {
    const { start } = project({
      "embed.mjs": "setInterval(() => {}, 1000); export default () => [[process.pid]];",
    });
    const { embed, stop } = await start();
    const [pid] = embed("a", 1);
    const probe = () => process.kill(pid, 0);
    expect(probe()).toBe(true);
    await stop();
    expect(probe).toThrow("ESRCH");
  });
});
