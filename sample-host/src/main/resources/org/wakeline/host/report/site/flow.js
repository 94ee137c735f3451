// The maps of speed and added TKE, one direction at a time.

/** @type {Field[]} */
const FIELDS = ["speed", "added_tke"];

/** In pixels of a canvas, which is enough for print. */
const CANVAS_WIDTH = 1100;

/** Counts the requests to draw, so that a slow one cannot paint over a later one. */
let flowRequests = 0;

function annotateFlow() {
  for (const field of FIELDS) annotate(clearedMap(`marks-${field}`), 5);
}

function drawScales() {
  for (const field of FIELDS) {
    const { min, max, colours } = drawings.scales[field];
    const bar = byId(`scale-${field}`, HTMLElement);
    bar.style.backgroundImage = `linear-gradient(to right, ${colours.map((colour) => `#${colour.toString(16).padStart(6, "0")}`)})`;
    for (let quarter = 0; quarter <= 4; quarter++)
      add(bar, "span", {}, (min + (quarter * (max - min)) / 4).toFixed(max - min > 3 ? 1 : 2));
  }
}

/**
 * @param {number} direction its place among the cases
 * @param {number} place of the chosen turbine
 */
async function showFlow(direction, place) {
  const request = ++flowRequests;
  const flow = result.flow.cases[direction];
  byId("direction", HTMLInputElement).setAttribute("aria-valuetext", `${flow.direction_deg} degrees`);
  byId("flow-facts", HTMLElement).textContent =
    `Wind from ${flow.direction_deg}°: the farm makes ${flow.farm_power_kw.toFixed(0)} kW. ` +
    `Turbine ${result.turbines[place].id} has ${flow.speed_ms[place].toFixed(2)} m/s at an intensity of ` +
    `${flow.ti_streamwise[place].toFixed(4)}, and makes ${flow.power_kw[place].toFixed(0)} kW.` +
    (flow.yaw_deg[place] ? ` It is yawed by ${flow.yaw_deg[place].toFixed(1)}°.` : "");
  const pictures = await Promise.all(FIELDS.map((field) => unpack(drawings.planes[direction], field)));
  if (request === flowRequests) {
    for (const [i, field] of FIELDS.entries())
      paint(byId(`map-${field}`, HTMLCanvasElement), pictures[i], direction, place);
  }
}

/**
 * Returns a field as a picture with one pixel for each cell.
 * @param {Plane} plane
 * @param {Field} field
 */
async function unpack(plane, field) {
  const packed = Uint8Array.from(atob(plane[field]), (letter) => letter.charCodeAt(0));
  const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  const steps = new Uint8Array(await new Response(stream).arrayBuffer());
  const image = new ImageData(plane.columns, plane.rows);
  const pixels = new DataView(image.data.buffer);
  for (const [i, step] of steps.entries()) pixels.setUint32(4 * i, (drawings.scales[field].colours[step] << 8) | 255);
  return createImageBitmap(image);
}

/**
 * @param {HTMLCanvasElement} canvas
 * @param {ImageBitmap} picture
 * @param {number} direction
 * @param {number} place
 */
function paint(canvas, picture, direction, place) {
  const { view } = drawings;
  const plane = drawings.planes[direction];
  const degrees = result.flow.cases[direction].direction_deg;
  const angle = (degrees * Math.PI) / 180;
  const scale = CANVAS_WIDTH / view.width_m;
  canvas.width = CANVAS_WIDTH;
  canvas.height = scale * view.height_m;
  const pen = canvas.getContext("2d");
  if (!pen) return;
  // In a north wind the rows run down the page and the columns to the east, so the grid only turns.
  pen.translate(canvas.width / 2, canvas.height / 2);
  pen.save();
  pen.rotate(angle);
  pen.scale(scale * plane.cell_width_m, scale * plane.cell_length_m);
  pen.drawImage(picture, -plane.columns / 2, -plane.rows / 2);
  pen.restore();

  pen.strokeStyle = "#1d2430";
  pen.lineWidth = 3;
  pen.beginPath();
  result.turbines.forEach((turbine, each) => {
    const [x, y] = [scale * (turbine.x_m - view.east_m), scale * (view.north_m - turbine.y_m)];
    const radius = Math.max(2, (scale * turbine.diameter_m) / 2);
    const heading = angle - (result.flow.cases[direction].yaw_deg[each] * Math.PI) / 180;
    pen.moveTo(x - radius * Math.cos(heading), y - radius * Math.sin(heading));
    pen.lineTo(x + radius * Math.cos(heading), y + radius * Math.sin(heading));
    if (each === place) {
      pen.moveTo(x + radius + 10, y);
      pen.arc(x, y, radius + 10, 0, 2 * Math.PI);
    }
  });
  pen.translate(55 - canvas.width / 2, 55 - canvas.height / 2);
  pen.rotate(angle);
  pen.stroke();
  pen.stroke(new Path2D("M0,-35V35M-10,20L0,35L10,20"));
  canvas.dataset.direction = String(degrees);
}
