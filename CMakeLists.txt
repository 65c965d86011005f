cmake_minimum_required(VERSION 3.22)
project(HuffmanJudge VERSION 1.0.0 LANGUAGES CXX)

option(HUFFMAN_BUILD_TESTS "Build the tests (needs Catch2 and pytest)" OFF)
option(HUFFMAN_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2")

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers)
if(HUFFMAN_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
endif()

if(HUFFMAN_BUILD_TESTS)
  enable_testing()
  include(tools/cmake/Catch.cmake)
  include(tools/cmake/Pytest.cmake)
endif()

include(GNUInstallDirs)

add_subdirectory(reference)
add_subdirectory(judge)
add_subdirectory(tools)
include(tools/cmake/Install.cmake)
