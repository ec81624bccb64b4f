export const MiB = 2 ** 20;

/** Three significant digits, but every digit before the point. */
function round(value) {
  return Math.abs(value) >= 100 ? Math.round(value).toLocaleString("en-US") : value.toPrecision(3);
}

/** Prints a figure beside its target, which is one of `atMost` and `atLeast`. */
export function judge(work, figure, unit, { atMost, atLeast }) {
  const met = atMost === undefined ? figure >= atLeast : figure <= atMost;
  const target = atMost === undefined ? `at least ${round(atLeast)}` : `at most ${round(atMost)}`;
  console.log(`  ${met ? "met   " : "MISSED"}  ${work}: ${round(figure)}${unit} (target: ${target}${unit})`);
}

/** Prints measurements that have no target of their own. */
export function show(heading, figures) {
  const listed = Object.entries(figures).map(([name, figure]) => `${name} ${round(figure)}`);
  console.log(`          ${heading}: ${listed.join(", ")}`);
}
