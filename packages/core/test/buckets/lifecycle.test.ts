import { expect, test } from "vitest";
import { applyLifecycle } from "../../src/s3/lifecycle/apply.js";
import { Bucket, refused, startWithBucket } from "./support.js";

const LARGE = "x".repeat(128 * 1024);

/** The clock starts at noon on 1 January 2030. */
async function start(rules, more = {}) {
  const lifecycle = rules.map((rule, i) => ({ ID: `r${i}`, Status: "Enabled", Filter: {}, ...rule }));
  const local = await startWithBucket({ lifecycle, ...more });
  const { engine, client } = local;
  await engine.command("clock.set", { date: "2030-01-01T12:00:00Z", wait: false });
  return {
    ...local,
    put: (Key, Body = "text", others = {}) => client.putObject({ Bucket, Key, Body, ...others }),
    /** Applies the rules as of a time, and gives the events. */
    runTo: (date) =>
      engine.within(engine.scopes.resolve(), (context) => {
        const events = [];
        applyLifecycle({
          ...context,
          now: () => Date.parse(date),
          emit: ({ name, key }) => events.push(`${name} ${key}`),
        });
        return events;
      }),
    versions: async () => {
      const { Versions = [], DeleteMarkers = [] } = await client.listObjectVersions({ Bucket });
      return [
        ...DeleteMarkers.map(() => "marker"),
        ...Versions.map(({ Size, StorageClass }) => `${Size} ${StorageClass}`),
      ];
    },
  };
}

test("an object expires at the midnight after its days, as its header says", async () => {
  const { put, client, runTo, keys } = await start([
    { Expiration: { Days: 30 }, Filter: { Prefix: "tmp/" } },
    { Expiration: { Days: 2 }, Filter: { Prefix: "tmp/" } },
    { Expiration: { Days: 1 }, Status: "Disabled" },
  ]);
  const expected = 'expiry-date="Fri, 04 Jan 2030 00:00:00 GMT", rule-id="r1"';
  expect((await put("tmp/a")).Expiration).toBe(expected);
  expect((await client.headObject({ Bucket, Key: "tmp/a" })).Expiration).toBe(expected);
  expect((await put("kept")).Expiration).toBeUndefined();
  expect(await runTo("2030-01-03T23:59:59Z")).toEqual([]);
  expect(await runTo("2030-01-04")).toEqual(["LifecycleExpiration:Delete tmp/a"]);
  expect(await keys()).toEqual(["kept"]);
});

test("moving the clock applies the rules", async () => {
  const { put, engine, keys } = await start([{ Expiration: { Date: "2030-02-01" } }]);
  await put("a");
  await engine.command("clock.advance", { duration: "31d", wait: false });
  expect(await keys()).toEqual([]);
});

test("a filter takes every tag, and sizes strictly between its bounds", async () => {
  const And = {
    Tags: [
      { Key: "a", Value: "1" },
      { Key: "b", Value: "" },
    ],
    ObjectSizeGreaterThan: 1,
    ObjectSizeLessThan: 3,
  };
  const { put, runTo } = await start([{ Expiration: { Days: 1 }, Filter: { And } }]);
  for (const body of ["1", "22", "333"]) await put(body, body, { Tagging: "a=1&b=&c=3" });
  await put("untagged", "22", { Tagging: "a=1" });
  expect(await runTo("2031-01-01")).toEqual(["LifecycleExpiration:Delete 22"]);
});

const CASCADE = [
  { Expiration: { Days: 10 }, NoncurrentVersionExpiration: { NoncurrentDays: 5 } },
  { Expiration: { ExpiredObjectDeleteMarker: true } },
];

test("in a versioned bucket, expiry leaves a marker, which goes when nothing is under it", async () => {
  const { put, runTo, versions } = await start(CASCADE, { versioning: true });
  await put("a");
  expect(await runTo("2030-01-17")).toEqual(["LifecycleExpiration:DeleteMarkerCreated a"]);
  expect(await versions()).toEqual(["marker", "4 STANDARD"]);
  expect(await runTo("2030-01-18")).toEqual(["LifecycleExpiration:Delete a", "LifecycleExpiration:Delete a"]);
  expect(await versions()).toEqual([]);
});

