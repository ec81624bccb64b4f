import { defineTests } from "./suite.js";

defineTests("file-first");
