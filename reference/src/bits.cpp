#include "huffman/bits.hpp"

#include <stdexcept>

namespace huffman {
namespace {

std::size_t bytes_for(std::size_t bits) {
    return bits / 8 + (bits % 8 == 0 ? 0 : 1);
}

// Picks the bit at this position out of its byte, which is byte position / 8.
std::uint8_t mask_for(std::size_t position) {
    return static_cast<std::uint8_t>(0x80U >> (position % 8));
}

}  // namespace

Bytes pack_bits(std::string_view bits) {
    Bytes bytes(bytes_for(bits.size()), 0);
    for (std::size_t i = 0; i < bits.size(); ++i) {
        if (bits[i] == '1') {
            bytes[i / 8] |= mask_for(i);
        } else if (bits[i] != '0') {
            throw std::invalid_argument("character " + std::to_string(i) + " is neither 0 nor 1");
        }
    }
    return bytes;
}

std::string unpack_bits(const Bytes& bytes, std::size_t count) {
    if (bytes_for(count) > bytes.size()) {
        throw std::invalid_argument("the bytes hold fewer than " + std::to_string(count) + " bits");
    }
    std::string bits(count, '0');
    for (std::size_t i = 0; i < count; ++i) {
        if ((bytes[i / 8] & mask_for(i)) != 0) bits[i] = '1';
    }
    return bits;
}

}  // namespace huffman
