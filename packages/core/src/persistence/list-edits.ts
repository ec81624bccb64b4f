// A key's versions, and its unfinished uploads, are each a record that is one list. Written whole,
// every write to the key would cost the journal its entire history.

/** The new list, as runs of the old one, by start and length, and new items. */
export interface ListEdit {
  member: string;
  pieces: ([start: number, length: number] | { item: unknown })[];
}

function onlyListOf(record: unknown): [member: string, items: unknown[]] | undefined {
  const [entry, another] = typeof record === "object" && record !== null ? Object.entries(record) : [];
  return entry && !another && Array.isArray(entry[1]) ? entry : undefined;
}

/** Nothing, unless both records are one list and share some of its items. */
export function planListEdit(before: unknown, after: unknown): ListEdit | undefined {
  const [[member, items] = [], [oldMember, oldItems] = []] = [onlyListOf(after), onlyListOf(before)];
  if (member === undefined || member !== oldMember || !items || !oldItems) return undefined;
  const places = new Map(oldItems.map((item, place) => [item, place]));
  const pieces: ListEdit["pieces"] = [];
  for (const item of items) {
    const place = typeof item === "object" ? places.get(item) : undefined;
    const last = pieces.at(-1);
    if (place === undefined) pieces.push({ item });
    else if (Array.isArray(last) && last[0] + last[1] === place) last[1]++;
    else pieces.push([place, 1]);
  }
  return pieces.some(Array.isArray) ? { member, pieces } : undefined;
}

export function applyListEdit(record: unknown, { member, pieces }: ListEdit): object {
  const [name, items = []] = onlyListOf(record) ?? [];
  const fits = ([start, length]: [number, number]): boolean => start >= 0 && start + length <= items.length;
  if (name !== member || !pieces.every((piece) => !Array.isArray(piece) || fits(piece))) {
    throw new Error(`it edits a list of ${member} that is not there`);
  }
  return {
    [member]: pieces.flatMap((piece) =>
      Array.isArray(piece) ? items.slice(piece[0], piece[0] + piece[1]) : [piece.item],
    ),
  };
}
