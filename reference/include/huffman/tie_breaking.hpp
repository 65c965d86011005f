// Ways to choose between trees of equal weight. All of them lead to the same, minimal WPL.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "huffman/tree.hpp"

namespace huffman {

// What a strategy may know about one tree of the forest.
struct Candidate {
    NodeId id;  // counts up as trees are made: the leaves in input order, then each merge
    std::size_t height;
    std::size_t lowest_symbol;
};

// Gives each tree a rank. Of equal weights the lower rank is merged first; of equal ranks, the
// older.
using TieBreaker = std::function<std::uint64_t(const Candidate&)>;

TieBreaker oldest_first();
TieBreaker newest_first();
TieBreaker shallowest_first();
TieBreaker deepest_first();
TieBreaker lowest_symbol_first();
TieBreaker random_order(std::uint64_t seed);

}  // namespace huffman
