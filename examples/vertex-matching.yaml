# Lorries reach a depot one by one, and each may share its run with one that came earlier and is
# still alone. An edge's value is what the two save. The graph has triangles, and the sale gets
# half of the best matching in hindsight.
#
# The figures are made up.
name: Shared lorry runs
currency: EUR
seed: 1
graph:
  arrival: vertex
  vertices: [north, east, south, west, harbour] # in order of arrival
  edges:
    - { between: [north, east], value: { uniform: [40, 160] } }
    - { between: [north, south], value: { uniform: [0, 120] } }
    - { between: [east, south], value: { uniform: [60, 200] } }
    - { between: [south, west], value: { uniform: [50, 150] } }
    - { between: [north, west], value: { exponential: 90 } }
    - { between: [west, harbour], value: { uniform: [80, 220] } }
    - { between: [east, harbour], value: { exponential: 110 } }
policy: { kind: vertex-matching }
pricing: { samples: 1000 }
