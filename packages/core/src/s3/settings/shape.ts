/**
 * The form of a setting's document. One shape checks it, whether it came as XML or as an option,
 * and writes it back as XML. Members go by the SDK's names.
 */
export type Shape = {
  required?: boolean;
  /** The element's name, where it is not the member's. */
  element?: string;
  /** A grantee's `Type` is its `xsi:type` attribute. */
  typeAttribute?: boolean;
} & (
  | { kind: "text"; values?: readonly string[] }
  | { kind: "integer" | "boolean" | "date" }
  | { kind: "struct"; members: Readonly<Record<string, Shape>>; atMostOne?: boolean }
  /** With a `wrapped` name, the items sit inside the member's element; else that element repeats. */
  | { kind: "list"; item: Shape; wrapped?: string }
);

export const text: Shape = { kind: "text" };
export const integer: Shape = { kind: "integer" };
export const boolean: Shape = { kind: "boolean" };
export const date: Shape = { kind: "date" };

export function oneOf(...values: readonly string[]): Shape {
  return { kind: "text", values };
}

export function struct(members: Record<string, Shape>): Shape {
  return { kind: "struct", members };
}

/** A struct that holds at most one of its members. */
export function choice(members: Record<string, Shape>): Shape {
  return { kind: "struct", members, atMostOne: true };
}

export function repeated(element: string, item: Shape): Shape {
  return { kind: "list", item, element };
}

export function wrapped(itemElement: string, item: Shape): Shape {
  return { kind: "list", item, wrapped: itemElement };
}

export function required(shape: Shape): Shape {
  return { ...shape, required: true };
}

export function named(element: string, shape: Shape): Shape {
  return { ...shape, element };
}

export const status: Shape = oneOf("Enabled", "Disabled");
export const tag: Shape = struct({ Key: required(text), Value: required(text) });

/** S3's filters: a prefix, a tag, one of `more`, or several under `And`. */
export function filter(more: Record<string, Shape> = {}): Shape {
  const And = struct({ Prefix: text, Tags: repeated("Tag", tag), ...more });
  return choice({ Prefix: text, Tag: tag, ...more, And });
}

export const grantee: Shape = struct({
  Type: { ...required(oneOf("CanonicalUser", "Group", "AmazonCustomerByEmail")), typeAttribute: true },
  ID: text,
  DisplayName: text,
  EmailAddress: text,
  URI: text,
});
