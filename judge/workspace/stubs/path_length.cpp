// This file is a stub for you to fill in. The task is in README.md (Chinese: README.zh.md).
#include "path_length.hpp"

// The sum of the depths of all nodes. The root has depth 0, and nullptr gives 0.
std::uint64_t path_length(const Node* root) {
    throw NotStarted();  // TODO: replace this line with your code.
}

// The sum of the depths of the nodes that are not leaves.
std::uint64_t internal_path_length(const Node* root) {
    throw NotStarted();  // TODO: replace this line with your code.
}

// The sum of the depths of the leaves.
std::uint64_t external_path_length(const Node* root) {
    throw NotStarted();  // TODO: replace this line with your code.
}

// The sum of weight x depth over the leaves (WPL).
std::uint64_t weighted_path_length(const Node* root) {
    throw NotStarted();  // TODO: replace this line with your code.
}
