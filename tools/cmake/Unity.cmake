# huffman_compile_by_folder(TARGET): compiles the target's sources one folder at a time.
#
# Most of the time of a build, and of clang-tidy, goes on the headers that each file reads again.
# The price: a name that is private to a file must be unique in its folder. A file with compile options
# of its own still compiles alone.
function(huffman_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${HUFFMAN_UNITY} UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
