huffman_add_unit_tests(reference_tests huffman::huffman
  codes_test.cpp
  huf_test.cpp
  optimality_test.cpp
  trees_test.cpp)
