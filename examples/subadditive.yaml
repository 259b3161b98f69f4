# Three radio masts. A bundle is never worth more than its parts apart, but a broadcaster's values
# are not the best of several sums either: any one mast covers the town, and only all three cover
# the county. The sale is promised nearly 1/6 of the best in hindsight, and usually gets far more.
#
# The figures are made up.
name: Radio masts
currency: GBP
seed: 1
items:
  - { id: north, name: North mast }
  - { id: east, name: East mast }
  - { id: west, name: West mast }
segments:
  - id: broadcaster
    count: 2
    values:
      - scale: { uniform: [0.5, 1.5] }
        bids:
          - { items: [north], value: 1000 }
          - { items: [east], value: 1000 }
          - { items: [west], value: 1000 }
          - { items: [north, east, west], value: 1900 }
  - id: taxi-firm
    count: 2
    values:
      - unitDemand:
          north: { exponential: 400 }
          east: { exponential: 300 }
          west: { exponential: 300 }
policy: { kind: subadditive }
pricing: { samples: 500 }
