// This file is a stub for you to fill in. The task is in README.md (Chinese: README.zh.md).
#include "huffman_codes.hpp"

// How often each byte occurs in the text. A byte that does not occur gets no entry.
Frequencies count_frequencies(const std::string& text) {
    throw NotStarted();  // TODO: replace this line with your code.
}

// A prefix-free code of the least total length. A lone symbol gets one bit, "0" or "1".
CodeTable huffman_codes(const Frequencies& frequencies) {
    throw NotStarted();  // TODO: replace this line with your code.
}
