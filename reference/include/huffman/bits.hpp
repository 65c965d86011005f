// Eight bits to a byte, the high bit first.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace huffman {

using Bytes = std::vector<std::uint8_t>;

// Pads the last byte with zeros: "101" gives {0xA0}.
// Throws std::invalid_argument on a character other than '0' and '1'.
Bytes pack_bits(std::string_view bits);

// The first `count` bits. Padding looks like data, so the caller has to know the count.
// Throws std::invalid_argument when the bytes hold fewer.
std::string unpack_bits(const Bytes& bytes, std::size_t count);

}  // namespace huffman
