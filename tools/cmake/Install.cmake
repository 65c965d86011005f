# The installed tree, which can be moved, and the packages that hold it.
include(CMakePackageConfigHelpers)

install(TARGETS judge huff huff-gen)

# The programs find this folder from their own place. It has the layout of a checkout, sources
# included, since `judge gradescope` hands those on. It has no solution: a stub under exercises/
# may be one by now, so `judge init` has its own copies.
set(data share/huffman-judge)
install(FILES CMakeLists.txt DESTINATION ${data})
install(DIRECTORY judge reference tools DESTINATION ${data} USE_SOURCE_PERMISSIONS
  REGEX "/(tests|solutions|benchmarks|package_test|__pycache__)$" EXCLUDE)
file(GLOB exercises RELATIVE ${PROJECT_SOURCE_DIR}/exercises ${PROJECT_SOURCE_DIR}/exercises/*)
foreach(exercise IN LISTS exercises)
  set(folder exercises/${exercise})
  if(NOT EXISTS ${PROJECT_SOURCE_DIR}/${folder}/exercise.json)
    continue()
  endif()
  install(FILES ${folder}/README.md ${folder}/README.zh.md ${folder}/exercise.json
    DESTINATION ${data}/${folder})
  install(DIRECTORY testdata/${exercise} DESTINATION ${data}/testdata OPTIONAL)
endforeach()
install(FILES README.md DESTINATION share/doc/huffman-judge OPTIONAL)
install(DIRECTORY docs DESTINATION share/doc/huffman-judge OPTIONAL)

foreach(program judge huff huff-gen)
  install(FILES tools/completions/huffman-judge.bash RENAME ${program}
    DESTINATION share/bash-completion/completions)
endforeach()
install(FILES tools/completions/_huffman-judge DESTINATION share/zsh/vendor-completions)

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/huffman)
install(TARGETS huffman EXPORT huffman-targets)
install(DIRECTORY reference/include/huffman TYPE INCLUDE)
install(EXPORT huffman-targets NAMESPACE huffman:: DESTINATION ${package})
write_basic_package_version_file(huffman-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES reference/cmake/huffman-config.cmake reference/cmake/FindxxHash.cmake
  ${PROJECT_BINARY_DIR}/huffman-config-version.cmake DESTINATION ${package})

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_NAME huffman-judge)
set(CPACK_PACKAGE_CONTACT "Huffman Judge maintainers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Judge and toolkit for Huffman coursework")
set(CPACK_PACKAGE_DESCRIPTION "Checks Huffman exercises by their properties, and explains what is wrong.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The judge compiles, and a program that links the static library needs xxHash.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++ (>= 4:11), libxxhash-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "default-jdk-headless, python3")
include(CPack)
