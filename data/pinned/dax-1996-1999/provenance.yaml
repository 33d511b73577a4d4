# Written by herding. Hashes are SHA-256.
format: 1
experiment: dax-1996-1999
manifest:
  format: 1
  model: market
  seed: 1
  parameters:
    prices: dax
    from: 1996-04-01
    to: 1999-05-26
  statistics:
    distribution:
      from: 0.001
      to: 1000
      per_decade: 6
    waiting:
      v_min: [0.004, 0.016]
      unit: absolute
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
input:
  closes: 785
  sha256: 183aa38f14c5badac98132db898834af5fb12af23cbf9784954799f7616402c2
tables:
  clustering.csv: 02d15bbb53449a0dcf15a0eb42b0b954ee514da4b1fb75600ad4de3d93bf2fc4
  correlation.csv: 23d1e11eb10a3018e27c0948ba00ba850ad6767d29302f4c25d68578db5bed01
  distribution.csv: 56cc702f7adfc48edefce4c8b3d92d0e7c0b7ab8cf75de726a4abb6bbb14a281
  returns.csv: 64ab0a3af59051c4ca7da61ec2ef4657db0f43fc92fdb41b521e87465821c818
  summary.csv: e7ffacde370c3dac01a8b1ddef2695823f18244667002d17b3cf4337e334effb
  waiting.csv: 7bcd073869b2df51477d5590b8362ac0bd558c00990a8f49f822427b8af3230e
