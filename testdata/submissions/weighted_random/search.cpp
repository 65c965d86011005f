// Searches the cumulative weights. The shares are right, but the comparisons are too many.
#include "weighted_random.hpp"

static std::vector<int> order;
static std::vector<std::uint64_t> start;

static Decision* search(int from, int to) {
    if (to - from == 1) return new Decision{0, order[from]};
#ifdef BINARY_SEARCH
    int middle = (from + to) / 2;
#else
    int middle = from + 1;
#endif
    return new Decision{start[middle], -1, search(from, middle), search(middle, to)};
}

Decision* build_sampler(const std::vector<std::uint64_t>& weights) {
#ifdef ALWAYS_OUTCOME_ZERO
    return new Decision{0, 0};
#endif
    order.resize(weights.size());
    std::iota(order.begin(), order.end(), 0);
#ifdef CHAIN_HEAVIEST_FIRST
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return weights[a] > weights[b]; });
#endif
    start.assign(1, 0);
    for (int outcome : order) start.push_back(start.back() + weights[outcome]);
    return search(0, weights.size());
}
