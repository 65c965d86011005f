// This file is a stub for you to fill in. The task is in README.md (Chinese: README.zh.md).
#include "huffman_tree.hpp"

// A tree with one leaf for each weight and the least possible WPL. No weights give nullptr.
Node* build_huffman_tree(const std::vector<std::uint64_t>& weights) {
    throw NotStarted();  // TODO: replace this line with your code.
}
