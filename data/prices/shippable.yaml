# The prices that an archive may include. A mark holds only for the file with this hash.
format: 1
prices:
  eustock-cac:
    sha256: 81d900349246a1b9595d43992d2c3d4d6f70d56ec255bb36f00c5873db8a6f02
    origin: EuStockMarkets in the datasets package of R; data from Erste Bank AG, Vienna
    licence: GPL-2.0-only OR GPL-3.0-only
  eustock-dax:
    sha256: a4f89014d0e56e6263b88788a34bcf5e160f9c676a987ca86b750478f28bae57
    origin: EuStockMarkets in the datasets package of R; data from Erste Bank AG, Vienna
    licence: GPL-2.0-only OR GPL-3.0-only
  eustock-ftse:
    sha256: 97342f5f905ccae1f22f53245f151a1be625a183869d24ff2afa7d733995eb73
    origin: EuStockMarkets in the datasets package of R; data from Erste Bank AG, Vienna
    licence: GPL-2.0-only OR GPL-3.0-only
  eustock-smi:
    sha256: 442a221bab4264b3bf589319920096bea64d64d3ffbababb900a183a6e435e65
    origin: EuStockMarkets in the datasets package of R; data from Erste Bank AG, Vienna
    licence: GPL-2.0-only OR GPL-3.0-only
