# An invented farm, dense enough that fatigue matters: 20 turbines about 4.6 diameters apart.
name: Curlew Bank
site:
  name: Curlew Bank lease
  boundaries:
    polygons:
      - x: [0, 2850, 3650, 2300, 2050, 1750, 700]
        y: [0, 200, 2450, 2400, 2200, 2350, 2200]
  exclusions:
    # A wreck.
    circle:
      center: {x: 1460, y: 1130}
      radius: 180
  energy_resource: !include resource.yaml
wind_farm:
  name: Curlew Bank
  layouts:
    - coordinates:
        x: [150, 790, 1430, 2070, 2710, 380, 1020, 1660, 2300, 2940, 610, 1250,
          1890, 2530, 3170, 840, 1480, 2120, 2760, 3400]
        y: [150, 210, 270, 330, 390, 770, 830, 890, 950, 1010, 1390, 1450,
          1510, 1570, 1630, 2010, 2070, 2130, 2190, 2250]
      turbine_identifiers: [A1, A2, A3, A4, A5, B1, B2, B3, B4, B5, C1, C2,
        C3, C4, C5, D1, D2, D3, D4, D5]
  turbines: !include turbine.yaml
