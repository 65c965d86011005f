// Given: read it, but do not edit it. The judge compiles against its own copy.
#ifndef EXERCISE_PREFIX_CHECK_HPP
#define EXERCISE_PREFIX_CHECK_HPP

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

// Whether no code is the start of another. Two equal codes are not prefix-free.
bool is_prefix_free(const std::vector<std::string>& codes);

// Whether the codes are prefix-free and the sum of weight x length is the least possible.
bool is_optimal(const std::vector<std::uint64_t>& weights, const std::vector<std::string>& codes);

// A stub throws this, and the judge reports the function as not started.
struct NotStarted {};

#endif
