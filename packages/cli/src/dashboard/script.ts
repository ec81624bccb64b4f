/** The only script that a page may run, by its hash. Every page works without it. */
export const SCRIPT = `
const all = document.getElementById("select-all");
if (all) {
  all.parentElement.hidden = false;
  all.onchange = () => {
    for (const box of document.querySelectorAll(".pick")) box.checked = all.checked;
  };
}

const live = document.getElementById("live");
if (live) {
  live.parentElement.hidden = false;
  setTimeout(poll, 1000);
}

async function poll() {
  const status = document.getElementById("live-status");
  try {
    if (live.checked && !document.hidden) {
      const url = new URL(location.href);
      url.searchParams.set("seen", live.dataset.revision);
      const response = await fetch(url);
      if (response.redirected) return location.reload();
      if (response.status === 200) update(new DOMParser().parseFromString(await response.text(), "text/html"));
      status.textContent = "";
    }
  } catch {
    status.textContent = "The server does not answer.";
  }
  setTimeout(poll, 1000);
}

// A row that has not changed stays in place, so that it keeps its focus and stays open.
function update(page) {
  live.dataset.revision = page.getElementById("live").dataset.revision;
  const list = document.getElementById("timeline");
  const rows = [...page.getElementById("timeline").children];
  const wanted = new Set(rows.map((row) => row.id));
  for (const row of [...list.children])
    if (!wanted.has(row.id) && (row.id.endsWith("running") || !row.querySelector(":focus, [open]"))) row.remove();
  let previous;
  for (const row of rows) {
    const present = document.getElementById(row.id);
    if (!present) previous ? previous.after(row) : list.prepend(row);
    previous = present ?? row;
  }
  for (const id of ["log-count", "log-pager"]) {
    const [old, fresh] = [document.getElementById(id), page.getElementById(id)];
    if (old.innerHTML !== fresh.innerHTML && !old.contains(document.activeElement)) old.replaceWith(fresh);
  }
}
`;
