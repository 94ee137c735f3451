// What the page says of the chosen turbine.

/** @param {number} place */
function showTurbine(place) {
  const turbine = result.turbines[place];
  const own = result.turbulence.wakes.turbines[place].class;
  byId("turbine-name", HTMLElement).textContent = turbine.id;
  byId("turbine-facts", HTMLElement).textContent =
    `${turbine.type}${own ? `, class ${own}` : ""}. Net ${turbine.net_mwh.toFixed(1)} MWh, wake loss ${turbine.wake_loss_percent.toFixed(2)} %.`;
  drawCurves(place);
  for (const { key, name } of METHODS) {
    const turbulence = result.turbulence[key].turbines[place];
    drawRose(key, turbulence.damage);
    const caption = byId(`causes-${key}`, HTMLElement);
    caption.replaceChildren();
    add(caption, "b", {}, `${name}: lowest class ${turbulence.lowest_class}`);
    for (const sentence of causes(turbulence)) add(caption, "div", {}, sentence);
  }
  listBySpeed(place);
}

/** @param {Turbulence} turbulence */
function causes(turbulence) {
  const { damage } = turbulence;
  if (damage.speed_ms === undefined) return ["It never runs."];
  const worst = (/** @type {{ id: string, share: number }[]} */ shares) =>
    shares
      .filter(({ share }) => share >= 0.005)
      .sort((a, b) => b.share - a.share)
      .slice(0, 3)
      .map(({ id, share }) => `${id} (${(100 * share).toFixed(0)}\u00a0%)`)
      .join(", ") || "none";
  const margin = leastMargin(turbulence);
  const isVerdict = margin < (turbulence.lowest_class === "not checked" ? 0 : Infinity);
  return [
    ...(isVerdict ? [`Least margin to class ${turbulence.class}: ${margin.toFixed(4)}`] : []),
    `At ${damage.speed_ms.toFixed(1)} m/s, most from ${worst(damage.by_direction.map((share, sector) => ({ id: `${directionOf(damage, sector)}°`, share })))}`,
    `Neighbours: ${worst(damage.neighbours)}`,
  ];
}

/**
 * Lists the margins to the turbine's own class, or else to the lowest that holds by both methods.
 * @param {number} place
 */
function listBySpeed(place) {
  const both = METHODS.map(({ key }) => result.turbulence[key].turbines[place]);
  const classes = Object.keys(drawings.class_curves);
  const shown =
    both[0].class ?? classes.filter((name) => both.every((each) => !each.exceeds.includes(name))).pop() ?? classes[0];
  const table = byId("by-speed", HTMLTableElement);
  table.replaceChildren();
  const header = add(add(table, "thead"), "tr");
  for (const name of ["m/s", ...METHODS.flatMap(({ name }) => [name, `Margin to ${shown}`])])
    add(header, "th", {}, name);
  const body = add(table, "tbody");
  both[0].speed_ms.forEach((speed, i) => {
    const row = add(body, "tr");
    add(row, "td", {}, speed.toFixed(1));
    for (const each of both) {
      const margin = each.margins[shown][each.checked_speed_ms.indexOf(speed)];
      add(row, "td", {}, each.effective_ti[i].toFixed(4));
      add(row, "td", { class: margin < 0 ? "negative" : "" }, margin?.toFixed(4));
    }
  });
}
