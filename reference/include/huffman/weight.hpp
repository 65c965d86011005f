// Weights, and arithmetic on them that cannot overflow silently.
#pragma once

#include <cstdint>
#include <vector>

namespace huffman {

using Weight = std::uint64_t;
using Weights = std::vector<Weight>;

// Each throws std::overflow_error when the result does not fit in 64 bits.
Weight checked_add(Weight a, Weight b);
Weight checked_multiply(Weight a, Weight b);
Weight total_weight(const Weights& weights);

}  // namespace huffman
