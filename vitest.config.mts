import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // Sample projects that tests run as child processes live in folders named "projects".
    include: ["packages/*/{src,test}/**/*.test.ts", "tests/**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/projects/**", "tests/compat/**", "tests/wine/**"],
    // Generous, since these only catch hangs: speed is measured in bench/.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: "100%",
    // A client that a test forgets to configure gets a closed loopback port, never AWS.
    env: {
      AWS_ACCESS_KEY_ID: "dummy",
      AWS_SECRET_ACCESS_KEY: "dummy",
      AWS_ENDPOINT_URL: "http://127.0.0.1:1",
      AWS_EC2_METADATA_DISABLED: "true",
    },
  },
});
