// Index arrays counted from 1; an in-order walk sets the thresholds from a running sum.
#include "weighted_random.hpp"
using namespace std;

#ifdef ROOM_FOR_20
const int N = 2 * 20;
#else
const int N = 2 * 1000;
#endif

array<unsigned long long, N> w;
int fa[N], ls[N], rs[N], n;
unsigned long long sum;
Decision pool[N];

Decision* dfs(int u) {
    Decision* d = &pool[u];
    *d = Decision();
    if (u <= n) {
#ifdef OUTCOMES_FROM_ONE
        d->outcome = u;
#else
        d->outcome = u - 1;
#endif
        sum += w[u];
        return d;
    }
    d->below = dfs(ls[u]);
    d->threshold = sum;
    d->otherwise = dfs(rs[u]);
    return d;
}

Decision* build_sampler(const vector<uint64_t>& weights) {
    n = weights.size();
#ifdef ONE_OUTCOME_GIVES_NULL
    if (n <= 1) return NULL;
#endif
    memset(fa, 0, sizeof(fa));
    for (int i = 1; i <= n; i++) w[i] = weights[i - 1];
    for (int m = n + 1; m <= 2 * n - 1; m++) {
        int x = 0, y = 0;
        for (int i = 1; i < m; i++) {
            if (fa[i]) continue;
            if (!x || w[i] <= w[x]) {
#ifdef SECOND_MIN_LOST
                if (!y)
#endif
                y = x;
                x = i;
            } else if (!y || w[i] <= w[y]) {
                y = i;
            }
        }
        fa[x] = fa[y] = m;
        ls[m] = x, rs[m] = y;
        w[m] = w[x] + w[y];
    }
#ifndef SUM_NOT_RESET
    sum = 0;
#endif
    return dfs(2 * n - 1);
}
