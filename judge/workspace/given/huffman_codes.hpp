// Given: read it, but do not edit it. The judge compiles against its own copy.
#ifndef EXERCISE_HUFFMAN_CODES_HPP
#define EXERCISE_HUFFMAN_CODES_HPP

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

using Frequencies = std::map<unsigned char, std::uint64_t>;  // byte -> how often it occurs
using CodeTable = std::map<unsigned char, std::string>;      // byte -> its code, such as "101"

// How often each byte occurs in the text. A byte that does not occur gets no entry.
Frequencies count_frequencies(const std::string& text);

// A prefix-free code of the least total length. A lone symbol gets one bit, "0" or "1".
CodeTable huffman_codes(const Frequencies& frequencies);

// A stub throws this, and the judge reports the function as not started.
struct NotStarted {};

#endif
