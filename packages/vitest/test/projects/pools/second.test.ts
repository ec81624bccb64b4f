import { defineTests } from "./suite.js";

defineTests("file-second");
