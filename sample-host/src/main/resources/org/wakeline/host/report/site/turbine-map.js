// The map on which a turbine is chosen.

/** @type {Record<string, string>} */
const CLASS_COLOURS = {
  C: "#eaf3f8",
  B: "#9ecae1",
  A: "#3f85be",
  "A+": "#172a5e",
  none: "#e6a117",
  "not checked": "#bbbbbb",
};
const RISING_COLOURS = ["#fff7e0", "#fdd98a", "#f8a04a", "#d9532f", "#8c1d40"];

/** @type {Record<string, Point>} */
const ARROWS = { ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** Returns each turbine's colour, whether its class fails, and the legend. */
function colouring() {
  const method = METHODS.find(({ key }) => key === byId("colouring", HTMLSelectElement).value);
  if (method) {
    const all = result.turbulence[method.key].turbines;
    const used = Object.entries(CLASS_COLOURS).filter(
      ([name]) => name !== "not checked" || all.some((each) => each.lowest_class === name),
    );
    return {
      colours: all.map((each) => CLASS_COLOURS[each.lowest_class]),
      fails: all.map((each) => leastMargin(each) < 0),
      legend: used.map(([name, colour]) => [name === "none" ? "no class holds" : name, colour]),
    };
  }
  const changes = byId("colouring", HTMLSelectElement).value === "steering" ? result.steering?.turbines : undefined;
  const values =
    changes?.map((each) => each.effective_ti_change) ?? result.turbines.map((turbine) => turbine.wake_loss_percent);
  const least = Math.min(...values);
  const step = Math.max(changes ? 1e-4 : 0.1, (Math.max(...values) - least) / RISING_COLOURS.length);
  const label = (/** @type {number} */ value) => (changes ? value.toFixed(4) : `${value.toFixed(1)} %`);
  return {
    colours: values.map(
      (value) => RISING_COLOURS[Math.min(RISING_COLOURS.length - 1, Math.floor((value - least) / step))],
    ),
    fails: values.map(() => false),
    legend: RISING_COLOURS.map((colour, i) => [`from ${label(least + i * step)}`, colour]),
  };
}

function drawTurbineMap() {
  const map = clearedMap("turbine-map");
  const { svg, width, height, at } = map;
  const outline = (/** @type {Point[]} */ corners) => corners.map(at).join(" ");
  for (const corners of drawings.boundaries)
    add(svg, "polygon", { points: outline(corners), fill: "#f7f9fa", stroke: "#b8c0ca" });
  for (const corners of drawings.exclusions)
    add(svg, "polygon", { points: outline(corners), fill: "#e4e7eb", stroke: "#b8c0ca" });

  byId("map-caption", HTMLElement).textContent =
    `Colour: ${byId("colouring", HTMLSelectElement).selectedOptions[0].text}`;

  const { colours, fails, legend } = colouring();
  const radius = Math.max(2.5, Math.min(11, 0.17 * Math.sqrt((width * height) / result.turbines.length)));
  result.turbines.forEach((turbine, place) => {
    const group = add(svg, "g", {
      class: "turbine",
      role: "button",
      "data-turbine": place,
      transform: `translate(${at([turbine.x_m, turbine.y_m])})`,
    });
    add(group, "title", {}, turbine.id);
    add(group, "circle", { class: "halo", r: radius + 4 });
    add(group, "circle", {
      r: radius,
      fill: colours[place],
      stroke: fails[place] ? "var(--fails)" : "#566070",
      "stroke-width": fails[place] ? radius / 3 + 0.5 : 0.7,
    });
  });
  annotate(map, radius);
  const key = byId("map-legend", HTMLElement);
  key.replaceChildren();
  for (const [name, colour] of legend) add(key, "span", { style: `--colour: ${colour}` }, name);
  if (fails.includes(true)) add(key, "span", { class: "ring" }, "its class fails");
}

/**
 * Marks the chosen turbine, which is the map's only stop for the tab key.
 * @param {number} chosen
 */
function markOnMap(chosen) {
  document.querySelectorAll(".turbine").forEach((group, place) => {
    group.setAttribute("aria-pressed", String(place === chosen));
    group.setAttribute("tabindex", place === chosen ? "0" : "-1");
  });
}

/**
 * Returns the nearest turbine towards a compass point, or the same one if there is none.
 * @param {number} from
 * @param {Point} towards
 */
function nextOnMap(from, [east, north]) {
  const here = result.turbines[from];
  const costs = result.turbines.map((other) => {
    const [dx, dy] = [other.x_m - here.x_m, other.y_m - here.y_m];
    const ahead = dx * east + dy * north;
    return ahead > 0 ? ahead + 3 * Math.abs(dx * north - dy * east) : Infinity;
  });
  const least = Math.min(...costs);
  return least < Infinity ? costs.indexOf(least) : from;
}
