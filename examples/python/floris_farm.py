"""FLORIS with its own turbulence, with ours, and with our whole wake."""

import numpy as np
from floris import FlorisModel

from wakeline.floris import WakelineModel

models = {
    "FLORIS": FlorisModel("defaults"),
    "our turbulence": WakelineModel("defaults", turbulence="bastankhah-du"),
    "the coupled wake": WakelineModel("defaults", preset="coupled"),
}
for name, model in models.items():
    model.set(
        layout_x=[0, 800, 1600],
        layout_y=[0, 30, -30],
        wind_directions=[270],
        wind_speeds=[8],
        turbulence_intensities=[0.07],
    )
    model.run()
    kilowatts = np.round(model.get_turbine_powers()[0] / 1000)
    print(f"{name}: {kilowatts} kW, intensities {np.round(model.get_turbine_TIs()[0], 3)}")
