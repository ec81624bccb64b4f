import { createHash } from "node:crypto";
import { request as httpRequest } from "node:http";
import { buffer } from "node:stream/consumers";
import { formatTimestamp } from "../../../src/signature/sigv4.js";
import { percentEncoded } from "./mutate.js";

const ALGORITHM = "AWS4-HMAC-SHA256";
const SIGNATURE = "0".repeat(64);
// Under Node's limit for a request's head, beyond which Node answers and Bento never hears of it.
const MAX_PART = 9000;
const digest = (algorithm, bytes, encoding) => createHash(algorithm).update(bytes).digest(encoding);

/**
 * The request as it goes on the wire. Its digests are made to fit its body, and its key is one that the
 * server takes on trust, so that a change gets past those checks. `signing: "checked"` names `knownKey`.
 */
export function toWire(request, host, knownKey) {
  const { method, service, form, signing = "header" } = request;
  const { damage = (bytes) => bytes, inSignature = (pairs) => pairs } = request;
  const date = formatTimestamp(Date.now());
  const key = signing === "checked" ? knownKey : "AKIAUNCHECKED";
  const credential = `${key}/${date.slice(0, 8)}/us-east-1/${service}/aws4_request`;
  const proof = (...more) =>
    inSignature([
      ["X-Amz-Algorithm", ALGORITHM],
      ["X-Amz-Credential", credential],
      ["X-Amz-Date", date],
      ["X-Amz-Signature", SIGNATURE],
      ...more,
    ]);
  const body = damage(form ? formBody(form, proof()) : request.body);
  const headers = headersFor(request, body, host);
  const query = [...request.query];
  if (!form && signing === "query") {
    query.push(
      ...proof(["X-Amz-SignedHeaders", Object.keys(headers).sort().join(";")], ["X-Amz-Expires", "60"]),
    );
  } else if (!form && signing !== "none") {
    const names = [...Object.keys(headers), "x-amz-date"].sort().join(";");
    const parts = proof(["X-Amz-SignedHeaders", names]).map(([name, value]) => [
      name.slice(6),
      headerText(value),
    ]);
    const { Algorithm = "", Date: signedAt = "", ...rest } = Object.fromEntries(parts);
    headers["x-amz-date"] = signedAt;
    headers.authorization = headerText(`${Algorithm} ${Object.entries(rest).map((pair) => pair.join("="))}`);
  }
  const search = query.map((pair) => pair.map((text) => percentEncoded(text, text.includes("%"))).join("="));
  const path =
    request.path.slice(0, MAX_PART) + (query.length ? `?${search.join("&")}`.slice(0, MAX_PART) : "");
  return { method, path, headers, body };
}

function headersFor({ form, headers: given }, body, host) {
  const headers = Object.create(null);
  const formType = form && { "content-type": "multipart/form-data; boundary=edge" };
  for (const [name, value] of Object.entries({ host, ...formType, ...given })) {
    headers[
      name
        .replace(/[^\w.$*%+-]/g, "")
        .slice(0, 300)
        .toLowerCase() || "x"
    ] = headerText(value);
  }
  headers.host ||= host;
  headers["content-length"] = String(body.length);
  if (/^[0-9a-f]{64}$/.test(headers["x-amz-content-sha256"]))
    headers["x-amz-content-sha256"] = digest("sha256", body, "hex");
  // The SDK's own checksum is a CRC32, in place of which a document may have an MD5.
  if (headers["x-amz-sdk-checksum-algorithm"] === "CRC32" && "<{".includes(body.toString("latin1", 0, 1))) {
    delete headers["x-amz-checksum-crc32"];
    delete headers["x-amz-sdk-checksum-algorithm"];
    headers["content-md5"] ??= digest("md5", body, "base64");
  }
  return headers;
}

/** As UTF-8, without the control characters that HTTP forbids. */
function headerText(text) {
  return Buffer.from(text)
    .toString("latin1", 0, MAX_PART)
    .replace(/[^\t -~\x80-\xff]/g, "")
    .trim();
}

function formBody({ fields, policy }, proof) {
  const part = (name, value, more = "") =>
    `--edge\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${value}\r\n`;
  const all = [...fields, ...proof, ["policy", Buffer.from(policy).toString("base64")]];
  const file = part("file", "pixels", '; filename="a.png"');
  return Buffer.from(`${all.map(([name, value]) => part(name, value)).join("")}${file}--edge--\r\n`);
}

/** Rejects if the connection breaks or nothing comes. */
export function send(endpoint, agent, { body, ...head }) {
  return new Promise((resolve, reject) => {
    const request = httpRequest(
      endpoint,
      { ...head, agent, timeout: 120_000, maxHeaderSize: 2 ** 20 },
      (reply) => {
        const { statusCode: status, headers } = reply;
        buffer(reply).then((bytes) => resolve({ status, headers, bytes }), reject);
      },
    );
    request
      .on("timeout", () => request.destroy(new Error("No reply came.")))
      .on("error", reject)
      .end(body);
  });
}
