import { type Answer, type Emulator, elementsOf, RejectedError } from "./emulator.js";

const Version = "2010-03-31";

/** Falls back to the topic of the same name, since an emulator has an account id of its own. */
export async function publishToTopic(sns: Emulator, arn: string, Message: string): Promise<void> {
  const publish = (TopicArn: string): Promise<Answer> =>
    sns.query({ Action: "Publish", Version, TopicArn, Subject: "Amazon S3 Notification", Message });
  const isPublished = (answer: Answer): boolean => answer.ok && elementsOf(answer, "MessageId").length > 0;

  let answer = await publish(arn);
  if (isPublished(answer)) return;
  const name = arn.slice(arn.lastIndexOf(":") + 1);
  const topics = await listTopics(sns);
  if (topics && !topics.includes(arn)) {
    const sameName = topics.find((topic) => topic.endsWith(`:${name}`));
    if (sameName === undefined)
      throw new RejectedError(`${sns.name} has no topic "${name}".\nCreate the topic there first.`, true);
    answer = await publish(sameName);
  }
  if (!isPublished(answer)) throw sns.unexpected("Publish", answer);
}

/** Returns nothing if the emulator cannot list them. */
async function listTopics(sns: Emulator): Promise<string[] | undefined> {
  const topics: string[] = [];
  const tokens = new Set<string>();
  for (let NextToken: string | undefined; ; ) {
    const page = await sns.query({ Action: "ListTopics", Version, ...(NextToken && { NextToken }) });
    if (!page.ok || !page.body.includes("<ListTopicsResponse")) return undefined;
    topics.push(...elementsOf(page, "TopicArn"));
    [NextToken] = elementsOf(page, "NextToken");
    if (!NextToken || tokens.has(NextToken)) return topics;
    tokens.add(NextToken);
  }
}
