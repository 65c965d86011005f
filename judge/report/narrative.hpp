// What a report says to a student, whether in a terminal or on a page.
#pragma once

#include "draw/document.hpp"
#include "report/formats.hpp"

namespace judge {

// The score, the compiler's messages and a line for each group.
Document tell_verdicts(const Report& report);

// One failure in depth, or else what to do next. It may be empty.
Document tell_diagnosis(const Report& report, const std::string& check_arguments);

// A line for each exercise, and the one to work on next.
Document tell_overview(const Results& results);

// The case's message, or where it has none its verdict in words.
std::string tell_case(const CaseResult& item);

}  // namespace judge
