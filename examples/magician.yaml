# Five places on a course and twelve applicants. Every applicant is let through to one bar with the
# same chance, early or late. That gets 1 - 1/sqrt(5 + 3), or 65%, of the best in hindsight.
#
# The figures are made up.
name: Five places on a course
currency: USD
seed: 1
items:
  - { id: place, name: Place on the course, stock: 5 }
segments:
  - id: applicant
    count: 12
    values:
      - unitDemand: { place: { lognormal: { median: 300, sigma: 0.6 } } }
policy: { kind: magician }
pricing: { samples: 2000 }
