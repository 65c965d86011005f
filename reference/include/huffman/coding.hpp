// Text to bits and back, under a prefix-free table. Bits are strings of '0' and '1'.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "huffman/codes.hpp"

namespace huffman {

// Throws std::invalid_argument when a byte of the text has no code.
std::string encode(std::string_view text, const CodeTable& table);

// Nothing when the bits end inside a code or match none.
// Throws std::invalid_argument unless the codes are non-empty, binary and prefix-free.
std::optional<std::string> decode(std::string_view bits, const CodeTable& table);

struct Decoded {
    std::vector<std::size_t> symbols;
    std::size_t bits_used = 0;  // fewer than were given when the rest is no whole code
};

// Decodes as far as it can, for an alphabet of any size. Throws as decode does.
Decoded decode_symbols(std::string_view bits, const Codes& codes);

}  // namespace huffman
