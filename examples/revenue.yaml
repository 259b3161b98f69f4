# A gallery sells three prints and the artist's proof, and wants the most money for them. The
# revenue policy sets its own floors, so there is no reserve, and it would rather keep a print
# than let it go cheaply to the last visitor.
#
# The figures are made up.
name: A limited edition of prints
currency: USD
seed: 1
items:
  - { id: print, name: Numbered print, stock: 3 }
  - { id: proof, name: Artist's proof }
segments:
  - id: visitor
    count: 6
    values:
      - unitDemand:
          print: { lognormal: { median: 220, sigma: 0.5 } }
          proof: { lognormal: { median: 300, sigma: 0.5 } }
  - id: collector
    count: 2
    values:
      - scale: { lognormal: { median: 1, sigma: 0.4 } }
        bids:
          - { items: [proof], value: { uniform: [600, 900] } }
          - { items: [proof, print], value: { uniform: [950, 1300] } }
policy: { kind: revenue }
pricing: { samples: 2000 }
