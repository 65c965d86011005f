// Frequencies, code tables, the prefix check, encoding, decoding and bit packing.
#include <bit>
#include <stdexcept>

#include "catch.hpp"
#include "huffman/bits.hpp"
#include "huffman/coding.hpp"
#include "huffman/construction.hpp"
#include "huffman/prefix.hpp"
#include "huffman/random.hpp"

using namespace huffman;

namespace {

constexpr std::string_view sentence = "i like like like java do you like a java";

CodeTable table_of(std::string_view alphabet, const Codes& codes) {
    CodeTable table;
    for (std::size_t i = 0; i < alphabet.size(); ++i)
        table[static_cast<unsigned char>(alphabet[i])] = codes.at(i);
    return table;
}

CodeTable first_sentence_table() {
    return table_of(" adeijklouvy", {"01", "110", "100110", "1111", "101", "0000", "1110", "001",
                                     "1000", "10010", "0001", "100111"});
}

CodeTable second_sentence_table() {
    return table_of(" adeijklouvy", {"01", "100", "11000", "1110", "101", "0010", "1111", "000",
                                     "0011", "11001", "11011", "11010"});
}

bool is_optimal_for(std::string_view text, const CodeTable& table) {
    Codes codes;
    for (const auto& [byte, code] : table) codes.push_back(code);
    return is_optimal(weights_of(count_frequencies(text)), codes);
}

std::size_t fixed_length_bits(std::string_view text) {
    return text.size() *
           static_cast<std::size_t>(std::bit_width(count_frequencies(text).size() - 1));
}

std::string random_bits(Random& random, std::size_t count) {
    std::string bits(count, '0');
    for (char& bit : bits) bit = random.below(2) == 0 ? '0' : '1';
    return bits;
}

}  // namespace

TEST_CASE("frequencies count every byte value, in unsigned order") {
    const Frequencies frequencies = count_frequencies(std::string("\xFF\0z\xFF\xFFz", 6));
    CHECK(frequencies == Frequencies{{0, 1}, {'z', 2}, {255, 3}});
    CHECK(weights_of(frequencies) == Weights{1, 2, 3});
    CHECK(count_frequencies("").empty());
}

TEST_CASE("known texts take the known number of bits") {
    const std::map<std::string_view, std::size_t> answers = {
        {"thisisisinglass", 40},
        {"ABBBCCCCCCCCDDDDDDEE", 41},
        {"aaaaabbbbccd", 22},
        {sentence, 133},
        {"this is an example of a huffman tree", 135},
        {"aaa", 3},
        {"", 0},
    };
    for (const auto& [text, bits] : answers) {
        const Frequencies frequencies = count_frequencies(text);
        CHECK(minimal_bits(weights_of(frequencies)) == bits);
        CHECK(encode(text, huffman_codes(frequencies)).size() == bits);
    }
    CHECK(count_frequencies("thisisisinglass").size() == 8);
    CHECK(fixed_length_bits("thisisisinglass") == 45);
    CHECK(fixed_length_bits("ABBBCCCCCCCCDDDDDDEE") == 60);
}

TEST_CASE("the course's tables are optimal") {
    CHECK(is_optimal({1, 3, 5, 7}, {"100", "101", "11", "0"}));
    CHECK(is_optimal_for("thisisisinglass", table_of("ntiaghls", {"000", "001", "01", "1000",
                                                                  "1001", "1010", "1011", "11"})));
    CHECK(is_optimal_for("ABBBCCCCCCCCDDDDDDEE",
                         table_of("CDBAE", {"0", "10", "110", "1110", "1111"})));
    CHECK(is_optimal_for("aaaaabbbbccd", table_of("abcd", {"0", "11", "101", "100"})));
    CHECK(is_optimal_for(sentence, first_sentence_table()));
    CHECK(is_optimal_for(sentence, second_sentence_table()));
}

TEST_CASE("an optimal code is both prefix-free and shortest") {
    CHECK_FALSE(is_optimal({1, 3, 5, 7}, {"100", "101", "11", "1"}));
    CHECK_FALSE(is_optimal({1, 3, 5, 7}, {"00", "01", "10", "11"}));
    CHECK(is_optimal({}, {}));
    CHECK(is_optimal({4}, {"1"}));
    CHECK_FALSE(is_optimal({4}, {"10"}));
    CHECK_THROWS_AS(is_optimal({1, 2}, {"0"}), std::invalid_argument);
    CHECK_THROWS_AS(is_optimal({Weight{1} << 63U}, {"00"}), std::overflow_error);
}

