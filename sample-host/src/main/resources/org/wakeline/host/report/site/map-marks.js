// What every map shows: its scale, north, and the turbines' names.

/** In pixels: the height of a name, and the width of one of its letters. */
const [NAME_HEIGHT, LETTER_WIDTH] = [10, 6.3];

/** With more turbines their names would cover each other. */
const MOST_NAMES = 200;

/**
 * Empties a map, and returns how places in m lie on it.
 * @param {string} id
 */
function clearedMap(id) {
  const { view } = drawings;
  const width = widthOf(id);
  const scale = width / view.width_m;
  const height = scale * view.height_m;
  const at = (/** @type {Point} */ [east, north]) =>
    /** @type {Point} */ ([width / 2 + scale * (east - view.east_m), height / 2 - scale * (north - view.north_m)]);
  return { svg: cleared(id, width, height), width, height, scale, at };
}

/**
 * Adds the scale, north, and each name that has room where it is nearest to its own turbine.
 * @param {ReturnType<typeof clearedMap>} map
 * @param {number} radius of a turbine's mark
 */
function annotate({ svg, width, height, scale, at }, radius) {
  const marks = add(svg, "g", { class: "marks", "aria-hidden": "true" });
  const bar = roundStep(drawings.view.width_m / 4);
  add(marks, "path", { d: `M8,${height - 5}h${scale * bar}`, stroke: "#566070", "stroke-width": 2 });
  add(marks, "text", { x: 12 + scale * bar, y: height - 2 }, bar < 1000 ? `${bar} m` : `${bar / 1000} km`);
  add(marks, "text", { x: width - 6, y: 14, "text-anchor": "end" }, "N ↑");
  if (result.turbines.length > MOST_NAMES) return;

  const centres = result.turbines.map((turbine) => at([turbine.x_m, turbine.y_m]));
  const taken = centres.map(([x, y]) => ({ x, y, across: radius, down: radius }));
  result.turbines.forEach(({ id }, place) => {
    const [x, y] = centres[place];
    const [across, down] = [(LETTER_WIDTH * id.length) / 2, NAME_HEIGHT / 2];
    const free = [
      [0, radius + down + 1],
      [0, -radius - down - 1],
      [radius + across + 2, 0],
      [-radius - across - 2, 0],
    ]
      .map(([right, below]) => ({ x: x + right, y: y + below, across, down }))
      .filter((box) => box.x > across && box.x < width - across && box.y > down && box.y < height - down)
      .filter((box) => centres.every(([u, v]) => Math.hypot(u - box.x, v - box.y) >= Math.hypot(x - box.x, y - box.y)))
      .find((box) =>
        taken.every(
          (other) => Math.abs(other.x - box.x) > other.across + across || Math.abs(other.y - box.y) > other.down + down,
        ),
      );
    if (!free) return;
    taken.push(free);
    add(marks, "text", { class: "name", x: free.x, y: free.y + 3.5, "text-anchor": "middle" }, id);
  });
}
