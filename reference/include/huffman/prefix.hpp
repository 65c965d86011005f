// Is a set of codes prefix-free, and is it as short as can be?
#pragma once

#include <cstddef>
#include <optional>

#include "huffman/codes.hpp"

namespace huffman {

// codes[prefix] is the start of codes[longer], or equals it.
struct PrefixClash {
    std::size_t prefix;
    std::size_t longer;
};

// A pair of codes that clash, or nothing when the codes are prefix-free. Takes O(n log n)
// comparisons. For {"10", "0", "101"} it gives {0, 2}.
std::optional<PrefixClash> find_prefix_clash(const Codes& codes);

// Whether the codes are prefix-free and their total length is minimal_bits(weights).
// Throws std::invalid_argument when the sizes differ, and std::overflow_error.
bool is_optimal(const Weights& weights, const Codes& codes);

}  // namespace huffman
