// Explains one failure: the smallest input that shows it, a picture, and the likely mistake.
#pragma once

#include <optional>
#include <string>

#include "exercises/attempt.hpp"
#include "exercises/exercise.hpp"

namespace judge {

struct Diagnosis {
    Trial counterexample;
    Attempt failure;
    bool was_shrunk = false;
    Exhibit exhibit;
    std::optional<CrashSite> site;
    std::string mistake;  // empty when the evidence singles none out
};

// Without `may_shrink`, the trial is explained as it stands.
Diagnosis diagnose(const Exercise& exercise, const Program& program, const Trial& trial,
                   const Attempt& failure, bool may_shrink = true);

}  // namespace judge
