# A newsletter sells a week of advertising. Brands want a campaign across several slots, local
# shops want any one of them, and the editor allows only four paid slots in the week's letters.
#
# The items and figures are made up. There are no past bids here: each amount is a distribution.
name: Newsletter advertising, one week
currency: EUR
seed: 1
items:
  - id: top
    name: Top of the letter
    stock: 2
    reserve: 150
    group: In the letter
    description: A picture and 60 words above the first story, in one letter.
  - id: footer
    name: Foot of the letter
    stock: 3
    reserve: 40
    group: In the letter
    description: Two lines and a link after the last story, in one letter.
  - id: podcast
    name: Mention in the podcast
    stock: 2
    reserve: 100
    group: In the podcast
    description: Thirty seconds in one episode, read by the host.
limits:
  - { items: [top, footer], max: 4 }
segments:
  - id: brand
    count: 3
    values:
      # A rich brand pays more for everything, so one random scale multiplies all of its bids.
      - scale: { lognormal: { median: 1, sigma: 0.35 } }
        bids:
          - { items: [top], value: { uniform: [350, 550] } }
          - { items: [top, podcast], value: { uniform: [850, 1200] } }
          - { items: [top, top, podcast], value: { uniform: [1250, 1600] } }
  - id: local-shop
    count: 9
    values:
      - weight: 4
        unitDemand:
          top: { normal: { mean: 260, sd: 80 } }
          footer: { normal: { mean: 130, sd: 45 } }
          podcast: { exponential: 140 }
      # One in five only looks.
      - bids: []
policy: { kind: auto }
