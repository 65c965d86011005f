// This file is a stub for you to fill in. The task is in README.md (Chinese: README.zh.md).
#include "prefix_check.hpp"

// Whether no code is the start of another. Two equal codes are not prefix-free.
bool is_prefix_free(const std::vector<std::string>& codes) {
    throw NotStarted();  // TODO: replace this line with your code.
}

// Whether the codes are prefix-free and the sum of weight x length is the least possible.
bool is_optimal(const std::vector<std::uint64_t>& weights, const std::vector<std::string>& codes) {
    throw NotStarted();  // TODO: replace this line with your code.
}
