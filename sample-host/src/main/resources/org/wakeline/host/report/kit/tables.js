// Tables that sort by any column.

/** A column of classes sorts from the mildest site to the harshest. */
const CLASS_ORDER = ["not checked", "C", "B", "A", "A+", "none"];

/**
 * Returns how the cells of a column compare: as numbers or classes if they all are, or else as names.
 * @param {string[]} cells
 * @returns {(a: string, b: string) => number}
 */
function comparisonFor(cells) {
  if (cells.every((cell) => CLASS_ORDER.includes(cell)))
    return (a, b) => CLASS_ORDER.indexOf(a) - CLASS_ORDER.indexOf(b);
  if (cells.every((cell) => !Number.isNaN(Number(cell)))) {
    const value = (/** @type {string} */ cell) => (cell === "" ? Number.MAX_VALUE : Number(cell));
    return (a, b) => value(a) - value(b);
  }
  return new Intl.Collator("en", { numeric: true }).compare;
}

/** @param {HTMLTableElement} table */
function makeSortable(table) {
  const headings = [...table.rows[0].cells];
  headings.forEach((heading, column) => {
    intoButton(heading).addEventListener("click", () => {
      const sign = heading.ariaSort === "ascending" ? -1 : 1;
      for (const other of headings) other.removeAttribute("aria-sort");
      heading.ariaSort = sign > 0 ? "ascending" : "descending";
      const rows = [...table.tBodies[0].rows].map((row) => ({
        row,
        cell: row.cells[column].dataset.value ?? row.cells[column].textContent,
      }));
      const compare = comparisonFor(rows.map(({ cell }) => cell));
      table.tBodies[0].append(...rows.sort((a, b) => sign * compare(a.cell, b.cell)).map(({ row }) => row));
    });
  });
}

/**
 * Moves a cell's text into a button.
 * @param {HTMLElement} cell
 */
function intoButton(cell) {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: cell.textContent });
  cell.replaceChildren(button);
  return button;
}

for (const table of document.querySelectorAll("table")) {
  if (!table.matches(".words, .ordered, .ranked")) makeSortable(table);
}
