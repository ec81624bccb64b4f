import type { Context } from "../../service/context.js";
import { openObject } from "../object/find.js";
import { type ReadInput, type ReadOutput, readObject } from "../object/read.js";
import { checkReadable } from "../object/storage-class.js";

export function getObject(context: Context, input: ReadInput): ReadOutput {
  const found = openObject(context, input, "s3:GetObject");
  checkReadable(context, found.version);
  return readObject(context, found, input);
}
