# How to cite the archive of this name. Editing this file leaves its id as it is.
format: 1
title: "Figures 1-6 of \"Volatility Cluster and Herding\", rebuilt"
