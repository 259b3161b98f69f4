# One painting, sold by the policy in second-look.js. The values are made up.
name: A painting
currency: USD
seed: 1
items:
  - { id: painting, name: Harbour at dusk }
segments:
  - id: collector
    count: 6
    values:
      - unitDemand: { painting: { uniform: [0, 1000] } }
policy: { kind: second-look, watch: 0.33 }
