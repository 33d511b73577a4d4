# Experiments frozen by herding. Hashes are SHA-256.
# This file's name is the start of its own hash, so it must never change.
format: 1
experiments:
  - name: dax-1969-2002
    manifest:
      format: 1
      title: DAX 1969-2002
      model: market
      seed: 1
      parameters:
        prices: dax
        from: 1969-01-01
        to: 2002-06-30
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
      figure: [fig5]
    input:
      closes: 8388
      sha256: 4d45381282ea0900ca3956019cac6e5b6094142e8c2576ca9f744517bf570c98
    tables:
      clustering.csv:
        sha256: 406f6098e72dee574682a4335e7e49923c2e7ceb3657a71e2eab0b1637d537eb
        columns: [v, tau0, tau0_error, gamma, gamma_error, events, tau0_low, tau0_high, gamma_low, gamma_high, tau0_theory]
        rows: 20
      correlation.csv:
        sha256: 318d29bb3f5bb9ec63e9240645493594498c88fcf60fc5688e3dc71e8f6e6ce7
        columns: [tau, c, error, c_low, c_high, c_fit]
        rows: 300
      distribution.csv:
        sha256: 959ac386dfa88b1ca0053997a22141ca1733dd15c06b1fc093cb83c487362b7e
        columns: [v, density, error, v_low, v_high, count, density_low, density_high]
        rows: 61
      summary.csv:
        sha256: 8f9372cc91387a357934f236677f5cadb62bfe795adb43c8afdcbfd2b17293e9
        columns: [name, value, error, value_low, value_high, value_theory]
        rows: 32
        names: ["n", replicas, v_av, tail_exponent, decay_rate, decay_amplitude, share_0_0.1, share_0.1_0.25, share_0.25_0.5, share_0.5_1, share_1_2, share_2_3, share_3_inf, tau0_0.5, tau0_1, tau0_1.5, tau0_2, tau0_3, gamma_0.5, gamma_1, gamma_1.5, gamma_2, gamma_3, c_1, c_2_5, c_6_20, c_21_50, c_51_100, c_101_200, c_201_300, return_mean, return_c_1]
      waiting.csv:
        sha256: bda716b8e1245476b4e353949c44dafed00a91d6f01a020d1bc14e0d993cf569
        columns: [v_min, tau, probability, error, independent, count, tau0, unit]
        rows: 100
  - name: dax-1996-1999
    manifest:
      format: 1
      title: DAX 1996-1999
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
      figure: [fig1, fig2, fig3, fig4]
    input:
      closes: 785
      sha256: 183aa38f14c5badac98132db898834af5fb12af23cbf9784954799f7616402c2
    tables:
      clustering.csv:
        sha256: 02d15bbb53449a0dcf15a0eb42b0b954ee514da4b1fb75600ad4de3d93bf2fc4
        columns: [v, tau0, tau0_error, gamma, gamma_error, events, tau0_low, tau0_high, gamma_low, gamma_high, tau0_theory]
        rows: 20
      correlation.csv:
        sha256: 23d1e11eb10a3018e27c0948ba00ba850ad6767d29302f4c25d68578db5bed01
        columns: [tau, c, error, c_low, c_high, c_fit]
        rows: 300
      distribution.csv:
        sha256: 56cc702f7adfc48edefce4c8b3d92d0e7c0b7ab8cf75de726a4abb6bbb14a281
        columns: [v, density, error, v_low, v_high, count, density_low, density_high]
        rows: 37
      summary.csv:
        sha256: 8c572691f4e0db70ad6961e501a4dc731bfec8ea226e419eea290ebe57868cbf
        columns: [name, value, error, value_low, value_high, value_theory]
        rows: 32
        names: ["n", replicas, v_av, tail_exponent, decay_rate, decay_amplitude, share_0_0.1, share_0.1_0.25, share_0.25_0.5, share_0.5_1, share_1_2, share_2_3, share_3_inf, tau0_0.5, tau0_1, tau0_1.5, tau0_2, tau0_3, gamma_0.5, gamma_1, gamma_1.5, gamma_2, gamma_3, c_1, c_2_5, c_6_20, c_21_50, c_51_100, c_101_200, c_201_300, return_mean, return_c_1]
      waiting.csv:
        sha256: 7bcd073869b2df51477d5590b8362ac0bd558c00990a8f49f822427b8af3230e
        columns: [v_min, tau, probability, error, independent, count, tau0, unit]
        rows: 100
  - name: kirman
    manifest:
      format: 1
      title: Kirman model
      model: kirman
      seed: 2002
      parameters:
        epsilon: 0.02
        rho: 0.02
        boundary: truncate
      steps: 4000000
      burn_in: 10000
      replicas: 8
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
        series: 40000
        states: true
      figure: [fig3, fig4, fig6]
    tables:
      clustering.csv:
        sha256: d7b3c0efb236ac2aec7df62660f07fe4cbba7962a3b4bdaa1ff10d0bd801904e
        columns: [v, tau0, tau0_error, gamma, gamma_error, events, tau0_low, tau0_high, gamma_low, gamma_high, tau0_theory]
        rows: 120
      correlation.csv:
        sha256: d9ffb35d3e87e76d9d67b61227ba3268c89682b7f98abd1c2ae5bff87bcbe668
        columns: [tau, c, error, c_low, c_high, c_fit]
        rows: 300
      distribution.csv:
        sha256: 1eabefe7aa36e6530eb596b70dc09de6e58cb426c27b48038fa2c4f8b7b75de8
        columns: [v, density, error, v_low, v_high, count, density_low, density_high]
        rows: 61
      opinion.csv:
        sha256: 093f66ad7e529f2cdb7f085d51ede467a31bf8bab294a76529a304b38667716e
        columns: [x, density, error, density_theory]
        rows: 25
      replicas.csv:
        sha256: 900ecb8f50b34e1a999984d39de9b96eda391f8d41ffe9092776257316cc4e21
        columns: [replica, v_av, tail_exponent, decay_rate, decay_amplitude, share_0_0.1, share_0.1_0.25, share_0.25_0.5, share_0.5_1, share_1_2, share_2_3, share_3_inf, tau0_0.5, tau0_1, tau0_1.5, tau0_2, tau0_3, gamma_0.5, gamma_1, gamma_1.5, gamma_2, gamma_3, c_1, c_2_5, c_6_20, c_21_50, c_51_100, c_101_200, c_201_300]
        rows: 8
      series.csv:
        sha256: dc450779f406e1d7afa4681efa6b4694c24b8e9d01d0e0a1f7244ae968455325
        columns: [t, x]
        rows: 40000
      summary.csv:
        sha256: 9f488a84f54210fcad5660aa6cfacf6758621d6b125e390082e145600e39976e
        columns: [name, value, error, value_low, value_high, value_theory]
        rows: 37
        names: ["n", replicas, v_av, tail_exponent, decay_rate, decay_amplitude, share_0_0.1, share_0.1_0.25, share_0.25_0.5, share_0.5_1, share_1_2, share_2_3, share_3_inf, tau0_0.5, tau0_1, tau0_1.5, tau0_2, tau0_3, gamma_0.5, gamma_1, gamma_1.5, gamma_2, gamma_3, c_1, c_2_5, c_6_20, c_21_50, c_51_100, c_101_200, c_201_300, x_square, x_rate, x_largest, x_crossing, x_crossing_eq21, x_to_centre, x_misfit]
      waiting.csv:
        sha256: 30789f5bb4fa68de423455260528d47fb5a1e5b044d41321fa767a62169f8fa0
        columns: [v_min, tau, probability, error, independent, count, tau0, unit]
        rows: 100
  - name: lux-marchesi
    manifest:
      format: 1
      title: Lux-Marchesi model
      model: lux-marchesi
      seed: 2002
      parameters:
        set: 1999
        nu1: 2
        nu2: 0.6
        beta: 4
        tc: 0.5
        tf: 5
        alpha1: 0.6
        alpha2: 1.5
        alpha3: 1
        s: 0.75
        sigma: 0.05
      steps: 100000
      burn_in: 1000
      replicas: 8
      statistics:
        distribution:
          edges: [0.09, 0.27, 0.45, 0.63, 0.81, 0.99, 1.35, 1.71, 2.25, 2.97, 3.87, 4.95, 6.39, 8.19, 10.5, 13.5, 18, 25, 40]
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
        states: false
      figure: [fig1, fig3, fig4, fig5]
    tables:
      clustering.csv:
        sha256: 9d3aa2cd8ab9e4922d20a154959f9a49356eb8c46965b976414849b8d0d258e3
        columns: [v, tau0, tau0_error, gamma, gamma_error, events, tau0_low, tau0_high, gamma_low, gamma_high, tau0_theory]
        rows: 120
      correlation.csv:
        sha256: 13a39a74dc80afc8a57787317d30663f22ae85a671dc6dfb021ac00f611e66a0
        columns: [tau, c, error, c_low, c_high, c_fit]
        rows: 300
      distribution.csv:
        sha256: dcdf843daee12cd9e6bc530e2a78776a46c74a8ae09247f1a908ffb5ca6d80c5
        columns: [v, density, error, v_low, v_high, count, density_low, density_high]
        rows: 20
      replicas.csv:
        sha256: 8bcea2ae3ecfb063827d4f91cb892aa4e0a8243ed9e26b1b2de36eb816d813c6
        columns: [replica, v_av, tail_exponent, decay_rate, decay_amplitude, share_0_0.1, share_0.1_0.25, share_0.25_0.5, share_0.5_1, share_1_2, share_2_3, share_3_inf, tau0_0.5, tau0_1, tau0_1.5, tau0_2, tau0_3, gamma_0.5, gamma_1, gamma_1.5, gamma_2, gamma_3, c_1, c_2_5, c_6_20, c_21_50, c_51_100, c_101_200, c_201_300]
        rows: 8
      summary.csv:
        sha256: 749965ea043628789228d257c05e946c1195dd7c1ff516a97931ce93fc52d040
        columns: [name, value, error, value_low, value_high, value_theory]
        rows: 30
        names: ["n", replicas, v_av, tail_exponent, decay_rate, decay_amplitude, share_0_0.1, share_0.1_0.25, share_0.25_0.5, share_0.5_1, share_1_2, share_2_3, share_3_inf, tau0_0.5, tau0_1, tau0_1.5, tau0_2, tau0_3, gamma_0.5, gamma_1, gamma_1.5, gamma_2, gamma_3, c_1, c_2_5, c_6_20, c_21_50, c_51_100, c_101_200, c_201_300]
      waiting.csv:
        sha256: 0576192126264a89630a080ce499b519bf5b83fd15b084c6a67e6470a096b5d2
        columns: [v_min, tau, probability, error, independent, count, tau0, unit]
        rows: 100
  - name: random-walk
    manifest:
      format: 1
      title: Random walk
      model: random-walk
      seed: 2002
      parameters:
        sigma: 0.01
      steps: 4000000
      burn_in: 0
      replicas: 8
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
        states: false
      figure: [fig3]
    tables:
      clustering.csv:
        sha256: d222d93eb5a5a92611bc847745a501e7bbcfbbace3b5005dc539fcaa7bd97341
        columns: [v, tau0, tau0_error, gamma, gamma_error, events, tau0_low, tau0_high, gamma_low, gamma_high, tau0_theory]
        rows: 120
      correlation.csv:
        sha256: f509c435dbd5e00440a8c7552619ce074bd69338ec77033a57830d73c74df4a2
        columns: [tau, c, error, c_low, c_high, c_fit]
        rows: 300
      distribution.csv:
        sha256: e12d6d3808b395983964f1c5298c3b54a2cd94f051901a0a2abb032fd0994245
        columns: [v, density, error, v_low, v_high, count, density_low, density_high]
        rows: 61
      replicas.csv:
        sha256: e9093864323746ebfbd9a98673ce916dae0c5fcde6cbbc775167e4b3656c82c4
        columns: [replica, v_av, tail_exponent, decay_rate, decay_amplitude, share_0_0.1, share_0.1_0.25, share_0.25_0.5, share_0.5_1, share_1_2, share_2_3, share_3_inf, tau0_0.5, tau0_1, tau0_1.5, tau0_2, tau0_3, gamma_0.5, gamma_1, gamma_1.5, gamma_2, gamma_3, c_1, c_2_5, c_6_20, c_21_50, c_51_100, c_101_200, c_201_300]
        rows: 8
      summary.csv:
        sha256: 2260421df3197b85d76f56c6c5de3a9586f2c0b72757ab80d23be5f42522a24e
        columns: [name, value, error, value_low, value_high, value_theory]
        rows: 30
        names: ["n", replicas, v_av, tail_exponent, decay_rate, decay_amplitude, share_0_0.1, share_0.1_0.25, share_0.25_0.5, share_0.5_1, share_1_2, share_2_3, share_3_inf, tau0_0.5, tau0_1, tau0_1.5, tau0_2, tau0_3, gamma_0.5, gamma_1, gamma_1.5, gamma_2, gamma_3, c_1, c_2_5, c_6_20, c_21_50, c_51_100, c_101_200, c_201_300]
      waiting.csv:
        sha256: a0bb9ff203ce25f055be27ab277b7ade863b71fbc6e96dd12feefb8f4e6b47ac
        columns: [v_min, tau, probability, error, independent, count, tau0, unit]
        rows: 100
  - name: three-component
    manifest:
      format: 1
      title: Three-component model
      model: three-component
      seed: 2002
      parameters:
        epsilon: 2
        epsilon3: 6
        rho: 0.001
        rho3: 0.01
        volatility: eq29
        x_rate: printed
      steps: 4000000
      burn_in: 10000
      replicas: 8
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
      figure: [fig1, fig3, fig4, fig5]
    tables:
      clustering.csv:
        sha256: 695f342ef2585e5222db579fa7cdb58cefba4af0ae7f4658e0e78a031349c355
        columns: [v, tau0, tau0_error, gamma, gamma_error, events, tau0_low, tau0_high, gamma_low, gamma_high, tau0_theory]
        rows: 120
      correlation.csv:
        sha256: 13af5ab7e7de72db21bc521872c6ca43410ae34d5ce5bc8d43b58a6cea761cd8
        columns: [tau, c, error, c_low, c_high, c_fit]
        rows: 300
      distribution.csv:
        sha256: 707f425529064cba555cd87634d34951188fc298eb6d11c033cb6255a475542a
        columns: [v, density, error, v_low, v_high, count, density_low, density_high]
        rows: 61
      opinion.csv:
        sha256: 157614c1d39fcc219d8f019aec795349e5690e5c5164efc0a43029aa82687b01
        columns: [x, density, error, density_theory]
        rows: 25
      ratio.csv:
        sha256: 6358a8993504324d40162c485b5b63018c081d3beca4417855b965589106196c
        columns: [u, density, error, density_theory, x_rate, x_rate_error, x_rate_theory]
        rows: 32
      replicas.csv:
        sha256: 15d381fb448757a550ff834b79a75cdcc567e18247def8fe267e2a22b3accf31
        columns: [replica, v_av, tail_exponent, decay_rate, decay_amplitude, share_0_0.1, share_0.1_0.25, share_0.25_0.5, share_0.5_1, share_1_2, share_2_3, share_3_inf, tau0_0.5, tau0_1, tau0_1.5, tau0_2, tau0_3, gamma_0.5, gamma_1, gamma_1.5, gamma_2, gamma_3, c_1, c_2_5, c_6_20, c_21_50, c_51_100, c_101_200, c_201_300]
        rows: 8
      summary.csv:
        sha256: 5ec1b5e99df73850a85c98769aeb0a2fe677e8ab8de7b7312ba67389150a5aae
        columns: [name, value, error, value_low, value_high, value_theory]
        rows: 46
        names: ["n", replicas, v_av, tail_exponent, decay_rate, decay_amplitude, share_0_0.1, share_0.1_0.25, share_0.25_0.5, share_0.5_1, share_1_2, share_2_3, share_3_inf, tau0_0.5, tau0_1, tau0_1.5, tau0_2, tau0_3, gamma_0.5, gamma_1, gamma_1.5, gamma_2, gamma_3, c_1, c_2_5, c_6_20, c_21_50, c_51_100, c_101_200, c_201_300, x_square, x_rate, x_largest, x_crossing, x_crossing_eq21, x_to_centre, x_misfit, u_mean, noise_share, u_misfit, u_rise_3, u_fall_3, u_rise_7, u_fall_7, u_rise_15, u_fall_15]
      waiting.csv:
        sha256: ed406ce5e239f4e8e78cad7a91a7d3dd9cf9c241b3b44e690333dd553a5a3436
        columns: [v_min, tau, probability, error, independent, count, tau0, unit]
        rows: 100
