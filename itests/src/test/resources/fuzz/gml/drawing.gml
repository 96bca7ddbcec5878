graph [
  directed 1
  node [ id 1 graphics [ x 10.5 y 20 ] ]
  node [ id 2 graphics [ x 300 y 20 ] ]
  node [ id 3 graphics [ x 150 y 400 ] ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 1 ]
  edge [ source 2 target 3 distance 12 ]
]
