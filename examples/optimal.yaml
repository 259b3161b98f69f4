# A lab rents out two days on its microscope to three groups who ask in a known order. The market is
# small enough to work out the best possible policy exactly, and the prices hold the days back for
# the last group, which may need both.
#
# The figures are made up.
name: Two days of microscope time
currency: EUR
seed: 1
items:
  - { id: monday, name: Monday, reserve: 100 }
  - { id: tuesday, name: Tuesday, reserve: 100 }
segments:
  - id: student
    count: 2
    values:
      - unitDemand: { monday: { uniform: [150, 600] }, tuesday: { uniform: [150, 600] } }
  - id: industry
    count: 1
    values:
      # Half the time a firm needs the two days in a row, and otherwise it stays away.
      - bids:
          - { items: [monday, tuesday], value: { uniform: [900, 1800] } }
      - bids: []
order: [student, student, industry]
policy: { kind: optimal }
pricing: { samples: 2000 }
