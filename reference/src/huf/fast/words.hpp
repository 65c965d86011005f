// What the kernels do with 64-bit words. Loads and stores need no alignment, and the high byte is
// first.
#pragma once

#include <bit>
#include <cstdint>
#include <cstring>

// A kernel is compiled for an instruction set by being inlined into a function that targets it.
#define HUFFMAN_KERNEL [[gnu::always_inline]] inline

namespace huffman::fast {

HUFFMAN_KERNEL std::uint64_t load_word(const std::uint8_t* from) {
    std::uint64_t word = 0;
    std::memcpy(&word, from, sizeof word);
    return std::endian::native == std::endian::big ? word : __builtin_bswap64(word);
}

HUFFMAN_KERNEL void store_word(std::uint8_t* to, std::uint64_t word) {
    if (std::endian::native != std::endian::big) word = __builtin_bswap64(word);
    std::memcpy(to, &word, sizeof word);
}

// Hides the value from the optimiser, which would otherwise fold it into costlier instructions.
template <class Word>
HUFFMAN_KERNEL void keep_in_register(Word& word) {
    asm("" : "+r"(word));
}

}  // namespace huffman::fast
