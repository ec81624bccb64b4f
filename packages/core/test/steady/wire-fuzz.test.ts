import { isUtf8 } from "node:buffer";
import { Agent } from "node:http";
import { SaxesParser } from "saxes";
import { expect, onTestFinished, test } from "vitest";
import { Table } from "../../src/store/table.js";
import { fuzzRun } from "../support/fuzz.js";
import { startLocal } from "../support/local.js";
import { mutator } from "./fuzz/mutate.js";
import { collectSamples } from "./fuzz/samples.js";
import { send, toWire } from "./fuzz/send.js";
import { diceOf } from "./fuzz/values.js";

const { seed: SEED, numRuns: REQUESTS } = fuzzRun(1, 4000);
/** How many changed requests build on each other's writes before the state goes back. */
const EPISODE = 25;

async function start() {
  const { engine, endpoint, config } = await startLocal({ replies: [{ text: "Yes." }] });
  const samples = await collectSamples(config);
  const scope = engine.scopes.resolve();
  const filled = scope.snapshot();
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());

  /** Sends a request, and gives its status, whether it wrote, and what is wrong with the answer. */
  async function attempt(request) {
    const wire = toWire(request, new URL(endpoint).host, config.credentials.accessKeyId);
    const before = scope.store.fork();
    const reply = await send(endpoint, agent, wire).catch((error) => ({ error }));
    const wrote = [...Table.all.values()].some((table) => table.diff(before, scope.store).length > 0);
    before.release();
    return { wire, wrote, status: reply.status, reply, fault: faultOf(wire, reply, wrote) };
  }
  return { engine, samples, attempt, restore: () => scope.restore(filled) };
}

function faultOf({ method }, { error, status, headers, bytes }, wrote) {
  if (error) return `The connection broke: ${error.message}`;
  // AWS answers 500 to a CreateBucket that repeats a tag.
  const isAsOnAws = status === 501 || /^The tag .* is given twice/.test(headers["x-bento-hint"]);
  if (status >= 500 && !isAsOnAws) return `${status}: ${headers["x-bento-hint"]}`;
  if (status >= 400 && wrote) return `A ${status} changed the state.`;
  if ("x-injected" in headers) return "Text from the request became a header.";
  const isObject =
    status < 300 && ("accept-ranges" in headers || /event-?stream/.test(headers["content-type"]));
  if (isObject || method === "HEAD" || (status < 400 && bytes.length === 0)) return undefined;
  if (!isUtf8(bytes)) return `The body of a ${status} is not UTF-8.`;
  try {
    const text = bytes.toString();
    if (/json/.test(headers["content-type"])) JSON.parse(text);
    // As on AWS, a listing gives a key's control characters as references, which XML 1.0 forbids.
    else new SaxesParser().write(status < 300 ? text.replace(/&#x[0-9a-f]+;/g, "") : text).close();
  } catch (problem) {
    return `The body of a ${status} is malformed: ${problem.message.replace(/^[\d:]+ /, "")}`;
  }
}

function describeRequest({ method, path, headers, body }) {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  const telling = lines.filter((line) => !/^(x-amz-|)user-agent|^amz-sdk-/.test(line));
  return [`${method} ${path}`, ...telling, String(body)].map((line) => `  ${line.slice(0, 1500)}`).join("\n");
}

test("every sample is valid as it stands, so that a change to it is what gets refused", async () => {
  const { engine, samples, attempt, restore } = await start();
  const { bedrock: _, ...others } = engine.parts.services;
  // Bedrock also lists the operations that it only forwards.
  const served = [
    ...Object.entries(others).flatMap(([name, service]) =>
      service.operations().map((operation) => `${name} ${operation}`),
    ),
    ...["InvokeModel", "CreateEmbedding", "Converse", "ConverseStream", "CreateChatCompletion"].map(
      (name) => `bedrock ${name}`,
    ),
  ];
  const idOf = ({ service, name }) => `${service} ${name}`;
  const refused = [];
  for (const sample of samples) {
    const { status, reply, fault } = await attempt(sample);
    const expected = served.includes(idOf(sample)) ? status < 400 : status >= 400;
    if (fault || !expected) refused.push(`${sample.name}: ${status} ${fault ?? reply.bytes}`);
    restore();
  }
  expect(refused).toEqual([]);
  expect(served.filter((operation) => !samples.some((sample) => idOf(sample) === operation))).toEqual([]);
});

test("no change to a request breaks the server or its reply, and a refusal changes nothing", {
  timeout: 180_000 + REQUESTS * 50,
}, async () => {
  const { engine, samples, attempt, restore } = await start();
  const dice = diceOf(SEED);
  const mutate = mutator(dice, samples);
  const served = new Set(
    Object.values(engine.parts.services).flatMap((service) => [...service.operations()]),
  );
  const reads = samples.filter(
    ({ name }) => served.has(name) && /^(Get|Head|List|Query|Copy|Pre)/.test(name),
  );
  // A request with a body has far more to get wrong.
  const weighted = samples.flatMap((sample) =>
    Array(served.has(sample.name) ? (sample.form || sample.body.length > 0 ? 8 : 2) : 1).fill(sample),
  );
  const faults = new Map();
  const counts = { accepted: 0, refused: 0, wrote: 0 };
  const note = (fault, name, ...wires) => {
    const shown = wires.map((wire) => describeRequest(wire));
    if (fault && !faults.has(`${name}: ${fault}`)) faults.set(`${name}: ${fault}`, shown.join("\n"));
  };

  for (let sent = 1; sent <= REQUESTS; sent++) {
    let request = mutate(dice.pick(weighted));
    for (let more = 0; more < 2 && dice.oneIn(3); more++) request = mutate(request);
    const { wire, status, wrote, fault } = await attempt(request);
    note(fault, request.name, wire);
    counts[status < 400 ? "accepted" : "refused"]++;
    if (wrote) {
      counts.wrote++;
      // What was let in has to come out again.
      const own = reads.filter(({ name }) => name === request.name.replace(/^Put/, "Get"));
      const alike = reads.filter(({ service }) => service === request.service);
      for (const read of [...own, dice.pick(alike.length > 0 ? alike : reads)]) {
        const after = await attempt(read);
        note(after.fault, `${read.name} after ${request.name}`, wire, after.wire);
      }
    }
    if (sent % EPISODE > 0) continue;
    // Lifecycle rules act only as time passes.
    await engine.command("clock.advance", { duration: "400d", wait: false });
    restore();
  }

  expect([...faults].map((entry) => entry.join("\n")).join("\n\n")).toBe("");
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(REQUESTS / 20);
  expect(Object.keys(Object.prototype)).toEqual([]);
});
