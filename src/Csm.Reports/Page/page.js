const grid = document.querySelector("#grid");
const filter = document.querySelector("#filter");
const dialog = document.querySelector("dialog");
const shared = document.querySelector("#shared").content.children;
const cells = [...grid.querySelectorAll("button")];
const columns = grid.tHead.rows[0].cells.length - 1;

// The grid is one stop for the Tab key, and the arrow keys move within it.
function makeTabStop(stop) {
  for (const cell of cells) cell.tabIndex = cell === stop ? 0 : -1;
}

function applyFilter() {
  const wanted = filter.querySelector(":checked").value;
  for (const cell of cells) cell.hidden = !cell.classList.contains(wanted);
  for (const part of grid.querySelectorAll("tr.state, tbody")) part.hidden = !part.querySelector("button:not([hidden])");
  const shown = cells.filter((cell) => !cell.hidden);
  document.querySelector("#shown").textContent = `Showing ${shown.length} of ${cells.length} results.`;
  makeTabStop(shown[0]);
}

// Up and down keep to the column while it has a cell to show, and otherwise go to the next row that has one.
function cellFrom(cell, key) {
  const at = cells.indexOf(cell);
  const rowOf = (other) => Math.floor(cells.indexOf(other) / columns);
  const after = cells.slice(at + 1).filter((other) => !other.hidden);
  const before = cells.slice(0, at).filter((other) => !other.hidden).reverse();
  const inRow = (other) => rowOf(other) === rowOf(cell);
  const inColumn = (other) => cells.indexOf(other) % columns === at % columns;
  const vertically = (way) => way.find(inColumn) ?? way.find((other) => !inRow(other));
  return {
    ArrowRight: after[0],
    ArrowLeft: before[0],
    ArrowDown: vertically(after),
    ArrowUp: vertically(before),
    End: after.findLast(inRow),
    Home: before.findLast(inRow),
  }[key];
}

function open(cell) {
  const details = document.getElementById(`of-${cell.value}`).content.cloneNode(true);
  for (const line of details.querySelectorAll("[data-shared]")) line.textContent = shared[line.dataset.shared].textContent;
  dialog.querySelector("article").replaceChildren(details);
  history.replaceState(null, "", `#${cell.value}`);
  if (!dialog.open) {
    // The dialog hands the focus back to where it was.
    cell.focus();
    dialog.showModal();
  }
  dialog.scrollTop = 0;
}

function followLink() {
  const cell = cells.find((each) => `#${each.value}` === location.hash);
  if (cell) open(cell);
}

filter.addEventListener("change", applyFilter);
grid.addEventListener("focusin", (event) => makeTabStop(event.target));
grid.addEventListener("click", (event) => {
  const cell = event.target.closest("button");
  if (cell) open(cell);
});
grid.addEventListener("keydown", (event) => {
  const next = event.altKey || event.ctrlKey || event.metaKey ? null : cellFrom(event.target, event.key);
  if (next) {
    event.preventDefault();
    next.focus();
  }
});
dialog.addEventListener("click", (event) => {
  // The article fills the dialog, so this click was on the backdrop.
  if (event.target === dialog) dialog.close();
});
dialog.addEventListener("close", () => {
  if (!dialog.open) history.replaceState(null, "", location.href.split("#")[0]);
});
addEventListener("hashchange", followLink);

applyFilter();
followLink();
