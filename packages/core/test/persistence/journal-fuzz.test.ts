import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BentoError } from "../../src/api/bento-error.js";
import { START, writeRecord } from "../../src/persistence/frames.js";
import { writeJournal } from "../../src/persistence/journal.js";
import { loadJournal } from "../../src/persistence/load.js";
import { IN_PLACE, payloadsOf } from "../../src/persistence/payloads.js";
import { BlobStore } from "../../src/store/blob-store.js";
import { Store } from "../../src/store/store.js";
import { fuzzRun } from "../support/fuzz.js";
import { notes, tempFolder } from "./support.js";

const RECORDS = 6;
const keysOf = (record) => [`${record}a`, `${record}b`];
const keysUpTo = (records) => Array.from({ length: records }, (_, record) => keysOf(record)).flat();

/** A journal whose every record spans two frames, and where each record ends. */
function sample() {
  const path = join(tempFolder(), "journal");
  const file = openSync(path, "w");
  let end = START;
  const ends = Array.from({ length: RECORDS }, (_, record) => {
    const payloads = keysOf(record).flatMap((key) => [
      ...payloadsOf([{ table: notes, key, after: { key } }], IN_PLACE),
    ]);
    end = writeRecord(file, end, payloads);
    return end.offset;
  });
  closeSync(file);
  return { path, bytes: readFileSync(path), ends };
}

/** The keys that the journal gives, or "refused". Any other failure fails the test. */
function load(path) {
  const store = new Store(new BlobStore({ directory: () => "unused", memoryBudget: 0 }));
  store.blobs.close();
  try {
    loadJournal(path, store);
    return Array.from(notes.entries(store), ([key]) => key);
  } catch (error) {
    if (error instanceof BentoError) return "refused";
    throw error;
  }
}

test("a cut at any byte gives exactly the records that are whole", () => {
  const { path, bytes, ends } = sample();
  for (let length = 0; length <= bytes.length; length++) {
    writeFileSync(path, bytes.subarray(0, length));
    const whole = ends.filter((end) => end <= length).length;
    expect(load(path)).toEqual(whole === 0 ? "refused" : keysUpTo(whole));
  }
});

test("a flipped bit in any record but the last is refused", () => {
  const { path, bytes, ends } = sample();
  for (let at = 0; at < bytes.length; at++) {
    writeFileSync(path, bytes.with(at, bytes[at] ^ (1 << (at % 8))));
    expect(at < ends.at(-2) ? ["refused"] : ["refused", keysUpTo(RECORDS - 1)]).toContainEqual(load(path));
  }
});

test("no splice gives anything but a refusal or a run of whole records", () => {
  const { path, bytes } = sample();
  const place = fc.nat(bytes.length);
  const copied = fc.tuple(place, fc.nat(300)).map(([from, length]) => bytes.subarray(from, from + length));
  const outcomes = ["refused", ...Array.from({ length: RECORDS }, (_, at) => keysUpTo(at + 1))];
  fc.assert(
    fc.property(place, fc.nat(300), fc.oneof(fc.uint8Array(), copied), (at, removed, inserted) => {
      writeFileSync(path, Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + removed)]));
      expect(outcomes).toContainEqual(load(path));
    }),
    fuzzRun(3, 1000),
  );
});

function framed(steps) {
  const text = Buffer.from(JSON.stringify(steps));
  const payload = Buffer.concat([Buffer.alloc(4), text]);
  payload.writeUInt32LE(text.length);
  return payload;
}

test("nonsense under a right checksum loads or is refused, and never crashes", () => {
  const path = join(tempFolder(), "journal");
  const tagged = fc.dictionary(
    fc.constantFrom("$body", "$vectors", "$dictionary", "$number"),
    fc.jsonValue(),
  );
  const kind = fc.constantFrom("set", "delete", "putVectors", "deleteVectors", "other");
  const step = fc.tuple(
    kind,
    fc.constant(notes.name),
    fc.string({ maxLength: 1 }),
    fc.oneof(fc.jsonValue(), tagged),
  );
  const payload = fc.oneof(
    fc.uint8Array().map(Buffer.from),
    fc.array(step).map(framed),
    fc.jsonValue().map(framed),
  );
  fc.assert(
    fc.property(payload, (bytes) => {
      writeJournal(path, [[bytes]]);
      const outcome = load(path);
      return outcome === "refused" || Array.isArray(outcome);
    }),
    fuzzRun(4, 150),
  );
});

test("a journal cannot name a file outside its bodies folder", () => {
  const path = join(tempFolder(), "journal");
  writeJournal(path, [[framed([["set", notes.name, "a", { body: { $body: [["../journal", 1, 0, 1]] } }]])]]);
  expect(load(path)).toBe("refused");
});
