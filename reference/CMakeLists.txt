add_library(huffman STATIC
  src/bits.cpp
  src/codes.cpp
  src/coding.cpp
  src/construction.cpp
  src/path_length.cpp
  src/prefix.cpp
  src/sampler.cpp
  src/tie_breaking.cpp
  src/tree.cpp
  src/weight.cpp)
add_library(huffman::huffman ALIAS huffman)
target_compile_features(huffman PUBLIC cxx_std_20)
target_include_directories(huffman PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:include>)
