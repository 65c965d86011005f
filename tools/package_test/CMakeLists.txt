# A project of someone else's, which .ci/try-installed builds against an installed copy.
cmake_minimum_required(VERSION 3.22)
project(PackageTest LANGUAGES CXX)

find_package(huffman 1 REQUIRED)
add_executable(package_test main.cpp)
target_link_libraries(package_test PRIVATE huffman::huffman)
