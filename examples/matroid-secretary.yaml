# A festival lets five stalls, and has power for only two that cook. Traders come in random order.
# A stall starts at 63% of what it takes from the best use of the rest, and falls to nothing.
#
# The figures are made up.
name: Festival stalls at falling prices
currency: EUR
seed: 1
items:
  - { id: grill, name: Grill stall, stock: 2 }
  - { id: coffee, name: Coffee stall, stock: 2 }
  - { id: craft, name: Craft stall, stock: 4 }
limits:
  - { items: [grill, coffee], max: 2 }
  - { items: [grill, coffee, craft], max: 5 }
# Each segment wants one kind of stall.
segments:
  - id: cook
    count: 3
    values:
      - unitDemand: { grill: { uniform: [300, 1200] } }
  - id: barista
    count: 2
    values:
      - unitDemand: { coffee: { uniform: [250, 900] } }
  - id: maker
    count: 6
    values:
      - unitDemand: { craft: { exponential: 250 } }
# There is no `order`: the guarantee needs a random one.
policy: { kind: matroid-secretary }
pricing: { samples: 1000 }
