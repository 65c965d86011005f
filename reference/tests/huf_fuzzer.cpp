// The libFuzzer target. docs/codec.md says how to build and run it.
#include "codec_comparison.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    huffman::fuzz_codec({data, data + size});
    return 0;
}
