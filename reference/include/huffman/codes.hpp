// Codes, written as strings of '0' and '1', and where they come from.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "huffman/tree.hpp"

namespace huffman {

using Codes = std::vector<std::string>;  // indexed by symbol
using Frequencies = std::map<unsigned char, std::uint64_t>;
using CodeTable = std::map<unsigned char, std::string>;

// How often each byte occurs. Absent bytes get no entry.
Frequencies count_frequencies(std::string_view text);

// The counts alone, in order of their bytes.
Weights weights_of(const Frequencies& frequencies);

Lengths lengths_of(const Codes& codes);

// The path to each leaf: left is 0 and right is 1. A single leaf gets "0", as a code needs a bit.
Codes codes_of(const Tree& tree);

// An optimal code for these bytes.
CodeTable huffman_codes(const Frequencies& frequencies);

// The fewest bits in which a prefix code can send symbols with these counts. That is the minimal
// WPL, except that a lone symbol costs one bit each time. Throws std::overflow_error.
Weight minimal_bits(const Weights& counts);

// The one code with these lengths that counts upwards by length, then by symbol: 2 1 3 3 gives
// 10, 0, 110, 111. A length of 0 marks an unused symbol and gives "". Any length is allowed.
// Throws std::invalid_argument when no prefix code has these lengths.
Codes canonical_codes(const Lengths& lengths);

}  // namespace huffman
