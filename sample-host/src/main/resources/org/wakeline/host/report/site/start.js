// Connects the controls. The page opens on the harshest turbine, in the wind with the most energy.

const turbineChoice = byId("turbine-choice", HTMLSelectElement);
const directionChoice = byId("direction", HTMLInputElement);
const directionCount = result.flow.cases.length;

/** @param {number} place */
function choose(place) {
  turbineChoice.selectedIndex = place;
  markOnMap(place);
  showTurbine(place);
  turn(0);
}

/** @param {number} steps clockwise */
function turn(steps) {
  directionChoice.valueAsNumber = (directionChoice.valueAsNumber + steps + directionCount) % directionCount;
  showFlow(directionChoice.valueAsNumber, turbineChoice.selectedIndex);
}

function redraw() {
  drawTurbineMap();
  annotateFlow();
  choose(turbineChoice.selectedIndex);
}

function harshestTurbine() {
  const margins = result.turbines.map((_, place) =>
    Math.min(
      ...METHODS.map(({ key }) => result.turbulence[key].turbines[place]).flatMap(
        (each) => each.margins[each.class ?? "A+"],
      ),
    ),
  );
  return margins.indexOf(Math.min(...margins));
}

/** Returns the method by which more classes fail. */
function harsherMethod() {
  const [wakes, iec] = METHODS.map(({ key }) => result.turbulence[key].turbines.flatMap((each) => each.exceeds).length);
  return iec > wakes ? "iec" : "wakes";
}

function mainDirection() {
  const energies = new Array(directionCount).fill(0);
  for (const each of result.directions) {
    energies[Math.round(((each.direction_deg + 360) * directionCount) / 360) % directionCount] += each.gross_mwh;
  }
  return energies.indexOf(Math.max(...energies));
}

for (const turbine of result.turbines) add(turbineChoice, "option", {}, turbine.id);
turbineChoice.selectedIndex = harshestTurbine();
byId("colouring", HTMLSelectElement).value = harsherMethod();
directionChoice.max = String(directionCount - 1);
directionChoice.valueAsNumber = mainDirection();
for (const [place, row] of document.querySelectorAll(".turbines tbody tr").entries()) {
  const cells = [...row.querySelectorAll("td")];
  // The tab key would otherwise stop at every row. The map and the list reach each turbine.
  Object.assign(intoButton(cells[0]), { tabIndex: -1 }).dataset.turbine = String(place);
  for (const cell of cells.slice(3))
    cell.classList.toggle("negative", Number(cell.dataset.value ?? cell.textContent) < 0);
}
drawScales();
redraw();

turbineChoice.addEventListener("change", () => choose(turbineChoice.selectedIndex));
byId("colouring", HTMLSelectElement).addEventListener("change", redraw);
directionChoice.addEventListener("input", () => turn(0));
byId("turn-back", HTMLButtonElement).addEventListener("click", () => turn(-1));
byId("turn-on", HTMLButtonElement).addEventListener("click", () => turn(1));
window.addEventListener("resize", redraw);
// A browser may put back the choices of an earlier visit.
window.addEventListener("pageshow", redraw);
for (const event of ["beforeprint", "afterprint"]) {
  window.addEventListener(event, () => {
    document.documentElement.dataset.medium = event;
    redraw();
  });
}
document.addEventListener("click", (event) => {
  const picked = event.target instanceof Element ? event.target.closest("[data-turbine]") : null;
  if (!picked) return;
  choose(Number(picked.getAttribute("data-turbine")));
  byId(picked instanceof SVGElement ? "turbine-name" : "turbines", HTMLElement).scrollIntoView({
    block: picked instanceof SVGElement ? "nearest" : "start",
  });
});
byId("turbine-map", SVGSVGElement).addEventListener("keydown", (event) => {
  if (!(event.key in ARROWS)) return;
  event.preventDefault();
  choose(nextOnMap(turbineChoice.selectedIndex, ARROWS[event.key]));
  const chosen = document.querySelector('.turbine[aria-pressed="true"]');
  if (chosen instanceof SVGElement) chosen.focus();
});
