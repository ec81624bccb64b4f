const { execFileSync } = require("node:child_process");
const { S3 } = require("@aws-sdk/client-s3");
const { STS } = require("@aws-sdk/client-sts");

// As a Lambda handler does, this reads its environment as it loads.
const Bucket = process.env.BUCKET;
const client = new S3({});
const outcome = (request) =>
  request.then(
    () => "done",
    ({ name }) => name,
  );
const put = (app = client) => outcome(app.putObject({ Bucket, Key: "a", Body: "a" }));
const list = () => outcome(client.listObjectsV2({ Bucket }));

async function assumed() {
  const { Credentials } = await new STS({}).assumeRole({
    RoleArn: "arn:aws:iam::123456789012:role/Any",
    RoleSessionName: "test",
  });
  const {
    AccessKeyId: accessKeyId,
    SecretAccessKey: secretAccessKey,
    SessionToken: sessionToken,
  } = Credentials;
  return new S3({ credentials: { accessKeyId, secretAccessKey, sessionToken } });
}

module.exports = ({ describe, test, concurrent = test, baseline, expect }) => {
  let earlier;

  test("the option sets the function's environment and role", async (s3) => {
    expect(Bucket).toBe(s3.stack().bucket("Scans").name);
    expect(process.env.NODE_OPTIONS).not.toContain("only-on-lambda");
    expect([await list(), await put()]).toEqual(["done", "AccessDenied"]);
    expect((await new STS({}).getCallerIdentity()).Arn).toMatch(
      /assumed-role\/template-ReaderRole-\w+\/template-Reader-\w+$/,
    );
  });

  test("assumes a role", async (s3) => {
    s3.actAs("Writer");
    expect(await put()).toBe("done");
    s3.actAs("Reader");
    earlier = await assumed();
    expect(await put(earlier)).toBe("done");
    s3.actAs("Writer");
  });

  test("has neither the role nor the credentials of the test before", async (s3) => {
    expect([await put(), await put(earlier)]).toEqual(["AccessDenied", "ExpiredToken"]);
    expect(s3.requests().at(-1).hint).toContain('These credentials belong to the test "assumes a role"');
  });

  describe("a baseline's role and credentials", () => {
    let shared;
    baseline(async (s3) => {
      shared = await assumed();
      s3.actAs("Writer");
    });

    concurrent("hold in its tests", async () => {
      expect([await list(), await put(), await put(shared)]).toEqual(["AccessDenied", "done", "done"]);
    });

    concurrent("give way to a test's own role", async (s3) => {
      s3.actAs("Reader");
      expect([await list(), await put()]).toEqual(["done", "AccessDenied"]);
    });
  });

  test("a child without the hook gets an endpoint for STS, unless one has been loaded since", async (s3) => {
    const inChild = () =>
      execFileSync(process.execPath, ["-p", "String(process.env.AWS_ENDPOINT_URL_STS)"], {
        env: { ...process.env, NODE_OPTIONS: "" },
        encoding: "utf8",
      }).trim();
    expect(inChild()).toBe(s3.endpoint);
    process.env.AWS_ENDPOINT_URL = `${s3.endpoint}/emulator`;
    try {
      const sts = new STS({
        requestHandler: { handle: ({ path }) => Promise.reject(new Error(path)) },
        maxAttempts: 1,
      });
      await expect(sts.getCallerIdentity()).rejects.toThrow("/emulator");
      expect(inChild()).toBe("undefined");
    } finally {
      delete process.env.AWS_ENDPOINT_URL;
    }
  });
};
