# A conference sells its sponsorships to startups and to large firms, at prices worked out from
# what last year's sponsors offered. Large firms want the keynote together with a booth.
#
# The firms and their bids are made up.
name: Conference sponsorships
currency: USD
seed: 1
items:
  - { id: keynote, name: Keynote slot, reserve: 4000 }
  - { id: workshop, name: Workshop, stock: 2, reserve: 1500 }
  - { id: booth, name: Booth, stock: 6, reserve: 800 }
  - { id: lanyards, name: Logo on the lanyards, reserve: 1000 }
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
