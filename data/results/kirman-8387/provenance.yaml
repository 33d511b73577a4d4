# Written by herding. Hashes are SHA-256.
format: 1
experiment: kirman-8387
manifest:
  format: 1
  model: kirman
  seed: 2002
  parameters:
    epsilon: 0.02
    rho: 0.02
    boundary: truncate
  steps: 8387
  burn_in: 10000
  replicas: 199
  statistics:
    distribution:
      from: 0.001
      to: 1000
      per_decade: 10
    waiting:
      v_min: [0.4, 1.5]
      unit: v_av
      max_tau: 50
    clustering:
      v: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.25, 4.5, 4.75, 5]
    correlation:
      max_tau: 300
      fit_from: 1
      fit_to: 49
    series: 0
    states: false
    returns: true
tables:
  clustering.csv: 115487bb58ff21e35e363c39dd0d86d052834b8ccf79b226278acef7344be3f7
  correlation.csv: ccf33d13df9565e4fd2927e5c2ba326ab1216345017df83f4d60ae0447443b6f
  distribution.csv: 7feaf01d24c491f132f5f5538813613a5df3b71dded7faeaf9975f4184d4eaf8
  replicas.csv: 094856cd1b756bba8aa9822b28856f278a5d7cd19a189743481fc529ee1b9fcf
  returns.csv: 74a66baee956abdcefde374fa644bbc1487218f29c41ec8636e47259b1e29c19
  summary.csv: 90a2332d82f4548f5f7da78fafbe721e2d7ced04b1420862990e13108df433cd
  waiting.csv: e41349a3d457365b3852abe04fb6b7e932f71c5707709ba353b7a154b10bc165
