import type { Tag } from "../state.js";
import type { XmlElement } from "./read-xml.js";

/** The `<Tag>`s within an element, such as a `<TagSet>`. */
export function readTags(parent: XmlElement): Tag[] {
  return parent.only("Tag").children.map((tag) => ({
    Key: tag.only("Key", "Value").required("Key").text,
    Value: tag.required("Value").text,
  }));
}
