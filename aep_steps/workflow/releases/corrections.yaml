# The results that a release corrected, so that `aep verify` can tell them from a figure that it cannot explain.
# See docs/archives.md.
#
# - release: 0.2.0
#   reason: A vessel is sized with a margin of air.
#   when:
#     - archived: transients/{main}/device
#       is: air_vessel
#   moves:
#     - transients/{main}/air_m3|vessel_m3
#   then:
#     - transients/{main}/*
#     - estimate/items/*/air_vessel/{main}/**
#     - estimate/total|subtotal|contingency|tax
