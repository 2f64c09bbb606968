graph [
  node [
    id 0
    label "a"
    weight 3
  ]
  node [
    id 1
    label "b c"
    weight 0.1
  ]
  node [
    id 2
    label "d"
    weight 0
  ]
  node [
    id 3
    label "alone"
    weight 2.5E-07
  ]
  edge [
    source 0
    target 1
    weight 9
  ]
  edge [
    source 1
    target 2
    weight -1
  ]
]
