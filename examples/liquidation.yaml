# An office closes and sells its furniture. The stock is deep: dealers take it in lots, small
# firms want matching sets, and staff want a piece or two within a budget.
#
# The items and figures are made up.
name: Office clearance
currency: GBP
seed: 1
items:
  - id: desk
    name: Standing desk
    stock: 40
    reserve: 30
    group: Furniture
    description: An oak top of 160 by 80 cm on an electric frame, with light marks.
  - id: chair
    name: Task chair
    stock: 60
    reserve: 20
    group: Furniture
    description: A black mesh back and adjustable arms. Three years old.
  - id: monitor
    name: 27-inch monitor
    stock: 50
    reserve: 25
    group: Equipment
    description: 2560 by 1440 pixels, with its stand and cables. Each has been tested.
segments:
  - id: dealer
    count: 8
    values:
      - scale: { lognormal: { median: 1, sigma: 0.25 } }
        bids:
          - { items: [chair, chair, chair, chair, chair, chair], value: { uniform: [330, 520] } }
          - { items: [desk, desk, desk, desk], value: { uniform: [320, 480] } }
          - { items: [monitor, monitor, monitor, monitor, monitor], value: { uniform: [280, 420] } }
  - id: small-firm
    count: 22
    values:
      - scale: { lognormal: { median: 1, sigma: 0.3 } }
        bids:
          - { items: [desk, chair], value: { uniform: [180, 280] } }
          - { items: [desk, desk, chair, chair], value: { uniform: [340, 480] } }
          - { items: [desk, desk, chair, chair, monitor, monitor], value: { uniform: [480, 680] } }
  - id: staff
    count: 50
    values:
      - additive:
          desk: { exponential: 60 }
          chair: { lognormal: { median: 60, sigma: 0.5 } }
          monitor: { lognormal: { median: 65, sigma: 0.4 } }
        budget: { uniform: [80, 300] }
policy: { kind: auto }
pricing: { samples: 2000 }
