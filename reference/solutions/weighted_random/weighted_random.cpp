// Model solution. An outcome costs as many comparisons as its leaf is deep, so the best shape is
// a Huffman tree. Its leaves then take their ranges of draws in turn, from left to right.
#include "weighted_random.hpp"

namespace {

// A Decision has no weight of its own, so the forest keeps one beside each root.
struct Tree {
    std::uint64_t weight;
    Decision* root;
};

struct Heavier {
    bool operator()(const Tree& a, const Tree& b) const { return a.weight > b.weight; }
};

Decision* build_shape(const std::vector<std::uint64_t>& weights) {
    std::priority_queue<Tree, std::vector<Tree>, Heavier> forest;  // the lightest is on top
    for (std::size_t i = 0; i < weights.size(); ++i) {
        forest.push({weights[i], new Decision{0, static_cast<int>(i), nullptr, nullptr}});
    }
    while (forest.size() > 1) {
        const Tree first = forest.top();
        forest.pop();
        const Tree second = forest.top();
        forest.pop();
        forest.push({first.weight + second.weight, new Decision{0, -1, first.root, second.root}});
    }
    return forest.top().root;
}

// Gives the leaves under `node` the draws from `start` on, and returns the first draw left over.
std::uint64_t set_thresholds(Decision* node, std::uint64_t start,
                             const std::vector<std::uint64_t>& weights) {
    if (node->below == nullptr) return start + weights[node->outcome];
    node->threshold = set_thresholds(node->below, start, weights);
    return set_thresholds(node->otherwise, node->threshold, weights);
}

}  // namespace

Decision* build_sampler(const std::vector<std::uint64_t>& weights) {
    Decision* root = build_shape(weights);
    set_thresholds(root, 0, weights);
    return root;
}
