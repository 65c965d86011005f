// Model solution: one walk over the tree, which carries the depth down and adds up on the way.
#include "path_length.hpp"

namespace {

struct Sums {
    std::uint64_t internal = 0;
    std::uint64_t external = 0;
    std::uint64_t weighted = 0;
};

void add_subtree(const Node* node, std::uint64_t depth, Sums& sums) {
    if (node == nullptr) return;
    if (node->left == nullptr && node->right == nullptr) {
        sums.external += depth;
        sums.weighted += node->weight * depth;
        return;
    }
    sums.internal += depth;
    add_subtree(node->left, depth + 1, sums);
    add_subtree(node->right, depth + 1, sums);
}

Sums measure(const Node* root) {
    Sums sums;
    add_subtree(root, 0, sums);
    return sums;
}

}  // namespace

std::uint64_t path_length(const Node* root) {
    const Sums sums = measure(root);
    return sums.internal + sums.external;  // every node is either a leaf or not
}

std::uint64_t internal_path_length(const Node* root) {
    return measure(root).internal;
}

std::uint64_t external_path_length(const Node* root) {
    return measure(root).external;
}

std::uint64_t weighted_path_length(const Node* root) {
    return measure(root).weighted;
}
