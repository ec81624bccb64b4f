import type { ConfiguredReply } from "./chat.js";
import type { SeedSource } from "./fixtures.js";

export type ServiceName = "s3" | "s3vectors" | "bedrock" | "sts";

type OneOrMore = string | string[];

export interface PolicyStatement {
  Sid?: string;
  Effect: "Allow" | "Deny";
  Principal?: "*" | Record<string, OneOrMore>;
  NotPrincipal?: "*" | Record<string, OneOrMore>;
  Action?: OneOrMore;
  NotAction?: OneOrMore;
  Resource?: OneOrMore;
  NotResource?: OneOrMore;
  Condition?: Record<string, Record<string, unknown>>;
}

/** An IAM or resource policy. */
export interface PolicyDocument {
  Version?: string;
  Id?: string;
  Statement: PolicyStatement | PolicyStatement[];
}

export interface Credential {
  accessKeyId: string;
  secretAccessKey: string;
  /** Every action that writes gets `AccessDenied`. */
  readOnly?: boolean;
  /** Limits the key to what this IAM policy allows. */
  policy?: PolicyDocument;
}

/** The URLs of mock servers and emulators that you run. None may be AWS's own. */
export interface ForwardOptions {
  /** Gets the Bedrock calls that Bento does not serve. */
  bedrock?: string;
  /** Gets the OpenAI calls that Bento does not serve. */
  openai?: string;
  /** An SQS emulator, which gets buckets' notifications to queues. */
  sqs?: string;
  /** An SNS emulator, which gets buckets' notifications to topics. */
  sns?: string;
}

/** The options of `startServer`, the runners, the command line and `bento.config.yaml`. */
export interface BentoOptions {
  /** Fixtures that every test starts from. */
  seed?: SeedSource;
  /** `file` suits suites whose tests build on each other. Default `test`. */
  reset?: "test" | "file";
  /**
   * Points the AWS SDK at Bento through the environment. A map adds the app's own variables
   * (`S3_ENDPOINT: "{endpoint}"`), and `null` leaves one alone. Default `true`.
   */
  env?: boolean | Record<string, string | null>;
  /** Which services are redirected. Default: all. */
  services?: ServiceName[];
  /** Serves requests to AWS's own addresses, and stops those to other real storage. Default `true`. */
  guard?: boolean;
  /** `aws` gives the SDK no endpoint, so the app sees the URLs that it sees in production. Default `local`. */
  urls?: "local" | "aws";
  /** When set, requests signed for another region get an error. */
  region?: string;
  /** When set, ARNs of another account get an error. */
  accountId?: string;
  /** When set, a request signed with any other key gets an error. */
  credentials?: Credential[];
  /** When set, S3 accepts only these KMS keys, each as an id, an ARN or an alias. */
  kmsKeys?: string[];
  /**
   * Limits the app for the whole run, as `s3.actAs` does. For a function of a stack in `seed`, it also
   * sets that function's environment.
   */
  actAs?: string | PolicyDocument;
  /** `false` checks no signature or permission. Default `true`. */
  auth?: boolean;
  /** `legacy` makes buckets as AWS did before 2023. Default `current`. */
  defaults?: "current" | "legacy";
  /** Path of a module whose default export is an `EmbedFunction`. */
  embed?: string;
  /**
   * The model behind each of your own Bedrock inference profiles, by the profile's ARN or id:
   * `{ a1b2c3d4e5f6: "amazon.titan-embed-text-v2:0" }`.
   */
  inferenceProfiles?: Record<string, string>;
  /** What chat models answer where no `s3.reply` does. */
  replies?: ConfiguredReply[];
  /** Your own mock servers and queue emulators. */
  forward?: ForwardOptions;
  /**
   * `true` or a seed: do at random what AWS does occasionally, such as return short pages or throttle.
   * Default `false`.
   */
  chaos?: boolean | number;
  /** Saves a failed test's state for `bento open`. Default `true`. */
  saveFailures?: boolean;
  /** Default `127.0.0.1`. */
  host?: string;
  /** Default 0, which takes a free port. */
  port?: number;
  /** Keeps all state in this folder, across restarts. */
  dataDir?: string;
  /** The config file to read instead of searching for one; `false` reads none. Not valid in the file. */
  config?: string | false;
}

/** The default export of the module that the `embed` option names. */
export type EmbedFunction = (
  texts: string[],
  options: { dimension: number; model: string },
) => Promise<number[][]>;

type Defaulted =
  "reset" | "env" | "services" | "guard" | "urls" | "auth" | "defaults" | "saveFailures" | "host" | "port";

/** Options after the config file, overrides and defaults are merged. `embed` and `dataDir` are absolute. */
export interface ResolvedOptions
  extends Omit<BentoOptions, Defaulted | "chaos" | "config">,
    Required<Pick<BentoOptions, Defaulted>> {
  /** The project's root, which the paths given to `seed()` are relative to. */
  root: string;
  /** The folder of the config file, else the root. */
  configDir: string;
  /** The seed in use, if chaos is on. */
  chaos: number | undefined;
}
