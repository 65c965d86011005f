// Given: read it, but do not edit it. The judge compiles against its own copy.
#ifndef EXERCISE_FILE_COMPRESSION_HPP
#define EXERCISE_FILE_COMPRESSION_HPP

#include <algorithm>
#include <array>
#include <bitset>
#include <cassert>
#include <climits>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <functional>
#include <iostream>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <optional>
#include <queue>
#include <set>
#include <sstream>
#include <stack>
#include <stdexcept>
#include <string>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

using Bytes = std::vector<std::uint8_t>;

// The data, Huffman-coded, in a format of your own.
Bytes compress(const Bytes& data);

// The original data. It runs in a new process, so all that it needs must be in `packed`.
Bytes decompress(const Bytes& packed);

// A stub throws this, and the judge reports the function as not started.
struct NotStarted {};

#endif