TEST_CASE("the course's sentence packs into the course's bytes") {
    const std::string bits = encode(sentence, second_sentence_table());
    Bytes expected;
    for (const int byte :
         {-88, -65, -56, -65, -56, -65, -55, 77, -57, 6, -24, -14, -117, -4, -60, -90}) {
        expected.push_back(static_cast<std::uint8_t>(byte));
    }
    expected.push_back(0b11100'000);
    CHECK(pack_bits(bits) == expected);
    CHECK(unpack_bits(expected, 133) == bits);
}

TEST_CASE("the course's one wrong bit turns 'do' into 'yo'") {
    const CodeTable table = first_sentence_table();
    std::string bits = encode(sentence, table);
    bits[encode("i like like like java d", table).size() - 1] = '1';
    CHECK(decode(bits, table) == "i like like like java yo you like a java");
}

TEST_CASE("codes are read off the tree, left 0 and right 1") {
    CHECK(codes_of(construct({1, 3, 5, 7}).tree) == Codes{"100", "101", "11", "0"});
    CHECK(codes_of(construct({9}).tree) == Codes{"0"});
    CHECK(codes_of(Tree()).empty());

    Tree one_child_each;
    one_child_each.join(one_child_each.join(no_node, one_child_each.add_leaf(1, 0)), no_node);
    CHECK(codes_of(one_child_each) == Codes{"01"});
}

TEST_CASE("canonical codes count upwards by length, then by symbol") {
    CHECK(canonical_codes({2, 1, 3, 3}) == Codes{"10", "0", "110", "111"});
    CHECK(canonical_codes({0, 3, 0, 2}) == Codes{"", "010", "", "00"});
    CHECK(canonical_codes({}).empty());
    CHECK_THROWS_AS(canonical_codes({1, 1, 1}), std::invalid_argument);
    CHECK_THROWS_AS(canonical_codes({1, 2, 2, 70}), std::invalid_argument);
}

TEST_CASE("codes may be longer than 64 bits") {
    Weights fibonacci = {1, 1};
    while (fibonacci.size() < 80)
        fibonacci.push_back(fibonacci.back() + fibonacci[fibonacci.size() - 2]);
    const Codes codes = canonical_codes(lengths_of(codes_of(construct(fibonacci).tree)));
    CHECK(codes[1] == std::string(79, '1'));
    CHECK(is_optimal(fibonacci, codes));
    CHECK(decode_symbols(codes[0] + codes[79], codes).symbols == std::vector<std::size_t>{0, 79});
}

TEST_CASE("the prefix check names a clashing pair exactly when one exists") {
    const PrefixClash example = find_prefix_clash({"10", "0", "101"}).value_or(PrefixClash{9, 9});
    CHECK(example.prefix == 0);
    CHECK(example.longer == 2);

    Random random(4);
    for (int round = 0; round < 2000; ++round) {
        Codes codes(random.below(6));
        for (std::string& code : codes) code = random_bits(random, random.between(1, 5));
        const auto clashes = [&](std::size_t a, std::size_t b) {
            return a != b && codes.at(b).starts_with(codes.at(a));
        };
        bool any = false;
        for (std::size_t a = 0; a < codes.size(); ++a) {
            for (std::size_t b = 0; b < codes.size(); ++b) any = any || clashes(a, b);
        }
        CAPTURE(codes);
        const std::optional<PrefixClash> clash = find_prefix_clash(codes);
        REQUIRE(clash.has_value() == any);
        if (clash) REQUIRE(clashes(clash->prefix, clash->longer));
    }
}

TEST_CASE("bits that end inside a code, or match none, do not decode") {
    const CodeTable table = {{'a', "0"}, {'b', "10"}};
    CHECK(decode("", table) == "");
    CHECK(decode("", {}) == "");
    CHECK_FALSE(decode("0", {}).has_value());
    CHECK_FALSE(decode("01", table).has_value());
    CHECK_FALSE(decode("110", table).has_value());
    CHECK_FALSE(decode("0x", table).has_value());

    const Decoded partly = decode_symbols("100110", {"0", "10"});
    CHECK(partly.symbols == std::vector<std::size_t>{1, 0});
    CHECK(partly.bits_used == 3);
}

TEST_CASE("a table that is unfit for the job throws") {
    CHECK_THROWS_AS(encode("ab", {{'a', "0"}}), std::invalid_argument);
    CHECK_THROWS_AS(decode("", {{'a', ""}}), std::invalid_argument);
    CHECK_THROWS_AS(decode("", {{'a', "2"}}), std::invalid_argument);
    CHECK_THROWS_AS(decode("", {{'a', "0"}, {'b', "01"}}), std::invalid_argument);
}

TEST_CASE("packing pads at the end, so a last group keeps its leading zeros") {
    CHECK(pack_bits("").empty());
    CHECK(pack_bits("101") == Bytes{0xA0});
    CHECK(pack_bits("11111111001") == Bytes{0xFF, 0x20});
    CHECK(unpack_bits({0xFF, 0x20}, 11) == "11111111001");
    CHECK_THROWS_AS(pack_bits("012"), std::invalid_argument);
    CHECK_THROWS_AS(unpack_bits({0}, 9), std::invalid_argument);
    CHECK_THROWS_AS(unpack_bits({0}, std::string::npos), std::invalid_argument);
}

TEST_CASE("random texts survive encoding, packing, unpacking and decoding") {
    Random random(5);
    for (int round = 0; round < 200; ++round) {
        std::string text(random.below(400), '\0');
        const std::uint64_t alphabet = random.between(1, 256);
        for (char& byte : text) byte = static_cast<char>(random.below(alphabet));

        CAPTURE(round);
        const CodeTable table = huffman_codes(count_frequencies(text));
        const std::string bits = encode(text, table);
        REQUIRE(is_optimal_for(text, table));
        REQUIRE(decode(unpack_bits(pack_bits(bits), bits.size()), table) == text);
    }
}
