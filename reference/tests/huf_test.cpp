// The .huf codec. Files are spelled out byte by byte here, so that the tests pin the format itself.
#include <fstream>
#include <iterator>
#include <optional>
#include <sstream>
#include <stdexcept>

#include "catch.hpp"
#include "codec_comparison.hpp"
#include "huffman/codes.hpp"
#include "huffman/huf.hpp"
#include "huffman/random.hpp"

using namespace huffman;

namespace {

constexpr std::size_t header_size = 5;
constexpr std::size_t record_bytes = 16;

Bytes bytes_of(std::string_view text) {
    return {text.begin(), text.end()};
}

Bytes joined(std::initializer_list<Bytes> parts) {
    Bytes whole;
    for (const Bytes& part : parts) whole.insert(whole.end(), part.begin(), part.end());
    return whole;
}

Bytes part_of(const Bytes& bytes, std::size_t start, std::size_t count) {
    return {bytes.data() + start, bytes.data() + start + count};
}

Bytes header() {
    return {0x89, 'H', 'U', 'F', 1};
}

// A record that starts with these bytes, goes on with zeros and has the right check byte.
Bytes record(Bytes start) {
    std::uint8_t check = 0;
    for (const std::uint8_t byte : start) check ^= byte;
    start.resize(record_bytes);
    start.back() = check;
    return start;
}

// A file that stops after one coded block of 24 bytes. Its checksum is wrong, so a sound body gives
// Damage::block_checksum.
Bytes with_coded_body(const Bytes& body) {
    return joined(
        {header(), record({'C', 24, 0, 0, static_cast<std::uint8_t>(body.size())}), body});
}

// The same, where the body starts with the codes a = 0 and b = 1.
Bytes with_streams(const Bytes& streams) {
    return with_coded_body(joined({{'a', 'b', 0x11}, streams}));
}

// The tuned codec has to give the same answer.
std::optional<Damage> damage_in(const Bytes& file) {
    return decode_every_way(file).damage;
}

Bytes fixture(const std::string& name) {
    std::ifstream file(HUFFMAN_SOURCE_DIR "/testdata/huf/" + name, std::ios::binary);
    REQUIRE(file.is_open());
    return {std::istreambuf_iterator<char>(file), std::istreambuf_iterator<char>()};
}

// Low values are the likelier ones.
Bytes skewed_bytes(Random& random, std::size_t size, std::uint64_t alphabet) {
    Bytes data(size);
    for (std::uint8_t& byte : data)
        byte = static_cast<std::uint8_t>(random.below(random.between(1, alphabet)));
    return data;
}

// A coded block, a run and a stored block.
Bytes small_file() {
    const Bytes data =
        joined({bytes_of("abacabadabacabaeabacabadabacabaa"), Bytes(32, 'z'), bytes_of("end")});
    return compress(data, {.block_size = 32, .streams = 3});
}

}  // namespace

TEST_CASE("the example of the format's page is what the codec writes and reads") {
    const Bytes checksum = {0xE0, 0x5F, 0x25, 0xB7, 0x38, 0x36, 0x48, 0xD0};
    const Bytes file = joined({
        header(),
        record(joined({{'C', 20, 0, 0, 18, 0, 0}, checksum})),
        {'A', 'E', 0x43, 0x12, 0x40},
        {2, 3, 0, 0, 3, 0, 0},
        {0xED, 0xB0, 0x00, 0x2A, 0xAB, 0xFC},
        record(joined({{'E', 20, 0, 0, 0, 0, 0}, checksum})),
    });
    const Bytes text = bytes_of("ABBBCCCCCCCCDDDDDDEE");
    CHECK(compress(text, {.streams = 2}) == file);
    CHECK(decompress(file) == text);
}

TEST_CASE("the kept files of version 1 decode") {
    const Unpacked expected{fixture("version1.bin")};
    CHECK(decode_every_way(fixture("version1.bin.huf")) == expected);
    CHECK(decode_every_way(fixture("version1-wide.huf")) == expected);
}

TEST_CASE("each block gets the type that makes it smallest") {
    const std::size_t framing = header_size + 2 * record_bytes;
    CHECK(compress({}) == joined({header(), record({'E'})}));
    CHECK(decompress(compress({})).empty());
    CHECK(compress(Bytes(1000, 7)).size() == framing + 1);
    CHECK(compress(bytes_of("abc")).size() == framing + 3);

    // The coded body takes 8 bytes, and then 9.
    CHECK(compress(bytes_of("abababab"), {.streams = 1}).at(header_size) == 'S');
    CHECK(compress(bytes_of("ababababab"), {.streams = 1}).at(header_size) == 'C');
}

