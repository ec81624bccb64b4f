export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f7f5f1; --card: #fff; --sunk: #f3f0ea; --line: #e2ddd3; --text: #23201c; --muted: #69635a;
  --accent: #b23a22; --on-accent: #fff; --good: #1c6b3c; --warn: #835400; --bad: #b0261c;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #171614; --card: #211f1c; --sunk: #2a2824; --line: #393630; --text: #ece8e1; --muted: #a59e92;
    --accent: #ff9478; --on-accent: #2a0f08; --good: #7dd49f; --warn: #f0c05c; --bad: #ff9a90;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
code, pre, textarea { font: 13px/1.5 ui-monospace, "SF Mono", Menlo, Consolas, monospace; }
a { color: var(--accent); text-decoration: none; }
a:hover, p a { text-decoration: underline; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
main:focus-visible { outline: none; }
h1 { margin: 0 0 .5rem; font-size: 1.45rem; overflow-wrap: anywhere; }
h2 { margin: 1.5rem 0 .5rem; font-size: 1rem; }
h2:first-child { margin-top: 0; }
time { white-space: nowrap; color: var(--muted); font-variant-numeric: tabular-nums; }
.muted, .crumbs { color: var(--muted); }
.crumbs { font-weight: 400; }
.skip { position: absolute; left: 1rem; top: -4rem; padding: .5rem 1rem; background: var(--card); }
.skip:focus { top: .5rem; }

header { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem 2rem; min-height: 3.5rem; padding: .5rem max(1.5rem, 50vw - 34rem); background: var(--card); border-bottom: 1px solid var(--line); }
.brand { display: flex; align-items: center; gap: .5rem; font-size: 1.1rem; font-weight: 700; }
.brand svg { width: 22px; }
header nav { display: flex; flex: 1; flex-wrap: wrap; gap: .25rem; }
header nav a { padding: .35rem .8rem; border-radius: 8px; color: var(--muted); }
header nav a:hover, header nav a[aria-current=page] { background: var(--sunk); color: var(--text); text-decoration: none; }
header nav a[aria-current=page] { font-weight: 600; }
header button { margin-left: .5rem; }
main { max-width: 71rem; margin: auto; padding: 1.75rem 1.5rem 4rem; }
h1 + p { margin-top: 0; }

.card { margin: 1rem 0; background: var(--card); border: 1px solid var(--line); border-radius: 12px; }
.padded { padding: 1.25rem; }
.empty { padding: 2.5rem 1rem; color: var(--muted); text-align: center; }
.scroll { overflow-x: auto; }
.columns { display: grid; grid-template-columns: minmax(0, 3fr) minmax(0, 2fr); gap: 1rem; align-items: start; }
.columns .card { margin: 0; }
table { width: 100%; border-collapse: collapse; font-size: 14px; }
th, td { padding: .55rem 1rem; text-align: left; vertical-align: baseline; }
th { color: var(--muted); font-size: 12.5px; font-weight: 600; white-space: nowrap; }
td { max-width: 34rem; border-top: 1px solid var(--line); overflow-wrap: break-word; }
td p { margin: .25rem 0 0; }
tbody tr:hover { background: var(--sunk); }
.folder { font-weight: 600; }
dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: .3rem 1.25rem; margin: 0 0 .5rem; font-size: 14px; }
dt { color: var(--muted); overflow-wrap: anywhere; }
dd { margin: 0; overflow-wrap: anywhere; }
pre { max-height: 32rem; margin: .5rem 0; padding: .9rem; overflow: auto; background: var(--sunk); border-radius: 8px; white-space: pre-wrap; overflow-wrap: anywhere; }
.preview { display: block; max-width: 100%; max-height: 32rem; margin: auto; border-radius: 8px; }
summary { cursor: pointer; }
.pager { display: flex; flex-wrap: wrap; justify-content: end; gap: .25rem 1.5rem; }

