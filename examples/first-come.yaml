# A workshop gives up its spare tools to whoever asks first, for little more than the cost of
# delivery. It is the baseline: compare it with auto to see what the queue alone throws away.
#
# The figures are made up.
name: Spare workshop tools
currency: EUR
seed: 1
items:
  - { id: lathe, name: Bench lathe, reserve: 80 }
  - { id: drill, name: Pillar drill, stock: 2, reserve: 30 }
  - { id: vice, name: Vice, stock: 3, reserve: 10 }
maxUnitsPerBidder: 2
segments:
  - id: hobbyist
    count: 8
    values:
      - additive:
          lathe: { exponential: 200 }
          drill: { exponential: 70 }
          vice: { exponential: 25 }
        budget: { uniform: [100, 600] }
policy: { kind: first-come }
pricing: { samples: 2000 }