TEST_CASE("random data survives under random layouts") {
    Random random(6);
    for (int round = 0; round < 300; ++round) {
        const std::size_t size = random.below(3000);
        const Bytes data = skewed_bytes(random, size, std::uint64_t{1} << random.below(9));
        const HufLayout layout{.block_size = random.between(1, 2000),
                               .streams = random.between(1, HufLayout::max_streams)};
        CAPTURE(round);
        REQUIRE(decompress(compress(data, layout)) == data);
    }
}

TEST_CASE("the last streams of a block may be empty") {
    Bytes data(161, 'a');  // 27 slices of 6 bytes cover it
    data.back() = 'b';
    const Bytes file = compress(data, {.streams = 32});
    CHECK(file.at(header_size) == 'C');
    CHECK(decompress(file) == data);
}

TEST_CASE("data whose best code passes 11 bits survives, within 2 % of the optimum") {
    Bytes data;
    Weights counts = {1, 1};
    while (counts.size() < 27) counts.push_back(counts.back() + counts[counts.size() - 2]);
    for (std::size_t i = 0; i < counts.size(); ++i)
        data.insert(data.end(), counts[i], static_cast<std::uint8_t>(255 - i));
    Random(7).shuffle(data);

    const Bytes file = compress(data);
    CHECK((decompress(file) == data));
    CHECK(file.size() <= minimal_bits(counts) / 8 * 102 / 100);
}

TEST_CASE("the layout's limits are allowed, and nothing past them") {
    Random random(8);
    const Bytes data = skewed_bytes(random, HufLayout::max_block_size + 1, 256);
    CHECK((decompress(compress(data, {HufLayout::max_block_size, 1})) == data));
    for (const HufLayout layout : {HufLayout{0, 1},
                                   {HufLayout::max_block_size + 1, 1},
                                   {1, 0},
                                   {1, HufLayout::max_streams + 1}}) {
        CHECK_THROWS_AS(compress({}, layout), std::invalid_argument);
    }
}

TEST_CASE("a wrong outline is refused") {
    CHECK(damage_in({'x'}) == Damage::not_huf);
    CHECK(damage_in({0x89, 'H', 'U', 'F', 2}) == Damage::unknown_version);
    CHECK(damage_in({}) == Damage::truncated);
    CHECK(damage_in(joined({header(), {'E'}, Bytes(15, 0)})) == Damage::record_check);
    CHECK(damage_in(joined({header(), record({0})})) == Damage::record_type);
    CHECK(damage_in(joined({header(), record({'E', 1})})) == Damage::total_size);
    CHECK(damage_in(joined({header(), record({'E', 0, 0, 0, 0, 0, 0, 1})})) ==
          Damage::file_checksum);
    CHECK(damage_in(joined({header(), record({'E'}), {0}})) == Damage::trailing_bytes);
    CHECK(damage_in(joined({header(), record({'R', 1, 0, 0, 1}), {0}})) == Damage::block_checksum);
}

TEST_CASE("an impossible block size is refused before the body is read") {
    const auto damage_in_record = [](const Bytes& start) {
        return damage_in(joined({header(), record(start)}));
    };
    CHECK(damage_in_record({'S', 0, 0, 0, 0}) == Damage::block_size);
    CHECK(damage_in_record({'R', 1, 0, 0x10, 1}) == Damage::block_size);
    CHECK(damage_in_record({'S', 1, 0, 0, 2}) == Damage::block_size);
    CHECK(damage_in_record({'R', 1, 0, 0, 0}) == Damage::block_size);
    CHECK(damage_in_record({'C', 9, 0, 0, 9}) == Damage::block_size);
}

TEST_CASE("invalid code lengths are refused") {
    const std::map<std::string, Bytes> bodies = {
        {"no range", {}},
        {"too few lengths", {0, 2, 0x12}},
        {"range backwards", {1, 0}},
        {"first value without a code", {0, 2, 0x01, 0x10}},
        {"last value without a code", {0, 2, 0x11, 0x00}},
        {"spare half not zero", {0, 2, 0x12, 0x21}},
        {"a lone code", {0, 0, 0x10}},
        {"incomplete", {0, 1, 0x12}},
        {"too many short codes", {0, 2, 0x11, 0x10}},
        {"complete, but 12 bits long", {0, 12, 0x12, 0x34, 0x56, 0x78, 0x9A, 0xBC, 0xC0}},
        {"complete before a 12-bit code", {0, 2, 0x11, 0xC0}},
    };
    for (const auto& body : bodies) {
        INFO(body.first);
        CHECK(damage_in(with_coded_body(body.second)) == Damage::code_lengths);
    }
}

