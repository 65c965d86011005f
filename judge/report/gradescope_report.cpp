// Gradescope's results.json: a test for each group.
#include "report/narrative.hpp"

namespace judge {

std::string render_gradescope_report(const Results& results) {
    std::string output;
    Json tests = Json::Array();
    for (const Report& report : results.reports) {
        output += tell_for_platform(report) + '\n';
        for (const GroupResult& group : report.groups) {
            // A hidden group is visible too: its secrets are not in the report, and hiding a test
            // would hide the student's total.
            tests.push(object({{"name", report.exercise + ": " + group.name},
                               {"status", group.passed ? "passed" : "failed"},
                               {"score", group.score},
                               {"max_score", group.points},
                               {"output", tell_failed_cases(group)},
                               {"visibility", "visible"}}));
        }
    }
    // The default format would render a student's text as HTML.
    return object({{"score", results.score()},
                   {"output", output},
                   {"output_format", "text"},
                   {"test_output_format", "text"},
                   {"test_name_format", "text"},
                   {"visibility", "visible"},
                   {"stdout_visibility", "hidden"},
                   {"tests", tests}})
        .pretty();
}

}  // namespace judge
