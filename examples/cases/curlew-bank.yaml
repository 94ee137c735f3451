# Made up: a year of noisy records from Jensen's model with k = 0.06, binned by `wakeline observe`.
name: curlew-bank
source: Made-up turbine records
system: ../windio/farm.yaml
speed_ms: 8
ti_streamwise: 0.08
direction_std_deg: 3.3
observations: curlew-bank.csv
