// Model solution: sort the codes to find a prefix, and compare their total length with Huffman's.
#include "prefix_check.hpp"

namespace {

// The least total length that any prefix-free code reaches. No tree is needed for it: a merge
// moves every leaf of both trees one level down, so it adds their total weight to the WPL.
std::uint64_t least_total_length(const std::vector<std::uint64_t>& weights) {
    if (weights.size() == 1) return weights[0];  // a lone symbol still needs one bit

    std::priority_queue<std::uint64_t, std::vector<std::uint64_t>, std::greater<>> forest(
        weights.begin(), weights.end());
    std::uint64_t total = 0;
    while (forest.size() > 1) {
        std::uint64_t merged = forest.top();
        forest.pop();
        merged += forest.top();
        forest.pop();
        forest.push(merged);
        total += merged;
    }
    return total;
}

}  // namespace

bool is_prefix_free(const std::vector<std::string>& codes) {
    // In dictionary order, the codes that start with a given code come straight after it,
    // so it is enough to compare neighbours.
    std::vector<std::string> sorted = codes;
    std::sort(sorted.begin(), sorted.end());
    for (std::size_t i = 1; i < sorted.size(); ++i) {
        if (sorted[i].starts_with(sorted[i - 1])) return false;
    }
    return true;
}

bool is_optimal(const std::vector<std::uint64_t>& weights, const std::vector<std::string>& codes) {
    std::uint64_t total = 0;
    for (std::size_t i = 0; i < codes.size(); ++i) total += weights[i] * codes[i].size();
    return is_prefix_free(codes) && total == least_total_length(weights);
}
