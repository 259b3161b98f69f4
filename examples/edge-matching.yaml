# Five stations each have one free port. Carriers come one by one, each wanting a link between two
# of them. The sale gets 0.344 of the best matching in hindsight, on any graph and in any order.
#
# The figures are made up.
name: Links between stations
currency: USD
seed: 1
graph:
  arrival: edge
  edges: # in order of arrival
    - { between: [hill, lake], value: { uniform: [100, 500] } }
    - { between: [mill, port], value: { uniform: [100, 500] } }
    - { between: [lake, mill], value: { exponential: 450 } }
    - { between: [hill, mill], value: { uniform: [0, 600] } }
    - { between: [port, town], value: { uniform: [200, 400] } }
    - { between: [hill, town], value: { oneOf: [{ value: 0, weight: 4 }, { value: 1500 }] } }
policy: { kind: edge-matching }
pricing: { samples: 1000 }
