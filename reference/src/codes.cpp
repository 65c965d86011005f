#include "huffman/codes.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <stdexcept>

#include "huffman/construction.hpp"

namespace huffman {
namespace {

// Counts up by one in binary: "0101" becomes "0110". Working on the string allows any length.
void increment(std::string& code) {
    const std::size_t last_zero = code.rfind('0');
    if (last_zero == std::string::npos) {
        throw std::invalid_argument("no prefix code has these lengths: too many are too short");
    }
    const std::size_t length = code.size();
    code.resize(last_zero);
    code += '1';
    code.resize(length, '0');
}

}  // namespace

Frequencies count_frequencies(std::string_view text) {
    std::array<std::uint64_t, 256> counts{};
    // A plain char may be negative, which would index outside the array.
    for (const char byte : text) ++counts[static_cast<unsigned char>(byte)];

    Frequencies frequencies;
    for (std::size_t byte = 0; byte < counts.size(); ++byte) {
        if (counts[byte] > 0) frequencies[static_cast<unsigned char>(byte)] = counts[byte];
    }
    return frequencies;
}

Weights weights_of(const Frequencies& frequencies) {
    Weights weights;
    weights.reserve(frequencies.size());
    for (const auto& [byte, count] : frequencies) weights.push_back(count);
    return weights;
}

Lengths lengths_of(const Codes& codes) {
    Lengths lengths;
    lengths.reserve(codes.size());
    for (const std::string& code : codes) lengths.push_back(code.size());
    return lengths;
}

Codes codes_of(const Tree& tree) {
    Codes codes(tree.leaf_depths().size());  // which also checks the symbols
    if (tree.size() == 1) return {"0"};

    // Going backwards meets every parent before its children, and hands its path down to them.
    std::vector<std::string> paths(tree.size());
    for (NodeId id = tree.size(); id-- > 0;) {
        const TreeNode& node = tree[id];
        std::string path = std::move(paths[id]);
        if (node.is_leaf()) {
            codes[node.symbol] = std::move(path);
        } else if (node.right == no_node) {
            paths[node.left] = std::move(path) + '0';
        } else {
            if (node.left != no_node) paths[node.left] = path + '0';
            paths[node.right] = std::move(path) + '1';
        }
    }
    return codes;
}

CodeTable huffman_codes(const Frequencies& frequencies) {
    const Codes codes = codes_of(construct(weights_of(frequencies)).tree);
    CodeTable table;
    std::size_t symbol = 0;
    for (const auto& [byte, count] : frequencies) table[byte] = codes[symbol++];
    return table;
}

Weight minimal_bits(const Weights& counts) {
    return counts.size() == 1 ? counts.front() : minimal_wpl(counts);
}

Codes canonical_codes(const Lengths& lengths) {
    std::vector<std::size_t> symbols(lengths.size());
    std::iota(symbols.begin(), symbols.end(), std::size_t{0});
    std::stable_sort(symbols.begin(), symbols.end(),
                     [&](std::size_t a, std::size_t b) { return lengths[a] < lengths[b]; });

    // Each code is the one before it plus one, filled up with zeros to its own length.
    Codes codes(lengths.size());
    std::string code;
    for (const std::size_t symbol : symbols) {
        if (lengths[symbol] == 0) continue;
        if (!code.empty()) increment(code);
        code.resize(lengths[symbol], '0');
        codes[symbol] = code;
    }
    return codes;
}

}  // namespace huffman
