# A campsite has a price list for a festival weekend. Rehearse the list beside auto and revenue to
# see what it costs to charge everyone the same, whatever is left.
#
# The figures are made up.
name: A campsite's price list
currency: EUR
seed: 1
items:
  - { id: friday, name: Friday night, stock: 4, reserve: 10 }
  - { id: saturday, name: Saturday night, stock: 4, reserve: 10 }
segments:
  - id: day-tripper
    count: 8
    values:
      - unitDemand:
          friday: { normal: { mean: 30, sd: 12 } }
          saturday: { normal: { mean: 55, sd: 18 } }
  - id: weekender
    count: 4
    values:
      - bids:
          - { items: [friday, saturday], value: { lognormal: { median: 120, sigma: 0.35 } } }
policy: { kind: fixed-prices, prices: { friday: 35, saturday: 45 } }
pricing: { samples: 2000 }
