list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_SOURCE_DIR}/cmake)
# XXH3's values are fixed from 0.8.0 on.
find_package(xxHash 0.8 REQUIRED)

find_package(Threads REQUIRED)

set(tuned_sources
  src/huf/fast/avx512_decoder.cpp
  src/huf/fast/avx512_encoder.cpp
  src/huf/fast/avx512_histogram.cpp
  src/huf/fast/blocks.cpp
  src/huf/fast/histogram.cpp
  src/huf/fast/kernels.cpp)
# In every build type, since they are written for the optimiser.
set_source_files_properties(${tuned_sources} PROPERTIES COMPILE_OPTIONS -O3)

add_library(huffman STATIC
  ${tuned_sources}
  src/bits.cpp
  src/codes.cpp
  src/coding.cpp
  src/construction.cpp
  src/huf/bit_stream.cpp
  src/huf/block.cpp
  src/huf/code_lengths.cpp
  src/huf/coded_body.cpp
  src/huf/error.cpp
  src/huf/fast/in_memory.cpp
  src/huf/fast/pipeline.cpp
  src/huf/fast/streaming.cpp
  src/huf/file.cpp
  src/huf/outline.cpp
  src/huf/record.cpp
  src/package_merge.cpp
  src/path_length.cpp
  src/prefix.cpp
  src/sampler.cpp
  src/tie_breaking.cpp
  src/tree.cpp
  src/weight.cpp)
add_library(huffman::huffman ALIAS huffman)
huffman_compile_by_folder(huffman)
target_compile_features(huffman PUBLIC cxx_std_20)
target_include_directories(huffman PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:include>)
target_link_libraries(huffman PRIVATE xxHash::xxhash Threads::Threads)

# Some builds of xxHash, such as Debian's for x86-64, can choose their vector width at run time.
include(CheckCXXSymbolExists)
set(CMAKE_REQUIRED_LIBRARIES xxHash::xxhash)
check_cxx_symbol_exists(XXH3_64bits_withSeed_dispatch xxh_x86dispatch.h HUFFMAN_XXH_DISPATCH)
if(HUFFMAN_XXH_DISPATCH)
  set_property(SOURCE src/huf/fast/blocks.cpp PROPERTY COMPILE_DEFINITIONS HUFFMAN_XXH_DISPATCH)
endif()

if(HUFFMAN_FUZZ)
  # Tracing every comparison would take most of the time.
  target_compile_options(huffman PRIVATE -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp)
  add_executable(huf-fuzzer tests/huf_fuzzer.cpp tests/codec_comparison.cpp)
  target_link_libraries(huf-fuzzer PRIVATE huffman -fsanitize=fuzzer)
endif()

if(HUFFMAN_BUILD_TESTS)
  add_subdirectory(tests)
endif()
