// The body of a coded block: its code lengths, a list of its streams, and the streams.
//
// Within one stream, where a code starts is known only once the code before it is decoded. Several
// streams let a fast decoder work on several such chains at once. This one takes them in turn.
#pragma once

#include <cstddef>

#include "fields.hpp"

namespace huffman::huf {

// The data must hold at least two different byte values.
Bytes encode_coded_body(ByteView data, std::size_t stream_count);

// Gives `size` bytes, or throws HufError.
Bytes decode_coded_body(ByteView body, std::size_t size);

}  // namespace huffman::huf
