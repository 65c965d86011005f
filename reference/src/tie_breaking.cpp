#include "huffman/tie_breaking.hpp"

#include <limits>

#include "huffman/random.hpp"

namespace huffman {
namespace {

// A rank that falls as the value rises.
std::uint64_t reversed(std::uint64_t value) {
    return std::numeric_limits<std::uint64_t>::max() - value;
}

}  // namespace

TieBreaker oldest_first() {
    return [](const Candidate& tree) { return tree.id; };
}

TieBreaker newest_first() {
    return [](const Candidate& tree) { return reversed(tree.id); };
}

TieBreaker shallowest_first() {
    return [](const Candidate& tree) { return tree.height; };
}

TieBreaker deepest_first() {
    return [](const Candidate& tree) { return reversed(tree.height); };
}

TieBreaker lowest_symbol_first() {
    return [](const Candidate& tree) { return tree.lowest_symbol; };
}

TieBreaker random_order(std::uint64_t seed) {
    // The rank depends on the seed and the tree alone, so using a strategy again repeats its
    // result.
    const std::uint64_t salt = Random(seed).next();
    return [salt](const Candidate& tree) { return Random(salt ^ tree.id).next(); };
}

}  // namespace huffman
