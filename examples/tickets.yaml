# A small concert has 120 tickets and 240 fans, who may take one each. One at a time the queue would
# take hours, so 20 fans hold an offer at once. A rehearsal says how much welfare that costs.
#
# The items and figures are made up.
name: Concert tickets
currency: USD
seed: 1
items:
  - id: ticket
    name: Standing ticket
    stock: 120
    reserve: 15
    description: One place on the floor. Doors open at 19:00, and the band starts at 20:00.
maxUnitsPerBidder: 1
parallelTurns: 20
segments:
  - id: fan
    count: 240
    values:
      - unitDemand: { ticket: { lognormal: { median: 45, sigma: 0.5 } } }
policy: { kind: auto }
learning: true
pricing: { step: 0.5, samples: 300 }