figures:
  - name: fig1
    spec: |
      format: 1
      title: "Figure 1: the distribution of the volatility"
      caption: Probability density of the volatility in units of its mean. Bars on a market's points are √N errors.
      width: 120
      height: 88
      panels:
        - table: distribution
          x: {column: v, label: '$v/v_{\mathrm{av}}$', log: true, min: 0.02, max: 20}
          y: {column: density, label: Probability density, log: true, min: 1e-4, max: 3}
      styles:
        dax-1996-1999: {marker: circle, color: black}
        three-component: {line: solid, color: blue}
        lux-marchesi: {line: dashed, color: vermillion}
    sha256:
      eps: 73dc10d507ea582a9eaee4bbc47536403ad25f37d606ea61bc15985eef1cce46
      pdf: fc855d8acc26d08ef6a6cae8da1517b4e4063de6bca182c8120821c618552644
      svg: 548dd9495d969c9dcd0c5934434166185754cde1b0e728797c9a7b7662651c82
  - name: fig2
    spec: |
      format: 1
      title: "Figure 2: waiting times"
      caption: >-
        Probability of waiting τ days for the next volatility of at least v_min, with √N errors.
        The lines are eq. (2), for independent volatilities with the observed mean waiting time.
      width: 150
      height: 70
      panels:
        - title: '$v_{\mathrm{min}}$ = <v_min>'
          table: waiting
          part: 1
          x: {column: tau, label: '$τ$ (days)', min: 0, max: 8}
          y: &probability {column: probability, label: '$p_w(τ)$', log: true, min: 5e-4, max: 1}
          reference: &independent {column: independent, label: 'Eq. (2), $τ_0$ = <tau0>', color: blue}
        - title: '$v_{\mathrm{min}}$ = <v_min>'
          table: waiting
          part: 2
          x: {column: tau, label: '$τ$ (days)', min: 0, max: 50}
          y: *probability
          reference: *independent
      styles:
        dax-1996-1999: {marker: circle, color: black}
    sha256:
      eps: c3e2e3e2100d84d4684e8f2969397e452050e1485a62f09290892c37c3d6a1c7
      pdf: 2bed903c487937ea83ead15d3a701fa5196507a8bd81c94bd546b401c89bbbdc
      svg: dadbb455d73285038542016c452bc8409107d86f3b0a0b633954474a8fdf263d
  - name: fig3
    spec: |
      format: 1
      title: "Figure 3: the mean waiting time"
      caption: >-
        Mean waiting time τ₀ for a volatility of at least v. Bars on a market's points are block-bootstrap errors.
        The random walk follows the corrected eq. (4).
      width: 140
      height: 100
      panels:
        - table: clustering
          x: {column: v, label: '$v/v_{\mathrm{av}}$', log: true, min: 0.1, max: 4.2}
          y: {column: tau0, label: '$τ_0$ (days)', log: true, min: 1, max: 200}
      styles:
        dax-1996-1999: {marker: circle, color: black}
        three-component: {line: solid, color: blue}
        kirman: {line: dotted, color: green}
        random-walk: {line: dashed, color: purple}
        lux-marchesi: {line: dash-dotted, color: vermillion}
    sha256:
      eps: 5cb9845022e12cf43a63e797c99c34a138bcb86de00f81b01ba1fe6e1f0f269b
      pdf: 7703b3801b0412e107d7f9fe8a6ef0fb49a3d24bda9a5e9991a19b86da1c385d
      svg: 3890ab2e1e52cc284a9cd5ddcdbba41ed014c36799c6c31cfe93f49dc981e881
  - name: fig4
    spec: |
      format: 1
      title: "Figure 4: the cluster parameter"
      caption: >-
        Cluster parameter γ of eq. (3); independent volatilities give γ = 0. Bars on a market's points are block-bootstrap
        errors. The curves jump where τ₀ or 2τ₀ passes a whole number, because eq. (3) rounds both down.
      width: 150
      height: 100
      panels:
        - table: clustering
          x: {column: v, label: '$v/v_{\mathrm{av}}$', min: 0, max: 4.1}
          y: {column: gamma, label: '$γ$'}
          rules: [0]
      styles:
        dax-1996-1999: {marker: circle, color: black}
        three-component: {line: solid, color: blue}
        kirman: {line: dotted, color: green}
        lux-marchesi: {line: dash-dotted, color: vermillion}
    sha256:
      eps: d39a95740a6cd7db7fb6a020b9c538b690bd54414530b42a8231984666149f63
      pdf: 59c5b7d1b878cc0e2b9c1f308fc7847dc0a3da3f1c2c63d58366a249ebdbdc48
      svg: e5802d019e75574627510d06861efa55a3a61f745058fc031e4dac73b2a7a5c8
  - name: fig5
    spec: |
      format: 1
      title: "Figure 5: the correlation of the volatility"
      caption: >-
        Correlation C(τ) of the volatility, eq. (5); an exponential decay is a straight line.
        Every tenth point of a market has its block-bootstrap error.
      width: 130
      height: 92
      panels:
        - table: correlation
          x: {column: tau, label: '$τ$ (days)', min: 0, max: 300}
          y: {column: c, label: '$C(τ)$', log: true, min: 0.01, max: 1}
      styles:
        dax-1969-2002: {marker: cross, color: black, errors: few-bars}
        three-component: {line: solid, color: blue}
        lux-marchesi: {line: dashed, color: vermillion}
    sha256:
      eps: d3bee272fe50fcb58c809d94b9ea69457fd3e9947698e4615ef8d0108f24c310
      pdf: 188e7cf2f39c878286e97d3c1996728dc827e938ec953ad003cef1d9de12fe29
      svg: e07bd5304e4ffecd26f491b4fb28c805e0b66d8000d6b223e19311d27b4ccb66
  - name: fig6
    spec: |
      format: 1
      title: "Figure 6: the Kirman model"
      caption: >-
        The Kirman model: (a) the opinion x(t), (b) the density of the volatility, and (c) its correlation with the
        exponential fitted from τ = 1 to 49. The lone high point in (b) is the constant drift while x lies outside [−1, 1].
      width: 120
      height: 52
      panels:
        - table: series
          dots: true
          x: {column: t, label: '$t$', min: 0, max: 40000}
          y: {column: x, label: '$x$', min: -1.1, max: 1.1}
        - table: distribution
          x: {column: v, label: '$v/v_{\mathrm{av}}$', log: true, min: 0.003, max: 100}
          y: {column: density, label: Density, log: true, min: 1e-5, max: 200}
        - table: correlation
          every: 10
          x: {column: tau, label: '$τ$', min: 0, max: 150}
          y: {column: c, label: '$C(τ)$', log: true, min: 0.01, max: 1}
          reference: {column: c_fit, label: 'exp($-$<decay_rate>$τ$)', color: vermillion}
      styles:
        kirman: {marker: circle, color: black, errors: none}
    sha256:
      eps: 4f2263bcb15e0c7570aa3d2b25410fd5d77259670c489b83a965711822c4a26a
      pdf: 6c3a287142386af05916a5b80eae6857d4ec5945eb0b73eb8abceb871955dc3d
      svg: 1bd817dbf1b91c6699fe094cd036bfeadb8190a03999f03f6f4b4805b7bf2ae5
