// Given: read it, but do not edit it. The judge compiles against its own copy.
#ifndef EXERCISE_ENCODE_DECODE_HPP
#define EXERCISE_ENCODE_DECODE_HPP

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

using CodeTable = std::map<unsigned char, std::string>;  // byte -> its code, such as "101"

// The codes of the text's bytes, one after another.
std::string encode(const std::string& text, const CodeTable& table);

// The text behind the bits, or std::nullopt when they end inside a code or match none.
std::optional<std::string> decode(const std::string& bits, const CodeTable& table);

// A stub throws this, and the judge reports the function as not started.
struct NotStarted {};

#endif
