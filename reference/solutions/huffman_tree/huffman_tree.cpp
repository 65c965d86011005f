// Model solution: keep the forest in a heap, and merge its two lightest trees until one is left.
#include "huffman_tree.hpp"

namespace {

// A priority_queue hands out its greatest item, so "heavier" as its order puts the lightest on top.
struct Heavier {
    bool operator()(const Node* a, const Node* b) const { return a->weight > b->weight; }
};

using Forest = std::priority_queue<Node*, std::vector<Node*>, Heavier>;

Node* take_lightest(Forest& forest) {
    Node* tree = forest.top();
    forest.pop();
    return tree;
}

}  // namespace

Node* build_huffman_tree(const std::vector<std::uint64_t>& weights) {
    if (weights.empty()) return nullptr;

    Forest forest;
    for (std::size_t i = 0; i < weights.size(); ++i) {
        forest.push(new Node{weights[i], static_cast<int>(i), nullptr, nullptr});
    }
    while (forest.size() > 1) {
        Node* left = take_lightest(forest);
        Node* right = take_lightest(forest);
        forest.push(new Node{left->weight + right->weight, -1, left, right});
    }
    return forest.top();
}
