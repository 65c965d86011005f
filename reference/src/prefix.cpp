#include "huffman/prefix.hpp"

#include <algorithm>
#include <numeric>

#include "huffman/path_length.hpp"

namespace huffman {

std::optional<PrefixClash> find_prefix_clash(const Codes& codes) {
    std::vector<std::size_t> order(codes.size());
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return codes[a] < codes[b]; });

    // In dictionary order a code is directly followed by all the codes that start with it, so
    // comparing neighbours is enough.
    for (std::size_t i = 1; i < order.size(); ++i) {
        if (codes[order[i]].starts_with(codes[order[i - 1]])) {
            return PrefixClash{.prefix = order[i - 1], .longer = order[i]};
        }
    }
    return std::nullopt;
}

bool is_optimal(const Weights& weights, const Codes& codes) {
    const Weight bits = weighted_path_length(weights, lengths_of(codes));
    return bits == minimal_bits(weights) && !find_prefix_clash(codes);
}

}  // namespace huffman
