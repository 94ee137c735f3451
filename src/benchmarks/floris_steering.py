"""Runs serial refine in FLORIS on a 3 x 3 farm, and writes the farm and the angles as tables."""

import csv
import sys
import time
import warnings
from collections.abc import Iterable
from pathlib import Path

import numpy as np
from floris import FlorisModel
from floris.optimization.yaw_optimization.yaw_optimizer_sr import YawOptimizationSR

MAX_YAW = 25.0
DIRECTIONS = np.arange(0.0, 360, 5)
SPEED, INTENSITY, PITCH = 8.0, 0.06, 630.0


def write(path: Path, header: str, rows: Iterable[Iterable[object]]) -> None:
    with path.open("w", newline="") as table:
        csv.writer(table).writerows([header.split(","), *rows])


def main(folder: Path, calls: int) -> None:
    x, y = (each.ravel() for each in np.meshgrid(PITCH * np.arange(3), PITCH * np.arange(3)))
    model = FlorisModel("defaults")
    model.set(
        layout_x=x,
        layout_y=y,
        wind_directions=DIRECTIONS,
        wind_speeds=np.full_like(DIRECTIONS, SPEED),
        turbulence_intensities=np.full_like(DIRECTIONS, INTENSITY),
    )
    for _ in range(calls):
        start = time.perf_counter()
        search = YawOptimizationSR(model, minimum_yaw_angle=-MAX_YAW, maximum_yaw_angle=MAX_YAW)
        angles = search.optimize(print_progress=False)["yaw_angles_opt"]
        print("floris", time.perf_counter() - start)

    turbine = model.core.farm.turbine_definitions[0]
    curves = turbine["power_thrust_table"]
    rotor = [turbine["rotor_diameter"], turbine["hub_height"]]
    points = zip(curves["wind_speed"], curves["power"], curves["thrust_coefficient"], strict=True)
    ids = [f"T{place}" for place in range(len(x))]
    write(folder / "layout.csv", "id,x,y", zip(ids, x, y, strict=True))
    write(
        folder / "turbine.csv",
        "speed,power_kW,ct,diameter,hub_height",
        ([*point, *rotor] for point in points),
    )
    write(
        folder / "wind.csv",
        "direction,speed,weight,ti",
        ([each, SPEED, 1, INTENSITY] for each in DIRECTIONS),
    )
    write(
        folder / "floris.csv",
        ",".join(["direction", *ids]),
        ([each, *row] for each, row in zip(DIRECTIONS, angles, strict=True)),
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    main(Path(sys.argv[1]), int(sys.argv[2]))
