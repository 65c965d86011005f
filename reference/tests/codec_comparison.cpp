#include "codec_comparison.hpp"

#include <algorithm>
#include <sstream>
#include <stdexcept>
#include <string>

#include "huffman/random.hpp"

namespace huffman {
namespace {

constexpr std::size_t first_record = 5;
constexpr std::size_t record_size = 16;

void require(bool holds, const std::string& what) {
    if (!holds) throw std::logic_error(what);
}

std::string differs(const char* what, const fast::Options& options) {
    return std::string(fast::name_of(options.instructions)) + " differs in " + what;
}

fast::Read reader_of(const Bytes& bytes) {
    return [rest = std::span(bytes), random = Random(1)](std::span<std::uint8_t> buffer) mutable {
        const std::size_t size = std::min<std::size_t>(
            {rest.size(), buffer.size(), 1 + random.below(1U << random.below(18))});
        std::copy_n(rest.begin(), size, buffer.begin());
        rest = rest.subspan(size);
        return size;
    };
}

fast::Write writer_to(Bytes& bytes) {
    return [&bytes](std::span<const std::uint8_t> more) {
        bytes.insert(bytes.end(), more.data(), more.data() + more.size());
    };
}

template <class Decode>
std::optional<Damage> damage_from(Decode decode) {
    try {
        decode();
    } catch (const HufError& error) {
        return error.cause();
    }
    return std::nullopt;
}

// The size of the sound blocks and of one with a damaged body, so that a buffer has no byte to
// spare.
std::size_t room_for(const Bytes& file, const Unpacked& plain) {
    const std::size_t sound_bytes = plain.bytes.size();
    const bool is_in_body =
        plain.damage >= Damage::code_lengths && plain.damage <= Damage::block_checksum;
    if (!is_in_body) return sound_bytes;
    const auto number_at = [&](std::size_t at) {
        return file[at] + (std::size_t{file[at + 1]} << 8U) + (std::size_t{file[at + 2]} << 16U);
    };
    std::size_t room = 0;
    for (std::size_t at = first_record; room <= sound_bytes;
         at += record_size + number_at(at + 4)) {
        room += number_at(at + 1);
    }
    return room;
}

void do_damage(Bytes& file, Random& random) {
    const std::size_t at = random.below(file.size());
    switch (random.below(4)) {
        case 0:
            file[at] ^= static_cast<std::uint8_t>(1U << random.below(8));
            break;
        case 1:  // all ones are the longest codes, which run furthest past a stream's end
            std::fill(file.data() + at, file.data() + file.size(), random.below(2) == 0 ? 0 : 0xFF);
            break;
        case 2:
            file.resize(random.below(2) == 0 ? at : file.size() - record_size);
            break;
        default:  // a wrong size, with the check byte to match
            const std::size_t field = first_record + random.between(1, 6);
            const auto change = static_cast<std::uint8_t>(1U << random.below(8));
            file[field] ^= change;
            file[first_record + record_size - 1] ^= change;
    }
}

}  // namespace

Bytes encode_every_way(const Bytes& data, const HufLayout& layout, std::size_t threads) {
    Bytes plain = compress(data, layout);
    for (const fast::Instructions instructions : fast::supported_instructions()) {
        const fast::Options options{layout, threads, instructions};
        Bytes file(fast::compress_bound(data.size(), layout));
        file.resize(fast::compress(data, file, options));
        require(file == plain, differs("compressing in memory", options));
        if (threads == in_memory_only) continue;
        file.clear();
        fast::compress(reader_of(data), writer_to(file), options);
        require(file == plain, differs("compressing a stream", options));
    }
    return plain;
}

Unpacked decode_every_way(const Bytes& file, std::size_t threads) {
    std::istringstream in(std::string(file.begin(), file.end()));
    std::ostringstream out;
    Unpacked plain{.damage = damage_from([&] { decompress(in, out); })};
    const std::string text = std::move(out).str();
    plain.bytes.assign(text.begin(), text.end());

    const Bytes exact(file.begin(), file.end());  // with no spare capacity to hide an over-read
    for (const fast::Instructions instructions : fast::supported_instructions()) {
        const fast::Options options{.threads = threads, .instructions = instructions};
        Unpacked tuned{Bytes(room_for(file, plain))};
        std::size_t size = plain.bytes.size();
        tuned.damage = damage_from([&] { size = fast::decompress(exact, tuned.bytes, options); });
        tuned.bytes.resize(size);
        require(tuned == plain, differs("decompressing in memory", options));
        if (threads == in_memory_only) continue;
        tuned.bytes.clear();
        tuned.damage = damage_from(
            [&] { fast::decompress(reader_of(file), writer_to(tuned.bytes), options); });
        require(tuned == plain, differs("decompressing a stream", options));
    }
    return plain;
}

std::optional<Damage> fuzz_codec(const Bytes& input) {
    decode_every_way(input);

    std::uint64_t seed = 0;
    for (std::size_t i = 0; i < std::min(sizeof seed, input.size()); ++i)
        seed = seed << 8U | input[i];
    Random random(seed);
    const HufLayout layout{.block_size = 1 + input.size() / random.between(1, 3),
                           .streams = random.below(2) == 0
                                          ? 32 * random.between(1, 2)
                                          : random.between(1, HufLayout::max_streams)};
    const Bytes sound = encode_every_way(input, layout);
    require(decode_every_way(sound) == Unpacked{input}, "the data came back changed");

    Bytes file = sound;
    do_damage(file, random);
    const Unpacked decoded = decode_every_way(file, random.below(16) == 0 ? 1 : in_memory_only);
    require(decoded.damage || decoded.bytes == input, "wrong bytes passed for right");
    return decoded.damage;
}

}  // namespace huffman
