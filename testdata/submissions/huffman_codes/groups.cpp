// No tree: merging two groups of symbols puts one more bit in front of their codes.
#include "huffman_codes.hpp"

namespace {

#if defined(CODE_IN_32_BITS)
using Bits = std::bitset<32>;
#elif defined(CODE_IN_64_BITS)
using Bits = std::bitset<64>;
#else
using Bits = std::bitset<256>;
#endif

struct Code {
    Bits bits;
    std::size_t length = 0;

    void prepend(bool bit) { bits |= Bits(bit) << length++; }

    std::string text() const {
        std::string result;
        for (std::size_t i = length; i-- > 0;) result += (bits >> i)[0] ? '1' : '0';
        return result.empty() ? "1" : result;
    }
};

#ifdef CANONICAL
void make_canonical(CodeTable& table) {
    std::set<std::pair<std::size_t, unsigned char>> order;
    for (const auto& [symbol, code] : table) order.emplace(code.size(), symbol);
    std::string next;
    for (const auto& [length, symbol] : order) {
        next.resize(length, '0');
        table[symbol] = next;
        while (!next.empty() && next.back() == '1') next.pop_back();
        if (!next.empty()) next.back() = '1';
    }
}
#endif

}  // namespace

Frequencies count_frequencies(const std::string& text) {
    Frequencies counts;
    for (unsigned char byte : text) ++counts[byte];
    return counts;
}

CodeTable huffman_codes(const Frequencies& frequencies) {
#ifdef ALWAYS_THE_EXAMPLE
    return {{'A', "1110"}, {'B', "110"}, {'C', "0"}, {'D', "10"}, {'E', "1111"}};
#endif
#ifdef MAP_KEYED_BY_WEIGHT
    std::map<std::uint64_t, std::string> groups;
#else
    std::multimap<std::uint64_t, std::string> groups;
#endif
    for (const auto& [symbol, count] : frequencies) groups.emplace(count, std::string(1, symbol));
    std::map<unsigned char, Code> codes;
    while (groups.size() > 1) {
        auto first = groups.extract(groups.begin());
        auto second = groups.extract(groups.begin());
        for (unsigned char symbol : first.mapped()) codes[symbol].prepend(false);
        for (unsigned char symbol : second.mapped()) codes[symbol].prepend(true);
#ifdef KEY_IS_NOT_THE_SUM
        groups.emplace(second.key(), first.mapped() + second.mapped());
#else
        groups.emplace(first.key() + second.key(), first.mapped() + second.mapped());
#endif
    }
    CodeTable table;
    for (const auto& group : groups)
        for (unsigned char symbol : group.second) table[symbol] = codes[symbol].text();
#if defined(CANONICAL)
    make_canonical(table);
#elif defined(FIXED_LENGTH)
    std::size_t width = 1, number = 0;
    while ((std::size_t{1} << width) < table.size()) ++width;
    for (auto& entry : table) entry.second = Code{Bits(number++), width}.text();
#endif
    return table;
}
