# A street fair lets eight pitches in a row. Food trucks need two side by side, a fairground ride
# needs three, and craft stalls take any one. The lookahead policy estimates what each pitch will
# be worth to later traders, which still works when there are far too many to plan for exactly.
#
# The figures are made up.
name: Pitches at a street fair
currency: GBP
seed: 1
items:
  - { id: p1, name: Pitch 1, reserve: 40 }
  - { id: p2, name: Pitch 2, reserve: 40 }
  - { id: p3, name: Pitch 3, reserve: 40 }
  - { id: p4, name: Pitch 4, reserve: 40 }
  - { id: p5, name: Pitch 5, reserve: 40 }
  - { id: p6, name: Pitch 6, reserve: 40 }
  - { id: p7, name: Pitch 7, reserve: 40 }
  - { id: p8, name: Pitch 8, reserve: 40 }
segments:
  - id: craft
    count: 7
    values:
      # Pitch 1 is by the entrance, and trade thins out towards the far end.
      - scale: { lognormal: { median: 1, sigma: 0.4 } }
        unitDemand: { p1: 150, p2: 135, p3: 120, p4: 110, p5: 100, p6: 95, p7: 90, p8: 85 }
  - id: food
    count: 4
    values:
      - scale: { lognormal: { median: 1, sigma: 0.35 } }
        bids:
          - { items: [p1, p2], value: { uniform: [300, 460] } }
          - { items: [p3, p4], value: { uniform: [280, 420] } }
          - { items: [p4, p5], value: { uniform: [260, 400] } }
          - { items: [p7, p8], value: { uniform: [200, 340] } }
  - id: ride
    count: 1
    values:
      - bids:
          - { items: [p5, p6, p7], value: { uniform: [350, 800] } }
          - { items: [p6, p7, p8], value: { uniform: [350, 800] } }
policy: { kind: lookahead }
pricing: { samples: 1000 }
