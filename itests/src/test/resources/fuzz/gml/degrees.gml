graph [
  label "ring"
  node [ id 0 label "K&#246;ln" Longitude 6.96 Latitude 50.94 population 1000 ]
  node [ id 1 label "Bonn" lon 7.1 lat 50.73 population 300 ]
  node [ id 2 label "Aachen" lon 6.08 lat 50.78 population 250 status "active" ]
  node [ id 3 label "Essen" lon 7.01 lat 51.46 population 580 ]
  edge [ source 0 target 1 dist 30 ]
  edge [ source 1 target 2 length "55 mi" ]
  edge [ source 2 target 0 ]
  edge [ source 0 target 3 length_m 70000 ]
  edge [ source 2 target 3 status "planned" description "Owner: X<br>Phase: 2" ]
]
