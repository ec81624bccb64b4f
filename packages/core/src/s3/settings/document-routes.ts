import type { Context } from "../../service/context.js";
import type { WireResponse } from "../../service/wire.js";
import { invalidRequest, s3Error } from "../errors.js";
import { openBucket } from "../find-bucket.js";
import type { BucketInput } from "../input.js";
import type { BucketRecord } from "../state.js";
import { readPayload } from "../wire/payload.js";
import { type Route, type Routes, route } from "../wire/route.js";
import { emptyResponse, headersOf } from "../wire/write-headers.js";
import { xmlResponse } from "../wire/write-xml.js";
import { lifecycle, TRANSITION_MINIMUMS } from "./kinds/lifecycle.js";
import { changeSettings, putSetting, type Setting, type TargetsInput } from "./setting.js";
import type { Shape } from "./shape.js";
import { readShaped, shapedContent } from "./shape-xml.js";
import type { Field, ValueOf } from "./types.js";

/** The document is under the name of its root element, which is mostly the SDK's name for it too. */
export type DocumentInput = BucketInput & TargetsInput & Record<string, unknown>;

/** The `read` step of a route that takes a document. */
export function documentReader(
  root: string,
  shape: Shape,
  checksum: "required" | "optional",
): NonNullable<Route<DocumentInput>["read"]> {
  return async (request, input) => {
    const bytes = await readPayload(request, input, checksum);
    if (bytes.length === 0) throw s3Error("MissingRequestBodyError");
    return { [root]: readShaped(bytes, root, shape) };
  };
}

export function settingRoutes<F extends Field>(setting: Setting<F>): Routes {
  const { field, operation, action, deletion, document } = setting;
  const remove = route<BucketInput>({
    run(context, input) {
      // The website alone has an action for its deletion.
      const verb = field === "website" ? "Delete" : "Put";
      putSetting(context, openBucket(context, input, `s3:${verb}${action}`), setting, undefined);
      return emptyResponse(204);
    },
  });
  return {
    [`Get${operation}`]: route<BucketInput>({
      run: (context, input) => send(context, openBucket(context, input, `s3:Get${action}`), setting),
    }),
    [`Put${operation}`]: route<DocumentInput>({
      read: documentReader(document.root, document.shape, setting.checksum ?? "required"),
      run(context, input) {
        receive(context, input, setting);
        return emptyResponse(field === "tags" ? 204 : 200);
      },
    }),
    ...(deletion && { [deletion]: remove }),
  };
}

function send<F extends Field>(context: Context, bucket: BucketRecord, setting: Setting<F>): WireResponse {
  const { root, shape, wrap } = setting.document;
  const value = (bucket.settings[setting.field] as ValueOf<F> | undefined) ?? setting.fallback?.(context);
  if (value !== undefined) return xmlResponse(root, shapedContent(shape, wrap(value)));
  if (setting.missing) throw s3Error(setting.missing, { details: { BucketName: bucket.name } });
  return xmlResponse(root, {});
}

function receive<F extends Field>(context: Context, input: DocumentInput, setting: Setting<F>): BucketRecord {
  const { root, unwrap } = setting.document;
  const bucket = openBucket(context, input, `s3:Put${setting.action}`);
  const value = unwrap(input[root] as Record<string, unknown>);
  if (value !== undefined) setting.checkTargets?.(value, bucket, context, input);
  return putSetting(context, bucket, setting, value);
}

/** As any other setting, but for one header that travels with the document. */
export const lifecycleRoutes: Routes = {
  ...settingRoutes(lifecycle),

  GetBucketLifecycleConfiguration: route<BucketInput>({
    run(context, input) {
      const bucket = openBucket(context, input, "s3:GetLifecycleConfiguration");
      const response = send(context, bucket, lifecycle);
      return { ...response, headers: { ...response.headers, ...minimumSizeHeader(bucket) } };
    },
  }),

  PutBucketLifecycleConfiguration: route<DocumentInput>({
    read: documentReader(lifecycle.document.root, lifecycle.document.shape, "required"),
    run(context, input) {
      const given = input.TransitionDefaultMinimumObjectSize;
      const transitionMinimumSize = TRANSITION_MINIMUMS.find((known) => known === given);
      if (given !== transitionMinimumSize) {
        throw invalidRequest(`Invalid TransitionDefaultMinimumObjectSize found: ${given}`);
      }
      const bucket = changeSettings(context, receive(context, input, lifecycle), { transitionMinimumSize });
      return { status: 200, headers: minimumSizeHeader(bucket) };
    },
  }),
};

function minimumSizeHeader({ settings }: BucketRecord): Record<string, string> {
  return headersOf({
    TransitionDefaultMinimumObjectSize: settings.transitionMinimumSize ?? TRANSITION_MINIMUMS[0],
  });
}
