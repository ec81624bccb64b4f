import { declare } from "./runner.mjs";

declare();
