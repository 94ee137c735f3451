"""Flow, energy, effective turbulence and a gradient, of a farm from arrays."""

import wakeline

farm = wakeline.Farm.from_arrays(
    x=[0, 700, 1400],
    y=[0, 50, -50],
    diameter=126,
    hub_height=90,
    curve_speeds=[3, 7, 11, 25],
    power_w=[0, 1.2e6, 5e6, 5e6],
    ct=[0.85, 0.8, 0.7, 0.05],
    directions=[260, 270, 280],
    speeds=[7, 10],
    probabilities=[[0.1, 0.1], [0.3, 0.2], [0.2, 0.1]],
    ti_streamwise=0.08,
    preset="coupled",
)
print(farm.flow(direction=270, speed=9).power_w.to_series())
print(farm.aep(gradient=True)[["net_mwh", "gradient_mwh_per_m"]])
print(farm.turbulence(method="iec").effective_ti.to_pandas())
