list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/reference/cmake)
find_package(CLI11 2 REQUIRED)
find_package(fmt REQUIRED)
find_package(Iconv REQUIRED)
find_package(LibArchive REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
find_package(Threads REQUIRED)
find_package(xxHash 0.8 REQUIRED)

# Every source file of these folders is part of the library, so a new one needs no line here.
set(folders support draw run exercises cases build diagnose score report workspace grade command
  tables verify audit bundle)
list(TRANSFORM folders APPEND /*.cpp)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folders})
list(FILTER sources EXCLUDE REGEX "/driver/|/stubs/|^run/(sandbox_|syscall_filter)")

add_library(judge_library STATIC ${sources})
huffman_compile_by_folder(judge_library)
target_include_directories(judge_library PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(judge_library
  PUBLIC huffman::huffman fmt::fmt Threads::Threads
  PRIVATE CLI11::CLI11 Iconv::Iconv LibArchive::LibArchive nlohmann_json::nlohmann_json
    xxHash::xxhash)
set_source_files_properties(support/installation.cpp PROPERTIES COMPILE_DEFINITIONS
  "HUFFMAN_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";HUFFMAN_VERSION=\"${PROJECT_VERSION}\"")
# Optimising CLI11 would take longer than all the parsing that it will ever do.
set_source_files_properties(command/command_line.cpp PROPERTIES
  COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)
set_source_files_properties(support/installation.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
target_precompile_headers(judge_library PRIVATE
  <algorithm> <chrono> <filesystem> <functional> <map> <memory> <mutex> <optional> <set> <string>
  <thread> <variant> <vector> <fmt/format.h>)

# The one choice between systems. A program links judge_library and one of these.
add_library(judge_sandbox_posix OBJECT run/sandbox_posix.cpp)
target_link_libraries(judge_sandbox_posix PUBLIC judge_library)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(seccomp REQUIRED IMPORTED_TARGET libseccomp)
  add_library(judge_sandbox OBJECT run/sandbox_linux.cpp run/sandbox_usage.cpp run/syscall_filter.cpp)
  huffman_compile_by_folder(judge_sandbox)
  target_link_libraries(judge_sandbox PUBLIC judge_library PkgConfig::seccomp)
else()
  add_library(judge_sandbox ALIAS judge_sandbox_posix)
endif()

file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp)
add_library(judge_commands OBJECT ${commands})
huffman_compile_by_folder(judge_commands)
target_link_libraries(judge_commands PUBLIC judge_library)
target_precompile_headers(judge_commands REUSE_FROM judge_library)

add_executable(judge)
target_link_libraries(judge PRIVATE judge_commands judge_sandbox)

if(HUFFMAN_BUILD_TESTS)
  add_executable(judge-posix)
  target_link_libraries(judge-posix PRIVATE judge_commands judge_sandbox_posix)
  add_subdirectory(tests)
endif()
