# find_package(huffman) defines the target huffman::huffman.
include(CMakeFindDependencyMacro)

list(PREPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
find_dependency(xxHash 0.8)
list(POP_FRONT CMAKE_MODULE_PATH)
find_dependency(Threads)

include(${CMAKE_CURRENT_LIST_DIR}/huffman-targets.cmake)
