// A whole class's results, for its instructor.
#pragma once

#include "grade/grading.hpp"

namespace judge {

// grades.csv: a row for each student and exercise.
std::string render_grades(const std::vector<GradedStudent>& students);

// index.html: for each exercise the scores' distribution, the commonest mistakes, and the students.
// There must be a student.
std::string render_index(const std::vector<GradedStudent>& students);

}  // namespace judge
