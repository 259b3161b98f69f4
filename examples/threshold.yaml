# One painting and three bidders. It goes to the first whose value is over a bar, here half of the
# highest value on average. That gets at least half of the best welfare in hindsight, in any order.
#
# The figures are made up.
name: One painting, one threshold
currency: USD
seed: 1
items:
  - { id: painting, name: Harbour at dusk }
segments:
  - id: dealer
    count: 2
    values:
      - unitDemand: { painting: { uniform: [400, 900] } }
  - id: collector
    count: 1
    values:
      - unitDemand: { painting: { lognormal: { median: 700, sigma: 0.7 } } }
order: [dealer, dealer, collector]
policy: { kind: threshold, rule: half-mean } # or median, or single-sample
pricing: { samples: 2000 }
