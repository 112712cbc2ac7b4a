# Results of the European Union Agency for Railways' Braking Curves Tool 3.0, as stored in the workbooks of the
# GitHub repository openETCS/validation. Each train stops at 7000 m, with no speed or position error.
# A row is km/h, then metres before the target: EBD, SBD, EBI, SBI1, SBI2, W, P, and I without T_driver.
- name: Gamma_FrInG
  length: 600
  brakes:
    emergency: 1
    service: 1
    emergencyBuildUp: 2.5
    serviceBuildUp: 2.5
    kDry: 1
    kWet: 1
    tractionCutOff: 0
    serviceBrakeInterface: false
    cutOffInterface: false
  nationalValues: {}
  gradients:
    [{ from: 0, permille: 0 }, { from: 4000, permille: 2 }, { from: 6000, permille: -1 }, { from: 6500, permille: -2 }]
  rows:
    - [60, 141.613, 141.613, 183.28, 141.613, 183.28, 216.613, 249.946, 333.28]
    - [80, 251.756, 251.756, 307.312, 251.756, 307.312, 351.756, 396.201, 507.312]
    - [100, 393.369, 393.369, 462.813, 393.369, 462.813, 518.369, 573.925, 712.813]
    - [120, 565.811, 565.811, 649.144, 565.811, 649.144, 715.811, 782.478, 949.144]
    - [140, 768.377, 768.377, 865.599, 768.377, 865.599, 943.377, 1021.154, 1215.599]
    - [160, 1002.073, 1002.073, 1113.184, 1002.073, 1113.184, 1202.073, 1290.962, 1513.184]
- name: Lambda_FrInG_100
  length: 700
  brakes:
    percentage: 100
    position: freight-g
    tractionCutOff: 0
    serviceBrakeInterface: false
    cutOffInterface: false
  nationalValues: { M_NVKVINT: 0.97, M_NVKRINT: 1, M_NVKTINT: 1 }
  gradients: [{ from: 0, permille: 0 }]
  rows:
    - [60, 173.347, 168.146, 414.18, 168.146, 414.18, 447.513, 480.847, 779.38]
    - [80, 308.172, 298.927, 629.283, 298.927, 629.283, 673.728, 718.172, 1116.216]
    - [100, 481.519, 467.073, 882.908, 467.073, 882.908, 938.463, 994.019, 1491.574]
    - [120, 693.387, 672.585, 1175.054, 672.585, 1175.054, 1241.72, 1308.387, 1905.454]
    - [140, 1024.61, 993.872, 1586.555, 993.872, 1586.555, 1664.332, 1742.11, 2438.688]
    - [160, 1419.971, 1377.372, 2062.193, 1377.372, 2062.193, 2151.082, 2239.971, 3036.06]
- name: Lambda_PasInP_200
  length: 700
  brakes:
    percentage: 200
    position: passenger-p
    tractionCutOff: 0
    serviceBrakeInterface: false
    cutOffInterface: false
  nationalValues: { M_NVKVINT: 1, M_NVKRINT: 1, M_NVKTINT: 1 }
  gradients: [{ from: 0, permille: 0 }]
  rows:
    - [60, 88.127, 127.597, 265.294, 127.597, 265.294, 298.627, 331.961, 577.294]
    - [80, 156.671, 226.838, 392.893, 226.838, 392.893, 437.338, 481.782, 808.893]
    - [100, 244.799, 354.435, 540.076, 354.435, 540.076, 595.632, 651.187, 1060.076]
    - [120, 352.51, 510.386, 706.843, 510.386, 706.843, 773.51, 840.177, 1330.843]
    - [140, 479.805, 701.449, 893.194, 701.449, 893.194, 970.972, 1048.75, 1621.194]
    - [160, 626.684, 983.736, 1099.129, 983.736, 1099.129, 1188.018, 1276.906, 1931.129]
- name: Lambda_PasInP_TractCutOff_2_SBInterface_TCOInterface
  length: 600
  brakes:
    percentage: 100
    position: passenger-p
    tractionCutOff: 2
    serviceBrakeInterface: true
    cutOffInterface: true
  nationalValues: { M_NVKVINT: 1, M_NVKRINT: 1, M_NVKTINT: 1 }
  gradients:
    [{ from: 0, permille: 0 }, { from: 4000, permille: 2 }, { from: 6000, permille: -1 }, { from: 6500, permille: -2 }]
  rows:
    - [60, 172.155, 172.155, 312.489, 432.155, 572.489, 605.822, 639.155, 847.155]
    - [80, 306.054, 306.054, 493.165, 652.721, 839.832, 884.276, 928.721, 1206.054]
    - [100, 478.209, 478.209, 712.098, 911.543, 1145.432, 1200.987, 1256.543, 1603.209]
    - [120, 686.416, 686.416, 967.083, 1206.416, 1487.083, 1553.75, 1620.416, 2036.416]
    - [140, 1012.296, 1012.296, 1339.74, 1618.963, 1946.407, 2024.185, 2101.963, 2587.296]
    - [160, 1385.249, 1385.249, 1759.472, 2078.583, 2452.805, 2541.694, 2630.583, 3185.249]
