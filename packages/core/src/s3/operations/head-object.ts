import type { Context } from "../../service/context.js";
import { openObject } from "../object/find.js";
import { type ReadInput, type ReadOutput, readObject } from "../object/read.js";

/** Unlike GetObject, it works on an archived object. */
export function headObject(context: Context, input: ReadInput): Omit<ReadOutput, "Body"> {
  return readObject(context, openObject(context, input, "s3:GetObject"), input);
}
