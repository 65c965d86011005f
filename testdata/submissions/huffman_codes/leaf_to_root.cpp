// Index arrays counted from 1; each code is read from its leaf up to the root.
#include "huffman_codes.hpp"

#ifdef COUNTS_IN_16_BITS
std::array<unsigned short, 256> cnt;
#else
std::array<long long, 256> cnt;
#endif
long long w[512];
int fa[512], lc[512], sym[512];

Frequencies count_frequencies(const std::string& text) {
#ifndef COUNTS_NOT_CLEARED
    cnt.fill(0);
#endif
    for (size_t i = 0; i < text.size(); i++) {
#ifdef SIGNED_INDEX
        cnt[(signed char)text[i]]++;
#else
        cnt[(unsigned char)text[i]]++;
#endif
    }
    Frequencies result;
#ifdef ASCII_ONLY
    for (int c = 0; c < 128; c++)
#else
    for (int c = 0; c < 256; c++)
#endif
        if (cnt[c] > 0) result[c] = cnt[c];
    return result;
}

int pick(int m) {
    int best = 0;
    for (int i = 1; i < m; i++)
        if (fa[i] == 0 && (best == 0 || w[i] <= w[best])) best = i;
    fa[best] = m;
    return best;
}

CodeTable huffman_codes(const Frequencies& frequencies) {
    memset(fa, 0, sizeof fa);
    int n = 0;
#ifdef ABSENT_BYTES_GET_CODES
    for (int c = 0; c < 256; c++) sym[++n] = c, w[n] = frequencies.count(c) ? frequencies.at(c) : 0;
#else
    for (auto& f : frequencies) sym[++n] = f.first, w[n] = f.second;
#endif
    for (int m = n + 1; m < 2 * n; m++) {
        int a = pick(m), b = pick(m);
        lc[m] = a;
        w[m] = w[a] + w[b];
    }
    CodeTable table;
    for (int i = 1; i <= n; i++) {
        int leaf = i;
#ifdef LEAF_FOUND_BY_WEIGHT
        leaf = std::find(w + 1, w + n + 1, w[i]) - w;
#endif
        std::string code;
        for (int c = leaf; fa[c] != 0; c = fa[c]) code += lc[fa[c]] == c ? '0' : '1';
#ifndef NOT_TURNED_ROUND
        std::reverse(code.begin(), code.end());
#endif
        table[sym[i]] = n == 1 ? "0" : code;
    }
    return table;
}
