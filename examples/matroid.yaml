# A marina lets berths of three sizes. The deep pontoon holds two boats and the marina four in all.
# Each boat fits one size, and the limits nest, so the sale gets half of the best in hindsight.
#
# The figures are made up.
name: Berths under nested limits
currency: EUR
seed: 1
items:
  - { id: small, name: Small berth, stock: 3 }
  - { id: medium, name: Medium berth, stock: 2 }
  - { id: large, name: Large berth }
limits:
  - { items: [medium, large], max: 2 }
  - { items: [small, medium, large], max: 4 }
segments:
  - id: dinghy
    count: 4
    values:
      - unitDemand: { small: { uniform: [200, 900] } }
  - id: yacht
    count: 3
    values:
      - { weight: 2, unitDemand: { medium: { uniform: [600, 1500] } } }
      - { unitDemand: { large: { uniform: [900, 2500] } } }
policy: { kind: matroid }
pricing: { samples: 1000 }
