name: yawed-row
source: Made up for this test
system: ../written/system/system.yaml
speed_ms: 8
ti_streamwise: 0.08
direction_std_deg: 2
yaw_deg: [20, 10, 0]
observations: farm-case.csv
