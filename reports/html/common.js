const words = JSON.parse(document.getElementById("words").textContent);

// Strings among the children become text nodes, never markup.
function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function control(text, action) {
  return make("button", { type: "button", className: "control", onclick: action }, text);
}

// Bulk data is JSON, gzipped, in base64. It is unpacked only when it is first needed.
function unpack(script) {
  const binary = atob(script.textContent);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json().then(expanded);
}

// A long list comes as its different values with a code for each item, and a table as its columns.
function expanded(data) {
  if (typeof data?.codes === "string") {
    const [values, bytes] = [expanded(data.coded), atob(data.codes)];
    return Array.from({ length: data.count }, (_, item) => {
      let code = 0;
      for (let i = 0; i < data.width; i++) code = 256 * code + bytes.charCodeAt(item * data.width + i);
      return values[code];
    });
  }
  if (Array.isArray(data?.zipped)) {
    const columns = data.zipped.map(expanded);
    return columns[0].map((_, row) => columns.map((column) => column[row]));
  }
  if (Array.isArray(data)) return data.map(expanded);
  if (data instanceof Object) return Object.fromEntries(Object.entries(data).map(([key, each]) => [key, expanded(each)]));
  return data;
}

function cellOf([text, style, note, element], numeric) {
  const content = make(element ? "button" : "span", { className: style || "" }, text);
  if (element) content.dataset.element = element;
  return make("td", { className: numeric ? "number" : "" }, content, note ? make("small", {}, note) : "");
}

function rowOf(outcome, cells, numeric) {
  const row = make("tr", {}, ...cells.map((cell, index) => cellOf(cell, numeric[index])));
  if (outcome) row.dataset.outcome = outcome;
  return row;
}
