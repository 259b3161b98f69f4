# A town lets allotment plots, and had promised residents a one in two chance and others one in
# five. The prices give each group those same odds, but the plots go to those who want them most.
#
# The figures are made up.
name: Allotment plots
currency: GBP
seed: 1
items:
  - { id: sunny, name: South-facing plot, stock: 3, reserve: 20 }
  - { id: shaded, name: Plot by the trees, stock: 4, reserve: 10 }
segments:
  - id: resident
    count: 10
    values:
      - &gardener
        scale: { lognormal: { median: 1, sigma: 0.5 } }
        unitDemand: { sunny: { uniform: [90, 160] }, shaded: { uniform: [60, 130] } }
  - id: neighbour
    count: 5
    values: [*gardener]
policy: { kind: lottery, chance: { resident: 0.5, neighbour: 0.2 } }
pricing: { samples: 2000 }