.toolbar, .toolbar form { display: flex; flex-wrap: wrap; align-items: end; gap: .6rem; }
.toolbar { justify-content: space-between; margin: 1rem 0; }
.toolbar.start { justify-content: start; align-items: center; }
label { display: grid; gap: .2rem; color: var(--muted); font-size: 12.5px; font-weight: 600; }
label.wide { flex: 1 1 14rem; }
label.inline { display: flex; align-items: center; gap: .4rem; font-size: 14px; }
input, select, textarea, button, .button, .confirm summary { padding: .45rem .75rem; background: var(--card); border: 1px solid var(--line); border-radius: 8px; color: var(--text); }
input, select, button, .button, .confirm summary { font: 14px/1.4 system-ui, sans-serif; }
input[type=file] { padding: .3rem; }
textarea { resize: vertical; }
button, .button, .confirm summary { display: inline-block; cursor: pointer; white-space: nowrap; }
button:hover, .button:hover, .confirm summary:hover { border-color: var(--muted); text-decoration: none; }
.primary { background: var(--accent); border-color: var(--accent); color: var(--on-accent); font-weight: 600; }
.danger { border-color: var(--bad); color: var(--bad); font-weight: 600; }
td .confirm summary, td .confirm button { padding: .15rem .6rem; }
.confirm form { display: inline; }
.toolbar .confirm[open] { display: flex; gap: .6rem; }
td .confirm button { margin-top: .4rem; }
.sign-in { display: grid; gap: 1rem; max-width: 24rem; margin: 10vh auto; padding: 2rem; }
.sign-in > * { margin: 0; }

.badge { padding: .1rem .55rem; border-radius: 1rem; background: color-mix(in srgb, currentColor 12%, transparent); font-size: 12.5px; font-weight: 600; white-space: nowrap; }
h1 .badge { vertical-align: middle; }
.badge.plain { color: var(--muted); } .good { color: var(--good); } .warn, .hint { color: var(--warn); } .bad { color: var(--bad); }
.notice { margin: 0 0 1.25rem; padding: .7rem 1rem; background: var(--card); border: 1px solid var(--line); border-left: 4px solid var(--warn); border-radius: 8px; white-space: pre-wrap; overflow-wrap: anywhere; }
.notice.bad { border-left-color: var(--bad); }

