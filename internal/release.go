package internal

// Release is the number of this release. CITATION.cff states it too.
const Release = "2.0.0"
