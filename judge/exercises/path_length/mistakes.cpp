#include "exercises/common/general_mistakes.hpp"
#include "exercises/path_length/exercise.hpp"

namespace judge {

std::vector<Mistake> PathLength::mistakes() const {
    return {too_slow()};
}

}  // namespace judge
