// Model solution: build the Huffman tree, then read each leaf's code off the way down to it.
#include "huffman_codes.hpp"

namespace {

struct Node {
    std::uint64_t weight = 0;
    unsigned char symbol = 0;  // only a leaf has one
    Node* left = nullptr;
    Node* right = nullptr;
};

struct Heavier {
    bool operator()(const Node* a, const Node* b) const { return a->weight > b->weight; }
};

// Needs at least one symbol.
Node* build_tree(const Frequencies& frequencies) {
    std::priority_queue<Node*, std::vector<Node*>, Heavier> forest;  // the lightest is on top
    for (const auto& [symbol, count] : frequencies) {
        forest.push(new Node{count, symbol, nullptr, nullptr});
    }
    while (forest.size() > 1) {
        Node* left = forest.top();
        forest.pop();
        Node* right = forest.top();
        forest.pop();
        forest.push(new Node{left->weight + right->weight, 0, left, right});
    }
    return forest.top();
}

// `path` spells the way from the root to `node`: 0 for left, 1 for right.
void collect_codes(const Node* node, const std::string& path, CodeTable& table) {
    if (node->left == nullptr) {
        table[node->symbol] = path.empty() ? "0" : path;  // a lone symbol still needs one bit
        return;
    }
    collect_codes(node->left, path + '0', table);
    collect_codes(node->right, path + '1', table);
}

}  // namespace

Frequencies count_frequencies(const std::string& text) {
    Frequencies frequencies;
    for (unsigned char byte : text) ++frequencies[byte];
    return frequencies;
}

CodeTable huffman_codes(const Frequencies& frequencies) {
    CodeTable table;
    if (!frequencies.empty()) collect_codes(build_tree(frequencies), "", table);
    return table;
}
