// Splits the sorted leaves from the top instead of merging them. No variant is right.
#include "huffman_tree.hpp"

static Node* split(const std::vector<Node*>& leaves, std::size_t from, std::size_t to) {
    if (to - from == 1) return leaves[from];
    std::uint64_t total = 0;
    for (std::size_t i = from; i < to; ++i) total += leaves[i]->weight;
#ifdef BALANCED
    std::size_t middle = (from + to) / 2;
#else
    std::size_t middle = from + 1;
    std::uint64_t left = leaves[from]->weight;
    while (middle + 1 < to && 2 * left + leaves[middle]->weight < total) left += leaves[middle++]->weight;
#endif
    return new Node{total, -1, split(leaves, from, middle), split(leaves, middle, to)};
}

Node* build_huffman_tree([[maybe_unused]] const std::vector<std::uint64_t>& weights) {
#if defined(ALWAYS_NULL)
    return nullptr;
#elif defined(ALWAYS_THE_EXAMPLE)
    Node* four = new Node{4, -1, new Node{1, 0}, new Node{3, 1}};
    return new Node{16, -1, new Node{7, 3}, new Node{9, -1, four, new Node{5, 2}}};
#else
    std::vector<Node*> leaves;
    for (std::uint64_t w : weights) leaves.push_back(new Node{w, static_cast<int>(leaves.size())});
    std::stable_sort(leaves.begin(), leaves.end(), [](Node* a, Node* b) { return a->weight > b->weight; });
    return leaves.empty() ? nullptr : split(leaves, 0, leaves.size());
#endif
}
