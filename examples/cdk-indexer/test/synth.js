/** Writes cdk.out before Bento seeds from it. */
export async function setup() {
  // CDK's own check of the template takes seconds, and `cdk deploy` still makes it.
  process.env.CDK_VALIDATION = "false";
  await import("../app.js");
}
