import * as sdk from "@aws-sdk/client-s3";

// The SDK's schemas are arrays: an operation is [9, namespace, name, traits, input], a structure ends in names and types.
export const operations = Object.values(sdk)
  .filter((schema) => Array.isArray(schema) && schema[0] === 9)
  .map(([, , name, { http }, input]) => ({
    name,
    http,
    members: (input()[5] ?? []).map((member, i) => ({ ...member[1], member: input()[4][i] })),
    required: input()[6] ?? 0,
  }));
