// Sorts the codes and compares neighbours; finds the optimum from its own Huffman code lengths.
#include "prefix_check.hpp"

bool is_prefix_free(const std::vector<std::string>& codes) {
#if defined(ALWAYS_TRUE)
    return true;
#elif defined(ALWAYS_FALSE)
    return false;
#elif defined(KRAFT_SUM_ONLY)
    long double kraft = 0;
    for (const auto& code : codes) {
        long double share = 1;
        for (std::size_t i = 0; i < code.size(); ++i) share /= 2;
        kraft += share;
    }
    return kraft <= 1;
#endif
    auto sorted = codes;
#ifndef NOT_SORTED
    std::ranges::sort(sorted);
#endif
#ifdef SIZE_MINUS_ONE
    for (std::size_t i = 0; i < sorted.size() - 1; ++i)
#else
    for (std::size_t i = 0; i + 1 < sorted.size(); ++i)
#endif
        if (sorted[i + 1].starts_with(sorted[i]) || sorted[i].starts_with(sorted[i + 1])) return false;
    return true;
}

static std::vector<std::size_t> huffman_lengths(const std::vector<std::uint64_t>& weights) {
    const std::size_t n = weights.size();
    if (n < 2) return std::vector<std::size_t>(n, 1);
    std::set<std::pair<std::uint64_t, std::size_t>> forest;
    for (std::size_t i = 0; i < n; ++i) forest.emplace(weights[i], i);
    std::vector<std::size_t> parent(2 * n - 1), depth(2 * n - 1);
    for (std::size_t id = n; id < 2 * n - 1; ++id) {
        const auto a = forest.extract(forest.begin()).value();
        const auto b = forest.extract(forest.begin()).value();
        parent[a.second] = parent[b.second] = id;
        forest.emplace(a.first + b.first, id);
    }
    for (std::size_t id = 2 * n - 2; id-- > 0;) depth[id] = depth[parent[id]] + 1;
    depth.resize(n);
    return depth;
}

bool is_optimal(const std::vector<std::uint64_t>& weights, const std::vector<std::string>& codes) {
#if defined(ALWAYS_TRUE)
    return true;
#endif
    if (!is_prefix_free(codes)) return false;
    const auto lengths = huffman_lengths(weights);
    std::uint64_t best = 0, total = 0;
    for (std::size_t i = 0; i < codes.size(); ++i) {
#ifdef COMPARES_LENGTHS
        if (codes[i].size() != lengths[i]) return false;
#endif
        best += weights[i] * lengths[i];
        total += weights[i] * codes[i].size();
    }
    return total == best;
}
