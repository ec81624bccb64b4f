import type { IndexMembers } from "../../api/handle.js";
import type { Link } from "./link.js";

export function indexMembers(_link: Link): IndexMembers {
  return {} as IndexMembers;
}
