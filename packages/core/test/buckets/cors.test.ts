import { expect, test } from "vitest";
import { outcome, startWithBucket } from "./support.js";

const APP = "https://app.example.com";
const cors = [
  {
    AllowedOrigins: ["https://*.example.com"],
    AllowedMethods: ["PUT", "POST"],
    AllowedHeaders: ["Content-Type", "x-amz-*"],
    ExposeHeaders: ["ETag", "x-é\n"],
    MaxAgeSeconds: 60,
  },
  { AllowedOrigins: ["*"], AllowedMethods: ["GET"] },
];

function preflight(origin, method, headers = undefined) {
  const asked = headers && { "access-control-request-headers": headers };
  return { method: "OPTIONS", headers: { origin, "access-control-request-method": method, ...asked } };
}

function corsOf({ headers }) {
  const named = [...headers].filter(([name]) => name.startsWith("access-control-"));
  return Object.fromEntries(named.map(([name, value]) => [name.slice("access-control-".length), value]));
}

test("a preflight is answered by the first rule that fits", async () => {
  const { anonymous } = await startWithBucket({ cors });
  expect(corsOf(await anonymous("/a", preflight(APP, "PUT", "content-type,X-Amz-Meta-Owner")))).toEqual({
    "allow-origin": APP,
    "allow-methods": "PUT, POST",
    "allow-headers": "content-type, x-amz-meta-owner",
    "allow-credentials": "true",
    "expose-headers": "ETag, x-",
    "max-age": "60",
  });
  expect(corsOf(await anonymous("/a", preflight(APP, "GET")))).toEqual({
    "allow-origin": "*",
    "allow-methods": "GET",
  });
});

test("a preflight is unsigned, whatever signature its URL carries", async () => {
  const { engine } = await startWithBucket({ cors });
  const url = await engine.command("object.presign", {
    bucket: "photos",
    key: "a",
    options: { method: "PUT" },
  });
  expect(await outcome(fetch(url, preflight(APP, "PUT")))).toBe("200");
  const response = await fetch(url, { method: "PUT", body: "text", headers: { origin: APP } });
  expect([response.status, corsOf(response)["allow-origin"]]).toEqual([200, APP]);
});

test("no rule need allow the scope header", async () => {
  const { anonymous } = await startWithBucket({ cors });
  expect(corsOf(await anonymous("/a", preflight(APP, "GET", "x-bento-scope")))["allow-headers"]).toBe(
    "x-bento-scope",
  );
});

test("a refused preflight says what no rule allows", async () => {
  const { anonymous } = await startWithBucket({ cors: cors.slice(0, 1) });
  const hint = async (...asked) => {
    const response = await anonymous("/a", preflight(...asked));
    expect([response.status, corsOf(response)]).toEqual([403, {}]);
    return response.headers.get("x-bento-hint");
  };
  expect(await hint("https://example.com", "PUT")).toBe(
    'No CORS rule of the bucket "photos" allows the origin https://example.com.',
  );
  expect(await hint(APP, "DELETE")).toContain(`allows DELETE from ${APP}.`);
  expect(await hint(APP, "PUT", "content-type, range")).toContain("with the headers range.");
});

test("a preflight needs an origin, a method and a configuration", async () => {
  const { anonymous } = await startWithBucket();
  expect(await outcome(anonymous("/a", { method: "OPTIONS" }))).toContain(
    "400 BadRequest: Insufficient information",
  );
  expect(await outcome(anonymous("/a", preflight(APP, "PATCH")))).toContain("400 BadRequest");
  expect(await outcome(anonymous("/a", preflight(APP, "GET")))).toBe(
    "403 AccessForbidden: CORSResponse: CORS is not enabled for this bucket.",
  );
});

test("errors carry the headers too, and a request that fits no rule goes through without them", async () => {
  const { anonymous } = await startWithBucket({ cors }, { auth: false });
  const missing = await anonymous("/missing", { headers: { origin: APP } });
  expect([missing.status, corsOf(missing)["allow-origin"]]).toEqual([404, "*"]);
  const stranger = await anonymous("/a", {
    method: "PUT",
    body: "text",
    headers: { origin: "https://example.org" },
  });
  expect([stranger.status, corsOf(stranger)]).toEqual([200, {}]);
});
