// Decoding a block's streams side by side, through a table. A look-up has to wait for the one
// before it in its stream, so the processor is kept busy with other streams meanwhile.
#pragma once

#include <algorithm>

#include "../coded_body.hpp"
#include "decode_table.hpp"

namespace huffman::fast {

// One stream on its way.
struct Lane {
    std::size_t position;
    std::uint8_t* out;
    std::uint8_t* out_limit;  // a round may start only before this
    std::size_t stream;
};

// More would only compete for the cache.
inline constexpr std::size_t max_lanes = 8;

// A round is one refill, and as many look-ups as its bytes are sure to cover.
inline constexpr std::size_t round_input = 7;
inline constexpr std::size_t round_look_ups = 8 * round_input / max_code_length;

// One round in each of `width` lanes. Returns whether all have room for another.
template <std::size_t width>
HUFFMAN_KERNEL bool run_round(const DecodeTable& table, const std::uint8_t* input, Lane* lanes) {
    std::size_t pattern_shift = 64 - max_code_length;
    keep_in_register(pattern_shift);  // BMI2 then shifts without first copying
    std::array<std::uint64_t, width> bits;
    std::array<std::uint8_t*, width> out;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < width; ++i) {
        // The 1 at the low end moves up with every shift, and so counts the bits that are used.
        const std::size_t position = lanes[i].position;
        bits[i] = (load_word(input + position / 8) | 1) << position % 8;
        out[i] = lanes[i].out;
        keep_in_register(out[i]);
    }
#pragma GCC unroll 5
    for (std::size_t step = 0; step < round_look_ups; ++step) {
#pragma GCC unroll 4
        for (std::size_t i = 0; i < width; ++i) {
            const std::size_t pattern = bits[i] >> pattern_shift;
            const std::uint64_t entry = table.entry(pattern);
            bits[i] <<= entry % 64;
            store_word(out[i], entry);
            out[i] += table.byte_count(pattern);
            keep_in_register(out[i]);
        }
    }
#pragma GCC unroll 4
    for (std::size_t i = 0; i < width; ++i) {
        lanes[i].position =
            lanes[i].position / 8 * 8 + static_cast<std::size_t>(__builtin_ctzll(bits[i]));
        lanes[i].out = out[i];
    }
#pragma GCC unroll 4
    for (std::size_t i = 0; i < width; ++i) {
        if (out[i] >= lanes[i].out_limit) return false;
    }
    return true;
}

// Stops early when a lane reaches its limit.
HUFFMAN_KERNEL void run_rounds(const DecodeTable& table, const std::uint8_t* input,
                               std::span<Lane> lanes, std::size_t rounds) {
    constexpr std::size_t width = 4;  // as many lanes as x86-64 has registers for
    Lane* const end = lanes.data() + lanes.size();
    Lane* const wide_end = end - lanes.size() % width;
    for (; rounds > 0; --rounds) {
        Lane* lane = lanes.data();
        for (; lane != wide_end; lane += width) {
            if (!run_round<width>(table, input, lane)) return;
        }
        for (; lane != end; ++lane) {
            if (!run_round<1>(table, input, lane)) return;
        }
    }
}

// How many rounds stay within the input, whatever its bits are.
HUFFMAN_KERNEL std::size_t safe_rounds(ByteView input, std::size_t position) {
    return (input.size() - std::min(input.size(), position / 8 + 1)) / round_input;
}

// At least 57 bits from this position on, with zeros past the end.
HUFFMAN_KERNEL std::uint64_t peek(ByteView input, std::size_t position) {
    const std::size_t first = position / 8;
    if (first + 8 <= input.size()) return load_word(&input[first]) << position % 8;
    std::uint64_t word = 0;
    for (std::size_t i = first; i < input.size(); ++i)
        word |= std::uint64_t{input[i]} << (56 - 8 * (i - first));
    return word << position % 8;
}

// The end of a slice, minding every bound. Returns the position after it.
HUFFMAN_KERNEL std::size_t finish(const DecodeTable& table, const Lengths& lengths, ByteView input,
                                  Lane lane, const std::uint8_t* end) {
    while (lane.out != end) {
        const std::size_t pattern = peek(input, lane.position) >> (64 - max_code_length);
        std::uint64_t entry = table.entry(pattern);
        if (end - lane.out >= 8) {
            store_word(lane.out, entry);
            lane.out += table.byte_count(pattern);
            lane.position += entry % 64;
            continue;
        }
        for (std::size_t count = table.byte_count(pattern); count > 0 && lane.out != end; --count) {
            entry = std::rotl(entry, 8);
            lane.position += lengths[entry % 256];
            *lane.out++ = static_cast<std::uint8_t>(entry);
        }
    }
    return lane.position;
}

// Streams are too short for the processor to see by itself what is needed next.
HUFFMAN_KERNEL void prefetch(ByteView bytes) {
    constexpr std::size_t cache_line = 64;
    for (std::size_t at = 0; at < bytes.size(); at += cache_line)
        __builtin_prefetch(&bytes[at], 0, 2);
}

// `run` is run_rounds as a function of its own, where it has all the registers to itself.
HUFFMAN_KERNEL void decode_streams(const Lengths& lengths, Streams& streams, Buffer block,
                                   decltype(run_rounds)& run) {
    const DecodeTable table(lengths);
    const std::size_t round_output = (round_look_ups - 1) * table.most_bytes() + 8;
    const ByteView input = streams.bytes;

    std::array<Lane, max_lanes> lanes;
    std::array<std::uint8_t*, HufLayout::max_streams> ends;
    std::size_t active = 0;
    for (std::size_t next = 0; next < streams.count || active > 0;) {
        for (; next < streams.count && active < max_lanes; ++next) {
            const Buffer slice = huf::slice_of(block, next, streams.count);
            ends[next] = slice.data() + slice.size();
            lanes[active++] = {streams.positions[next], slice.data(),
                               ends[next] - std::min(slice.size(), round_output), next};
            if (const std::size_t later = next + max_lanes; later + 1 < streams.count) {
                const std::size_t start = streams.positions[later] / 8;
                prefetch(input.subspan(start, streams.positions[later + 1] / 8 - start));
                prefetch(huf::slice_of(block, later, streams.count));
            }
        }
        std::size_t rounds = SIZE_MAX;
        for (std::size_t i = active; i-- > 0;) {
            const Lane& lane = lanes[i];
            const std::size_t safe = safe_rounds(input, lane.position);
            if (safe > 0 && lane.out < lane.out_limit) {
                rounds = std::min(rounds, safe);
                continue;
            }
            streams.positions[lane.stream] =
                static_cast<std::uint32_t>(finish(table, lengths, input, lane, ends[lane.stream]));
            lanes[i] = lanes[--active];
        }
        if (active == max_lanes || (active > 0 && next == streams.count)) {
            run(table, input.data(), {lanes.data(), active}, rounds);
        }
    }
}

}  // namespace huffman::fast
