name: invented
source: Made up for this test
diameter_m: 126
hub_height_m: 90
speed_ms: 11.4
ct: 0.745
ti_streamwise: 0.081
observations: case.csv
