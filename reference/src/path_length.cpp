#include "huffman/path_length.hpp"

#include <stdexcept>

namespace huffman {
namespace {

// Every path length is a sum of depths. They differ in how many times each node counts.
template <class TimesCounted>
std::uint64_t sum_of_depths(const Tree& tree, TimesCounted times_counted) {
    Weights factors;
    factors.reserve(tree.size());
    for (const TreeNode& node : tree.nodes()) factors.push_back(times_counted(node));
    return weighted_path_length(factors, tree.depths());
}

}  // namespace

std::uint64_t path_length(const Tree& tree) {
    return sum_of_depths(tree, [](const TreeNode&) { return 1U; });
}

std::uint64_t internal_path_length(const Tree& tree) {
    return sum_of_depths(tree, [](const TreeNode& node) { return node.is_leaf() ? 0U : 1U; });
}

std::uint64_t external_path_length(const Tree& tree) {
    return sum_of_depths(tree, [](const TreeNode& node) { return node.is_leaf() ? 1U : 0U; });
}

Weight weighted_path_length(const Tree& tree) {
    return sum_of_depths(tree,
                         [](const TreeNode& node) { return node.is_leaf() ? node.weight : 0; });
}

Weight weighted_path_length(const Weights& weights, const Lengths& lengths) {
    if (weights.size() != lengths.size()) {
        throw std::invalid_argument("each weight needs exactly one length");
    }
    Weight sum = 0;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        sum = checked_add(sum, checked_multiply(weights[i], lengths[i]));
    }
    return sum;
}

}  // namespace huffman
