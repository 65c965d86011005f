// Runs the tuned codec, with every kind of instructions that this processor has, against the plain
// one. Each function throws std::logic_error where they differ.
#pragma once

#include <optional>

#include "huffman/fast_huf.hpp"

namespace huffman {

struct Unpacked {
    Bytes bytes;  // those before the damage, if there is any
    std::optional<Damage> damage;

    bool operator==(const Unpacked&) const = default;
};

// Under a sanitizer, a stream's buffers cost far more than a small input does.
inline constexpr std::size_t in_memory_only = 0;

// In memory, and on so many threads as a stream that arrives in uneven pieces.
Bytes encode_every_way(const Bytes& data, const HufLayout& layout,
                       std::size_t threads = in_memory_only);
Unpacked decode_every_way(const Bytes& file, std::size_t threads = in_memory_only);

// Takes any bytes as a file, and as data whose file is then damaged in a way that they choose.
// Returns the damage that was found in the latter.
std::optional<Damage> fuzz_codec(const Bytes& input);

}  // namespace huffman
