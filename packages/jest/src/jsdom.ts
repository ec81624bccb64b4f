import { builtIn } from "./environment.js";
import type { EnvironmentClass } from "./index.js";

/**
 * Jest's jsdom environment, with Bento. Import `s3` and `seed` from `@bento/jest`.
 *
 * @example
 * module.exports = { testEnvironment: "@bento/jest/jsdom" };
 */
export default builtIn("jest-environment-jsdom") as EnvironmentClass;
