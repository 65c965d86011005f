// Huff0, zstd's Huffman coder, driven as zstd drives it: 128 KiB blocks of four streams, with BMI2
// and its assembly loops where the processor has them. It has no checksum and no framing.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

class Huff0 {
public:
    explicit Huff0(std::span<const std::uint8_t> data);

    // Returns the size of all blocks. A block that Huff0 declines is copied.
    std::size_t compress();
    // What compress() last wrote, into a buffer of the data's size.
    void decompress(std::span<std::uint8_t> out);

private:
    std::span<const std::uint8_t> data_;
    std::vector<std::uint8_t> packed_;
    std::vector<std::size_t> sizes_;
    std::vector<std::uint64_t> workspace_;
    std::vector<std::uint32_t> table_;
    int flags_ = 0;
};
