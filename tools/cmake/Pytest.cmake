# End-to-end tests: pytest files that run the built programs as a user would.

# A version manager's python3 often comes first on the PATH, without the system's packages.
find_program(HUFFMAN_PYTHON python3 HINTS /usr/bin REQUIRED)

# huffman_add_pytest(NAME PYTEST_ARGUMENT...)
function(huffman_add_pytest name)
  add_test(NAME ${name} COMMAND ${HUFFMAN_PYTHON} -B -m pytest -q -p no:cacheprovider ${ARGN}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "HUFFMAN_BUILD=${PROJECT_BINARY_DIR};PYTHONPATH=${PROJECT_SOURCE_DIR}/judge/tests")
endfunction()

# One test for each test_*.py in the current folder, but for those named.
function(huffman_add_pytest_files)
  file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.py)
  list(REMOVE_ITEM files "" ${ARGN})
  foreach(file IN LISTS files)
    string(REGEX REPLACE "^test_(.*)\\.py$" "\\1" name ${file})
    huffman_add_pytest(${name} ${file})
  endforeach()
endfunction()
