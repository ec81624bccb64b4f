import { listen, loadOptions, openEngine } from "../../../dist/internal.mjs";

const options = loadOptions(process.cwd(), { config: false, auth: false, dataDir: process.argv[2] });
const engine = await openEngine(options, { baseline: "none", warn() {} });
console.log((await listen(engine, options)).endpoint);
// Ends with the test's process, however that ends.
process.stdin.on("end", () => process.exit()).resume();
