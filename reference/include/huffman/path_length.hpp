// The four path lengths of any binary tree. The root has depth 0, and the empty tree gives 0.
// Each throws std::overflow_error when its result does not fit in 64 bits.
#pragma once

#include <cstdint>

#include "huffman/tree.hpp"

namespace huffman {

// The sum of the depths of all nodes.
std::uint64_t path_length(const Tree& tree);

// The sum of the depths of the nodes that are not leaves.
std::uint64_t internal_path_length(const Tree& tree);

// The sum of the depths of the leaves.
std::uint64_t external_path_length(const Tree& tree);

// The WPL: the sum of weight x depth over the leaves.
Weight weighted_path_length(const Tree& tree);

// The same sum from a list of depths. Throws std::invalid_argument when the sizes differ.
Weight weighted_path_length(const Weights& weights, const Lengths& lengths);

}  // namespace huffman
