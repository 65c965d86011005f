file(GLOB gen_sources CONFIGURE_DEPENDS src/gen/*.cpp)
add_executable(huff-gen ${gen_sources})
target_link_libraries(huff-gen PRIVATE judge_library judge_sandbox)
target_precompile_headers(huff-gen REUSE_FROM judge_library)
