import { paginateListIndexes } from "@aws-sdk/client-s3vectors";
import { describe, expect, test } from "vitest";
import {
  BUCKET_ARN,
  constraint,
  INDEX_ARN,
  invalid,
  MEDIA,
  MOVIES,
  MUST,
  record,
  refused,
  SETTINGS,
  startVectors,
} from "./setup.js";

const KMS = { sseType: "aws:kms", kmsKeyArn: "arn:aws:kms:us-east-1:123456789012:key/1234" };
const notFound = (what) => ({
  status: 404,
  name: "NotFoundException",
  message: `The specified ${what} could not be found`,
});
const conflict = (message) => ({ status: 409, name: "ConflictException", message });

describe("vector buckets and indexes", () => {
  test("are read by name or by ARN", async () => {
    const { client } = await startVectors();
    const common = { creationTime: expect.any(Date), encryptionConfiguration: { sseType: "AES256" } };
    for (const address of [MEDIA, { vectorBucketArn: BUCKET_ARN }]) {
      expect((await client.getVectorBucket(address)).vectorBucket).toEqual({
        ...MEDIA,
        vectorBucketArn: BUCKET_ARN,
        ...common,
      });
    }
    for (const address of [MOVIES, { indexArn: INDEX_ARN }]) {
      const { index } = await client.getIndex(address);
      expect(index).toEqual({ ...MOVIES, ...SETTINGS, indexArn: INDEX_ARN, ...common });
      expect(index.creationTime.getMilliseconds()).toBe(0);
    }
  });

  test("conflict, go missing and start empty again", async () => {
    const { client, put, stored } = await startVectors();
    await put(record("a"));
    expect(await refused(client.createVectorBucket(MEDIA))).toMatchObject(
      conflict("A vector bucket with the specified name already exists"),
    );
    expect(await refused(client.createIndex({ ...MOVIES, ...SETTINGS }))).toMatchObject(
      conflict("An index with the specified name already exists"),
    );
    expect(await refused(client.deleteVectorBucket(MEDIA))).toMatchObject(
      conflict("The specified vector bucket is not empty"),
    );
    expect(await refused(client.getIndex({ ...MOVIES, indexName: "movie" }))).toMatchObject({
      ...notFound("index"),
      hint: 'There is no index "media/movie". Closest: media/movies. Create it, or seed it with { index: "media/movie" }.',
    });
    await client.deleteIndex(MOVIES);
    await client.createIndex({ ...MOVIES, ...SETTINGS });
    expect(await stored()).toEqual([]);
    await client.deleteIndex(MOVIES);
    await client.deleteVectorBucket(MEDIA);
    expect(await refused(client.deleteIndex(MOVIES))).toMatchObject(notFound("index"));
    for (const call of ["deleteVectorBucket", "listIndexes", "getVectorBucketPolicy"]) {
      expect(await refused(client[call](MEDIA))).toMatchObject(notFound("vector bucket"));
    }
    expect(await refused(client.createIndex({ ...MOVIES, ...SETTINGS }))).toMatchObject(
      notFound("vector bucket"),
    );
  });

  test("are listed in name order, by prefix and in pages", async () => {
    const { client } = await startVectors();
    await client.createVectorBucket({ vectorBucketName: "media-2" });
    await client.createIndex({ vectorBucketName: "media-2", indexName: "doc.x", ...SETTINGS });
    for (const indexName of ["doc.c", "doc.a", "doc.b"])
      await client.createIndex({ ...MEDIA, indexName, ...SETTINGS });
    const pages = [];
    for await (const page of paginateListIndexes({ client, pageSize: 2 }, { ...MEDIA, prefix: "doc" })) {
      pages.push(page.indexes.map(({ indexName }) => indexName));
    }
    expect(pages).toEqual([["doc.a", "doc.b"], ["doc.c"]]);
    const { nextToken, vectorBuckets } = await client.listVectorBuckets({ maxResults: 1 });
    expect(vectorBuckets).toEqual([
      { ...MEDIA, vectorBucketArn: BUCKET_ARN, creationTime: expect.any(Date) },
    ]);
    const last = await client.listVectorBuckets({ nextToken });
    expect([last.vectorBuckets[0].vectorBucketName, last.nextToken]).toEqual(["media-2", undefined]);
    expect(await refused(client.listIndexes({ ...MEDIA, nextToken }))).toMatchObject(
      invalid("Invalid next token"),
    );
  });

  test("an index inherits its bucket's encryption", async () => {
    const { client } = await startVectors();
    const address = { vectorBucketName: "secret", indexName: "plans" };
    await client.createVectorBucket({ ...address, encryptionConfiguration: KMS });
    await client.createIndex({ ...address, ...SETTINGS });
    expect((await client.getIndex(address)).index.encryptionConfiguration).toEqual(KMS);
  });
});

