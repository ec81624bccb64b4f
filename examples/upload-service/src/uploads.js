const {
  DeleteObjectsCommand,
  GetObjectCommand,
  PutObjectCommand,
  S3Client,
  paginateListObjectsV2,
} = require("@aws-sdk/client-s3");
const { getSignedUrl } = require("@aws-sdk/s3-request-presigner");

const Bucket = "uploads";
const client = new S3Client({});

/** Stores a file unless the user already has one of that name. Says whether it did. */
async function store(user, name, { body, type }) {
  const file = { Bucket, Key: `${user}/${name}`, Body: body, ContentType: type, Metadata: { user } };
  try {
    await client.send(new PutObjectCommand({ ...file, IfNoneMatch: "*" }));
    return true;
  } catch (error) {
    if (error.name === "PreconditionFailed") return false;
    throw error;
  }
}

function downloadLink(user, name) {
  return getSignedUrl(client, new GetObjectCommand({ Bucket, Key: `${user}/${name}` }), { expiresIn: 300 });
}

async function removeAll(user) {
  for await (const { Contents } of paginateListObjectsV2({ client }, { Bucket, Prefix: `${user}/` })) {
    if (!Contents) continue;
    const Objects = Contents.map(({ Key }) => ({ Key }));
    await client.send(new DeleteObjectsCommand({ Bucket, Delete: { Objects } }));
  }
}

module.exports = { store, downloadLink, removeAll };
