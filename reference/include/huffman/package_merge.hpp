// The best prefix code when no code may be longer than a limit, as a table-driven decoder needs.
#pragma once

#include <cstddef>

#include "huffman/tree.hpp"

namespace huffman {

// The code lengths, each from 1 to max_length, that send these weights in the fewest bits:
// 1 1 2 4 8 gives 4 4 3 2 1 under a limit of 4, and 3 3 3 3 1 under a limit of 3.
// Every weight gets a code, even a weight of 0, and two or more leave no bit pattern unused.
// Takes O(n log n + n x max_length).
//
// Throws std::invalid_argument when the limit leaves too few codes. May throw std::overflow_error
// when the weights' total times max_length does not fit in 64 bits.
Lengths limited_lengths(const Weights& weights, std::size_t max_length);

}  // namespace huffman
