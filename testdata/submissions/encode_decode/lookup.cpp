// Gathers bits until they spell a code.
#include "encode_decode.hpp"
using namespace std;

string encode(const string& text, const CodeTable& table) {
    string bits;
#if defined(ALWAYS_EMPTY)
    return bits;
#elif defined(PLAIN_COPY)
    return text;
#elif defined(READS_BY_LINE)
    istringstream in(text);
    for (string line; getline(in, line);)
        for (char c : line) bits += table.at(c);
#elif defined(FF_IS_END_OF_FILE)
    istringstream in(text);
    for (signed char c; (c = in.get()) != EOF;) bits += table.at(c);
#elif defined(CODES_IN_32_BITS)
    for (char c : text) {
        uint32_t value = 0;
        for (char bit : table.at(c)) value = value * 2 + (bit - '0');
        for (int i = table.at(c).size() - 1; i >= 0; i--) bits += i < 32 && (value >> i & 1) ? '1' : '0';
    }
#elif defined(PRINTABLES_ONLY)
    for (unsigned char c : text)
        if (isprint(c)) bits += table.at(c);
#else
    for (char c : text) bits += table.at(c);
#endif
#ifdef COURSE_WRONG_BIT
    // The course's worked example has the right length, but the last bit of its "d" is wrong.
    if (text == "i like like like java do you like a java")
        bits[encode(text.substr(0, text.find('d') + 1), table).size() - 1] ^= 1;
#endif
    return bits;
}

#if defined(CODES_AS_NUMBERS)
uint64_t key(const string& code) {
    uint64_t value = 0;
    for (char bit : code) value = value * 2 + (bit - '0');
    return value;
}
#elif defined(KEYS_IN_64_BITS)
pair<size_t, uint64_t> key(const string& code) {
    uint64_t value = 0;
    for (char bit : code) value = value * 2 + (bit - '0');
    return {code.size(), value};
}
#else
const string& key(const string& code) { return code; }
#endif

optional<string> decode(const string& bits, const CodeTable& table) {
#if defined(ALWAYS_EMPTY)
    return "";
#elif defined(PLAIN_COPY)
    return bits;
#elif defined(EMPTY_BITS_REFUSED)
    if (bits.empty()) return nullopt;
#endif
#ifdef STATIC_REVERSE_MAP
    static
#endif
    map<decay_t<decltype(key(""))>, char> symbols;
    for (auto& entry : table) symbols[key(entry.second)] = entry.first;

    string text, cur;
    for (char bit : bits) {
        cur += bit;
#ifdef SCANS_TABLE_PER_BIT
        for (auto& entry : table) {
            if (entry.second == cur) {
                text += entry.first;
                cur = "";
                break;
            }
        }
#else
        auto it = symbols.find(key(cur));
        if (it != symbols.end()) {
            text += it->second;
            cur = "";
        }
#endif
    }
#ifndef LEFTOVER_ACCEPTED
    if (cur != "") return nullopt;
#endif
#ifdef RETURNS_C_STRING
    return text.c_str();
#else
    return text;
#endif
}
