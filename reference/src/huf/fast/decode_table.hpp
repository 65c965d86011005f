// For each 11-bit pattern, all the whole codes that it starts with, up to six.
#pragma once

#include <algorithm>

#include "canonical.hpp"
#include "words.hpp"

namespace huffman::fast {

class DecodeTable {
public:
    // From its high byte down, an entry holds the decoded bytes, how many they are, and how many
    // bits they took. So it serves as it is both for a store and as the count of a shift.
    static constexpr std::size_t max_bytes = 6;

    // The code must be complete.
    HUFFMAN_KERNEL explicit DecodeTable(const Lengths& lengths) {
        const CanonicalOrder order(lengths);
        const std::size_t shortest = order.shortest();
        most_bytes_ = std::min(max_bytes, max_code_length / shortest);

        // From an entry's last place to its first. Each place has a table for every width of
        // pattern that the earlier codes can leave, and that for w bits starts at index 2^w.
        alignas(64) std::array<Entries, 2> scratch;
        const std::uint64_t* later = nullptr;
        for (std::size_t place = most_bytes_ - 1; place > 0; --place) {
            std::uint64_t* const tables = scratch[place % 2].data();
            for (std::size_t width = 0; width <= max_code_length - place * shortest; ++width) {
                fill(tables + (std::size_t{1} << width), width, place, order, later);
            }
            later = tables;
        }
        fill(entries_.data(), max_code_length, 0, order, later);
        for (std::size_t i = 0; i < entries_.size(); ++i)
            byte_counts_[i] = static_cast<std::uint8_t>(entries_[i] >> 8U);
    }

    HUFFMAN_KERNEL std::uint64_t entry(std::size_t pattern) const { return entries_[pattern]; }
    HUFFMAN_KERNEL std::size_t byte_count(std::size_t pattern) const {
        return byte_counts_[pattern];
    }

    // No entry holds more.
    std::size_t most_bytes() const { return most_bytes_; }

private:
    using Entries = std::array<std::uint64_t, std::size_t{1} << max_code_length>;

    // A code's patterns are neighbours, and end in every pattern of the width that is left.
    HUFFMAN_KERNEL static void fill(std::uint64_t* __restrict table, std::size_t width,
                                    std::size_t place, const CanonicalOrder& order,
                                    const std::uint64_t* __restrict later) {
        std::uint64_t* const end = table + (std::size_t{1} << width);
        for (std::size_t length = 1; length <= width; ++length) {
            const std::size_t patterns = std::size_t{1} << (width - length);
            for (const std::uint8_t byte : order.of_length(length)) {
                const std::uint64_t code = (std::uint64_t{byte} << (56 - 8 * place)) + 256 + length;
                if (later == nullptr) {
                    std::fill_n(table, patterns, code);
                } else {
                    for (std::size_t i = 0; i < patterns; ++i)
                        table[i] = code + later[patterns + i];
                }
                table += patterns;
            }
        }
        std::fill(table, end, 0);
    }

    alignas(64) Entries entries_;
    std::array<std::uint8_t, Entries().size()> byte_counts_;  // apart, to save a shift
    std::size_t most_bytes_;
};

}  // namespace huffman::fast
