import type BTree from "sorted-btree";
import { AFTER_ALL, compareKeys } from "./key-order.js";

/** sorted-btree keeps the size of every subtree, but has no public way to ask for a key's rank. */
interface TreeNode {
  /** A leaf's keys, or the greatest key under each child. */
  keys: string[];
  children?: TreeNode[];
  size(): number;
}

/** How many keys start with `prefix`, in logarithmic time. */
export function countWithPrefix(tree: BTree<string, unknown>, prefix: string): number {
  const root = (tree as unknown as { _root: TreeNode })._root;
  return countBefore(root, prefix + AFTER_ALL) - countBefore(root, prefix);
}

function countBefore(node: TreeNode, key: string): number {
  const place = node.keys.findIndex((other) => compareKeys(other, key) >= 0);
  if (place === -1) return node.size();
  if (!node.children) return place;
  const earlier = node.children.slice(0, place).reduce((sum, child) => sum + child.size(), 0);
  return earlier + countBefore(node.children[place] as TreeNode, key);
}
