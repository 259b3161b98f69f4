# Six desks in a shared workshop. Firms would outbid nearly every student, so the owner promises
# each student a 40% chance of a desk, and wants the best welfare that keeps the promise.
#
# The figures are made up.
name: Workshop desks, with a share for students
currency: EUR
seed: 1
items:
  - { id: window, name: Desk by the window, stock: 2, reserve: 40 }
  - { id: inner, name: Inner desk, stock: 4, reserve: 20 }
segments:
  - id: firm
    count: 6
    values:
      - scale: { lognormal: { median: 1, sigma: 0.4 } }
        unitDemand: { window: { uniform: [200, 320] }, inner: { uniform: [120, 220] } }
  - id: student
    count: 5
    values:
      - unitDemand: { window: { uniform: [20, 140] }, inner: { uniform: [15, 100] } }
policy: { kind: fair-share, minWinRate: { student: 0.4 } }
pricing: { samples: 1000 }
