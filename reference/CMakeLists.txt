list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_SOURCE_DIR}/cmake)
# XXH3's values are fixed from 0.8.0 on.
find_package(xxHash 0.8 REQUIRED)

add_library(huffman STATIC
  src/bits.cpp
  src/codes.cpp
  src/coding.cpp
  src/construction.cpp
  src/huf/bit_stream.cpp
  src/huf/block.cpp
  src/huf/code_lengths.cpp
  src/huf/coded_body.cpp
  src/huf/error.cpp
  src/huf/file.cpp
  src/huf/record.cpp
  src/package_merge.cpp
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
target_link_libraries(huffman PRIVATE xxHash::xxhash)

if(HUFFMAN_BUILD_TESTS)
  add_subdirectory(tests)
endif()
