import { s3 } from "@bento/vitest";
import { HttpResponse, http, passthrough } from "msw";
import { setupServer } from "msw/node";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { writeConcurrently } from "./concurrently.js";

describe("while msw listens", () => {
  const handlers = [http.get("http://127.0.0.1:1/mocked", () => HttpResponse.text("mocked"))];
  const toBento = http.all(`${s3.endpoint}/*`, () => passthrough());
  const server = setupServer(toBento, ...handlers);
  beforeAll(() => server.listen({ onUnhandledRequest: "error" }));
  afterAll(() => server.close());

  test("its handlers answer", async () => {
    expect(await (await fetch("http://127.0.0.1:1/mocked")).text()).toBe("mocked");
  });
  writeConcurrently("requests keep their scope through msw");
});

writeConcurrently("requests keep their scope after msw");
