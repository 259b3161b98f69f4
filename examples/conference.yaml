# A conference sells its sponsorships to startups and to large firms, at prices worked out from
# what last year's sponsors offered. Large firms want the keynote together with a booth.
#
# The items, the firms and their bids are made up.
name: Conference sponsorships
currency: USD
seed: 1
items:
  - id: keynote
    name: Keynote slot
    reserve: 4000
    group: On the programme
    description: Twenty minutes on the main stage on the first morning, with nothing else on.
  - id: workshop
    name: Workshop
    stock: 2
    reserve: 1500
    group: On the programme
    description: Ninety minutes with up to 40 people, in a room with a projector.
  - id: booth
    name: Booth
    stock: 6
    reserve: 800
    group: At the venue
    description: A stand of 3 by 2 metres beside the coffee, with power and **two passes**.
  - id: lanyards
    name: Logo on the lanyards
    reserve: 1000
    group: At the venue
    description: Your logo, in one colour, on the lanyard that every visitor wears.
segments:
  - id: startup
    count: 10
    values: { file: conference-bids.csv, where: { type: startup } }
  - id: enterprise
    count: 4
    values: { file: conference-bids.csv, where: { type: enterprise } }
policy: { kind: auto }
learning: true
pricing: { step: 50 }
