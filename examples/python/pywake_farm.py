"""Horns Rev in PyWake: its own turbulence model, then Wakeline's in its place."""

from py_wake.examples.data.hornsrev1 import V80, Hornsrev1Site, wt_x, wt_y
from py_wake.literature.gaussian_models import Niayifar_PorteAgel_2016

from wakeline.pywake import BastankhahDu, WakelineTurbulence

site, turbine = Hornsrev1Site(ti=0.077), V80()
farms = {
    "PyWake's Niayifar": Niayifar_PorteAgel_2016(site, turbine),
    "with Wakeline's turbulence": Niayifar_PorteAgel_2016(
        site, turbine, turbulenceModel=WakelineTurbulence()
    ),
    "Wakeline's whole model": BastankhahDu(site, turbine),
}
for name, farm in farms.items():
    result = farm(wt_x, wt_y, wd=270, ws=8)
    power, intensity = result.Power.sum().item() / 1e6, result.TI_eff.max().item()
    print(f"{name}: {power:.1f} MW, TI up to {intensity:.3f}")
