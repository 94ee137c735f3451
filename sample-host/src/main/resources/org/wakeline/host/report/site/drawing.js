// The page's data, and ways to make elements. Names always go in as text, never as markup.

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} kind
 */
function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no ${id}.`);
  return found;
}

/** @type {Result} */
const result = JSON.parse(byId("result", HTMLScriptElement).text);
/** @type {Drawings} */
const drawings = JSON.parse(byId("drawings", HTMLScriptElement).text);

/** @type {{ key: Method, name: string }[]} */
const METHODS = [
  { key: "wakes", name: "Wake model" },
  { key: "iec", name: "IEC formula" },
];

/** In pixels: half of an A4 page. Drawings are made for it before the page is laid out for paper. */
const PRINTED_WIDTH = 320;

/**
 * Adds an element of the same kind of document, HTML or SVG, to a parent.
 * @param {Element} parent
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 */
function add(parent, name, attributes = {}, text = "") {
  const element = document.createElementNS(parent.namespaceURI, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.textContent = text;
  return parent.appendChild(element);
}

/**
 * Empties a drawing, and gives it a size.
 * @param {string} id
 * @param {number} width
 * @param {number} height
 */
function cleared(id, width, height) {
  const svg = byId(id, SVGSVGElement);
  svg.replaceChildren();
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  return svg;
}

/**
 * Returns the width for a drawing, so that its text keeps its size on a narrow screen.
 * @param {string} id
 */
function widthOf(id) {
  return document.documentElement.dataset.medium === "beforeprint"
    ? PRINTED_WIDTH
    : Math.max(300, byId(id, SVGSVGElement).clientWidth);
}

/**
 * Returns the largest step of 1, 2 or 5 times a power of ten that is no more than a length.
 * @param {number} most
 */
function roundStep(most) {
  const power = 10 ** Math.floor(Math.log10(most));
  return power * ([5, 2].find((factor) => factor * power <= most) ?? 1);
}

/**
 * Returns a method's least margin to a turbine's own class, or Infinity if it has none.
 * @param {Turbulence} turbulence
 */
function leastMargin(turbulence) {
  return Math.min(...(turbulence.class ? turbulence.margins[turbulence.class] : []));
}