.map { display: grid; grid-template-columns: minmax(0, 1fr) 11rem; }
.map svg { width: 100%; margin: auto; padding: .5rem; }
.map figcaption { padding: 1rem; border-left: 1px solid var(--line); font-size: 13px; overflow-wrap: anywhere; }
.map ul { margin: 0; padding: 0; list-style: none; }
.map p { margin-bottom: 0; font-size: 12px; }
.swatch { display: inline-block; width: .7em; height: .7em; margin-right: .5em; border-radius: 50%; background: var(--dot); }
circle, rect { fill: var(--dot); }
circle.dim { opacity: .4; }
circle.hit, circle:hover { opacity: 1; stroke: var(--text); stroke-width: 2; }
.c0 { --dot: #e4572e; } .c1 { --dot: #2a9d8f; } .c2 { --dot: #e9b03a; } .c3 { --dot: #4a7fd6; }
.c4 { --dot: #a66ad1; } .c5 { --dot: #79b340; } .c6 { --dot: #e377a8; } .c7 { --dot: #a9744f; } .other { --dot: #9a958c; }
.b0 { --dot: #6a51b8; } .b1 { --dot: #3b7fc4; } .b2 { --dot: #21a68d; } .b3 { --dot: #84c441; } .b4 { --dot: #e6b422; }

[hidden] { display: none !important; }
h3 { margin: .75rem 0 .25rem; font-size: .9rem; overflow-wrap: anywhere; }
p { overflow-wrap: anywhere; }
input, select { min-width: 0; max-width: 100%; }
.notice.good { border-left-color: var(--good); color: var(--text); }
.pick { margin: 0 .6rem 0 0; width: 1rem; height: 1rem; vertical-align: -2px; }
.panel { margin: 1rem 0; }
.toolbar > .panel { margin: 0; }
.toolbar > .panel[open], .full { flex-basis: 100%; }
.full { margin: 0; }
.panel form.toolbar, form[role=search].toolbar { align-items: end; }
form.toolbar label.inline { min-height: 2.25rem; }
.confirm .danger { white-space: normal; }
.copy { user-select: all; }
dd pre { margin: 0; padding: .5rem; }
iframe.preview { width: 100%; height: 32rem; border: 0; }
.sides { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 1rem; }
.change h3 { margin-top: 0; font-size: 1rem; }
.change figure { margin: 0; }
.change p, .change figcaption { margin: .4rem 0; font-size: 13px; }
.change .preview { max-height: 18rem; margin: 0; }
.error { border-left: 4px solid var(--bad); }
.error p { margin: .75rem 0 0; }
pre.message { margin: 0; padding: 0; background: none; border-radius: 0; font-size: 14px; }
.diff, .source { padding: .5rem 0; }
.diff > *, .source > * { display: block; padding: 0 .9rem; text-decoration: none; }
.source { white-space: pre; } .source > * { min-width: max-content; }
.diff del, .source .at { background: color-mix(in srgb, var(--bad) 14%, transparent); }
.diff ins { background: color-mix(in srgb, var(--good) 14%, transparent); }
.diff mark { color: inherit; background: color-mix(in srgb, var(--bad) 28%, transparent); }
.diff ins mark { background: color-mix(in srgb, var(--good) 28%, transparent); }
.skipped { color: var(--muted); }
.timeline { padding: 0; list-style: none; font-size: 14px; }
.timeline > li + li { border-top: 1px solid var(--line); }
.timeline summary { display: flex; align-items: center; gap: .25rem .75rem; padding: .55rem 1rem; }
.timeline summary:hover { background: var(--sunk); }
.timeline .what { flex: 1; min-width: 0; overflow-wrap: anywhere; }
.timeline .what::before { content: "▸" / ""; display: inline-block; width: 1rem; color: var(--muted); }
.timeline [open] .what::before { content: "▾" / ""; }
.timeline > li > p { margin: -.25rem 1rem .5rem 2rem; white-space: pre-wrap; }
.timeline .request { padding: 0 1rem .5rem 2rem; }
.request dl { margin-top: .5rem; font-size: 13px; }
.request .card { margin: .5rem 0; }
.links { display: flex; gap: 1.5rem; margin: .5rem 0; }
.duration { min-width: 3.75rem; color: var(--muted); text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.bar { flex: none; width: 11rem; height: .5rem; background: var(--sunk); border-radius: 2px; --dot: var(--accent); }
.query { fill: none; stroke: var(--text); stroke-width: 4; stroke-linecap: round; }

@media (max-width: 48rem) {
  header { gap: .5rem; justify-content: space-between; padding: .5rem 1rem; }
  header nav { order: 1; flex-basis: 100%; gap: 0; }
  header nav a { padding: .5rem .35rem; font-size: 13px; }
  main { padding: 1.25rem 1rem 3rem; }
  .padded { padding: 1rem; }
  .toolbar form, .toolbar label, .confirm { max-width: 100%; }
  label { grid-template-columns: minmax(0, 1fr); }
  .sides { grid-template-columns: minmax(0, 1fr); }
  .timeline summary { flex-wrap: wrap; }
  .timeline .what { flex-basis: 100%; }
  .timeline .request { padding-left: 1rem; }
  .timeline > li > p { margin-left: 1rem; }
  .bar { flex: 1; width: 2rem; }
  dl:has(pre) { grid-template-columns: minmax(0, 1fr); }
  /* A row becomes a card: its name, then its other cells with their headings. */
  table, tbody { display: block; }
  thead { display: none; }
  tbody tr { display: flex; flex-wrap: wrap; gap: .15rem 1rem; padding: .6rem 1rem; }
  tbody tr + tr { border-top: 1px solid var(--line); }
  td { min-width: 0; padding: 0; border: 0; font-size: 13px; overflow-wrap: anywhere; }
  td:first-child { flex-basis: 100%; font-size: 15px; }
  td:empty { display: none; }
  td + td::before, td:first-child:not(:has(*))::before { content: attr(data-label) " "; color: var(--muted); }
  .columns, .map { grid-template-columns: minmax(0, 1fr); }
  .map figcaption { border-left: 0; }
}
`;
