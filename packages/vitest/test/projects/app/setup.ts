import { seed } from "@bento/vitest";
import dotenv from "dotenv";

dotenv.config({ path: "production.env", quiet: true });
seed({ buckets: { "from-setup": {} } });
