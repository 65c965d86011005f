# Catch2 2.13 and 3 behind one header, "catch.hpp", and one function.
find_package(Catch2 REQUIRED)

if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  add_library(huffman_catch INTERFACE)
  target_link_libraries(huffman_catch INTERFACE Catch2::Catch2WithMain)
else()
  add_library(huffman_catch STATIC ${CMAKE_CURRENT_LIST_DIR}/catch/main.cpp)
  target_compile_options(huffman_catch PRIVATE -O0)
  target_link_libraries(huffman_catch PUBLIC Catch2::Catch2)
endif()
target_include_directories(huffman_catch INTERFACE ${CMAKE_CURRENT_LIST_DIR}/catch)

# huffman_add_unit_tests(NAME LIBRARY SOURCE...)
function(huffman_add_unit_tests name library)
  add_executable(${name} ${ARGN})
  huffman_compile_by_folder(${name})
  # Optimising Catch2's macros takes longer than running the tests does.
  target_compile_options(${name} PRIVATE -O0)
  target_compile_definitions(${name} PRIVATE HUFFMAN_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name} PRIVATE ${library} huffman_catch)
  add_test(NAME ${name} COMMAND ${name})
endfunction()