test("one long move does the same", async () => {
  const { put, runTo, versions } = await start(CASCADE, { versioning: true });
  await put("a");
  expect(await runTo("2030-01-18")).toHaveLength(3);
  expect(await versions()).toEqual([]);
});

test("the newest noncurrent versions can be kept, and locked ones are", async () => {
  const rule = { NoncurrentVersionExpiration: { NoncurrentDays: 1, NewerNoncurrentVersions: 1 } };
  const { put, runTo, versions } = await start([rule], { objectLock: true });
  await put("a", "1", { ObjectLockLegalHoldStatus: "ON" });
  await put("a", "22", { ObjectLockMode: "GOVERNANCE", ObjectLockRetainUntilDate: new Date("2030-06-01") });
  for (const body of ["333", "4444", "55555"]) await put("a", body);
  await runTo("2030-02-01");
  expect(await versions()).toEqual(["5 STANDARD", "4 STANDARD", "2 STANDARD", "1 STANDARD"]);
  await runTo("2030-07-01");
  expect(await versions()).toEqual(["5 STANDARD", "4 STANDARD", "1 STANDARD"]);
});

const Transitions = [
  { Days: 30, StorageClass: "STANDARD_IA" },
  { Days: 60, StorageClass: "GLACIER" },
];

test("objects of 128 KiB and more move to colder classes, never back", async () => {
  const { put, runTo, versions, client } = await start([{ Transitions }]);
  await put("a", LARGE);
  await put("b", LARGE, { StorageClass: "DEEP_ARCHIVE" });
  await put("c");
  expect(await runTo("2031-01-01")).toEqual(["LifecycleTransition a", "LifecycleTransition a"]);
  expect(await versions()).toEqual(["131072 GLACIER", "131072 DEEP_ARCHIVE", "4 STANDARD"]);
  expect(await refused(client.getObject({ Bucket, Key: "a" }))).toContain("403 InvalidObjectState");
});

test.each([
  [{ Transitions }, { transitionMinimumSize: "varies_by_storage_class" }],
  [{ Transitions, Filter: { ObjectSizeGreaterThan: 1 } }, {}],
])("small objects move where the bucket or the rule says so", async (rule, more) => {
  const { put, runTo, versions } = await start([rule], more);
  await put("a");
  await runTo("2031-01-01");
  expect(await versions()).toEqual(["4 GLACIER"]);
});

test("noncurrent versions move by their own rule", async () => {
  const rule = { NoncurrentVersionTransitions: [{ NoncurrentDays: 1, StorageClass: "GLACIER_IR" }] };
  const { put, runTo, versions } = await start([rule], { versioning: true });
  await put("a", LARGE);
  await put("a", LARGE);
  await runTo("2030-01-03");
  expect(await versions()).toEqual(["131072 STANDARD", "131072 GLACIER_IR"]);
});

test("an unfinished upload is aborted on the date in its header", async () => {
  const { client, runTo } = await start([{ AbortIncompleteMultipartUpload: { DaysAfterInitiation: 7 } }]);
  const upload = await client.createMultipartUpload({ Bucket, Key: "a" });
  expect(upload).toMatchObject({ AbortDate: new Date("2030-01-09"), AbortRuleId: "r0" });
  await runTo("2030-01-08");
  expect((await client.listMultipartUploads({ Bucket })).Uploads).toHaveLength(1);
  await runTo("2030-01-09");
  expect(await refused(client.listParts({ Bucket, Key: "a", UploadId: upload.UploadId }))).toContain(
    "404 NoSuchUpload",
  );
});

test("a restore reports its end and its expiry, once each", async () => {
  const { put, client, runTo } = await start([]);
  await put("a", "text", { StorageClass: "GLACIER" });
  await client.restoreObject({ Bucket, Key: "a", RestoreRequest: { Days: 5 } });
  expect(await runTo("2030-01-01T12:01:00Z")).toEqual([]);
  expect(await runTo("2030-01-02")).toEqual(["ObjectRestore:Completed a"]);
  expect(await runTo("2030-01-03")).toEqual([]);
  expect(await runTo("2030-02-01")).toEqual(["ObjectRestore:Delete a"]);
  expect(await runTo("2030-03-01")).toEqual([]);
});