test("CreateIndex refuses in AWS's words and order", async () => {
  const { client } = await startVectors();
  const field = (message, path) => invalid(message, { fieldList: [{ path, message }] });
  const keys = "/metadataConfiguration/nonFilterableMetadataKeys";
  const cases = [
    [
      { indexName: "my_index" },
      { ...field("Invalid index name", "indexName"), hint: expect.stringContaining('Try "my-index".') },
    ],
    [
      { indexName: "my_index", vectorBucketName: "a.b.c" },
      field("Invalid vector bucket name", "vectorBucketName"),
    ],
    [{ indexName: "my_index", vectorBucketName: "missing" }, invalid("Invalid index name")],
    [
      { indexName: "_x" },
      constraint(
        "/indexName",
        `Value with length 2 at '/indexName' ${MUST} have length between 3 and 63, inclusive`,
      ),
    ],
    [
      { dimension: 4097, indexName: "a_b" },
      constraint("/dimension", `Value at '/dimension' ${MUST} be between 1 and 4096, inclusive`),
    ],
    [
      { distanceMetric: "dot" },
      constraint(
        "/distanceMetric",
        `Value at '/distanceMetric' ${MUST} satisfy enum value set: [euclidean, cosine]`,
      ),
    ],
    [{ dataType: undefined }, constraint("/dataType", `Value at '/dataType' ${MUST} not be null`)],
    [
      { metadataConfiguration: { nonFilterableMetadataKeys: [..."abcdefghijk"] } },
      constraint(keys, `Value with length 11 at '${keys}' ${MUST} have length between 0 and 10, inclusive`),
    ],
    [
      { vectorBucketArn: BUCKET_ARN },
      invalid("Must specify either vectorBucketName or vectorBucketArn but not both"),
    ],
    [
      { encryptionConfiguration: { kmsKeyArn: KMS.kmsKeyArn } },
      field("kmsKeyArn must not be specified when sseType is AES256.", "EncryptionConfiguration"),
    ],
    [
      { encryptionConfiguration: { sseType: "aws:kms" } },
      field("kmsKeyArn must be specified when sseType is set to aws:kms", "EncryptionConfiguration"),
    ],
  ];
  for (const [change, expected] of cases) {
    expect(
      await refused(client.createIndex({ ...MEDIA, indexName: "other", ...SETTINGS, ...change })),
    ).toMatchObject(expected);
  }
});

describe("addressing", () => {
  test("an index takes its ARN alone, or both names", async () => {
    const { client } = await startVectors();
    for (const address of [
      {},
      MEDIA,
      { indexName: "movies" },
      { ...MEDIA, indexArn: INDEX_ARN },
      { ...MOVIES, indexArn: INDEX_ARN },
    ]) {
      expect(await refused(client.getIndex(address))).toMatchObject(
        invalid("Must specify either indexArn or both vectorBucketName and indexName"),
      );
    }
    expect((await refused(client.getIndex({ indexArn: BUCKET_ARN }))).message).toContain(
      `'/indexArn' ${MUST} satisfy regular expression`,
    );
  });

  const elsewhere = (arn) => arn.replace("us-east-1", "eu-west-1");
  const foreign = INDEX_ARN.replace("123456789012", "999999999999");

  test("a client's own region and account are accepted", async () => {
    const { client, clientFor } = await startVectors();
    expect((await clientFor({ region: "eu-west-1" }).getIndex(MOVIES)).index.indexArn).toBe(
      elsewhere(INDEX_ARN),
    );
    expect((await client.getIndex({ indexArn: elsewhere(foreign) })).index.indexArn).toBe(elsewhere(foreign));
  });

  test("unless the options name them", async () => {
    const { client, clientFor } = await startVectors({ region: "us-east-1", accountId: "123456789012" });
    expect(await refused(client.getIndex({ indexArn: elsewhere(INDEX_ARN) }))).toMatchObject(
      notFound("index"),
    );
    expect(await refused(client.getIndex({ indexArn: foreign }))).toMatchObject({
      status: 403,
      name: "AccessDeniedException",
    });
    expect(await refused(clientFor({ region: "eu-west-1" }).getIndex(MOVIES))).toMatchObject({
      status: 403,
      name: "InvalidSignatureException",
      hint: expect.stringContaining('"region" option'),
    });
  });
});

