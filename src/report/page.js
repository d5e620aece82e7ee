"use strict";
const tree = document.getElementById("tree");
const links = document.getElementById("links");
const rows = [...tree.querySelectorAll(".row")];
const parentOf = (row) => rows[row.dataset.parent];
const toggleOf = (row) => row.querySelector("button");
const targetOf = (row) => rows[row.querySelector("a")?.hash.slice(2)];
const isOpen = (row) => toggleOf(row).getAttribute("aria-expanded") === "true";
const setOpen = (row, open) => toggleOf(row)?.setAttribute("aria-expanded", open);
const folds = rows.filter(targetOf);

// An arrow in the margin, from each visible fold to its target.
function drawLinks() {
  const anchor = (row) => [42 + 18 * row.style.getPropertyValue("--indent"), row.offsetTop + 12];
  const shown = folds.filter((row) => !row.hidden && !targetOf(row).hidden);
  links.innerHTML = shown.map((row) => {
    const [x1, y1] = anchor(row);
    const [x2, y2] = anchor(targetOf(row));
    const bend = Math.min(x1, x2) - 16 - Math.min(24, Math.abs(y1 - y2) / 20);
    const curve = `M${x1 + 14} ${y1}H${bend + 8}q-8 0 -8 ${y1 > y2 ? -8 : 8}` +
      `V${y2 + (y1 > y2 ? 8 : -8)}Q${bend} ${y2} ${bend + 8} ${y2}H${x2}`;
    return `<path id="from-${row.id}" d="${curve}m-5 -4l5 4l-5 4"/>`;
  }).join("");
}

// A parent comes before its children, so one pass settles every row.
function refresh() {
  for (const row of rows) {
    const parent = parentOf(row);
    row.hidden = Boolean(parent) && (parent.hidden || !isOpen(parent));
  }
  drawLinks();
}

function reveal(row) {
  for (let above = parentOf(row); above; above = parentOf(above)) setOpen(above, true);
  refresh();
}

// Collapsing leaves runs of single steps open, so that each click shows up to the next branching.
function setAllOpen(open) {
  const children = new Map();
  for (const row of rows) children.set(parentOf(row), (children.get(parentOf(row)) ?? 0) + 1);
  for (const row of rows) setOpen(row, open || children.get(row) === 1);
  refresh();
}

function highlight(event, active) {
  const row = event.target.closest(".row");
  if (!row || !targetOf(row)) return;
  targetOf(row).classList.toggle("active", active);
  document.getElementById(`from-${row.id}`)?.classList.toggle("active", active);
}

tree.addEventListener("click", (event) => {
  const row = event.target.closest(".row");
  if (event.target.matches("a")) {
    reveal(targetOf(row));
  } else if (event.target.matches("button")) {
    setOpen(row, !isOpen(row));
    refresh();
  }
});
tree.addEventListener("mouseover", (event) => highlight(event, true));
tree.addEventListener("mouseout", (event) => highlight(event, false));
document.getElementById("expand").addEventListener("click", () => setAllOpen(true));
document.getElementById("collapse").addEventListener("click", () => setAllOpen(false));
new ResizeObserver(drawLinks).observe(tree);
drawLinks();
