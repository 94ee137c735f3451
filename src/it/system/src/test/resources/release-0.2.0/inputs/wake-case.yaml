name: yawed-wake
source: Also made up
diameter_m: 100
hub_height_m: 90
speed_ms: 8
ct: 0.7
ti_streamwise: 0.08
yaw_deg: 20
observations: wake-case.csv
