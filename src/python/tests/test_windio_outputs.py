"""What the command run writes passes windIO's validator, and opens in xarray."""

import numpy as np
import pytest
import windIO
import xarray
from conftest import ROOT, command

ROW = ROOT / "examples/windio/row.yaml"


@pytest.mark.parametrize("engine", ["netcdf4", "scipy"])
def test_outputs_are_valid_and_hold_the_commands_numbers(tmp_path, engine):
    command("run", ROW, "--out", tmp_path)
    windIO.validate(tmp_path / "outputs.yaml", "plant/simulation_outputs")
    (tmp_path / "points.csv").write_text("x,y,z\n1200,60,170\n")
    flags = ["--direction", 270, "--speed", 12, "--points", tmp_path / "points.csv"]
    expected = command("flow", ROW, *flags)["cases"][0]

    turbines = xarray.load_dataset(tmp_path / "turbine_data.nc", engine=engine).sel(time=3)
    keys = {"power": "power_w", "rotor_effective_velocity": "speed_ms"}
    for name, key in (keys | {"turbulence_intensity": "ti_streamwise"}).items():
        assert turbines[name].values.tolist() == [each[key] for each in expected["turbines"]]
    flow = xarray.load_dataset(tmp_path / "flow_field.nc", engine=engine)
    assert dict(flow.TKE.sizes) == {"time": 6, "z": 2, "y": 51, "x": 221}
    point = flow.sel(time=3, x=1200, y=60, z=170)
    assert (point.wind_speed, point.wind_direction) == (expected["points"][0]["speed_ms"], 270)
    assert float(point.TKE) == expected["points"][0]["tke_m2s2"]


@pytest.mark.parametrize("name", ["weibull_pdf", "timeseries", "epdf"])
def test_windios_own_examples_run(public_data, tmp_path, name):
    system = public_data / f"windio/wind_energy_system/flow_example_{name}.yaml"
    command("run", system, "--out", tmp_path)
    windIO.validate(tmp_path / "outputs.yaml", "plant/simulation_outputs")
    flow = xarray.load_dataset(tmp_path / "flow_field.nc")
    np.testing.assert_allclose(flow.u, -flow.wind_speed * np.sin(np.radians(flow.wind_direction)))
    assert ("turbulence_intensity" in flow) == (name != "timeseries")
