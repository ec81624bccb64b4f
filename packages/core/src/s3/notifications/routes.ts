import type { NotificationConfiguration } from "../../api/bucket-documents.js";
import type { Destination } from "../../forward/notify.js";
import { s3Error } from "../errors.js";
import { openBucket } from "../find-bucket.js";
import { type DocumentInput, documentReader, settingRoutes } from "../settings/document-routes.js";
import { notifications } from "../settings/kinds/notifications.js";
import { putSetting } from "../settings/setting.js";
import { type Routes, route } from "../wire/route.js";
import { emptyResponse } from "../wire/write-headers.js";
import { distinctDestinations, forwardedRules, testEvent } from "./destinations.js";

const { root, shape } = notifications.document;

/** As any other setting, except that it is stored only once each destination has taken a test event. */
export const notificationRoutes: Routes = {
  ...settingRoutes(notifications),

  PutBucketNotificationConfiguration: route<DocumentInput>({
    read: documentReader(root, shape, "optional"),
    async run(context, input) {
      const configuration = input[root] as NotificationConfiguration;
      const open = (): ReturnType<typeof openBucket> =>
        openBucket(context, input, "s3:PutBucketNotification");
      const bucket = open();
      notifications.checkTargets?.(configuration, bucket, context, input);
      const destinations = distinctDestinations(forwardedRules(configuration, context.options.forward));
      if (destinations.length > 0 && !input.SkipDestinationValidation) {
        notifications.check?.(configuration, bucket, context);
        await validate(destinations, testEvent(context, bucket.name));
      }
      // Opened again, since the bucket may have changed while the emulator answered.
      putSetting(context, open(), notifications, configuration);
      return emptyResponse(200);
    },
  }),
};

async function validate(destinations: Destination[], message: object): Promise<void> {
  const { notify, RejectedError } = await import("../../forward/notify.js");
  const details: Record<string, string> = {};
  const hints: string[] = [];
  for (const destination of destinations) {
    try {
      await notify(destination, message);
    } catch (error) {
      if (!(error instanceof RejectedError)) throw error;
      const kind = destination.service === "sqs" ? "queue" : "topic";
      const place = hints.push(error.message);
      details[`ArgumentName${place}`] = destination.arn;
      details[`ArgumentValue${place}`] = error.isMissing
        ? `The destination ${kind} does not exist`
        : error.message;
    }
  }
  if (hints.length === 0) return;
  throw s3Error("InvalidArgument", {
    message: "Unable to validate the following destination configurations",
    hint: hints.join(" "),
    details,
  });
}
