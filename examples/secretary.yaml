# Two pitches at a fair, and traders who come in random order. Prices start at 63% of what a pitch
# adds to the best allocation in hindsight and fall to nothing, which gets 63% of its welfare.
#
# The figures are made up.
name: Fair pitches at falling prices
currency: EUR
seed: 1
items:
  - { id: gate, name: Pitch by the gate }
  - { id: stage, name: Pitch by the stage }
segments:
  - id: food
    count: 3
    values:
      - unitDemand: { gate: { uniform: [100, 300] }, stage: { uniform: [150, 500] } }
  - id: crafts
    count: 3
    values:
      - additive: { gate: { exponential: 140 }, stage: { exponential: 90 } }
# There is no `order`: the guarantee needs a random one.
policy: { kind: secretary }
pricing: { samples: 1000 }
