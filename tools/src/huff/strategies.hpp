// Ways to build a tree for some weights. In every tree here, node i is the leaf of symbol i.
#pragma once

#include <string>
#include <vector>

#include "huffman/tie_breaking.hpp"

namespace huff {

struct Strategy {
    std::string name;
    huffman::TieBreaker tie_breaker;
};

std::vector<Strategy> all_strategies(std::uint64_t seed);

// The tree of huffman::canonical_codes(lengths).
huffman::Tree canonical_tree(const huffman::Weights& weights, const huffman::Lengths& lengths);

// The bits that number this many symbols: 3 for five to eight, and 0 for one.
std::size_t fixed_length(std::size_t symbols);

// Shannon-Fano: sort by weight, split where the halves are most nearly equal, and repeat.
huffman::Tree top_down_tree(const huffman::Weights& weights);

}  // namespace huff
