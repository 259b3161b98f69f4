# A studio lets three rooms for a day. Each room has one price for the whole sale: half of what it
# adds, on average, to the best allocation in hindsight. That gets at least half of its welfare.
#
# The figures are made up.
name: Studio rooms at balanced prices
currency: GBP
seed: 1
items:
  - { id: live-room, name: Live room }
  - { id: booth, name: Vocal booth, stock: 2 }
  - { id: mixing, name: Mixing desk }
segments:
  - id: band
    count: 3
    values:
      # A band either records or mixes, so it counts only the better of the two plans.
      - xos:
          - { live-room: { uniform: [200, 500] }, booth: { uniform: [40, 120] } }
          - { mixing: { uniform: [150, 450] } }
  - id: podcaster
    count: 3
    values:
      - unitDemand: { booth: { uniform: [50, 180] }, mixing: { uniform: [30, 200] } }
policy: { kind: balanced-prices }
pricing: { samples: 1000 }
