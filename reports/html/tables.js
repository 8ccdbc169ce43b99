// Search, filter and sort, over all the rows of a table and not only those on the page.
const PAGE = 500;
const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

function sortKey(text, numeric) {
  if (!numeric) return text.replace(/^(\d\d)\/(\d\d)\/(\d{4})/, "$3-$2-$1");
  return parseFloat(text.replace("−", "-").replace(",", ".").replace(/^[^\d-]+/, ""));
}

class DataTable {
  constructor(box) {
    this.box = box;
    this.body = box.querySelector("tbody");
    this.headings = [...box.querySelectorAll("th")];
    this.numeric = this.headings.map((heading) => heading.classList.contains("number"));
    this.filter = { terms: [], outcome: "" };
    this.limit = this.body.rows.length;
    this.headings.forEach((heading, index) => {
      heading.append(make("button", { type: "button", onclick: () => this.sort(index) }, ...heading.childNodes));
    });
    this.more = box.querySelector(".more");
    if (this.more) this.showCount(this.limit, this.more.dataset.rows);
  }

  rows() {
    return (this.loading ??= this.load());
  }

  async load() {
    const packed = this.box.querySelector("script");
    const rows = packed
      ? (await unpack(packed)).map(([outcome, ...cells]) => ({ outcome, cells }))
      : [...this.body.rows].map((node) => ({
          node,
          outcome: node.dataset.outcome,
          cells: [...node.cells].map((cell) => [cell.textContent]),
        }));
    // A row also answers to its heading: a list of failures does not repeat its rule.
    let heading = this.box;
    while (heading && !heading.matches("h3")) heading = heading.previousElementSibling;
    const texts = (row) => [heading?.textContent, ...row.cells.flatMap(([text, , note]) => [text, note])];
    for (const row of rows) row.text = folded(texts(row).join(" "));
    return rows;
  }

  async sort(index) {
    const heading = this.headings[index];
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    const rows = await this.rows();
    for (const other of this.headings) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    for (const row of rows) row.key = sortKey(row.cells[index][0], this.numeric[index]);
    // Cells with no number go last either way.
    const byNumber = (a, b) => isNaN(a.key) - isNaN(b.key) || sign * (a.key - b.key) || 0;
    rows.sort(this.numeric[index] ? byNumber : (a, b) => sign * collator.compare(a.key, b.key));
    await this.draw();
  }

  async draw() {
    const rows = await this.rows();
    const { terms, outcome } = this.filter;
    const found = rows.filter((row) => (!outcome || row.outcome === outcome) && terms.every((t) => row.text.includes(t)));
    const shown = found.slice(0, this.limit);
    this.body.replaceChildren(...shown.map((row) => (row.node ??= rowOf(row.outcome, row.cells, this.numeric))));
    this.box.hidden = !found.length;
    if (this.more) this.showCount(shown.length, found.length);
    return found.length;
  }

  showCount(shown, total) {
    const grow = async () => {
      this.limit += PAGE;
      await this.draw();
      this.more.querySelector("button")?.focus({ preventScroll: true });
    };
    const button = shown < total ? control(words.more_rows, grow) : "";
    this.more.replaceChildren(`${words.rows_shown} ${shown} / ${total} `, button);
  }
}

// While a filter is on, a heading stays only if some table under it still has rows.
function hideEmptyHeadings(filtering) {
  for (const section of document.querySelectorAll("main section")) {
    let rowsBelow = false;
    for (const child of [...section.children].reverse()) {
      if (child.matches(".table:not([hidden])")) rowsBelow = true;
      if (child.matches("h3")) [child.hidden, rowsBelow] = [filtering && !rowsBelow, false];
    }
    section.hidden = filtering && !section.querySelector(".table:not([hidden])");
  }
}

for (const name of document.querySelectorAll("td span[data-element]")) {
  name.parentNode.replaceChild(cellOf([name.textContent, "", "", name.dataset.element]).firstChild, name);
}
const tables = [...document.querySelectorAll("main .table")].map((box) => new DataTable(box));
const filters = document.getElementById("filters");
if (filters) {
  filters.hidden = false;
  filters.onsubmit = (event) => event.preventDefault();
  filters.oninput = async () => {
    const terms = folded(filters.elements.search.value).split(/\s+/).filter(Boolean);
    const filter = { terms, outcome: filters.elements.outcome.value };
    const filtering = terms.length > 0 || filter.outcome !== "";
    for (const table of tables) table.filter = filter;
    const counts = await Promise.all(tables.map((table) => table.draw()));
    if (tables[0]?.filter !== filter) return;
    document.body.classList.toggle("filtered", filtering);
    hideEmptyHeadings(filtering);
    scrollTo(0, 0);
    filters.elements.found.value = filtering ? `${words.rows_found} ${counts.reduce((a, b) => a + b, 0)}` : "";
  };
}
