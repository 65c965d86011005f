// Compares every code with every other, and the total with Huffman's.
#include "prefix_check.hpp"
using namespace std;

#if defined(WEIGHTS_IN_32_BITS)
typedef unsigned W;
#elif defined(FLOAT_WEIGHTS)
typedef float W;
#else
typedef uint64_t W;
#endif

bool startsWith(const string& s, const string& p) {
#if defined(FINDS_ANYWHERE)
    return s.find(p) != string::npos;
#elif defined(ONLY_SHORTER_CODES)
    return p.size() < s.size() && s.substr(0, p.size()) == p;
#elif defined(CODES_IN_64_BITS)
    if (p.size() > s.size()) return false;
    unsigned long long a = 0, b = 0;
    for (size_t i = 0; i < p.size(); i++) a = a * 2 + (s[i] - '0'), b = b * 2 + (p[i] - '0');
    return a == b;
#else
    return s.compare(0, p.size(), p) == 0;
#endif
}

bool is_prefix_free(const vector<string>& codes) {
    int n = codes.size();
    for (int i = 0; i < n; i++) {
        for (int j = i + 1; j < n; j++) {
            if (startsWith(codes[j], codes[i])) return false;
#ifndef ONLY_EARLIER_STARTS_LATER
            if (startsWith(codes[i], codes[j])) return false;
#endif
        }
    }
    return true;
}

bool is_optimal(const vector<uint64_t>& weights, const vector<string>& codes) {
#ifndef PREFIX_NOT_CHECKED
    if (!is_prefix_free(codes)) return false;
#endif
#ifdef TOTAL_NOT_CHECKED
    return true;
#endif
    priority_queue<W, vector<W>, greater<W>> q;
    W total = 0, best = 0;
    for (size_t i = 0; i < codes.size(); i++) {
        total += weights[i] * codes[i].size();
#ifdef SKIPS_ZERO_WEIGHTS
        if (weights[i] == 0) continue;
#endif
        q.push(weights[i]);
    }
#ifndef LONE_CODE_NEVER_OPTIMAL
    if (q.size() == 1) best = q.top();
#endif
    while (q.size() > 1) {
        W a = q.top(); q.pop();
        W b = q.top(); q.pop();
        best += a + b;
        q.push(a + b);
    }
    return total == best;
}
