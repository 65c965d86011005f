// This file is a stub for you to fill in. The task is in README.md (Chinese: README.zh.md).
#include "encode_decode.hpp"

// The codes of the text's bytes, one after another.
std::string encode(const std::string& text, const CodeTable& table) {
    throw NotStarted();  // TODO: replace this line with your code.
}

// The text behind the bits, or std::nullopt when they end inside a code or match none.
std::optional<std::string> decode(const std::string& bits, const CodeTable& table) {
    throw NotStarted();  // TODO: replace this line with your code.
}
