// The panel with one element's checks, values and working; and zoom on the figures.
const panel = document.getElementById("element");
const GRAVITY = ["fail", "unknown", "waived", "unheeded", "pass"];
let details;

function panelTable(title, headings, rows) {
  if (!rows.length) return [];
  const head = make("tr", {}, ...headings.map((key) => make("th", { scope: "col" }, words[key])));
  const body = make("tbody", {}, ...rows.map(([outcome, ...cells]) => rowOf(outcome, cells, [])));
  return [make("h3", {}, title), make("table", {}, make("thead", {}, head), body)];
}

function panelContent(kind, index, formulas) {
  const checks = kind.checks
    .map((check) => ({ check, outcome: check.outcomes[index] }))
    .filter(({ outcome }) => outcome)
    .sort((a, b) => GRAVITY.indexOf(a.outcome) - GRAVITY.indexOf(b.outcome))
    .map(({ check, outcome }) => [outcome, [check.title, "", check.citation], [check.messages[index]], [words[outcome], outcome]]);
  const values = kind.fields
    .filter((field) => field.texts[index])
    .map((field) => {
      const style = field.styles[index];
      return ["", [field.label], [field.texts[index], style], [words[`origin_${style || "computed"}`]]];
    });
  const working = kind.working[index];
  // The formulas were rendered, and escaped, by the report's own template.
  const steps = working?.length ? make("div", { innerHTML: working.map((step) => formulas[step]).join("") }) : null;
  return [
    make("p", { className: "code" }, kind.places[index]),
    ...(checks.length ? panelTable(words.checks, ["requirement", "finding", "outcome"], checks) : [make("p", {}, words.no_checks)]),
    ...panelTable(words.values, ["quantity", "value", "source"], values),
    ...(steps ? [make("h3", {}, words.working), steps] : working ? [] : [make("p", { className: "small" }, words.no_working)]),
  ];
}

async function showElement(key) {
  const { kinds, formulas } = await (details ??= unpack(document.getElementById("details")));
  const [, name, row] = key.match(/^(.*):(\d+)$/);
  const kind = kinds[name];
  const index = kind ? kind.rows.indexOf(Number(row)) : -1;
  const title = make("h2", { id: "element-name" }, index < 0 ? words.element : kind.names[index]);
  const content = index < 0 ? [make("p", {}, words.no_details)] : panelContent(kind, index, formulas);
  panel.replaceChildren(control(words.close, () => panel.close()), title, ...content);
  for (const shape of document.querySelectorAll("svg .chosen")) shape.classList.remove("chosen");
  for (const shape of document.querySelectorAll(`svg [data-element="${CSS.escape(key)}"]`)) shape.classList.add("chosen");
  if (!panel.open) panel.showModal();
  panel.scrollTop = 0;
}

// A line one pixel wide is hard to hit, so a click in a figure also looks a little way round itself.
function elementNear(event) {
  for (let radius = 1; radius <= 7; radius++) {
    for (let turn = 0; turn < 8; turn++) {
      const [x, y] = [Math.cos, Math.sin].map((f) => radius * f((turn * Math.PI) / 4));
      const found = document.elementFromPoint(event.clientX + x, event.clientY + y)?.closest("svg [data-element]");
      if (found) return found;
    }
  }
  return null;
}

document.addEventListener("click", (event) => {
  if (event.target === panel && event.clientX < panel.getBoundingClientRect().left) return panel.close();
  const chosen = event.target.closest("[data-element]") ?? (event.target.closest("svg") && elementNear(event));
  if (chosen) showElement(chosen.dataset.element);
});

for (const drawing of document.querySelectorAll(".drawing")) {
  let zoom = 1;
  const zoomBy = (factor) => () => {
    const next = Math.min(16, Math.max(1, zoom * factor));
    const [x, y] = [drawing.scrollLeft + drawing.clientWidth / 2, drawing.scrollTop + drawing.clientHeight / 2];
    drawing.style.setProperty("--zoom", next);
    drawing.classList.toggle("zoomed", next > 1);
    drawing.scrollTo((x * next) / zoom - drawing.clientWidth / 2, (y * next) / zoom - drawing.clientHeight / 2);
    zoom = next;
  };
  const hint = drawing.querySelector("[data-element]") ? words.click_hint : "";
  const buttons = [control(words.zoom_in, zoomBy(2)), control(words.zoom_out, zoomBy(0.5))];
  drawing.parentNode.append(make("div", { className: "tools small" }, ...buttons, hint));
}
