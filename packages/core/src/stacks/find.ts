import { bentoError } from "../api/bento-error.js";
import type { Store } from "../store/store.js";
import { didYouMean } from "../support/suggest.js";
import { type NamedResource, type StackRecord, stacks } from "./state.js";

const SHOWN = 12;

export const SEED_A_STACK = 'Seed one first, as in seed("template.yaml") or seed({ stacks: "cdk.out" }).';

export function allStacks(store: Store): StackRecord[] {
  return Array.from(stacks.entries(store), ([, stack]) => stack);
}

/** The stack and those nested in it. */
export function withNested(store: Store, stack: StackRecord): StackRecord[] {
  return [stack, ...Array.from(stacks.entries(store, `${stack.path}/`), ([, nested]) => nested)];
}

export function findStack(store: Store, name: string | undefined): StackRecord {
  const all = allStacks(store);
  if (all.length === 0) throw bentoError("NameNotFound", `No stack is seeded.\n${SEED_A_STACK}`);
  const exact = all.filter((stack) =>
    name === undefined ? !stack.isNested : stack.path === name || stack.name === name,
  );
  const found = exact.length > 0 ? exact : all.filter(({ path }) => path.endsWith(`/${name}`));
  if (found.length === 1) return found[0] as StackRecord;
  if (found.length > 1) {
    const paths = found.map(({ path }) => path);
    throw bentoError(
      "NameAmbiguous",
      `There are several stacks: ${shown(paths)}.\nName one, as in s3.stack("${paths[0]}").`,
    );
  }
  const paths = all.map(({ path }) => path);
  throw bentoError(
    "NameNotFound",
    `There is no stack "${name}".${didYouMean(name ?? "", paths)}\nThe stacks are: ${shown(paths)}.`,
  );
}

/** Finds one of `kind`, such as `bucket`, by logical id, by the end of its path or by its name on AWS. */
export function findResource<T extends NamedResource>(
  among: readonly StackRecord[],
  kind: string,
  resourcesOf: (stack: StackRecord) => readonly T[],
  id: string,
): T {
  const candidates = among.flatMap((stack) => resourcesOf(stack).map((resource) => ({ stack, resource })));
  const path = id.replace(/^\/|\/(Resource|Default)$/g, "");
  const tests: ((resource: T, stack: StackRecord) => boolean)[] = [
    (resource) => resource.path === path,
    (resource, stack) =>
      (stack === among[0] || !stack.isNested) &&
      (resource.logicalId === id || resource.path === `${stack.path}/${path}`),
    (resource, stack) =>
      resource.logicalId === id ||
      `/${stack.path}/${resource.logicalId}`.endsWith(`/${id}`) ||
      resource.path.endsWith(`/${path}`),
    (resource) => resource.name === id || ("arn" in resource && resource.arn === id),
    // A CDK template without its assembly has no paths, but its logical ids are the paths and a hash.
    (resource) => resource.logicalId.replace(/[0-9A-F]{8}$/, "") === path.replace(/[^a-z0-9]/gi, ""),
  ];
  for (const test of tests) {
    const found = candidates.filter(({ resource, stack }) => test(resource, stack));
    const [first, second] = found.map(({ resource }) => resource);
    if (!first) continue;
    if (!second) return first;
    const paths = found.map(({ resource }) => resource.path);
    throw bentoError(
      "NameAmbiguous",
      `More than one ${kind} is named "${id}": ${shown(paths)}.\nGive its whole path.`,
    );
  }
  const roots = among.filter((stack) => stack === among[0] || !stack.isNested);
  const prefix = roots.length === 1 ? `${roots[0]?.path}/` : "";
  const names = candidates.map(({ resource }) => resource.path.slice(prefix.length));
  const where = prefix ? `The stack "${prefix.slice(0, -1)}" has` : "The stacks have";
  const guess = didYouMean(id, [...names, ...names.map((name) => name.split("/").at(-1) as string)]);
  const known =
    names.length > 0 ? `Use one of: ${shown(names)}.` : "Check that the right template is seeded.";
  throw bentoError("NameNotFound", `${where} no ${kind} "${id}".${guess}\n${known}`);
}

function shown(names: readonly string[]): string {
  const more = names.length > SHOWN ? ` and ${names.length - SHOWN} more` : "";
  return names.slice(0, SHOWN).join(", ") + more;
}
