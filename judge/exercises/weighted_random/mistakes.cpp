#include "exercises/common/general_mistakes.hpp"
#include "exercises/weighted_random/exercise.hpp"

namespace judge {

std::vector<Mistake> WeightedRandom::mistakes() const {
    return {too_slow()};
}

}  // namespace judge
