name: "layout, 7 to 9 m/s"
source: "Turbine records in records.csv"
system: "../system/system.yaml"
speed_ms: 7.97
ti_streamwise: 0.08
direction_std_deg: 3
observations: "observations.csv"