describe("tags", () => {
  test.each([BUCKET_ARN, INDEX_ARN])("merge and are removed on %s", async (resourceArn) => {
    const { client } = await startVectors();
    const tags = async () => (await client.listTagsForResource({ resourceArn })).tags;
    expect(await tags()).toEqual({});
    await client.tagResource({ resourceArn, tags: { team: "a", "é /+": "" } });
    await client.tagResource({ resourceArn, tags: { team: "b", constructor: "x" } });
    expect(await tags()).toEqual({ team: "b", "é /+": "", constructor: "x" });
    await client.untagResource({ resourceArn, tagKeys: ["é /+", "constructor", "absent"] });
    expect(await tags()).toEqual({ team: "b" });
  });

  test("are checked", async () => {
    const { client } = await startVectors({}, { tags: { first: "1" } });
    const tag = (tags, resourceArn = INDEX_ARN) => refused(client.tagResource({ resourceArn, tags }));
    const fifty = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`t${n}`, ""]));
    expect(await tag(fifty)).toMatchObject(invalid("Too many tags specified"));
    for (const key of ["aws:x", "AWS:x"]) {
      expect(await tag({ [key]: "" })).toMatchObject(
        invalid("System tags cannot be added/updated by requester"),
      );
      expect(await refused(client.untagResource({ resourceArn: INDEX_ARN, tagKeys: [key] }))).toMatchObject(
        invalid("System tags cannot be removed by requester"),
      );
    }
    expect(await tag({ "a!": "" })).toMatchObject(
      constraint(
        "/tags",
        `Value at '/tags' ${MUST} satisfy regular expression pattern: ^([\\p{L}\\p{Z}\\p{N}_.:/=+\\-@]*)$`,
      ),
    );
    expect((await tag({ team: "x".repeat(257) })).fieldList[0].path).toBe("/tags/team");
    expect(await tag({ a: "" }, INDEX_ARN.replace("media", "other"))).toMatchObject(
      notFound("vector bucket"),
    );
    expect(await tag({ a: "" }, `${INDEX_ARN}2`)).toMatchObject(notFound("index"));
  });
});

describe("index modes", () => {
  const prefixed = {
    ...MOVIES,
    topK: 1,
    queryVector: { float32: [1, 0] },
    filter: { path: { $startsWith: "a/" } },
  };

  test("a new bucket is ENHANCED, and stays so", async () => {
    const { send } = await startVectors();
    expect((await send("/GetIndex", MOVIES)).body.index.indexMode).toBe("ENHANCED");
    for (const [path, body] of [
      ["/UpdateIndexMode", { ...MOVIES, indexMode: "CLASSIC" }],
      ["/PutVectorBucketDefaultIndexMode", { ...MEDIA, defaultIndexMode: "CLASSIC" }],
      ["/QueryVectors", { ...prefixed, queryMode: "CLASSIC" }],
    ]) {
      expect(await send(path, body)).toMatchObject({
        status: 400,
        body: { message: expect.stringMatching(/^CLASSIC/) },
      });
    }
  });

  test("a legacy bucket is CLASSIC until it is changed", async () => {
    const { send, client } = await startVectors({ defaults: "legacy" });
    await send("/PutVectorBucketDefaultIndexMode", { ...MEDIA, defaultIndexMode: "ENHANCED" });
    await client.createIndex({ ...MEDIA, indexName: "later", ...SETTINGS });
    expect((await send("/GetVectorBucket", MEDIA)).body.vectorBucket.defaultIndexMode).toBe("ENHANCED");
    expect((await send("/GetIndex", { ...MEDIA, indexName: "later" })).body.index.indexMode).toBe("ENHANCED");
    expect((await send("/QueryVectors", prefixed)).hint).toMatch(/^\$startsWith needs the ENHANCED mode/);
    await send("/UpdateIndexMode", { ...MOVIES, indexMode: "ENHANCED" });
    expect((await send("/QueryVectors", prefixed)).status).toBe(200);
  });
});
