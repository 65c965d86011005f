#include "huffman/weight.hpp"

#include <limits>
#include <stdexcept>

namespace huffman {
namespace {

constexpr Weight max_weight = std::numeric_limits<Weight>::max();

}  // namespace

Weight checked_add(Weight a, Weight b) {
    if (a > max_weight - b) throw std::overflow_error("a sum does not fit in 64 bits");
    return a + b;
}

Weight checked_multiply(Weight a, Weight b) {
    if (b != 0 && a > max_weight / b) {
        throw std::overflow_error("a product does not fit in 64 bits");
    }
    return a * b;
}

Weight total_weight(const Weights& weights) {
    Weight total = 0;
    for (const Weight weight : weights) total = checked_add(total, weight);
    return total;
}

}  // namespace huffman
