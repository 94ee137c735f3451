// One turbine's curves and damage roses.

/** @param {number} place */
function drawCurves(place) {
  const [width, height, left, right, top, bottom] = [widthOf("curves"), 250, 50, 26, 8, 36];
  const svg = cleared("curves", width, height);
  const both = METHODS.map(({ key }) => result.turbulence[key].turbines[place]);
  const fastest = Math.max(15, ...both[0].speed_ms) + 0.5;
  const highest = Math.max(0.3, ...both.flatMap((each) => each.effective_ti).map((value) => 1.05 * value));
  const x = (/** @type {number} */ speed) => left + (speed / fastest) * (width - left - right);
  const y = (/** @type {number} */ value) => height - bottom - (value / highest) * (height - top - bottom);
  const line = (/** @type {Point[]} */ points) => points.map(([speed, value]) => `${x(speed)},${y(value)}`).join(" ");

  const unchecked = x(both[0].checked_speed_ms[0] ?? fastest);
  add(svg, "rect", { x: left, y: top, width: unchecked - left, height: y(0) - top, fill: "#f4f6f8" });
  add(svg, "text", { x: left + 4, y: y(0) - 5 }, "not checked");
  for (let value = 0; value <= highest + 1e-9; value += roundStep(highest / 5)) {
    add(svg, "line", { x1: left, x2: x(fastest), y1: y(value), y2: y(value), stroke: "#e4e7eb" });
    add(svg, "text", { x: left - 5, y: y(value) + 4, "text-anchor": "end" }, value.toFixed(2));
  }
  for (let speed = 0; speed <= fastest; speed += 5) {
    add(svg, "text", { x: x(speed), y: y(0) + 15, "text-anchor": "middle" }, String(speed));
  }
  add(svg, "text", { x: x(fastest / 2), y: height - 3, "text-anchor": "middle" }, "Undisturbed hub speed (m/s)");
  add(
    svg,
    "text",
    { transform: `translate(11 ${y(highest / 2)}) rotate(-90)`, "text-anchor": "middle" },
    "Effective intensity",
  );

  for (const [name, curve] of Object.entries(drawings.class_curves)) {
    const shown = curve.filter(([speed, value]) => speed <= fastest && value <= highest);
    const own = name === both[0].class;
    add(svg, "polyline", {
      points: line(shown),
      fill: "none",
      stroke: own ? "#1d2430" : "#9aa3af",
      "stroke-width": own ? 1.8 : 1,
      "stroke-dasharray": "5 3",
    });
    add(svg, "text", { x: x(fastest) + 4, y: y(shown[shown.length - 1][1]) + 4, "font-weight": own ? 700 : 400 }, name);
  }
  const unsteered = result.steering?.turbines[place].unsteered_effective_ti ?? [];
  add(svg, "polyline", {
    points: line(unsteered.map((value, i) => [both[0].speed_ms[i], value])),
    fill: "none",
    stroke: "var(--unsteered)",
    "stroke-width": 4,
  });
  METHODS.forEach(({ key }, method) => {
    /** @type {Point[]} */
    const points = both[method].speed_ms.map((speed, i) => [speed, both[method].effective_ti[i]]);
    add(svg, "polyline", { points: line(points), fill: "none", stroke: `var(--${key})`, "stroke-width": 2 });
    for (const [speed, value] of points) {
      add(svg, "circle", {
        cx: x(speed),
        cy: y(value),
        r: speed === both[method].damage.speed_ms ? 4.5 : 2,
        fill: `var(--${key})`,
      });
    }
  });
}

/**
 * Draws each sector's share of the damage as the area of a wedge.
 * @param {Method} method
 * @param {Damage} damage
 */
function drawRose(method, damage) {
  const [centre, radius] = [100, 82];
  const svg = cleared(`rose-${method}`, 2 * centre, 2 * centre);
  const most = Math.max(1e-9, ...damage.by_direction);
  const width = (2 * Math.PI) / damage.by_direction.length;
  const at = (/** @type {number} */ angle, /** @type {number} */ length) => [
    centre + length * Math.sin(angle),
    centre - length * Math.cos(angle),
  ];
  add(svg, "circle", { cx: centre, cy: centre, r: radius, fill: "none", stroke: "#d9dde3" });
  ["N", "E", "S", "W"].forEach((name, quarter) => {
    const [x, y] = at((quarter * Math.PI) / 2, radius + 10);
    add(svg, "text", { x, y: y + 4, "text-anchor": "middle" }, name);
  });
  damage.by_direction.forEach((share, sector) => {
    const wedge = (/** @type {number} */ part) => {
      const length = radius * Math.sqrt(part / most);
      return `M${centre},${centre}L${at((sector - 0.5) * width, length)}L${at((sector + 0.5) * width, length)}Z`;
    };
    const group = add(svg, "g");
    add(group, "title", {}, `${directionOf(damage, sector)}°: ${(100 * share).toFixed(1)} %`);
    add(group, "path", { d: wedge(share), fill: `var(--${method})` });
    add(group, "path", { d: wedge(damage.ambient_by_direction[sector]), fill: "#aab1bb" });
  });
}

/**
 * @param {Damage} damage
 * @param {number} sector
 */
function directionOf(damage, sector) {
  return (360 * sector) / damage.by_direction.length;
}
