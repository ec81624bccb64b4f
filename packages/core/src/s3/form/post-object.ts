import type { Context } from "../../service/context.js";
import { isFormSignedWithV2, MOVED_CLOCK_HINT, UNKNOWN_SIGNING_TIME } from "../../service/signature-v2.js";
import type { RequestBody, WireRequest, WireResponse } from "../../service/wire.js";
import { acceptV2 } from "../access/signature-version.js";
import { parseSigningTime } from "../access/signing-time.js";
import { DEFAULT_ALGORITHM, MAX_EAGER_DEFAULT } from "../checksums/algorithms.js";
import { invalidArgument, s3Error } from "../errors.js";
import { requireBucket } from "../find-bucket.js";
import type { WriteOutput } from "../object/commit.js";
import { checkPutObject, type PutObjectHead, putObject } from "../operations/put-object.js";
import { hostedBucket } from "../wire/address.js";
import { receiveBody } from "../wire/payload.js";
import { type Members, readFields } from "../wire/read-input.js";
import { readXml } from "../wire/read-xml.js";
import { type Routes, route } from "../wire/route.js";
import { readTags } from "../wire/tag-xml.js";
import { headersOf } from "../wire/write-headers.js";
import { DECLARATION, element } from "../wire/write-xml.js";
import { checkConditions, deniedByPolicy, type PostPolicy, parsePostPolicy } from "./post-policy.js";
import { type Form, readForm } from "./read-form.js";

// Kept out of the input, which the request log shows.
const forms = new WeakMap<WireRequest, Form>();

export const formRoutes: Routes = {
  PostObject: route<PutObjectHead>({
    async read(request, input) {
      const form = await readForm(request);
      forms.set(request, form);
      const { fields, filename } = form;
      // A file that is sent as a plain field has no name to put in.
      for (const [name, value] of filename === undefined ? [] : fields)
        fields.set(name, value.split(`\${filename}`).join(filename));
      // The request's own headers describe the form. Only its fields describe the object.
      for (const member of Object.keys(input)) if (member !== "Bucket") Reflect.deleteProperty(input, member);
      return membersOf(fields);
    },

    async run(context, input, request) {
      const { fields, file } = forms.get(request) as Form;
      requireBucket(context, input);
      context.caller = context.authenticateForm(fields);
      if (isFormSignedWithV2(fields)) acceptV2(context, input.Bucket);
      // Without a signature, the form's policy grants nothing.
      if (context.caller.kind === "anonymous") checkPutObject(context, input);
      const policy = checkPolicy(context, input.Bucket, fields);
      checkPutObject(context, input);
      const upload = {
        ...request,
        headers: {},
        body: withinLimits(file, policy),
      };
      const isSmall = (request.body.length ?? Number.POSITIVE_INFINITY) <= MAX_EAGER_DEFAULT;
      const Body = await receiveBody(context, upload, input, isSmall ? DEFAULT_ALGORITHM : undefined);
      return answer(request, input, fields, putObject(context, { ...input, Body }, "Post"));
    },
  }),
};

function membersOf(fields: ReadonlyMap<string, string>): Members {
  const Key = fields.get("key");
  if (Key === "") throw invalidArgument("User key must have a length greater than 0.", "key", "");
  if (Key === undefined) {
    throw invalidArgument(
      "Bucket POST must contain a field named 'key'.  If it is specified, please check the order of the fields.",
      "key",
      "",
      "S3 ignores every field after the file. Append the file last.",
    );
  }
  const members: Members = { Key };
  readFields(Array.from(fields, asHeader), members);
  const tagging = fields.get("tagging");
  // S3 ignores well-formed XML that is not a tag set.
  const tagSet = tagging === undefined ? undefined : readXml(Buffer.from(tagging)).child("TagSet");
  if (tagSet) members.Tagging = readTags(tagSet);
  return members;
}

/** S3 keeps a header as Latin-1, with a space for any other character. */
function asHeader([name, value]: [string, string]): [string, string] {
  if (name === "acl") return ["x-amz-acl", value];
  return [name, name.startsWith("x-amz-") ? value : value.replace(/[\u0100-\u{10ffff}]/gu, " ")];
}

/** An anonymous form has no policy. */
function checkPolicy(
  context: Context,
  bucket: string,
  fields: ReadonlyMap<string, string>,
): PostPolicy | undefined {
  const text = fields.get("policy");
  if (text === undefined) return undefined;
  const policy = parsePostPolicy(text);
  const signedAt = parseSigningTime(fields.get("x-amz-date"));
  if (context.options.auth && context.hasExpired(signedAt ?? UNKNOWN_SIGNING_TIME, policy.expiresAt)) {
    const hint = `The policy was good until ${new Date(policy.expiresAt).toISOString()}. Presign the post again.`;
    throw deniedByPolicy("Policy expired.", signedAt === undefined ? `${hint} ${MOVED_CLOCK_HINT}` : hint);
  }
  checkConditions(policy, new Map(fields).set("bucket", bucket));
  return policy;
}

function withinLimits(file: RequestBody, policy: PostPolicy | undefined): RequestBody {
  if (!policy) return file;
  const { minSize, maxSize } = policy;
  const hint = `The policy's content-length-range allows ${minSize} to ${maxSize} bytes.`;
  let size = 0;
  return {
    ...file,
    async read(onChunk) {
      await file.read((chunk) => {
        size += chunk.length;
        if (size <= maxSize) return onChunk(chunk);
        throw s3Error("EntityTooLarge", { details: { ProposedSize: size, MaxSizeAllowed: maxSize }, hint });
      });
      if (size < minSize)
        throw s3Error("EntityTooSmall", { details: { ProposedSize: size, MinSizeAllowed: minSize }, hint });
    },
  };
}

function answer(
  request: WireRequest,
  { Bucket, Key }: PutObjectHead,
  fields: ReadonlyMap<string, string>,
  output: WriteOutput,
): WireResponse {
  const { ETag } = output;
  const redirect = fields.get("success_action_redirect") ?? fields.get("redirect") ?? "";
  // S3 ignores a redirect that is no URL.
  if (URL.canParse(redirect)) {
    const url = new URL(redirect);
    const added = new URLSearchParams({ bucket: Bucket, key: Key, etag: ETag });
    url.search = url.search ? `${url.search}&${added}` : `${added}`;
    return { status: 303, headers: headersOf({ ...output, Location: url.href }) };
  }
  const base = `${request.secure ? "https" : "http"}://${request.headers.host}${request.basePath}`;
  const Location = `${base}${hostedBucket(request) ? "" : `/${Bucket}`}/${encodeURIComponent(Key)}`;
  const headers = headersOf({ ...output, Location });
  const status = fields.get("success_action_status");
  if (status !== "201") return { status: status === "200" ? 200 : 204, headers };
  // Unlike S3's other replies, this one has no namespace.
  const body = DECLARATION + element("PostResponse", { Location, Bucket, Key, ETag });
  return { status: 201, headers: { ...headers, "content-type": "application/xml" }, body };
}
