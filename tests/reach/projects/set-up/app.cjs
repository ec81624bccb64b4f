const sdk = require("@aws-sdk/client-s3");

const send = (name, input) =>
  new sdk.S3Client({}).send(new sdk[`${name}Command`]({ Bucket: "uploads", ...input }));

exports.createBucket = () => send("CreateBucket");
exports.put = (Key, Body = "x") => send("PutObject", { Key, Body });
exports.keys = async () => ((await send("ListObjectsV2")).Contents ?? []).map(({ Key }) => Key);
exports.listBuckets = (client) => client.send(new sdk.ListBucketsCommand({}));