TEST_CASE("invalid streams are refused") {
    REQUIRE(damage_in(with_streams({1, 3, 0, 0, 0, 0, 0})) == Damage::block_checksum);

    CHECK(damage_in(with_streams({})) == Damage::stream_table);
    CHECK(damage_in(with_streams({0})) == Damage::stream_table);
    CHECK(damage_in(with_streams({1, 0, 0})) == Damage::stream_table);
    CHECK(damage_in(with_streams({1, 1, 0, 0})) == Damage::stream_table);
    CHECK(damage_in(with_streams({1, 0, 0, 0, 0})) == Damage::stream_table);
    CHECK(damage_in(with_streams({1, 2, 0, 0, 0, 0})) == Damage::stream_too_short);
    CHECK(damage_in(with_streams({1, 4, 0, 0, 0, 0, 0, 0})) == Damage::stream_too_long);
    CHECK(damage_in(with_streams({2, 2, 0, 0, 2, 0, 0, 0, 1, 0, 0})) == Damage::stream_too_long);

    const Bytes too_many =
        joined({header(), record({'C', 200, 0, 0, 199}), {'a', 'b', 0x11, 65}, Bytes(195, 0)});
    CHECK(damage_in(too_many) == Damage::stream_table);
}

TEST_CASE("whole blocks that are moved, repeated, dropped or foreign are refused") {
    constexpr std::size_t block_size = record_bytes + 1;
    const Bytes file = compress(bytes_of("ab"), {.block_size = 1});
    const Bytes a = part_of(file, header_size, block_size);
    const Bytes b = part_of(file, header_size + block_size, block_size);
    const Bytes end = part_of(file, header_size + 2 * block_size, record_bytes);
    const Bytes foreign = part_of(compress(bytes_of("c")), header_size, block_size);

    REQUIRE(joined({header(), a, b, end}) == file);
    CHECK(damage_in(joined({header(), b, a, end})) == Damage::block_checksum);
    CHECK(damage_in(joined({header(), a, a, end})) == Damage::block_checksum);
    CHECK(damage_in(joined({header(), b, end})) == Damage::block_checksum);
    CHECK(damage_in(joined({header(), a, end})) == Damage::total_size);
    CHECK(damage_in(joined({header(), foreign, b, end})) == Damage::file_checksum);
}

TEST_CASE("every truncation is reported as one") {
    const Bytes file = small_file();
    for (std::size_t size = 0; size < file.size(); ++size) {
        CAPTURE(size);
        REQUIRE(damage_in(part_of(file, 0, size)) == Damage::truncated);
    }
}

TEST_CASE("every flipped bit is refused, and never taken for truncation") {
    const Bytes file = small_file();
    REQUIRE(file.at(header_size) == 'C');
    for (std::size_t bit = 0; bit < 8 * file.size(); ++bit) {
        Bytes damaged = file;
        damaged[bit / 8] ^= static_cast<std::uint8_t>(1U << (bit % 8));
        CAPTURE(bit);
        const std::optional<Damage> damage = damage_in(damaged);
        REQUIRE(damage.has_value());
        REQUIRE(damage != Damage::truncated);
    }
}

TEST_CASE("blocks are written as they are verified, and a damaged one never is") {
    Bytes file = compress(bytes_of("abcd"), {.block_size = 2});
    file[file.size() - record_bytes - 1] = 'x';
    std::istringstream in(std::string(file.begin(), file.end()));
    std::ostringstream out;
    CHECK_THROWS_AS(decompress(in, out), HufError);
    CHECK(out.str() == "ab");
}

TEST_CASE("a stream that fails is an I/O error, and neither empty input nor damage") {
    const Bytes file = small_file();
    std::istringstream in(std::string(file.begin(), file.end()));
    std::ostringstream out;
    SECTION("the input") {
        in.setstate(std::ios::failbit);
    }
    SECTION("the output") {
        out.setstate(std::ios::badbit);
    }
    CHECK_THROWS_AS(decompress(in, out), std::ios_base::failure);
    CHECK_THROWS_AS(compress(in, out), std::ios_base::failure);
}
