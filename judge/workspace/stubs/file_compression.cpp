// This file is a stub for you to fill in. The task is in README.md (Chinese: README.zh.md).
#include "file_compression.hpp"

// The data, Huffman-coded, in a format of your own.
Bytes compress(const Bytes& data) {
    throw NotStarted();  // TODO: replace this line with your code.
}

// The original data. It runs in a new process, so all that it needs must be in `packed`.
Bytes decompress(const Bytes& packed) {
    throw NotStarted();  // TODO: replace this line with your code.
}
