# Written by herding. Hashes are SHA-256.
format: 1
experiment: fit-dax-share
manifest:
  format: 1
  model: three-component
  seed: 4
  parameters:
    epsilon: 16.992
    epsilon3: 20.082
    rho: 0.00016539
    rho3: 0.017078
    volatility: share
    x_rate: printed
  steps: 8387
  burn_in: 10000
  replicas: 400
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
      v: [0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95, 1, 1.05, 1.1, 1.15, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5, 1.55, 1.6, 1.65, 1.7, 1.75, 1.8, 1.85, 1.9, 1.95, 2, 2.05, 2.1, 2.15, 2.2, 2.25, 2.3, 2.35, 2.4, 2.45, 2.5, 2.55, 2.6, 2.65, 2.7, 2.75, 2.8, 2.85, 2.9, 2.95, 3, 3.05, 3.1, 3.15, 3.2, 3.25, 3.3, 3.35, 3.4, 3.45, 3.5, 3.55, 3.6, 3.65, 3.7, 3.75, 3.8, 3.85, 3.9, 3.95, 4, 4.05, 4.1, 4.15, 4.2, 4.25, 4.3, 4.35, 4.4, 4.45, 4.5, 4.55, 4.6, 4.65, 4.7, 4.75, 4.8, 4.85, 4.9, 4.95, 5, 5.05, 5.1, 5.15, 5.2, 5.25, 5.3, 5.35, 5.4, 5.45, 5.5, 5.55, 5.6, 5.65, 5.7, 5.75, 5.8, 5.85, 5.9, 5.95, 6]
    correlation:
      max_tau: 300
      fit_from: 1
      fit_to: 49
    series: 0
    states: true
tables:
  clustering.csv: 6a78d7ab3203b16e80991be6e5c78882cbd08acdbbc70d38e7448b3b9f3e37b8
  correlation.csv: d325958fb9b7ade69f22418eda659524e055a6b561ccf06ed2d59bc98045b5a8
  distribution.csv: 370c50c8b80a83e0b0ad41c66cd63181ba9db6e0669567b7fd4b21f49298dcb7
  opinion.csv: d5bf6dafd69b90089b17fd05238271563a9a888b6d9ae8c05e378919fbf98060
  ratio.csv: ff11cbbdf02829d2df24364c683d559a9c3fe1e860bc480df24210c856702aca
  replicas.csv: cebe580befb0300675be9e8ccfb0339b0e87f2dde84849c9b9f84ae7d0806cfd
  summary.csv: 2ccba4e1dc263b1dfb4532a9796e9537bc145372ed3d200f5e733d80345b7be0
  waiting.csv: 8ab797158d9cc622e25aafc7742813cbb4d3504933f48176053d8d64d648a053
